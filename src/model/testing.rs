//! Short ways to write jobs in tests. Numbers are millimetres.

use super::*;

pub(crate) fn mm(millimetres: i32) -> Length {
    Length::from_millimetres(millimetres)
}

pub(crate) fn rectangle(x: i32, y: i32, length: i32, width: i32) -> Rectangle {
    Rectangle::new(mm(x), mm(y), mm(length), mm(width))
}

pub(crate) fn stock(length: i32, width: i32) -> Stock {
    Stock::sheet(mm(length), mm(width))
}

pub(crate) fn piece(length: i32, width: i32, copies: u32) -> Piece {
    Piece { quantity: Quantity::Copies(copies), ..Piece::new(mm(length), mm(width)) }
}

pub(crate) fn at(piece: usize, x: i32, y: i32) -> Placement {
    Placement::new(piece, mm(x), mm(y), false)
}

/// A valid job with no field at its default. It names every field, so a new one does not compile until it is here.
pub(crate) fn full_job() -> Job {
    let text = str::to_owned;
    let band = Band { name: text("Oak 2"), thickness: mm(2), premill: mm(1), overhang: mm(40), cost: Some(1.2) };
    let stock = Stock {
        name: text("Board"),
        length: Some(mm(2800)),
        width: mm(2070),
        quantity: Some(4),
        cost: Some(62.5),
        trim: mm(10),
        trims: Trims { left: Some(mm(0)), right: Some(mm(5)), bottom: Some(mm(15)), top: Some(mm(20)) },
        material: text("Oak 18"),
        defects: vec![rectangle(2600, 1900, 60, 40)],
    };
    let piece = Piece {
        id: Some(7),
        name: text("Front"),
        group: text("Sink base"),
        length: mm(796),
        width: mm(284),
        quantity: Quantity::Copies(3),
        min_quantity: 2,
        value: Some(9.5),
        rotate: false,
        material: text("Oak 18"),
        edges: Edges { length1: text("Oak 2"), length2: text("Oak 2"), width1: text("Oak 2"), width2: text("Oak 2") },
        oversize: Oversize { length: mm(4), width: mm(6) },
        sizes: Sizes::Cut,
        note: text("handle at the top"),
    };
    Job {
        name: text("Kitchen"),
        unit: Unit::Centimetre,
        goal: Goal::Fill,
        cuts: Cuts::Guillotine,
        stages: Some(3),
        first_cut: FirstCut::Along,
        kerf: mm(3),
        min_offcut: Some(mm(150)),
        min_strip: mm(1),
        prefer: Prefer::Sawing,
        currency: text("€"),
        cut_cost: Some(0.5),
        cut_length_cost: Some(0.25),
        bands: vec![band],
        stock: vec![stock],
        pieces: vec![piece],
        matches: vec![Match::new(vec![0, 0], Axis::Y)],
        pinned: vec![Sheet::new(0, vec![at(0, 0, 15)])],
    }
}

/// Property tests try the same cases on every run.
pub(crate) fn seeded(cases: u32) -> proptest::test_runner::Config {
    let rng_seed = proptest::test_runner::RngSeed::Fixed(1);
    proptest::test_runner::Config { cases, rng_seed, failure_persistence: None, ..Default::default() }
}
