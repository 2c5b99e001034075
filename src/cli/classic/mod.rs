//! The classic method, and the files that show a run, on the command line.

mod flags;

use std::path::{Path, PathBuf};
use std::sync::Arc;

use clap::Args;

pub(super) use flags::ClassicFlags;

use super::{outputs, terminal};
use crate::export::run::{RunExport, RunFormat};
use crate::model::{Job, Plan};
use crate::solve::classic::Stop;
use crate::solve::method::Search;
use crate::solve::recording::Recording;
use crate::solve::{Control, Options, Progress};

#[derive(Args, Default)]
#[command(next_help_heading = "The run itself (for either method; -o FILE.gif animates it)")]
pub(super) struct RunFlags {
    /// Write the temperature, the scores and each move's verdict as a table
    #[arg(long, value_name = "FILE.csv", value_parser = |name: &str| path_of(name, &[RunFormat::Trace]))]
    trace: Option<PathBuf>,
    /// Draw the temperature, the acceptance and the scores as a picture
    #[arg(long, value_name = "FILE.png|svg", value_parser = |name: &str| path_of(name, &[RunFormat::PlotsPng, RunFormat::PlotsSvg]))]
    plots: Option<PathBuf>,
}

fn path_of(name: &str, formats: &[RunFormat]) -> Result<PathBuf, String> {
    let path = PathBuf::from(name);
    let endings: Vec<_> = formats.iter().map(|format| format!(".{}", format.extension())).collect();
    let fits = RunFormat::of_path(&path).is_some_and(|format| formats.contains(&format));
    fits.then_some(path).ok_or_else(|| format!("the name must end in {}", endings.join(" or ")))
}

impl RunFlags {
    pub(super) fn paths(&self) -> impl Iterator<Item = &Path> {
        self.trace.iter().chain(&self.plots).map(PathBuf::as_path)
    }

    pub(super) fn is_wanted(&self) -> bool {
        self.paths().next().is_some()
    }

    pub(super) fn write(&self, solved: &Solved) -> Result<(), String> {
        let stride = solved.recording.stride();
        if self.trace.is_some() && stride > 1 {
            terminal::tell("note", &format!("the run is long, so the trace keeps one row in {stride}"));
        }
        // One failed write does not cost the other file.
        let written = self.paths().map(|path| {
            solved.write(RunFormat::of_path(path).unwrap_or(RunFormat::Trace), path)?;
            outputs::announce(&[path.to_owned()]);
            Ok(())
        });
        written.collect::<Vec<_>>().into_iter().collect()
    }
}

/// What a run of either method gave.
pub(super) struct Solved {
    pub plan: Plan,
    /// Why the classic method stopped, as a sentence.
    pub ending: Option<String>,
    recording: Recording,
}

impl Solved {
    pub(super) fn write_gif(&self, path: &Path) -> Result<(), String> {
        self.write(RunFormat::Animation, path)
    }

    fn write(&self, format: RunFormat, path: &Path) -> Result<(), String> {
        format.save(&self.recording, &RunExport::default(), path)
    }
}

/// Runs either method. Only with `record` is there anything to animate, trace or plot.
pub(super) fn solve(
    job: &Job,
    search: &Search,
    options: &Options,
    control: &Control,
    record: bool,
    listener: Option<&mut dyn FnMut(Progress)>,
) -> Result<Solved, String> {
    let outcome =
        search.run(&Arc::new(job.clone()), options, control, record, listener).map_err(|error| error.to_string())?;
    let ending = outcome.ending.map(|ending| match ending.stop {
        Stop::Time => format!("{ending} --time gives it more."),
        _ => ending.to_string(),
    });
    Ok(Solved { plan: outcome.plan, ending, recording: outcome.recording })
}
