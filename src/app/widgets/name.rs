//! What a control is called, and what it is known by.

use std::fmt::Debug;
use std::hash::Hash;

use eframe::egui::Id;

use crate::words::Phrase;

/// A label, and an identity that stays when the label's words change.
#[derive(Clone)]
pub(crate) struct Name {
    pub(super) id: Id,
    pub label: String,
}

impl Name {
    /// For a label with values in it. A plain one is a `phrase!`.
    pub(crate) fn new(identity: impl Hash + Debug, label: impl Into<String>) -> Self {
        Self { id: Id::unique(identity), label: label.into() }
    }
}

impl From<Phrase> for Name {
    fn from(phrase: Phrase) -> Self {
        Self::new(phrase, phrase)
    }
}
