//! `platecut export` and `platecut check`.

use std::path::PathBuf;

use clap::Args;

use super::export_flags::ExportFlags;
use super::input::load_plan;
use super::{Failure, outputs, summary, terminal};
use crate::export::Outgoing;

#[derive(Args)]
pub(super) struct Export {
    /// A plan, or a project that holds one (.json .ron)
    plan: PathBuf,
    /// What to write: .pdf .png .svg .dxf .csv .json .ron. Repeatable
    #[arg(short, long = "output", value_name = "OUT", required_unless_present = "quote")]
    outputs: Vec<PathBuf>,
    #[command(flatten)]
    export: ExportFlags,
}

impl Export {
    pub(super) fn run(&self) -> Result<(), Failure> {
        if self.outputs.iter().any(|path| outputs::has_extension(path, "gif")) {
            return Err(Failure::usage(text!("command-gif-needs-run")));
        }
        self.export.check(&self.outputs).map_err(Failure::usage)?;
        let paths = || self.outputs.iter().map(PathBuf::as_path).chain(self.export.quote());
        outputs::check(paths(), &[&self.plan])?;
        let (plan, is_out_of_date) = load_plan(&self.plan)?;
        let plan = Outgoing::new(plan.into(), is_out_of_date);
        paths().try_for_each(|path| outputs::export(&self.export, &plan, path))?;
        summary::require_complete(plan.plan())
    }
}

#[derive(Args)]
pub(super) struct Check {
    /// A plan, or a project that holds one (.json .ron)
    plan: PathBuf,
}

impl Check {
    pub(super) fn run(&self) -> Result<(), Failure> {
        terminal::print(&text!("command-plan-valid", summary = summary::text(&load_plan(&self.plan)?.0)))
    }
}
