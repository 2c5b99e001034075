//! Saving where several people work. Only an administrator can set up the other users, so anyone else skips this.

use std::fs::{self, Permissions};
use std::os::unix::fs::{MetadataExt, PermissionsExt, chown};
use std::os::unix::process::CommandExt;
use std::process::Command;

const AUTHOR: u32 = 61_001;
const SAVER: u32 = 61_002;
const SHOP: u32 = 61_003;

#[test]
fn saving_keeps_the_author_in_and_needs_leave_to_write() {
    let folder = tempfile::tempdir().unwrap();
    let [program, job, file] = ["platecut", "job.ron", "shared.json"].map(|name| folder.path().join(name));
    if chown(folder.path(), Some(AUTHOR), Some(SHOP)).is_err() {
        return eprintln!("skipped: only an administrator can act as other users");
    }
    fs::set_permissions(folder.path(), Permissions::from_mode(0o777)).unwrap();
    // Copied by another process, since a thread that holds the copy open would make it busy for the other tests' children.
    assert!(Command::new("install").arg(env!("CARGO_BIN_EXE_platecut")).arg(&program).status().unwrap().success());
    fs::write(&job, include_str!("../fixtures/format-1/job.ron")).unwrap();
    fs::set_permissions(&job, Permissions::from_mode(0o644)).unwrap();
    for (user, group, mode, is_saved, owner) in [
        (0, 0, 0o640, true, AUTHOR),
        (SAVER, SHOP, 0o660, true, SAVER),
        (SAVER, SAVER, 0o666, true, AUTHOR),
        (SAVER, SHOP, 0o644, false, AUTHOR),
    ] {
        let old = "old ".repeat(10_000);
        fs::remove_file(&file).ok();
        fs::write(&file, &old).unwrap();
        chown(&file, Some(AUTHOR), Some(SHOP)).unwrap();
        fs::set_permissions(&file, Permissions::from_mode(mode)).unwrap();
        let output = Command::new(&program).arg("convert").arg(&job).arg("-o").arg(&file).uid(user).gid(group).output();
        let (text, now) = (fs::read_to_string(&file).unwrap(), file.metadata().unwrap());
        assert_eq!(output.unwrap().status.success(), is_saved, "{mode:o}");
        assert!(if is_saved { platecut::Job::from_text(&text).is_ok() } else { text == old }, "{mode:o}");
        assert_eq!((now.uid(), now.gid(), now.mode() & 0o777), (owner, SHOP, mode));
        assert_eq!(folder.path().read_dir().unwrap().count(), 3);
    }
}
