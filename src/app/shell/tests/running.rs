use std::sync::Arc;

use super::*;
use crate::app::run::Search;
use crate::model::Sheet;
use crate::model::testing::at;
use crate::solve::{Progress, Snapshot};

/// No search proves a plan for it optimal, so none ends by itself.
fn hard_plate() -> Job {
    let pieces = vec![piece(233, 171, 9), piece(147, 119, 14), piece(311, 97, 8), piece(83, 67, 20)];
    Job::new(Goal::Fill, vec![stock(1000, 700)], pieces)
}

#[test]
fn a_search_that_fails_leaves_the_job_and_its_best_plan() {
    let home = Home::new();
    let mut window = home.start_on(&shelves());
    let sheets = vec![Sheet::new(0, vec![at(0, 0, 0), at(1, 600, 0)])];
    let best = Arc::new(Snapshot::new(&shelves(), sheets.clone()));
    let search = Search::start(&window.ctx, window.state().document.job().clone(), |_, _, listener| {
        listener(Progress { best, ..Progress::default() });
        panic!("a fault in the search")
    });
    window.state_mut().views.search = Some(search);
    wait_until(&mut window, |window| window.says("The search failed"));
    assert_eq!((window.job(), &window.state().document.workspace().plan().unwrap().sheets), (&shelves(), &sheets));
}

#[test]
fn keep_searching_pauses_resumes_and_ends_no_worse() {
    let home = Home::new();
    let mut window = home.start_on(&hard_plate());
    window.run_to_end();
    let first = window.state().document.workspace().plan().unwrap().score;
    let latest = |window: &Window| window.state().views.search.as_ref().unwrap().latest.clone();
    window.choose("Search time", "for 30 min");
    window.click("Keep searching");
    wait_until(&mut window, |window| latest(window).is_some());
    assert!(latest(&window).unwrap().best.score >= first);
    window.click("Pause");
    assert!(window.says("Paused") && window.state().views.search.as_ref().unwrap().control.is_paused());
    let moves = latest(&window).unwrap().iterations;
    window.click("Resume");
    wait_until(&mut window, |window| latest(window).unwrap().iterations > moves);
    window.press(Modifiers::NONE, Key::Escape);
    wait_until(&mut window, |window| window.state().views.search.is_none());
    assert!(window.state().document.workspace().plan().unwrap().score >= first);
}

#[test]
fn a_plan_that_is_out_of_date_is_not_exported_unasked() {
    let home = Home::new();
    let mut window = home.start_on(&shelves());
    window.run_to_end();
    assert_eq!(window.cell("Pieces 3 placed"), "3/3");
    window.click("Pieces 3 quantity");
    window.write("4\n");
    assert_eq!(window.cell("Pieces 3 placed"), "");
    window.press(Modifiers::COMMAND, Key::E);
    assert!(window.says("The plan is out of date") && !window.state().export.is_open());
    window.click("Use the old plan");
    assert!(
        window.state().export.is_open() && window.says("Out of date: the job has changed since this plan was made.")
    );
    window.click("Close");
    let ctx = window.ctx.clone();
    window.state_mut().act_on_plan(&ctx, crate::app::plan_view::Action::CopyPicture(Some(0)));
    window.settle();
    window.click("Use the old plan");
    crate::app::testing::wait_until(&mut window, |window| window.says("pixels. Out of date"));
}

#[test]
fn quitting_in_mid_run_asks_and_saves_the_best_plan() {
    let home = Home::new();
    let mut window = home.start_on(&hard_plate());
    window.choose("Search time", "for 30 min");
    window.press(Modifiers::COMMAND, Key::S);
    window.click("Run");
    window.press(Modifiers::COMMAND, Key::Q);
    assert!(window.says("still running") && !window.state().may_close);
    window.click("Save");
    assert!(window.state().may_close);
    assert!(!home.start(None).state().document.workspace().plan().unwrap().sheets.is_empty());
}

fn shown_moment(window: &Window) -> Option<f64> {
    let replay = window.state().views.replay.as_ref().filter(|replay| replay.is_open())?;
    Some(replay.glide()?.nearest().moment.seconds)
}

#[test]
fn a_run_is_replayed_from_its_start_and_left_for_the_plan() {
    let home = Home::new();
    let mut window = home.start_on(&hard_plate());
    window.choose("Search time", "for 3 s");
    window.click("Run");
    wait_until(&mut window, |window| window.state().views.search.is_none());
    assert!(!window.says("Current:") && shown_moment(&window).is_none());
    window.click("Enlarge “Temperature”");
    window.click("Close dialog");
    window.click("Replay");
    let early = shown_moment(&window).unwrap();
    assert!(window.says("Current:") && window.says("Trying to cut more"));
    wait_until(&mut window, |window| shown_moment(window) > Some(early));
    window.click("Back to the plan");
    assert!(!window.says("Current:") && window.says("Summary"));
}

#[test]
fn a_plan_that_is_proven_at_once_can_be_watched_annealing_and_stays_as_it_is() {
    let home = Home::new();
    let mut window = home.start_on(&shelves());
    window.run_to_end();
    let before = window.state().document.workspace().plan().unwrap().clone();
    assert!(before.optimal && window.says("Proven optimal"));
    window.click("Watch it anneal");
    wait_until(&mut window, |window| window.state().views.search.is_none());
    assert!(window.state().views.replay.as_ref().unwrap().has_cooling() && window.says("Current:"));
    let workspace = window.state().document.workspace();
    assert!(Arc::ptr_eq(workspace.plan().unwrap(), &before) && workspace.alternatives().len() == 1);
}

#[test]
fn a_stale_plan_is_not_called_optimal() {
    let home = Home::new();
    let mut window = home.start_on(&shelves());
    window.run_to_end();
    assert!(window.says("ptimal"));
    window.click("Pieces 3 quantity");
    window.write("4\n");
    assert!(!window.says("ptimal"));
}

#[test]
fn a_plan_that_is_slow_to_finish_says_so_and_a_second_stop_drops_it() {
    let home = Home::new();
    let mut window = home.start_on(&shelves());
    let (_held, never) = std::sync::mpsc::channel::<()>();
    let search = Search::start(&window.ctx, window.state().document.job().clone(), move |job, _, _| {
        never.recv().ok();
        Ok(crate::model::Plan::new(Arc::new(job.clone()), Vec::new()))
    });
    window.state_mut().views.search = Some(search);
    window.press(Modifiers::NONE, Key::Escape);
    wait_until(&mut window, |window| window.says("Stop again to drop it"));
    window.press(Modifiers::NONE, Key::Escape);
    assert!(window.state().views.search.is_none() && window.state().document.workspace().plan().is_none());
}
