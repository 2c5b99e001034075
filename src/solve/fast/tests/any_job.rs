//! Jobs that are drawn over all fields together.

use std::sync::Arc;

use super::{solved, steps};
use crate::model::testing::seeded;
use crate::model::{
    Cause, Cuts, FirstCut, Goal, Job, Length, Piece, Plan, Quantity, Rectangle, Sheet, Stock, Syntax, Unit, plan,
};
use crate::solve::fast::random::Random;
use crate::solve::{Options, solve};

/// Lengths are whole multiples of `grain`.
pub(super) struct Draw {
    pub random: Random,
    pub grain: Length,
    /// In grains: the longest side of a sheet.
    pub sheet: usize,
    pub most_copies: usize,
}

impl Draw {
    fn length(&mut self, least: usize, most: usize) -> Length {
        self.grain * (least + self.random.below(most - least + 1)) as i64
    }

    fn sometimes<T>(&mut self, draw: impl FnOnce(&mut Self) -> T) -> Option<T> {
        self.random.chance(0.3).then(|| draw(self))
    }

    fn defect(&mut self) -> Rectangle {
        let (near, small) = (self.sheet / 2, self.sheet.div_ceil(8));
        Rectangle::new(self.length(0, near), self.length(0, near), self.length(1, small), self.length(1, small))
    }

    fn stock(&mut self, goal: Goal, material: &str) -> Stock {
        let (least, most) = (self.sheet / 2 + 1, self.sheet);
        let defects = self.sometimes(|draw| (0..=draw.random.below(3)).map(|_| draw.defect()).collect());
        Stock {
            length: (goal != Goal::Roll).then(|| self.length(least, most)),
            quantity: self.sometimes(|draw| draw.random.below(4) as u32).filter(|_| goal != Goal::Roll),
            cost: self.sometimes(|draw| draw.random.below(50) as f64 / 10.0),
            trim: self.sometimes(|draw| draw.length(0, most.div_ceil(20))).unwrap_or_default(),
            material: material.into(),
            defects: defects.unwrap_or_default(),
            ..Stock::roll(self.length(least, most))
        }
    }

    fn piece(&mut self, material: &str) -> Piece {
        let (least, most) = (self.sheet.div_ceil(10), self.sheet * self.random.pick(&[4, 6, 7]) / 10);
        let copies = 1 + self.random.below(self.most_copies);
        Piece {
            quantity: Quantity::Copies(copies as u32),
            min_quantity: self.sometimes(|draw| draw.random.below(copies + 1) as u32).unwrap_or(0),
            value: self.sometimes(|draw| draw.random.below(100) as f64 / 4.0),
            rotate: self.random.chance(0.6),
            material: material.into(),
            ..Piece::new(self.length(least, most), self.length(least, most))
        }
    }

    pub fn job(&mut self, materials: &[&str], piece_rows: usize) -> Job {
        let goal = self.random.pick(&[Goal::Fill, Goal::Sheets, Goal::Roll]);
        let mut job = Job::new(goal, Vec::new(), Vec::new());
        for material in materials {
            let stock_rows = if goal == Goal::Roll { 1 } else { self.random.pick(&[1, 1, 2, 3]) };
            job.stock.extend((0..stock_rows).map(|_| self.stock(goal, material)));
            job.pieces.extend((0..piece_rows).map(|_| self.piece(material)));
        }
        if self.random.chance(0.5) {
            job.kerf = self.length(0, self.sheet.div_ceil(30));
        }
        if self.random.chance(0.6) {
            job.cuts = Cuts::Guillotine;
            job.stages = self.random.pick(&[None, None, Some(1), Some(2), Some(3), Some(4)]);
            job.first_cut = self.random.pick(&[FirstCut::Either, FirstCut::Either, FirstCut::Along, FirstCut::Across]);
        }
        job
    }
}

fn any_job(seed: u64) -> Job {
    let mut random = Random::new(seed, 0);
    let (unit, grain, sheet) = random.pick(&[
        (Unit::Millimetre, 10.0, 30),
        (Unit::Millimetre, 0.001, 2_500_000),
        (Unit::Inch, 1.0 / 64.0, 6_000),
        (Unit::Metre, 0.001, 3_000),
    ]);
    let (materials, rows) = (&["oak", "ash"][random.below(2)..], 1 + random.below(7));
    let most_copies = random.pick(&[1, 4, 12]);
    let mut draw = Draw { random, grain: Length::new(grain, unit), sheet, most_copies };
    let mut job = Job { unit, ..draw.job(materials, rows) };
    job.min_offcut = draw.sometimes(|draw| draw.length(0, sheet / 4));
    if job.goal == Goal::Fill && draw.random.chance(0.3) {
        job.pieces[0].quantity = Quantity::Any;
    }
    job
}

/// The plan's job, with some of its first sheets' pieces pinned where they lie, and some sheets locked.
pub(super) fn with_pins(plan: &Plan, random: &mut Random) -> Job {
    let pinned = plan.sheets.iter().take(2).map(|sheet| {
        let locked = random.chance(0.25);
        let placements = sheet.placements.iter().filter(|_| locked || random.chance(0.4)).copied().collect();
        Sheet { locked, repeat: if locked { sheet.repeat } else { 1 }, ..Sheet::new(sheet.stock, placements) }
    });
    Job { pinned: pinned.collect(), ..Arc::unwrap_or_clone(plan.job.clone()) }
}

/// Whether the first plan is better by the goal.
fn outscores(a: &Plan, b: &Plan) -> bool {
    let sign = if a.job.goal == Goal::Fill { 1.0 } else { -1.0 };
    a.is_complete() && (!b.is_complete() || sign * (a.score - b.score) > 1e-9 * a.score)
}

proptest::proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn every_plan_passes_the_checker_and_leaves_nothing_out_without_cause(seed in proptest::strategy::Strategy::no_shrink(0..u64::MAX)) { let job = any_job(seed);
        let plan = solved(&job, 300);
        for shortfall in plan.shortfalls() {
            let one_rip = (job.stages, job.first_cut) == (Some(1), FirstCut::Along);
assert!(shortfall.cause != Cause::NotPlaced && (shortfall.cause != Cause::Stages || one_rip), "{shortfall:?} of {}", job.to_text(Syntax::Json));
        }
        let again = solve(&job, &Options { start: Some(plan.clone()), seed: 2, ..steps(100) }).unwrap();
        assert!(!outscores(&plan, &again), "keeping on made it worse: {job:?}");

        let pinned = with_pins(&plan, &mut Random::new(seed, 1));
        let around_pins = solved(&pinned, 300);
        if around_pins.is_complete() && let Some(bound) = plan.bound {
            assert!(!outscores(&around_pins, &Plan { score: bound, ..plan.clone() }), "a false bound: {job:?}");
        }
        if job.goal == Goal::Sheets && job.stock.iter().all(|stock| stock.quantity.is_none()) {
            assert_eq!(plan::missing(&job, &around_pins.sheets), plan::missing(&job, &plan.sheets), "{pinned:?}");
        }
    }
}
