//! The command line, end to end. One test program, with a module for each topic.

mod classic;
mod solve;
mod support;
