//! Anneals the order of the pieces, and decodes it on a skyline. For one clear plate or roll with free cuts.

mod decoder;

use self::decoder::{Decoder, Entry, Rules, Shape};
use super::selection::mean_area;
use super::{Context, Outcome, Search};
use crate::model::Goal;
use crate::solve::fast::board::push_to_origin;
use crate::solve::fast::instance::{Instance, Kind};
use crate::solve::fast::knob;
use crate::solve::fast::random::Random;
use crate::solve::fast::shapes::{Region, Size, area, turned};
use crate::solve::fast::solution::{Layout, Placed, Solution};

/// An order and everything else that decides its layout.
#[derive(Clone, Default)]
struct State {
    order: Vec<Entry>,
    rules: Rules,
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
    /// The best state so far, and the cost that it stands for.
    champion: Option<(State, f64)>,
    /// The most value that any piece has for its area.
    density: Option<f64>,
    unit: f64,
}

impl<'a> Skyline<'a> {
    pub fn new(instance: &'a Instance) -> Self {
        let value = |kind: &Kind| if instance.goal == Goal::Roll { kind.area } else { kind.value };
        let decoders = [false, true].map(|sideways| {
            let size = |kind: &Kind| if sideways { turned(kind.size) } else { kind.size };
            Decoder::new(
                instance
                    .kinds
                    .iter()
                    .map(|kind| Shape { size: size(kind), turns: kind.turns, value: value(kind) })
                    .collect(),
            )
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
            champion: None,
            density: (densest > 0.0).then_some(densest),
            unit: 1.0,
        }
    }

    /// Larger pieces first, by one of several measures of large.
    fn fresh_state(&self, random: &mut Random) -> State {
        let instance = self.instance;
        let sideways = instance.goal == Goal::Fill && random.chance(0.5);
        let (measure, by_area, lie) = (random.below(5), instance.values_follow_area(), random.below(3));
        let key = |kind: &Kind| {
            let [along, across] = if sideways { turned(kind.size) } else { kind.size }.map(|side| side as f64);
            let size =
                [kind.area, along + across, along.max(across), across + 0.01 * along, along + 0.01 * across][measure];
            if by_area { size } else { kind.density() * size.powf(0.02) }
        };
        let mut kinds: Vec<u32> = (0..instance.kinds.len() as u32).collect();
        kinds.sort_by(|&a, &b| key(&instance.kinds[b as usize]).total_cmp(&key(&instance.kinds[a as usize])));
        let mut order = Vec::new();
        for shape in kinds {
            let kind = &instance.kinds[shape as usize];
            let turned = kind.turns && [false, true, random.chance(0.5)][lie];
            order.extend(std::iter::repeat_n(Entry { shape, turned }, kind.count as usize));
        }
        let rules =
            Rules { narrowest: random.chance(knob!(NARROW, 0.5)), avoid_slivers: random.chance(knob!(SLIVER, 0.5)) };
        State { order, rules, sideways }
    }

    fn decoder_sheet(&self) -> Size {
        if self.state.sideways { turned(self.sheet) } else { self.sheet }
    }

    fn adopt(&mut self, state: State) {
        self.state = state;
        let sheet = self.decoder_sheet();
        let decoder = &mut self.decoders[usize::from(self.state.sideways)];
        self.value = decoder.decode(&self.state.order, sheet, self.state.rules, f64::INFINITY).unwrap_or(0.0);
        self.pieces.clone_from(&decoder.pieces);
    }

    fn layout(&self, tidy: bool) -> Layout {
        let upright = |piece: &Placed| match self.state.sideways {
            true => {
                Placed { region: Region { low: turned(piece.region.low), high: turned(piece.region.high) }, ..*piece }
            }
            false => *piece,
        };
        let mut pieces: Vec<Placed> = self.pieces.iter().map(upright).collect();
        if tidy && pieces.len() <= 300 {
            push_to_origin(&mut pieces);
        }
        Layout::new(self.instance, 0, pieces)
    }

    /// A cost that orders states across cycles, though a roll's sheet shrinks between them.
    fn cost(&self) -> f64 {
        match self.instance.goal {
            Goal::Roll => {
                self.sheet[0] as f64 + 2.0 * (self.instance.required_area() - self.value) / self.sheet[1] as f64
            }
            _ => -self.value,
        }
    }

    fn shake(&mut self, random: &mut Random) {
        self.trial.clone_from(&self.state.order);
        let (from, to) = (random.below(self.trial.len()), random.below(self.trial.len()));
        match random.below(4) {
            0 if self.instance.kinds[self.trial[from].shape as usize].turns => self.trial[from].turned ^= true,
            1 if from < to => self.trial[from..=to].rotate_left(1),
            1 => self.trial[to..=from].rotate_right(1),
            _ => self.trial.swap(from, to),
        }
    }

    fn aim_below(&mut self, best: &Solution) {
        if self.instance.goal == Goal::Roll {
            self.sheet[0] = best.cost as i64 - 1;
        }
    }
}

impl Search for Skyline<'_> {
    fn begin(&mut self, context: &mut Context) {
        self.aim_below(context.best);
        let pieces = context.best.fullest().max(1);
        self.unit =
            if self.instance.goal == Goal::Roll { mean_area(context.best) } else { -context.best.cost / pieces as f64 };
        let mut start =
            self.champion.clone().filter(|_| context.random.chance(knob!(CHAMP, 0.4))).map(|(state, _)| state);
        if start.is_none() {
            let mut highest = f64::NEG_INFINITY;
            for _ in 0..knob!(STARTS, 4.0) as usize {
                let state = self.fresh_state(context.random);
                self.adopt(state);
                if self.value > highest {
                    (start, highest) = (Some(self.state.clone()), self.value);
                }
            }
        }
        self.adopt(start.unwrap_or_default());
    }

    fn follow(&mut self, context: &mut Context) {
        if self.instance.goal == Goal::Roll {
            self.aim_below(context.best);
            let state = std::mem::take(&mut self.state);
            self.adopt(state);
        }
    }

    fn step(&mut self, context: &mut Context) -> Outcome {
        let better = match self.instance.goal {
            Goal::Roll => self.pieces.len() == self.state.order.len(),
            _ => self.value > -context.best.cost * (1.0 + 1e-11),
        };
        if better {
            return Outcome::Found(Solution::new(self.instance, [self.layout(true)]));
        }
        let metropolis = &mut *context.metropolis;
        metropolis.cool((knob!(SHOT, 0.04), knob!(SCOLD, 0.004)), self.unit, context.progress);
        let allowance = metropolis.draw_allowance(context.random);
        self.shake(context.random);
        let least_value = self.value - metropolis.hopeless(allowance);
        let most_waste = self.density.map_or(f64::INFINITY, |density| area(self.sheet) - least_value / density);
        let sheet = self.decoder_sheet();
        let decoder = &mut self.decoders[usize::from(self.state.sideways)];
        let value = decoder.decode(&self.trial, sheet, self.state.rules, most_waste).unwrap_or(f64::NEG_INFINITY);
        if metropolis.accepts(self.value - value, allowance) {
            std::mem::swap(&mut self.state.order, &mut self.trial);
            std::mem::swap(&mut self.pieces, &mut decoder.pieces);
            let rose = value > std::mem::replace(&mut self.value, value);
            if rose && self.champion.as_ref().is_none_or(|(_, cost)| self.cost() < *cost) {
                self.champion = Some((self.state.clone(), self.cost()));
            }
        }
        Outcome::Searching
    }

    fn current(&self) -> Option<Vec<Layout>> {
        Some(vec![self.layout(false)])
    }
}
