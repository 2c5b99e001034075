//! The manual's tables say what the code does.

use crate::model::fields::Table;
use crate::model::limits::*;
use crate::model::numbers::grouped;
use crate::model::presets::PRESETS;
use crate::model::{Cuts, Unit};

const FORMATS: &str = include_str!("../../../docs/files.md");

#[test]
fn the_limits_are_the_codes() {
    let (least, greatest) = (LEAST_SIZE.to(Unit::Millimetre), GREATEST_SIZE.to(Unit::Metre) / 1000.0);
    let count = |count: usize| grouped(count as u64);
    let rows = [
        format!("A size | {least} mm to {greatest} km"),
        format!("Copies in a job | {}", grouped(MOST_COPIES)),
        format!("Rows of pieces | {}", count(MOST_PIECE_ROWS)),
        format!("Rows of stock | {}", count(MOST_STOCK_ROWS)),
        format!("Bands | {}", count(MOST_BANDS)),
        format!("Defects on one stock row | {}", count(MOST_DEFECTS)),
        format!("A cost or value | {GREATEST_AMOUNT:e}"),
    ];
    let table: String = rows.iter().map(|row| format!("| {row} |\n")).collect();
    assert!(FORMATS.contains(&format!("| --- |\n{table}")), "the table should be\n{table}");
}

#[test]
fn every_field_is_documented() {
    for field in Table::ALL.into_iter().flat_map(Table::fields) {
        assert!(field.key.split('.').all(|name| FORMATS.contains(&format!("`{name}`"))), "{field:?}");
    }
}

#[test]
fn the_machines_are_the_codes() {
    for preset in PRESETS {
        let cuts = if preset.cuts == Cuts::Free {
            "free".to_owned()
        } else {
            format!("guillotine, {} stages", preset.stages.unwrap())
        };
        let [metric, inches] = [Unit::Millimetre, Unit::Inch].map(|unit| preset.kerf(unit).text_with_unit(unit));
        let row = format!("| {} | {cuts} | {metric} | {inches} |", preset.name);
        assert!(include_str!("../../../docs/commands.md").contains(&row), "{row}");
    }
}
