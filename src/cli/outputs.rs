//! The files that a command writes.

use std::path::{Path, PathBuf};

use super::export_flags::ExportFlags;
use super::{Failure, terminal};
use crate::files;
use crate::model::Plan;

pub(super) fn has_extension(path: &Path, extension: &str) -> bool {
    path.extension().is_some_and(|own| own.eq_ignore_ascii_case(extension))
}

/// Refuses, before any work is done, a file that cannot be written or that would replace an input.
pub(super) fn check<'a>(outputs: impl IntoIterator<Item = &'a Path>, inputs: &[&Path]) -> Result<(), Failure> {
    outputs.into_iter().try_for_each(|output| {
        if inputs.iter().any(|input| files::is_same_file(input, output)) {
            return Err(Failure::input(format!(
                "cannot write {}: it is also the input; choose another name",
                output.display()
            )));
        }
        files::check_writable(output).map_err(Failure::input)
    })
}

/// Writes one `-o` file, or its numbered set, and says so.
pub(super) fn export(flags: &ExportFlags, plan: &Plan, path: &Path) -> Result<(), Failure> {
    let report = flags.write(plan, path).map_err(Failure::input)?;
    announce(&report.written);
    report.warnings.iter().for_each(|warning| terminal::warn(warning));
    Ok(())
}

pub(super) fn announce(written: &[PathBuf]) {
    match written {
        [] => {}
        [only] => terminal::tell("wrote", &only.display().to_string()),
        [first, .., last] => terminal::tell("wrote", &format!("{} to {}", first.display(), last.display())),
    }
}
