//! Keeps a tree to the least strip, and to the stages that its matches take.
//!
//! A row in which one child is only a little narrower than another is made wider, until every child has waste beside
//! it that can come off. That costs room, which the annealer weighs like any other.

use super::{NONE, PIECE, Tree};
use crate::model::Goal;
use crate::solve::fast::instance::Instance;
use crate::solve::fast::random::Random;
use crate::solve::fast::shapes::{Size, fits};
use crate::solve::fast::solution::Placed;

/// What a node means to the row that holds it, for each axis.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Traits(u8);

impl Traits {
    pub fn of_piece(instance: &Instance, kind: u32, size: Size) -> Self {
        Self(instance.kinds[kind as usize].members_axis(size).map_or(0, |axis| 1 << axis))
    }

    /// Whether it is a match, whose members are parted on this axis.
    pub fn has_members_on(self, axis: usize) -> bool {
        self.0 & (1 << axis) != 0
    }

    fn widened_on(axis: usize) -> Self {
        Self(4 << axis)
    }

    /// Whether every piece in it has waste beside it on this axis, so that a little more does no harm.
    pub fn is_widened_on(self, axis: usize) -> bool {
        self.0 & (4 << axis) != 0
    }
}

/// As `strips`, but two strips stay together where a cut between them would leave a piece too little waste.
pub(super) fn wide_strips(pieces: &mut [Placed], axis: usize, least_waste: i64) -> Vec<&mut [Placed]> {
    pieces.sort_unstable_by_key(|piece| piece.region.low[axis]);
    let mut ends = Vec::new();
    let stay_together = |piece: &Placed, next: &Placed| {
        ends.push(piece.region.high[axis]);
        let at = next.region.low[axis];
        let stay = ends.iter().rev().any(|&end| at != end && at < end + least_waste);
        ends.truncate(if stay { usize::MAX } else { 0 });
        stay
    };
    pieces.chunk_by_mut(stay_together).collect()
}

impl Tree {
    /// Corrects what `measure` gives for a row.
    pub(super) fn restrict(&mut self, row: u32) {
        let across = 1 - usize::from(self[row].axis & 1);
        let (mut width, mut height, mut is_tight) = (self[row].size[across], self[row].height, false);
        for child in self.children(row).map(|child| &self[child]) {
            height = height.max(2 * u16::from(child.traits.has_members_on(across)));
            if !child.traits.is_widened_on(across) {
                if (1..self.least_waste).contains(&(width - child.size[across])) {
                    width = child.size[across] + self.least_waste;
                }
                is_tight = child.size[across] == width;
            }
        }
        let is_widened = !is_tight && self[row].first != NONE;
        let node = &mut self[row];
        (node.size[across], node.height) = (width, height);
        node.traits = if is_widened { Traits::widened_on(across) } else { Traits::default() };
    }

    /// A match that is alone on the sheet is parted in the first stage.
    pub(super) fn follow_lone_match(&mut self) {
        let (root, first) = (self.root, self[self.root].first);
        let across = 1 - self[root].axis;
        if self.leaves.len() == 1 && self[first].axis == PIECE && self[first].traits.has_members_on(across.into()) {
            self[root].axis = across;
            self.measure(root);
        }
    }

    /// On a board of this size.
    pub fn keeps_restrictions(&self, instance: &Instance, bin: usize, size: Size) -> bool {
        let root = &self[self.root];
        let ends_well = |axis: usize| match root.traits.is_widened_on(axis) {
            // A roll ends at its last piece.
            true => axis == 1 || instance.goal != Goal::Roll,
            false => instance.bins[bin].may_end_at(axis, root.size[axis]),
        };
        !self.is_restricted
            || self.leaves.is_empty()
            || fits(root.size, size) && u32::from(root.height) <= self.stage_limit && ends_well(0) && ends_well(1)
    }

    /// Makes an insertion, unless the tree would not keep the restrictions then.
    pub fn try_insert(
        &mut self,
        instance: &Instance,
        bin: usize,
        board: Size,
        slot: usize,
        kind: u32,
        size: Size,
    ) -> bool {
        if !self.is_restricted {
            self.insert(slot, kind, size, Traits::default());
            return true;
        }
        let before = (self.nodes.clone(), self.unused.clone(), self.root);
        self.insert(slot, kind, size, Traits::of_piece(instance, kind, size));
        let stands = self.keeps_restrictions(instance, bin, board);
        if !stands {
            (self.nodes, self.unused, self.root) = before;
            self.leaves.pop();
        }
        stands
    }

    /// Without a piece, its row may be only a little shorter than the next. Takes off more until that has room.
    pub fn mend(&mut self, instance: &Instance, bin: usize, board: Size, removed: &mut Vec<u32>, random: &mut Random) {
        while !self.keeps_restrictions(instance, bin, board) {
            self.remove(random.below(self.leaves.len()), removed);
        }
    }
}
