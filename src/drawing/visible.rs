//! What shows of a sheet. The shapes of a crowded one are bounded by the area that it takes, whatever it holds.

use std::collections::HashSet;

use super::{Area, Color, Drawing, Mapping, Point, SheetOptions};
use crate::model::{Job, Sheet};

/// The most cells along a side of [`Specks`].
const MOST_CELLS: f32 = 1000.0;

/// Whether `count` things are too many to be told apart in `area`.
pub(super) fn is_crowded(count: usize, area: Area, options: &SheetOptions) -> bool {
    options.least_piece > 0.0 && count as f32 > (area.width() * area.height() / 100.0).clamp(500.0, 5000.0)
}

/// The placements in view, by their indices.
#[derive(Default)]
pub(super) struct Visible {
    /// Each with its whole area.
    pub pieces: Vec<(usize, Area)>,
    /// Those that are too small to draw one by one. They are only listed for leaders.
    pub specks: Vec<usize>,
    /// Whether the sheet's length runs up the page.
    pub is_turned: bool,
}

/// A grid with the colours of the pieces that are too small to draw one by one.
struct Specks {
    area: Area,
    cell: f32,
    columns: usize,
    colors: Vec<Option<Color>>,
}

impl Specks {
    fn new(area: Area, least_cell: f32) -> Self {
        let cell = least_cell.max(area.width().max(area.height()) / MOST_CELLS);
        let [columns, rows] = [area.width(), area.height()].map(|side| (side / cell) as usize + 1);
        Self { area, cell, columns, colors: vec![None; columns * rows] }
    }

    /// `speck` must lie in the grid.
    fn paint(&mut self, speck: Area, color: Color) {
        let cells = |from: f32, to: f32, start: f32| {
            let first = ((from - start) / self.cell) as usize;
            (first, (((to - start) / self.cell) as usize).max(first + 1))
        };
        let (left, right) = cells(speck.left, speck.right, self.area.left);
        let (top, bottom) = cells(speck.top, speck.bottom, self.area.top);
        (top..bottom).for_each(|row| self.colors[row * self.columns..][left..right].fill(Some(color)));
    }

    /// One box for each run of a colour, through all the rows that are alike.
    fn draw(&self, drawing: &mut Drawing) {
        let (rows, mut top): (Vec<_>, _) = (self.colors.chunks(self.columns).collect(), self.area.top);
        for alike in rows.chunk_by(PartialEq::eq) {
            let (height, mut left) = (alike.len() as f32 * self.cell, self.area.left);
            for run in alike[0].chunk_by(PartialEq::eq) {
                let area = Area::sized(left, top, run.len() as f32 * self.cell, height);
                if let Some((area, color)) = area.intersection(&self.area).zip(run[0]) {
                    drawing.fill(area, color);
                }
                left = area.right;
            }
            top += height;
        }
    }
}

impl Drawing {
    /// Finds the placements in view. Those that are mere specks in a crowd are drawn here, as blocks of their colour.
    pub(super) fn visible(&mut self, job: &Job, sheet: &Sheet, mapping: &Mapping, options: &SheetOptions) -> Visible {
        let (window, mut visible) = (options.window(), Visible { is_turned: mapping.turned, ..Visible::default() });
        let plate = mapping.area(sheet.outline(job)).intersection(&window);
        let crowded = plate.filter(|&plate| is_crowded(sheet.placements.len(), plate, options));
        let (mut specks, mut last_color) = (None, None);
        for (index, placement) in sheet.placements.iter().enumerate() {
            let area = mapping.area(placement.rectangle(job));
            if !area.overlaps(&window) {
                continue;
            }
            let is_speck = area.width().min(area.height()) < options.least_piece;
            let Some((plate, seen)) = crowded.filter(|_| is_speck).and_then(|it| Some((it, area.intersection(&it)?)))
            else {
                visible.pieces.push((index, area));
                continue;
            };
            let kind = (placement.piece, options.is_faded(index));
            last_color.take_if(|(last, _)| *last != kind);
            let (_, color) = *last_color.get_or_insert_with(|| {
                let [fill, edge] = options.piece_colors(kind.0, kind.1);
                (kind, fill.mixed(edge, 0.3))
            });
            specks.get_or_insert_with(|| Specks::new(plate, options.least_piece * 0.8)).paint(seen, color);
            visible.specks.extend(options.leaders.then_some(index));
        }
        specks.iter().for_each(|specks| specks.draw(self));
        visible
    }
}

/// The lines that can be told from a dot and from each other.
pub(super) fn distinct(lines: impl Iterator<Item = [Point; 2]>, least: f32) -> Vec<[Point; 2]> {
    let mut drawn = HashSet::new();
    let long = lines.filter(|[from, to]| (to[0] - from[0]).abs() + (to[1] - from[1]).abs() >= least * 2.0);
    long.filter(|line| drawn.insert(line.map(|end| end.map(|place| (place / least / 2.0) as i32)))).collect()
}
