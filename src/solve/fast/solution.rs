//! Finished layouts, and which of two plans is better.

use std::cmp::Ordering;
use std::collections::HashMap;
use std::sync::Arc;

use super::instance::Instance;
use super::random::scramble;
use super::shapes::{Region, Size, area, extent, larger_sides, on_axis};
use crate::model::{Effort, Goal, Prefer};

#[derive(Clone, Copy, Debug)]
pub(super) struct Placed {
    pub kind: u32,
    pub region: Region,
}

impl AsRef<Region> for Placed {
    fn as_ref(&self) -> &Region {
        &self.region
    }
}

/// The pieces on one bin, pins not included. Cloning is cheap.
#[derive(Clone, Debug)]
pub(super) struct Layout {
    pub bin: usize,
    pub repeat: u32,
    pub pieces: Arc<[Placed]>,
    pub area: f64,
    /// The upper right corner of the pieces and the pins.
    pub extent: Size,
    /// Equal for layouts with the same pieces on the same bin.
    pub signature: u64,
    /// Once it has been counted.
    pub effort: Option<Effort>,
    value: f64,
    required: u64,
    required_area: f64,
}

impl Layout {
    pub fn new(instance: &Instance, bin: usize, pieces: Vec<Placed>) -> Self {
        let kinds = || pieces.iter().map(|piece| &instance.kinds[piece.kind as usize]);
        let required = || kinds().filter(|kind| kind.required);
        let seed = scramble(!(bin as u64));
        Self {
            bin,
            repeat: 1,
            effort: None,
            area: kinds().map(|kind| kind.area).sum(),
            extent: larger_sides(extent(&pieces), instance.bins[bin].pinned_extent()),
            signature: pieces.iter().fold(seed, |sum, piece| sum.wrapping_add(scramble(piece.kind.into()))),
            value: kinds().map(|kind| kind.value).sum(),
            required: required().count() as u64,
            required_area: required().map(|kind| kind.area).sum(),
            pieces: pieces.into(),
        }
    }

    pub fn repeated(&self, repeat: u32) -> Self {
        Self { repeat, ..self.clone() }
    }

    pub fn with_effort(self, instance: &Instance) -> Self {
        Self { effort: self.effort.or_else(|| instance.effort(self.bin, &self.pieces)), ..self }
    }

    /// At the saw, for all its repeats. Until it is counted, more than any count.
    pub fn work(&self) -> u64 {
        let most = 20 * Effort::CUT * self.pieces.len() as u64 * u64::from(self.repeat);
        self.effort.map_or(most, |effort| effort.work(self.repeat))
    }

    /// Of two layouts of the same pieces, whether this one is more what the job prefers.
    fn suits_better(&self, twin: &Self, instance: &Instance) -> bool {
        let by_offcut = twin.offcut(instance).total_cmp(&self.offcut(instance));
        let by_work = self.repeated(1).work().cmp(&twin.repeated(1).work());
        if instance.prefer == Prefer::Sawing { by_work.then(by_offcut) } else { by_offcut.then(by_work) }.is_lt()
    }

    /// How often it can be cut from the copies that are `left` of each kind, up to `most` times.
    pub fn most_repeats(&self, left: &[u32], most: u32) -> u32 {
        self.counts().into_iter().map(|(kind, copies)| left[kind] / copies).fold(most, u32::min)
    }

    pub fn take_from(&self, left: &mut [u32]) {
        self.pieces.iter().for_each(|piece| left[piece.kind as usize] -= self.repeat);
    }

    /// Each kind that it holds, with the number of copies.
    pub fn counts(&self) -> Vec<(usize, u32)> {
        let mut kinds: Vec<u32> = self.pieces.iter().map(|piece| piece.kind).collect();
        kinds.sort_unstable();
        kinds.chunk_by(PartialEq::eq).map(|run| (run[0] as usize, run.len() as u32)).collect()
    }

    /// The worth of the waste beyond the last piece on this axis: its area, or a trifle if it is too thin to keep.
    pub fn end_offcut(&self, instance: &Instance, axis: usize) -> f64 {
        let size = instance.bins[self.bin].full_size;
        let sides = on_axis(axis, size[axis] - self.extent[axis], size[1 - axis]);
        area(sides) * if instance.is_offcut(self.bin, sides) { 1.0 } else { 1e-6 }
    }

    pub fn offcut(&self, instance: &Instance) -> f64 {
        let beside = if instance.goal == Goal::Roll { 0.0 } else { self.end_offcut(instance, 1) };
        self.end_offcut(instance, 0).max(beside)
    }
}

/// A plan for one instance.
#[derive(Clone, Debug)]
pub(super) struct Solution {
    pub layouts: Vec<Layout>,
    /// The area of the required copies that are left out.
    pub missing: f64,
    /// Lower is better: the value with its sign turned, the stock's cost, or the roll's length.
    pub cost: f64,
    /// What `fill` spends on plates. Of two plans with the same value, the one on less stock is better.
    stock_cost: f64,
    pub offcut: f64,
    work: u64,
    prefer: Prefer,
}

/// Compares sums whose last digits depend on the order of their terms.
pub(super) fn compare(a: f64, b: f64) -> Ordering {
    if (a - b).abs() <= 1e-12 * a.abs().max(b.abs()) { Ordering::Equal } else { a.total_cmp(&b) }
}

impl Solution {
    /// Drops empty layouts, and keeps one of those that hold the same pieces.
    pub fn new(instance: &Instance, all: impl IntoIterator<Item = Layout>) -> Self {
        let mut layouts: Vec<Layout> = Vec::new();
        let mut seen = HashMap::new();
        for layout in all.into_iter().filter(|layout| !layout.pieces.is_empty() && layout.repeat > 0) {
            let index = *seen.entry(layout.signature).or_insert(layouts.len());
            match layouts.get_mut(index).filter(|twin| twin.bin == layout.bin && twin.counts() == layout.counts()) {
                Some(twin) if layout.suits_better(twin, instance) => {
                    *twin = layout.repeated(twin.repeat + layout.repeat);
                }
                Some(twin) => twin.repeat += layout.repeat,
                None => layouts.push(layout),
            }
        }
        let total = |each: &dyn Fn(&Layout) -> f64| -> f64 {
            layouts.iter().map(|layout| f64::from(layout.repeat) * each(layout)).sum()
        };
        let stock_cost =
            total(&|layout| if instance.goal == Goal::Roll { 0.0 } else { instance.bins[layout.bin].cost });
        let cost = match instance.goal {
            Goal::Fill => -total(&|layout| layout.value),
            Goal::Sheets => stock_cost,
            Goal::Roll => total(&|layout| layout.extent[0] as f64).max(instance.bins[0].pinned_extent()[0] as f64),
        };
        let required: u64 = instance.kinds.iter().filter(|kind| kind.required).map(|kind| u64::from(kind.count)).sum();
        let complete = total(&|layout| layout.required as f64) == required as f64;
        let left_out = || (instance.required_area() - total(&|layout| layout.required_area)).max(1.0);
        let offcuts = layouts.iter().filter(|_| instance.goal != Goal::Roll).map(|layout| layout.offcut(instance));
        let (missing, offcut) = (if complete { 0.0 } else { left_out() }, offcuts.fold(0.0, f64::max));
        let work = layouts.iter().map(Layout::work).sum();
        Self { missing, cost, stock_cost, offcut, work, prefer: instance.prefer, layouts }
    }

    pub fn is_complete(&self) -> bool {
        self.missing == 0.0
    }

    pub fn sheet_count(&self) -> u64 {
        self.layouts.iter().map(|layout| u64::from(layout.repeat)).sum()
    }

    pub fn piece_count(&self) -> u64 {
        self.layouts.iter().map(|layout| layout.pieces.len() as u64 * u64::from(layout.repeat)).sum()
    }

    /// The most pieces on one sheet.
    pub fn fullest(&self) -> usize {
        self.layouts.iter().map(|layout| layout.pieces.len()).max().unwrap_or(0)
    }

    fn by_score(&self, other: &Self) -> Ordering {
        compare(self.missing, other.missing).then(compare(self.cost, other.cost))
    }

    /// Whether it is better by the job's goal alone.
    pub fn outscores(&self, other: &Self) -> bool {
        self.by_score(other).is_lt()
    }

    /// By the goal, then by what the job prefers: the largest offcut, or the fewest sheets and the least work.
    pub fn beats(&self, other: &Self) -> bool {
        let by_work = self.work.cmp(&other.work);
        let by_sawing = || match self.prefer {
            Prefer::Sawing => self.sheet_count().cmp(&other.sheet_count()).then(by_work),
            Prefer::Offcut => Ordering::Equal,
        };
        self.by_score(other)
            .then(compare(self.stock_cost, other.stock_cost))
            .then_with(by_sawing)
            .then(compare(other.offcut, self.offcut))
            .then(self.layouts.len().cmp(&other.layouts.len()))
            .then(by_work)
            .is_lt()
    }
}

/// The copies of each kind that these layouts leave uncut.
pub(super) fn copies_left(instance: &Instance, layouts: &[Layout]) -> Vec<u32> {
    let mut left = instance.counts();
    layouts.iter().for_each(|layout| layout.take_from(&mut left));
    left
}

/// The sheets of each bin that these layouts leave unused.
pub(super) fn bins_left(instance: &Instance, layouts: &[Layout]) -> Vec<u32> {
    let mut left: Vec<u32> = instance.bins.iter().map(|bin| bin.count).collect();
    layouts.iter().for_each(|layout| left[layout.bin] -= layout.repeat);
    left
}
