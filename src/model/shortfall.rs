//! Why pieces are left out.

use std::cell::LazyCell;
use std::collections::HashMap;
use std::fmt;

use super::geometry::empty_rectangles;
use super::plan::copies_cut;
use super::{Goal, Job, Length, Piece, Plan, Rectangle};

/// Why copies of a piece are not cut.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Cause {
    NoStockOfMaterial,
    TooLarge,
    OnlyIfTurned,
    Defects,
    StockRanOut,
    /// A roll is endless, but its strips are not: pins or a single stage can leave none that is wide enough.
    Stages,
    /// The plan was made or edited by hand, and there is stock to spare.
    NotPlaced,
}

impl fmt::Display for Cause {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let words = match self {
            Self::NoStockOfMaterial => phrase!("left-out-no-stock-of-material"),
            Self::TooLarge => phrase!("left-out-too-large"),
            Self::OnlyIfTurned => phrase!("left-out-only-if-turned"),
            Self::Defects => phrase!("left-out-defects"),
            Self::StockRanOut => phrase!("left-out-stock-ran-out"),
            Self::Stages => phrase!("left-out-stages"),
            Self::NotPlaced => phrase!("left-out-not-placed"),
        };
        words.fmt(formatter)
    }
}

/// Required copies of one piece that a plan leaves out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Shortfall {
    pub piece: usize,
    pub quantity: u32,
    pub cause: Cause,
}

/// Some rectangles, kept so that it is quick to ask whether any holds a size.
#[derive(Default)]
struct Room {
    /// By falling length and rising width; none holds another.
    sizes: Vec<(Length, Length)>,
}

impl Room {
    fn new(spaces: impl Iterator<Item = Rectangle>) -> Self {
        let mut sizes: Vec<_> = spaces.map(|space| (space.length, space.width)).collect();
        sizes.sort_unstable_by(|a, b| b.cmp(a));
        sizes.dedup_by(|next, kept| next.1 <= kept.1);
        Self { sizes }
    }

    fn holds_as(&self, job: &Job, piece: &Piece, rotated: bool) -> bool {
        let (length, width) = piece.sides(job, rotated);
        self.sizes[..self.sizes.partition_point(|size| size.0 >= length)].last().is_some_and(|size| size.1 >= width)
    }

    fn holds(&self, job: &Job, piece: &Piece) -> bool {
        self.holds_as(job, piece, false) || piece.rotate && self.holds_as(job, piece, true)
    }
}

impl Job {
    /// For each material, the room between the defects of the stock rows that `counts`.
    fn clear_room(&self, counts: impl Fn(usize) -> bool) -> HashMap<&str, Room> {
        self.room(|index| match &self.stock[index] {
            stock if counts(index) => empty_rectangles(stock.usable(), &stock.defects, Length::ZERO),
            _ => Vec::new(),
        })
    }

    fn room(&self, spaces: impl Fn(usize) -> Vec<Rectangle>) -> HashMap<&str, Room> {
        let mut by_material = HashMap::<&str, Vec<_>>::new();
        for (index, stock) in self.stock.iter().enumerate() {
            by_material.entry(&stock.material).or_default().extend(spaces(index));
        }
        by_material.into_iter().map(|(material, spaces)| (material, Room::new(spaces.into_iter()))).collect()
    }

    /// For each piece, what keeps every copy of it off the stock, as far as that is known before a run.
    pub(crate) fn hindrances(&self) -> Vec<Option<Cause>> {
        let whole = self.room(|index| vec![self.stock[index].usable()]);
        let at_hand = self.clear_room(|index| self.stock[index].limit(self.goal) != Some(0));
        let clear = LazyCell::new(|| self.clear_room(|_| true));
        let hindrance = |piece: &Piece| {
            let material = piece.material.as_str();
            if at_hand.get(material).is_some_and(|room| room.holds(self, piece)) {
                return None;
            }
            match clear.get(material) {
                None => Some(Cause::NoStockOfMaterial),
                Some(room) if room.holds(self, piece) => Some(Cause::StockRanOut),
                Some(room) if room.holds_as(self, piece, true) => Some(Cause::OnlyIfTurned),
                Some(_) if whole[material].holds(self, piece) => Some(Cause::Defects),
                Some(_) => Some(Cause::TooLarge),
            }
        };
        self.pieces.iter().map(hindrance).collect()
    }
}

impl Plan {
    /// The required copies that are left out, and why.
    pub(crate) fn shortfalls(&self) -> Vec<Shortfall> {
        let job = &*self.job;
        if self.is_complete() {
            return Vec::new();
        }
        let mut used = vec![0_u64; job.stock.len()];
        for sheet in &self.sheets {
            // A roll does not run out, unless it is locked.
            used[sheet.stock] += if job.goal == Goal::Roll { 0 } else { u64::from(sheet.repeat) };
        }
        for sheet in job.pinned.iter().filter(|sheet| sheet.locked && job.goal == Goal::Roll) {
            used[sheet.stock] += 1;
        }
        let spare =
            job.clear_room(|index| job.stock[index].limit(job.goal).is_none_or(|limit| used[index] < limit.into()));
        let searched_roll = job.goal == Goal::Roll && job.stages.is_some() && self.iterations > 0;
        let despite_room = if searched_roll { Cause::Stages } else { Cause::NotPlaced };
        let rows = job.pieces.iter().zip(copies_cut(job, &self.sheets)).zip(job.hindrances());
        let shortfalls = rows.enumerate().filter_map(|(index, ((piece, cut), hindrance))| {
            let quantity = u64::from(piece.required(job.goal)).saturating_sub(cut) as u32;
            let has_room = spare.get(piece.material.as_str()).is_some_and(|room| room.holds(job, piece));
            let cause = hindrance.unwrap_or(if has_room { despite_room } else { Cause::StockRanOut });
            (quantity > 0).then_some(Shortfall { piece: index, quantity, cause })
        });
        shortfalls.collect()
    }
}
