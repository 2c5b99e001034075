//! Why an edit is not allowed, in words that fit beside the pointer.

use crate::model::check::check_layout;

use crate::model::summary::capitalised;
use crate::model::{Job, Rule, Sheet};

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum Refusal {
    #[error("{}", capitalised(reason(*.0)))]
    Breaks(Rule),
    #[error("{}", text!("edit-refused-no-room"))]
    NoRoom,
    #[error("{}", text!("edit-refused-no-later-sheet"))]
    NoLaterSheet,
    #[error("{}", text!("edit-refused-no-earlier-sheet"))]
    NoEarlierSheet,
    #[error("{}", text!("edit-refused-no-stock"))]
    NoStock,
    #[error("{}", text!("edit-refused-locked"))]
    Locked,
    #[error("{}", text!("edit-refused-out-of-date"))]
    OutOfDate,
    #[error("{}", text!("edit-refused-job", problem = .0))]
    Job(String),
    /// The edit names a sheet, a piece or a row that is not there any more.
    #[error("{}", text!("edit-refused-gone"))]
    Gone,
    #[error("{}", text!("edit-refused-roll"))]
    Roll,
}

/// What is wrong with a piece that breaks this rule.
pub(super) fn reason(rule: Rule) -> &'static str {
    match rule {
        Rule::Grain => "against the grain: the piece may not turn",
        Rule::Material => "the sheet is of another material",
        Rule::Outside => "beyond the edge of the sheet",
        Rule::Trim => "reaches into the trim",
        Rule::Defect => "lies on a defect",
        Rule::Overlap => "overlaps another piece",
        Rule::Kerf => "less than a kerf from another piece",
        Rule::EdgeToEdge => "no edge-to-edge cut could free it",
        Rule::Stages => "takes more stages than the job allows",
        Rule::StockQuantity => "no more of that stock is at hand",
        Rule::PieceQuantity => "more copies than the quantity",
        _ => "does not agree with the job",
    }
}

/// The first rule that a layout breaks.
pub(super) fn broken_rule(job: &Job, sheet: &Sheet) -> Option<Rule> {
    check_layout(job, sheet).err().map(|fault| fault.rule)
}
