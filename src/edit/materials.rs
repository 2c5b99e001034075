//! Bringing the stock's materials and the pieces' together.

use std::collections::{BTreeSet, HashSet};

use super::tables::Tables;
use crate::import;
use crate::model::limits::MOST_STOCK_ROWS;
use crate::model::{Goal, Job, Stock, Warning};

fn as_job(tables: &Tables) -> Job {
    Job::new(tables.settings.goal, tables.stock.to_vec(), tables.pieces.to_vec())
}

pub(super) fn unify_materials(tables: &mut Tables) {
    let mut job = as_job(tables);
    import::match_materials(&mut job);
    tables.stock.iter_mut().zip(job.stock).for_each(|(row, unified)| *row = unified);
    tables.pieces.iter_mut().zip(job.pieces).for_each(|(row, unified)| *row = unified);
}

/// Stock that has no material stands once for each of the pieces' materials.
pub(super) fn offer_stock(tables: &mut Tables) {
    let mut job = as_job(tables);
    import::offer_stock_in_every_material(&mut job);
    let materials = job.pieces.iter().map(|piece| &piece.material).collect::<BTreeSet<_>>().len().max(1);
    let copies = |(row, stock): (usize, &Stock)| vec![row; if stock.material.is_empty() { materials } else { 1 }];
    let order: Vec<_> = tables.stock.iter().enumerate().flat_map(copies).take(job.stock.len()).collect();
    tables.stock.reorder(&order);
    tables.stock.iter_mut().zip(job.stock).for_each(|(row, offered)| *row = offered);
}

/// Each material that has no stock gets the sizes of the other stock, but not its prices or defects.
pub(super) fn add_stock_for_materials(job: &Job, tables: &mut Tables) {
    let Some(Warning::MaterialMismatch { pieces: materials, .. }) = job.material_mismatch() else { return };
    // Beside sheets that can be bought, those that are counted are offcuts.
    let has_unlimited = job.stock.iter().any(|stock| stock.quantity.is_none());
    let mut seen = HashSet::new();
    let sizes = job
        .stock
        .iter()
        .filter(|stock| stock.quantity.is_none() == has_unlimited && seen.insert((stock.length, stock.width)));
    let sizes: Vec<_> = sizes.take(if job.goal == Goal::Roll { 1 } else { usize::MAX }).collect();
    let added = materials.iter().flat_map(|material| {
        sizes.iter().map(|&stock| Stock {
            name: String::new(),
            material: material.clone(),
            cost: None,
            defects: Vec::new(),
            ..stock.clone()
        })
    });
    tables.stock.splice(usize::MAX, added.take(MOST_STOCK_ROWS).collect());
    tables.remarks.push(text!("stock-added-for-materials"));
}
