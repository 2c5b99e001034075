//! Parts of a view that are placed by hand.

use std::fmt::Debug;
use std::hash::Hash;

use eframe::egui::{Align, Layout, Rect, Ui, UiBuilder};

use crate::app::canvas;
use crate::drawing::Drawing;

pub(super) const MARGIN: f32 = 14.0;
/// How far a drawing's marks and labels may reach beyond its place.
const BLEED: f32 = 14.0;

/// A part of `ui` for widgets of its own, top down.
pub(super) fn part(ui: &mut Ui, identity: impl Hash + Debug, rect: Rect) -> Ui {
    ui.new_child(UiBuilder::new().id_salt(identity).max_rect(rect).layout(Layout::top_down(Align::Min)))
}

/// Paints a drawing that is made in the window's own points, clipped to `rect`.
pub(super) fn paint<R>(ui: &Ui, rect: Rect, draw: impl FnOnce(&mut Drawing) -> R) -> R {
    let mut drawing = Drawing::new(rect.width(), rect.height(), canvas::style(ui.visuals()));
    let result = draw(&mut drawing);
    canvas::paint(&ui.painter_at(rect.expand(BLEED)), &drawing);
    result
}
