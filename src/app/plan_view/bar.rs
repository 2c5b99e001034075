//! The row under the sheet: what is selected or being done on the left, the sheet's tools on the right.

use eframe::egui::{Align, Align2, Color32, FontId, Label, Layout, Rect, RichText, StrokeKind, Ui, vec2};
use lucide_icons::Icon;

use super::commands::Command;
use super::keys::ZOOM_STEP;
use super::scene::Scene;
use super::{Mode, PlanView, cuts, plate, region};
use crate::app::theme::{self, GAP};
use crate::app::widgets::{self, icon_button, icon_toggle, menu_under};
use crate::edit::Carry;
use crate::model::summary::{counted, percent_text, sawing_text, stock_text};
use crate::model::{Axis, Job, Length, Sheet, plan};

/// Below this width the tools are only in the menu.
const ROOM_FOR_TOOLS: f32 = 700.0;

/// As in `Sheet 2 of 7`, and what there is to say of it.
pub(super) fn sheet_title(job: &Job, sheets: &[Sheet], index: usize) -> (String, String) {
    let sheet = &sheets[index];
    let repeat = if sheet.repeat > 1 { format!(", cut {} times", sheet.repeat) } else { String::new() };
    let kind = if job.stock[sheet.stock].length.is_some() { "Sheet" } else { "Roll" };
    let title = if sheets.len() > 1 { format!("{kind} {}{repeat}", index + 1) } else { format!("{kind}{repeat}") };
    let used = percent_text(plan::utilisation(job, std::slice::from_ref(sheet)));
    let pieces = counted(sheet.placements.len() as u64, "piece");
    let sawing = sawing_text(job, sheet).map(|text| format!(" · {text}")).unwrap_or_default();
    (title, format!("{} · {pieces} · {used} used{sawing}", stock_text(job, sheet.stock)))
}

fn hint(ui: &mut Ui, text: &str) {
    ui.add(Label::new(RichText::new(text).color(theme::colours(ui).weak)).truncate());
}

/// As many whole facts as there is room for. The tooltip has them all.
fn facts(ui: &mut Ui, all: &str) {
    let font = FontId::proportional(theme::TEXT_SIZE);
    let width = |text: &str| ui.painter().layout_no_wrap(text.to_owned(), font.clone(), Color32::WHITE).size().x;
    let mut shown = all;
    while width(shown) > ui.available_width()
        && let Some((fewer, _)) = shown.rsplit_once(" · ").filter(|(fewer, _)| fewer.contains(" · "))
    {
        shown =
            shown.rsplit_once(", ").map(|(start, _)| start).filter(|start| start.len() > fewer.len()).unwrap_or(fewer);
    }
    let label = ui.add(Label::new(RichText::new(shown).color(theme::colours(ui).weak)).truncate());
    if shown != all {
        label.on_hover_text(all);
    }
}

impl PlanView {
    pub(super) fn bar(&mut self, ui: &mut Ui, rect: Rect, scene: &Scene<'_>) {
        let Some(sheet) = scene.sheets.get(self.sheet) else { return };
        let colours = theme::colours(ui);
        ui.painter().hline(rect.x_range(), rect.top(), (1.0, colours.line));
        if self.drag.as_ref().is_some_and(|drag| drag.is_from_a_sheet()) {
            let zone = rect.shrink2(vec2(GAP, 3.0));
            ui.painter().rect(zone, theme::RADIUS, colours.panel, (1.0, colours.border), StrokeKind::Inside);
            let text = format!(
                "{}  Drop here for the tray.   R turns, Alt ignores edges, Esc puts back.",
                Icon::Inbox.unicode()
            );
            ui.painter_at(zone).text(
                zone.center(),
                Align2::CENTER_CENTER,
                text,
                FontId::proportional(theme::TEXT_SIZE),
                colours.weak,
            );
            return self.zones.trays.push(rect);
        }
        let row = rect.shrink2(vec2(12.0, 0.0));
        let roomy = row.width() >= ROOM_FOR_TOOLS;
        let tools_width = if roomy { 196.0 } else { 28.0 };
        let (left, right) = row.split_left_right_at_x(row.right() - tools_width);
        let left = &mut region(ui, "bar", left, Layout::left_to_right(Align::Center));
        match &mut self.mode {
            Mode::Cuts(made) => cuts::stepper(left, scene.job, sheet, scene.offcuts(self.sheet), made),
            Mode::Defects => {
                if left.button("Done").clicked() {
                    self.toggle(Mode::Defects);
                }
                hint(left, "Drag over a flaw to mark it on this sheet. Click a marked one to remove it.");
            }
            Mode::Arrange if !self.selection.is_empty() => self.selection_bar(left, scene),
            Mode::Arrange if scene.is_blank() => {
                widgets::heading(left, "Stock");
                hint(left, &stock_text(scene.job, sheet.stock));
            }
            Mode::Arrange => {
                let (title, details) = sheet_title(scene.job, scene.sheets, self.sheet);
                widgets::heading(left, &title);
                let turned = self.lens.as_ref().is_some_and(|lens| lens.is_turned());
                facts(left, &if turned { format!("shown turned · {details}") } else { details });
            }
        }
        let right = &mut region(ui, "tools", right, Layout::right_to_left(Align::Center));
        right.spacing_mut().item_spacing.x = 2.0;
        let more = icon_button(right, Icon::Ellipsis, "More for this sheet");
        menu_under(&more, |menu| self.sheet_menu(menu, scene, !roomy));
        if roomy {
            self.tools(right, scene, sheet);
        }
    }

    /// From right to left.
    fn tools(&mut self, ui: &mut Ui, scene: &Scene<'_>, sheet: &Sheet) {
        if icon_button(ui, Icon::Maximize, "Fit to view (0)").clicked() {
            self.camera.fit();
        }
        for (icon, name, factor) in
            [(Icon::ZoomIn, "Zoom in (+)", ZOOM_STEP), (Icon::ZoomOut, "Zoom out (-)", 1.0 / ZOOM_STEP)]
        {
            if let (true, Some(lens)) = (icon_button(ui, icon, name).clicked(), &self.lens) {
                self.camera.zoom_by(factor, None, lens);
            }
        }
        if scene.is_blank() {
            return;
        }
        ui.add_space(GAP);
        let (icon, name) =
            if sheet.locked { (Icon::Lock, "Unlock sheet (L)") } else { (Icon::LockOpen, "Lock sheet (L)") };
        if icon_toggle(ui, icon, name, sheet.locked).clicked() {
            self.command(scene, Command::ToggleLock);
        }
        let stepping = matches!(self.mode, Mode::Cuts(_));
        if (stepping || !sheet.sequence.is_empty())
            && icon_toggle(ui, Icon::Scissors, "Step through the cuts (C)", stepping).clicked()
        {
            self.toggle(Mode::Cuts(1));
        }
    }

    fn selection_bar(&mut self, ui: &mut Ui, scene: &Scene<'_>) {
        let job = scene.job;
        let name = match self.selection.as_slice() {
            [one] => plate::piece_name(job, one.piece),
            several => counted(several.len() as u64, "piece"),
        };
        ui.scope(|ui| {
            ui.set_max_width((ui.available_width() - 350.0).max(40.0));
            ui.add(Label::new(RichText::new(name).font(theme::bold(theme::TEXT_SIZE + 0.5))).truncate());
        });
        if let Some(refusal) = self.forbidden(scene) {
            return hint(ui, &refusal.to_string());
        }
        let bounds = Carry::bounds_of(job, &self.selection);
        for (axis, label) in [(Axis::X, "x"), (Axis::Y, "y")] {
            widgets::weak(ui, label);
            let parse = |text: &str| Length::parse(text, job.unit).map_err(|error| error.to_string());
            let shown = bounds.start(axis).text(job.unit);
            if let Some(at) = widgets::parsed_field(ui, &format!("Position {label}"), &shown, 64.0, parse) {
                self.command(scene, Command::Position(axis, at));
            }
        }
        ui.spacing_mut().item_spacing.x = 2.0;
        let pinned = self.is_all_pinned(scene);
        let turn = icon_button(ui, Icon::RotateCwSquare, "Turn (R)");
        let pin = icon_toggle(ui, Icon::Pin, if pinned { "Unpin (P)" } else { "Pin (P)" }, pinned);
        let send = icon_button(ui, Icon::FileOutput, "Move to sheet");
        menu_under(&send, |menu| self.send_menu(menu, scene));
        let remove = icon_button(ui, Icon::Inbox, "Put in the tray (Delete)");
        for (button, command) in [(turn, Command::Turn), (pin, Command::TogglePin), (remove, Command::Remove)] {
            if button.clicked() {
                self.command(scene, command);
                self.wants_keyboard = true;
            }
        }
    }
}
