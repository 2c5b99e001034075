//! Every change that the settings and the tables can ask for.

use std::collections::BTreeSet;

use super::cells::Cell;
use super::tables::Tables;
use crate::import;
use crate::model::fields::{Field, Table};
use crate::model::presets::{PRESETS, Preset};
use crate::model::{Band, Cuts, FirstCut, Goal, Job, Length, Piece, Rectangle, Stock, Unit};

/// One undo step.
#[derive(Debug)]
pub(crate) enum Edit {
    /// Cells below a table's last row add rows.
    Write(Vec<(Cell, String)>),
    Insert {
        table: Table,
        at: usize,
    },
    /// The copies follow the last of the rows.
    Duplicate {
        table: Table,
        rows: Vec<usize>,
    },
    Remove {
        table: Table,
        rows: Vec<usize>,
    },
    Sort {
        field: &'static Field,
        descending: bool,
    },
    Import {
        rows: import::Rows,
        unit: Unit,
        replace: bool,
    },
    Defects {
        stock: usize,
        defects: Vec<Rectangle>,
    },
    OfferStockInEveryMaterial,
    Goal(Goal),
    Cuts(Cuts),
    Unit(Unit),
    Preset(Preset),
}

/// Does the same to whichever table is meant, though their rows differ in type.
macro_rules! with_rows {
    ($tables:expr, $table:expr, |$rows:ident| $body:expr) => {
        match ($table, &mut $tables.stock, &mut $tables.pieces, &mut $tables.bands) {
            (Table::Stock, $rows, ..) => $body,
            (Table::Bands, .., $rows) => $body,
            (_, _, $rows, _) => $body,
        }
    };
}

impl Edit {
    /// What the Edit menu calls it after "Undo".
    pub(super) fn name(&self) -> String {
        match self {
            Self::Write(cells) => match cells.as_slice() {
                [(cell, _)] => text!("step-change-field", field = cell.field.noun),
                _ => text!("step-change-cells", count = cells.len()),
            },
            Self::Insert { .. } => text!("step-insert-row"),
            Self::Duplicate { rows, .. } => text!("step-duplicate-rows", count = rows.len()),
            Self::Remove { rows, .. } => text!("step-delete-rows", count = rows.len()),
            Self::Sort { field, .. } => text!("step-sort", field = field.noun),
            Self::Import { .. } => text!("step-import"),
            Self::Defects { .. } => text!("step-change-defects"),
            Self::OfferStockInEveryMaterial => text!("step-copy-stock"),
            Self::Goal(_) => text!("step-change-goal"),
            Self::Cuts(_) => text!("step-change-cuts"),
            Self::Unit(_) => text!("step-change-unit"),
            Self::Preset(_) => text!("step-choose-machine"),
        }
    }

    /// `job` is what the tables held before. `sheets` keeps the stock's lengths while the goal is a roll.
    pub(super) fn apply(self, job: &Job, tables: &mut Tables, sheets: &mut Vec<Stock>) {
        let settings = &mut tables.settings;
        match self {
            Self::Write(cells) => write(job, tables, cells),
            Self::Insert { table, at } => insert_blank(job, tables, table, at, 1),
            Self::Duplicate { table, rows: copied } => {
                let (count, end) = (table.rows(job), copied.iter().max().map_or(0, |last| last + 1));
                let order: Vec<_> = (0..end).chain(copied).chain(end..count).collect();
                with_rows!(tables, table, |rows| rows.reorder(&order));
            }
            Self::Remove { table, rows: gone } => with_rows!(tables, table, |rows| rows.remove(&gone)),
            Self::Sort { field, descending } => {
                let mut order: Vec<_> = (0..field.table.rows(job)).collect();
                let value = |row| job.value_at(field, row);
                order.sort_by(|&a, &b| if descending { value(b).order(value(a)) } else { value(a).order(value(b)) });
                with_rows!(tables, field.table, |rows| rows.reorder(&order));
            }
            Self::Import { rows, unit, replace } => import(tables, rows, unit, replace),
            Self::Defects { stock, defects } if stock < tables.stock.len() => tables.stock[stock].defects = defects,
            Self::Defects { .. } => {}
            Self::OfferStockInEveryMaterial => offer_stock(tables),
            Self::Goal(goal) => set_goal(tables, sheets, goal),
            Self::Cuts(Cuts::Free) => {
                (settings.cuts, settings.stages, settings.first_cut) = (Cuts::Free, None, FirstCut::Either);
            }
            Self::Cuts(cuts) => settings.cuts = cuts,
            Self::Unit(unit) => {
                settings.unit = unit;
                // A job that has no sizes yet gets the usual blade of its new unit.
                if let Some(preset) = job_preset(job).filter(|_| job.stock.is_empty() && job.pieces.is_empty()) {
                    settings.kerf = preset.kerf(unit);
                }
            }
            Self::Preset(preset) => {
                tables.write(Cell::setting("kerf"), "");
                preset.apply(&mut tables.settings);
            }
        }
    }
}

/// The preset whose settings the job has.
pub(crate) fn job_preset(job: &Job) -> Option<Preset> {
    // A blade stays the same blade when the job's unit changes.
    let matches = |preset: &Preset| {
        let kerfs = [Unit::Millimetre, Unit::Inch].map(|unit| preset.kerf(unit));
        (preset.cuts, preset.stages) == (job.cuts, job.stages) && kerfs.contains(&job.kerf)
    };
    PRESETS.into_iter().find(matches)
}

/// New rows take the material that is most likely meant.
fn insert_blank(job: &Job, tables: &mut Tables, table: Table, at: usize, count: usize) {
    match table {
        Table::Settings => {}
        Table::Bands => tables.bands.splice(at, vec![Band::new(""); count]),
        Table::Stock => {
            let materials: BTreeSet<_> = job.pieces.iter().map(|piece| &piece.material).collect();
            let material = materials.first().filter(|_| materials.len() == 1).copied().cloned().unwrap_or_default();
            tables.stock.splice(at, vec![Stock { material, ..Stock::roll(Length::ZERO) }; count]);
        }
        Table::Pieces => {
            let above = job.pieces.get(at.saturating_sub(1)).map(|piece| &piece.material);
            let material = above.or(job.stock.first().map(|stock| &stock.material)).cloned().unwrap_or_default();
            tables.pieces.splice(at, vec![Piece { material, ..Piece::new(Length::ZERO, Length::ZERO) }; count]);
        }
    }
}

fn write(job: &Job, tables: &mut Tables, cells: Vec<(Cell, String)>) {
    for table in [Table::Stock, Table::Pieces, Table::Bands] {
        let filled = cells.iter().filter(|(cell, text)| cell.table == table && !text.trim().is_empty());
        let (rows, needed) = (table.rows(job), filled.map(|(cell, _)| cell.row + 1).max().unwrap_or(0));
        insert_blank(job, tables, table, rows, needed.saturating_sub(rows));
    }
    for (cell, text) in &cells {
        // `1200 x 800` fills both sizes.
        if let ("length", Ok((length, width))) = (cell.field.key, Length::parse_size(text, job.unit)) {
            tables.write(*cell, &length.text(job.unit));
            tables.write(Cell::at(cell.table, cell.row, "width"), &width.text(job.unit));
        } else {
            tables.write(*cell, text);
        }
    }
    if cells.iter().any(|(cell, _)| cell.field.key == "material") {
        unify_materials(tables);
    }
}

fn as_job(tables: &Tables) -> Job {
    Job::new(tables.settings.goal, tables.stock.to_vec(), tables.pieces.to_vec())
}

fn unify_materials(tables: &mut Tables) {
    let mut job = as_job(tables);
    import::match_materials(&mut job);
    tables.stock.iter_mut().zip(job.stock).for_each(|(row, unified)| *row = unified);
    tables.pieces.iter_mut().zip(job.pieces).for_each(|(row, unified)| *row = unified);
}

/// Stock that has no material stands once for each of the pieces' materials.
fn offer_stock(tables: &mut Tables) {
    let mut job = as_job(tables);
    import::offer_stock_in_every_material(&mut job);
    let materials = job.pieces.iter().map(|piece| &piece.material).collect::<BTreeSet<_>>().len().max(1);
    let copies = |(row, stock): (usize, &Stock)| vec![row; if stock.material.is_empty() { materials } else { 1 }];
    let order: Vec<_> = tables.stock.iter().enumerate().flat_map(copies).take(job.stock.len()).collect();
    tables.stock.reorder(&order);
    tables.stock.iter_mut().zip(job.stock).for_each(|(row, offered)| *row = offered);
}

fn import(tables: &mut Tables, rows: import::Rows, unit: Unit, replace: bool) {
    if matches!(rows, import::Rows::Pieces(_)) && (replace || tables.pieces.is_empty()) {
        tables.settings.unit = unit;
    }
    match rows {
        import::Rows::Stock(stock) if replace => tables.stock.replace(stock),
        import::Rows::Stock(stock) => tables.stock.splice(usize::MAX, stock),
        import::Rows::Pieces(pieces) if replace => tables.pieces.replace(pieces),
        import::Rows::Pieces(pieces) => tables.pieces.splice(usize::MAX, pieces),
    }
    unify_materials(tables);
    offer_stock(tables);
}

/// A roll has no length and no quantity. They come back with another goal, so that trying one loses nothing.
fn set_goal(tables: &mut Tables, sheets: &mut Vec<Stock>, goal: Goal) {
    let was_roll = std::mem::replace(&mut tables.settings.goal, goal) == Goal::Roll;
    if goal == Goal::Roll && !was_roll {
        *sheets = tables.stock.to_vec();
        for row in 0..sheets.len() {
            ["length", "quantity"].into_iter().for_each(|key| tables.write(Cell::at(Table::Stock, row, key), ""));
        }
    } else if goal != Goal::Roll && was_roll {
        for (stock, sheet) in tables.stock.iter_mut().zip(sheets.iter()) {
            if (&stock.name, stock.width, stock.length) == (&sheet.name, sheet.width, None) {
                (stock.length, stock.quantity) = (sheet.length, sheet.quantity);
            }
        }
    }
}
