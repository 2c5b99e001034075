//! The Classroom's keys.

use eframe::egui::{Event, Grid, Key, Popup, RichText, Ui};

use super::player::Command::{Heat, Hold, PlayOrPause, Propose, Seek, Step, StepBack, StepLevel, StepToSetback};
use super::presets::Preset;
use super::session::Session;
use super::{Command, View, card, state_view};
use crate::app::theme::{self, TEXT_SIZE};

const HEAT_FACTOR: f64 = 2.0;

pub(super) fn help(ui: &mut Ui) {
    let help = [
        (text!("classroom-key-pages"), text!("classroom-keys-cards")),
        (text!("classroom-key-space"), text!("classroom-keys-play")),
        (text!("classroom-key-sideways"), text!("classroom-keys-move")),
        ("A".into(), text!("classroom-keys-propose")),
        ("L".into(), text!("classroom-keys-level")),
        ("W".into(), text!("classroom-keys-setback")),
        ("D".into(), text!("classroom-keys-decode")),
        ("+, −".into(), text!("classroom-keys-speed")),
        (text!("classroom-key-ends"), text!("classroom-keys-ends")),
        (text!("classroom-key-upright"), text!("classroom-keys-heat")),
        ("H".into(), text!("classroom-keys-hold")),
        ("R".into(), text!("classroom-keys-restart")),
        ("N".into(), text!("classroom-keys-seed")),
        (text!("classroom-key-digits"), text!("classroom-keys-presets")),
        ("S, F".into(), text!("classroom-keys-study")),
        ("O".into(), text!("classroom-keys-run")),
        ("G".into(), text!("classroom-keys-plots")),
        ("P".into(), text!("classroom-keys-present")),
    ];
    Grid::new("classroom keys").min_row_height(18.0).show(ui, |ui| {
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
    let digits = [Key::Num1, Key::Num2, Key::Num3, Key::Num4, Key::Num5, Key::Num6, Key::Num7];
    let (view, is_presenting) = (session.view, session.presenting.is_some());
    let is_browsing = view == View::Study && !has_focus;
    Some(match (key, session.card) {
        (Key::P, _) => Command::Present(!is_presenting),
        (Key::Escape, _) if is_presenting => Command::Present(false),
        // These two are what a presenter's remote sends.
        (Key::PageDown, Some(index)) => card::next(session, index).1,
        (Key::PageUp, Some(index)) => card::back(index),
        _ if digits.contains(&key) => Command::Preset(Preset::ALL[digits.iter().position(|digit| *digit == key)?]),
        (Key::S, _) => Command::Study,
        (Key::F, _) => Command::StudyFastSearch,
        (Key::O, _) => Command::View(View::Run),
        (Key::ArrowRight | Key::PageDown, _) if is_browsing => Command::Browse(1),
        (Key::ArrowLeft | Key::PageUp, _) if is_browsing => Command::Browse(-1),
        _ => return run_command(key, session, has_focus),
    })
}

/// The keys of the views that show a run.
fn run_command(key: Key, session: &Session, has_focus: bool) -> Option<Command> {
    let (player, view) = (session.shown_player()?, session.view);
    Some(Command::Play(match key {
        Key::R => return Some(Command::Restart),
        Key::N => return Some(Command::Seed(session.experiment.seed.wrapping_add(1))),
        Key::Plus | Key::Equals => return Some(Command::Speed(session.speed + 1)),
        Key::Minus => return Some(Command::Speed(session.speed.saturating_sub(1))),
        Key::G if view == View::Run => return Some(Command::Plots(!session.shows_plots)),
        Key::D if view == View::State => return Some(state_view::decode_on(session, player)),
        Key::A if view == View::Run => Propose,
        Key::L => StepLevel,
        Key::PageDown => Step,
        Key::PageUp => StepBack,
        Key::Home => Seek(0),
        Key::End => Seek(u64::MAX),
        // A race is fair only while nobody steers.
        Key::W if view != View::Race => StepToSetback,
        Key::H if view != View::Race => Hold,
        // A control that has the focus needs the rest for itself.
        _ if has_focus => return None,
        Key::Space => PlayOrPause,
        Key::ArrowRight => Step,
        Key::ArrowLeft => StepBack,
        Key::ArrowUp if view != View::Race => Heat(HEAT_FACTOR),
        Key::ArrowDown if view != View::Race => Heat(HEAT_FACTOR.recip()),
        _ => return None,
    }))
}
