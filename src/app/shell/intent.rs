//! What the user set out to do, kept while a question is asked or a file is chosen.

use std::path::PathBuf;

use crate::edit::{Document, Table};

/// What happens once the open document is saved or let go.
pub(super) enum Next {
    Show(Box<Document>),
    /// The file is read only then, since saving may have changed it.
    Open(PathBuf),
    Quit,
}

/// What a file is wanted for.
pub(super) enum Purpose {
    Open,
    /// To open it, now that the user has answered for the open document.
    Replace,
    Import(Option<Table>),
    Save(Option<Next>),
    Export,
    Rack,
}
