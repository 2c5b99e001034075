//! A layout whose pieces have places. It serves free cuts, and any sheet with pins or defects.

use super::defects::{FEW_DEFECTS, clear_spaces};
use super::sawn_spaces::sawn_spaces;
use crate::solve::fast::instance::{Bin, Instance};
use crate::solve::fast::random::Random;
use crate::solve::fast::shapes::{Region, Size, carve};
use crate::solve::fast::solution::Placed;

/// Of the spaces between many defects, only the largest are used.
const MOST_SPACES: usize = 8000;

#[derive(Clone, Default)]
pub struct Loose {
    pub pieces: Vec<Placed>,
    /// With free cuts, the maximal empty rectangles.
    spaces: Vec<Region>,
    scratch: Vec<Region>,
}

impl Loose {
    pub fn new(pieces: &[Placed]) -> Self {
        Self { pieces: pieces.to_vec(), ..Self::default() }
    }

    pub fn copy_from(&mut self, other: &Self) {
        self.pieces.clone_from(&other.pieces);
        self.spaces.clone_from(&other.spaces);
    }

    pub fn space_sizes(&self) -> impl Iterator<Item = Size> {
        self.spaces.iter().map(Region::size)
    }

    pub fn find_spaces(&mut self, instance: &Instance, bin: &Bin, sheet: Size) {
        self.spaces.clear();
        if let Some(saw) = instance.saw {
            self.scratch.extend(self.pieces.iter().map(|piece| piece.region).chain(bin.pins.iter().copied()));
            sawn_spaces(saw, sheet, &mut self.scratch, bin, instance.least, &mut self.spaces);
            return self.scratch.clear();
        }
        let carved = if bin.defects.len() > FEW_DEFECTS {
            self.spaces = clear_spaces(bin, Region::whole(sheet), &bin.defects, instance.least, MOST_SPACES);
            bin.defects.len()
        } else {
            self.spaces.push(Region::whole(sheet));
            0
        };
        for taken in bin.obstacles().skip(carved).chain(self.pieces.iter().map(|piece| &piece.region)) {
            carve(&mut self.spaces, taken, instance.least, &mut self.scratch);
        }
    }

    /// The corner of a space where a piece of this size touches the most.
    pub fn snuggest(&mut self, space: usize, size: Size, bin: &Bin, sheet: Size, random: &mut Random) -> Region {
        let space = self.spaces[space];
        let around = space.widened();
        let all = self.pieces.iter().map(|piece| &piece.region).chain(bin.obstacles());
        self.scratch.extend(all.filter(|other| other.overlaps(&around)));
        let mut best = (-1.0, space);
        for corner in 0..4 {
            let region = space.corner(corner, size);
            let contact =
                self.scratch.iter().map(|other| region.contact(other)).sum::<i64>() + region.border_contact(sheet);
            // Pieces cannot slide past obstacles later, so there they start out nearer the origin.
            let pull = if corner == 0 && !bin.is_clear() { 1.1 } else { 1.0 };
            let score = contact as f64 * (pull + 0.1 * random.unit());
            if score > best.0 {
                best = (score, region);
            }
        }
        self.scratch.clear();
        best.1
    }

    /// The piece where it is wanted, or else in another corner of its space, if the sheet can be cut with it there.
    pub fn allowed_place(&mut self, instance: &Instance, bin: usize, space: usize, wanted: Placed) -> Option<Placed> {
        if !instance.is_restricted {
            return Some(wanted);
        }
        let space = self.spaces[space];
        let corners = [0, 3].map(|corner| space.corner(corner, wanted.region.size()));
        let regions = [wanted.region].into_iter().chain(corners.into_iter().filter(|&corner| corner != wanted.region));
        regions.map(|region| Placed { region, ..wanted }).find(|&piece| {
            self.pieces.push(piece);
            let can_cut = instance.can_cut(bin, &self.pieces);
            self.pieces.pop();
            can_cut
        })
    }

    pub fn insert(&mut self, piece: Placed, instance: &Instance, bin: &Bin, sheet: Size) {
        self.pieces.push(piece);
        match instance.saw {
            Some(_) => self.find_spaces(instance, bin, sheet),
            None => carve(&mut self.spaces, &piece.region, instance.least, &mut self.scratch),
        }
    }

    /// Takes off `count` pieces, most of them around one point. If the rest `may_slide`, they make way there.
    pub fn ruin(&mut self, count: usize, sheet: Size, may_slide: bool, removed: &mut Vec<u32>, random: &mut Random) {
        let in_space = !self.spaces.is_empty() && random.chance(0.5);
        let within = if in_space { random.pick(&self.spaces) } else { Region::whole(sheet) };
        let focus = [0, 1].map(|axis| within.low[axis] + random.below(within.side(axis) as usize) as i64);
        let stretch: Size = random.pick(&[[1, 1], [1, 8], [8, 1]]);
        let distance = |region: &Region| {
            let on = |axis: usize| (region.low[axis] - focus[axis]).max(focus[axis] - region.high[axis]).max(0);
            on(0) * stretch[0] + on(1) * stretch[1]
        };
        for _ in 0..count.min(self.pieces.len()) {
            let nearest =
                || (0..self.pieces.len()).min_by_key(|&index| distance(&self.pieces[index].region)).unwrap_or(0);
            let index = if random.chance(0.15) { random.below(self.pieces.len()) } else { nearest() };
            removed.push(self.pieces.remove(index).kind);
        }
        if may_slide && random.chance(0.8) {
            let first = random.below(2);
            for axis in [first, 1 - first] {
                slide_apart(&mut self.pieces, axis, focus[axis], sheet[axis]);
            }
        }
    }

    pub fn shorten(&mut self, axis: usize, limit: i64, may_slide: bool, removed: &mut Vec<u32>) {
        if may_slide {
            slide_apart(&mut self.pieces, axis, i64::MAX / 2, 0);
        }
        removed.extend(self.pieces.extract_if(.., |piece| piece.region.high[axis] > limit).map(|piece| piece.kind));
    }
}

/// Slides every piece along `axis` away from `focus`, until it meets another, 0 or `end`.
pub fn slide_apart(pieces: &mut [Placed], axis: usize, focus: i64, end: i64) {
    pieces.sort_unstable_by_key(|piece| piece.region.low[axis] + piece.region.high[axis]);
    let middle = pieces.partition_point(|piece| piece.region.low[axis] + piece.region.high[axis] < 2 * focus);
    let move_to = |region: &mut Region, low: i64| {
        (region.low[axis], region.high[axis]) = (low, low + region.side(axis));
    };
    for index in 0..middle {
        let own = pieces[index].region;
        let stops = pieces[..index]
            .iter()
            .map(|other| other.region.high[axis] * i64::from(own.overlaps_on(1 - axis, &other.region)));
        let stop = stops.max().unwrap_or(0);
        move_to(&mut pieces[index].region, stop);
    }
    for index in (middle..pieces.len()).rev() {
        let own = pieces[index].region;
        let stops = pieces[index + 1..]
            .iter()
            .map(|other| (end - other.region.low[axis]) * i64::from(own.overlaps_on(1 - axis, &other.region)));
        let stop = end - stops.max().unwrap_or(0);
        move_to(&mut pieces[index].region, stop - own.side(axis));
    }
}
