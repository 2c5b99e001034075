//! Edge bands, and the edges of a piece.

use std::ops::{Index, IndexMut};

use super::{Length, Side};

/// A tape that is glued to the edges of pieces.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Band {
    /// What [`Edges`] call it.
    pub name: String,
    /// What it adds to a piece.
    pub thickness: Length,
    /// What the bander mills off the piece first.
    pub premill: Length,
    /// The extra tape for each edge.
    pub overhang: Length,
    /// For a metre, or a foot in a job in inches.
    pub cost: Option<f64>,
}

impl Band {
    /// A band with no thickness and no price.
    pub fn new(name: impl Into<String>) -> Self {
        Self { name: name.into(), thickness: Length::ZERO, premill: Length::ZERO, overhang: Length::ZERO, cost: None }
    }
}

/// The name of the [`Band`] on each edge of a piece. An empty name is none.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Edges {
    /// The bottom of an unturned piece.
    pub length1: String,
    /// Its top.
    pub length2: String,
    /// Its left.
    pub width1: String,
    /// Its right.
    pub width2: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Edge {
    Length1,
    Length2,
    Width1,
    Width2,
}

impl Edge {
    pub(crate) const ALL: [Self; 4] = [Self::Length1, Self::Length2, Self::Width1, Self::Width2];

    /// Whether it runs along the piece's length.
    pub(crate) fn is_length(self) -> bool {
        matches!(self, Self::Length1 | Self::Length2)
    }

    /// Where it lies on an unturned piece.
    pub(crate) fn side(self) -> Side {
        [Side::Bottom, Side::Top, Side::Left, Side::Right][self as usize]
    }
}

impl Index<Edge> for Edges {
    type Output = String;
    fn index(&self, edge: Edge) -> &String {
        [&self.length1, &self.length2, &self.width1, &self.width2][edge as usize]
    }
}

impl IndexMut<Edge> for Edges {
    fn index_mut(&mut self, edge: Edge) -> &mut String {
        match edge {
            Edge::Length1 => &mut self.length1,
            Edge::Length2 => &mut self.length2,
            Edge::Width1 => &mut self.width1,
            Edge::Width2 => &mut self.width2,
        }
    }
}
