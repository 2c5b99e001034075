//! The three plots of a run.

use std::time::Duration;

use eframe::egui::Ui;

use super::series::Series;
use crate::app::{canvas, plot, theme};
use crate::chart::{Chart, Inks, Look, Scale, span};
use crate::export::run::stage::grid;
use crate::model::{Goal, Job};
use crate::solve::{Progress, Snapshot};

#[derive(Default)]
pub(crate) struct RunPlots {
    budget: Duration,
    /// Where pieces have values of their own, a better plan may well cover less.
    by_value: bool,
    bound: Option<f64>,
    temperature: Series,
    probability: Series,
    accepted: Series,
    current: Series,
    best: Series,
}

impl RunPlots {
    pub(crate) fn new(job: &Job, budget: Duration) -> Self {
        let by_value = job.goal == Goal::Fill && job.pieces.iter().any(|piece| piece.value.is_some());
        Self { budget, by_value, ..Self::default() }
    }

    pub(crate) fn budget(&self) -> Duration {
        self.budget
    }

    /// One report makes no line.
    pub(crate) fn has_lines(&self) -> bool {
        self.best.points().nth(1).is_some()
    }

    pub(crate) fn record(&mut self, progress: &Progress) {
        let seconds = progress.elapsed.as_secs_f64();
        let score = |snapshot: &Snapshot| if self.by_value { snapshot.score } else { snapshot.utilisation };
        self.current.push(seconds, score(&progress.current));
        self.best.push(seconds, score(&progress.best));
        self.temperature.push(seconds, progress.temperature);
        if let (Some(probability), Some(share)) = (progress.acceptance_probability, progress.accepted_share) {
            self.probability.push(seconds, 100.0 * probability);
            self.accepted.push(seconds, 100.0 * share);
        }
        self.bound = progress.bound.filter(|_| self.by_value);
    }

    pub(crate) fn ui(&self, ui: &mut Ui, running: bool) {
        let inks = Inks::of(canvas::style(ui.visuals()));
        let reached = self.best.last().map_or(0.0, |[seconds, _]| seconds);
        let seconds = Scale::new((0.0, if running { self.budget.as_secs_f64() } else { reached })).unit("s");
        let chart = |title, unit, lines: &[(String, &Series, _)]| {
            let range = span(lines.iter().flat_map(|line| line.1.points()).map(|[_, y]| y)).unwrap_or((0.1, 1.0));
            let mut chart = Chart::new(title, seconds.clone(), Scale::new(range).unit(unit));
            for (name, series, color) in lines {
                chart.add(name, &series.points().collect::<Vec<_>>(), *color, Look::Line(1.5));
            }
            chart
        };
        let scores = [
            (text!("plot-score-current"), &self.current, inks.current),
            (text!("plot-score-best"), &self.best, inks.best),
        ];
        let shares = [
            (text!("plot-acceptance-chance"), &self.probability, inks.heat),
            (text!("plot-acceptance-taken"), &self.accepted, inks.current),
        ];
        let mut charts = [
            chart(text!("plot-temperature"), "", &[(String::new(), &self.temperature, inks.heat)]),
            chart(text!("plot-acceptance"), "%", &shares),
            chart(text!("plot-score"), if self.by_value { "" } else { "%" }, &scores),
        ];
        charts[0].y.is_logarithmic = true;
        charts[2].add("", self.bound.map(|bound| [0.0, bound]).as_slice(), inks.best, Look::Level);
        let (_, rect) = ui.allocate_space(ui.available_size());
        let cells = grid(canvas::area(rect), 3, f32::MIN_POSITIVE, 2.0 * theme::GAP);
        plot::row(ui, "run", &cells.into_iter().map(canvas::rect).collect::<Vec<_>>(), &charts, 11.0);
    }
}
