//! A drawing as pixels.

use std::collections::HashMap;
use std::io;

use tiny_skia::{FillRule, Paint, Path, PathBuilder, Pixmap, Rect, StrokeDash, Transform};

use super::Progress;
use super::outlines::{self, EM};
use crate::drawing::{Color, Drawing, Point, Shape, Stroke, Text};

/// 800 MB while it is drawn.
const MOST_PIXELS: f32 = 200e6;

/// Opaque pixels, row by row from the top.
pub(crate) struct Raster {
    pub width: u32,
    pub height: u32,
    pub rgba: Vec<u8>,
}

impl Drawing {
    /// `None` if that would be too many pixels.
    pub(crate) fn to_raster(&self, pixels_per_point: f32) -> Option<Raster> {
        self.raster(pixels_per_point, Progress::UNWATCHED).ok()
    }

    /// `None` if that would be too many pixels.
    pub(crate) fn to_png(&self, pixels_per_point: f32) -> Option<Vec<u8>> {
        self.png(pixels_per_point, Progress::UNWATCHED).ok()
    }

    pub(super) fn raster(&self, pixels_per_point: f32, progress: Progress) -> io::Result<Raster> {
        let pixmap = self.pixmap(pixels_per_point, progress)?;
        Ok(Raster { width: pixmap.width(), height: pixmap.height(), rgba: pixmap.take() })
    }

    pub(super) fn png(&self, pixels_per_point: f32, progress: Progress) -> io::Result<Vec<u8>> {
        self.pixmap(pixels_per_point, progress)?.encode_png().map_err(io::Error::other)
    }

    fn pixmap(&self, scale: f32, progress: Progress) -> io::Result<Pixmap> {
        let [width, height] = [self.width, self.height].map(|side| (side * scale).round().max(1.0));
        let pixmap = (width * height <= MOST_PIXELS).then(|| Pixmap::new(width as u32, height as u32)).flatten();
        let mut pixmap = pixmap.ok_or_else(|| io::Error::other(text!("export-too-many-pixels")))?;
        let Color { red, green, blue } = self.background;
        pixmap.fill(tiny_skia::Color::from_rgba8(red, green, blue, u8::MAX));
        let mut painter = Painter { pixmap, transform: Transform::from_scale(scale, scale), glyphs: HashMap::new() };
        for (index, shape) in self.shapes.iter().enumerate() {
            progress.reach(index, self.shapes.len())?;
            painter.shape(shape);
        }
        Ok(painter.pixmap)
    }
}

struct Painter {
    pixmap: Pixmap,
    transform: Transform,
    glyphs: HashMap<(usize, u16), Option<Path>>,
}

fn paint(color: Color) -> Paint<'static> {
    let mut paint = Paint::default();
    paint.set_color_rgba8(color.red, color.green, color.blue, u8::MAX);
    paint
}

fn through(points: &[Point]) -> Option<Path> {
    let (&[x, y], rest) = points.split_first()?;
    let mut path = PathBuilder::new();
    path.move_to(x, y);
    rest.iter().for_each(|&[x, y]| path.line_to(x, y));
    path.finish()
}

impl Painter {
    fn shape(&mut self, shape: &Shape) {
        match shape {
            Shape::Box { area, fill, stroke } => {
                let Some(rect) = Rect::from_ltrb(area.left, area.top, area.right, area.bottom) else { return };
                if let Some(color) = fill {
                    // Scaled beforehand, it takes a far quicker way than other shapes do.
                    let scaled = rect.transform(self.transform).unwrap_or(rect);
                    self.pixmap.fill_rect(scaled, &paint(*color), Transform::identity(), None);
                }
                self.path(Some(PathBuilder::from_rect(rect)), None, *stroke);
            }
            Shape::Lines { lines, stroke } => {
                lines.iter().for_each(|line| self.path(through(line), None, Some(*stroke)))
            }
            Shape::Polyline { points, stroke } => self.path(through(points), None, Some(*stroke)),
            Shape::Disc { centre: [x, y], radius, color } => {
                self.path(PathBuilder::from_circle(*x, *y, *radius), Some(*color), None);
            }
            Shape::Text(text) => self.text(text),
        }
    }

    fn path(&mut self, path: Option<Path>, fill: Option<Color>, stroke: Option<Stroke>) {
        let Some(path) = path else { return };
        if let Some(color) = fill {
            self.pixmap.fill_path(&path, &paint(color), FillRule::Winding, self.transform, None);
        }
        if let Some(Stroke { width, color, dash }) = stroke {
            let dash = dash.and_then(|dash| StrokeDash::new(dash.to_vec(), 0.0));
            let stroke = tiny_skia::Stroke { width, dash, ..Default::default() };
            self.pixmap.stroke_path(&path, &paint(color), &stroke, self.transform, None);
        }
    }

    fn text(&mut self, text: &Text) {
        let ([x, y], scale, paint) = (text.origin(), text.size / EM, paint(text.color));
        let angle = if text.turned { -90.0 } else { 0.0 };
        let baseline = self.transform.pre_translate(x, y).pre_rotate(angle).pre_scale(scale, scale);
        for glyph in outlines::glyphs(&text.line) {
            if let Some(path) = self.glyphs.entry(glyph.key()).or_insert_with(|| glyph.outline()) {
                self.pixmap.fill_path(path, &paint, FillRule::Winding, baseline.pre_translate(glyph.x, glyph.y), None);
            }
        }
    }
}
