//! Driving the window in tests.

use std::time::{Duration, Instant};

use eframe::egui::{self, Key, Modifiers, Ui, accesskit::Role};
use egui_kittest::kittest::Queryable;
use egui_kittest::{Harness, HarnessBuilder};

pub(crate) fn builder<State>() -> HarnessBuilder<State> {
    Harness::builder().with_size([1280.0, 720.0]).with_max_steps(20).with_context_setup(super::theme::install)
}

pub(crate) fn harness<State>(state: State, ui: impl FnMut(&mut Ui, &mut State) + 'static) -> Harness<'static, State> {
    builder().build_ui_state(ui, state)
}

/// Replaces the text of the field with this name, and presses Enter.
pub(crate) fn type_into<State>(harness: &mut Harness<'_, State>, name: &str, text: &str) {
    harness.get_by_role_and_label(Role::TextInput, name).focus();
    harness.run_steps(2);
    harness.key_press_modifiers(Modifiers::COMMAND, Key::A);
    harness.key_press(Key::Backspace);
    harness.event(egui::Event::Text(text.to_owned()));
    harness.key_press(Key::Enter);
    harness.run_steps(3);
}

/// Draws frames until `done`, for work on another thread. The deadline only keeps a broken test from hanging.
#[track_caller]
pub(crate) fn wait_until<'a, State>(
    harness: &mut Harness<'a, State>,
    mut done: impl FnMut(&Harness<'a, State>) -> bool,
) {
    let start = Instant::now();
    harness.step();
    while !done(harness) {
        assert!(start.elapsed() < Duration::from_secs(180), "what the test waits for did not happen");
        std::thread::sleep(Duration::from_millis(10));
        harness.step();
    }
    harness.step();
}
