//! A job's pieces and matches, as the kinds that the searches place.

use std::collections::HashMap;

use super::instance::{Block, Kind};
use super::shapes::{Region, Size, extent, turned};
use crate::model::{Goal, Job, Length, Quantity, Rectangle, plan};

/// What is placed as one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Item {
    Piece(usize),
    Match(usize),
}

impl Item {
    /// The piece rows in it, one for each copy.
    pub fn rows<'a>(&'a self, job: &'a Job) -> &'a [usize] {
        match self {
            Self::Piece(row) => std::slice::from_ref(row),
            Self::Match(index) => &job.matches[*index].pieces,
        }
    }
}

/// The copies of an item that the pins leave to cut.
pub(super) struct Demand {
    pub item: Item,
    required: u32,
    optional: u32,
}

/// For every item that some stock can hold. Single copies meet a row's least quantity first, then its matches.
pub(super) fn demands(job: &Job) -> Vec<Demand> {
    let (pinned, open) = (plan::copies_cut(job, &job.pinned), job.matches_left_out(&job.pinned));
    let mut owed = job.copies_in(open.iter().copied());
    let (of_pieces, of_matches) = job.all_hindrances();
    let mut demands = Vec::new();
    for (row, (piece, hindrance)) in job.pieces.iter().zip(of_pieces).enumerate() {
        let matched = if piece.quantity == Quantity::Any { 0 } else { owed[row] };
        let single = job.most_copies(piece).saturating_sub(pinned[row] + u64::from(matched)) as u32;
        let wanted = u64::from(piece.required(job.goal)).saturating_sub(pinned[row]) as u32;
        let required = wanted.min(single);
        owed[row] = wanted - required;
        if hindrance.is_none() {
            demands.push(Demand { item: Item::Piece(row), required, optional: single - required });
        }
    }
    for index in open.into_iter().filter(|&index| of_matches[index].is_none()) {
        let rows = &job.matches[index].pieces;
        let required = u32::from(rows.iter().any(|&row| owed[row] > 0));
        rows.iter().for_each(|&row| owed[row] = owed[row].saturating_sub(1));
        demands.push(Demand { item: Item::Match(index), required, optional: 1 - required });
    }
    demands
}

pub(super) fn grown(job: &Job, (length, width): (Length, Length)) -> Size {
    [(length + job.kerf).nanometres(), (width + job.kerf).nanometres()]
}

/// The members of a match in nanometres, and the room that they take together.
fn block(job: &Job, index: usize) -> (Size, Option<Box<Block>>) {
    let region =
        |member: &Rectangle| Region::at([member.x, member.y].map(Length::nanometres), grown(job, member.size()));
    let members: Vec<Region> = job.match_rectangles(index).iter().map(region).collect();
    let (axis, mut size) = (job.matches[index].along as usize, extent(&members));
    // A member that is narrower by less than a strip can be cut to size only if the widest has waste beside it too.
    let (least_waste, widest) = ((job.min_strip + job.kerf).nanometres(), size[1 - axis]);
    let is_close = |member: &Region| (1..least_waste).contains(&(widest - member.side(1 - axis)));
    if job.min_strip > Length::ZERO && members.iter().any(is_close) {
        size[1 - axis] += least_waste;
    }
    (size, Some(Box::new(Block { axis, members })))
}

/// In nanometres. Items that differ only in name become one kind; required and optional copies are kept apart.
pub(super) fn kinds(job: &Job, demands: &[Demand]) -> Vec<(Kind, Vec<(Item, u32)>)> {
    let mut kinds: Vec<(Kind, Vec<(Item, u32)>)> = Vec::new();
    let mut known = HashMap::new();
    for &Demand { item, required, optional } in demands {
        let pieces = || item.rows(job).iter().map(|&row| &job.pieces[row]);
        let (size, block) = match item {
            Item::Piece(row) => (grown(job, job.cut_size(&job.pieces[row])), None),
            Item::Match(index) => block(job, index),
        };
        let turns = pieces().all(|piece| piece.rotate) && size[0] != size[1];
        let size = if turns && block.is_none() { size.max(turned(size)) } else { size };
        let value: f64 = if job.goal == Goal::Fill { pieces().map(|piece| piece.value_in(job)).sum() } else { 0.0 };
        for (count, required) in [(required, true), (optional, false)].into_iter().filter(|(count, _)| *count > 0) {
            let index = *known.entry((size, turns, value.to_bits(), required, block.clone())).or_insert_with(|| {
                kinds.push((
                    Kind { size, turns, count: 0, area: 0.0, value, required, block: block.clone() },
                    Vec::new(),
                ));
                kinds.len() - 1
            });
            kinds[index].0.count = kinds[index].0.count.saturating_add(count);
            kinds[index].1.push((item, count));
        }
    }
    kinds
}
