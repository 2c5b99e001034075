use proptest::prelude::*;

use super::*;
use crate::model::testing::seeded;

fn items(sizes: &[Size]) -> Vec<Item> {
    sizes.iter().enumerate().map(|(kind, &size)| Item { kind, turned: false, size }).collect()
}

/// Each item's corner, in the order given.
fn places(decoder: Decoder, plate: &Plate, sizes: &[Size]) -> Vec<(i64, i64)> {
    let mut placed = decode(decoder, plate, &items(sizes), &Halt::default());
    placed.sort_by_key(|placed| placed.item.kind);
    placed.iter().map(|placed| (placed.region.x, placed.region.y)).collect()
}

#[test]
fn every_rule_lays_the_same_five_pieces_out_in_its_own_way() {
    let (plate, sizes) = (Plate::new((10, 10), 0, Vec::new()), [(7, 3), (3, 6), (5, 2), (1, 7), (6, 1)]);
    let answers = [
        (Decoder::Fill, [(0, 0), (7, 0), (0, 3), (5, 3), (6, 6)]),
        (Decoder::CornerPoints, [(0, 0), (0, 3), (3, 3), (8, 3), (0, 9)]),
        (Decoder::BottomLeft, [(0, 0), (7, 0), (0, 3), (0, 5), (1, 5)]),
        (Decoder::DownFirst, [(0, 0), (7, 0), (0, 3), (5, 3), (0, 10)]),
        (Decoder::Difference, [(0, 0), (0, 3), (3, 3), (8, 0), (3, 7)]),
        (Decoder::BestFit, [(0, 0), (7, 0), (0, 4), (6, 3), (0, 3)]),
        (Decoder::CornerOccupying, [(3, 0), (0, 0), (3, 3), (8, 3), (0, 6)]),
    ];
    for (decoder, answer) in answers {
        assert_eq!(answers.iter().filter(|(_, other)| *other == answer).count(), 1);
        assert_eq!(places(decoder, &plate, &sizes), answer, "{decoder:?}");
    }
}

#[test]
fn the_worked_example_decodes_as_published() {
    let (plate, sizes) = (Plate::new((20, 15), 0, Vec::new()), [(15, 6), (8, 9), (7, 10), (4, 12)]);
    for decoder in [Decoder::Fill, Decoder::CornerPoints] {
        assert_eq!(places(decoder, &plate, &sizes)[..2], [(0, 0), (0, 6)]);
        let placed = decode(decoder, &plate, &items(&sizes), &Halt::default());
        assert!(placed.iter().any(|placed| plate.overhang(&placed.region) > 0));
    }
}

#[test]
fn overhang_counts_the_piece_but_not_its_kerf() {
    let plate = Plate::new((10 + 2, 10 + 2), 2, Vec::new());
    assert_eq!(plate.overhang(&Region::new(6, 7, (4 + 2, 3 + 2))), 0);
    assert_eq!(plate.overhang(&Region::new(7, 8, (4 + 2, 3 + 2))), 4 * 3 - 3 * 2);
    assert_eq!(plate.overhang(&Region::new(11, 0, (4 + 2, 3 + 2))), 4 * 3);
}

#[test]
fn every_rule_gives_up_on_a_crowded_plate_once_it_is_stopped() {
    let (plate, halt) = (Plate::new((100, 100), 0, Vec::new()), Halt::default());
    halt.control.stop();
    for (name, decoder) in Decoder::NAMES {
        assert!((1..100).contains(&decode(decoder, &plate, &items(&[(3, 3); 1_000]), &halt).len()), "{name}");
    }
}

fn sizes() -> impl Strategy<Value = Vec<Size>> {
    prop::collection::vec((1..=10_i64, 1..=8_i64), 0..12)
}

proptest! {
    #![proptest_config(seeded(128))]

    #[test]
    fn fill_takes_the_place_that_its_definition_names(sizes in sizes()) {
        let plate = Plate::new((16, 12), 0, Vec::new());
        let items = items(&sizes);
let defined = among_regions(&plate, &items, |regions, size| {
            let edges = |edge: fn(&Region) -> i64| regions.iter().map(edge).chain([0]);
            let candidates = edges(|region| region.right).flat_map(|x| edges(|region| region.top).map(move |y| Region::new(x, y, size)));
            let free = candidates.filter(|place| !regions.iter().any(|region| region.overlaps(place)));
            free.min_by_key(|place| (plate.overhang(place), place.y, place.x)).unwrap()
        });
        let defined: Vec<_> = defined.map(|placed| (placed.region.x, placed.region.y)).collect();
        prop_assert_eq!(places(Decoder::Fill, &plate, &sizes), defined);
    }

    #[test]
    fn every_rule_places_every_piece_clear_of_the_others(sizes in sizes(), x in 0..14_i64, y in 0..10_i64) {
        let plate = Plate::new((16, 12), 0, vec![Region::new(x, y, (2, 2))]);
        for (name, decoder) in Decoder::NAMES {
            let mut regions = plate.obstacles.clone();
            for Placed { item, region } in decode(decoder, &plate, &items(&sizes), &Halt::default()) {
                prop_assert_eq!(region, Region::new(region.x.max(0), region.y.max(0), sizes[item.kind]));
                prop_assert!(!regions.iter().any(|other| other.overlaps(&region)), "{}", name);
                regions.push(region);
            }
            prop_assert_eq!(regions.len(), sizes.len() + 1, "{}", name);
        }
    }
}
