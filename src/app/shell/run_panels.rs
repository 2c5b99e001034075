//! What stands under the sheets for a run: its timeline and its plots.

use eframe::egui::{Margin, Panel, Ui};
use lucide_icons::Icon;

use super::App;
use crate::app::commands::{Command, Page, Tab};
use crate::app::plan_view;
use crate::app::run::{Replay, Search};
use crate::app::theme::{self, CONTROL_HEIGHT};
use crate::app::widgets::{self, hint};
use crate::export::run::arrangement::MOST_PIECES;

/// How long a run may go without a cooling before its best plan is shown alone.
const PATIENCE: f64 = 0.4;

/// The run that is shown in place of the plan, if any is.
pub(super) fn run_shown<'a>(search: Option<&'a Search>, replay: Option<&'a Replay>) -> Option<plan_view::Run<'a>> {
    let (replay, progress) = (replay?, search.and_then(|search| search.latest.as_ref()));
    let glide = replay.glide().filter(|glide| glide.from.attempt.is_some());
    let is_live = progress.is_some_and(|now| glide.is_some() || now.elapsed.as_secs_f64() > PATIENCE);
    let progress = progress.filter(|_| search.is_some_and(|search| !search.is_only_watched) || glide.is_none());
    (is_live || replay.is_open()).then_some(plan_view::Run { recording: &replay.recording, glide, progress })
}

impl App {
    pub(super) fn has_plots(&self) -> bool {
        self.views.replay.as_ref().is_some_and(Replay::has_cooling) || self.offers_cooling()
    }

    /// Whether the plan was proven before there was a whole cooling to see.
    fn offers_cooling(&self) -> bool {
        let workspace = self.document.workspace();
        let plan = workspace.plan().filter(|plan| plan.optimal && !workspace.is_out_of_date());
        plan.is_some_and(|plan| plan.sheets.iter().all(|sheet| sheet.placements.len() <= MOST_PIECES))
            && self.views.search.is_none()
            && self
                .views
                .replay
                .as_ref()
                .is_some_and(|replay| !replay.is_open() && !replay.recording.has_whole_cooling())
    }

    pub(super) fn run_panels(&mut self, ui: &mut Ui, paged: bool) {
        let (frame, is_wanted, offers) = (theme::panel_frame(ui), self.preferences.get().plots, self.offers_cooling());
        let (replay, is_running) = (self.views.replay.as_ref(), self.views.search.is_some());
        let has_timeline = replay.is_some_and(|replay| replay.has_cooling() && (is_wanted || replay.is_open()));
        let has_plots = replay.is_some_and(|replay| replay.has_plots() || is_running && replay.has_cooling());
        let is_first_start = replay.is_none() && self.document.is_untouched_example();
        let margins = |top, bottom| frame.inner_margin(Margin { top, bottom, ..frame.inner_margin });
        if has_plots && is_wanted && !offers && !paged {
            let height = (ui.available_height() * 0.22).clamp(132.0, 220.0).round();
            let panel = Panel::bottom("plots").frame(margins(4, 3)).exact_size(height).resizable(false);
            panel.show_separator_line(false).show(ui, |ui| self.plots(ui));
        }
        if (has_timeline || offers && is_wanted || is_first_start) && !(paged && self.page == Page::Job) {
            let panel =
                Panel::bottom("timeline").frame(margins(5, 4)).exact_size(CONTROL_HEIGHT + 10.0).resizable(false);
            panel.show(ui, |ui| {
                ui.horizontal(|ui| match &mut self.views.replay {
                    Some(_) if offers => self.cooling_offer(ui),
                    Some(replay) => replay.controls(ui, is_running),
                    None => self.classroom_offer(ui),
                })
            });
        }
    }

    pub(super) fn plots(&mut self, ui: &mut Ui) {
        match self.views.replay.as_mut().filter(|replay| replay.has_cooling()) {
            Some(replay) => replay.plots(ui, self.views.search.is_some()),
            None => drop(widgets::weak(ui, text!("cooling-none"))),
        }
    }

    fn cooling_offer(&mut self, ui: &mut Ui) {
        if widgets::button(ui, Icon::Flame, &text!("cooling-watch"))
            .on_hover_text(text!("cooling-watch-hint"))
            .clicked()
        {
            self.watch_cooling(ui.ctx());
        } else if let Some(replay) = self.views.replay.as_mut().filter(|replay| replay.has_cooling())
            && widgets::quiet_button(ui, Icon::RotateCcw, &text!("replay")).clicked()
        {
            replay.play();
            ui.request_repaint();
        }
        hint(ui, text!("cooling-proven"));
    }

    fn classroom_offer(&mut self, ui: &mut Ui) {
        if widgets::button(ui, Icon::GraduationCap, &text!("cooling-classroom")).clicked() {
            self.commands.push(Command::Tab(Tab::Classroom));
        }
        hint(ui, text!("cooling-classroom-hint"));
    }
}
