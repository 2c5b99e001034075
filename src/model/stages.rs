//! How edge-to-edge cuts separate the pieces of a sheet.

use std::cmp::Ordering;

use super::{Axis, FirstCut, Length, Rectangle};

/// From this many pieces, a sheet is not tried in a second way once the first has served.
const LARGE_SHEET: usize = 10_000;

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
fn stages_from(pieces: &mut [Rectangle], axis: Axis, kerf: Length) -> Option<u32> {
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

/// The fewest stages that the first cut allows, and the axes that the first of so few may divide.
pub(super) fn fewest_stages(
    pieces: &mut [Rectangle],
    first_cut: FirstCut,
    limit: u32,
    kerf: Length,
) -> Option<(u32, &'static [Axis])> {
    let axes = first_cut.axes();
    let (first, second) = axes.split_at(1);
    let stages = stages_from(pieces, first[0], kerf)?;
    if second.is_empty() || pieces.len() >= LARGE_SHEET && stages <= limit {
        return Some((stages, first));
    }
    let other = stages_from(pieces, second[0], kerf)?;
    Some(match stages.cmp(&other) {
        Ordering::Less => (stages, first),
        Ordering::Equal => (stages, axes),
        Ordering::Greater => (other, second),
    })
}
