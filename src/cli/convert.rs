//! `platecut convert`.

use std::path::PathBuf;

use clap::Args;

use super::input::JobInput;
use super::outputs::{self, has_extension};
use super::{Failure, terminal};
use crate::model::Syntax;
use crate::{files, import};

#[derive(Args)]
pub(super) struct Convert {
    /// Write the job as .json or .ron, or its pieces as a part list in .csv. Repeatable. Without it, the job is printed as RON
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
        if let Some(path) =
            self.outputs.iter().find(|path| !["json", "ron", "csv"].iter().any(|ending| has_extension(path, ending)))
        {
            return Err(Failure::usage(text!("convert-unknown-ending", path = path.display())));
        }
        outputs::check(self.outputs.iter().map(PathBuf::as_path), &self.input.paths())?;
        let job = self.input.load_draft()?.job;
        for path in &self.outputs {
            let bytes = if has_extension(path, "csv") {
                if !job.matches.is_empty() {
                    terminal::warn(&text!("convert-list-has-no-matches", path = path.display()));
                }
                import::write_list(&job).map_err(Failure::input)?
            } else {
                job.to_text(if has_extension(path, "json") { Syntax::Json } else { Syntax::Ron }).into_bytes()
            };
            files::write_atomically(path, &bytes).map_err(Failure::input)?;
            outputs::announce(std::slice::from_ref(path));
        }
        match (self.json, self.outputs.is_empty()) {
            (true, _) => terminal::print(&job.to_text(Syntax::Json)),
            (false, true) => terminal::print(&job.to_text(Syntax::Ron)),
            (false, false) => Ok(()),
        }
    }
}
