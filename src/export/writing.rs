//! Names an export's files, and writes them.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::contents::Unprintable;
use super::{Export, ExportError, Format, Options, Outgoing, Progress};
use crate::files;
use crate::model::Plan;

/// What an export did.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Report {
    /// Every file, in the order of the layouts.
    pub written: Vec<PathBuf>,
    /// What the user should be told: numbered files that were replaced or left over, letters that no font has, and a
    /// warning that stands in a file of its own.
    pub warnings: Vec<String>,
    /// The numbered files that were there before.
    replaced: Vec<PathBuf>,
}

impl Report {
    /// For a user who was not asked beforehand.
    pub(crate) fn naming_replaced(mut self) -> Self {
        self.warnings
            .splice(..0, (!self.replaced.is_empty()).then(|| text!("export-replaced", files = listed(&self.replaced))));
        self
    }
}

/// Writes the plan to `path`, replacing what is there. A plan that fails [`Plan::check`] is refused, and so is a file
/// too large to be of use. A plan that leaves out required pieces says so in every format.
///
/// Where a format takes one file for each of several layouts, `plan.dxf` becomes `plan-1.dxf`, `plan-2.dxf` and so on.
pub fn save(plan: &Plan, format: Format, options: &Options, path: &Path) -> Result<Report, ExportError> {
    Outgoing::new(Arc::new(plan.clone()), false)
        .save(format, options, path, Progress::UNWATCHED)
        .map(Report::naming_replaced)
}

impl Outgoing {
    /// The files that [`Self::save`] writes.
    pub(crate) fn targets(&self, format: Format, options: &Options, path: &Path) -> Vec<PathBuf> {
        match &options.files(self.plan(), format)[..] {
            [_] => vec![path.to_owned()],
            files => files.iter().map(|layouts| numbered(path, self.plan().sheet_number(layouts.start))).collect(),
        }
    }

    pub(crate) fn save(
        &self,
        format: Format,
        options: &Options,
        path: &Path,
        progress: Progress,
    ) -> Result<Report, ExportError> {
        let refused = |cause| ExportError::new(text!("export-refused", path = path.display(), cause));
        let export = self.export(format, options).map_err(refused)?;
        let (written, mut unprintable) = (self.targets(format, options, path), Unprintable::default());
        let replaced = written.iter().filter(|target| *target != path && target.exists()).cloned().collect();
        // A set of files that is half old and half new could be cut as one plan.
        written.iter().skip(1).try_for_each(|path| files::check_writable(path))?;
        for (index, (target, layouts)) in written.iter().zip(export.files()).enumerate() {
            let progress = progress.part(index, written.len());
            let outcome = files::replace(target, |file| export.write(layouts, file, progress, &mut unprintable));
            outcome.map_err(|cause| match &written[..index] {
                [] => ExportError::new(cause),
                done => ExportError::new(text!("export-partly-written", cause, files = listed(done))),
            })?;
        }
        let mut warnings = Vec::from_iter(write_warning_beside(&export, path)?);
        if options.has_file_per_layout(format) && options.layout.is_none() {
            let left = left_over(path, &written);
            warnings.extend((!left.is_empty()).then(|| text!("export-left-over", files = listed(&left))));
        }
        warnings.extend(unprintable.warning());
        Ok(Report { written, warnings, replaced })
    }
}

/// Writes what the format has no room for to a file of its own, and says so. Such a file of an earlier plan goes.
fn write_warning_beside(export: &Export, path: &Path) -> Result<Option<String>, ExportError> {
    let note = path.with_added_extension("warning.txt");
    let Some(warning) = export.warning_beside() else {
        // One that stays warns of too much, which spoils nothing.
        let _ = fs::remove_file(note);
        return Ok(None);
    };
    files::write_atomically(&note, format!("{warning}\n").as_bytes())?;
    Ok(Some(text!("export-warning-beside", path = note.display())))
}

fn numbered(path: &Path, number: u32) -> PathBuf {
    let mut name = path.file_stem().unwrap_or_default().to_owned();
    name.push(format!("-{number}"));
    if let Some(extension) = path.extension() {
        name.push(".");
        name.push(extension);
    }
    path.with_file_name(name)
}

/// The files that a plan with another count of layouts would have written, and this one has not replaced.
fn left_over(path: &Path, written: &[PathBuf]) -> Vec<PathBuf> {
    let own: BTreeSet<_> = written.iter().collect();
    let folder = path.with_file_name(".").read_dir().into_iter().flatten().flatten();
    let numbers = folder.filter_map(|entry| {
        let number = entry.path().file_stem()?.to_string_lossy().rsplit_once('-')?.1.parse().ok()?;
        let file = numbered(path, number);
        (file.file_name()? == entry.file_name() && !own.contains(&file)).then_some(number)
    });
    // A picture with the plain name is more likely the overview that goes with these files.
    let plain =
        (written.len() > 1 && Format::of_path(path) == Some(Format::Dxf) && path.exists()).then(|| path.to_owned());
    plain.into_iter().chain(numbers.collect::<BTreeSet<_>>().into_iter().map(|number| numbered(path, number))).collect()
}

/// Files of one folder, which only the first name shows.
pub(crate) fn listed(paths: &[PathBuf]) -> String {
    let name = |path: &PathBuf| path.file_name().unwrap_or_default().display().to_string();
    match paths {
        [] => String::new(),
        [first, _, _, _, .., last] => {
            text!("export-file-range", count = paths.len(), first = first.display(), last = name(last))
        }
        [first, rest @ ..] => rest.iter().fold(first.display().to_string(), |list, path| list + ", " + &name(path)),
    }
}
