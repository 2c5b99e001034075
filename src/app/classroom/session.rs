//! The Classroom's state, and the one place that changes it.

use std::sync::Arc;

use eframe::egui::{CentralPanel, Context, Frame, Panel, ScrollArea, Ui, Vec2, vec2};

use super::examples::examples;
use super::lesson::Lesson;
use super::player::{Player, SPEEDS};
use super::runner::Runner;
use super::saving::Saving;
use super::studies::Studies;
use super::{Action, Command, MOST_COMPARED, Subject, View, keys, parameters, run_view, study_view, toolbar};
use crate::app::theme;
use crate::app::widgets::Tone;
use crate::export::run::plots::EarlierRun;
use crate::model::summary::percent_text;
use crate::model::{ClassicSettings, Job, Plan};

/// In less room than this, the views scroll.
const LEAST_SIZE: Vec2 = vec2(620.0, 480.0);

pub(super) struct Session {
    pub open_job: Arc<Job>,
    pub open_settings: ClassicSettings,
    pub subject: Subject,
    pub lesson: Lesson,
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
    screen_factor: f32,
}

impl Session {
    pub fn new(job: &Job, settings: &ClassicSettings) -> Self {
        let job = Arc::new(job.clone());
        let mut session = Self {
            lesson: Lesson::new(Arc::clone(&job), settings.clone()),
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
        session.turn_to(if session.lesson.problem.is_ok() { Subject::OpenJob } else { Subject::Example(0) });
        session
    }

    pub fn follow(&mut self, job: &Job, settings: &ClassicSettings) {
        let is_new = *self.open_job != *job || self.open_settings != *settings && self.lesson.settings != *settings;
        self.open_settings.clone_from(settings);
        if is_new {
            self.open_job = Arc::new(job.clone());
            if Lesson::new(Arc::clone(&self.open_job), settings.clone()).problem.is_ok() {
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

    pub fn ui(&mut self, ui: &mut Ui) -> Vec<Action> {
        let factor = (ui.content_rect().size() / vec2(1280.0, 720.0)).min_elem().clamp(1.0, 1.5);
        // In steps, since every size of text costs a set of glyphs.
        self.screen_factor = (factor * 8.0 + 0.25).floor() / 8.0;
        let progress = self.player.as_ref().map(Player::progress);
        let mut commands = keys::commands(ui, self);
        let frame = theme::panel_frame(ui);
        Panel::top("classroom tools").frame(frame).show(ui, |ui| toolbar::ui(ui, self, &mut commands));
        if self.shows_parameters {
            let panel =
                Panel::right("classroom parameters").frame(frame).resizable(false).exact_size(parameters::WIDTH);
            panel.show(ui, |ui| parameters::ui(ui, self, &mut commands));
        }
        let mut is_dragged = false;
        CentralPanel::default().frame(Frame::new().fill(theme::colours(ui).canvas)).show(ui, |ui| {
            let mut size = ui.available_size().max(LEAST_SIZE);
            if self.view == View::Study && !self.studies.entries.is_empty() {
                size.y = size.y.max(study_view::least_height(size.x));
            }
            ScrollArea::both().auto_shrink(false).show(ui, |ui| {
                let (_, rect) = ui.allocate_space(size);
                match (self.failure(), &self.player, self.view) {
                    (None, Some(player), View::Run) => is_dragged = run_view::ui(ui, rect, self, player, &mut commands),
                    (None, _, _) => study_view::ui(ui, rect, self, &mut commands),
                    (Some(reason), ..) => run_view::refusal(ui, rect, &reason, &mut commands),
                }
            });
        });
        if !commands.is_empty() {
            ui.request_repaint();
        }
        let mut actions: Vec<_> = commands.into_iter().filter_map(|command| self.apply(ui, command)).collect();
        actions.extend(self.saving.ui(ui));
        if let Some(player) = &mut self.player {
            player.advance(ui, SPEEDS[self.speed], is_dragged);
            // The run may have come to rest during this frame, and then nothing else asks for the one that shows it.
            if !player.is_playing && progress != Some(player.progress()) {
                ui.request_repaint();
            }
        }
        actions
    }

    fn failure(&self) -> Option<String> {
        self.lesson.problem.as_ref().err().cloned().or_else(|| self.player.as_ref()?.runner.lock().failure.clone())
    }

    fn apply(&mut self, ctx: &Context, command: Command) -> Option<Action> {
        match command {
            Command::View(view) => {
                self.player.iter_mut().for_each(Player::pause);
                self.view = view;
            }
            Command::Subject(subject) => self.turn_to(subject),
            Command::Preset(preset) => self.restart(|lesson| lesson.settings = lesson.settings_of(preset)),
            Command::Settings(settings) => self.restart(|lesson| lesson.settings = *settings),
            Command::KeepSettings => return Some(Action::Settings(self.lesson.settings.clone())),
            Command::Turning(turn) => self.begin(self.lesson.with_turning(turn)),
            Command::Seed(seed) => self.restart(|lesson| lesson.seed = seed),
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
            Command::Forget(ink) => self.earlier.retain(|run| run.ink != ink),
            Command::Study(search) => {
                self.player.as_mut()?.pause();
                self.view = View::Study;
                self.studies.start(ctx, &self.lesson, search);
            }
            Command::StopStudy => self.studies.entries.iter().for_each(|entry| entry.control.stop()),
            Command::Runs(runs) => self.studies.runs = runs,
            Command::ShowStudy(ink) => self.studies.shown = (ink, 0),
            Command::Browse(step) => self.studies.browse(step),
            Command::Watch(settings, seed) => {
                self.restart(|lesson| (lesson.settings, lesson.seed) = (*settings, seed));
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
        Some(Plan { seed: self.lesson.seed, iterations: shown, ..self.lesson.problem.as_ref().ok()?.plan(&best) })
    }

    fn turn_to(&mut self, subject: Subject) {
        /// How long a whole run should take at the speed that it starts with.
        const SECONDS: f64 = 20.0;
        let (job, settings) = match subject {
            Subject::Example(index) => (&examples()[index].job, &examples()[index].settings),
            Subject::OpenJob => (&self.open_job, &self.open_settings),
        };
        self.begin(Lesson::new(Arc::clone(job), settings.clone()));
        let planned = self.lesson.parameters().and_then(|parameters| parameters.planned_moves()).unwrap_or(2_000);
        self.speed = SPEEDS.partition_point(|speed| speed * SECONDS <= planned as f64).saturating_sub(1);
        self.subject = subject;
    }

    /// Runs of another job compare with nothing.
    fn begin(&mut self, lesson: Lesson) {
        (self.lesson, self.player) = (lesson, None);
        self.earlier.clear();
        self.studies.clear();
        self.restart(|_| {});
    }

    /// Starts again from the first state. A run that had finished stays on the plots.
    fn restart(&mut self, change: impl FnOnce(&mut Lesson)) {
        if let Some(player) = self.player.take() {
            self.keep(&player);
        }
        change(&mut self.lesson);
        let Lesson { job, problem, settings, seed, .. } = &self.lesson;
        let start = |problem| Player::new(Runner::start(Arc::clone(job), problem, settings.clone(), *seed));
        self.player = problem.clone().ok().map(start);
    }

    fn keep(&mut self, player: &Player) {
        let run = player.runner.lock();
        let Some(last) = run.ending.and(run.recording.moments().last()) else { return };
        let (steered, best) = (if player.was_steered { ", steered" } else { "" }, last.best.map(percent_text));
        let name = format!(
            "{}{steered}, seed {}: {}",
            self.lesson.name(),
            self.lesson.seed,
            best.as_deref().unwrap_or("no fit")
        );
        self.earlier.retain(|earlier| earlier.name != name);
        if self.earlier.len() == MOST_COMPARED {
            self.earlier.remove(0);
        }
        let ink = (0..MOST_COMPARED).find(|ink| self.earlier.iter().all(|earlier| earlier.ink != *ink)).unwrap_or(0);
        self.earlier.push(EarlierRun { name, curves: run.recording.curves(u64::MAX), ink });
    }
}

fn export(plan: Plan) -> Action {
    match plan.check() {
        Ok(()) => Action::Export(plan),
        Err(fault) => Action::Status(Tone::Error, format!("This layout cannot be cut: {fault}")),
    }
}
