//! Lengths, jobs, plans and the plan checker. Knows no other module but the words.

// Part of the model serves only the window, whose build finds what is really unused.
#![cfg_attr(not(feature = "gui"), allow(dead_code, unused_imports))]

mod bands;
mod boards;
pub(crate) mod check;
pub(crate) mod classic_settings;
mod codes;
mod cut;
mod cut_size;
pub(crate) mod fields;
mod file;
pub(crate) mod geometry;
mod job;
mod length;
mod length_parser;
pub(crate) mod limits;
mod matching;
pub(crate) mod measures;
mod number_parser;
pub(crate) mod numbers;
mod offcuts;
mod piece;
pub(crate) mod plan;
pub(crate) mod presets;
mod rack;
mod rules;
mod sequence;
mod settings;
mod sheet;
mod shortfall;
mod stages;
mod steps;
mod stock;
pub(crate) mod summary;
#[cfg(test)]
pub(crate) mod testing;
#[cfg(test)]
mod tests;
mod totals;
mod unit_change;
mod validate;
mod warnings;

pub use bands::{Band, Edges};
pub use check::Fault;
pub use codes::Offcut;
pub use cut::Cut;
pub use file::{FileError, Syntax};
pub use geometry::{Axis, Rectangle};
pub use job::{Job, Match};
pub use length::{Length, Unit};
pub use length_parser::LengthError;
pub use piece::{Oversize, Piece, Quantity, Sizes};
pub use plan::{Plan, Unplaced};
pub use presets::Preset;
pub use rules::{Cuts, FirstCut, Goal, Prefer};
pub use sheet::{Placement, Sheet};
pub use shortfall::{Cause, Shortfall};
pub use stock::{Stock, Trims};
pub use totals::{BandTotal, MaterialTotal, Totals};
pub use validate::{JobError, Place};
pub use warnings::Warning;

pub(crate) use bands::Edge;
pub(crate) use check::Rule;
pub(crate) use classic_settings::ClassicSettings;
pub(crate) use file::Defaults;
pub(crate) use job::material_key;
pub(crate) use length::size_text;
pub(crate) use length_parser::{Measure, WrittenLength, quoted};
pub(crate) use number_parser::{DecimalMark, Number, Spelling, plain_characters};
pub(crate) use piece::{fix_ids, settle_ids};
pub(crate) use rack::{Booking, Rack, RackError};
pub(crate) use sequence::{Effort, Sequencer};
pub(crate) use settings::{Method, Project, Settings, UnusedValue};
pub(crate) use sheet::number_sheets;
pub(crate) use steps::Step;
pub(crate) use stock::Side;
pub(crate) use summary::Summary;
