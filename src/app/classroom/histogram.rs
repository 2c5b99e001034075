//! How the runs of some studies are spread.

use crate::export::drawing::Color;
use crate::export::run::chart::{Chart, Look};
use crate::export::run::ticks::round_marks;
use crate::solve::study::Study;

const MOST_BINS: f64 = 24.0;

/// Each bin holds a bar for each study, as a share of that study's runs. `published` is the source's mean.
pub(super) fn histogram(studies: &[(&Study, Color)], published: Option<f64>) -> Chart {
    let values = || studies.iter().flat_map(|(study, _)| &study.samples).map(|sample| sample.utilisation);
    let (low, high) =
        values().chain(published).fold((100.0, 0.0), |(low, high), value| (value.min(low), value.max(high)));
    // Whole percentages in narrower bins would look like a comb.
    let least_width = if values().all(|value| value.fract() == 0.0) { 1.0 } else { 0.1 };
    let (_, width) = round_marks((low, high), MOST_BINS / studies.len().max(1).isqrt() as f64, least_width);
    let mut chart = Chart {
        title: "Share of the runs, by how much of the plate they used",
        x_unit: "% used",
        y_unit: " %",
        x: (low - 1.5 * width, high + 2.5 * width),
        marker: published.map(|mean| (mean, "published mean")),
        ..Chart::default()
    };
    let bar = 0.86 * width / studies.len() as f64;
    for (place, (study, color)) in studies.iter().enumerate() {
        let mut bins: Vec<_> = study.samples.iter().map(|sample| (sample.utilisation / width).round()).collect();
        bins.sort_by(f64::total_cmp);
        let offset = (place as f64 - (studies.len() - 1) as f64 / 2.0) * bar;
        let bars = bins.chunk_by(|first, second| first == second);
        let bars: Vec<_> =
            bars.map(|runs| [runs[0] * width + offset, 100.0 * runs.len() as f64 / bins.len() as f64]).collect();
        chart.add("", &bars, *color, Look::Bars(bar));
    }
    Chart { y: (0.0, 1.12 * chart.seen().map_or(50.0, |(_, tallest)| tallest)), ..chart }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solve::study::Sample;

    #[test]
    fn each_bar_is_the_share_of_the_runs_in_its_bin() {
        let sample =
            |utilisation| Sample { seed: 1, utilisation, iterations: 0, seconds: 0.0, is_complete: true, stop: None };
        let study = Study { samples: [99.0, 96.0, 99.0, 99.0].map(sample).into(), best: Vec::new() };
        assert_eq!(histogram(&[(&study, Color::BLACK)], None).series[0].points, [[96.0, 25.0], [99.0, 75.0]]);
    }
}
