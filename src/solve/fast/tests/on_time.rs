//! Jobs whose size or defects could keep a search from ending on time.

use std::cell::Cell;
use std::sync::Arc;
use std::time::Duration;

use super::behaviour::hard_job;
use super::solved;
use crate::model::testing::{mm, piece, rectangle, stock};
use crate::model::{Cuts, Goal, Job, Plan, Stock};
use crate::solve::fast::first_plan::{Pace, complete_at_pace};
use crate::solve::fast::random::Random;
use crate::solve::fast::{first_plan_pace, fold, restore};
use crate::solve::{Budget, Control};

/// Specks all over the stock, and pieces for a seventh of a sheet.
fn speckled(goal: Goal, defects: usize) -> Job {
    let mut random = Random::new(5, 0);
    let mut below = |limit| random.below(limit) as i32;
    let defects = (0..defects).map(|_| rectangle(below(2795), below(2065), 5, 5)).collect();
    let stock = if goal == Goal::Roll { Stock::roll(mm(2070)) } else { stock(2800, 2070) };
    let pieces = (0..20).map(|_| piece(30 + below(120), 30 + below(70), 6)).collect();
    Job { kerf: mm(3), ..Job::new(goal, vec![Stock { defects, ..stock }], pieces) }
}

#[test]
fn pieces_go_between_many_defects_on_one_sheet() {
    let saws = [None, Some(3), Some(2)].map(|stages| (Cuts::Guillotine, stages));
    for (cuts, stages) in saws.into_iter().chain([(Cuts::Free, None)]) {
        for goal in [Goal::Sheets, Goal::Roll] {
            let plan = solved(&Job { cuts, stages, ..speckled(goal, 200) }, 10);
            assert!(plan.is_complete() && plan.sheet_count() == 1, "{cuts:?}, {stages:?}, {goal:?}");
            assert!(goal == Goal::Sheets || plan.score < 1400.0, "{cuts:?}, {stages:?}: {}", plan.score);
        }
    }
}

#[test]
fn a_first_plan_hurries_and_then_ends_with_what_it_has() {
    let many_tiny = Job::new(Goal::Sheets, vec![stock(1000, 1000)], vec![piece(3, 2, 50_000)]);
    for job in [hard_job(Goal::Sheets, 200, 1), many_tiny] {
        let (parts, job) = (fold::fold(&job), Arc::new(job));
        let plan_at = |pace: &dyn Fn() -> Pace| {
            let first = complete_at_pace(&parts[0].instance, Vec::new(), pace);
            let plan = Plan::new(job.clone(), restore::final_sheets(&job, &parts, [&first].into_iter()));
            plan.check().map(|()| plan).unwrap()
        };
        assert!(plan_at(&|| Pace::Hurried).is_complete());
        let asked = Cell::new(0);
        let cut_short = plan_at(&|| if asked.replace(asked.get() + 1) < 5 { Pace::Careful } else { Pace::OutOfTime });
        assert!(!cut_short.is_complete() && !cut_short.sheets.is_empty());
    }
}

#[test]
fn the_first_plan_heeds_the_clock_and_a_stop_but_steps_repeat() {
    let (control, seconds) = (Control::default(), Duration::from_secs_f64);
    let paces =
        |budget| [0.1, 1.0, 2.5].map(|elapsed| first_plan_pace(budget, &control, seconds(0.2), seconds(elapsed)));
    assert_eq!(paces(Budget::Time(seconds(3.0))), [Pace::Careful, Pace::Hurried, Pace::OutOfTime]);
    assert_eq!(paces(Budget::Time(Duration::ZERO))[0], Pace::Careful);
    assert_eq!(paces(Budget::Steps(1)), [Pace::Careful; 3]);
    control.stop();
    assert_eq!(paces(Budget::Steps(1)), [Pace::Careful, Pace::OutOfTime, Pace::OutOfTime]);
}
