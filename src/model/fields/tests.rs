//! No field is missing from the table.

use std::fmt::Debug;

use super::*;
use crate::model::testing::{full_job, mm};

/// `row` has no field at its default, so a field that the table lacks is lost in the copy.
fn assert_described<Row: Record + Debug + PartialEq>(row: &Row) {
    let (mut copy, fields) = (Row::blank(), row.table().fields());
    for field in fields {
        assert!(!field.is_default(row), "{field:?} needs a value in `full_job`");
        field.set(&mut copy, field.get(row));
    }
    assert_eq!(&copy, row);
    fields.iter().for_each(|field| field.set(&mut copy, Value::Empty));
    assert_eq!(copy, Row::blank());
}

#[test]
fn the_table_describes_every_field() {
    let job = full_job();
    assert_described(&job.pieces[0]);
    assert_described(&job.stock[0]);
    assert_described(&job.bands[0]);
    let Job { unit, goal, cuts, .. } = Job::blank();
    assert_described(&Job { unit, goal, cuts, bands: Vec::new(), ..job.settings() });
}

#[test]
fn only_what_changes_the_cutting_outdates_a_plan() {
    let job = full_job();
    for (index, field) in Table::Pieces.fields().iter().enumerate() {
        let mut piece = job.pieces[0].clone();
        field.set(&mut piece, Value::Empty);
        let holds = job.plans_piece_alike(&job.pieces[0], &job, &piece);
        // The piece's sizes are the cut sizes, so its bands and oversize change nothing.
        let is_inert = ["id", "name", "group", "note"].contains(&field.key) || field.key.contains('.');
        assert_eq!(holds, is_inert, "{field:?}");
        assert!(Table::Pieces.fields()[..index].iter().all(|earlier| earlier < field));
    }
    let piece = Piece { sizes: Default::default(), ..job.pieces[0].clone() };
    let mut other = job.clone();
    (other.bands[0].cost, other.currency, other.stock[0].name) = (None, String::new(), String::new());
    assert!(job.plans_piece_alike(&piece, &other, &piece) && job.has_same_rules(&other));
    assert!(job.stock[0].plans_alike(&other.stock[0]));
    (other.bands[0].thickness, other.kerf, other.stock[0].trims.top) = (mm(9), mm(9), Some(mm(9)));
    assert!(!job.plans_piece_alike(&piece, &other, &piece) && !job.has_same_rules(&other));
    assert!(!job.stock[0].plans_alike(&other.stock[0]));
}
