//! Pieces held over a sheet: where they snap to, whether they may lie there, and the nearest place where they may.

use std::collections::HashSet;
use std::sync::OnceLock;

use super::Refusal;
use super::refusal::broken_rule;
use crate::model::geometry::empty_rectangles;
use crate::model::{Axis, Cuts, Job, Length, Placement, Rectangle, Sheet, Stock, Unit};

/// The lower left corner of the box around the pieces.
type Corner = (Length, Length);

/// How many pieces one search for a place may put through the checker, so that it fits in a frame.
const CHECKED_PIECES: usize = 60_000;

/// The step of a nudge, and of a drag that snaps to nothing: one that a person would measure on this stock.
pub(crate) fn grid(job: &Job, stock: &Stock) -> Length {
    let (mut step, divisor) = match job.unit {
        Unit::Inch => (Unit::Inch.nanometres() / 16, 2),
        _ => (Unit::Millimetre.nanometres(), 10),
    };
    for _ in 0..2 {
        if stock.width.nanometres() < 10 * step {
            step /= divisor;
        }
    }
    Length::from_nanometres(step)
}

pub(crate) struct HeldPieces<'a> {
    job: &'a Job,
    /// Without the pieces that are held.
    sheet: Sheet,
    others: Vec<Rectangle>,
    /// Measured from their corner.
    held: Vec<Placement>,
    bounds: Rectangle,
    room: OnceLock<Vec<Rectangle>>,
}

fn distance(a: Corner, b: Corner) -> f64 {
    ((a.0 - b.0).nanometres() as f64).hypot((a.1 - b.1).nanometres() as f64)
}

impl<'a> HeldPieces<'a> {
    /// Holds `pieces` over a sheet, from which those that are `lifted` have been taken.
    pub(crate) fn new(job: &'a Job, sheet: &Sheet, lifted: &[Placement], pieces: &[Placement]) -> Self {
        let lifted: HashSet<_> = lifted.iter().collect();
        let staying = sheet.placements.iter().filter(|placement| !lifted.contains(placement)).copied().collect();
        let sheet = Sheet { locked: sheet.locked, ..Sheet::new(sheet.stock, staying) };
        let bounds = Self::bounds_of(job, pieces);
        let held = pieces.iter().map(|it| Placement { x: it.x - bounds.x, y: it.y - bounds.y, ..*it }).collect();
        Self { job, others: sheet.rectangles(job), sheet, held, bounds, room: OnceLock::new() }
    }

    /// The pieces turned by a quarter as one, with the same corner. A match keeps its order and its flush side.
    pub(crate) fn turned(job: &Job, pieces: &[Placement]) -> Vec<Placement> {
        let all = Self::bounds_of(job, pieces);
        let corner = |own: Rectangle| (all.x + (all.top() - own.top()), all.y + (own.x - all.x));
        let mut seen = HashSet::new();
        let turn = |piece: &Placement| match piece.in_match {
            None => {
                let (x, y) = corner(piece.rectangle(job));
                vec![Placement::new(piece.piece, x, y, !piece.rotated)]
            }
            Some(index) if seen.insert(index) => {
                let members: Vec<_> = pieces.iter().filter(|other| other.in_match == piece.in_match).copied().collect();
                job.match_placements(index, corner(Self::bounds_of(job, &members)), !piece.rotated)
            }
            Some(_) => Vec::new(),
        };
        pieces.iter().flat_map(turn).collect()
    }

    /// The box around pieces.
    pub(crate) fn bounds_of(job: &Job, pieces: &[Placement]) -> Rectangle {
        pieces.iter().map(|piece| piece.rectangle(job)).reduce(|all, piece| all.union(&piece)).unwrap_or_default()
    }

    /// The pieces with their corner here.
    pub(crate) fn at(&self, (x, y): Corner) -> Vec<Placement> {
        self.held.iter().map(|piece| Placement { x: piece.x + x, y: piece.y + y, ..*piece }).collect()
    }

    /// Why the pieces may not lie here, if they may not.
    pub(crate) fn refusal(&self, corner: Corner) -> Option<Refusal> {
        if self.sheet.locked {
            return Some(Refusal::Locked);
        }
        let placements = [self.at(corner).as_slice(), &self.sheet.placements].concat();
        broken_rule(self.job, &Sheet::new(self.sheet.stock, placements)).map(Refusal::Breaks)
    }

    /// As `refusal`, but quick to say no: most places that a drag passes are on top of other pieces.
    fn allows(&self, corner: Corner) -> bool {
        let first = self.held.first().map(|it| Placement { x: it.x + corner.0, y: it.y + corner.1, ..*it });
        let needed = first.map(|first| first.rectangle(self.job).expanded(self.job.kerf));
        !needed.is_some_and(|needed| self.others.iter().any(|other| other.overlaps(&needed)))
            && self.refusal(corner).is_none()
    }

    fn stock(&self) -> &Stock {
        &self.job.stock[self.sheet.stock]
    }

    /// Where the box's start could lie along `axis`: at the trim, at a defect, a kerf from a piece, or in line with one.
    /// With each comes whether it touches; that wins over lining up.
    fn stops(&self, axis: Axis, near: impl Fn(&Rectangle) -> bool) -> Vec<(Length, bool)> {
        let (side, kerf, usable) = (self.bounds.side(axis), self.job.kerf, self.stock().usable());
        let mut stops = vec![(usable.start(axis), true), (usable.end(axis) - side, true)];
        for defect in self.stock().defects.iter().filter(|defect| near(defect)) {
            stops.extend([(defect.end(axis), true), (defect.start(axis) - side, true)]);
        }
        for other in self.others.iter().filter(|other| near(other)) {
            stops.extend([(other.end(axis) + kerf, true), (other.start(axis) - kerf - side, true)]);
            stops.extend([(other.start(axis), false), (other.end(axis) - side, false)]);
        }
        stops.sort_unstable();
        stops.dedup();
        stops
    }

    /// The corner, drawn to an edge or a neighbour within `reach` along each axis, and otherwise to the grid.
    pub(crate) fn snapped(&self, corner: Corner, reach: Length) -> Corner {
        let around = Rectangle { x: corner.0, y: corner.1, ..self.bounds }.expanded(reach + self.job.kerf);
        let step = grid(self.job, self.stock()).nanometres();
        let choices = |axis, wanted: Length| {
            let mut stops = self.stops(axis, |other| other.overlaps(&around));
            stops.retain(|&(stop, _)| (stop - wanted).max(wanted - stop) <= reach);
            stops.sort_by_key(|&(stop, touches)| (!touches, (stop - wanted).max(wanted - stop)));
            let on_grid = Length::from_nanometres((wanted.nanometres() + step / 2).div_euclid(step) * step);
            let choices: Vec<_> = stops.into_iter().map(|(stop, _)| stop).take(3).collect();
            if choices.is_empty() { vec![on_grid] } else { choices }
        };
        let (xs, ys) = (choices(Axis::X, corner.0), choices(Axis::Y, corner.1));
        let mut corners = xs.iter().flat_map(|&x| ys.iter().map(move |&y| (x, y)));
        corners.find(|&corner| self.allows(corner)).unwrap_or((xs[0], ys[0]))
    }

    /// The rectangles in which the corner may lie as far as gaps go. They may have no length or width.
    fn room(&self) -> &[Rectangle] {
        self.room.get_or_init(|| {
            let mut obstacles = self.stock().defects.clone();
            obstacles.extend(self.others.iter().map(|other| other.expanded(self.job.kerf)));
            let spaces = empty_rectangles(self.stock().usable(), &obstacles, self.bounds.shorter_side());
            let (length, width) = (self.bounds.length, self.bounds.width);
            let slack = spaces.iter().map(|it| Rectangle::new(it.x, it.y, it.length - length, it.width - width));
            slack.filter(|slack| slack.shorter_side() >= Length::ZERO).collect()
        })
    }

    /// Places that keep every gap, among which are the ones nearest to `corner` that a saw can cut.
    fn candidates(&self, corner: Corner) -> Vec<Corner> {
        let saw = self.job.cuts == Cuts::Guillotine;
        let [stops_x, stops_y] = Axis::BOTH.map(|axis| if saw { self.stops(axis, |_| true) } else { Vec::new() });
        let mut candidates = Vec::new();
        for slack in self.room() {
            let choices = |axis, wanted: Length, stops: &[(Length, bool)]| {
                let range = slack.start(axis)..=slack.end(axis);
                let nearest = wanted.clamp(*range.start(), *range.end());
                let middle = stops.partition_point(|&(stop, _)| stop < nearest);
                let around = stops[middle.saturating_sub(6)..stops.len().min(middle + 6)].iter().map(|&(stop, _)| stop);
                let inside = around.filter(|stop| range.contains(stop));
                inside.chain([nearest, *range.start(), *range.end()]).collect::<Vec<_>>()
            };
            let (xs, ys) = (choices(Axis::X, corner.0, &stops_x), choices(Axis::Y, corner.1, &stops_y));
            candidates.extend(xs.iter().flat_map(|&x| ys.iter().map(move |&y| (x, y))));
        }
        candidates
    }

    fn first_allowed(&self, mut candidates: Vec<Corner>, from: Corner) -> Option<Corner> {
        candidates.sort_by(|&a, &b| distance(a, from).total_cmp(&distance(b, from)).then(a.cmp(&b)));
        candidates.dedup();
        let checks = (CHECKED_PIECES / (self.others.len() + self.held.len()).max(1)).max(8);
        candidates.into_iter().take(checks).find(|&candidate| self.allows(candidate))
    }

    /// The allowed place that is nearest to `corner`. With `reach`, none farther away than that.
    pub(crate) fn nearest(&self, corner: Corner, reach: Option<Length>) -> Option<Corner> {
        if self.allows(corner) {
            return Some(corner);
        }
        let mut candidates = self.candidates(corner);
        candidates.retain(|&it| reach.is_none_or(|reach| distance(it, corner) <= reach.nanometres() as f64));
        self.first_allowed(candidates, corner)
    }

    /// Moves from an allowed `corner` by up to `step`, stopping at what is in the way. A refusal if it cannot move.
    pub(crate) fn slid(&self, corner: Corner, axis: Axis, step: Length) -> Result<Corner, Refusal> {
        let start = if axis == Axis::X { corner.0 } else { corner.1 };
        let to = |place| if axis == Axis::X { (place, corner.1) } else { (corner.0, place) };
        let wanted = to(start + step);
        let Some(refusal) = self.refusal(wanted) else { return Ok(wanted) };
        let between = |stop: &Length| start.min(start + step) < *stop && *stop < start.max(start + step);
        let stops = self.stops(axis, |_| true).into_iter().map(|(stop, _)| stop).filter(between);
        self.first_allowed(stops.map(to).collect(), wanted).ok_or(refusal)
    }

    /// An allowed place near `corner` for pieces, as they are or else turned; or why there is none.
    pub(crate) fn anywhere(&self, corner: Corner) -> Result<Vec<Placement>, Refusal> {
        let turned = Self::new(self.job, &self.sheet, &[], &Self::turned(self.job, &self.held));
        let found = [self, &turned]
            .into_iter()
            .find_map(|held_pieces| Some(held_pieces.at(held_pieces.nearest(corner, None)?)));
        found.ok_or_else(|| self.why_nowhere())
    }

    /// The cause that holds all over a sheet on which no place was found.
    pub(crate) fn why_nowhere(&self) -> Refusal {
        use crate::model::Rule::{Grain, Material};
        let roomy = self.room().first().map(|slack| (slack.x, slack.y));
        match self.refusal(roomy.unwrap_or_default()) {
            Some(refusal @ (Refusal::Locked | Refusal::Breaks(Grain | Material))) => refusal,
            Some(refusal) if roomy.is_some() => refusal,
            _ => Refusal::NoRoom,
        }
    }
}
