//! The pace of a run, and which of its moves is shown.

use std::time::Duration;

use eframe::egui::Context;

use super::presets::is_extreme;
use super::runner::{Runner, Target};
use crate::solve::classic::Parameters;
use crate::solve::recording::Frame;

/// In moves a second. The last is flat out.
pub(super) const SPEEDS: [f64; 13] =
    [1.0, 2.0, 5.0, 10.0, 20.0, 50.0, 100.0, 200.0, 500.0, 1e3, 2e3, 5e3, f64::INFINITY];
const FRAME_SECONDS: f64 = 1.0 / 30.0;

#[derive(Clone, Copy, Debug)]
pub(super) enum Command {
    PlayOrPause,
    Step,
    /// A step that holds its verdict back; or that verdict, if one is held back.
    Propose,
    StepBack,
    StepLevel,
    StepToSetback,
    /// Shows a move that has been made.
    Seek(u64),
    /// Makes the moves up to this one.
    RunTo(u64),
    Steer(f64),
    /// Multiplies the temperature.
    Heat(f64),
    Hold,
}

pub(super) struct Player {
    pub runner: Runner,
    /// Runs that keep in step with it.
    pub followers: Vec<Runner>,
    /// How far each had come at the end of the last frame.
    followed: Vec<Option<u64>>,
    /// The move that was last proposed, and whether its verdict is still held back.
    pub asked: Option<u64>,
    is_revealed: bool,
    pub is_playing: bool,
    /// Whether the temperature stays where it is, also when nobody is dragging it.
    is_locked: bool,
    /// Whether it was set so low by hand that the schedule would end the run. It is then held too.
    is_frozen: bool,
    pub was_steered: bool,
    /// Whether the last step was a whole level, so that the level is the thing to explain.
    pub stepped_a_level: bool,
    /// The move that is shown, while that is not the latest.
    looking_at: Option<u64>,
    /// When playing last advanced, by the window's clock.
    advanced_at: Option<f64>,
}

impl Player {
    pub fn new(runner: Runner) -> Self {
        Self {
            runner,
            followers: Vec::new(),
            followed: Vec::new(),
            asked: None,
            is_revealed: false,
            is_playing: false,
            is_locked: false,
            is_frozen: false,
            was_steered: false,
            stepped_a_level: false,
            looking_at: None,
            advanced_at: None,
        }
    }

    pub fn apply(&mut self, command: Command) {
        if self.is_asking() && matches!(command, Command::Step | Command::Propose) {
            self.is_revealed = true;
            return;
        }
        self.asked = None;
        match command {
            Command::PlayOrPause => self.play_or_pause(),
            Command::Step => _ = self.step(),
            Command::Propose => (self.asked, self.is_revealed) = (Some(self.step()), false),
            Command::StepBack => self.step_back(),
            Command::StepLevel => self.step_level(),
            Command::StepToSetback => self.step_to_setback(),
            Command::Seek(moves) => self.seek(moves),
            Command::RunTo(moves) => self.runner.change(|run| run.target = Target::UntilMove(moves)),
            Command::Steer(temperature) => self.steer(temperature),
            Command::Heat(factor) => self.steer(self.temperature() * factor),
            Command::Hold => (self.is_locked, self.is_frozen) = (!self.holds_temperature(), false),
        }
    }

    pub fn is_asking(&self) -> bool {
        !self.is_revealed && self.asked == Some(self.shown())
    }

    /// The frame that is shown, and the run's parameters, once its first state is laid out.
    pub fn frame(&self) -> Option<(Frame, Parameters)> {
        let shown = self.shown();
        let run = self.runner.lock();
        run.recording.frame_at(shown).cloned().zip(run.parameters.clone())
    }

    pub fn shown(&self) -> u64 {
        self.looking_at.unwrap_or_else(|| self.runner.lock().moves)
    }

    /// All that can change with no command: the moves made, and whether the run has begun, moves and is over.
    pub fn progress(&self) -> (u64, [bool; 3]) {
        let is_moving = self.is_moving();
        let run = self.runner.lock();
        (run.moves, [run.parameters.is_some(), is_moving, run.is_over()])
    }

    pub fn is_busy(&self) -> bool {
        self.followers.iter().chain([&self.runner]).any(|runner| runner.lock().is_busy())
    }

    fn is_looking_back(&self) -> bool {
        self.looking_at.is_some()
    }

    pub fn is_at_end(&self) -> bool {
        !self.is_looking_back() && self.runner.lock().is_over()
    }

    /// Playing, or still working on a long step.
    pub fn is_moving(&self) -> bool {
        let run = self.runner.lock();
        self.is_playing || run.has_work() && !matches!(run.target, Target::UntilMove(_))
    }

    pub fn pause(&mut self) {
        (self.is_playing, self.stepped_a_level) = (false, false);
        self.runner.change(|run| run.target = Target::UntilMove(run.moves));
    }

    /// At the end, playing starts over.
    fn play_or_pause(&mut self) {
        if self.is_moving() {
            return self.pause();
        }
        if self.is_at_end() {
            self.seek(0);
        }
        (self.is_playing, self.stepped_a_level, self.advanced_at) = (true, false, None);
    }

    fn seek(&mut self, moves: u64) {
        self.pause();
        self.look_at(moves);
    }

    fn look_at(&mut self, moves: u64) {
        self.looking_at = (moves < self.runner.lock().moves).then_some(moves);
    }

    /// Of a very long run, a step in the past goes to the neighbouring move that was kept.
    fn step_back(&mut self) {
        let shown = self.shown();
        let kept = |moves| self.runner.lock().recording.frame_at(moves).map_or(0, |frame| frame.moment.moves);
        self.seek(kept(kept(shown).saturating_sub(1)));
    }

    /// Returns the move that it goes to.
    fn step(&mut self) -> u64 {
        if self.is_moving() {
            self.pause();
        }
        self.stepped_a_level = false;
        let mut next = u64::MAX;
        self.runner.change(|run| match self.looking_at {
            Some(shown) => {
                next = run
                    .recording
                    .frames()
                    .iter()
                    .map(|frame| frame.moment.moves)
                    .find(|moves| *moves > shown)
                    .unwrap_or(next)
            }
            None => {
                let wanted = if let Target::UntilMove(moves) = run.target { moves } else { 0 };
                next = wanted.max(run.moves).saturating_add(1);
                run.target = Target::UntilMove(next);
            }
        });
        if self.is_looking_back() {
            self.seek(next);
        }
        next
    }

    /// Goes on to the last move of the next move's level.
    fn step_level(&mut self) {
        /// A held temperature has no levels.
        const HELD_MOVES: u64 = 100;
        let shown = self.shown();
        self.pause();
        let mut end = None;
        self.runner.change(|run| {
            let ahead = &run.recording.moments()[run.recording.moments_until(shown).len()..];
            let level = ahead.first().map_or(run.level, |next| next.level);
            if level < run.level {
                end = ahead.iter().take_while(|moment| moment.level == level).last().map(|moment| moment.moves);
            } else {
                run.target =
                    if run.is_held { Target::UntilMove(run.moves + HELD_MOVES) } else { Target::FinishLevel(level) };
            }
        });
        self.look_at(end.unwrap_or(u64::MAX));
        self.stepped_a_level = true;
    }

    /// Goes on to the next move that is worse and is accepted all the same.
    fn step_to_setback(&mut self) {
        let shown = self.shown();
        self.pause();
        let mut found = None;
        self.runner.change(|run| {
            let mut ahead = run.recording.frames().iter().map(|frame| &frame.moment).filter(|next| next.moves > shown);
            let setback = ahead.find(|next| next.decision.is_some_and(|made| made.accepted && made.loss > 0.0));
            found = setback.map(|moment| moment.moves);
            if found.is_none() {
                run.target = Target::UntilSetback(run.setbacks() + 1);
            }
        });
        self.look_at(found.unwrap_or(u64::MAX));
    }

    /// Only the moves to come can feel a new temperature, so this returns to the latest.
    fn steer(&mut self, temperature: f64) {
        self.runner.change(|run| {
            if let Some(parameters) =
                run.parameters.as_ref().filter(|parameters| !run.is_over() && !is_extreme(parameters.t0))
            {
                (self.looking_at, self.was_steered, self.is_frozen) = (None, true, temperature <= parameters.t_min);
                run.is_held |= self.is_frozen;
                run.steering = Some(temperature.clamp(1e-30, 1e30));
            }
        });
    }

    pub fn holds_temperature(&self) -> bool {
        self.is_locked || self.is_frozen
    }

    /// The temperature of the move that is shown, or the one that was just set by hand.
    pub fn temperature(&self) -> f64 {
        let run = self.runner.lock();
        let past = self.looking_at.and_then(|moves| run.recording.frame_at(moves));
        past.map_or(run.steering.unwrap_or(run.temperature), |frame| frame.moment.temperature)
    }

    /// Call in every frame. It asks for another only while there is something to come.
    pub fn advance(&mut self, ctx: &Context, speed: f64, is_dragged: bool) {
        let is_held = self.holds_temperature() || is_dragged;
        self.was_steered |= is_held;
        self.runner.change(|run| run.is_held = is_held);
        self.is_playing &= !self.is_at_end();
        if self.is_playing {
            let now = ctx.input(|input| input.time);
            // The first move comes at once, and time that the window spent hidden is not made up for.
            let since = self.advanced_at.unwrap_or(now - 1.001 / speed).max(now - 0.5 - 1.0 / speed);
            let due = if speed.is_finite() { ((now - since) * speed).floor() } else { u32::MAX.into() };
            let advanced_at = if speed.is_finite() { since + due / speed } else { now };
            self.advanced_at = Some(advanced_at);
            match self.looking_at {
                Some(shown) => self.look_at(shown + due as u64),
                None if due > 0.0 => self.runner.change(|run| run.target = Target::UntilMove(run.moves + due as u64)),
                None => {}
            }
            ctx.request_repaint_after(Duration::from_secs_f64((advanced_at + 1.0 / speed - now).max(FRAME_SECONDS)));
        }
        let made = self.runner.lock().moves;
        self.followers.iter().for_each(|follower| follower.change(|run| run.target = Target::UntilMove(made)));
        // What a follower has done since the frame was drawn needs one more frame.
        let followed = self
            .followers
            .iter()
            .map(|follower| follower.lock().recording.frames().last().map(|frame| frame.moment.moves))
            .collect();
        if std::mem::replace(&mut self.followed, followed) != self.followed || self.is_busy() {
            ctx.request_repaint_after(Duration::from_secs_f64(FRAME_SECONDS));
        }
    }
}
