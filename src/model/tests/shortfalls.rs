//! Each piece that is left out gets its true cause.

use super::plan_of;
use crate::model::testing::{at, mm, piece, rectangle, stock};
use crate::model::{Cause, Goal, Job, Piece, Stock};

#[test]
fn causes_are_told_apart() {
    let sheet = Stock { trim: mm(5), quantity: Some(1), defects: vec![rectangle(90, 40, 5, 5)], ..stock(100, 50) };
    let pieces = vec![
        piece(60, 30, 3),
        piece(91, 10, 1),
        Piece { rotate: false, ..piece(10, 60, 1) },
        piece(90, 40, 1),
        Piece { material: "ash".into(), ..piece(1, 1, 1) },
    ];
    let mut job = Job::new(Goal::Sheets, vec![sheet], pieces);
    let causes = |job: &Job| -> Vec<_> {
        plan_of(job, &[at(0, 5, 5)]).shortfalls().iter().map(|short| (short.quantity, short.cause)).collect()
    };
    let beforehand = [Cause::TooLarge, Cause::OnlyIfTurned, Cause::Defects, Cause::NoStockOfMaterial];
    assert_eq!(job.hindrances()[0], None);
    assert_eq!(job.hindrances()[1..], beforehand.map(Some));
    assert_eq!(causes(&job)[0], (2, Cause::StockRanOut));
    assert_eq!(causes(&job)[1..], beforehand.map(|cause| (1, cause)));
    job.stock[0].quantity = None;
    assert_eq!(causes(&job)[0], (2, Cause::NotPlaced));
}

#[test]
fn fill_misses_only_the_least_quantity() {
    let job = Job::new(Goal::Fill, vec![stock(10, 10)], vec![Piece { min_quantity: 2, ..piece(10, 10, 9) }]);
    assert_eq!(plan_of(&job, &[at(0, 0, 0)]).shortfalls()[0].quantity, 1);
}
