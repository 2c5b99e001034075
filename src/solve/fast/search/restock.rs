//! The goal `sheets`: hold stock that costs less than the best plan's, and anneal what is left out down to nothing.

use super::selection::{Frozen, mean_area};
use super::{Context, Outcome, Search};
use crate::solve::fast::anneal::{Aim, Annealer};
use crate::solve::fast::board::{Board, Style};
use crate::solve::fast::instance::{Bin, Instance};
use crate::solve::fast::knob;
use crate::solve::fast::random::Random;
use crate::solve::fast::shapes::area;
use crate::solve::fast::solution::{Layout, compare};

/// The exchanges that are drawn, to take the most promising.
const EXCHANGES: usize = 24;
/// The most sheets that one exchange gives up, and that it takes.
const EXCHANGE_SIZE: (usize, usize) = (4, 6);

/// Some boards for other sheets.
struct Exchange {
    dropped: Vec<usize>,
    added: Vec<usize>,
    promise: f64,
}

pub(super) struct Restock<'a> {
    annealer: Annealer<'a>,
    frozen: Frozen,
    style: Style,
    unit: f64,
    /// The cost of the plan that the stock held is to beat; `None` if no cheaper stock was found.
    rival_cost: Option<f64>,
    /// The least area that this stock has left out, and the steps since then.
    least_left_out: f64,
    idle: u64,
    /// After this many idle steps, other stock is tried.
    patience: f64,
}

impl<'a> Restock<'a> {
    pub fn new(instance: &'a Instance, style: Style) -> Self {
        Self {
            annealer: Annealer::new(instance, Aim::FitAll),
            frozen: Frozen::default(),
            style,
            unit: 1.0,
            rival_cost: None,
            least_left_out: f64::INFINITY,
            idle: 0,
            patience: knob!(PATIENCE, 500.0),
        }
    }

    fn restock(&mut self, context: &mut Context) {
        let instance = self.annealer.instance;
        self.frozen = Frozen::select(&mut self.annealer, context.best, self.style, false, context.random);
        self.unit = mean_area(context.best);
        (self.least_left_out, self.idle) = (f64::INFINITY, 0);
        let spare = self.frozen.spare_bins(&self.annealer);
        let draws = (0..50 * EXCHANGES).filter_map(|_| self.draw_exchange(&spare, context.random)).take(EXCHANGES);
        let exchange = draws.max_by(|a, b| a.promise.total_cmp(&b.promise));
        self.rival_cost = exchange.is_some().then_some(context.best.cost);
        if let Some(Exchange { mut dropped, added, .. }) = exchange {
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
            let worth =
                |index: usize| boards[index].used / bins[boards[index].bin].cost * (1.0 + noise * random.unit());
            let chosen = open
                .map({
                    let mut worth = worth;
                    move |index| (worth(index), index)
                })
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
        // Each sheet has edges at which some waste is lost.
        let promise = slack - knob!(EDGE, 0.1) * self.unit * held.count() as f64;
        all_fit.then(|| Exchange { dropped, added, promise: promise + knob!(XNOISE, 0.5) * self.unit * random.unit() })
    }
}

impl Search for Restock<'_> {
    fn begin(&mut self, context: &mut Context) {
        if !self.frozen.0.is_empty() {
            self.rival_cost = None;
        }
        self.follow(context);
    }

    fn follow(&mut self, context: &mut Context) {
        let emptiest = context.best.layouts.iter().map(|layout| layout.area).fold(f64::INFINITY, f64::min);
        let closer = self.annealer.instance.bins.len() == 1 && emptiest < 0.5 * self.least_left_out;
        if self.rival_cost != Some(context.best.cost) || closer {
            self.restock(context);
        }
    }

    fn step(&mut self, context: &mut Context) -> Outcome {
        if self.rival_cost.is_none() || self.annealer.boards.is_empty() {
            return Outcome::Exhausted;
        }
        context.metropolis.cool((knob!(HOT, 0.03), knob!(COLD, 0.003)), self.unit, context.progress);
        self.annealer.step(context.metropolis, context.random);
        if self.annealer.pool.is_empty() {
            self.rival_cost = None;
            return Outcome::Found(self.frozen.solution(&self.annealer));
        }
        let left_out = self.annealer.weight_left_out();
        self.idle = if left_out < self.least_left_out { 0 } else { self.idle + 1 };
        self.least_left_out = self.least_left_out.min(left_out);
        if self.annealer.instance.bins.len() > 1 && self.idle as f64 > self.patience {
            self.patience *= knob!(GROW, 1.1);
            self.restock(context);
        }
        Outcome::Searching
    }

    fn current(&self) -> Option<Vec<Layout>> {
        self.frozen.current(&self.annealer)
    }
}
