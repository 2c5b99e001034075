//! Follows a cut sequence, board by board.

use std::collections::BTreeMap;

use super::{Axis, Cut, Length, Rectangle};

/// The boards that a sheet has been cut into so far.
pub(crate) struct Boards {
    kerf: Length,
    /// For each axis that a cut may divide, the boards by their span across it and their start along it.
    by_span: [BTreeMap<(Length, Length, Length), Rectangle>; 2],
}

fn key(board: &Rectangle, axis: Axis) -> (Length, Length, Length) {
    (board.start(axis.other()), board.end(axis.other()), board.start(axis))
}

impl Boards {
    pub(crate) fn new(outline: Rectangle, kerf: Length) -> Self {
        let mut boards = Self { kerf, by_span: Default::default() };
        boards.add(outline);
        boards
    }

    fn add(&mut self, board: Rectangle) {
        if board.shorter_side() > Length::ZERO {
            for axis in Axis::BOTH {
                self.by_span[axis as usize].insert(key(&board, axis), board);
            }
        }
    }

    /// Makes the cut, and returns the board that it divided; or `None` if it runs from edge to edge of no board.
    pub(crate) fn cut(&mut self, cut: &Cut) -> Option<Rectangle> {
        let axis = cut.axis;
        let (&(from, to, _), &board) =
            self.by_span[axis as usize].range(..(cut.from, cut.to, cut.at + self.kerf)).next_back()?;
        if (from, to) != (cut.from, cut.to) || cut.at >= board.end(axis) {
            return None;
        }
        for axis in Axis::BOTH {
            self.by_span[axis as usize].remove(&key(&board, axis));
        }
        self.add(board.spanning(axis, board.start(axis), cut.at));
        self.add(board.spanning(axis, cut.at + self.kerf, board.end(axis)));
        Some(board)
    }

    pub(crate) fn contains(&self, board: &Rectangle) -> bool {
        self.by_span[Axis::X as usize].get(&key(board, Axis::X)) == Some(board)
    }
}
