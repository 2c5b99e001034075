//! The menus of the sheet and of its pieces.

use eframe::egui::{Button, ScrollArea, Ui};

use super::commands::Command;
use super::keys::ZOOM_STEP;
use super::scene::Scene;
use super::{Action, Mode, PlanView};
use crate::app::widgets;
use crate::edit::{HandEdit, Target};
use crate::model::summary::stock_text;

/// A list of sheets or of stock is cut off here; the thumbnails and the table reach the rest.
const LONGEST_MENU: usize = 200;

fn item(ui: &mut Ui, enabled: bool, text: &str, key: &str) -> bool {
    ui.add_enabled(enabled, Button::new(text).shortcut_text(key)).accessible_name(text).clicked()
}

fn list(ui: &mut Ui, items: impl FnOnce(&mut Ui)) {
    widgets::menu_look(ui);
    ui.style_mut().wrap_mode = Some(eframe::egui::TextWrapMode::Extend);
    ScrollArea::vertical().max_height(320.0).show(ui, items);
}

impl PlanView {
    pub(super) fn context_menu(&mut self, ui: &mut Ui, scene: &Scene<'_>) {
        if self.selection.is_empty() {
            return self.sheet_menu(ui, scene, true);
        }
        widgets::menu_look(ui);
        let free = self.forbidden(scene).is_none();
        let pin = if self.is_all_pinned(scene) { "Unpin" } else { "Pin" };
        let items = [
            (pin, "P", Command::TogglePin),
            ("Turn", "R", Command::Turn),
            ("Put in the tray", "Delete", Command::Remove),
        ];
        for (text, key, command) in items {
            if item(ui, free, text, key) {
                self.command(scene, command);
            }
        }
        ui.add_enabled_ui(free, |ui| ui.menu_button("Move to sheet", |ui| self.send_menu(ui, scene)));
        ui.separator();
        self.lock_item(ui, scene);
        self.picture_items(ui, scene);
    }

    fn lock_item(&mut self, ui: &mut Ui, scene: &Scene<'_>) {
        let text = if scene.sheets[self.sheet].locked { "Unlock sheet" } else { "Lock sheet" };
        if item(ui, scene.is_editable() && !scene.is_blank(), text, "L") {
            self.command(scene, Command::ToggleLock);
        }
    }

    fn picture_items(&mut self, ui: &mut Ui, scene: &Scene<'_>) {
        if item(ui, scene.summary().is_some() && !scene.is_blank(), "Copy picture of this sheet", "") {
            self.actions.push(Action::CopyPicture(Some(self.sheet)));
        }
    }

    /// `with_tools` adds what otherwise has a button in the bar.
    pub(super) fn sheet_menu(&mut self, ui: &mut Ui, scene: &Scene<'_>, with_tools: bool) {
        widgets::menu_look(ui);
        let sheet = &scene.sheets[self.sheet];
        let free = self.forbidden(scene).is_none();
        let mut mode = None;
        if with_tools {
            self.lock_item(ui, scene);
            let stepping = matches!(self.mode, Mode::Cuts(_));
            let text = if stepping { "Stop stepping through the cuts" } else { "Step through the cuts" };
            if item(ui, stepping || !sheet.sequence.is_empty(), text, "C") {
                mode = Some(Mode::Cuts(1));
            }
            for (text, key, factor) in
                [("Zoom in", "+", ZOOM_STEP), ("Zoom out", "-", 1.0 / ZOOM_STEP), ("Fit to view", "0", 0.0)]
            {
                if let (true, Some(lens)) = (item(ui, true, text, key), &self.lens) {
                    self.camera.zoom_by(factor, None, lens);
                }
            }
            ui.separator();
        }
        let marking = self.mode == Mode::Defects;
        if item(ui, free || marking, if marking { "Stop marking defects" } else { "Mark defects" }, "") {
            mode = Some(Mode::Defects);
        }
        if let Some(mode) = mode {
            self.toggle(mode);
            ui.memory_mut(|memory| memory.request_focus(Self::stage_id()));
        }
        ui.add_enabled_ui(scene.is_editable(), |ui| {
            ui.menu_button("Add an empty sheet", |ui| self.add_menu(ui, scene))
        });
        if item(ui, free && !scene.is_blank(), "Remove this sheet", "") {
            self.command(scene, Command::RemoveSheet);
        }
        if item(ui, !scene.workspace.job().pinned.is_empty(), "Release all pins and locks", "") {
            self.actions.push(Action::Edit(HandEdit::ReleaseAll));
        }
        ui.separator();
        self.picture_items(ui, scene);
        if self.camera.upright || self.lens.as_ref().is_some_and(|lens| lens.is_turned()) {
            let text = if self.camera.upright { "Turn tall sheets to fit" } else { "Show tall sheets upright" };
            self.camera.upright ^= item(ui, true, text, "");
        }
    }

    pub(super) fn add_menu(&mut self, ui: &mut Ui, scene: &Scene<'_>) {
        list(ui, |ui| {
            let spare = scene.spare_stock();
            if spare.is_empty() {
                widgets::weak(ui, "All the stock is in use.");
            }
            for stock in spare.into_iter().take(LONGEST_MENU) {
                if item(ui, true, &stock_text(scene.job, stock), "") {
                    self.actions.push(Action::Edit(HandEdit::AddSheet { stock }));
                }
            }
        });
    }

    /// The sheets of the same material that the selection could go to.
    pub(super) fn send_menu(&mut self, ui: &mut Ui, scene: &Scene<'_>) {
        let (job, shown) = (scene.job, self.sheet);
        let suits = |stock: usize| job.stock[stock].material == job.stock[scene.sheets[shown].stock].material;
        let others =
            scene.sheets.iter().enumerate().filter(|(index, it)| *index != shown && !it.locked && suits(it.stock));
        let others = others.map(|(index, it)| (format!("Sheet {}", index + 1), it.stock, Target::Sheet(index)));
        let fresh = scene.spare_stock().into_iter().filter(|stock| suits(*stock));
        let fresh = fresh.map(|stock| ("New sheet".to_owned(), stock, Target::NewSheet(stock)));
        let targets: Vec<_> = others.take(LONGEST_MENU).chain(fresh.take(LONGEST_MENU)).collect();
        list(ui, |ui| {
            if targets.is_empty() {
                widgets::weak(ui, "There is no other sheet of this material.");
            }
            for (name, stock, target) in targets {
                if item(ui, true, &name, &stock_text(job, stock)) {
                    self.command(scene, Command::Send(target));
                    ui.memory_mut(|memory| memory.request_focus(Self::stage_id()));
                }
            }
        });
    }
}
