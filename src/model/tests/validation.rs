//! A job that makes no sense gets one message, with the place and the cause.

use crate::model::testing::{at, mm, piece, rectangle, stock};
use crate::model::{Goal, Job, Length, Piece, Quantity, Sheet};

#[test]
fn each_flaw_is_named() {
    type Flaw = fn(&mut Job);
    let flaws: [(&str, Flaw); 14] = [
        ("piece 1 \"Door\", length: must be more than zero", |job| job.pieces[0].length = Length::ZERO),
        ("piece 1 \"Door\", width: is above the limit of 1 km", |job| job.pieces[0].width = mm(1_000_001)),
        ("piece 1 \"Door\", value: must be a number", |job| job.pieces[0].value = Some(f64::NAN)),
        ("piece 1 \"Door\", quantity: \"any\" works only", |job| job.pieces[0].quantity = Quantity::Any),
        ("piece 1 \"Door\", min_quantity: is above the quantity", |job| job.pieces[0].min_quantity = 3),
        ("pieces: the table is empty", |job| job.pieces.clear()),
        ("pieces: 4294967295 copies, above the limit", |job| job.pieces[0].quantity = Quantity::Copies(u32::MAX)),
        ("stock: the table is empty", |job| job.stock.clear()),
        ("stock 1, length: is missing", |job| job.stock[0].length = None),
        ("stock 1, length: a roll has no length", |job| job.goal = Goal::Roll),
        ("stock 1, trim: leaves nothing", |job| job.stock[0].trim = mm(25)),
        ("stock 1, defects: defect 1 lies outside", |job| job.stock[0].defects = vec![rectangle(100, 0, 5, 5)]),
        ("stages: applies only to guillotine cuts", |job| job.stages = Some(2)),
        ("pinned sheet 1: piece 1 \"Door\" at (90, 0) reaches", |job| {
            job.pinned = vec![Sheet::new(0, vec![at(0, 90, 0)])]
        }),
    ];
    let good = Job::new(Goal::Sheets, vec![stock(100, 50)], vec![Piece { name: "Door".into(), ..piece(20, 10, 2) }]);
    assert_eq!(good.validate(), Ok(()));
    for (start, flaw) in flaws {
        let mut job = good.clone();
        flaw(&mut job);
        let message = job.validate().expect_err(start).to_string();
        assert!(message.starts_with(start), "{message}");
    }
}
