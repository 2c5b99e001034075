//! One row of the piece table, and the IDs that name the rows.

use std::collections::HashSet;

use super::{Edges, Goal, Length};

/// How many copies of a piece are wanted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Quantity {
    /// This many; for [`Goal::Fill`], at most this many.
    Copies(u32),
    /// As many as fit. Only for [`Goal::Fill`].
    Any,
}

impl Quantity {
    pub(crate) fn limit(self) -> Option<u32> {
        match self {
            Self::Copies(copies) => Some(copies),
            Self::Any => None,
        }
    }
}

/// What a piece's length and width stand for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Sizes {
    /// The piece with its bands on. The saw cuts that size, plus the oversize, less the bands.
    #[default]
    Finished,
    /// What the saw cuts: nothing is added or taken off.
    Cut,
}

/// What is added to a piece that is trimmed later.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Oversize {
    /// Added to the length.
    pub length: Length,
    /// Added to the width.
    pub width: Length,
}

/// One row of the piece table.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Piece {
    /// The number that drawings and labels show. `None` is its row, from 1.
    pub id: Option<u32>,
    /// What the shop calls it. May be empty.
    pub name: String,
    /// The cabinet, room or order that it belongs to.
    pub group: String,
    /// The side along the stock's length, unless the piece is turned. [`Job::cut_size`](super::Job::cut_size) gives what is cut.
    pub length: Length,
    /// The other side.
    pub width: Length,
    /// How many are wanted.
    pub quantity: Quantity,
    /// For [`Goal::Fill`], the least that must be cut.
    pub min_quantity: u32,
    /// For [`Goal::Fill`], the worth of one copy. `None` is its area.
    pub value: Option<f64>,
    /// Whether it may turn by 90°.
    pub rotate: bool,
    /// It goes only on stock of the same material.
    pub material: String,
    /// The band on each edge.
    pub edges: Edges,
    /// What the saw leaves on, to be trimmed later.
    pub oversize: Oversize,
    /// What `length` and `width` stand for.
    pub sizes: Sizes,
    /// Free text for the printout and the label.
    pub note: String,
}

impl Piece {
    /// One copy, free to turn.
    pub fn new(length: Length, width: Length) -> Self {
        Self {
            id: None,
            name: String::new(),
            group: String::new(),
            length,
            width,
            quantity: Quantity::Copies(1),
            min_quantity: 0,
            value: None,
            rotate: true,
            material: String::new(),
            edges: Edges::default(),
            oversize: Oversize::default(),
            sizes: Sizes::default(),
            note: String::new(),
        }
    }

    /// How many copies a complete plan must cut.
    pub(crate) fn required(&self, goal: Goal) -> u32 {
        if goal == Goal::Fill { self.min_quantity } else { self.quantity.limit().unwrap_or(0) }
    }
}

/// People count rows from 1.
pub(super) fn row_number(index: usize) -> u32 {
    u32::try_from(index).unwrap_or(u32::MAX).saturating_add(1)
}

/// Writes every ID down, so that it stays with its piece when rows move. Returns the highest.
pub(crate) fn fix_ids(pieces: &mut [Piece]) -> u32 {
    let ids = pieces.iter_mut().enumerate().map(|(index, piece)| *piece.id.get_or_insert(row_number(index)));
    ids.max().unwrap_or(0)
}

/// After [`fix_ids`] and an edit: numbers the new rows from above `highest`, and drops the IDs that say only the row.
pub(crate) fn settle_ids(pieces: &mut [Piece], highest: u32) {
    let mut last = pieces.iter().filter_map(|piece| piece.id).fold(highest, u32::max);
    let mut taken = HashSet::new();
    for (index, piece) in pieces.iter_mut().enumerate() {
        let id = piece.id.filter(|id| taken.insert(*id)).unwrap_or_else(|| {
            last = last.saturating_add(1);
            last
        });
        piece.id = Some(id).filter(|id| *id != row_number(index));
    }
}
