//! The checker is shown a broken plan of each kind.

use std::sync::Arc;

use proptest::prelude::*;

use super::plan_of;
use crate::model::check::check_layout;
use crate::model::testing::{at, mm, piece, rectangle, seeded, stock};
use crate::model::{Cuts, FirstCut, Goal, Job, Length, Placement, Plan, Rule, Sheet, Stock, Unplaced};

const NANOMETRE: Length = Length::from_nanometres(1);

/// Two of three doors, a kerf apart, against the trim and a knot.
fn doors() -> Plan {
    let oak = Stock { trim: mm(10), defects: vec![rectangle(10, 210, 50, 50)], quantity: Some(1), ..stock(1000, 500) };
    let job = Job { cuts: Cuts::Guillotine, kerf: mm(4), ..Job::new(Goal::Fill, vec![oak], vec![piece(300, 200, 3)]) };
    plan_of(&job, &[at(0, 10, 10), at(0, 314, 10)])
}

fn job(plan: &mut Plan) -> &mut Job {
    Arc::make_mut(&mut plan.job)
}

fn door(plan: &mut Plan, index: usize) -> &mut Placement {
    &mut plan.sheets[0].placements[index]
}

fn broken_rule(plan: &Plan) -> Option<Rule> {
    plan.check().err().map(|fault| fault.rule)
}

#[test]
fn each_fault_is_found_and_named() {
    type Damage = fn(&mut Plan);
    let damages: [(Rule, &str, Damage); 24] = [
        (Rule::Job, "kerf", |plan| job(plan).kerf = mm(-1)),
        (Rule::Job, "no piece at index 7", |plan| door(plan, 0).piece = 7),
        (Rule::Job, "no stock at index 1", |plan| plan.sheets[0].stock = 1),
        (Rule::Job, "repeat", |plan| plan.sheets[0].repeat = 0),
        (Rule::Grain, "may not turn", |plan| (door(plan, 1).rotated, job(plan).pieces[0].rotate) = (true, false)),
        (Rule::Material, "another material", |plan| job(plan).pieces[0].material = "ash".into()),
        (Rule::Outside, "sheet 1: piece 1 at (701, 10)", |plan| door(plan, 1).x = mm(701)),
        (Rule::Trim, "trim", |plan| door(plan, 0).x += -NANOMETRE),
        (Rule::Trim, "trim", |plan| door(plan, 1).x = mm(690) + NANOMETRE),
        (Rule::Defect, "defect", |plan| door(plan, 0).y += NANOMETRE),
        (Rule::Overlap, "overlaps piece 1 at (10, 10)", |plan| door(plan, 1).x = mm(309)),
        (Rule::Kerf, "kerf", |plan| door(plan, 1).x += -NANOMETRE),
        (Rule::Sequence, "do not yield", |plan| _ = plan.sheets[0].sequence.pop()),
        (Rule::Sequence, "cut 1 does not run", |plan| plan.sheets[0].sequence[0].to += mm(-1)),
        (Rule::Sequence, "do not yield", |plan| door(plan, 1).x += NANOMETRE),
        (Rule::StockQuantity, "quantity of 1", |plan| plan.sheets[0].repeat = 2),
        (Rule::PieceQuantity, "quantity of 1", |plan| job(plan).pieces[0] = piece(300, 200, 1)),
        (Rule::Pin, "has moved", |plan| job(plan).pinned = vec![Sheet::new(0, vec![at(0, 11, 10)])]),
        (Rule::Pin, "locked", |plan| job(plan).pinned = vec![Sheet { locked: true, ..Sheet::new(0, vec![]) }]),
        (Rule::Figures, "score", |plan| plan.score += 1.0),
        (Rule::Figures, "utilisation", |plan| plan.utilisation += 1.0),
        (Rule::Figures, "bound", |plan| plan.bound = Some(plan.score - 1.0)),
        (Rule::Figures, "unplaced", |plan| plan.unplaced = vec![Unplaced { piece: 0, quantity: 2 }]),
        (Rule::Figures, "optimal", |plan| (plan.optimal, plan.bound) = (true, Some(plan.score + 1.0))),
    ];
    assert_eq!(doors().check(), Ok(()));
    for (rule, words, damage) in damages {
        let mut plan = doors();
        damage(&mut plan);
        let fault = plan.check().expect_err(words);
        assert!(fault.rule == rule && fault.to_string().contains(words), "{rule:?} {words:?}: {fault:?}");
    }
}

#[test]
fn a_saw_cannot_cut_a_pinwheel() {
    let mut job = Job::new(Goal::Sheets, vec![stock(3, 3)], vec![piece(2, 1, 2), piece(1, 2, 2)]);
    let pinwheel = [at(0, 0, 0), at(1, 2, 0), at(0, 1, 2), at(1, 0, 1)];
    assert_eq!(broken_rule(&plan_of(&job, &pinwheel)), None);
    job.cuts = Cuts::Guillotine;
    assert_eq!(broken_rule(&plan_of(&job, &pinwheel)), Some(Rule::EdgeToEdge));
}

#[test]
fn stages_count_from_the_chosen_first_cut() {
    let job = Job::new(Goal::Sheets, vec![stock(2, 2)], vec![piece(2, 1, 1), piece(1, 1, 2)]);
    for (stages, first_cut, broken) in [
        (1, FirstCut::Either, Some(Rule::Stages)),
        (2, FirstCut::Either, None),
        (2, FirstCut::Along, None),
        (2, FirstCut::Across, Some(Rule::Stages)),
        (3, FirstCut::Across, None),
    ] {
        let job = Job { cuts: Cuts::Guillotine, stages: Some(stages), first_cut, ..job.clone() };
        let plan = plan_of(&job, &[at(0, 0, 0), at(1, 0, 1), at(1, 1, 1)]);
        assert_eq!(broken_rule(&plan), broken, "{stages} {first_cut:?}");
    }
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn the_sweep_agrees_with_comparing_every_pair(
        boxes in prop::collection::vec((0..20, 0..20, 1..7, 1..7), 0..7),
        kerf in 0..3,
    ) {
        let pieces = boxes.iter().map(|&(_, _, length, width)| piece(length, width, 1)).collect();
        let job = Job { kerf: mm(kerf), ..Job::new(Goal::Fill, vec![stock(30, 30)], pieces) };
        let placements = boxes.iter().enumerate().map(|(index, &(x, y, ..))| at(index, x, y)).collect();
        let clears = |a: (i32, i32, i32, i32), b: (i32, i32, i32, i32)| a.0 + a.2 + kerf <= b.0 || a.1 + a.3 + kerf <= b.1;
        let apart = (0..boxes.len()).all(|a| (0..a).all(|b| clears(boxes[a], boxes[b]) || clears(boxes[b], boxes[a])));
        prop_assert_eq!(check_layout(&job, &Sheet::new(0, placements)).is_ok(), apart);
    }
}
