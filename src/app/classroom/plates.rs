//! A state on its plate, under its name and the arithmetic of its score.

use eframe::egui::{Color32, Rect, RichText, Sense, TextWrapMode, Ui};

use super::regions::{fitted, paint, part, text_width};
use crate::app::{canvas, theme};
use crate::drawing::{Align, Area, Drawing, Mapping, Shape, Style, Text};
use crate::export::run::stage::{aspect, draw_change, draw_state};
use crate::model::measures::size_with_unit;
use crate::model::numbers::{percent, readable};
use crate::model::{Job, Length, Rectangle, Sheet, size_text};
use crate::solve::recording::Layout;
use crate::words::Phrase;

/// The height of a name with a line beneath it.
pub(super) const HEADING: f32 = 50.0;
const LABEL_SIZE: f32 = 15.0;

/// As in `B (7 × 10)`.
pub(super) fn piece_text(job: &Job, row: usize) -> String {
    format!("{} ({})", short_name(job, row), sides_text(job, row))
}

pub(super) fn short_name(job: &Job, row: usize) -> String {
    job.piece_name(row).chars().take(24).collect()
}

pub(super) fn sides_text(job: &Job, row: usize) -> String {
    let (length, width) = job.cut_size(&job.pieces[row]);
    size_text(length, width, job.unit)
}

/// The plate and the room for its overhang. It is the same for every state, so that plates keep their size.
pub(super) fn view(job: &Job, layout: &Layout) -> Rectangle {
    let plate = layout.sheets.first().map(|sheet| sheet.outline(job)).unwrap_or_default();
    let largest = job.pieces.iter().map(|piece| piece.area(job)).fold(0.0, f64::max);
    let parts = if largest > 0.2 * plate.area(job.unit) { 4 } else { 8 };
    let grown = |side: Length| side + Length::from_nanometres(side.nanometres() / parts);
    Rectangle { length: grown(plate.length), width: grown(plate.width), ..plate }
}

/// Where a plate is drawn.
pub(super) struct Picture<'a> {
    job: &'a Job,
    pub mapping: Mapping,
    /// What hangs over further than this is cut off.
    pub window: Area,
}

impl<'a> Picture<'a> {
    pub fn new(job: &'a Job, layout: &Layout, room: Rect) -> Self {
        Self::of(job, view(job, layout), room)
    }

    /// Shows `view` as large as it fits, in the upper left of `room`.
    pub fn of(job: &'a Job, view: Rectangle, room: Rect) -> Self {
        let height = room.height().min(room.width() / aspect(view)).max(1.0);
        let mapping = Mapping::fit(view, Area::sized(room.left(), room.top(), height * aspect(view), height));
        Self { job, mapping, window: canvas::area(room).shrunk(-2.0) }
    }

    /// `changes` are the rows of the pieces to mark, and whether each is added.
    pub fn show(&self, ui: &Ui, sheets: &[Sheet], changes: &[(usize, bool)]) {
        let (job, style, room) = (self.job, canvas::style(ui.visuals()), canvas::rect(self.window));
        let Some(sheet) = sheets.first() else { return };
        let seen = |rectangle| self.mapping.area(rectangle).intersection(&self.window);
        let pieces: Vec<_> =
            sheet.placements.iter().filter_map(|at| Some((at.piece, seen(at.rectangle(job))?))).collect();
        paint(ui, room, |drawing| {
            draw_state(drawing, job, sheet, (&self.mapping, self.window), style, 1.3 * LABEL_SIZE);
            drawing.shapes.retain(|shape| !matches!(shape, Shape::Text(_)));
            pieces.iter().for_each(|&(row, area)| draw_label(drawing, job, row, area, style));
            // Copies of a piece are alike, so the last ones placed stand for those that come or go.
            let mut unmarked = pieces.clone();
            for &(changed, is_added) in changes {
                if let Some(index) = unmarked.iter().rposition(|(row, _)| *row == changed) {
                    draw_change(drawing, unmarked.remove(index).1, is_added, style, 10.0);
                }
            }
        });
        tooltip(ui, room, job, &pieces);
    }
}

/// A piece's name and size. The size is what the score is made of, so the name goes first where room is short.
pub(super) fn draw_label(drawing: &mut Drawing, job: &Job, row: usize, area: Area, style: Style) {
    const LEAST_SIZE: f32 = 8.0;
    if area.width().min(area.height()) < 1.2 * LEAST_SIZE {
        return;
    }
    let text = |text: &str| Text::new(text, 1.0, style.palette().piece_ink);
    let (name, sides) = (text(&short_name(job, row)).bold(), sides_text(job, row));
    let (length, width) = sides.split_at(sides.find('×').unwrap_or_default());
    let tight = text(&sides.replace(" × ", "×"));
    let small = [
        (vec![tight.clone()], LEAST_SIZE),
        (vec![text(length.trim_end()), text(&width.replace("× ", "×"))], LEAST_SIZE),
    ];
    let named = [(vec![name.clone(), text(&sides)], 11.0), (vec![name.clone(), tight], 9.0)];
    // Among many pieces, names and large type would only be noise.
    let (forms, most) = match job.pieces.len() > 12 {
        true => (small.to_vec(), 11.0),
        false => ([&named[..], &small, &[(vec![name], LEAST_SIZE)]].concat(), LABEL_SIZE),
    };
    for ((lines, least), is_turned) in forms.iter().flat_map(|form| [(form, false), (form, true)]) {
        let (along, across) = if is_turned { (area.height(), area.width()) } else { (area.width(), area.height()) };
        let longest = lines.iter().map(|line| line.width).fold(0.1, f32::max);
        let size = ((along - 3.0) / longest).min(across / (1.2 * lines.len() as f32)).min(most).floor();
        if size >= *least {
            let [x, y] = area.centre();
            for (index, line) in lines.iter().enumerate() {
                let (line, offset) =
                    (line.clone().sized(size), 0.6 * size * (2.0 * index as f32 + 1.0 - lines.len() as f32));
                drawing.text(match is_turned {
                    true => line.turned().at([x + offset, y], Align::Middle),
                    false => line.at([x, y + offset], Align::Middle),
                });
            }
            return;
        }
    }
}

pub(super) fn tooltip(ui: &Ui, rect: Rect, job: &Job, pieces: &[(usize, Area)]) {
    let response = ui.interact(rect, ui.scope_id().with("pieces"), Sense::hover());
    let under = |pointer| pieces.iter().find(|(_, area)| canvas::rect(*area).contains(pointer));
    if let Some(&(row, _)) = response.hover_pos().and_then(under) {
        let (length, width) = job.cut_size(&job.pieces[row]);
        let (size, area) = (size_with_unit(length, width, job.unit), readable(job.pieces[row].area(job)));
        response.on_hover_text_at_pointer(text!("plate-piece-tooltip", name = job.piece_name(row), size, area));
    }
}

/// A name and a figure, with a line beneath. Returns the room that is left of `cell`, and a `Ui` of its own.
pub(super) fn heading(
    ui: &mut Ui,
    cell: Rect,
    (name, figure): (Phrase, &str),
    line: String,
    ink: Color32,
) -> (Ui, Rect) {
    let mut ui = part(ui, name, cell);
    ui.spacing_mut().item_spacing.y = 0.0;
    ui.style_mut().wrap_mode = Some(TextWrapMode::Truncate);
    ui.horizontal(|ui| {
        ui.label(RichText::new(name).font(theme::bold(18.0)));
        if !figure.is_empty() {
            ui.label(RichText::new(figure).size(18.0));
        }
    });
    ui.label(fitted(line, 15.5, cell.width()).color(ink));
    (ui, cell.with_min_y(cell.top() + HEADING))
}

/// The heading of a state: its score, and how that comes about.
pub(super) fn scored_heading(ui: &mut Ui, cell: Rect, name: Phrase, layout: &Layout, alpha: f64) -> (Ui, Rect) {
    let [score, inside, outside] =
        [layout.objective, layout.objective + alpha * layout.overhang, layout.overhang].map(readable);
    let outside = if alpha == 1.0 { outside } else { format!("{} × {outside}", readable(alpha)) };
    // All of a job's states take the same form, which is one that has room for a large overhang.
    let in_words = |inside: &str, outside: &str, score: &str| text!("plate-score-sum", inside, outside, score);
    let line = match text_width(&in_words(&inside, &format!("0 × {inside}"), &inside), 14.0) < cell.width() {
        true => in_words(&inside, &outside, &score),
        false => format!("{inside} − {outside} = {score}"),
    };
    let ink = if layout.is_feasible() { theme::colours(ui).weak } else { theme::colours(ui).error };
    heading(ui, cell, (name, &percent(layout.score)), line, ink)
}
