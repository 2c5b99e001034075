//! The picture of a plan that PNG, SVG and the clipboard share.

use std::collections::{BTreeMap, BTreeSet};
use std::io;
use std::ops::Range;

use super::legend::{Symbol, symbols, tally};
use super::{Export, Options, Progress};
use crate::drawing::{
    Align, Area, DIMENSION_MARGIN, Drawing, Mapping, SheetOptions, Style, Text, cut_measure, piece_caption,
    rounding_note,
};
use crate::model::numbers::percent;
use crate::model::summary::{headline, stock_text};
use crate::model::{Job, Plan, Rectangle, Sheet, Unit, plan};

const MARGIN: f32 = 32.0;
const GAP: f32 = 28.0;
const CAPTION: f32 = 24.0;
const CAPTION_GAP: f32 = 12.0;
/// The most room for one sheet alone, and for each of several.
const ALONE: [f32; 2] = [1000.0, 720.0];
const ONE_OF_MANY: [f32; 2] = [620.0, 520.0];
const LEAST_WIDTH: f32 = 520.0;
const MOST_STRIPS: f64 = 40.0;
const MOST_IN_LEGEND: usize = 120;

pub(super) fn title(job: &Job) -> String {
    if job.name.trim().is_empty() { text!("export-untitled") } else { job.name.clone() }
}

pub(super) fn layout_title(plan: &Plan, layout: usize) -> String {
    // A locked sheet keeps its number when others go.
    match (plan.sheet_number(layout), plan.sheets.len()) {
        (number, count) if number as usize > count => text!("export-layout", number),
        (number, count) => text!("export-layout-of", number, count),
    }
}

pub(super) fn utilisation(job: &Job, sheet: &Sheet) -> String {
    percent(plan::utilisation(job, std::slice::from_ref(sheet)))
}

pub(super) fn pixels_per_point(drawing: &Drawing, options: &Options) -> f32 {
    const USUAL_WIDTH: f32 = 2000.0;
    const USUAL_MOST_PIXELS: f32 = 40e6;
    let sharp = (USUAL_WIDTH / drawing.width).clamp(2.0, 3.0);
    let usual = (USUAL_MOST_PIXELS / (drawing.width * drawing.height)).sqrt().min(sharp);
    options.pixels.map_or(usual, |pixels| pixels as f32 / drawing.width)
}

/// Whether a layout is so long and narrow that it must be shown in parts.
pub(super) fn is_long(outline: Rectangle) -> bool {
    outline.length > outline.width * 4
}

/// The points for each millimetre at which most of a sheet's pieces have room for a name and a size.
pub(super) fn readable_scale(job: &Job, sheet: &Sheet, text_size: f32) -> f64 {
    let needs = sheet.rectangles(job).into_iter().map(|piece| {
        let [short, long] = [piece.shorter_side(), piece.length.max(piece.width)].map(|side| side.to(Unit::Millimetre));
        f64::from(text_size) * (2.4 / short).max(6.5 / long)
    });
    let mut needs: Vec<_> = needs.collect();
    needs.sort_by(f64::total_cmp);
    needs.get(needs.len() * 4 / 5).copied().unwrap_or_default()
}

/// Layouts side by side at one scale, between a title and a legend. A long one is broken into strips.
pub(super) fn overview(export: &Export, layouts: Range<usize>, progress: Progress) -> io::Result<Drawing> {
    let (plan, style) = (&*export.plan, export.options.style());
    let (job, sheets) = (&*plan.job, &plan.sheets[layouts.clone()]);
    let (scale, width) = arrangement(job, sheets);
    let mut picture = Picture { drawing: Drawing::new(width + 2.0 * MARGIN, 0.0, style), plan, style, y: MARGIN };
    picture.heading(layouts.clone(), export);
    let (mut x, mut top, mut shown) = (MARGIN, picture.y, BTreeSet::new());
    for (done, layout) in layouts.enumerate() {
        progress.reach(done, sheets.len())?;
        let length = Mapping::new([0.0; 2], scale).points(plan.sheets[layout].outline(job).length);
        let caption = picture.caption(layout).iter().map(|text| text.width + CAPTION_GAP).sum::<f32>();
        let room = (length.max(caption.min(ONE_OF_MANY[0])) + DIMENSION_MARGIN).clamp(200.0, width);
        if x + room > MARGIN + width + 1.0 {
            (x, top) = (MARGIN, picture.y);
        }
        let cell = Area::sized(x, top, room, if sheets.len() > 1 { CAPTION } else { 0.0 });
        shown.extend(picture.layout(layout, cell, scale));
        x += room + GAP;
    }
    picture.legend(sheets, shown);
    Ok(Drawing { height: (picture.y + MARGIN).ceil(), ..picture.drawing })
}

/// The scale, and the width between the margins.
fn arrangement(job: &Job, sheets: &[Sheet]) -> (f64, f32) {
    let Some(largest) = sheets.iter().map(|sheet| sheet.outline(job)).reduce(|all, next| all.union(&next)) else {
        return (1.0, LEAST_WIDTH);
    };
    let [width, height] = if sheets.len() == 1 || is_long(largest) { ALONE } else { ONE_OF_MANY };
    let mut mapping = Mapping::fit(largest, Area::sized(0.0, 0.0, width, height));
    if is_long(largest) {
        let readable = sheets.iter().map(|sheet| readable_scale(job, sheet, 13.0)).fold(0.0, f64::max);
        let wanted = readable.min(320.0 / largest.width.to(Unit::Millimetre));
        mapping.scale *= (wanted / mapping.scale).round().clamp(1.0, MOST_STRIPS);
    } else if let [sheet] = sheets {
        // A document shrinks a picture to its page, so no more room is taken than the labels need.
        let least = Mapping::fit(largest, Area::sized(0.0, 0.0, ONE_OF_MANY[0], ONE_OF_MANY[1])).scale;
        mapping.scale = readable_scale(job, sheet, 13.0).clamp(least, mapping.scale);
    }
    let cell = [mapping.points(largest.length).clamp(200.0, width), mapping.points(largest.width) + CAPTION];
    let [cell_width, cell_height] = cell.map(|side| side + DIMENSION_MARGIN + GAP);
    let count = sheets.len() as f32;
    let columns = (count * 1.2 * cell_height / cell_width).sqrt().round().clamp(1.0, count);
    (mapping.scale, (columns * cell_width - GAP).max(LEAST_WIDTH).ceil())
}

struct Picture<'a> {
    drawing: Drawing,
    plan: &'a Plan,
    style: Style,
    /// How far down it is filled.
    y: f32,
}

impl Picture<'_> {
    fn line(&mut self, text: Text) {
        for line in text.wrapped(self.drawing.width - 2.0 * MARGIN, 2) {
            let height = line.height() * 1.2;
            self.drawing.text(line.at([MARGIN, self.y + height / 2.0], Align::Start));
            self.y += height;
        }
    }

    fn heading(&mut self, layouts: Range<usize>, export: &Export) {
        let (plan, job, palette) = (self.plan, &*self.plan.job, self.style.palette());
        let sheets = &plan.sheets[layouts.clone()];
        let mut facts = Vec::new();
        if sheets.len() == plan.sheets.len() {
            facts.push(headline(job, sheets));
        } else {
            facts.push(layout_title(plan, layouts.start));
        }
        if let [sheet] = sheets {
            facts.push(stock_text(job, sheet.stock));
            facts.extend(sheet.is_cut.then(|| text!("printout-already-cut")));
            facts.extend((sheet.repeat > 1 && !sheet.is_cut).then(|| text!("picture-repeat", count = sheet.repeat)));
        }
        facts.push(text!("picture-utilisation", percent = percent(plan::utilisation(job, sheets))));
        self.line(Text::new(&title(job), 22.0, palette.ink).bold());
        self.line(Text::new(&facts.join("  ·  "), 14.0, palette.faint_ink));
        for caveat in export.caveats() {
            self.line(Text::new(&caveat.sentence(), 14.0, palette.defect).bold());
        }
        self.y += GAP / 2.0;
    }

    /// A layout's name, and the facts that follow it.
    fn caption(&self, layout: usize) -> [Text; 2] {
        let (job, sheet, palette) = (&*self.plan.job, &self.plan.sheets[layout], self.style.palette());
        let number = self.plan.sheet_number(layout);
        let name = match sheet.repeat {
            _ if sheet.is_cut => text!("picture-layout-already-cut", number),
            1 => text!("export-layout", number),
            count => text!("picture-layout-repeated", number, count),
        };
        let used = utilisation(job, sheet);
        [
            Text::new(&name, 14.0, palette.ink).bold(),
            Text::new(&format!("{used}  ·  {}", stock_text(job, sheet.stock)), 13.0, palette.faint_ink),
        ]
    }

    /// Draws a layout under its caption, which goes into `cell` unless that has no height.
    fn layout(&mut self, layout: usize, cell: Area, scale: f64) -> BTreeSet<Symbol> {
        let (job, sheet, left) = (&*self.plan.job, &self.plan.sheets[layout], cell.left + DIMENSION_MARGIN);
        if cell.height() > 0.0 {
            let ([name, facts], y) = (self.caption(layout), cell.centre()[1]);
            let start = left + name.width + CAPTION_GAP;
            self.drawing.text(name.at([left, y], Align::Start));
            self.drawing.text(facts.shortened(cell.right - start).at([start, y], Align::Start));
        }
        let (offcuts, outline, sizes) = (sheet.offcuts(job), sheet.outline(job), Mapping::new([0.0; 2], scale));
        let options = SheetOptions { ids: true, leaders: true, offcuts: &offcuts, ..SheetOptions::new(self.style) };
        let (length, height, room) = (sizes.points(outline.length), sizes.points(outline.width), cell.right - left);
        let strips = ((length - 1.0) / room).ceil().max(1.0);
        let mut bottom = cell.bottom;
        for strip in 0..strips as u32 {
            let (top, passed) = (bottom + DIMENSION_MARGIN, length / strips * strip as f32);
            bottom = top + height;
            let mapping = Mapping::new([f64::from(left - passed), bottom.into()], scale);
            if strips == 1.0 {
                self.drawing.sheet(job, sheet, &mapping, &options);
            } else {
                let window = Area::sized(left, top, length / strips, height);
                self.drawing.sheet_part(job, sheet, &mapping, &options, window);
                bottom += GAP / 2.0;
            }
        }
        self.y = self.y.max(bottom + GAP);
        symbols(job, sheet, &options)
    }

    fn legend(&mut self, sheets: &[Sheet], symbols: BTreeSet<Symbol>) {
        let (job, palette, size, pitch) = (&*self.plan.job, self.style.palette(), 13.0, 22.0);
        let mut copies = BTreeMap::<usize, u64>::new();
        for sheet in sheets {
            for (row, count) in tally(sheet) {
                *copies.entry(row).or_default() += count.copies * u64::from(sheet.repeat);
            }
        }
        let entries = copies.iter().take(MOST_IN_LEGEND).map(|(&row, copies)| {
            let name = Text::new(&piece_caption(job, row), size, palette.ink);
            let facts = format!("{} ({copies})", cut_measure(job, row));
            (row, name.shortened(220.0), Text::new(&facts, size, palette.faint_ink))
        });
        let entries: Vec<_> = entries.collect();
        let (left, width) = (MARGIN + DIMENSION_MARGIN, self.drawing.width - 2.0 * MARGIN - DIMENSION_MARGIN);
        let widest = entries.iter().map(|(_, name, facts)| name.width + facts.width + 54.0).fold(1.0, f32::max);
        let rows = entries.len().div_ceil(((width / widest) as usize).max(1));
        for (index, (row, name, facts)) in entries.into_iter().enumerate() {
            let [x, y] = [left + (index / rows) as f32 * widest, self.y + (index % rows) as f32 * pitch + size / 2.0];
            self.drawing.swatch(Area::sized(x, y - 7.0, 14.0, 14.0), row, self.style);
            self.drawing.text(facts.at([x + 28.0 + name.width, y], Align::Start));
            self.drawing.text(name.at([x + 21.0, y], Align::Start));
        }
        self.y += rows as f32 * pitch;
        if copies.len() > MOST_IN_LEGEND {
            let more = text!("picture-more-pieces", count = copies.len() - MOST_IN_LEGEND);
            self.drawing.text(Text::new(&more, size, palette.faint_ink).at([left, self.y + size / 2.0], Align::Start));
            self.y += pitch;
        }
        self.y += self.drawing.key(job, &symbols, Area::sized(left, self.y + size * 0.2, width, 0.0), size, self.style);
        if let Some(note) = rounding_note(job, self.drawing.texts().map(Text::content)) {
            self.drawing.text(Text::new(&note, size, palette.faint_ink).at([left, self.y + size], Align::Start));
            self.y += size * 1.5;
        }
    }
}

/// One sheet and nothing around it, with a point for each millimetre.
pub(super) fn true_scale(export: &Export, layout: usize) -> Drawing {
    let (job, sheet, style) = (&*export.plan.job, &export.plan.sheets[layout], export.options.style());
    let (outline, offcuts) = (sheet.outline(job), sheet.offcuts(job));
    let mapping = Mapping::new([0.0, outline.width.to(Unit::Millimetre)], 1.0);
    let mut drawing = Drawing::new(mapping.points(outline.length), mapping.points(outline.width), style);
    let text_size = mapping.points(outline.shorter_side()) / 45.0;
    let options = SheetOptions {
        ids: true,
        dimensions: false,
        offcuts: &offcuts,
        text_size,
        least_piece: 0.0,
        ..SheetOptions::new(style)
    };
    drawing.sheet(job, sheet, &mapping, &options);
    if let Some(warning) = export.warning() {
        let warning = Text::new(&warning, text_size, style.palette().defect).bold().squeezed(drawing.width * 0.9);
        let warning = warning.at([drawing.width / 2.0, text_size], Align::Middle);
        drawing.fill(warning.area().shrunk(-text_size * 0.2), style.palette().background);
        drawing.text(warning);
    }
    drawing
}
