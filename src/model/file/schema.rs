//! Format 1, field by field. These structs are kept apart from the model so that either can change alone.

use std::fmt;
use std::marker::PhantomData;

use serde::de::{Error, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize};

use super::scalars::Scalar;
use crate::model::limits::{MOST_PIECE_ROWS, MOST_STOCK_ROWS};
use crate::model::{Axis, Cuts, FirstCut, Goal, Settings, Unit};

pub(super) const TOO_MANY_ROWS: &str = "the table's rows are above the limit of";

/// Reads a table, and gives up early on a huge one. One a little past the limit opens, so that it can be cut down.
struct Rows<Row, const LIMIT: usize>(PhantomData<Row>);

impl<'de, Row: Deserialize<'de>, const LIMIT: usize> Rows<Row, LIMIT> {
    fn read<D: Deserializer<'de>>(deserializer: D) -> Result<Vec<Row>, D::Error> {
        deserializer.deserialize_seq(Self(PhantomData))
    }
}

impl<'de, Row: Deserialize<'de>, const LIMIT: usize> Visitor<'de> for Rows<Row, LIMIT> {
    type Value = Vec<Row>;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("a list")
    }

    fn visit_seq<List: SeqAccess<'de>>(self, mut list: List) -> Result<Vec<Row>, List::Error> {
        let rows = std::iter::from_fn(|| list.next_element().transpose()).take(LIMIT * 3 / 2);
        let rows = rows.collect::<Result<Vec<_>, _>>()?;
        if rows.len() < LIMIT * 3 / 2 { Ok(rows) } else { Err(Error::custom(format!("{TOO_MANY_ROWS} {LIMIT}"))) }
    }
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields, rename = "Job")]
pub(super) struct JobFile {
    pub format: Option<Scalar>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub name: Option<String>,
    pub unit: Option<Unit>,
    /// A project's own unit, where JSON had to have its lengths in millimetres. Areas and the score stay in this one.
    #[serde(default, skip_serializing_if = "is_default")]
    pub shown_unit: Option<Unit>,
    pub goal: Option<Goal>,
    pub cuts: Option<Cuts>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub stages: Option<Scalar>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub first_cut: Option<FirstCut>,
    pub kerf: Option<Scalar>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub min_offcut: Option<Scalar>,
    #[serde(default, deserialize_with = "Rows::<_, MOST_STOCK_ROWS>::read")]
    pub stock: Vec<StockFile>,
    #[serde(default, deserialize_with = "Rows::<_, MOST_PIECE_ROWS>::read")]
    pub pieces: Vec<PieceFile>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub pinned: Option<Vec<SheetFile>>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub settings: Option<Settings>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub plan: Option<Box<PlanFile>>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields, rename = "Stock")]
pub(super) struct StockFile {
    #[serde(default, skip_serializing_if = "is_default")]
    pub name: Option<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub length: Option<Scalar>,
    pub width: Scalar,
    #[serde(default, skip_serializing_if = "is_default")]
    pub quantity: Option<Scalar>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub cost: Option<Scalar>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub trim: Option<Scalar>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub material: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub defects: Option<Vec<DefectFile>>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields, rename = "Defect")]
pub(super) struct DefectFile {
    pub x: Scalar,
    pub y: Scalar,
    pub length: Scalar,
    pub width: Scalar,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields, rename = "Piece")]
pub(super) struct PieceFile {
    #[serde(default, skip_serializing_if = "is_default")]
    pub name: Option<String>,
    pub length: Scalar,
    pub width: Scalar,
    pub quantity: Option<Scalar>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub min_quantity: Option<Scalar>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub value: Option<Scalar>,
    pub rotate: Option<bool>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub material: Option<String>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields, rename = "Plan")]
pub(super) struct PlanFile {
    pub format: Option<Scalar>,
    /// Inside a project, left out where it is the project's own job.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub job: Option<JobFile>,
    pub sheets: Vec<SheetFile>,
    pub unplaced: Option<Vec<UnplacedFile>>,
    pub score: Option<Scalar>,
    pub bound: Option<Scalar>,
    #[serde(default)]
    pub optimal: bool,
    pub utilisation: Option<f64>,
    #[serde(default)]
    pub seed: u64,
    #[serde(default)]
    pub iterations: u64,
    #[serde(default)]
    pub seconds: f64,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields, rename = "Sheet")]
pub(super) struct SheetFile {
    pub stock: usize,
    pub repeat: Option<u32>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub locked: bool,
    #[serde(default)]
    pub placements: Vec<PlacementFile>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub sequence: Option<Vec<CutFile>>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields, rename = "Placement")]
pub(super) struct PlacementFile {
    pub piece: usize,
    pub x: Scalar,
    pub y: Scalar,
    #[serde(default)]
    pub rotated: bool,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields, rename = "Cut")]
pub(super) struct CutFile {
    pub axis: Axis,
    pub at: Scalar,
    pub from: Scalar,
    pub to: Scalar,
    pub stage: u32,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields, rename = "Unplaced")]
pub(super) struct UnplacedFile {
    pub piece: usize,
    pub quantity: u32,
}
