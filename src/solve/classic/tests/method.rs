//! The method as published.

use super::super::annealer::beats;
use super::*;
use crate::model::classic_settings::{Start, Turns};
use crate::solve::method::Search;
use crate::solve::recording::{Decision, Layout};
use crate::solve::study::Study;

fn decisions(run: &Run) -> impl Iterator<Item = Decision> {
    run.frames.iter().filter_map(|frame| frame.moment.decision)
}

#[test]
fn the_three_cases_make_the_published_moves_and_come_near_the_published_means() {
    for (number, runs, moves, mean) in [(1, 50, 1108, 98.94), (2, 8, 2907, 92.12), (3, 4, 6211, 95.31)] {
        let (job, settings) = case(number);
        let search = Search::Classic(Box::new(settings));
        let study = Study::run(&Arc::new(job), &search, &unlimited(1), runs, &Control::default(), |_| {}).unwrap();
        assert!(study.samples.iter().all(|sample| (sample.iterations, sample.stop) == (moves, Some(Stop::Cold))));
        let ours = study.statistics().unwrap().mean;
        assert!((ours - mean).abs() < 1.5, "case {number}: {ours}");
    }
}

#[test]
fn worsening_moves_are_accepted_as_often_as_their_probability_says() {
    let (job, settings) = case(1);
    let settings = ClassicSettings { t0: Some(40.0), t_min: Some(2.0), k: Some(2.0), chain: Some(400.0), ..settings };
    // For each fifth of the probabilities: moves accepted, moves expected, and the variance of that.
    let mut fifths = [(0.0, 0.0, 0.0); 5];
    for frame in &run(&job, &settings, 7).frames[1..] {
        let (decision, loss) = (frame.moment.decision.unwrap(), frame.before.objective - frame.proposed.objective);
        if loss <= 0.0 {
            assert!(decision.accepted);
            continue;
        }
        let probability = (-loss / (2.0 * frame.moment.temperature)).exp();
        assert_eq!(decision.probability, probability);
        let fifth = &mut fifths[(probability * 5.0) as usize];
        *fifth = (
            fifth.0 + f64::from(decision.accepted),
            fifth.1 + probability,
            fifth.2 + probability * (1.0 - probability),
        );
    }
    for (accepted, expected, variance) in fifths {
        assert!(expected > 200.0, "too few moves to tell");
        assert!((accepted - expected).abs() < 3.5 * f64::sqrt(variance), "{accepted} accepted, {expected} expected");
    }
}

#[test]
fn the_three_moves_come_equally_often_and_do_what_they_say() {
    let (job, settings) = case(2);
    let run = run(&job, &settings, 1);
    for kind in [(true, false), (false, true), (true, true)] {
        let count =
            decisions(&run).filter(|decision| (decision.added.is_some(), decision.removed.is_some()) == kind).count();
        assert!((880..1060).contains(&count), "{kind:?}: {count}");
    }
    for pair in run.frames.windows(2) {
        let decision = pair[1].moment.decision.unwrap();
        let rows = |layout: &Layout, extra: Option<usize>| {
            let mut rows: Vec<_> =
                layout.sheets[0].placements.iter().map(|placement| placement.piece).chain(extra).collect();
            rows.sort_unstable();
            rows
        };
        assert_eq!(rows(pair[0].current(), decision.added), rows(&pair[1].proposed, decision.removed));
    }
}

#[test]
fn the_objective_is_the_area_inside_less_alpha_times_the_area_outside() {
    let (job, settings) = case(1);
    let run = run(&job, &ClassicSettings { alpha: Some(2.5), ..settings }, 1);
    for layout in run.frames.iter().map(|frame| &frame.proposed) {
        let (sheet, plate) = (&layout.sheets[0], job.stock[0].usable());
        let inside: f64 = sheet
            .rectangles(&job)
            .iter()
            .filter_map(|piece| piece.intersection(&plate))
            .map(|part| part.area(job.unit))
            .sum();
        let outside = sheet.piece_area(&job) - inside;
        assert_eq!((layout.objective, layout.overhang), (inside - 2.5 * outside, outside));
    }
    assert!(run.frames.iter().any(|frame| !frame.proposed.is_feasible()));
}

#[test]
fn a_start_covers_about_half_the_plate_and_by_area_takes_larger_pieces() {
    let (job, settings) = case(3);
    let pieces = |start| {
        let settings = ClassicSettings { start: Some(start), ..settings.clone() };
        let count = |seed| {
            let run = run_with(&job, &settings, &Options { budget: Budget::Steps(0), ..unlimited(seed) }).unwrap();
            let sheet = &run.frames[0].before.sheets[0];
            assert!((0.5..=0.6).contains(&(sheet.piece_area(&job) / (1001.0 * 2002.0))));
            sheet.placements.len()
        };
        (1..=20).map(count).sum::<usize>()
    };
    assert!(pieces(Start::Area) * 5 < pieces(Start::Uniform) * 4);
}

#[test]
fn kept_turns_change_only_with_the_pieces_that_move() {
    let (mut job, settings) = case(2);
    job.pieces.iter_mut().for_each(|piece| piece.rotate = true);
    let greatest_change = |turns| {
        let run = run(&job, &ClassicSettings { turns: Some(turns), levels: Some(2), ..settings.clone() }, 1);
        let turned = |layout: &Layout| layout.sheets[0].placements.iter().filter(|placement| placement.rotated).count();
        run.frames.iter().map(|frame| turned(&frame.before).abs_diff(turned(&frame.proposed))).max().unwrap()
    };
    assert_eq!(greatest_change(Turns::Kept), 1);
    assert!(greatest_change(Turns::Fresh) > 4);
}

#[test]
fn the_incumbent_rule_puts_feasibility_first() {
    let state = |objective, overhang| Layout { objective, overhang, ..Layout::default() };
    for (challenger, incumbent, wins) in [
        (state(50.0, 0.0), state(90.0, 1.0), true),
        (state(90.0, 1.0), state(50.0, 0.0), false),
        (state(51.0, 0.0), state(50.0, 0.0), true),
        (state(50.0, 0.0), state(50.0, 0.0), false),
        (state(51.0, 2.0), state(50.0, 3.0), true),
        (state(51.0, 3.0), state(50.0, 3.0), false),
        (state(49.0, 2.0), state(50.0, 3.0), false),
    ] {
        assert_eq!(beats(&challenger, &incumbent), wins, "{challenger:?} against {incumbent:?}");
    }
}

#[test]
fn a_study_is_its_single_runs_on_any_number_of_threads() {
    let (job, settings) = case(1);
    let singles: Vec<_> = (5..25).map(|seed| run(&job, &settings, seed).plan.utilisation).collect();
    let (job, search) = (Arc::new(job), Search::Classic(Box::new(settings)));
    let [one, three] = [1, 3].map(|threads| {
        let study =
            Study::run(&job, &search, &Options { threads, ..unlimited(5) }, 20, &Control::default(), |_| {}).unwrap();
        assert_eq!(study.samples.iter().map(|sample| sample.utilisation).collect::<Vec<_>>(), singles);
        study.best.iter().map(|plan| (plan.seed, plan.sheets.clone())).collect::<Vec<_>>()
    });
    assert_eq!(one, three);
    assert!((1..one.len()).all(|index| one[..index].iter().all(|earlier| earlier.1 != one[index].1)));
    assert_eq!(singles[one[0].0 as usize - 5], singles.iter().copied().fold(0.0, f64::max));
}
