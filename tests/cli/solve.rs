//! `platecut solve`.

use std::fs;

use crate::support::{DOORS, Folder, assert_mentions};

const SHELVES: &str = "name,length,width,quantity\nSide,720,560,7\nShelf,563.5,310,9\nRail,564,80,11\nBack,704,584,3\n";

#[test]
fn the_summary_gives_the_stock_the_cost_and_the_bound() {
    let printed = Folder::with("job.json", DOORS).run("solve job.json --steps 100 --cuts guillotine", 0);
    assert_mentions(&printed.stdout, &["1 sheet, cost 35", "optimal", "Oak", "1000 × 800", "100", "Cuts"]);
    assert_eq!(printed.stderr, "");
}

#[test]
fn the_summary_states_the_cuts_and_the_kerf() {
    let folder = Folder::with("job.json", DOORS);
    assert_mentions(&folder.run("solve job.json --steps 10", 0).stdout, &["free cuts, no kerf"]);
    let printed = folder.run("solve job.json --steps 10 --machine saw", 0);
    assert_mentions(&printed.stdout, &["guillotine cuts in at most 3 stages, kerf 3.2 mm"]);
}

#[test]
fn a_blank_cost_and_both_sides_of_a_material_mismatch_are_named() {
    let folder = Folder::with("job.json", DOORS);
    let printed = folder.run("solve job.json --steps 10 --stock 1000x800:cost=35 --stock 500x400", 0);
    assert_mentions(&printed.stderr, &["warning: stock 2 has no cost", "give 0"]);
    folder.write(
        "ash.json",
        DOORS.replace("35", r#"35, "material": "Oak 18""#).replace("4}", r#"4, "material": "Ash"}"#),
    );
    assert_mentions(&folder.run("solve ash.json --steps 10", 3).stderr, &["\"Ash\"; the stock is of \"Oak 18\""]);
}

#[test]
fn the_summary_of_an_order_has_its_totals_and_no_money_without_prices() {
    let banded = DOORS.replace("4}", r#"4, "edges": {"length1": "Ash"}}"#);
    let order = |settings: &str| banded.replacen('{', &format!("{{{settings}, "), 1);
    let folder =
        Folder::with("job.json", order(r#""currency": "€", "cut_cost": 2, "bands": [{"name": "Ash", "cost": 1.5}]"#));
    let words =
        |job| folder.run(&format!("solve {job} --steps 10"), 0).stdout.split_whitespace().collect::<Vec<_>>().join(" ");
    assert_mentions(&words("job.json"), &["Stock 1 sheet €35.00 Band Ash 2 m €3.00 Cuts 4 cuts €8.00 Sum €46.00"]);
    folder.write("free.json", order(r#""currency": "€", "bands": [{"name": "Ash"}]"#).replace(r#", "cost": 35"#, ""));
    assert!(words("free.json").contains("Band Ash 2 m Search") && !words("free.json").contains('€'));
}

#[test]
fn one_command_goes_from_a_part_list_to_every_output() {
    let folder = Folder::with("parts.csv", SHELVES);
    let flags = "--stock 2440x1220mm --machine saw --steps 200 --json -o a.pdf -o a.svg -o a.ron";
    let plan = folder.run(&format!("solve parts.csv {flags}"), 0).json();
    assert_eq!((&plan["job"]["goal"], &plan["job"]["kerf"]), (&"sheets".into(), &3.2.into()));
    assert!(fs::read(folder.path("a.pdf")).unwrap().starts_with(b"%PDF"));
    assert_mentions(&fs::read_to_string(folder.path("a.svg")).unwrap(), &["<svg"]);
    assert_mentions(&folder.run("check a.ron", 0).stdout, &["valid", "30"]);
}

#[test]
fn steps_threads_and_seed_fix_the_layout() {
    let folder = Folder::with("parts.csv", SHELVES);
    let run =
        || folder.run("solve parts.csv --stock 1500 --goal roll --steps 300 --threads 2 --seed 5 --json", 0).json();
    let (first, second) = (run(), run());
    assert_eq!((&first["sheets"], &first["seed"]), (&second["sheets"], &5.into()));
}

#[test]
fn a_projects_settings_apply_unless_a_flag_overrides_them() {
    let folder = Folder::with("job.json", DOORS.replacen('{', r#"{"settings": {"seed": 7, "time": -1}, "#, 1));
    assert_mentions(&folder.run("solve job.json", 1).stderr, &["settings, time"]);
    assert_eq!(folder.run("solve job.json --time 0 --json", 0).json()["seed"], 7);
    assert_eq!(folder.run("solve job.json --steps 10 --seed 2 --json", 0).json()["seed"], 2);
}

#[test]
fn a_piece_that_fits_no_stock_is_named_with_its_cause() {
    let folder = Folder::with("job.json", DOORS.replace("500", "1500"));
    let printed = folder.run("solve job.json --steps 100 --json -o plan.json", 3);
    assert_mentions(&printed.stderr, &["4 × piece 1 \"Door\"", "larger than any stock"]);
    assert_eq!(printed.json()["unplaced"][0]["quantity"], 4);
    assert!(folder.path("plan.json").exists());
}

#[test]
fn outputs_that_cannot_be_written_are_refused_before_the_search() {
    let folder = Folder::with("parts.csv", SHELVES);
    folder.write("stock.csv", "length,width\n2440,1220\n");
    for (output, status, cause) in [
        ("./parts.csv", 1, "also the input"),
        ("stock.csv", 1, "also the input"),
        ("missing/plan.pdf", 1, "does not exist"),
        ("plan.docx", 2, ".pdf"),
    ] {
        let printed = folder.run(&format!("solve parts.csv --stock stock.csv -o first.json -o {output}"), status);
        assert_mentions(&printed.stderr, &[output, cause]);
        assert!(printed.stdout.is_empty() && !folder.path("first.json").exists());
    }
    assert_eq!(fs::read_to_string(folder.path("parts.csv")).unwrap(), SHELVES);
}

#[test]
fn bad_input_gets_one_message_with_the_place_and_the_cause() {
    let folder = Folder::with("parts.csv", SHELVES);
    folder.write("job.json", DOORS);
    folder.write("zero.json", DOORS.replace("400", "0"));
    folder.write("short.json", &DOORS[..60]);
    folder.write("field.json", DOORS.replace("cost", "kost"));
    folder.write("empty.json", r#"{"goal": "fill", "stock": [{"length": 9, "width": 9}]}"#);
    for (arguments, phrases) in [
        ("zero.json", ["zero.json: piece 1 \"Door\", width", "more than zero"]),
        ("short.json", ["short.json: line 1", "cut off"]),
        ("field.json", ["field.json: line 1", "`kost`"]),
        ("empty.json", ["empty.json: pieces", "empty"]),
        ("absent.json", ["absent.json", "cannot be read"]),
        ("parts.csv", ["parts.csv", "--stock"]),
        ("parts.csv --stock 2440x", ["--stock", "\"2440x\""]),
        ("parts.csv --stock absent.csv", ["absent.csv", "cannot be read"]),
        ("parts.csv --stock 1500", ["stock 1, length", "--goal roll"]),
        ("job.json --kerf -1", ["kerf", "negative"]),
        ("job.json --kerf wide", ["--kerf", "\"wide\""]),
        ("job.json --stages 2", ["stages", "--cuts guillotine"]),
    ] {
        let printed = folder.run(&format!("solve {arguments}"), 1);
        assert_mentions(&printed.stderr, &phrases);
        assert_eq!((printed.stderr.lines().count(), printed.stdout.as_str()), (1, ""), "{arguments}");
    }
}

#[test]
fn more_threads_than_a_search_can_use_get_a_warning() {
    let folder = Folder::with("job.json", DOORS);
    let stderr = |threads| folder.run(&format!("study job.json --runs 1 --steps 1 --threads {threads}"), 0).stderr;
    assert_mentions(&stderr(300), &["--threads 300", "256"]);
    assert!(!stderr(256).contains("--threads"));
}

#[test]
fn wrong_usage_has_status_2() {
    let folder = Folder::with("job.json", DOORS);
    for flags in ["--time 1 --steps 5", "--time -1", "--time nan", "--threads 0", "--goal best", "--worksheet 2"] {
        assert_mentions(&folder.run(&format!("solve job.json {flags}"), 2).stderr, &["error"]);
    }
    assert_mentions(&folder.run("solv", 2).stderr, &["solv"]);
}

#[cfg(all(unix, not(target_os = "macos")))]
#[test]
fn the_window_without_a_display_points_to_solve() {
    assert_mentions(&Folder::with("job.json", DOORS).run("job.json", 1).stderr, &["platecut solve"]);
}
