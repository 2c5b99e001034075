//! Tables that flow through columns and pages, and never split a row.

use crate::drawing::{Align, Area, Drawing, Stroke, Style, Text};

const MOST_LINES: usize = 5;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Column {
    /// As wide as its widest cell.
    Text,
    /// The same, set to the right.
    Number,
    /// The same, with a least width.
    Amount,
    /// A number in bold.
    Key,
    /// The names of figures. It has a least width, so that such tables line up.
    Term,
    /// It takes the room that the others leave, and it alone wraps.
    Wide,
}

#[derive(Default)]
pub(super) struct Row {
    /// The row of the piece table whose colour it shows.
    pub swatch: Option<usize>,
    pub cells: Vec<String>,
    /// Fainter, under all the cells but the first.
    pub detail: String,
    pub is_bold: bool,
}

impl From<Vec<String>> for Row {
    fn from(cells: Vec<String>) -> Self {
        Self { cells, ..Self::default() }
    }
}

/// The width, text size and style that the tables of a page share.
#[derive(Clone, Copy)]
pub(super) struct TableStyle {
    pub width: f32,
    pub size: f32,
    pub style: Style,
}

/// A row's texts, placed from its upper left corner.
struct PlacedRow {
    swatch: Option<usize>,
    texts: Vec<Text>,
    height: f32,
}

pub(super) struct Table {
    look: TableStyle,
    title: String,
    /// `None` where no column has a name.
    heading: Option<PlacedRow>,
    rows: Vec<PlacedRow>,
}

impl Table {
    pub(super) fn new(
        title: impl Into<String>,
        columns: &[(String, Column)],
        mut rows: Vec<Row>,
        look: TableStyle,
    ) -> Self {
        let (palette, size, gap) = (look.style.palette(), look.size, look.size * 0.9);
        if look.style == Style::BlackAndWhite {
            rows.iter_mut().for_each(|row| row.swatch = None);
        }
        let heading: Vec<_> = columns.iter().map(|(name, _)| Text::new(name, size * 0.9, palette.faint_ink)).collect();
        let texts = |row: &Row| -> Vec<Text> {
            let texts = row.cells.iter().map(|cell| Text::new(cell, size, palette.ink));
            texts
                .zip(columns)
                .map(|(text, (_, kind))| if row.is_bold || *kind == Column::Key { text.bold() } else { text })
                .collect()
        };
        let cells: Vec<_> = rows.iter().map(texts).collect();
        let widest = |column: usize| {
            let least = if matches!(columns[column].1, Column::Term | Column::Amount) { size * 6.0 } else { 0.0 };
            cells.iter().chain([&heading]).map(|row| row[column].width).fold(least, f32::max)
        };
        let indent = size * if rows.iter().any(|row| row.swatch.is_some()) { 1.6 } else { 0.3 };
        let room = look.width - indent - size * 0.3 - gap * (columns.len() - 1) as f32;
        let widths = widths(columns, (0..columns.len()).map(widest).collect(), room);
        let set = |swatch, cells: Vec<Text>, detail: &str| {
            let (mut row, mut x) = (PlacedRow { swatch, texts: Vec::new(), height: 0.0 }, indent);
            for ((cell, (_, kind)), width) in cells.into_iter().zip(columns).zip(&widths) {
                let (start, align) = if matches!(kind, Column::Number | Column::Amount | Column::Key) {
                    (x + width, Align::End)
                } else {
                    (x, Align::Start)
                };
                let lines = match kind {
                    Column::Wide => cell.wrapped(width + 0.01, MOST_LINES),
                    _ => vec![cell.squeezed(*width)],
                };
                for (index, line) in lines.into_iter().enumerate() {
                    let y = size * (0.75 + 1.22 * index as f32);
                    row.height = row.height.max(y + size * 0.75);
                    row.texts.push(line.at([start, y], align));
                }
                x += width + gap;
            }
            let (start, detail) = (indent + widths[0] + gap, Text::new(detail, size * 0.9, palette.faint_ink));
            for line in detail.wrapped(look.width - start, MOST_LINES).into_iter().filter(|line| line.width > 0.0) {
                row.texts.push(line.at([start, row.height + size * 0.42], Align::Start));
                row.height += size * 1.12;
            }
            row
        };
        Self {
            look,
            title: title.into(),
            heading: columns.iter().any(|(name, _)| !name.is_empty()).then(|| set(None, heading, "")),
            rows: rows.iter().zip(cells).map(|(row, cells)| set(row.swatch, cells, &row.detail)).collect(),
        }
    }

    fn title_height(&self) -> f32 {
        self.look.size * 1.9
    }

    fn height(&self, rows: &[PlacedRow]) -> f32 {
        self.title_height() + self.heading.iter().chain(rows).map(|row| row.height).sum::<f32>()
    }

    /// How many rows, from `first`, go into `height`. A start of only one or two rows is not made.
    fn fitting(&self, first: usize, height: f32) -> usize {
        let mut left = height - self.height(&[]);
        let fits = |row: &&PlacedRow| {
            left -= row.height;
            left >= 0.0
        };
        let count = self.rows[first..].iter().take_while(fits).count();
        if count < 3 && first + count < self.rows.len() { 0 } else { count }
    }

    fn draw(&self, drawing: &mut Drawing, rows: &[PlacedRow], continued: bool, left: f32, top: f32) {
        let (TableStyle { width, size, style }, palette) = (self.look, self.look.style.palette());
        let title = if continued { text!("printout-continued", title = self.title) } else { self.title.clone() };
        let title = Text::new(&title, size * 1.1, palette.ink).bold().shortened(width);
        drawing.text(title.at([left + size * 0.3, top + size * 0.9], Align::Start));
        let (mut y, mut rules) = (top + self.title_height(), Vec::new());
        match &self.heading {
            Some(heading) => drawing.fill(Area::sized(left, y, width, heading.height), palette.shade),
            None => rules.push([[left, y], [left + width, y]]),
        }
        for row in self.heading.iter().chain(rows) {
            if let Some(piece) = row.swatch {
                drawing.swatch(
                    Area::around([left + size * 0.75, y + size * 0.75], size * 0.9, size * 0.9),
                    piece,
                    style,
                );
            }
            for text in &row.texts {
                drawing.text(Text { centre: [left + text.centre[0], y + text.centre[1]], ..text.clone() });
            }
            y += row.height;
            rules.push([[left, y], [left + width, y]]);
        }
        drawing.lines(rules, Stroke::new(size / 20.0, palette.rule));
    }
}

/// Shares `room` among columns that would like to be `wanted` wide.
fn widths(columns: &[(String, Column)], wanted: Vec<f32>, room: f32) -> Vec<f32> {
    let is_wide = |index: usize| columns[index].1 == Column::Wide;
    let sum = |wide| (0..wanted.len()).filter(|&index| is_wide(index) == wide).map(|index| wanted[index]).sum::<f32>();
    let (fixed, wide) = (sum(false), sum(true));
    if wide == 0.0 {
        return wanted.iter().map(|wanted| wanted * (room / fixed).min(1.4)).collect();
    }
    // It leaves room unused rather than part a name from its figures.
    let for_wide = (room - fixed).min(wide + room * 0.25).max(wide.min(room * 0.2));
    let share = |index| if is_wide(index) { for_wide / wide.max(1.0) } else { ((room - for_wide) / fixed).min(1.0) };
    wanted.iter().enumerate().map(|(index, wanted)| wanted * share(index)).collect()
}

/// What is left to draw of some tables.
#[derive(Clone, Copy)]
pub(super) struct Flow<'a> {
    tables: &'a [Table],
    row: usize,
}

impl<'a> Flow<'a> {
    pub(super) fn new(tables: &'a [Table]) -> Self {
        Self { tables, row: 0 }
    }

    pub(super) fn is_done(&self) -> bool {
        self.tables.iter().all(|table| table.rows.is_empty())
    }

    pub(super) fn fits(mut self, frames: &[Area]) -> bool {
        self.fill(frames, None);
        self.is_done()
    }

    /// Fills each frame in turn. Without a drawing, it only finds how far it would get.
    pub(super) fn fill(&mut self, frames: &[Area], mut drawing: Option<&mut Drawing>) {
        for frame in frames {
            let mut top = frame.top;
            while let [table, rest @ ..] = self.tables {
                let rows = &table.rows[self.row..][..table.fitting(self.row, frame.bottom - top)];
                if !rows.is_empty() {
                    if let Some(drawing) = &mut drawing {
                        table.draw(drawing, rows, self.row > 0, frame.left, top);
                    }
                    top += table.height(rows) + table.look.size;
                }
                self.row += rows.len();
                if self.row < table.rows.len() {
                    break;
                }
                *self = Self::new(rest);
            }
        }
    }
}
