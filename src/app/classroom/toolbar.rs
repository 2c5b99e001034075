//! The row above the Classroom: what to run, and the buttons that run it.

use eframe::egui::{Align, Button, Layout, Popup, Ui};
use lucide_icons::Icon;

use super::experiment::Preset;
use super::player::Player;
use super::published::{Example, examples};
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
    if widgets::segmented(
        ui,
        &mut view,
        &[(View::Run, phrase!("classroom-view-run")), (View::Study, phrase!("classroom-view-study"))],
    ) {
        commands.push(Command::View(view));
    }
    let open = examples().iter().find(|example| example.job == session.open_job);
    let own = open.map_or_else(|| text!("classroom-open-job"), |example| example.job.name.clone());
    let is_other = |(_, example): &(usize, &Example)| example.job != session.open_job;
    let subjects = examples()
        .iter()
        .enumerate()
        .filter(is_other)
        .map(|(index, example)| (Subject::Example(index), example.job.name.clone()));
    let subjects: Vec<_> = subjects.chain([(Subject::OpenJob, own)]).collect();
    let mut subject = session.subject;
    ui.spacing_mut().combo_width = 140.0;
    if widgets::choice(ui, phrase!("classroom-problem"), &mut subject, &subjects) {
        commands.push(Command::Subject(subject));
    }
    let mut preset = session.experiment.preset();
    let presets = Preset::ALL.map(|preset| (Some(preset), session.experiment.preset_name(preset)));
    let presets: Vec<_> =
        presets.into_iter().chain(preset.is_none().then_some((None, text!("classroom-own-parameters")))).collect();
    ui.spacing_mut().combo_width = 160.0;
    if widgets::choice(ui, phrase!("classroom-preset"), &mut preset, &presets) {
        commands.extend(preset.map(Command::Preset));
    }
}

fn pace(ui: &mut Ui, session: &Session, player: &Player, commands: &mut Vec<Command>) {
    let (icon, name) = match (player.is_moving(), player.is_at_end()) {
        (true, _) => (Icon::Pause, text!("classroom-pause")),
        (_, true) => (Icon::Play, text!("classroom-replay")),
        _ => (Icon::Play, text!("classroom-play")),
    };
    // One width for the three names, so that the buttons beside it stay under the pointer.
    let play = ui.allocate_ui_with_layout(
        [100.0, ui.spacing().interact_size.y].into(),
        Layout::top_down_justified(Align::Center),
        |ui| widgets::primary_button(ui, Some(icon), &name),
    );
    let steps = ui.add_enabled_ui(!player.is_at_end(), |ui| {
        (
            widgets::button(ui, Icon::StepForward, &text!("classroom-one-move")),
            widgets::button(ui, Icon::SkipForward, &text!("classroom-one-level")),
            widgets::button(ui, Icon::TrendingDown, &text!("classroom-setback")),
        )
    });
    let buttons = [
        (play.inner.on_hover_text(text!("classroom-key-space")), Command::PlayOrPause),
        (steps.inner.0.on_hover_text(text!("classroom-key-right")), Command::Step),
        (steps.inner.1.on_hover_text(text!("classroom-one-level-hint")), Command::StepLevel),
        (steps.inner.2.on_hover_text(text!("classroom-setback-hint")), Command::StepToSetback),
        (widgets::icon_button(ui, Icon::RotateCcw, &text!("classroom-restart")), Command::Restart),
        (
            widgets::icon_button(ui, Icon::Dices, &text!("classroom-new-seed")),
            Command::Seed(session.experiment.seed.wrapping_add(1)),
        ),
    ];
    commands.extend(buttons.into_iter().filter(|(button, _)| button.clicked()).map(|(_, command)| command));
}

/// From right to left.
fn extras(ui: &mut Ui, session: &Session, has_words: bool, commands: &mut Vec<Command>) {
    Popup::menu(&widgets::icon_button(ui, Icon::Keyboard, &text!("classroom-keys"))).show(keys::help);
    if widgets::icon_toggle(ui, Icon::Presentation, &text!("classroom-present"), session.is_presenting).clicked() {
        commands.push(Command::TogglePresentation);
    }
    if let (View::Run, Some(player)) = (session.view, &session.player) {
        let has_moves = player.runner.lock().moves > 0;
        let name = if session.saving.is_writing() { text!("classroom-saving") } else { text!("classroom-export") };
        let button = if has_words { widgets::button } else { widgets::icon_button };
        widgets::menu_under(&button(ui, Icon::Download, &name), |menu| {
            menu.caption(&if has_moves { text!("classroom-export-so-far") } else { text!("classroom-export-nothing") });
            let items = [
                (text!("classroom-export-animation"), Command::Save(RunFormat::Animation)),
                (text!("classroom-export-png"), Command::Save(RunFormat::PlotsPng)),
                (text!("classroom-export-svg"), Command::Save(RunFormat::PlotsSvg)),
                (text!("classroom-export-trace"), Command::Save(RunFormat::Trace)),
                (text!("classroom-export-best"), Command::ExportBest),
            ];
            commands.extend(
                items.into_iter().filter(|(name, _)| menu.item(name, None, has_moves)).map(|(_, command)| command),
            );
        });
    }
    let (icon, name, is_on) = (Icon::SlidersHorizontal, text!("classroom-parameters"), session.shows_parameters);
    let parameters = match has_words {
        true => ui.add(Button::new((widgets::icon_text(icon), name.as_str())).selected(is_on)).accessible_name(&name),
        false => widgets::icon_toggle(ui, icon, &name, is_on),
    };
    if parameters.clicked() {
        commands.push(Command::ToggleParameters);
    }
}
