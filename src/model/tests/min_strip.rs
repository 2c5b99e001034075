//! No cut leaves a board narrower than the least strip.

use std::sync::Arc;

use super::plan_of;
use crate::model::check::Rule;
use crate::model::shortfall::Cause;
use crate::model::testing::{at, mm, piece, stock};
use crate::model::{Cuts, Goal, Job, Length, Piece, Placement, Stock};

fn glass(sheet: Stock, pieces: Vec<Piece>) -> Job {
    Job { cuts: Cuts::Guillotine, min_strip: mm(20), ..Job::new(Goal::Sheets, vec![sheet], pieces) }
}

fn verdict(job: &Job, placements: &[Placement]) -> Result<(), Rule> {
    plan_of(job, placements).check().map_err(|fault| fault.rule)
}

#[test]
fn the_waste_at_the_edge_is_nothing_or_a_whole_strip_with_the_trim() {
    for (length, trim, kerf, allowed) in
        [(500, 0, 0, true), (519, 0, 0, false), (520, 0, 0, true), (503, 0, 3, true), (522, 0, 3, false)]
            .into_iter()
            .chain([(520, 10, 0, true), (529, 10, 0, false), (530, 10, 0, true)])
    {
        let sheet = Stock { trim: mm(trim), ..stock(length, 300) };
        let job = Job { kerf: mm(kerf), ..glass(sheet, vec![piece(500, 200, 1)]) };
        let expected = if allowed { Ok(()) } else { Err(Rule::Strip) };
        assert_eq!(verdict(&job, &[at(0, trim, trim)]), expected, "{length} {trim} {kerf}");
    }
}

#[test]
fn a_strip_is_cut_wider_where_one_piece_is_a_little_narrower() {
    let job = glass(stock(1000, 1000), vec![piece(500, 300, 1), piece(500, 290, 1), piece(1000, 400, 1)]);
    let under = |y| [at(0, 0, 0), at(1, 500, 0), at(2, 0, y)];
    assert_eq!([300, 319, 320].map(|y| verdict(&job, &under(y))), [Err(Rule::Strip), Err(Rule::Strip), Ok(())]);
}

#[test]
fn a_cut_that_could_run_through_is_left_for_later_where_it_would_leave_a_narrow_strip() {
    let pieces = vec![piece(500, 300, 2), piece(490, 400, 1), piece(400, 700, 1)];
    let job = glass(stock(1400, 700), pieces);
    assert_eq!(verdict(&job, &[at(0, 0, 0), at(0, 500, 0), at(1, 0, 300), at(2, 1000, 0)]), Ok(()));
}

#[test]
fn a_stored_sequence_is_held_to_it_too() {
    let job = glass(stock(1000, 1000), vec![piece(500, 300, 1), piece(500, 290, 1), piece(1000, 400, 1)]);
    let mut plan =
        plan_of(&Job { min_strip: Length::ZERO, ..job.clone() }, &[at(0, 0, 0), at(1, 500, 0), at(2, 0, 600)]);
    plan.job = Arc::new(job);
    assert!(plan.check().is_err_and(|fault| fault.to_string().contains("leaves a strip narrower than 20 mm")));
}

#[test]
fn a_piece_that_is_narrower_itself_is_known_beforehand() {
    let job = glass(stock(1000, 1000), vec![piece(500, 19, 1), piece(500, 20, 1)]);
    assert_eq!(job.hindrances(), [Some(Cause::Strip), None]);
}
