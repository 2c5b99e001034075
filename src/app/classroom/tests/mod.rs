mod lesson;
mod run;
mod views;

use eframe::egui::Key;
use eframe::egui::accesskit::Role;
use egui_kittest::Harness;
use egui_kittest::kittest::Queryable;

use super::examples::EXAMPLES;
use super::experiment::Experiment;
use super::player::{Player, SPEEDS};
use super::*;
use crate::app::testing::{User, harness, type_into, wait_until};
use crate::solve::classic::Halt;
use crate::solve::recording::Recording;

struct Window {
    classroom: Classroom,
    job: Job,
    actions: Vec<Action>,
}

type Screen = Harness<'static, Window>;

fn example(index: usize) -> Job {
    Job::clone(&EXAMPLES[index].job)
}

fn open(job: Job) -> Screen {
    let mut screen = harness(Window { classroom: Classroom::default(), job, actions: Vec::new() }, |ui, window| {
        window.actions.extend(window.classroom.ui(ui, &window.job, &ClassicSettings::default()));
    });
    settle(&mut screen);
    screen
}

fn open_with_its_schedule(index: usize) -> Screen {
    let mut screen = open(example(index));
    press(&mut screen, &[Key::Num7]);
    screen
}

fn session(screen: &Screen) -> &Session {
    screen.state().classroom.0.as_ref().unwrap()
}

fn player(screen: &Screen) -> &Player {
    session(screen).player.as_ref().unwrap()
}

fn recording(screen: &Screen) -> Recording {
    player(screen).runner.lock().recording.clone()
}

/// Waits for all that runs: a job's preparation, moves, studies and the sweep.
fn settle(screen: &mut Screen) {
    wait_until(screen, |screen| {
        let session = session(screen);
        let studies = session.studies.of(&session.experiment.job).map(|(_, entry)| &entry.batch);
        (session.player.is_some() || session.failure().is_some())
            && session.shown_player().is_none_or(|player| !player.is_playing && !player.is_busy())
            && studies.chain(session.sweeps.shown().map(|sweep| &sweep.batch)).all(|batch| batch.results().is_over)
    });
}

fn press(screen: &mut Screen, keys: &[Key]) {
    for key in keys {
        screen.key_press(*key);
        settle(screen);
    }
}

/// Clicks, and waits for the work that this sets off.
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
