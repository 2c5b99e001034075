//! Brings the materials of a list and of the stock together.

use std::collections::{BTreeSet, HashMap, HashSet};

use crate::model::{Job, Measure, Stock};

/// Replaces each stock row that has no material with one for each material of the pieces, with the full quantity.
///
/// Stock rows move, so the job must have no pinned sheets that are to be kept.
pub(crate) fn offer_stock_in_every_material(job: &mut Job) {
    match_materials(job);
    let mut seen = HashSet::new();
    let materials: Vec<_> =
        job.pieces.iter().map(|piece| &piece.material).filter(|material| seen.insert(*material)).collect();
    let offered = job.stock.drain(..).flat_map(|stock| match stock.material.is_empty() && !materials.is_empty() {
        true => materials.iter().map(|&material| Stock { material: material.clone(), ..stock.clone() }).collect(),
        false => vec![stock],
    });
    // One row past the limit is enough for validation to name it.
    job.stock = offered.take(crate::model::limits::MOST_STOCK_ROWS + 1).collect();
}

/// Gives pieces the stock's name for their material, where the two say the same in another way. A thickness from a
/// column of its own makes `18mm White 18` of the stock's `18mm White`, and `Birch 18` of its `18 mm birch`.
pub(crate) fn match_materials(job: &mut Job) {
    job.unify_materials();
    let stocked: HashSet<&String> = job.stock.iter().map(|stock| &stock.material).collect();
    let mut by_words = HashMap::new();
    for &material in &stocked {
        // Of two that say the same, neither is surely meant.
        by_words.entry(words(material)).and_modify(|only| *only = None).or_insert(Some(material));
    }
    let mut found = HashMap::new();
    for piece in job.pieces.iter_mut().filter(|piece| !stocked.contains(&piece.material)) {
        let look_up = |material: &String| by_words.get(&words(material)).copied().flatten();
        if let Some(material) = found.entry(piece.material.clone()).or_insert_with_key(look_up) {
            piece.material.clone_from(material);
        }
    }
}

/// In any order, each once, and numbers without their unit.
fn words(material: &str) -> BTreeSet<String> {
    let plain = |word: &str| {
        let word = word.trim_matches(['(', ')', ',', '-']).to_lowercase();
        let (number, unit) =
            word.split_at(word.rfind(|letter: char| letter.is_ascii_digit()).map_or(0, |last| last + 1));
        let is_unit =
            ["mm", "in", "\""].contains(&unit) || number.is_empty() && unit.len() > 3 && Measure::named(unit).is_some();
        if !is_unit && !unit.is_empty() {
            return word.clone();
        }
        let number = number.replace(',', ".");
        number.parse::<f64>().ok().filter(|_| number.contains('.')).map_or(number.clone(), |number| number.to_string())
    };
    material.split_whitespace().map(plain).filter(|word| !word.is_empty()).collect()
}
