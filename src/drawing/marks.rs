//! Hatching, dimension lines and small symbols.

use super::{Align, Area, Color, Drawing, Point, Shape, SheetOptions, Stroke, Text};

/// Which way hatching leans.
#[derive(Clone, Copy)]
pub(super) enum Lean {
    Rising,
    Falling,
}

impl Drawing {
    /// What shows of a box through `window`. Where the window cuts it off, it has no edge.
    pub(super) fn box_within(&mut self, area: Area, window: &Area, fill: Option<Color>, stroke: Option<Stroke>) {
        if window.contains(&area) {
            return self.shapes.push(Shape::Box { area, fill, stroke });
        }
        let Some(seen) = area.intersection(window) else { return };
        if let Some(fill) = fill {
            self.fill(seen, fill);
        }
        let real = [seen.left == area.left, seen.right == area.right, seen.top == area.top, seen.bottom == area.bottom];
        if let Some(stroke) = stroke {
            self.lines(seen.edges(real), stroke);
        }
    }

    /// Diagonals `spacing` apart along x. One of them would pass through `anchor`, so that they move with a sheet.
    pub(super) fn hatch(&mut self, area: Area, anchor: [f64; 2], spacing: f32, lean: Lean, stroke: Stroke) {
        const MOST_LINES: f32 = 20_000.0;
        let reach = area.width() + area.height();
        let spacing = spacing.max(reach / MOST_LINES);
        let (across, down) = (anchor[0] - f64::from(area.left), anchor[1] - f64::from(area.top));
        let through = match lean {
            Lean::Rising => across + down,
            Lean::Falling => across + f64::from(area.height()) - down,
        };
        let first = through.rem_euclid(spacing.into()) as f32;
        let lines = (0..((reach - first) / spacing).ceil() as u32).map(|number| {
            let sum = first + number as f32 * spacing;
            [(sum - area.height()).max(0.0), sum.min(area.width())].map(|x| match lean {
                Lean::Rising => [area.left + x, area.top + (sum - x)],
                Lean::Falling => [area.left + x, area.bottom - (sum - x)],
            })
        });
        self.lines(lines.collect(), stroke);
    }

    /// A line with a tick at each end and `text` in its middle. It is level, or else upright from its lower end.
    pub(super) fn dimension(&mut self, from: Point, to: Point, text: &str, options: &SheetOptions) {
        let color = options.style.palette().faint_ink;
        let (text, stroke) =
            (Text::new(text, options.text_size * 0.92, color), Stroke::new(options.pen() * 0.7, color));
        let upright = from[0] == to[0];
        let (span, tick) = (Area::between(from, to), text.size * 0.3);
        let (length, gap) = (span.width() + span.height(), text.width / 2.0 + text.size * 0.4);
        let [x, y] = span.centre();
        let point = |along: f32, aside: f32| if upright { [x + aside, y + along] } else { [x + along, y + aside] };
        if length > 2.0 * (gap + tick) {
            let half = |sign: f32| {
                let end = sign * length / 2.0;
                [[point(end, -tick), point(end, tick)], [point(end, 0.0), point(sign * gap, 0.0)]]
            };
            self.lines([half(-1.0), half(1.0)].concat(), stroke);
        }
        self.text(if upright { text.turned() } else { text }.at([x, y], Align::Middle));
    }

    /// A two-headed arrow along the grain, `size` long.
    pub(crate) fn grain_mark(&mut self, [x, y]: Point, size: f32, upright: bool, color: Color) {
        let point = |along: f32, aside: f32| {
            if upright { [x + aside * size, y + along * size] } else { [x + along * size, y + aside * size] }
        };
        let stroke = Stroke::new(size / 12.0, color);
        self.line(point(-0.48, 0.0), point(0.48, 0.0), stroke);
        for sign in [-1.0, 1.0] {
            self.polyline(vec![point(sign * 0.27, -0.19), point(sign * 0.48, 0.0), point(sign * 0.27, 0.19)], stroke);
        }
    }

    /// An arrow that bends through three quarters of a circle, for a turned piece.
    pub(crate) fn turn_mark(&mut self, [x, y]: Point, size: f32, color: Color) {
        let (radius, head, stroke) = (size * 0.32, size * 0.18, Stroke::new(size / 12.0, color));
        let arc = (0..=12).map(|step| (step as f32 * 22.5).to_radians().sin_cos());
        self.polyline(arc.map(|(sine, cosine)| [x + radius * cosine, y + radius * sine]).collect(), stroke);
        let [tip_x, tip_y] = [x + head * 0.6, y - radius];
        self.polyline(vec![[tip_x - head, tip_y - head], [tip_x, tip_y], [tip_x - head, tip_y + head]], stroke);
    }
}
