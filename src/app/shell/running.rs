//! Starting a search, following it, and taking its result.

use std::sync::{Arc, Weak};

use eframe::egui::Context;

use super::App;
use super::questions::Dialog;
use crate::app::commands::{Page, Tab};
use crate::app::run::{Ending, Replay, Search};
use crate::app::widgets::{Tone, sentence};
use crate::edit::Document;
use crate::model::plan::copies_cut;
use crate::solve::{Budget, Options, Snapshot, cool_with_progress, solve_with_progress};

/// How many copies of each piece are cut. They are counted again only when the plan changes.
#[derive(Default)]
pub(super) struct Placed {
    counted_for: Option<(u64, Weak<Snapshot>)>,
    counts: Option<Vec<u64>>,
}

impl Placed {
    pub(super) fn counts(&mut self, document: &Document, search: Option<&Search>) -> Option<&[u64]> {
        let (job, workspace) = (document.job(), document.workspace());
        let live = search
            .filter(|search| Arc::ptr_eq(&search.job, job) && !search.is_only_watched)
            .and_then(|search| search.latest.as_ref());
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
            self.say(Tone::Error, text!("run-not-yet", problem = sentence(&problem.message)));
            return self.show_problem();
        }
        let offered = if from_plan { Default::default() } else { self.document.offer_own_offcuts() };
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
        self.views.replay = Some(Replay::new(job.clone(), budget));
        (self.page, self.status, self.views.selected_piece) = (Page::Sheets, None, None);
        self.report(Tone::Info, offered);
        let solve = move |job: &_, control: &_, listener: &mut dyn FnMut(_)| {
            solve_with_progress(job, &options, control, listener)
        };
        self.views.search = Some(Search::start(ctx, job, solve));
    }

    /// Makes a whole cooling only for it to be seen.
    pub(super) fn watch_cooling(&mut self, ctx: &Context) {
        let (job, budget) = (self.document.job().clone(), self.document.budget());
        let options = Options { budget: Budget::Time(budget), ..Options::default() };
        self.views.replay = Some(Replay::new(job.clone(), budget));
        let cool = move |job: &_, control: &_, listener: &mut dyn FnMut(_)| {
            cool_with_progress(job, &options, control, listener)
        };
        self.views.search.insert(Search::start(ctx, job, cool)).is_only_watched = true;
        self.page = Page::Sheets;
        self.say(Tone::Info, text!("cooling-watching"));
        ctx.request_repaint();
    }

    pub(super) fn pause(&mut self) {
        if let Some(Search { control, .. }) = &self.views.search {
            control.set_paused(!control.is_paused());
        }
    }

    /// The last frame took `building` seconds.
    pub(super) fn follow_search(&mut self, ctx: &Context, building: f32) {
        self.take_reports(false);
        if self.views.search.as_ref().is_some_and(|search| !search.control.is_paused()) {
            // egui takes the time that it expects a frame to last off the delay.
            let frame = std::time::Duration::from_secs_f32(ctx.input(|input| input.predicted_dt));
            let pixels = ctx.content_rect().area() * ctx.pixels_per_point().powi(2);
            ctx.request_repaint_after(self.painter.interval(pixels, building, self.tab == Tab::Plan) + frame);
        }
    }

    /// Before the job is saved for the last time, so that the file gets the best plan so far.
    pub(super) fn end_search(&mut self) {
        self.take_reports(true);
    }

    fn take_reports(&mut self, ends_now: bool) {
        let Some(search) = &mut self.views.search else { return };
        let ((frames, ending), is_only_watched) = (search.poll(ends_now), search.is_only_watched);
        if let Some(replay) = &mut self.views.replay {
            frames.into_iter().for_each(|frame| replay.recording.push(frame));
            // The frozen layout stays in sight, since no new plan takes its place.
            if is_only_watched && ending.is_some() && replay.has_cooling() {
                replay.seek(f64::MAX);
            }
        }
        let Some(ending) = ending else { return };
        self.views.search = None;
        match ending {
            Ending::Finished(_) if is_only_watched => {}
            Ending::Finished(plan) => {
                let tone = if plan.is_complete() { Tone::Good } else { Tone::Warning };
                let report = self.document.finish_run(plan);
                self.report(tone, report);
            }
            Ending::Failed(cause, best) => {
                let (cause, best) = (sentence(&cause), best.filter(|_| !is_only_watched));
                let message = match best.map(|plan| self.document.finish_run(plan)) {
                    Some(_) => text!("run-failed-with-plan", cause),
                    None => text!("run-failed-without-plan", cause),
                };
                self.say(Tone::Error, &message);
                self.dialog.get_or_insert(Dialog::Failure(phrase!("search-failed-title"), message));
            }
        }
    }
}
