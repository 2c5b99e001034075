//! The timeline, the speed and the temperature.

use eframe::egui::{Align, Label, Layout, Slider, SliderClamping, TextStyle, Ui, vec2};
use lucide_icons::Icon;

use super::Command;
use super::player::{Player, SPEEDS};
use super::session::Session;
use crate::app::theme::{CONTROL_HEIGHT, GAP, TEXT_SIZE};
use crate::app::widgets::{self, grouped};
use crate::model::numbers::readable;
use crate::solve::classic::Parameters;
use crate::solve::recording::Moment;

/// In less room, the timeline has a row to itself.
const ONE_ROW_WIDTH: f32 = 1_150.0;

/// Where the run stands.
#[derive(Clone, Copy)]
pub(super) struct Position {
    pub moment: Moment,
    pub shown: u64,
    pub latest: u64,
    /// The moves that the schedule will make, if that is known.
    pub planned: Option<u64>,
    pub is_over: bool,
}

pub(super) fn height(width: f32) -> f32 {
    12.0 + CONTROL_HEIGHT + if width < ONE_ROW_WIDTH { CONTROL_HEIGHT + 4.0 } else { 0.0 }
}

/// Returns whether the temperature is being dragged.
pub(super) fn ui(
    ui: &mut Ui,
    session: &Session,
    player: &Player,
    parameters: &Parameters,
    place: Position,
    commands: &mut Vec<Command>,
) -> bool {
    let scale = session.scale().sqrt();
    ui.spacing_mut().item_spacing.y = 4.0;
    if let Some(font) = ui.style_mut().text_styles.get_mut(&TextStyle::Body) {
        font.size = TEXT_SIZE * scale;
    }
    let has_one_row = ui.available_height() < 2.0 * CONTROL_HEIGHT;
    let sliders = if has_one_row { 2.0 * 110.0 } else { (ui.available_width() - 400.0 * scale).min(400.0) };
    let dials = |ui: &mut Ui, commands: &mut Vec<Command>| {
        ui.spacing_mut().slider_width = sliders / 2.0;
        speed(ui, session.speed, scale, commands);
        temperature(ui, player, parameters, scale, commands)
    };
    let first_row = ui.horizontal(|ui| {
        let total = place.planned.unwrap_or(place.latest);
        let Moment { moves, level, .. } = place.moment;
        let is_known = place.is_over || place.planned.is_some() && !player.was_steered;
        let text = match is_known {
            true => text!("classroom-move-of", moves, total, level),
            false => text!("classroom-move", moves, level),
        };
        fixed_label(ui, 196.0 * scale, text);
        let rest = if has_one_row { sliders + 310.0 * scale + 70.0 } else { 0.0 };
        ui.spacing_mut().slider_width = ui.available_width() - rest;
        let mut shown = place.shown;
        let timeline = Slider::new(&mut shown, 0..=total.max(1)).show_value(false).smart_aim(false);
        if ui.add(timeline).accessible_name(text!("classroom-timeline")).changed() {
            commands.push(Command::Seek(shown));
        }
        has_one_row && {
            ui.add_space(2.0 * GAP);
            dials(ui, commands)
        }
    });
    if has_one_row { first_row.inner } else { ui.horizontal(|ui| dials(ui, commands)).inner }
}

/// Changing numbers must not move the controls beside them.
fn fixed_label(ui: &mut Ui, width: f32, text: String) {
    ui.allocate_ui_with_layout(vec2(width, CONTROL_HEIGHT), Layout::left_to_right(Align::Center), |ui| {
        ui.set_min_width(width);
        ui.add(Label::new(text).truncate());
    });
}

fn speed(ui: &mut Ui, mut index: usize, scale: f32, commands: &mut Vec<Command>) {
    widgets::weak(ui, text!("classroom-speed"));
    if ui
        .add(Slider::new(&mut index, 0..=SPEEDS.len() - 1).show_value(false))
        .accessible_name(text!("classroom-speed"))
        .changed()
    {
        commands.push(Command::Speed(index));
    }
    let speed = SPEEDS[index];
    fixed_label(
        ui,
        100.0 * scale,
        if speed.is_finite() {
            text!("classroom-moves-a-second", moves = grouped(speed as u64))
        } else {
            text!("classroom-flat-out")
        },
    );
}

fn temperature(ui: &mut Ui, player: &Player, parameters: &Parameters, scale: f32, commands: &mut Vec<Command>) -> bool {
    /// How far the slider reaches beyond the schedule, either way.
    const REACH: f64 = 30.0;
    let mut temperature = player.temperature();
    let can_steer = !player.runner.lock().is_over() && temperature > 0.0;
    widgets::weak(ui, text!("classroom-temperature"));
    let slider = Slider::new(&mut temperature, parameters.t_min / REACH..=parameters.t0 * REACH);
    let slider = slider.logarithmic(true).show_value(false).clamping(SliderClamping::Edits);
    let slider = ui.add_enabled(can_steer, slider).accessible_name(text!("classroom-temperature"));
    if slider.changed() {
        commands.push(Command::Steer(temperature));
    }
    fixed_label(ui, 58.0 * scale, readable(temperature));
    let hold = |ui: &mut Ui| widgets::icon_toggle(ui, Icon::Lock, &text!("classroom-hold"), player.holds_temperature());
    if ui.add_enabled_ui(can_steer, hold).inner.clicked() {
        commands.push(Command::ToggleHold);
    }
    slider.on_hover_text(text!("classroom-temperature-hint")).dragged()
}
