//! An export that is under way, and how it ended.

use std::ops::ControlFlow;
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU32, Ordering::Relaxed};

use eframe::egui::{ColorImage, Context};

use crate::app::background::{Failed, Task};
use crate::app::widgets::Tone;
use crate::export::raster::Raster;
use crate::export::{self, Format, Options, Outgoing, Progress, preview};

#[derive(Default)]
struct Shared {
    /// The bits of the share that is done.
    done: AtomicU32,
    is_cancelled: AtomicBool,
}

/// Work on another thread that tells how far it is. Dropping it cancels it.
pub(super) struct Work<T> {
    task: Task<T>,
    shared: Arc<Shared>,
}

impl<T: Send + 'static> Work<T> {
    pub(super) fn start(ctx: &Context, name: &str, work: impl FnOnce(Progress) -> T + Send + 'static) -> Self {
        let shared = Arc::new(Shared::default());
        let theirs = Arc::clone(&shared);
        let listener = move |done: f32| {
            theirs.done.store(done.to_bits(), Relaxed);
            if theirs.is_cancelled.load(Relaxed) { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        };
        Self { task: Task::start(ctx, name, move || work(Progress::new(&listener))), shared }
    }

    pub(super) fn finished(&self) -> Option<Result<T, Failed>> {
        self.task.finished()
    }
}

impl<T> Work<T> {
    pub(super) fn done(&self) -> f32 {
        f32::from_bits(self.shared.done.load(Relaxed))
    }

    pub(super) fn cancel(&self) {
        self.shared.is_cancelled.store(true, Relaxed);
    }

    pub(super) fn is_cancelled(&self) -> bool {
        self.shared.is_cancelled.load(Relaxed)
    }
}

impl<T> Drop for Work<T> {
    fn drop(&mut self) {
        self.cancel();
    }
}

pub(super) struct Outcome {
    pub tone: Tone,
    pub message: String,
    pub for_clipboard: Option<ColorImage>,
}

impl Outcome {
    pub(super) fn new(tone: Tone, message: impl ToString) -> Self {
        Self { tone, message: message.to_string(), for_clipboard: None }
    }

    pub(super) fn with_warnings(message: String, warnings: &[String]) -> Self {
        match warnings {
            [] => Self::new(Tone::Good, message),
            _ => Self::new(Tone::Warning, text!("export-with-note", message, warnings = warnings.join("; "))),
        }
    }
}

pub(super) fn image(raster: &Raster) -> ColorImage {
    ColorImage::from_rgba_premultiplied([raster.width as usize, raster.height as usize], &raster.rgba)
}

pub(super) fn copy(plan: &Outgoing, options: &Options, progress: Progress) -> Outcome {
    match plan.export(Format::Png, options).and_then(|export| preview::raster(&export, progress)) {
        Ok((raster, warning)) => {
            let message = text!("export-copied", width = raster.width, height = raster.height);
            Outcome { for_clipboard: Some(image(&raster)), ..Outcome::with_warnings(message, warning.as_slice()) }
        }
        Err(cause) => Outcome::new(Tone::Error, text!("export-cannot-copy", cause)),
    }
}

pub(super) fn save(plan: &Outgoing, format: Format, options: &Options, path: &Path, progress: Progress) -> Outcome {
    match plan.save(format, options, path, progress) {
        Ok(report) => {
            Outcome::with_warnings(text!("export-done", files = export::listed(&report.written)), &report.warnings)
        }
        Err(error) => Outcome::new(Tone::Error, error),
    }
}
