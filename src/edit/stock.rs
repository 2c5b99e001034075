//! Edits that go from the plan back to the stock table: defects, and the next job's stock.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::draft::Draft;
use super::hand::Done;
use super::refusal::reason;
use super::workspace::State;
use super::{Refusal, Report, Target, Workspace};
use crate::model::summary::counted;
use crate::model::{Goal, Job, Plan, Rectangle, Rule, Stock, Summary};

impl Draft {
    /// A stock row's defects are on all its sheets, so one flawed sheet of several gets a row of its own.
    pub(super) fn add_defect(&mut self, on: Target, defect: Rectangle) -> Result<Done, Refusal> {
        let index = self.open(on)?;
        let (job, drafted) = (&mut self.job, &mut self.sheets[index]);
        let row = &mut job.stock[drafted.sheet.stock];
        let mut message = "Marked a defect.".to_owned();
        if row.limit(job.goal) != Some(1) {
            let name = if row.name.is_empty() { "With defect".to_owned() } else { format!("{} with defect", row.name) };
            let flawed = Stock { name, quantity: Some(1), ..row.clone() };
            row.quantity = row.quantity.map(|quantity| quantity.saturating_sub(1));
            drafted.sheet.stock = job.stock.len();
            job.stock.push(flawed);
            // Otherwise a run would leave the flawed sheet on the rack, and take a sound one.
            drafted.reserved = true;
            message += " This sheet now has its own row in the stock.";
        }
        job.stock[drafted.sheet.stock].defects.push(defect);
        job.pinned.clear();
        job.validate().map_err(|error| Refusal::Job(error.to_string()))?;
        let mut hit = drafted.sheet.placements.clone();
        hit.retain(|placement| placement.rectangle(job).overlaps(&defect));
        let dropped = hit.iter().filter(|placement| drafted.pins.contains(placement)).map(|pin| {
            format!("Unpinned {} on sheet {}: {}", job.piece_title(pin.piece), index + 1, reason(Rule::Defect))
        });
        let dropped = dropped.collect();
        drafted.take(&hit)?;
        if !hit.is_empty() {
            message += &format!(" Put {} in the tray.", counted(hit.len() as u64, "piece"));
        }
        Ok(Done { dropped, ..Done::new("Mark defect", message, index, &[]) })
    }

    pub(super) fn remove_defect(&mut self, stock: usize, index: usize) -> Result<Done, Refusal> {
        let row = self.job.stock.get_mut(stock).filter(|row| index < row.defects.len()).ok_or(Refusal::Gone)?;
        row.defects.remove(index);
        Ok(Done::new("Remove defect", "Removed the defect.", usize::MAX, &[]))
    }
}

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
            name: "Offcut".to_owned(),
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
        let offcuts = counted(summary.offcuts.iter().map(|offcut| u64::from(offcut.count)).sum(), "offcut");
        let message = format!("Took {} off the stock, and put {offcuts} on it.", counted(summary.sheets, "sheet"));
        self.keep_shown();
        self.advance("Update the stock", State::without_plan(Arc::new(job)));
        Ok(Report::saying(message))
    }
}
