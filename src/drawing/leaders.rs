//! IDs beside the pieces that are too small to hold them.

use super::{Align, Area, Drawing, Point, SheetOptions, Stroke, Taken, Text};

/// More than these would hide the layout behind their lines.
pub(super) const MOST_LEADERS: usize = 24;

/// Where a tag might go: ever further from what it names, in twelve directions.
pub(super) fn places([x, y]: Point, size: f32) -> impl Iterator<Item = Point> {
    (0..5_u8).flat_map(move |ring| {
        [3, 9, 0, 6, 2, 4, 8, 10, 1, 5, 7, 11_u8].map(|hour| {
            let (sine, cosine) = (f32::from(hour) * 30.0).to_radians().sin_cos();
            let reach = size * (1.3 + f32::from(ring) * 0.9);
            [x + cosine * (reach + size * 0.5), y + sine * reach]
        })
    })
}

/// The point at a `share` of the way.
pub(super) fn between(from: Point, to: Point, share: f32) -> Point {
    [0, 1].map(|axis| from[axis] + (to[axis] - from[axis]) * share)
}

/// Dots that stand for a line, to ask what it would cross.
pub(super) fn dots(from: Point, to: Point, pen: f32) -> impl Iterator<Item = Area> {
    (1..12_u8).map(move |step| Area::around(between(from, to, f32::from(step) / 12.0), pen, pen))
}

impl Drawing {
    /// Points at a piece from the nearest place in `bounds` that is not taken. Says whether there was one.
    pub(super) fn leader(
        &mut self,
        piece: Area,
        id: &str,
        bounds: Area,
        options: &SheetOptions,
        room: &mut Obstacles,
    ) -> bool {
        let (palette, pen) = (options.style.palette(), options.pen());
        let id = Text::new(id, options.text_size * 0.7, palette.ink);
        let tag = |centre| Area::around(centre, id.width + pen * 4.0, id.height());
        let from = piece.centre();
        let found = places(from, options.text_size).find(|&to| {
            let clear = |area: Area| room.labels.is_free(area);
            bounds.contains(&tag(to))
                && clear(tag(to))
                && room.pieces.is_free(tag(to))
                && dots(from, to, pen).all(clear)
        });
        let Some(to) = found else { return false };
        dots(from, to, pen).for_each(|dot| room.pieces.add(dot));
        room.labels.add(tag(to).shrunk(-pen));
        self.line(from, to, Stroke::new(pen * 0.7, palette.ink));
        self.disc(from, pen * 1.2, palette.ink);
        self.fill(tag(to), palette.background);
        self.outline(tag(to), Stroke::new(pen * 0.5, palette.ink));
        self.text(id.at(to, Align::Middle));
        true
    }
}

/// What an ID must keep clear of.
pub(super) struct Obstacles {
    /// A leader may not cross these either.
    pub labels: Taken,
    /// The small pieces and their leaders.
    pub pieces: Taken,
}
