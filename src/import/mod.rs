//! Job files and part lists in.
