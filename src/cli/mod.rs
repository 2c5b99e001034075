//! Arguments and terminal output.

mod classic;
mod export_flags;
mod input;
mod progress;
mod search;
mod solve;
mod study;
mod terminal;

use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Instant;

use clap::{Parser, Subcommand};

/// Opens the window, on a file if one is given, and returns when it closes. An error is a message for the user.
pub(crate) type OpenWindow = fn(Option<PathBuf>) -> Result<(), String>;

/// Plans how to cut rectangles from plates, sheets and rolls.
#[derive(Parser)]
#[command(version, args_conflicts_with_subcommands = true, max_term_width = 110)]
struct Arguments {
    /// A job, project or part list to open in the window
    file: Option<PathBuf>,
    #[command(subcommand)]
    command: Option<Command>,
}

#[derive(Subcommand)]
enum Command {
    /// Plan a job or a part list without a display, and print a summary
    Solve(Box<solve::Solve>),
    /// Repeat a method over many seeds, and print statistics. Each run has one thread and the whole budget
    Study(Box<study::Study>),
}

/// Why a command did not end well: its exit status, and one message.
#[derive(Debug)]
struct Failure {
    status: u8,
    message: String,
}

impl Failure {
    /// Bad input or a failed write.
    fn input(message: impl ToString) -> Self {
        Self { status: 1, message: message.to_string() }
    }

    /// Flags that are wrong, whatever the files hold.
    fn usage(message: impl ToString) -> Self {
        Self { status: 2, message: message.to_string() }
    }

    /// A plan was written, but required pieces are left out.
    fn incomplete(message: String) -> Self {
        Self { status: 3, message }
    }
}

pub(crate) fn run(open_window: OpenWindow) -> ExitCode {
    let started = Instant::now();
    let arguments = Arguments::parse();
    let outcome = match arguments.command {
        None => open_window(arguments.file).map_err(Failure::input),
        Some(Command::Solve(solve)) => solve.run(started),
        Some(Command::Study(study)) => study.run(),
    };
    outcome.map_or_else(
        |failure| {
            terminal::tell("error", &failure.message);
            ExitCode::from(failure.status)
        },
        |()| ExitCode::SUCCESS,
    )
}
