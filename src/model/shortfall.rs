//! Why pieces are left out.

use std::cell::LazyCell;
use std::collections::HashMap;
use std::fmt;

use super::geometry::empty_rectangles;
use super::plan::copies_cut;
use super::{Goal, Job, Length, Piece, Plan, Rectangle};

/// Why copies of a piece are not cut.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Cause {
    /// No stock is of its material.
    NoStockOfMaterial,
    /// It is larger than any stock, inside the trim.
    TooLarge,
    /// It would fit if it might turn.
    OnlyIfTurned,
    /// It fits nowhere between the defects.
    Defects,
    /// It fits only stock that is used up.
    StockRanOut,
    /// A roll is endless, but its strips are not: pins or a single stage can leave none that is wide enough.
    Stages,
    /// Its match fits no stock as one block.
    Match,
    /// Its match fits, but no place leaves a stage to part the members.
    MatchStages,
    /// It is narrower than the least strip, or leaves such a strip wherever it fits.
    Strip,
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
            Self::Match => phrase!("left-out-match"),
            Self::MatchStages => phrase!("left-out-match-stages"),
            Self::Strip => phrase!("left-out-strip"),
            Self::NotPlaced => phrase!("left-out-not-placed"),
        };
        words.fmt(formatter)
    }
}

/// Required copies of one piece that a plan leaves out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Shortfall {
    /// The index into [`Job::pieces`].
    pub piece: usize,
    /// How many copies.
    pub quantity: u32,
    /// Why.
    pub cause: Cause,
}

/// Some rectangles, kept so that it is quick to ask whether any holds a size.
#[derive(Default)]
struct Room {
    /// By falling length and rising width; none holds another.
    sizes: Vec<(Length, Length)>,
}

impl Room {
    fn with(mut self, spaces: Vec<Rectangle>) -> Self {
        self.sizes.extend(spaces.iter().map(Rectangle::size));
        self.sizes.sort_unstable_by(|a, b| b.cmp(a));
        self.sizes.dedup_by(|next, kept| next.1 <= kept.1);
        self
    }

    fn holds(&self, (length, width): (Length, Length), may_turn: bool) -> bool {
        let longer = &self.sizes[..self.sizes.partition_point(|size| size.0 >= length)];
        longer.last().is_some_and(|size| size.1 >= width) || may_turn && self.holds((width, length), false)
    }
}

impl Job {
    /// For each material, the room inside the trim of the stock rows that `counts`.
    fn room(&self, counts: impl Fn(usize) -> bool) -> HashMap<&str, Room> {
        let mut by_material = HashMap::<&str, Vec<_>>::new();
        for (index, stock) in self.stock.iter().enumerate() {
            by_material.entry(&stock.material).or_default().extend(counts(index).then(|| stock.usable()));
        }
        by_material.into_iter().map(|(material, spaces)| (material, Room::default().with(spaces))).collect()
    }

    /// The same between the defects. That is costly, so it is worked out only until each piece and match has a place.
    fn clear_room(&self, counts: impl Fn(usize) -> bool) -> HashMap<&str, Room> {
        let is_flawed = |index: usize| !self.stock[index].defects.is_empty();
        let (whole, mut clear) = (self.room(&counts), self.room(|index| counts(index) && !is_flawed(index)));
        let pieces = self.pieces.iter().map(|piece| (piece, self.cut_size(piece), piece.rotate));
        let matches = self.matches.iter().enumerate().filter_map(|(index, matched)| {
            Some((&self.pieces[*matched.pieces.first()?], self.match_size(index), self.match_may_turn(index)))
        });
        let mut waiting = HashMap::<&str, Vec<_>>::new();
        for (Piece { material, .. }, size, may_turn) in pieces.chain(matches) {
            let fits = whole.get(&**material).is_some_and(|room| room.holds(size, true));
            if fits && !clear[&**material].holds(size, may_turn) {
                waiting.entry(material).or_default().push((size, may_turn));
            }
        }
        for stock in (0..self.stock.len()).filter(|&index| counts(index) && is_flawed(index)).map(|it| &self.stock[it])
        {
            if let (Some(waiting), Some(room)) = (waiting.get_mut(&*stock.material), clear.get_mut(&*stock.material))
                && let Some(least) = waiting.iter().map(|&((length, width), _)| length.min(width)).min()
            {
                *room = std::mem::take(room).with(empty_rectangles(stock.usable(), &stock.defects, least));
                waiting.retain(|&(size, may_turn)| !room.holds(size, may_turn));
            }
        }
        clear
    }

    pub(crate) fn is_narrower_than_a_strip(&self, piece: &Piece) -> bool {
        let (length, width) = self.cut_size(piece);
        length.min(width) < self.min_strip
    }

    /// For each piece, what keeps every copy of it off the stock, as far as that is known before a run.
    pub(crate) fn hindrances(&self) -> Vec<Option<Cause>> {
        let (mut of_pieces, of_matches) = self.all_hindrances();
        let hindered = self.copies_in((0..of_matches.len()).filter(|&index| of_matches[index].is_some()));
        for ((hindrance, piece), copies) in of_pieces.iter_mut().zip(&self.pieces).zip(hindered) {
            *hindrance = hindrance.or((copies > 0 && piece.quantity.limit() == Some(copies)).then_some(Cause::Match));
        }
        of_pieces
    }

    /// What keeps a single copy of each piece off the stock, and what keeps each match off.
    pub(crate) fn all_hindrances(&self) -> (Vec<Option<Cause>>, Vec<Option<Cause>>) {
        let whole = self.room(|_| true);
        let at_hand = self.clear_room(|index| self.stock[index].limit(self.goal) != Some(0));
        let clear = LazyCell::new(|| self.clear_room(|_| true));
        let hindrance = |material: &str, size, may_turn| {
            if at_hand.get(material).is_some_and(|room| room.holds(size, may_turn)) {
                return None;
            }
            Some(match clear.get(material) {
                None => Cause::NoStockOfMaterial,
                Some(room) if room.holds(size, may_turn) => Cause::StockRanOut,
                Some(room) if room.holds(size, true) => Cause::OnlyIfTurned,
                Some(_) if whole[material].holds(size, may_turn) => Cause::Defects,
                Some(_) => Cause::TooLarge,
            })
        };
        let of_piece = |piece: &Piece| {
            let narrow = self.is_narrower_than_a_strip(piece).then_some(Cause::Strip);
            hindrance(&piece.material, self.cut_size(piece), piece.rotate).or(narrow)
        };
        let of_pieces: Vec<_> = self.pieces.iter().map(of_piece).collect();
        let of_matches = self.matches.iter().enumerate().map(|(index, matched)| {
            let material = &self.pieces[*matched.pieces.first()?].material;
            match hindrance(material, self.match_size(index), self.match_may_turn(index)) {
                Some(cause @ (Cause::NoStockOfMaterial | Cause::StockRanOut)) => Some(cause),
                Some(_) => Some(Cause::Match),
                None => matched.pieces.iter().any(|&piece| of_pieces[piece].is_some()).then_some(Cause::Match),
            }
        });
        let of_matches = of_matches.collect();
        (of_pieces, of_matches)
    }
}

impl Plan {
    /// The required copies that are left out, and why. A row stands once for each cause.
    pub fn shortfalls(&self) -> Vec<Shortfall> {
        let job = &*self.job;
        if self.is_complete() {
            return Vec::new();
        }
        let spare = self.spare_room();
        let cause = |piece: &Piece, size, may_turn, is_match: bool| match spare.get(piece.material.as_str()) {
            room if !room.is_some_and(|room| room.holds(size, may_turn)) => Cause::StockRanOut,
            _ if self.iterations == 0 => Cause::NotPlaced,
            _ if job.min_strip > Length::ZERO => Cause::Strip,
            _ if job.stages.is_some() && is_match => Cause::MatchStages,
            _ if job.stages.is_some() && job.goal == Goal::Roll => Cause::Stages,
            _ => Cause::NotPlaced,
        };
        let (of_pieces, of_matches) = job.all_hindrances();
        // For each row, why each of its matched copies is left out.
        let mut matched = vec![Vec::new(); job.pieces.len()];
        for index in job.matches_left_out(&self.sheets) {
            let (size, may_turn) = (job.match_size(index), job.match_may_turn(index));
            for &row in &job.matches[index].pieces {
                let known = of_pieces[row].or(of_matches[index]);
                matched[row].push(known.unwrap_or_else(|| cause(&job.pieces[row], size, may_turn, true)));
            }
        }
        let mut shortfalls: Vec<Shortfall> = Vec::new();
        for (row, (piece, cut)) in job.pieces.iter().zip(copies_cut(job, &self.sheets)).enumerate() {
            let missing = u64::from(piece.required(job.goal)).saturating_sub(cut);
            let uncut = piece.quantity.limit().map_or(u64::MAX, u64::from).saturating_sub(cut);
            let singly = missing.min(uncut.saturating_sub(matched[row].len() as u64));
            let single = of_pieces[row].unwrap_or_else(|| cause(piece, job.cut_size(piece), piece.rotate, false));
            let in_matches = matched[row].iter().take((missing - singly) as usize).map(|&cause| (cause, 1));
            let first = shortfalls.len();
            for (cause, quantity) in [(single, singly as u32)].into_iter().chain(in_matches).filter(|it| it.1 > 0) {
                match shortfalls[first..].iter_mut().find(|shortfall| shortfall.cause == cause) {
                    Some(shortfall) => shortfall.quantity += quantity,
                    None => shortfalls.push(Shortfall { piece: row, quantity, cause }),
                }
            }
        }
        shortfalls
    }

    /// For each material, the room on the stock that the plan leaves.
    fn spare_room(&self) -> HashMap<&str, Room> {
        let job = &*self.job;
        let mut used = vec![0_u64; job.stock.len()];
        // A roll does not run out, unless it is locked.
        let sheets = if job.goal == Goal::Roll { &job.pinned } else { &self.sheets };
        for sheet in sheets.iter().filter(|sheet| job.goal != Goal::Roll || sheet.locked) {
            used[sheet.stock] += u64::from(sheet.repeat);
        }
        job.clear_room(|index| job.stock[index].limit(job.goal).is_none_or(|limit| used[index] < limit.into()))
    }
}
