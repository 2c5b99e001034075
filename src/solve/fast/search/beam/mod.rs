//! Seeds the annealer on one clear plate: a beam search over blocks, which judges each move by its greedy completion.

mod blocks;
mod packing;

use self::blocks::{Blocks, Tolerance};
use self::packing::{Move, Packer, Packing, Weights};
use super::{Context, Outcome, Search};
use crate::solve::fast::board::push_to_origin;
use crate::solve::fast::instance::{Instance, Kind};
use crate::solve::fast::random::{Random, scramble};
use crate::solve::fast::shapes::area;
use crate::solve::fast::solution::{Layout, Solution};

const WIDTH_GROWTH: f64 = 1.25;
const GREATEST_WIDTH: f64 = 100.0;
const BLOCKS_PER_WIDTH: f64 = 300.0;

/// A move from a packing of the present level, and what its greedy completion was worth.
struct Child {
    parent: usize,
    chosen: Move,
    value: f64,
    signature: u64,
}

pub(super) struct Beam<'a> {
    instance: &'a Instance,
    packer: Option<Packer<'a>>,
    /// Each run is wider than the last.
    width: f64,
    /// The area that a packing may lose and still beat the best plan.
    affordable: f64,
    level: Vec<Packing>,
    untried: Vec<(usize, Move)>,
    children: Vec<Child>,
    completion: Packing,
    moves: Vec<Move>,
}

/// The value for its area of the last piece that the plate would take, if it were `larger` and
/// pieces could be poured.
pub(super) fn marginal_density(instance: &Instance, larger: f64) -> f64 {
    let mut kinds: Vec<&Kind> = instance.kinds.iter().filter(|kind| kind.value > 0.0).collect();
    kinds.sort_by(|a, b| b.density().total_cmp(&a.density()));
    let mut room = larger * area(instance.bins[0].size);
    let last = kinds.iter().find(|kind| {
        room -= kind.area * f64::from(kind.count);
        room < 0.0
    });
    last.or(kinds.last()).map_or(1.0, |kind| kind.density())
}

impl<'a> Beam<'a> {
    pub fn new(instance: &'a Instance) -> Self {
        let (level, untried, children, moves) = Default::default();
        Self {
            instance,
            packer: None,
            width: 1.0,
            affordable: 0.0,
            level,
            untried,
            children,
            completion: Packing::default(),
            moves,
        }
    }

    /// Each run draws its own weights, since no one set suits every job.
    fn start_run(&mut self, best_value: f64, random: &mut Random) {
        let margin = marginal_density(self.instance, random.pick(&[1.02, 1.2, 1.8]));
        // No packing is worth more than the plate's area at the margin, and all that any piece has above that.
        let surplus =
            self.instance.kinds.iter().map(|kind| f64::from(kind.count) * (kind.value - margin * kind.area).max(0.0));
        self.affordable = area(self.instance.bins[0].size) + (surplus.sum::<f64>() - best_value) / margin;
        self.width = (self.width * WIDTH_GROWTH).min(GREATEST_WIDTH);
        let tolerance = Tolerance { share: random.pick(&[0.004, 0.02, 0.08]), area: self.affordable };
        let most = (BLOCKS_PER_WIDTH * self.width * random.pick(&[0.3, 1.0, 2.0])).min(3e4) as usize;
        let weights = Weights {
            density: random.pick(&[2.0, 4.0, 8.0]),
            crowding: random.pick(&[0.1, 0.2, 0.4]),
            smallest_first: random.chance(0.5),
            loss: random.pick(&[2.0, 4.0, 8.0]),
            contact: random.pick(&[1, 2, 3]),
        };
        self.packer = Some(Packer::new(
            self.instance,
            Blocks::new(self.instance, margin, tolerance, most, random),
            margin,
            weights,
        ));
        self.level = vec![Packing::empty(self.instance)];
        self.list_moves((self.width * self.width) as usize);
    }

    fn list_moves(&mut self, count: usize) {
        let Some(packer) = &mut self.packer else { return };
        for (parent, packing) in self.level.iter_mut().enumerate() {
            packer.best_moves(packing, count.max(1), self.affordable, &mut self.moves);
            for chosen in &self.moves {
                self.untried.push((parent, *chosen));
                if packer.has_other_cut(packing, chosen) {
                    self.untried.push((parent, chosen.with_other_cut()));
                }
            }
        }
        self.untried.reverse();
    }

    /// The best children become the next level. Of those whose completions hold the same blocks, one is enough.
    fn descend(&mut self) {
        let Some(packer) = &mut self.packer else { return };
        self.children.sort_by(|a, b| b.value.total_cmp(&a.value).then(a.signature.cmp(&b.signature)));
        self.children.dedup_by_key(|child| child.signature);
        let next = self.children.drain(..).take(self.width as usize).map(|child| {
            let mut packing = Packing::default();
            packing.copy_from(&self.level[child.parent]);
            packer.apply(&mut packing, &child.chosen);
            packing
        });
        self.level = next.collect();
        self.list_moves(self.width as usize + 1);
    }
}

impl Search for Beam<'_> {
    fn step(&mut self, context: &mut Context) -> Outcome {
        let (Some((parent, chosen)), Some(packer)) = (self.untried.pop(), &mut self.packer) else {
            if self.children.is_empty() {
                self.start_run(-context.best.cost, context.random)
            } else {
                self.descend()
            }
            return Outcome::Searching;
        };
        let packing = &mut self.completion;
        packing.copy_from(&self.level[parent]);
        let mut next = Some(chosen);
        while let Some(chosen) = next {
            packer.apply(packing, &chosen);
            packer.best_moves(packing, 1, f64::INFINITY, &mut self.moves);
            next = self.moves.first().copied();
        }
        let contents = packing.blocks.iter().flat_map(|block| &packer.blocks.all[block.kind as usize].contents);
        let signature = contents
            .fold(0_u64, |sum, &(kind, copies)| sum.wrapping_add(scramble(kind.into()).wrapping_mul(copies.into())));
        self.children.push(Child { parent, chosen, value: packing.value, signature });
        if packing.value <= -context.best.cost * (1.0 + 1e-11) {
            return Outcome::Searching;
        }
        let mut pieces = Vec::new();
        packing.blocks.iter().for_each(|block| packer.blocks.lay_out(block.kind, block.region.low, &mut pieces));
        if self.instance.saw.is_none() && pieces.len() <= 300 {
            push_to_origin(&mut pieces);
        }
        Outcome::Found(Solution::new(self.instance, [Layout::new(self.instance, 0, pieces)]))
    }
}
