//! The library through its public face, on small jobs of kinds that cutting tools get wrong.

use std::fs;
use std::path::Path;

use platecut::{Budget, Cuts, Goal, Job, Options, Plan, Quantity, Syntax, solve};

fn required_copies_left_out(plan: &Plan) -> u32 {
    let required = plan.unplaced.iter().map(|unplaced| {
        let piece = &plan.job.pieces[unplaced.piece];
        match (plan.job.goal, piece.quantity) {
            (Goal::Fill, Quantity::Copies(copies)) => piece.min_quantity.saturating_sub(copies - unplaced.quantity),
            _ => unplaced.quantity,
        }
    });
    required.sum()
}

#[test]
fn every_case_has_its_known_answer() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases");
    let expected = fs::read_to_string(folder.join("expected.tsv")).unwrap();
    let rows: Vec<Vec<&str>> = expected.lines().skip(1).map(|line| line.split('\t').collect()).collect();
    assert_eq!(rows.len() + 1, fs::read_dir(&folder).unwrap().count(), "every job has an answer");
    let mut options = Options::default();
    (options.budget, options.threads) = (Budget::Steps(6_000), 2);
    for row in rows {
        let [name, score, left_out, why] = row[..] else { panic!("{row:?}") };
        let job = Job::from_text(&fs::read_to_string(folder.join(format!("{name}.json"))).unwrap()).unwrap();
        let plan = solve(&job, &options).unwrap();
        let found = (plan.score, required_copies_left_out(&plan));
        assert_eq!(found, (score.parse().unwrap(), left_out.parse().unwrap()), "{name}: {why}");
        assert_eq!(plan.is_complete(), left_out == "0", "{name}");
        assert!(job.cuts == Cuts::Guillotine || plan.sheets.iter().all(|sheet| sheet.sequence.is_empty()), "{name}");
        Plan::from_text(&plan.to_text(Syntax::Json)).unwrap().check().unwrap();
    }
}
