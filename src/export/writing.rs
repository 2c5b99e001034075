//! Names an export's files, fills them and writes them.

use std::collections::BTreeSet;
use std::ops::Range;
use std::path::{Path, PathBuf};

use super::pages::Pages;
use super::{
    ExportError, Format, Options, PIXELS, Setting, dxf, label_sheets, pdf, picture, printout, spreadsheet, svg,
};
use crate::drawing::Drawing;
use crate::files;
use crate::model::{Plan, Syntax};

/// How the warning about replaced files begins.
pub(crate) const REPLACED: &str = "replaced";

/// What an export did.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Report {
    /// Every file, in the order of the layouts.
    pub written: Vec<PathBuf>,
    /// What the user should be told: numbered files that were replaced or left over, and letters that no font has.
    pub warnings: Vec<String>,
}

/// Writes the plan to `path`, replacing what is there. A plan that fails [`Plan::check`] is refused.
///
/// Where a format takes one file for each of several layouts, `plan.dxf` becomes `plan-1.dxf`, `plan-2.dxf` and so on.
pub fn save(plan: &Plan, format: Format, options: &Options, path: &Path) -> Result<Report, ExportError> {
    let cannot = |cause: ExportError| ExportError::new(format!("cannot write {}: {cause}", path.display()));
    check(plan, format, options).map_err(cannot)?;
    let mut report = Report { written: targets(plan, format, options, path), warnings: Vec::new() };
    if report.written.len() > 1 {
        // A set of files that is half old and half new could be cut as one plan.
        report.written.iter().try_for_each(|path| files::check_writable(path)).map_err(ExportError::new)?;
        let replaced: Vec<_> = report.written.iter().filter(|path| path.exists()).cloned().collect();
        report.warnings.extend((!replaced.is_empty()).then(|| format!("{REPLACED} {}", listed(&replaced))));
    }
    let mut unprintable = Unprintable::default();
    for (path, layouts) in report.written.iter().zip(options.files(plan, format)) {
        let contents = contents(plan, format, options, layouts, &mut unprintable).map_err(cannot)?;
        files::write_atomically(path, &contents).map_err(ExportError::new)?;
    }
    if options.has_file_per_layout(format) && options.layout.is_none() {
        let left = left_over(path, report.written.len());
        let warning = || format!("not part of this plan, but left from an earlier one: {}", listed(&left));
        report.warnings.extend((!left.is_empty()).then(warning));
    }
    report.warnings.extend(unprintable.warning());
    Ok(report)
}

/// Refuses what no file can be made of, and a plan that would spoil the stock.
pub(super) fn check(plan: &Plan, format: Format, options: &Options) -> Result<(), ExportError> {
    plan.check().map_err(|fault| ExportError::new(format!("the plan is not valid: {fault}")))?;
    let count = plan.sheets.len();
    let cause = match (options.layout, options.pixels) {
        (Some(layout), _) if layout >= count && options.heeds(format, Setting::Layout) => {
            format!("there is no layout {}; the plan has {count}", layout.saturating_add(1))
        }
        (_, Some(pixels)) if format == Format::Png && !PIXELS.contains(&pixels) => {
            format!("a picture must be from {} to {} pixels wide", PIXELS.start(), PIXELS.end())
        }
        _ if count == 0 && (options.has_file_per_layout(format) || format == Format::Labels) => {
            "the plan cuts no piece".to_owned()
        }
        _ => return Ok(()),
    };
    Err(ExportError::new(cause))
}

/// The files that [`save`] writes.
pub(crate) fn targets(plan: &Plan, format: Format, options: &Options, path: &Path) -> Vec<PathBuf> {
    match options.files(plan, format).len() {
        1 => vec![path.to_owned()],
        count => (1..=count).map(|number| numbered(path, number)).collect(),
    }
}

fn numbered(path: &Path, number: usize) -> PathBuf {
    let mut name = path.file_stem().unwrap_or_default().to_owned();
    name.push(format!("-{number}"));
    if let Some(extension) = path.extension() {
        name.push(".");
        name.push(extension);
    }
    path.with_file_name(name)
}

/// The files that a plan with another count of layouts would have written, and this one has not replaced.
fn left_over(path: &Path, count: usize) -> Vec<PathBuf> {
    let folder = path.with_file_name(".").read_dir().into_iter().flatten().flatten();
    let numbers = folder.filter_map(|entry| {
        let number = entry.path().file_stem()?.to_string_lossy().rsplit_once('-')?.1.parse().ok()?;
        (numbered(path, number).file_name()? == entry.file_name() && (number > count || count == 1)).then_some(number)
    });
    // A picture with the plain name is more likely the overview that goes with these files.
    let plain = (count > 1 && Format::of_path(path) == Some(Format::Dxf) && path.exists()).then(|| path.to_owned());
    plain.into_iter().chain(numbers.collect::<BTreeSet<_>>().into_iter().map(|number| numbered(path, number))).collect()
}

/// Files of one folder, which only the first name shows.
pub(crate) fn listed(paths: &[PathBuf]) -> String {
    let name = |path: &PathBuf| path.file_name().unwrap_or_default().display().to_string();
    match paths {
        [] => String::new(),
        [first, _, _, _, .., last] => format!("{} files, from {} to {}", paths.len(), first.display(), name(last)),
        [first, rest @ ..] => rest.iter().fold(first.display().to_string(), |list, path| list + ", " + &name(path)),
    }
}

/// The letters that no font has.
#[derive(Default)]
pub(super) struct Unprintable(BTreeSet<char>);

impl Unprintable {
    pub(super) fn note(&mut self, drawing: Drawing) -> Drawing {
        self.0.extend(drawing.texts().flat_map(|text| text.line.missing_letters()));
        drawing
    }

    pub(super) fn warning(&self) -> Option<String> {
        let letters: String = self.0.iter().take(20).collect();
        (!letters.is_empty()).then(|| {
            format!(
                "no installed font has the letters \"{letters}\", so they show as empty boxes; install one that does"
            )
        })
    }
}

fn contents(
    plan: &Plan,
    format: Format,
    options: &Options,
    layouts: Range<usize>,
    unprintable: &mut Unprintable,
) -> Result<Vec<u8>, ExportError> {
    let mut document = |pages: Pages| {
        let drawings = (0..pages.count()).map(|index| unprintable.note(pages.page(index)));
        pdf::write(&picture::title(&plan.job), drawings, &pages.bookmarks)
    };
    match format {
        Format::Pdf => document(printout::pages(plan, options, layouts)),
        Format::Labels => document(label_sheets::pages(plan, options, layouts)?),
        Format::Png => {
            let drawing = unprintable.note(picture::overview(plan, options.style(), layouts));
            drawing.to_png(picture::pixels_per_point(&drawing, options)).ok_or_else(picture::too_many_pixels)
        }
        Format::Svg if options.true_scale && options.parts_only => {
            Ok(svg::pieces_alone(&plan.job, &plan.sheets[layouts.start]).into_bytes())
        }
        Format::Svg if options.true_scale => {
            Ok(unprintable.note(picture::true_scale(plan, options.style(), layouts.start)).to_svg_in("mm").into_bytes())
        }
        Format::Svg => Ok(unprintable.note(picture::overview(plan, options.style(), layouts)).to_svg().into_bytes()),
        Format::Dxf => Ok(dxf::write(&plan.job, &plan.sheets[layouts.start], options).into_bytes()),
        Format::PlacementList | Format::CutList | Format::PieceList => {
            spreadsheet::write(&spreadsheet::rows(plan, format, options, layouts)?, options)
        }
        Format::Json => Ok(plan.to_text(Syntax::Json).into_bytes()),
        Format::Ron => Ok(plan.to_text(Syntax::Ron).into_bytes()),
    }
}
