//! Preferences, recent files and the window's size.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use crate::app::document::{Column, Origin};
use crate::model::{Cuts, FirstCut, Goal, Job, Length, Unit};

const FORMAT: u32 = 1;
const MOST_RECENT_FILES: usize = 6;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Look {
    #[default]
    System,
    Light,
    Dark,
}

/// A shop keeps its saw from job to job, and a kerf that is forgotten ruins a sheet.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Machine {
    cuts: Cuts,
    stages: Option<u32>,
    first_cut: FirstCut,
    kerf_nanometres: i64,
}

impl Machine {
    pub(crate) fn of(job: &Job) -> Self {
        Self { cuts: job.cuts, stages: job.stages, first_cut: job.first_cut, kerf_nanometres: job.kerf.nanometres() }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Preferences {
    format: u32,
    pub look: Look,
    pub zoom: f32,
    /// Whether inches show as `23 5/8` or as `23.625`.
    pub fractions: bool,
    pub plots: bool,
    /// The unit and the machine that were last set, for a new job.
    pub unit: Unit,
    pub machine: Machine,
    /// Rarely used columns that are shown even while empty.
    pub columns: Vec<Column>,
    pub window_size: [f32; 2],
    pub maximised: bool,
    /// Set once the user has dragged the job panel's edge.
    pub panel_width: Option<f32>,
    /// Newest first.
    pub recent: Vec<PathBuf>,
    /// Set where the last job was an example and not `recent`'s first.
    pub last_example: Option<String>,
}

impl Default for Preferences {
    fn default() -> Self {
        Self {
            format: FORMAT,
            look: Look::default(),
            zoom: 1.0,
            fractions: true,
            plots: true,
            unit: Unit::default(),
            machine: Machine::default(),
            columns: Vec::new(),
            window_size: [1280.0, 720.0],
            maximised: false,
            panel_width: None,
            recent: Vec::new(),
            last_example: None,
        }
    }
}

impl Preferences {
    pub(crate) fn blank_job(&self) -> Job {
        let Machine { cuts, stages, first_cut, kerf_nanometres } = self.machine;
        let kerf = Length::from_nanometres(kerf_nanometres);
        Job { unit: self.unit, cuts, stages, first_cut, kerf, ..Job::new(Goal::Sheets, Vec::new(), Vec::new()) }
    }

    /// Notes the job that the next start opens.
    pub(crate) fn remember(&mut self, origin: &Origin) {
        match origin {
            Origin::New => {}
            Origin::Example(name) => self.last_example = Some((*name).to_owned()),
            // JSON cannot hold a name that is not Unicode.
            Origin::File(path) if path.to_str().is_none() => {}
            Origin::File(path) => {
                self.last_example = None;
                self.recent.retain(|recent| recent != path);
                self.recent.insert(0, path.clone());
                self.recent.truncate(MOST_RECENT_FILES);
            }
        }
    }
}

/// The preferences of this window, and the file that all windows share.
pub(crate) struct PreferenceFile {
    path: Option<PathBuf>,
    own: Preferences,
}

fn read(path: &Path) -> Option<Preferences> {
    serde_json::from_slice(&std::fs::read(path).ok()?).ok()
}

impl PreferenceFile {
    /// A missing or damaged file gives the defaults.
    pub(crate) fn load(folder: Option<&Path>) -> Self {
        let path = folder.map(|folder| folder.join("preferences.json"));
        let mut own = path.as_deref().and_then(read).unwrap_or_default();
        own.zoom = own.zoom.clamp(0.5, 4.0);
        own.window_size = own.window_size.map(|side| side.clamp(360.0, 16_000.0));
        Self { path: path.filter(|_| own.format <= FORMAT), own }
    }

    pub(crate) fn get(&self) -> &Preferences {
        &self.own
    }

    /// Makes the change to the file as it is now, so that what another window wrote there stays.
    pub(crate) fn update(&mut self, change: impl Fn(&mut Preferences)) {
        change(&mut self.own);
        let Some(path) = &self.path else { return };
        let before = read(path).unwrap_or_default();
        let mut shared = before.clone();
        change(&mut shared);
        if let (true, Some(folder), Ok(text)) = (shared != before, path.parent(), serde_json::to_vec_pretty(&shared)) {
            // They still hold for this window, and a read-only home is no reason to interrupt.
            std::fs::create_dir_all(folder).and_then(|()| crate::files::write_atomically(path, &text)).ok();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn two_windows_keep_each_others_changes() {
        let folder = tempfile::tempdir().unwrap();
        let load = || PreferenceFile::load(Some(folder.path()));
        let (mut first, mut second) = (load(), load());
        first.update(|preferences| preferences.remember(&Origin::File("a.ron".into())));
        second.update(|preferences| preferences.remember(&Origin::File("b.ron".into())));
        first.update(|preferences| preferences.look = Look::Dark);
        assert_eq!(load().get().recent, [Path::new("b.ron"), Path::new("a.ron")]);
        assert_eq!(load().get().look, Look::Dark);
    }

    #[test]
    fn a_damaged_file_gives_defaults_and_a_newer_one_is_left_alone() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("preferences.json");
        std::fs::write(&path, "{\"zoom\": ").unwrap();
        assert_eq!(*PreferenceFile::load(Some(folder.path())).get(), Preferences::default());

        let newer = r#"{"format": 2, "look": "dark", "more": 1}"#;
        std::fs::write(&path, newer).unwrap();
        let mut file = PreferenceFile::load(Some(folder.path()));
        file.update(|preferences| preferences.plots = false);
        assert_eq!((file.get().look, std::fs::read_to_string(&path).unwrap().as_str()), (Look::Dark, newer));
    }
}
