//! Builds a small cabinet order in code, and prices it: `cargo run --example banded_order`.

use platecut::{Axis, Band, Goal, Job, Length, Match, Options, Piece, Preset, Quantity, Stock};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mm = Length::from_millimetres;
    let mut oak = Band::new("Oak 2");
    (oak.thickness, oak.overhang, oak.cost) = (mm(2), mm(40), Some(1.2));

    let mut front = Piece::new(mm(796), mm(284));
    (front.name, front.group) = ("Drawer front".into(), "Sink base".into());
    (front.quantity, front.rotate) = (Quantity::Copies(3), false);
    (front.edges.length1, front.edges.length2) = (oak.name.clone(), oak.name.clone());

    let mut board = Stock::sheet(mm(2500), mm(1240));
    (board.cost, board.trim, board.trims.bottom) = (Some(118.0), mm(10), Some(mm(0)));

    let mut job = Job::new(Goal::Sheets, vec![board], vec![front]);
    Preset::SAW.apply(&mut job);
    job.bands = vec![oak];
    // The three fronts lie side by side, so that their grain runs on.
    job.matches = vec![Match::new(vec![0, 0, 0], Axis::Y)];
    job.cut_cost = Some(0.5);

    let (length, width) = job.cut_size(&job.pieces[0]);
    println!("Each front is cut {} × {} mm", length.to(job.unit), width.to(job.unit));
    let totals = platecut::solve(&job, &Options::default())?.totals();
    println!("{} mm of band and {} cuts", totals.bands[0].length.to(job.unit), totals.cuts);
    println!("{:.2} in all", totals.sum.unwrap_or_default());
    Ok(())
}
