//! The lesson: what each card says, and how it sets the Classroom up. A test checks every figure that a card gives.

use super::examples::{CASE_2, SLATS, WORKED};
use super::player::Command::{PlayOrPause, Propose, RunTo};
use super::presets::Preset;
use super::states::Beside;
use super::sweep::USUAL_RUNS;
use super::{Command, Subject, View};
use crate::words::Phrase;

/// The source's example of decoding: B, C, H and I.
const DECODED_STATE: usize = 0b01100_00110;
/// One that is worse, and is accepted.
const ASKED_MOVE: u64 = 10;

pub(super) struct Card {
    pub title: Phrase,
    pub text: Phrase,
    pub example: usize,
    pub view: View,
    /// What follows, once the example stands at the start of its textbook cooling, without plots.
    setup: fn() -> Vec<Command>,
}

pub(super) const CARDS: [Card; 10] = [
    Card {
        title: phrase!("lesson-problem"),
        text: phrase!("lesson-problem-text"),
        example: WORKED,
        view: View::Run,
        setup: Vec::new,
    },
    Card {
        title: phrase!("lesson-state"),
        text: phrase!("lesson-state-text"),
        example: WORKED,
        view: View::State,
        setup: || {
            vec![Command::Beside(Beside::OffPlate), Command::StateNumber(DECODED_STATE), Command::Decode(Some(1))]
        },
    },
    Card {
        title: phrase!("lesson-greedy"),
        text: phrase!("lesson-greedy-text"),
        example: WORKED,
        view: View::State,
        setup: || vec![Command::Preset(Preset::Greedy), Command::Play(RunTo(u64::MAX))],
    },
    Card {
        title: phrase!("lesson-worse"),
        text: phrase!("lesson-worse-text"),
        example: WORKED,
        view: View::Run,
        setup: || vec![Command::Play(RunTo(ASKED_MOVE - 1)), Command::Play(Propose)],
    },
    Card {
        title: phrase!("lesson-limit"),
        text: phrase!("lesson-limit-text"),
        example: WORKED,
        view: View::State,
        setup: || vec![Command::Beside(Beside::Plan)],
    },
    Card {
        title: phrase!("lesson-cooling"),
        text: phrase!("lesson-cooling-text"),
        example: CASE_2,
        view: View::Run,
        setup: || vec![Command::Plots(true), Command::Play(PlayOrPause)],
    },
    Card {
        title: phrase!("lesson-race"),
        text: phrase!("lesson-race-text"),
        example: CASE_2,
        view: View::Race,
        setup: Vec::new,
    },
    Card {
        title: phrase!("lesson-study"),
        text: phrase!("lesson-study-text"),
        example: CASE_2,
        view: View::Study,
        setup: || {
            let study = |preset| [Command::Preset(preset), Command::Study];
            let studies = [Preset::Greedy, Preset::RandomWalk, Preset::Textbook].into_iter().flat_map(study);
            [Command::Runs(USUAL_RUNS)].into_iter().chain(studies).collect()
        },
    },
    Card {
        title: phrase!("lesson-sweep"),
        text: phrase!("lesson-sweep-text"),
        example: CASE_2,
        view: View::Sweep,
        setup: || vec![Command::Runs(USUAL_RUNS)],
    },
    Card {
        title: phrase!("lesson-slats"),
        text: phrase!("lesson-slats-text"),
        example: SLATS,
        view: View::Sweep,
        setup: || vec![Command::Runs(USUAL_RUNS)],
    },
];

/// What the race's card says once the race is over.
pub(super) const RACE_RESULT: Phrase = phrase!("lesson-race-result");

pub(super) fn setup(index: usize) -> Vec<Command> {
    let Card { example, view, setup, .. } = &CARDS[index];
    let calm = [Command::Parameters(false), Command::Plots(false)];
    // The view comes after the example, or it would start its work on the earlier one.
    let first = [Command::Subject(Subject::Example(*example)), Command::View(*view)];
    first.into_iter().chain(calm).chain(setup()).collect()
}
