//! One material of a job, as the searches see it: no kerf, no trim, no units.

use super::shapes::{Region, Size, area, extent, fits, turned};
use crate::model::{Goal, Length, Prefer, Sequencer};

/// The members of a match, as they lie in a kind of its own size.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Block {
    /// The axis on which they follow each other.
    pub axis: usize,
    pub members: Vec<Region>,
}

/// Copies that the search cannot tell apart.
#[derive(Clone, Debug)]
pub(super) struct Kind {
    pub size: Size,
    pub turns: bool,
    pub count: u32,
    pub area: f64,
    /// What a copy adds to the score of `fill`.
    pub value: f64,
    pub required: bool,
    pub block: Option<Box<Block>>,
}

impl Kind {
    pub fn orientations(&self) -> impl Iterator<Item = Size> + use<> {
        [self.size, turned(self.size)].into_iter().take(1 + usize::from(self.turns))
    }

    pub fn fits(&self, room: Size) -> bool {
        fits(self.size, room) | (self.turns & fits(turned(self.size), room))
    }

    pub fn density(&self) -> f64 {
        self.value / self.area
    }
}

/// A size of stock, or one pinned sheet.
#[derive(Clone, Debug)]
pub(super) struct Bin {
    /// As much of the usable size as pieces side by side can add up to.
    pub size: Size,
    /// The usable size.
    pub full_size: Size,
    pub count: u32,
    /// Whether it is one of the job's pinned sheets.
    pub pinned: bool,
    /// Nothing for a pinned sheet, which is cut in any case.
    pub cost: f64,
    /// One that is thinner than the kerf has its `low` above its `high`. Overlap tests still hold for it.
    pub defects: Vec<Region>,
    pub pins: Vec<Region>,
    /// A piece that ends inside this, on either axis, leaves too narrow a strip at the sheet's edge.
    pub narrow_zone: Region,
    /// The trim's corner on the real sheet, and how that sheet is sawn.
    pub origin: [Length; 2],
    pub sequencer: Sequencer,
    /// The maximal spaces between the defects, once asked for.
    pub between_defects: std::sync::OnceLock<Vec<Region>>,
}

impl Bin {
    pub fn is_clear(&self) -> bool {
        self.defects.is_empty() && self.pins.is_empty()
    }

    pub fn may_end_at(&self, axis: usize, end: i64) -> bool {
        end <= self.narrow_zone.low[axis] || end >= self.narrow_zone.high[axis]
    }

    pub fn obstacles(&self) -> impl Iterator<Item = &Region> {
        self.defects.iter().chain(&self.pins)
    }

    pub fn pinned_area(&self) -> f64 {
        self.pins.iter().map(|pin| area(pin.size())).sum()
    }

    pub fn pinned_extent(&self) -> Size {
        extent(&self.pins)
    }
}

/// The limits of a saw.
#[derive(Clone, Copy, Debug)]
pub(super) struct Saw {
    pub stages: u32,
    /// The axis that the first stage must divide.
    pub first_axis: Option<usize>,
}

impl Saw {
    /// Enough stages for any layout.
    pub const UNLIMITED: Self = Self { stages: u32::MAX, first_axis: None };

    pub fn first_axes(self) -> impl Iterator<Item = usize> {
        (0..2).filter(move |&axis| self.first_axis.is_none_or(|first| first == axis))
    }

    pub fn is_unlimited(self) -> bool {
        self.stages == u32::MAX && self.first_axis.is_none()
    }
}

#[derive(Clone, Debug)]
pub(super) struct Instance {
    pub goal: Goal,
    /// `None` for free cuts.
    pub saw: Option<Saw>,
    /// Each fits some bin.
    pub kinds: Vec<Kind>,
    pub bins: Vec<Bin>,
    /// No piece fits a space that is smaller on either axis.
    pub least: Size,
    pub prefer: Prefer,
    /// The waste beside a piece is nothing, or at least this. 0 where the job has no least strip.
    pub least_waste: i64,
    /// Whether there is a least strip, or a match under a limit on stages.
    pub is_restricted: bool,
    /// The nanometres in one of its units, and what every piece has grown by.
    pub scale: i64,
    pub kerf: Length,
}

impl Instance {
    pub fn copies(&self) -> u64 {
        self.kinds.iter().map(|kind| u64::from(kind.count)).sum()
    }

    pub fn counts(&self) -> Vec<u32> {
        self.kinds.iter().map(|kind| kind.count).collect()
    }

    pub fn required_area(&self) -> f64 {
        self.kinds.iter().filter(|kind| kind.required).map(|kind| kind.area * f64::from(kind.count)).sum()
    }

    /// Whether this is a roll of so many pieces that it is planned as sheets, which are then laid end to end.
    pub fn is_segmented(&self) -> bool {
        self.goal == Goal::Roll && self.bins[0].count > 1
    }

    /// The one sheet or roll that there is, if nothing lies on it.
    pub fn lone_clear_bin(&self) -> Option<&Bin> {
        matches!(&self.bins[..], [bin] if bin.count == 1 && bin.is_clear()).then(|| &self.bins[0])
    }

    /// Whether every piece is worth about the same for its area, so that only waste counts.
    pub fn values_follow_area(&self) -> bool {
        let densities = || self.kinds.iter().map(Kind::density);
        self.goal != Goal::Fill || densities().fold(0.0, f64::max) <= 1.1 * densities().fold(f64::MAX, f64::min)
    }
}
