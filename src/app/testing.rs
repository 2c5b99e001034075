//! Driving the window in tests.

use std::time::{Duration, Instant};

use eframe::egui::{Event, Key, Modifiers, Ui, accesskit::Role};
use egui_kittest::kittest::Queryable;
use egui_kittest::{Harness, HarnessBuilder};

pub(crate) fn builder<State>() -> HarnessBuilder<State> {
    Harness::builder().with_size([1280.0, 720.0]).with_max_steps(20).with_context_setup(super::theme::install)
}

pub(crate) fn harness<State>(state: State, ui: impl FnMut(&mut Ui, &mut State) + 'static) -> Harness<'static, State> {
    builder().build_ui_state(ui, state)
}

/// What a user does to any window or part of one. Where labels repeat, the topmost widget is meant.
pub(crate) trait User {
    fn settle(&mut self);
    fn press(&mut self, modifiers: Modifiers, key: Key);
    /// All within one frame, as when the window lags behind the typist.
    fn write(&mut self, text: &str);
    fn paste(&mut self, text: &str);
    fn click(&mut self, label: &str);
    fn choose(&mut self, list: &str, option: &str);
    fn cell(&self, label: &str) -> String;
    fn says(&self, text: &str) -> bool;
}

impl<State> User for Harness<'_, State> {
    fn settle(&mut self) {
        self.run_steps(5);
    }

    fn press(&mut self, modifiers: Modifiers, key: Key) {
        self.key_press_modifiers(modifiers, key);
        self.settle();
    }

    fn write(&mut self, text: &str) {
        for letter in text.chars() {
            let key = |key| {
                [true, false].map(|pressed| Event::Key {
                    key,
                    physical_key: None,
                    pressed,
                    repeat: false,
                    modifiers: Modifiers::NONE,
                })
            };
            match letter {
                '\t' => self.input_mut().events.extend(key(Key::Tab)),
                '\n' => self.input_mut().events.extend(key(Key::Enter)),
                _ => self.input_mut().events.push(Event::Text(letter.into())),
            }
        }
        self.run_steps(3 * text.matches(['\t', '\n']).count() + 4);
    }

    fn paste(&mut self, text: &str) {
        self.event(Event::Paste(text.to_owned()));
        self.settle();
    }

    fn click(&mut self, label: &str) {
        self.get_all_by_label(label).last().unwrap().click();
        self.settle();
    }

    fn choose(&mut self, list: &str, option: &str) {
        self.get_by_role_and_label(Role::ComboBox, list).click();
        self.settle();
        self.click(option);
    }

    fn cell(&self, label: &str) -> String {
        self.get_by_label(label).value().unwrap_or_default()
    }

    fn says(&self, text: &str) -> bool {
        self.query_all_by_label_contains(text).next().is_some()
    }
}

/// Replaces the text of the field with this name, and presses Enter.
pub(crate) fn type_into<State>(harness: &mut Harness<'_, State>, name: &str, text: &str) {
    harness.get_by_role_and_label(Role::TextInput, name).focus();
    harness.run_steps(2);
    harness.key_press_modifiers(Modifiers::COMMAND, Key::A);
    harness.key_press(Key::Backspace);
    harness.event(Event::Text(text.to_owned()));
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
