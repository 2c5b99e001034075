//! Parts of a layout at a larger scale: all of a long roll, or wherever pieces are too small for their IDs.

use std::collections::BTreeSet;
use std::io;

use super::{Header, Printout, SURROUND, TEXT_SIZE};
use crate::drawing::{Align, Area, Drawing, Mapping, Shape, SheetOptions, Stroke, Style, Text, Unlabelled};
use crate::export::Progress;
use crate::export::picture::{is_long, readable_scale};
use crate::model::{Axis, Job, Length, Rectangle, Sheet, Unit};

const CAPTION: f32 = 14.0;
const MOST_PARTS: usize = 200;

pub(super) struct Parts {
    scale: f64,
    regions: Vec<Rectangle>,
}

/// `None` where the layout can be read at `scale`, as it is on its own page.
pub(super) fn choose(job: &Job, sheet: &Sheet, unlabelled: &Unlabelled, scale: f64, body: Area) -> Option<Parts> {
    let outline = sheet.outline(job);
    let room = [body.width() - SURROUND, body.height() - 2.0 * SURROUND - CAPTION].map(f64::from);
    let small: Vec<_> = unlabelled.placements.iter().map(|&index| sheet.placements[index].rectangle(job)).collect();
    let for_id = |piece: &Rectangle| {
        let [short, long] = [piece.shorter_side(), piece.length.max(piece.width)].map(|side| side.to(Unit::Millimetre));
        f64::from(TEXT_SIZE) * (1.1 / short).max(2.4 / long)
    };
    let for_ids = small.iter().map(for_id).fold(0.0, f64::max);
    let full_width = room[1] / outline.width.to(Unit::Millimetre);
    let for_names = if is_long(outline) { readable_scale(job, sheet, TEXT_SIZE).min(full_width) } else { 0.0 };
    let (is_continued, lacks_numbers) =
        (for_names > scale * 1.3, unlabelled.cuts.len() * 10 > sheet.sequence.len().max(20));
    if small.is_empty() && !is_continued && !lacks_numbers {
        return None;
    }
    let mut wanted = for_ids.max(if is_continued { for_names } else { scale * 1.5 });
    // Small pieces of a sheet are enlarged where they lie, and what is around them is not.
    let crowded =
        small.iter().copied().reduce(|all, piece| all.union(&piece)).filter(|_| !is_continued && !lacks_numbers);
    loop {
        let most = room.map(|room| Length::new(room / wanted, Unit::Millimetre).max(Length::from_nanometres(1)));
        let covered = crowded.map_or(outline, |crowded| widened(crowded, most, outline));
        // Parts of equal size, which cover that exactly.
        let sides = Axis::BOTH.map(|axis| covered.side(axis).nanometres().max(1).unsigned_abs());
        let counts =
            [0, 1].map(|axis| sides[axis].saturating_sub(2).div_ceil(most[axis].nanometres().unsigned_abs()).max(1));
        let part = [0, 1].map(|axis| Length::from_nanometres(sides[axis].div_ceil(counts[axis]) as i64));
        let cell = |piece: &Rectangle| {
            let twice_centre = Axis::BOTH.map(|axis| (piece.start(axis) - covered.start(axis)) * 2 + piece.side(axis));
            [0, 1].map(|axis| twice_centre[axis].nanometres() / (2 * part[axis].nanometres()))
        };
        let every_cell = (0..counts[0] as i64).flat_map(|x| (0..counts[1] as i64).map(move |y| [x, y]));
        let cells: BTreeSet<_> = if crowded.is_some() {
            small.iter().map(cell).collect()
        } else {
            every_cell.take(MOST_PARTS + 1).collect()
        };
        if cells.len() <= MOST_PARTS {
            let region =
                |[x, y]: [i64; 2]| Rectangle::new(covered.x + part[0] * x, covered.y + part[1] * y, part[0], part[1]);
            let fills = [0, 1].map(|axis| room[axis] / part[axis].to(Unit::Millimetre));
            return Some(Parts { scale: fills[0].min(fills[1]), regions: cells.into_iter().map(region).collect() });
        }
        wanted *= 0.8;
    }
}

/// `rectangle` with sides of at least `least`, as far as `outline` allows.
fn widened(rectangle: Rectangle, least: [Length; 2], outline: Rectangle) -> Rectangle {
    Axis::BOTH.into_iter().zip(least).fold(rectangle, |rectangle, (axis, least)| {
        let side = rectangle.side(axis).max(least).min(outline.side(axis));
        let spare = Length::from_nanometres((side - rectangle.side(axis)).nanometres() / 2);
        let start = (rectangle.start(axis) - spare).min(outline.end(axis) - side).max(Length::ZERO);
        rectangle.spanning(axis, start, start + side)
    })
}

/// A, B, … Z, AA: letters, since pieces and cuts have numbers.
fn letters(index: usize) -> String {
    let last = char::from(b'A' + (index % 26) as u8);
    if index < 26 { last.to_string() } else { format!("{}{last}", letters(index / 26 - 1)) }
}

impl Parts {
    pub(super) fn show_all(&self, job: &Job, sheet: &Sheet) -> bool {
        let shown = |piece: &Rectangle| -> i128 {
            self.regions.iter().filter_map(|region| region.intersection(piece)).map(|it| it.exact_area()).sum()
        };
        sheet.rectangles(job).iter().all(|piece| shown(piece) == piece.exact_area())
    }

    /// Frames each part on the drawing of the whole, with its letter: if possible, where that hides no label.
    pub(super) fn mark(&self, page: &mut Drawing, mapping: &Mapping, outline: Rectangle, style: Style) {
        let (palette, mut taken) = (style.palette(), page.taken_since(0));
        for &region in &self.regions {
            let (area, stroke) = (mapping.area(region), Stroke::new(0.8, palette.ink));
            if region.width >= outline.width {
                let (near, far) = (area.bottom + 3.0, area.bottom + 8.0);
                page.polyline(vec![[area.left, near], [area.left, far], [area.right, far], [area.right, near]], stroke);
            } else {
                // Bolder than any piece's edge, of which there may be hundreds around it.
                page.outline(area, Stroke::new(1.8, palette.ink));
            }
        }
        for (index, &region) in self.regions.iter().enumerate() {
            let (area, letter) = (mapping.area(region), Text::new(&letters(index), 9.0, palette.background).bold());
            let below = (region.y == Length::ZERO).then_some([area.centre()[0], area.bottom + 8.0]);
            let inside = (0..25_u8).map(|step| {
                let [across, down] = [step % 5, step / 5].map(|place| (f32::from((place + 2) % 5) + 0.5) / 5.0);
                [area.left + area.width() * across, area.top + area.height() * down]
            });
            let mut tags = below.into_iter().chain(inside).map(|centre| Area::around(centre, letter.width + 6.0, 12.0));
            let tag =
                tags.find(|&tag| taken.claim(tag)).unwrap_or(Area::around(area.centre(), letter.width + 6.0, 12.0));
            // The part itself has the labels that give way.
            page.shapes.retain(|shape| !matches!(shape, Shape::Text(text) if text.area().overlaps(&tag)));
            page.fill(tag, palette.ink);
            page.text(letter.at(tag.centre(), Align::Middle));
        }
    }
}

impl Printout<'_> {
    pub(super) fn enlargements(
        &mut self,
        sheet: &Sheet,
        parts: &Parts,
        header: &Header,
        options: &SheetOptions,
        progress: Progress,
    ) -> io::Result<()> {
        let (job, ink, mut page) = (&*self.plan.job, self.style.palette().ink, self.page(header));
        let (body, sizes) = (self.body(&page), Mapping::new([0.0; 2], parts.scale));
        let mut top = body.top;
        for (index, &region) in parts.regions.iter().enumerate() {
            progress.reach(index, parts.regions.len())?;
            let height = CAPTION + 2.0 * SURROUND + sizes.points(region.width);
            if top > body.top && top + height > body.bottom {
                self.pages.push(std::mem::replace(&mut page, self.page(header)));
                top = body.top;
            }
            let corner = [body.left + SURROUND, top + height - SURROUND].map(f64::from);
            let [x, y] = [region.x, region.y].map(|start| start.to(Unit::Millimetre) * parts.scale);
            let mapping = Mapping::new([corner[0] - x, corner[1] + y], parts.scale);
            let left_off = page.sheet_part(job, sheet, &mapping, options, mapping.area(region)).placements.len();
            let caption = match left_off {
                0 => text!("printout-part", letter = letters(index)),
                count => text!("printout-part-unlabelled", letter = letters(index), count),
            };
            page.text(Text::new(&caption, 10.0, ink).bold().at([body.left, top + CAPTION / 2.0], Align::Start));
            top += height;
        }
        self.pages.push(page);
        Ok(())
    }
}
