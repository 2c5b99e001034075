//! A saw's cuts on a sheet, and their numbers.

use super::area::Taken;
use super::{Align, Area, Drawing, Mapping, Point, SheetOptions, Stroke, Text};
use crate::model::{Axis, Cut, Length};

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
    pub(super) fn cut_lines(&mut self, kerf: Length, mapping: &Mapping, options: &SheetOptions) {
        let lines = options.cuts.iter().filter_map(|cut| line_of(cut, kerf, mapping, &options.window()));
        self.lines(lines.collect(), Stroke::new(options.pen() * 1.1, options.style.palette().cut));
    }

    /// Puts each cut's number on its line, where it hides no other label. Returns the cuts that found no such place.
    pub(super) fn cut_numbers(
        &mut self,
        kerf: Length,
        mapping: &Mapping,
        options: &SheetOptions,
        taken: &mut Taken,
    ) -> Vec<usize> {
        let (palette, mut left_off) = (options.style.palette(), Vec::new());
        for (index, cut) in options.cuts.iter().enumerate() {
            let Some([from, to]) = line_of(cut, kerf, mapping, &options.window()) else { continue };
            let number = Text::new(&(index + 1).to_string(), options.text_size * 0.66, palette.background).bold();
            let radius = (number.width / 2.0 + number.size * 0.2).max(number.height() * 0.56);
            let long_enough = to[0] - from[0] + from[1] - to[1] >= radius * 2.0;
            let shares = [0.5, 0.35, 0.65, 0.2, 0.8, 0.1, 0.9].into_iter().filter(|_| long_enough);
            let mut places = shares.map(|share| [0, 1].map(|axis| from[axis] + (to[axis] - from[axis]) * share));
            match places.find(|&place| taken.claim(Area::around(place, radius * 2.0, radius * 2.0))) {
                Some(place) => {
                    self.disc(place, radius, palette.cut);
                    self.text(number.at(place, Align::Middle));
                }
                None => left_off.push(index),
            }
        }
        left_off
    }
}
