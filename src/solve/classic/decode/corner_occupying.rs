//! The rule that looks ahead: each piece in each corner, judged by how well the fill rule completes the layout.

use super::super::Halt;
use super::super::plate::{Item, Plate};
use super::super::space::{Region, Size, Spaces};
use super::{Placed, best_corner, least_size, lowest};

pub(super) fn decode(plate: &Plate, items: &[Item], halt: &Halt) -> Vec<Placed> {
    let least = least_size(items);
    let (mut spaces, mut regions) = (plate.spaces.clone(), plate.obstacles.clone());
    let (mut scratch, mut trial) = (spaces.clone(), Vec::new());
    // The first `fixed` places of `best` are final, and the rest is their best completion so far.
    let mut best = super::until_halted(super::in_spaces(plate, items, lowest), halt);
    let mut overhang: i128 = best.iter().map(|placed| plate.overhang(&placed.region)).sum();
    let area = |(length, width): Size| i128::from(length - plate.kerf) * i128::from(width - plate.kerf);
    let unavoidable = (items.iter().map(|item| area(item.size)).sum::<i128>() - area(plate.size)).max(0);
    for fixed in 0..best.len() {
        if halt.is_due() {
            break;
        }
        let mut waiting: Vec<Item> = best[fixed..].iter().map(|placed| placed.item).collect();
        waiting.sort_by_key(|item| item.kind);
        let so_far: i128 = best[..fixed].iter().map(|placed| plate.overhang(&placed.region)).sum();
        for (index, &item) in waiting.iter().enumerate().filter(|(index, item)| !waiting[..*index].contains(item)) {
            for region in corners(plate, &spaces, &regions, item.size) {
                if overhang == unavoidable || halt.is_due() {
                    return best;
                }
                scratch.reset_to(&spaces);
                scratch.occupy(&region, least);
                trial.clear();
                trial.push(Placed { item, region });
                let mut total = so_far;
                for &item in waiting[..index].iter().chain(&waiting[index + 1..]) {
                    let region = best_corner(plate, &scratch, item.size, lowest);
                    total += plate.overhang(&region);
                    if total >= overhang {
                        break;
                    }
                    scratch.occupy(&region, least);
                    trial.push(Placed { item, region });
                }
                if total < overhang {
                    overhang = total;
                    best[fixed..].copy_from_slice(&trial);
                }
            }
        }
        spaces.occupy(&best[fixed].region, least);
        regions.push(best[fixed].region);
    }
    best
}

/// The places on the plate where a piece of `size` leans on something along both axes.
pub(super) fn corners(plate: &Plate, spaces: &Spaces, regions: &[Region], size: Size) -> Vec<Region> {
    let mut found = Vec::new();
    for space in spaces.holding(size) {
        let space = Region { right: space.right.min(plate.size.0), top: space.top.min(plate.size.1), ..*space };
        if space.holds(size) {
            let (x, y) = (space.right - size.0, space.top - size.1);
            found
                .extend([(space.x, space.y), (x, space.y), (space.x, y), (x, y)].map(|(x, y)| Region::new(x, y, size)));
        }
    }
    found.sort_unstable_by_key(lowest);
    found.dedup();
    found.retain(|place| {
        let beside = |region: &Region| region.shares_y(place) && (region.right == place.x || region.x == place.right);
        let on = |region: &Region| region.shares_x(place) && (region.top == place.y || region.y == place.top);
        (place.x == 0 || place.right == plate.size.0 || regions.iter().any(beside))
            && (place.y == 0 || place.top == plate.size.1 || regions.iter().any(on))
    });
    found
}
