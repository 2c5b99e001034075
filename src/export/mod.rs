//! One drawing of a plan, and the writers that render it.
