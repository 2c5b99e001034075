//! The other half of a state: the pieces that are off the plate.

use std::cmp::Reverse;

use super::explanation::piece_name;
use crate::drawing::{Align, Area, Drawing, Stroke, Style, Text};
use crate::model::plan::copies_cut;
use crate::model::{Job, Unit};
use crate::solve::recording::Layout;

/// More than this could not be told apart.
const MOST_DRAWN: usize = 150;
const GAP: f32 = 4.0;

/// How many copies of each row are off the plate.
pub(super) fn copies(job: &Job, layout: &Layout) -> Vec<u64> {
    let rows = job.pieces.iter().zip(copies_cut(job, &layout.sheets));
    rows.map(|(piece, chosen)| job.most_copies(piece).saturating_sub(chosen)).collect()
}

/// Shelves of pieces from the bottom of `area` up, at `scale` points a millimetre, or smaller if they need it.
pub(super) fn arrange(job: &Job, copies: &[u64], area: Area, scale: f32) -> Vec<(usize, Area)> {
    let rounds = (0..MOST_DRAWN as u64).flat_map(|round| (0..copies.len()).filter(move |row| copies[*row] > round));
    let mut rows: Vec<_> = rounds.take(MOST_DRAWN).collect();
    rows.sort_by_key(|row| (Reverse(job.pieces[*row].width), *row));
    let shelves = |scale: f32| {
        let (mut x, mut bottom, mut top) = (area.left, area.bottom, area.bottom);
        let place = |&row: &usize| {
            let piece = &job.pieces[row];
            let [length, width] = [piece.length, piece.width].map(|side| side.to(Unit::Millimetre) as f32 * scale);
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

pub(super) fn draw(drawing: &mut Drawing, job: &Job, pieces: &[(usize, Area)], style: Style, text_size: f32) {
    for &(row, area) in pieces {
        drawing.fill(area, style.piece(row));
        drawing.outline(area, Stroke::new(1.0, style.piece_edge(style.piece(row))));
        let name = Text::new(&piece_name(job, row), text_size, style.palette().piece_ink).bold();
        let sizes = [1.0, 0.75].map(|share| name.clone().sized(share * text_size));
        let names = sizes.into_iter().flat_map(|name| [name.clone(), name.turned()]);
        let mut names = names.map(|name| name.at(area.centre(), Align::Middle));
        names.find(|name| area.contains(&name.area())).into_iter().for_each(|name| drawing.text(name));
    }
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
