//! The other half of a state: the pieces that are off the plate.

use std::cmp::Reverse;

use eframe::egui::{Rect, Ui};

use super::plates::{self, HEADING};
use super::regions::paint;
use crate::app::{canvas, theme};
use crate::drawing::{Area, Mapping, Stroke};
use crate::model::plan::copies_cut;
use crate::model::{Job, Unit};
use crate::solve::recording::Layout;

/// More than this could not be told apart.
const MOST_DRAWN: usize = 150;
const GAP: f32 = 4.0;

/// How many copies of each row are off the plate.
fn copies(job: &Job, layout: &Layout) -> Vec<u64> {
    let rows = job.pieces.iter().zip(copies_cut(job, &layout.sheets));
    rows.map(|(piece, chosen)| job.most_copies(piece).saturating_sub(chosen)).collect()
}

/// Shelves of pieces from the bottom of `area` up, at `scale` points a millimetre, or smaller if they need it.
fn arrange(job: &Job, copies: &[u64], area: Area, scale: f32) -> Vec<(usize, Area)> {
    let rounds = (0..MOST_DRAWN as u64).flat_map(|round| (0..copies.len()).filter(move |row| copies[*row] > round));
    let mut rows: Vec<_> = rounds.take(MOST_DRAWN).collect();
    rows.sort_by_key(|row| (Reverse(job.cut_size(&job.pieces[*row]).1), *row));
    let shelves = |scale: f32| {
        let (mut x, mut bottom, mut top) = (area.left, area.bottom, area.bottom);
        let place = |&row: &usize| {
            let (length, width) = job.cut_size(&job.pieces[row]);
            let [length, width] = [length, width].map(|side| side.to(Unit::Millimetre) as f32 * scale);
            if x + length > area.right {
                (x, bottom) = (area.left, top - GAP);
            }
            let place = Area { left: x, top: bottom - width, right: x + length, bottom };
            (x, top) = (place.right + GAP, top.min(place.top));
            area.contains(&place).then_some((row, place))
        };
        rows.iter().map(place).collect()
    };
    (0..60).find_map(|step| shelves(scale * 0.92_f32.powi(step))).unwrap_or_default()
}

/// Draws them at the scale of the plate's `mapping`, if they have room.
pub(super) fn ui(ui: &mut Ui, cell: Rect, job: &Job, layout: &Layout, mapping: &Mapping) {
    let (style, copies) = (canvas::style(ui.visuals()), copies(job, layout));
    let room = cell.with_min_y(cell.top() + HEADING);

    let pieces = arrange(job, &copies, canvas::area(room), mapping.scale as f32);
    let is_reduced =
        |&(row, area): &(usize, Area)| area.width() < 0.99 * mapping.points(job.cut_size(&job.pieces[row]).0);
    let count: u64 = copies.iter().sum();
    let line = match pieces.iter().any(is_reduced) {
        true => text!("plate-off-count-smaller", count),
        false => text!("plate-off-count", count),
    };
    let (ui, _) = plates::heading(ui, cell, (phrase!("plate-off"), ""), line, theme::colours(ui).weak);
    paint(&ui, room, |drawing| {
        for &(row, area) in &pieces {
            drawing.fill(area, style.piece(row));
            drawing.outline(area, Stroke::new(1.4, style.piece_edge(style.piece(row))));
            plates::draw_label(drawing, job, row, area, style);
        }
    });
    plates::tooltip(&ui, room, job, &pieces);
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::testing::{at, piece, stock};
    use crate::model::{Goal, Sheet};

    #[test]
    fn the_copies_that_are_not_on_the_plate_lie_apart_within_their_room() {
        let job = Job::new(Goal::Fill, vec![stock(100, 80)], vec![piece(30, 20, 4), piece(10, 50, 2)]);
        let layout = Layout { sheets: vec![Sheet::new(0, vec![at(0, 0, 0)])], ..Layout::default() };
        let room = Area::sized(10.0, 20.0, 60.0, 50.0);
        let pieces = arrange(&job, &copies(&job, &layout), room, 2.0);
        assert_eq!(pieces.iter().map(|(row, _)| *row).collect::<Vec<_>>(), [1, 1, 0, 0, 0]);
        for (index, (_, area)) in pieces.iter().enumerate() {
            assert!(room.contains(area) && !pieces[..index].iter().any(|(_, other)| other.overlaps(area)));
        }
    }
}
