//! Cuts a sheet around its pins, and perhaps its defects, into panels.

use crate::solve::fast::instance::{Bin, Instance, Saw};
use crate::solve::fast::shapes::{Region, extent, larger_sides, stages, strips};

/// A rectangle with no pin in it. Cuts that divide it on `axis` belong to `stage`.
#[derive(Clone, Copy)]
pub(super) struct Panel {
    pub region: Region,
    pub axis: usize,
    pub stage: u32,
}

impl Panel {
    /// A strip of this panel, to be cut the other way in the next stage.
    pub fn strip(self, region: Region) -> Self {
        Self { region, axis: 1 - self.axis, stage: self.stage + 1 }
    }
}

/// The panels of `whole`, from its lower left corner on, which avoid the bin's pins and these defects.
pub(super) fn panels(instance: &Instance, bin: &Bin, defects: &[Region], whole: Panel) -> Vec<Panel> {
    let limit = instance.saw.unwrap_or(Saw::UNLIMITED).stages;
    let solid =
        |defect: &Region| Region { low: defect.low, high: larger_sides(defect.high, defect.low.map(|low| low + 1)) };
    let mut defects: Vec<Region> = defects.iter().map(solid).collect();
    let mut pins = bin.pins.clone();
    if instance.saw.is_none() {
        defects.append(&mut pins);
    }
    let mut found = Vec::new();
    if stages(&mut pins, whole.axis, limit - (whole.stage - 1)).is_some() {
        split(whole, &mut pins, &defects, limit, &mut found);
    }
    found.sort_by_key(|panel| panel.region.low);
    found
}

/// Pins are parted first, since their stages count. Cuts may cross defects.
fn split(panel: Panel, pins: &mut [Region], defects: &[Region], limit: u32, found: &mut Vec<Panel>) {
    let (region, axis) = (panel.region, panel.axis);
    if panel.stage > limit || region.side(0) <= 0 || region.side(1) <= 0 {
        return;
    }
    let mut inside: Vec<Region> = defects.iter().filter(|defect| defect.overlaps(&region)).copied().collect();
    if pins.is_empty() && inside.is_empty() {
        return found.push(panel);
    }
    let pinned = !pins.is_empty();
    let defects = inside.clone();
    let mut start = region.low[axis];
    for group in strips(if pinned { pins } else { &mut inside }, axis) {
        let (low, high) = (group[0].low[axis].max(start), extent(group)[axis].min(region.high[axis]));
        let band = region.starting_at(axis, low).ending_at(axis, high);
        let before = Panel { region: region.starting_at(axis, start).ending_at(axis, low), ..panel };
        split(before, &mut [], &defects, limit, found);
        // A band that is the whole panel, and was so across too, holds a knot of obstacles that no cut parts.
        if band != region || panel.stage == 1 || has_clear_strip(group, &region, 1 - axis) {
            split(panel.strip(band), if pinned { group } else { &mut [] }, &defects, limit, found);
        }
        start = high;
    }
    split(Panel { region: region.starting_at(axis, start), ..panel }, &mut [], &defects, limit, found);
}

fn has_clear_strip(obstacles: &mut [Region], region: &Region, axis: usize) -> bool {
    let count = obstacles.len();
    strips(obstacles, axis).next().is_some_and(|first| {
        first.len() < count || first[0].low[axis] > region.low[axis] || extent(first)[axis] < region.high[axis]
    })
}
