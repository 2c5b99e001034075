//! From the model to the file's structs.

use super::FORMAT;
use super::scalars::Scalar;
use super::schema::*;
use crate::model::{Cuts, FirstCut, Job, Length, Plan, Sheet, Unit};

fn text(text: &str) -> Option<String> {
    (!text.is_empty()).then(|| text.to_owned())
}

fn count(count: u32) -> Scalar {
    Scalar::Number(count.into())
}

fn sheet(sheet: &Sheet, unit: Unit, with_sequence: bool) -> SheetFile {
    let length = |length| Scalar::of_length(length, unit);
    let placements = sheet.placements.iter().map(|placement| PlacementFile {
        piece: placement.piece,
        x: length(placement.x),
        y: length(placement.y),
        rotated: placement.rotated,
    });
    let sequence = sheet.sequence.iter().map(|cut| CutFile {
        axis: cut.axis,
        at: length(cut.at),
        from: length(cut.from),
        to: length(cut.to),
        stage: cut.stage,
    });
    SheetFile {
        stock: sheet.stock,
        repeat: Some(sheet.repeat),
        locked: sheet.locked,
        placements: placements.collect(),
        sequence: with_sequence.then(|| sequence.collect()),
    }
}

/// With `written_unit`, the lengths are in that unit, and nothing else changes.
pub(super) fn job(job: &Job, written_unit: Option<Unit>) -> JobFile {
    let unit = written_unit.unwrap_or(job.unit);
    let length = |length| Scalar::of_length(length, unit);
    let stock = job.stock.iter().map(|stock| {
        let defects = stock.defects.iter().map(|defect| DefectFile {
            x: length(defect.x),
            y: length(defect.y),
            length: length(defect.length),
            width: length(defect.width),
        });
        StockFile {
            name: text(&stock.name),
            length: stock.length.map(length),
            width: length(stock.width),
            quantity: stock.quantity.map(count),
            cost: stock.cost.map(Scalar::Number),
            trim: (stock.trim != Length::ZERO).then(|| length(stock.trim)),
            material: text(&stock.material),
            defects: (!stock.defects.is_empty()).then(|| defects.collect()),
        }
    });
    let pieces = job.pieces.iter().map(|piece| PieceFile {
        name: text(&piece.name),
        length: length(piece.length),
        width: length(piece.width),
        quantity: Some(Scalar::of_quantity(piece.quantity)),
        min_quantity: (piece.min_quantity > 0).then(|| count(piece.min_quantity)),
        value: piece.value.map(Scalar::Number),
        rotate: Some(piece.rotate),
        material: text(&piece.material),
    });
    JobFile {
        format: Some(count(FORMAT)),
        name: text(&job.name),
        unit: Some(unit),
        shown_unit: (unit != job.unit).then_some(job.unit),
        goal: Some(job.goal),
        cuts: Some(job.cuts),
        stages: job.stages.map(count),
        first_cut: (job.first_cut != FirstCut::Either).then_some(job.first_cut),
        kerf: Some(length(job.kerf)),
        min_offcut: job.min_offcut.map(length),
        stock: stock.collect(),
        pieces: pieces.collect(),
        pinned: (!job.pinned.is_empty()).then(|| job.pinned.iter().map(|pinned| sheet(pinned, unit, false)).collect()),
        settings: None,
        plan: None,
    }
}

pub(super) fn plan(plan: &Plan, with_job: bool, written_unit: Option<Unit>) -> PlanFile {
    let saw = plan.job.cuts == Cuts::Guillotine;
    let unplaced = plan.unplaced.iter().map(|entry| UnplacedFile { piece: entry.piece, quantity: entry.quantity });
    PlanFile {
        format: Some(count(FORMAT)),
        job: with_job.then(|| job(&plan.job, written_unit)),
        sheets: plan.sheets.iter().map(|each| sheet(each, written_unit.unwrap_or(plan.job.unit), saw)).collect(),
        unplaced: Some(unplaced.collect()),
        score: Some(Scalar::Number(plan.score)),
        bound: plan.bound.map(Scalar::Number),
        optimal: plan.optimal,
        utilisation: Some(plan.utilisation),
        seed: plan.seed,
        iterations: plan.iterations,
        seconds: plan.seconds,
    }
}

#[cfg(any(test, feature = "gui"))]
pub(super) fn project(project: &crate::model::Project, written_unit: Option<Unit>) -> JobFile {
    JobFile {
        settings: Some(project.settings.clone()).filter(|settings| *settings != Default::default()),
        plan: project.plan.as_ref().map(|last| Box::new(plan(last, *last.job != project.job, written_unit))),
        ..job(&project.job, written_unit)
    }
}
