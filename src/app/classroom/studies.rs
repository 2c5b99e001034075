//! The studies of the present problem, each made on threads of its own.

use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

use eframe::egui::Context;

use super::MOST_COMPARED;
use super::experiment::Experiment;
use crate::solve::study::{Search, Study};
use crate::solve::{Budget, Control, Options};

/// For each run of the fast search. The classic method has its schedule instead.
const FAST_TIME: Duration = Duration::from_millis(100);

#[derive(Clone, Default)]
pub(super) struct Results {
    pub study: Study,
    pub is_over: bool,
    pub failure: Option<String>,
}

/// Dropping it stops its runs.
pub(super) struct Entry {
    pub name: String,
    pub search: Search,
    pub runs: u32,
    /// Which of the plots' colours is its own.
    pub ink: usize,
    pub control: Control,
    results: Arc<Mutex<Results>>,
}

impl Entry {
    pub fn results(&self) -> Results {
        self.results.lock().unwrap_or_else(PoisonError::into_inner).clone()
    }
}

impl Drop for Entry {
    fn drop(&mut self) {
        self.control.stop();
    }
}

pub(super) struct Studies {
    pub entries: Vec<Entry>,
    /// How many runs the next study makes.
    pub runs: u32,
    /// The ink of the study whose layouts are shown, and which of them.
    pub shown: (usize, usize),
}

impl Default for Studies {
    fn default() -> Self {
        Self { entries: Vec::new(), runs: 50, shown: (0, 0) }
    }
}

impl Studies {
    pub fn clear(&mut self) {
        self.entries.clear();
    }

    pub fn forget(&mut self, ink: usize) {
        self.entries.retain(|entry| entry.ink != ink);
        if self.shown.0 == ink {
            self.shown = (self.entries.last().map_or(0, |entry| entry.ink), 0);
        }
    }

    pub fn browse(&mut self, step: isize) {
        let (ink, index) = self.shown;
        let entry = self.entries.iter().find(|entry| entry.ink == ink);
        let last = entry.map_or(0, |entry| entry.results().study.best.len().saturating_sub(1));
        self.shown.1 = index.saturating_add_signed(step).min(last);
    }

    /// Every study starts from seed 1, so that they differ in their parameters alone.
    pub fn start(&mut self, ctx: &Context, experiment: &Experiment, search: Search) {
        let (name, budget) = match search {
            Search::Fast => (text!("study-fast-name", seconds = FAST_TIME.as_secs_f32()), Budget::Time(FAST_TIME)),
            Search::Classic(_) => (experiment.name(), Budget::Steps(u64::MAX)),
        };
        self.entries.retain(|entry| entry.name != name);
        if self.entries.len() == MOST_COMPARED {
            self.entries.remove(0);
        }
        let ink = (0..MOST_COMPARED).find(|ink| self.entries.iter().all(|entry| entry.ink != *ink)).unwrap_or(0);
        let entry = Entry {
            name,
            search: search.clone(),
            runs: self.runs,
            ink,
            control: Control::default(),
            results: Arc::default(),
        };
        let (results, ctx) = (Arc::clone(&entry.results), ctx.clone());
        let publish = move |new: Results| {
            *results.lock().unwrap_or_else(PoisonError::into_inner) = new;
            ctx.request_repaint_after(Duration::from_millis(100));
        };
        let (job, runs, control, report) =
            (Arc::clone(&experiment.job), self.runs, entry.control.clone(), publish.clone());
        let options = Options { budget, seed: 1, ..Options::default() };
        let failed = |failure: String| Results { failure: Some(failure), is_over: true, ..Results::default() };
        let work = move || {
            let listener = |study: &Study| report(Results { study: study.clone(), ..Results::default() });
            report(match Study::run(&job, &search, &options, runs, &control, listener) {
                Ok(study) => Results { study, is_over: true, failure: None },
                Err(error) => failed(error.to_string()),
            });
        };
        if let Err(error) = std::thread::Builder::new().name("classroom study".to_owned()).spawn(work) {
            publish(failed(text!("study-no-thread", error)));
        }
        self.shown = (ink, 0);
        self.entries.push(entry);
    }
}
