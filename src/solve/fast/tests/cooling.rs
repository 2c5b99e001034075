//! The long cooling, as a listener sees it.

use std::sync::Arc;

use super::behaviour::hard_job;
use super::steps;
use crate::model::testing::{piece, stock};
use crate::model::{Cuts, Goal, Job, Method, Piece, Plan, Stock, plan};
use crate::solve::fast::random::Random;
use crate::solve::fast::search::cooling::Cooling;
use crate::solve::fast::{first_plan, fold};
use crate::solve::recording::{Recording, Target, Worsening};
use crate::solve::{Control, Options, cool_with_progress, solve_with_progress};

fn recorded(job: &Job, options: &Options) -> (Plan, Recording) {
    let mut recording = Recording::new(Arc::new(job.clone()), Method::Fast);
    let plan = solve_with_progress(job, options, &Control::default(), |progress| recording.record(&progress));
    (plan.unwrap(), recording)
}

#[test]
fn a_cooling_goes_from_hot_to_frozen_and_hands_on_what_it_finds() {
    for (goal, cuts) in [(Goal::Fill, Cuts::Free), (Goal::Sheets, Cuts::Guillotine), (Goal::Roll, Cuts::Guillotine)] {
        let parts = fold::fold(&Job { cuts, ..hard_job(goal, 20, 2) });
        let (instance, random) = (&parts[0].instance, &mut Random::new(1, 0));
        let first = first_plan::complete(instance, Vec::new());
        let (mut best, mut cooling) = (first.clone(), Cooling::new(instance, &first, random).unwrap());
        let (mut tenths, mut temperatures) = ([Worsening::default(); 10], Vec::new());
        for slice in 0..100 {
            for _ in 0..100 {
                let found = cooling.step(&best, &mut tenths[slice / 10], random);
                best = found.filter(|found| found.beats(&best)).unwrap_or(best);
            }
            temperatures.extend(cooling.schedule.is_cooling().then_some(cooling.schedule.temperature));
            cooling.schedule.advance(1.0 / (100 - slice) as f64);
        }
        let [hot, .., frozen] = tenths.map(|tenth| tenth.means().unwrap().1);
        assert!((0.3..0.7).contains(&hot) && frozen < 0.03, "{goal:?}: from {hot} to {frozen}");
        assert!(temperatures.len() > 95 && temperatures.is_sorted_by(|earlier, later| earlier > later));
        assert!(best.outscores(&first), "{goal:?}");
    }
}

#[test]
fn current_never_beats_best_and_its_unplaced_pieces_add_up() {
    for (goal, target) in [(Goal::Fill, Target::MoreValue), (Goal::Roll, Target::ShorterRoll)] {
        let job = hard_job(goal, 20, 2);
        let (plan, recording) = recorded(&job, &steps(3000));
        assert!(recording.moments().is_sorted_by(|earlier, later| earlier.temperature >= later.temperature));
        for frame in recording.frames() {
            let attempt = frame.attempt.as_ref().unwrap();
            let placed: u64 = plan::copies_cut(&job, &frame.current().sheets).iter().sum();
            assert_eq!(placed + attempt.unplaced.iter().map(|left| u64::from(left.quantity)).sum::<u64>(), 40);
            assert!(attempt.target == target && frame.moment.current <= frame.moment.best.unwrap() + 1e-9);
        }
        assert!((recording.frames().last().unwrap().best.score - plan.utilisation).abs() < 1e-6);
        assert!(recording.has_whole_cooling());
    }
}

#[test]
fn a_proven_plan_is_cooled_only_when_asked_and_one_material_at_a_time() {
    let stock = ["oak", "ash"].map(|material| Stock { material: material.into(), ..stock(1000, 1000) });
    let pieces = [("ash", 310, 3), ("oak", 270, 5)]
        .map(|(material, side, copies)| Piece { material: material.into(), ..piece(side, 190, copies) });
    let job = Job::new(Goal::Sheets, stock.into(), pieces.into());
    let (plan, recording) = recorded(&job, &steps(1000));
    assert!(plan.optimal && !recording.has_whole_cooling());
    assert!(matches!(recording.frames(), [only] if only.best.sheets.len() == 2 && only.attempt.is_none()));

    let mut recording = Recording::new(plan.job, Method::Fast);
    let plan = cool_with_progress(&job, &steps(4000), &Control::default(), |report| recording.record(&report)).unwrap();
    assert!(plan.iterations == 4000 && recording.has_whole_cooling());
    assert_eq!(recording.moments().last().unwrap().level, 2);
    for frame in recording.frames() {
        let material = ["oak", "ash"][frame.moment.level as usize - 1];
        let mut sheets = frame.current().sheets.iter().chain(&frame.best.sheets);
        assert!(sheets.all(|sheet| job.stock[sheet.stock].material == material));
        assert_eq!(frame.attempt.as_ref().unwrap().material, material);
    }
}
