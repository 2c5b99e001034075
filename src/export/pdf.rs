//! Drawings as the pages of a PDF.

use std::collections::HashMap;
use std::io;

use krilla::Document;
use krilla::color::rgb;
use krilla::destination::XyzDestination;
use krilla::geom::{PathBuilder, Point as PdfPoint, Rect, Transform};
use krilla::metadata::Metadata;
use krilla::outline::{Outline, OutlineNode};
use krilla::page::PageSettings;
use krilla::paint::{self, Fill, StrokeDash};
use krilla::surface::Surface;
use krilla::text::{Font, GlyphId, KrillaGlyph};

use crate::drawing::{Color, Drawing, Point, Shape, Stroke, Text};

pub(super) fn write(
    title: &str,
    pages: impl Iterator<Item = io::Result<Drawing>>,
    bookmarks: &[(String, usize)],
) -> io::Result<Vec<u8>> {
    let (mut document, mut fonts, mut outline) = (Document::new(), HashMap::new(), Outline::new());
    document.set_metadata(Metadata::new().title(title.to_owned()).creator("platecut".to_owned()));
    for drawing in pages {
        let drawing = drawing?;
        let size = PageSettings::from_wh(drawing.width, drawing.height);
        let mut page = document.start_page_with(size.ok_or(io::ErrorKind::InvalidInput)?);
        let mut painter = Painter { surface: page.surface(), fonts: &mut fonts };
        drawing.shapes.iter().for_each(|shape| painter.shape(shape));
    }
    for (title, page) in bookmarks {
        outline.push_child(OutlineNode::new(title.clone(), XyzDestination::new(*page, PdfPoint::from_xy(0.0, 0.0))));
    }
    if !bookmarks.is_empty() {
        document.set_outline(outline);
    }
    document.finish().map_err(|error| io::Error::other(text!("export-pdf-failed", cause = format!("{error:?}"))))
}

struct Painter<'a> {
    surface: Surface<'a>,
    fonts: &'a mut HashMap<usize, Option<Font>>,
}

fn paint(color: Color) -> paint::Paint {
    rgb::Color::new(color.red, color.green, color.blue).into()
}

fn solid(color: Color) -> Fill {
    Fill { paint: paint(color), ..Fill::default() }
}

fn pen(Stroke { width, color, dash }: Stroke) -> paint::Stroke {
    let dash = dash.map(|dash| StrokeDash { array: dash.to_vec(), offset: 0.0 });
    paint::Stroke { paint: paint(color), width, dash, ..Default::default() }
}

fn trace(path: &mut PathBuilder, points: &[Point]) {
    for (index, &[x, y]) in points.iter().enumerate() {
        if index == 0 { path.move_to(x, y) } else { path.line_to(x, y) }
    }
}

fn circle(path: &mut PathBuilder, [x, y]: Point, radius: f32) {
    // How far the handles of a curve reach when it stands for a quarter circle.
    const HANDLE: f32 = 0.5523;
    let [mut right, mut down] = [radius, 0.0];
    path.move_to(x + right, y);
    for _ in 0..4 {
        let [next_right, next_down] = [-down, right];
        let [first_x, first_y] = [x + right + next_right * HANDLE, y + down + next_down * HANDLE];
        let [second_x, second_y] = [x + next_right + right * HANDLE, y + next_down + down * HANDLE];
        path.cubic_to(first_x, first_y, second_x, second_y, x + next_right, y + next_down);
        [right, down] = [next_right, next_down];
    }
    path.close();
}

impl Painter<'_> {
    fn shape(&mut self, shape: &Shape) {
        let mut path = PathBuilder::new();
        let (fill, stroke) = match shape {
            Shape::Box { area, fill, stroke } => {
                let Some(rect) = Rect::from_ltrb(area.left, area.top, area.right, area.bottom) else { return };
                path.push_rect(rect);
                (fill.map(solid), stroke.map(pen))
            }
            Shape::Lines { lines, stroke } => {
                lines.iter().for_each(|line| trace(&mut path, line));
                (None, Some(pen(*stroke)))
            }
            Shape::Polyline { points, stroke } => {
                trace(&mut path, points);
                (None, Some(pen(*stroke)))
            }
            Shape::Disc { centre, radius, color } => {
                circle(&mut path, *centre, *radius);
                (Some(solid(*color)), None)
            }
            Shape::Text(text) => return self.text(text),
        };
        if let Some(path) = path.finish() {
            self.surface.set_fill(fill);
            self.surface.set_stroke(stroke);
            self.surface.draw_path(&path);
        }
    }

    fn text(&mut self, text: &Text) {
        let [mut x, mut y] = text.origin();
        self.surface.set_fill(Some(solid(text.color)));
        self.surface.set_stroke(None);
        if text.turned {
            self.surface.push_transform(&Transform::from_row(0.0, -1.0, 1.0, 0.0, x, y));
            [x, y] = [0.0; 2];
        }
        for run in &text.line.runs {
            let load = || Font::new(run.font.data.into(), run.font.index);
            let Some(font) = self.fonts.entry(run.font.number).or_insert_with(load).clone() else { continue };
            let glyphs = run.glyphs.iter().map(|glyph| {
                let (id, [right, up]) = (GlyphId::new(glyph.id.0.into()), glyph.offset);
                KrillaGlyph::new(id, glyph.advance, right, up, 0.0, glyph.letters.clone(), None)
            });
            let start = PdfPoint::from_xy(x + run.start * text.size, y);
            self.surface.draw_glyphs(start, &glyphs.collect::<Vec<_>>(), font, text.content(), text.size, false);
        }
        if text.turned {
            self.surface.pop();
        }
    }
}
