//! The command line, end to end. One test program, with a module for each topic.

mod classic;
mod convert;
mod packaging;
mod saved_plan;
mod solve;
mod support;
