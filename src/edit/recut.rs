//! Pieces that are spoilt or were forgotten, once some sheets are cut.

use std::collections::HashSet;
use std::sync::Arc;

use super::draft::{Done, Draft};
use super::{Refusal, Report, Workspace};
use crate::model::{Goal, Job, Placement, Plan, Quantity, Stock};

/// Each offcut of these layouts as stock, under the ID on its label. Its sheet is paid for.
fn offcut_stock(plan: &Plan, layouts: impl Iterator<Item = usize>) -> Vec<Stock> {
    let rows = layouts.flat_map(|index| plan.offcut_ids_of(index)).map(|(name, offcut)| {
        let stock = plan.offcut_stock(name, offcut);
        Stock { cost: stock.cost.map(|_| 0.0), ..stock }
    });
    rows.take(crate::model::limits::MOST_STOCK_ROWS / 2).collect()
}

/// What lies beside the saw. The job must be valid.
fn offcuts_of_cut_sheets(job: &Arc<Job>) -> Vec<Stock> {
    if job.goal == Goal::Roll || job.pinned.iter().all(|sheet| !sheet.is_cut) {
        return Vec::new();
    }
    let plan = Plan::new(job.clone(), job.pinned.clone());
    offcut_stock(&plan, (0..job.pinned.len()).filter(|&index| job.pinned[index].is_cut))
}

/// An ID follows from the job's name too, so under a new name the same offcut keeps only its number on its sheet.
fn is_same_offcut(row: &Stock, offcut: &Stock) -> bool {
    let number = |stock: &Stock| stock.name.split_once('-').map(|(code, number)| (code.len(), number.to_owned()));
    (row.length, row.width, &row.material) == (offcut.length, offcut.width, &offcut.material)
        && number(row) == number(offcut)
}

/// The IDs of the offcuts that this job has put among its own stock, so that they can be told from the shop's.
#[derive(Default)]
pub(super) struct OwnOffcuts(HashSet<String>);

impl OwnOffcuts {
    /// A sheet may have lost its tick since its offcuts were offered, so all of the plan's count.
    pub(super) fn of(plan: Option<&Plan>) -> Self {
        let plan = plan.filter(|plan| plan.job.stock.iter().any(|stock| stock.name.contains('-')));
        let rows = plan.into_iter().flat_map(|plan| offcut_stock(plan, 0..plan.sheets.len()));
        Self(rows.map(|row| row.name).collect())
    }
}

impl Draft {
    /// One more copy of each is to be cut. The sheet stays as it was sawn.
    pub(super) fn spoil(&mut self, sheet: usize, pieces: &[Placement]) -> Result<Done, Refusal> {
        self.sheet(sheet)?.require(pieces)?;
        for spoilt in pieces {
            let piece = &mut self.job.pieces[spoilt.piece];
            piece.min_quantity = piece.min_quantity.saturating_add((piece.min_quantity > 0).into());
            if let Quantity::Copies(copies) = &mut piece.quantity {
                *copies = copies.saturating_add(1);
            }
        }
        let name = pieces.first().map(|first| self.job.piece_name(first.piece)).unwrap_or_default();
        Ok(Done::new(text!("step-spoil"), text!("pieces-spoilt", count = pieces.len(), name), sheet, pieces))
    }
}

impl Workspace {
    /// Before a run: the offcuts of the sheets that are cut join the stock, if there is something new to place, and
    /// those of sheets that are no longer ticked leave it.
    pub(super) fn offer_own_offcuts(&mut self, own: &mut OwnOffcuts) -> Report {
        let mut wanted = offcuts_of_cut_sheets(self.job());
        if wanted.is_empty() && own.0.is_empty() {
            return Report::default();
        }
        let is_needed = self.state.fresh_plan().is_none_or(|plan| !plan.is_complete());
        let mut added = 0;
        let report = self.edit(&text!("step-offer-offcuts"), |tables| {
            let mut gone = Vec::new();
            for row in 0..tables.stock.len() {
                let (stock, is_own) = (&mut tables.stock[row], |stock: &Stock| own.0.contains(&stock.name));
                let by_name =
                    wanted.iter().position(|offcut| offcut.name == stock.name && is_same_offcut(stock, offcut));
                match by_name.or_else(|| wanted.iter().position(|offcut| is_same_offcut(stock, offcut))) {
                    Some(index) => {
                        stock.name = wanted.remove(index).name;
                        own.0.insert(stock.name.clone());
                    }
                    None => gone.extend(is_own(stock).then_some(row)),
                }
            }
            tables.stock.remove(&gone);
            wanted.retain(|_| is_needed);
            own.0.extend(wanted.iter().map(|offcut| offcut.name.clone()));
            added = wanted.len();
            tables.stock.splice(usize::MAX, wanted);
        });
        if added > 0 { Report { message: text!("offcuts-offered", count = added), ..report } } else { report }
    }
}
