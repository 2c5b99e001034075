//! Bands, trims, IDs and totals, against sums done by hand.

use std::sync::Arc;

use super::plan_of;
use crate::model::testing::{at, full_job, mm, piece, rectangle, stock};
use crate::model::*;

/// Two fronts of 796 × 284 with three banded edges, and a panel, on one board.
fn order() -> Job {
    let mut job = full_job();
    (job.goal, job.unit, job.matches, job.pinned) = (Goal::Sheets, Unit::Millimetre, Vec::new(), Vec::new());
    (job.pieces[0].sizes, job.pieces[0].edges.length2) = (Sizes::Finished, String::new());
    (job.pieces[0].value, job.pieces[0].min_quantity) = (None, 0);
    job
}

#[test]
fn a_band_on_a_width_edge_ends_the_length() {
    let mut job = order();
    // Each band takes 2 − 1 off, and the oversize is 4 × 6.
    assert_eq!(job.cut_size(&job.pieces[0]), (mm(796 + 4 - 2), mm(284 + 6 - 1)));
    assert_eq!(Placement { rotated: true, ..at(0, 5, 15) }.rectangle(&job), rectangle(5, 15, 289, 798));
    assert_eq!(job.finished_size(&job.pieces[0]), (mm(796), mm(284)));
    job.pieces[0].sizes = Sizes::Cut;
    assert_eq!(job.cut_size(&job.pieces[0]), (mm(796), mm(284)));
    assert_eq!(job.finished_size(&job.pieces[0]), (mm(798), mm(285)));
    assert_eq!(job.stock[0].usable(), rectangle(0, 15, 2795, 2035));
}

#[test]
fn turned_members_of_a_match_meet_at_the_same_edges() {
    let mut job = full_job();
    let turned = Placement { rotated: true, in_match: Some(0), ..at(0, 0, 0) };
    assert_eq!(Edge::ALL.map(|edge| turned.side_of(edge, &job)), [Side::Left, Side::Right, Side::Top, Side::Bottom]);
    job.matches[0].along = Axis::X;
    assert_eq!(Edge::ALL.map(|edge| turned.side_of(edge, &job)), [Side::Right, Side::Left, Side::Bottom, Side::Top]);
}

#[test]
fn totals_count_repeats_and_add_up_as_printed() {
    let job = Job { cuts: Cuts::Free, ..order() };
    let plan = Plan::new(Arc::new(job), vec![Sheet { repeat: 3, ..Sheet::new(0, vec![at(0, 0, 15)]) }]);
    let totals = plan.totals();
    // Each front takes 796 + 2 × 284 + 3 × 40 of band, and its outline is 2 × (798 + 289).
    assert_eq!((totals.bands[0].edges, totals.bands[0].length), (9, mm(3 * 1484)));
    assert_eq!((totals.cuts, totals.cut_length), (3, mm(3 * 2174)));
    let costs: Vec<_> = totals.lines(&plan.job).iter().map(|line| line.cost).collect();
    assert_eq!(costs, [187.5, 5.34, 1.5, 1.63].map(Some));
    assert_eq!((totals.sum, totals.is_partly_priced), (Some(195.97), false));
    assert_eq!(plan.clone().in_unit(Unit::Inch).totals().sum, totals.sum);
    assert_eq!(plan.in_unit(Unit::Inch).job.bands[0].cost, Some(0.36576));
}

#[test]
fn an_area_is_never_shown_as_money() {
    let mut job = Job::new(Goal::Sheets, vec![stock(1000, 500)], vec![piece(100, 100, 1)]);
    assert_eq!((plan_of(&job, &[at(0, 0, 0)]).totals().sum, job.warnings()), (None, Vec::new()));
    job.stock.push(Stock { cost: Some(60.0), ..stock(2000, 1000) });
    let plan = plan_of(&job, &[at(0, 0, 0)]);
    assert_eq!((plan.totals().sum, Summary::new(&plan).headline.as_str()), (None, "1 sheet"));
    assert_eq!(job.warnings(), [Warning::BlankCost { stock: 0, rows: 1 }]);
    assert_eq!(job.cost_by_area(0), Some(15.0));
    assert_eq!(job.clone().shown_in(Unit::Inch).stock[0].cost, None);
    assert_eq!(job.in_unit(Unit::Inch).stock[0].cost, Some(500_000.0));
}

#[test]
fn ids_stay_with_their_pieces() {
    let mut job = Job::new(Goal::Sheets, Vec::new(), vec![piece(1, 1, 1), piece(2, 2, 1), piece(3, 3, 1)]);
    let mut edit = |change: fn(&mut Vec<Piece>)| {
        let highest = fix_ids(&mut job.pieces);
        change(&mut job.pieces);
        settle_ids(&mut job.pieces, highest);
        job.pieces.iter().map(|piece| piece.id).collect::<Vec<_>>()
    };
    assert_eq!(edit(|pieces| pieces.reverse()), [Some(3), None, Some(1)]);
    assert_eq!(edit(|pieces| pieces.reverse()), [None; 3]);
    assert_eq!(edit(|pieces| pieces[2] = piece(4, 4, 1)), [None, None, Some(4)]);
    assert_eq!(edit(|pieces| pieces.push(pieces[0].clone())), [None, None, Some(4), Some(5)]);
}

#[test]
fn each_offcut_has_an_id_that_follows_from_its_sheet() {
    let job = Job::new(Goal::Sheets, vec![stock(1000, 500)], vec![piece(600, 500, 3)]);
    let plan = |x| Plan::new(Arc::new(job.clone()), vec![Sheet { repeat: 2, ..Sheet::new(0, vec![at(0, x, 0)]) }]);
    let ids = |x| plan(x).offcut_ids().map(|(id, _)| id).collect::<Vec<_>>();
    let all: std::collections::BTreeSet<_> = [ids(0), ids(0), ids(200)].concat().into_iter().collect();
    assert_eq!((ids(0).len(), ids(200).len(), all.len()), (2, 4, 6));
    assert_ne!(plan(0).code(), plan(200).code());
}
