//! The state before a move, the state that it proposes, and the best so far, side by side.

use eframe::egui::{Color32, Rect, RichText, Sense, TextWrapMode, Ui, vec2};

use super::explanation::piece_name;
use super::off_plate;
use super::regions::{paint, part};
use crate::app::{canvas, theme};
use crate::drawing::{Area, Color, Mapping, Text};
use crate::export::run::stage::{aspect, draw_change, draw_state, view};
use crate::model::measures::size_with_unit;
use crate::model::numbers::percent;
use crate::model::numbers::readable;
use crate::model::{Job, Rectangle};
use crate::solve::recording::{Frame, Layout};
use crate::words::Phrase;

const GAP: f32 = 18.0;

pub(super) struct Plates<'a> {
    pub job: &'a Job,
    pub frame: &'a Frame,
    /// Without a move to show, the pieces that are off the plate take the proposal's place.
    pub shows_move: bool,
    /// While the run plays, the plates keep their size and a far overhang is cut off. At rest, all of it shows.
    pub is_playing: bool,
    pub alpha: f64,
    pub scale: f32,
}

/// One of the three columns.
struct Column {
    heading: Rect,
    is_one_line: bool,
    picture: Rect,
    mapping: Mapping,
}

impl Plates<'_> {
    pub fn ui(&self, ui: &mut Ui, rect: Rect) {
        let Self { job, frame, .. } = *self;
        let Some(plate) = frame.best.sheets.first().map(|sheet| sheet.outline(job)) else { return };
        let decision = frame.moment.decision.filter(|_| self.shows_move);
        let [current, proposed] =
            if decision.is_some() { [&frame.before, &frame.proposed] } else { [frame.current(); 2] };
        let whole = (!self.is_playing).then_some([&**current, &**proposed, &*frame.best]);
        let [left, middle, right] =
            self.columns(rect, view(job, plate, []), view(job, plate, whole.into_iter().flatten()));
        self.state(
            ui,
            &left,
            phrase!("plate-current"),
            current,
            decision.and_then(|decision| Some((decision.removed?, false))),
        );
        match decision {
            Some(decision) => {
                self.state(ui, &middle, phrase!("plate-proposed"), proposed, decision.added.map(|row| (row, true)))
            }
            None => self.off_plate(ui, &middle, current, plate),
        }
        self.state(
            ui,
            &right,
            if frame.best.is_feasible() { phrase!("plate-best-that-fits") } else { phrase!("plate-best") },
            &frame.best,
            None,
        );
    }

    /// The `usual` view sets the places, so that they stay while the `shown` one changes.
    fn columns(&self, rect: Rect, usual: Rectangle, shown: Rectangle) -> [Column; 3] {
        let (scale, width) = (self.scale, (rect.width() - 2.0 * GAP) / 3.0);
        let is_one_line = width > 290.0 * scale.sqrt() && scale > 1.0;
        let heading = if is_one_line { 24.0 } else { 44.0 } * scale + 4.0;
        let height = (rect.height() - heading).min(width / aspect(usual));
        // A heading starts where its plate does, unless it would then have too little room.
        let least = if is_one_line { 240.0 } else { 200.0 } * scale;
        let inset = (width - (height * aspect(usual)).max(least).min(width)) / 2.0;
        let rect = rect.shrink2(vec2(0.0, (rect.height() - heading - height) / 2.0));
        [0.0, 1.0, 2.0].map(|index| {
            let cell = Rect::from_min_size(
                rect.min + vec2(index * (width + GAP) + inset, 0.0),
                vec2(width - inset, rect.height()),
            );
            let (heading, picture) = cell.split_top_bottom_at_y(cell.top() + heading);
            // The plate's lower left corner stays where it is, whatever the scale.
            let height = picture.height().min(picture.width() / aspect(shown));
            let into = Area::sized(picture.left(), picture.bottom() - height, height * aspect(shown), height);
            Column { heading, is_one_line, picture, mapping: Mapping::fit(shown, into) }
        })
    }

    /// `change` is the row of the piece to mark, and whether it is added.
    fn state(&self, ui: &mut Ui, column: &Column, name: Phrase, layout: &Layout, change: Option<(usize, bool)>) {
        let (job, scale, style) = (self.job, self.scale, canvas::style(ui.visuals()));
        let (score, colours) = (readable(layout.objective), theme::colours(ui));
        let mut details = vec![text!("plate-score", score)];
        if !layout.is_feasible() {
            let (inside, outside) =
                (readable(layout.objective + self.alpha * layout.overhang), readable(layout.overhang));
            let weight = if self.alpha == 1.0 { String::new() } else { format!("{} × ", readable(self.alpha)) };
            details.insert(0, text!("plate-score-outside", score, outside));
            details.insert(0, text!("plate-score-sum", score, inside, weight, outside));
        }
        let ink = if layout.is_feasible() { colours.weak } else { colours.error };
        self.caption(ui, column, (name, &percent(layout.score)), &details, ink);
        let Some(sheet) = layout.sheets.first() else { return };
        let pieces = sheet.placements.iter().map(|placed| (placed.piece, column.mapping.area(placed.rectangle(job))));
        let (pieces, room): (Vec<_>, _) = (pieces.collect(), column.picture);
        let window = canvas::area(room).shrunk(-2.0);
        paint(ui, room, |drawing| {
            draw_state(drawing, job, sheet, (&column.mapping, window), style, 13.0 * scale);
            // Copies of a piece are alike, so the last one placed stands for the one that comes or goes.
            if let Some((changed, is_added)) = change
                && let Some((_, area)) = pieces.iter().rfind(|(row, _)| *row == changed)
                && let Some(area) = area.intersection(&window)
            {
                draw_change(drawing, area, is_added, style, 9.0 * scale);
            }
        });
        self.tooltip(ui, room, name, &pieces);
    }

    fn off_plate(&self, ui: &mut Ui, column: &Column, layout: &Layout, plate: Rectangle) {
        const NAME: Phrase = phrase!("plate-off");
        let (job, style, copies) = (self.job, canvas::style(ui.visuals()), off_plate::copies(self.job, layout));
        let room = Area { top: column.mapping.area(plate).top, ..canvas::area(column.picture) };
        let pieces = off_plate::arrange(job, &copies, room, column.mapping.scale as f32);
        let is_reduced =
            |&(row, area): &(usize, Area)| area.width() < 0.99 * column.mapping.points(job.pieces[row].length);
        let count: u64 = copies.iter().sum();
        let mut details = vec![text!("plate-off-count", count)];
        if pieces.iter().any(is_reduced) {
            details.insert(0, text!("plate-off-count-smaller", count));
        }
        self.caption(ui, column, (NAME, ""), &details, theme::colours(ui).weak);
        paint(ui, column.picture, |drawing| off_plate::draw(drawing, job, &pieces, style, 13.0 * self.scale));
        self.tooltip(ui, column.picture, NAME, &pieces);
    }

    /// Of the `details`, it shows the first that has room.
    fn caption(&self, ui: &mut Ui, column: &Column, (name, figure): (Phrase, &str), details: &[String], ink: Color32) {
        let (mut ui, size) = (part(ui, name, column.heading), 13.0 * self.scale);
        let detail = |ui: &mut Ui| {
            let room = ui.available_width();
            if let Some(detail) = details.iter().find(|text| Text::new(text, size, Color::BLACK).width < room) {
                ui.label(RichText::new(detail).size(size).color(ink));
            }
        };
        ui.spacing_mut().item_spacing.y = 0.0;
        ui.style_mut().wrap_mode = Some(TextWrapMode::Truncate);
        ui.horizontal(|ui| {
            ui.label(RichText::new(name).font(theme::bold(17.0 * self.scale)));
            if !figure.is_empty() {
                ui.label(RichText::new(figure).size(17.0 * self.scale));
            }
            if column.is_one_line {
                detail(ui);
            }
        });
        if !column.is_one_line {
            detail(&mut ui);
        }
    }

    fn tooltip(&self, ui: &Ui, rect: Rect, name: Phrase, pieces: &[(usize, Area)]) {
        let response = ui.interact(rect, ui.scope_id().with(name), Sense::hover());
        let under = |pointer| pieces.iter().find(|(_, area)| canvas::rect(*area).contains(pointer));
        if let Some(&(row, _)) = response.hover_pos().and_then(under) {
            let (job, piece) = (self.job, &self.job.pieces[row]);
            let (size, area) = (size_with_unit(piece.length, piece.width, job.unit), readable(piece.area(job)));
            response.on_hover_text_at_pointer(text!("plate-piece-tooltip", name = piece_name(job, row), size, area));
        }
    }
}
