//! Between lengths on a sheet and points on a drawing.

use super::{Area, Point};
use crate::model::{Length, Rectangle, Unit};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Mapping {
    /// Where the corner from which the sheet is measured lies: its lower left, or its lower right when turned.
    pub origin: [f64; 2],
    /// Points for each millimetre.
    pub scale: f64,
    /// Whether the sheet is turned a quarter to the left, so that its length runs up the page.
    pub turned: bool,
}

fn millimetres(length: Length) -> f64 {
    length.to(Unit::Millimetre)
}

impl Mapping {
    pub(crate) const fn new(origin: [f64; 2], scale: f64) -> Self {
        Self { origin, scale, turned: false }
    }

    /// Shows `content` as large as it fits, in the middle of `into`.
    pub(crate) fn fit(content: Rectangle, into: Area) -> Self {
        let scale = |room: f32, side: Length| f64::from(room.max(1.0)) / millimetres(side).max(1e-6);
        let scale = scale(into.width(), content.length).min(scale(into.height(), content.width));
        let [x, y] = into.centre().map(f64::from);
        let middle = |start: Length, side: Length| (millimetres(start) + millimetres(side) / 2.0) * scale;
        Self::new([x - middle(content.x, content.length), y + middle(content.y, content.width)], scale)
    }

    /// How many points a length takes.
    pub(crate) fn points(&self, length: Length) -> f32 {
        (millimetres(length) * self.scale) as f32
    }

    pub(crate) fn point(&self, x: Length, y: Length) -> Point {
        let (x, y) = (millimetres(x) * self.scale, millimetres(y) * self.scale);
        let (right, up) = if self.turned { (-y, x) } else { (x, y) };
        [(self.origin[0] + right) as f32, (self.origin[1] - up) as f32]
    }

    pub(crate) fn area(&self, rectangle: Rectangle) -> Area {
        Area::between(self.point(rectangle.x, rectangle.y), self.point(rectangle.right(), rectangle.top()))
    }

    /// The place on the sheet under a point.
    pub(crate) fn position(&self, [x, y]: Point) -> (Length, Length) {
        let (right, up) = (f64::from(x) - self.origin[0], self.origin[1] - f64::from(y));
        let (x, y) = if self.turned { (up, -right) } else { (right, up) };
        (Length::new(x / self.scale, Unit::Millimetre), Length::new(y / self.scale, Unit::Millimetre))
    }
}
