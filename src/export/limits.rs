//! What no file can be made of, and files too large to be of use.

use super::{ExportError, Format, Options, PIXELS, Setting};
use crate::model::{Cuts, Plan, Sheet};

/// Pages of a printout, or files of a set.
const MOST_LAYOUTS: u64 = 10_000;
const MOST_LAYOUTS_IN_A_PICTURE: u64 = 2_000;
/// Beyond these, a layout's pieces are specks in a picture, and its list of cuts fills a book.
const MOST_ON_A_LAYOUT: u64 = 50_000;
/// Pieces that are drawn one by one.
const MOST_DRAWN: u64 = 250_000;
const MOST_LABELS: u64 = 100_000;

/// It only counts, so that it is quick and needs no valid plan.
pub(super) fn check(plan: &Plan, format: Format, options: &Options) -> Result<(), ExportError> {
    let count = plan.sheets.len();
    let cause = match (options.layout, options.pixels) {
        (Some(layout), _) if layout >= count && options.heeds(format, Setting::Layout) => {
            Some(text!("export-no-such-layout", number = layout.saturating_add(1), count))
        }
        (_, Some(pixels)) if format == Format::Png && !PIXELS.contains(&pixels) => {
            Some(text!("export-pixels-out-of-range", least = PIXELS.start(), most = PIXELS.end()))
        }
        _ if format == Format::CutList && plan.job.cuts != Cuts::Guillotine => Some(text!("export-no-saw-cuts")),
        _ => uselessness(&plan.sheets[options.layouts(plan, format)], format, options),
    };
    cause.map_or(Ok(()), |cause| Err(ExportError::new(cause)))
}

/// Why nobody could use the file, and what to do instead.
fn uselessness(sheets: &[Sheet], format: Format, options: &Options) -> Option<String> {
    let counts = || sheets.iter().map(|sheet| sheet.placements.len() as u64);
    let (layouts, pieces, fullest) = (sheets.len() as u64, counts().sum::<u64>(), counts().max().unwrap_or_default());
    let labels: u64 = counts().zip(sheets).map(|(count, sheet)| count * u64::from(sheet.repeat)).sum();
    let drawn: u64 = counts().map(|count| count.min(MOST_ON_A_LAYOUT)).sum();
    let (is_set, is_exact) =
        (options.has_file_per_layout(format), format == Format::Dxf || options.is_true_scale(format));
    Some(match format {
        _ if is_set && layouts == 0 || format == Format::Labels && labels == 0 => text!("export-no-piece"),
        Format::Labels if labels > MOST_LABELS => text!("export-too-many-labels", count = labels, most = MOST_LABELS),
        _ if (is_set || format == Format::Pdf) && layouts > MOST_LAYOUTS => {
            text!("export-too-many-layouts", count = layouts, most = MOST_LAYOUTS)
        }
        Format::Pdf if fullest > MOST_ON_A_LAYOUT => {
            text!("export-layout-too-full", count = fullest, most = MOST_ON_A_LAYOUT)
        }
        _ if (is_exact || format == Format::Pdf) && pieces > MOST_DRAWN => {
            text!("export-too-many-pieces", count = pieces, most = MOST_DRAWN)
        }
        Format::Png | Format::Svg if !is_set && (layouts > MOST_LAYOUTS_IN_A_PICTURE || drawn > MOST_DRAWN) => {
            text!("export-picture-too-full", layouts, pieces)
        }
        _ => return None,
    })
}
