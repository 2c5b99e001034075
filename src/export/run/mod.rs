//! A run rather than a plan: its animation, its trace and its plots. The Classroom shows the same drawings.

mod animation;

mod gif_writer;

pub(crate) mod stage;
#[cfg(test)]
mod tests;

mod trace;

use std::path::Path;

use crate::chart::run::{EarlierRun, page};
use crate::files::write_atomically;
use crate::solve::recording::Recording;

/// The files that show a run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum RunFormat {
    Animation,
    Trace,
    PlotsPng,
    PlotsSvg,
}

impl RunFormat {
    pub(crate) fn extension(self) -> &'static str {
        match self {
            Self::Animation => "gif",
            Self::Trace => "csv",
            Self::PlotsPng => "png",
            Self::PlotsSvg => "svg",
        }
    }

    pub(crate) fn of_path(path: &Path) -> Option<Self> {
        let extension = path.extension()?;
        let all = [Self::Animation, Self::Trace, Self::PlotsPng, Self::PlotsSvg];
        all.into_iter().find(|format| extension.eq_ignore_ascii_case(format.extension()))
    }

    /// The plots also show the `earlier` runs.
    fn contents(self, recording: &Recording, earlier: &[EarlierRun]) -> Option<Vec<u8>> {
        match self {
            Self::Animation => animation::gif(recording),
            Self::Trace => trace::csv(recording),
            Self::PlotsPng => page(recording, earlier).to_png(2.0),
            Self::PlotsSvg => Some(page(recording, earlier).to_svg().into_bytes()),
        }
    }

    /// An error is a message that names the file.
    pub(crate) fn save(self, recording: &Recording, earlier: &[EarlierRun], path: &Path) -> Result<(), String> {
        let contents = self.contents(recording, earlier);
        let contents =
            contents.ok_or_else(|| format!("cannot write {}: the run could not be drawn", path.display()))?;
        write_atomically(path, &contents).map_err(|error| error.to_string())
    }
}
