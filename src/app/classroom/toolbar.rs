//! The row above the Classroom: what to run, and the buttons that run it.

use eframe::egui::{Align, Button, Layout, Popup, Ui};
use lucide_icons::Icon;

use super::examples::{Example, examples};
use super::lesson::Preset;
use super::player::Player;
use super::session::Session;
use super::{Command, Subject, View, keys};
use crate::app::theme::GAP;
use crate::app::widgets;
use crate::export::run::RunFormat;

/// In less room, the buttons that run it take a row of their own.
const ONE_ROW_WIDTH: f32 = 1_240.0;
/// In less room, the buttons at the right lose their words.
const WORDS_WIDTH: f32 = 760.0;

pub(super) fn ui(ui: &mut Ui, session: &Session, commands: &mut Vec<Command>) {
    let width = ui.available_width();
    let player = session.player.as_ref().filter(|_| session.view == View::Run);
    ui.horizontal(|ui| {
        choices(ui, session, commands);
        if let Some(player) = player.filter(|_| width >= ONE_ROW_WIDTH) {
            ui.add_space(2.0 * GAP);
            pace(ui, session, player, commands);
        }
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| extras(ui, session, width >= WORDS_WIDTH, commands));
    });
    if let Some(player) = player.filter(|_| width < ONE_ROW_WIDTH) {
        ui.horizontal(|ui| pace(ui, session, player, commands));
    }
}

fn choices(ui: &mut Ui, session: &Session, commands: &mut Vec<Command>) {
    let mut view = session.view;
    if widgets::segmented(ui, &mut view, &[(View::Run, "One run"), (View::Study, "Study")]) {
        commands.push(Command::View(view));
    }
    let open = examples().iter().find(|example| example.job == session.open_job);
    let own = open.map_or("The job in Plan", |example| &example.job.name);
    let is_other = |(_, example): &(usize, &Example)| example.job != session.open_job;
    let subjects = examples()
        .iter()
        .enumerate()
        .filter(is_other)
        .map(|(index, example)| (Subject::Example(index), example.job.name.as_str()));
    let subjects: Vec<_> = subjects.chain([(Subject::OpenJob, own)]).collect();
    let mut subject = session.subject;
    ui.spacing_mut().combo_width = 140.0;
    if widgets::choice(ui, "Problem", &mut subject, &subjects) {
        commands.push(Command::Subject(subject));
    }
    let mut preset = session.lesson.preset();
    let presets = Preset::ALL.map(|preset| (Some(preset), session.lesson.preset_name(preset)));
    let presets: Vec<_> = presets.into_iter().chain(preset.is_none().then_some((None, "Own parameters"))).collect();
    ui.spacing_mut().combo_width = 160.0;
    if widgets::choice(ui, "Preset", &mut preset, &presets) {
        commands.extend(preset.map(Command::Preset));
    }
}

fn pace(ui: &mut Ui, session: &Session, player: &Player, commands: &mut Vec<Command>) {
    let (icon, name) = match (player.is_moving(), player.is_at_end()) {
        (true, _) => (Icon::Pause, "Pause"),
        (_, true) => (Icon::Play, "Replay"),
        _ => (Icon::Play, "Play"),
    };
    // One width for the three names, so that the buttons beside it stay under the pointer.
    let play = ui.allocate_ui_with_layout(
        [100.0, ui.spacing().interact_size.y].into(),
        Layout::top_down_justified(Align::Center),
        |ui| widgets::primary_button(ui, Some(icon), name),
    );
    let steps = ui.add_enabled_ui(!player.is_at_end(), |ui| {
        (
            widgets::button(ui, Icon::StepForward, "One move"),
            widgets::button(ui, Icon::SkipForward, "One level"),
            widgets::button(ui, Icon::TrendingDown, "Setback"),
        )
    });
    let buttons = [
        (play.inner.on_hover_text("Space"), Command::PlayOrPause),
        (steps.inner.0.on_hover_text("Right arrow"), Command::Step),
        (steps.inner.1.on_hover_text("All the moves at this temperature (L)"), Command::StepLevel),
        (steps.inner.2.on_hover_text("On to the next worse move that is accepted (W)"), Command::StepToSetback),
        (widgets::icon_button(ui, Icon::RotateCcw, "Start again with the same seed (R)"), Command::Restart),
        (
            widgets::icon_button(ui, Icon::Dices, "Start again with a new seed (N)"),
            Command::Seed(session.lesson.seed.wrapping_add(1)),
        ),
    ];
    commands.extend(buttons.into_iter().filter(|(button, _)| button.clicked()).map(|(_, command)| command));
}

/// From right to left.
fn extras(ui: &mut Ui, session: &Session, has_words: bool, commands: &mut Vec<Command>) {
    Popup::menu(&widgets::icon_button(ui, Icon::Keyboard, "Keys")).show(keys::help);
    if widgets::icon_toggle(ui, Icon::Presentation, "Presentation size (P)", session.is_presenting).clicked() {
        commands.push(Command::TogglePresentation);
    }
    if let (View::Run, Some(player)) = (session.view, &session.player) {
        let has_moves = player.runner.lock().moves > 0;
        let name = if session.saving.is_writing() { "Saving" } else { "Export" };
        let button = if has_words { widgets::button } else { widgets::icon_button };
        widgets::menu_under(&button(ui, Icon::Download, name), |menu| {
            menu.caption(if has_moves { "The run so far" } else { "Make some moves first" });
            let items = [
                ("Animation (GIF)…", Command::Save(RunFormat::Animation)),
                ("Plots (PNG)…", Command::Save(RunFormat::PlotsPng)),
                ("Plots (SVG)…", Command::Save(RunFormat::PlotsSvg)),
                ("Trace (CSV)…", Command::Save(RunFormat::Trace)),
                ("Best layout…", Command::ExportBest),
            ];
            commands.extend(
                items.into_iter().filter(|(name, _)| menu.item(name, None, has_moves)).map(|(_, command)| command),
            );
        });
    }
    let (icon, name, is_on) = (Icon::SlidersHorizontal, "Parameters", session.shows_parameters);
    let parameters = match has_words {
        true => ui.add(Button::new((widgets::icon_text(icon), name)).selected(is_on)).accessible_name(name),
        false => widgets::icon_toggle(ui, icon, name, is_on),
    };
    if parameters.clicked() {
        commands.push(Command::ToggleParameters);
    }
}
