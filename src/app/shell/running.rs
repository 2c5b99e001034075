//! Starting a search, following it, and taking its result.

use std::sync::{Arc, Weak};

use eframe::egui::Context;

use super::App;
use super::questions::Dialog;
use crate::app::commands::{Page, Tab};
use crate::app::run::{Ending, RunPlots, Search};
use crate::app::widgets::{Tone, sentence};
use crate::edit::Document;
use crate::model::plan::copies_cut;
use crate::solve::{Budget, Options, Snapshot};

/// How many copies of each piece are cut. They are counted again only when the plan changes.
#[derive(Default)]
pub(super) struct Placed {
    counted_for: Option<(u64, Weak<Snapshot>)>,
    counts: Option<Vec<u64>>,
}

impl Placed {
    pub(super) fn counts(&mut self, document: &Document, search: Option<&Search>) -> Option<&[u64]> {
        let (job, workspace) = (document.job(), document.workspace());
        let live = search.filter(|search| Arc::ptr_eq(&search.job, job)).and_then(|search| search.latest.as_ref());
        let best = live.map_or_else(Weak::new, |progress| Arc::downgrade(&progress.best));
        if !self.counted_for.as_ref().is_some_and(|(changes, of)| *changes == document.changes() && of.ptr_eq(&best)) {
            let shown = workspace.plan().filter(|_| !workspace.is_out_of_date()).map(|plan| &plan.sheets);
            self.counts = live.map(|progress| &progress.best.sheets).or(shown).map(|sheets| copies_cut(job, sheets));
            self.counted_for = Some((document.changes(), best));
        }
        self.counts.as_deref()
    }
}

impl App {
    pub(super) fn run(&mut self, ctx: &Context, from_plan: bool) {
        if let Some(problem) = &self.document.review().first_problem {
            self.say(Tone::Error, format!("Cannot run yet. {}", sentence(&problem.message)));
            return self.show_problem();
        }
        let (job, budget) = (self.document.job().clone(), self.document.budget());
        let usual = Options::default();
        let options = Options {
            budget: Budget::Time(budget),
            // Each run takes the next seed, so that it can find something new.
            seed: self.document.settings.seed.unwrap_or(usual.seed).wrapping_add(self.views.runs),
            start: self.document.workspace().plan().filter(|_| from_plan).map(|plan| (**plan).clone()),
            ..usual
        };
        self.views.runs += 1;
        self.views.plots = RunPlots::new(&job, budget);
        (self.page, self.status, self.views.selected_piece) = (Page::Sheets, None, None);
        match Search::start(ctx, job, options) {
            Ok(search) => self.views.search = Some(search),
            Err(error) => self.say(Tone::Error, format!("The search could not start: {error}.")),
        }
    }

    pub(super) fn pause(&mut self) {
        if let Some(Search { control, .. }) = &self.views.search {
            control.set_paused(!control.is_paused());
        }
    }

    /// The last frame took `building` seconds.
    pub(super) fn follow_search(&mut self, ctx: &Context, building: f32) {
        let Some(search) = &mut self.views.search else { return };
        let Some(ending) = search.poll(|progress| self.views.plots.record(progress)) else {
            if !search.control.is_paused() {
                // egui takes the time that it expects a frame to last off the delay.
                let frame = std::time::Duration::from_secs_f32(ctx.input(|input| input.predicted_dt));
                let pixels = ctx.content_rect().area() * ctx.pixels_per_point().powi(2);
                ctx.request_repaint_after(self.painter.interval(pixels, building, self.tab == Tab::Plan) + frame);
            }
            return;
        };
        self.take_ending(ending);
    }

    /// Before the job is saved for the last time, so that the file gets the best plan so far.
    pub(super) fn end_search(&mut self) {
        if let Some(ending) = self.views.search.as_mut().and_then(Search::end_now) {
            self.take_ending(ending);
        }
    }

    fn take_ending(&mut self, ending: Ending) {
        self.views.search = None;
        match ending {
            Ending::Finished(plan) => {
                let tone = if plan.is_complete() { Tone::Good } else { Tone::Warning };
                let report = self.document.finish_run(plan);
                self.report(tone, report);
            }
            Ending::Failed(cause, best) => {
                let kept =
                    if best.is_some() { "The job and the best plan so far are kept." } else { "The job is kept." };
                best.into_iter().for_each(|plan| drop(self.document.finish_run(plan)));
                let message = format!("{} {kept}", sentence(&cause));
                self.say(Tone::Error, &message);
                self.dialog.get_or_insert(Dialog::Failure(phrase!("search-failed-title"), message));
            }
        }
    }
}
