//! `platecut solve`.

use std::cell::OnceCell;
use std::path::PathBuf;
use std::time::Instant;

use clap::Args;

use super::classic::{self, ClassicFlags, RunFlags, Solved};
use super::export_flags::ExportFlags;
use super::input::JobInput;
use super::outputs::{self, has_extension};
use super::progress::{Bar, interrupt_control};
use super::search::SearchFlags;
use super::{Failure, reserve, summary, terminal};
use crate::export::Outgoing;
use crate::model::summary::headline;
use crate::model::{Job, Syntax};
use crate::solve::study::Search;
use crate::solve::{Budget, Options, Progress};

#[derive(Args)]
pub(super) struct Solve {
    /// Write the plan: .pdf .png .svg .dxf .csv .gif .json .ron. Repeatable
    #[arg(short, long = "output", value_name = "OUT")]
    outputs: Vec<PathBuf>,
    /// Print the plan as JSON instead of a summary
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    input: JobInput,
    #[command(flatten)]
    search: SearchFlags,
    #[command(flatten)]
    export: ExportFlags,
    #[command(flatten)]
    classic: ClassicFlags,
    #[command(flatten)]
    run: RunFlags,
}

impl Solve {
    pub(super) fn run(&self, started: Instant) -> Result<(), Failure> {
        let paths = || self.outputs.iter().map(PathBuf::as_path).chain(self.export.quote()).chain(self.run.paths());
        self.export.check(&self.outputs).map_err(Failure::usage)?;
        outputs::check(paths(), &self.input.paths())?;
        let project = self.input.load()?;
        let search = self.classic.search(self.search.method, &project.settings).map_err(Failure::usage)?;
        let mut options = self.search.options(&project.settings)?;
        if let Budget::Time(whole) = &mut options.budget {
            *whole = reserve::time_to_search(whole.saturating_sub(started.elapsed()), &project.job, paths(), self.json);
        }
        let is_recorded = self.run.is_wanted() || self.outputs.iter().any(|path| has_extension(path, "gif"));
        let solved = run_search(&project.job, &search, &options, is_recorded)?;
        solved.ending.iter().for_each(|ending| terminal::tell("note", ending));
        self.write(&solved)?;
        summary::require_complete(&solved.plan)
    }

    /// One failed write does not cost the other results.
    fn write(&self, solved: &Solved) -> Result<(), Failure> {
        let plan = &solved.plan;
        let mut outcomes = vec![match self.json {
            true => terminal::stream(|output| plan.write(Syntax::Json, output)),
            false => terminal::print(&summary::text(plan)),
        }];
        let outgoing = OnceCell::new();
        let outgoing = || outgoing.get_or_init(|| Outgoing::new(plan.clone().into(), false));
        outcomes.extend(self.outputs.iter().map(|path| match has_extension(path, "gif") {
            true => {
                solved.write_gif(path).map(|()| outputs::announce(std::slice::from_ref(path))).map_err(Failure::input)
            }
            false => outputs::export(&self.export, outgoing(), path),
        }));
        outcomes.extend(self.export.quote().map(|path| outputs::export(&self.export, outgoing(), path)));
        outcomes.push(self.run.write(solved).map_err(Failure::input));
        outcomes.into_iter().collect()
    }
}

fn run_search(job: &Job, search: &Search, options: &Options, is_recorded: bool) -> Result<Solved, Failure> {
    let mut listener = Bar::on_terminal().map(|bar| {
        move |progress: Progress| {
            let best = format!("{}, {:.1} % used", headline(job, &progress.best.sheets), progress.best.utilisation);
            bar.show(progress.fraction, format!("{best}  (Ctrl-C stops and keeps it)"));
        }
    });
    let listener = listener.as_mut().map(|listener| listener as &mut dyn FnMut(Progress));
    classic::solve(job, search, options, &interrupt_control(), is_recorded, listener).map_err(Failure::input)
}
