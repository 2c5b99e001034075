//! Where a piece can go among pieces that have places, so that a saw can still part them all.

use super::defects::{clear_spaces, defects_within};
use crate::solve::fast::instance::{Bin, Saw};
use crate::solve::fast::shapes::{Region, Size, extent, fits, stages, strips};

/// Of the spaces between many defects in one gap, only the largest are used.
const MOST_SPACES_IN_A_GAP: usize = 200;
/// A gap is left out if it lies within one of this many before it.
const MOST_COMPARED: usize = 256;

/// Adds the spaces. A piece may lie anywhere within any one of them.
pub(super) fn sawn_spaces(
    saw: Saw,
    sheet: Size,
    pieces: &mut [Region],
    bin: &Bin,
    least: Size,
    spaces: &mut Vec<Region>,
) {
    let mut gaps: Vec<Region> = Vec::new();
    let mut offer = |gap: Region| {
        if !fits(least, gap.size()) || gaps.iter().rev().take(MOST_COMPARED).any(|other| other.contains(&gap)) {
            return;
        }
        gaps.push(gap);
        match &defects_within(&gap, &bin.defects)[..] {
            [] => spaces.push(gap),
            defects => spaces.extend(clear_spaces(bin, gap, defects, least, MOST_SPACES_IN_A_GAP)),
        }
    };
    for axis in saw.first_axes() {
        if stages(pieces, axis, saw.stages).is_some() {
            visit_gaps(Region::whole(sheet), pieces, axis, saw.stages, &mut offer);
        }
    }
}

/// Offers the gaps between the strips on `axis`, and those within each strip, widened up to its neighbours.
fn visit_gaps(board: Region, pieces: &mut [Region], axis: usize, stages_left: u32, offer: &mut impl FnMut(Region)) {
    let mut start = board.low[axis];
    let lone = pieces.len() == 1;
    let mut parts = strips(pieces, axis).peekable();
    while let Some(strip) = parts.next() {
        offer(board.starting_at(axis, start).ending_at(axis, strip[0].low[axis]));
        let end = parts.peek().map_or(board.high[axis], |next| next[0].low[axis]);
        let own = board.starting_at(axis, start).ending_at(axis, end);
        start = extent(strip)[axis];
        match strip {
            _ if stages_left < 2 => {}
            // A lone piece ends the descent.
            [piece] if lone => {
                offer(own.ending_at(1 - axis, piece.low[1 - axis]));
                offer(own.starting_at(1 - axis, piece.high[1 - axis]));
            }
            _ => visit_gaps(own, strip, 1 - axis, stages_left - 1, offer),
        }
    }
    offer(board.starting_at(axis, start));
}
