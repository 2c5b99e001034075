//! Lengths, jobs, plans and the plan checker. Knows no other module.

mod boards;
pub(crate) mod check;
pub(crate) mod classic_settings;
mod cut;
mod file;
pub(crate) mod geometry;
mod job;
mod length;
mod length_parser;
pub(crate) mod limits;
mod number_parser;
mod offcuts;
pub(crate) mod plan;
pub(crate) mod presets;
pub(crate) mod recording;
mod sequence;
mod settings;
mod shortfall;
mod stages;
mod steps;
pub(crate) mod summary;
#[cfg(test)]
pub(crate) mod testing;
#[cfg(test)]
mod tests;
mod unit_change;
mod validate;

pub use check::Fault;
pub use cut::Cut;
pub use file::{FileError, Syntax};
pub use geometry::{Axis, Rectangle};
pub use job::{Cuts, FirstCut, Goal, Job, Piece, Quantity, Stock};
pub use length::{Length, Unit};
pub use length_parser::LengthError;
pub use plan::{Placement, Plan, Sheet, Unplaced};
pub use validate::JobError;

#[cfg(feature = "gui")]
pub(crate) use check::Rule;
pub(crate) use classic_settings::ClassicSettings;
pub(crate) use file::Defaults;
pub(crate) use job::material_key;
pub(crate) use length::size_text;
pub(crate) use length_parser::{Measure, WrittenLength, quoted};
pub(crate) use number_parser::{DecimalMark, Number, Spelling, plain_characters};
pub(crate) use settings::{Method, Project, Settings};
#[cfg(feature = "gui")]
pub(crate) use shortfall::{Cause, Shortfall};
pub(crate) use steps::Step;
pub(crate) use summary::Summary;
pub(crate) use validate::Place;
