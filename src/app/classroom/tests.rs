use eframe::egui::Key;
use egui_kittest::Harness;
use egui_kittest::kittest::Queryable;

use super::experiment::Experiment;
use super::explanation::explain;
use super::player::SPEEDS;
use super::published::examples;
use super::*;
use crate::app::testing::{User, harness, type_into, wait_until};
use crate::model::Cuts;
use crate::solve::recording::{Decision, Moment, Recording};
use crate::solve::{Budget, Control, Options};

struct Window {
    classroom: Classroom,
    job: Job,
    actions: Vec<Action>,
}

type Screen = Harness<'static, Window>;

fn example(index: usize) -> Job {
    Job::clone(&examples()[index].job)
}

fn open(job: Job) -> Screen {
    let mut screen = harness(Window { classroom: Classroom::default(), job, actions: Vec::new() }, |ui, window| {
        window.actions.extend(window.classroom.ui(ui, &window.job, &ClassicSettings::default()));
    });
    settle(&mut screen);
    screen
}

fn session(screen: &Screen) -> &Session {
    screen.state().classroom.0.as_ref().unwrap()
}

fn player(screen: &Screen) -> &player::Player {
    session(screen).player.as_ref().unwrap()
}

fn recording(screen: &Screen) -> Recording {
    player(screen).runner.lock().recording.clone()
}

fn settle(screen: &mut Screen) {
    wait_until(screen, |screen| !player(screen).is_playing && !player(screen).runner.lock().is_busy());
}

fn press(screen: &mut Screen, keys: &[Key]) {
    for key in keys {
        screen.key_press(*key);
        settle(screen);
    }
}

/// Clicks, and waits for the moves that this sets off.
fn run(screen: &mut Screen, button: &str) {
    screen.click(button);
    settle(screen);
}

fn go_flat_out(screen: &mut Screen) {
    screen.state_mut().classroom.0.as_mut().unwrap().speed = SPEEDS.len() - 1;
}

fn play_out(screen: &mut Screen) {
    go_flat_out(screen);
    run(screen, "Play");
}

#[test]
fn stepping_playing_and_the_command_line_make_the_same_run() {
    let (job, search) = (&examples()[0].job, Search::Classic(Box::new(examples()[0].settings.clone())));
    let options = Options { seed: 2, budget: Budget::Steps(u64::MAX), ..Options::default() };
    let command_line = search.run(job, &options, &Control::default(), true, None).unwrap().recording;
    assert_eq!(command_line.frames().len(), 241);

    let mut screen = open(example(0));
    press(&mut screen, &[Key::N, Key::ArrowRight, Key::ArrowRight]);
    run(&mut screen, "One move");
    assert_eq!(recording(&screen).frames(), &command_line.frames()[..4]);
    run(&mut screen, "One level");
    assert_eq!(player(&screen).shown(), 10);
    press(&mut screen, &[Key::L; 12]);
    assert_eq!(recording(&screen).frames(), command_line.frames());

    press(&mut screen, &[Key::R, Key::Plus, Key::Plus, Key::Space]);
    assert_eq!(recording(&screen).frames(), command_line.frames());
    screen.get_by_label("Stopped after 240 moves: the temperature fell to its minimum.");
    // It panics if the window keeps asking for frames.
    screen.run();
}

#[test]
fn playing_keeps_to_its_speed() {
    let mut screen = open(example(0));
    press(&mut screen, &[Key::Minus; 4]);
    screen.key_press(Key::Space);
    let mut first = None;
    for _ in 0..20 {
        screen.step();
        first.get_or_insert(screen.ctx.input(|input| input.time));
        while player(&screen).runner.lock().is_busy() {
            std::thread::yield_now();
        }
    }
    let simulated_seconds = screen.ctx.input(|input| input.time) - first.unwrap();
    assert!(simulated_seconds > 3.0 && (player(&screen).shown() as f64 - simulated_seconds).abs() <= 1.5);
}

#[test]
fn looking_back_shows_an_earlier_move_and_makes_none() {
    let mut screen = open(example(0));
    press(&mut screen, &[Key::L, Key::L, Key::Home, Key::L, Key::ArrowLeft]);
    screen.get_by_label("Move 9 of 240, level 1");
    let Moment { decision, temperature, .. } = recording(&screen).moments()[9];
    let (sentence, formula) = explain(&example(0), &decision.unwrap(), 1.0, temperature);
    screen.get_by_label(&sentence);
    screen.get_by_label(&formula);
    press(&mut screen, &[Key::End]);
    screen.get_by_label("Move 21 of 240, level 2");
}

#[test]
fn a_move_is_explained_with_its_own_numbers() {
    let decision = Decision {
        added: Some(3),
        removed: Some(0),
        loss: 11.0,
        tolerance: 20.0,
        probability: 0.57695,
        draw: Some(0.5771),
        accepted: false,
    };
    let (sentence, formula) = explain(&example(0), &decision, 2.0, 10.0);
    assert_eq!(
        sentence,
        "Swapping A for D loses 11. At temperature 10 that has a chance of 57.7 %, and the draw says no."
    );
    assert!(formula.contains("exp(−11 / (2 × 10))") && formula.contains("draw 0.5771 > 0.57"), "{formula}");
}

#[test]
fn the_lesson_opens_as_it_is_written() {
    let mut screen = open(example(0));
    screen.get_by_label_contains("7 pieces");
    press(&mut screen, &[Key::ArrowRight]);
    screen.get_by_label("Swapping E for I gains 16, and a better state is always accepted.");
    screen.get_by_label("Score 194 = 201 inside − 7 outside");
    press(&mut screen, &[Key::W]);
    screen.get_by_label_contains("Swapping I for H loses 4. At temperature 80 that has a chance of 95.1 %");
    press(&mut screen, &[Key::L]);
    screen.get_by_label("Worse moves accepted at temperature 80: 5 of 7.");
    assert_eq!(player(&screen).temperature(), 80.0);
    play_out(&mut screen);
    screen.get_by_label_contains("Best: 87.3 % of the plate.");
    press(&mut screen, &[Key::Num2, Key::W]);
    screen.get_by_label("Best: 85.7 % of the plate. Worse moves accepted: 0 of 231.");
}

#[test]
fn a_setback_is_the_next_accepted_worse_move_whether_it_is_new_or_past() {
    let mut screen = open(example(0));
    for _ in 0..2 {
        let mut next = || {
            press(&mut screen, &[Key::W]);
            player(&screen).shown()
        };
        assert_eq!([next(), next(), next(), next()], [2, 3, 7, 9]);
        press(&mut screen, &[Key::Home]);
    }
}

#[test]
fn a_held_temperature_waits_and_then_cools_on_from_there() {
    let mut screen = open(example(0));
    press(&mut screen, &[Key::ArrowDown, Key::H, Key::L, Key::H, Key::L, Key::ArrowRight]);
    let temperatures: Vec<_> = recording(&screen).moments()[1..].iter().map(|moment| moment.temperature).collect();
    assert_eq!(temperatures, [vec![40.0; 110], vec![32.0]].concat());
}

#[test]
fn a_run_that_is_frozen_by_hand_waits_to_be_thawed() {
    let mut screen = open(example(0));
    press(&mut screen, &[Key::ArrowDown; 5]);
    press(&mut screen, &[Key::L, Key::ArrowUp, Key::ArrowUp, Key::L, Key::ArrowRight]);
    let temperatures: Vec<_> = recording(&screen).moments()[1..].iter().map(|moment| moment.temperature).collect();
    assert_eq!(temperatures, [vec![2.5; 100], vec![10.0; 10], vec![8.0]].concat());
}

#[test]
fn the_presets_teach_what_they_say_and_finished_runs_stay_for_comparison() {
    let mut screen = open(example(1));
    let mut accepted_share = |key| {
        press(&mut screen, &[key]);
        play_out(&mut screen);
        let last = *recording(&screen).moments().last().unwrap();
        (last.moves, last.worsening.accepted / last.worsening.proposed)
    };
    let [published, greedy, walk, quench] = [Key::Num1, Key::Num2, Key::Num3, Key::Num4].map(&mut accepted_share);
    assert_eq!([published.0, greedy.0, walk.0, quench.0], [1108; 4]);
    assert!(greedy.1 == 0.0 && 0.0 < quench.1 && quench.1 < published.1 / 4.0 && walk.1 > 0.99);
    screen.get_by_label("Published schedule, seed 1: 95.0 %");
    screen.get_all_by_label("Take this run off the plots").next().unwrap().click();
    settle(&mut screen);
    let names: Vec<_> = session(&screen).earlier.iter().filter_map(|run| run.name.split(',').next()).collect();
    assert_eq!(names, ["Greedy descent", "Random walk"]);
}

#[test]
fn a_changed_parameter_takes_effect_and_a_senseless_one_does_not() {
    let mut screen = open(example(1));
    run(&mut screen, "Parameters");
    screen.get_by_label("18 levels, 1108 moves");
    for (cooling, expected) in [("0.5", 0.5), ("1.5", 0.5)] {
        type_into(&mut screen, "Cooling", cooling);
        settle(&mut screen);
        assert_eq!(session(&screen).experiment.settings.cooling, Some(expected));
    }
    screen.get_by_label("4 levels, 95 moves");
    assert_eq!(session(&screen).experiment.name(), "cooling 0.5");
    screen.get_by_label("Keep these with the job").click_accesskit();
    play_out(&mut screen);
    assert_eq!(player(&screen).shown(), 95);
    assert!(matches!(&screen.state().actions[..], [Action::Settings(settings)] if settings.cooling == Some(0.5)));
}

#[test]
fn a_study_stands_beside_the_published_row_and_offers_its_layouts() {
    let mut screen = open(example(1));
    run(&mut screen, "Study");
    screen.get_by_label("98.94");
    type_into(&mut screen, "Runs", "6");
    screen.get_by_label("Study these parameters").click();
    wait_until(&mut screen, |screen| {
        session(screen).studies.entries.first().is_some_and(|entry| entry.results().is_over)
    });
    let study = session(&screen).studies.entries[0].results().study;
    assert_eq!(study.samples.len(), 6);
    screen.get_by_label(&format!("{:.2}", study.statistics().unwrap().sd));
    run(&mut screen, "Next layout");
    run(&mut screen, "Export…");
    assert!(matches!(&screen.state().actions[..], [Action::Export(plan)] if *plan == *study.best[1]));
    press(&mut screen, &[Key::Num2]);
    go_flat_out(&mut screen);
    run(&mut screen, "Watch");
    assert!((recording(&screen).frames()[1108].best.score - study.best[1].utilisation).abs() < 1e-9);
    assert_eq!(
        (session(&screen).experiment.seed, session(&screen).experiment.name().as_str()),
        (study.best[1].seed, "Published schedule")
    );
}

#[test]
fn the_trace_is_saved_where_the_user_says() {
    let (mut screen, folder) = (open(example(0)), tempfile::tempdir().unwrap());
    let path = folder.path().join("run.csv");
    for name in ["One level", "Export", "Trace (CSV)…"] {
        run(&mut screen, name);
        screen.run_steps(3);
    }
    type_into(&mut screen, "File name", path.to_str().unwrap());
    wait_until(&mut screen, |screen| !screen.state().actions.is_empty());
    assert_eq!(std::fs::read_to_string(path).unwrap().lines().count(), 12);
}

#[test]
fn a_saw_job_leaves_the_class_with_an_example_and_a_suitable_one_is_followed() {
    let mut screen = open(Job { cuts: Cuts::Guillotine, ..example(2) });
    assert_eq!(session(&screen).subject, Subject::Example(0));
    run(&mut screen, "Problem");
    screen.get_by_label("The job in Plan").click();
    screen.run_steps(3);
    screen.get_by_label_contains("saw's guillotine cuts");
    screen.state_mut().job.cuts = Cuts::Free;
    settle(&mut screen);
    screen.get_by_label("Move 0 of 2,907, level 1");
}

#[test]
fn published_figures_belong_only_to_the_published_jobs() {
    let mean = |experiment: &Experiment| experiment.published().map(|published| published.mean);
    let mut job = example(3);
    let experiment = Experiment::new(Arc::new(job.clone()), ClassicSettings::default());
    assert_eq!((mean(&experiment), mean(&experiment.with_turning(true))), (Some(95.31), Some(94.73)));
    job.pieces[4].width = job.pieces[4].length;
    assert_eq!(mean(&Experiment::new(Arc::new(job), ClassicSettings::default())), None);
}
