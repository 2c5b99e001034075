//! What a placement rule works on.

use super::space::{Region, Size, Spaces};

/// Whether a piece lies turned, where that is not left to chance.
pub(super) type Turn = Option<bool>;

/// One chosen copy.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Item {
    /// The index into the problem's kinds.
    pub kind: usize,
    pub turned: bool,
    /// As it lies.
    pub size: Size,
}

/// A copy and where it lies.
#[derive(Clone, Copy, Debug)]
pub(super) struct Placed {
    pub item: Item,
    pub region: Region,
}

/// What a placement rule needs to know of the plate.
#[derive(Clone, Debug)]
pub(super) struct Plate {
    pub size: Size,
    pub kerf: i64,
    /// Defects and pinned pieces.
    pub obstacles: Vec<Region>,
    pub spaces: Spaces,
}

impl Plate {
    pub fn new(size: Size, kerf: i64, obstacles: Vec<Region>) -> Self {
        Self { size, kerf, spaces: Spaces::around(&obstacles), obstacles }
    }

    /// The ways in which a piece can lie on the empty plate, if it can.
    pub fn turns_for(&self, (length, width): Size, may_turn: bool) -> Option<Turn> {
        let fits =
            |size| self.spaces.holding(size).any(|space| self.overhang(&Region::new(space.x, space.y, size)) == 0);
        match (fits((length, width)), may_turn && length != width && fits((width, length))) {
            (false, false) => None,
            (true, true) => Some(None),
            (_, turned) => Some(Some(turned)),
        }
    }

    /// The area of a piece, without its kerf, that lies beyond the plate, in square nanometres.
    pub fn overhang(&self, piece: &Region) -> i128 {
        if piece.right <= self.size.0 && piece.top <= self.size.1 {
            return 0;
        }
        let area = |right: i64, top: i64| {
            i128::from((right - self.kerf - piece.x).max(0)) * i128::from((top - self.kerf - piece.y).max(0))
        };
        area(piece.right, piece.top) - area(piece.right.min(self.size.0), piece.top.min(self.size.1))
    }
}
