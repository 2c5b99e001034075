//! The small picture of a piece, on which its edges are banded.

use eframe::egui::{Color32, Pos2, Rect, StrokeKind, Ui, vec2};

use super::{Action, Request, Source, TableView};
use crate::app::{canvas, theme};
use crate::edit::Edit;
use crate::model::{Band, Edge, Job, Side};

/// An unturned piece, not to scale.
#[derive(Clone, Copy)]
pub(crate) struct EdgePicture {
    pub piece: Rect,
    /// How thick a band is drawn.
    pub depth: f32,
}

impl EdgePicture {
    pub(super) fn in_cell(cell: Rect) -> Self {
        Self { piece: Rect::from_center_size(cell.center().round() - vec2(0.0, 1.0), vec2(32.0, 18.0)), depth: 3.0 }
    }

    /// The picture's diagonals part it into one zone for each edge.
    pub(super) fn edge_at(self, pointer: Pos2) -> Edge {
        let offset = (pointer - self.piece.center()) / self.piece.size();
        match (offset.x.abs() > offset.y.abs(), offset.x < 0.0, offset.y < 0.0) {
            (true, true, _) => Edge::Width1,
            (true, false, _) => Edge::Width2,
            (false, _, true) => Edge::Length2,
            (false, _, false) => Edge::Length1,
        }
    }

    /// Along the inside of an edge, and short of the corners.
    pub(crate) fn strip(self, edge: Edge) -> Rect {
        let (lying, standing) = (self.piece.shrink2(vec2(self.depth, 0.0)), self.piece.shrink2(vec2(0.0, self.depth)));
        match edge.side() {
            Side::Left => standing.with_max_x(standing.left() + self.depth),
            Side::Right => standing.with_min_x(standing.right() - self.depth),
            Side::Top => lying.with_max_y(lying.top() + self.depth),
            Side::Bottom => lying.with_min_y(lying.bottom() - self.depth),
        }
    }

    /// A band that not all of the rows have is faint.
    pub(crate) fn paint(self, ui: &Ui, job: &Job, rows: &[usize], pointed_at: Option<Edge>) {
        let (colours, painter) = (theme::colours(ui), ui.painter());
        let body = self.piece.shrink(self.depth - 1.0);
        painter.rect(body, 0, colours.panel, (1.0, colours.border), StrokeKind::Inside);
        for edge in Edge::ALL {
            let mut names = rows.iter().map(|&row| &job.pieces[row].edges[edge]);
            if let Some(name) = names.clone().find(|name| !name.is_empty()) {
                let colour = job.band_index(name).map_or(colours.error, |row| band_colour(ui, row));
                let strength = if names.all(|other| other == name) { 1.0 } else { 0.35 };
                painter.rect_filled(self.strip(edge), 1, colour.gamma_multiply(strength));
            }
            if pointed_at == Some(edge) {
                painter.rect_stroke(self.strip(edge), 1, (1.5, colours.accent), StrokeKind::Outside);
            }
        }
    }

    /// As in `Top edge (L2): Oak 2`.
    pub(crate) fn describe(edge: Edge, band: &str) -> String {
        let edge = Self::edge_name(edge);
        if band.is_empty() { text!("edge-without-band", edge) } else { text!("edge-with-band", edge, band) }
    }

    pub(crate) fn edge_name(edge: Edge) -> String {
        match edge.side() {
            Side::Left => text!("edge-left"),
            Side::Right => text!("edge-right"),
            Side::Top => text!("edge-top"),
            Side::Bottom => text!("edge-bottom"),
        }
    }
}

pub(super) fn band_colour(ui: &Ui, row: usize) -> Color32 {
    canvas::color(canvas::style(ui.visuals()).band(row))
}

impl TableView {
    /// The one that was chosen, or else the first.
    pub(crate) fn chosen_band<'a>(&self, job: &'a Job) -> Option<&'a Band> {
        job.band(&self.band).or_else(|| job.bands.iter().find(|band| !band.name.is_empty()))
    }

    pub(crate) fn toggle_edges(&mut self, source: Source, rows: Vec<usize>, edges: &[Edge]) {
        match self.chosen_band(source.document.job()) {
            _ if rows.is_empty() => {}
            Some(band) => {
                self.actions.push(Action::Edit(Edit::Band { rows, edges: edges.to_vec(), band: band.name.clone() }))
            }
            None => self.request = Some(Request::AddBand),
        }
    }
}
