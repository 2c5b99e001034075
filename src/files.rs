//! Writing files so that a full disk or a kill never leaves half of one.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

/// As many as Linux follows.
const MOST_LINKS: usize = 40;

/// Replaces the file at `path` in one step, or leaves it as it was. The error names the file and the cause.
///
/// A symbolic link is followed, and the file keeps its permissions.
pub(crate) fn write_atomically(path: &Path, contents: &[u8]) -> io::Result<()> {
    let write = || {
        if is_stream(path) {
            return File::options().write(true).open(path)?.write_all(contents);
        }
        let (target, mut draft) = draft_for(path)?;
        draft.as_file_mut().write_all(contents)?;
        draft.as_file().sync_all()?;
        draft.persist(target).map(drop).map_err(|error| error.error)
    };
    write().map_err(|error| failed_write(path, &error))
}

/// Finds out before a long piece of work whether [`write_atomically`] will be refused. It changes nothing.
pub(crate) fn check_writable(path: &Path) -> io::Result<()> {
    if is_stream(path) { Ok(()) } else { draft_for(path).map(drop).map_err(|error| failed_write(path, &error)) }
}

/// Whether both paths lead to one existing file, however they are spelt.
pub(crate) fn is_same_file(first: &Path, second: &Path) -> bool {
    matches!((fs::canonicalize(first), fs::canonicalize(second)), (Ok(first), Ok(second)) if first == second)
}

/// The system's words for an error, without its number.
pub(crate) fn cause_of(error: &io::Error) -> String {
    let text = error.to_string();
    let mut letters = text.split(" (os error").next().unwrap_or_default().chars();
    letters.next().into_iter().flat_map(char::to_lowercase).chain(letters).collect()
}

fn failed_write(path: &Path, error: &io::Error) -> io::Error {
    io::Error::new(error.kind(), format!("cannot write {}: {}", path.display(), cause_of(error)))
}

/// A pipe or a device must be written to, never replaced.
fn is_stream(path: &Path) -> bool {
    fs::metadata(path).is_ok_and(|metadata| !metadata.is_file() && !metadata.is_dir())
}

/// Where the links at `path` end, also where no file is there yet.
fn behind_links(path: &Path) -> io::Result<PathBuf> {
    let mut path = path.to_owned();
    for _ in 0..MOST_LINKS {
        let Ok(link) = fs::read_link(&path) else { return Ok(path) };
        path = folder_of(&path).join(link);
    }
    Err(io::Error::other("its symbolic links form a loop"))
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// The file to replace, and an empty one beside it that has the permissions it should end up with.
fn draft_for(path: &Path) -> io::Result<(PathBuf, NamedTempFile)> {
    let target = behind_links(path)?;
    let old = match fs::metadata(&target) {
        Ok(old) if old.is_dir() => return Err(io::Error::new(ErrorKind::IsADirectory, "it is a folder")),
        Ok(old) if old.permissions().readonly() => {
            return Err(io::Error::new(ErrorKind::PermissionDenied, "the file is read-only"));
        }
        Ok(old) => Some(old),
        Err(error) if error.kind() == ErrorKind::NotFound => None,
        Err(error) => return Err(error),
    };
    let folder = folder_of(&target);
    if !folder.is_dir() {
        return Err(io::Error::new(ErrorKind::NotFound, format!("the folder {} does not exist", folder.display())));
    }
    // Opened as any new file is, since a temporary file's own permissions would hide it from other users.
    let create = |path: &Path| File::options().write(true).create_new(true).open(path);
    let draft = tempfile::Builder::new().prefix(".platecut-").make_in(folder, create)?;
    if let Some(old) = old {
        // Some network drives and memory sticks have no permissions to set, which is no reason to lose the work.
        let _ = draft.as_file().set_permissions(old.permissions());
    }
    Ok((target, draft))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_refused_write_names_the_cause_and_leaves_everything_as_it_was() {
        let folder = tempfile::tempdir().unwrap();
        let kept = folder.path().join("kept.ron");
        write_atomically(&kept, b"old").unwrap();
        let mut permissions = fs::metadata(&kept).unwrap().permissions();
        permissions.set_readonly(true);
        fs::set_permissions(&kept, permissions).unwrap();
        for (path, cause) in
            [(&*kept, "read-only"), (folder.path(), "is a folder"), (&folder.path().join("no/a.ron"), "does not exist")]
        {
            for outcome in [check_writable(path), write_atomically(path, b"new")] {
                let message = outcome.unwrap_err().to_string();
                assert!(message.contains(cause) && message.contains(path.to_str().unwrap()), "{message}");
            }
        }
        check_writable(&folder.path().join("new.ron")).unwrap();
        assert_eq!(fs::read(&kept).unwrap(), b"old");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    }

    #[cfg(unix)]
    #[test]
    fn saving_through_a_link_keeps_the_link_and_the_permissions() {
        use std::os::unix::fs::{PermissionsExt, symlink};
        let folder = tempfile::tempdir().unwrap();
        let [file, link, ordinary] = ["job.ron", "link.ron", "ordinary"].map(|name| folder.path().join(name));
        let mode = |path: &Path| fs::metadata(path).unwrap().permissions().mode() & 0o777;
        symlink("job.ron", &link).unwrap();
        write_atomically(&link, b"first").unwrap();
        fs::write(&ordinary, "").unwrap();
        assert_eq!(mode(&file), mode(&ordinary));

        fs::set_permissions(&file, fs::Permissions::from_mode(0o660)).unwrap();
        write_atomically(&link, b"second").unwrap();
        assert_eq!((fs::read(&file).unwrap(), mode(&file)), (b"second".to_vec(), 0o660));
        assert!(link.is_symlink() && is_same_file(&link, &file) && !is_same_file(&link, &ordinary));
    }
}
