//! Known answers for cut sequences and offcuts.

use super::plan_of;
use crate::model::testing::{at, mm, piece, rectangle, stock};
use crate::model::{Axis, Cut, Cuts, Effort, FirstCut, Goal, Job, Plan, Prefer, Stock, Syntax};

fn saw_job(stock: Stock) -> Job {
    Job { cuts: Cuts::Guillotine, kerf: mm(4), ..Job::new(Goal::Fill, vec![stock], vec![piece(300, 248, 4)]) }
}

fn cut(axis: Axis, at: i32, from: i32, to: i32, stage: u32) -> Cut {
    Cut { axis, at: mm(at), from: mm(from), to: mm(to), stage }
}

#[test]
fn a_piece_of_the_sheets_size_needs_no_cut() {
    assert_eq!(plan_of(&saw_job(stock(300, 248)), &[at(0, 0, 0)]).sheets[0].sequence, []);
}

#[test]
fn the_first_cut_decides_which_way_a_grid_is_sawn() {
    let grid = [at(0, 0, 0), at(0, 304, 0), at(0, 0, 252), at(0, 304, 252)];
    let sequence = |first_cut| plan_of(&Job { first_cut, ..saw_job(stock(604, 500)) }, &grid).sheets.remove(0).sequence;
    let (x, y) = (Axis::X, Axis::Y);
    assert_eq!(sequence(FirstCut::Along), [cut(y, 248, 0, 604, 1), cut(x, 300, 0, 248, 2), cut(x, 300, 252, 500, 2)]);
    assert_eq!(sequence(FirstCut::Across), [cut(x, 300, 0, 500, 1), cut(y, 248, 0, 300, 2), cut(y, 248, 304, 604, 2)]);
}

#[test]
fn the_kerf_of_a_trimming_cut_lies_in_the_trim() {
    let plan = plan_of(&saw_job(Stock { trim: mm(10), ..stock(320, 268) }), &[at(0, 10, 10)]);
    let mut cuts: Vec<_> = plan.sheets[0].sequence.iter().map(|cut| (cut.at, cut.stage)).collect();
    cuts.sort();
    assert_eq!(cuts, [6, 6, 258, 310].map(|at| (mm(at), 0)));
    assert_eq!(plan.check(), Ok(()));
}

#[test]
fn a_strip_is_sawn_piece_by_piece_from_its_start() {
    let plan = plan_of(&saw_job(stock(1000, 248)), &[at(0, 0, 0), at(0, 304, 0)]);
    assert_eq!(plan.sheets[0].sequence, [cut(Axis::X, 300, 0, 248, 1), cut(Axis::X, 604, 0, 248, 0)]);
}

#[test]
fn a_piece_off_the_sheet_ends_the_sawing_and_fails_the_check() {
    for (x, y) in [(900, 0), (0, 900), (-5, -5)] {
        assert!(plan_of(&saw_job(stock(1000, 500)), &[at(0, x, y)]).check().is_err());
    }
}

#[test]
fn offcuts_keep_the_kerf_the_trim_and_the_least_size() {
    for cuts in [Cuts::Guillotine, Cuts::Free] {
        let job = Job { cuts, ..saw_job(Stock { trim: mm(10), ..stock(1000, 500) }) };
        let offcuts = |job: &Job| plan_of(job, &[at(0, 10, 10)]).sheets[0].offcuts(job);
        let both = [rectangle(314, 10, 676, 480), rectangle(10, 262, 300, 228)];
        assert_eq!(offcuts(&job), both, "{cuts:?}");
        assert_eq!(offcuts(&Job { min_offcut: Some(mm(229)), ..job }), both[..1], "{cuts:?}");
    }
}

#[test]
fn an_offcut_holds_no_defect() {
    let job = saw_job(Stock { defects: vec![rectangle(900, 0, 50, 248)], ..stock(1000, 248) });
    assert_eq!(plan_of(&job, &[at(0, 0, 0)]).sheets[0].offcuts(&job), [rectangle(304, 0, 596, 248)]);
}

#[test]
fn only_the_edges_that_are_measured_from_are_trimmed_before_the_first_strip() {
    let job = saw_job(Stock { trim: mm(10), ..stock(700, 900) });
    let grid = [at(0, 10, 10), at(0, 314, 10), at(0, 10, 262), at(0, 314, 262)];
    let plan = plan_of(&Job { prefer: Prefer::Sawing, ..job }, &grid);
    let before: Vec<_> = plan.sheets[0].sequence.iter().take_while(|cut| cut.stage == 0).map(|cut| cut.axis).collect();
    assert!(before.len() < 4 && before.chunk_by(PartialEq::eq).count() == 2, "{before:?}");
    assert_eq!(plan.check(), Ok(()));
}

#[test]
fn cuts_of_one_fence_setting_follow_each_other_and_equal_strips_are_stacked() {
    let job = Job { pieces: vec![piece(300, 248, 6), piece(200, 248, 3)], ..saw_job(stock(900, 752)) };
    let strips = [0, 252, 504].map(|y| [at(0, 0, y), at(0, 304, y), at(1, 608, y)]).concat();
    let sheet = plan_of(&Job { first_cut: FirstCut::Along, ..job.clone() }, &strips).sheets.remove(0);
    let steps: Vec<_> = sheet.steps(&job).iter().map(|step| (step.fence, step.stack.len())).collect();
    let expected = [(248, 1); 2].into_iter().chain([(300, 3); 6]).chain([(200, 3); 3]);
    assert_eq!(steps, Vec::from_iter(expected.map(|(fence, stack)| (mm(fence), stack))));
    assert_eq!(
        sheet.effort(&job),
        Effort { cuts: 11, fence_settings: 3, shavings: 0, stages: 2, crosscuts_first: false }
    );
}

#[test]
fn a_rip_runs_along_the_board_in_the_hand() {
    let job = Job { first_cut: FirstCut::Across, ..saw_job(stock(1000, 600)) };
    let steps = plan_of(&job, &[at(0, 0, 0), at(0, 0, 252)]).sheets[0].steps(&job);
    assert_eq!(
        Vec::from_iter(steps.iter().map(|step| (step.cut.axis, step.is_rip()))),
        [(Axis::X, false), (Axis::Y, false), (Axis::Y, false)]
    );
    let job = Job { first_cut: FirstCut::Across, ..saw_job(stock(400, 600)) };
    assert!(plan_of(&job, &[at(0, 0, 0)]).sheets[0].steps(&job)[0].is_rip());
}

#[test]
fn offcuts_follow_from_the_stored_sequence() {
    let job = saw_job(stock(1000, 500));
    let mut plan = plan_of(&job, &[at(0, 0, 0)]);
    assert_eq!(plan.sheets[0].offcuts(&job)[0], rectangle(304, 0, 696, 500));
    plan.sheets[0].sequence = vec![cut(Axis::Y, 248, 0, 1000, 0), cut(Axis::X, 300, 0, 248, 0)];
    let reopened = Plan::from_text(&plan.to_text(Syntax::Json)).unwrap();
    assert_eq!(reopened.sheets[0].offcuts(&job), [rectangle(0, 252, 1000, 248), rectangle(304, 0, 696, 248)]);
}
