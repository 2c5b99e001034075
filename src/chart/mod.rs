//! The one description of a chart. The window plots it with egui_plot, and files draw it with [`Chart::draw`].

pub(crate) mod cooling;
mod draw;
mod inks;
pub(crate) mod run;
mod scale;

use crate::drawing::Color;
pub(crate) use draw::page;
pub(crate) use inks::Inks;
#[cfg(feature = "gui")]
pub(crate) use scale::round_marks;
pub(crate) use scale::{Scale, span};

/// How a series is drawn.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(not(feature = "gui"), allow(dead_code, reason = "only the Classroom draws bars, levels and segments"))]
pub(crate) enum Look {
    /// Of this width.
    Line(f32),
    Dots,
    Crosses,
    /// Of this width along x. Each point is the middle of a bar's top.
    Bars(f64),
    /// A dashed line across the chart at each point's y.
    Level,
    /// A dashed line up the chart at each point's x.
    Upright,
    /// A line between the points of each pair.
    Segments,
}

#[derive(Clone, Debug)]
pub(crate) struct Series {
    /// In the legend, unless it is empty.
    pub name: String,
    pub points: Vec<[f64; 2]>,
    pub color: Color,
    pub look: Look,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Chart {
    pub title: String,
    /// One line that says what it shows.
    pub caption: String,
    pub x: Scale,
    pub y: Scale,
    /// The last lies on top.
    pub series: Vec<Series>,
}

/// What a series is made of. Its points are shares of the two axes.
pub(crate) enum Figure {
    Line { points: Vec<[f64; 2]>, width: f32, is_dashed: bool },
    Marks { points: Vec<[f64; 2]>, is_cross: bool },
    Bar { left: f64, right: f64, top: f64 },
}

impl Chart {
    pub(crate) fn new(title: impl Into<String>, x: Scale, y: Scale) -> Self {
        Self { title: title.into(), x, y, ..Self::default() }
    }

    pub(crate) fn captioned(self, caption: impl Into<String>) -> Self {
        Self { caption: caption.into(), ..self }
    }

    pub(crate) fn add(&mut self, name: &str, points: &[[f64; 2]], color: Color, look: Look) {
        self.series.push(Series { name: name.to_owned(), points: points.to_vec(), color, look });
    }

    /// The figures that draw a series. A line leaves the chart where it falls below it.
    pub(crate) fn figures(&self, series: &Series) -> Vec<Figure> {
        let (x, y) = (|x| self.x.share(x).clamp(0.0, 1.0), |y| self.y.share(y).clamp(0.0, 1.0));
        let shares = |points: &[[f64; 2]]| points.iter().map(|point| [x(point[0]), y(point[1])]).collect();
        let line = |points, width| Figure::Line { points: shares(points), width, is_dashed: false };
        let guide = |ends: [[f64; 2]; 2]| Figure::Line { points: ends.into(), width: 1.2, is_dashed: true };
        let each = series.points.iter();
        match series.look {
            Look::Line(width) if series.points.len() > 1 => {
                let stretches = series.points.chunk_by(|first, second| first[1].max(second[1]) >= self.y.range.0);
                stretches.filter(|points| points.len() > 1).map(|points| line(points, width)).collect()
            }
            Look::Line(_) | Look::Dots | Look::Crosses => {
                vec![Figure::Marks { points: shares(&series.points), is_cross: series.look == Look::Crosses }]
            }
            Look::Bars(width) => each
                .map(|&[middle, top]| Figure::Bar {
                    left: x(middle - width / 2.0),
                    right: x(middle + width / 2.0),
                    top: y(top),
                })
                .collect(),
            Look::Level => each.map(|point| guide([0.0, 1.0].map(|end| [end, y(point[1])]))).collect(),
            Look::Upright => each.map(|point| guide([0.0, 1.0].map(|end| [x(point[0]), end]))).collect(),
            Look::Segments => series.points.chunks(2).map(|pair| line(pair, 1.2)).collect(),
        }
    }
}
