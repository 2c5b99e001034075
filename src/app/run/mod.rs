//! Running the search from the window, and showing how it goes.

pub(super) mod bar;
mod pace;
mod replay;
mod search;

pub(crate) use pace::Painter;
pub(crate) use replay::Replay;
pub(crate) use search::{Ending, Search};
