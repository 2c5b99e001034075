//! Chooses stock that costs less than the annealer's, and might still hold its pieces.

use std::cmp::Ordering;
use std::collections::HashMap;

use super::selection::Frozen;
use crate::solve::fast::anneal::Annealer;
use crate::solve::fast::board::{Board, Style};
use crate::solve::fast::instance::Bin;
use crate::solve::fast::random::{Random, scramble};
use crate::solve::fast::shapes::area;
use crate::solve::fast::solution::compare;

/// In mean pieces: the waste at each sheet's edges, and the jitter in an exchange's merit.
const EDGE_WASTE: f64 = 0.1;
const EXCHANGE_NOISE: f64 = 0.5;
/// In mean pieces: what each earlier try takes off the merit.
const RETRY_PENALTY: f64 = 0.5;
/// The exchanges that are drawn, to take the most promising.
const EXCHANGES: usize = 24;
/// The most sheets that one exchange gives up, and that it takes.
const EXCHANGE_SIZE: (usize, usize) = (4, 6);

/// How often each choice of stock was tried. The roomiest may be one that the shapes can never fit.
pub(super) type Tries = HashMap<u64, f64>;

/// What an exchange must save.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Saving {
    Cost,
    /// At no more cost.
    Sheets,
}

/// Some boards for other sheets.
pub(super) struct Exchange {
    dropped: Vec<usize>,
    added: Vec<usize>,
    /// Equal for exchanges that end with the same stock.
    pub signature: u64,
    merit: f64,
}

impl Exchange {
    /// The most promising of several. `unit` is the mean piece's area.
    pub fn choose(
        annealer: &Annealer,
        frozen: &Frozen,
        saving: Saving,
        unit: f64,
        tries: &Tries,
        random: &mut Random,
    ) -> Option<Self> {
        let spare = frozen.spare_bins(annealer);
        let draws = (0..50 * EXCHANGES).filter_map(|_| Self::draw(annealer, &spare, saving, unit, tries, random));
        draws.take(EXCHANGES).max_by(|a, b| a.merit.total_cmp(&b.merit))
    }

    /// The number of sheets that it saves, if it takes no others for them.
    pub fn sheets_saved(&self) -> Option<u64> {
        self.added.is_empty().then_some(self.dropped.len() as u64)
    }

    pub fn make(mut self, annealer: &mut Annealer, style: Style) {
        self.dropped.sort_unstable();
        self.dropped.into_iter().rev().for_each(|board| annealer.drop_board(board));
        annealer.boards.extend(self.added.into_iter().map(|bin| Board::empty(annealer.instance, bin, style)));
    }

    /// Gives up some poorly used sheets, and spends less than they cost on others. `None` if the area cannot suffice.
    fn draw(
        annealer: &Annealer,
        spare: &[u32],
        saving: Saving,
        unit: f64,
        tries: &Tries,
        random: &mut Random,
    ) -> Option<Self> {
        let (bins, boards) = (&annealer.instance.bins, &annealer.boards);
        let room = |bin: &Bin| area(bin.size) - bin.pinned_area();
        let mut dropped = Vec::new();
        for _ in 0..=if bins.len() == 1 { 0 } else { random.below(EXCHANGE_SIZE.0) } {
            let open =
                (0..boards.len()).filter(|index| bins[boards[*index].bin].cost > 0.0 && !dropped.contains(index));
            let noise = if bins.len() == 1 { 0.0 } else { random.pick(&[0.2, 1.0, 5.0]) };
            let worth = |index: usize| boards[index].used / bins[boards[index].bin].cost;
            let chosen = open
                .map(|index| (worth(index) * (1.0 + noise * random.unit()), index))
                .min_by(|a, b| a.0.total_cmp(&b.0));
            dropped.extend(chosen.map(|(_, index)| index));
        }
        let freed: f64 = dropped.iter().map(|&index| bins[boards[index].bin].cost).sum();
        let (mut added, mut spent) = (Vec::new(), 0.0);
        let first = random.below(bins.len());
        let (most, may_pay): (_, fn(Ordering) -> bool) = match saving {
            Saving::Cost => (EXCHANGE_SIZE.1, Ordering::is_lt),
            Saving::Sheets => (dropped.len().saturating_sub(1), Ordering::is_le),
        };
        while added.len() < most {
            let returned = |bin| dropped.iter().filter(|&&index| boards[index].bin == bin).count();
            let at_hand =
                |bin: usize| spare[bin] as usize + returned(bin) > added.iter().filter(|&&other| other == bin).count();
            let near = (0..bins.len().min(64)).map(|offset| (first + offset) % bins.len());
            let affordable: Vec<usize> =
                near.filter(|&bin| at_hand(bin) && may_pay(compare(spent + bins[bin].cost, freed))).collect();
            if affordable.is_empty() {
                break;
            }
            added.push(random.pick(&affordable));
            spent += bins[added[added.len() - 1]].cost;
        }
        let held = (0..boards.len())
            .filter(|index| !dropped.contains(index))
            .map(|index| boards[index].bin)
            .chain(added.iter().copied());
        let slack =
            held.clone().map(|bin| room(&bins[bin])).sum::<f64>() - boards.iter().map(|board| board.used).sum::<f64>();
        if dropped.is_empty() || slack < 0.0 {
            return None;
        }
        let kinds = &annealer.instance.kinds;
        let mut displaced = dropped.iter().flat_map(|&index| boards[index].pieces());
        let all_fit = displaced.all(|piece| held.clone().any(|bin| kinds[piece.kind as usize].fits(bins[bin].size)));
        let signature = held.clone().fold(0_u64, |sum, bin| sum.wrapping_add(scramble(bin as u64)));
        let doubt = EDGE_WASTE * held.count() as f64 + RETRY_PENALTY * tries.get(&signature).unwrap_or(&0.0);
        let merit = slack + unit * (EXCHANGE_NOISE * random.unit() - doubt);
        all_fit.then_some(Self { dropped, added, signature, merit })
    }
}
