//! Plans how to cut rectangles from plates, sheets and rolls by simulated annealing.

#![warn(missing_docs)]

#[cfg(feature = "gui")]
mod app;
mod cli;
#[cfg(feature = "gui")]
mod edit;
pub mod export;
mod files;
mod import;
mod model;
mod solve;

pub use model::{
    Axis, Cut, Cuts, Fault, FileError, FirstCut, Goal, Job, JobError, Length, LengthError, Piece, Placement, Plan,
    Quantity, Rectangle, Sheet, Stock, Syntax, Unit, Unplaced,
};
pub use solve::{Budget, Control, Options, Progress, Snapshot, SolveError, solve, solve_with_progress};

/// The whole `platecut` program, for its `main`: it reads the arguments, then runs a command or opens the window.
#[doc(hidden)]
pub fn run_program() -> std::process::ExitCode {
    #[cfg(feature = "gui")]
    return cli::run(app::open);
    #[cfg(not(feature = "gui"))]
    cli::run(|_| Err("this build has no window; use `platecut solve FILE`".to_owned()))
}
