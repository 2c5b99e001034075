//! Each card sets up a picture that shows what the card says.

use super::super::examples::SLATS;
use super::super::lesson::{CARDS, Card};
use super::super::sweep::Standing;
use super::*;
use crate::model::numbers::{grouped, percent};
use crate::solve::classic::states::StateMap;
use crate::solve::method::Search;
use crate::solve::{Budget, Control, Options, solve};

/// The card with this number, from 1, once its work is done.
fn card(number: usize) -> Screen {
    let mut screen = open(example(1));
    let ctx = screen.ctx.clone();
    screen.state_mut().classroom.0.as_mut().unwrap().apply(&ctx, Command::Card(Some(number - 1)));
    go_flat_out(&mut screen);
    screen.step();
    settle(&mut screen);
    wait_until(&mut screen, |screen| {
        session(screen).view != View::State
            || session(screen).states.map().is_some()
                && screen.says(" outside = ")
                && (number != 5 || screen.says("Chosen by hand"))
    });
    screen
}

#[track_caller]
fn claims(screen: &Screen, words: &str) {
    let Card { title, text, .. } = &CARDS[session(screen).card.unwrap()];
    assert!(format!("{title} {text}").replace('\u{a0}', " ").contains(words), "the card does not say {words:?}");
}

#[test]
fn next_leads_through_the_cards_and_answers_a_question_on_its_way() {
    let mut screen = open(example(1));
    run(&mut screen, "Lesson");
    ["Next", "Next", "Next", "Answer", "Next", "Previous card"].into_iter().for_each(|button| run(&mut screen, button));
    assert!(screen.says("4 of 10") && screen.says("Will it be accepted?"));
    press(&mut screen, &[Key::PageDown, Key::PageDown]);
    assert!(screen.says("5 of 10"));
    run(&mut screen, "Close the lesson");
    assert!(!screen.says("5 of 10"));
}

#[test]
fn the_problem_is_as_the_first_card_says() {
    let screen = card(1);
    let experiment = &session(&screen).experiment;
    let (job, area) = (&experiment.job, experiment.problem.plate_area());
    assert!(
        area == 300.0
            && job.pieces.len() == 10
            && job.pieces.iter().map(|piece| piece.area(job)).sum::<f64>() > 2.0 * area
    );
    claims(&screen, &format!("less {} × the area", experiment.parameters().alpha));
    assert!(screen.says("Off the plate") && screen.says(" inside − 4 × "));
}

#[test]
fn the_sources_state_is_decoded_largest_first() {
    let mut screen = card(2);
    screen.get_by_label("H (8 × 9) has 2 candidate corners.");
    for piece in ["B (7 × 10) has", "C (4 × 12) has"] {
        run(&mut screen, "Next piece");
        assert!(screen.says(piece));
    }
    run(&mut screen, "Next piece");
    assert!(!screen.says("candidate") && screen.says("273 inside − 4 × 7 outside = 245"));
}

#[test]
fn greedy_descent_ends_on_a_local_optimum_from_which_every_way_to_the_best_goes_down() {
    let screen = card(3);
    let (map, problem) = (session(&screen).states.map().unwrap(), &session(&screen).experiment.problem);
    let last = recording(&screen).frames().last().unwrap().clone();
    let end = StateMap::number(&problem.bits(last.current()).unwrap());
    assert!(player(&screen).is_at_end() && last.moment.worsening.accepted == 0.0);
    claims(&screen, &format!("ends at {}, on one of {} local", percent(last.current().score), map.local_optima.len()));
    claims(
        &screen,
        &format!(
            "{} states. The best state has {}",
            grouped(map.layouts.len() as u64),
            percent(map.layouts[map.best].score)
        ),
    );
    // Moves that lose nothing lead only to local optima that are no better.
    let is_move = |from: usize, to: usize| (from & !to).count_ones() <= 1 && (to & !from).count_ones() <= 1;
    let is_level = |state: &usize| map.layouts[*state].objective == map.layouts[end].objective;
    let mut plateau = vec![end];
    while let Some(next) =
        (0..1024).filter(is_level).find(|to| !plateau.contains(to) && plateau.iter().any(|from| is_move(*from, *to)))
    {
        plateau.push(next);
    }
    assert!(plateau.iter().all(|state| map.local_optima.contains(state)) && !plateau.contains(&map.best));
}

#[test]
fn the_move_that_is_asked_about_is_worse_and_is_accepted() {
    let mut screen = card(4);
    screen.get_by_label("Removing C (4 × 12) loses 33. Will it be accepted?");
    run(&mut screen, "Answer");
    assert!(screen.says("Its chance is 71.9 %, and the draw says yes."));
}

#[test]
fn plans_pieces_hang_over_when_the_rule_lays_them_out() {
    let screen = card(5);
    let plan = solve(&example(0), &Options { budget: Budget::Steps(3_000), threads: 1, ..Options::default() }).unwrap();
    let (bits, layout) = session(&screen).states.own().unwrap();
    let mut rows: Vec<_> = plan.sheets[0].placements.iter().map(|placement| placement.piece).collect();
    rows.sort_unstable();
    assert_eq!(rows, Vec::from_iter(bits.iter().filter(|bit| bit.is_set).map(|bit| bit.rows[0])));
    assert!(!layout.unwrap().is_feasible());
    claims(&screen, &format!("uses {}", percent(plan.utilisation)));
    let scores = session(&screen).states.map().unwrap().layouts.iter().map(|layout| layout.score);
    claims(&screen, &format!("no state here beats {}", percent(scores.fold(0.0, f64::max))));
}

#[test]
fn the_textbook_cooling_draws_a_funnel() {
    let screen = card(6);
    let recording = recording(&screen);
    let levels: Vec<_> = recording.moments()[1..].chunk_by(|first, second| first.level == second.level).collect();
    let [first, last] = [levels[0], levels[levels.len() - 1]].map(|level| {
        let (low, high) = crate::chart::span(level.iter().map(|moment| moment.current)).unwrap();
        (level[level.len() - 1].worsening.less(&level[0].worsening).means().unwrap().1, high - low, low)
    });
    assert!((first.0 - 0.75).abs() < 0.02 && last.0 < 0.01, "{first:?} {last:?}");
    assert!(last.1 < first.1 / 20.0 && last.2 > 90.0, "{first:?} {last:?}");
    let job = &recording.job;
    claims(&screen, &format!("With {} pieces", job.pieces.iter().map(|piece| job.most_copies(piece)).sum::<u64>()));
}

#[test]
fn cooling_and_a_good_constant_temperature_win_the_race() {
    let mut screen = card(7);
    assert!(!screen.says("Cooling beat both"));
    run(&mut screen, "Start");
    assert!(screen.says("Cooling beat both"));
    let runs: Vec<_> =
        session(&screen).race.as_ref().unwrap().runners().map(|runner| runner.lock().recording.clone()).collect();
    let [greedy, walk, constant, cooling] = [0, 1, 2, 3].map(|index| *runs[index].moments().last().unwrap());
    claims(&screen, &format!("{} moves each", grouped(cooling.moves)));
    let best = [greedy, walk, constant, cooling].map(|last| last.best.unwrap());
    assert!(best[2].min(best[3]) > best[0].max(best[1]) + 2.0, "{best:?}");
    assert!(greedy.current - runs[0].moments()[200].current < 0.3 && !greedy.feasible);
    assert!(walk.current < walk.best.unwrap() - 10.0);
}

#[test]
fn cooling_is_better_on_average_and_varies_less_than_a_greedy_descent_that_is_sometimes_lucky() {
    let studies = session(&card(8)).compared();
    let [greedy, walk, cooling] = [0, 1, 2].map(|index| studies[index].study.statistics().unwrap());
    assert!(
        greedy.max > cooling.mean && cooling.mean > greedy.mean.max(walk.mean) + 2.0,
        "{greedy:?} {walk:?} {cooling:?}"
    );
    assert!(cooling.sd < greedy.sd / 2.0);
}

fn sweep(number: usize) -> (Screen, Standing) {
    let screen = card(number);
    let standing = session(&screen).sweeps.shown().unwrap().standing().unwrap();
    (screen, standing)
}

#[test]
fn on_case_2_cooling_comes_near_the_best_constant_temperature() {
    let (screen, standing) = sweep(9);
    let ([_, best], Standing { cooling, constants }) = (standing.best(), standing);
    assert!(cooling < best && best < cooling + 1.0, "{cooling} against {constants:?}");
    assert!(
        [constants[0], constants[constants.len() - 1]].iter().all(|[_, mean, _]| *mean < cooling - 1.5),
        "{constants:?}"
    );
    assert!(screen.says("The best constant temperature is T = 10"));
}

#[test]
fn on_the_panels_and_slats_cooling_beats_every_constant_temperature() {
    let (screen, standing) = sweep(10);
    assert!(
        standing.constants.iter().all(|[_, mean, error]| mean + error < standing.cooling),
        "{} against {:?}",
        standing.cooling,
        standing.constants
    );
    assert!(screen.says("beats every constant temperature. The best of them"));
}

#[test]
fn a_cold_run_keeps_the_wrong_panels_and_a_hot_one_the_wrong_slats() {
    let experiment = Experiment::new(Arc::new(example(SLATS)), &ClassicSettings::default(), Halt::default()).unwrap();
    let (cooling, job) = (experiment.cooling(), &experiment.job);
    let panels_and_short_slats = |settings| {
        let options = Options { budget: Budget::Steps(u64::MAX), ..Options::default() };
        let plan =
            Search::Classic(Box::new(settings)).run(job, &options, &Control::default(), false, None).unwrap().plan;
        let areas = plan.sheets[0].placements.iter().map(|placement| job.pieces[placement.piece].area(job));
        (areas.clone().filter(|area| *area > 100.0).sum::<f64>(), areas.filter(|area| *area == 27.0).count())
    };
    let [cold, hot, cooled] =
        [cooling.constant(2.0), cooling.constant(500.0), experiment.settings.clone()].map(panels_and_short_slats);
    // Panels of 2,400 leave a strip that the long slats fill exactly.
    assert!(
        cold.0 != 2_400.0 && cold.1 <= 3 && hot.1 >= 10 && cooled.0 == 2_400.0 && cooled.1 <= 3,
        "{cold:?} {hot:?} {cooled:?}"
    );
}
