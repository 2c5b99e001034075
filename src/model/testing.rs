//! Short ways to write jobs in tests. Numbers are millimetres.

use super::{Length, Piece, Placement, Quantity, Rectangle, Stock};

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

/// Property tests try the same cases on every run.
pub(crate) fn seeded(cases: u32) -> proptest::test_runner::Config {
    let rng_seed = proptest::test_runner::RngSeed::Fixed(1);
    proptest::test_runner::Config { cases, rng_seed, failure_persistence: None, ..Default::default() }
}
