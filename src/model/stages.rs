//! How edge-to-edge cuts separate the pieces of a sheet.

use super::{Axis, Job, Length, Rectangle};

/// Sorts the pieces along `axis`, and splits them wherever a cut of width `kerf` passes between them.
pub(super) fn strips(pieces: &mut [Rectangle], axis: Axis, kerf: Length) -> Vec<&mut [Rectangle]> {
    pieces.sort_by_key(|piece| piece.start(axis));
    let mut reach = Length::from_nanometres(i64::MIN);
    let same_strip = |piece: &Rectangle, next: &Rectangle| {
        reach = reach.max(piece.end(axis) + kerf);
        next.start(axis) < reach
    };
    pieces.chunk_by_mut(same_strip).collect()
}

/// The stages that separate all pieces when the first divides `axis`, or `None` where a saw cannot.
pub(super) fn stages_from(pieces: &mut [Rectangle], axis: Axis, kerf: Length) -> Option<u32> {
    let mut deepest = 0;
    let mut groups = vec![(pieces, axis, 0)];
    while let Some((group, axis, depth)) = groups.pop() {
        if group.len() < 2 {
            deepest = deepest.max(depth);
            continue;
        }
        let parts = strips(group, axis, kerf);
        if parts.len() == 1 && depth > 0 {
            return None;
        }
        groups.extend(parts.into_iter().map(|part| (part, axis.other(), depth + 1)));
    }
    Some(deepest)
}

/// The fewest stages that the job's first cut allows, and the axis that the first of them divides.
pub(super) fn fewest_stages(job: &Job, pieces: &mut [Rectangle]) -> Option<(u32, Axis)> {
    let counts = job.first_cut.axes().iter().filter_map(|&axis| Some((stages_from(pieces, axis, job.kerf)?, axis)));
    counts.min_by_key(|(stages, _)| *stages)
}
