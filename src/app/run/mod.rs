//! Running the search from the window, and showing how it goes.

pub(super) mod bar;
mod pace;
mod plots;
mod search;
mod series;

pub(crate) use pace::Painter;
pub(crate) use plots::RunPlots;
pub(crate) use search::{Ending, Search};
