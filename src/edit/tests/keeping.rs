//! An edit changes what it was asked to, and loses nothing else.

use super::document::{cell, document, write};
use super::*;
use crate::import::Rows;
use crate::model::presets::PRESETS;
use crate::model::{Cuts, Defaults, FirstCut, Length, Project, Stock, Syntax, Unit};

fn reopened(document: &Document) -> Document {
    let text = document.snapshot()().to_text(Syntax::Ron);
    Document::new(Project::from_text(&text, Defaults::default()).unwrap(), Origin::New)
}

fn ids(document: &Document) -> Vec<u32> {
    (0..document.job().pieces.len()).map(|row| document.job().piece_id(row)).collect()
}

fn kerf(document: &Document) -> String {
    document.text(Cell::setting("kerf"), true)
}

#[test]
fn a_rolls_lengths_and_quantities_outlast_sorting_a_new_unit_and_saving() {
    let sheets = vec![Stock { quantity: Some(4), ..stock(2440, 1220) }, stock(1000, 500)];
    let mut document = Document::unsaved(Job { stock: sheets.clone(), ..job() });
    document.edit(Edit::Goal(Goal::Roll));
    assert!(document.job().stock.iter().all(|roll| (roll.length, roll.quantity) == (None, None)));
    document.edit(Edit::Sort { field: Cell::at(Table::Stock, 0, "width").field, descending: false });
    document.edit(Edit::Unit(Unit::Centimetre));
    let mut document = reopened(&document);
    assert!(!document.is_modified());
    document.edit(Edit::Goal(Goal::Fill));
    assert_eq!(document.job().stock, [sheets[1].clone(), sheets[0].clone()]);
    assert!(document.snapshot()().to_text(Syntax::Ron).contains("format: 1"));
}

#[test]
fn the_saws_rules_come_back_after_free_cuts_unless_a_machine_was_chosen() {
    let saw = Job { cuts: Cuts::Guillotine, stages: Some(2), first_cut: FirstCut::Along, ..job() };
    let mut document = Document::unsaved(saw.clone());
    document.edit(Edit::Cuts(Cuts::Free));
    assert_eq!(**document.job(), job());
    let mut again = reopened(&document);
    again.edit(Edit::Cuts(Cuts::Guillotine));
    assert_eq!(**again.job(), saw);
    document.edit(Edit::Preset(PRESETS[0]));
    assert_eq!((document.job().stages, document.job().first_cut), (Some(3), FirstCut::Either));
}

#[test]
fn ids_stay_with_their_pieces() {
    let (mut document, table) = (document(), Table::Pieces);
    let steps: [(Edit, &[u32]); 7] = [
        (Edit::Sort { field: cell(0, "length").field, descending: false }, &[2, 3, 1]),
        (Edit::Insert { table, at: 1, rows: vec![Vec::new()] }, &[2, 4, 3, 1]),
        (Edit::Duplicate { table, rows: vec![0] }, &[2, 5, 4, 3, 1]),
        (Edit::Remove { table, rows: vec![2, 4] }, &[2, 5, 3]),
        (
            Edit::Import {
                rows: Rows::Pieces(vec![Piece { id: Some(3), ..piece(9, 9, 1) }]),
                bands: Vec::new(),
                unit: Unit::Millimetre,
                replace: false,
            },
            &[2, 5, 3, 6],
        ),
        (Edit::Sort { field: cell(0, "id").field, descending: false }, &[2, 3, 5, 6]),
        (Edit::Renumber, &[1, 2, 3, 4]),
    ];
    for (edit, expected) in steps {
        document.edit(edit);
        assert_eq!((ids(&document), ids(&reopened(&document))), (expected.to_vec(), expected.to_vec()));
    }
    assert!(document.job().pieces.iter().all(|piece| piece.id.is_none()));
}

#[test]
fn an_id_that_may_stand_on_a_label_goes_to_no_other_piece() {
    let mut workspace = two_sheets();
    workspace.edit("Delete", |tables| tables.pieces.remove(&[1]));
    workspace.edit("Add", |tables| tables.pieces.splice(1, vec![piece(5, 5, 1)]));
    assert_eq!(workspace.job().piece_id(1), 3);
    workspace.edit("Revise", |tables| tables.pieces.replace(vec![piece(7, 7, 1), piece(5, 5, 2)]));
    assert_eq!([0, 1].map(|row| workspace.job().piece_id(row)), [4, 3]);
    workspace.edit("Import", |tables| tables.pieces.replace(vec![piece(8, 8, 1)]));
    assert_eq!(workspace.job().piece_id(0), 1);
}

#[test]
fn a_change_of_unit_leaves_a_blank_cost_blank_and_outdates_the_plan() {
    let job = Job { stock: vec![Stock { cost: Some(40.0), ..stock(1000, 500) }, stock(900, 400)], ..job() };
    let mut workspace = showing(job, vec![Sheet::new(0, vec![at(0, 0, 0)])]);
    workspace.edit("Unit", |tables| tables.settings.unit = Unit::Metre);
    assert_eq!((workspace.job().stock[1].cost, workspace.is_out_of_date()), (None, true));
}

#[test]
fn a_job_in_inches_gets_a_kerf_in_inches_and_its_own_back() {
    for (before, in_inches) in [("3.2", "1/8"), ("4", "11/64"), ("0.2", "0.008")] {
        let mut document = document();
        write(&mut document, Cell::setting("kerf"), before);
        let report = document.edit(Edit::Unit(Unit::Inch));
        assert_eq!(report.message, format!("The kerf is now {in_inches} in, in place of {before} mm."));
        assert_eq!(kerf(&document), in_inches);
        document.edit(Edit::Unit(Unit::Millimetre));
        assert_eq!(kerf(&document), before);
        document.edit(Edit::Import {
            rows: Rows::Pieces(vec![piece(254, 127, 1)]),
            bands: Vec::new(),
            unit: Unit::Inch,
            replace: true,
        });
        assert_eq!(kerf(&document), in_inches);
    }
    let mut document = Document::unsaved(Job { unit: Unit::Inch, kerf: Length::new(0.125, Unit::Inch), ..job() });
    document.edit(Edit::Unit(Unit::Millimetre));
    assert_eq!(kerf(&document), "3.175", "a real blade is not changed under a job that has pieces");
}

#[test]
fn a_size_is_a_name_only_in_a_row_that_has_its_size() {
    let mut document = document();
    write(&mut document, cell(3, "name"), "96 x 48");
    write(&mut document, cell(4, "width"), "30×20");
    assert_eq!(document.job().pieces[3..], [piece(96, 48, 1), piece(30, 20, 1)]);
    write(&mut document, cell(3, "name"), "2x4");
    assert_eq!(document.job().pieces[3], named("2x4", 96, 48, 1));
}

#[test]
fn materials_without_stock_get_the_sizes_that_can_be_bought() {
    let of = |material: &str, stock| Stock { material: material.to_owned(), cost: Some(5.0), ..stock };
    let rack = vec![
        of("Oak", stock(1000, 500)),
        of("Oak", Stock { quantity: Some(1), ..stock(300, 200) }),
        of("Ash", stock(1000, 500)),
    ];
    let pieces = vec![Piece { material: "Birch".to_owned(), ..piece(400, 300, 1) }];
    let mut document = Document::unsaved(Job { stock: rack, pieces, ..job() });
    document.edit(Edit::AddStockForMaterials);
    assert_eq!(document.job().stock[3..], [Stock { cost: None, ..of("Birch", stock(1000, 500)) }]);
    assert_eq!(document.review().hindrances, [None]);
}
