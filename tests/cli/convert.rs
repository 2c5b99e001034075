//! `platecut convert`, and the flags of every command that reads a job.

use std::fs;

use serde_json::{Value, json};

use crate::support::{Folder, assert_mentions};

const JOB: &str = include_str!("../fixtures/format-1/job.json");

fn sample(name: &str) -> Folder {
    Folder::with(name, fs::read(format!("{}/tests/fixtures/lists/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap())
}

/// These fields of each row of one of the job's tables.
fn fields(table: &Value, names: &[&str]) -> Value {
    table.as_array().unwrap().iter().map(|row| Value::from_iter(names.iter().map(|name| row[name].clone()))).collect()
}

#[test]
fn lists_from_other_programs_give_their_pieces() {
    for (name, unit, pieces) in [
        ("cad-inches.csv", "in", json!([[34.5, 23.25, 2], [22.5, 23.25, 1], [34.5, 23, 1]])),
        ("cutlist-optimizer.csv", "mm", json!([[1800, 400, 2], [764, 400, 5], [1800, 800, 1]])),
        ("fractions.csv", "in", json!([[54.5, 23.625, 1], [47.1875, 3.5, 2], [11, 0.75, 4], [48, 2.015625, 1]])),
        ("maxcut.csv", "mm", json!([[716, 397, 2], [764, 560, 2], [716, 48, 1]])),
        ("one-size-column.csv", "mm", json!([[1200, 800, 3], [650, 420, 1], [900, 300, 2]])),
        ("opencutlist.csv", "mm", json!([[1210, 610, 1], [712.5, 590, 2]])),
        ("opencutlist-fr.csv", "mm", json!([[810, 410, 2], [572, 390.5, 3]])),
        ("spreadsheet-de.csv", "mm", json!([[715.5, 396, 4], [2050, 598, 1], [564, 540.25, 6]])),
        ("unicode-text.txt", "cm", json!([[72, 55.5, 2], [56.4, 50, 3]])),
        ("workbook.xlsx", "mm", json!([[2100, 580, 2], [564.1, 559.9, 4], [2096, 447.5, 2]])),
    ] {
        let job = sample(name).run(&format!("convert {name} --json"), 0).json();
        assert_eq!(
            (&job["unit"], fields(&job["pieces"], &["length", "width", "quantity"])),
            (&unit.into(), pieces),
            "{name}"
        );
    }
}

#[test]
fn how_a_list_was_read_goes_to_standard_error() {
    let printed = sample("spreadsheet-de.csv").run("convert spreadsheet-de.csv -o job.ron", 0);
    let account = ["11 pieces in 3 rows", "length=\"Länge\"", "not used: \"Pos.\"", "line 8: a total", "--stock"];
    assert_mentions(&printed.stderr, &account);
}

#[test]
fn stock_without_a_material_is_offered_in_every_material() {
    let folder = sample("thickness.csv");
    folder.write("offcuts.csv", "Material;Thickness;Length;Width;Qty\nBIRCH;6;800;700;1\n");
    let job =
        folder.run("convert thickness.csv --stock 2440x1220:quantity=5:cost=35 --stock offcuts.csv --json", 0).json();
    let stock = json!([[2440, 5, 35, "Birch 18"], [2440, 5, 35, "BIRCH 6"], [800, 1, null, "BIRCH 6"]]);
    assert_eq!(fields(&job["stock"], &["length", "quantity", "cost", "material"]), stock);
    assert_eq!(fields(&job["pieces"], &["material"]), json!([["Birch 18"], ["Birch 18"], ["BIRCH 6"]]));
}

#[test]
fn flags_override_the_files_settings() {
    let folder = Folder::with("job.json", JOB);
    let job =
        folder.run("convert job.json --cuts free --kerf 1/8in --trim 5 --min-offcut 80 --no-rotate --json", 0).json();
    let settings = ["cuts", "stages", "first_cut", "kerf", "min_offcut"];
    assert_eq!(fields(&json!([job]), &settings), json!([["free", null, null, 3.175, 80]]));
    assert_eq!((&job["stock"][0]["trim"], &job["pieces"][1]["rotate"]), (&json!(5), &json!(false)));
    let job = folder.run("convert job.json --machine glass --stages any --first-cut across --json", 0).json();
    assert_eq!(fields(&json!([job]), &settings), json!([["guillotine", null, "across", 0, 150]]));
}

#[test]
fn the_unit_flag_changes_only_bare_numbers() {
    let folder = Folder::with("named.csv", "length (cm),width (cm)\n72,56\n");
    folder.write("bare.csv", "length,width\n24,12\n");
    folder.write("bare.json", r#"{"pieces": [{"length": 24, "width": 12}]}"#);
    for (arguments, unit, piece, stock) in [
        ("named.csv --stock 244x122", "cm", 72, 244),
        ("named.csv --stock 2440x1220 --unit mm", "cm", 72, 244),
        ("bare.csv --stock 96x48 --unit in", "in", 24, 96),
        ("bare.csv --stock 2x1m", "mm", 24, 2000),
        ("bare.json --stock 96x48 --unit in --goal fill", "in", 24, 96),
    ] {
        let job = folder.run(&format!("convert {arguments} --json"), 0).json();
        let found = json!([job["unit"], job["pieces"][0]["length"], job["stock"][0]["length"]]);
        assert_eq!(found, json!([unit, piece, stock]), "{arguments}");
    }
}

#[test]
fn each_question_names_the_flag_that_answers_it() {
    let folder = Folder::with("list.csv", "Osa;Leveys;Pituus;Kpl\nOvi;600;1.200;2\nHylly;x;500;1\n");
    assert_mentions(&folder.run("convert list.csv", 1).stderr, &["\"Pituus\"", "--columns"]);
    let command = "convert list.csv --json --columns name,width,length,quantity=Kpl";
    assert_mentions(&folder.run(command, 1).stderr, &["line 2", "\"1.200\"", "--decimal-mark"]);
    assert_mentions(&folder.run(&format!("{command} --decimal-mark comma"), 1).stderr, &["line 3, width", "\"x\""]);
    let job = folder.run(&format!("{command} --decimal-mark comma --skip-lines 3-"), 0).json();
    assert_eq!(fields(&job["pieces"], &["name", "length", "width", "quantity"]), json!([["Ovi", 1200, 600, 2]]));
}

#[test]
fn a_job_in_a_code_page_is_read_with_a_warning_or_with_the_flag() {
    let (before, after) = JOB.split_once("Kitchen").unwrap();
    let folder = Folder::with("job.json", [before.as_bytes(), b"K\xfcche", after.as_bytes()].concat());
    assert_mentions(&folder.run("convert job.json", 0).stderr, &["job.json", "encoding"]);
    let printed = folder.run("convert job.json --json --encoding windows-1251", 0);
    assert_eq!((&printed.json()["name"], printed.stderr.as_str()), (&json!("Kьche"), ""));
}

#[test]
fn one_file_may_hold_the_pieces_and_the_stock() {
    let folder = Folder::with("both.csv", "Parts\nL,W,Qty\n700,300,4\nStock\nL,W,Qty\n2440,1220,9\n");
    assert_mentions(&folder.run("convert both.csv", 1).stderr, &["line 5", "another table"]);
    let job = folder.run("convert both.csv --skip-lines 4- --stock both.csv --stock-skip-lines 1-3 --json", 0).json();
    let tables = ["pieces", "stock"].map(|table| fields(&job[table], &["length", "quantity"]));
    assert_eq!(tables, [json!([[700, 4]]), json!([[2440, 9]])]);
}

#[test]
fn a_job_goes_to_ron_and_back_unchanged() {
    let folder = Folder::with("job.json", JOB);
    let direct = folder.run("convert job.json --json -o job.ron", 0).json();
    assert_eq!(folder.run("convert job.ron --json", 0).json(), direct);
    assert_mentions(&folder.run("convert job.json -o job.pdf", 2).stderr, &[".ron"]);
}

#[test]
fn the_columns_that_a_message_suggests_fit_the_list() {
    let folder = Folder::with("list.csv", "Back,720,560,18,1\n");
    let message = folder.run("convert list.csv", 1).stderr;
    let flag = &message[message.rfind("--columns").unwrap()..];
    assert_eq!(flag.trim(), "--columns name,length,width,thickness,quantity");
    let job = folder.run(&format!("convert list.csv --json {flag}"), 0).json();
    assert_eq!(fields(&job["pieces"], &["quantity", "material"]), json!([[1, "18"]]));
}

#[test]
fn a_thickness_that_the_material_names_already_matches_the_stock() {
    let folder = Folder::with("list.csv", "Length,Width,Thickness,Material\n720,560,18,18mm White\n");
    folder.write("stock.csv", "Length,Width,Material\n2440,1220,18mm White\n");
    let plan = folder.run("solve list.csv --stock stock.csv --steps 10 --json", 0).json();
    assert_eq!(plan["job"]["pieces"][0]["material"], "18mm White");
}

#[test]
fn a_list_that_is_given_no_machine_gets_a_warning() {
    let folder = Folder::with("list.csv", "Length,Width,Qty\n1220,610,4\n");
    for (flags, warns) in [("", true), ("--kerf 0", false), ("--cuts free", false), ("--machine saw", false)] {
        let printed = folder.run(&format!("solve list.csv --stock 2440x1220 --steps 10 {flags}"), 0);
        assert_eq!(printed.stderr.contains("no kerf and free cuts; give --machine"), warns, "{flags}");
    }
}

#[test]
fn a_banded_list_says_what_is_deducted_and_goes_to_csv_and_back() {
    let folder = Folder::with("list.csv", "Cabinet;Part;Length;Width;Edge L1;Notes\nSink;Door;700;400;Oak 0.4;=left\n");
    assert_mentions(&folder.run("convert list.csv", 0).stderr, &["nothing is deducted", "--sizes finished"]);
    let printed = folder.run("convert list.csv --sizes finished --json -o parts.csv", 0);
    assert_mentions(&printed.stderr, &["0.4 mm for each edge with \"Oak 0.4\""]);
    let (job, again) = (printed.json(), folder.run("convert parts.csv --json", 0).json());
    assert_eq!((&again["pieces"], &again["bands"]), (&job["pieces"], &job["bands"]));
    assert_eq!(fields(&job["pieces"], &["group", "note"]), json!([["Sink", "=left"]]));
}
