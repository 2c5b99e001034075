//! What one bit of the state stands for: a copy of a piece, or a block of two.

use std::cmp::Reverse;

use super::plate::{Item, Plate, Turn};
use super::space::{Region, Size};

/// A row of the piece table that can go on the plate, or a block.
#[derive(Clone, Debug)]
pub(super) struct Kind {
    /// Of a block, that of its first piece.
    pub row: usize,
    pub size: Size,
    /// In the job's unit.
    pub area: f64,
    pub copies: u64,
    pub turn: Turn,
    pub pair: Option<Pair>,
}

/// The two pieces of an unturned block, each as its row and its place in the block.
pub(super) type Pair = [(usize, Region); 2];

impl Kind {
    /// The larger come first.
    pub fn rank(&self, kerf: i64) -> Reverse<i128> {
        Reverse(i128::from(self.size.0 - kerf) * i128::from(self.size.1 - kerf))
    }

    /// A copy of it, where it is the kind at this index.
    pub fn item(&self, kind: usize, turned: bool) -> Item {
        Item { kind, turned, size: if turned { (self.size.1, self.size.0) } else { self.size } }
    }

    /// The rows and places of its pieces, where it lies in `whole`.
    pub fn pieces(&self, whole: Region, turned: bool) -> impl Iterator<Item = (usize, Region)> {
        let place = move |(row, Region { x, y, right, top })| {
            let [x, y, right, top] = if turned { [y, x, top, right] } else { [x, y, right, top] };
            (row, Region::new(whole.x + x, whole.y + y, (right - x, top - y)))
        };
        self.pair.into_iter().flatten().map(place).chain(self.pair.is_none().then_some((self.row, whole)))
    }

    /// A block of one copy of each, along a side that is nearly equal, if they have one and the block fits the plate.
    pub fn joined(&self, other: &Self, plate: &Plate, may_turn: bool) -> Option<Self> {
        /// Sides are nearly equal where they differ by no more than one part in this many.
        const PARTS: i64 = 20;
        let is_near = |own: i64, other: i64| (own - other).abs() <= own.max(other) / PARTS;
        let beside = is_near(self.size.1, other.size.1).then_some((self.size.0, 0));
        let above = is_near(self.size.0, other.size.0).then_some((0, self.size.1));
        beside.into_iter().chain(above).find_map(|(x, y)| {
            let (first, second) = (Region::new(0, 0, self.size), Region::new(x, y, other.size));
            let size = (first.right.max(second.right), first.top.max(second.top));
            let (turn, pair) = (plate.turns_for(size, may_turn)?, Some([(self.row, first), (other.row, second)]));
            Some(Self { row: self.row, size, area: self.area + other.area, copies: 1, turn, pair })
        })
    }
}
