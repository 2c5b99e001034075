//! A sheet's cuts as the person at the saw needs them.

use std::ops::Range;

use super::boards::Boards;
use super::{Axis, Cut, Job, Length, Rectangle, Sheet};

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
    /// The numbers of the steps that make this same cut on equal boards, one after another. Those can be stacked.
    pub stack: Range<usize>,
}

impl Step {
    /// Whether what it takes off holds one of these offcuts, and so must not go in the bin.
    pub(crate) fn parts_an_offcut(&self, offcuts: &[Rectangle]) -> bool {
        self.waste.is_some_and(|waste| offcuts.iter().any(|offcut| waste.contains(offcut)))
    }

    /// Whether it runs along the longer side of the board in the hand. Only then may the board be fed along the fence.
    pub(crate) fn is_rip(&self) -> bool {
        self.cut.length() >= self.board.side(self.cut.axis)
    }

    fn stacks_with(&self, other: &Self) -> bool {
        let handling = |step: &Self| {
            let Self { cut, board, fence, .. } = step;
            (cut.axis, cut.at - board.start(cut.axis), board.length, board.width, *fence)
        };
        handling(self) == handling(other)
    }
}

impl Sheet {
    pub(crate) fn steps(&self, job: &Job) -> Vec<Step> {
        if self.sequence.is_empty() {
            return Vec::new();
        }
        let pieces = self.rectangles(job);
        // For each axis, the pieces by their far edge.
        let far_edges = Axis::BOTH.map(|axis| {
            let edge = |(piece, index): (&Rectangle, usize)| (piece.end(axis), piece.start(axis.other()), index);
            let mut edges: Vec<_> = pieces.iter().zip(0..).map(edge).collect();
            edges.sort();
            edges
        });
        let mut boards = Boards::new(self.outline(job), job.kerf);
        let steps = self.sequence.iter().zip(1..).filter_map(|(&cut, number)| {
            let (board, edges) = (boards.cut(&cut)?, &far_edges[cut.axis as usize]);
            let piece_ending = |at: Length| {
                let &(end, start, index) =
                    edges.get(edges.partition_point(|edge| (edge.0, edge.1) < (at, cut.from)))?;
                (end == at && start < cut.to).then_some(index)
            };
            let [near, far] = cut.parts(&board, job.kerf);
            let ends = [cut.at, board.end(cut.axis)].map(piece_ending);
            let (kept, other) = if cut.stage == 0 && ends[0].is_none() { (far, near) } else { (near, far) };
            let frees =
                ends.into_iter().zip([near, far]).filter_map(|(end, part)| end.filter(|&it| pieces[it] == part));
            let (fence, waste) = (kept.side(cut.axis), (cut.stage == 0).then_some(other));
            Some(Step { number, cut, board, fence, frees: frees.collect(), waste, stack: 0..0 })
        });
        let mut steps: Vec<Step> = steps.collect();
        for stack in steps.chunk_by_mut(Step::stacks_with) {
            let numbers = stack[0].number..stack[0].number + stack.len();
            stack.iter_mut().for_each(|step| step.stack = numbers.clone());
        }
        steps
    }

    /// The placements as they come off the saw; with free cuts, from left to right.
    pub(crate) fn cutting_order(&self, job: &Job) -> Vec<usize> {
        let mut turns = vec![0; self.placements.len()];
        for step in self.steps(job) {
            step.frees.iter().for_each(|&placement| turns[placement] = step.number);
        }
        let mut order: Vec<_> = (0..turns.len()).collect();
        order.sort_by_key(|&index| (turns[index], self.placements[index].x, self.placements[index].y));
        order
    }
}
