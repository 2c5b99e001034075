//! `platecut study`.

use clap::{Args, value_parser};

use super::classic::{self, ClassicFlags};
use super::input::JobInput;
use super::progress::interrupt_control;
use super::search::SearchFlags;
use super::{Failure, terminal};

#[derive(Args)]
pub(super) struct Study {
    /// How many runs, with seeds that count up from --seed
    #[arg(long, value_name = "N", default_value_t = 10, value_parser = value_parser!(u32).range(1..=1_000_000))]
    runs: u32,
    /// Print the statistics as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    input: JobInput,
    #[command(flatten)]
    search: SearchFlags,
    #[command(flatten)]
    classic: ClassicFlags,
}

impl Study {
    pub(super) fn run(&self) -> Result<(), Failure> {
        let project = self.input.load()?;
        let search = self.classic.search(self.search.method, &project.settings).map_err(Failure::usage)?;
        let options = self.search.options(&project.settings)?;
        let report = classic::study(&project.job, &search, &options, self.runs, &interrupt_control(), self.json);
        terminal::print(&report.map_err(Failure::input)?)
    }
}
