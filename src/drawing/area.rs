//! Upright rectangles on a drawing.

use std::collections::HashMap;

pub(crate) type Point = [f32; 2];

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Area {
    pub left: f32,
    pub top: f32,
    pub right: f32,
    pub bottom: f32,
}

impl Area {
    pub(super) const EVERYWHERE: Self = Self { left: f32::MIN, top: f32::MIN, right: f32::MAX, bottom: f32::MAX };

    pub(crate) fn sized(left: f32, top: f32, width: f32, height: f32) -> Self {
        Self { left, top, right: left + width, bottom: top + height }
    }

    pub(crate) fn around([x, y]: Point, width: f32, height: f32) -> Self {
        Self::sized(x - width / 2.0, y - height / 2.0, width, height)
    }

    pub(crate) fn between([x, y]: Point, [other_x, other_y]: Point) -> Self {
        Self { left: x.min(other_x), top: y.min(other_y), right: x.max(other_x), bottom: y.max(other_y) }
    }

    pub(crate) fn width(&self) -> f32 {
        self.right - self.left
    }

    pub(crate) fn height(&self) -> f32 {
        self.bottom - self.top
    }

    pub(crate) fn centre(&self) -> Point {
        [self.left.midpoint(self.right), self.top.midpoint(self.bottom)]
    }

    /// Smaller by `margin` on all four sides; a negative margin grows it.
    pub(crate) fn shrunk(&self, margin: f32) -> Self {
        Self {
            left: self.left + margin,
            top: self.top + margin,
            right: self.right - margin,
            bottom: self.bottom - margin,
        }
    }

    /// Those of its left, right, top and bottom edges that are `chosen`.
    pub(super) fn edges(&self, chosen: [bool; 4]) -> Vec<[Point; 2]> {
        let Self { left, top, right, bottom } = *self;
        let upright = [left, right].map(|x| [[x, top], [x, bottom]]);
        let level = [top, bottom].map(|y| [[left, y], [right, y]]);
        upright.into_iter().chain(level).zip(chosen).filter_map(|(edge, chosen)| chosen.then_some(edge)).collect()
    }

    pub(crate) fn overlaps(&self, other: &Self) -> bool {
        self.left < other.right && other.left < self.right && self.top < other.bottom && other.top < self.bottom
    }

    pub(crate) fn contains(&self, other: &Self) -> bool {
        self.left <= other.left && self.top <= other.top && other.right <= self.right && other.bottom <= self.bottom
    }

    pub(crate) fn intersection(&self, other: &Self) -> Option<Self> {
        self.overlaps(other).then(|| Self {
            left: self.left.max(other.left),
            top: self.top.max(other.top),
            right: self.right.min(other.right),
            bottom: self.bottom.min(other.bottom),
        })
    }
}

/// The areas that labels have taken, filed by a coarse grid so that asking costs the same however many there are.
#[derive(Default)]
pub(crate) struct Taken {
    cells: HashMap<(i32, i32), Vec<Area>>,
}

fn cells(area: Area) -> impl Iterator<Item = (i32, i32)> {
    let cell = |position: f32| (position / 64.0).floor() as i32;
    (cell(area.left)..=cell(area.right)).flat_map(move |x| (cell(area.top)..=cell(area.bottom)).map(move |y| (x, y)))
}

impl Taken {
    pub(super) fn add(&mut self, area: Area) {
        for cell in cells(area) {
            self.cells.entry(cell).or_default().push(area);
        }
    }

    pub(super) fn is_free(&self, area: Area) -> bool {
        !cells(area).filter_map(|cell| self.cells.get(&cell)).flatten().any(|other| other.overlaps(&area))
    }

    /// Takes the area, unless some of it is taken already.
    pub(crate) fn claim(&mut self, area: Area) -> bool {
        let free = self.is_free(area);
        if free {
            self.add(area);
        }
        free
    }
}
