//! What the user set out to do, kept while a question is asked or a file is chosen.

use crate::app::document::{Document, Table};

/// What happens once the open document is saved or let go.
pub(super) enum Next {
    Show(Box<Document>),
    Quit,
}

/// What a file is wanted for.
pub(super) enum Purpose {
    Open,
    Import(Option<Table>),
    Save(Option<Next>),
    Export,
}
