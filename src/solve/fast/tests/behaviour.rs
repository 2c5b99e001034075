//! Seeds, control, progress, and the choice among plans of equal cost.

use std::time::Duration;

use super::{solved, steps};
use crate::model::testing::{at, mm, piece, stock};
use crate::model::{Axis, Cuts, FirstCut, Goal, Job, Length, Rectangle, Sheet, Stock};
use crate::solve::fast::random::Random;
use crate::solve::{Budget, Control, Options, Progress, solve, solve_with_progress};

const FOREVER: Budget = Budget::Time(Duration::from_secs(100_000));

/// A job that no bound settles.
pub(super) fn hard_job(goal: Goal, kinds: usize, copies: u32) -> Job {
    let mut random = Random::new(7, 0);
    let mut side = || 101 + random.below(400) as i32;
    let stock = match goal {
        Goal::Roll => vec![Stock::roll(mm(1000))],
        _ => vec![stock(1400, 1000), Stock { cost: Some(7.9e5), ..stock(900, 850) }],
    };
    Job::new(goal, stock, (0..kinds).map(|_| piece(side(), side(), copies)).collect())
}

#[test]
fn the_same_steps_threads_and_seed_give_the_same_layout() {
    for goal in [Goal::Fill, Goal::Sheets, Goal::Roll] {
        let job = hard_job(goal, 14, 3);
        let sheets = |seed| solve(&job, &Options { seed, threads: 3, ..steps(2000) }).unwrap().sheets;
        let watched = solve_with_progress(&job, &Options { threads: 3, ..steps(2000) }, &Control::default(), drop);
        assert_eq!(sheets(1), watched.unwrap().sheets, "{goal:?}");
        assert_ne!(sheets(1), sheets(2), "{goal:?}");
    }
}

#[test]
fn progress_shows_an_annealer_whose_best_only_improves_until_it_is_stopped() {
    let (job, control) = (hard_job(Goal::Fill, 60, 1), Control::default());
    let mut reports: Vec<Progress> = Vec::new();
    let plan = solve_with_progress(&job, &Options { budget: FOREVER, ..steps(0) }, &control, |progress| {
        reports.push(progress);
        if reports.iter().filter(|report| report.acceptance_probability.is_some()).count() == 5 {
            control.stop();
        }
    });
    assert!(reports.is_sorted_by_key(|report| report.best.score) && reports[0].best.score > 0.0);
    assert!(reports.iter().all(|report| report.bound.unwrap() >= report.best.score));
    for report in reports.iter().filter(|report| report.acceptance_probability.is_some()) {
        assert!(report.temperature > 0.0 && (0.0..=1.0).contains(&report.acceptance_probability.unwrap()));
    }
    assert!(plan.unwrap().score >= reports.last().unwrap().best.score);
}

#[test]
fn a_paused_search_makes_no_move_and_can_still_be_stopped() {
    let control = Control::default();
    control.set_paused(true);
    let (sender, reports) = std::sync::mpsc::channel();
    let job = hard_job(Goal::Sheets, 20, 2);
    std::thread::scope(|scope| {
        let search = scope.spawn(|| {
            let options = Options { budget: FOREVER, ..steps(0) };
            solve_with_progress(&job, &options, &control, |progress| sender.send(progress.iterations).unwrap())
        });
        assert_eq!(reports.recv(), Ok(0));
        std::thread::sleep(Duration::from_millis(50));
        assert!(reports.try_iter().all(|iterations| iterations == 0));
        control.stop();
        assert!(search.join().unwrap().unwrap().is_complete());
    });
}

#[test]
fn a_search_that_meets_its_bound_ends_by_itself() {
    let job = Job::new(Goal::Sheets, vec![stock(1000, 1000)], vec![piece(501, 501, 7), piece(100, 90, 30)]);
    let plan = solve(&job, &Options { budget: FOREVER, ..steps(0) }).unwrap();
    assert_eq!((plan.sheet_count(), plan.optimal), (7, true));
}

#[test]
fn a_small_job_ends_packed_to_one_end() {
    for cuts in [Cuts::Free, Cuts::Guillotine] {
        let pieces = vec![piece(600, 400, 3), piece(300, 200, 6)];
        let job = Job { cuts, ..Job::new(Goal::Sheets, vec![stock(2400, 1200)], pieces) };
        let largest = solved(&job, 20_000).sheets[0].offcuts(&job)[0];
        assert_eq!((largest.length, largest.width), (mm(1500), mm(1200)), "{cuts:?}");
    }
}

#[test]
fn a_long_series_is_few_layouts_with_repeats() {
    let job = Job::new(Goal::Sheets, vec![stock(1000, 1000)], vec![piece(1000, 600, 5000), piece(500, 400, 10_000)]);
    let plan = solved(&job, 1000);
    assert_eq!((plan.sheets.len(), plan.sheet_count()), (1, 5000));
}

#[test]
fn the_first_stage_runs_as_chosen() {
    for (first_cut, axis) in [(FirstCut::Along, Axis::Y), (FirstCut::Across, Axis::X)] {
        let job = Job { cuts: Cuts::Guillotine, first_cut, ..hard_job(Goal::Sheets, 10, 4) };
        let plan = solved(&job, 1000);
        let mut first_stage =
            plan.sheets.iter().flat_map(|sheet| &sheet.sequence).filter(|cut| cut.stage == 1).peekable();
        assert!(first_stage.peek().is_some() && first_stage.all(|cut| cut.axis == axis));
    }
}

#[test]
fn a_very_long_roll_is_one_tight_layout() {
    for (cuts, stages) in [(Cuts::Free, None), (Cuts::Guillotine, Some(3))] {
        let job = Job { cuts, stages, kerf: mm(1), ..hard_job(Goal::Roll, 10, 450) };
        let plan = solved(&job, 2000);
        assert!(plan.is_complete() && plan.sheets.len() == 1 && plan.utilisation > 90.0, "{}", plan.utilisation);
    }
}

#[test]
fn pieces_beside_a_pin_are_pushed_to_the_origin() {
    for cuts in [Cuts::Free, Cuts::Guillotine] {
        let pinned = vec![Sheet::new(0, vec![at(0, 700, 600)])];
        let pieces = vec![piece(300, 400, 1), piece(310, 170, 2), piece(130, 220, 2)];
        let job = Job { cuts, pinned, ..Job::new(Goal::Fill, vec![stock(1000, 1000)], pieces) };
        for seed in 1..6 {
            let plan = solve(&job, &Options { seed, ..steps(300) }).unwrap();
            let all = plan.sheets[0].rectangles(&job);
            let rests = |own: &Rectangle| {
                let is_edge = |at, edge: fn(&Rectangle) -> Length| at == mm(0) || all.iter().any(|it| edge(it) == at);
                is_edge(own.x, |other| other.x + other.length) && is_edge(own.y, |other| other.y + other.width)
            };
            assert!(all.len() == 5 && all[1..].iter().all(rests), "{cuts:?}, seed {seed}: {all:?}");
        }
    }
}
