//! A plan in a few lines of text.

use super::{Failure, terminal};
use crate::model::summary::counted;
use crate::model::{Plan, Summary};

/// The plan file and the printout have the whole lists.
const MOST_LINES: usize = 20;

pub(super) fn text(plan: &Plan) -> String {
    let summary = Summary::new(plan);
    let bound = summary.bound.as_ref().map(|bound| format!(" ({bound})")).unwrap_or_default();
    let mut lines = vec![format!("{}{bound}", summary.headline), String::new()];
    let mut add = |label: &str, values: Vec<String>| {
        let labels = std::iter::once(label).chain(std::iter::repeat(""));
        lines.extend(labels.zip(values).map(|(label, value)| format!("{label:<13}{}", value.replace('\n', " "))));
    };
    add("Stock", shortened(summary.stock.iter().map(|stock| stock.text.clone())));
    add("Layouts", vec![plan.sheets.len().to_string()]);
    summary.figures().iter().for_each(|(label, value)| add(&label.to_string(), vec![value.clone()]));
    add("Left out", shortened(summary.left_out.iter().cloned()));
    add("Search", vec![format!("{} in {:.2} s, seed {}", counted(plan.iterations, "move"), plan.seconds, plan.seed)]);
    terminal::printable(&lines.join("\n")) + "\n"
}

fn shortened(lines: impl ExactSizeIterator<Item = String>) -> Vec<String> {
    let rest = lines.len().saturating_sub(MOST_LINES);
    lines.take(MOST_LINES).chain((rest > 0).then(|| format!("and {rest} more rows"))).collect()
}

/// Fails with the pieces that are left out, and why.
pub(super) fn require_complete(plan: &Plan) -> Result<(), Failure> {
    if plan.is_complete() {
        return Ok(());
    }
    let lines = plan.shortfalls().into_iter().map(|shortfall| {
        format!("{} × {}: {}", shortfall.quantity, plan.job.piece_title(shortfall.piece), shortfall.cause)
    });
    Err(Failure::incomplete(format!("the plan leaves out required pieces:\n  {}", shortened(lines).join("\n  "))))
}
