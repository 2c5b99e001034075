//! A plate that is partly filled with blocks, and the ranking of the blocks that could come next.

use super::blocks::Blocks;
use crate::solve::fast::bounds::subset_sums::longest_within;
use crate::solve::fast::instance::Instance;
use crate::solve::fast::shapes::{Region, Size, area, carve, fits};
use crate::solve::fast::solution::Placed;

/// Each side of the plate is divided into this many classes of size.
const CLASSES: usize = 10;

#[derive(Default)]
pub(super) struct Packing {
    /// Maximal rectangles, or for a saw, separate boards.
    spaces: Vec<Region>,
    left: Vec<u32>,
    /// Its kinds index the blocks.
    pub blocks: Vec<Placed>,
    pub value: f64,
    /// The area that is lost for good, inside the blocks and between them.
    lost: f64,
}

impl Packing {
    pub fn empty(instance: &Instance) -> Self {
        Self { spaces: vec![Region::whole(instance.bins[0].size)], left: instance.counts(), ..Self::default() }
    }

    pub fn copy_from(&mut self, other: &Self) {
        self.spaces.clone_from(&other.spaces);
        self.left.clone_from(&other.left);
        self.blocks.clone_from(&other.blocks);
        (self.value, self.lost) = (other.value, other.lost);
    }
}

#[derive(Clone, Copy)]
pub(super) struct Move {
    score: f64,
    block: u32,
    region: Region,
    /// For a saw: whether the first cut beside the block goes the less obvious way.
    other_cut: bool,
}

impl Move {
    pub fn with_other_cut(self) -> Self {
        Self { other_cut: true, ..self }
    }
}

#[derive(Clone, Copy)]
struct Entry {
    size: Size,
    merit: f32,
    block: u32,
}

/// How a run of the beam weighs the blocks.
#[derive(Clone, Copy, Debug)]
pub(super) struct Weights {
    /// The power of a block's value for its area.
    pub density: f64,
    /// The power of its number of pieces. Small pieces are better kept for the gaps.
    pub crowding: f64,
    /// How many times over stranded area counts.
    pub loss: f64,
    /// The power of the share of its edge that touches something.
    pub contact: i32,
    /// For a saw: whether the smallest board is filled first, or the largest.
    pub smallest_first: bool,
}

pub(super) struct Packer<'a> {
    pub blocks: Blocks<'a>,
    instance: &'a Instance,
    weights: Weights,
    /// For each class of space, the blocks that may fit, by falling merit.
    ranked: Vec<Vec<Entry>>,
    longest_within: [Vec<i64>; 2],
    scratch: Vec<Region>,
}

impl<'a> Packer<'a> {
    pub fn new(instance: &'a Instance, blocks: Blocks<'a>, margin: f64, weights: Weights) -> Self {
        let sheet = instance.bins[0].size;
        let entries = blocks.all.iter().zip(0..).map(|(block, index)| {
            let worth = (block.value / margin / area(block.size)).powf(weights.density);
            let merit = area(block.size) / area(sheet) * worth * f64::from(block.pieces).powf(-weights.crowding);
            Entry { size: block.size, merit: merit as f32, block: index }
        });
        let mut entries: Vec<Entry> = entries.collect();
        entries.sort_by(|a, b| b.merit.total_cmp(&a.merit));
        let mut ranked = vec![Vec::new(); CLASSES * CLASSES];
        for entry in entries {
            let [x, y] = class(entry.size, sheet);
            (x..CLASSES).for_each(|x| (y..CLASSES).for_each(|y| ranked[x * CLASSES + y].push(entry)));
        }
        let longest_within = [0, 1].map(|axis| longest_within(&instance.kinds, axis, sheet[axis]));
        Self { blocks, instance, weights, ranked, longest_within, scratch: Vec::new() }
    }

    /// Lists the best `count` moves in the next space that takes any block, and leaves that space last.
    /// Moves after which more than `affordable` area is lost are left out.
    pub fn best_moves(&mut self, packing: &mut Packing, count: usize, affordable: f64, moves: &mut Vec<Move>) {
        moves.clear();
        while let Some((index, corner)) = self.next_space(packing).filter(|_| packing.lost <= affordable) {
            let space = packing.spaces.swap_remove(index);
            self.rank(packing, (&space, corner), count, affordable - packing.lost, moves);
            if !moves.is_empty() {
                return packing.spaces.push(space);
            }
            packing.lost += if self.instance.saw.is_some() { area(space.size()) } else { 0.0 };
        }
    }

    /// The space nearest to a corner of the plate, and its corner there. For a saw, the smallest board.
    fn next_space(&self, packing: &Packing) -> Option<(usize, usize)> {
        let sheet = self.instance.bins[0].size;
        let keyed = packing.spaces.iter().enumerate().map(|(index, space)| {
            let far = [sheet[0] - space.high[0], sheet[1] - space.high[1]];
            let corner = usize::from(far[0] < space.low[0]) + 2 * usize::from(far[1] < space.low[1]);
            let distance = far[0].min(space.low[0]) + far[1].min(space.low[1]);
            match self.instance.saw {
                Some(_) => (area(space.size()) * if self.weights.smallest_first { 1.0 } else { -1.0 }, index, 0),
                None => (distance as f64 - area(space.size()) / area(sheet), index, corner),
            }
        });
        keyed.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, index, corner)| (index, corner))
    }

    fn rank(
        &mut self,
        packing: &Packing,
        (space, corner): (&Region, usize),
        count: usize,
        affordable: f64,
        moves: &mut Vec<Move>,
    ) {
        let (sheet, room, free) = (self.instance.bins[0].size, space.size(), self.instance.saw.is_none());
        let around = space.widened();
        self.scratch
            .extend(packing.blocks.iter().map(|block| block.region).filter(|other| free && other.overlaps(&around)));
        let [x, y] = class(room, sheet);
        let mut threshold = 0.0;
        for entry in &self.ranked[x * CLASSES + y] {
            if f64::from(entry.merit) <= threshold {
                break;
            }
            if !fits(entry.size, room) {
                continue;
            }
            let lost = |axis: usize| {
                let rest = room[axis] - entry.size[axis];
                let too_thin = if rest < self.instance.least[axis] { rest } else { 0 };
                let lost = self.longest_within[axis].get(rest as usize).map_or(too_thin, |usable| rest - usable);
                lost as f64 * entry.size[1 - axis] as f64
            };
            let (whole, stranded) = (area(entry.size), lost(0) + lost(1));
            let mut score = f64::from(entry.merit) * whole / (whole + self.weights.loss * stranded);
            let block = &self.blocks.all[entry.block as usize];
            if score <= threshold
                || whole - block.solid + stranded > affordable
                || block.contents.iter().any(|&(kind, copies)| packing.left[kind as usize] < copies)
            {
                continue;
            }
            let region = space.corner(corner, entry.size);
            let contact = match free {
                true => {
                    self.scratch.iter().map(|other| region.contact(other)).sum::<i64>() + region.border_contact(sheet)
                }
                false => Region::whole(entry.size).border_contact(room),
            };
            let touching = contact as f64 / (2 * (entry.size[0] + entry.size[1])) as f64;
            score *= (0..self.weights.contact).fold(1.0, |power, _| power * touching);
            if score > threshold {
                let position = moves.partition_point(|other| other.score >= score);
                moves.insert(position, Move { score, block: entry.block, region, other_cut: false });
                moves.truncate(count);
                threshold = moves.get(count - 1).map_or(0.0, |last| last.score);
            }
        }
        self.scratch.clear();
    }

    /// Whether the two ways to cut beside this move's block both leave something to fill.
    pub fn has_other_cut(&self, packing: &Packing, chosen: &Move) -> bool {
        let rest = packing.spaces.last().map(|space| Region { low: chosen.region.high, high: space.high });
        self.instance.saw.is_some() && rest.is_some_and(|rest| fits(self.instance.least, rest.size()))
    }

    /// Makes a move that `best_moves` listed for this packing.
    pub fn apply(&mut self, packing: &mut Packing, chosen: &Move) {
        let (block, region, least) = (&self.blocks.all[chosen.block as usize], chosen.region, self.instance.least);
        block.contents.iter().for_each(|&(kind, copies)| packing.left[kind as usize] -= copies);
        packing.value += block.value;
        packing.lost += area(block.size) - block.solid;
        packing.blocks.push(Placed { kind: chosen.block, region });
        if self.instance.saw.is_none() {
            return carve(&mut packing.spaces, &region, least, &mut self.scratch);
        }
        let Some(space) = packing.spaces.pop() else { return };
        let beyond = |axis: usize| space.starting_at(axis, region.high[axis]);
        let usable = |axis: usize| if fits(least, beyond(axis).size()) { area(beyond(axis).size()) } else { 0.0 };
        let axis = usize::from((usable(1) > usable(0)) != chosen.other_cut);
        let boards = [beyond(axis), beyond(1 - axis).ending_at(axis, region.high[axis])];
        for board in boards {
            match fits(least, board.size()) {
                true => packing.spaces.push(board),
                false => packing.lost += area(board.size()),
            }
        }
    }
}

fn class(size: Size, sheet: Size) -> [usize; 2] {
    // Finer classes for the small spaces, which are the most frequent.
    [0, 1].map(|axis| (((size[axis] as f32 / sheet[axis] as f32).sqrt() * CLASSES as f32) as usize).min(CLASSES - 1))
}
