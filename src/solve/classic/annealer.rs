//! The classic method, one move a step.

use std::sync::Arc;

use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};

use super::decode::decode;
use super::plate::Item;
use super::sampling::tolerance_accepting;
use super::schedule::Schedule;
use super::selection::{Move, Selection};
use super::{ClassicError, Ending, Halt, Parameters, Problem, Random, Stop};
use crate::model::ClassicSettings;
use crate::model::classic_settings::{Rule, SettingError, Turns};
use crate::solve::recording::{Decision, Frame, Layout, Moment, Worsening, acceptance_probability};

/// The incumbent rule.
pub(super) fn beats(challenger: &Layout, incumbent: &Layout) -> bool {
    match (challenger.is_feasible(), incumbent.is_feasible()) {
        (true, true) => challenger.objective > incumbent.objective,
        (false, false) => challenger.overhang < incumbent.overhang && challenger.objective > incumbent.objective,
        (feasible, _) => feasible,
    }
}

#[derive(Clone, Default)]
struct State {
    selection: Selection,
    layout: Arc<Layout>,
    /// The items that hang over, where moves are weighted by that.
    overhanging: Option<Vec<Item>>,
}

/// The moves from one state that the final descent has still to try.
struct Untried {
    choices: [Vec<Option<usize>>; 2],
    tried: usize,
}

impl Untried {
    fn of(state: &State, problem: &Problem, random: &mut Random) -> Self {
        let mut choices = state.selection.choices(problem);
        // Each list ends with "nothing". It stays there, so that the pair that is no move comes last.
        for (_, others) in choices.iter_mut().filter_map(|list| list.split_last_mut()) {
            others.shuffle(random);
        }
        Self { choices, tried: 0 }
    }

    fn next(&self) -> Option<Move> {
        let [adds, removes] = &self.choices;
        let (add, remove) = (adds[self.tried / removes.len()], removes[self.tried % removes.len()]);
        add.or(remove).map(|_| Move { add, remove })
    }
}

enum Phase {
    Annealing,
    Descending(Stop, Untried),
    Ended(Ending),
}

/// A run that an outer loop drives. The same problem, settings and seed give the same moves at any pace.
pub(crate) struct Annealer {
    problem: Arc<Problem>,
    schedule: Schedule,
    random: Random,
    halt: Halt,
    current: State,
    best: State,
    phase: Phase,
    moves: u64,
    worsening: Worsening,
    /// Whether the temperature is set by hand, and the schedule waits.
    is_held: bool,
}

impl Annealer {
    pub(crate) fn new(
        problem: Arc<Problem>,
        settings: &ClassicSettings,
        seed: u64,
        halt: Halt,
    ) -> Result<Self, ClassicError> {
        settings.validate()?;
        let mut random = Random::seed_from_u64(seed);
        let no_pairs = SettingError { field: "blocks", rule: Rule::NeedsPairs };
        let joined = settings.blocks.map(|most| problem.with_blocks(most, &mut random, &halt).ok_or(no_pairs));
        let mut annealer = Self {
            schedule: Schedule::new(Parameters::new(&problem, settings, None), problem.plate_area()),
            problem: joined.transpose()?.map_or_else(|| Arc::clone(&problem), Arc::new),
            random,
            halt,
            current: State::default(),
            best: State::default(),
            phase: Phase::Annealing,
            moves: 0,
            worsening: Worsening::default(),
            is_held: false,
        };
        let mut first = Selection::start(&annealer.problem, settings.start.unwrap_or_default(), &mut annealer.random);
        if settings.turns == Some(Turns::ByRow) {
            first.draw_turns(Turns::ByRow, &annealer.problem, &mut annealer.random);
        }
        annealer.current = annealer.decoded(first);
        annealer.best = annealer.current.clone();
        if let Some(share) = settings.start_acceptance {
            let sampled = annealer.sampled_temperature(share);
            let parameters = Parameters::new(&problem, settings, sampled);
            if parameters.t0 <= parameters.t_min {
                return Err(SettingError { field: "t_min", rule: Rule::BelowSampled(parameters.t0) }.into());
            }
            annealer.schedule = Schedule::new(parameters, annealer.problem.plate_area());
        }
        Ok(annealer)
    }

    pub(crate) fn parameters(&self) -> &Parameters {
        &self.schedule.parameters
    }

    /// With this run's blocks.
    #[cfg(feature = "gui")]
    pub(crate) fn problem(&self) -> &Arc<Problem> {
        &self.problem
    }

    pub(crate) fn best(&self) -> &Arc<Layout> {
        &self.best.layout
    }

    pub(crate) fn moves(&self) -> u64 {
        self.moves
    }

    /// The level of the next move.
    pub(crate) fn level(&self) -> u64 {
        self.schedule.level
    }

    /// The temperature of the next move.
    pub(crate) fn temperature(&self) -> f64 {
        if matches!(self.phase, Phase::Descending(..)) { 0.0 } else { self.schedule.temperature }
    }

    /// How the run ended, once it has.
    pub(crate) fn ending(&self) -> Option<Ending> {
        if let Phase::Ended(ending) = self.phase { Some(ending) } else { None }
    }

    /// Sets the temperature by hand. While it is held the schedule waits; then it cools on from there.
    #[cfg(feature = "gui")]
    pub(crate) fn steer(&mut self, temperature: Option<f64>, is_held: bool) {
        self.schedule.temperature = temperature.unwrap_or(self.schedule.temperature);
        self.is_held = is_held;
    }

    /// Ends the run before its schedule does.
    pub(super) fn end(&mut self, stop: Stop) -> Ending {
        self.end_after(stop, false)
    }

    fn end_after(&mut self, stop: Stop, descended: bool) -> Ending {
        let ending = Ending { stop, descended, moves: self.moves, feasible: self.best.layout.is_feasible() };
        self.phase = Phase::Ended(ending);
        ending
    }

    /// The present state, as a frame with no move.
    pub(crate) fn frame(&self) -> Frame {
        let layout = &self.current.layout;
        let moment = Moment {
            moves: self.moves,
            level: self.level(),
            temperature: self.temperature(),
            current: layout.score,
            feasible: layout.is_feasible(),
            best: self.best.layout.is_feasible().then_some(self.best.layout.score),
            worsening: self.worsening,
            ..Moment::default()
        };
        Frame {
            moment,
            before: Arc::clone(layout),
            proposed: Arc::clone(layout),
            best: Arc::clone(&self.best.layout),
            attempt: None,
        }
    }

    /// Makes one move, unless the run has ended or is halted.
    pub(crate) fn step(&mut self) -> Option<Frame> {
        let (change, is_descending) = match &self.phase {
            Phase::Annealing => (self.draw_move(), false),
            Phase::Descending(_, untried) => (untried.next()?, true),
            Phase::Ended(_) => return None,
        };
        let before = Arc::clone(&self.current.layout);
        let row = |kind: usize| self.problem.kinds[kind].row;
        let (added, removed) =
            (change.add.map(row), change.remove.map(|index| row(self.current.selection.0[index].kind)));
        let proposal = self.neighbour(self.current.selection.clone(), change);
        // A halt may have cut the decoding short, and half a layout is no move.
        if self.halt.is_due() {
            return None;
        }
        let proposed = Arc::clone(&proposal.layout);

        let (loss, tolerance) = (before.objective - proposed.objective, self.parameters().k * self.temperature());
        // A descent that took equal states would never end.
        let probability = if is_descending { f64::from(loss < 0.0) } else { acceptance_probability(loss, tolerance) };
        let draw = (loss > 0.0 && !is_descending).then(|| self.random.random::<f64>());
        let accepted = draw.map_or(probability > 0.0, |draw| draw < probability);
        if loss > 0.0 {
            self.worsening.add(probability, accepted.into());
        }

        let is_new_best = beats(&proposed, &self.best.layout);
        if is_new_best {
            self.best = proposal.clone();
        }
        if accepted {
            self.current = proposal;
        }
        self.moves += 1;
        let mut frame = Frame { before, proposed, ..self.frame() };
        frame.moment.decision = Some(Decision { added, removed, loss, tolerance, probability, draw, accepted });
        self.advance(accepted, is_new_best);
        Some(frame)
    }

    fn advance(&mut self, accepted: bool, is_new_best: bool) {
        match &mut self.phase {
            Phase::Annealing if !self.is_held => {
                match self.schedule.count(self.current.layout.objective, accepted, is_new_best) {
                    Some(stop) if self.parameters().settings.descent == Some(true) => {
                        self.current = self.best.clone();
                        self.schedule.level += 1;
                        self.phase =
                            Phase::Descending(stop, Untried::of(&self.current, &self.problem, &mut self.random));
                    }
                    Some(stop) => _ = self.end(stop),
                    None => {}
                }
            }
            Phase::Descending(_, untried) if accepted => {
                *untried = Untried::of(&self.current, &self.problem, &mut self.random)
            }
            &mut Phase::Descending(stop, ref mut untried) => {
                untried.tried += 1;
                if untried.next().is_none() {
                    self.end_after(stop, true);
                }
            }
            _ => {}
        }
    }

    fn draw_move(&mut self) -> Move {
        self.current.selection.draw_move(&self.problem, self.current.overhanging.as_deref(), &mut self.random)
    }

    fn neighbour(&mut self, mut selection: Selection, change: Move) -> State {
        selection.apply(change, &self.problem, &mut self.random);
        selection.draw_turns(self.parameters().settings.turns.unwrap_or_default(), &self.problem, &mut self.random);
        self.decoded(selection)
    }

    fn decoded(&self, selection: Selection) -> State {
        let decoder = self.parameters().settings.decoder.unwrap_or_default();
        let placed = decode(decoder, &self.problem.plate, &selection.0, &self.halt);
        let over = placed.iter().filter(|placed| self.problem.plate.overhang(&placed.region) > 0);
        let is_weighted = self.parameters().settings.weighted_moves == Some(true);
        let overhanging = is_weighted.then(|| over.map(|placed| placed.item).collect());
        State { layout: Arc::new(self.problem.layout(&placed, self.parameters().alpha)), selection, overhanging }
    }

    /// The temperature at which `share` of the worsening moves from the first state would be accepted.
    fn sampled_temperature(&mut self, share: f64) -> Option<f64> {
        const SAMPLES: usize = 300;
        let mut losses = Vec::new();
        for _ in 0..SAMPLES {
            let change = self.draw_move();
            let sample = self.neighbour(self.current.selection.clone(), change);
            losses.extend(Some(self.current.layout.objective - sample.layout.objective).filter(|loss| *loss > 0.0));
            if self.halt.is_due() {
                break;
            }
        }
        Some(tolerance_accepting(&losses, share)? / self.parameters().k)
    }
}
