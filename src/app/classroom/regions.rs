//! Parts of a view that are placed by hand.

use std::fmt::Debug;
use std::hash::Hash;

use eframe::egui::{Align, Layout, Rect, RichText, Ui, UiBuilder, vec2};

use crate::app::canvas;
use crate::drawing::{Color, Drawing, Text};

pub(super) const MARGIN: f32 = 14.0;
/// How far a drawing's marks and labels may reach beyond its place.
const BLEED: f32 = 14.0;

/// A part of `ui` for widgets of its own, top down.
pub(super) fn part(ui: &mut Ui, identity: impl Hash + Debug, rect: Rect) -> Ui {
    ui.new_child(UiBuilder::new().id_salt(identity).max_rect(rect).layout(Layout::top_down(Align::Min)))
}

/// Equal columns, a margin apart.
pub(super) fn columns(rect: Rect, count: usize) -> impl Iterator<Item = Rect> {
    let pitch = (rect.width() + MARGIN) / count as f32;
    let first = rect.with_max_x(rect.left() + pitch - MARGIN);
    (0..count).map(move |index| first.translate(vec2(pitch * index as f32, 0.0)))
}

/// Paints a drawing that is made in the window's own points, clipped to `rect`.
pub(super) fn paint(ui: &Ui, rect: Rect, draw: impl FnOnce(&mut Drawing)) {
    let mut drawing = Drawing::new(rect.width(), rect.height(), canvas::style(ui.visuals()));
    draw(&mut drawing);
    canvas::paint(&ui.painter_at(rect.expand(BLEED)), &drawing);
}

pub(super) fn text_width(text: &str, size: f32) -> f32 {
    Text::new(text, size, Color::BLACK).width
}

/// Text that is too long for its room gets smaller, so that no number is cut off.
pub(super) fn fitted(text: String, size: f32, room: f32) -> RichText {
    let size = size * (0.97 * room / text_width(&text, size)).min(1.0);
    RichText::new(text).size(((size * 2.0).floor() / 2.0).max(6.0))
}
