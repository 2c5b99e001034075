//! `cargo bench --bench search`: moves a second, and how the search copes with large jobs.
//!
//! With `-- --write FOLDER`, it saves the large jobs instead, to time the whole program on them.

use std::error::Error;
use std::time::{Duration, Instant};
use std::{env, fs};

use platecut::{Budget, Cuts, Goal, Job, Length, Options, Piece, Plan, Quantity, Stock, Syntax, Unit, solve};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

const STOCK: [i32; 2] = [2800, 2070];
const GOALS: [Goal; 3] = [Goal::Fill, Goal::Sheets, Goal::Roll];
/// Kinds of piece, and the copies of each.
const LARGE: [(usize, u32); 4] = [(1_000, 1), (10_000, 1), (50, 200), (50, 2_000)];

/// Sides are drawn evenly from 2 to 30 % of the stock's. Pieces may turn, and there is no kerf.
fn generated(goal: Goal, cuts: Cuts, (kinds, copies): (usize, u32)) -> (String, Job) {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
    let pieces = (0..kinds).map(|_| {
        let [length, width] = STOCK.map(|side| random.random_range(side * 2 / 100..=side * 30 / 100));
        let mut piece = Piece::new(Length::from_millimetres(length), Length::from_millimetres(width));
        piece.quantity = Quantity::Copies(copies);
        piece
    });
    let [length, width] = STOCK.map(Length::from_millimetres);
    let stock = if goal == Goal::Roll { Stock::roll(width) } else { Stock::sheet(length, width) };
    let mut job = Job::new(goal, vec![stock], pieces.collect());
    job.cuts = cuts;
    (format!("{goal:?}-{cuts:?}-{kinds}x{copies}").to_lowercase(), job)
}

fn jobs(sizes: &[(usize, u32)]) -> impl Iterator<Item = (String, Job)> {
    let rules = GOALS.into_iter().flat_map(|goal| [(goal, Cuts::Free), (goal, Cuts::Guillotine)]);
    rules.flat_map(move |(goal, cuts)| sizes.iter().map(move |&size| generated(goal, cuts, size)))
}

fn timed(job: &Job, seconds: u64, threads: usize) -> Result<(Plan, f64), Box<dyn Error>> {
    let mut options = Options::default();
    (options.budget, options.threads) = (Budget::Time(Duration::from_secs(seconds)), threads);
    let start = Instant::now();
    Ok((solve(job, &options)?, start.elapsed().as_secs_f64()))
}

fn main() -> Result<(), Box<dyn Error>> {
    if let Some(folder) = env::args().skip_while(|argument| argument != "--write").nth(1) {
        fs::create_dir_all(&folder)?;
        for (name, job) in jobs(&LARGE) {
            fs::write(format!("{folder}/{name}.json"), job.to_text(Syntax::Json))?;
        }
        return Ok(());
    }
    println!("{:28} {:>14}", "one thread, 1 s", "moves a second");
    for (name, mut job) in jobs(&[(100, 1)]) {
        // With a kerf, no perfect fit ends the run early; with a second size of stock, no bound does.
        job.kerf = Length::new(3.2, Unit::Millimetre);
        if job.goal == Goal::Sheets {
            job.stock.push(Stock::sheet(Length::from_millimetres(1250), Length::from_millimetres(1000)));
        }
        let (plan, seconds) = timed(&job, 1, 1)?;
        println!("{name:28} {:14.0}", plan.iterations as f64 / seconds);
    }
    println!("\n{:28} {:>14} {:>9} {:>9}", "two threads, 3 s", "first plan, ms", "total, s", "waste, %");
    for (name, job) in jobs(&LARGE) {
        let ((_, first), (plan, total)) = (timed(&job, 0, 2)?, timed(&job, 3, 2)?);
        println!("{name:28} {:14.1} {total:9.2} {:9.2}", 1e3 * first, 100.0 - plan.utilisation);
    }
    Ok(())
}
