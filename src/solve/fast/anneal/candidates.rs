//! The pieces that could go on one board, laid out so that a space is tried against eight of them at a time.

use crate::solve::fast::shapes::{Size, fits};

const CLOSING_BONUS: f32 = 0.15;
const LOSS_WEIGHT: f32 = 2.0;
const LANES: usize = 8;
type Lanes = [f32; LANES];

/// Sides are rounded here. That never hides a fit, and the winner's fit is checked again exactly.
#[derive(Clone, Copy)]
struct Batch {
    length: Lanes,
    width: Lanes,
    priority: Lanes,
}

const NO_FIT: f32 = f32::MAX;
const EMPTY: Batch = Batch { length: [NO_FIT; LANES], width: [NO_FIT; LANES], priority: [0.0; LANES] };

#[derive(Default)]
pub(super) struct Candidates {
    batches: Vec<Batch>,
    /// Each lane's kind and exact size.
    pieces: Vec<(u32, Size)>,
}

fn lesser(a: f32, b: f32) -> f32 {
    if a < b { a } else { b }
}

fn greater(a: f32, b: f32) -> f32 {
    if a > b { a } else { b }
}

impl Candidates {
    pub fn clear(&mut self) {
        self.batches.clear();
        self.pieces.clear();
    }

    /// A kind's two ways to lie must be added one after the other.
    pub fn push(&mut self, kind: u32, size: Size, priority: f64) {
        let (batch, lane) = (self.pieces.len() / LANES, self.pieces.len() % LANES);
        if lane == 0 {
            self.batches.push(EMPTY);
        }
        let batch = &mut self.batches[batch];
        (batch.length[lane], batch.width[lane], batch.priority[lane]) =
            (size[0] as f32, size[1] as f32, priority as f32);
        self.pieces.push((kind, size));
    }

    /// Takes out the kind of this candidate, whichever way it lies.
    pub fn retire(&mut self, index: usize) {
        for other in index.saturating_sub(1)..(index + 2).min(self.pieces.len()) {
            if self.pieces[other].0 == self.pieces[index].0 {
                let batch = &mut self.batches[other / LANES];
                (batch.length[other % LANES], batch.width[other % LANES]) = (NO_FIT, NO_FIT);
            }
        }
    }

    pub fn piece(&self, index: usize) -> (u32, Size) {
        self.pieces[index]
    }

    fn least(&self) -> [f32; 2] {
        let mut least = EMPTY;
        for batch in &self.batches {
            least.length = std::array::from_fn(|lane| lesser(least.length[lane], batch.length[lane]));
            least.width = std::array::from_fn(|lane| lesser(least.width[lane], batch.width[lane]));
        }
        [least.length, least.width].map(|sides| sides.into_iter().fold(NO_FIT, lesser))
    }

    /// The space and the candidate that strand the least area. `greed` favours pieces that are large for their space.
    pub fn best_pair(&self, spaces: &[Size], greed: f32, mut jitter: impl FnMut() -> f32) -> Option<(usize, usize)> {
        let least = self.least();
        let (mut best, mut highest) = (None, 0.0);
        for (space, &exact) in spaces.iter().enumerate() {
            let room = exact.map(|side| side as f32);
            if (room[0] < least[0]) | (room[1] < least[1]) {
                continue;
            }
            let (score, index) = self.best_in(room, least, greed / (room[0] * room[1]));
            let score = score * jitter();
            if score > highest && fits(self.pieces[index].1, exact) {
                (best, highest) = (Some((space, index)), score);
            }
        }
        best
    }

    fn best_in(&self, room: [f32; 2], least: [f32; 2], greed: f32) -> (f32, usize) {
        let (mut highest, mut batch_of) = ([0.0_f32; LANES], [0_u32; LANES]);
        for (batch, number) in self.batches.iter().zip(0..) {
            for lane in 0..LANES {
                let (length, width) = (batch.length[lane], batch.width[lane]);
                let (area, rest) = (length * width, [room[0] - length, room[1] - width]);
                // A rest that no piece fits is lost, but a piece that closes a side leaves a simpler space.
                let closes = [0, 1].map(|axis| if rest[axis] < least[axis] { 1.0 } else { 0.0 });
                let lost = closes[0] * rest[0] * width + closes[1] * rest[1] * length;
                let bonus = 1.0 + CLOSING_BONUS * (closes[0] + closes[1]);
                let score = batch.priority[lane] * (1.0 + greed * area) * bonus * (area / (area + LOSS_WEIGHT * lost));
                let score = if lesser(rest[0], rest[1]) >= 0.0 { score } else { 0.0 };
                batch_of[lane] = if score > highest[lane] { number } else { batch_of[lane] };
                highest[lane] = greater(score, highest[lane]);
            }
        }
        // Scores are not negative, so their bits sort as they do.
        let keys = (0..LANES).map(|lane| {
            u64::from(highest[lane].to_bits()) << 32 | u64::from(batch_of[lane] * LANES as u32 + lane as u32)
        });
        let key = keys.max().unwrap_or(0);
        (f32::from_bits((key >> 32) as u32), key as u32 as usize)
    }
}
