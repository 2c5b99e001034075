//! Blocks: grids of one piece and tight joins of other blocks, to be placed as one. A saw can cut every block.

use std::collections::HashSet;

use crate::solve::fast::instance::Instance;
use crate::solve::fast::random::{Random, scramble};
use crate::solve::fast::shapes::{Region, Size, area, fits, on_axis};
use crate::solve::fast::solution::Placed;

/// How many others each block is tried with, in one round and on one axis.
const PARTNERS: usize = 48;
const ROUNDS: usize = 4;

#[derive(Clone, Copy)]
enum Build {
    Grid { kind: u32, piece: Size },
    Join { parts: [u32; 2], axis: usize },
}

pub(super) struct Block {
    pub size: Size,
    pub value: f64,
    /// The kinds in it, sorted, with their copies.
    pub contents: Box<[(u32, u32)]>,
    pub pieces: u32,
    /// Its pieces' area, each counting less if it is worth less than the plate's marginal density.
    pub solid: f64,
    signature: u64,
    build: Build,
}

/// What a block may lose: a share of its area, and an area that is all the plate can afford.
#[derive(Clone, Copy)]
pub(super) struct Tolerance {
    pub share: f64,
    pub area: f64,
}

impl Tolerance {
    fn allows(self, solid: f64, size: Size) -> bool {
        area(size) - solid <= self.area.min(self.share * area(size))
    }
}

pub(super) struct Blocks<'a> {
    instance: &'a Instance,
    sheet: Size,
    pub all: Vec<Block>,
    seen: HashSet<(Size, u64)>,
}

impl<'a> Blocks<'a> {
    /// Every single piece, and up to `most` larger blocks.
    pub fn new(instance: &'a Instance, margin: f64, tolerance: Tolerance, most: usize, random: &mut Random) -> Self {
        let mut blocks = Self { instance, sheet: instance.bins[0].size, all: Vec::new(), seen: HashSet::new() };
        blocks.add_grids(margin, tolerance, most / 2);
        let (mut fresh_from, limit) = (0, blocks.all.len() + most);
        for round in 0..ROUNDS {
            let count = blocks.all.len();
            blocks.add_joins(fresh_from, tolerance, count + (limit - count) / (ROUNDS - round), random);
            fresh_from = count;
        }
        blocks
    }

    fn add_grids(&mut self, margin: f64, tolerance: Tolerance, most: usize) {
        let sheet = self.sheet;
        let per_kind = (most / self.instance.kinds.len()).max(8);
        for (kind, index) in self.instance.kinds.iter().zip(0..) {
            let worth = (kind.density() / margin).min(1.0);
            let copies = if tolerance.allows(worth * kind.area, kind.size) { i64::from(kind.count) } else { 1 };
            for piece in kind.orientations().filter(|&piece| fits(piece, sheet)) {
                let [columns, rows] = [0, 1].map(|axis| (sheet[axis] / piece[axis]).min(copies));
                let stride = ((columns * rows).min(4 * copies) as usize / per_kind).isqrt().max(1);
                let counts = |most: i64| [1].into_iter().chain((2..=most).rev().step_by(stride));
                for grid in counts(columns).flat_map(|x| counts(rows.min(copies / x)).map(move |y| [x, y])) {
                    let pieces = (grid[0] * grid[1]) as u32;
                    self.add(Block {
                        size: [piece[0] * grid[0], piece[1] * grid[1]],
                        value: kind.value * f64::from(pieces),
                        contents: [(index, pieces)].into(),
                        pieces,
                        solid: worth * kind.area * f64::from(pieces),
                        signature: scramble(index.into()).wrapping_mul(pieces.into()),
                        build: Build::Grid { kind: index, piece },
                    });
                }
            }
        }
    }

    fn add(&mut self, block: Block) {
        if self.seen.insert((block.size, block.signature)) {
            self.all.push(block);
        }
    }

    /// Joins blocks of nearly the same width, the tightest joins first, until there are `limit` blocks.
    fn add_joins(&mut self, fresh_from: usize, tolerance: Tolerance, limit: usize, random: &mut Random) {
        let mut joins: Vec<(f32, [u32; 2], usize)> = Vec::new();
        let tight = |index: &usize| tolerance.allows(self.all[*index].solid, self.all[*index].size);
        for axis in 0..2 {
            let mut order: Vec<usize> = (0..self.all.len()).filter(tight).collect();
            order.sort_by_cached_key(|&index| (self.all[index].size[1 - axis], random.below(1 << 20)));
            for (position, &first) in order.iter().enumerate() {
                for &second in
                    order[position + 1..].iter().take(PARTNERS).filter(|&&second| first.max(second) >= fresh_from)
                {
                    let (a, b) = (&self.all[first], &self.all[second]);
                    let size = on_axis(axis, a.size[axis] + b.size[axis], b.size[1 - axis]);
                    let loss = 1.0 - (a.solid + b.solid) / area(size);
                    if tolerance.allows(a.solid + b.solid, size) && size[axis] <= self.sheet[axis] {
                        joins.push((
                            (loss + 0.2 * tolerance.share * random.unit()) as f32,
                            [second as u32, first as u32],
                            axis,
                        ));
                    }
                }
            }
        }
        let kept = joins.len().min(3 * limit);
        if kept < joins.len() {
            joins.select_nth_unstable_by(kept, |a, b| a.0.total_cmp(&b.0));
        }
        joins[..kept].sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
        for &(_, parts, axis) in &joins[..kept] {
            if self.all.len() >= limit {
                break;
            }
            if let Some(block) = self.join(parts, axis) {
                self.add(block);
            }
        }
    }

    fn join(&self, parts: [u32; 2], axis: usize) -> Option<Block> {
        let [a, b] = parts.map(|part| &self.all[part as usize]);
        let mut contents = [&a.contents[..], &b.contents[..]].concat();
        contents.sort_unstable();
        contents.dedup_by(|later, earlier| {
            earlier.1 += if later.0 == earlier.0 { later.1 } else { 0 };
            later.0 == earlier.0
        });
        contents.iter().all(|&(kind, copies)| copies <= self.instance.kinds[kind as usize].count).then(|| Block {
            size: on_axis(axis, a.size[axis] + b.size[axis], a.size[1 - axis]),
            value: a.value + b.value,
            contents: contents.into(),
            pieces: a.pieces + b.pieces,
            solid: a.solid + b.solid,
            signature: a.signature.wrapping_add(b.signature),
            build: Build::Join { parts, axis },
        })
    }

    pub fn lay_out(&self, block: u32, mut low: Size, pieces: &mut Vec<Placed>) {
        let block = &self.all[block as usize];
        match block.build {
            Build::Grid { kind, piece } => {
                let steps = |axis: usize| (low[axis]..low[axis] + block.size[axis]).step_by(piece[axis] as usize);
                pieces.extend(
                    steps(0).flat_map(|x| steps(1).map(move |y| Placed { kind, region: Region::at([x, y], piece) })),
                );
            }
            Build::Join { parts, axis } => {
                self.lay_out(parts[0], low, pieces);
                low[axis] += self.all[parts[0] as usize].size[axis];
                self.lay_out(parts[1], low, pieces);
            }
        }
    }
}
