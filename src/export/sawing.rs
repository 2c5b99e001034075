//! A sheet's cuts as the person at the saw needs them.

use std::collections::{BTreeSet, HashMap};

use crate::model::{Axis, Boards, Cut, Job, Length, Rectangle, Sheet};

pub(crate) struct Step {
    /// From 1, as on the drawing.
    pub number: usize,
    pub cut: Cut,
    /// The board that goes onto the saw.
    pub board: Rectangle,
    /// The size of the part between the fence and the blade, which is never the waste.
    pub fence: Length,
    /// The placements that are finished by this cut.
    pub frees: Vec<usize>,
    /// For a cut that only takes waste off, that waste.
    pub waste: Option<Rectangle>,
}

impl Step {
    /// Whether what it takes off holds one of these offcuts, and so must not go in the bin.
    pub(crate) fn parts_an_offcut(&self, offcuts: &[Rectangle]) -> bool {
        self.waste.is_some_and(|waste| offcuts.iter().any(|offcut| waste.contains(offcut)))
    }

    pub(super) fn direction(&self) -> &'static str {
        if self.cut.axis == Axis::Y { "rip" } else { "cross" }
    }
}

pub(crate) fn steps(job: &Job, sheet: &Sheet) -> Vec<Step> {
    if sheet.sequence.is_empty() {
        return Vec::new();
    }
    let pieces: HashMap<_, _> = sheet.rectangles(job).into_iter().zip(0..).collect();
    let far_edges = Axis::BOTH
        .map(|axis| pieces.keys().map(|piece| (piece.end(axis), piece.start(axis.other()))).collect::<BTreeSet<_>>());
    let mut boards = Boards::new(sheet.outline(job), job.kerf);
    let steps = sheet.sequence.iter().zip(1..).filter_map(|(&cut, number)| {
        let (board, axis) = (boards.cut(&cut)?, cut.axis);
        let near = board.spanning(axis, board.start(axis), cut.at);
        let far = board.spanning(axis, cut.at + job.kerf, board.end(axis));
        let ends_a_piece = far_edges[axis as usize].range((cut.at, cut.from)..(cut.at, cut.to)).next().is_some();
        let (kept, other) = if cut.stage == 0 && !ends_a_piece { (far, near) } else { (near, far) };
        let frees = [near, far].iter().filter_map(|part| pieces.get(part).copied()).collect();
        Some(Step { number, cut, board, fence: kept.side(axis), frees, waste: (cut.stage == 0).then_some(other) })
    });
    steps.collect()
}

/// The placements as they come off the saw; with free cuts, from left to right.
pub(super) fn cutting_order(job: &Job, sheet: &Sheet) -> Vec<usize> {
    let mut turns = vec![0; sheet.placements.len()];
    for step in steps(job, sheet) {
        step.frees.iter().for_each(|&placement| turns[placement] = step.number);
    }
    let mut order: Vec<_> = (0..turns.len()).collect();
    order.sort_by_key(|&index| (turns[index], sheet.placements[index].x, sheet.placements[index].y));
    order
}
