//! Paints a drawing in the window.

use eframe::egui::epaint::{RectShape, TextShape};
use eframe::egui::{self, Color32, FontFamily, FontId, Painter, Pos2, Rect, StrokeKind, Visuals, pos2, vec2};

use crate::drawing::{Area, Color, Drawing, Point, Shape, Stroke, Style, Text};

pub(crate) fn style(visuals: &Visuals) -> Style {
    if visuals.dark_mode { Style::Dark } else { Style::Light }
}

pub(crate) fn color(color: Color) -> Color32 {
    Color32::from_rgb(color.red, color.green, color.blue)
}

/// The colour that a row of the piece table has on the plate.
pub(crate) fn piece_color(visuals: &Visuals, row: usize) -> Color32 {
    color(style(visuals).piece(row))
}

pub(crate) fn rect(area: Area) -> Rect {
    Rect::from_min_max(pos2(area.left, area.top), pos2(area.right, area.bottom))
}

pub(crate) fn area(rect: Rect) -> Area {
    Area { left: rect.left(), top: rect.top(), right: rect.right(), bottom: rect.bottom() }
}

/// Paints a drawing that was made in the screen's own points, without its background.
pub(crate) fn paint(painter: &Painter, drawing: &Drawing) {
    paint_scaled(painter, drawing, Pos2::ZERO, 1.0);
}

pub(crate) fn paint_scaled(painter: &Painter, drawing: &Drawing, top_left: Pos2, zoom: f32) {
    let bold = FontFamily::Name("bold".into());
    let has_bold = painter.fonts(|fonts| fonts.definitions().families.contains_key(&bold));
    let bold = if has_bold { bold } else { FontFamily::Proportional };
    let mut canvas = Canvas { painter, top_left, zoom, bold, shapes: Vec::with_capacity(drawing.shapes.len()) };
    drawing.shapes.iter().for_each(|shape| canvas.shape(shape));
    painter.extend(canvas.shapes);
}

struct Canvas<'a> {
    painter: &'a Painter,
    top_left: Pos2,
    zoom: f32,
    bold: FontFamily,
    shapes: Vec<egui::Shape>,
}

impl Canvas<'_> {
    fn position(&self, [x, y]: Point) -> Pos2 {
        self.top_left + vec2(x, y) * self.zoom
    }

    fn stroke(&self, stroke: Stroke) -> egui::Stroke {
        egui::Stroke::new(stroke.width * self.zoom, color(stroke.color))
    }

    fn shape(&mut self, shape: &Shape) {
        match shape {
            Shape::Box { area, fill, stroke } => {
                let rect = (rect(*area) * self.zoom).translate(self.top_left.to_vec2());
                let (fill, solid) =
                    (fill.map_or(Color32::TRANSPARENT, color), stroke.filter(|stroke| stroke.dash.is_none()));
                let edge = solid.map_or(egui::Stroke::NONE, |stroke| self.stroke(stroke));
                self.shapes.push(RectShape::new(rect, 0, fill, edge, StrokeKind::Middle).into());
                if let (Some(dashed), None) = (stroke, solid) {
                    let Area { left, top, right, bottom } = *area;
                    self.path(&[[left, top], [right, top], [right, bottom], [left, bottom], [left, top]], *dashed);
                }
            }
            Shape::Lines { lines, stroke } => lines.iter().for_each(|line| self.path(line, *stroke)),
            Shape::Polyline { points, stroke } => self.path(points, *stroke),
            Shape::Disc { centre, radius, color: fill } => {
                self.shapes.push(egui::Shape::circle_filled(self.position(*centre), radius * self.zoom, color(*fill)));
            }
            Shape::Text(text) => self.text(text),
        }
    }

    fn path(&mut self, points: &[Point], stroke: Stroke) {
        let line = self.stroke(stroke);
        if let (&[from, to], None) = (points, stroke.dash) {
            return self.shapes.push(egui::Shape::line_segment([self.position(from), self.position(to)], line));
        }
        let points: Vec<_> = points.iter().map(|&point| self.position(point)).collect();
        match stroke.dash.map(|lengths| lengths.map(|length| length * self.zoom)) {
            Some([dash, gap]) => egui::Shape::dashed_line_many(&points, line, dash, gap, &mut self.shapes),
            None => self.shapes.push(egui::Shape::line(points, line)),
        }
    }

    fn text(&mut self, text: &Text) {
        // Every size costs a set of glyphs in the font texture.
        let size = (text.size * self.zoom * 4.0).floor() / 4.0;
        if size < 2.0 {
            return;
        }
        let family = if text.bold { self.bold.clone() } else { FontFamily::Proportional };
        let ink = color(text.color);
        let galley = self.painter.layout_no_wrap(text.content().to_owned(), FontId::new(size, family), ink);
        let Some(baseline) = galley.rows.first().and_then(|row| Some(row.pos.y + row.glyphs.first()?.pos.y)) else {
            return;
        };
        let (origin, slack) = (self.position(text.origin()), (text.width * self.zoom - galley.size().x) / 2.0);
        let shape = if text.turned {
            TextShape::new(origin - vec2(baseline, slack), galley, ink).with_angle(-std::f32::consts::FRAC_PI_2)
        } else {
            TextShape::new(origin + vec2(slack, -baseline), galley, ink)
        };
        self.shapes.push(shape.into());
    }
}
