//! `cargo bench --bench quality [FOLDER]`: solves a folder of jobs, checks each plan, and counts wins and losses.

use std::collections::HashMap;
use std::error::Error;
use std::fs;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use clap::Parser;
use platecut::{Budget, Goal, Job, Options, Plan, solve};
use serde::Serialize;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

/// In percent: a smaller lead is a tie.
const TIE: f64 = 1e-7;

#[derive(Parser)]
struct Arguments {
    /// Jobs as .json files, a subfolder to each suite. peer.tsv and best-known.tsv hold a job and a score on each row
    #[arg(default_value = "benches/jobs")]
    folder: PathBuf,
    /// Seconds for each job
    #[arg(long, default_value_t = 3.0)]
    time: f64,
    #[arg(long, default_value_t = 2)]
    threads: usize,
    #[arg(long, default_value_t = 1)]
    seed: u64,
    /// Write each job's scores to this file, as tab-separated values
    #[arg(long)]
    write: Option<PathBuf>,
    /// Cargo passes this.
    #[arg(long, hide = true)]
    bench: bool,
}

#[derive(Serialize)]
struct Row {
    /// Its path in the folder, without the extension.
    job: String,
    /// The name that the file gives it.
    instance: String,
    goal: String,
    score: f64,
    optimal: bool,
    seconds: f64,
    peer: Option<f64>,
    best_known: Option<f64>,
}

impl Row {
    fn suite(&self) -> &str {
        self.job.rsplit_once('/').map_or("", |(suite, _)| suite)
    }

    /// The percentage by which `score` is better than `other`.
    fn lead(&self, score: f64, other: f64) -> f64 {
        100.0 * (score - other) / other * if self.goal == goal_name(Goal::Fill) { 1.0 } else { -1.0 }
    }

    fn check(&self, plan: &Plan, time: f64) -> Result<()> {
        plan.check()?;
        let is_beaten = |bound| self.peer.iter().chain(&self.best_known).any(|&known| self.lead(known, bound) > TIE);
        let faults = [
            (!plan.is_complete(), "required pieces are left out"),
            (self.seconds > 1.1 * time + 0.15, "it ended late"),
            (plan.bound.is_some_and(is_beaten), "a known plan beats its bound"),
        ];
        faults.into_iter().find(|fault| fault.0).map_or(Ok(()), |fault| Err(fault.1.into()))
    }
}

fn goal_name(goal: Goal) -> String {
    format!("{goal:?}").to_lowercase()
}

fn job_files(folder: &Path) -> Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder).map_err(|error| format!("{}: {error}", folder.display()))? {
        match entry?.path() {
            path if path.is_dir() => files.extend(job_files(&path)?),
            path if path.extension().is_some_and(|extension| extension == "json") => files.push(path),
            _ => {}
        }
    }
    files.sort();
    Ok(files)
}

/// Empty if there is no such file.
fn scores(path: &Path) -> Result<HashMap<String, Option<f64>>> {
    if !path.exists() {
        return Ok(HashMap::new());
    }
    let mut table = csv::ReaderBuilder::new().delimiter(b'\t').from_path(path)?;
    let rows = table.deserialize::<(String, Option<f64>)>();
    rows.map(|row| Ok(row.map_err(|error| format!("{}: {error}", path.display()))?)).collect()
}

fn print_summary(suite: &str, rows: &[Row]) {
    let leads = |other: fn(&Row) -> Option<f64>| -> Vec<f64> {
        rows.iter().filter_map(|row| Some(row.lead(row.score, other(row)?))).collect()
    };
    let (over_peer, over_best) = (leads(|row| row.peer), leads(|row| row.best_known));
    let above = |leads: &[f64], least: f64| leads.iter().filter(|&&lead| lead > least).count();
    let mean = |leads: &[f64]| format!("{:.2} %", leads.iter().sum::<f64>() / leads.len() as f64);
    let (won, not_lost) = (above(&over_peer, TIE), above(&over_peer, -TIE));
    let proven = rows.iter().filter(|row| row.optimal).count();
    let lead = if over_peer.is_empty() { String::new() } else { mean(&over_peer) };
    let best_known = match over_best.len() {
        0 => " |".to_owned(),
        known => format!("{} of {known} | {}", above(&over_best, -TIE), mean(&over_best)),
    };
    let (tied, lost) = (not_lost - won, over_peer.len() - not_lost);
    println!("| {suite} | {won} | {tied} | {lost} | {lead} | {proven} | {best_known} |");
}

fn main() -> Result<()> {
    let Arguments { folder, time, threads, seed, write, .. } = Arguments::parse();
    let (peer, best_known) = (scores(&folder.join("peer.tsv"))?, scores(&folder.join("best-known.tsv"))?);
    let mut options = Options::default();
    (options.budget, options.threads, options.seed) = (Budget::Time(Duration::try_from_secs_f64(time)?), threads, seed);
    let (mut rows, mut faults) = (Vec::new(), 0);
    for path in job_files(&folder)? {
        let name = path.strip_prefix(&folder)?.with_extension("").to_string_lossy().replace('\\', "/");
        let job = Job::from_text(&fs::read_to_string(&path)?).map_err(|error| format!("{name}: {error}"))?;
        let started = Instant::now();
        let plan = solve(&job, &options).map_err(|error| format!("{name}: {error}"))?;
        let row = Row {
            instance: job.name,
            goal: goal_name(job.goal),
            score: plan.score,
            optimal: plan.optimal,
            seconds: started.elapsed().as_millis() as f64 / 1e3,
            peer: peer.get(&name).copied().flatten(),
            best_known: best_known.get(&name).copied().flatten(),
            job: name,
        };
        let fault = row.check(&plan, time).err().map(|fault| format!("FAULT: {fault}"));
        faults += usize::from(fault.is_some());
        let peer = row.peer.map_or_else(String::new, |score| score.to_string());
        eprintln!("{:42} {:>12}  peer {peer:>12}  {}", row.job, row.score, fault.unwrap_or_default());
        rows.push(row);
    }
    println!("| Suite | Won | Tied | Lost | Lead | Proven | Best known value reached | Mean lead over it |");
    println!("{}|", "| --- ".repeat(8));
    rows.chunk_by(|a, b| a.suite() == b.suite()).for_each(|suite| print_summary(suite[0].suite(), suite));
    print_summary("**All**", &rows);
    if let Some(path) = write {
        let mut table = csv::WriterBuilder::new().delimiter(b'\t').from_path(path)?;
        rows.iter().try_for_each(|row| table.serialize(row))?;
        table.flush()?;
    }
    if faults > 0 { Err(format!("{faults} jobs had a fault").into()) } else { Ok(()) }
}
