//! A state as a row of bits, with a second row for the turns. A click flips one.

use eframe::egui::{Align2, FontId, Rect, Sense, StrokeKind, Ui, WidgetInfo, accesskit::Role, pos2, vec2};
use lucide_icons::Icon;

use super::plates::{piece_text, short_name, sides_text};
use super::regions::text_width;
use crate::app::{canvas, theme};
use crate::model::Job;
use crate::solve::classic::states::Bit;

const LEAST_PITCH: f32 = 18.0;
const MOST_PITCH: f32 = 64.0;
const NAME_HEIGHT: f32 = 20.0;
const TURN_HEIGHT: f32 = 22.0;

/// Draws them from the top of `rect` down, and marks those that differ from `earlier`.
/// Returns where they end, and the state that a click has made of them.
pub(super) fn ui(ui: &Ui, rect: Rect, job: &Job, bits: &[Bit], earlier: &[Bit]) -> (f32, Option<Vec<Bit>>) {
    let (colours, painter) = (theme::colours(ui), ui.painter());
    let lines = (bits.len() as f32 * LEAST_PITCH / rect.width()).ceil().max(1.0) as usize;
    let in_line = bits.len().div_ceil(lines).max(1);
    let pitch = (rect.width() / in_line as f32).min(MOST_PITCH);
    let shows_sizes =
        bits.iter().all(|bit| bit.rows.len() == 1 && text_width(&sides_text(job, bit.rows[0]), 12.0) < pitch);
    let bit_height = pitch.clamp(24.0, 38.0);
    let has_turns = bits.iter().any(|bit| bit.is_turned.is_some());
    let height = NAME_HEIGHT
        + bit_height
        + if has_turns { TURN_HEIGHT } else { 0.0 }
        + if shows_sizes { NAME_HEIGHT } else { 4.0 };
    let mut flipped = None;
    for (index, bit) in bits.iter().enumerate() {
        let corner = rect.min + vec2((index % in_line) as f32 * pitch, (index / in_line) as f32 * height + NAME_HEIGHT);
        let cell = Rect::from_min_size(corner, vec2(pitch - (0.1 * pitch).max(2.0), bit_height));
        // A name stands once over the copies of its row.
        if index % in_line == 0 || bits[index - 1].rows != bit.rows {
            let copies =
                bits[index..].iter().take(in_line - index % in_line).take_while(|other| other.rows == bit.rows).count();
            let name = bit.rows.iter().map(|row| short_name(job, *row)).collect::<Vec<_>>().join("+");
            let room = cell.width() + pitch * (copies - 1) as f32;
            let size = (0.95 * room / text_width(&name, 1.0)).min(15.0).floor();
            if size >= 8.0 {
                painter.text(
                    pos2(cell.left() + room / 2.0, cell.top() - 2.0),
                    Align2::CENTER_BOTTOM,
                    name,
                    theme::bold(size),
                    colours.text,
                );
            }
        }
        if shows_sizes {
            let place = pos2(cell.center().x, corner.y - NAME_HEIGHT + height - 2.0);
            painter.text(
                place,
                Align2::CENTER_BOTTOM,
                sides_text(job, bit.rows[0]),
                FontId::proportional(12.0),
                colours.weak,
            );
        }
        let piece = bit.rows.iter().map(|row| piece_text(job, *row)).collect::<Vec<_>>().join(" + ");
        let before = earlier.get(index).unwrap_or(bit);
        let switch = |cell: Rect, name: String, [is_on, was_on]: [bool; 2], is_turn: bool| {
            let response = ui.interact(cell, ui.scope_id().with((index, is_turn)), Sense::click());
            response.widget_info(|| WidgetInfo::selected(Role::CheckBox, true, is_on, &name));
            let (fill, ink) = match is_on {
                true => (
                    canvas::piece_color(ui.visuals(), bit.rows[0]),
                    canvas::color(canvas::style(ui.visuals()).palette().piece_ink),
                ),
                false => (colours.surface, colours.weak),
            };
            let edge = match (is_on != was_on, response.hovered() || response.has_focus()) {
                (true, _) => (3.0, colours.text),
                (_, true) => (2.0, colours.accent),
                _ => (1.0, colours.border),
            };
            painter.rect(cell, 3, fill, edge, StrokeKind::Inside);
            match (is_turn, is_on) {
                (true, true) => painter.text(
                    cell.center(),
                    Align2::CENTER_CENTER,
                    Icon::RotateCw.unicode(),
                    theme::icon_font(12.0),
                    ink,
                ),
                _ => painter.text(
                    cell.center(),
                    Align2::CENTER_CENTER,
                    u8::from(is_on),
                    theme::bold((0.6 * cell.height()).round()),
                    ink,
                ),
            };
            response.on_hover_text(name).clicked()
        };
        if switch(cell, text!("state-bit", piece), [bit.is_set, before.is_set], false) {
            flipped.get_or_insert_with(|| bits.to_vec())[index].is_set ^= true;
        }
        if let Some(is_turned) = bit.is_turned {
            let cell = Rect::from_min_size(cell.left_bottom() + vec2(0.0, 3.0), vec2(cell.width(), TURN_HEIGHT - 3.0));
            if switch(cell, text!("state-turn-bit", piece), [is_turned; 2], true) {
                flipped.get_or_insert_with(|| bits.to_vec())[index].is_turned = Some(!is_turned);
            }
        }
    }
    (rect.top() + lines as f32 * height, flipped)
}
