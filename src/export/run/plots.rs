//! The plots of a run.

use super::Inks;
use super::chart::{Chart, Look};
use crate::export::drawing::{Align, Area, Color, Drawing, Stroke, Style, Text};
use crate::model::Method;
use crate::model::recording::{Curves, Decision, Moment, Recording, acceptance_probability};

const BOLD: Look = Look::Line(2.0);
const THIN: Look = Look::Line(1.2);

/// A finished run that stays on the plots for comparison.
#[derive(Clone, Debug)]
pub(crate) struct EarlierRun {
    pub name: String,
    pub curves: Curves,
    /// Which of [`Inks::earlier`] is its own.
    pub ink: usize,
}

/// A run as far as one of its moves, to be plotted.
pub(crate) struct Plots<'a> {
    moments: &'a [Moment],
    curves: Curves,
    /// The whole run, which sets the ranges, so that they stand still while it is gone through.
    whole: Curves,
    earlier: &'a [EarlierRun],
    last_move: f64,
    /// The area of the largest piece of the first state.
    usual_loss: f64,
    method: Method,
    inks: Inks,
    paper: Color,
}

impl<'a> Plots<'a> {
    /// The x axis reaches at least to move `planned`.
    pub(crate) fn new(
        recording: &'a Recording,
        until: u64,
        planned: u64,
        earlier: &'a [EarlierRun],
        style: Style,
    ) -> Self {
        let whole = recording.curves(u64::MAX);
        let ends = earlier.iter().map(|run| &run.curves).chain([&whole]).filter_map(|curves| curves.current.last());
        let last_move = ends.map(|[moves, _]| *moves).fold(planned.max(10) as f64, f64::max);
        let (moments, curves) = (recording.moments_until(until), recording.curves(until));
        let (job, first) = (&recording.job, recording.frames().first().and_then(|frame| frame.before.sheets.first()));
        let areas = first
            .into_iter()
            .flat_map(|sheet| &sheet.placements)
            .map(|placement| job.pieces[placement.piece].area(job));
        let usual_loss = areas.reduce(f64::max).unwrap_or(1.0);
        let (method, inks, paper) = (recording.method, Inks::of(style), style.palette().background);
        Self { moments, curves, whole, earlier, last_move, usual_loss, method, inks, paper }
    }

    /// A chart over the moves that holds the earlier runs' lines.
    fn over_time(&self, title: &'static str, line: fn(&Curves) -> &Vec<[f64; 2]>) -> Chart {
        let mut chart = Chart { title, x_unit: "moves", x: (0.0, self.last_move), ..Chart::default() };
        self.earlier
            .iter()
            .for_each(|run| chart.add("", line(&run.curves), self.inks.earlier[run.ink], Look::Line(1.5)));
        chart
    }

    /// What is still to come is pale: the `schedule`, or else the rest of the recording.
    pub(crate) fn temperature(&self, schedule: Option<&[[f64; 2]]>) -> Chart {
        let mut chart = self.over_time("Temperature", |curves| &curves.temperature);
        chart.add("", schedule.unwrap_or(&self.whole.temperature), self.inks.heat.mixed(self.paper, 0.65), BOLD);
        chart.series.rotate_right(1);
        let all = self.whole.temperature.iter().map(|&[_, y]| (y, y)).chain(chart.seen());
        let (low, high) =
            all.reduce(|first, second| (first.0.min(second.0), first.1.max(second.1))).unwrap_or((1.0, 1.0));
        let margin = if high > 2.0 * low { 1.3 } else { 2.0 };
        chart.add("", &self.curves.temperature, self.inks.heat, BOLD);
        Chart { logarithmic: true, y: (low / margin, high * margin), ..chart }
    }

    pub(crate) fn acceptance(&self) -> Chart {
        let mut chart = self.over_time("Worse moves", |curves| &curves.accepted);
        chart.add("chance", &self.curves.probability, self.inks.heat, THIN);
        chart.add("accepted", &self.curves.accepted, self.inks.current, BOLD);
        Chart { y: (0.0, 100.0), y_unit: " %", ..chart }
    }

    pub(crate) fn scores(&self) -> Chart {
        let title = if self.method == Method::Classic { "Score" } else { "Utilisation" };
        let mut chart = self.over_time(title, |curves| &curves.best);
        // A hot run dips very low, and the part that matters is the top.
        let mut scores: Vec<_> = self.whole.current.iter().map(|[_, y]| *y).collect();
        scores.sort_by(f64::total_cmp);
        let low = scores
            .get(scores.len() / 16)
            .copied()
            .unwrap_or(0.0)
            .min(self.whole.best.last().map_or(100.0, |[_, y]| *y));
        let pale = self.inks.current.mixed(self.paper, if self.earlier.is_empty() { 0.3 } else { 0.65 });
        chart.add("current", &self.curves.current, pale, THIN);
        // It goes beneath the earlier runs, which it would hide.
        chart.series.rotate_right(1);
        chart.add("best", &self.curves.best, self.inks.best, Look::Line(2.4));
        Chart { y: (((low - 2.0) / 10.0).floor().clamp(0.0, 9.0) * 10.0, 100.0), y_unit: " %", ..chart }
    }

    /// exp(−Δ/kT) where k·T is `tolerance`. Each recent worsening move stands at its Δ and its random draw.
    /// One that was judged at another temperature is pale, since it may lie on the wrong side of this curve.
    pub(crate) fn rule(&self, tolerance: f64) -> Chart {
        const RECENT: usize = 40;
        let is_worse = |decision: &Decision| decision.loss > 0.0;
        let worse = self.moments.iter().rev().take(100 * RECENT).filter_map(|moment| moment.decision.filter(is_worse));
        // The axis follows many more moves than are shown, so that it seldom changes.
        let mut losses: Vec<_> = worse.clone().take(10 * RECENT).map(|decision| decision.loss).collect();
        losses.sort_by(f64::total_cmp);
        let latest = self.moments.last().and_then(|moment| moment.decision.filter(is_worse));
        let usual = losses.get(losses.len() * 19 / 20).copied().unwrap_or(0.0).max(self.usual_loss);
        let greatest = usual.max(latest.map_or(0.0, |decision| decision.loss)).max(1e-12);
        let reach = 2_f64.powf((1.05 * greatest).log2().ceil());
        let mut chart =
            Chart { title: "exp(−Δ/kT)", x_unit: "Δ", x: (0.0, reach), y: (0.0, 1.0), ..Chart::default() };
        let losses = (0..=80).map(|step| reach * (f64::from(step) / 80.0).powi(2));
        let curve: Vec<_> = losses.map(|loss| [loss, acceptance_probability(loss, tolerance)]).collect();
        chart.add("", &curve, self.inks.heat, BOLD);
        let verdicts = [
            (true, "accepted", self.inks.accepted, Look::Dots),
            (false, "rejected", self.inks.rejected, Look::Crosses),
        ];
        for is_now in [false, true] {
            for (accepted, name, color, look) in verdicts {
                let moves = worse.clone().take(RECENT).filter(|decision| {
                    (decision.accepted, decision.tolerance == tolerance) == (accepted, is_now) && decision.loss <= reach
                });
                let points: Vec<_> = moves.filter_map(|decision| Some([decision.loss, decision.draw?])).collect();
                let (name, color) = if is_now { (name, color) } else { ("", color.mixed(self.paper, 0.65)) };
                chart.add(name, &points, color, look);
            }
        }
        Chart { marker: latest.map(|decision| decision.loss), ..chart }
    }
}

/// The job's name and the method.
pub(super) fn title(recording: &Recording) -> String {
    let method = if recording.method == Method::Classic { "Classic annealing" } else { "Annealing" };
    let name = &recording.job.name;
    if name.is_empty() { method.to_owned() } else { format!("{method}: {name}") }
}

/// All plots of a whole run on one page.
pub(super) fn page(recording: &Recording, earlier: &[EarlierRun]) -> Drawing {
    const STYLE: Style = Style::Light;
    const ROW: f32 = 22.0;
    let plots = Plots::new(recording, u64::MAX, 0, earlier, STYLE);
    let mut drawing = Drawing::new(960.0, 640.0 + ROW * earlier.len() as f32, STYLE);
    drawing.text(
        Text::new(&title(recording), 20.0, STYLE.palette().ink).bold().shortened(912.0).at([24.0, 32.0], Align::Start),
    );
    let cell = |column: f32, row: f32, columns: f32| {
        Area::sized(24.0 + 468.0 * column, 60.0 + 288.0 * row, 468.0 * columns - 24.0, 270.0)
    };
    plots.temperature(None).draw(&mut drawing, cell(0.0, 0.0, 1.0), STYLE, 14.0);
    plots.acceptance().draw(&mut drawing, cell(1.0, 0.0, 1.0), STYLE, 14.0);
    // The final descent has no temperature, so the rule is shown as it last applied.
    let last_warm =
        recording.moments().iter().rfind(|moment| moment.decision.is_some_and(|decision| decision.tolerance > 0.0));
    plots.scores().draw(&mut drawing, cell(0.0, 1.0, if last_warm.is_some() { 1.0 } else { 2.0 }), STYLE, 14.0);
    if let Some(&Moment { moves, decision: Some(decision), .. }) = last_warm {
        let rule = Plots::new(recording, moves, 0, &[], STYLE).rule(decision.tolerance);
        Chart { marker: None, ..rule }.draw(&mut drawing, cell(1.0, 1.0, 1.0), STYLE, 14.0);
    }
    for (row, run) in earlier.iter().enumerate() {
        let y = 638.0 + ROW * row as f32;
        drawing.line([24.0, y], [42.0, y], Stroke::new(3.0, plots.inks.earlier[run.ink]));
        drawing.text(Text::new(&run.name, 14.0, STYLE.palette().ink).at([50.0, y], Align::Start));
    }
    drawing
}
