//! One drawing of a plan, and the writers that render it.

pub(crate) mod drawing;
mod outlines;
pub(crate) mod raster;
pub(crate) mod run;
mod svg;
