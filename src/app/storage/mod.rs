//! What the window keeps between starts.

mod preferences;
mod recovery;
mod stored;

use std::path::PathBuf;

pub(crate) use preferences::{Look, Machine, PreferenceFile, Preferences};
pub(crate) use recovery::{Autosave, Found, Orphan};

/// Where it is kept. With no home folder, nothing is.
#[derive(Clone, Debug, Default)]
pub(crate) struct Folders {
    pub preferences: Option<PathBuf>,
    pub recovery: Option<PathBuf>,
}

impl Folders {
    pub(crate) fn of_user() -> Self {
        directories::ProjectDirs::from("", "", "platecut").map_or_else(Self::default, |folders| Self {
            preferences: Some(folders.config_dir().to_owned()),
            recovery: Some(folders.state_dir().unwrap_or(folders.data_local_dir()).join("recovery")),
        })
    }
}
