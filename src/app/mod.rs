//! The window.

mod canvas;
mod classroom;
mod export_dialog;
mod file_picker;
mod import_dialog;
mod plan_view;
mod plot;
#[cfg(test)]
mod testing;
mod theme;
mod widgets;

pub(crate) fn open(_file: Option<std::path::PathBuf>) -> Result<(), String> {
    Err("the window is not built yet".to_owned())
}
