//! Arguments and terminal output.

mod classic;
mod export_flags;

use std::path::PathBuf;
use std::process::ExitCode;

/// Opens the window, on a file if one is given, and returns when it closes. An error is a message for the user.
pub(crate) type OpenWindow = fn(Option<PathBuf>) -> Result<(), String>;

pub(crate) fn run(open_window: OpenWindow) -> ExitCode {
    match open_window(std::env::args_os().nth(1).map(PathBuf::from)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(_) => ExitCode::FAILURE,
    }
}
