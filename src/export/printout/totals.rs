//! What a plan takes and costs: a table on the first page, and the quote.

use super::{Header, Printout};
use crate::export::picture::title;
use crate::export::table::{Column, Flow, Row, Table, TableStyle};
use crate::model::numbers::money;
use crate::model::{Plan, plan};

/// Where no price was given, it has no columns for money.
pub(super) fn totals(plan: &Plan, look: TableStyle) -> Table {
    let (job, totals) = (&*plan.job, plan.totals());
    let amount = |amount: Option<f64>| amount.map(|amount| money(amount, &job.currency)).unwrap_or_default();
    let lines = totals.lines(job).into_iter();
    let mut rows: Vec<Row> =
        lines.map(|line| vec![line.item, line.quantity_text, amount(line.price), amount(line.cost)].into()).collect();
    let mut columns = vec![
        (text!("quote-item"), Column::Wide),
        (text!("quote-quantity"), Column::Amount),
        (text!("quote-price"), Column::Amount),
        (text!("quote-cost"), Column::Amount),
    ];
    if totals.sum.is_some() {
        let label = if totals.is_partly_priced { text!("quote-sum-of-priced") } else { text!("quote-sum") };
        rows.push(Row { is_bold: true, ..vec![label, String::new(), String::new(), amount(totals.sum)].into() });
    } else {
        columns.truncate(2);
    }
    Table::new(text!("printout-totals"), &columns, rows, look)
}

impl Printout<'_> {
    pub(super) fn quote(&mut self) {
        let (plan, job) = (self.plan, &*self.plan.job);
        let count: u64 = plan::copies_cut(job, &plan.sheets).iter().sum();
        let subtitle = format!("{}  ·  {}", text!("quote-title"), text!("printout-piece-count", count));
        let header = Header { title: title(job), subtitle, badge: None, is_landscape: false };
        let mut page = self.page(&header);
        let frame = self.body(&page);
        let sized = |size| [totals(plan, TableStyle { width: frame.width(), size, style: self.style })];
        // Smaller type keeps a long one on its page.
        let fitting = [11.0, 9.0, 7.5].into_iter().map(sized).find(|table| Flow::new(table).fits(&[frame]));
        let table = fitting.unwrap_or_else(|| sized(6.5));
        let mut flow = Flow::new(&table);
        flow.fill(&[frame], Some(&mut page));
        self.pages.push(page);
        self.continue_tables(flow, &header, 1);
    }
}
