//! The charts of one cooling of the fast search.

use super::{Chart, Inks, Look, Scale, span};
use crate::drawing::{Color, Style};
use crate::solve::recording::{Curves, Frame, Measure, Recording};

/// The last frame of each cooling.
pub(crate) fn endings(recording: &Recording) -> impl Iterator<Item = &Frame> {
    let coolings = recording.frames().chunk_by(|first, second| first.moment.level == second.moment.level);
    coolings.filter_map(<[Frame]>::last)
}

/// The temperature, the acceptance and the scores of the cooling that `frame` is in. What came after it is pale.
/// While the run goes on, its `budget` in seconds is given, and the axes leave room for the rest.
pub(crate) fn charts(recording: &Recording, frame: &Frame, budget: Option<f64>, style: Style) -> [Chart; 3] {
    let (inks, now) = (Inks::of(style), frame.moment.seconds);
    let own = recording.moments().iter().filter(|moment| moment.level == frame.moment.level);
    let (first, end) = span(own.map(|moment| moment.seconds)).unwrap_or((now, now));
    // The first cooling starts with the run, but for a few milliseconds.
    let start = if frame.moment.level <= 1 { 0.0 } else { first };
    let cooled = frame.attempt.as_ref().filter(|_| budget.is_some()).map_or(1.0, |attempt| attempt.cooled.max(0.02));
    let stock = &recording.job.stock;
    let reach = match budget {
        // Another material may follow, so the end is foreseen from how far this one has come.
        Some(budget) if stock.iter().any(|row| row.material != stock[0].material) => {
            (((start + (end - start) / cooled) * 5.0 / budget).ceil() * budget / 5.0).min(budget).max(end)
        }
        Some(budget) => budget.max(end),
        // A run ends a moment before its time is up.
        None => end + (end - start) * 0.015,
    };
    let seconds = Scale::new((start, reach)).unit(text!("plot-unit-seconds"));
    let Curves { temperature, probability, accepted, current, best } = recording.curves(u64::MAX);
    let [temperature, probability, accepted, current, best] =
        [temperature, probability, accepted, current, best].map(|mut points| {
            points.retain(|[x, _]| (first..=end).contains(x));
            points
        });
    let range = |lines: &[&[[f64; 2]]]| span(lines.concat().into_iter().map(|[_, y]| y)).unwrap_or((1.0, 1.0));
    let chart = |title, caption: String, y, lines: &[(String, &[[f64; 2]], Color, f32)]| {
        let mut chart = Chart::new(title, seconds.clone(), y).captioned(caption);
        for (name, points, color, width) in lines {
            let past = points.partition_point(|[x, _]| *x <= now);
            if past < points.len() {
                let pale = color.mixed(style.palette().background, 0.72);
                chart.add("", &points[past.saturating_sub(1)..], pale, Look::Line(*width));
            }
            chart.add(name, &points[..past], *color, Look::Line(*width));
        }
        chart.add("", (now < end).then_some([now, 0.0]).as_slice(), style.palette().faint_ink, Look::Upright);
        chart
    };

    let temperature_title = match frame.attempt.as_ref().map_or("", |attempt| &attempt.material) {
        "" => text!("plot-temperature"),
        material => text!("plot-of-material", title = text!("plot-temperature"), material),
    };
    let (coldest, hottest) = range(&[&temperature]);
    let expected = hottest * (coldest / hottest).powf(1.0 / cooled).max(1e-4);
    let coldest = if budget.is_some() { 10_f64.powf(coldest.min(expected).log10().floor()) } else { coldest / 1.3 };
    let heat = Scale::new((coldest, hottest * 1.3)).logarithmic();
    let shares = Scale::new((0.0, ((range(&[&probability, &accepted]).1 / 10.0).ceil() * 10.0).max(50.0))).unit("%");
    let (low, high) = range(&[&current, &best]);
    let margin = ((high - low) * 0.06).max(high * 0.004).max(1e-9);
    let scores = Scale::new(((low - margin).max(0.0), high + margin));
    let (title, caption, scores) = match recording.measure() {
        Measure::Area => (text!("plot-area"), text!("plot-area-caption"), scores.unit("%")),
        Measure::Value => (text!("plot-value"), text!("plot-value-caption"), scores),
    };
    [
        chart(
            temperature_title,
            text!("plot-temperature-caption"),
            heat,
            &[(String::new(), &temperature, inks.heat, 2.2)],
        ),
        chart(
            text!("plot-acceptance"),
            text!("plot-acceptance-caption"),
            shares,
            &[
                (text!("plot-acceptance-chance"), &probability, inks.heat, 1.2),
                (text!("plot-acceptance-taken"), &accepted, inks.current, 2.0),
            ],
        ),
        chart(
            title,
            caption,
            scores,
            &[
                (text!("plot-score-current"), &current, inks.current, 1.3),
                (text!("plot-score-best"), &best, inks.best, 2.2),
            ],
        ),
    ]
}
