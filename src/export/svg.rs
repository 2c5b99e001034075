//! A drawing as SVG.
//!
//! Word processors and drawing programs ignore a font that an SVG embeds. So each text is written twice: as outlines,
//! which look the same everywhere, and over them as clear `<text>`, which can be searched, copied and read aloud.

use std::collections::BTreeMap;
use std::io::{self, Write};

use tiny_skia::{Path, PathSegment, Point as PathPoint};

use super::outlines::{self, EM};
use crate::drawing::{Color, Drawing, Point, Shape, Stroke, Text};
use crate::model::{Job, Length, Sheet, Unit};

impl Drawing {
    pub(crate) fn to_svg(&self) -> String {
        let mut bytes = Vec::new();
        self.write_svg("", &mut bytes).ok().and_then(|()| String::from_utf8(bytes).ok()).unwrap_or_default()
    }

    /// SVG in which one point is one `unit`, such as `mm`.
    pub(super) fn write_svg(&self, unit: &str, file: &mut dyn Write) -> io::Result<()> {
        let mut glyphs = Glyphs::new();
        for glyph in self.texts().flat_map(|text| outlines::glyphs(&text.line)) {
            glyphs.entry(glyph.key()).or_insert_with(|| glyph.outline().as_ref().map(path_data));
        }
        let (width, height) = (number(self.width), number(self.height));
        writeln!(file, "{}<defs>", opening([width, height], unit))?;
        for ((font, id), outline) in &glyphs {
            outline.iter().try_for_each(|outline| writeln!(file, "<path id=\"g{font}-{id}\" d=\"{outline}\"/>"))?;
        }
        writeln!(file, "</defs>\n<rect width=\"{width}\" height=\"{height}\"{}/>", paint(Some(self.background), None))?;
        writeln!(file, "<g font-family=\"Noto Sans, sans-serif\">")?;
        self.shapes.iter().try_for_each(|shape| writeln!(file, "{}", element(shape, &glyphs)))?;
        writeln!(file, "</g>\n</svg>")
    }
}

fn opening([width, height]: [f64; 2], unit: &str) -> String {
    format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n\
         <svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\" \
         width=\"{width}{unit}\" height=\"{height}{unit}\" viewBox=\"0 0 {width} {height}\">\n"
    )
}

/// The pieces alone at 1:1, for a laser. The geometry is the plan's own, since a drawing's points are not exact.
pub(super) fn pieces_alone(job: &Job, sheet: &Sheet, file: &mut dyn Write) -> io::Result<()> {
    let (outline, millimetres) = (sheet.outline(job), |length: Length| length.to(Unit::Millimetre));
    let opening = opening([outline.length, outline.width].map(millimetres), "mm");
    writeln!(file, "{opening}<g{}>", paint(None, Some(Stroke::new(0.1, Color::BLACK))))?;
    for piece in sheet.rectangles(job) {
        let [x, y, width, height] = [piece.x, outline.width - piece.top(), piece.length, piece.width].map(millimetres);
        writeln!(file, "<rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\"/>")?;
    }
    writeln!(file, "</g>\n</svg>")
}

/// To a thousandth, which at true scale is a micrometre.
fn number(value: f32) -> f64 {
    (f64::from(value) * 1000.0).round() / 1000.0 + 0.0
}

fn hex(Color { red, green, blue }: Color) -> String {
    format!("#{red:02x}{green:02x}{blue:02x}")
}

fn paint(fill: Option<Color>, stroke: Option<Stroke>) -> String {
    let mut attributes = format!(" fill=\"{}\"", fill.map_or("none".to_owned(), hex));
    if let Some(Stroke { width, color, dash }) = stroke {
        attributes += &format!(" stroke=\"{}\" stroke-width=\"{}\"", hex(color), number(width));
        if let Some([dash, gap]) = dash {
            attributes += &format!(" stroke-dasharray=\"{} {}\"", number(dash), number(gap));
        }
    }
    attributes
}

fn through(points: &[Point]) -> String {
    let points: Vec<_> = points.iter().map(|&[x, y]| format!("{} {}", number(x), number(y))).collect();
    format!("M{}", points.join("L"))
}

/// The path data of each glyph that is used.
type Glyphs = BTreeMap<(usize, u16), Option<String>>;

fn element(shape: &Shape, glyphs: &Glyphs) -> String {
    let path = |data: String, stroke: &Stroke| format!("<path d=\"{data}\"{}/>", paint(None, Some(*stroke)));
    match shape {
        Shape::Box { area, fill, stroke } => {
            let [x, y, width, height] = [area.left, area.top, area.width(), area.height()].map(number);
            format!("<rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\"{}/>", paint(*fill, *stroke))
        }
        Shape::Lines { lines, stroke } => path(lines.iter().map(|line| through(line)).collect(), stroke),
        Shape::Polyline { points, stroke } => path(through(points), stroke),
        Shape::Disc { centre, radius, color } => {
            let [x, y, radius] = [centre[0], centre[1], *radius].map(number);
            format!("<circle cx=\"{x}\" cy=\"{y}\" r=\"{radius}\"{}/>", paint(Some(*color), None))
        }
        Shape::Text(text) => text_element(text, glyphs),
    }
}

fn text_element(text: &Text, glyphs: &Glyphs) -> String {
    let mut uses = String::new();
    for glyph in outlines::glyphs(&text.line) {
        if glyphs.get(&glyph.key()).is_some_and(Option::is_some) {
            let ((font, id), x) = (glyph.key(), glyph.x.round());
            let raised = if glyph.y == 0.0 { String::new() } else { format!(" y=\"{}\"", glyph.y.round()) };
            uses += &format!("<use xlink:href=\"#g{font}-{id}\" x=\"{x}\"{raised}/>");
        }
    }
    let [x, y] = text.origin().map(number);
    format!(
        "<g transform=\"translate({x} {y}){}\"{}><g transform=\"scale({})\">{uses}</g>\
         <text font-size=\"{}\"{} textLength=\"{}\" fill-opacity=\"0\">{}</text></g>",
        if text.turned { " rotate(-90)" } else { "" },
        paint(Some(text.color), None),
        text.size / EM,
        number(text.size),
        if text.bold { " font-weight=\"bold\"" } else { "" },
        number(text.width),
        text.content().replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;"),
    )
}

fn path_data(path: &Path) -> String {
    let command = |letter: char, points: &[PathPoint]| {
        let points: Vec<_> = points.iter().map(|point| format!("{:.0} {:.0}", point.x, point.y + 0.0)).collect();
        format!("{letter}{}", points.join(" "))
    };
    let commands = path.segments().map(|segment| match segment {
        PathSegment::MoveTo(to) => command('M', &[to]),
        PathSegment::LineTo(to) => command('L', &[to]),
        PathSegment::QuadTo(control, to) => command('Q', &[control, to]),
        PathSegment::CubicTo(first, second, to) => command('C', &[first, second, to]),
        PathSegment::Close => command('Z', &[]),
    });
    commands.collect()
}
