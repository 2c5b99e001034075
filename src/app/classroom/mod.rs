//! The Classroom: the classic method one move at a time, with its plots, its parameters and studies of it.
//!
//! The panels only return commands, and the session carries them out.

mod experiment;
mod explanation;
mod histogram;
mod keys;
mod off_plate;
mod parameters;
mod plates;
mod player;
mod published;
mod regions;
mod run_view;
mod runner;
mod saving;
mod screen;
mod session;
mod studies;
mod study_view;
#[cfg(test)]
mod tests;
mod timeline;
mod toolbar;

use std::sync::Arc;

use eframe::egui::Ui;

use super::widgets::Tone;
use crate::export::run::RunFormat;
use crate::model::{ClassicSettings, Job, Plan};
use crate::solve::study::Search;
use experiment::Preset;
use session::Session;

/// As many runs or studies as there are colours for.
const MOST_COMPARED: usize = 4;

/// What the Classroom asks of the rest of the window.
#[derive(Debug)]
pub(super) enum Action {
    /// Store these in the project.
    Settings(ClassicSettings),
    /// Open the export dialog on this layout.
    Export(Plan),
    Status(Tone, String),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum View {
    #[default]
    Run,
    Study,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Subject {
    Example(usize),
    /// The job that is open in Plan.
    OpenJob,
}

#[derive(Clone, Debug)]
enum Command {
    View(View),
    Subject(Subject),
    Preset(Preset),
    Settings(Box<ClassicSettings>),
    KeepSettings,
    Turning(bool),
    Seed(u64),
    Restart,
    PlayOrPause,
    Step,
    StepBack,
    StepLevel,
    StepToSetback,
    Seek(u64),
    /// An index into the speeds.
    Speed(usize),
    Steer(f64),
    /// Multiplies the temperature.
    Heat(f64),
    ToggleHold,
    ToggleParameters,
    TogglePresentation,
    /// The earlier run with this ink.
    Forget(usize),
    Study(Search),
    StopStudy,
    Runs(u32),
    /// The layouts of the study with this ink.
    ShowStudy(usize),
    /// Goes this many layouts on, or back.
    Browse(isize),
    /// Plays the run with these parameters and this seed.
    Watch(Box<ClassicSettings>, u64),
    ForgetStudy(usize),
    Save(RunFormat),
    ExportBest,
    Export(Arc<Plan>),
}

/// It costs nothing until it is first shown.
#[derive(Default)]
pub(super) struct Classroom(Option<Session>);

impl Classroom {
    /// `job` and `settings` are the open project's. The Classroom turns to them whenever it can solve a new one.
    pub(super) fn ui(&mut self, ui: &mut Ui, job: &Job, settings: &ClassicSettings) -> Vec<Action> {
        let session = self.0.get_or_insert_with(|| Session::new(job, settings));
        session.follow(job, settings);
        screen::ui(ui, session)
    }

    /// Call when the Classroom goes out of sight.
    pub(super) fn pause(&mut self) {
        if let Some(player) = self.0.as_mut().and_then(|session| session.player.as_mut()) {
            player.pause();
        }
    }
}
