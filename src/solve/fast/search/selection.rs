//! Which sheets of a solution the annealer works on. A move on a few sheets gains nothing from hundreds of others.

use crate::solve::fast::anneal::Annealer;
use crate::solve::fast::anneal::pool::Pool;
use crate::solve::fast::board::{Board, Style};
use crate::solve::fast::instance::Instance;
use crate::solve::fast::random::Random;
use crate::solve::fast::shapes::area;
use crate::solve::fast::solution::{Layout, Solution, bins_left};

/// A solution with at most this many sheets and pieces is annealed whole.
const WHOLE: (u64, u64) = (90, 1500);
/// Of a larger one, this many are selected.
const PART: (usize, usize) = (24, 600);
/// A move costs as much as its sheet has pieces. Past this many, it would overrun the clock.
pub(super) const MOST_PIECES_ON_A_BOARD: usize = 5000;
/// Loose boards slide their pieces in quadratic time.
pub(super) const MOST_LOOSE_PIECES: usize = 300;

pub(super) fn is_small(solution: &Solution) -> bool {
    solution.sheet_count() <= WHOLE.0 && solution.piece_count() <= WHOLE.1
}

pub(super) fn fullness(instance: &Instance, layout: &Layout) -> f64 {
    let bin = &instance.bins[layout.bin];
    (layout.area + bin.pinned_area()) / area(bin.full_size)
}

/// The sheets that the annealer leaves alone.
#[derive(Default)]
pub(super) struct Frozen(pub Vec<Layout>);

impl Frozen {
    /// Gives the annealer sheets of `best`, and an empty pool. To `keep_repeats`, it prefers those that stand once.
    pub fn select(
        annealer: &mut Annealer,
        best: &Solution,
        style: Style,
        keep_repeats: bool,
        random: &mut Random,
    ) -> Self {
        let instance = annealer.instance;
        let mut frozen = best.layouts.clone();
        let mut selected = Vec::new();
        if is_small(best) && !keep_repeats {
            selected.extend(frozen.drain(..).flat_map(|layout| vec![layout.repeated(1); layout.repeat as usize]));
        }
        // The emptiest first, then at random, leaning to those with waste.
        frozen.sort_by(|a, b| fullness(instance, a).total_cmp(&fullness(instance, b)));
        let mut order: Vec<usize> = (0..frozen.len()).collect();
        order.sort_by_cached_key(|&index| {
            let jitter = if index == 0 { -1.0 } else { random.unit() / (1.001 - fullness(instance, &frozen[index])) };
            (index > 0 && keep_repeats && frozen[index].repeat > 1, (jitter * 1e6) as i64)
        });
        let mut pieces = 0;
        for layout in order.into_iter().take(PART.0) {
            let layout = &mut frozen[layout];
            if pieces > PART.1 || keep_repeats && layout.repeat > 1 && selected.len() >= 4 {
                break;
            }
            if layout.pieces.len() <= MOST_PIECES_ON_A_BOARD {
                pieces += layout.pieces.len();
                layout.repeat -= 1;
                selected.push(layout.repeated(1));
            }
        }
        frozen.retain(|layout| layout.repeat > 0);
        annealer.boards = selected.iter().map(|layout| Board::of_layout(instance, layout, style)).collect();
        // A pinned sheet is cut in any case, so its room is on offer even while the search has put nothing there.
        let spare = bins_left(instance, &best.layouts);
        let free = (0..spare.len()).filter(|&bin| spare[bin] > 0 && instance.bins[bin].pinned).take(PART.0);
        annealer.boards.extend(free.map(|bin| Board::empty(instance, bin, style)));
        annealer.pool = Pool::new(vec![0; instance.kinds.len()]);
        annealer.gain = 0.0;
        Self(frozen)
    }

    pub fn solution(&self, annealer: &Annealer) -> Solution {
        Solution::new(annealer.instance, self.0.iter().cloned().chain(annealer.layouts()))
    }

    pub fn current(&self, annealer: &Annealer) -> Vec<Layout> {
        annealer.current().chain(self.0.iter().cloned()).collect()
    }

    /// The sheets of each bin that are neither frozen nor with the annealer.
    pub fn spare_bins(&self, annealer: &Annealer) -> Vec<u32> {
        let mut spare = bins_left(annealer.instance, &self.0);
        annealer.boards.iter().for_each(|board| spare[board.bin] -= 1);
        spare
    }
}

/// The mean area of the pieces that a solution cuts.
pub(super) fn mean_area(solution: &Solution) -> f64 {
    let pieces: usize = solution.layouts.iter().map(|layout| layout.pieces.len()).sum();
    (solution.layouts.iter().map(|layout| layout.area).sum::<f64>() / pieces.max(1) as f64).max(1.0)
}
