//! Where the sheets and pieces of Current and Best lie, at one scale and as large as they fit.

use std::ops::Range;

use super::glide::DrawnPiece;
use crate::drawing::{Area, Mapping};
use crate::model::{Goal, Job, Length, Placement, Rectangle, Sheet, Unit};
use crate::solve::recording::Frame;

/// More sheets than this, or pieces, go on further pages.
const MOST_SHEETS: usize = 24;
pub(crate) const MOST_PIECES: usize = 3_000;
const MOST_IN_TRAY: usize = 150;
const MOST_FOLDS: usize = 8;
const GAP: f32 = 8.0;

/// Which of the sheets are shown.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Page {
    pub first: usize,
    /// Only that one, large.
    pub is_single: bool,
}

/// A sheet, or one stretch of a long one.
pub(crate) struct Cell {
    pub index: usize,
    pub outline: Rectangle,
    pub mapping: Mapping,
    pub window: Area,
}

pub(crate) struct Pane {
    pub heading: Area,
    pub cells: Vec<Cell>,
    pub(super) pieces: Vec<DrawnPiece>,
}

pub(crate) struct Arrangement {
    /// Current, then Best.
    pub panes: [Pane; 2],
    pub(super) tray: Area,
    pub shown: Range<usize>,
    /// Of how many sheets.
    pub count: usize,
}

/// Cells of one size in rows, and the points to a millimetre in them.
#[derive(Clone, Copy)]
struct Grid {
    scale: f32,
    columns: usize,
    folds: usize,
}

impl Grid {
    /// For `count` sheets of up to `size` millimetres. A long roll is folded into lines, where that is well worth it.
    fn fitting(room: Area, count: usize, [length, width]: [f32; 2]) -> Self {
        let side = |whole: f32, parts: usize| ((whole + GAP) / parts as f32 - GAP).max(1.0);
        let grid = |columns, folds: usize| {
            let along = side(room.width(), columns) * folds as f32 / length;
            Self { scale: along.min(side(room.height(), (count * folds).div_ceil(columns)) / width), columns, folds }
        };
        let folds = 2..=if length > 4.0 * width { MOST_FOLDS } else { 0 };
        let all = (1..=count).map(|columns| grid(columns, 1)).chain(folds.map(|folds| grid(1, folds)));
        let worth = |grid: &Self| if grid.folds > 1 { grid.scale / 1.4 } else { grid.scale };
        all.max_by(|first, second| worth(first).total_cmp(&worth(second))).unwrap_or(grid(1, 1))
    }
}

fn millimetres(length: Length) -> f32 {
    (length.to(Unit::Millimetre) as f32).max(1e-6)
}

/// The rooms of Current and Best, with their headings, and the tray beside or below Current.
fn rooms(area: Area, is_stacked: bool, is_tray_below: bool, heading: f32) -> ([Area; 2], Area) {
    let (gap, whole) = (2.0 * GAP, if is_tray_below { area.height() } else { area.width() });
    let tray = GAP + (whole * if is_tray_below { 0.19 } else { 0.15 }).max(1.4 * heading);
    let (right, below) = if is_tray_below { (0.0, tray) } else { (tray, 0.0) };
    let (mut width, mut height) = (area.width() - right, area.height() - below);
    *(if is_stacked { &mut height } else { &mut width }) = ((if is_stacked { height } else { width }) - gap) / 2.0;
    let current = Area::sized(area.left, area.top, width, height);
    let (left, top) = if is_stacked { (area.left, area.bottom - height) } else { (area.right - width, area.top) };
    let tray = match is_tray_below {
        true => Area { top: current.bottom + GAP, bottom: current.bottom + tray, ..current },
        false => Area { left: current.right + GAP, right: current.right + tray, top: current.top + heading, ..current },
    };
    ([current, Area::sized(left, top, width, height)], tray)
}

impl Arrangement {
    /// Each pane keeps `heading` points free above its sheets, and the tray a third of that.
    pub(super) fn new(job: &Job, frame: &Frame, area: Area, page: Page, heading: f32) -> Self {
        let layouts = [&frame.current().sheets, &frame.best.sheets];
        let count = layouts[0].len().max(layouts[1].len());
        let shown = shown_sheets(layouts, count, page);
        // Current's roll is as long as the one that it has to beat.
        let outline = |index: usize, sheet: &Sheet| match (sheet.outline(job), layouts[1].get(index)) {
            (own, Some(best)) if job.goal == Goal::Roll => own.union(&best.outline(job)),
            (own, _) => own,
        };
        let on_page = |pane: usize| layouts[pane].iter().enumerate().take(shown.end).skip(shown.start);
        let outlines = (0..2).flat_map(on_page).map(|(index, sheet)| outline(index, sheet));
        let largest = outlines.fold(Rectangle::default(), |all, one| all.union(&one));
        let mut size = [largest.length, largest.width].map(millimetres);
        if job.goal == Goal::Roll {
            // In steps, so that the picture stands still while the roll gets shorter.
            size[0] = 1.1_f32.powf(size[0].log(1.1).ceil());
        }
        let ways = [(true, true), (true, false), (false, false), (false, true)].map(|(is_stacked, is_tray_below)| {
            let (rooms, tray) = rooms(area, is_stacked, is_tray_below, heading);
            (rooms, tray, Grid::fitting(Area { top: rooms[0].top + heading, ..rooms[0] }, shown.len().max(1), size))
        });
        let (rooms, tray, grid) =
            ways.into_iter().fold(ways[0], |best, way| if way.2.scale >= best.2.scale { way } else { best });
        let (width, height) = (size[0] * grid.scale / grid.folds as f32, size[1] * grid.scale);
        let rows = (shown.len() * grid.folds).div_ceil(grid.columns) as f32;
        let used = [grid.columns as f32 * (width + GAP), rows * (height + GAP) + heading];
        // The tray keeps close to the sheets that it serves.
        let tray = match tray.left == rooms[0].left {
            true => Area {
                top: rooms[0].top + used[1],
                bottom: (rooms[0].top + used[1] + 2.0 * tray.height()).min(tray.bottom),
                right: (tray.left + (used[0] - GAP).max(tray.width() * 0.6)),
                ..tray
            },
            false => Area {
                left: rooms[0].left + used[0],
                bottom: (rooms[0].top + used[1] - GAP).max(tray.top + heading),
                ..tray
            },
        };
        let mut panes = [0, 1].map(|side| {
            let room = rooms[side];
            let heading = Area { bottom: room.top + heading, ..room };
            let mut pane = Pane { heading, cells: Vec::new(), pieces: Vec::new() };
            for (index, sheet) in on_page(side) {
                for fold in 0..grid.folds {
                    let slot = (index - shown.start) * grid.folds + fold;
                    let left = room.left + (slot % grid.columns) as f32 * (width + GAP);
                    let top = heading.bottom + (slot / grid.columns) as f32 * (height + GAP);
                    let origin = [left - fold as f32 * width, top + height].map(f64::from);
                    let window = Area::sized(left, top, width, height).shrunk(-1.0);
                    let mapping = Mapping::new(origin, grid.scale.into());
                    pane.add(job, sheet, Cell { index, outline: outline(index, sheet), mapping, window });
                }
            }
            pane
        });
        let room = Area { top: tray.top + heading / 3.0, ..tray }.shrunk(5.0);
        panes[0].pieces.extend(in_tray(job, frame, room, grid.scale));
        Self { panes, tray, shown, count }
    }
}

impl Pane {
    fn add(&mut self, job: &Job, sheet: &Sheet, cell: Cell) {
        let pieces = sheet.placements.iter().map(|&placement| DrawnPiece {
            placement,
            area: cell.mapping.area(placement.rectangle(job)),
            window: cell.window,
        });
        self.pieces.extend(pieces.filter(|piece| piece.area.overlaps(&cell.window.shrunk(1.0))));
        self.cells.push(cell);
    }
}

fn shown_sheets(layouts: [&Vec<Sheet>; 2], count: usize, page: Page) -> Range<usize> {
    let largest = layouts[1].iter().map(|sheet| sheet.placements.len()).max().unwrap_or(0);
    let most = if page.is_single { 1 } else { (MOST_PIECES / largest.max(1)).clamp(1, MOST_SHEETS) };
    let first = page.first.min(count.saturating_sub(1)) / most * most;
    first..count.min(first + most)
}

/// The pieces that Current has yet to place, in rows: at the sheets' scale, or as much smaller as they must be.
fn in_tray(job: &Job, frame: &Frame, room: Area, scale: f32) -> Vec<DrawnPiece> {
    const SPACE: f32 = 3.0;
    let unplaced = frame.attempt.as_ref().map_or(&[][..], |attempt| &attempt.unplaced);
    let each = (MOST_IN_TRAY / unplaced.len().max(1)).max(1);
    let copies = unplaced.iter().flat_map(|entry| (0..entry.quantity).take(each).map(|_| entry.piece));
    let mut pieces: Vec<_> =
        copies.take(MOST_IN_TRAY).map(|row| Placement::new(row, Length::ZERO, Length::ZERO, false)).collect();
    pieces.sort_by_key(|placement| std::cmp::Reverse(placement.rectangle(job).width));
    let lay_out = |scale: f32| {
        let (mut x, mut top, mut bottom) = (room.left, room.top, room.top);
        let laid = pieces.iter().map(|&placement| {
            let own = placement.rectangle(job);
            let [length, width] = [own.length, own.width].map(|side| millimetres(side) * scale);
            if x > room.left && x + length > room.right {
                (x, top) = (room.left, bottom + SPACE);
            }
            let area = Area::sized(x, top, length, width);
            (x, bottom) = (area.right + SPACE, bottom.max(area.bottom));
            room.contains(&area).then_some(DrawnPiece { placement, area, window: room.shrunk(-1.0) })
        });
        laid.collect::<Option<Vec<_>>>()
    };
    (0..30).find_map(|step| lay_out(scale * 0.85_f32.powi(step))).unwrap_or_default()
}
