//! A job that makes no sense gets one message, with the place and the cause.

use crate::model::testing::{at, full_job, mm, piece, rectangle, stock};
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

#[test]
fn each_flaw_of_an_order_has_its_row_and_its_field() {
    use crate::model::{Place, Sizes};
    type Flaw = fn(&mut Job);
    let flaws: [(Place, &str, &str, Flaw); 10] = [
        (Place::Piece(0), "edges.width2", "no band named \"Ash\"", |job| job.pieces[0].edges.width2 = "Ash".into()),
        (Place::Piece(0), "width", "its bands leave 0 cm", |job| {
            (job.pieces[0].sizes, job.bands[0].thickness) = (Sizes::Finished, mm(146))
        }),
        (Place::Piece(0), "oversize.width", "negative", |job| job.pieces[0].oversize.width = mm(-1)),
        (Place::Piece(1), "id", "rows 1 and 2 have the same", |job| job.pieces.push(job.pieces[0].clone())),
        (Place::Piece(0), "id", "rows 2 and 1 have the same", |job| {
            job.pieces[0].id = Some(2);
            job.pieces.push(piece(9, 9, 1));
        }),
        (Place::Band(1), "name", "band 2 \"Oak 2\", name: another", |job| job.bands.push(job.bands[0].clone())),
        (Place::Stock(0), "trims.top", "leaves nothing", |job| job.stock[0].trims.top = Some(mm(2055))),
        (Place::Match(0), "pieces", "quantity of 3", |job| job.matches[0].pieces = vec![0; 4]),
        (Place::Match(0), "pieces", "different materials", |job| {
            job.pieces.push(piece(9, 9, 1));
            job.matches[0].pieces.push(1);
        }),
        (Place::Settings, "cut_cost", "not negative", |job| job.cut_cost = Some(-1.0)),
    ];
    assert_eq!(full_job().validate(), Ok(()));
    for (place, field, words, flaw) in flaws {
        let mut job = full_job();
        flaw(&mut job);
        let error = job.validate().expect_err(words);
        assert_eq!((error.place(), error.field()), (place, field), "{error}");
        assert!(error.to_string().contains(words), "{error}");
    }
}
