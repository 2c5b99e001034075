//! Lays out one label. Where room is short, the least useful item goes before the type shrinks.

use std::sync::Arc;

use qrcodegen::QrCode;

use super::qr_code;
use crate::drawing::{Align, Area, Color, Drawing, Mapping, Stroke, Style, Text};
use crate::model::{Job, Rectangle, Sheet, Side};

/// The sizes of the small type, in points.
const TYPE_SIZES: [f32; 2] = [6.5, 11.0];
/// Of the ID and name, and of the size, in small types.
const TITLE: f32 = 1.35;
const SIZE: f32 = 1.5;
/// The thickness of the bar on a banded edge.
const BAR: f32 = 1.6;
/// Clear space beside a QR code, as a share of its side.
const QUIET: f32 = 0.12;
/// On a map the size of a stamp, more pieces than these are only a grey blur.
const MOST_ON_MAP: usize = 150;
const LEAST_MAP_HEIGHT: f32 = 11.0;

/// What a label says in small type, the most useful first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Item {
    Warning,
    Material,
    Group,
    FinishedSize,
    Member,
    Note,
    Source,
    Job,
}

pub(super) struct Label<'a> {
    pub id: String,
    pub name: &'a str,
    pub size: String,
    /// It stands in the upper right corner.
    pub plan_code: &'a str,
    /// In the order of reading.
    pub items: Vec<(Item, String)>,
    /// The label's length is the piece's.
    pub bands: Vec<(Side, &'a str)>,
    pub has_grain: bool,
    pub code: Option<Arc<QrCode>>,
    /// The sheet, its outline, and where on it this lies.
    pub map: (&'a Job, &'a Sheet, [Rectangle; 2]),
}

/// Where a label's parts go, at one size of type.
struct Arrangement {
    title: Text,
    size: Text,
    /// Each with whether it is the warning.
    lines: Vec<(Text, bool)>,
    /// The right end of the title and the size.
    headline_end: f32,
    /// Beside the small type: the code at its foot, and the map above that.
    column: Option<Area>,
    /// Whether nothing was dropped, shortened or squeezed.
    is_whole: bool,
}

impl Arrangement {
    /// The room above the code, if that is enough for a map.
    fn map(&self) -> Option<Area> {
        let above = self.column.map(|column| column.without(Side::Bottom, column.width() * (1.0 + QUIET)));
        above.filter(|above| above.height() >= LEAST_MAP_HEIGHT)
    }
}

fn black(content: &str, size: f32) -> Text {
    Text::new(content, size, Color::BLACK)
}

fn headline_height(size: f32) -> f32 {
    size * (TITLE + SIZE) * 1.21
}

impl Label<'_> {
    pub(super) fn draw(&self, page: &mut Drawing, place: Area) {
        // Printers feed label sheets a millimetre or two askew.
        let inner = place.shrunk((place.height() * 0.07).clamp(4.0, 9.0));
        let least = (inner.height() / 13.4).min(inner.width() / 23.0).clamp(TYPE_SIZES[0], TYPE_SIZES[1]);
        let room = self.draw_bands(page, inner, least);
        // Only the warning is worth more than the size of the type.
        let is_warned = !self.warning().is_empty();
        let least = if is_warned { least.min(room.height() / (headline_height(1.0) + 1.22)) } else { least };
        let (corner, usual) = (black(self.plan_code, least), self.arrange(room, least, least));
        let mut larger = [1.3, 1.15].into_iter().map(|share| self.arrange(room, least * share, least));
        let chosen = larger.find(|it| it.is_whole && (it.map().is_some() || usual.map().is_none())).unwrap_or(usual);
        if let Some(map) = chosen.map() {
            self.draw_map(page, map);
        }
        let Arrangement { title, size, lines, headline_end, column, .. } = chosen;
        page.text(corner.at([headline_end, room.top + title.height() / 2.0], Align::End));
        if self.has_grain {
            let (length, y) = (size.size * 1.5, room.top + title.height() + size.height() / 2.0);
            page.grain_mark([headline_end - length / 2.0, y], length, false, Color::BLACK);
        }
        let mut top = room.top;
        for (line, is_warning) in [(title, false), (size, false)].into_iter().chain(lines) {
            let y = top + line.height() / 2.0;
            top += line.height() + 0.02;
            match is_warning {
                true => {
                    page.tag(Text { color: Color::WHITE, ..line }.at([room.left + 2.5, y], Align::Start), Color::BLACK)
                }
                false => page.text(line.at([room.left, y], Align::Start)),
            }
        }
        if let Some((column, code)) = column.zip(self.code.as_ref()) {
            page.qr_code(code, column.strip(Side::Bottom, column.width()));
        }
    }

    fn warning(&self) -> &str {
        self.items.iter().find(|(item, _)| *item == Item::Warning).map_or("", |(_, warning)| warning)
    }

    /// A bar on each banded edge, with the band's name where that leaves room. Returns the area within.
    fn draw_bands(&self, page: &mut Drawing, inner: Area, size: f32) -> Area {
        let size = size * 0.92;
        let within = |depth: f32| self.bands.iter().fold(inner, |room, &(side, _)| room.without(side, depth));
        let named = BAR + size * 1.2 + 1.0;
        let has_names = within(named).height() >= headline_height(size) + size * 2.4;
        let room = within(if has_names { named } else { BAR + 2.0 });
        for &(side, name) in &self.bands {
            page.fill(inner.strip(side, BAR), Color::BLACK);
            if has_names {
                let ([x, y], name) = (inner.without(side, BAR).strip(side, size * 1.2).centre(), black(name, size));
                page.text(match side {
                    Side::Left | Side::Right => {
                        name.shortened(room.height()).turned().at([x, room.centre()[1]], Align::Middle)
                    }
                    // Short of the code, which needs clear space.
                    Side::Bottom => {
                        name.shortened(room.width() * 0.6).at([room.left + room.width() * 0.35, y], Align::Middle)
                    }
                    Side::Top => name.shortened(room.width()).at([room.centre()[0], y], Align::Middle),
                });
            }
        }
        // Nobody, and no scanner, must take a band's name or bar for part of what stands beside it.
        let needs_gap = |(side, _): &&(Side, &str)| match side {
            Side::Left | Side::Right => has_names,
            side => *side == Side::Bottom && !has_names,
        };
        self.bands.iter().filter(needs_gap).fold(room, |room, &(side, _)| room.without(side, 2.0))
    }

    fn arrange(&self, room: Area, size: f32, least: f32) -> Arrangement {
        let title = black(format!("{} {}", self.id, self.name).trim_end(), size * TITLE).bold();
        let (sides, arrow) = (black(&self.size, size * SIZE), if self.has_grain { size * SIZE * 1.8 } else { 0.0 });
        let (id, corner) =
            (black(&self.id, size * TITLE).bold().width, black(self.plan_code, least).width + least * 0.6);
        let below = room.without(Side::Top, headline_height(size));
        let column = self.code.as_ref().and_then(|code| {
            let side = qr_code::least_side(code).max(room.height().min(room.width()) * 0.42);
            let leaves = room.width() - side * (1.0 + QUIET);
            if leaves < black(self.warning(), size).bold().width * 0.8 + 5.0 {
                return None;
            }
            if below.height() >= side * (1.0 + QUIET / 2.0) && leaves >= size * 7.0 {
                return Some(below.strip(Side::Right, side));
            }
            (room.height() >= side && leaves >= (sides.width * 0.8 + arrow).max(id * 0.8 + corner))
                .then(|| room.strip(Side::Right, side))
        });
        let end = column.map_or(room.right, |column| column.left - column.width() * QUIET);
        let headline_end = if column.is_some_and(|column| column.top == room.top) { end } else { room.right };
        let width = headline_end - room.left;
        let for_title = width - corner;
        let most_lines = (below.height() / (size * 1.21)).max(0.0) as usize;
        let (lines, has_all) = self.small_type(size, end - room.left, most_lines);
        let is_whole = has_all
            && below.height() >= 0.0
            && title.width <= for_title
            && sides.width + arrow <= width
            && column.is_some();
        // A long name may be a little smaller, before it loses its middle.
        let least = (title.size * 0.8).max(least);
        let title = title.squeezed(for_title);
        let title = title
            .clone()
            .sized(title.size.max(least))
            .shortened_from(self.id.len() + 1, for_title + 0.01)
            .squeezed(for_title + 0.01);
        Arrangement { title, size: sides.squeezed(width - arrow), lines, headline_end, column, is_whole }
    }

    /// As many of the items as go into `most` lines, and whether that is all of them in full.
    fn small_type(&self, size: f32, width: f32, most: usize) -> (Vec<(Text, bool)>, bool) {
        let mut items: Vec<_> = self.items.iter().filter(|(_, content)| !content.trim().is_empty()).collect();
        let count = items.len();
        loop {
            let mut lines = Vec::<(Item, Text)>::new();
            for &(item, content) in &items {
                let last = lines.last().filter(|(last, _)| *last != Item::Warning && *item != Item::Warning);
                let joined = last.map(|(_, last)| black(&format!("{} · {content}", last.content()), size));
                match joined.filter(|joined| joined.width <= width).zip(lines.last_mut()) {
                    Some((joined, last)) => last.1 = joined,
                    None => lines.push((*item, black(content, size))),
                }
            }
            let Some(spare) = most.checked_sub(lines.len()) else {
                let least_useful = items.iter().map(|(item, _)| *item).max();
                items.retain(|(item, _)| Some(*item) != least_useful);
                continue;
            };
            let mut is_whole = items.len() == count;
            let fitted = lines.into_iter().flat_map(|(item, line)| {
                let lines = match item {
                    Item::Warning => vec![line.bold().squeezed(width - 5.0)],
                    Item::FinishedSize | Item::Source => vec![line.squeezed(width)],
                    Item::Note => line.wrapped(width, spare + 1),
                    _ => vec![line.shortened(width)],
                };
                is_whole &= lines.iter().all(|line| line.size == size && !line.content().contains('…'));
                lines.into_iter().map(move |line| (line, item == Item::Warning))
            });
            let fitted = fitted.collect();
            return (fitted, is_whole);
        }
    }

    /// The sheet in the lower right of `room`, with this piece in black.
    fn draw_map(&self, page: &mut Drawing, room: Area) {
        let ((job, sheet, [outline, own]), palette) = (self.map, Style::BlackAndWhite.palette());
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
        let own = mapping.area(own);
        if own.width().max(own.height()) < 3.0 {
            // A speck needs a target drawn on it.
            page.disc(own.centre(), 2.6, palette.ink);
            page.disc(own.centre(), 2.0, palette.background);
        }
        page.fill(Area::around(own.centre(), own.width().max(1.5), own.height().max(1.5)), palette.ink);
    }
}
