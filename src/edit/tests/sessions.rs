//! A planner's day, at random: typing, pasting, undoing, changing the settings, saving and opening again.

use std::collections::HashMap;

use rand::rngs::Xoshiro256PlusPlus as Random;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};

use super::*;
use crate::import::{self, Choices, Opened};
use crate::model::presets::PRESETS;
use crate::model::{Band, Cuts, Defaults, Edge, Project, Unit};
use crate::solve::{Budget, Options, solve};

const GOOD: [&str; 6] = ["2", "3", "70", "12.5", "4 in", "95 mm"];
const ANY: [&str; 12] = ["", "0", "-5", "1 5/8", "7z0", "1e15", "any", "no", "\"\\ é", "30x40", "9|9|5|5", "Oak"];
const TABLES: [Table; 5] = [Table::Bands, Table::Pieces, Table::Pieces, Table::Stock, Table::Settings];

fn some_rows(job: &Job, table: Table, random: &mut Random) -> Vec<usize> {
    (0..table.rows(job)).filter(|_| random.random_bool(0.25)).collect()
}

/// Each pasted piece has a name of its own.
fn pasted_list(job: &Job, random: &mut Random) -> Edit {
    let line = |_| {
        format!("p{:x}\t{}\t{}\t2\n", random.random::<u64>(), random.random_range(20..90), random.random_range(20..90))
    };
    let text = "Name\tLength (mm)\tWidth (mm)\tQty\n".to_owned() + &(0..3).map(line).collect::<String>();
    let Ok(Opened::Table(list)) = import::paste(&text) else { panic!("{text}") };
    let rows = list.read(&Choices::default()).unwrap().rows;
    let unit = if random.random_bool(0.8) { job.unit } else { Unit::Inch };
    Edit::Import { rows, bands: Vec::new(), unit, replace: random.random_bool(0.2) }
}

fn random_edit(document: &Document, random: &mut Random) -> Edit {
    let (job, table) = (document.job(), *TABLES.choose(random).unwrap());
    let list = if table == Table::Settings { Table::Stock } else { table };
    let fields: Vec<_> = table.fields().iter().filter(|field| !matches!(field.key, "id" | "name")).collect();
    let row = random.random_range(0..table.rows(job).max(1));
    let cell = Cell::new(fields.choose(random).unwrap(), row);
    match random.random_range(0..22) {
        0 => Edit::Goal(*[Goal::Fill, Goal::Sheets, Goal::Roll].choose(random).unwrap()),
        1 => Edit::Preset(*PRESETS.choose(random).unwrap()),
        2 => Edit::Cuts(*[Cuts::Free, Cuts::Guillotine].choose(random).unwrap()),
        3 => Edit::Unit(*[Unit::Millimetre, Unit::Centimetre, Unit::Inch].choose(random).unwrap()),
        4 => pasted_list(job, random),
        5 => Edit::Sort { field: list.fields().choose(random).unwrap(), descending: random.random() },
        6 => Edit::Remove { table: Table::Pieces, rows: some_rows(job, Table::Pieces, random) },
        7 => Edit::Duplicate { table: list, rows: some_rows(job, list, random) },
        8 => {
            let texts = list.fields().iter().map(|field| (field, document.portable_text(Cell::new(field, 0))));
            Edit::Insert { table: list, at: row, rows: vec![texts.collect(); list.rows(job).min(1)] }
        }
        9 => Edit::Write(vec![(cell, (*ANY.choose(random).unwrap()).to_owned())]),
        10 => Edit::Write(vec![(cell, (*GOOD.choose(random).unwrap()).to_owned())]),
        11 => {
            let band = job.bands.choose(random).map_or(String::new(), |band| band.name.clone());
            Edit::Band {
                rows: some_rows(job, Table::Pieces, random),
                edges: Edge::ALL.sample(random, 2).copied().collect(),
                band,
            }
        }
        12 => Edit::Write(vec![(
            Cell::at(Table::Bands, random.random_range(0..=job.bands.len()), "name"),
            format!("b{}", row % 3),
        )]),
        13 if random.random_bool(0.3) => {
            Edit::Remove { table: Table::Bands, rows: some_rows(job, Table::Bands, random) }
        }
        13 => Edit::MultiplyGroup {
            group: job.pieces.choose(random).map_or(String::new(), |it| it.group.clone()),
            factor: 2,
        },
        14 | 15 => match NewMatch::of_rows(job, &some_rows(job, Table::Pieces, random)) {
            new if new.most_sets(job).is_ok() => Edit::Match(new),
            _ => Edit::TakeApart(matches_of(job, &[row])),
        },
        _ => Edit::Write(document.review().bad_cells.keys().map(|&cell| (cell, mended(cell, job))).collect()),
    }
}

fn mended(cell: Cell, job: &Job) -> String {
    match (cell.table, cell.field.key) {
        (Table::Stock, "length" | "width") => "600 mm".to_owned(),
        (Table::Stock, "material") => format!("m{}", job.stock.len() + cell.row),
        (Table::Bands, "name") => format!("band {}", cell.row),
        (_, "length" | "width") => "50 mm".to_owned(),
        _ => String::new(),
    }
}

fn names_by_id(job: &Job) -> HashMap<u32, &str> {
    job.pieces.iter().enumerate().map(|(row, piece)| (job.piece_id(row), piece.name.as_str())).collect()
}

fn edit(document: &mut Document, edit: Edit) {
    let before = document.job().clone();
    let (sets_unit, replaces) = (matches!(edit, Edit::Unit(_)), matches!(edit, Edit::Import { replace: true, .. }));
    let only_moves_rows = matches!(edit, Edit::Sort { .. } | Edit::Insert { .. } | Edit::Duplicate { .. });
    document.edit(edit);
    let (job, old_names) = (document.job(), names_by_id(&before));
    let names = names_by_id(job);
    assert_eq!(names.len(), job.pieces.len(), "two pieces share an ID");
    assert!(replaces || names.iter().all(|(id, name)| old_names.get(id).is_none_or(|old| old == name)));
    let members =
        |job: &Job| job.matches.iter().flat_map(|each| &each.pieces).map(|&row| job.piece_id(row)).collect::<Vec<_>>();
    assert!(!only_moves_rows || members(job) == members(&before));
    assert!(job.unit == before.unit || job.kerf.is_exact_in(job.unit));
    assert!(!sets_unit || (&job.stock, &job.pieces) == (&before.stock, &before.pieces));
}

#[test]
fn what_was_saved_is_what_reopens_and_undoing_everything_gives_the_first_job() {
    let folder = tempfile::tempdir().unwrap();
    let (mut runs, mut kept_aside, mut orders) = (0, 0, 0);
    for seed in 0..40 {
        let random = &mut Random::seed_from_u64(seed);
        let mut document =
            Document::unsaved(Job { bands: vec![Band { thickness: mm(1), ..Band::new("Oak") }], ..job() });
        for sitting in 0..4 {
            let first = document.snapshot()();
            for _ in 0..25 {
                match random.random_range(0..12) {
                    0 => drop(document.undo()),
                    1 => drop(document.redo()),
                    2 if document.review().first_problem.is_none() && document.review().copies < 200 => {
                        let options = Options { budget: Budget::Steps(20), threads: 1, seed, ..Options::default() };
                        document.finish_run(solve(document.job(), &options).unwrap());
                        runs += 1;
                    }
                    _ => {
                        let next = random_edit(&document, random);
                        edit(&mut document, next);
                    }
                }
                assert_eq!(document.workspace().plan().map_or(Ok(()), |plan| plan.check()), Ok(()), "seed {seed}");
            }
            let path = folder.path().join(["job.ron", "job.json"][sitting % 2]);
            document.save(path.clone()).unwrap();
            let saved = document.snapshot()();
            let is_banded = saved.job.pieces.iter().any(|piece| saved.job.bands_of(piece).next().is_some());
            orders += usize::from(is_banded && !saved.job.matches.is_empty());
            kept_aside += usize::from(!saved.settings.unused.is_empty());
            while document.undo().is_some() {}
            assert_eq!((document.snapshot()(), document.has_invalid_input()), (first, false), "seed {seed}");

            let project = Project::from_text(&std::fs::read_to_string(&path).unwrap(), Defaults::default());
            document = Document::new(project.unwrap(), Origin::File(path));
            assert_eq!(document.snapshot()(), saved, "seed {seed}");
        }
    }
    assert!(runs > 60 && kept_aside > 20 && orders > 10, "too little was tried: {:?}", (runs, kept_aside, orders));
}
