mod checker;
mod documents;
mod matches;
mod min_strip;
mod orders;
mod sawing;
mod shortfalls;
mod validation;

use std::sync::Arc;

use super::{Job, Placement, Plan, Sheet};

/// A plan of one sheet of the first stock.
fn plan_of(job: &Job, placements: &[Placement]) -> Plan {
    Plan::new(Arc::new(job.clone()), vec![Sheet::new(0, placements.to_vec())])
}
