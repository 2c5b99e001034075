//! The next job's stock: what a plan leaves of this one's.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::state::State;
use super::{Refusal, Report, Workspace};
use crate::model::{Goal, Job, Plan, Stock, Summary};

/// What is on the rack once the plan is cut. An offcut has no trim, and costs its share of its sheet.
fn stock_after(plan: &Plan, summary: &Summary) -> Vec<Stock> {
    let job = &*plan.job;
    let mut rows: Vec<_> = job.stock.iter().cloned().map(Some).collect();
    for used in &summary.stock {
        let stock = &job.stock[used.stock];
        if let Some(limit) = stock.limit(job.goal) {
            let left = u64::from(limit).saturating_sub(used.count) as u32;
            rows[used.stock] = (left > 0).then(|| Stock { quantity: Some(left), ..stock.clone() });
        }
    }
    let mut offcuts = BTreeMap::new();
    for offcut in &summary.offcuts {
        let (sheet, size) = (&plan.sheets[offcut.sheet], offcut.rectangle);
        let parent = &job.stock[sheet.stock];
        let share = size.area(job.unit) / sheet.outline(job).area(job.unit);
        let key = (&parent.material, std::cmp::Reverse(size.exact_area()), size.length);
        let row = offcuts.entry(key).or_insert_with(|| Stock {
            name: text!("stock-name-offcut"),
            cost: parent.cost.map(|cost| (cost * share * 100.0).round() / 100.0),
            material: parent.material.clone(),
            ..Stock::sheet(size.length, size.width)
        });
        row.quantity = Some(row.quantity.unwrap_or(0).saturating_add(offcut.count));
    }
    rows.into_iter().flatten().chain(offcuts.into_values()).collect()
}

impl Workspace {
    /// The plan goes with its stock, so that it cannot be booked twice.
    pub(super) fn use_up_stock(&mut self) -> Result<Report, Refusal> {
        self.hindrance().map_or(Ok(()), Err)?;
        let plan = self.plan().ok_or(Refusal::Gone)?;
        if plan.job.goal == Goal::Roll {
            return Err(Refusal::Roll);
        }
        let summary = Summary::new(plan);
        let job = Job { stock: stock_after(plan, &summary), pinned: Vec::new(), ..Job::clone(&plan.job) };
        let offcuts: u64 = summary.offcuts.iter().map(|offcut| u64::from(offcut.count)).sum();
        self.advance_to_other_tables(&text!("step-update-stock"), State::without_plan(Arc::new(job)));
        Ok(Report::saying(text!("stock-updated", sheets = summary.sheets, offcuts)))
    }
}
