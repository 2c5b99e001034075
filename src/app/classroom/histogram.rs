//! How the runs of some studies are spread: a histogram for each, over one axis.

use crate::chart::round_marks;
use crate::drawing::{Align, Area, Color, Drawing, Stroke, Style, Text};
use crate::model::numbers;
use crate::solve::study::Study;

const MOST_BINS: f64 = 36.0;

pub(super) struct Row<'a> {
    pub name: &'a str,
    pub study: &'a Study,
    pub color: Color,
}

/// The bins that all rows share.
#[derive(Debug, PartialEq)]
struct Bins {
    width: f64,
    /// Where a bin starts, from a multiple of the width. Whole percentages stand in the middle of theirs.
    offset: f64,
    range: (f64, f64),
}

impl Bins {
    fn new(rows: &[Row], published: Option<f64>) -> Self {
        let values = || rows.iter().flat_map(|row| &row.study.samples).map(|sample| sample.utilisation);
        let ends = values().chain(published).map(|value| (value, value));
        let (low, high) = ends.reduce(|all, one| (all.0.min(one.0), all.1.max(one.1))).unwrap_or((90.0, 100.0));
        // Whole percentages in narrower bins would look like a comb.
        let is_whole = values().all(|value| (value - value.round()).abs() < 1e-9);
        let (_, width) = round_marks((low, high), MOST_BINS, if is_whole { 1.0 } else { 0.1 });
        let offset = if is_whole && width == 1.0 { -0.5 } else { 0.0 };
        let right = (high + 2.0 * width).min(100.0 - offset);
        Self { width, offset, range: ((low - 2.0 * width).min(right - 12.0 * width), right) }
    }

    /// Where each bin that holds a run starts, and how many it holds. The last one takes 100 % too.
    fn counts(&self, study: &Study) -> Vec<(f64, usize)> {
        let bin = |value: f64| ((value.min(100.0 - 1e-6) - self.offset) / self.width + 1e-9).floor();
        let mut bins: Vec<_> = study.samples.iter().map(|sample| bin(sample.utilisation)).collect();
        bins.sort_by(f64::total_cmp);
        let runs = bins.chunk_by(|first, second| first == second);
        runs.map(|runs| (runs[0] * self.width + self.offset, runs.len())).collect()
    }
}

/// `published` is the source's mean, and `size` that of the labels.
pub(super) fn draw(drawing: &mut Drawing, area: Area, rows: &[Row], published: Option<f64>, style: Style, size: f32) {
    let (palette, bins) = (style.palette(), Bins::new(rows, published));
    let label = |text: &str| Text::new(text, size, palette.faint_ink);
    let plot = Area { top: area.top + 1.7 * size, bottom: area.bottom - 1.7 * size, right: area.right - size, ..area };
    let x = |value: f64| plot.left + plot.width() * ((value - bins.range.0) / (bins.range.1 - bins.range.0)) as f32;
    caption(drawing, area, published.is_some(), style, size);
    for mark in round_marks(bins.range, f64::from(plot.width() / (4.5 * size)), bins.width).0 {
        let text = label(&format!("{} %", numbers::short(mark))).at([x(mark), area.bottom - 0.6 * size], Align::Middle);
        if text.area().left >= area.left {
            let faint = Stroke::new(1.0, palette.rule.mixed(palette.background, 0.5));
            drawing.line([x(mark), plot.top], [x(mark), plot.bottom], faint);
            drawing.text(text);
        }
    }
    if let Some(mean) = published {
        drawing.line([x(mean), plot.top], [x(mean), plot.bottom], Stroke::new(1.0, palette.ink).dashed());
    }
    let counts: Vec<_> = rows.iter().map(|row| bins.counts(row.study)).collect();
    let share = |row: &Row, count: usize| count as f32 / row.study.samples.len() as f32;
    let shares = rows.iter().zip(&counts).flat_map(|(row, counts)| counts.iter().map(|bin| share(row, bin.1)));
    let (tallest, height) = (shares.fold(0.0, f32::max), plot.height() / rows.len() as f32);
    for (index, (row, counts)) in rows.iter().zip(&counts).enumerate() {
        let base = plot.top + (index + 1) as f32 * height;
        for &(start, count) in counts {
            let top = base - ((height - 1.6 * size) * share(row, count) / tallest).max(2.0);
            let bar = Area { left: x(start) + 1.0, top, right: x(start + bins.width) - 1.0, bottom: base };
            drawing.fill(bar, row.color);
            let count =
                label(&count.to_string()).sized(0.9 * size).at([bar.centre()[0], top - 0.6 * size], Align::Middle);
            if count.width <= bar.width() + 2.0 {
                drawing.fill(count.area(), palette.background);
                drawing.text(count);
            }
        }
        drawing.line([plot.left, base], [plot.right, base], Stroke::new(1.0, palette.faint_ink));
        if let Some(statistics) = row.study.statistics() {
            drawing.disc([x(statistics.mean), base], 0.4 * size, palette.background);
            drawing.disc([x(statistics.mean), base], 0.3 * size, palette.ink);
        }
        let name = Text::new(row.name, size, row.color).bold().shortened(plot.width() / 2.5);
        drawing.text(name.at([plot.left, base - height + size], Align::Start));
    }
}

fn caption(drawing: &mut Drawing, area: Area, has_published: bool, style: Style, size: f32) {
    let (palette, y) = (style.palette(), area.top + 0.6 * size);
    let title = Text::new(&text!("study-histogram"), 1.1 * size, palette.ink).bold().at([area.left, y], Align::Start);
    let key = |text: &str, x: f32| Text::new(text, size, palette.faint_ink).at([x + 0.7 * size, y], Align::Start);
    let x = title.area().right + 1.5 * size;
    let mean = key(&text!("study-histogram-mean"), x);
    drawing.disc([x, y], 0.3 * size, palette.ink);
    if has_published {
        let x = mean.area().right + 1.2 * size;
        drawing.line([x, y - 0.5 * size], [x, y + 0.5 * size], Stroke::new(1.0, palette.ink).dashed());
        drawing.text(key(&text!("study-histogram-published"), x));
    }
    [title, mean].into_iter().for_each(|text| drawing.text(text));
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solve::study::Sample;

    fn counts(values: &[f64]) -> Vec<(f64, usize)> {
        let sample =
            |&utilisation| Sample { seed: 1, utilisation, iterations: 0, seconds: 0.0, is_complete: true, stop: None };
        let study = Study { samples: values.iter().map(sample).collect(), best: Vec::new() };
        Bins::new(&[Row { name: "", study: &study, color: Color::BLACK }], None).counts(&study)
    }

    #[test]
    fn each_run_counts_in_the_bin_that_spans_its_result() {
        assert_eq!(counts(&[99.0, 81.0, 100.0, 99.0]), [(80.5, 1), (98.5, 2), (99.5, 1)]);
        assert_eq!(counts(&[90.4, 90.5, 90.9, 99.6, 100.0]), [(90.0, 1), (90.5, 2), (99.5, 2)]);
    }
}
