//! A saw's cuts on a sheet, and their numbers.

use super::area::Taken;
use super::leaders::{MOST_LEADERS, between, dots, places};
use super::visible::{distinct, is_crowded};
use super::{Align, Area, Drawing, Mapping, Point, SheetOptions, Stroke, Text};
use crate::model::{Axis, Cut, Length};

/// With more cuts in view than these, numbers would hide the layout.
const MOST_NUMBERS: usize = 2000;

/// The two ends of the path that the middle of the blade takes.
pub(crate) fn kerf_middle(cut: &Cut, kerf: Length) -> [(Length, Length); 2] {
    let at = cut.at + Length::from_nanometres(kerf.nanometres() / 2);
    [cut.from, cut.to].map(|end| if cut.axis == Axis::X { (at, end) } else { (end, at) })
}

/// As much of that path as shows.
fn line_of(cut: &Cut, kerf: Length, mapping: &Mapping, window: &Area) -> Option<[Point; 2]> {
    let [from, to] = kerf_middle(cut, kerf).map(|(x, y)| mapping.point(x, y));
    let seen = Area::between(from, to).intersection(window)?;
    Some([[seen.left, seen.bottom], [seen.right, seen.top]])
}

impl Drawing {
    pub(super) fn cut_lines(&mut self, kerf: Length, plate: Area, mapping: &Mapping, options: &SheetOptions) {
        let lines = options.cuts.iter().filter_map(|cut| line_of(cut, kerf, mapping, &options.window()));
        let is_crowded =
            is_crowded(options.cuts.len(), plate.intersection(&options.window()).unwrap_or(plate), options);
        let lines = if is_crowded { distinct(lines, options.least_piece) } else { lines.collect() };
        self.lines(lines, Stroke::new(options.pen() * 1.1, options.style.palette().cut));
    }

    /// Puts each cut's number on its line where it hides no other label, or else on a stalk that ends in `bounds`.
    /// Returns the cuts that found neither place.
    pub(super) fn cut_numbers(
        &mut self,
        kerf: Length,
        mapping: &Mapping,
        bounds: Area,
        options: &SheetOptions,
        taken: &mut Taken,
    ) -> Vec<usize> {
        let (palette, pen) = (options.style.palette(), options.pen());
        let seen = options.cuts.iter().enumerate();
        let seen = seen.filter_map(|(index, cut)| Some((index, line_of(cut, kerf, mapping, &options.window())?)));
        if seen.clone().nth(MOST_NUMBERS).is_some() {
            return seen.map(|(index, _)| index).collect();
        }
        let text = |number: usize| Text::new(&number.to_string(), options.text_size * 0.66, palette.background).bold();
        let mut left: Vec<_> = seen.map(|(index, line)| Number { index, line, text: text(index + 1) }).collect();
        let lines: Vec<_> = left.iter().map(|number| Area::between(number.line[0], number.line[1])).collect();
        // A short cut has the fewest places to choose from.
        left.sort_by(|a, b| a.length().total_cmp(&b.length()));
        left.retain(|number| {
            let mut places = number.points().filter(|_| number.length() >= number.radius() * 2.0);
            places
                .find(|&place| taken.claim(number.area(place)))
                .map(|place| number.draw(self, place, options))
                .is_none()
        });
        if left.len() <= MOST_LEADERS {
            left.retain(|number| {
                let Some((from, to)) = number.stalk(bounds, taken, &lines, pen) else { return true };
                dots(from, to, pen).chain([number.area(to)]).for_each(|area| taken.add(area));
                self.line(from, to, Stroke::new(pen * 0.8, palette.cut));
                self.disc(from, pen * 1.8, palette.cut);
                number.draw(self, to, options);
                false
            });
        }
        left.into_iter().map(|number| number.index).collect()
    }
}

/// A cut's number, in its disc.
struct Number {
    index: usize,
    line: [Point; 2],
    text: Text,
}

impl Number {
    fn length(&self) -> f32 {
        let span = Area::between(self.line[0], self.line[1]);
        span.width() + span.height()
    }

    fn radius(&self) -> f32 {
        (self.text.width / 2.0 + self.text.size * 0.2).max(self.text.height() * 0.56)
    }

    fn area(&self, centre: Point) -> Area {
        Area::around(centre, self.radius() * 2.0, self.radius() * 2.0)
    }

    /// Places on the cut, from its middle outwards.
    fn points(&self) -> impl Iterator<Item = Point> {
        let [from, to] = self.line;
        [0.5, 0.35, 0.65, 0.42, 0.58, 0.27, 0.73, 0.2, 0.8, 0.1, 0.9]
            .into_iter()
            .map(move |share| between(from, to, share))
    }

    /// The shortest line from the cut to a free place: if possible one on none of the `cuts`, which it would seem to name.
    fn stalk(&self, bounds: Area, taken: &Taken, cuts: &[Area], pen: f32) -> Option<(Point, Point)> {
        let all = self.points().flat_map(|from| places(from, self.text.size).map(move |to| (from, to)));
        let mut all: Vec<_> = all.filter(|&(_, to)| bounds.contains(&self.area(to))).collect();
        all.sort_by_cached_key(|(from, to)| (to[0] - from[0]).hypot(to[1] - from[1]).round() as u32);
        // A number that touched a size would read as one more digit of it.
        let is_clear = |place: Point| taken.is_free(self.area(place).shrunk(-2.0 * pen));
        let mut free = all
            .into_iter()
            .filter(|&(from, to)| is_clear(to) && dots(from, to, pen).all(|dot| taken.is_free(dot)))
            .peekable();
        let shortest = free.peek().copied();
        free.find(|&(_, to)| !cuts.iter().any(|cut| cut.overlaps(&self.area(to)))).or(shortest)
    }

    fn draw(&self, drawing: &mut Drawing, centre: Point, options: &SheetOptions) {
        drawing.disc(centre, self.radius(), options.style.palette().cut);
        drawing.text(self.text.clone().at(centre, Align::Middle));
    }
}
