//! States to look into: as bits, as the steps of their decoding, and all of them at once.

use std::cmp::Reverse;

use super::decode::{candidates, decode};
use super::kind::Kind;
use super::plate::Item;
use super::space::Region;
use super::{Halt, Parameters, Problem};
use crate::model::classic_settings::Decoder;
use crate::model::{Length, Placement};
use crate::solve::recording::Layout;

/// More could not be told apart on a screen.
const MOST_BITS: u64 = 150;
const MOST_MAPPED_BITS: u64 = 10;

/// One copy, or one block: whether it is on the plate.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Bit {
    kind: usize,
    /// A block has two.
    pub rows: Vec<usize>,
    pub is_set: bool,
    /// Only where it may lie either way.
    pub is_turned: Option<bool>,
}

/// How a decoding stands before it places its next piece.
pub(crate) struct DecodingStep {
    /// Which of the sheet's placements come next: one, or the two of a block.
    pub next: std::ops::Range<usize>,
    /// The corners among which the rule chooses.
    pub candidates: Vec<(Length, Length)>,
}

/// Every state of a small problem. In a state's number, the last bit of its row counts least.
pub(crate) struct StateMap {
    pub layouts: Vec<Layout>,
    /// The states that no move improves.
    pub local_optima: Vec<usize>,
    /// Of those that fit.
    pub best: usize,
}

impl StateMap {
    pub(crate) fn number(bits: &[Bit]) -> usize {
        bits.iter().fold(0, |number, bit| 2 * number + usize::from(bit.is_set))
    }

    pub(crate) fn state(mut bits: Vec<Bit>, number: usize) -> Vec<Bit> {
        bits.iter_mut().rev().enumerate().for_each(|(place, bit)| bit.is_set = number >> place & 1 == 1);
        bits
    }
}

impl Problem {
    /// Where a copy of `kind` lies whose first piece is placed so.
    fn region(&self, kind: &Kind, turned: bool, first: &Placement) -> Region {
        let (x, y) = ((first.x - self.usable.x).nanometres(), (first.y - self.usable.y).nanometres());
        Region::new(x, y, kind.item(0, turned).size)
    }

    /// The kinds that a layout was decoded from, each with its turn, in the order of their placing.
    pub(crate) fn choices(&self, layout: &Layout) -> Vec<(usize, bool)> {
        let mut rest = layout.sheets.first().map_or(&[][..], |sheet| &sheet.placements[self.base.placements.len()..]);
        let mut choices: Vec<(usize, bool)> = Vec::new();
        while let Some(first) = rest.first() {
            let lies_here = |&(index, kind): &(usize, &Kind)| {
                let is_taken = kind.pair.is_some() && choices.iter().any(|choice| choice.0 == index);
                let pieces = kind.pieces(self.region(kind, first.rotated, first), first.rotated);
                !is_taken
                    && pieces.enumerate().all(|(member, (row, region))| {
                        let (x, y) = self.position(&region);
                        rest.get(member) == Some(&Placement::new(row, x, y, first.rotated))
                    })
            };
            // A block is larger than its first piece, so it comes first among the kinds.
            let mut kinds = self.kinds.iter().enumerate().filter(|(_, kind)| kind.row == first.piece);
            let Some((index, kind)) = kinds.find(lies_here) else { break };
            choices.push((index, first.rotated));
            rest = &rest[1 + usize::from(kind.pair.is_some())..];
        }
        choices
    }

    /// A layout's state in the order of the table, unless it is too long to show. Copies are alike, so the first are set.
    pub(crate) fn bits(&self, layout: &Layout) -> Option<Vec<Bit>> {
        if self.copies() > MOST_BITS {
            return None;
        }
        let (mut bits, choices) = (Vec::new(), self.choices(layout));
        for (index, kind) in self.kinds.iter().enumerate() {
            let rows = kind.pair.map_or(vec![kind.row], |pair| pair.map(|(row, _)| row).into());
            let turns = choices.iter().filter(|choice| choice.0 == index).map(|choice| Some(choice.1));
            bits.extend(turns.chain(std::iter::repeat(None)).take(kind.copies as usize).map(|turned| Bit {
                kind: index,
                rows: rows.clone(),
                is_set: turned.is_some(),
                is_turned: kind.turn.is_none().then_some(turned == Some(true)),
            }));
        }
        bits.sort_by_key(|bit| (bit.rows[0], Reverse(bit.rows.len())));
        Some(bits)
    }

    pub(crate) fn decoded(&self, bits: &[Bit], parameters: &Parameters) -> Layout {
        let item = |bit: &Bit| {
            let kind = &self.kinds[bit.kind];
            kind.item(bit.kind, kind.turn.or(bit.is_turned) == Some(true))
        };
        let mut items: Vec<Item> = bits.iter().filter(|bit| bit.is_set).map(item).collect();
        items.sort_by_key(|item| item.kind);
        let placed = decode(parameters.settings.decoder.unwrap_or_default(), &self.plate, &items, &Halt::default());
        self.layout(&placed, parameters.alpha)
    }

    /// The decoding that gave `layout`, after `done` steps. `None` once it is complete.
    pub(crate) fn decoding_step(&self, layout: &Layout, decoder: Decoder, done: usize) -> Option<DecodingStep> {
        let (mut regions, mut next) = (Vec::new(), 0..self.base.placements.len());
        for &(index, turned) in self.choices(layout).get(..=done)? {
            let kind = &self.kinds[index];
            next = next.end..next.end + 1 + usize::from(kind.pair.is_some());
            regions.push(self.region(kind, turned, layout.sheets.first()?.placements.get(next.start)?));
        }
        let (chosen, earlier) = regions.split_last()?;
        let candidates = candidates(decoder, &self.plate, earlier, chosen);
        Some(DecodingStep { next, candidates: candidates.iter().map(|region| self.position(region)).collect() })
    }

    /// Whether the states are few enough for a map, with no turns among them.
    pub(crate) fn has_map(&self) -> bool {
        (2..=MOST_MAPPED_BITS).contains(&self.copies()) && self.kinds.iter().all(|kind| kind.turn.is_some())
    }

    pub(crate) fn map(&self, parameters: &Parameters) -> Option<StateMap> {
        let bits = self.bits(&Layout::default()).filter(|_| self.has_map())?;
        let states = 0..1_usize << bits.len();
        let layouts: Vec<_> =
            states.clone().map(|state| self.decoded(&StateMap::state(bits.clone(), state), parameters)).collect();
        let is_move = |from: usize, to: usize| (from & !to).count_ones() <= 1 && (to & !from).count_ones() <= 1;
        let is_optimum = |&state: &usize| {
            states.clone().all(|other| !is_move(state, other) || layouts[other].objective <= layouts[state].objective)
        };
        let local_optima = states.clone().filter(is_optimum).collect();
        let fitting = states.filter(|state| layouts[*state].is_feasible());
        let best = fitting.max_by(|first, second| layouts[*first].objective.total_cmp(&layouts[*second].objective))?;
        Some(StateMap { layouts, local_optima, best })
    }
}
