//! The placement rules. Each gives every chosen piece a place that is free, if need be beyond the plate.

mod corner_occupying;
mod slide;
#[cfg(test)]
mod tests;

use std::cmp::Reverse;

use super::Halt;
use super::plate::{Item, Placed, Plate};
use super::space::{Region, Size, Spaces};
use crate::model::classic_settings::Decoder;

/// Lays out `items`, which come by falling area. A halt may leave some out.
pub(super) fn decode(decoder: Decoder, plate: &Plate, items: &[Item], halt: &Halt) -> Vec<Placed> {
    let distance = |region: &Region| (i128::from(region.x).pow(2) + i128::from(region.y).pow(2), region.y);
    match decoder {
        Decoder::Fill => until_halted(in_spaces(plate, items, lowest), halt),
        Decoder::Difference => until_halted(in_spaces(plate, items, distance), halt),
        Decoder::CornerPoints => until_halted(corner_points(plate, items), halt),
        Decoder::BottomLeft => {
            until_halted(among_regions(plate, items, |regions, size| slide::bottom_left(plate, regions, size)), halt)
        }
        Decoder::DownFirst => {
            until_halted(among_regions(plate, items, |regions, size| slide::down_first(plate, regions, size)), halt)
        }
        Decoder::BestFit => until_halted(best_fit(plate, items), halt),
        Decoder::CornerOccupying => corner_occupying::decode(plate, items, halt),
    }
}

/// The places among which a rule chose `chosen`, when the `earlier` pieces lay on the plate. A piece that slides has one.
#[cfg(feature = "gui")]
pub(super) fn candidates(decoder: Decoder, plate: &Plate, earlier: &[Region], chosen: &Region) -> Vec<Region> {
    let (size, regions) = ((chosen.right - chosen.x, chosen.top - chosen.y), [&plate.obstacles, earlier].concat());
    let mut spaces = plate.spaces.clone();
    earlier.iter().for_each(|region| spaces.occupy(region, size));
    let mut places = match decoder {
        Decoder::Fill | Decoder::Difference | Decoder::BestFit => {
            spaces.holding(size).map(|space| Region::new(space.x, space.y, size)).collect()
        }
        Decoder::CornerPoints => {
            let corners = regions.iter().flat_map(|region| [(region.right, region.y), (region.x, region.top)]);
            let places = corners.map(|(x, y)| Region::new(x, y, size));
            places.filter(|place| !regions.iter().any(|region| region.overlaps(place))).collect()
        }
        Decoder::CornerOccupying => corner_occupying::corners(plate, &spaces, &regions, size),
        Decoder::BottomLeft | Decoder::DownFirst => Vec::new(),
    };
    places.push(*chosen);
    places.sort_by_key(lowest);
    places.dedup();
    places
}

fn until_halted(placed: impl Iterator<Item = Placed>, halt: &Halt) -> Vec<Placed> {
    /// Fewer pieces than this are placed in no time, and are not worth a look at the clock.
    const FEW: usize = 64;
    placed.enumerate().take_while(|(index, _)| *index < FEW || !halt.is_due()).map(|(_, placed)| placed).collect()
}

fn lowest(region: &Region) -> (i64, i64) {
    (region.y, region.x)
}

/// A size that no item is below on either side.
fn least_size(items: &[Item]) -> Size {
    items.iter().fold((i64::MAX, i64::MAX), |least, item| (least.0.min(item.size.0), least.1.min(item.size.1)))
}

/// The free corner with the least overhang, and of those the first by `order`.
///
/// Any free place lies in a maximal space, whose own corner is no worse, so no other place need be tried.
fn best_corner<Key: Ord>(plate: &Plate, spaces: &Spaces, size: Size, order: impl Fn(&Region) -> Key) -> Region {
    let places = spaces.holding(size).map(|space| Region::new(space.x, space.y, size));
    places
        .min_by_key(|region| (plate.overhang(region), order(region)))
        .expect("the room beyond all pieces is unbounded")
}

fn in_spaces<Key: Ord>(
    plate: &Plate,
    items: &[Item],
    order: impl Fn(&Region) -> Key + Copy,
) -> impl Iterator<Item = Placed> {
    let (mut spaces, least) = (plate.spaces.clone(), least_size(items));
    let place = move |&item: &Item| {
        let region = best_corner(plate, &spaces, item.size, order);
        spaces.occupy(&region, least);
        Placed { item, region }
    };
    items.iter().map(place)
}

fn among_regions(
    plate: &Plate,
    items: &[Item],
    mut rule: impl FnMut(&[Region], Size) -> Region,
) -> impl Iterator<Item = Placed> {
    let mut regions = plate.obstacles.clone();
    let place = move |&item: &Item| {
        let region = rule(&regions, item.size);
        regions.push(region);
        Placed { item, region }
    };
    items.iter().map(place)
}

/// The leftmost outer corner of a placed piece where this one is free and within the plate's width.
fn corner_points(plate: &Plate, items: &[Item]) -> impl Iterator<Item = Placed> {
    let (mut corners, mut seen, least) = (vec![(0, 0)], 0, least_size(items));
    among_regions(plate, items, move |regions, size| {
        for region in &regions[seen..] {
            corners.retain(|&(x, y)| !region.overlaps(&Region::new(x, y, least)));
            corners.extend([(region.right, region.y), (region.x, region.top)]);
        }
        seen = regions.len();
        corners.sort();
        let mut places = corners.iter().map(|&(x, y)| Region::new(x, y, size));
        let found =
            places.find(|place| place.top <= plate.size.1 && !regions.iter().any(|region| region.overlaps(place)));
        found.unwrap_or_else(|| Region::new(regions.iter().map(|region| region.right).max().unwrap_or(0), 0, size))
    })
}

/// The lowest gap within the plate's length that any piece fits takes the longest such piece.
fn best_fit(plate: &Plate, items: &[Item]) -> impl Iterator<Item = Placed> {
    let (mut spaces, least) = (plate.spaces.clone(), least_size(items));
    let mut waiting = items.to_vec();
    waiting.sort_by_key(|item| Reverse(item.size.0));
    std::iter::from_fn(move || {
        let mut gaps: Vec<_> =
            spaces.holding(least).map(|gap| Region { right: gap.right.min(plate.size.0), ..*gap }).collect();
        gaps.sort_unstable_by_key(lowest);
        let choice = gaps.chunk_by(|first, second| lowest(first) == lowest(second)).find_map(|gaps| {
            let fitting = waiting.iter().enumerate().filter(|(_, item)| gaps.iter().any(|gap| gap.holds(item.size)));
            let places = fitting.map(|(index, item)| (index, Region::new(gaps[0].x, gaps[0].y, item.size)));
            places.min_by_key(|(_, region)| region.top > plate.size.1)
        });
        // No piece is longer than the plate, so the gap above all others takes any that is left.
        let (index, region) = choice?;
        spaces.occupy(&region, least);
        Some(Placed { item: waiting.remove(index), region })
    })
}
