//! The list that platecut writes reads back to the same pieces.

use proptest::prelude::*;
use proptest::sample::select;

use super::*;
use crate::model::testing::seeded;
use crate::model::{Band, Edges, Goal, Job, Oversize, Piece, Quantity, Sizes, settle_ids};

/// Texts that the importer would take for something else in any other list.
const TEXTS: &[&str] = &[
    "",
    "Door",
    "Total",
    "Stock",
    "Summary",
    "# 3",
    "\"",
    "idem",
    "=A1",
    "-",
    "18",
    "a, \"b\"; c",
    "Küche",
    "x",
    "Length",
    "600 x 400",
];
const BANDS: &[&str] = &["", "x", "2", "Oak (2 x 22)", "oak", "Oak"];

fn length() -> impl Strategy<Value = Length> {
    (1..3_000_i64, select(&[1_000_000, 1_125_000, 1_001_000, 396_875, 25_400_000][..]))
        .prop_map(|(steps, step)| Length::from_nanometres(steps * step))
}

fn piece() -> impl Strategy<Value = Piece> {
    let texts = (
        [select(TEXTS), select(TEXTS), select(TEXTS), select(TEXTS)],
        [select(BANDS), select(BANDS), select(BANDS), select(BANDS)],
    );
    let numbers = (
        [length(), length(), length()],
        0..1_200_u32,
        select(&[None, Some(1.125), Some(35.0)][..]),
        any::<[bool; 3]>(),
    );
    (texts, numbers, prop::option::of(1..50_u32)).prop_map(
        |((texts, edges), ([length, width, extra], copies, value, flags), id)| {
            let ([name, group, material, note], [length1, length2, width1, width2]) =
                (texts.map(String::from), edges.map(String::from));
            Piece {
                id,
                name,
                group,
                material,
                note,
                value,
                quantity: if copies == 1 { Quantity::Any } else { Quantity::Copies(copies) },
                min_quantity: copies % 3,
                rotate: flags[0],
                sizes: if flags[1] { Sizes::Cut } else { Sizes::Finished },
                oversize: Oversize { length: if flags[2] { extra } else { Length::ZERO }, ..Oversize::default() },
                edges: Edges { length1, length2, width1, width2 },
                ..Piece::new(length, width)
            }
        },
    )
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn any_pieces_come_back_with_their_bands(mut pieces in prop::collection::vec(piece(), 1..5), unit in select(&Unit::ALL[..])) {
        settle_ids(&mut pieces, 0);
        let band = |(number, name): (i64, &&str)| {
            let [thickness, premill] = [1_125_000, 100_000].map(|step| Length::from_nanometres(number * step));
            Band { thickness, premill, cost: Some(1.125).filter(|_| number > 2), ..Band::new(*name) }
        };
        let job = Job { unit, bands: (0..).zip(&BANDS[1..]).map(band).collect(), ..Job::new(Goal::Fill, Vec::new(), pieces) };
        let bytes = write_list(&job).unwrap();
        let text = String::from_utf8_lossy(&bytes).into_owned();
        let reading = reading_with(bytes, &Choices::default());
        prop_assert_eq!((reading.error, reading.unit), (None, unit), "{}", text);
        prop_assert_eq!(reading.rows, Rows::Pieces(job.pieces), "{}", text);
        prop_assert!(reading.banding.bands.iter().all(|band| job.bands.contains(band)), "{}", text);
    }
}
