//! Bands, groups and matches in the tables.

use super::document::{cell, write};
use super::*;
use crate::import::Rows;
use crate::model::{Axis, Band, Edge, Match, Quantity, Unit};

/// A door and two kinds of drawer front in one cabinet, and a shelf in another.
fn cabinets() -> Document {
    let of = |group: &str, piece| Piece { group: group.to_owned(), ..piece };
    let pieces = vec![
        of("Sink", named("Door", 400, 300, 2)),
        of("Sink", named("Top", 400, 100, 1)),
        of("Wall", named("Shelf", 200, 100, 4)),
        of("Sink", named("Deep", 400, 150, 2)),
    ];
    let bands =
        [("Oak", 2), ("White", 1)].map(|(name, thickness)| Band { thickness: mm(thickness), ..Band::new(name) });
    Document::unsaved(Job { pieces, bands: bands.into(), ..job() })
}

fn keep_together(document: &mut Document, rows: &[usize]) {
    document.edit(Edit::Match(NewMatch::of_rows(document.job(), rows)));
}

fn matches(document: &Document) -> Vec<Vec<&str>> {
    let job = document.job();
    job.matches.iter().map(|each| each.pieces.iter().map(|&row| job.pieces[row].name.as_str()).collect()).collect()
}

#[test]
fn edges_follow_their_band_through_a_new_name_and_go_with_it() {
    let mut document = cabinets();
    let band =
        |rows: &[usize], edges: &[Edge]| Edit::Band { rows: rows.into(), edges: edges.into(), band: "Oak".to_owned() };
    let cut = |document: &Document, row: usize| document.job().cut_size(&document.job().pieces[row]);
    document.edit(band(&[0], &[Edge::Width1]));
    document.edit(band(&[0, 1], &[Edge::Width1, Edge::Length2]));
    assert_eq!([0, 1].map(|row| cut(&document, row)), [(mm(398), mm(298)), (mm(398), mm(98))]);
    document.edit(band(&[1], &[Edge::Width1]));
    assert_eq!(cut(&document, 1), (mm(400), mm(98)));

    let name = Cell::at(Table::Bands, 0, "name");
    for refused in ["White", ""] {
        write(&mut document, name, refused);
        assert!(document.has_invalid_input() && document.job().pieces[0].edges.width1 == "Oak");
    }
    write(&mut document, name, "Oak 2");
    assert!(document.review().first_problem.is_none() && document.job().pieces[0].edges.width1 == "Oak 2");
    let report = document.edit(Edit::Remove { table: Table::Bands, rows: vec![0] });
    assert_eq!((report.message.as_str(), cut(&document, 0)), ("Took Oak 2 off 3 edges.", (mm(400), mm(300))));
}

#[test]
fn a_first_guess_at_a_match_takes_the_free_copies_in_equal_sets() {
    let job = cabinets().job().clone();
    for (rows, members, sets) in
        [(&[3, 1][..], &[3, 3, 1][..], 1), (&[2], &[2, 2, 2, 2], 1), (&[0, 3], &[0, 3], 2), (&[1], &[1], 1)]
    {
        let new = NewMatch::of_rows(&job, rows);
        assert_eq!((&new.members.pieces[..], new.sets), (members, sets));
        assert_eq!(new.most_sets(&job).ok(), (members.len() > 1).then_some(sets));
    }
    let mut document = cabinets();
    keep_together(&mut document, &[0, 3]);
    assert_eq!(NewMatch::of_rows(document.job(), &[3]).replaces, [0, 1]);
    assert!(NewMatch::of_rows(document.job(), &[1, 3]).most_sets(document.job()).unwrap_err().contains("No copy"));
    write(&mut document, cell(2, "material"), "Glass");
    assert!(NewMatch::of_rows(document.job(), &[1, 2]).most_sets(document.job()).unwrap_err().contains("one material"));
}

#[test]
fn a_match_keeps_its_pieces_through_sorting_and_removal() {
    let (mut document, table) = (cabinets(), Table::Pieces);
    keep_together(&mut document, &[1, 3]);
    document.edit(Edit::Sort { field: cell(0, "name").field, descending: false });
    document.edit(Edit::Remove { table, rows: vec![1] });
    assert_eq!(matches(&document), [["Top", "Deep", "Deep"]]);
    assert_eq!(document.edit(Edit::Remove { table, rows: vec![2] }).message, "1 match has lost pieces.");
    assert_eq!(matches(&document), [["Deep", "Deep"]]);
    write(&mut document, cell(0, "quantity"), "1");
    assert_eq!(document.review().first_problem.as_ref().unwrap().cell, Some(cell(0, "quantity")));
    document.edit(Edit::TakeApart(matches_of(document.job(), &[0])));
    assert!(document.job().matches.is_empty() && document.review().first_problem.is_none());
    (0..3).for_each(|_| drop(document.undo()));
    assert_eq!(matches(&document), [["Top", "Deep", "Deep"]]);
}

#[test]
fn a_pinned_match_stays_or_goes_as_one() {
    let job = Job { matches: vec![Match::new(vec![1, 1], Axis::X)], ..job() };
    let members = [at(1, 0, 0), at(1, 204, 0)].map(|member| Placement { in_match: Some(0), ..member });
    let pinned = vec![Sheet::new(0, [&members[..], &[at(0, 0, 104)]].concat())];
    let mut workspace = showing(Job { pinned: pinned.clone(), ..job }, pinned);
    workspace.edit("Sort", |tables| tables.pieces.reorder(&[1, 0]));
    assert_eq!((workspace.is_out_of_date(), workspace.plan().unwrap().check()), (false, Ok(())));
    let report =
        workspace.edit("Defect", |tables| tables.stock[0].defects.push(crate::model::testing::rectangle(0, 0, 5, 5)));
    assert_eq!((report.dropped.len(), pins(&workspace)), (2, vec![vec![at(1, 0, 104)]]));
    workspace.undo();
    workspace.edit("Apart", |tables| tables.matches.clear());
    assert_eq!((workspace.job().validate(), pins(&workspace).concat().len()), (Ok(()), 3));
}

#[test]
fn multiplying_a_group_repeats_its_matches() {
    let mut document = cabinets();
    keep_together(&mut document, &[1, 3]);
    document.edit(Edit::MultiplyGroup { group: "Sink".to_owned(), factor: 3 });
    let quantities: Vec<_> = document.job().pieces.iter().map(|piece| piece.quantity).collect();
    assert_eq!(quantities, [6, 3, 4, 6].map(Quantity::Copies));
    assert_eq!((matches(&document), document.job().validate()), (vec![vec!["Top", "Deep", "Deep"]; 3], Ok(())));
}

#[test]
fn beside_a_second_list_the_first_becomes_a_group_too() {
    let mut document = Document::unsaved(Job { name: "Smith".to_owned(), ..job() });
    let second = vec![Piece { group: "Jones".to_owned(), ..piece(90, 90, 1) }];
    document.edit(Edit::Import {
        rows: Rows::Pieces(second),
        bands: Vec::new(),
        unit: Unit::Millimetre,
        replace: false,
    });
    assert_eq!(["Smith", "Jones"].map(|group| rows_of_group(document.job(), group)), [vec![0, 1], vec![2]]);
}

#[test]
fn only_a_new_cut_size_outdates_the_plan() {
    let job = Job { bands: vec![Band::new("Paper")], ..job() };
    let plan = plan(&job, vec![Sheet::new(0, vec![at(0, 0, 0)])]);
    let mut document = Document::new(crate::model::Project { plan: Some(plan), ..job.into() }, Origin::New);
    let band = |key| Cell::at(Table::Bands, 0, key);
    for (cell, text) in [
        (cell(0, "edges.width1"), "Paper"),
        (cell(0, "note"), "x"),
        (band("cost"), "2"),
        (Cell::setting("cut_cost"), "1"),
    ] {
        write(&mut document, cell, text);
        assert_eq!(document.workspace().plan().unwrap().job, *document.job());
    }
    for (cost, is_valid) in [("-2", false), ("3", true)] {
        write(&mut document, band("cost"), cost);
        assert_eq!(document.workspace().is_out_of_date(), !is_valid);
    }
    write(&mut document, band("thickness"), "0.4");
    assert!(document.workspace().is_out_of_date());
}

#[test]
fn added_pieces_bring_their_bands_and_keep_their_cut_size() {
    let oak = |millimetres| Band { thickness: mm(millimetres), ..Band::new("Oak") };
    let mut door = piece(700, 400, 1);
    door.edges.length1 = "Oak".into();
    let mut document = Document::unsaved(Job::new(Goal::Sheets, Vec::new(), Vec::new()));
    for bands in [1, 1, 2].map(|thickness| vec![oak(thickness)]) {
        document.edit(Edit::Import {
            rows: Rows::Pieces(vec![door.clone()]),
            bands,
            unit: Unit::Millimetre,
            replace: false,
        });
    }
    let job = document.job();
    assert_eq!(Vec::from_iter(job.pieces.iter().map(|piece| job.cut_size(piece).1)), [399, 399, 398].map(mm));
    assert_eq!(Vec::from_iter(job.bands.iter().map(|band| &band.name)), ["Oak", "Oak 2 mm"]);
}
