//! A chart as shapes of the shared drawing.

use super::{Chart, Figure, Look, Series};
use crate::drawing::{Align, Area, Color, Drawing, Point, Stroke, Style, Text};
use crate::model::numbers;

/// The size of label that goes with the lines' own widths. Both grow together.
const USUAL_SIZE: f32 = 12.0;

impl Figure {
    /// The radius of a mark, and what each line's width is multiplied by, beside labels of this size.
    pub(crate) fn weights(size: f32) -> (f32, f32) {
        (size * 0.25, (size / USUAL_SIZE).max(1.0))
    }
}

impl Chart {
    /// Draws it with labels of `size` points, and returns the area inside the axes.
    pub(crate) fn draw(&self, drawing: &mut Drawing, area: Area, style: Style, size: f32) -> Area {
        let (inner, (radius, pen)) = (self.draw_frame(drawing, area, 0.0, style, size), Figure::weights(size));
        let point =
            |[x, y]: [f64; 2]| [inner.left + x as f32 * inner.width(), inner.bottom - y as f32 * inner.height()];
        for series @ &Series { color, .. } in &self.series {
            for figure in self.figures(series) {
                match figure {
                    Figure::Line { points, width, is_dashed } => {
                        let stroke = Stroke::new(width * pen, color);
                        let stroke = if is_dashed { stroke.dashed() } else { stroke };
                        drawing.polyline(points.into_iter().map(point).collect(), stroke);
                    }
                    Figure::Marks { points, is_cross } => {
                        points.into_iter().for_each(|at| mark(drawing, point(at), radius, color, is_cross));
                    }
                    Figure::Bar { left, right, top } => {
                        let bar = Area::between(point([left, top]), point([right, 0.0]));
                        let gap = bar.width() * 0.05;
                        drawing.fill(Area { left: bar.left + gap, right: bar.right - gap, ..bar }, color);
                    }
                }
            }
        }
        inner
    }

    /// Draws all but the series, with `corner` points left free beside the title. Returns the area inside the axes.
    pub(crate) fn draw_frame(&self, drawing: &mut Drawing, area: Area, corner: f32, style: Style, size: f32) -> Area {
        let palette = style.palette();
        let label = |text: &str| Text::new(text, size, palette.faint_ink);
        let mut top = self.heading(drawing, Area { right: area.right - corner, ..area }, style, size);
        if !self.caption.is_empty() {
            let caption = label(&self.caption);
            let fitting = (area.width() / caption.width).clamp(0.85, 0.95);
            for line in caption.sized(size * fitting * 0.999).wrapped(area.width(), 3) {
                drawing.text(line.at([area.left, top + size * 0.55], Align::Start));
                top += size * 1.2;
            }
        }
        top += size * 0.8;
        let bottom = (area.bottom - size * 1.6).max(top + 1.0);
        let y_marks = self.y.marks(f64::from((bottom - top) / (size * 1.5)));
        let y_labels: Vec<_> = y_marks.iter().map(|y| label(&self.y.text(*y))).collect();
        let left = area.left + y_labels.iter().map(|text| text.width).fold(size * 2.6, f32::max) + size * 0.4;
        let right = (area.right - size * 0.4).max(left + 1.0);
        for (y, text) in y_marks.into_iter().zip(y_labels) {
            let y = bottom - self.y.share(y) as f32 * (bottom - top);
            drawing.line([left, y], [right, y], Stroke::new(1.0, palette.rule.mixed(palette.background, 0.4)));
            drawing.text(text.at([left - size * 0.4, y], Align::End));
        }
        let axis = Stroke::new(1.0, palette.faint_ink);
        drawing.line([left, bottom], [right, bottom], axis);
        let marks = self.x.marks(f64::from((right - left) / (size * 3.4)));
        // A mark at the very end carries a short unit, which would else take its place.
        let last = marks.last().filter(|last| self.x.share(**last) > 0.975 && self.x.unit.chars().count() <= 2);
        let end = label(&last.map_or(self.x.unit.clone(), |last| self.x.text(*last)));
        let labels_end = area.right - end.width - if end.width > 0.0 { size * 0.5 } else { 0.0 };
        drawing.text(end.at([area.right, bottom + size], Align::End));
        for x in marks {
            let (text, x) = (label(&numbers::short(x)), left + self.x.share(x) as f32 * (right - left));
            drawing.line([x, bottom], [x, bottom + 3.0], axis);
            if x + text.width / 2.0 <= labels_end {
                drawing.text(text.at([x, bottom + size], Align::Middle));
            }
        }
        Area { left, top, right, bottom }
    }

    /// The title and the legend, which shrinks a little or else takes more rows. Returns where they end.
    fn heading(&self, drawing: &mut Drawing, area: Area, style: Style, size: f32) -> f32 {
        let title = Text::new(&self.title, size * 1.1, style.palette().ink).bold().shortened(area.width());
        let named = || self.series.iter().filter(|series| !series.name.is_empty());
        let names: Vec<_> = named().map(|series| Text::new(&series.name, size, style.palette().faint_ink)).collect();
        let legend = names.iter().map(|name| name.width + size * 1.8).sum::<f32>() - size * 0.6;
        let (mut x, mut y) = (area.left + title.width + size * 0.8, area.top + size * 0.7);
        drawing.text(title.at([area.left, y], Align::Start));
        let squeeze = (area.right - x) / legend.max(1.0);
        let (row, size) = (size * 1.3, size * if squeeze < 0.8 { 1.0 } else { squeeze.min(1.0) });
        for (series, name) in named().zip(names) {
            let name = name.sized(size).shortened(area.width() - size * 1.2);
            if x + size * 1.2 + name.width > area.right + 0.5 {
                (x, y) = (area.left, y + row);
            }
            let (middle, thin) = ([x + size * 0.45, y], Stroke::new(1.2, series.color));
            match series.look {
                Look::Dots => mark(drawing, middle, size * 0.28, series.color, false),
                Look::Crosses => mark(drawing, middle, size * 0.28, series.color, true),
                Look::Bars(_) => drawing.fill(Area::around(middle, size * 0.7, size * 0.7), series.color),
                Look::Upright | Look::Segments => {
                    drawing.line([middle[0], y - size / 2.0], [middle[0], y + size / 2.0], thin);
                }
                Look::Level => {
                    drawing.line([x, y], [x + size, y], Stroke { dash: Some([size * 0.4, size * 0.2]), ..thin })
                }
                Look::Line(_) => drawing.line([x, y], [x + size * 0.9, y], Stroke::new(size * 0.22, series.color)),
            }
            let width = name.width;
            drawing.text(name.at([x + size * 1.2, y], Align::Start));
            x += width + size * 1.8;
        }
        y + row * 0.55
    }
}

fn mark(drawing: &mut Drawing, [x, y]: Point, radius: f32, color: Color, is_cross: bool) {
    if !is_cross {
        return drawing.disc([x, y], radius, color);
    }
    for slant in [radius, -radius] {
        drawing.line([x - radius, y - slant], [x + radius, y + slant], Stroke::new(radius * 0.5, color));
    }
}

/// Charts under a title, in rows of `columns`. Those of a last, shorter row are wider.
pub(crate) fn page(title: &str, charts: &[Chart], columns: usize, style: Style) -> Drawing {
    const WIDTH: f32 = 960.0;
    const MARGIN: f32 = 24.0;
    const ROW: f32 = 288.0;
    let rows = charts.chunks(columns.max(1));
    let mut drawing = Drawing::new(WIDTH, 64.0 + ROW * rows.len() as f32, style);
    let title = Text::new(title, 20.0, style.palette().ink).bold().shortened(WIDTH - 2.0 * MARGIN);
    drawing.text(title.at([MARGIN, 32.0], Align::Start));
    for (row, charts) in rows.enumerate() {
        let pitch = (WIDTH - MARGIN) / charts.len() as f32;
        for (column, chart) in charts.iter().enumerate() {
            let area = Area::sized(MARGIN + pitch * column as f32, 60.0 + ROW * row as f32, pitch - MARGIN, ROW - 18.0);
            chart.draw(&mut drawing, area, style, 14.0);
        }
    }
    drawing
}
