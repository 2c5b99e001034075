//! The two rules that let a piece in at the top right, and slide it until it is stuck.

use super::super::plate::Plate;
use super::super::space::{Region, Size};

fn entry(plate: &Plate, regions: &[Region], size: Size) -> Region {
    Region::new(plate.size.0 - size.0, regions.iter().map(|region| region.top).max().unwrap_or(0), size)
}

/// How far down `piece` can slide.
fn floor(regions: &[Region], piece: &Region) -> i64 {
    let below = regions.iter().filter(|region| region.shares_x(piece) && region.top <= piece.y);
    below.map(|region| region.top).max().unwrap_or(0)
}

/// How far left `piece` can slide.
fn wall(regions: &[Region], piece: &Region) -> i64 {
    let beside = regions.iter().filter(|region| region.shares_y(piece) && region.right <= piece.x);
    beside.map(|region| region.right).max().unwrap_or(0)
}

/// Falls, moves left to where `leftwards` says, and does so again until that is no move.
fn slide(plate: &Plate, regions: &[Region], size: Size, leftwards: impl Fn(&Region) -> i64) -> Region {
    let mut piece = entry(plate, regions, size);
    loop {
        piece = Region::new(piece.x, floor(regions, &piece), size);
        match leftwards(&piece) {
            x if x == piece.x => return piece,
            x => piece = Region::new(x, piece.y, size),
        }
    }
}

/// Fully down, then fully left.
pub(super) fn bottom_left(plate: &Plate, regions: &[Region], size: Size) -> Region {
    slide(plate, regions, size, |piece| wall(regions, piece))
}

/// Fully down, then left only until it is off what it rests on, so that it drops into the first hollow that holds it.
pub(super) fn down_first(plate: &Plate, regions: &[Region], size: Size) -> Region {
    slide(plate, regions, size, |piece| {
        let supports = regions.iter().filter(|region| region.shares_x(piece) && region.top == piece.y);
        supports.map(|region| region.x - size.0).min().unwrap_or(0).max(wall(regions, piece))
    })
}
