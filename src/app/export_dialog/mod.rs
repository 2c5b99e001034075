//! The Export dialog, and printing and copying without it.

mod form;
mod preview;
#[cfg(test)]
mod tests;
mod viewer;

use std::path::{Path, PathBuf};
use std::sync::Arc;

use eframe::egui::{Align, Button, ColorImage, Context, Layout, Margin, ScrollArea, Ui, vec2};
use lucide_icons::Icon;

use self::form::Form;
use self::preview::Preview;
use super::background::Task;
use super::widgets::{self, Tone};
use crate::export::{self, Format, Options};
use crate::model::Plan;
use crate::model::summary::left_out_text;

const WIDTH: f32 = 1120.0;
const FORM_WIDTH: f32 = 274.0;

/// What the dialog needs of the window.
#[derive(Debug, PartialEq)]
pub(crate) enum ExportEvent {
    /// Ask for a file, and pass the answer to [`ExportDialog::save_to`].
    PickFile {
        suggested: PathBuf,
    },
    Status(Tone, String),
}

/// How a piece of work ended.
struct Outcome {
    tone: Tone,
    message: String,
    for_clipboard: Option<ColorImage>,
}

impl Outcome {
    fn new(tone: Tone, message: impl ToString) -> Self {
        Self { tone, message: message.to_string(), for_clipboard: None }
    }

    fn with_warnings(message: String, warnings: &[String]) -> Self {
        match warnings {
            [] => Self::new(Tone::Good, message),
            _ => Self::new(Tone::Warning, format!("{message}. Note: {}", warnings.join("; "))),
        }
    }
}

/// An export that waits for leave to replace files.
struct Question {
    path: PathBuf,
    existing: Vec<PathBuf>,
}

#[derive(Default)]
pub(crate) struct ExportDialog {
    /// There is one while the dialog is open.
    plan: Option<Arc<Plan>>,
    /// The folder and the name, without an ending, to suggest.
    base: PathBuf,
    form: Form,
    preview: Preview,
    question: Option<Question>,
    tasks: Vec<Task<Outcome>>,
    /// A warning about the plan, or why the dialog has stayed open.
    notice: Option<(Tone, String)>,
}

impl ExportDialog {
    /// `layout` is the one that the window shows. The format and its options stay as they were last time.
    pub(crate) fn open(&mut self, plan: Arc<Plan>, layout: Option<usize>, project_path: Option<&Path>) {
        let is_plain = |letter: char| letter.is_alphanumeric() || " -_".contains(letter);
        let name: String = plan.job.name.chars().filter(|&letter| is_plain(letter)).take(60).collect();
        let name = if name.trim().is_empty() { "plan" } else { name.trim() };
        self.base = project_path.map_or_else(|| name.into(), |path| path.with_extension(""));
        self.form.start(&plan, layout);
        self.notice = left_out_text(&plan).map(|warning| (Tone::Warning, warning + "."));
        (self.plan, self.preview, self.question) = (Some(plan), Preview::default(), None);
    }

    pub(crate) fn is_open(&self) -> bool {
        self.plan.is_some()
    }

    /// Call in every frame, also while it is closed.
    pub(crate) fn ui(&mut self, ctx: &Context) -> Option<ExportEvent> {
        let finished = self.finish_task(ctx);
        let Some(plan) = self.plan.clone() else { return finished };
        let (event, dismissed) = widgets::dialog(ctx, "Export", WIDTH, |ui| self.contents(ui, &plan));
        self.ask(ctx);
        if dismissed {
            self.close();
        }
        event.or(finished)
    }

    fn close(&mut self) {
        (self.plan, self.preview, self.question) = (None, Preview::default(), None);
    }

    /// Exports as the dialog is set. `replace_confirmed` covers `path` alone, not the numbered files that it stands for.
    pub(crate) fn save_to(&mut self, ctx: &Context, path: PathBuf, replace_confirmed: bool) {
        let Some(plan) = &self.plan else { return };
        let mut existing = export::targets(plan, self.form.format, &self.form.options(), &path);
        existing.retain(|target| target.exists() && !(replace_confirmed && *target == path));
        if existing.is_empty() { self.save(ctx, path) } else { self.question = Some(Question { path, existing }) }
    }

    /// Opens the printout in the system's PDF viewer, which knows the printers.
    pub(crate) fn print(&mut self, ctx: &Context, plan: Arc<Plan>) {
        let Options { paper, black_and_white, .. } = self.form.options();
        self.start(ctx, move || {
            viewer::show(
                &Context::default(),
                &plan,
                Format::Pdf,
                &Options { paper, black_and_white, ..Options::default() },
            )
        });
    }

    pub(crate) fn copy_picture(&mut self, ctx: &Context, plan: Arc<Plan>, layout: Option<usize>) {
        self.copy(ctx, plan, Options { layout, ..Options::default() });
    }

    fn copy(&mut self, ctx: &Context, plan: Arc<Plan>, options: Options) {
        self.start(ctx, move || match export::preview::raster(&plan, &options) {
            Ok((raster, warning)) => {
                let message = format!("Copied the picture, {} × {} pixels", raster.width, raster.height);
                let outcome = Outcome::with_warnings(message, warning.as_slice());
                Outcome { for_clipboard: Some(preview::image(&raster)), ..outcome }
            }
            Err(error) => Outcome::new(Tone::Error, format!("Cannot copy the picture: {error}")),
        });
    }

    fn save(&mut self, ctx: &Context, path: PathBuf) {
        let Some(plan) = self.plan.clone() else { return };
        let (format, options) = (self.form.format, self.form.options());
        self.start(ctx, move || match export::save(&plan, format, &options, &path) {
            Ok(mut report) => {
                // The user has just agreed to that.
                report.warnings.retain(|warning| !warning.starts_with(export::REPLACED));
                Outcome::with_warnings(format!("Exported {}", export::listed(&report.written)), &report.warnings)
            }
            Err(error) => Outcome::new(Tone::Error, error),
        });
    }

    fn start(&mut self, ctx: &Context, work: impl FnOnce() -> Outcome + Send + 'static) {
        self.notice = None;
        self.tasks.push(Task::start(ctx, "export", work));
    }

    fn finish_task(&mut self, ctx: &Context) -> Option<ExportEvent> {
        let (index, outcome) =
            self.tasks.iter().enumerate().find_map(|(index, task)| Some((index, task.finished()?)))?;
        self.tasks.remove(index);
        let Outcome { tone, message, for_clipboard } = outcome.unwrap_or_else(|cause| Outcome::new(Tone::Error, cause));
        if let Some(image) = for_clipboard {
            ctx.copy_image(image);
        }
        if tone == Tone::Good {
            self.close()
        } else {
            self.notice = Some((tone, message.clone()))
        }
        ctx.request_repaint();
        Some(ExportEvent::Status(tone, message))
    }

    fn contents(&mut self, ui: &mut Ui, plan: &Arc<Plan>) -> Option<ExportEvent> {
        let height =
            (ui.ctx().content_rect().height() - if self.notice.is_some() { 200.0 } else { 160.0 }).clamp(160.0, 720.0);
        ui.horizontal_top(|ui| {
            ui.allocate_ui_with_layout(vec2(FORM_WIDTH, height), Layout::top_down(Align::Min), |ui| {
                let form = ScrollArea::vertical().id_salt("form").auto_shrink(false).max_height(height);
                form.content_margin(Margin { right: 10, ..Margin::ZERO }).show(ui, |ui| self.form.ui(ui, plan));
            });
            ui.allocate_ui_with_layout(vec2(ui.available_width(), height), Layout::top_down(Align::Center), |ui| {
                self.preview.ui(ui, plan, self.form.format, &self.form.options(), height);
            });
        });
        if let Some((tone, message)) = &self.notice {
            widgets::notice(ui, *tone, message);
        }
        widgets::dialog_buttons(ui, |ui| self.buttons(ui, plan))
    }

    fn buttons(&mut self, ui: &mut Ui, plan: &Arc<Plan>) -> Option<ExportEvent> {
        let (format, options, is_busy) = (self.form.format, self.form.options(), !self.tasks.is_empty());
        let actions = ui.add_enabled_ui(!is_busy && !self.preview.has_failed(), |ui| {
            let saves = widgets::primary_button(ui, Some(Icon::Download), "Save…").clicked();
            if matches!(format, Format::Pdf | Format::Labels) && widgets::button(ui, Icon::Printer, "Print").clicked() {
                let plan = Arc::clone(plan);
                self.start(ui.ctx(), move || viewer::show(&Context::default(), &plan, format, &options));
            } else if format == Format::Png && widgets::button(ui, Icon::Copy, "Copy").clicked() {
                let layout = if options.per_layout { Some(self.preview.page()) } else { options.layout };
                self.copy(ui.ctx(), Arc::clone(plan), Options { layout, ..options });
            }
            saves
        });
        if ui.add(Button::new("Close")).clicked() {
            self.close();
        }
        if is_busy {
            widgets::weak(ui, "Working…");
        }
        actions.inner.then(|| {
            // A plan file under the project's own name would replace the project.
            let mut suggested = self.base.clone().into_os_string();
            suggested.push(if matches!(format, Format::Json | Format::Ron) { ".plan." } else { "." });
            suggested.push(format.ending());
            ExportEvent::PickFile { suggested: suggested.into() }
        })
    }

    fn ask(&mut self, ctx: &Context) {
        let Some(Question { path, existing }) = &self.question else { return };
        let (answer, dismissed) = widgets::dialog(ctx, "Replace files?", 440.0, |ui| {
            ui.label(format!("This export would replace {}.", export::listed(existing)));
            widgets::dialog_buttons(ui, |ui| {
                let replace = widgets::primary_button(ui, None, "Replace").clicked();
                (ui.button("Cancel").clicked() || replace).then_some(replace)
            })
        });
        if answer == Some(true) {
            self.save(ctx, path.clone());
        }
        if answer.is_some() || dismissed {
            self.question = None;
        }
    }
}
