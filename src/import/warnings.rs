//! Pieces that can be read, but hardly mean what they say.

use std::collections::{BTreeSet, HashMap};

use super::table::Table;
use super::units::median;
use super::vocabulary::words;
use super::{Remarks, Verdict};
use crate::model::{Piece, Unit, material_key, quoted};

/// A size this many times above or below the list's median is probably a slip.
const OUTLIER: f64 = 50.0;
/// In millimetres. Where most sides are longer, the unit is probably wrong.
const LONGEST_USUAL_SIDE: f64 = 20_000.0;

/// There is a piece for each verdict that is [`Verdict::Read`].
pub(super) fn of_pieces(pieces: &[Piece], table: &Table, verdicts: &[Verdict], remarks: &mut Remarks) {
    let sides = |piece: &Piece| [piece.length, piece.width].map(|side| side.to(Unit::Millimetre));
    let usual = median(&mut pieces.iter().flat_map(sides).collect::<Vec<_>>()).unwrap_or_default();
    if usual > LONGEST_USUAL_SIDE {
        remarks.warn(text!("import-sides-very-long", metres = format!("{:.0}", (usual / 1_000.0).floor())));
    }
    let materials: BTreeSet<&str> = pieces.iter().map(|piece| piece.material.as_str()).collect();
    let has_materials = materials.iter().any(|material| !material.is_empty());
    if has_materials {
        of_lookalikes(&materials, remarks);
    }
    let rows = table.rows().zip(verdicts).filter(|(_, verdict)| **verdict == Verdict::Read);
    for (piece, (row, _)) in pieces.iter().zip(rows) {
        if sides(piece).into_iter().any(|side| side > usual * OUTLIER || side < usual / OUTLIER) {
            remarks.warn_of_line(phrase!("import-size-outlier"), row.line());
        }
        if has_materials && piece.material.is_empty() {
            remarks.warn_of_line(phrase!("import-material-empty"), row.line());
        }
    }
}

fn of_lookalikes(materials: &BTreeSet<&str>, remarks: &mut Remarks) {
    let mut by_letters = HashMap::new();
    let lookalikes = materials.iter().find_map(|&material| {
        let other = by_letters.insert(words(material), material)?;
        (material_key(other) != material_key(material)).then(|| [other, material].map(quoted))
    });
    if let Some([first, second]) = lookalikes {
        remarks.warn(text!("import-materials-alike", first, second));
    }
}
