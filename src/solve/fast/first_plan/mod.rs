//! A greedy plan, made at once however large the job: each space takes the most wanted piece that fits.

mod panels;
mod size_index;

use std::collections::VecDeque;

use self::panels::{Panel, panels};
use self::size_index::SizeIndex;
use super::board::defects::{FEW_DEFECTS, clear_spaces, defects_within};
use super::board::settle;
use super::instance::{Bin, Instance, Saw};
use super::shapes::{Region, Size, area, fits};
use super::solution::{Layout, Placed, Solution, bins_left, copies_left};
use crate::model::Goal;

/// How many sizes of stock compete for each sheet.
const TRIED_BINS: usize = 8;
/// Once this many kinds would leave a narrow strip in a panel, only those that leave a wide one are looked at.
const MOST_PASSED_OVER: usize = 32;

/// The pace is asked for at each sheet, and within one after this many pieces, or each piece among many defects.
const PIECES_AT_A_PACE: usize = 1024;

/// How much time there is left for the first plan.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Pace {
    Careful,
    /// Each sheet is the first size of stock that takes a piece, filled in one way.
    Hurried,
    /// The pieces that are not placed yet are left out.
    OutOfTime,
}

/// Keeps `fixed`, and places what they leave on the stock that they leave.
pub(super) fn complete(instance: &Instance, fixed: Vec<Layout>) -> Solution {
    complete_at_pace(instance, fixed, &|| Pace::Careful)
}

pub(super) fn complete_at_pace(instance: &Instance, fixed: Vec<Layout>, pace: &dyn Fn() -> Pace) -> Solution {
    let index = SizeIndex::new(instance, copies_left(instance, &fixed));
    let mut builder = Builder { instance, saw: instance.saw.unwrap_or(Saw::UNLIMITED), index, pace };
    let layouts = if instance.goal == Goal::Roll && !instance.is_segmented() {
        vec![builder.roll()]
    } else {
        builder.sheets(fixed)
    };
    Solution::new(instance, layouts)
}

struct Builder<'a> {
    instance: &'a Instance,
    saw: Saw,
    index: SizeIndex,
    pace: &'a dyn Fn() -> Pace,
}

impl Builder<'_> {
    fn sheets(&mut self, mut layouts: Vec<Layout>) -> Vec<Layout> {
        let instance = self.instance;
        let mut spare = bins_left(instance, &layouts);
        let price = |bin: usize| if instance.goal == Goal::Fill { 0.0 } else { instance.bins[bin].cost };
        let mut bins: Vec<usize> = (0..spare.len()).filter(|&bin| spare[bin] > 0).collect();
        let key = |&bin: &usize| (price(bin) / area(instance.bins[bin].size).max(1.0), -area(instance.bins[bin].size));
        bins.sort_by(|a, b| key(a).partial_cmp(&key(b)).unwrap_or(std::cmp::Ordering::Equal));
        let mut bins = VecDeque::from(bins);
        while !self.index.is_empty() && !bins.is_empty() {
            let count = match (self.pace)() {
                Pace::Careful => TRIED_BINS.min(bins.len()),
                Pace::Hurried => 1,
                Pace::OutOfTime => break,
            };
            let tried: Vec<usize> = bins.drain(..count).collect();
            let trials: Vec<Layout> = tried.into_iter().filter_map(|bin| self.best_layout(bin)).collect();
            let unit_cost = |layout: &&Layout| price(layout.bin) / layout.area;
            if let Some(best) = trials.iter().min_by(|a, b| unit_cost(a).total_cmp(&unit_cost(b))) {
                let repeat = best.most_repeats(&self.index.left, spare[best.bin]);
                best.pieces.iter().for_each(|piece| self.index.add(piece.kind as usize, -i64::from(repeat)));
                spare[best.bin] -= repeat;
                layouts.push(best.repeated(repeat));
            }
            // A bin that took nothing now will take nothing later.
            trials.iter().rev().filter(|trial| spare[trial.bin] > 0).for_each(|trial| bins.push_front(trial.bin));
        }
        layouts
    }

    fn best_layout(&mut self, bin: usize) -> Option<Layout> {
        let (instance, stock, pace) = (self.instance, &self.instance.bins[bin], (self.pace)());
        let axes = self.saw.first_axes().take(if stock.is_clear() && self.saw.is_unlimited() { 1 } else { 2 });
        let wholes = axes.map(|axis| Panel { region: Region::whole(stock.size), axis, stage: 1 });
        // Cutting around the defects first may cut up the only place where a large piece fits.
        let avoided = [Some(few_defects(stock)), (!few_defects(stock).is_empty()).then_some(&[][..])];
        let ways = wholes.flat_map(|whole| avoided.into_iter().flatten().map(move |defects| (defects, whole)));
        let layouts = ways.map(|(defects, whole)| self.trial(bin, panels(instance, stock, defects, whole)).0);
        let count = if pace == Pace::Careful { usize::MAX } else { 1 };
        layouts.filter(|layout| !layout.pieces.is_empty()).take(count).max_by(|a, b| a.area.total_cmp(&b.area))
    }

    fn roll(&mut self) -> Layout {
        let (instance, roll) = (self.instance, &self.instance.bins[0]);
        let mut best = Layout::new(instance, 0, Vec::new());
        // Where strips along the roll leave a piece no room, the whole width is one strip, and the second stage crosses it.
        let one_strip = (self.saw.first_axis == Some(1)).then_some((0, 2));
        for (axis, stage) in self.saw.first_axes().map(|axis| (axis, 1)).chain(one_strip) {
            // Strips across the roll take any length. Strips along it need one to aim for, or the first takes all.
            let by_area = (instance.required_area() / roll.size[1] as f64) as i64;
            let mut length = if axis == 0 { roll.size[0] } else { by_area.max(roll.pinned_extent()[0]) };
            for attempt in 1.. {
                length = length.min(roll.size[0]);
                let whole = Panel { region: Region::whole([length, roll.size[1]]), axis, stage };
                let (layout, complete) = self.trial(0, panels(instance, roll, few_defects(roll), whole));
                if complete {
                    return layout;
                }
                best = if layout.area > best.area { layout } else { best };
                if length == roll.size[0] || (self.pace)() == Pace::OutOfTime {
                    break;
                }
                length = (length as f64 * (1.0 + 0.02 * 2.0_f64.powi(attempt))) as i64 + 1;
            }
        }
        best
    }

    /// Fills the panels and puts the pieces back. Also says whether they were all that was left.
    fn trial(&mut self, bin: usize, panels: Vec<Panel>) -> (Layout, bool) {
        let (stock, mut pieces) = (&self.instance.bins[bin], Vec::new());
        let with_defects = |panel: Panel, around: &[Region]| (panel, defects_within(&panel.region, around));
        let mut open: Vec<_> = panels.into_iter().rev().map(|panel| with_defects(panel, &stock.defects)).collect();
        while let Some((panel, defects)) = open.pop() {
            let Some((kind, region)) = self.choose(stock, &panel, &defects) else { continue };
            self.index.add(kind, -1);
            pieces.push(Placed { kind: kind as u32, region });
            open.extend(self.split(panel, kind, &region).map(|rest| with_defects(rest, &defects)));
            let was_slow = pieces.len().is_multiple_of(PIECES_AT_A_PACE) || defects.len() > FEW_DEFECTS;
            if was_slow && (self.pace)() == Pace::OutOfTime {
                break;
            }
        }
        let (complete, count) = (self.index.is_empty(), pieces.len());
        pieces.iter().for_each(|piece| self.index.add(piece.kind as usize, 1));
        if !stock.is_clear() {
            settle(&mut pieces, stock, self.instance.saw);
        }
        self.instance.keep_what_can_be_cut(bin, &mut pieces);
        let complete = complete && pieces.len() == count;
        (Layout::new(self.instance, bin, pieces), complete)
    }

    /// The most wanted kind that may lie between a panel's defects, and its first place there.
    fn choose(&mut self, bin: &Bin, panel: &Panel, defects: &[Region]) -> Option<(usize, Region)> {
        let mut clear = Vec::new();
        if !defects.is_empty() {
            self.index.best_within([panel.region.size()])?;
            clear = clear_spaces(bin, panel.region, defects, self.instance.least, usize::MAX);
        }
        let spaces = if defects.is_empty() { std::slice::from_ref(&panel.region) } else { &clear };
        let (mut passed_over, mut chosen) = (Vec::new(), None);
        while chosen.is_none() {
            let margin = if passed_over.len() < MOST_PASSED_OVER { 0 } else { self.instance.least_waste };
            let rooms = spaces.iter().map(|space| space.size().map(|side| side - margin));
            let Some(kind) = self.index.best_within(rooms) else { break };
            let places = spaces.iter().filter_map(|space| self.place(bin, kind, space, panel));
            chosen = places.min_by_key(|place| (place.low[panel.axis], place.low[1 - panel.axis])).map(|it| (kind, it));
            if chosen.is_none() {
                let copies = i64::from(self.index.left[kind]);
                passed_over.push((kind, copies));
                self.index.add(kind, -copies);
            }
        }
        passed_over.into_iter().for_each(|(kind, copies)| self.index.add(kind, copies));
        chosen
    }

    /// Whether a piece leaves no narrow strip in its panel, and as a match, has a stage for its members.
    fn keeps_restrictions(&self, bin: &Bin, kind: usize, piece: &Region, panel: &Panel) -> bool {
        let is_wide = |waste: i64| !(1..self.instance.least_waste).contains(&waste);
        let has_wide_waste = |axis: usize| {
            let (end, limit) = (piece.high[axis], panel.region.high[axis]);
            is_wide(piece.low[axis] - panel.region.low[axis])
                && if limit == bin.size[axis] { bin.may_end_at(axis, end) } else { is_wide(limit - end) }
        };
        let needs_a_stage = self.instance.kinds[kind].members_axis(piece.size()) == Some(1 - panel.axis);
        has_wide_waste(0) && has_wide_waste(1) && (!needs_a_stage || panel.stage < self.saw.stages)
    }

    /// In the corner of a space, the way in which a row or a grid of this piece would leave the least over.
    fn place(&self, bin: &Bin, kind: usize, space: &Region, panel: &Panel) -> Option<Region> {
        let room = space.size();
        let copies = i64::from(self.index.left[kind]);
        let covered = |size: &Size| {
            let share = |axis: usize| ((room[axis] / size[axis]).min(copies) * size[axis]) as f64 / room[axis] as f64;
            share(0).max(share(1)) + 0.5 * share(0) * share(1)
        };
        let allowed = |size| {
            !self.instance.is_restricted || self.keeps_restrictions(bin, kind, &Region::at(space.low, size), panel)
        };
        let sizes = self.instance.kinds[kind].orientations().filter(|&size| fits(size, room) && allowed(size));
        sizes.max_by(|a, b| covered(a).total_cmp(&covered(b))).map(|size| Region::at(space.low, size))
    }

    /// What a piece leaves of its panel, the farthest first: beyond its strip, in the strip, and before the strip.
    fn split(&self, mut panel: Panel, kind: usize, piece: &Region) -> impl Iterator<Item = Panel> {
        let region = panel.region;
        let beyond = |axis: usize| region.starting_at(axis, piece.high[axis]);
        let along_roll = self.instance.goal == Goal::Roll && panel.stage == 1;
        if self.saw.is_unlimited() && !along_roll {
            panel.axis = usize::from(area(beyond(1).size()) > area(beyond(0).size()));
        }
        let axis = panel.axis;
        let strip = region.starting_at(axis, piece.low[axis]).ending_at(axis, piece.high[axis]);
        let rests = [
            Panel { region: beyond(axis), ..panel },
            panel.strip(strip.starting_at(1 - axis, piece.high[1 - axis])),
            panel.strip(strip.ending_at(1 - axis, piece.low[1 - axis])),
            Panel { region: region.ending_at(axis, piece.low[axis]), ..panel },
        ];
        // A match that shares its strip is parted only after the strip is.
        let waits = self.instance.kinds[kind].members_axis(piece.size()) == Some(axis);
        let last_stage = move |rest: &Panel| rest.stage + u32::from(waits && rest.axis != axis);
        rests
            .into_iter()
            .filter(move |rest| last_stage(rest) <= self.saw.stages && fits(self.instance.least, rest.region.size()))
    }
}

/// The defects that are worth cutting around. Many would leave only slivers, so the pieces go between those instead.
fn few_defects(bin: &Bin) -> &[Region] {
    if bin.defects.len() <= FEW_DEFECTS { &bin.defects } else { &[] }
}
