//! One titled plot, as shapes of the shared drawing.

use super::ticks::{round_marks, short_number};
use crate::export::drawing::{Align, Area, Color, Drawing, Point, Stroke, Style, Text};

/// How a series is drawn.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Look {
    Line(f32),
    Dots,
    Crosses,
}

#[derive(Clone, Debug)]
pub(crate) struct Series {
    /// In the legend, unless it is empty.
    pub name: &'static str,
    pub points: Vec<[f64; 2]>,
    pub color: Color,
    pub look: Look,
}

/// A line leaves the plot where it falls below the range of y.
#[derive(Clone, Debug, Default)]
pub(crate) struct Chart {
    pub title: &'static str,
    pub x_unit: &'static str,
    pub y_unit: &'static str,
    pub x: (f64, f64),
    pub y: (f64, f64),
    pub logarithmic: bool,
    pub series: Vec<Series>,
    /// A dashed upright line at this x.
    pub marker: Option<f64>,
}

impl Chart {
    pub(crate) fn add(&mut self, name: &'static str, points: &[[f64; 2]], color: Color, look: Look) {
        self.series.push(Series { name, points: points.to_vec(), color, look });
    }

    /// The least and the greatest y of any series.
    pub(crate) fn seen(&self) -> Option<(f64, f64)> {
        let values = self.series.iter().flat_map(|series| &series.points).map(|&[_, y]| (y, y));
        values.reduce(|first, second| (first.0.min(second.0), first.1.max(second.1)))
    }

    /// Draws with labels of `size` points, and returns the area inside the axes.
    pub(crate) fn draw(&self, drawing: &mut Drawing, area: Area, style: Style, size: f32) -> Area {
        let palette = style.palette();
        let label = |text: String| Text::new(&text, size, palette.faint_ink);
        let top = self.caption(drawing, area, style, size) + size * 0.7;
        let bottom = (area.bottom - size * 1.6).max(top + 1.0);
        let y_marks = self.y_marks(f64::from((bottom - top) / (size * 1.7)));
        let y_labels: Vec<_> = y_marks.iter().map(|y| label(format!("{}{}", short_number(*y), self.y_unit))).collect();
        let left = area.left + y_labels.iter().map(|text| text.width).fold(size * 2.6, f32::max) + size * 0.4;
        let inner = Area { left, top, right: (area.right - size * 0.4).max(left + 1.0), bottom };
        for (y, text) in y_marks.into_iter().zip(y_labels) {
            let [_, y] = self.point(inner, [self.x.0, y]);
            drawing.line(
                [inner.left, y],
                [inner.right, y],
                Stroke::new(1.0, palette.rule.mixed(palette.background, 0.5)),
            );
            drawing.text(text.at([inner.left - size * 0.4, y], Align::End));
        }
        let axis = Stroke::new(1.0, palette.faint_ink);
        drawing.line([inner.left, bottom], [inner.right, bottom], axis);
        let unit = label(self.x_unit.to_owned());
        let labels_end = inner.right - unit.width - size * 0.4;
        drawing.text(unit.at([inner.right, bottom + size], Align::End));
        for x in round_marks(self.x, f64::from(inner.width() / (size * 3.4)), 0.0).0 {
            let (text, [x, _]) = (label(short_number(x)), self.point(inner, [x, self.y.0]));
            drawing.line([x, bottom], [x, bottom + 3.0], axis);
            if x + text.width / 2.0 < labels_end {
                drawing.text(text.at([x, bottom + size], Align::Middle));
            }
        }
        self.series.iter().for_each(|series| self.draw_series(drawing, inner, series, size));
        if let Some(x) = self.marker {
            let [x, _] = self.point(inner, [x, self.y.0]);
            drawing.line([x, top], [x, bottom], Stroke::new(1.0, palette.ink).dashed());
        }
        inner
    }

    /// The title and the legend, which shrinks a little or else takes a second row. Returns where they end.
    fn caption(&self, drawing: &mut Drawing, area: Area, style: Style, size: f32) -> f32 {
        let title = Text::new(self.title, size * 1.1, style.palette().ink).bold();
        let named = || self.series.iter().filter(|series| !series.name.is_empty());
        let names: Vec<_> = named().map(|series| Text::new(series.name, size, style.palette().faint_ink)).collect();
        let legend = names.iter().map(|name| name.width + size * 1.8).sum::<f32>() - size * 0.6;
        let (mut x, mut y) = (area.left + title.width + size * 0.8, area.top + size * 0.7);
        drawing.text(title.at([area.left, y], Align::Start));
        let mut squeeze = ((area.right - x) / legend.max(1.0)).min(1.0);
        if squeeze < 0.8 {
            (x, y, squeeze) = (area.left, y + size * 1.3, 1.0);
        }
        let (end, size) = (y + size * 0.7, size * squeeze);
        let names = names.into_iter().map(|name| name.sized(size));
        for (series, name) in named().zip(names) {
            match series.look {
                Look::Dots | Look::Crosses => mark(drawing, [x + size * 0.45, y], series, size * 0.28),
                _ => drawing.line([x, y], [x + size * 0.9, y], Stroke::new(size * 0.22, series.color)),
            }
            let width = name.width;
            drawing.text(name.at([x + size * 1.2, y], Align::Start));
            x += width + size * 1.8;
        }
        end
    }

    fn draw_series(&self, drawing: &mut Drawing, inner: Area, series: &Series, size: f32) {
        let points = series.points.iter().map(|point| self.point(inner, *point));
        match series.look {
            Look::Line(width) => {
                for stretch in series.points.chunk_by(|first, second| first[1].max(second[1]) >= self.y.0) {
                    let points = stretch.iter().map(|point| self.point(inner, *point));
                    drawing.polyline(points.collect(), Stroke::new(width, series.color));
                }
                if let [only] = series.points[..] {
                    drawing.disc(self.point(inner, only), 1.5 * width, series.color);
                }
            }
            Look::Dots | Look::Crosses => points.for_each(|point| mark(drawing, point, series, size * 0.25)),
        }
    }

    fn y_marks(&self, most: f64) -> Vec<f64> {
        let (low, high) = (self.y.0.log10(), self.y.1.log10());
        if !self.logarithmic {
            round_marks(self.y, most.max(2.2), 0.0).0
        } else if (high - low) * 2.5 > most.max(3.0) && high - low >= 1.0 {
            round_marks((low, high), most.max(2.2), 1.0).0.into_iter().map(|power| 10_f64.powf(power)).collect()
        } else {
            let decades = (low.floor() as i32..=high.ceil() as i32).map(|power| 10_f64.powi(power));
            let marks = decades.flat_map(|decade| [decade, 2.0 * decade, 5.0 * decade]);
            marks.filter(|mark| (self.y.0..=self.y.1).contains(mark)).collect()
        }
    }

    fn point(&self, inner: Area, [x, y]: [f64; 2]) -> Point {
        let share = |value: f64, (low, high): (f64, f64)| match (value - low) / (high - low) {
            share if share.is_nan() => 0.0,
            share => share.clamp(0.0, 1.0) as f32,
        };
        let up = if self.logarithmic { share(y.ln(), (self.y.0.ln(), self.y.1.ln())) } else { share(y, self.y) };
        [inner.left + share(x, self.x) * inner.width(), inner.bottom - up * inner.height()]
    }
}

fn mark(drawing: &mut Drawing, [x, y]: Point, series: &Series, radius: f32) {
    if series.look == Look::Dots {
        return drawing.disc([x, y], radius, series.color);
    }
    for slant in [radius, -radius] {
        drawing.line([x - radius, y - slant], [x + radius, y + slant], Stroke::new(radius * 0.5, series.color));
    }
}
