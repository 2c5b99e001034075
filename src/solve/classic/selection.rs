//! The state: which copies are on the plate. And the three moves that change it.

use rand::RngExt;

use super::Random;
use super::plate::Item;
use super::problem::Problem;
use crate::model::classic_settings::Start;

impl Item {
    fn draw(problem: &Problem, kind: usize, random: &mut Random) -> Self {
        let (length, width) = problem.kinds[kind].size;
        let turned = problem.kinds[kind].turn.unwrap_or_else(|| random.random());
        Self { kind, turned, size: if turned { (width, length) } else { (length, width) } }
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

    /// Each kind of move that is possible has the same chance, and so has each copy.
    pub fn draw_move(&self, problem: &Problem, random: &mut Random) -> Move {
        let (adds, removes) = match self.0.len() as u64 {
            0 => (true, false),
            chosen if chosen == problem.copies() => (false, true),
            _ => [(true, false), (false, true), (true, true)][random.random_range(0..3)],
        };
        let add = adds.then(|| draw_weighted(self.spare(problem).map(|spare| spare as f64), random)).flatten();
        Move { add, remove: removes.then(|| random.random_range(0..self.0.len())) }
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

    pub fn draw_turns(&mut self, problem: &Problem, random: &mut Random) {
        self.0.iter_mut().for_each(|item| *item = Item::draw(problem, item.kind, random));
    }
}

/// An index with a chance in proportion to its weight; `None` if all weights are zero.
fn draw_weighted(weights: impl Iterator<Item = f64> + Clone, random: &mut Random) -> Option<usize> {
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
