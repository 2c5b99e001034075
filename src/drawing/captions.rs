//! How drawings and printed lists write IDs and measures.

use crate::model::measures::{for_saw, saw_step};
use crate::model::{Cuts, Job, Length};

/// The ID of the piece in this row, as in `#7`.
pub(crate) fn id_caption(job: &Job, row: usize) -> String {
    format!("#{}", job.piece_id(row))
}

/// Its ID, and its name if it has one.
pub(crate) fn piece_caption(job: &Job, row: usize) -> String {
    format!("{} {}", id_caption(job, row), job.pieces[row].name.trim()).trim_end().to_owned()
}

/// In the job's unit, which is not written. It is rounded to what a fence can be set to, where there is a fence.
pub(crate) fn measure(job: &Job, length: Length) -> String {
    let is_exact = job.cuts == Cuts::Free && length.is_exact_in(job.unit);
    if is_exact { length.text(job.unit) } else { for_saw(length, job.unit) }
}

pub(crate) fn size_measure(job: &Job, (length, width): (Length, Length)) -> String {
    format!("{} × {}", measure(job, length), measure(job, width))
}

/// The size at which the piece in this row is cut.
pub(crate) fn cut_measure(job: &Job, row: usize) -> String {
    size_measure(job, job.cut_size(&job.pieces[row]))
}

/// What the mark on a rounded measure means, if one of these texts has it.
pub(crate) fn rounding_note<'a>(job: &Job, mut texts: impl Iterator<Item = &'a str>) -> Option<String> {
    let step = saw_step(job.unit).text_with_unit(job.unit);
    texts.any(|text| text.contains('≈')).then(|| text!("key-rounded", step))
}
