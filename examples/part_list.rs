//! Plans a part list for a panel saw, and prints it: `cargo run --example part_list -- parts.csv plan.pdf`.

use std::path::PathBuf;

use platecut::export::{self, Format};
use platecut::{Length, Options, PartList, Preset, Stock, Unit};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let paths: Vec<PathBuf> = std::env::args_os().skip(1).map(PathBuf::from).collect();
    let [list, printout] = &paths[..] else { return Err("give a part list, and a PDF to write".into()) };

    let list = PartList::read(list, Unit::Millimetre)?;
    list.warnings.iter().for_each(|warning| eprintln!("warning: {warning}"));
    let mut job = list.into_job(vec![Stock::sheet(Length::from_millimetres(2440), Length::from_millimetres(1220))]);
    Preset::SAW.apply(&mut job);

    let plan = platecut::solve(&job, &Options::default())?;
    for total in plan.totals().materials {
        println!("{} sheets {}", total.sheets, total.material);
    }
    for offcut in plan.offcuts() {
        let [length, width] = [offcut.rectangle.length, offcut.rectangle.width].map(|side| side.to(job.unit));
        println!("{} offcuts of {length} × {width} {}", offcut.count, job.unit);
    }
    for shortfall in plan.shortfalls() {
        println!("{} of piece {} left out: {}", shortfall.quantity, job.piece_id(shortfall.piece), shortfall.cause);
    }
    export::save(&plan, Format::Pdf, &export::Options::default(), printout)?;
    Ok(())
}
