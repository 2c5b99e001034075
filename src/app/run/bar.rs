//! Run, Pause, Stop, the time budget, and what to do with the result.

use std::time::Duration;

use eframe::egui::{Align, Id, Layout, ProgressBar, Response, Ui};
use lucide_icons::Icon;

use super::Search;
use crate::app::commands::Command;
use crate::app::document::Document;
use crate::app::{theme, widgets};

const BUDGETS: [u64; 7] = [1, 3, 10, 30, 60, 300, 1800];

pub(crate) struct RunBar<'a> {
    pub document: &'a Document,
    /// With the budget that it was started with.
    pub search: Option<(&'a Search, Duration)>,
}

fn time_text(time: Duration) -> String {
    match time.as_secs() {
        seconds if seconds >= 60 && seconds % 60 == 0 => format!("{} min", seconds / 60),
        _ => format!("{} s", time.as_secs_f64()),
    }
}

impl RunBar<'_> {
    /// Returns the identity of the Run button.
    pub(crate) fn ui(&self, ui: &mut Ui, commands: &mut Vec<Command>) -> Id {
        let wide = ui.available_width() > 730.0;
        let workspace = self.document.workspace();
        let paused = self.search.is_some_and(|(search, _)| search.control.is_paused());
        let mut offer = |ui: &mut Ui, command: Command, enabled: bool, button: &dyn Fn(&mut Ui) -> Response| {
            let response = ui.add_enabled_ui(enabled, button).inner.on_hover_text(command.hint(ui));
            commands.extend(response.clicked().then_some(command));
            response.id
        };
        let button = |icon, text| {
            move |ui: &mut Ui| if wide { widgets::button(ui, icon, text) } else { widgets::icon_button(ui, icon, text) }
        };
        let running = self.search.is_some();
        let run = offer(ui, Command::Run, !running, &|ui| widgets::primary_button(ui, Some(Icon::Play), "Run"));
        let (icon, text) = if paused { (Icon::StepForward, "Resume") } else { (Icon::Pause, "Pause") };
        offer(ui, Command::Pause, running, &button(icon, text));
        offer(ui, Command::Stop, running, &button(Icon::Square, "Stop"));
        let budget = ui.add_enabled_ui(!running, |ui| self.budget(ui)).inner;
        if let Some((search, budget)) = self.search {
            progress(ui, search, budget);
        } else if let Some(plan) = workspace.plan() {
            let can_improve = !workspace.is_out_of_date() && !plan.sheets.is_empty();
            offer(ui, Command::KeepSearching, can_improve, &button(Icon::FastForward, "Keep searching"));
            // Laid out from the left, so that Tab visits them in the order in which they stand.
            ui.add_space((ui.available_width() - if wide { 207.0 } else { 60.0 }).max(0.0));
            offer(ui, Command::CopyPicture, true, &button(Icon::Copy, "Copy picture"));
            offer(ui, Command::Export, true, &button(Icon::Download, "Export…"));
        }
        commands.extend(budget.map(Command::Budget));
        run
    }

    fn budget(&self, ui: &mut Ui) -> Option<Duration> {
        let mut budget = self.document.budget();
        let mut times: Vec<_> = BUDGETS.map(Duration::from_secs).into_iter().chain([budget]).collect();
        times.sort();
        times.dedup();
        let texts: Vec<_> = times.iter().map(|time| format!("for {}", time_text(*time))).collect();
        let options: Vec<_> = times.into_iter().zip(texts.iter().map(String::as_str)).collect();
        ui.spacing_mut().combo_width = 80.0;
        widgets::choice(ui, "Search time", &mut budget, &options).then_some(budget)
    }
}

fn progress(ui: &mut Ui, search: &Search, budget: Duration) {
    let (elapsed, fraction) =
        search.latest.as_ref().map_or((0.0, 0.0), |now| (now.elapsed.as_secs_f64(), now.fraction));
    let colours = theme::colours(ui);
    ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
        let right = ui.available_width();
        widgets::weak(ui, format!("{elapsed:.1} s of {}", time_text(budget)));
        // The bar keeps its length while the figure grows.
        ui.add_space((116.0 - (right - ui.available_width())).max(0.0));
        ui.visuals_mut().extreme_bg_color = colours.line;
        let bar = ProgressBar::new(fraction as f32).desired_height(6.0).fill(colours.accent);
        ui.add(bar.desired_width((ui.available_width() - theme::GAP).max(16.0))).accessible_name("Progress");
    });
}
