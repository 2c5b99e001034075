//! The classic method.
