//! What became of each row of a list.

use crate::words::Phrase;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Verdict {
    Header,
    Read,
    Skipped(Skip),
    /// It looks like a piece, but cannot be read.
    Bad {
        column: Option<usize>,
        cause: String,
    },
}

impl Verdict {
    /// Whether the row counts, as a piece or for those below it.
    #[cfg(feature = "gui")]
    pub(crate) fn is_used(&self) -> bool {
        matches!(self, Self::Read | Self::Bad { .. } | Self::Skipped(Skip::Material | Skip::Group))
    }

    pub(super) fn bad(cause: impl Into<String>) -> Self {
        Self::Bad { column: None, cause: cause.into() }
    }

    pub(super) fn bad_cell(column: usize, cause: String) -> Self {
        Self::Bad { column: Some(column), cause }
    }
}

/// Why a row is left out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Skip {
    Title,
    Empty,
    Comment,
    RepeatedHeader,
    NoSizes,
    Total,
    Summary,
    /// It names the material of the rows below.
    Material,
    /// It names the cabinet or the room of the rows below.
    Group,
    /// A merged piece goes on in it.
    Continued,

    Disabled,
    ZeroQuantity,
    NotSheetGoods,
    Stock,
    Piece,
    Chosen,
}

impl Skip {
    pub(crate) const fn reason(self) -> Phrase {
        match self {
            Self::Title => phrase!("import-skip-title"),
            Self::Empty => phrase!("import-skip-empty"),
            Self::Comment => phrase!("import-skip-comment"),
            Self::RepeatedHeader => phrase!("import-skip-repeated-header"),
            Self::NoSizes => phrase!("import-skip-no-sizes"),
            Self::Total => phrase!("import-skip-total"),
            Self::Summary => phrase!("import-skip-summary"),
            Self::Material => phrase!("import-skip-material"),
            Self::Group => phrase!("import-skip-group"),
            Self::Continued => phrase!("import-skip-continued"),
            Self::Disabled => phrase!("import-skip-disabled"),
            Self::ZeroQuantity => phrase!("import-skip-zero-quantity"),
            Self::NotSheetGoods => phrase!("import-skip-not-sheet-goods"),
            Self::Stock => phrase!("import-skip-stock"),
            Self::Piece => phrase!("import-skip-piece"),
            Self::Chosen => phrase!("import-skip-chosen"),
        }
    }
}
