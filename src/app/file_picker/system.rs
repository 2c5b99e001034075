//! The system's file dialog, on a thread of its own.

use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use eframe::egui::Context;

use super::Request;
use crate::app::background::Task;

/// rfd gives the same answer for Cancel and for a system with no dialog, but nobody cancels this quickly.
const QUICKEST_CANCEL: Duration = Duration::from_millis(500);

static NO_DIALOG: AtomicBool = AtomicBool::new(cfg!(test));

pub(crate) enum Answer {
    Chosen(PathBuf),
    Cancelled,
    NoDialog,
}

/// `None` where the system is known to have no dialog.
pub(super) fn ask(ctx: &Context, request: &Request) -> Option<Task<Answer>> {
    let request = request.clone();
    (!NO_DIALOG.load(Ordering::Relaxed)).then(|| Task::start(ctx, "file dialog", move || run(request)))
}

fn run(request: Request) -> Answer {
    let mut dialog = rfd::FileDialog::new().set_title(request.title.label);
    for (name, extensions) in &request.filters {
        dialog = dialog.add_filter(name, extensions);
    }
    if let Some(folder) = request.folder {
        dialog = dialog.set_directory(folder);
    }
    let start = Instant::now();
    let chosen = match request.save_as {
        Some(name) => dialog.set_file_name(name).save_file(),
        None => dialog.add_filter(text!("picker-any-file"), &["*"]).pick_file(),
    };
    match chosen {
        Some(path) => Answer::Chosen(path),
        None if start.elapsed() >= QUICKEST_CANCEL => Answer::Cancelled,
        None => {
            NO_DIALOG.store(true, Ordering::Relaxed);
            Answer::NoDialog
        }
    }
}
