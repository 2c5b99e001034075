//! Playing a recording back: which frames to show, and where pieces are on their way from one to the next.

use std::collections::HashMap;

use crate::drawing::Area;
use crate::model::Placement;
use crate::solve::recording::{Frame, Recording};

/// The share of each step for which the pieces move. For the rest they lie still, to be looked at.
pub(super) const MOVING: f64 = 0.6;
/// Where more copies of one piece move, each is paired with any other and not with the nearest.
const MOST_COMPARED: usize = 200;

/// A frame, or a point on the way from it to a later one.
#[derive(Clone, Copy)]
pub(crate) struct Glide<'a> {
    pub from: &'a Frame,
    pub to: &'a Frame,
    /// From 0 to 1.
    pub share: f32,
}

impl<'a> Glide<'a> {
    pub(crate) fn still(frame: &'a Frame) -> Self {
        Self { from: frame, to: frame, share: 0.0 }
    }

    /// The last frame at or before these seconds, or else the first.
    pub(crate) fn at(recording: &'a Recording, seconds: f64) -> Option<Self> {
        let frames = recording.frames();
        let after = frames.partition_point(|frame| frame.moment.seconds <= seconds);
        frames.get(after.saturating_sub(1)).map(Self::still)
    }

    /// What shows at these seconds, in a replay that stops at a frame every `step` seconds of the run.
    pub(crate) fn playing(recording: &'a Recording, seconds: f64, step: f64) -> Option<Self> {
        let steps = seconds / step;
        let [from, to] = [0.0, 1.0].map(|later| Self::at(recording, (steps.floor() + later) * step));
        let (from, to) = (from?.from, to?.from);
        let share = ((steps.fract() - (1.0 - MOVING)) / MOVING).clamp(0.0, 1.0) as f32;
        // Another cooling has other pieces.
        let glides = share > 0.0 && from.moment.level == to.moment.level;
        Some(if glides { Self { from, to, share: share * share * (3.0 - 2.0 * share) } } else { Self::still(from) })
    }

    /// The one whose figures apply.
    pub(crate) fn nearest(&self) -> &'a Frame {
        if self.share < 0.5 { self.from } else { self.to }
    }
}

/// A piece on the drawing, and the area to which it is clipped.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct DrawnPiece {
    pub placement: Placement,
    pub area: Area,
    pub window: Area,
}

fn between(from: Area, to: Area, share: f32) -> Area {
    let side = |from: f32, to: f32| from + (to - from) * share;
    let (left, top) = (side(from.left, to.left), side(from.top, to.top));
    Area { left, top, right: side(from.right, to.right), bottom: side(from.bottom, to.bottom) }
}

/// The pieces at a `share` of the way, those that move on top. Copies have no identity, so each takes the nearest.
pub(super) fn pieces_between(from: &[DrawnPiece], to: &[DrawnPiece], share: f32) -> Vec<DrawnPiece> {
    let mut goals = HashMap::<usize, Vec<DrawnPiece>>::new();
    to.iter().for_each(|goal| goals.entry(goal.placement.piece).or_default().push(*goal));
    let (mut drawn, mut leaving, mut moving) = (Vec::new(), Vec::new(), Vec::new());
    for start in from {
        let goals = goals.entry(start.placement.piece).or_default();
        match goals.iter().position(|goal| (goal.area, goal.window) == (start.area, start.window)) {
            Some(same) => drawn.push(goals.swap_remove(same)),
            None => leaving.push(start),
        }
    }
    for start in leaving {
        let (goals, [x, y]) = (goals.entry(start.placement.piece).or_default(), start.area.centre());
        let distance = |index: &usize| (goals[*index].area.centre()[0] - x).hypot(goals[*index].area.centre()[1] - y);
        let nearest = (0..goals.len().min(MOST_COMPARED)).min_by(|a, b| distance(a).total_cmp(&distance(b)));
        match nearest.map(|index| goals.swap_remove(index)) {
            Some(goal) => moving.push(DrawnPiece {
                placement: if share < 0.5 { start.placement } else { goal.placement },
                area: between(start.area, goal.area, share),
                window: between(start.window, goal.window, share),
            }),
            None => drawn.extend((share < 0.5).then_some(*start)),
        }
    }
    drawn.extend(goals.into_values().flatten().filter(|_| share >= 0.5));
    drawn.into_iter().chain(moving).collect()
}
