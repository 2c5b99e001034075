//! Folds kerf, trim, units, materials and pins out of a job, and [`Part::restore`] puts them back.
//!
//! Every piece and every sheet grows by one kerf, to the right and upwards. Pieces may then touch.

use std::collections::BTreeMap;

use super::bounds::subset_sums::reduce_bins;
use super::instance::{Bin, Instance, Kind, Saw};
use super::kinds::{Demand, Item, demands, grown, kinds};
use super::shapes::{Region, area, smaller_sides, spaces_between};
use crate::model::{Cuts, FirstCut, Goal, Job, Length, Rectangle, Sequencer, Sheet, Side};

/// Beyond this many materials, reducing the bins of each would delay the first plan.
const MOST_REDUCED_PARTS: usize = 200;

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
    /// For each kind, the items that it stands for, with their copies.
    pub items: Vec<Vec<(Item, u32)>>,
    /// The pinned sheets, then the stock rows, each in the job's order.
    pub sources: Vec<Source>,
}

/// The parts that have something to place and somewhere to put it. The job must be valid.
pub(super) fn fold(job: &Job) -> Vec<Part> {
    let mut materials = BTreeMap::<&str, (Vec<Demand>, Vec<(Source, u32)>)>::new();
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
    for demand in demands(job) {
        materials.entry(&job.pieces[demand.item.rows(job)[0]].material).or_default().0.push(demand);
    }
    let materials = materials.into_values().enumerate();
    materials
        .filter_map(|(index, (demands, sources))| part(job, &demands, &sources, index < MOST_REDUCED_PARTS))
        .collect()
}

/// Whether `fill` might gain from something that the parts leave out, so that their bounds are none for the job.
///
/// A narrow piece can still be cut beside the trim, and a match can fit where the box around it does not.
pub(super) fn omits_a_chance(job: &Job, parts: &[Part]) -> bool {
    let is_ragged = |&index: &usize| {
        let (members, across) = (job.match_rectangles(index), job.matches[index].along.other());
        members.iter().any(|member| member.side(across) != members[0].side(across))
    };
    let kinds = parts.iter().flat_map(|part| &part.instance.kinds);
    let planned = || kinds.filter(|kind| kind.is_ragged()).map(|kind| kind.count as usize).sum();
    job.goal == Goal::Fill
        && (job.pieces.iter().any(|piece| job.is_narrower_than_a_strip(piece))
            || job.matches_left_out(&job.pinned).into_iter().filter(is_ragged).count() > planned())
}

fn greatest_common_divisor(a: i64, b: i64) -> i64 {
    if b == 0 { a.abs() } else { greatest_common_divisor(b, a % b) }
}

/// A rectangle of the sheet in nanometres from the trim's corner, grown by the kerf.
pub(super) fn region(job: &Job, stock: usize, rectangle: &Rectangle) -> Region {
    let usable = job.stock[stock].usable();
    let low = [rectangle.x - usable.x, rectangle.y - usable.y].map(Length::nanometres);
    Region::at(low, grown(job, rectangle.size()))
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
    let size = grown(job, usable.size());
    // The far trim comes off together with the waste, and waste that is thinner than the blade leaves no strip.
    let trims = [Side::Right, Side::Top].map(|side| (stock.trim_at(side) - job.kerf).nanometres());
    let narrow_zone = match job.min_strip.nanometres() {
        0 => Region::default(),
        strip => Region {
            low: [0, 1].map(|axis| size[axis] + trims[axis] - strip),
            high: [0, 1].map(|axis| size[axis] + trims[axis].min(0)),
        },
    };
    Bin {
        size,
        full_size: size,
        count,
        pinned: source.pinned.is_some(),
        cost: if source.pinned.is_some() { 0.0 } else { stock.cost_in(job.unit) },
        defects: defects.collect(),
        between_defects: Default::default(),
        pins: pins.iter().map(|pin| region(job, source.stock, pin)).collect(),
        narrow_zone,
        origin: [usable.x, usable.y],
        sequencer: Sequencer::new(job, stock),
    }
}

fn part(job: &Job, demands: &[Demand], sources: &[(Source, u32)], reduces_bins: bool) -> Option<Part> {
    let mut bins: Vec<Bin> = sources.iter().map(|&(source, count)| bin(job, source, count)).collect();
    let mut kinds = kinds(job, demands);
    if !job.pinned.is_empty() {
        // The pins may have taken the only room that a piece had.
        let spaces = bins.iter().flat_map(|bin| spaces_between(Region::whole(bin.size), bin.obstacles(), [1, 1]));
        let spaces: Vec<Region> = spaces.collect();
        kinds.retain(|(kind, _)| spaces.iter().any(|space| kind.fits(space.size())));
    }
    let (mut kinds, items): (Vec<Kind>, Vec<_>) = kinds.into_iter().unzip();
    if kinds.is_empty() {
        return None;
    }
    // Pieces pushed down and left lie on multiples of this, so rounding the sheets down to it loses nothing.
    let members = kinds.iter().flat_map(|kind| &kind.block).flat_map(|block| &block.members);
    let edges = bins.iter().flat_map(Bin::obstacles).chain(members).flat_map(|region| [region.low, region.high]);
    let least_waste = if job.min_strip > Length::ZERO { (job.min_strip + job.kerf).nanometres() } else { 0 };
    let scale = kinds.iter().map(|kind| kind.size).chain(edges).flatten().fold(least_waste, greatest_common_divisor);
    for kind in &mut kinds {
        kind.size = kind.size.map(|side| side / scale);
        kind.area = area(kind.size);
        let members = kind.block.iter_mut().flat_map(|block| &mut block.members);
        members.for_each(|member| *member = scaled(member, scale));
    }
    for bin in &mut bins {
        bin.full_size = bin.size.map(|side| side / scale);
        bin.size = bin.full_size;
        bin.defects.iter_mut().chain(&mut bin.pins).for_each(|obstacle| *obstacle = scaled(obstacle, scale));
        let Region { low, high } = bin.narrow_zone;
        bin.narrow_zone = scaled(&Region { low, high: high.map(|high| high + scale - 1) }, scale);
    }
    // Waste that must be left, or the room beside a match's members, makes lengths that are no sum of the kinds' sides.
    if reduces_bins && least_waste == 0 && !kinds.iter().any(Kind::is_ragged) {
        reduce_bins(&kinds, &mut bins);
    }
    let first_axis = (job.first_cut != FirstCut::Either).then(|| job.first_cut.axes()[0] as usize);
    let mut instance = Instance {
        goal: job.goal,
        saw: (job.cuts == Cuts::Guillotine).then_some(Saw { stages: job.stages.unwrap_or(u32::MAX), first_axis }),
        least: kinds.iter().flat_map(Kind::orientations).fold([i64::MAX; 2], smaller_sides),
        prefer: job.prefer,
        least_waste: least_waste / scale,
        is_restricted: least_waste > 0 || job.stages.is_some() && kinds.iter().any(|kind| kind.block.is_some()),
        scale,
        kerf: job.kerf,
        kinds,
        bins,
    };
    segment_long_roll(&mut instance);
    Some(Part { instance, items, sources: sources.iter().map(|(source, _)| *source).collect() })
}

/// A move on a roll costs as much as the roll has pieces, and a roll has no repeats. Sheets have neither drawback.
fn segment_long_roll(instance: &mut Instance) {
    let most_pieces = if instance.saw.is_some() { 600 } else { 4000 };
    let crosscut = instance.saw.is_none_or(|saw| saw.first_axes().any(|axis| axis == 0) && saw.stages > 1);
    let may_segment = instance.goal == Goal::Roll && crosscut && instance.least_waste == 0;
    let Some(roll) = instance.lone_clear_bin().filter(|_| may_segment) else { return };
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
