//! What printed lists and labels say of a piece, beyond its name and size.

use std::collections::BTreeMap;

use crate::drawing::measure;
use crate::model::{Edge, Job, Length, Piece};

/// `None` where it is cut at that size.
pub(super) fn finished_measure(job: &Job, piece: &Piece) -> Option<String> {
    let (length, width) = job.finished_size(piece);
    // No fence is set to it, so it is rounded only where its unit cannot say it.
    let text = |side: Length| if side.is_exact_in(job.unit) { side.text(job.unit) } else { measure(job, side) };
    ((length, width) != job.cut_size(piece)).then(|| format!("{} × {}", text(length), text(width)))
}

/// Over a column of sizes. It says which size they are, where a piece has two.
pub(super) fn size_heading(job: &Job) -> String {
    match job.pieces.iter().any(|piece| job.finished_size(piece) != job.cut_size(piece)) {
        true => text!("printout-cut-size", unit = job.unit),
        false => text!("printout-size", unit = job.unit),
    }
}

/// Its group, finished size, bands and note, as far as it has them.
pub(super) fn piece_details(job: &Job, piece: &Piece) -> String {
    let mut edges = BTreeMap::<&str, Vec<String>>::new();
    for (edge, band) in job.bands_of(piece) {
        edges.entry(&band.name).or_default().push(match edge {
            Edge::Length1 => text!("printout-edge-length1"),
            Edge::Length2 => text!("printout-edge-length2"),
            Edge::Width1 => text!("printout-edge-width1"),
            Edge::Width2 => text!("printout-edge-width2"),
        });
    }
    let bands = edges.into_iter().map(|(name, edges)| text!("printout-band", name, edges = edges.join(", ")));
    let finished = finished_measure(job, piece).map(|size| text!("printout-finished", size));
    let parts = [piece.group.clone()].into_iter().chain(finished).chain(bands).chain([piece.note.clone()]);
    parts.filter(|part| !part.trim().is_empty()).collect::<Vec<_>>().join("  ·  ")
}
