//! The classic method and `study` on the command line.
