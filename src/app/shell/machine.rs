//! Asking for the machine, before a part list is planned with no room for the cuts.

use eframe::egui::{Button, Context};

use super::App;
use crate::app::commands::{Command, Page};
use crate::app::widgets;
use crate::edit::{Cell, Edit, job_preset};
use crate::model::Length;
use crate::model::presets::PRESETS;

impl App {
    pub(super) fn must_ask_for_machine(&self) -> bool {
        let job = self.document.job();
        self.views.machine_is_unknown && job.kerf == Length::ZERO && job_preset(job).is_none()
    }

    /// Returns whether the question is closed. An answer starts the run.
    pub(super) fn ask_for_machine(&mut self, ctx: &Context) -> bool {
        let unit = self.document.job().unit;
        let ((preset, own, none), dismissed) = widgets::dialog(ctx, phrase!("machine-question-title"), 380.0, |ui| {
            ui.label(text!("machine-question"));
            let mut lacks_keyboard = widgets::lacks_keyboard(ui);
            let preset = PRESETS.iter().filter(|preset| {
                let (name, kerf) = (preset.name.to_string(), preset.kerf(unit).text_with_unit(unit));
                let button = Button::new(&name).right_text(text!("machine-question-kerf", kerf));
                let button = ui.add_sized([ui.available_width(), 30.0], button).accessible_name(name);
                if std::mem::take(&mut lacks_keyboard) {
                    button.request_focus();
                }
                button.clicked()
            });
            let preset = preset.fold(None, |_, preset| Some(*preset));
            widgets::dialog_buttons(ui, |ui| {
                let own = ui.button(text!("machine-question-own")).clicked();
                (preset, own, ui.button(text!("machine-question-none")).clicked())
            })
        });
        if let Some(preset) = preset {
            self.edit(Edit::Preset(preset));
        }
        if own {
            (self.page, self.focus.under_dialog) = (Page::Job, None);
            self.views.job_panel.go_to(Cell::setting("kerf"));
        }
        let answered = preset.is_some() || none;
        self.views.machine_is_unknown &= !answered;
        self.commands.extend(answered.then_some(Command::Run));
        answered || own || dismissed
    }
}
