//! From the file's structs to the model.

use std::sync::Arc;

use super::scalars::Scalar;
use super::schema::{JobFile, PieceFile, PlanFile, SheetFile, StockFile};
use super::{Defaults, FileError, check_format};
use crate::model::check::check_rows;
use crate::model::job::title;
use crate::model::{
    Cut, Job, Length, Piece, Placement, Plan, Project, Quantity, Rectangle, Sheet, Stock, Unit, Unplaced,
};

type Reading<T> = Result<T, FileError>;

fn field<T>(name: &str, outcome: Result<T, String>) -> Reading<T> {
    outcome.map_err(|cause| FileError(format!("{name}: {cause}")))
}

fn optional<T>(name: &str, scalar: Option<Scalar>, read: impl Fn(&Scalar) -> Result<T, String>) -> Reading<Option<T>> {
    field(name, scalar.as_ref().map(read).transpose())
}

/// Reads a list, and names the row in an error.
fn rows<Row, T>(
    kind: &str,
    rows: Vec<Row>,
    name: fn(&Row) -> Option<&str>,
    read: impl Fn(Row) -> Reading<T>,
) -> Reading<Vec<T>> {
    let numbered = rows.into_iter().enumerate().map(|(index, row)| {
        let name = name(&row).unwrap_or_default().to_owned();
        read(row).map_err(|error| FileError(format!("{}, {error}", title(kind, index, &name))))
    });
    numbered.collect()
}

#[derive(Clone, Copy)]
pub(super) struct Reader {
    unit: Unit,
}

impl Reader {
    fn length(&self, name: &str, scalar: &Scalar) -> Reading<Length> {
        field(name, scalar.length(self.unit))
    }

    fn optional_length(&self, name: &str, scalar: Option<Scalar>) -> Reading<Option<Length>> {
        optional(name, scalar, |scalar| scalar.length(self.unit))
    }

    fn stock(&self, file: StockFile) -> Reading<Stock> {
        let defects = rows(
            "defect",
            file.defects.unwrap_or_default(),
            |_| None,
            |defect| {
                let (x, y) = (self.length("x", &defect.x)?, self.length("y", &defect.y)?);
                Ok(Rectangle::new(x, y, self.length("length", &defect.length)?, self.length("width", &defect.width)?))
            },
        );
        Ok(Stock {
            name: file.name.unwrap_or_default(),
            length: self.optional_length("length", file.length)?,
            width: self.length("width", &file.width)?,
            quantity: optional("quantity", file.quantity, Scalar::count)?,
            cost: optional("cost", file.cost, Scalar::number)?,
            trim: self.optional_length("trim", file.trim)?.unwrap_or_default(),
            material: file.material.unwrap_or_default(),
            defects: defects?,
        })
    }

    fn piece(&self, file: PieceFile) -> Reading<Piece> {
        Ok(Piece {
            name: file.name.unwrap_or_default(),
            length: self.length("length", &file.length)?,
            width: self.length("width", &file.width)?,
            quantity: optional("quantity", file.quantity, Scalar::quantity)?.unwrap_or(Quantity::Copies(1)),
            min_quantity: optional("min_quantity", file.min_quantity, Scalar::count)?.unwrap_or(0),
            value: optional("value", file.value, Scalar::number)?,
            rotate: file.rotate.unwrap_or(true),
            material: file.material.unwrap_or_default(),
        })
    }

    fn sheet(&self, file: SheetFile) -> Reading<Sheet> {
        let placements = rows(
            "placement",
            file.placements,
            |_| None,
            |placed| {
                Ok(Placement::new(
                    placed.piece,
                    self.length("x", &placed.x)?,
                    self.length("y", &placed.y)?,
                    placed.rotated,
                ))
            },
        )?;
        let sequence = rows(
            "cut",
            file.sequence.unwrap_or_default(),
            |_| None,
            |cut| {
                let (from, to) = (self.length("from", &cut.from)?, self.length("to", &cut.to)?);
                Ok(Cut { axis: cut.axis, at: self.length("at", &cut.at)?, from, to, stage: cut.stage })
            },
        )?;
        Ok(Sheet { stock: file.stock, repeat: file.repeat.unwrap_or(1), placements, locked: file.locked, sequence })
    }
}

/// The job, and the reader for the lengths of its plan.
fn job(file: JobFile, defaults: Defaults) -> Reading<(Job, Reader)> {
    check_format(file.format.as_ref())?;
    let reader = Reader { unit: file.unit.unwrap_or(defaults.unit) };
    let goal = file.goal.or(defaults.goal).ok_or_else(|| "is missing; give fill, sheets or roll".to_owned());
    let pinned = |sheet| Ok(Sheet { sequence: Vec::new(), ..reader.sheet(sheet)? });
    let mut job = Job {
        name: file.name.unwrap_or_default(),
        unit: file.shown_unit.unwrap_or(reader.unit),
        goal: field("goal", goal)?,
        cuts: file.cuts.unwrap_or_default(),
        stages: optional("stages", file.stages, Scalar::count)?,
        first_cut: file.first_cut.unwrap_or_default(),
        kerf: reader.optional_length("kerf", file.kerf)?.unwrap_or_default(),
        min_offcut: reader.optional_length("min_offcut", file.min_offcut)?,
        stock: rows("stock", file.stock, |stock| stock.name.as_deref(), |stock| reader.stock(stock))?,
        pieces: rows("piece", file.pieces, |piece| piece.name.as_deref(), |piece| reader.piece(piece))?,
        pinned: rows("pinned sheet", file.pinned.unwrap_or_default(), |_| None, pinned)?,
    };
    job.unify_materials();
    known_rows("pinned sheet", &job, &job.pinned)?;
    Ok((job, reader))
}

fn known_rows(kind: &str, job: &Job, sheets: &[Sheet]) -> Reading<()> {
    sheets.iter().enumerate().try_for_each(|(index, sheet)| {
        check_rows(job, sheet).map_err(|fault| FileError(format!("{}: {fault}", title(kind, index, ""))))
    })
}

/// The figures are taken as the file claims them, so that the checker can judge them. Missing ones are worked out.
pub(super) fn plan(file: PlanFile, project_job: Option<(&Job, Reader)>, defaults: Defaults) -> Reading<Plan> {
    check_format(file.format.as_ref())?;
    let (job, reader) = match file.job {
        Some(file) => job(file, defaults)?,
        None => {
            field("job", project_job.map(|(job, reader)| (job.clone(), reader)).ok_or_else(|| "is missing".to_owned()))?
        }
    };
    let has_sequence: Vec<bool> = file.sheets.iter().map(|sheet| sheet.sequence.is_some()).collect();
    let sheets = rows("sheet", file.sheets, |_| None, |sheet| reader.sheet(sheet))?;
    known_rows("sheet", &job, &sheets)?;
    let mut plan = Plan::new(Arc::new(job), sheets.clone());
    for ((sheet, claimed), _) in plan.sheets.iter_mut().zip(sheets).zip(has_sequence).filter(|(_, has)| *has) {
        sheet.sequence = claimed.sequence;
    }
    if let Some(list) = file.unplaced {
        plan.unplaced = list.iter().map(|entry| Unplaced { piece: entry.piece, quantity: entry.quantity }).collect();
    }
    Ok(Plan {
        score: optional("score", file.score, Scalar::number)?.unwrap_or(plan.score),
        bound: optional("bound", file.bound, Scalar::number)?,
        optimal: file.optimal,
        utilisation: file.utilisation.unwrap_or(plan.utilisation),
        seed: file.seed,
        iterations: file.iterations,
        seconds: file.seconds,
        ..plan
    })
}

pub(super) fn project(mut file: JobFile, defaults: Defaults) -> Reading<Project> {
    let (settings, plan_file) = (file.settings.take(), file.plan.take());
    let (job, reader) = job(file, defaults)?;
    let plan = plan_file.map(|file| plan(*file, Some((&job, reader)), defaults)).transpose();
    let plan = plan.map_err(|error| FileError(format!("plan, {error}")))?;
    Ok(Project { job, settings: settings.unwrap_or_default(), plan })
}
