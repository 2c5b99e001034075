//! Cooling, and the ways in which a run ends.

use std::time::Duration;

use super::*;

/// Case 1 with some of its parameters changed.
fn varied(change: impl FnOnce(&mut ClassicSettings)) -> Run {
    let (job, mut settings) = case(1);
    change(&mut settings);
    run(&job, &settings, 1)
}

fn levels(run: &Run) -> Vec<&[Frame]> {
    run.frames[1..].chunk_by(|first, second| first.moment.level == second.moment.level).collect()
}

fn deviation(values: impl Iterator<Item = f64> + Clone) -> f64 {
    let count = values.clone().count().max(1) as f64;
    let mean = values.clone().sum::<f64>() / count;
    (values.map(|value| (value - mean).powi(2)).sum::<f64>() / count).sqrt()
}

fn accepted(level: &[Frame]) -> impl Iterator<Item = &Frame> + Clone {
    level.iter().filter(|frame| frame.moment.decision.unwrap().accepted)
}

#[test]
fn the_preview_is_the_schedule_that_a_reheated_run_follows() {
    let (job, settings) = case(1);
    let settings = ClassicSettings { reheats: Some(2), reheat_to: Some(0.25), ..settings };
    let run = run(&job, &settings, 1);
    let followed: Vec<_> = levels(&run).iter().map(|level| (level[0].moment.temperature, level.len() as f64)).collect();
    assert_eq!(followed[..3], [(80.0, 20.0), (68.0, 22.0), (57.8, 25.0)]);
    assert_eq!((followed[18], followed[27], followed.len()), ((20.0, 20.0), (20.0, 20.0), 36));
    assert_eq!(Parameters::new(&Problem::new(Arc::new(job)).unwrap(), &settings, None).levels(), Some(followed));
}

#[test]
fn adaptive_cooling_follows_each_levels_deviation() {
    let run = varied(|settings| (settings.adaptive, settings.cooling, settings.growth) = (Some(0.1), None, None));
    let levels = levels(&run);
    assert!(levels.len() > 10);
    for pair in levels.windows(2) {
        let (temperature, sigma) =
            (pair[0][0].moment.temperature, deviation(pair[0].iter().map(|frame| frame.current().objective)));
        let expected = if sigma > 0.0 {
            temperature / (1.0 + temperature * 1.1_f64.ln() / (3.0 * sigma))
        } else {
            0.9 * temperature
        };
        assert!((pair[1][0].moment.temperature - expected).abs() < 1e-9);
    }
}

#[test]
fn a_sampled_temperature_accepts_the_share_that_was_asked_for() {
    let (job, settings) = case(2);
    for share in [0.3, 0.8] {
        let settings = ClassicSettings { t0: None, t_min: None, start_acceptance: Some(share), ..settings.clone() };
        let first_move =
            |seed| run_with(&job, &settings, &Options { budget: Budget::Steps(1), ..unlimited(seed) }).unwrap();
        let decisions = (0..150).map(|seed| first_move(seed).frames[1].moment.decision.unwrap());
        let chances: Vec<_> =
            decisions.filter(|decision| decision.loss > 0.0).map(|decision| decision.probability).collect();
        let mean = chances.iter().sum::<f64>() / chances.len() as f64;
        assert!((mean - share).abs() < 0.07, "{mean} for {share}");
    }
}

#[test]
fn each_stopping_rule_ends_the_run_at_the_first_level_that_meets_it() {
    let first_is_last = |run: &Run, stop, meets: &dyn Fn(&[Frame]) -> bool| {
        assert_eq!(run.ending.stop, stop);
        assert_eq!(levels(run).into_iter().position(meets), Some(levels(run).len() - 1), "{stop:?}");
    };
    first_is_last(&varied(|settings| settings.levels = Some(3)), Stop::Levels, &|level| level[0].moment.level == 3);
    let few = varied(|settings| settings.min_acceptance = Some(0.6));
    first_is_last(&few, Stop::FewAccepted, &|level| (accepted(level).count() as f64) < 0.6 * level.len() as f64);
    let flat = varied(|settings| (settings.min_spread, settings.t_min) = (Some(0.04), Some(0.01)));
    first_is_last(&flat, Stop::Flat, &|level| deviation(accepted(level).map(|frame| frame.proposed.objective)) < 4.0);
    let stalled = varied(|settings| settings.stall_levels = Some(2));
    let last_gain = stalled.frames.windows(2).rfind(|pair| pair[0].best != pair[1].best).unwrap()[1].moment.level;
    first_is_last(&stalled, Stop::Stalled, &|level| level[0].moment.level == last_gain + 2);
}

#[test]
fn the_descent_starts_from_the_best_and_ends_where_no_move_gains() {
    let (plain, descended) = [None, Some(true)]
        .map(|descent| varied(|settings| (settings.levels, settings.descent) = (Some(1), descent)))
        .into();
    let descent = &descended.frames[plain.frames.len()..];
    assert!(descended.ending.descended && !plain.ending.descended);
    assert_eq!(descent[0].before, plain.frames.last().unwrap().best);
    assert!(descent.iter().all(|frame| frame.moment.decision.unwrap().accepted == (frame.proposed.objective > frame.before.objective)));
    assert!(descended.plan.score > plain.plan.score);
    // Every row that is on the plate was tried alone, and against some other row.
    let last_round: Vec<_> = descent
        .iter()
        .rev()
        .map(|frame| frame.moment.decision.unwrap())
        .take_while(|decision| !decision.accepted)
        .collect();
    for placement in &descent.last().unwrap().current().sheets[0].placements {
        for adds in [false, true] {
            assert!(
                last_round
                    .iter()
                    .any(|decision| decision.removed == Some(placement.piece) && decision.added.is_some() == adds)
            );
        }
    }
}

#[test]
fn the_budget_and_the_control_end_a_run_too() {
    let (job, settings) = case(1);
    let ending = |budget| run_with(&job, &settings, &Options { budget, ..unlimited(1) }).unwrap().ending;
    let (steps, time) = (ending(Budget::Steps(70)), ending(Budget::Time(Duration::ZERO)));
    assert_eq!([(steps.stop, steps.moves), (time.stop, time.moves)], [(Stop::Steps, 70), (Stop::Time, 0)]);
    let (problem, control) = (Arc::new(Problem::new(Arc::new(job)).unwrap()), Control::default());
    let stop_soon = |annealer: &Annealer, _| {
        if annealer.moves() == 9 {
            control.stop();
        }
    };
    let (_, ending) = solve(&problem, &settings, &unlimited(1), &control, stop_soon).unwrap();
    assert_eq!((ending.stop, ending.moves), (Stop::Interrupted, 9));
}
