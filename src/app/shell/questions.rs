//! The dialogs that the shell keeps open, one at a time.

use std::path::PathBuf;
use std::sync::mpsc::TryRecvError;
use std::time::Duration;

use eframe::egui::Context;

use super::filing::{Next, Purpose, Reading};
use super::{App, help};
use crate::app::commands::Command;
use crate::app::export_dialog::ExportEvent;
use crate::app::file_picker::Request;
use crate::app::import_dialog::{ImportDialog, Outcome};
use crate::app::job_panel::defects_dialog;
use crate::app::storage::Orphan;
use crate::app::widgets::{self, Tone};
use crate::import;
use crate::model::summary::counted;

pub(super) enum Dialog {
    Unsaved(Next),
    ChangedOnDisk(Option<Next>),
    /// With the cause.
    NotSaved(String, Option<Next>),
    /// With the folder, which may hold more.
    Recover(Box<Orphan>, PathBuf),
    /// Before a plan that is not the job's leaves the program by this command.
    OutOfDate(Command),
    Failure(&'static str, String),
    Reading(Reading),
    Import {
        dialog: Box<ImportDialog>,
        as_new_job: bool,
    },
    Defects(usize),
    Help,
    About,
}

/// Returns the button that was pressed, or an empty text where the dialog was dismissed. Enter presses the first.
fn ask(ctx: &Context, title: &str, text: &str, buttons: &[&'static str]) -> Option<&'static str> {
    let (pressed, dismissed) = widgets::dialog(ctx, title, 420.0, |ui| {
        ui.label(text);
        widgets::dialog_buttons(ui, |ui| {
            let first = widgets::primary_button(ui, None, buttons[0]);
            let focused = ui.memory(|memory| memory.focused()).and_then(|id| ui.read_response(id));
            if focused.is_none_or(|focused| focused.layer_id != ui.layer_id())
                && !ui.input(|input| input.key_pressed(eframe::egui::Key::Tab))
            {
                first.request_focus();
            }
            let pressed = buttons[1..].iter().filter(|button| ui.button(**button).clicked());
            pressed.fold(first.clicked().then_some(buttons[0]), |_, button| Some(button))
        })
    });
    pressed.or(dismissed.then_some(""))
}

fn ago(age: Duration) -> String {
    match age.as_secs() / 60 {
        0 => "less than a minute".to_owned(),
        minutes @ ..120 => counted(minutes, "minute"),
        minutes @ ..2880 => counted(minutes / 60, "hour"),
        minutes => counted(minutes / 1440, "day"),
    }
}

impl App {
    pub(super) fn show_dialogs(&mut self, ctx: &Context) {
        self.offer_recovery();
        if let Some(dialog) = self.dialog.take() {
            match self.show_dialog(ctx, dialog) {
                Some(still_open) => self.dialog = Some(still_open),
                None => ctx.request_repaint(),
            }
        }
        match self.export.ui(ctx) {
            Some(ExportEvent::Status(tone, message)) => {
                self.say(tone, message);
                ctx.request_repaint();
            }
            Some(ExportEvent::PickFile { suggested }) => {
                let [name, extension] = [suggested.file_name(), suggested.extension()]
                    .map(|part| part.unwrap_or_default().to_string_lossy());
                let request = Request::save("Export to", &name).filter(&extension.to_uppercase(), &[&extension]);
                self.picker.start(ctx, request.folder(suggested.parent()));
                self.purpose = Purpose::Export;
            }
            None => {}
        }
        if let Some(path) = self.picker.show(ctx) {
            self.picked(ctx, path);
        }
    }

    /// Gives the dialog back while it stays open.
    fn show_dialog(&mut self, ctx: &Context, dialog: Dialog) -> Option<Dialog> {
        let title = self.document.title();
        match dialog {
            Dialog::Unsaved(next) => {
                let text = match self.views.search {
                    Some(_) => {
                        format!("The search for {title} is still running. Save ends it, and keeps its best plan.")
                    }
                    None => format!("{title} has changes that are not saved."),
                };
                match ask(ctx, "Save the changes?", &text, &["Save", "Don't save", "Cancel"]) {
                    None => return Some(Dialog::Unsaved(next)),
                    Some("Save") => self.save(ctx, Some(next)),
                    Some("Don't save") => self.proceed(ctx, next),
                    Some(_) => {}
                }
            }
            Dialog::ChangedOnDisk(next) => {
                let text = format!("Another window or program has written {title} since it was opened here.");
                match (
                    ask(ctx, "The file has changed", &text, &["Save as…", "Overwrite", "Cancel"]),
                    self.document.path(),
                ) {
                    (None, _) => return Some(Dialog::ChangedOnDisk(next)),
                    (Some("Save as…"), _) => self.pick(ctx, Purpose::Save(next)),
                    (Some("Overwrite"), Some(path)) => self.write(ctx, path.to_owned(), next),
                    _ => {}
                }
            }
            Dialog::NotSaved(cause, next) => match ask(ctx, "The job is not saved", &cause, &["Save as…", "Cancel"]) {
                None => return Some(Dialog::NotSaved(cause, next)),
                Some("Save as…") => self.pick(ctx, Purpose::Save(next)),
                Some(_) => {}
            },
            Dialog::Recover(orphan, folder) => return self.ask_recovery(ctx, orphan, folder),
            Dialog::OutOfDate(command) => {
                let text = "The job has changed since this plan was made, so the plan may not match the tables.";
                let answer = ask(ctx, "The plan is out of date", text, &["Run again", "Use the old plan", "Cancel"]);
                match (answer, self.document.workspace().plan()) {
                    (None, _) => return Some(Dialog::OutOfDate(command)),
                    (Some("Run again"), _) => self.commands.push(Command::Run),
                    (Some("Use the old plan"), Some(plan)) => self.send_plan(ctx, &command, plan.clone()),
                    _ => {}
                }
            }
            Dialog::Failure(title, ref message) => {
                return ask(ctx, title, message, &["OK"]).is_none().then_some(dialog);
            }
            Dialog::Reading(reading) => return self.await_reading(ctx, reading),
            Dialog::Import { mut dialog, as_new_job } => match dialog.ui(ctx) {
                None => return Some(Dialog::Import { dialog, as_new_job }),
                Some(Outcome::Cancelled) => {}
                Some(Outcome::Import { rows: rows @ import::Rows::Pieces(_), unit, replace: true, name })
                    if as_new_job || self.document.is_untouched_example() =>
                {
                    self.start_job_from(ctx, rows, unit, name);
                }
                Some(Outcome::Import { rows, unit, replace, .. }) => self.add_rows(rows, unit, replace),
            },
            Dialog::Defects(stock) => {
                let (edit, closed) = defects_dialog(ctx, &self.document, stock);
                edit.into_iter().for_each(|edit| self.edit(edit));
                if !closed {
                    return Some(dialog);
                }
                self.views.job_panel.stock.focus();
            }
            Dialog::Help => return (!help::shortcuts(ctx)).then_some(dialog),
            Dialog::About => return (!help::about(ctx)).then_some(dialog),
        }
        None
    }

    fn ask_recovery(&mut self, ctx: &Context, orphan: Box<Orphan>, folder: PathBuf) -> Option<Dialog> {
        let (title, rows) = (orphan.document.title(), counted(orphan.document.job().pieces.len() as u64, "row"));
        let text = format!(
            "platecut closed without saving {title}, with {rows} of pieces. It was last changed {} ago.",
            ago(orphan.age)
        );
        match ask(ctx, "Restore unsaved work?", &text, &["Restore", "Discard", "Ask next time"]) {
            None => return Some(Dialog::Recover(orphan, folder)),
            Some("Restore") => {
                let document = self.autosave.adopt(*orphan);
                self.show(document);
                self.say(Tone::Good, format!("Restored {title}. It is not saved yet."));
            }
            Some("Discard") => {
                orphan.discard();
                self.recovery_folder = Some(folder);
            }
            Some(_) => {}
        }
        None
    }

    fn await_reading(&mut self, ctx: &Context, reading: Reading) -> Option<Dialog> {
        let opened = match reading.outcome.try_recv() {
            Ok(opened) => opened,
            Err(TryRecvError::Disconnected) => Err("reading it failed, which is a fault in platecut".to_owned()),
            Err(TryRecvError::Empty) => {
                let waits = ask(ctx, "Opening…", &reading.path.display().to_string(), &["Cancel"]).is_none();
                return waits.then_some(Dialog::Reading(reading));
            }
        };
        self.opened(ctx, reading.path, reading.purpose, opened);
        None
    }
}
