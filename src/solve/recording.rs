//! What happened in one run of either method, kept in bounded memory.

use std::sync::Arc;

use super::thinned::Thinned;
use crate::model::{Goal, Job, Method, Sheet, Unplaced};

/// Every move of a run is kept up to here; of a longer run every second, then every fourth, and so on.
const MOST_MOMENTS: usize = 1 << 16;
/// The same for layouts, counted in placements: about 32 MB.
const MOST_PLACEMENTS: usize = 1 << 20;
/// What a frame itself weighs, in placements.
const FRAME_WEIGHT: usize = 16;
/// How far a cooling has come by the time that hardly a worsening move is accepted.
pub(super) const FROZEN: f64 = 0.85;

/// A state of the search.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Layout {
    /// The classic method has one, whose pieces may hang over its edge. The fast search's are those of one material.
    pub sheets: Vec<Sheet>,
    /// What the search maximises.
    pub objective: f64,
    /// The same by the recording's [`Measure`]. With no overhang, the classic method's is the utilisation.
    pub score: f64,
    /// The area beyond the plate, in the job's unit.
    pub overhang: f64,
}

impl Layout {
    pub(crate) fn is_feasible(&self) -> bool {
        self.overhang == 0.0
    }
}

/// What a layout's score says.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Measure {
    /// The area placed, as a percentage of the stock that the best layout uses. So one that leaves pieces out lies
    /// below the best, however full its own sheets are.
    Area,
    /// The value cut, where pieces have values of their own and a better plan may well cover less.
    Value,
}

impl Measure {
    pub(crate) fn of_fast_search(job: &Job) -> Self {
        let has_values = job.goal == Goal::Fill && job.pieces.iter().any(|piece| piece.value.is_some());
        if has_values { Self::Value } else { Self::Area }
    }
}

/// How the fast search's cooling means to beat the best plan.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Target {
    MoreValue,
    /// The required pieces, on the stock at hand.
    PlaceAll,
    /// This many fewer.
    FewerSheets(u64),
    /// Another mix of sheets, which costs less.
    CheaperStock,
    ShorterRoll,
    /// The same stock, with one sheet kept shorter.
    LargerOffcut,
}

/// What the fast search's cooling is doing.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Attempt {
    pub material: String,
    pub target: Target,
    /// The material's pieces that the current layout has yet to place.
    pub unplaced: Vec<Unplaced>,
    /// How far this cooling has come, from 0 to 1.
    pub cooled: f64,
}

/// The Metropolis rule: the chance that a move is accepted which loses `loss`, where k·T is `tolerance`.
pub(crate) fn acceptance_probability(loss: f64, tolerance: f64) -> f64 {
    if loss <= 0.0 { 1.0 } else { (-loss / tolerance).exp() }
}

/// One move of the classic method, and the Metropolis rule's verdict on it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Decision {
    /// The row of the piece that goes on. A swap has both.
    pub added: Option<usize>,
    pub removed: Option<usize>,
    /// Δ: by how much the objective would fall. A better state's is negative.
    pub loss: f64,
    /// k·T. It is 0 in the final descent.
    pub tolerance: f64,
    pub probability: f64,
    /// Drawn only where chance decides.
    pub draw: Option<f64>,
    pub accepted: bool,
}

/// Running totals over the worsening moves, so that any two moments give the means between them.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Worsening {
    pub proposed: f64,
    pub probability: f64,
    pub accepted: f64,
}

impl Worsening {
    pub(crate) fn add(&mut self, probability: f64, accepted: f64) {
        self.proposed += 1.0;
        self.probability += probability;
        self.accepted += accepted;
    }

    /// The totals since `earlier`.
    pub(crate) fn less(&self, earlier: &Self) -> Self {
        Self {
            proposed: self.proposed - earlier.proposed,
            probability: self.probability - earlier.probability,
            accepted: self.accepted - earlier.accepted,
        }
    }

    /// The mean probability and the share accepted, if any move was worse.
    pub(crate) fn means(&self) -> Option<(f64, f64)> {
        (self.proposed > 0.0).then(|| (self.probability / self.proposed, self.accepted / self.proposed))
    }
}

/// The figures of a run after some number of moves.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Moment {
    pub moves: u64,
    /// How long the fast search has run.
    pub seconds: f64,
    /// From 1: the classic method's temperature level, or which of the fast search's coolings this is.
    pub level: u64,
    pub temperature: f64,
    /// The current state's score.
    pub current: f64,
    pub feasible: bool,
    /// The best score of a feasible state, once there has been one.
    pub best: Option<f64>,
    pub worsening: Worsening,
    pub decision: Option<Decision>,
}

/// A moment with its layouts.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Frame {
    pub moment: Moment,
    /// The state that the move started from.
    pub before: Arc<Layout>,
    /// The state that it proposed. With no decision, it is simply the current one.
    pub proposed: Arc<Layout>,
    pub best: Arc<Layout>,
    pub attempt: Option<Arc<Attempt>>,
}

impl Frame {
    /// The state after the move.
    pub(crate) fn current(&self) -> &Arc<Layout> {
        if self.moment.decision.is_some_and(|decision| !decision.accepted) { &self.before } else { &self.proposed }
    }

    fn weight(&self) -> usize {
        let placements = |layout: &Layout| layout.sheets.iter().map(|sheet| sheet.placements.len()).sum::<usize>();
        let unplaced = self.attempt.as_ref().map_or(0, |attempt| attempt.unplaced.len());
        FRAME_WEIGHT + unplaced + placements(&self.before) + placements(&self.proposed)
    }
}

/// A run's lines for the plots, as ([`Recording::position`], value). Shares are percentages.
#[derive(Clone, Debug, Default)]
pub(crate) struct Curves {
    /// Only where it is above zero.
    pub temperature: Vec<[f64; 2]>,
    /// The mean Metropolis probability of the worsening moves.
    pub probability: Vec<[f64; 2]>,
    /// The share of them that was accepted.
    pub accepted: Vec<[f64; 2]>,
    pub current: Vec<[f64; 2]>,
    pub best: Vec<[f64; 2]>,
}

/// One run, from its first state on.
#[derive(Clone, Debug)]
pub(crate) struct Recording {
    pub job: Arc<Job>,
    pub method: Method,
    moments: Thinned<Moment>,
    frames: Thinned<Frame>,
}

impl Recording {
    pub(crate) fn new(job: Arc<Job>, method: Method) -> Self {
        let (moments, frames) = (Thinned::new(MOST_MOMENTS, |_| 1), Thinned::new(MOST_PLACEMENTS, Frame::weight));
        Self { job, method, moments, frames }
    }

    pub(crate) fn push(&mut self, frame: Frame) {
        self.moments.push(frame.moment);
        self.frames.push(frame);
    }

    pub(crate) fn measure(&self) -> Measure {
        if self.method == Method::Fast { Measure::of_fast_search(&self.job) } else { Measure::Area }
    }

    /// Where a moment stands on the plots' x axis: in seconds for the fast search, and in moves for the classic method.
    pub(crate) fn position(&self, moment: &Moment) -> f64 {
        if self.method == Method::Fast { moment.seconds } else { moment.moves as f64 }
    }

    /// Whether the fast search ran long enough for a cooling to freeze.
    #[cfg(any(test, feature = "gui"))]
    pub(crate) fn has_whole_cooling(&self) -> bool {
        self.frames().iter().filter_map(|frame| frame.attempt.as_ref()).any(|attempt| attempt.cooled >= FROZEN)
    }

    pub(crate) fn moments(&self) -> &[Moment] {
        &self.moments.items
    }

    /// Of how many moments one is kept.
    pub(crate) fn stride(&self) -> u64 {
        self.moments.stride
    }

    pub(crate) fn frames(&self) -> &[Frame] {
        &self.frames.items
    }

    /// The moments up to and including move `moves`.
    pub(crate) fn moments_until(&self, moves: u64) -> &[Moment] {
        &self.moments()[..self.moments().partition_point(|moment| moment.moves <= moves)]
    }

    /// The last frame that was kept at or before move `moves`, or else the first.
    #[cfg(feature = "gui")]
    pub(crate) fn frame_at(&self, moves: u64) -> Option<&Frame> {
        self.frames().get(self.frames().partition_point(|frame| frame.moment.moves <= moves).saturating_sub(1))
    }

    /// The plots' lines up to move `moves`. They cost the same however long the run is.
    pub(crate) fn curves(&self, moves: u64) -> Curves {
        const POINTS: usize = 400;
        const WINDOWS: usize = 32;
        let (moments, all) = (self.moments_until(moves), self.moments().len());
        let mut curves = Curves::default();
        // Strides are powers of two, so that the lines stand still while the run grows.
        let stride = all.div_ceil(POINTS).next_power_of_two();
        for moment in moments.iter().step_by(stride).chain(moments.last()) {
            let x = self.position(moment);
            curves.temperature.extend((moment.temperature > 0.0).then_some([x, moment.temperature]));
            curves.current.push([x, moment.current]);
            curves.best.extend(moment.best.map(|best| [x, best]));
        }
        // A classic moment is one move, and a share of a handful of those is only noise.
        let least = if self.method == Method::Classic { 32 } else { 1 };
        let window = all.div_ceil(WINDOWS).next_power_of_two().max(least);
        let step = (window / 2).max(1);
        let ends = (step..moments.len()).step_by(step).chain(moments.len().checked_sub(1));
        for end in ends {
            let (window, last) = (&moments[end.saturating_sub(window)..=end], &moments[end]);
            let earlier = window.iter().find(|moment| self.method == Method::Classic || moment.level == last.level);
            if let Some((probability, accepted)) = last.worsening.less(&earlier.unwrap_or(last).worsening).means() {
                curves.probability.push([self.position(last), 100.0 * probability]);
                curves.accepted.push([self.position(last), 100.0 * accepted]);
            }
        }
        curves
    }
}
