//! The state: which copies are on the plate. And the three moves that change it.

use rand::RngExt;

use super::Random;
use super::plate::Item;
use super::problem::Problem;
use crate::model::classic_settings::{Start, Turns};

impl Item {
    fn draw(problem: &Problem, kind: usize, random: &mut Random) -> Self {
        let of = &problem.kinds[kind];
        of.item(kind, of.turn.unwrap_or_else(|| random.random()))
    }
}

/// An addition, a removal, or both at once: a swap.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Move {
    /// A kind.
    pub add: Option<usize>,
    /// An index into the selection.
    pub remove: Option<usize>,
}

/// The chosen copies by falling area. Copies of a kind are alike, so this says all that one bit a copy would.
#[derive(Clone, Debug, Default)]
pub(super) struct Selection(pub Vec<Item>);

impl Selection {
    /// Draws copies until they cover half the plate, passing over any that would take them beyond 60 %.
    pub fn start(problem: &Problem, rule: Start, random: &mut Random) -> Self {
        let (mut selection, mut covered, room) = (Self::default(), 0.0, problem.room());
        while covered < 0.5 * room {
            let weights = selection.spare(problem).zip(&problem.kinds).map(|(spare, kind)| match rule {
                _ if covered + kind.area > 0.6 * room => 0.0,
                Start::Area => spare as f64 * kind.area,
                Start::Uniform => spare as f64,
            });
            let Some(kind) = draw_weighted(weights, random) else { break };
            covered += problem.kinds[kind].area;
            selection.apply(Move { add: Some(kind), remove: None }, problem, random);
        }
        selection
    }

    /// For each kind, how many copies are off the plate.
    fn spare(&self, problem: &Problem) -> impl Iterator<Item = u64> + Clone {
        let mut rest = self.0.as_slice();
        problem.kinds.iter().enumerate().map(move |(index, kind)| {
            let chosen = rest.iter().take_while(|item| item.kind == index).count();
            rest = &rest[chosen..];
            kind.copies - chosen as u64
        })
    }

    /// Each kind of move that is possible has the same chance. So has each copy, unless the moves are weighted: then
    /// `overhanging` has the items that hang over.
    pub fn draw_move(&self, problem: &Problem, overhanging: Option<&[Item]>, random: &mut Random) -> Move {
        /// How much more often a promising copy is drawn.
        const FAVOUR: f64 = 4.0;
        let (adds, removes) = match self.0.len() as u64 {
            0 => (true, false),
            chosen if chosen == problem.copies() => (false, true),
            _ => [(true, false), (false, true), (true, true)][random.random_range(0..3)],
        };
        let Some(overhanging) = overhanging else {
            let add = adds.then(|| draw_weighted(self.spare(problem).map(|spare| spare as f64), random)).flatten();
            return Move { add, remove: removes.then(|| random.random_range(0..self.0.len())) };
        };
        let weight = |is_promising| if is_promising { FAVOUR } else { 1.0 };
        let weights = self.0.iter().map(|item| weight(overhanging.contains(item)));
        let remove = removes.then(|| draw_weighted(weights, random)).flatten();
        let staying = self.0.iter().enumerate().filter(|(index, _)| Some(*index) != remove);
        let free = problem.room() - staying.map(|(_, item)| problem.kinds[item.kind].area).sum::<f64>();
        let weights =
            self.spare(problem).zip(&problem.kinds).map(|(spare, kind)| spare as f64 * weight(kind.area <= free));
        Move { add: adds.then(|| draw_weighted(weights, random)).flatten(), remove }
    }

    /// What each move that leads to another selection may add, and what it may remove.
    pub fn choices(&self, problem: &Problem) -> [Vec<Option<usize>>; 2] {
        let adds = self.spare(problem).enumerate().filter(|(_, spare)| *spare > 0).map(|(kind, _)| Some(kind));
        let removes = (0..self.0.len()).filter(|&index| index == 0 || self.0[index - 1] != self.0[index]).map(Some);
        [adds.chain([None]).collect(), removes.chain([None]).collect()]
    }

    pub fn apply(&mut self, change: Move, problem: &Problem, random: &mut Random) {
        if let Some(index) = change.remove {
            self.0.remove(index);
        }
        if let Some(kind) = change.add {
            self.0.insert(self.0.partition_point(|item| item.kind <= kind), Item::draw(problem, kind, random));
        }
    }

    /// Draws those turns anew that the rule does not keep.
    pub fn draw_turns(&mut self, rule: Turns, problem: &Problem, random: &mut Random) {
        match rule {
            Turns::Fresh => self.0.iter_mut().for_each(|item| *item = Item::draw(problem, item.kind, random)),
            Turns::Kept => {}
            Turns::ByRow => {
                for copies in self.0.chunk_by_mut(|first, second| first.kind == second.kind) {
                    copies.fill(Item::draw(problem, copies[0].kind, random));
                }
            }
        }
    }
}

/// An index with a chance in proportion to its weight; `None` if all weights are zero.
pub(super) fn draw_weighted(weights: impl Iterator<Item = f64> + Clone, random: &mut Random) -> Option<usize> {
    let mut left = random.random::<f64>() * weights.clone().sum::<f64>();
    let mut drawn = None;
    for (index, weight) in weights.enumerate().filter(|(_, weight)| *weight > 0.0) {
        drawn = Some(index);
        left -= weight;
        if left < 0.0 {
            break;
        }
    }
    drawn
}
