//! How much of `--time` the search may have, so that the results are written on time.

use std::path::Path;
use std::time::Duration;

use super::outputs::has_extension;
use crate::model::Job;

/// The microseconds that a result takes to write: once, and for each piece on a layout.
type Cost = (u64, u64);

const ENDING: Cost = (3_000, 0);
const PLAN_FILE: Cost = (1_000, 3);
const SUMMARY: Cost = (0, 5);
const DRAWN: [(&str, Cost); 6] = [
    ("png", (150_000, 60)),
    ("gif", (1_000_000, 60)),
    ("pdf", (30_000, 150)),
    ("svg", (10_000, 40)),
    ("dxf", (10_000, 60)),
    ("csv", (2_000, 5)),
];

/// However much there is to write, the search keeps a quarter: a late plan is better than a wasteful one.
pub(super) fn time_to_search<'a>(
    left: Duration,
    job: &Job,
    outputs: impl Iterator<Item = &'a Path>,
    is_json: bool,
) -> Duration {
    // Many copies of few pieces come out as repeats of few layouts.
    let placements: u64 = job.pieces.iter().map(|piece| job.most_copies(piece).min(2_000)).sum();
    let cost_of = |path| {
        DRAWN.into_iter().find(|(extension, _)| has_extension(path, extension)).map_or(PLAN_FILE, |found| found.1)
    };
    let costs = outputs.map(cost_of).chain([ENDING, if is_json { PLAN_FILE } else { SUMMARY }]);
    let writing = Duration::from_micros(costs.map(|(once, each)| once + each * placements).sum());
    left.saturating_sub(writing).max(left / 4)
}
