//! `platecut export` and `platecut check`.

use std::fs;

use crate::support::{DOORS, Folder, assert_mentions};

const PROJECT: &str = include_str!("../fixtures/format-1/project.ron");

#[test]
fn a_saved_project_is_drawn_without_solving() {
    let folder = Folder::with("kitchen.ron", PROJECT);
    folder.run("export kitchen.ron -o plan.csv -o plan.json", 0);
    assert_mentions(&fs::read_to_string(folder.path("plan.csv")).unwrap(), &["Side", "1456.4"]);
    assert_mentions(&folder.run("check plan.json", 0).stdout, &["valid"]);
    assert_mentions(&folder.run("export kitchen.ron -o kitchen.ron", 1).stderr, &["also the input"]);
    assert_mentions(&folder.run("export kitchen.ron -o run.gif", 2).stderr, &["solve"]);
}

#[test]
fn a_broken_plan_is_neither_passed_nor_drawn() {
    let folder = Folder::with("kitchen.ron", PROJECT.replace("x: 1456.4", "x: 1000"));
    for command in ["check kitchen.ron", "export kitchen.ron -o plan.svg"] {
        assert_mentions(&folder.run(command, 1).stderr, &["kitchen.ron", "sheet 1", "overlaps"]);
    }
    assert!(!folder.path("plan.svg").exists());
    folder.write("job.json", DOORS);
    assert_mentions(&folder.run("check job.json", 1).stderr, &["no plan"]);
}

#[test]
fn a_project_that_was_edited_after_its_run_is_exported_as_out_of_date() {
    let folder = Folder::with("doors.json", DOORS);
    let mut project: serde_json::Value = serde_json::from_str(&DOORS.replace("500", "490")).unwrap();
    project["plan"] = folder.run("solve doors.json --steps 1 --json", 0).json();
    assert_eq!(project["plan"]["optimal"], true);
    folder.write("edited.json", project.to_string());
    let printed = folder.run("export edited.json -o plan.csv -o plan.json", 0);
    assert_mentions(&printed.stderr, &["edited after", "plan.json.warning.txt"]);
    for name in ["plan.csv", "plan.json.warning.txt"] {
        assert_mentions(&fs::read_to_string(folder.path(name)).unwrap(), &["Out of date"]);
    }
    assert_mentions(&fs::read_to_string(folder.path("plan.json")).unwrap(), &["\"optimal\":false"]);
}

#[test]
fn a_quote_has_a_flag_of_its_own_and_never_replaces_an_input() {
    let folder = Folder::with("doors.json", DOORS);
    folder.run("solve doors.json --steps 1 -o plan.json --quote quote.pdf", 0);
    assert!(fs::read(folder.path("quote.pdf")).unwrap().starts_with(b"%PDF"));
    folder.run("export plan.json --quote quote.csv", 0);
    assert_mentions(&fs::read_to_string(folder.path("quote.csv")).unwrap(), &["1,\"sheets\",35,35"]);
    assert_mentions(&folder.run("export plan.json --quote quote.txt", 2).stderr, &[".pdf or .csv"]);
    folder.write("list.csv", "length,width\n500,400\n");
    assert_mentions(&folder.run("solve list.csv --stock 900x900 --quote list.csv", 1).stderr, &["also the input"]);
}
