//! How edge-to-edge cuts separate the pieces of a sheet.

use super::{Axis, Job, Length, Rectangle};

/// From this many pieces, a sheet is not tried in a second way once the first has served.
pub(super) const LARGE_SHEET: usize = 10_000;

/// Sorts the pieces along `axis`, and splits them wherever a cut of width `kerf` passes between them.
pub(super) fn strips(pieces: &mut [Rectangle], axis: Axis, kerf: Length) -> impl Iterator<Item = &mut [Rectangle]> {
    pieces.sort_by_key(|piece| piece.start(axis));
    let mut reach = Length::from_nanometres(i64::MIN);
    pieces.chunk_by_mut(move |piece, next| {
        reach = reach.max(piece.end(axis) + kerf);
        next.start(axis) < reach
    })
}

/// The stages that separate all pieces when the first divides `axis`, or `None` where a saw cannot.
pub(super) fn stages_from(pieces: &mut [Rectangle], axis: Axis, kerf: Length) -> Option<u32> {
    let mut deepest = 0;
    let mut groups = Vec::from_iter((pieces.len() > 1).then_some((pieces, axis, 1)));
    while let Some((group, axis, stage)) = groups.pop() {
        deepest = deepest.max(stage);
        let count = group.len();
        for part in strips(group, axis, kerf).filter(|part| part.len() > 1) {
            if part.len() == count && stage > 1 {
                return None;
            }
            groups.push((part, axis.other(), stage + 1));
        }
    }
    Some(deepest)
}

/// The fewest stages that the job's first cut allows, and the axis that the first of them divides.
pub(super) fn fewest_stages(job: &Job, pieces: &mut [Rectangle]) -> Option<(u32, Axis)> {
    let mut fewest: Option<(u32, Axis)> = None;
    for &axis in job.first_cut.axes() {
        let stages = stages_from(pieces, axis, job.kerf)?;
        fewest = fewest.filter(|(fewest, _)| *fewest <= stages).or(Some((stages, axis)));
        if pieces.len() >= LARGE_SHEET && job.stages.is_none_or(|limit| stages <= limit) {
            break;
        }
    }
    fewest
}
