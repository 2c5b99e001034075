//! The goal `sheets`: hold stock that costs less than the best plan's, and anneal what is left out down to nothing.

use std::collections::HashMap;

use super::selection::{Frozen, mean_area};
use super::{Context, Outcome, Search};
use crate::solve::fast::anneal::{Aim, Annealer};
use crate::solve::fast::board::{Board, Style};
use crate::solve::fast::instance::{Bin, Instance};
use crate::solve::fast::random::{Random, scramble};
use crate::solve::fast::shapes::area;
use crate::solve::fast::solution::{Layout, compare};

const SCHEDULE: (f64, f64) = (0.03, 0.003);
/// The idle steps that the first choice of stock gets, and how much longer each later one gets.
const FIRST_PATIENCE: f64 = 500.0;
const PATIENCE_GROWTH: f64 = 1.1;
/// In mean pieces: the waste at each sheet's edges, and the jitter in an exchange's merit.
const EDGE_WASTE: f64 = 0.1;
const EXCHANGE_NOISE: f64 = 0.5;
/// In mean pieces: what each earlier try takes off the merit.
const RETRY_PENALTY: f64 = 0.5;
/// The exchanges that are drawn, to take the most promising.
const EXCHANGES: usize = 24;
/// The most sheets that one exchange gives up, and that it takes.
const EXCHANGE_SIZE: (usize, usize) = (4, 6);

/// Some boards for other sheets.
struct Exchange {
    dropped: Vec<usize>,
    added: Vec<usize>,
    /// Equal for exchanges that end with the same stock.
    signature: u64,
    merit: f64,
}

pub(super) struct Restock<'a> {
    annealer: Annealer<'a>,
    frozen: Frozen,
    style: Style,
    unit: f64,
    /// The cost of the plan that the stock held is to beat; `None` if no cheaper stock was found.
    cost_to_beat: Option<f64>,
    /// The least area that this stock has left out, and the steps since then.
    least_left_out: f64,
    idle: u64,
    /// After this many idle steps, other stock is tried.
    patience: f64,
    /// How often each choice of stock was tried. The roomiest may be one that the shapes can never fit.
    tries: HashMap<u64, f64>,
}

impl<'a> Restock<'a> {
    pub fn new(instance: &'a Instance, style: Style) -> Self {
        Self {
            annealer: Annealer::new(instance, Aim::FitAll),
            frozen: Frozen::default(),
            style,
            unit: 1.0,
            cost_to_beat: None,
            least_left_out: f64::INFINITY,
            idle: 0,
            patience: FIRST_PATIENCE,
            tries: HashMap::new(),
        }
    }

    fn restock(&mut self, context: &mut Context) {
        let instance = self.annealer.instance;
        self.frozen = Frozen::select(&mut self.annealer, context.best, self.style, false, context.random);
        self.unit = mean_area(context.best);
        (self.least_left_out, self.idle) = (f64::INFINITY, 0);
        let spare = self.frozen.spare_bins(&self.annealer);
        let draws = (0..50 * EXCHANGES).filter_map(|_| self.draw_exchange(&spare, context.random)).take(EXCHANGES);
        let exchange = draws.max_by(|a, b| a.merit.total_cmp(&b.merit));
        self.cost_to_beat = exchange.is_some().then_some(context.best.cost);
        if let Some(Exchange { mut dropped, added, signature, .. }) = exchange {
            *self.tries.entry(signature).or_default() += 1.0;
            dropped.sort_unstable();
            dropped.into_iter().rev().for_each(|board| self.annealer.drop_board(board));
            self.annealer.boards.extend(added.into_iter().map(|bin| Board::empty(instance, bin, self.style)));
        }
    }

    /// Gives up some poorly used sheets, and spends less than they cost on others. `None` if the area cannot suffice.
    fn draw_exchange(&self, spare: &[u32], random: &mut Random) -> Option<Exchange> {
        let (bins, boards) = (&self.annealer.instance.bins, &self.annealer.boards);
        let room = |bin: &Bin| area(bin.size) - bin.pinned_area();
        let mut dropped = Vec::new();
        for _ in 0..=if bins.len() == 1 { 0 } else { random.below(EXCHANGE_SIZE.0) } {
            let open =
                (0..boards.len()).filter(|index| bins[boards[*index].bin].cost > 0.0 && !dropped.contains(index));
            let noise = if bins.len() == 1 { 0.0 } else { random.pick(&[0.2, 1.0, 5.0]) };
            let worth = |index: usize| boards[index].used / bins[boards[index].bin].cost;
            let chosen = open
                .map(|index| (worth(index) * (1.0 + noise * random.unit()), index))
                .min_by(|a, b| a.0.total_cmp(&b.0));
            dropped.extend(chosen.map(|(_, index)| index));
        }
        let freed: f64 = dropped.iter().map(|&index| bins[boards[index].bin].cost).sum();
        let (mut added, mut spent) = (Vec::new(), 0.0);
        let first = random.below(bins.len());
        while added.len() < EXCHANGE_SIZE.1 {
            let returned = |bin| dropped.iter().filter(|&&index| boards[index].bin == bin).count();
            let at_hand =
                |bin: usize| spare[bin] as usize + returned(bin) > added.iter().filter(|&&other| other == bin).count();
            let near = (0..bins.len().min(64)).map(|offset| (first + offset) % bins.len());
            let affordable: Vec<usize> =
                near.filter(|&bin| at_hand(bin) && compare(spent + bins[bin].cost, freed).is_lt()).collect();
            if affordable.is_empty() {
                break;
            }
            added.push(random.pick(&affordable));
            spent += bins[added[added.len() - 1]].cost;
        }
        let held = (0..boards.len())
            .filter(|index| !dropped.contains(index))
            .map(|index| boards[index].bin)
            .chain(added.iter().copied());
        let slack =
            held.clone().map(|bin| room(&bins[bin])).sum::<f64>() - boards.iter().map(|board| board.used).sum::<f64>();
        if dropped.is_empty() || slack < 0.0 {
            return None;
        }
        let kinds = &self.annealer.instance.kinds;
        let mut displaced = dropped.iter().flat_map(|&index| boards[index].pieces());
        let all_fit = displaced.all(|piece| held.clone().any(|bin| kinds[piece.kind as usize].fits(bins[bin].size)));
        let signature = held.clone().fold(0_u64, |sum, bin| sum.wrapping_add(scramble(bin as u64)));
        let doubt = EDGE_WASTE * held.count() as f64 + RETRY_PENALTY * self.tries.get(&signature).unwrap_or(&0.0);
        let merit = slack + self.unit * (EXCHANGE_NOISE * random.unit() - doubt);
        all_fit.then_some(Exchange { dropped, added, signature, merit })
    }
}

impl Search for Restock<'_> {
    fn begin(&mut self, context: &mut Context) {
        if !self.frozen.0.is_empty() {
            self.cost_to_beat = None;
        }
        self.follow(context);
    }

    fn follow(&mut self, context: &mut Context) {
        let emptiest = context.best.layouts.iter().map(|layout| layout.area).fold(f64::INFINITY, f64::min);
        let closer = self.annealer.instance.bins.len() == 1 && emptiest < 0.5 * self.least_left_out;
        if self.cost_to_beat != Some(context.best.cost) || closer {
            self.restock(context);
        }
    }

    fn step(&mut self, context: &mut Context) -> Outcome {
        if self.cost_to_beat.is_none() || self.annealer.boards.is_empty() {
            return Outcome::Exhausted;
        }
        context.metropolis.cool(SCHEDULE, self.unit, context.progress);
        self.annealer.step(context.metropolis, context.random);
        if self.annealer.pool.is_empty() {
            self.cost_to_beat = None;
            return Outcome::Found(self.frozen.solution(&self.annealer));
        }
        let left_out = self.annealer.weight_left_out();
        self.idle = if left_out < self.least_left_out { 0 } else { self.idle + 1 };
        self.least_left_out = self.least_left_out.min(left_out);
        if self.annealer.instance.bins.len() > 1 && self.idle as f64 > self.patience {
            self.patience *= PATIENCE_GROWTH;
            self.restock(context);
        }
        Outcome::Searching
    }

    fn current(&self) -> Option<Vec<Layout>> {
        self.frozen.current(&self.annealer)
    }
}
