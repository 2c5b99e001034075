//! One pass of the blade.

use super::{Axis, Length, Rectangle};

/// One edge-to-edge cut. With [`Axis::X`], it removes x from `at` to `at` + kerf, across y from `from` to `to`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Cut {
    /// The axis that the cut divides.
    pub axis: Axis,
    /// Where the kerf starts.
    pub at: Length,
    /// Where the board starts on the other axis.
    pub from: Length,
    /// Where the board ends on the other axis.
    pub to: Length,
    /// The round of cuts that it belongs to, from 1. A cut that only trims waste off has 0.
    pub stage: u32,
}

impl Cut {
    pub(crate) fn length(&self) -> Length {
        self.to - self.from
    }

    /// What it leaves of a board on the side of the origin, and on the other. Either may have no size.
    pub(super) fn parts(&self, board: &Rectangle, kerf: Length) -> [Rectangle; 2] {
        let axis = self.axis;
        [board.spanning(axis, board.start(axis), self.at), board.spanning(axis, self.at + kerf, board.end(axis))]
    }
}
