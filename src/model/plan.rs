//! Where each piece is cut, and the figures that follow from that.

use std::collections::HashMap;
use std::sync::Arc;

use super::piece::row_number;
use super::{Cuts, Goal, Job, Length, Placement, Rectangle, Sheet, Side, number_sheets};

impl Placement {
    /// The room that the piece takes. `piece` must be a row of the job.
    pub(crate) fn rectangle(&self, job: &Job) -> Rectangle {
        let (length, width) = job.pieces[self.piece].sides(job, self.rotated);
        Rectangle::new(self.x, self.y, length, width)
    }
}

impl Sheet {
    /// Works out the cut sequence anew.
    pub(crate) fn sequence_for(&mut self, job: &Job) {
        self.sequence = (job.cuts == Cuts::Guillotine).then(|| self.find_sequence(job)).flatten().unwrap_or_default();
    }

    pub(crate) fn rectangles(&self, job: &Job) -> Vec<Rectangle> {
        self.placements.iter().map(|placement| placement.rectangle(job)).collect()
    }

    /// The untrimmed sheet. For a roll, the length used, with its trim.
    pub(crate) fn outline(&self, job: &Job) -> Rectangle {
        let stock = &job.stock[self.stock];
        let end = || self.placements.iter().map(|placement| placement.rectangle(job).right()).max();
        let used = || Some(end()? + stock.trim_at(Side::Right));
        Rectangle::new(Length::ZERO, Length::ZERO, stock.length.or_else(used).unwrap_or_default(), stock.width)
    }

    /// The area of the pieces on one such sheet, in the job's unit.
    pub(crate) fn piece_area(&self, job: &Job) -> f64 {
        self.placements.iter().map(|placement| job.pieces[placement.piece].area(job)).sum()
    }

    fn score(&self, job: &Job) -> f64 {
        match job.goal {
            Goal::Fill => self.placements.iter().map(|placement| job.pieces[placement.piece].value_in(job)).sum(),
            Goal::Sheets => job.stock[self.stock].cost_in(job.unit),
            Goal::Roll => self.outline(job).length.to(job.unit),
        }
    }
}

/// Copies of one piece that a plan does not cut.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Unplaced {
    /// The index into [`Job::pieces`].
    pub piece: usize,
    /// How many copies.
    pub quantity: u32,
}

/// A job's layouts, with their figures.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Plan {
    /// The job as it was understood.
    pub job: Arc<Job>,
    /// The layouts, the pinned ones first.
    pub sheets: Vec<Sheet>,
    /// Every copy that is not cut, except those of a piece with no limit.
    pub unplaced: Vec<Unplaced>,
    /// By the goal: the value cut, the stock's cost, or the rolls' length.
    pub score: f64,
    /// A proven limit on the score.
    pub bound: Option<f64>,
    /// True only where no better score is possible.
    pub optimal: bool,
    /// The pieces' area as a percentage of the untrimmed stock used.
    pub utilisation: f64,
    /// The seed of the search that found it.
    pub seed: u64,
    /// The moves that the search tried, over all threads.
    pub iterations: u64,
    /// How long the search ran.
    pub seconds: f64,
}

impl Plan {
    /// Works out the figures and the cut sequences for these sheets, whose indices must be rows of the job.
    pub(crate) fn new(job: Arc<Job>, mut sheets: Vec<Sheet>) -> Self {
        sheets.iter_mut().for_each(|sheet| sheet.sequence_for(&job));
        for (index, (sheet, pinned)) in sheets.iter_mut().zip(&job.pinned).enumerate() {
            sheet.number = Some(pinned.number.unwrap_or(row_number(index)));
        }
        number_sheets(&mut sheets);
        Self::with_sequences(job, sheets)
    }

    /// As [`Plan::new`], but the sheets keep the cut sequences that they have.
    pub(crate) fn with_sequences(job: Arc<Job>, sheets: Vec<Sheet>) -> Self {
        Self {
            unplaced: unplaced(&job, &sheets),
            score: score(&job, &sheets),
            utilisation: utilisation(&job, &sheets),
            bound: None,
            optimal: false,
            seed: 0,
            iterations: 0,
            seconds: 0.0,
            job,
            sheets,
        }
    }

    /// Whether every required piece is cut.
    pub fn is_complete(&self) -> bool {
        missing(&self.job, &self.sheets) == 0
    }

    /// Records a proven limit on the score, and whether this plan meets it. An incomplete plan has none.
    pub(crate) fn set_bound(&mut self, bound: Option<f64>) {
        let bound = bound.filter(|_| self.is_complete());
        self.optimal = bound.is_some_and(|bound| (bound - self.score).abs() <= self.score.abs() * 1e-12);
        self.bound = if self.optimal { Some(self.score) } else { bound.map(without_noise) };
    }

    /// The number that pages, labels and file names give the layout at this index.
    pub fn sheet_number(&self, index: usize) -> u32 {
        self.sheets.get(index).and_then(|sheet| sheet.number).unwrap_or(row_number(index))
    }

    /// How many sheets are cut, repeats included.
    pub(crate) fn sheet_count(&self) -> u64 {
        self.sheets.iter().map(|sheet| u64::from(sheet.repeat)).sum()
    }
}

/// Drops the last digits, where a sum of decimal fractions goes astray.
pub(super) fn without_noise(number: f64) -> f64 {
    format!("{number:.12e}").parse::<f64>().unwrap_or(number) + 0.0
}

pub(crate) fn total(sheets: &[Sheet], each: impl Fn(&Sheet) -> f64) -> f64 {
    sheets.iter().map(|sheet| f64::from(sheet.repeat) * each(sheet)).sum()
}

pub(crate) fn score(job: &Job, sheets: &[Sheet]) -> f64 {
    without_noise(total(sheets, |sheet| sheet.score(job)))
}

pub(crate) fn utilisation(job: &Job, sheets: &[Sheet]) -> f64 {
    let stock = total(sheets, |sheet| sheet.outline(job).area(job.unit));
    if stock > 0.0 { without_noise(100.0 * total(sheets, |sheet| sheet.piece_area(job)) / stock) } else { 0.0 }
}

/// How many copies of each piece the sheets hold.
pub(crate) fn copies_cut(job: &Job, sheets: &[Sheet]) -> Vec<u64> {
    let mut copies = vec![0; job.pieces.len()];
    for sheet in sheets {
        for placement in &sheet.placements {
            copies[placement.piece] += u64::from(sheet.repeat);
        }
    }
    copies
}

/// How many required copies the sheets leave out.
pub(crate) fn missing(job: &Job, sheets: &[Sheet]) -> u64 {
    let required = job.pieces.iter().map(|piece| u64::from(piece.required(job.goal)));
    required.zip(copies_cut(job, sheets)).map(|(required, cut)| required.saturating_sub(cut)).sum()
}

pub(crate) fn unplaced(job: &Job, sheets: &[Sheet]) -> Vec<Unplaced> {
    let rows = job.pieces.iter().zip(copies_cut(job, sheets)).enumerate();
    rows.filter_map(|(piece, (row, cut))| {
        let quantity = u64::from(row.quantity.limit()?).saturating_sub(cut) as u32;
        (quantity > 0).then_some(Unplaced { piece, quantity })
    })
    .collect()
}

/// Makes identical sheets stand once, with a repeat. The first `pinned` sheets stay as they are.
pub(crate) fn merge_identical(mut sheets: Vec<Sheet>, pinned: usize) -> Vec<Sheet> {
    let mut rest = sheets.split_off(pinned.min(sheets.len()));
    for sheet in &mut rest {
        sheet.placements.sort_unstable_by_key(|placement| (placement.x, placement.y));
    }
    let mut first = HashMap::new();
    let mut repeats = vec![0; rest.len()];
    for (index, sheet) in rest.iter().enumerate() {
        repeats[*first.entry((sheet.stock, &sheet.placements)).or_insert(index)] += sheet.repeat;
    }
    let merged = rest.into_iter().zip(repeats).filter(|(_, repeat)| *repeat > 0);
    sheets.extend(merged.map(|(sheet, repeat)| Sheet { repeat, ..sheet }));
    sheets
}
