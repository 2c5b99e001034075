//! A greedy plan, made at once however large the job: each space takes the most wanted piece that fits.

mod panels;
mod size_index;

use std::collections::VecDeque;

use self::panels::{Panel, panels};
use self::size_index::SizeIndex;
use super::board::settle;
use super::instance::{Instance, Saw};
use super::shapes::{Region, Size, area, fits, spaces_between};
use super::solution::{Layout, Placed, Solution, bins_left, copies_left};
use crate::model::Goal;

/// How many sizes of stock compete for each sheet.
const TRIED_BINS: usize = 8;

/// Keeps `fixed`, and places what they leave on the stock that they leave.
pub(super) fn complete(instance: &Instance, fixed: Vec<Layout>) -> Solution {
    let index = SizeIndex::new(instance, copies_left(instance, &fixed));
    let mut builder = Builder { instance, saw: instance.saw.unwrap_or(Saw::UNLIMITED), index };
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
            let tried: Vec<usize> = bins.drain(..TRIED_BINS.min(bins.len())).collect();
            let trials: Vec<Layout> = tried.into_iter().filter_map(|bin| self.best_layout(bin)).collect();
            let unit_cost = |layout: &&Layout| price(layout.bin) / layout.area;
            if let Some(best) = trials.iter().min_by(|a, b| unit_cost(a).total_cmp(&unit_cost(b))) {
                let counts = best.counts();
                let repeat =
                    counts.iter().map(|&(kind, copies)| self.index.left(kind) / copies).fold(spare[best.bin], u32::min);
                counts
                    .iter()
                    .for_each(|&(kind, copies)| self.index.set_left(kind, self.index.left(kind) - repeat * copies));
                spare[best.bin] -= repeat;
                layouts.push(best.repeated(repeat));
            }
            // A bin that took nothing now will take nothing later.
            trials.iter().rev().filter(|trial| spare[trial.bin] > 0).for_each(|trial| bins.push_front(trial.bin));
        }
        layouts
    }

    fn best_layout(&mut self, bin: usize) -> Option<Layout> {
        let (instance, stock) = (self.instance, &self.instance.bins[bin]);
        let axes = self.saw.first_axes().take(if stock.is_clear() && self.saw.is_unlimited() { 1 } else { 2 });
        let mut ways: Vec<Vec<Panel>> = axes.map(|axis| panels(instance, stock, stock.size, axis, 1)).collect();
        if stock.pins.is_empty() && !stock.defects.is_empty() {
            // The panels may cut up the only place where a large piece fits.
            let spaces = spaces_between(Region::whole(stock.size), stock.defects.iter(), instance.least);
            let wanted =
                |space: &Region| self.index.best_within(space.size()).map(|kind| instance.kinds[kind].area as u128);
            let axis = self.saw.first_axis.unwrap_or(0);
            ways.extend(spaces.into_iter().max_by_key(wanted).map(|region| vec![Panel { region, axis, stage: 1 }]));
        }
        let layouts = ways.into_iter().map(|panels| self.trial(bin, panels).0);
        layouts.filter(|layout| !layout.pieces.is_empty()).max_by(|a, b| a.area.total_cmp(&b.area))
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
                let (layout, complete) = self.trial(0, panels(instance, roll, [length, roll.size[1]], axis, stage));
                if complete {
                    return layout;
                }
                best = if layout.area > best.area { layout } else { best };
                if length == roll.size[0] {
                    break;
                }
                length = (length as f64 * (1.0 + 0.02 * 2.0_f64.powi(attempt))) as i64 + 1;
            }
        }
        best
    }

    /// Fills the panels and puts the pieces back. Also says whether they were all that was left.
    fn trial(&mut self, bin: usize, mut panels: Vec<Panel>) -> (Layout, bool) {
        let mut pieces = Vec::new();
        panels.reverse();
        while let Some(panel) = panels.pop() {
            if let Some(kind) = self.index.best_within(panel.region.size()) {
                let region = Region::at(panel.region.low, self.orientation(kind, &panel));
                self.index.set_left(kind, self.index.left(kind) - 1);
                pieces.push(Placed { kind: kind as u32, region });
                self.split(panel, &region, &mut panels);
            }
        }
        let complete = self.index.is_empty();
        pieces
            .iter()
            .for_each(|piece| self.index.set_left(piece.kind as usize, self.index.left(piece.kind as usize) + 1));
        if !self.instance.bins[bin].is_clear() {
            settle(&mut pieces, &self.instance.bins[bin], self.instance.saw);
        }
        (Layout::new(self.instance, bin, pieces), complete)
    }

    /// The way in which a row or a grid of this piece would leave the least over.
    fn orientation(&self, kind: usize, panel: &Panel) -> Size {
        let (room, copies) = (panel.region.size(), i64::from(self.index.left(kind)));
        let covered = |size: &Size| {
            let share = |axis: usize| ((room[axis] / size[axis]).min(copies) * size[axis]) as f64 / room[axis] as f64;
            share(0).max(share(1)) + 0.5 * share(0) * share(1)
        };
        let kind = &self.instance.kinds[kind];
        kind.orientations()
            .filter(|&size| fits(size, room))
            .max_by(|a, b| covered(a).total_cmp(&covered(b)))
            .unwrap_or(kind.size)
    }

    /// Adds what a piece leaves of its panel: the rest beyond its strip, and on top of that, the rest of the strip.
    fn split(&self, mut panel: Panel, piece: &Region, panels: &mut Vec<Panel>) {
        let region = panel.region;
        let beyond = |axis: usize| region.starting_at(axis, piece.high[axis]);
        let along_roll = self.instance.goal == Goal::Roll && panel.stage == 1;
        if self.saw.is_unlimited() && !along_roll {
            panel.axis = usize::from(area(beyond(1).size()) > area(beyond(0).size()));
        }
        let axis = panel.axis;
        let strip = panel.strip(beyond(1 - axis).ending_at(axis, piece.high[axis]));
        let rest = [Panel { region: beyond(axis), ..panel }, strip].into_iter();
        panels.extend(
            rest.filter(|panel| panel.stage <= self.saw.stages && fits(self.instance.least, panel.region.size())),
        );
    }
}
