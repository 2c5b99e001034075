//! Reading what an earlier start stored, without ever losing it.

use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use serde::Deserialize;
use serde::de::DeserializeOwned;

pub(super) enum Stored<T> {
    Read(T),
    Missing,
    /// A later release wrote it, or the system refuses it for now. It must stay as it is.
    Foreign,
    Damaged,
}

#[derive(Deserialize)]
struct Header {
    format: u32,
}

/// Reads a JSON file of any format up to `newest`.
pub(super) fn read<T: DeserializeOwned>(path: &Path, newest: u32) -> Stored<T> {
    match std::fs::read(path) {
        Err(error) if error.kind() == ErrorKind::NotFound => Stored::Missing,
        Err(_) => Stored::Foreign,
        Ok(text) if serde_json::from_slice(&text).is_ok_and(|header: Header| header.format > newest) => Stored::Foreign,
        Ok(text) => serde_json::from_slice(&text).map_or(Stored::Damaged, Stored::Read),
    }
}

/// Gives a damaged file a name that nothing reads or writes, and returns that name.
pub(super) fn set_aside(path: &Path) -> Option<PathBuf> {
    let aside =
        (1..).map(|number| path.with_added_extension(format!("damaged-{number}"))).find(|path| !path.exists())?;
    std::fs::rename(path, &aside).ok().map(|()| aside)
}
