//! Anneals the order of the pieces, and decodes it on a skyline. For one clear plate or roll with free cuts.

mod decoder;

use self::decoder::{Decoder, Entry};
use super::beam::marginal_density;
use super::selection::mean_area;
use super::{Context, Outcome, Search};
use crate::model::Goal;
use crate::solve::fast::board::push_to_origin;
use crate::solve::fast::instance::{Instance, Kind};
use crate::solve::fast::random::Random;
use crate::solve::fast::shapes::{Region, Size, area, turned};
use crate::solve::fast::solution::{Layout, Placed, Solution};

const SCHEDULE: (f64, f64) = (0.03, 0.004);
/// A cycle starts from the best of this many fresh orders.
const STARTS: usize = 4;
const NARROWEST_CHANCE: f64 = 0.6;
const BOUND_CHANCE: f64 = 0.3;
/// Half of the moves stay near in the order: on average, within this share of it.
const NEAR_SHARE: f64 = 0.1;
/// A piece of little value is still offered if it is below this share of the mean piece, to fill gaps.
const FILLER_SHARE: f64 = 0.1;
/// How much more a piece's value for its area counts in a fresh order than its size.
const DENSITY_POWER: f64 = 4.0;

/// An order and everything else that decides its layout.
#[derive(Clone, Default)]
struct State {
    order: Vec<Entry>,
    narrowest: bool,
    /// Whether the skyline rises along y.
    sideways: bool,
}

pub(super) struct Skyline<'a> {
    instance: &'a Instance,
    /// Upright and sideways.
    decoders: [Decoder; 2],
    state: State,
    trial: Vec<Entry>,
    /// The state's layout, in the decoder's axes, and its value.
    pieces: Vec<Placed>,
    value: f64,
    sheet: Size,
    /// Whether this cycle tries to fit a roll into its bound at once. The true end wall is a guide to a perfect fit.
    tries_bound: bool,
    /// The most value that any piece has for its area.
    density: Option<f64>,
    unit: f64,
}

impl<'a> Skyline<'a> {
    pub fn new(instance: &'a Instance) -> Self {
        let value = |kind: &Kind| if instance.goal == Goal::Roll { kind.area } else { kind.value };
        let decoders = [false, true].map(|sideways| {
            let size = |kind: &Kind| if sideways { turned(kind.size) } else { kind.size };
            let seen = |kind: &Kind| Kind { size: size(kind), value: value(kind), ..kind.clone() };
            Decoder::new(instance.kinds.iter().map(seen).collect())
        });
        let densest = instance.kinds.iter().map(|kind| value(kind) / kind.area).fold(0.0, f64::max);
        Self {
            instance,
            decoders,
            state: State::default(),
            trial: Vec::new(),
            pieces: Vec::new(),
            value: 0.0,
            sheet: instance.bins[0].size,
            tries_bound: false,
            density: (densest > 0.0).then_some(densest),
            unit: 1.0,
        }
    }

    /// Larger pieces first, by one of several measures of large.
    fn fresh_state(&self, random: &mut Random) -> State {
        let instance = self.instance;
        let sideways = (instance.goal == Goal::Fill || self.tries_bound) && random.chance(0.5);
        let (measure, by_area, lie) = (random.below(5), instance.values_follow_area(), random.below(3));
        let size = |kind: &Kind| {
            let [along, across] = if sideways { turned(kind.size) } else { kind.size }.map(|side| side as f64);
            [kind.area, along + across, along.max(across), across + 0.01 * along, along + 0.01 * across][measure]
        };
        let mut kinds: Vec<(&Kind, u32)> = instance.kinds.iter().zip(0..).collect();
        if !by_area {
            // The decoder takes whatever fits well, so pieces of little value must not be on offer.
            let margin = marginal_density(instance, random.pick(&[1.0, 1.1, 1.3]));
            kinds.retain(|(kind, _)| {
                kind.density() >= margin * (1.0 - 1e-9) || kind.area < FILLER_SHARE * self.unit / margin
            });
        }
        let key = |kind: &Kind| if by_area { size(kind) } else { kind.density().powf(DENSITY_POWER) * size(kind) };
        kinds.sort_by(|a, b| key(b.0).total_cmp(&key(a.0)));
        let mut order = Vec::new();
        for (kind, index) in kinds {
            let turned = kind.turns && [false, true, random.chance(0.5)][lie];
            order.extend(std::iter::repeat_n(Entry { kind: index, turned }, kind.count as usize));
        }
        State { order, narrowest: random.chance(NARROWEST_CHANCE), sideways }
    }

    fn decoder_sheet(&self) -> Size {
        if self.state.sideways { turned(self.sheet) } else { self.sheet }
    }

    fn decode_state(&mut self) {
        let sheet = self.decoder_sheet();
        let decoder = &mut self.decoders[usize::from(self.state.sideways)];
        self.value = decoder.decode(&self.state.order, sheet, self.state.narrowest, f64::INFINITY).unwrap_or(0.0);
        self.pieces.clone_from(&decoder.pieces);
    }

    fn layout(&self) -> Layout {
        let upright = |piece: &Placed| match self.state.sideways {
            true => {
                Placed { region: Region { low: turned(piece.region.low), high: turned(piece.region.high) }, ..*piece }
            }
            false => *piece,
        };
        let mut pieces: Vec<Placed> = self.pieces.iter().map(upright).collect();
        if pieces.len() <= 300 {
            push_to_origin(&mut pieces);
        }
        Layout::new(self.instance, 0, pieces)
    }

    fn shake(&mut self, random: &mut Random) {
        self.trial.clone_from(&self.state.order);
        let (count, from) = (self.trial.len(), random.below(self.trial.len()));
        let near = (from + 1 + random.exponential(NEAR_SHARE * count as f64) as usize).min(count - 1);
        let to = if random.chance(0.5) { near } else { random.below(count) };
        let (from, to) = if random.chance(0.5) { (from, to) } else { (to, from) };
        match random.below(4) {
            0 if self.instance.kinds[self.trial[from].kind as usize].turns => self.trial[from].turned ^= true,
            1 if from < to => self.trial[from..=to].rotate_left(1),
            1 => self.trial[to..=from].rotate_right(1),
            _ => self.trial.swap(from, to),
        }
    }
}

impl Search for Skyline<'_> {
    fn begin(&mut self, context: &mut Context) {
        let best = context.best;
        self.unit = -best.cost / best.fullest().max(1) as f64;
        if self.instance.goal == Goal::Roll {
            self.unit = mean_area(best);
            // Only pieces whose area makes up a whole length can fill it without waste.
            let length = self.instance.required_area() / self.sheet[1] as f64;
            self.tries_bound =
                length.fract() == 0.0 && best.cost < 1.05 * length && context.random.chance(BOUND_CHANCE);
            self.sheet[0] = if self.tries_bound { length } else { best.cost - 1.0 } as i64;
        }
        let (mut start, mut highest) = (State::default(), f64::NEG_INFINITY);
        for _ in 0..STARTS {
            self.state = self.fresh_state(context.random);
            self.decode_state();
            if self.value > highest {
                (start, highest) = (self.state.clone(), self.value);
            }
        }
        self.state = start;
        self.decode_state();
    }

    fn follow(&mut self, context: &mut Context) {
        if self.instance.goal == Goal::Roll && self.sheet[0] >= context.best.cost as i64 {
            self.sheet[0] = context.best.cost as i64 - 1;
            self.decode_state();
        }
    }

    fn step(&mut self, context: &mut Context) -> Outcome {
        let better = match self.instance.goal {
            Goal::Roll => self.pieces.len() == self.state.order.len(),
            _ => self.value > -context.best.cost * (1.0 + 1e-11),
        };
        if better {
            return Outcome::Found(Solution::new(self.instance, [self.layout()]));
        }
        let metropolis = &mut *context.metropolis;
        metropolis.cool(SCHEDULE, self.unit, context.progress);
        let allowance = metropolis.draw_allowance(context.random);
        self.shake(context.random);
        let least_value = self.value - metropolis.hopeless(allowance);
        let most_waste = self.density.map_or(f64::INFINITY, |density| area(self.sheet) - least_value / density);
        let sheet = self.decoder_sheet();
        let decoder = &mut self.decoders[usize::from(self.state.sideways)];
        let value = decoder.decode(&self.trial, sheet, self.state.narrowest, most_waste).unwrap_or(f64::NEG_INFINITY);
        if metropolis.accepts(self.value - value, allowance) {
            std::mem::swap(&mut self.state.order, &mut self.trial);
            std::mem::swap(&mut self.pieces, &mut decoder.pieces);
            self.value = value;
            let kinds = &decoder.kinds;
            debug_assert_eq!(value, self.pieces.iter().map(|piece| kinds[piece.kind as usize].value).sum::<f64>());
        }
        Outcome::Searching
    }
}
