//! What happened in one run of either method, kept in bounded memory.

use std::sync::Arc;

use super::thinned::Thinned;
use crate::model::{Job, Method, Sheet};

/// Every move of a run is kept up to here; of a longer run every second, then every fourth, and so on.
const MOST_MOMENTS: usize = 1 << 16;
/// The same for layouts, counted in placements: about 32 MB.
const MOST_PLACEMENTS: usize = 1 << 20;
/// What a frame itself weighs, in placements.
const FRAME_WEIGHT: usize = 16;

/// A state of the search.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Layout {
    /// The classic method has one, whose pieces may hang over its edge.
    pub sheets: Vec<Sheet>,
    /// What the search maximises.
    pub objective: f64,
    /// The same as a percentage of the stock. With no overhang, it is the utilisation.
    pub score: f64,
    /// The area beyond the plate, in the job's unit.
    pub overhang: f64,
}

impl Layout {
    pub(crate) fn is_feasible(&self) -> bool {
        self.overhang == 0.0
    }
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
    /// The classic method's temperature level, from 1.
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
}

impl Frame {
    /// The state after the move.
    pub(crate) fn current(&self) -> &Arc<Layout> {
        if self.moment.decision.is_some_and(|decision| !decision.accepted) { &self.before } else { &self.proposed }
    }

    fn weight(&self) -> usize {
        let placements = |layout: &Layout| layout.sheets.iter().map(|sheet| sheet.placements.len()).sum::<usize>();
        FRAME_WEIGHT + placements(&self.before) + placements(&self.proposed)
    }
}

/// A run's lines for the plots, as (moves, value). Shares are percentages.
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

    pub(crate) fn moments(&self) -> &[Moment] {
        self.moments.items()
    }

    /// Of how many moments one is kept.
    pub(crate) fn stride(&self) -> u64 {
        self.moments.stride()
    }

    pub(crate) fn frames(&self) -> &[Frame] {
        self.frames.items()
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
            let x = moment.moves as f64;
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
            let earlier = &moments[end.saturating_sub(window)].worsening;
            if let Some((probability, accepted)) = moments[end].worsening.less(earlier).means() {
                curves.probability.push([moments[end].moves as f64, 100.0 * probability]);
                curves.accepted.push([moments[end].moves as f64, 100.0 * accepted]);
            }
        }
        curves
    }
}
