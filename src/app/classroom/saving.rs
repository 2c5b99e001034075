//! Asking where a run's file goes, and writing it off the window's thread.

use std::path::PathBuf;

use eframe::egui::Context;

use super::Action;
use crate::app::background::{Failed, Task};
use crate::app::file_picker::{FilePicker, Request};
use crate::app::widgets::Tone;
use crate::chart::run::EarlierRun;
use crate::export::run::{RunExport, RunFormat};
use crate::solve::recording::Recording;

#[derive(Default)]
pub(super) struct Saving {
    picker: FilePicker,
    /// The run as it was when its file was asked for.
    waiting: Option<(RunFormat, Recording, Vec<EarlierRun>)>,
    writing: Vec<Task<Action>>,
    folder: Option<PathBuf>,
}

impl Saving {
    pub fn is_writing(&self) -> bool {
        !self.writing.is_empty()
    }

    pub fn ask(&mut self, ctx: &Context, format: RunFormat, recording: Recording, earlier: Vec<EarlierRun>) {
        let (title, what) = match format {
            RunFormat::Animation => (text!("classroom-save-animation"), "animation"),
            RunFormat::Trace => (text!("classroom-save-trace"), "trace"),
            RunFormat::PlotsPng | RunFormat::PlotsSvg => (text!("classroom-save-plots"), "plots"),
        };
        let extension = format.extension();
        let request = Request::save(&title, &format!("annealing-{what}.{extension}"));
        self.picker.start(ctx, request.filter(&extension.to_uppercase(), &[extension]).folder(self.folder.as_deref()));
        self.waiting = Some((format, recording, earlier));
    }

    /// Call in every frame. Returns how each file went, once.
    pub fn ui(&mut self, ctx: &Context) -> Vec<Action> {
        let mut actions = Vec::new();
        let chosen = self.picker.show(ctx);
        if let Some((path, (format, recording, earlier))) = chosen.zip(self.waiting.take_if(|_| !self.picker.is_open()))
        {
            self.folder = path.parent().map(PathBuf::from);
            let write = move || match format.save(&recording, &RunExport { earlier, ..RunExport::default() }, &path) {
                Ok(()) => Action::Status(Tone::Good, text!("classroom-saved", path = path.display())),
                Err(message) => Action::Status(Tone::Error, message),
            };
            self.writing.push(Task::start(ctx, "run export", write));
        }
        let failed = |failed: Failed| Action::Status(Tone::Error, failed.to_string());
        self.writing.retain(|task| task.finished().map(|done| actions.push(done.unwrap_or_else(failed))).is_none());
        actions
    }
}
