//! What a user may decide about how a list is read. Whatever is left unset is worked out from the list.

use std::ops::RangeInclusive;

use encoding_rs::Encoding;

use super::Separator;
use crate::model::{DecimalMark, Unit};

/// What a list holds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Kind {
    #[default]
    Pieces,
    Stock,
}

/// What a column is for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Role {
    #[default]
    Ignore,
    Name,
    Length,
    Width,
    /// Both sides, as in `1200 x 800`, in one column or several. Of three numbers the least is the thickness, and
    /// beside a length two are the cross-section.
    Size,
    Thickness,
    Quantity,
    MinQuantity,
    /// The texts of several columns are joined.
    Material,
    /// Yes means that the piece may turn.
    Rotate,
    /// Yes means that it may not.
    Grain,
    Enabled,
    Disabled,
    /// Tells sheet goods from hardware, edge banding and the like.
    Type,
    Unit,
    Value,
    Cost,
    /// Of several columns, one for each edge, the largest counts.
    Trim,
}

impl Role {
    pub(crate) const ALL: [(&str, Self); 18] = [
        ("ignore", Self::Ignore),
        ("name", Self::Name),
        ("length", Self::Length),
        ("width", Self::Width),
        ("size", Self::Size),
        ("thickness", Self::Thickness),
        ("quantity", Self::Quantity),
        ("min-quantity", Self::MinQuantity),
        ("material", Self::Material),
        ("rotate", Self::Rotate),
        ("grain", Self::Grain),
        ("enabled", Self::Enabled),
        ("disabled", Self::Disabled),
        ("type", Self::Type),
        ("unit", Self::Unit),
        ("value", Self::Value),
        ("cost", Self::Cost),
        ("trim", Self::Trim),
    ];

    pub(crate) const fn name(self) -> &'static str {
        Self::ALL[self as usize].0
    }

    pub(crate) fn applies_to(self, kind: Kind) -> bool {
        match self {
            Self::MinQuantity | Self::Rotate | Self::Grain | Self::Value => kind == Kind::Pieces,
            Self::Cost | Self::Trim => kind == Kind::Stock,
            _ => true,
        }
    }

    pub(crate) fn takes_several_columns(self) -> bool {
        matches!(self, Self::Ignore | Self::Size | Self::Material | Self::Trim)
    }

    pub(super) fn is_side(self) -> bool {
        matches!(self, Self::Length | Self::Width | Self::Size)
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum ColumnName {
    Index(usize),
    /// A heading, or else a number from 1 or a spreadsheet's letter.
    Typed(String),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Choices {
    pub kind: Kind,
    /// The unit of bare numbers, where the list names none.
    pub unit: Option<Unit>,
    /// What `unit` falls back to, where nothing in the list speaks against it.
    pub usual_unit: Unit,
    pub encoding: Option<&'static Encoding>,
    pub separator: Option<Separator>,
    pub decimal_mark: Option<DecimalMark>,
    /// Its name, or else its number from 1.
    pub worksheet: Option<String>,
    /// 0 means that there is no header.
    pub header_line: Option<usize>,
    pub roles: Vec<(ColumnName, Role)>,
    pub skipped_lines: Vec<RangeInclusive<usize>>,
    /// Lines to read although they would be skipped.
    pub kept_lines: Vec<RangeInclusive<usize>>,
}
