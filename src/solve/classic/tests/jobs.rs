//! Jobs that the source never had: what is honoured, and what is refused.

use proptest::prelude::*;

use super::*;
use crate::model::classic_settings::{Decoder, Turns};
use crate::model::testing::{at, mm, piece, rectangle, seeded, stock};
use crate::model::{Axis, Band, Cuts, Goal, Match, Piece, Quantity, Sheet, Stock, Unit};

fn fill(stock: Stock, pieces: Vec<Piece>) -> Job {
    Job::new(Goal::Fill, vec![stock], pieces)
}

#[test]
fn kerf_lies_only_between_pieces_and_not_at_the_trim_or_a_defect() {
    let plate = Stock { trim: mm(5), defects: vec![rectangle(68, 5, 10, 63)], ..stock(113, 73) };
    let job = Job { kerf: mm(3), ..fill(plate, vec![Piece { quantity: Quantity::Any, ..piece(30, 30, 0) }]) };
    let plan = run(&job, &ClassicSettings::default(), 1).plan;
    let mut placements = plan.sheets[0].placements.clone();
    placements.sort();
    assert_eq!(placements, [(5, 5), (5, 38), (38, 5), (38, 38), (78, 5), (78, 38)].map(|(x, y)| at(0, x, y)));
}

#[test]
fn pieces_are_planned_at_their_cut_size_inside_each_edges_trim() {
    let mut plate = stock(100, 47);
    (plate.trims.left, plate.trims.bottom, plate.trims.top) = (Some(mm(4)), Some(mm(7)), Some(mm(2)));
    // Only without its bands does it fit twice, and then exactly.
    let mut front = Piece { rotate: false, ..piece(52, 36, 3) };
    (front.edges.width1, front.edges.width2, front.oversize.width) = ("Oak".to_owned(), "Oak".to_owned(), mm(2));
    let job = Job { bands: vec![Band { thickness: mm(2), ..Band::new("Oak") }], ..fill(plate, vec![front]) };
    let plan = run(&job, &ClassicSettings::default(), 1).plan;
    assert_eq!(plan.sheets[0].rectangles(&job), [rectangle(4, 7, 48, 38), rectangle(52, 7, 48, 38)]);
}

#[test]
fn a_piece_that_fits_only_when_turned_is_always_turned() {
    let plan = run(&fill(stock(10, 40), vec![piece(40, 5, 2), piece(50, 50, 1)]), &ClassicSettings::default(), 1).plan;
    assert_eq!((plan.utilisation, plan.optimal, plan.unplaced.len()), (100.0, true, 1));
}

#[test]
fn a_run_that_met_no_feasible_state_still_gives_a_plan_that_can_be_cut() {
    let job = fill(stock(100, 100), vec![Piece { rotate: false, ..piece(52, 52, 2) }]);
    let run =
        run_with(&job, &ClassicSettings::default(), &Options { budget: Budget::Steps(0), ..unlimited(1) }).unwrap();
    assert!(run.ending.to_string().contains("hung over are left out"));
    assert_eq!(run.plan.sheets[0].placements, [at(0, 0, 0)]);
}

#[test]
fn unset_parameters_follow_the_scale_of_the_job() {
    let (job, _) = case(2);
    let settings = ClassicSettings { levels: Some(2), ..ClassicSettings::default() };
    let [millimetres, metres] =
        [Unit::Millimetre, Unit::Metre].map(|unit| run(&job.clone().in_unit(unit), &settings, 1));
    assert_eq!(millimetres.plan.sheets, metres.plan.sheets);
    assert!((millimetres.frames[0].moment.temperature / metres.frames[0].moment.temperature - 1e6).abs() < 1e-3);
}

#[test]
fn a_job_that_the_method_cannot_solve_is_refused_with_the_reason() {
    type Change = fn(&mut Job);
    let changes: [(Change, &str); 10] = [
        (|job| job.goal = Goal::Sheets, "several sheets"),
        (|job| (job.goal, job.stock[0].length) = (Goal::Roll, None), "roll"),
        (|job| job.cuts = Cuts::Guillotine, "saw"),
        (|job| job.stock[0].quantity = Some(2), "2 sheets"),
        (|job| job.pieces[0].value = Some(7.0), "piece 1 has a value"),
        (|job| job.pieces[0].min_quantity = 1, "piece 1 has a min_quantity"),
        (|job| job.pinned = vec![Sheet { locked: true, ..Sheet::new(0, Vec::new()) }], "locked"),
        (|job| job.matches = vec![Match::new(vec![0, 0], Axis::X)], "keeps some together"),
        (|job| job.pieces[0].material = "oak".to_owned(), "no piece"),
        (|job| job.pieces[0] = piece(1, 1, 5_000), "up to 1000 pieces"),
    ];
    for (change, reason) in changes {
        let mut job = fill(stock(100, 100), vec![piece(30, 20, 4)]);
        change(&mut job);
        let message = Problem::new(Arc::new(job)).unwrap_err().to_string();
        assert!(message.contains("cannot solve") && message.contains(reason), "{message}");
    }
}

proptest! {
    #![proptest_config(seeded(48))]

    /// `solve` runs the checker, which knows nothing of the method.
    #[test]
    fn every_rule_honours_kerf_trim_defects_grain_and_pins(
        rows in prop::collection::vec((8..60, 8..50, 0..4_u32, any::<bool>()), 1..5),
        (kerf, trim, pinned) in (0..5, 0..4, any::<bool>()),
        defect in (25..90, 0..70, 1..15, 1..15),
        seed in any::<u64>(),
        has_options in any::<bool>(),
    ) {
        let rows = rows.into_iter().map(|(length, width, copies, rotate)| {
            let quantity = if copies == 0 && length * width > 400 { Quantity::Any } else { Quantity::Copies(copies) };
            Piece { quantity, rotate, ..piece(length, width, 0) }
        });
        let plate = Stock { trim: mm(trim), defects: vec![rectangle(defect.0, defect.1, defect.2, defect.3)], ..stock(100, 80) };
        let mut job = Job { kerf: mm(kerf), ..fill(plate, [piece(15, 15, 2)].into_iter().chain(rows).collect()) };
        job.pinned.extend(pinned.then(|| Sheet::new(0, vec![at(0, 9, 30)])));
        for (_, decoder) in Decoder::NAMES {
            let mut settings = ClassicSettings { decoder: Some(decoder), ..ClassicSettings::default() };
            if has_options {
                (settings.turns, settings.weighted_moves) = (Some(Turns::ByRow), Some(true));
                // The first row's two copies can always be joined, unless one is pinned.
                settings.blocks = (!pinned).then_some(3);
            }
            let run = run_with(&job, &settings, &Options { budget: Budget::Steps(40), ..unlimited(seed) }).unwrap();
            let best = &run.frames.last().unwrap().best;
            prop_assert!(!best.is_feasible() || (run.plan.utilisation - best.score).abs() < 1e-9);
        }
    }
}
