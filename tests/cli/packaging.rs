//! What the Debian package says of the program.

use crate::support::Folder;

#[test]
fn the_package_has_the_version_that_the_program_prints() {
    let changelog = include_str!("../../packaging/debian/changelog");
    let package = changelog.split_once(')').unwrap().0.replace('(', "");
    assert_eq!(Folder::with("empty", "").run("--version", 0).stdout.trim(), package);
}
