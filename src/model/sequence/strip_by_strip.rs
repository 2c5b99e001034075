//! Parts a board into all its strips, then each strip in turn. Waste comes off where it first can in one piece.

use super::{Pass, Sawing, Sequencer};
use crate::model::geometry::bounds;
use crate::model::stages::strips;
use crate::model::{Axis, FirstCut, Length, Rectangle};

#[derive(Clone, Copy, PartialEq)]
enum End {
    Near,
    Far,
}

struct Saw<'a> {
    rules: &'a Sequencer,
    sawing: Sawing,
}

/// The first stage divides `axis`. A saw must be able to part the pieces.
pub(super) fn saw(rules: &Sequencer, pieces: &mut [Rectangle], axis: Axis) -> Sawing {
    let mut saw = Saw { rules, sawing: Sawing { passes: Vec::with_capacity(pieces.len() + 24), ..Sawing::default() } };
    let mut boards = Vec::from_iter((!pieces.is_empty()).then_some((rules.outline, pieces, axis, 1)));
    let mut parts = Vec::new();
    while let Some((mut board, pieces, axis, stage)) = boards.pop() {
        let (all, lone) = (bounds(pieces.iter().copied()), pieces.len() == 1);
        parts.extend(strips(pieces, axis, rules.kerf).map(|part| (bounds(part.iter().copied()), part)));
        let across = axis.other();
        let free_to_turn = rules.first_cut == FirstCut::Either || stage > 1;
        if free_to_turn {
            let flush = parts.iter().filter(|(strip, _)| strip.end(across) == all.end(across)).count();
            saw.trim_across(&mut board, &all, axis, lone, flush);
        }
        let (first, count) = (boards.len(), parts.len());
        for (number, (strip, part)) in (1..).zip(parts.drain(..)) {
            saw.trim(&mut board, &strip, axis, End::Near);
            let mut rest = board;
            if number == count {
                saw.trim(&mut board, &strip, axis, End::Far);
            } else {
                [board, rest] = saw.cut(board, axis, strip.end(axis), stage);
            }
            // A lone piece has now been trimmed all round. If it is off the sheet, no more cuts would help.
            let done = part.len() == 1 && (board == strip || lone && free_to_turn);
            if !done {
                boards.push((board, part, across, stage + 1));
            }
            board = rest;
        }
        boards[first..].reverse();
        if stage == 1 {
            saw.sawing.on_sheet = saw.sawing.passes.len();
        }
    }
    saw.sawing
}

/// The waste between the pieces' `bounds` and one edge of the board.
fn slab(board: &Rectangle, bounds: &Rectangle, axis: Axis, end: End) -> Rectangle {
    match end {
        End::Near => board.spanning(axis, board.start(axis), bounds.start(axis)),
        End::Far => board.spanning(axis, bounds.end(axis), board.end(axis)),
    }
}

impl Saw<'_> {
    /// Squares the end that all strips on `axis` are measured from. Their other end waits for each strip's last cut,
    /// unless one cut now serves several that are `flush` or keeps an offcut whole, and spoils no larger one.
    fn trim_across(&mut self, board: &mut Rectangle, all: &Rectangle, axis: Axis, lone: bool, flush: usize) {
        let (across, kerf) = (axis.other(), self.rules.kerf);
        self.trim(board, all, across, End::Near);
        let [beside, beyond] = [across, axis]
            .map(|axis| self.rules.offcut_area(&board.spanning(axis, all.end(axis) + kerf, board.end(axis))));
        if lone && beyond > beside {
            self.trim(board, all, axis, End::Far);
        }
        if lone || (flush > 1 || beside > 0) && beside >= beyond {
            self.trim(board, all, across, End::Far);
        }
    }

    fn cut(&mut self, board: Rectangle, axis: Axis, at: Length, stage: u32) -> [Rectangle; 2] {
        let pass = Pass::new(board, axis, at, stage);
        self.sawing.passes.push(pass);
        pass.cut.parts(&board, self.rules.kerf)
    }

    /// Takes the waste off one edge of the board, if there is any.
    fn trim(&mut self, board: &mut Rectangle, keep: &Rectangle, axis: Axis, end: End) {
        if slab(board, keep, axis, end).side(axis) <= Length::ZERO {
            return;
        }
        let waste;
        match end {
            End::Near => [waste, *board] = self.cut(*board, axis, keep.start(axis) - self.rules.kerf, 0),
            End::Far => [*board, waste] = self.cut(*board, axis, keep.end(axis), 0),
        }
        if self.rules.is_offcut(waste.shorter_side()) {
            self.sawing.largest_offcut = self.sawing.largest_offcut.max(self.rules.offcut_area(&waste));
        }
    }
}
