//! Rectangles, and the empty room between them.

use serde::{Deserialize, Serialize};

use super::{Length, Unit};

/// A direction on the sheet: x along its length, y along its width.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Axis {
    /// Along the length.
    X,
    /// Along the width.
    Y,
}

impl Axis {
    pub(crate) const BOTH: [Self; 2] = [Self::X, Self::Y];

    pub(crate) const fn other(self) -> Self {
        match self {
            Self::X => Self::Y,
            Self::Y => Self::X,
        }
    }
}

/// A rectangle on a sheet, measured from the untrimmed sheet's lower left corner.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Rectangle {
    /// The left edge.
    pub x: Length,
    /// The lower edge.
    pub y: Length,
    /// The side along x.
    pub length: Length,
    /// The side along y.
    pub width: Length,
}

impl Rectangle {
    /// The rectangle with this lower left corner and these sides.
    pub const fn new(x: Length, y: Length, length: Length, width: Length) -> Self {
        Self { x, y, length, width }
    }

    pub(crate) fn start(&self, axis: Axis) -> Length {
        if axis == Axis::X { self.x } else { self.y }
    }

    pub(crate) fn side(&self, axis: Axis) -> Length {
        if axis == Axis::X { self.length } else { self.width }
    }

    pub(crate) fn end(&self, axis: Axis) -> Length {
        self.start(axis) + self.side(axis)
    }

    /// The sides along x and y.
    pub(crate) fn size(&self) -> (Length, Length) {
        (self.length, self.width)
    }

    pub(crate) fn right(&self) -> Length {
        self.x + self.length
    }

    pub(crate) fn top(&self) -> Length {
        self.y + self.width
    }

    /// The same rectangle, but reaching from `start` to `end` along `axis`.
    pub(crate) fn spanning(self, axis: Axis, start: Length, end: Length) -> Self {
        match axis {
            Axis::X => Self { x: start, length: end - start, ..self },
            Axis::Y => Self { y: start, width: end - start, ..self },
        }
    }

    /// Grown by `margin` on all four sides.
    pub(crate) fn expanded(self, margin: Length) -> Self {
        Self::new(self.x - margin, self.y - margin, self.length + margin * 2, self.width + margin * 2)
    }

    /// Grown by `kerf` to the right and upwards. Pieces keep the kerf exactly when these do not overlap.
    pub(crate) fn with_kerf(self, kerf: Length) -> Self {
        Self { length: self.length + kerf, width: self.width + kerf, ..self }
    }

    /// In square nanometres.
    pub(crate) fn exact_area(&self) -> i128 {
        i128::from(self.length.nanometres()) * i128::from(self.width.nanometres())
    }

    pub(crate) fn area(&self, unit: Unit) -> f64 {
        self.length.to(unit) * self.width.to(unit)
    }

    pub(crate) fn shorter_side(&self) -> Length {
        self.length.min(self.width)
    }

    pub(crate) fn overlaps(&self, other: &Self) -> bool {
        self.x < other.right() && other.x < self.right() && self.y < other.top() && other.y < self.top()
    }

    pub(crate) fn contains(&self, other: &Self) -> bool {
        self.x <= other.x && self.y <= other.y && other.right() <= self.right() && other.top() <= self.top()
    }

    pub(crate) fn intersection(&self, other: &Self) -> Option<Self> {
        let (x, y) = (self.x.max(other.x), self.y.max(other.y));
        self.overlaps(other)
            .then(|| Self::new(x, y, self.right().min(other.right()) - x, self.top().min(other.top()) - y))
    }

    pub(crate) fn union(&self, other: &Self) -> Self {
        let (x, y) = (self.x.min(other.x), self.y.min(other.y));
        Self::new(x, y, self.right().max(other.right()) - x, self.top().max(other.top()) - y)
    }
}

/// The box around rectangles.
pub(crate) fn bounds(rectangles: impl IntoIterator<Item = Rectangle>) -> Rectangle {
    rectangles.into_iter().reduce(|all, rectangle| all.union(&rectangle)).unwrap_or_default()
}

/// The maximal empty rectangles of `area` around `obstacles`, but none with a side below `least_side`.
pub(crate) fn empty_rectangles(area: Rectangle, obstacles: &[Rectangle], least_side: Length) -> Vec<Rectangle> {
    let least_side = least_side.max(Length::from_nanometres(1));
    let mut obstacles: Vec<_> = obstacles.iter().filter(|obstacle| obstacle.overlaps(&area)).collect();
    obstacles.sort_unstable();
    let mut open: Vec<Rectangle> = [area].into_iter().filter(|area| area.shorter_side() >= least_side).collect();
    let (mut closed, mut parts, mut touching) = (Vec::new(), Vec::new(), Vec::<Rectangle>::new());
    for obstacle in obstacles {
        // Obstacles come from left to right, so a rectangle that ends before this one is final.
        closed.extend(open.extract_if(.., |space| space.right() < obstacle.x));
        for space in open.extract_if(.., |space| space.overlaps(obstacle)) {
            for axis in Axis::BOTH {
                parts.push(space.spanning(axis, space.start(axis), obstacle.start(axis)));
                parts.push(space.spanning(axis, obstacle.end(axis), space.end(axis)));
            }
        }
        parts.retain(|part| part.shorter_side() >= least_side);
        // Each part touches the obstacle, and so does whatever holds it.
        let around = obstacle.expanded(Length::from_nanometres(1));
        touching.clear();
        touching.extend(open.iter().filter(|space| !parts.is_empty() && space.overlaps(&around)));
        while let Some(part) = parts.pop() {
            if !parts.iter().chain(&touching).any(|other| other.contains(&part)) {
                touching.push(part);
                open.push(part);
            }
        }
    }
    closed.extend(open);
    closed
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::testing::rectangle;

    #[test]
    fn an_obstacle_in_the_middle_leaves_four_rectangles() {
        let around = |least| {
            let mut found =
                empty_rectangles(rectangle(0, 0, 10, 10), &[rectangle(2, 4, 3, 3)], Length::from_millimetres(least));
            found.sort();
            found
        };
        let all = [rectangle(0, 0, 2, 10), rectangle(0, 0, 10, 4), rectangle(0, 7, 10, 3), rectangle(5, 0, 5, 10)];
        assert_eq!(around(0), all);
        assert_eq!(around(4), [all[1], all[3]]);
    }
}
