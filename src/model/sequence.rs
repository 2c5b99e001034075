//! The order in which a saw cuts a sheet.

use super::stages::{LARGE_SHEET, fewest_stages, stages_from, strips};
use super::{Axis, Cut, FirstCut, Job, Length, Rectangle, Sheet};

/// A sheet, sawn.
#[derive(Default)]
pub(super) struct Sawing {
    pub cuts: Vec<Cut>,
    /// The boards that hold no piece.
    pub waste: Vec<Rectangle>,
}

#[derive(Clone, Copy, PartialEq)]
enum Edge {
    Near,
    Far,
}

struct Saw {
    kerf: Length,
    least_offcut: Length,
    sawing: Sawing,
}

/// Saws a sheet: all the strips of a board first, then each strip in turn, so that few boards are about at a time.
///
/// Gives no cuts for a layout that a saw cannot cut.
pub(super) fn saw(job: &Job, sheet: &Sheet) -> Sawing {
    let mut pieces = sheet.rectangles(job);
    let Some((stages, axis)) = fewest_stages(job, &mut pieces) else { return Sawing::default() };
    let outline = sheet.outline(job);
    let either = job.first_cut == FirstCut::Either;
    let mut from = |axis| {
        let mut saw = Saw { kerf: job.kerf, least_offcut: job.least_offcut_side(), sawing: Sawing::default() };
        saw.run(outline, &mut pieces, axis, either);
        saw.sawing
    };
    let first = from(axis);
    if !either || axis == Axis::Y || sheet.placements.len() >= LARGE_SHEET {
        return first;
    }
    // A grid parts in as many stages either way: take the way with the larger offcut, then with fewer cuts.
    let second = from(Axis::Y);
    let worth = |sawing: &Sawing| {
        let offcuts = sawing.waste.iter().filter(|board| board.shorter_side() >= job.least_offcut_side());
        (offcuts.map(Rectangle::exact_area).max(), std::cmp::Reverse(sawing.cuts.len()))
    };
    let better = worth(&second) > worth(&first) && stages_from(&mut pieces, Axis::Y, job.kerf) == Some(stages);
    if better { second } else { first }
}

fn bounds(pieces: &[Rectangle]) -> Rectangle {
    pieces.iter().copied().reduce(|all, piece| all.union(&piece)).unwrap_or_default()
}

/// The waste between the pieces' `bounds` and one edge of the board.
fn slab(board: &Rectangle, bounds: &Rectangle, axis: Axis, edge: Edge) -> Rectangle {
    match edge {
        Edge::Near => board.spanning(axis, board.start(axis), bounds.start(axis)),
        Edge::Far => board.spanning(axis, bounds.end(axis), board.end(axis)),
    }
}

impl Saw {
    fn run(&mut self, outline: Rectangle, pieces: &mut [Rectangle], axis: Axis, may_start_across: bool) {
        if pieces.is_empty() {
            return self.sawing.waste.push(outline);
        }
        let mut boards = vec![(outline, pieces, axis, 1)];
        while let Some((mut board, pieces, axis, stage)) = boards.pop() {
            let (all, lone) = (bounds(pieces), pieces.len() == 1);
            let parts: Vec<_> = strips(pieces, axis, self.kerf).collect();
            let across = axis.other();
            let free_to_turn = may_start_across || stage > 1;
            if free_to_turn {
                self.trim(&mut board, &all, across, Edge::Near);
                let (beside, beyond) = (slab(&board, &all, across, Edge::Far), slab(&board, &all, axis, Edge::Far));
                let flush = parts.iter().filter(|part| bounds(part).end(across) == all.end(across)).count();
                // One cut now serves every strip that is flush; a thin slab is better left on the others' offcuts.
                if lone || flush > 1 || beside.side(across) - self.kerf >= self.least_offcut {
                    // The end comes off early only to keep it whole. Otherwise every piece is measured at the fence.
                    if beside.side(across) > Length::ZERO && beyond.exact_area() > beside.exact_area() {
                        self.trim(&mut board, &all, axis, Edge::Far);
                    }
                    self.trim(&mut board, &all, across, Edge::Far);
                }
            }
            let (first, count) = (boards.len(), parts.len());
            for (number, part) in (1..).zip(parts) {
                let strip = bounds(part);
                self.trim(&mut board, &strip, axis, Edge::Near);
                let mut rest = board;
                if number == count {
                    self.trim(&mut board, &strip, axis, Edge::Far);
                } else {
                    (board, rest) = self.cut(&board, axis, strip.end(axis), stage);
                }
                // A lone piece has now been trimmed all round. If it is off the sheet, no more cuts would help.
                let done = part.len() == 1 && (board == strip || lone && free_to_turn);
                if !done {
                    boards.push((board, part, across, stage + 1));
                }
                board = rest;
            }
            boards[first..].reverse();
        }
    }

    fn cut(&mut self, board: &Rectangle, axis: Axis, at: Length, stage: u32) -> (Rectangle, Rectangle) {
        let across = axis.other();
        self.sawing.cuts.push(Cut { axis, at, from: board.start(across), to: board.end(across), stage });
        (board.spanning(axis, board.start(axis), at), board.spanning(axis, at + self.kerf, board.end(axis)))
    }

    /// Takes the waste off one edge of the board, if there is any.
    fn trim(&mut self, board: &mut Rectangle, keep: &Rectangle, axis: Axis, edge: Edge) {
        if slab(board, keep, axis, edge).side(axis) <= Length::ZERO {
            return;
        }
        let waste;
        match edge {
            Edge::Near => (waste, *board) = self.cut(board, axis, keep.start(axis) - self.kerf, 0),
            Edge::Far => (*board, waste) = self.cut(board, axis, keep.end(axis), 0),
        }
        if waste.side(axis) > Length::ZERO {
            self.sawing.waste.push(waste);
        }
    }
}
