//! The outlines of a text's glyphs, for the formats that must not rely on the reader's fonts.

use rustybuzz::ttf_parser::{GlyphId, OutlineBuilder};
use tiny_skia::{Path, PathBuilder};

use crate::drawing::fonts::{Font, Line};

/// Outlines are measured in thousandths of an em, with y downwards from the baseline.
pub(super) const EM: f32 = 1000.0;

struct Pen {
    path: PathBuilder,
    scale: f32,
}

impl OutlineBuilder for Pen {
    fn move_to(&mut self, x: f32, y: f32) {
        self.path.move_to(x * self.scale, -y * self.scale);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.path.line_to(x * self.scale, -y * self.scale);
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        let [x1, y1, x, y] = [x1, -y1, x, -y].map(|value| value * self.scale);
        self.path.quad_to(x1, y1, x, y);
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        let [x1, y1, x2, y2, x, y] = [x1, -y1, x2, -y2, x, -y].map(|value| value * self.scale);
        self.path.cubic_to(x1, y1, x2, y2, x, y);
    }

    fn close(&mut self) {
        self.path.close();
    }
}

/// One glyph of a line, at its place from the start of the baseline.
pub(super) struct Placed {
    font: &'static Font,
    id: GlyphId,
    pub x: f32,
    pub y: f32,
}

impl Placed {
    /// Equal for glyphs with the same outline.
    pub(super) fn key(&self) -> (usize, u16) {
        (self.font.number, self.id.0)
    }

    /// A space has none.
    pub(super) fn outline(&self) -> Option<Path> {
        let mut pen = Pen { path: PathBuilder::new(), scale: EM / self.font.units_per_em() };
        self.font.face.outline_glyph(self.id, &mut pen)?;
        pen.path.finish()
    }
}

pub(super) fn glyphs(line: &Line) -> impl Iterator<Item = Placed> {
    line.runs.iter().flat_map(|run| {
        run.glyphs.iter().scan(run.start, |pen, glyph| {
            let x = *pen + glyph.offset[0];
            *pen += glyph.advance;
            Some(Placed { font: run.font, id: glyph.id, x: x * EM, y: 0.0 - glyph.offset[1] * EM })
        })
    })
}
