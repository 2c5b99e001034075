//! `platecut convert`.

use std::path::PathBuf;

use clap::Args;

use super::input::JobInput;
use super::outputs::{self, has_extension};
use super::{Failure, terminal};
use crate::files;
use crate::model::Syntax;

#[derive(Args)]
pub(super) struct Convert {
    /// Write the job: .json or .ron. Repeatable. Without it, the job is printed as RON
    #[arg(short, long = "output", value_name = "OUT")]
    outputs: Vec<PathBuf>,
    /// Print the job as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    input: JobInput,
}

impl Convert {
    pub(super) fn run(&self) -> Result<(), Failure> {
        let syntax_of = |path: &PathBuf| {
            let found = [("json", Syntax::Json), ("ron", Syntax::Ron)]
                .into_iter()
                .find(|(ending, _)| has_extension(path, ending));
            let unknown = || Failure::usage(text!("convert-unknown-ending", path = path.display()));
            found.map(|(_, syntax)| syntax).ok_or_else(unknown)
        };
        let syntaxes = self.outputs.iter().map(syntax_of).collect::<Result<Vec<_>, _>>()?;
        outputs::check(self.outputs.iter().map(PathBuf::as_path), &self.input.paths())?;
        let job = self.input.load_draft()?.job;
        for (path, syntax) in self.outputs.iter().zip(syntaxes) {
            files::write_atomically(path, job.to_text(syntax).as_bytes()).map_err(Failure::input)?;
            outputs::announce(std::slice::from_ref(path));
        }
        match (self.json, self.outputs.is_empty()) {
            (true, _) => terminal::print(&job.to_text(Syntax::Json)),
            (false, true) => terminal::print(&job.to_text(Syntax::Ron)),
            (false, false) => Ok(()),
        }
    }
}
