//! The cuts that part a sheet's pieces, in the order in which a sawyer would make them.

mod by_fence;
mod effort;
mod min_strip;
mod strip_by_strip;

use std::cmp::Reverse;

pub(crate) use self::effort::Effort;
use super::boards::Boards;
use super::stages::fewest_stages;
use super::{Axis, Cut, FirstCut, Job, Length, Prefer, Rectangle, Sheet, Side, Stock};

/// A saw with one size of stock on it, and the job's rules for cutting that.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Sequencer {
    kerf: Length,
    min_strip: Length,
    least_offcut: Length,
    stages: u32,
    first_cut: FirstCut,
    prefer: Prefer,
    outline: Rectangle,
    /// What lies inside the trim.
    usable: Rectangle,
    /// For a roll, which ends this far beyond its last piece.
    end_trim: Option<Length>,
}

/// A cut, with the board that it divides.
#[derive(Clone, Copy)]
struct Pass {
    cut: Cut,
    board: Rectangle,
}

/// One way to saw a sheet.
#[derive(Default)]
struct Sawing {
    /// A board's cut comes after the cut that made the board.
    passes: Vec<Pass>,
    /// How many of them, at the start, part the sheet itself into strips.
    on_sheet: usize,
    largest_offcut: i128,
}

impl Sequencer {
    pub(crate) fn new(job: &Job, stock: &Stock) -> Self {
        Self {
            kerf: job.kerf,
            min_strip: job.min_strip,
            least_offcut: job.least_offcut_side(),
            stages: job.stages.unwrap_or(u32::MAX),
            first_cut: job.first_cut,
            prefer: job.prefer,
            outline: stock.whole(),
            usable: stock.usable(),
            end_trim: stock.length.is_none().then(|| stock.trim_at(Side::Right)),
        }
    }

    /// The same, but a roll ends after these pieces.
    fn holding(mut self, pieces: impl IntoIterator<Item = Rectangle>) -> Self {
        if let Some(trim) = self.end_trim {
            let end = pieces.into_iter().map(|piece| piece.right()).max().unwrap_or(-trim);
            (self.outline.length, self.usable.length) = (end + trim, end - self.usable.x);
        }
        self
    }

    /// The cuts for these pieces, or `None` if none are found that keep the job's rules.
    fn cuts(&self, pieces: &mut [Rectangle]) -> Option<Vec<Cut>> {
        let sawing = self.holding(pieces.iter().copied()).best(pieces)?;
        Some(sawing.passes.into_iter().map(|pass| pass.cut).collect())
    }

    /// What those cuts ask of the sawyer.
    pub(crate) fn effort(&self, pieces: &mut [Rectangle]) -> Option<Effort> {
        let sequencer = self.holding(pieces.iter().copied());
        Some(Effort::of(&sequencer, sequencer.best(pieces)?.passes))
    }

    fn best(&self, pieces: &mut [Rectangle]) -> Option<Sawing> {
        let (stages, axes) = fewest_stages(pieces, self.first_cut, self.stages, self.kerf)?;
        if stages > self.stages {
            return None;
        }
        let plain = axes.iter().map(|&axis| strip_by_strip::saw(self, pieces, axis));
        let mut ways: Vec<Sawing> =
            plain.filter(|way| way.passes.iter().all(|pass| self.allows(&pass.cut, &pass.board))).collect();
        if ways.is_empty() {
            let others = self.first_cut.axes().iter().filter(|axis| !axes.contains(axis));
            ways.extend(axes.iter().chain(others).find_map(|&axis| min_strip::saw(self, pieces, axis)));
        }
        ways.iter_mut().for_each(|way| by_fence::reorder(self, way));
        if ways.len() < 2 {
            return ways.pop();
        }
        // A grid parts in as many stages either way.
        ways.into_iter().min_by_key(|way| {
            let offcut = Reverse(way.largest_offcut);
            let first = if self.prefer == Prefer::Offcut { offcut } else { Reverse(0) };
            (first, Effort::of(self, way.passes.iter().copied()).work(1), offcut)
        })
    }

    /// Whether it leaves no board narrower than the least strip. A cut along the trim line may.
    pub(super) fn allows(&self, cut: &Cut, board: &Rectangle) -> bool {
        let narrow = |part: &Rectangle| Length::ZERO < part.side(cut.axis) && part.side(cut.axis) < self.min_strip;
        self.min_strip == Length::ZERO
            || cut.at + self.kerf == self.usable.start(cut.axis)
            || cut.at == self.usable.end(cut.axis)
            || !cut.parts(board, self.kerf).iter().any(narrow)
    }

    /// Whether waste is worth keeping, by its shorter side inside the trim.
    pub(crate) fn is_offcut(&self, shorter_side: Length) -> bool {
        shorter_side >= self.least_offcut
    }

    /// The area that this waste is worth keeping for, or nothing.
    fn offcut_area(&self, waste: &Rectangle) -> i128 {
        let inside = waste.intersection(&self.usable).filter(|inside| self.is_offcut(inside.shorter_side()));
        inside.map_or(0, |offcut| offcut.exact_area())
    }
}

impl Sheet {
    pub(super) fn sequencer(&self, job: &Job) -> Sequencer {
        Sequencer::new(job, &job.stock[self.stock]).holding(self.placements.iter().map(|it| it.rectangle(job)))
    }

    /// The cuts that part its pieces, worked out anew; or `None` if none are found that keep the job's rules.
    pub(super) fn find_sequence(&self, job: &Job) -> Option<Vec<Cut>> {
        Sequencer::new(job, &job.stock[self.stock]).cuts(&mut self.rectangles(job))
    }

    /// What its own sequence asks of the sawyer.
    pub(crate) fn effort(&self, job: &Job) -> Effort {
        let mut boards = Boards::new(self.outline(job), job.kerf);
        let passes = self.sequence.iter().filter_map(|&cut| Some(Pass { cut, board: boards.cut(&cut)? }));
        Effort::of(&self.sequencer(job), passes)
    }
}

impl Pass {
    fn new(board: Rectangle, axis: Axis, at: Length, stage: u32) -> Self {
        Self { cut: Cut { axis, at, from: board.start(axis.other()), to: board.end(axis.other()), stage }, board }
    }

    /// From the board's near edge to the blade.
    fn fence(&self) -> Length {
        self.cut.at - self.board.start(self.cut.axis)
    }
}
