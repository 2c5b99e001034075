//! Matched grain: where the members lie, what the checker refuses, and why a match is left out.

use std::sync::Arc;

use super::plan_of;
use crate::model::check::Rule;
use crate::model::shortfall::Cause;
use crate::model::testing::{at, mm, piece, rectangle, stock};
use crate::model::{Axis, Cuts, Goal, Job, Match, Placement, Plan, Sheet};

/// A low front and two high ones, side by side. A third high one is cut singly.
fn fronts() -> Job {
    let job = Job::new(Goal::Sheets, vec![stock(1000, 1000)], vec![piece(400, 200, 3), piece(380, 100, 1)]);
    Job { kerf: mm(4), matches: vec![Match::new(vec![1, 0, 0], Axis::Y)], ..job }
}

fn members(job: &Job, rotated: bool) -> Vec<Placement> {
    job.match_placements(0, (mm(10), mm(20)), rotated)
}

#[test]
fn members_follow_each_other_a_kerf_apart_whichever_way_they_lie() {
    let job = fronts();
    let places = |rotated| Sheet::new(0, members(&job, rotated)).rectangles(&job);
    assert_eq!(
        places(false),
        [rectangle(10, 20, 380, 100), rectangle(10, 124, 400, 200), rectangle(10, 328, 400, 200)]
    );
    assert_eq!(places(true), [rectangle(10, 20, 100, 380), rectangle(114, 20, 200, 400), rectangle(318, 20, 200, 400)]);
    let sheet = Sheet::new(0, members(&job, true).into_iter().rev().chain([at(0, 600, 0)]).collect());
    let numbers = [0, 2, 3].map(|placement| sheet.member_number(&job, placement));
    assert_eq!(numbers, [Some((3, 3)), Some((1, 3)), None]);
    assert_eq!(sheet.with_whole_matches(&sheet.placements[..1]), sheet.placements[..3]);
}

#[test]
fn each_broken_match_is_found_and_named() {
    type Damage = fn(&mut Vec<Sheet>);
    let damages: [(&str, Damage); 8] = [
        ("not whole", |sheets| _ = sheets[0].placements.pop()),
        ("one kerf apart", |sheets| sheets[0].placements[2].y += mm(1)),
        ("flush", |sheets| sheets[0].placements[0].x += mm(20)),
        ("their order", |sheets| sheets[0].placements[0].y = mm(532)),
        ("turned alike", |sheets| sheets[0].placements[2].rotated = true),
        ("more than once", |sheets| sheets[0].repeat = 2),
        ("not whole", |sheets| {
            let last = sheets[0].placements.split_off(2);
            sheets.push(Sheet::new(0, last));
        }),
        ("outside its match", |sheets| sheets[0].placements = vec![at(0, 0, 0), at(0, 500, 0)]),
    ];
    let job = Arc::new(fronts());
    let whole = vec![Sheet::new(0, members(&job, false))];
    assert_eq!(Plan::new(job.clone(), whole.clone()).check(), Ok(()));
    for (words, damage) in damages {
        let mut sheets = whole.clone();
        damage(&mut sheets);
        let fault = Plan::new(job.clone(), sheets).check().expect_err(words);
        assert!(fault.rule == Rule::Match && fault.to_string().contains(words), "{words}: {fault:?}");
    }
}

#[test]
fn stages_count_for_each_member() {
    let job = Job { cuts: Cuts::Guillotine, stages: Some(1), ..fronts() };
    let beside = [members(&job, false), vec![at(0, 500, 0)]].concat();
    assert_eq!(plan_of(&job, &members(&job, false)).check(), Ok(()));
    assert_eq!(plan_of(&job, &beside).check().map_err(|fault| fault.rule), Err(Rule::Stages));
}

#[test]
fn a_match_that_fits_no_stock_is_the_cause_for_its_own_copies_only() {
    let job = Job { stock: vec![stock(500, 500)], ..fronts() };
    let causes: Vec<_> = plan_of(&job, &[]).shortfalls().iter().map(|it| (it.piece, it.quantity, it.cause)).collect();
    assert_eq!(causes, [(0, 1, Cause::NotPlaced), (0, 2, Cause::Match), (1, 1, Cause::Match)]);
    assert_eq!(job.hindrances(), [None, Some(Cause::Match)]);
}
