//! `platecut solve`.

use std::time::{Duration, Instant};

use clap::Args;

use super::classic::{self, ClassicFlags, RunFlags, Solved};
use super::input::JobInput;
use super::progress::{Bar, interrupt_control};
use super::search::SearchFlags;
use super::{Failure, terminal};
use crate::model::{Job, Plan, Syntax};
use crate::solve::study::Search;
use crate::solve::{Budget, Options, Progress};

#[derive(Args)]
pub(super) struct Solve {
    /// Print the plan as JSON instead of a summary
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    input: JobInput,
    #[command(flatten)]
    search: SearchFlags,
    #[command(flatten)]
    classic: ClassicFlags,
    #[command(flatten)]
    run: RunFlags,
}

impl Solve {
    pub(super) fn run(&self, started: Instant) -> Result<(), Failure> {
        let project = self.input.load()?;
        let search = self.classic.search(self.search.method, &project.settings).map_err(Failure::usage)?;
        let mut options = self.search.options(&project.settings)?;
        if let Budget::Time(whole) = &mut options.budget {
            *whole = whole.saturating_sub(started.elapsed() + time_to_write(&project.job));
        }
        let solved = run_search(&project.job, &search, &options, self.run.is_wanted())?;
        self.run.write(&solved).map_err(Failure::input)?;
        solved.ending.iter().for_each(|ending| terminal::tell("note", ending));
        let plan = solved.plan;
        let summary = || format!("{} sheets, {:.2} % used\n", plan.sheet_count(), plan.utilisation);
        terminal::print(&if self.json { plan.to_text(Syntax::Json) } else { summary() })?;
        require_complete(&plan)
    }
}

/// What to keep back from the time budget, to write the results and end.
fn time_to_write(job: &Job) -> Duration {
    let copies: u64 = job.pieces.iter().map(|piece| job.most_copies(piece)).sum();
    Duration::from_micros(5_000 + copies + 2 * job.pieces.len() as u64)
}

fn run_search(job: &Job, search: &Search, options: &Options, record: bool) -> Result<Solved, Failure> {
    let mut listener = Bar::on_terminal().map(|bar| {
        move |progress: Progress| {
            let sheets: u64 = progress.best.sheets.iter().map(|sheet| u64::from(sheet.repeat)).sum();
            let best = format!("sheets: {sheets}, utilisation: {:.2} %", progress.best.utilisation);
            bar.show(progress.fraction, format!("{best}  (Ctrl-C keeps this plan)"));
        }
    });
    let listener = listener.as_mut().map(|listener| listener as &mut dyn FnMut(Progress));
    classic::solve(job, search, options, &interrupt_control(), record, listener).map_err(Failure::input)
}

fn require_complete(plan: &Plan) -> Result<(), Failure> {
    if plan.is_complete() {
        return Ok(());
    }
    let lines = plan.shortfalls().into_iter().map(|shortfall| {
        format!("\n  {} × {}: {}", shortfall.quantity, plan.job.piece_title(shortfall.piece), shortfall.cause)
    });
    Err(Failure::incomplete(format!("required pieces are left out:{}", lines.collect::<String>())))
}
