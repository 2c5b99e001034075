//! The job and the plan that a planner is working on: table edits, hand edits, pins, alternatives and undo.
//!
//! Every plan that leaves here is valid for its job. Nothing here knows of the window.

mod alternatives;
mod carry;
mod draft;
mod hand;
mod history;
mod refusal;
mod salvage;
mod stock;
mod tables;
#[cfg(test)]
mod tests;
mod workspace;

pub(crate) use alternatives::Alternative;
pub(crate) use carry::{Carry, grid};
pub(crate) use hand::{HandEdit, Move, Target};
pub(crate) use refusal::Refusal;
pub(crate) use tables::Tables;
pub(crate) use workspace::{Focus, Report, Workspace};
