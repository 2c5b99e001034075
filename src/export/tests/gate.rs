//! What every way out says of a plan, what is refused, and cancelling.

use std::cell::RefCell;
use std::fs;
use std::ops::ControlFlow;
use std::sync::Arc;

use super::pages::assert_legible;
use super::{first_layout, first_layouts, pages, words};
use crate::export::testing::cabinet;
use crate::export::{Format, Options, Outgoing, Progress};
use crate::model::testing::at;
use crate::model::{Plan, Sheet};

/// Every format, with each option that changes how it is made.
fn ways_out() -> Vec<(Format, Options)> {
    use Format::*;
    let plain = [Png, Svg, Pdf, Labels, Dxf, PlacementList, CutList, PieceList, Json, Ron, Quote, QuoteTable];
    let (true_scale, parts_only) = (true, true);
    let others = [
        (Pdf, first_layout()),
        (Svg, first_layout()),
        (Svg, Options { true_scale, ..Options::default() }),
        (Svg, Options { true_scale, parts_only, ..Options::default() }),
        (Dxf, Options { parts_only, ..Options::default() }),
        (Labels, Options { label_paper: "1x1:35x15mm".parse().ok(), ..Options::default() }),
    ];
    let small = Options { pixels: Some(100), ..Options::default() };
    plain.into_iter().map(|format| (format, small.clone())).chain(others).collect()
}

/// The text of each page, picture or file, with that of any file beside it.
fn said(plan: &Outgoing, format: Format, options: &Options) -> Vec<String> {
    let (folder, export) = (tempfile::tempdir().unwrap(), plan.export(format, options).unwrap());
    let drawings = match format {
        Format::Pdf | Format::Labels | Format::Quote => pages(&export),
        Format::Png => vec![export.picture(export.layouts(), Progress::UNWATCHED).unwrap()],
        _ => {
            let report = plan.save(format, options, &folder.path().join("out"), Progress::UNWATCHED).unwrap();
            let beside = fs::read_to_string(folder.path().join("out.warning.txt")).unwrap_or_default();
            assert_eq!(report.warnings.len(), usize::from(!beside.is_empty()));
            return report.written.iter().map(|path| fs::read_to_string(path).unwrap() + &beside).collect();
        }
    };
    drawings.iter().for_each(assert_legible);
    drawings.iter().map(|drawing| words(drawing).join("\n")).collect()
}

#[test]
fn every_way_out_says_that_a_plan_is_incomplete_or_out_of_date() {
    let mut proven = cabinet();
    proven.set_bound(Some(proven.score));
    let (proven, partial) = (Arc::new(proven), Arc::new(first_layouts(1)));
    for (format, options) in ways_out() {
        for (plan, is_out_of_date) in [(&proven, false), (&proven, true), (&partial, false), (&partial, true)] {
            for text in said(&Outgoing::new(Arc::clone(plan), is_out_of_date), format, &options) {
                assert_eq!(text.contains("Out of date"), is_out_of_date, "{format:?} {options:?}: {text}");
                if !matches!(format, Format::Json | Format::Ron) {
                    assert_eq!(text.contains("Incomplete"), !plan.is_complete(), "{format:?} {options:?}: {text}");
                }
                let claims = text.contains("optimal: no plan") || text.replace(['"', ' '], "").contains("optimal:true");
                assert!(!(is_out_of_date && claims), "{format:?}: {text}");
            }
        }
    }
}

#[test]
fn the_warning_beside_a_file_goes_when_a_whole_plan_replaces_it() {
    let (folder, options) = (tempfile::tempdir().unwrap(), Options { parts_only: true, ..first_layout() });
    for (plan, files) in [(first_layouts(1), 2), (cabinet(), 1)] {
        crate::export::save(&plan, Format::Dxf, &options, &folder.path().join("a.dxf")).unwrap();
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), files);
    }
}

#[test]
fn a_file_too_large_to_be_of_use_is_refused_with_what_to_do_instead() {
    let with = |sheets: Vec<Sheet>| Outgoing::new(Arc::new(Plan { sheets, ..cabinet() }), false);
    let full = with(vec![Sheet::new(0, vec![at(0, 0, 0); 250_001])]);
    let many = with(vec![Sheet::new(0, vec![at(0, 0, 0)]); 10_001]);
    for (plan, format, advice) in [
        (&full, Format::Pdf, "250,001 pieces would fill a book"),
        (&full, Format::Labels, "250,001 labels"),
        (&full, Format::Dxf, "the CSV table of placements"),
        (&many, Format::Pdf, "one layout at a time"),
        (&many, Format::Dxf, "one layout at a time"),
        (&many, Format::Svg, "one file a layout"),
    ] {
        let refusal = plan.export(format, &Options::default()).err().unwrap().to_string();
        assert!(refusal.contains(advice), "{refusal}");
    }
}

#[test]
fn progress_only_rises_and_a_cancelled_export_leaves_the_old_file() {
    let (folder, plan) = (tempfile::tempdir().unwrap(), Outgoing::new(Arc::new(cabinet()), false));
    let path = folder.path().join("out");
    for (format, options) in ways_out() {
        let (options, shares) = (Options { layout: Some(0), ..options }, RefCell::new(Vec::new()));
        fs::write(&path, "old").unwrap();
        let error = plan.save(format, &options, &path, Progress::new(&|_| ControlFlow::Break(()))).unwrap_err();
        assert!(error.to_string().contains("cancelled"), "{error}");
        assert_eq!((fs::read(&path).unwrap(), fs::read_dir(folder.path()).unwrap().count()), (b"old".to_vec(), 1));
        let listener = |share| {
            shares.borrow_mut().push(share);
            ControlFlow::Continue(())
        };
        plan.save(format, &options, &path, Progress::new(&listener)).unwrap();
        let shares = shares.into_inner();
        assert!(shares.is_sorted() && shares.iter().all(|share| (0.0..=1.0).contains(share)), "{shares:?}");
    }
}

#[cfg(feature = "gui")]
#[test]
fn the_preview_of_a_long_file_shows_its_beginning() {
    let mut plan = cabinet();
    Arc::make_mut(&mut plan.job).pieces[1].note = "long ".repeat(60_000);
    for format in [Format::Json, Format::Ron, Format::PlacementList] {
        let pages =
            crate::export::preview::pages(&super::export(&plan, format, &Options::default()), Progress::UNWATCHED);
        let pages = pages.unwrap();
        assert!(words(&pages.page(pages.count() - 1)).contains(&"…"), "{format:?}");
    }
}
