//! Lists as people and programs write them.
