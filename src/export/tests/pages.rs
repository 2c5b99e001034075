//! What stands on pictures, printed pages and labels.

use std::collections::HashSet;

use proptest::prelude::*;

use super::{export, pages, words};
use crate::drawing::{Area, Drawing, Mapping, Shape, SheetOptions, Style};
use crate::export::testing::in_columns;
use crate::export::{Format, Options, Progress};
use crate::model::testing::{at, mm, seeded, stock};
use crate::model::{Cuts, Goal, Job, Length, Piece, Placement, Plan, Quantity, Sheet, Stock, Unit};

fn printed(plan: &Plan) -> Vec<Drawing> {
    pages(&export(plan, Format::Pdf, &Options::default()))
}

#[track_caller]
pub(super) fn assert_legible(page: &Drawing) {
    let (texts, paper): (Vec<_>, _) = (page.texts().collect(), Area::sized(0.0, 0.0, page.width, page.height));
    for (index, text) in texts.iter().enumerate() {
        assert!(paper.contains(&text.area()), "{text:?} is clipped");
        assert!(text.size >= 5.0, "{text:?} is too small");
        let overlapped = texts[..index].iter().find(|other| other.area().overlaps(&text.area().shrunk(0.01)));
        assert!(overlapped.is_none(), "{text:?} overlaps {overlapped:?}");
    }
}

/// Every piece has a row of its own, so its ID must stand once in the layout's list and at least once on a drawing.
#[track_caller]
fn assert_every_piece_is_identified(plan: &Plan) {
    let pages = pages(&export(plan, Format::Pdf, &super::first_layout()));
    pages.iter().for_each(assert_legible);
    let mut ids: Vec<_> = pages.iter().flat_map(words).filter_map(|text| text.split(' ').next()).collect();
    let mut seen = HashSet::new();
    ids.retain(|id| !seen.insert(*id));
    let repeated: HashSet<_> = ids.into_iter().collect();
    for number in 1..=plan.job.pieces.len() {
        assert!(repeated.contains(&*format!("#{number}")), "#{number} is on no drawing");
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn no_label_overlaps_another_or_is_clipped(
        sizes in prop::collection::vec((prop_oneof![4..40, 40..700], prop_oneof![4..40, 40..500]), 1..60),
        width in 500..2500,
        is_roll: bool,
    ) {
        let length = in_columns(Stock::roll(mm(width)), Cuts::Free, &sizes).score as i32 + 300;
        let stock = if is_roll { Stock::roll(mm(width)) } else { stock(length, width) };
        assert_every_piece_is_identified(&in_columns(stock.clone(), Cuts::Free, &sizes));
        let sawn = in_columns(stock, Cuts::Guillotine, &sizes);
        printed(&sawn).iter().for_each(assert_legible);
        assert_legible(&export(&sawn, Format::Svg, &Options::default()).picture(0..1, Progress::UNWATCHED).unwrap());
    }
}

#[test]
fn five_hundred_tiny_pieces_each_show_their_id() {
    let sizes: Vec<_> = (0..500).map(|index| (12 + index % 23, 8 + index % 17)).collect();
    let plan = in_columns(stock(2440, 1220), Cuts::Free, &sizes);
    assert_every_piece_is_identified(&plan);
    let pages = pages(&export(&plan, Format::Pdf, &super::first_layout()));
    let parts = pages.iter().flat_map(words).filter_map(|text| text.strip_prefix("Part ").filter(|it| it.len() == 1));
    let parts: Vec<_> = parts.collect();
    assert!(parts.len() > 1 && parts.iter().all(|letter| words(&pages[0]).contains(letter)), "{parts:?}");
}

#[test]
fn a_cut_that_is_too_short_for_its_number_has_it_on_a_stalk() {
    let sizes = [(2100, 560), (490, 160), (40, 700), (25, 600), (100, 764), (100, 764), (30, 900)];
    let plan = in_columns(stock(2800, 2070), Cuts::Guillotine, &sizes);
    let (sheet, mut page) = (&plan.sheets[0], Drawing::new(600.0, 450.0, Style::Light));
    let options = SheetOptions { cuts: &sheet.sequence, cut_numbers: true, ..SheetOptions::new(Style::Light) };
    page.sheet(&plan.job, sheet, &Mapping::new([30.0, 420.0], 0.18), &options);
    assert_legible(&page);
    for number in 1..=sheet.sequence.len() {
        assert!(words(&page).contains(&&*number.to_string()), "{number} in {:?}", words(&page));
    }
}

#[test]
fn a_long_roll_continues_over_pages_without_a_gap() {
    let pages = printed(&in_columns(Stock::roll(mm(1200)), Cuts::Free, &[(500, 400); 180]));
    let spans = pages.iter().flat_map(words).filter_map(|text| text.strip_suffix(" mm")?.split_once(" to "));
    let along: Vec<_> = spans.filter(|&span| span != ("0", "1200")).collect();
    assert!(along.len() > 2 && along.windows(2).all(|pair| pair[0].1 == pair[1].0), "{along:?}");
    assert_eq!((along[0].0, along[along.len() - 1].1), ("0", "30000"));
}

#[test]
fn the_printout_has_a_summary_and_a_page_for_each_layout() {
    let [summary, layout] = &printed(&super::first_layouts(1))[..] else { panic!("two pages") };
    assert!(summary.height > summary.width && layout.width > layout.height);
    for (page, expected) in [
        (
            summary,
            &["This plan leaves out 1 required piece", "3 sheets of 2000 × 1000 mm, oak 18", "4 mm", "0 of 1"][..],
        ),
        (layout, &["Cut 3 of these", "#1 Side", "720 × 560", "turned", "grain", "Offcuts to keep", "Fence", "1990"]),
    ] {
        assert!(expected.iter().all(|text| words(page).contains(text)), "{:?}", words(page));
    }
}

#[test]
fn a_job_in_inches_is_printed_on_letter_with_fractions() {
    let plan = in_columns(stock(1219, 2438), Cuts::Free, &[(381, 254)]).in_unit(Unit::Inch);
    let mut job = (*plan.job).clone();
    job.pieces[0].length = Length::new(23.625, Unit::Inch);
    let page = &printed(&Plan::new(job.into(), plan.sheets))[1];
    assert_eq!((page.width, page.height), (612.0, 792.0));
    assert!(words(page).contains(&"23 5/8 × 10"));
}

#[test]
fn only_what_is_visible_is_drawn() {
    let plan = in_columns(stock(4000, 2500), Cuts::Free, &[(100, 100); 1000]);
    let mapping = Mapping::new([-1000.0, 1200.0], 2.0);
    let visible = Area::sized(0.0, 0.0, 400.0, 400.0);
    let mut drawing = Drawing::new(400.0, 400.0, Style::Light);
    drawing.sheet(
        &plan.job,
        &plan.sheets[0],
        &mapping,
        &SheetOptions { visible: Some(visible), ..SheetOptions::new(Style::Light) },
    );
    assert_eq!(words(&drawing).iter().filter(|&&text| text == "100 × 100").count(), 4);
    assert!(drawing.shapes.len() < 30, "{}", drawing.shapes.len());
    for mapping in [mapping, Mapping { turned: true, ..mapping }] {
        assert_eq!(mapping.position(mapping.point(mm(30), mm(70))), (mm(30), mm(70)));
    }
}

#[test]
fn a_crowd_of_specks_takes_a_few_shapes_until_it_is_enlarged() {
    let plan = in_columns(stock(400, 200), Cuts::Guillotine, &[(2, 2)]);
    let specks = (0..10_000).map(|index| at(0, index / 100 * 2, index % 100 * 2));
    let plan = Plan::new(plan.job, vec![Sheet::new(0, specks.collect())]);
    let boxes = |scale: f64| {
        let (mut drawing, sheet) = (Drawing::new(400.0, 200.0, Style::Light), &plan.sheets[0]);
        let (visible, cuts) = (Some(Area::sized(0.0, 0.0, 400.0, 200.0)), &sheet.sequence);
        let options = SheetOptions { visible, cuts, cut_numbers: true, ..SheetOptions::thumbnail(Style::Light) };
        drawing.sheet(&plan.job, sheet, &Mapping::new([0.0, 200.0], scale), &options);
        let filled = |shape: &Shape| match *shape {
            Shape::Box { area, fill: Some(_), .. } => Some(area),
            _ => None,
        };
        assert!(drawing.shapes.len() < 200, "{}", drawing.shapes.len());
        drawing.shapes.iter().filter_map(filled).skip(1).collect::<Vec<_>>()
    };
    assert_eq!(boxes(1.0), [Area::sized(0.0, 0.0, 200.0, 200.0)]);
    assert_eq!(boxes(50.0).len(), 8);
}

#[test]
fn a_kerf_in_millimetres_leaves_the_saws_measures_in_inches_and_on_one_line() {
    let inches = |number| Length::new(number, Unit::Inch);
    let (side, kerf) = (Piece::new(inches(34.5), inches(22.515625)), Length::new(3.2, Unit::Millimetre));
    let side = Piece { quantity: Quantity::Copies(2), ..side };
    let job = Job::new(Goal::Sheets, vec![Stock::sheet(inches(96.0), inches(48.0))], vec![side]);
    let job = Job { unit: Unit::Inch, cuts: Cuts::Guillotine, kerf, ..job };
    let second = Placement { x: inches(34.5) + kerf, ..at(0, 0, 0) };
    let page = &printed(&Plan::new(job.into(), vec![Sheet::new(0, vec![at(0, 0, 0), second])]))[1];
    assert_legible(page);
    let words = words(page);
    assert!(
        words.iter().all(|text| !text.contains("mm") && !text.starts_with('×') && !text.ends_with('×')),
        "{words:?}"
    );
    assert!(
        ["x ≈69 1/8", "34 1/2 × 22 33/64", "≈ rounded to 1/64 in"].iter().all(|it| words.contains(it)),
        "{words:?}"
    );
    assert!(page.texts().all(|text| text.line.runs.iter().all(|run| run.font.number < 2)), "a system font is needed");
}
