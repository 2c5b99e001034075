//! What is to be cut, from what, and by which rules.

use std::collections::HashMap;

use serde::{Deserialize, Serialize};

use super::{Axis, Length, Rectangle, Sheet, Unit, limits};

/// What a plan should achieve.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Goal {
    /// The most value from the stock at hand.
    Fill,
    /// Every piece, at the least stock cost.
    Sheets,
    /// Every piece, on the shortest length of roll.
    Roll,
}

/// What the machine can cut.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Cuts {
    /// Any layout: a router, a laser, a waterjet.
    #[default]
    Free,
    /// Edge-to-edge cuts only: a saw, a shear, a glass cutter.
    Guillotine,
}

/// The direction of a saw's first stage of cuts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum FirstCut {
    /// Whichever suits each sheet.
    #[default]
    Either,
    /// Along the stock's length: rip first.
    Along,
    /// Across the stock's length: crosscut first.
    Across,
}

impl FirstCut {
    /// The axes that the first stage may divide. A cut along the length divides y.
    pub(crate) fn axes(self) -> &'static [Axis] {
        match self {
            Self::Either => &Axis::BOTH,
            Self::Along => &[Axis::Y],
            Self::Across => &[Axis::X],
        }
    }
}

/// How many copies of a piece are wanted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Quantity {
    /// This many; for [`Goal::Fill`], at most this many.
    Copies(u32),
    /// As many as fit. Only for [`Goal::Fill`].
    Any,
}

impl Quantity {
    pub(crate) fn limit(self) -> Option<u32> {
        match self {
            Self::Copies(copies) => Some(copies),
            Self::Any => None,
        }
    }
}

/// One row of the piece table.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Piece {
    /// What the shop calls it. May be empty.
    pub name: String,
    /// The side along the stock's length, unless the piece is turned.
    pub length: Length,
    /// The other side.
    pub width: Length,
    /// How many are wanted.
    pub quantity: Quantity,
    /// For [`Goal::Fill`], the least that must be cut.
    pub min_quantity: u32,
    /// For [`Goal::Fill`], the worth of one copy. `None` is its area.
    pub value: Option<f64>,
    /// Whether it may turn by 90°.
    pub rotate: bool,
    /// It goes only on stock of the same material.
    pub material: String,
}

impl Piece {
    /// One copy, free to turn.
    pub fn new(length: Length, width: Length) -> Self {
        Self {
            name: String::new(),
            length,
            width,
            quantity: Quantity::Copies(1),
            min_quantity: 0,
            value: None,
            rotate: true,
            material: String::new(),
        }
    }

    /// The sides along x and y.
    pub(crate) fn sides(&self, rotated: bool) -> (Length, Length) {
        if rotated { (self.width, self.length) } else { (self.length, self.width) }
    }

    pub(crate) fn area(&self, unit: Unit) -> f64 {
        self.length.to(unit) * self.width.to(unit)
    }

    pub(crate) fn value_in(&self, unit: Unit) -> f64 {
        self.value.unwrap_or_else(|| self.area(unit))
    }

    /// How many copies a complete plan must cut.
    pub(crate) fn required(&self, goal: Goal) -> u32 {
        if goal == Goal::Fill { self.min_quantity } else { self.quantity.limit().unwrap_or(0) }
    }
}

/// One row of the stock table: a size of sheet, or a roll.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Stock {
    /// What the shop calls it. May be empty.
    pub name: String,
    /// The side along x. A roll has none.
    pub length: Option<Length>,
    /// The side along y.
    pub width: Length,
    /// How many there are. `None` is no limit for [`Goal::Sheets`], and otherwise one.
    pub quantity: Option<u32>,
    /// The cost of one sheet. `None` is its area.
    pub cost: Option<f64>,
    /// The unusable margin on every edge, the trimming cut included.
    pub trim: Length,
    /// It takes only pieces of the same material.
    pub material: String,
    /// Places that no piece may overlap.
    pub defects: Vec<Rectangle>,
}

impl Stock {
    /// A sheet of this size.
    pub fn sheet(length: Length, width: Length) -> Self {
        Self { length: Some(length), ..Self::roll(width) }
    }

    /// A roll of this width.
    pub fn roll(width: Length) -> Self {
        Self {
            name: String::new(),
            length: None,
            width,
            quantity: None,
            cost: None,
            trim: Length::ZERO,
            material: String::new(),
            defects: Vec::new(),
        }
    }

    /// How many sheets may be used; `None` is no limit.
    pub(crate) fn limit(&self, goal: Goal) -> Option<u32> {
        self.quantity.or((goal != Goal::Sheets).then_some(1))
    }

    /// The cost of one sheet. A roll has no area to default to.
    pub(crate) fn cost_in(&self, unit: Unit) -> f64 {
        self.cost.unwrap_or_else(|| self.length.unwrap_or_default().to(unit) * self.width.to(unit))
    }

    /// What lies inside the trim. A roll counts as the longest that a plan may use.
    pub(crate) fn usable(&self) -> Rectangle {
        let length = self.length.unwrap_or(limits::LONGEST_ROLL);
        Rectangle::new(Length::ZERO, Length::ZERO, length, self.width).expanded(-self.trim)
    }
}

/// A cutting job. Every length is exact; `unit` only says how lengths are written and areas are counted.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Job {
    /// What the shop calls it. May be empty.
    pub name: String,
    /// The unit of bare numbers, and of the areas that stand in for a missing cost or value.
    pub unit: Unit,
    /// What a plan should achieve.
    pub goal: Goal,
    /// What the machine can cut.
    pub cuts: Cuts,
    /// For guillotine cuts, the most rounds of parallel cuts. `None` is no limit.
    pub stages: Option<u32>,
    /// For guillotine cuts, the direction of the first round.
    pub first_cut: FirstCut,
    /// The least gap between two pieces.
    pub kerf: Length,
    /// Waste is an offcut where both its sides reach this. `None` is 100 mm, or 4 in for a job in inches.
    pub min_offcut: Option<Length>,
    /// The sheets or rolls at hand.
    pub stock: Vec<Stock>,
    /// The pieces to cut.
    pub pieces: Vec<Piece>,
    /// Sheets that every plan starts with, their pieces unmoved.
    pub pinned: Vec<Sheet>,
}

impl Job {
    /// A job in millimetres with free cuts and no kerf.
    pub fn new(goal: Goal, stock: Vec<Stock>, pieces: Vec<Piece>) -> Self {
        Self {
            name: String::new(),
            unit: Unit::default(),
            goal,
            cuts: Cuts::default(),
            stages: None,
            first_cut: FirstCut::default(),
            kerf: Length::ZERO,
            min_offcut: None,
            stock,
            pieces,
            pinned: Vec::new(),
        }
    }

    pub(crate) fn least_offcut_side(&self) -> Length {
        let usual = if self.unit == Unit::Inch { Length::new(4.0, Unit::Inch) } else { Length::from_millimetres(100) };
        self.min_offcut.unwrap_or(usual)
    }

    /// A piece as messages name it, such as `piece 3 "Door"`. People count rows from 1.
    pub(crate) fn piece_title(&self, index: usize) -> String {
        title("piece", index, self.pieces.get(index).map_or("", |piece| &piece.name))
    }

    /// A stock row as messages name it.
    pub(crate) fn stock_title(&self, index: usize) -> String {
        title("stock", index, self.stock.get(index).map_or("", |stock| &stock.name))
    }

    /// Gives materials that differ only in case or spaces the first of their spellings.
    pub(crate) fn unify_materials(&mut self) {
        let mut spellings = HashMap::new();
        let stock = self.stock.iter_mut().map(|stock| &mut stock.material);
        for material in stock.chain(self.pieces.iter_mut().map(|piece| &mut piece.material)) {
            let tidy = || material.split_whitespace().collect::<Vec<_>>().join(" ");
            let spelling = spellings.entry(material_key(material)).or_insert_with(tidy);
            material.clone_from(spelling);
        }
    }
}

/// Equal for spellings of one material.
pub(crate) fn material_key(material: &str) -> String {
    material.chars().filter(|letter| !letter.is_whitespace()).flat_map(char::to_lowercase).collect()
}

pub(super) fn title(kind: &str, index: usize, name: &str) -> String {
    let number = index.saturating_add(1);
    if name.is_empty() { format!("{kind} {number}") } else { format!("{kind} {number} {name:?}") }
}
