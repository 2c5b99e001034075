//! A state of the search, with what hangs over the plate in red.

use crate::chart::Inks;
use crate::drawing::{Area, Color, Drawing, Mapping, Shape, SheetOptions, Stroke, Style};
use crate::model::{Axis, Job, Length, Rectangle, Sheet};
use crate::solve::recording::Layout;

/// The room that shows the plate and these layouts' overhang. It grows in steps, so that the plate seldom changes size.
/// With no layouts, it has one step to spare.
pub(crate) fn view<'a>(job: &Job, plate: Rectangle, layouts: impl IntoIterator<Item = &'a Layout>) -> Rectangle {
    const STEPS: i64 = 8;
    let sheets = layouts.into_iter().flat_map(|layout| &layout.sheets);
    let pieces = sheets.flat_map(|sheet| &sheet.placements).map(|placement| placement.rectangle(job));
    let reach = pieces.fold(plate, |reach, piece| reach.union(&piece));
    let side = |axis| {
        let (plate, reach) = (plate.side(axis).nanometres(), reach.side(axis).nanometres());
        let step = (plate / STEPS).max(1);
        Length::from_nanometres(plate + step * ((reach - plate + step - 1) / step).max(1))
    };
    Rectangle { length: side(Axis::X), width: side(Axis::Y), ..plate }
}

/// One sheet as far as it lies in `window`, with labels of `text_size` where they fit.
pub(crate) fn draw_state(
    drawing: &mut Drawing,
    job: &Job,
    sheet: &Sheet,
    (mapping, window): (&Mapping, Area),
    style: Style,
    text_size: f32,
) {
    let first = drawing.shapes.len();
    let options = SheetOptions { dimensions: false, visible: Some(window), text_size, ..SheetOptions::new(style) };
    drawing.sheet(job, sheet, mapping, &options);
    let labels: Vec<_> = drawing.shapes.extract_if(first.., |shape| matches!(shape, Shape::Text(_))).collect();
    let (usable, red) = (job.stock[sheet.stock].usable(), Inks::of(style).overhang);
    let seen = |rectangle| mapping.area(rectangle).intersection(&window);
    for piece in sheet.rectangles(job).into_iter().filter(|piece| !usable.contains(piece)) {
        let axes = Axis::BOTH.into_iter().filter(|axis| piece.end(*axis) > usable.end(*axis));
        let beyond = axes.map(|axis| piece.spanning(axis, piece.start(axis).max(usable.end(axis)), piece.end(axis)));
        beyond.filter_map(seen).for_each(|area| drawing.fill(area, red));
        seen(piece).into_iter().for_each(|area| drawing.outline(area, Stroke::new(1.0, red.mixed(Color::BLACK, 0.45))));
    }
    drawing.shapes.extend(labels);
}

/// Marks the piece that a move adds, or removes.
#[cfg(feature = "gui")]
pub(crate) fn draw_change(drawing: &mut Drawing, piece: Area, is_added: bool, style: Style, radius: f32) {
    let palette = style.palette();
    let color = if is_added { Inks::of(style).accepted } else { palette.ink };
    drawing.outline(piece, Stroke::new(radius * 0.36, color));
    let ([x, y], arm) = ([piece.left, piece.top], radius * 0.55);
    drawing.disc([x, y], radius + 1.5, palette.background);
    drawing.disc([x, y], radius, color);
    let sign = Stroke::new(radius * 0.26, palette.background);
    drawing.line([x - arm, y], [x + arm, y], sign);
    if is_added {
        drawing.line([x, y - arm], [x, y + arm], sign);
    }
}

/// Cells for `count` things of the shape `aspect` (length over width), in the grid that shows them largest.
pub(crate) fn grid(area: Area, count: usize, aspect: f32, gap: f32) -> Vec<Area> {
    let cell = |columns: usize| {
        let side = |whole: f32, parts: usize| ((whole + gap) / parts as f32 - gap).max(1.0);
        (side(area.width(), columns), side(area.height(), count.div_ceil(columns)))
    };
    let height = |columns: &usize| (cell(*columns).0 / aspect).min(cell(*columns).1);
    let columns = (1..=count).max_by(|first, second| height(first).total_cmp(&height(second))).unwrap_or(1);
    let (width, height) = cell(columns);
    let place = |index: usize| {
        let (column, row) = ((index % columns) as f32, (index / columns) as f32);
        Area::sized(area.left + column * (width + gap), area.top + row * (height + gap), width, height)
    };
    (0..count).map(place).collect()
}

/// A rectangle's length over its width.
pub(crate) fn aspect(rectangle: Rectangle) -> f32 {
    rectangle.length.nanometres().max(1) as f32 / rectangle.width.nanometres().max(1) as f32
}
