//! Asking where a run's file goes, and writing it off the window's thread.

use std::path::PathBuf;
use std::sync::mpsc::{self, Receiver, TryRecvError};

use eframe::egui::Context;

use super::Action;
use crate::app::file_picker::{FilePicker, Request};
use crate::app::widgets::Tone;
use crate::export::run::RunFormat;
use crate::export::run::plots::EarlierRun;
use crate::model::recording::Recording;

#[derive(Default)]
pub(super) struct Saving {
    picker: FilePicker,
    /// The run as it was when its file was asked for.
    waiting: Option<(RunFormat, Recording, Vec<EarlierRun>)>,
    writing: Vec<Receiver<Action>>,
    folder: Option<PathBuf>,
}

impl Saving {
    pub fn is_writing(&self) -> bool {
        !self.writing.is_empty()
    }

    pub fn ask(&mut self, ctx: &Context, format: RunFormat, recording: Recording, earlier: Vec<EarlierRun>) {
        let what = match format {
            RunFormat::Animation => "animation",
            RunFormat::Trace => "trace",
            RunFormat::PlotsPng | RunFormat::PlotsSvg => "plots",
        };
        let extension = format.extension();
        let request = Request::save(&format!("Save the {what}"), &format!("annealing-{what}.{extension}"));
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
            let ((sender, receiver), ctx) = (mpsc::channel(), ctx.clone());
            let write = move || {
                let _ = sender.send(match format.save(&recording, &earlier, &path) {
                    Ok(()) => Action::Status(Tone::Good, format!("Saved {}", path.display())),
                    Err(message) => Action::Status(Tone::Error, message),
                });
                ctx.request_repaint();
            };
            // If the thread does not start, its sender is dropped, and that is reported below.
            let _ = std::thread::Builder::new().name("run export".to_owned()).spawn(write);
            self.writing.push(receiver);
        }
        self.writing.retain(|receiver| {
            let failed = || Action::Status(Tone::Error, "The run could not be saved: its thread failed".to_owned());
            match receiver.try_recv() {
                Err(TryRecvError::Empty) => return true,
                answer => actions.push(answer.unwrap_or_else(|_| failed())),
            }
            false
        });
        actions
    }
}
