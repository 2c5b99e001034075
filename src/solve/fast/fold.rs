//! Folds kerf, trim, units, materials and pins out of a job, and [`Part::restore`] puts them back.
//!
//! Every piece and every sheet grows by one kerf, to the right and upwards. Pieces may then touch.

use std::collections::{BTreeMap, HashMap};

use super::bounds::subset_sums::reachable_size;
use super::instance::{Bin, Instance, Kind, Saw};
use super::shapes::{Region, Size, area, smaller_sides, spaces_between, turned};
use crate::model::{Cuts, FirstCut, Goal, Job, Length, Rectangle, Sheet, plan};

/// Beyond this many sizes of stock, reducing each would delay the first plan.
const MOST_REDUCED_BINS: usize = 64;

const PIECES_IN_A_SEGMENT: f64 = 40.0;

/// Where a bin came from.
#[derive(Clone, Copy, Debug)]
pub(super) struct Source {
    pub stock: usize,
    /// The index into the job's pinned sheets.
    pub pinned: Option<usize>,
}

/// One material: its instance, and the way back to the job.
pub(super) struct Part {
    pub instance: Instance,
    /// The nanometres in one of the instance's units.
    pub scale: i64,
    /// For each kind, the piece rows that it stands for, with their copies.
    pub rows: Vec<Vec<(usize, u32)>>,
    /// The pinned sheets, then the stock rows, each in the job's order.
    pub sources: Vec<Source>,
}

/// The parts that have something to place and somewhere to put it. The job must be valid.
pub(super) fn fold(job: &Job) -> Vec<Part> {
    let mut materials = BTreeMap::<&str, (Vec<usize>, Vec<(Source, u32)>)>::new();
    let mut pinned_sheets = vec![0_u32; job.stock.len()];
    for (index, sheet) in job.pinned.iter().enumerate() {
        pinned_sheets[sheet.stock] += sheet.repeat;
        if !sheet.locked {
            let source = Source { stock: sheet.stock, pinned: Some(index) };
            materials.entry(&job.stock[sheet.stock].material).or_default().1.push((source, 1));
        }
    }
    for (index, stock) in job.stock.iter().enumerate() {
        let count = stock.limit(job.goal).map_or(u32::MAX, |limit| limit - pinned_sheets[index]);
        if count > 0 {
            materials.entry(&stock.material).or_default().1.push((Source { stock: index, pinned: None }, count));
        }
    }
    for (index, (piece, hindrance)) in job.pieces.iter().zip(job.hindrances()).enumerate() {
        if hindrance.is_none() {
            materials.entry(&piece.material).or_default().0.push(index);
        }
    }
    let pinned_copies = plan::copies_cut(job, &job.pinned);
    materials.into_values().filter_map(|(rows, sources)| part(job, &rows, &sources, &pinned_copies)).collect()
}

fn greatest_common_divisor(a: i64, b: i64) -> i64 {
    if b == 0 { a.abs() } else { greatest_common_divisor(b, a % b) }
}

pub(super) fn grown(job: &Job, length: Length, width: Length) -> Size {
    [(length + job.kerf).nanometres(), (width + job.kerf).nanometres()]
}

/// A rectangle of the sheet in nanometres from the trim's corner, grown by the kerf.
pub(super) fn region(job: &Job, stock: usize, rectangle: &Rectangle) -> Region {
    let trim = job.stock[stock].trim;
    let low = [(rectangle.x - trim).nanometres(), (rectangle.y - trim).nanometres()];
    Region::at(low, grown(job, rectangle.length, rectangle.width))
}

pub(super) fn scaled(region: &Region, scale: i64) -> Region {
    Region { low: region.low.map(|low| low / scale), high: region.high.map(|high| high / scale) }
}

/// In nanometres.
fn bin(job: &Job, source: Source, count: u32) -> Bin {
    let stock = &job.stock[source.stock];
    let usable = stock.usable();
    // A piece needs no kerf beside a defect, so the defect gives way by the kerf that the piece has gained.
    let defects = stock.defects.iter().filter_map(|defect| defect.intersection(&usable)).map(|defect| {
        let Region { low, high } = region(job, source.stock, &defect);
        Region { low: low.map(|low| low + job.kerf.nanometres()), high: high.map(|high| high - job.kerf.nanometres()) }
    });
    let pins = source.pinned.map(|index| job.pinned[index].rectangles(job)).unwrap_or_default();
    let size = grown(job, usable.length, usable.width);
    Bin {
        size,
        full_size: size,
        count,
        pinned: source.pinned.is_some(),
        cost: if source.pinned.is_some() { 0.0 } else { stock.cost_in(job.unit) },
        defects: defects.collect(),
        between_defects: Default::default(),
        pins: pins.iter().map(|pin| region(job, source.stock, pin)).collect(),
    }
}

/// In nanometres. Rows that differ only in name become one kind; required and optional copies are kept apart.
fn kinds(job: &Job, rows: &[usize], pinned_copies: &[u64]) -> Vec<(Kind, Vec<(usize, u32)>)> {
    let mut kinds: Vec<(Kind, Vec<(usize, u32)>)> = Vec::new();
    let mut known = HashMap::new();
    for &row in rows {
        let piece = &job.pieces[row];
        let (length, width) = job.cut_size(piece);
        let size = grown(job, length, width);
        let turns = piece.rotate && size[0] != size[1];
        let size = if turns { size.max(turned(size)) } else { size };
        let value = if job.goal == Goal::Fill { piece.value_in(job) } else { 0.0 };
        let required = u64::from(piece.required(job.goal)).saturating_sub(pinned_copies[row]) as u32;
        let optional = job.most_copies(piece).saturating_sub(pinned_copies[row]) as u32 - required;
        for (count, required) in [(required, true), (optional, false)].into_iter().filter(|(count, _)| *count > 0) {
            let index = *known.entry((size, turns, value.to_bits(), required)).or_insert_with(|| {
                kinds.push((Kind { size, turns, count: 0, area: 0.0, value, required }, Vec::new()));
                kinds.len() - 1
            });
            kinds[index].0.count = kinds[index].0.count.saturating_add(count);
            kinds[index].1.push((row, count));
        }
    }
    kinds
}

fn part(job: &Job, rows: &[usize], sources: &[(Source, u32)], pinned_copies: &[u64]) -> Option<Part> {
    let mut bins: Vec<Bin> = sources.iter().map(|&(source, count)| bin(job, source, count)).collect();
    let mut kinds = kinds(job, rows, pinned_copies);
    if !job.pinned.is_empty() {
        // The pins may have taken the only room that a piece had.
        let spaces = bins.iter().flat_map(|bin| spaces_between(Region::whole(bin.size), bin.obstacles(), [1, 1]));
        let spaces: Vec<Region> = spaces.collect();
        kinds.retain(|(kind, _)| spaces.iter().any(|space| kind.fits(space.size())));
    }
    let (mut kinds, rows): (Vec<Kind>, Vec<_>) = kinds.into_iter().unzip();
    if kinds.is_empty() {
        return None;
    }
    // Pieces pushed down and left lie on multiples of this, so rounding the sheets down to it loses nothing.
    let edges = bins.iter().flat_map(Bin::obstacles).flat_map(|obstacle| [obstacle.low, obstacle.high]);
    let scale = kinds.iter().map(|kind| kind.size).chain(edges).flatten().fold(0, greatest_common_divisor);
    for kind in &mut kinds {
        kind.size = kind.size.map(|side| side / scale);
        kind.area = area(kind.size);
    }
    for (index, bin) in bins.iter_mut().enumerate() {
        bin.full_size = bin.size.map(|side| side / scale);
        bin.size = bin.full_size;
        bin.defects.iter_mut().chain(&mut bin.pins).for_each(|obstacle| *obstacle = scaled(obstacle, scale));
        if bin.is_clear() && index < MOST_REDUCED_BINS {
            bin.size = reachable_size(&kinds, bin.size);
        }
    }
    let first_axis = (job.first_cut != FirstCut::Either).then(|| job.first_cut.axes()[0] as usize);
    let mut instance = Instance {
        goal: job.goal,
        saw: (job.cuts == Cuts::Guillotine).then_some(Saw { stages: job.stages.unwrap_or(u32::MAX), first_axis }),
        least: kinds.iter().flat_map(Kind::orientations).fold([i64::MAX; 2], smaller_sides),
        least_offcut: (job.least_offcut_side() + job.kerf).nanometres() / scale,
        kinds,
        bins,
    };
    segment_long_roll(&mut instance);
    Some(Part { instance, scale, rows, sources: sources.iter().map(|(source, _)| *source).collect() })
}

/// A move on a roll costs as much as the roll has pieces, and a roll has no repeats. Sheets have neither drawback.
fn segment_long_roll(instance: &mut Instance) {
    let most_pieces = if instance.saw.is_some() { 600 } else { 4000 };
    let crosscut = instance.saw.is_none_or(|saw| saw.first_axes().any(|axis| axis == 0) && saw.stages > 1);
    let Some(roll) = instance.lone_clear_bin().filter(|_| instance.goal == Goal::Roll && crosscut) else { return };
    let longest = instance.kinds.iter().flat_map(Kind::orientations).map(|size| size[0]).max().unwrap_or(1);
    let end_to_end = longest as f64 * instance.copies() as f64;
    if instance.copies() > most_pieces && end_to_end < roll.size[0] as f64 {
        let for_many_pieces =
            PIECES_IN_A_SEGMENT * instance.required_area() / instance.copies() as f64 / roll.size[1] as f64;
        let size = [(for_many_pieces as i64).max(2 * longest), roll.size[1]];
        instance.bins = vec![Bin { size, full_size: size, count: u32::MAX, cost: size[0] as f64, ..roll.clone() }];
        if let Some(saw) = instance.saw.as_mut().filter(|saw| !saw.is_unlimited()) {
            saw.first_axis = Some(0);
        }
    }
}

impl Part {
    /// The bin for a sheet of a plan, unless the sheet is locked or of another material.
    pub fn bin_of(&self, job: &Job, index: usize, sheet: &Sheet) -> Option<usize> {
        let pinned = (index < job.pinned.len()).then_some(index);
        let order = |source: &Source| (source.pinned.unwrap_or(usize::MAX), source.stock);
        self.sources.binary_search_by_key(&order(&Source { stock: sheet.stock, pinned }), order).ok()
    }
}
