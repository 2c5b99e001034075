//! With debug assertions, compares what the annealer keeps up move by move with a count from scratch.

use super::Annealer;

/// A check costs several moves. Most faults last until the next one.
const MOVES_PER_CHECK: u64 = 32;

/// What no move changes.
pub(super) struct Totals {
    /// Of each kind, on the boards and in the pool.
    copies: Vec<u32>,
    /// The weight on the boards, and the part of it that was there before the gain.
    weight: f64,
    first_weight: f64,
}

impl Annealer<'_> {
    /// `None` unless this move is to be checked.
    pub(super) fn totals_to_check(&self) -> Option<Totals> {
        (cfg!(debug_assertions) && self.moves.is_multiple_of(MOVES_PER_CHECK)).then(|| self.totals())
    }

    fn totals(&self) -> Totals {
        let mut copies = vec![0; self.weights.len()];
        self.pool.kinds().iter().for_each(|&kind| copies[kind as usize] += self.pool.copies(kind));
        let placed: Vec<u32> = self.boards.iter().flat_map(|board| board.pieces()).map(|piece| piece.kind).collect();
        placed.iter().for_each(|&kind| copies[kind as usize] += 1);
        let weight = self.weight_of(&placed);
        Totals { copies, weight, first_weight: weight - self.gain }
    }

    pub(super) fn assert_consistent(&self, before: &Totals) {
        let after = self.totals();
        assert_eq!(after.copies, before.copies, "the move made or lost a piece");
        let rounding = 1e-9 * (before.weight + after.weight + self.gain.abs());
        assert!((after.first_weight - before.first_weight).abs() <= rounding, "the gain is not what the move gained");
        self.touched.iter().for_each(|&index| self.boards[index].assert_consistent(self.instance));
    }
}
