//! Pieces on their way: over the sheet, over a thumbnail, or over the tray.

use eframe::egui::{
    Align2, CursorIcon, FontId, Id, Key, LayerId, Order, Pos2, Rect, StrokeKind, Tooltip, Ui, Vec2, vec2,
};

use super::camera::Projection;
use super::commands::sent;
use super::keys::pressed;
use super::scene::Scene;
use super::{Action, Page, PlanView, plate};
use crate::app::{canvas, theme};
use crate::edit::{HandEdit, HeldPieces, Move, Refusal, Target};
use crate::model::{Job, Length, Placement};

/// How near an edge must be to draw a piece to it, in points.
const SNAP: f32 = 9.0;
/// The least distance, in points, over which a refused drop looks for an allowed place.
const REACH: f32 = 60.0;
/// Holding pieces over a thumbnail for this many seconds opens its sheet.
const DWELL: f64 = 0.6;

/// Where pieces can be dropped in this frame, besides the sheet.
#[derive(Default)]
pub(super) struct DropZones {
    pub thumbnails: Vec<(Rect, usize)>,
    pub new_sheet: Option<Rect>,
    pub trays: Vec<Rect>,
}

pub(super) struct Drag {
    /// `None` is the tray.
    from: Option<(usize, Vec<Placement>)>,
    /// As they are held, which may be turned.
    pieces: Vec<Placement>,
    /// From the lower left corner of their box to the pointer.
    grip: (Length, Length),
    /// The thumbnail under the pointer, and since when.
    dwelling: Option<(usize, f64)>,
}

impl Drag {
    pub(super) fn from_sheet(job: &Job, sheet: usize, pieces: Vec<Placement>, pointer: (Length, Length)) -> Self {
        let bounds = HeldPieces::bounds_of(job, &pieces);
        let grip = (pointer.0 - bounds.x, pointer.1 - bounds.y);
        Self { from: Some((sheet, pieces.clone())), pieces, grip, dwelling: None }
    }

    pub(super) fn from_tray(job: &Job, pieces: Vec<Placement>) -> Self {
        let (half, bounds) =
            (|length: Length| Length::from_nanometres(length.nanometres() / 2), HeldPieces::bounds_of(job, &pieces));
        Self { from: None, pieces, grip: (half(bounds.length), half(bounds.width)), dwelling: None }
    }

    pub(super) fn is_from_a_sheet(&self) -> bool {
        self.from.is_some()
    }

    fn turn(&mut self, job: &Job) {
        self.grip = (HeldPieces::bounds_of(job, &self.pieces).width - self.grip.1, self.grip.0);
        self.pieces = HeldPieces::turned(job, &self.pieces);
    }

    /// The pieces as they lay, if they come from this sheet.
    fn lifted_from(&self, sheet: usize) -> &[Placement] {
        self.from.as_ref().filter(|(from, _)| *from == sheet).map_or(&[], |(_, lifted)| lifted)
    }
}

/// What letting go would do. No edit and no refusal leaves the pieces where they were.
#[derive(Default)]
struct DropEffect {
    edit: Option<HandEdit>,
    refusal: Option<Refusal>,
    caption: String,
}

impl DropEffect {
    fn of(moved: Result<Move, Refusal>, caption: String) -> Self {
        match moved {
            Ok(moved) => Self { edit: Some(HandEdit::Move(moved)), refusal: None, caption },
            Err(refusal) => Self { refusal: Some(refusal), ..Self::default() },
        }
    }
}

/// A few words beside the pointer.
pub(super) fn caption(ui: &Ui, pointer: Pos2, text: &str, refused: bool) {
    let colours = theme::colours(ui);
    let anchor = Rect::from_center_size(pointer, Vec2::splat(20.0));
    let mut tooltip =
        Tooltip::always_open(ui.ctx().clone(), ui.layer_id(), Id::unique(("drag caption", refused)), anchor);
    tooltip.popup = tooltip.popup.interactable(false);
    tooltip.show(|ui| {
        ui.style_mut().wrap_mode = Some(eframe::egui::TextWrapMode::Extend);
        ui.colored_label(if refused { colours.error } else { colours.text }, text);
    });
}

impl PlanView {
    /// Shows what a drop would do, and does it when the button is let go.
    pub(super) fn continue_drag(&mut self, ui: &Ui, scene: &Scene<'_>) {
        let Some(mut drag) = self.drag.take() else { return };
        let (pointer, held) = ui.input(|input| (input.pointer.latest_pos(), input.pointer.primary_down()));
        let Some(pointer) = pointer.filter(|_| !pressed(ui, Key::Escape)) else { return ui.request_repaint() };
        if pressed(ui, Key::R) {
            drag.turn(scene.job);
        }
        let effect = match self.projection.clone().filter(|projection| projection.view.contains(pointer)) {
            Some(projection) => self.over_sheet(ui, scene, &projection, &drag, pointer),
            None => self.elsewhere(ui, scene, &mut drag, pointer),
        };
        if held {
            let words = effect.refusal.as_ref().map_or(effect.caption, Refusal::to_string);
            if !words.is_empty() {
                caption(ui, pointer, &words, effect.refusal.is_some());
            }
            ui.set_cursor_icon(CursorIcon::Grabbing);
            return self.drag = Some(drag);
        }
        self.wants_keyboard = true;
        ui.request_repaint();
        match (effect.edit, effect.refusal) {
            (Some(edit), _) => {
                if matches!(edit, HandEdit::Remove { .. }) {
                    self.page.get_or_insert(Page::Tray);
                }
                self.actions.push(Action::Edit(edit));
            }
            (None, Some(refusal)) => self.actions.push(Action::Refuse(text!("plan-drop-refused", refusal))),
            (None, None) => {}
        }
    }

    fn over_sheet(
        &self,
        ui: &Ui,
        scene: &Scene<'_>,
        projection: &Projection,
        drag: &Drag,
        pointer: Pos2,
    ) -> DropEffect {
        let (job, colours) = (scene.job, theme::colours(ui));
        let lifted = drag.lifted_from(self.sheet);
        let held_pieces = HeldPieces::new(job, &scene.sheets[self.sheet], lifted, &drag.pieces);
        let (x, y) = projection.position(pointer);
        let snap = if ui.input(|input| input.modifiers.alt) { Length::ZERO } else { projection.length(SNAP) };
        let corner = held_pieces.snapped((x - drag.grip.0, y - drag.grip.1), snap);
        let (held, refusal) = (held_pieces.at(corner), held_pieces.refusal(corner));
        // A piece from elsewhere is wanted on this sheet, wherever it fits; one of its own should not fly across it.
        let bounds = HeldPieces::bounds_of(job, &held);
        let reach = (!lifted.is_empty()).then(|| bounds.shorter_side().max(projection.length(REACH)));
        let placed =
            held_pieces.nearest(corner, reach).map(|corner| held_pieces.at(corner)).filter(|placed| placed != lifted);
        for (_, outline) in placed.iter().filter(|_| refusal.is_some()).flat_map(|placed| plate::marked(job, placed)) {
            plate::dashed_outline(ui, projection, outline, colours.good);
        }
        for (row, outline) in plate::marked(job, &held) {
            let (fill, edge) = match refusal {
                Some(_) => (colours.error.gamma_multiply(0.55), colours.error),
                None => (canvas::piece_color(ui.visuals(), row).gamma_multiply(0.92), colours.accent),
            };
            plate::mark(ui, projection, outline, |painter, rect| {
                painter.rect(rect, 0, fill, (2.0, edge), StrokeKind::Inside);
            });
        }
        let to = scene.target(self.sheet);
        DropEffect {
            edit: placed.map(|placed| HandEdit::Move(Move { from: drag.from.clone(), to, placed })),
            refusal,
            caption: format!("x {}, y {}", corner.0.text(job.unit), corner.1.text(job.unit)),
        }
    }

    fn elsewhere(&mut self, ui: &Ui, scene: &Scene<'_>, drag: &mut Drag, pointer: Pos2) -> DropEffect {
        let send = |drag: &Drag, to| sent(scene, drag.from.clone(), &drag.pieces, to);
        let thumbnail = self.zones.thumbnails.iter().copied().find(|(rect, _)| rect.contains(pointer));
        let now = ui.input(|input| input.time);
        drag.dwelling =
            thumbnail.map(|(_, sheet)| drag.dwelling.filter(|(old, _)| *old == sheet).unwrap_or((sheet, now)));
        if let Some((sheet, since)) = drag.dwelling.filter(|(sheet, _)| *sheet != self.sheet) {
            if now - since >= DWELL {
                self.turn_to(sheet);
            }
            ui.request_repaint_after_secs(0.1);
        }
        let over = |rect: &Rect| rect.contains(pointer);
        let (zone, effect) = if let Some((rect, sheet)) = thumbnail.filter(|(_, it)| drag.lifted_from(*it).is_empty()) {
            (
                Some(rect),
                DropEffect::of(
                    send(drag, scene.target(sheet)),
                    text!("plan-drop-on-sheet", number = scene.sheet_number(sheet)),
                ),
            )
        } else if let Some(rect) = self.zones.new_sheet.filter(over) {
            let mut stock = scene.spare_stock();
            let own = drag.from.as_ref().map(|(sheet, _)| scene.sheets[*sheet].stock);
            stock.sort_by_key(|row| Some(*row) != own);
            let moved = stock.into_iter().find_map(|row| send(drag, Target::NewSheet(row)).ok());
            (Some(rect), DropEffect::of(moved.ok_or(Refusal::NoStock), text!("plan-drop-on-new-sheet")))
        } else if let Some((rect, (sheet, pieces))) = self.zones.trays.iter().copied().find(over).zip(drag.from.clone())
        {
            let edit = Some(HandEdit::Remove { sheet, pieces });
            (Some(rect), DropEffect { edit, refusal: None, caption: text!("plan-drop-on-tray") })
        } else {
            (None, DropEffect::default())
        };
        let colours = theme::colours(ui);
        let painter = ui.ctx().layer_painter(LayerId::new(Order::Foreground, Id::unique("dragged piece")));
        let colour = if effect.refusal.is_some() { colours.error } else { colours.accent };
        if let Some(zone) = zone {
            painter.rect(zone, theme::RADIUS, colour.gamma_multiply(0.2), (2.0, colour), StrokeKind::Inside);
        }
        let token = Rect::from_center_size(pointer, vec2(30.0, 20.0));
        let fill = canvas::piece_color(ui.visuals(), drag.pieces[0].piece);
        painter.rect(token, 2, fill, (1.5, colour), StrokeKind::Inside);
        if drag.pieces.len() > 1 {
            let font = FontId::proportional(11.0);
            painter.text(token.center(), Align2::CENTER_CENTER, drag.pieces.len(), font, colours.text);
        }
        effect
    }
}
