//! The Classroom's state, and the one place that changes it.

use std::sync::Arc;

use eframe::egui::Context;

use super::experiment::Experiment;
use super::player::{Player, SPEEDS};
use super::published::examples;
use super::runner::Runner;
use super::saving::Saving;
use super::studies::Studies;
use super::{Action, Command, MOST_COMPARED, Subject, View};

use crate::app::widgets::Tone;
use crate::chart::Inks;
use crate::chart::run::EarlierRun;
use crate::drawing::Style;
use crate::model::numbers::percent;
use crate::model::{ClassicSettings, Job, Plan};

pub(super) struct Session {
    pub open_job: Arc<Job>,
    pub open_settings: ClassicSettings,
    pub subject: Subject,
    pub experiment: Experiment,
    /// There is none where the method refuses the job.
    pub player: Option<Player>,
    pub earlier: Vec<EarlierRun>,
    pub studies: Studies,
    pub saving: Saving,
    pub view: View,
    /// An index into [`SPEEDS`].
    pub speed: usize,
    pub shows_parameters: bool,
    pub is_presenting: bool,
    /// How much larger than 1280 × 720 the window is. A finer projector's wall is no nearer to the class.
    pub screen_factor: f32,
}

impl Session {
    pub fn new(job: &Job, settings: &ClassicSettings) -> Self {
        let job = Arc::new(job.clone());
        let mut session = Self {
            experiment: Experiment::new(Arc::clone(&job), settings.clone()),
            open_job: job,
            open_settings: settings.clone(),
            subject: Subject::OpenJob,
            player: None,
            earlier: Vec::new(),
            studies: Studies::default(),
            saving: Saving::default(),
            view: View::Run,
            speed: 0,
            shows_parameters: false,
            is_presenting: false,
            screen_factor: 1.0,
        };
        session.turn_to(if session.experiment.problem.is_ok() { Subject::OpenJob } else { Subject::Example(0) });
        session
    }

    pub fn follow(&mut self, job: &Job, settings: &ClassicSettings) {
        let is_new = *self.open_job != *job || self.open_settings != *settings && self.experiment.settings != *settings;
        self.open_settings.clone_from(settings);
        if is_new {
            self.open_job = Arc::new(job.clone());
            if Experiment::new(Arc::clone(&self.open_job), settings.clone()).problem.is_ok() {
                self.turn_to(Subject::OpenJob);
            } else if self.subject == Subject::OpenJob {
                self.turn_to(Subject::Example(0));
            }
        }
    }

    /// How much larger than usual the text is.
    pub fn scale(&self) -> f32 {
        if self.is_presenting { 1.4 * self.screen_factor } else { 1.0 }
    }

    pub fn failure(&self) -> Option<String> {
        self.experiment.problem.as_ref().err().cloned().or_else(|| self.player.as_ref()?.runner.lock().failure.clone())
    }

    pub fn apply(&mut self, ctx: &Context, command: Command) -> Option<Action> {
        match command {
            Command::View(view) => {
                self.player.iter_mut().for_each(Player::pause);
                self.view = view;
            }
            Command::Subject(subject) => self.turn_to(subject),
            Command::Preset(preset) => self.restart(|experiment| experiment.settings = experiment.settings_of(preset)),
            Command::Settings(settings) => self.restart(|experiment| experiment.settings = *settings),
            Command::KeepSettings => return Some(Action::Settings(self.experiment.settings.clone())),
            Command::Turning(turn) => self.begin(self.experiment.with_turning(turn)),
            Command::Seed(seed) => self.restart(|experiment| experiment.seed = seed),
            Command::Restart => self.restart(|_| {}),
            Command::PlayOrPause => self.player.as_mut()?.play_or_pause(),
            Command::Step => self.player.as_mut()?.step(),
            Command::StepBack => self.player.as_mut()?.step_back(),
            Command::StepLevel => self.player.as_mut()?.step_level(),
            Command::StepToSetback => self.player.as_mut()?.step_to_setback(),
            Command::Seek(moves) => self.player.as_mut()?.seek(moves),
            Command::Speed(speed) => self.speed = speed.min(SPEEDS.len() - 1),
            Command::Steer(temperature) => self.player.as_mut()?.steer(temperature),
            Command::Heat(factor) => {
                self.player.iter_mut().for_each(|player| player.steer(player.temperature() * factor))
            }
            Command::ToggleHold => self.player.as_mut()?.toggle_hold(),
            Command::ToggleParameters => self.shows_parameters ^= true,
            Command::TogglePresentation => {
                self.is_presenting ^= true;
                self.shows_parameters &= !self.is_presenting;
            }
            Command::Forget(index) => drop((index < self.earlier.len()).then(|| self.earlier.remove(index))),
            Command::Study(search) => {
                self.player.as_mut()?.pause();
                self.view = View::Study;
                self.studies.start(ctx, &self.experiment, search);
            }
            Command::StopStudy => self.studies.entries.iter().for_each(|entry| entry.control.stop()),
            Command::Runs(runs) => self.studies.runs = runs,
            Command::ShowStudy(ink) => self.studies.shown = (ink, 0),
            Command::Browse(step) => self.studies.browse(step),
            Command::Watch(settings, seed) => {
                self.restart(|experiment| (experiment.settings, experiment.seed) = (*settings, seed));
                self.view = View::Run;
                self.player.as_mut()?.play_or_pause();
            }
            Command::ForgetStudy(ink) => self.studies.forget(ink),
            Command::Save(format) => {
                let player = self.player.as_mut()?;
                player.pause();
                let recording = player.runner.lock().recording.clone();
                self.saving.ask(ctx, format, recording, self.earlier.clone());
            }
            Command::ExportBest => return Some(export(self.best_plan()?)),
            Command::Export(plan) => return Some(export(Arc::unwrap_or_clone(plan))),
        }
        None
    }

    /// The best layout as of the move that is shown.
    fn best_plan(&self) -> Option<Plan> {
        let player = self.player.as_ref()?;
        let shown = player.shown();
        let best = Arc::clone(&player.runner.lock().recording.frame_at(shown)?.best);
        Some(Plan {
            seed: self.experiment.seed,
            iterations: shown,
            ..self.experiment.problem.as_ref().ok()?.plan(&best)
        })
    }

    fn turn_to(&mut self, subject: Subject) {
        /// How long a whole run should take at the speed that it starts with.
        const SECONDS: f64 = 20.0;
        let (job, settings) = match subject {
            Subject::Example(index) => (&examples()[index].job, &examples()[index].settings),
            Subject::OpenJob => (&self.open_job, &self.open_settings),
        };
        self.begin(Experiment::new(Arc::clone(job), settings.clone()));
        let planned = self.experiment.parameters().and_then(|parameters| parameters.planned_moves()).unwrap_or(2_000);
        self.speed = SPEEDS.partition_point(|speed| speed * SECONDS <= planned as f64).saturating_sub(1);
        self.subject = subject;
    }

    /// Runs of another job compare with nothing.
    fn begin(&mut self, experiment: Experiment) {
        (self.experiment, self.player) = (experiment, None);
        self.earlier.clear();
        self.studies.clear();
        self.restart(|_| {});
    }

    /// Starts again from the first state. A run that had finished stays on the plots.
    fn restart(&mut self, change: impl FnOnce(&mut Experiment)) {
        if let Some(player) = self.player.take() {
            self.keep(&player);
        }
        change(&mut self.experiment);
        let Experiment { job, problem, settings, seed, .. } = &self.experiment;
        let start = |problem| Player::new(Runner::start(Arc::clone(job), problem, settings.clone(), *seed));
        self.player = problem.clone().ok().map(start);
    }

    fn keep(&mut self, player: &Player) {
        let run = player.runner.lock();
        let Some(last) = run.ending.and(run.recording.moments().last()) else { return };
        let best = last.best.map_or_else(|| text!("classroom-run-no-fit"), percent);
        let (name, seed) = (self.experiment.name(), self.experiment.seed);
        let name = match player.was_steered {
            true => text!("classroom-run-steered", name, seed, best),
            false => text!("classroom-run-name", name, seed, best),
        };
        self.earlier.retain(|earlier| earlier.name != name);
        if self.earlier.len() == MOST_COMPARED {
            self.earlier.remove(0);
        }
        let inks = Inks::of(Style::Light).earlier;
        let color = inks.into_iter().find(|ink| self.earlier.iter().all(|run| run.color != *ink)).unwrap_or(inks[0]);
        self.earlier.push(EarlierRun { name, curves: run.recording.curves(u64::MAX), color });
    }
}

fn export(plan: Plan) -> Action {
    match plan.check() {
        Ok(()) => Action::Export(plan),
        Err(fault) => Action::Status(Tone::Error, text!("classroom-cannot-be-cut", fault)),
    }
}
