//! The keyboard, while the sheet has the focus.

use eframe::egui::{EventFilter, Key, Modifiers, Popup, Response, Ui, Vec2};

use super::camera::Projection;
use super::commands::Command;
use super::scene::Scene;
use super::{Mode, PlanView};
use crate::app::keyboard::is_shifted;
use crate::edit::grid;
use crate::model::{Placement, Unit};
use crate::words::Phrase;

/// What can be done on the sheet, and with which keys.
pub(crate) const KEYS: &[(Phrase, Phrase)] = &[
    (phrase!("plan-keys-sheets"), phrase!("plan-keys-page-keys")),
    (phrase!("plan-keys-zoom"), phrase!("plan-keys-zoom-keys")),
    (phrase!("plan-keys-next"), phrase!("plan-keys-next-keys")),
    (phrase!("plan-keys-move"), phrase!("plan-keys-arrows")),
    (phrase!("plan-keys-send"), phrase!("plan-keys-shift-page")),
    (phrase!("plan-keys-turn"), phrase!("plan-keys-turn-key")),
    (phrase!("plan-keys-pin"), phrase!("plan-keys-pin-key")),
    (phrase!("plan-keys-remove"), phrase!("plan-keys-delete")),
    (phrase!("plan-keys-lock"), phrase!("plan-keys-lock-key")),
    (phrase!("edit-mark-cut"), phrase!("plan-keys-cut-key")),
    (phrase!("plan-step-through-cuts"), phrase!("plan-keys-cuts-key")),
];

pub(super) const ZOOM_STEP: f64 = 1.5;
const PAN_STEP: f32 = 60.0;
const ARROWS: [(Key, Vec2); 4] = [
    (Key::ArrowLeft, Vec2::LEFT),
    (Key::ArrowRight, Vec2::RIGHT),
    (Key::ArrowUp, Vec2::UP),
    (Key::ArrowDown, Vec2::DOWN),
];

/// Takes a press of the key, with or without Shift.
pub(super) fn pressed(ui: &Ui, key: Key) -> bool {
    ui.input_mut(|input| input.consume_key(Modifiers::NONE, key))
}

fn shifted(ui: &Ui, key: Key) -> bool {
    ui.input(|input| is_shifted(&input.events, key))
}

/// Whether no menu or dialog is waiting for keys.
pub(crate) fn nothing_is_open(ui: &Ui) -> bool {
    ui.memory(|memory| memory.top_modal_layer().is_none()) && !Popup::is_any_open(ui)
}

/// Whether no field is, either.
pub(super) fn are_unclaimed(ui: &Ui) -> bool {
    ui.memory(|memory| memory.focused().is_none()) && nothing_is_open(ui)
}

impl PlanView {
    /// The keys that only change what is seen. They work during a run too.
    pub(super) fn viewing_keys(&mut self, ui: &Ui, response: &Response, projection: &Projection, sheets: usize) {
        let escape = self.mode != Mode::Arrange || !self.selection.is_empty() || self.drag.is_some();
        let filter = EventFilter { horizontal_arrows: true, vertical_arrows: true, escape, ..Default::default() };
        ui.memory_mut(|memory| memory.set_focus_lock_filter(response.id, filter));
        for (key, factor) in [(Key::Plus, ZOOM_STEP), (Key::Equals, ZOOM_STEP), (Key::Minus, 1.0 / ZOOM_STEP)] {
            if pressed(ui, key) {
                self.camera.zoom_by(factor, None, projection);
            }
        }
        if pressed(ui, Key::Num0) {
            self.camera.fit();
        }
        for (_, direction) in ARROWS.into_iter().filter(|(key, _)| pressed(ui, *key)) {
            self.camera.pan_by(-direction * PAN_STEP, projection);
        }
        let (now, last) = (self.sheet, sheets.saturating_sub(1));
        for (key, sheet) in
            [(Key::PageUp, now.saturating_sub(1)), (Key::PageDown, now + 1), (Key::Home, 0), (Key::End, last)]
        {
            if pressed(ui, key) {
                self.turn_to(sheet.min(last));
            }
        }
    }

    pub(super) fn keys(&mut self, ui: &Ui, response: &Response, scene: &Scene<'_>, projection: &Projection) {
        let sheet = &scene.sheets[self.sheet];
        if self.drag.is_none() && self.rubber_band.is_none() {
            if let Mode::Cuts(made) = &mut self.mode {
                let (now, all) = (*made, sheet.sequence.len());
                for (key, step) in [
                    (Key::ArrowLeft, now.saturating_sub(1)),
                    (Key::ArrowRight, now + 1),
                    (Key::Home, 1),
                    (Key::End, all),
                ] {
                    if pressed(ui, key) {
                        *made = step.min(all).max(1);
                    }
                }
            }
            if !self.selection.is_empty() {
                self.selection_keys(ui, scene, projection);
            }
            self.sheet_keys(ui, scene, projection);
        }
        self.viewing_keys(ui, response, projection, scene.sheets.len());
    }

    fn selection_keys(&mut self, ui: &Ui, scene: &Scene<'_>, projection: &Projection) {
        let step = grid(scene.job, &scene.job.stock[scene.sheets[self.sheet].stock]);
        let long_stride = if scene.job.unit == Unit::Inch { 16 } else { 10 };
        let mut commands = Vec::new();
        for (key, direction) in ARROWS {
            let stride = if shifted(ui, key) { long_stride } else { 1 };
            let presses = ui.input_mut(|input| input.count_and_consume_key(Modifiers::NONE, key)) as i64;
            let (axis, sense) = projection.direction(direction);
            commands.extend((presses > 0).then_some(Command::Nudge(axis, step * (sense * stride * presses))));
        }
        for (key, forwards) in [(Key::PageUp, false), (Key::PageDown, true)] {
            if shifted(ui, key) && pressed(ui, key) {
                commands.push(Command::SendOn { forwards });
            }
        }
        let plain = [
            (Key::R, Command::Turn),
            (Key::P, Command::TogglePin),
            (Key::Delete, Command::Remove),
            (Key::Backspace, Command::Remove),
        ];
        commands.extend(plain.into_iter().filter(|(key, _)| pressed(ui, *key)).map(|(_, command)| command));
        // A second edit in this frame would name the pieces where they no longer are.
        if let Some(&command) = commands.first() {
            self.command(scene, command);
        }
    }

    fn sheet_keys(&mut self, ui: &Ui, scene: &Scene<'_>, projection: &Projection) {
        let sheet = &scene.sheets[self.sheet];
        if pressed(ui, Key::Escape) {
            self.mode = Mode::Arrange;
            self.select(None, Vec::new());
        }
        for (key, command) in [(Key::L, Command::ToggleLock), (Key::X, Command::ToggleCut)] {
            if pressed(ui, key) && !scene.is_blank() {
                self.command(scene, command);
            }
        }
        if pressed(ui, Key::C) && !sheet.sequence.is_empty() {
            self.toggle(Mode::Cuts(1));
        }
        if self.mode != Mode::Arrange || sheet.placements.is_empty() {
            return;
        }
        if ui.input_mut(|input| input.consume_key(Modifiers::COMMAND, Key::A)) {
            self.select(Some(scene), sheet.placements.clone());
        }
        for (key, forwards) in [(Key::N, true), (Key::B, false)] {
            let adding = shifted(ui, key);
            if !pressed(ui, key) {
                continue;
            }
            let mut order = sheet.placements.clone();
            order.sort_by_key(|placement| (placement.x, placement.y));
            if !forwards {
                order.reverse();
            }
            // A match is one stop.
            let mut matches = std::collections::HashSet::new();
            order.retain(|placement| placement.in_match.is_none_or(|index| matches.insert(index)));
            let is_at = |stop: &Placement, last: &Placement| {
                stop == last || last.in_match.is_some() && stop.in_match == last.in_match
            };
            let after = self.selection.last().and_then(|last| order.iter().position(|stop| is_at(stop, last)));
            let next = order[after.map_or(0, |index| index + 1) % order.len()];
            let kept = self.selection.iter().filter(|other| adding && **other != next).copied();
            self.select(Some(scene), kept.chain([next]).collect());
            let rect = projection.rect(next.rectangle(scene.job));
            if !projection.view.contains(rect.center()) {
                self.camera.pan_by(projection.view.center() - rect.center(), projection);
            }
        }
    }
}
