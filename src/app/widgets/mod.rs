//! The controls that every panel shares. A `name` is a control's accessible name and its identity.

mod buttons;
mod dialog;
mod fields;
mod menu;
mod text;

pub(crate) use buttons::*;
pub(crate) use dialog::*;
pub(crate) use fields::*;
pub(crate) use menu::*;
pub(crate) use text::*;
