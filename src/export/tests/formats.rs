//! Each format, read back.

use dxf::entities::EntityType;

use super::{exported, first_layout, with_name};
use crate::drawing::Style;
use crate::export::Options;
use crate::export::testing::cabinet;
use crate::model::testing::{at, mm};
use crate::model::{Goal, Job, Length, Piece, Plan, Sheet, Stock, Unit};

fn text(plan: &Plan, name: &str, options: &Options) -> String {
    String::from_utf8(exported(plan, name, options)).unwrap()
}

pub(super) fn table(plan: &Plan, name: &str, columns: &[&str]) -> Vec<String> {
    let bytes = exported(plan, name, &first_layout());
    let mut reader = csv::Reader::from_reader(bytes.strip_prefix("\u{feff}".as_bytes()).unwrap());
    let heading = reader.headers().unwrap().clone();
    let indices: Vec<_> = columns.iter().map(|name| heading.iter().position(|each| each == *name).unwrap()).collect();
    let row = |record: csv::StringRecord| indices.iter().map(|&index| &record[index]).collect::<Vec<_>>().join("|");
    reader.records().map(|record| row(record.unwrap())).collect()
}

#[test]
fn placements_and_pieces_are_listed_in_cutting_order() {
    let rows = table(&cabinet(), "a.csv", &["repeat", "piece", "name", "length", "width", "x", "y", "rotated"]);
    assert_eq!(rows, ["3|1|Side|720|560|10|10|no", "3|1|Side|720|560|734|10|no", "3|2|Tür|560|300|1458|10|yes"]);
    assert_eq!(table(&cabinet(), "a.pieces.csv", &["name", "per_sheet", "quantity"]), ["Side|2|6", "Tür|1|3"]);
}

#[test]
fn the_fence_is_set_to_the_part_that_is_kept() {
    let mut rows = table(&cabinet(), "a.cuts.csv", &["direction", "at", "fence"]);
    rows.sort();
    // The trimming cuts at 6 keep what lies beyond them. The others keep a piece's side.
    let expected = ["cross|1454|720", "cross|1758|300", "cross|6|1990", "cross|730|720", "rip|570|560", "rip|6|990"];
    assert_eq!(rows, expected);
}

#[test]
fn no_name_runs_in_a_spreadsheet() {
    for (name, cell) in [("=SUM(A1)", "'=SUM(A1)"), ("\t@x", "'@x"), (" +1", "' +1"), ("a\r\n=b;\"c\",", "a =b;\"c\",")]
    {
        assert_eq!(table(&with_name(cabinet(), name), "a.csv", &["name"])[0], cell);
    }
}

#[test]
fn decimal_commas_come_with_semicolons() {
    let mut plan = cabinet();
    plan.sheets[1].placements[0].x = mm(10) + Length::from_nanometres(501_000);
    let plan = Plan::new(plan.job, plan.sheets);
    let csv = text(&plan, "a.csv", &Options { decimal_comma: true, ..Options::default() });
    assert!(csv.contains(r#";900;400;"10,501";10;"#), "{csv}");
}

#[test]
fn dxf_has_each_piece_as_a_closed_outline_in_the_jobs_unit() {
    let plan = with_name(cabinet(), "a\n  0\nEOF %%c ^J").in_unit(Unit::Centimetre);
    let read = |options| dxf::Drawing::load(&mut &exported(&plan, "a.dxf", &options)[..]).unwrap();
    let file = read(first_layout());
    assert_eq!(file.header.default_drawing_units, dxf::enums::Units::Centimeters);
    let on = |layer: &'static str| file.entities().filter(move |it| it.common.layer == layer).map(|it| &it.specific);
    let Some(EntityType::LwPolyline(door)) = on("PARTS").next() else { panic!("no outline") };
    let corners: Vec<_> = door.vertices.iter().map(|vertex| (vertex.x, vertex.y)).collect();
    assert!(door.is_closed());
    assert_eq!(corners, [(145.8, 1.0), (175.8, 1.0), (175.8, 57.0), (145.8, 57.0)]);
    assert_eq!(["SHEET", "PARTS", "CUTS", "OFFCUTS", "TEXT"].map(|layer| on(layer).count()), [1, 3, 6, 2, 6]);
    assert!(on("TEXT").any(|it| matches!(it, EntityType::Text(text) if text.value == "#1 a   0 EOF %%%%%%c ^J")));
    assert_eq!(read(Options { parts_only: true, ..first_layout() }).entities().count(), 3);
}

#[test]
fn each_dxf_record_has_a_handle_of_its_own_and_an_owner_that_exists() {
    let file = text(&cabinet(), "a.dxf", &first_layout());
    let lines: Vec<_> = file.lines().map(str::trim).collect();
    let values = |codes: &[&str]| -> Vec<u32> {
        let tags = lines.chunks(2).filter(|tag| codes.contains(&tag[0]));
        tags.map(|tag| u32::from_str_radix(tag[1], 16).unwrap()).collect()
    };
    let mut handles = values(&["5", "105"]);
    let seed = handles.remove(0);
    handles.sort_unstable();
    assert_eq!(handles, (1..seed).collect::<Vec<_>>());
    assert!(values(&["330", "340", "350", "390"]).iter().all(|&named| named < seed));
}

#[test]
fn svg_is_xml_whose_text_is_what_was_typed() {
    let svg = text(&with_name(cabinet(), "<b>&\"x\"\n\u{1}]]>"), "a.svg", &Options::default());
    let document = roxmltree::Document::parse(&svg).unwrap();
    let texts: Vec<_> =
        document.descendants().filter(|it| it.has_tag_name("text")).filter_map(|it| it.text()).collect();
    for expected in ["#1 <b>&\"x\" ]]>", "#3 Полка", "900 × 400", "2000 mm", "Layout 1, cut 3", "waste"] {
        assert!(texts.contains(&expected), "{expected} in {texts:?}");
    }
    for used in document.descendants().filter(|it| it.has_tag_name("use")) {
        let id = used.attribute(("http://www.w3.org/1999/xlink", "href")).unwrap();
        assert!(svg.contains(&format!("<path id=\"{}\"", &id[1..])), "{id}");
    }
}

#[test]
fn svg_at_true_scale_is_in_millimetres() {
    let svg = text(&cabinet(), "a.svg", &Options { true_scale: true, parts_only: true, ..first_layout() });
    assert!(svg.contains(r#"width="2000mm" height="1000mm" viewBox="0 0 2000 1000""#));
    assert!(svg.contains(r#"<rect x="1458" y="430" width="300" height="560"/>"#));
    assert_eq!(svg.matches("<rect").count(), 3);
}

#[test]
fn outlines_in_svg_are_exact_at_the_far_end_of_a_roll() {
    let piece = Piece::new(Length::new(1.0 + 1.0 / 64.0, Unit::Inch), Length::new(20.001, Unit::Millimetre));
    let job = Job::new(Goal::Roll, vec![Stock::roll(mm(100))], vec![piece]);
    let plan = Plan::new(job.into(), vec![Sheet::new(0, vec![at(0, 90_001, 0)])]);
    let svg = text(&plan, "a.svg", &Options { true_scale: true, parts_only: true, ..Options::default() });
    roxmltree::Document::parse(&svg).unwrap();
    assert!(svg.contains(r#"<rect x="90001" y="79.999" width="25.796875" height="20.001"/>"#), "{svg}");
}

#[test]
fn png_has_the_width_and_the_colours_that_were_asked_for() {
    let pixels = |black_and_white| {
        let options = Options { pixels: Some(400), black_and_white, ..first_layout() };
        let picture = tiny_skia::Pixmap::decode_png(&exported(&cabinet(), "a.png", &options)).unwrap();
        assert_eq!(picture.width(), 400);
        picture.pixels().iter().map(|pixel| [pixel.red(), pixel.green(), pixel.blue()]).collect::<Vec<_>>()
    };
    let (side, coloured) = (Style::Light.piece(0), pixels(false));
    let share =
        coloured.iter().filter(|&&pixel| pixel == [side.red, side.green, side.blue]).count() * 100 / coloured.len();
    assert!((15..40).contains(&share), "{share}");
    assert!(pixels(true).iter().all(|[red, green, blue]| red == green && green == blue));
}

#[test]
fn plan_files_read_back_as_the_same_plan() {
    for name in ["a.json", "a.RON"] {
        assert_eq!(Plan::from_text(&text(&cabinet(), name, &Options::default())).unwrap(), cabinet());
    }
}
