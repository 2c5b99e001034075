//! The `platecut` program.

#![cfg_attr(feature = "gui", windows_subsystem = "windows")]

fn main() -> std::process::ExitCode {
    platecut::run_program()
}
