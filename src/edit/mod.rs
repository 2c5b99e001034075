//! The job and the plan that a planner is working on: table edits, hand edits, pins, alternatives and undo.
//!
//! Every plan that leaves here is valid for its job. Nothing here knows of the window.

mod alternatives;
mod bands;
mod cells;
mod defects;
mod document;
mod draft;
mod hand;
mod held;
mod history;
mod locks;
mod matches;
mod materials;
mod recut;
mod refusal;
mod review;
mod row_map;
mod salvage;
mod state;
mod table_edit;
mod tables;
#[cfg(test)]
mod tests;
mod workspace;

pub(crate) use alternatives::Alternative;
pub(crate) use bands::edge_field;
pub(crate) use cells::{Cell, CellError, DEFECT_SEPARATORS, sides_of};
pub(crate) use document::{Document, Origin};
pub(crate) use draft::Target;
pub(crate) use hand::{HandEdit, Move};
pub(crate) use held::{HeldPieces, grid};
pub(crate) use matches::{MOST_SETS, NewMatch, matches_of, rows_of_group};
pub(crate) use refusal::Refusal;
pub(crate) use review::family;
pub(crate) use state::{Focus, Report};
pub(crate) use table_edit::{Edit, job_preset};
pub(crate) use tables::is_ruled_out;
pub(crate) use workspace::Workspace;

pub(crate) use crate::model::fields::Table;
