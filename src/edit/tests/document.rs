use proptest::prelude::*;
use proptest::sample::select;

use super::*;
use crate::model::presets::PRESETS;
use crate::model::testing::seeded;
use crate::model::{Cause, Defaults, Project, Syntax, Unit};

pub(super) fn document() -> Document {
    let pieces = vec![piece(300, 100, 1), piece(100, 100, 2), piece(200, 100, 3)];
    Document::unsaved(Job::new(Goal::Sheets, vec![stock(1000, 500)], pieces))
}

pub(super) fn cell(row: usize, key: &'static str) -> Cell {
    Cell::at(Table::Pieces, row, key)
}

pub(super) fn write(document: &mut Document, cell: Cell, text: &str) {
    document.edit(Edit::Write(vec![(cell, text.to_owned())]));
}

#[test]
fn bad_text_stays_in_its_cell_and_is_named() {
    for (column, text, reason) in [
        ("length", "7z0", "not a length"),
        ("length", "0", "more than zero"),
        ("length", "1.200", "ambiguous"),
        ("width", "-5", "more than zero"),
        ("width", "23 5/8", "no unit"),
        ("length", "23 5/8 x 12", "not a length"),
        ("sizes", "raw", "finished, cut"),
        ("quantity", "2.5", "whole number"),
        ("quantity", "any", "fill"),
        ("value", "1,200", "unclear"),
        ("value", "inf", "not a number"),
        ("rotate", "maybe", "yes nor no"),
    ] {
        let mut document = document();
        write(&mut document, cell(1, column), text);
        assert_eq!(document.text(cell(1, column), true), text);
        let problem = document.review().first_problem.clone().unwrap();
        assert_eq!(problem.cell, Some(cell(1, column)));
        assert!(problem.message.starts_with("piece 2") && problem.message.contains(reason), "{}", problem.message);
        assert!(document.is_modified());
        document.undo();
        assert!(document.review().first_problem.is_none() && !document.is_modified(), "{text}");
    }
}

#[test]
fn bad_text_follows_its_row_through_every_step_and_back() {
    let mut document = document();
    let rows = |document: &Document| document.invalid_inputs().map(|(cell, _)| cell.row).collect::<Vec<_>>();
    let table = Table::Pieces;
    let steps: [(Edit, &[usize]); 5] = [
        (Edit::Write(vec![(cell(0, "width"), "wide".to_owned())]), &[0]),
        (Edit::Sort { field: cell(0, "length").field, descending: false }, &[2]),
        (Edit::Insert { table, at: 1, rows: vec![Vec::new()] }, &[3]),
        (Edit::Duplicate { table, rows: vec![2, 3] }, &[3, 5]),
        (Edit::Remove { table, rows: vec![1, 2, 3] }, &[2]),
    ];
    let mut seen = vec![Vec::new()];
    for (edit, expected) in steps {
        document.edit(edit);
        assert_eq!(rows(&document), expected);
        assert!(expected.iter().all(|&row| document.job().pieces[row].length == mm(300)));
        seen.push(expected.to_vec());
    }
    for expected in seen.iter().rev().skip(1) {
        document.undo();
        assert_eq!(rows(&document), *expected);
    }
    for expected in &seen[1..] {
        document.redo();
        assert_eq!(rows(&document), *expected);
    }
}

#[test]
fn trying_the_roll_goal_loses_no_sheet_size() {
    let mut document = document();
    let before = document.job().clone();
    document.edit(Edit::Goal(Goal::Roll));
    assert!(document.job().validate().is_ok());
    document.edit(Edit::Goal(Goal::Sheets));
    assert_eq!(*document.job(), before);
}

#[test]
fn a_material_is_matched_whatever_its_spelling() {
    let mut document = document();
    write(&mut document, cell(0, "material"), "Oak 18");
    assert_eq!(document.review().hindrance(0), Some(Cause::NoStockOfMaterial));
    assert!(matches!(document.review().warnings[..], [crate::model::Warning::MaterialMismatch { .. }]));
    document.edit(Edit::OfferStockInEveryMaterial);
    write(&mut document, cell(1, "material"), "oak  18");
    assert_eq!(document.job().pieces[1].material, "Oak 18");
    assert_eq!(document.review().hindrances, [None; 3]);
}

#[test]
fn every_preset_gives_a_valid_job_with_a_round_kerf() {
    for unit in Unit::ALL {
        let mut document = document();
        document.edit(Edit::Unit(unit));
        for preset in PRESETS {
            document.edit(Edit::Preset(preset));
            assert!(document.job().validate().is_ok() && document.job().kerf.is_exact_in(unit));
            assert_eq!(document.job().cuts, preset.cuts);
        }
    }
}

#[test]
fn names_sort_as_people_count() {
    let mut document = document();
    for (row, name) in ["door 10", "Side", "Door 2"].into_iter().enumerate() {
        write(&mut document, cell(row, "name"), name);
    }
    document.edit(Edit::Sort { field: cell(0, "name").field, descending: false });
    assert_eq!(
        document.job().pieces.iter().map(|piece| &piece.name).collect::<Vec<_>>(),
        ["Door 2", "door 10", "Side"]
    );
}

#[test]
fn a_size_in_the_length_cell_fills_both_sides() {
    let mut document = document();
    write(&mut document, cell(3, "length"), "120 x 80 cm");
    assert_eq!(document.job().pieces[3], piece(1200, 800, 1));
}

proptest! {
    #![proptest_config(seeded(200))]

    /// The autosave has to hold a job that is half typed, or wrong.
    #[test]
    fn whatever_is_typed_survives_saving_and_can_be_undone(
        goal in select(&[Goal::Fill, Goal::Sheets, Goal::Roll][..]),
        unit in select(&Unit::ALL[..]),
        writes in prop::collection::vec((
            select(&[Table::Settings, Table::Stock, Table::Pieces][..]),
            0..5_usize,
            any::<prop::sample::Index>(),
            select(&[
                "", "0", "-5", "720", "23 5/8 in", "0.0000001", "1e15", "1e30", "4294967295", "any", "no", "\"\\ é", "3x4",
            ][..]),
        ), 0..12),
    ) {
        let mut document = document();
        let first = document.job().clone();
        document.edit(Edit::Goal(goal));
        document.edit(Edit::Unit(unit));
        for (table, row, column, text) in writes {
            write(&mut document, Cell::new(column.get(table.fields()), if table == Table::Settings { 0 } else { row }), text);
            document.review();
        }
        let project = document.snapshot()();
        prop_assert_eq!(Project::from_text(&project.to_text(Syntax::Ron), Defaults::default()), Ok(project));
        while document.undo().is_some() {}
        prop_assert_eq!((document.job(), document.invalid_inputs().count()), (&first, 0));
    }
}
