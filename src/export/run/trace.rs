//! A run as a table: a row for each move of the classic method, or for each report of the fast search.

use serde::Serialize;

use crate::model::Method;
use crate::solve::recording::{Moment, Recording};

/// Pieces stand as their row numbers, from 1, so that no text of the user's can become a formula.
#[derive(Serialize)]
struct ClassicRow {
    r#move: u64,
    level: u64,
    temperature: f64,
    added: Option<usize>,
    removed: Option<usize>,
    delta: Option<f64>,
    probability: Option<f64>,
    draw: Option<f64>,
    accepted: Option<u8>,
    current: f64,
    feasible: u8,
    best: Option<f64>,
}

#[derive(Serialize)]
struct FastRow {
    r#move: u64,
    temperature: f64,
    probability: Option<f64>,
    accepted: Option<f64>,
    current: f64,
    best: Option<f64>,
    seconds: f64,
    cooling: u64,
}

pub(super) fn csv(recording: &Recording) -> Option<Vec<u8>> {
    let mut table = csv::Writer::from_writer(Vec::new());
    let mut earlier = Default::default();
    for &Moment { moves, seconds, level, temperature, current, feasible, best, worsening, decision } in
        recording.moments()
    {
        let written = match recording.method {
            Method::Classic => table.serialize(ClassicRow {
                r#move: moves,
                level,
                temperature,
                added: decision.and_then(|decision| Some(decision.added? + 1)),
                removed: decision.and_then(|decision| Some(decision.removed? + 1)),
                delta: decision.map(|decision| decision.loss),
                probability: decision.map(|decision| decision.probability),
                draw: decision.and_then(|decision| decision.draw),
                accepted: decision.map(|decision| decision.accepted.into()),
                current,
                feasible: feasible.into(),
                best,
            }),
            Method::Fast => {
                let (probability, accepted) = worsening.less(&earlier).means().unzip();
                table.serialize(FastRow {
                    r#move: moves,
                    temperature,
                    probability,
                    accepted,
                    current,
                    best,
                    seconds,
                    cooling: level,
                })
            }
        };
        written.ok()?;
        earlier = worsening;
    }
    table.into_inner().ok()
}
