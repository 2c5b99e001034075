//! The quote as a CSV table.

use std::io::{self, Write};

use super::Export;
use super::spreadsheet::{decimal, inert, writer};
use crate::model::numbers::decimals;

/// A row for each item, and one for the sum if anything has a price.
pub(super) fn write(export: &Export, file: &mut dyn Write) -> io::Result<()> {
    let (job, totals, warning) = (&*export.plan.job, export.plan.totals(), export.warning());
    let number = |number: Option<f64>| decimal(number.map(|it| decimals(it, 4)).unwrap_or_default(), &export.options);
    let mut table = writer(&export.options, file)?;
    let heading = ["item", "quantity", "unit", "price", "cost", "currency"];
    table.write_record(heading.into_iter().chain(warning.as_ref().map(|_| "warning")))?;
    let mut write = |item: &str, quantity, unit: &str, price, cost: Option<f64>| {
        let currency = cost.map(|_| inert(&job.currency)).unwrap_or_default();
        let cells = [inert(item), number(quantity), unit.to_owned(), number(price), number(cost), currency];
        table.write_record(cells.iter().chain(&warning))
    };
    for line in totals.lines(job) {
        write(&line.item, Some(line.quantity), line.unit, line.price, line.cost)?;
    }
    if totals.sum.is_some() {
        let label = if totals.is_partly_priced { text!("quote-sum-of-priced") } else { text!("quote-sum") };
        write(&label, None, "", None, totals.sum)?;
    }
    table.flush()
}
