//! A run rather than a plan: its animation, its trace and its plots. The Classroom shows the same drawings.

mod animation;
pub(crate) mod chart;
mod gif_writer;
pub(crate) mod plots;
pub(crate) mod stage;
#[cfg(test)]
mod tests;
pub(crate) mod ticks;
mod trace;

use std::path::Path;

use super::drawing::{Color, Style};
use crate::files::write_atomically;
use crate::model::recording::Recording;
use plots::EarlierRun;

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
            Self::PlotsPng => plots::page(recording, earlier).to_png(2.0),
            Self::PlotsSvg => Some(plots::page(recording, earlier).to_svg().into_bytes()),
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

/// The colours that mean something in a run's drawings. Shape or a word always says the same.
pub(crate) struct Inks {
    pub current: Color,
    pub best: Color,
    pub heat: Color,
    pub accepted: Color,
    pub rejected: Color,
    pub overhang: Color,
    pub earlier: [Color; 4],
}

impl Inks {
    pub(crate) fn of(style: Style) -> Self {
        let is_light = matches!(style, Style::Light | Style::BlackAndWhite);
        let ink = |light, dark| Color::hex(if is_light { light } else { dark });
        Self {
            current: ink(0x1f63c6, 0x78aefa),
            best: ink(0x0b8f6c, 0x4cc9a4),
            heat: ink(0xd9730d, 0xf0a04b),
            accepted: ink(0x1a7544, 0x66cf94),
            rejected: ink(0xb9262b, 0xff9490),
            overhang: ink(0xf2453d, 0xf0564e),
            earlier: [
                ink(0xb0569b, 0xdb94cb),
                ink(0x5f6975, 0xb4bcc6),
                ink(0xa08400, 0xd8c455),
                ink(0x6a4fc9, 0xa996f5),
            ],
        }
    }
}
