//! Why an edit is not allowed, in words that fit beside the pointer.

use crate::model::check::check_layout;

use crate::model::summary::capitalised;
use crate::model::{Job, Rule, Sheet};

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum Refusal {
    #[error("{}", capitalised(&reason(*.0)))]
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
}

/// What is wrong with a piece that breaks this rule.
pub(super) fn reason(rule: Rule) -> String {
    match rule {
        Rule::Grain => text!("edit-breaks-grain"),
        Rule::Material => text!("edit-breaks-material"),
        Rule::Outside => text!("edit-breaks-outside"),
        Rule::Trim => text!("edit-breaks-trim"),
        Rule::Defect => text!("edit-breaks-defect"),
        Rule::Overlap => text!("edit-breaks-overlap"),
        Rule::Kerf => text!("edit-breaks-kerf"),
        Rule::EdgeToEdge => text!("edit-breaks-edge-to-edge"),
        Rule::Stages => text!("edit-breaks-stages"),
        Rule::StockQuantity => text!("edit-breaks-stock-quantity"),
        Rule::PieceQuantity => text!("edit-breaks-piece-quantity"),
        Rule::Match => text!("edit-breaks-match"),
        Rule::Strip => text!("edit-breaks-strip"),
        Rule::Job | Rule::Sequence | Rule::Pin | Rule::Figures => text!("edit-breaks-figures"),
    }
}

/// The first rule that a layout breaks.
pub(super) fn broken_rule(job: &Job, sheet: &Sheet) -> Option<Rule> {
    check_layout(job, sheet).err().map(|fault| fault.rule)
}
