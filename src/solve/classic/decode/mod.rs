//! The placement rules. Each gives every chosen piece a place that is free, if need be beyond the plate.

mod corner_occupying;
mod slide;
#[cfg(test)]
mod tests;

use std::cmp::Reverse;

use super::Halt;
use super::problem::Plate;
use super::selection::Item;
use super::space::{Block, Size, Spaces};
use crate::model::classic_settings::Decoder;

/// A copy and where it lies.
#[derive(Clone, Copy, Debug)]
pub(super) struct Placed {
    pub item: Item,
    pub block: Block,
}

/// Lays out `items`, which come by falling area. A halt only cuts the one slow rule's search short.
pub(super) fn decode(decoder: Decoder, plate: &Plate, items: &[Item], halt: &Halt) -> Vec<Placed> {
    match decoder {
        Decoder::Fill => in_spaces(plate, items, lowest),
        Decoder::Difference => {
            in_spaces(plate, items, |block| (i128::from(block.x).pow(2) + i128::from(block.y).pow(2), block.y))
        }
        Decoder::CornerPoints => corner_points(plate, items),
        Decoder::BottomLeft => among_blocks(plate, items, |blocks, size| slide::bottom_left(plate, blocks, size)),
        Decoder::DownFirst => among_blocks(plate, items, |blocks, size| slide::down_first(plate, blocks, size)),
        Decoder::BestFit => best_fit(plate, items),
        Decoder::CornerOccupying => corner_occupying::decode(plate, items, halt),
    }
}

fn lowest(block: &Block) -> (i64, i64) {
    (block.y, block.x)
}

/// A size that no item is below on either side.
fn least_size(items: &[Item]) -> Size {
    items.iter().fold((i64::MAX, i64::MAX), |least, item| (least.0.min(item.size.0), least.1.min(item.size.1)))
}

/// The free corner with the least overhang, and of those the first by `order`.
///
/// Any free place lies in a maximal space, whose own corner is no worse, so no other place need be tried.
fn best_corner<Key: Ord>(plate: &Plate, spaces: &Spaces, size: Size, order: impl Fn(&Block) -> Key) -> Block {
    let places = spaces.holding(size).map(|space| Block::new(space.x, space.y, size));
    places.min_by_key(|block| (plate.overhang(block), order(block))).expect("the room beyond all pieces is unbounded")
}

fn in_spaces<Key: Ord>(plate: &Plate, items: &[Item], order: impl Fn(&Block) -> Key + Copy) -> Vec<Placed> {
    let (mut spaces, least) = (plate.spaces.clone(), least_size(items));
    let place = |&item: &Item| {
        let block = best_corner(plate, &spaces, item.size, order);
        spaces.occupy(&block, least);
        Placed { item, block }
    };
    items.iter().map(place).collect()
}

fn among_blocks(plate: &Plate, items: &[Item], mut rule: impl FnMut(&[Block], Size) -> Block) -> Vec<Placed> {
    let mut blocks = plate.obstacles.clone();
    let place = |&item: &Item| {
        let block = rule(&blocks, item.size);
        blocks.push(block);
        Placed { item, block }
    };
    items.iter().map(place).collect()
}

/// The leftmost outer corner of a placed piece where this one is free and within the plate's width.
fn corner_points(plate: &Plate, items: &[Item]) -> Vec<Placed> {
    let (mut corners, mut seen, least) = (vec![(0, 0)], 0, least_size(items));
    among_blocks(plate, items, |blocks, size| {
        for block in &blocks[seen..] {
            corners.retain(|&(x, y)| !block.overlaps(&Block::new(x, y, least)));
            corners.extend([(block.right, block.y), (block.x, block.top)]);
        }
        seen = blocks.len();
        corners.sort();
        let mut places = corners.iter().map(|&(x, y)| Block::new(x, y, size));
        let found = places.find(|place| place.top <= plate.size.1 && !blocks.iter().any(|block| block.overlaps(place)));
        found.unwrap_or_else(|| Block::new(blocks.iter().map(|block| block.right).max().unwrap_or(0), 0, size))
    })
}

/// The lowest gap within the plate's length that any piece fits takes the longest such piece.
fn best_fit(plate: &Plate, items: &[Item]) -> Vec<Placed> {
    let (mut spaces, least) = (plate.spaces.clone(), least_size(items));
    let mut waiting = items.to_vec();
    waiting.sort_by_key(|item| Reverse(item.size.0));
    let mut placed = Vec::with_capacity(items.len());
    loop {
        let mut gaps: Vec<_> =
            spaces.holding(least).map(|gap| Block { right: gap.right.min(plate.size.0), ..*gap }).collect();
        gaps.sort_unstable_by_key(lowest);
        let choice = gaps.chunk_by(|first, second| lowest(first) == lowest(second)).find_map(|gaps| {
            let fitting = waiting.iter().enumerate().filter(|(_, item)| gaps.iter().any(|gap| gap.holds(item.size)));
            let places = fitting.map(|(index, item)| (index, Block::new(gaps[0].x, gaps[0].y, item.size)));
            places.min_by_key(|(_, block)| block.top > plate.size.1)
        });
        // No piece is longer than the plate, so the gap above all others takes any that is left.
        let Some((index, block)) = choice else { return placed };
        spaces.occupy(&block, least);
        placed.push(Placed { item: waiting.remove(index), block });
    }
}
