//! Seeks cuts that leave no narrow strip, where parting strip by strip would.
//!
//! Waste that is too narrow to come off may stay on a strip, to come off each piece together with that piece's own.
//! And two strips may have to stay together until a cut the other way has been made.

use std::collections::HashSet;

use super::{Pass, Sawing, Sequencer};
use crate::model::geometry::bounds;
use crate::model::{Axis, FirstCut, Length, Rectangle};

/// How many pieces may be looked at before the search gives up: these, and so many for each piece of the sheet.
const WORK: (usize, usize) = (2_000, 200);
/// Of nested calls, so that the smallest stack suffices.
const MOST_DEPTH: usize = 600;

struct Search<'a> {
    rules: &'a Sequencer,
    /// Each with the stage of the board that it divides.
    passes: Vec<(u32, Pass)>,
    /// Boards that could not be cut, by their number of pieces and their stage.
    dead_ends: HashSet<(Rectangle, usize, u32, bool)>,
    work_left: usize,
    depth: usize,
}

/// The first stage divides `axis`.
pub(super) fn saw(rules: &Sequencer, pieces: &[Rectangle], axis: Axis) -> Option<Sawing> {
    let work_left = WORK.0 + WORK.1 * pieces.len();
    let mut search = Search { rules, passes: Vec::new(), dead_ends: HashSet::new(), work_left, depth: 0 };
    let (across, sheet) = (axis.other(), rules.outline);
    let start = bounds(pieces.iter().copied()).start(across);
    let squared = search.attempt(|search| {
        let board = (rules.first_cut == FirstCut::Either).then(|| search.trim_to(sheet, across, start, 1))??;
        search.board(board, pieces, axis, 1)
    });
    squared.or_else(|| search.board(sheet, pieces, axis, 1))?;
    search.passes.sort_by_key(|(stage, _)| *stage);
    let on_sheet = search.passes.partition_point(|(stage, _)| *stage == 1);
    Some(Sawing { passes: search.passes.into_iter().map(|(_, pass)| pass).collect(), on_sheet, largest_offcut: 0 })
}

impl Search<'_> {
    /// Takes back the cuts of a way that fails.
    fn attempt(&mut self, way: impl FnOnce(&mut Self) -> Option<()>) -> Option<()> {
        let before = self.passes.len();
        self.depth += 1;
        let outcome = if self.depth < MOST_DEPTH { way(self) } else { None };
        self.depth -= 1;
        self.passes.truncate(outcome.map_or(before, |()| self.passes.len()));
        outcome
    }

    /// The near and the far part, if the cut is allowed. At the board's end, none is needed.
    fn cut(&mut self, pass: Pass, stage: u32) -> Option<[Rectangle; 2]> {
        let Pass { cut, board } = pass;
        if cut.at < board.end(cut.axis) {
            self.rules.allows(&cut, &board).then(|| self.passes.push((stage, pass)))?;
        }
        Some(cut.parts(&board, self.rules.kerf))
    }

    /// The board without what lies before `start`.
    fn trim_to(&mut self, board: Rectangle, axis: Axis, start: Length, stage: u32) -> Option<Rectangle> {
        if start <= board.start(axis) {
            return Some(board);
        }
        Some(self.cut(Pass::new(board, axis, start - self.rules.kerf, 0), stage)?[1])
    }

    fn board(&mut self, mut board: Rectangle, pieces: &[Rectangle], axis: Axis, stage: u32) -> Option<()> {
        self.work_left = self.work_left.checked_sub(pieces.len())?;
        if let [piece] = pieces {
            for axis in [axis, axis.other()] {
                board = self.trim_to(board, axis, piece.start(axis), stage)?;
                board = self.cut(Pass::new(board, axis, piece.end(axis), 0), stage)?[0];
            }
            return Some(());
        }
        let mut pieces = (stage <= self.rules.stages).then(|| pieces.to_vec())?;
        pieces.sort_unstable_by_key(|piece| piece.start(axis));
        self.strips(board, &pieces, axis, stage, stage == 1)
    }

    /// Takes a first strip off the board, and goes on with the rest. The pieces are in order along `axis`.
    fn strips(
        &mut self,
        board: Rectangle,
        pieces: &[Rectangle],
        axis: Axis,
        stage: u32,
        may_be_one: bool,
    ) -> Option<()> {
        let Some(first) = pieces.first() else { return Some(()) };
        let key = (board, pieces.len(), stage, may_be_one);
        if self.dead_ends.contains(&key) {
            return None;
        }
        let (kerf, least_waste) = (self.rules.kerf, self.rules.min_strip + self.rules.kerf);
        let mut reach = first.end(axis);
        for count in 1..pieces.len() + usize::from(may_be_one) {
            self.work_left = self.work_left.checked_sub(1)?;
            let (strip, rest) = pieces.split_at(count);
            reach = reach.max(strip[count - 1].end(axis));
            let latest = rest.first().map_or(board.end(axis), |next| next.start(axis) - kerf);
            let ends = [reach, reach + least_waste].into_iter().filter(|&end| end < latest).chain([latest]);
            for end in ends.filter(|_| reach <= latest) {
                let starts = [first.start(axis)].into_iter().filter(|&start| start > board.start(axis));
                for start in starts.chain([board.start(axis)]) {
                    let found = self.attempt(|search| {
                        let board = search.trim_to(board, axis, start, stage)?;
                        let pass = Pass::new(board, axis, end, if rest.is_empty() { 0 } else { stage });
                        let [near, far] = search.cut(pass, stage)?;
                        search.board(near, strip, axis.other(), stage + 1)?;
                        search.strips(far, rest, axis, stage, true)
                    });
                    if found.is_some() {
                        return found;
                    }
                }
            }
        }
        self.dead_ends.insert(key);
        None
    }
}
