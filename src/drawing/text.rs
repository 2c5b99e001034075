//! Measured lines of text.

use std::cell::RefCell;
use std::collections::HashMap;
use std::fmt;
use std::sync::Arc;

use super::fonts::Line;
use super::shortening::{line_end, shortened};
use super::{Area, Color, Point};

/// Half the height of a capital, in ems: how far the baseline lies below a text's middle.
const BASELINE: f32 = 0.357;
/// The room that a line needs, in ems.
const HEIGHT: f32 = 1.2;
const MOST_REMEMBERED: usize = 20_000;

thread_local! {
    /// Regular and bold lines by their content. A live search shows the same few in every frame.
    static LINES: RefCell<[HashMap<String, Arc<Line>>; 2]> = RefCell::default();
}

fn line(content: &str, bold: bool) -> Arc<Line> {
    LINES.with_borrow_mut(|lines| {
        let lines = &mut lines[usize::from(bold)];
        if let Some(line) = lines.get(content) {
            return Arc::clone(line);
        }
        if lines.len() >= MOST_REMEMBERED {
            lines.clear();
        }
        let line = Arc::new(Line::new(one_line(content), bold));
        lines.insert(content.to_owned(), Arc::clone(&line));
        line
    })
}

/// The text with a space for each line break or other control, and for the two codes that XML forbids.
pub(crate) fn one_line(content: &str) -> String {
    let breaks =
        |letter: char| letter.is_control() || matches!(letter, '\u{2028}' | '\u{2029}' | '\u{fffe}' | '\u{ffff}');
    content.split(breaks).filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" ")
}

/// Which part of a text lies at its point, in reading order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Align {
    Start,
    Middle,
    End,
}

#[derive(Clone)]
pub(crate) struct Text {
    pub line: Arc<Line>,
    pub size: f32,
    pub color: Color,
    pub bold: bool,
    /// Whether it reads upwards.
    pub turned: bool,
    /// Along its reading direction.
    pub width: f32,
    pub centre: Point,
}

impl fmt::Debug for Text {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{:?} in {:?}", self.content(), self.area())
    }
}

impl Text {
    pub(crate) fn new(content: &str, size: f32, color: Color) -> Self {
        let line = line(content, false);
        Self { width: line.width * size, line, size, color, bold: false, turned: false, centre: [0.0; 2] }
    }

    pub(crate) fn bold(self) -> Self {
        Self { bold: true, ..self }.saying(None)
    }

    pub(crate) fn turned(self) -> Self {
        Self { turned: true, ..self }
    }

    pub(crate) fn sized(self, size: f32) -> Self {
        Self { size, width: self.line.width * size, ..self }
    }

    fn saying(&self, content: Option<&str>) -> Self {
        let line = line(content.unwrap_or(self.content()), self.bold);
        Self { width: line.width * self.size, line, ..*self }
    }

    /// Places it, with the point at half its height. This comes after whatever changes its width or direction.
    pub(crate) fn at(self, [x, y]: Point, align: Align) -> Self {
        let ahead = match align {
            Align::Start => self.width / 2.0,
            Align::Middle => 0.0,
            Align::End => -self.width / 2.0,
        };
        Self { centre: if self.turned { [x, y - ahead] } else { [x + ahead, y] }, ..self }
    }

    pub(crate) fn content(&self) -> &str {
        &self.line.content
    }

    pub(crate) fn height(&self) -> f32 {
        self.size * HEIGHT
    }

    pub(crate) fn area(&self) -> Area {
        let (width, height) = if self.turned { (self.height(), self.width) } else { (self.width, self.height()) };
        Area::around(self.centre, width, height)
    }

    /// Where its baseline starts.
    pub(crate) fn origin(&self) -> Point {
        let ([x, y], back, down) = (self.centre, self.width / 2.0, self.size * BASELINE);
        if self.turned { [x + down, y + back] } else { [x - back, y + down] }
    }

    /// How many bytes of its content fit into `width`.
    fn fitting(&self, width: f32) -> usize {
        let mut glyphs: Vec<_> = self.line.runs.iter().flat_map(|run| &run.glyphs).collect();
        glyphs.sort_by_key(|glyph| glyph.letters.start);
        let mut left = width / self.size;
        let beyond = glyphs.into_iter().find(|glyph| {
            left -= glyph.advance;
            left < 0.0
        });
        beyond.map_or(self.content().len(), |glyph| glyph.letters.start)
    }

    /// In smaller type if it is wider than `width`: for a measure, of which nothing may go.
    pub(crate) fn squeezed(self, width: f32) -> Self {
        let size = self.size * (width / self.width).min(1.0);
        self.sized(size)
    }

    /// No wider than `width`, with an ellipsis if something had to go.
    pub(crate) fn shortened(self, width: f32) -> Self {
        self.shortened_from(0, width)
    }

    /// The same, keeping its first `whole` bytes as they are.
    pub(crate) fn shortened_from(self, whole: usize, width: f32) -> Self {
        if self.width <= width {
            return self;
        }
        let (start, rest) = self.content().split_at(self.content().floor_char_boundary(whole));
        let with = |rest: &str| self.saying(Some(&format!("{start}{rest}")));
        with(&shortened(rest, |rest| with(rest).width <= width))
    }

    /// Broken into lines no wider than `width`, between words where it can be; the last of `most` is shortened.
    pub(crate) fn wrapped(self, width: f32, most: usize) -> Vec<Self> {
        let (mut lines, mut rest) = (Vec::new(), self);
        while rest.width > width && lines.len() + 1 < most {
            let (content, fitting) = (rest.content(), rest.fitting(width));
            let (line, next) = content.split_at(line_end(content, fitting).unwrap_or(fitting));
            lines.push(rest.saying(Some(line)));
            rest = rest.saying(Some(next.trim_start()));
        }
        lines.push(rest.shortened(width));
        lines
    }
}
