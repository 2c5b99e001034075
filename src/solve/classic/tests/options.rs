//! The source's further ideas: turns by row, weighted moves and random blocks.

use super::*;
use crate::model::classic_settings::Turns;
use crate::model::testing::{piece, stock};
use crate::model::{Goal, Settings, Syntax};
use crate::solve::method::Search;
use crate::solve::study::Study;

fn turning_case(number: usize) -> (Job, ClassicSettings) {
    let (mut job, settings) = case(number);
    job.pieces.iter_mut().for_each(|piece| piece.rotate = true);
    (job, ClassicSettings { turns: Some(Turns::ByRow), ..settings })
}

#[test]
fn the_copies_of_a_row_share_a_fair_turn_that_is_drawn_at_every_move() {
    let (job, settings) = turning_case(2);
    let mut turns = Vec::new();
    for frame in run(&job, &ClassicSettings { levels: Some(4), ..settings }, 1).frames {
        let rows: Vec<_> =
            frame.proposed.sheets[0].placements.chunk_by(|first, second| first.piece == second.piece).collect();
        assert!(rows.iter().all(|copies| copies.iter().all(|copy| copy.rotated == copies[0].rotated)));
        turns.extend(rows.iter().find(|copies| copies[0].piece == 23).map(|copies| copies[0].rotated));
    }
    let changes = turns.windows(2).filter(|pair| pair[0] != pair[1]).count() as f64;
    assert!(turns.len() > 200 && (changes / turns.len() as f64 - 0.5).abs() < 0.1, "{changes} of {}", turns.len());
}

#[test]
fn turns_by_row_come_near_the_published_means_with_rotation() {
    for (number, runs, published) in [(2, 12, 91.62), (3, 4, 94.73)] {
        let (job, settings) = turning_case(number);
        let search = Search::Classic(Box::new(settings));
        let study = Study::run(&Arc::new(job), &search, &unlimited(1), runs, &Control::default(), |_| {}).unwrap();
        let ours = study.statistics().unwrap().mean;
        assert!((ours - published).abs() < 1.0, "case {number}: {ours}");
    }
}

#[test]
fn weighted_moves_favour_adding_what_fits_and_removing_what_hangs_over() {
    let (job, settings) = case(2);
    let shares = |weighted_moves| {
        let (mut fitting, mut hanging) = (Vec::new(), Vec::new());
        for frame in &run(&job, &ClassicSettings { weighted_moves, ..settings.clone() }, 1).frames[1..] {
            let (sheet, plate, decision) =
                (&frame.before.sheets[0], job.stock[0].usable(), frame.moment.decision.unwrap());
            let over = || sheet.placements.iter().filter(|placement| !plate.contains(&placement.rectangle(&job)));
            let free = plate.area(job.unit) - sheet.piece_area(&job);
            match (decision.added, decision.removed) {
                (Some(row), None) if (1_500.0..3_000.0).contains(&free) => {
                    fitting.push(job.pieces[row].area(&job) <= free)
                }
                (_, Some(row)) if over().count() > 0 => hanging.push(over().any(|placement| placement.piece == row)),
                _ => {}
            }
        }
        [fitting, hanging].map(|all| all.iter().filter(|is_so| **is_so).count() as f64 / all.len() as f64)
    };
    let ([fitting, hanging], [more_fitting, more_hanging]) = (shares(None), shares(Some(true)));
    assert!(
        more_fitting > fitting + 0.1 && more_hanging > hanging + 0.1,
        "{:?}",
        [fitting, more_fitting, hanging, more_hanging]
    );
}

#[test]
fn a_blocks_pieces_come_go_and_turn_together() {
    let job = Job::new(Goal::Fill, vec![stock(100, 100)], vec![piece(30, 40, 1), piece(20, 41, 1), piece(70, 9, 1)]);
    let settings = ClassicSettings { blocks: Some(5), ..ClassicSettings::default() };
    let mut seen = std::collections::BTreeSet::new();
    for frame in run(&job, &settings, 1).frames {
        let pair: Vec<_> = frame.proposed.sheets[0].placements.iter().filter(|placement| placement.piece < 2).collect();
        seen.insert(pair.first().map(|first| first.rotated));
        if let [first, second] = pair[..] {
            let whole = first.rectangle(&job).union(&second.rectangle(&job));
            assert_eq!((first.rotated, whole.area(job.unit)), (second.rotated, 50.0 * 41.0));
        } else {
            assert!(pair.is_empty());
        }
    }
    assert_eq!(Vec::from_iter(seen), [None, Some(false), Some(true)]);

    let unlike = Job { pieces: job.pieces[1..].to_vec(), ..job };
    let refusal = run_with(&unlike, &settings, &unlimited(1)).err().unwrap().to_string();
    assert!(refusal.contains("blocks has no effect"), "{refusal}");
}

#[test]
fn only_the_new_settings_make_a_project_format_2() {
    let (job, published) = case(1);
    let cases = [
        (ClassicSettings { turns: Some(Turns::Kept), ..published.clone() }, 1),
        (ClassicSettings { turns: Some(Turns::ByRow), ..published.clone() }, 2),
        (ClassicSettings { weighted_moves: Some(true), ..published.clone() }, 2),
        (ClassicSettings { blocks: Some(3), ..published }, 2),
    ];
    for (classic, format) in cases {
        let project =
            Project { settings: Settings { classic: Some(classic), ..Settings::default() }, ..job.clone().into() };
        let text = project.to_text(Syntax::Ron);
        assert!(text.contains(&format!("format: {format},")), "{text}");
        assert_eq!(Project::from_text(&text, Default::default()).unwrap(), project);
    }
}
