//! Every change that the settings and the tables can ask for.

use std::collections::BTreeSet;
use std::ops::Range;

use super::cells::Record;
use super::typos::{Typo, Typos, follow_rows};
use super::{Cell, Column, Table};
use crate::edit::Tables;
use crate::import;
use crate::model::presets::{PRESETS, Preset};
use crate::model::summary::counted;
use crate::model::{Cuts, FirstCut, Goal, Job, Length, Piece, Rectangle, Stock, Unit};

/// One undo step.
#[derive(Debug)]
pub(crate) enum Edit {
    /// Cells below a table's last row add rows.
    Write(Vec<(Cell, String)>),
    Insert {
        table: Table,
        at: usize,
    },
    Duplicate {
        table: Table,
        rows: Range<usize>,
    },
    Remove {
        table: Table,
        rows: Range<usize>,
    },
    Sort {
        table: Table,
        column: Column,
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
    Stages(Option<u32>),
    FirstCut(FirstCut),
    Unit(Unit),
    Preset(Preset),
}

/// Does the same to whichever table is meant, though their rows differ in type.
macro_rules! with_rows {
    ($tables:expr, $table:expr, |$rows:ident| $body:expr) => {
        match ($table, &mut $tables.stock, &mut $tables.pieces) {
            (Table::Stock, $rows, _) => $body,
            (_, _, $rows) => $body,
        }
    };
}

impl Edit {
    /// What the Edit menu calls it after "Undo".
    pub(super) fn name(&self) -> String {
        match self {
            Self::Write(cells) => match cells.as_slice() {
                [(cell, _)] => format!("change {}", cell.column.noun()),
                _ => format!("change {}", counted(cells.len() as u64, "cell")),
            },
            Self::Insert { .. } => "insert row".to_owned(),
            Self::Duplicate { rows, .. } => format!("duplicate {}", counted(rows.len() as u64, "row")),
            Self::Remove { rows, .. } => format!("delete {}", counted(rows.len() as u64, "row")),
            Self::Sort { column, .. } => format!("sort by {}", column.noun()),
            Self::Import { .. } => "import".to_owned(),
            Self::Defects { .. } => "change defects".to_owned(),
            Self::OfferStockInEveryMaterial => "copy stock to materials".to_owned(),
            Self::Goal(_) => "change goal".to_owned(),
            Self::Cuts(_) => "change cuts".to_owned(),
            Self::Stages(_) => "change stages".to_owned(),
            Self::FirstCut(_) => "change first cut".to_owned(),
            Self::Unit(_) => "change unit".to_owned(),
            Self::Preset(_) => "choose machine".to_owned(),
        }
    }

    /// `job` is what the tables held before. `sheets` keeps the stock's lengths while the goal is a roll.
    pub(super) fn apply(self, job: &Job, tables: &mut Tables, typos: &mut Typos, sheets: &mut Vec<Stock>) {
        let settings = &mut tables.settings;
        match self {
            Self::Write(cells) => write(job, tables, typos, cells),
            Self::Insert { table, at } => {
                insert_blank(job, tables, table, at, 1);
                follow_rows(typos, table, |row| Some(row + usize::from(row >= at)));
            }
            Self::Duplicate { table, rows: range } => {
                with_rows!(tables, table, |rows| rows
                    .splice(range.end, rows.get(range.clone()).unwrap_or_default().into()));
                let copies = typos.iter().filter(|(cell, _)| cell.table == table && range.contains(&cell.row));
                let copies: Vec<_> =
                    copies.map(|(cell, typo)| (Cell { row: cell.row + range.len(), ..*cell }, typo.clone())).collect();
                follow_rows(typos, table, |row| Some(if row < range.end { row } else { row + range.len() }));
                typos.extend(copies);
            }
            Self::Remove { table, rows: range } => {
                with_rows!(tables, table, |rows| rows.remove(&range.clone().collect::<Vec<_>>()));
                let below = |row| (row >= range.end).then(|| row - range.len());
                follow_rows(typos, table, |row| if row < range.start { Some(row) } else { below(row) });
            }
            Self::Sort { table, column, descending } => {
                let mut order: Vec<_> = (0..table.rows(job)).collect();
                let value = |row| Cell { table, row, column }.value(job);
                order.sort_by(|&a, &b| if descending { value(b).order(value(a)) } else { value(a).order(value(b)) });
                with_rows!(tables, table, |rows| rows.reorder(&order));
                let mut destinations = vec![0; order.len()];
                order.iter().enumerate().for_each(|(new, &old)| destinations[old] = new);
                follow_rows(typos, table, |row| destinations.get(row).copied());
            }
            Self::Import { rows, unit, replace } => import(tables, typos, rows, unit, replace),
            Self::Defects { stock, defects } if stock < tables.stock.len() => tables.stock[stock].defects = defects,
            Self::Defects { .. } => {}
            Self::OfferStockInEveryMaterial => offer_stock(tables, typos),
            Self::Goal(goal) => set_goal(tables, typos, sheets, goal),
            Self::Cuts(Cuts::Free) => {
                (settings.cuts, settings.stages, settings.first_cut) = (Cuts::Free, None, FirstCut::Either);
            }
            Self::Cuts(cuts) => settings.cuts = cuts,
            Self::Stages(stages) => settings.stages = stages,
            Self::FirstCut(first_cut) => settings.first_cut = first_cut,
            Self::Unit(unit) => {
                settings.unit = unit;
                // A job that has no sizes yet gets the usual blade of its new unit.
                if let Some(preset) = job_preset(job).filter(|_| job.stock.is_empty() && job.pieces.is_empty()) {
                    settings.kerf = preset.kerf(unit);
                }
            }
            Self::Preset(preset) => {
                preset.apply(settings);
                typos.remove(&Cell::setting(Column::Kerf));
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
    if table == Table::Stock {
        let materials: BTreeSet<_> = job.pieces.iter().map(|piece| &piece.material).collect();
        let only = materials.first().filter(|_| materials.len() == 1);
        let stock = Stock { material: only.map(|&only| only.clone()).unwrap_or_default(), ..Stock::roll(Length::ZERO) };
        return tables.stock.splice(at, vec![stock; count]);
    }
    let above = job.pieces.get(at.saturating_sub(1)).map(|piece| &piece.material);
    let material = above.or(job.stock.first().map(|stock| &stock.material)).cloned().unwrap_or_default();
    tables.pieces.splice(at, vec![Piece { material, ..Piece::new(Length::ZERO, Length::ZERO) }; count]);
}

fn write(job: &Job, tables: &mut Tables, typos: &mut Typos, cells: Vec<(Cell, String)>) {
    for table in [Table::Stock, Table::Pieces] {
        let filled = cells.iter().filter(|(cell, text)| cell.table == table && !text.trim().is_empty());
        let (rows, needed) = (table.rows(job), filled.map(|(cell, _)| cell.row + 1).max().unwrap_or(0));
        if needed > rows {
            insert_blank(job, tables, table, rows, needed - rows);
        }
    }
    let names_a_material = cells.iter().any(|(cell, _)| cell.column == Column::Material);
    for (cell, text) in cells {
        let record: &mut dyn Record = match cell.table {
            Table::Settings => &mut tables.settings,
            Table::Stock if cell.row < tables.stock.len() => &mut tables.stock[cell.row],
            Table::Pieces if cell.row < tables.pieces.len() => &mut tables.pieces[cell.row],
            _ => continue,
        };
        // `1200 x 800` fills both sizes.
        if let (Column::Length, Ok((length, width))) = (cell.column, Length::parse_size(&text, job.unit)) {
            for (column, side) in [(Column::Length, length), (Column::Width, width)] {
                enter(record, Cell { column, ..cell }, side.text(job.unit), job, typos);
            }
        } else {
            enter(record, cell, text, job, typos);
        }
    }
    if names_a_material {
        unify_materials(tables);
    }
}

fn enter(record: &mut dyn Record, cell: Cell, text: String, job: &Job, typos: &mut Typos) {
    match record.write(cell.column, &text, (job.unit, job.goal)) {
        Ok(()) => typos.remove(&cell),
        Err(reason) => typos.insert(cell, Typo { text, reason }),
    };
}

fn as_job(tables: &Tables) -> Job {
    Job::new(tables.settings.goal, tables.stock.to_vec(), tables.pieces.to_vec())
}

fn unify_materials(tables: &mut Tables) {
    let mut job = as_job(tables);
    job.unify_materials();
    tables.stock.iter_mut().zip(job.stock).for_each(|(row, unified)| *row = unified);
    tables.pieces.iter_mut().zip(job.pieces).for_each(|(row, unified)| *row = unified);
}

fn offer_stock(tables: &mut Tables, typos: &Typos) {
    // Rows would move from under their typos.
    if typos.keys().all(|cell| cell.table != Table::Stock) {
        let mut job = as_job(tables);
        import::offer_stock_in_every_material(&mut job);
        tables.stock.replace(job.stock);
    }
}

fn import(tables: &mut Tables, typos: &mut Typos, rows: import::Rows, unit: Unit, replace: bool) {
    let table = if matches!(rows, import::Rows::Stock(_)) { Table::Stock } else { Table::Pieces };
    if table == Table::Pieces && (replace || tables.pieces.is_empty()) {
        tables.settings.unit = unit;
    }
    match rows {
        import::Rows::Stock(stock) if replace => tables.stock.replace(stock),
        import::Rows::Stock(stock) => tables.stock.splice(usize::MAX, stock),
        import::Rows::Pieces(pieces) if replace => tables.pieces.replace(pieces),
        import::Rows::Pieces(pieces) => tables.pieces.splice(usize::MAX, pieces),
    }
    follow_rows(typos, table, |row| (!replace).then_some(row));
    unify_materials(tables);
    offer_stock(tables, typos);
}

/// A roll has no length and no quantity. They come back with another goal, so that trying one loses nothing.
fn set_goal(tables: &mut Tables, typos: &mut Typos, sheets: &mut Vec<Stock>, goal: Goal) {
    let was_roll = std::mem::replace(&mut tables.settings.goal, goal) == Goal::Roll;
    if goal == Goal::Roll && !was_roll {
        *sheets = tables.stock.to_vec();
        tables.stock.iter_mut().for_each(|stock| (stock.length, stock.quantity) = (None, None));
        typos.retain(|cell, _| cell.table != Table::Stock || !matches!(cell.column, Column::Length | Column::Quantity));
    } else if goal != Goal::Roll && was_roll {
        for (stock, sheet) in tables.stock.iter_mut().zip(sheets.iter()) {
            if (&stock.name, stock.width, stock.length) == (&sheet.name, sheet.width, None) {
                (stock.length, stock.quantity) = (sheet.length, sheet.quantity);
            }
        }
    }
}
