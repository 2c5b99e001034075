//! What the search does for `prefer` and `min_strip`.

use super::solved;
use crate::model::testing::{mm, piece, stock};
use crate::model::{Axis, Cuts, Goal, Job, Piece, Plan, Prefer, Stock};

fn sawn(stock: Vec<Stock>, pieces: Vec<Piece>) -> Job {
    Job { cuts: Cuts::Guillotine, ..Job::new(Goal::Sheets, stock, pieces) }
}

fn work(plan: &Plan) -> u64 {
    plan.sheets.iter().map(|sheet| sheet.effort(&plan.job).work(sheet.repeat)).sum()
}

#[test]
fn each_preference_gets_what_it_names_at_the_same_cost() {
    let pieces = [(720, 560, 6), (564, 560, 5), (563, 540, 4), (564, 100, 8), (716, 297, 4), (720, 320, 4)];
    let pieces = pieces.map(|(length, width, copies)| piece(length, width, copies)).to_vec();
    let job = Job { kerf: mm(4), ..sawn(vec![Stock { trim: mm(5), ..stock(2440, 1220) }], pieces) };
    let [offcut, sawing] = [Prefer::Offcut, Prefer::Sawing].map(|prefer| solved(&Job { prefer, ..job.clone() }, 6000));
    assert!(offcut.optimal && sawing.optimal);
    assert!(work(&sawing) < work(&offcut), "{} against {}", work(&sawing), work(&offcut));
    assert!(offcut.offcuts()[0].rectangle.exact_area() > sawing.offcuts()[0].rectangle.exact_area());
}

#[test]
fn easy_sawing_is_rips_of_one_width_with_equal_pieces_in_a_row() {
    let pieces = [piece(600, 400, 4), piece(480, 400, 5), piece(300, 390, 8)].map(|it| Piece { rotate: false, ..it });
    let plan = solved(&Job { prefer: Prefer::Sawing, ..sawn(vec![stock(2400, 1250)], pieces.to_vec()) }, 4000);
    let effort = plan.sheets[0].effort(&plan.job);
    assert_eq!((plan.sheet_count(), effort.cuts, effort.fence_settings, effort.shavings), (1, 17, 5, 0));
    assert_eq!(plan.sheets[0].sequence[0].axis, Axis::Y);
}

#[test]
fn at_equal_cost_easy_sawing_takes_fewer_sheets() {
    let priced = |length, cost| Stock { cost: Some(cost), ..stock(length, 1000) };
    let job = sawn(vec![priced(1000, 1.0), priced(1800, 2.0)], vec![piece(900, 1000, 4)]);
    let plan = solved(&Job { prefer: Prefer::Sawing, ..job }, 4000);
    assert_eq!((plan.score, plan.sheet_count()), (4.0, 2));
}

#[test]
fn the_search_widens_a_strip_to_save_a_sheet() {
    let pieces = [piece(500, 300, 1), piece(500, 290, 1), piece(1000, 400, 1)].map(|it| Piece { rotate: false, ..it });
    let sheets = |width| solved(&Job { min_strip: mm(20), ..sawn(vec![stock(1000, width)], pieces.to_vec()) }, 2000);
    assert_eq!([720, 719].map(|width| sheets(width).sheet_count()), [1, 2]);
}
