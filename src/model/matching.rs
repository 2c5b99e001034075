//! Where the members of a match lie, and which of a sheet's pieces belong together.

use std::collections::HashSet;

use super::geometry::bounds;
use super::{Axis, Job, Length, Placement, Rectangle, Sheet};

impl Job {
    /// The members of a match in their order, with its lower left corner at `x`, `y`.
    pub(crate) fn match_placements(
        &self,
        index: usize,
        (mut x, mut y): (Length, Length),
        rotated: bool,
    ) -> Vec<Placement> {
        let matched = &self.matches[index];
        let member = |&piece: &usize| {
            let placement = Placement { in_match: Some(index), ..Placement::new(piece, x, y, rotated) };
            let next = placement.rectangle(self).with_kerf(self.kerf);
            match (matched.along == Axis::X) != rotated {
                true => x = next.right(),
                false => y = next.top(),
            }
            placement
        };
        matched.pieces.iter().map(member).collect()
    }

    /// The members of an unturned match at the origin.
    pub(crate) fn match_rectangles(&self, index: usize) -> Vec<Rectangle> {
        let members = self.match_placements(index, Default::default(), false);
        members.iter().map(|member| member.rectangle(self)).collect()
    }

    /// The sides of the box around an unturned match.
    pub(crate) fn match_size(&self, index: usize) -> (Length, Length) {
        bounds(self.match_rectangles(index)).size()
    }

    pub(crate) fn match_may_turn(&self, index: usize) -> bool {
        self.matches[index].pieces.iter().all(|&piece| self.pieces[piece].rotate)
    }

    /// For each row, the copies that belong to matches, and so may not be cut singly.
    pub(crate) fn matched_copies(&self) -> Vec<u32> {
        self.copies_in(0..self.matches.len())
    }

    /// For each row, its copies in these matches.
    pub(crate) fn copies_in(&self, matches: impl IntoIterator<Item = usize>) -> Vec<u32> {
        let mut copies = vec![0; self.pieces.len()];
        matches.into_iter().flat_map(|index| &self.matches[index].pieces).for_each(|&piece| copies[piece] += 1);
        copies
    }

    pub(crate) fn matches_left_out(&self, sheets: &[Sheet]) -> Vec<usize> {
        let mut is_cut = vec![false; self.matches.len()];
        let placements = sheets.iter().filter(|_| !self.matches.is_empty()).flat_map(|sheet| &sheet.placements);
        placements.filter_map(|placement| placement.in_match).for_each(|index| is_cut[index] = true);
        (0..is_cut.len()).filter(|&index| !is_cut[index]).collect()
    }
}

impl Sheet {
    /// These pieces, and after them the other members of their matches.
    #[allow(dead_code)]
    pub(crate) fn with_whole_matches(&self, pieces: &[Placement]) -> Vec<Placement> {
        let matches: HashSet<_> = pieces.iter().filter_map(|piece| piece.in_match).collect();
        let chosen: HashSet<_> = pieces.iter().collect();
        let belongs = |other: &&Placement| other.in_match.is_some_and(|index| matches.contains(&index));
        let others = self.placements.iter().filter(belongs).filter(|other| !chosen.contains(other));
        pieces.iter().chain(others).copied().collect()
    }

    /// For a member of a match, its place in it from 1, and the number of members.
    pub(crate) fn member_number(&self, job: &Job, placement: usize) -> Option<(usize, usize)> {
        let own = &self.placements[placement];
        let members = job.matches.get(own.in_match?)?.pieces.len();
        let up_to = |other: &&Placement| other.in_match == own.in_match && (other.x, other.y) <= (own.x, own.y);
        Some((self.placements.iter().filter(up_to).count(), members))
    }
}
