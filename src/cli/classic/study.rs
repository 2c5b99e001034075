//! What `platecut study` does and prints.

use std::sync::Arc;

use serde::Serialize;

use crate::cli::progress::Bar;
use crate::cli::terminal;
use crate::model::Job;
use crate::model::summary::counted;
use crate::solve::classic::Stop;
use crate::solve::study::{Sample, Search, Statistics, Study};
use crate::solve::{Control, Options};

#[derive(Serialize)]
struct Report {
    runs: usize,
    iterations: serde_json::Number,
    seconds: f64,
    utilisation: Statistics,
    /// The lowest seed that reached the maximum.
    best_seed: u64,
}

/// Repeats the search from the options' seed on, and returns the text for standard output.
pub(in crate::cli) fn study(
    job: &Job,
    search: &Search,
    options: &Options,
    runs: u32,
    control: &Control,
    json: bool,
) -> Result<String, String> {
    let bar = Bar::on_terminal();
    let study = Study::run(&Arc::new(job.clone()), search, options, runs, control, |study| {
        if let Some(bar) = &bar {
            let done = study.samples.len();
            bar.show(done as f64 / f64::from(runs), format!("{done} of {runs} runs  (Ctrl-C keeps these)"));
        }
    });
    drop(bar);
    let study = study.map_err(|error| error.to_string())?;
    let (utilisation, best) =
        study.statistics().zip(study.best.first()).ok_or("interrupted before any run had finished")?;
    warn(&study, runs);
    let iterations = study.mean(|sample| sample.iterations as f64);
    let report = Report {
        runs: study.samples.len(),
        iterations: serde_json::Number::from_f64(iterations)
            .filter(|_| iterations.fract() != 0.0)
            .unwrap_or((iterations as u64).into()),
        seconds: study.mean(|sample| sample.seconds),
        utilisation,
        best_seed: best.seed,
    };
    if json {
        return serde_json::to_string(&report).map(|text| text + "\n").map_err(|error| error.to_string());
    }
    let Statistics { max, min, mean, sd } = utilisation;
    let method = if *search == Search::Fast { "fast search" } else { "classic method" };
    let lines = [
        format!("{} of the {method}, from seed {}", counted(report.runs as u64, "run"), options.seed),
        format!("Utilisation  max {max:.2} %  min {min:.2} %  mean {mean:.2} %  sd {sd:.2}"),
        format!("A run        {iterations:.0} iterations, {:.3} s", report.seconds),
        format!("Best seed    {}", report.best_seed),
    ];
    let stops = stops(&study)
        .into_iter()
        .map(|(stop, count)| format!("Stopped      {}: {}", counted(count, "run"), stop.reason()));
    Ok(lines.into_iter().chain(stops).map(|line| line + "\n").collect())
}

/// How many runs stopped for each reason.
fn stops(study: &Study) -> Vec<(Stop, u64)> {
    let mut counts = std::collections::BTreeMap::new();
    study.samples.iter().filter_map(|sample| sample.stop).for_each(|stop| *counts.entry(stop).or_default() += 1);
    counts.into_iter().collect()
}

/// Says what makes the statistics mean less than they seem to.
fn warn(study: &Study, asked: u32) {
    let count = |test: fn(&Sample) -> bool| study.samples.iter().filter(|sample| test(sample)).count() as u64;
    let warnings = [
        (u64::from(asked) - count(|_| true), "did not finish before the interruption, and the figures leave that out"),
        (
            count(|sample| sample.stop == Some(Stop::Time)),
            "ran out of time before the schedule ended; --time gives each run more",
        ),
        (count(|sample| !sample.is_complete), "left required pieces out"),
    ];
    for (runs, what) in warnings.into_iter().filter(|(runs, _)| *runs > 0) {
        terminal::tell("warning", &format!("{} {what}", counted(runs, "run")));
    }
}
