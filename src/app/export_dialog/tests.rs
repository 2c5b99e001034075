use std::fs;
use std::path::Path;
use std::sync::Arc;

use eframe::egui::{Key, Modifiers, OutputCommand};
use egui_kittest::Harness;
use egui_kittest::kittest::Queryable;

use super::{ExportDialog, ExportEvent};
use crate::app::testing::{User, harness, type_into, wait_until};
use crate::app::widgets::Tone;
use crate::export::Outgoing;
use crate::export::testing::cabinet;
use crate::model::Plan;

#[derive(Default)]
struct Window {
    dialog: ExportDialog,
    events: Vec<ExportEvent>,
    is_picking: bool,
    copied: Option<[usize; 2]>,
}

fn opened(layout: Option<usize>) -> Harness<'static, Window> {
    let mut window = Window::default();
    window.dialog.open(Outgoing::new(Arc::new(cabinet()), false), layout, Some(Path::new("jobs/hall v1.2.ron")));
    let mut harness = harness(window, |ui, window| {
        window.events.extend(window.dialog.ui(ui.ctx(), window.is_picking));
        for command in ui.output(|output| output.commands.clone()) {
            if let OutputCommand::CopyImage(image) = command {
                window.copied = Some(image.size);
            }
        }
    });
    wait_for(&mut harness, "Preview of page 1 of 1");
    harness
}

fn wait_for(harness: &mut Harness<'static, Window>, label: &str) {
    wait_until(harness, |harness| harness.query_by_label_contains(label).is_some());
}

fn save_to(harness: &mut Harness<'static, Window>, path: &Path) {
    let ctx = harness.ctx.clone();
    harness.state_mut().events.clear();
    harness.state_mut().dialog.save_to(&ctx, path.to_owned());
    harness.run_steps(3);
}

fn status(harness: &mut Harness<'static, Window>) -> (Tone, String) {
    wait_until(harness, |harness| !harness.state().events.is_empty());
    match harness.state_mut().events.remove(0) {
        ExportEvent::Status(tone, message) => (tone, message),
        other => panic!("{other:?}"),
    }
}

#[test]
fn the_layout_in_view_is_copied_at_the_chosen_width() {
    let mut harness = opened(Some(1));
    harness.click("Set the width");
    type_into(&mut harness, "Width in pixels", "640");
    assert_eq!(harness.state().dialog.form.options().layout, Some(1));
    harness.click("Copy");
    assert_eq!(status(&mut harness).0, Tone::Good);
    assert_eq!(harness.state().copied.map(|[width, _]| width), Some(640));
    assert!(!harness.state().dialog.is_open());
}

#[test]
fn every_format_has_a_preview_and_suggests_its_own_name() {
    let mut harness = opened(Some(1));
    for (button, pages, ending) in [
        ("Printout", 3, "pdf"),
        ("Labels", 1, "labels.pdf"),
        ("Quote", 1, "quote.pdf"),
        ("CSV", 1, "quote.csv"),
        ("DXF", 2, "dxf"),
        ("Table", 1, "placements.csv"),
        ("Cuts", 1, "cuts.csv"),
        ("Plan file", 1, "plan.json"),
    ] {
        harness.click(button);
        wait_for(&mut harness, &format!("Preview of page 1 of {pages}"));
        harness.click("Save…");
        let suggested = format!("jobs/hall v1.2.{ending}").into();
        assert_eq!(harness.state_mut().events.pop(), Some(ExportEvent::PickFile { suggested }));
    }
    harness.click("Printout");
    wait_for(&mut harness, "Preview of page 1 of 3");
    harness.click("Next page");
    wait_for(&mut harness, "Preview of page 2 of 3");
}

#[test]
fn numbered_files_are_replaced_only_by_leave() {
    let (folder, mut harness) = (tempfile::tempdir().unwrap(), opened(None));
    let (path, second) = (folder.path().join("plan.dxf"), folder.path().join("plan-2.dxf"));
    fs::write(&second, "old").unwrap();
    harness.click("DXF");
    save_to(&mut harness, &path);
    harness.click("Cancel");
    assert!(harness.state().dialog.running.is_none() && harness.state().events.is_empty());
    assert_eq!(fs::read(&second).unwrap(), b"old");

    save_to(&mut harness, &path);
    harness.click("Replace");
    assert_eq!(status(&mut harness).0, Tone::Good);
    assert!(fs::read_to_string(&second).unwrap().contains("Полка"));
}

#[test]
fn a_plan_that_leaves_pieces_out_says_so_before_it_is_exported() {
    let (mut harness, Plan { job, sheets, .. }) = (opened(None), cabinet());
    assert!(harness.query_by_label_contains("leaves out").is_none());
    harness.state_mut().dialog.open(Outgoing::new(Arc::new(Plan::new(job, sheets[..1].to_vec())), false), None, None);
    wait_for(&mut harness, "this plan leaves out 1 required piece.");
    harness.click("Copy");
    let (tone, message) = status(&mut harness);
    assert!(tone == Tone::Warning && message.ends_with("leaves out 1 required piece."), "{message}");
}

#[test]
fn a_failed_write_keeps_the_dialog_open_and_says_why() {
    let (folder, mut harness) = (tempfile::tempdir().unwrap(), opened(None));
    save_to(&mut harness, &folder.path().join("missing/plan.png"));
    assert_eq!(status(&mut harness).0, Tone::Error);
    harness.get_by_label_contains("does not exist");
}

#[test]
fn a_file_that_was_read_is_neither_suggested_nor_replaced() {
    let (folder, mut harness) = (tempfile::tempdir().unwrap(), opened(None));
    let list = folder.path().join("hall v1.2.placements.csv");
    fs::write(&list, "720,560").unwrap();
    harness.state_mut().dialog.protect(&list);
    harness.click("Table");
    harness.click("Save…");
    let suggested = "jobs/hall v1.2 (2).placements.csv".into();
    assert_eq!(harness.state_mut().events.pop(), Some(ExportEvent::PickFile { suggested }));
    save_to(&mut harness, &folder.path().join("./hall v1.2.placements.csv"));
    assert!(harness.says("Nothing was written") && harness.state().dialog.running.is_none());
    assert_eq!(fs::read(&list).unwrap(), b"720,560");
}

#[test]
fn the_dialog_takes_no_input_while_a_file_is_picked() {
    let mut harness = opened(None);
    harness.state_mut().is_picking = true;
    harness.settle();
    for button in ["Labels", "Save…", "Close", "Close dialog"] {
        harness.click(button);
    }
    harness.press(Modifiers::NONE, Key::Escape);
    let Window { dialog, events, .. } = harness.state();
    assert!(dialog.is_open() && dialog.form.format == crate::export::Format::Png && events.is_empty());
}
