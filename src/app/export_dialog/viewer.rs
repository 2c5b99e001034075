//! Printing, by way of the system's PDF viewer.

use std::io;
use std::path::Path;
use std::process::{Command, Stdio};
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

use super::Outcome;
use crate::app::widgets::Tone;
use crate::export::{self, Format, Options};
use crate::files::cause_of;
use crate::model::Plan;

const OPENER: &str = cfg_select! {
    target_os = "macos" => "open",
    windows => "explorer",
    _ => "xdg-open",
};

/// Writes the PDF to a temporary file and opens it. The file stays, since the viewer may outlive this program.
pub(super) fn show(plan: &Plan, format: Format, options: &Options) -> Outcome {
    let file = tempfile::Builder::new().prefix("platecut-").suffix(".pdf").disable_cleanup(true).tempfile();
    let path = match file {
        Ok(file) => file.path().to_owned(),
        Err(error) => return Outcome::new(Tone::Error, format!("Cannot make a temporary file: {}", cause_of(&error))),
    };
    match export::save(plan, format, options, &path) {
        Err(error) => Outcome::new(Tone::Error, error),
        Ok(report) if open(&path).is_ok_and(|opened| opened) => {
            let hint = if format == Format::Labels { "; print it at actual size" } else { "; print it from there" };
            Outcome::with_warnings(format!("Opened the PDF in its viewer{hint}"), &report.warnings)
        }
        Ok(_) => Outcome::new(Tone::Warning, format!("No PDF viewer opened. The file to print is {}", path.display())),
    }
}

fn open(path: &Path) -> io::Result<bool> {
    let mut child =
        Command::new(OPENER).arg(path).stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::null()).spawn()?;
    let (sender, receiver) = mpsc::channel();
    thread::Builder::new().name("viewer".to_owned()).spawn(move || sender.send(child.wait()))?;
    // Some openers run for as long as the viewer does, and Explorer reports a failure even when it succeeds.
    match receiver.recv_timeout(Duration::from_secs(2)) {
        Ok(status) => Ok(status?.success() || cfg!(windows)),
        Err(_) => Ok(true),
    }
}
