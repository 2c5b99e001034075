//! The files that show a run of either method.

use std::path::{Path, PathBuf};

use clap::Args;

use super::{outputs, terminal};
use crate::export::run::{RunExport, RunFormat};
use crate::solve::method::Outcome;

#[derive(Args, Default)]
#[command(next_help_heading = "The run itself (for either method; -o FILE.gif animates it)")]
pub(super) struct RunFlags {
    /// Write the temperature, the scores and each move's verdict as a table
    #[arg(long, value_name = "FILE.csv", value_parser = |name: &str| path_of(name, &[RunFormat::Trace]))]
    trace: Option<PathBuf>,
    /// Draw the temperature, the acceptance and the scores as a picture
    #[arg(long, value_name = "FILE.png|svg", value_parser = |name: &str| path_of(name, &[RunFormat::PlotsPng, RunFormat::PlotsSvg]))]
    plots: Option<PathBuf>,
    /// The animation's width and height [default: 960x540]
    #[arg(long, value_name = "PIXELS", value_parser = gif_size)]
    gif_size: Option<[u16; 2]>,
}

fn gif_size(text: &str) -> Result<[u16; 2], String> {
    let side = |text: &str, most| text.trim().parse().ok().filter(|side| (240..=most).contains(side));
    let size =
        text.split_once(['x', 'X', '×']).and_then(|(width, height)| Some([side(width, 3840)?, side(height, 2160)?]));
    size.ok_or_else(|| text!("run-gif-size-refused"))
}

fn path_of(name: &str, formats: &[RunFormat]) -> Result<PathBuf, String> {
    let path = PathBuf::from(name);
    let endings: Vec<_> = formats.iter().map(|format| format.extension()).collect();
    let fits = RunFormat::of_path(&path).is_some_and(|format| formats.contains(&format));
    fits.then_some(path).ok_or_else(|| match endings[..] {
        [first, second] => text!("run-file-endings", first, second),
        _ => text!("run-file-ending", ending = endings[0]),
    })
}

impl RunFlags {
    pub(super) fn paths(&self) -> impl Iterator<Item = &Path> {
        self.trace.iter().chain(&self.plots).map(PathBuf::as_path)
    }

    pub(super) fn check(&self, has_animation: bool) -> Result<(), String> {
        if self.gif_size.is_some() && !has_animation { Err(text!("run-gif-size-alone")) } else { Ok(()) }
    }

    /// Writes its own files, and these `animations`. One failed write does not cost the others.
    pub(super) fn write<'a>(
        &'a self,
        solved: &Outcome,
        animations: impl Iterator<Item = &'a Path>,
    ) -> Result<(), String> {
        let (recording, usual) = (&solved.recording, RunExport::default());
        let seed = solved.plan.seed;
        let caption =
            if solved.plan.is_complete() { text!("run-seed", seed) } else { text!("run-seed-incomplete", seed) };
        let export = RunExport { caption, size: self.gif_size.unwrap_or(usual.size), ..usual };
        let stride = recording.stride();
        if self.trace.is_some() && stride > 1 {
            terminal::tell("note", &text!("run-trace-thinned", stride));
        }
        let written = animations.chain(self.paths()).map(|path| {
            RunFormat::of_path(path).unwrap_or(RunFormat::Trace).save(recording, &export, path)?;
            outputs::announce(&[path.to_owned()]);
            Ok(())
        });
        written.collect::<Vec<_>>().into_iter().collect()
    }
}
