//! The controls that every panel shares.

mod buttons;
mod dialog;
mod fields;
mod menu;
mod name;
mod text;

pub(crate) use buttons::*;
pub(crate) use dialog::*;
pub(crate) use fields::*;
pub(crate) use menu::*;
pub(crate) use name::*;
pub(crate) use text::*;
