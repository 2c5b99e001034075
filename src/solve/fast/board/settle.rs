//! Pushes pieces towards the origin on a sheet with pins or defects, so that its waste gathers and needs fewer cuts.

use crate::solve::fast::instance::{Bin, Saw};
use crate::solve::fast::shapes::{Region, Size, extent, stages, strips};
use crate::solve::fast::solution::Placed;

/// Stands for the kind of a pinned piece.
const PIN: u32 = u32::MAX;
/// Sliding takes quadratic time.
const MOST_SLID: usize = 300;

pub fn settle(pieces: &mut Vec<Placed>, bin: &Bin, saw: Option<Saw>) {
    let Some(saw) = saw else {
        if pieces.len() + bin.obstacles().count() <= MOST_SLID {
            [0, 1, 0, 1].into_iter().for_each(|axis| slide(pieces, axis, bin));
        }
        return;
    };
    pieces.extend(bin.pins.iter().map(|&region| Placed { kind: PIN, region }));
    if let Some(axis) = saw.first_axes().find(|&axis| stages(pieces, axis, saw.stages).is_some()) {
        close_up(pieces, axis, [0, 0], &bin.defects, false);
    }
    pieces.retain(|piece| piece.kind != PIN);
}

fn moved_back(mut region: Region, axis: usize, distance: i64) -> Region {
    region.low[axis] -= distance;
    region.high[axis] -= distance;
    region
}

fn slide(pieces: &mut [Placed], axis: usize, bin: &Bin) {
    pieces.sort_unstable_by_key(|piece| piece.region.low[axis]);
    for index in 0..pieces.len() {
        let own = pieces[index].region;
        let others = pieces[..index].iter().map(|piece| &piece.region).chain(bin.obstacles());
        let behind = others.filter(|other| own.overlaps_on(1 - axis, other) && other.high[axis] <= own.low[axis]);
        let stop = behind.map(|other| other.high[axis]).fold(0, i64::max);
        pieces[index].region = moved_back(own, axis, own.low[axis] - stop);
    }
}

/// Moves whole strips, each within its own board, so that the cuts which parted the pieces still do.
fn close_up(pieces: &mut [Placed], axis: usize, mut corner: Size, defects: &[Region], is_one_strip: bool) {
    let count = pieces.len();
    for strip in strips(pieces, axis) {
        let gap = strip[0].region.low[axis] - corner[axis];
        let may_move = |piece: &Placed| {
            piece.kind != PIN && !defects.iter().any(|defect| defect.overlaps(&moved_back(piece.region, axis, gap)))
        };
        if gap > 0 && strip.iter().all(may_move) {
            strip.iter_mut().for_each(|piece| piece.region = moved_back(piece.region, axis, gap));
        }
        let is_all = strip.len() == count;
        if !(is_all && is_one_strip) {
            close_up(strip, 1 - axis, corner, defects, is_all);
        }
        corner[axis] = extent(strip)[axis];
    }
}
