//! The long coolings of a run: one material after another, each over its part of the budget.

use std::sync::Arc;

use super::shared::{Sample, Task};
use crate::solve::fast::random::Random;
use crate::solve::fast::search::cooling::Cooling;
use crate::solve::fast::solution::Solution;
use crate::solve::recording::Worsening;

/// The budget is divided among no more materials than this, so that each cooling is long enough to follow.
const MOST_MATERIALS: usize = 4;

struct Turn<'a> {
    task: usize,
    cooling: Cooling<'a>,
    /// On the clock: when it began, and how far it has been advanced.
    start: f64,
    reached: f64,
}

pub struct Coolings<'a> {
    tasks: &'a [Task<'a>],
    /// Whether a material is cooled although its plan is proven.
    includes_proven: bool,
    /// The tasks that have yet to get a turn, the largest last.
    waiting: Vec<usize>,
    turn: Option<Turn<'a>>,
    /// The turns that have begun.
    count: usize,
    worsening: Worsening,
    random: Random,
}

impl<'a> Coolings<'a> {
    pub fn new(tasks: &'a [Task<'a>], includes_proven: bool, seed: u64) -> Self {
        let (waiting, turn, count, worsening) = Default::default();
        Self { tasks, includes_proven, waiting, turn, count, worsening, random: Random::new(seed, u64::MAX) }
    }

    /// Lowers the temperature to where it stands at `now`, or begins the next cooling. Returns the task in hand.
    pub fn advance(&mut self, best: &[Arc<Solution>], now: f64, total: f64) -> Option<usize> {
        let is_open = |task: &usize| self.includes_proven || !self.tasks[*task].is_proven(&best[*task]);
        self.waiting.retain(is_open);
        if let Some(turn) =
            self.turn.as_mut().filter(|turn| is_open(&turn.task) && turn.cooling.schedule.progress < 1.0)
        {
            // A material that is proven meanwhile leaves its time to the others.
            let later = self.waiting.len().min(MOST_MATERIALS.saturating_sub(self.count));
            let end = turn.start + (total - turn.start) / (1 + later) as f64;
            turn.cooling.schedule.advance(if now < end { (now - turn.reached) / (end - turn.reached) } else { 1.0 });
            turn.reached = now;
            return Some(turn.task);
        }
        if self.waiting.is_empty() {
            self.waiting = (0..self.tasks.len()).rev().filter(is_open).collect();
            self.waiting.sort_by_cached_key(|&task| self.tasks[task].instance.copies());
        }
        self.turn = None;
        let (task, cooling) = std::iter::from_fn(|| self.waiting.pop())
            .find_map(|task| Some((task, Cooling::new(self.tasks[task].instance, &best[task], &mut self.random)?)))?;
        self.turn = Some(Turn { task, cooling, start: now, reached: now });
        self.count += 1;
        Some(task)
    }

    /// One move on the task in hand, whose best solution this is.
    pub fn step(&mut self, best: &Solution) -> Option<Solution> {
        self.turn.as_mut()?.cooling.step(best, &mut self.worsening, &mut self.random)
    }

    pub fn sample(&self) -> Option<Sample> {
        let Turn { task, cooling, .. } = self.turn.as_ref().filter(|turn| turn.cooling.schedule.is_cooling())?;
        Some(Sample {
            task: *task,
            number: self.count as u64,
            temperature: cooling.schedule.temperature,
            cooled: cooling.schedule.progress,
            target: cooling.target,
            worsening: self.worsening,
            layouts: cooling.layouts(),
        })
    }
}
