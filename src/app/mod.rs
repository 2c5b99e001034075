//! The window.

mod canvas;
mod classroom;
mod export_dialog;
mod import_dialog;
mod plan_view;

pub(crate) fn open(_file: Option<std::path::PathBuf>) -> Result<(), String> {
    Err("the window is not built yet".to_owned())
}
