//! The three plots of a run.

use std::time::Duration;

use eframe::egui::{Ui, vec2};

use crate::app::plot::{Chart, Series};
use crate::app::theme;
use crate::model::{Goal, Job};
use crate::solve::{Progress, Snapshot};

const TEMPERATURE: &str = "How much worse a layout the search will try, as a share of an average piece. \
    It cools, and warms up again to get out of a dead end.";
const ACCEPTANCE: &str = "Of the moves that make the layout worse: their mean chance of being taken, \
    and the share that was taken.";
const SCORE: &str = "The layout that is being worked on, and the best so far. The current one can lie higher \
    while it tries less stock and still leaves pieces out.";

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
        let [blue, orange, green, _] = theme::colours(ui).series;
        let reached = self.best.last().map_or(0.0, |[seconds, _]| seconds);
        let end = if running { self.budget.as_secs_f64() } else { reached };
        let chart = |title, unit| Chart::new(title, "s").y_unit(unit).x_max(end).linked("run");
        let mut score = chart("Score", if self.by_value { "value" } else { "% used" }).explained(SCORE).without_dips();
        score = score.line("current", &self.current, orange).line("best", &self.best, blue);
        let charts = [
            chart("Temperature", "× mean piece").explained(TEMPERATURE).logarithmic().line(
                "temperature",
                &self.temperature,
                orange,
            ),
            chart("Acceptance", "%")
                .explained(ACCEPTANCE)
                .without_spikes()
                .line("chance", &self.probability, green)
                .line("taken", &self.accepted, blue),
            self.bound.into_iter().fold(score, |score, bound| score.level("limit", bound)),
        ];
        let size = vec2((ui.available_width() - 2.0 * theme::GAP) / 3.0, ui.available_height());
        ui.horizontal(|ui| charts.into_iter().for_each(|chart| chart.show(ui, size)));
    }
}
