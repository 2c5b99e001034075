//! A run rather than a plan: its animation, its trace and its plots. The Classroom shows the same drawings.

mod animation;
pub(crate) mod arrangement;
pub(crate) mod comparison;
mod gif_writer;
pub(crate) mod glide;
pub(crate) mod stage;
#[cfg(test)]
mod tests;
mod trace;

use std::path::Path;

use crate::chart::run::{EarlierRun, page};
use crate::files::write_atomically;
use crate::solve::recording::Recording;

/// Beyond this, pieces are specks that do not move, and each picture takes long to draw.
const MOST_ANIMATED: usize = 50_000;

/// What goes with a run into its files.
#[derive(Clone, Debug)]
pub(crate) struct RunExport {
    /// The plots show these too.
    pub earlier: Vec<EarlierRun>,
    /// Follows the title, unless it is empty.
    pub caption: String,
    /// Of the animation, in pixels.
    pub size: [u16; 2],
}

impl Default for RunExport {
    fn default() -> Self {
        Self { earlier: Vec::new(), caption: String::new(), size: [960, 540] }
    }
}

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

    fn contents(self, recording: &Recording, export: &RunExport) -> Option<Vec<u8>> {
        match self {
            Self::Animation => animation::gif(recording, export),
            Self::Trace => trace::csv(recording),
            Self::PlotsPng => page(recording, &export.earlier, &export.caption).to_png(2.0),
            Self::PlotsSvg => Some(page(recording, &export.earlier, &export.caption).to_svg().into_bytes()),
        }
    }

    /// An error is a message that names the file.
    pub(crate) fn save(self, recording: &Recording, export: &RunExport, path: &Path) -> Result<(), String> {
        let best = recording.frames().last().map_or(&[][..], |frame| &frame.best.sheets);
        let count: usize = best.iter().map(|sheet| sheet.placements.len()).sum();
        if self == Self::Animation && count > MOST_ANIMATED {
            return Err(text!("run-too-full", path = path.display(), count, most = MOST_ANIMATED));
        }
        let contents = self.contents(recording, export);
        let contents = contents.ok_or_else(|| text!("run-not-drawn", path = path.display()))?;
        write_atomically(path, &contents).map_err(|error| error.to_string())
    }
}
