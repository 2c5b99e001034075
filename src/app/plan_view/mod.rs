//! The sheets of a plan, to look at and to edit by hand.
