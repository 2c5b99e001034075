//! A label for each piece, in cutting order. They are black and white, as label printers are.

use super::pages::Pages;
use super::{Export, ExportError};
use crate::drawing::{Align, Area, Color, Drawing, Mapping, Stroke, Style, Text, cut_measure, piece_caption};
use crate::model::{Job, Sheet};

/// On a map the size of a stamp, more pieces than these are only a grey blur.
const MOST_ON_MAP: usize = 150;

struct Label {
    layout: usize,
    placement: usize,
    /// Which of the layout's identical sheets, from 1.
    copy: u32,
}

pub(super) fn pages(export: &Export) -> Result<Pages, ExportError> {
    let (plan, options) = (&*export.plan, &export.options);
    let ([width, height], places) = options.label_paper_for(&plan.job).places(options.paper_for(&plan.job))?;
    let skipped = options.skip_labels as usize;
    if skipped >= places.len() {
        return Err(ExportError::new(text!("label-too-many-skipped", count = places.len(), skipped)));
    }
    let mut labels = Vec::new();
    for layout in export.layouts() {
        let order = plan.sheets[layout].cutting_order(&plan.job);
        for copy in 1..=plan.sheets[layout].repeat {
            labels.extend(order.iter().map(|&placement| Label { layout, placement, copy }));
        }
    }
    let export = export.clone();
    Ok(Pages::new((skipped + labels.len()).div_ceil(places.len()), move |index| {
        let mut page = Drawing::new(width, height, Style::BlackAndWhite);
        for (&place, position) in places.iter().zip(index * places.len()..) {
            if let Some(label) = position.checked_sub(skipped).and_then(|number| labels.get(number)) {
                label.draw(&mut page, &export, place);
            }
        }
        page
    }))
}

impl Label {
    fn draw(&self, page: &mut Drawing, export: &Export, place: Area) {
        let plan = &*export.plan;
        let (job, sheet) = (&*plan.job, &plan.sheets[self.layout]);
        let row = sheet.placements[self.placement].piece;
        // Printers feed label sheets a millimetre or two askew.
        let (piece, inner) = (&job.pieces[row], place.shrunk((place.height() * 0.1).min(9.0)));
        let size = (inner.height() / 6.2).min(inner.width() / 15.0);
        let text = |content: &str, share: f32| Text::new(content, size * share, Color::BLACK);
        let squeezed = |text: Text, width: f32| {
            let size = text.size * (width / text.width).clamp(0.7, 1.0);
            text.sized(size).shortened(width + 0.01)
        };
        let name = text(&piece_caption(job, row), 1.15).bold();
        let name = if name.width * 0.7 <= inner.width() {
            vec![squeezed(name, inner.width())]
        } else {
            name.sized(size * 0.72).wrapped(inner.width(), 2)
        };
        let sides = squeezed(text(&format!("{} {}", cut_measure(job, row), job.unit), 1.25), inner.width());
        let mut top = inner.top;
        for line in name.into_iter().chain([sides]) {
            let height = line.height() * 1.02;
            page.text(line.at([inner.left, top + height / 2.0], Align::Start));
            top += height;
        }
        let map = Area { left: inner.left + inner.width() * 0.6, top: top + size * 0.25, ..inner };
        let stock = &job.stock[sheet.stock];
        let material = if piece.material.is_empty() { &stock.name } else { &piece.material };
        let number = plan.sheet_number(self.layout);
        let source = match (stock.length, sheet.repeat) {
            (None, _) => text!("label-roll", number),
            (_, 1) => text!("label-sheet", number),
            (_, count) => text!("label-sheet-copy", number, copy = self.copy, count),
        };
        let warning = export.caveats().iter().map(|caveat| caveat.badge()).collect::<Vec<_>>().join(", ");
        for (content, up) in [(&warning, 2.6), (material, 1.55), (&source, 0.5)] {
            let line = squeezed(text(content, 0.82), map.left - inner.left - size * 0.4);
            page.text(line.at([inner.left, inner.bottom - size * up], Align::Start));
        }
        self.map(page, job, sheet, map);
    }

    /// The sheet in the lower right of `room`, with this piece in black.
    fn map(&self, page: &mut Drawing, job: &Job, sheet: &Sheet, room: Area) {
        let (outline, palette) = (sheet.outline(job), Style::BlackAndWhite.palette());
        let mut mapping = Mapping::fit(outline, room);
        let centred = mapping.area(outline);
        mapping.origin[0] += f64::from(room.right - centred.right);
        mapping.origin[1] += f64::from(room.bottom - centred.bottom);
        if sheet.placements.len() <= MOST_ON_MAP {
            for piece in sheet.rectangles(job) {
                page.outline(mapping.area(piece), Stroke::new(0.25, palette.hatch));
            }
        }
        page.outline(mapping.area(outline), Stroke::new(0.6, palette.ink));
        let own = mapping.area(sheet.placements[self.placement].rectangle(job));
        if own.width().max(own.height()) < 5.0 {
            // A speck needs a target drawn on it.
            page.disc(own.centre(), 3.4, palette.ink);
            page.disc(own.centre(), 2.7, palette.background);
        }
        page.fill(Area::around(own.centre(), own.width().max(2.0), own.height().max(2.0)), palette.ink);
    }
}
