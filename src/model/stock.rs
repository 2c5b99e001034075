//! One row of the stock table.

use super::{Goal, Length, Rectangle, Unit, limits};

/// A side of a sheet or a piece, as it is drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Side {
    Left,
    Right,
    Bottom,
    Top,
}

impl Side {
    pub(crate) const ALL: [Self; 4] = [Self::Left, Self::Right, Self::Bottom, Self::Top];
}

/// A trim for single edges of the stock, each in place of [`Stock::trim`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Trims {
    /// At the lowest x.
    pub left: Option<Length>,
    /// At the highest x.
    pub right: Option<Length>,
    /// At the lowest y.
    pub bottom: Option<Length>,
    /// At the highest y.
    pub top: Option<Length>,
}

/// One row of the stock table: a size of sheet, or a roll.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Stock {
    /// What the shop calls it. May be empty.
    pub name: String,
    /// The side along x. A roll has none.
    pub length: Option<Length>,
    /// The side along y.
    pub width: Length,
    /// How many there are. `None` is no limit for [`Goal::Sheets`], and otherwise one.
    pub quantity: Option<u32>,
    /// The cost of one sheet. `None` is its area.
    pub cost: Option<f64>,
    /// The unusable margin on every edge, the trimming cut included.
    pub trim: Length,
    /// The edges whose trim differs.
    pub trims: Trims,
    /// It takes only pieces of the same material.
    pub material: String,
    /// Places that no piece may overlap.
    pub defects: Vec<Rectangle>,
}

impl Stock {
    /// A sheet of this size.
    pub fn sheet(length: Length, width: Length) -> Self {
        Self { length: Some(length), ..Self::roll(width) }
    }

    /// A roll of this width.
    pub fn roll(width: Length) -> Self {
        Self {
            name: String::new(),
            length: None,
            width,
            quantity: None,
            cost: None,
            trim: Length::ZERO,
            trims: Trims::default(),
            material: String::new(),
            defects: Vec::new(),
        }
    }

    /// How many sheets may be used; `None` is no limit.
    pub(crate) fn limit(&self, goal: Goal) -> Option<u32> {
        self.quantity.or((goal != Goal::Sheets).then_some(1))
    }

    /// A roll has none.
    pub(crate) fn area(&self, unit: Unit) -> f64 {
        self.length.unwrap_or_default().to(unit) * self.width.to(unit)
    }

    /// The cost of one sheet.
    pub(crate) fn cost_in(&self, unit: Unit) -> f64 {
        self.cost.unwrap_or_else(|| self.area(unit))
    }

    pub(crate) fn trim_at(&self, side: Side) -> Length {
        let own = match side {
            Side::Left => self.trims.left,
            Side::Right => self.trims.right,
            Side::Bottom => self.trims.bottom,
            Side::Top => self.trims.top,
        };
        own.unwrap_or(self.trim)
    }

    pub(crate) fn has_trim(&self) -> bool {
        Side::ALL.into_iter().any(|side| self.trim_at(side) > Length::ZERO)
    }

    /// What the trim leaves of a sheet of this stock, or of a length of this roll.
    pub(crate) fn inside_trim(&self, outline: Rectangle) -> Rectangle {
        let [left, right, bottom, top] = Side::ALL.map(|side| self.trim_at(side));
        let Rectangle { x, y, length, width } = outline;
        Rectangle::new(x + left, y + bottom, length - left - right, width - bottom - top)
    }

    /// The untrimmed sheet. A roll counts as the longest that a plan may use.
    pub(crate) fn whole(&self) -> Rectangle {
        Rectangle::new(Length::ZERO, Length::ZERO, self.length.unwrap_or(limits::LONGEST_ROLL), self.width)
    }

    pub(crate) fn usable(&self) -> Rectangle {
        self.inside_trim(self.whole())
    }
}
