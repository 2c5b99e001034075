//! The progress bar, and Ctrl-C.

use std::io::{self, IsTerminal};
use std::sync::LazyLock;

use indicatif::{ProgressBar, ProgressStyle};

use crate::solve::Control;

/// What a shell reports for a program that Ctrl-C ended.
const INTERRUPTED: i32 = 130;
const BAR_STEPS: u64 = 1_000;

/// The control that Ctrl-C stops. A second Ctrl-C ends the program at once.
pub(super) fn interrupt_control() -> Control {
    static CONTROL: LazyLock<Control> = LazyLock::new(listen);
    CONTROL.clone()
}

fn listen() -> Control {
    let control = Control::default();
    let shared = control.clone();
    // Where no handler can be set, Ctrl-C keeps its usual meaning.
    let _ = ctrlc::set_handler(move || {
        if shared.is_stopped() {
            std::process::exit(INTERRUPTED);
        }
        shared.stop();
    });
    control
}

/// A progress bar on standard error. It leaves no trace when dropped.
pub(super) struct Bar(ProgressBar);

impl Bar {
    /// `None` unless standard error is a terminal.
    pub(super) fn on_terminal() -> Option<Self> {
        let style = ProgressStyle::with_template("{bar:30} {percent:>3} %  {wide_msg}").ok()?;
        io::stderr().is_terminal().then(|| Self(ProgressBar::new(BAR_STEPS).with_style(style)))
    }

    /// `fraction` runs from 0 to 1.
    pub(super) fn show(&self, fraction: f64, message: String) {
        self.0.set_position((fraction * BAR_STEPS as f64) as u64);
        self.0.set_message(message);
    }
}

impl Drop for Bar {
    fn drop(&mut self) {
        self.0.finish_and_clear();
    }
}
