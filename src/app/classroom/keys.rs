//! The Classroom's keys.

use eframe::egui::{Event, Grid, Key, Popup, RichText, Ui};

use super::experiment::Preset;
use super::session::Session;
use super::{Command, View};
use crate::app::theme::{self, TEXT_SIZE};
use crate::solve::study::Search;

const HEAT_FACTOR: f64 = 2.0;

pub(super) fn help(ui: &mut Ui) {
    let help = [
        (text!("classroom-key-space"), text!("classroom-keys-play")),
        (text!("classroom-key-sideways"), text!("classroom-keys-move")),
        ("L".to_owned(), text!("classroom-keys-level")),
        ("W".to_owned(), text!("classroom-keys-setback")),
        ("+, −".to_owned(), text!("classroom-keys-speed")),
        (text!("classroom-key-ends"), text!("classroom-keys-ends")),
        (text!("classroom-key-upright"), text!("classroom-keys-heat")),
        ("H".to_owned(), text!("classroom-keys-hold")),
        ("R".to_owned(), text!("classroom-keys-restart")),
        ("N".to_owned(), text!("classroom-keys-seed")),
        (text!("classroom-key-digits"), text!("classroom-keys-presets")),
        ("S, F".to_owned(), text!("classroom-keys-study")),
        ("O".to_owned(), text!("classroom-keys-run")),
        ("P".to_owned(), text!("classroom-keys-present")),
    ];
    Grid::new("classroom keys").min_row_height(20.0).show(ui, |ui| {
        for (keys, effect) in help {
            ui.label(RichText::new(keys).font(theme::bold(TEXT_SIZE)));
            ui.label(effect);
            ui.end_row();
        }
    });
}

/// Takes the key presses that are the Classroom's out of the input.
pub(super) fn commands(ui: &Ui, session: &Session) -> Vec<Command> {
    let mut commands = Vec::new();
    if ui.text_edit_focused() || Popup::is_any_open(ui) || ui.memory(|memory| memory.top_modal_layer().is_some()) {
        return commands;
    }
    let has_focus = ui.memory(|memory| memory.focused().is_some());
    ui.input_mut(|input| {
        input.events.retain(|event| {
            let command = match *event {
                Event::Key { key, pressed: true, modifiers, .. } if !(modifiers.command || modifiers.alt) => {
                    command(key, session, has_focus)
                }
                _ => None,
            };
            command.map(|command| commands.push(command)).is_none()
        });
    });
    commands
}

fn command(key: Key, session: &Session, has_focus: bool) -> Option<Command> {
    let digits = [Key::Num1, Key::Num2, Key::Num3, Key::Num4, Key::Num5];
    let is_browsing = session.view == View::Study && !has_focus;
    Some(match key {
        Key::P => Command::TogglePresentation,
        _ if digits.contains(&key) => Command::Preset(Preset::ALL[digits.iter().position(|digit| *digit == key)?]),
        Key::S => Command::Study(session.experiment.search()),
        Key::F => Command::Study(Search::Fast),
        Key::O => Command::View(View::Run),
        Key::ArrowRight | Key::PageDown if is_browsing => Command::Browse(1),
        Key::ArrowLeft | Key::PageUp if is_browsing => Command::Browse(-1),
        _ if session.view == View::Study => return None,
        Key::W => Command::StepToSetback,
        Key::L => Command::StepLevel,
        Key::R => Command::Restart,
        Key::N => Command::Seed(session.experiment.seed.wrapping_add(1)),
        Key::H => Command::ToggleHold,
        Key::Plus | Key::Equals => Command::Speed(session.speed + 1),
        Key::Minus => Command::Speed(session.speed.saturating_sub(1)),
        // These two are what a presenter's remote sends.
        Key::PageDown => Command::Step,
        Key::PageUp => Command::StepBack,
        Key::Home => Command::Seek(0),
        Key::End => Command::Seek(u64::MAX),
        // A control that has the focus needs the rest for itself.
        _ if has_focus => return None,
        Key::Space => Command::PlayOrPause,
        Key::ArrowRight => Command::Step,
        Key::ArrowLeft => Command::StepBack,
        Key::ArrowUp => Command::Heat(HEAT_FACTOR),
        Key::ArrowDown => Command::Heat(HEAT_FACTOR.recip()),
        _ => return None,
    })
}
