//! `--method classic`, `study`, and the files that show a run.

use crate::support::{DOORS, Folder, assert_mentions};

const CASE: &str = include_str!("../../assets/examples/case1.ron");
const CLASSIC: &str = "case.ron --method classic --steps 100000";

#[test]
fn a_study_reports_the_statistics_of_the_single_runs() {
    let folder = Folder::with("case.ron", CASE);
    let single =
        |seed| folder.run(&format!("solve {CLASSIC} --seed {seed} --json"), 0).json()["utilisation"].as_f64().unwrap();
    let (first, second) = (single(1), single(2));
    let study = folder.run(&format!("study {CLASSIC} --runs 2 --json"), 0).json();
    assert_eq!((study["runs"].as_u64(), study["iterations"].as_u64()), (Some(2), Some(1108)));
    let figure = |name: &str| study["utilisation"][name].as_f64().unwrap();
    let results = serde_json::json!([{"seed": 1, "utilisation": first}, {"seed": 2, "utilisation": second}]);
    assert_eq!(study["results"], results);
    assert!(first != second && study["seconds"].as_f64().unwrap() > 0.0);
    assert_eq!(
        [figure("max"), figure("min"), figure("mean")],
        [first.max(second), first.min(second), first.midpoint(second)]
    );
    assert!((figure("sd") - (first - second).abs() / 2_f64.sqrt()).abs() < 1e-9);
    assert_mentions(&folder.run(&format!("study {CLASSIC} --runs 2"), 0).stdout, &["2 runs: the temperature fell"]);
}

#[test]
fn a_classic_run_says_that_it_has_no_use_for_more_threads() {
    let folder = Folder::with("case.ron", CASE);
    let warns = |command: &str| {
        folder.run(&format!("{command} {CLASSIC} --levels 1"), 0).stderr.contains("--threads has no effect")
    };
    assert_eq!(
        ["solve --threads 2", "solve --threads 1", "solve", "study --threads 2"].map(warns),
        [true, false, false, false]
    );
}

#[test]
fn the_fast_search_can_be_studied_too() {
    let study = Folder::with("doors.json", DOORS).run("study doors.json --runs 3 --steps 200 --json", 0).json();
    assert_eq!((study["runs"].as_u64(), study["utilisation"]["min"].as_f64()), (Some(3), Some(100.0)));
}

#[test]
fn every_classic_flag_changes_the_run_and_is_refused_with_the_fast_method() {
    let folder = Folder::with("case.ron", CASE.replace("rotate: false", "rotate: true"));
    let trace = |flags: &str| {
        folder.run(&format!("solve {CLASSIC} {flags} --trace run.csv"), 0);
        std::fs::read_to_string(folder.path("run.csv")).unwrap()
    };
    let mut traces = vec![trace("")];
    let flags = "--t0 50,--t0 2,--t-min 9,--cooling 0.5,--chain 7,--growth 1,--k 3,--alpha 2,--decoder best-fit,--start uniform,\
        --turns kept,--turns by-row,--weighted-moves,--blocks 2,--adaptive 0.2,--start-acceptance 0.9,--reheats 1,--reheat-to 0.2 --reheats 1,--levels 1,\
        --stall-levels 4,--min-acceptance 0.5,--min-spread 0.5 --reheats 2,--descent";
    for flags in flags.split(',') {
        let trace = trace(flags);
        assert!(!traces.contains(&trace), "{flags} has no effect of its own");
        traces.push(trace);
        let flag = flags.split(" --").next().unwrap();
        let refusal = folder.run(&format!("solve case.ron {flag}"), 2).stderr;
        assert_mentions(&refusal, &[flag.split(' ').next().unwrap(), "--method classic"]);
    }
}

#[test]
fn senseless_parameters_and_unsuited_jobs_are_refused() {
    let folder = Folder::with("case.ron", CASE);
    for flags in [
        "--cooling 1",
        "--t0 -3",
        "--k nan",
        "--chain 0.5",
        "--blocks 0",
        "--t-min 90",
        "--reheat-to 0.5",
        "--adaptive 0.1 --cooling 0.9",
    ] {
        assert_mentions(
            &folder.run(&format!("study {CLASSIC} {flags}"), 2).stderr,
            &[flags.split(' ').next().unwrap()],
        );
    }
    assert_mentions(&folder.run(&format!("solve {CLASSIC} --cuts guillotine"), 1).stderr, &["saw"]);
    folder.write("case.ron", CASE.replace("cooling: 0.85", "cooling: 85"));
    assert_mentions(&folder.run(&format!("solve {CLASSIC}"), 1).stderr, &["cooling", "below 1"]);
}

#[test]
fn either_method_writes_its_animation_trace_and_plots() {
    let folder = Folder::with("case.ron", CASE);
    for method in ["classic", "fast"] {
        folder.run(
            &format!(
                "solve case.ron --method {method} --steps 3 -o {method}.gif --trace {method}.csv --plots {method}.png"
            ),
            0,
        );
        for (extension, start) in [("gif", &b"GIF89a"[..]), ("csv", b"move,"), ("png", b"\x89PNG")] {
            assert!(std::fs::read(folder.path(&format!("{method}.{extension}"))).unwrap().starts_with(start));
        }
    }
    folder.run("solve case.ron --method classic --steps 1 -o small.gif --gif-size 400x300", 0);
    assert_eq!(
        std::fs::read(folder.path("small.gif")).unwrap()[6..10],
        [400_u16.to_le_bytes(), 300_u16.to_le_bytes()].concat()
    );
    assert_mentions(&folder.run("solve case.ron --gif-size 400x300", 2).stderr, &["-o FILE.gif"]);
    assert_mentions(&folder.run("solve case.ron -o run.gif --gif-size 9x9", 2).stderr, &["1280x720"]);
    assert_mentions(&folder.run("solve case.ron --plots run.pdf", 2).stderr, &[".png or .svg"]);
}

#[test]
fn the_plots_of_a_plan_that_leaves_pieces_out_say_so() {
    let job = r#"{"goal": "sheets", "stock": [{"length": 9, "width": 9}],
        "pieces": [{"length": 5, "width": 4}, {"length": 20, "width": 4}]}"#;
    let folder = Folder::with("job.json", job);
    folder.run("solve job.json --steps 9 --plots run.svg", 3);
    assert_mentions(&std::fs::read_to_string(folder.path("run.svg")).unwrap(), &["incomplete plan"]);
}
