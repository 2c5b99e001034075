//! Which files an export writes, and what it says about them.

use std::fs;

use super::{first_layouts, with_name};
use crate::export::testing::cabinet;
use crate::export::{Format, Options, save};

#[test]
fn numbered_files_are_replaced_with_a_word_and_those_left_over_are_named() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name);
    let export = |plan| save(plan, Format::Dxf, &Options::default(), &path("plan.dxf")).unwrap();
    let (two, one) = (cabinet(), first_layouts(1));
    let report = export(&two);
    assert_eq!((report.written, report.warnings), (vec![path("plan-1.dxf"), path("plan-2.dxf")], Vec::new()));

    for other in ["plan-7.dxf", "plan-8.svg", "other-9.dxf", "plan-b.dxf"] {
        fs::write(path(other), "old").unwrap();
    }
    let [replaced, left] = &export(&two).warnings[..] else { panic!("two warnings") };
    assert_eq!(*replaced, format!("replaced {}, plan-2.dxf", path("plan-1.dxf").display()));
    assert!(left.ends_with(&format!("earlier one: {}", path("plan-7.dxf").display())), "{left}");
    assert_eq!(fs::read(path("plan-7.dxf")).unwrap(), b"old");

    let report = export(&one);
    assert_eq!(report.written, [path("plan.dxf")]);
    assert!(report.warnings[0].ends_with("plan-1.dxf, plan-2.dxf, plan-7.dxf"), "{:?}", report.warnings);
}

#[test]
fn no_file_of_a_set_is_written_if_one_cannot_be() {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("plan-2.dxf")).unwrap();
    let error = save(&cabinet(), Format::Dxf, &Options::default(), &folder.path().join("plan.dxf")).unwrap_err();
    assert!(error.to_string().contains("plan-2.dxf: it is a folder"), "{error}");
    assert!(!folder.path().join("plan-1.dxf").exists());
}

#[test]
fn what_cannot_be_exported_is_refused_with_the_file_and_the_cause() {
    let (folder, usual) = (tempfile::tempdir().unwrap(), Options::default);
    let (mut broken, mut overlapping, empty, mut free) = (cabinet(), cabinet(), first_layouts(0), cabinet());
    broken.sheets[0].placements[0].piece = 9;
    overlapping.sheets[0].placements[1].x = crate::model::testing::mm(700);
    std::sync::Arc::make_mut(&mut free.job).cuts = crate::Cuts::Free;
    for (plan, format, options, cause) in [
        (&cabinet(), Format::Svg, Options { layout: Some(2), ..usual() }, "there is no layout 3; the plan has 2"),
        (&cabinet(), Format::Png, Options { pixels: Some(0), ..usual() }, "from 100 to 20000 pixels"),
        (&cabinet(), Format::Labels, Options { skip_labels: 21, ..usual() }, "a page has 21 labels"),
        (&cabinet(), Format::Labels, Options { label_paper: "4x8:70x37".parse().ok(), ..usual() }, "do not fit on A4"),
        (&broken, Format::Pdf, usual(), "the job has no piece at index 9"),
        (&overlapping, Format::Dxf, usual(), "overlaps"),
        (&empty, Format::Dxf, usual(), "cuts no piece"),
        (&free, Format::CutList, usual(), "no saw cuts"),
    ] {
        let message = save(plan, format, &options, &folder.path().join("out")).unwrap_err().to_string();
        assert!(message.contains("out: ") && message.contains(cause), "{message}");
    }
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 0);
    for format in [Format::Pdf, Format::Svg, Format::PlacementList] {
        save(&empty, format, &usual(), &folder.path().join("out")).unwrap();
    }
}

#[test]
fn a_letter_that_no_font_has_gives_a_warning() {
    let folder = tempfile::tempdir().unwrap();
    let warnings = |name: &str, format| {
        save(&with_name(cabinet(), name), format, &Options::default(), &folder.path().join("out")).unwrap().warnings
    };
    for format in [Format::Pdf, Format::Labels, Format::Svg] {
        assert_eq!(warnings("Šířka Łódź Πλάτη Ґанок", format), [""; 0]);
        // Unicode has not assigned this one.
        assert!(warnings("Door \u{50000}", format)[0].contains("no installed font"));
    }
}

#[test]
fn a_locked_sheet_keeps_its_number_in_file_names_pages_labels_and_tables() {
    let crate::Plan { mut job, mut sheets, .. } = cabinet();
    sheets.swap(0, 1);
    (sheets[0].locked, sheets[0].is_cut, sheets[0].number) = (true, true, Some(5));
    std::sync::Arc::make_mut(&mut job).pinned = vec![crate::Sheet { sequence: Vec::new(), ..sheets[0].clone() }];
    let (plan, folder) = (crate::Plan::new(job, sheets), tempfile::tempdir().unwrap());
    let written = save(&plan, Format::Dxf, &Options::default(), &folder.path().join("a.dxf")).unwrap().written;
    assert_eq!(written, ["a-5.dxf", "a-1.dxf"].map(|name| folder.path().join(name)));
    assert_eq!(super::formats::table(&plan, "a.csv", &["layout", "name"]), ["5|Полка"]);
    let first =
        |format| super::words(&super::pages(&super::export(&plan, format, &super::first_layout()))[0]).join("|");
    assert!(first(Format::Pdf).starts_with("Already cut|Layout 5|") && first(Format::Labels).contains("Sheet 5"));
}
