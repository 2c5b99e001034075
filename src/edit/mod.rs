//! Editing a job and its plan by hand, with undo.
