//! Edge bands, and the size that a banded piece is cut to.

use std::ops::{Index, IndexMut};

use super::{Axis, Job, Length, Piece, Placement, Side, Sizes};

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

impl Placement {
    /// Where an edge of the piece lies on the sheet. A piece turns anticlockwise, but clockwise in a match that lies
    /// side by side, so that there too the edges meet as they do when it is not turned.
    pub(crate) fn side_of(&self, edge: Edge, job: &Job) -> Side {
        let along = self.in_match.and_then(|index| job.matches.get(index)).map(|matched| matched.along);
        match (self.rotated, along) {
            (false, _) => edge.side(),
            (true, Some(Axis::Y)) => [Side::Left, Side::Right, Side::Top, Side::Bottom][edge as usize],
            (true, _) => [Side::Right, Side::Left, Side::Bottom, Side::Top][edge as usize],
        }
    }
}

impl Job {
    pub(crate) fn band_index(&self, name: &str) -> Option<usize> {
        if name.is_empty() { None } else { self.bands.iter().position(|band| band.name == name) }
    }

    pub(crate) fn band(&self, name: &str) -> Option<&Band> {
        self.band_index(name).map(|index| &self.bands[index])
    }

    pub(crate) fn bands_of<'a>(&'a self, piece: &'a Piece) -> impl Iterator<Item = (Edge, &'a Band)> {
        Edge::ALL.into_iter().filter_map(|edge| Some((edge, self.band(&piece.edges[edge])?)))
    }

    /// What banding adds to the piece's length and width. A band on a width edge ends the length.
    fn banding(&self, piece: &Piece) -> (Length, Length) {
        let (mut length, mut width) = (Length::ZERO, Length::ZERO);
        if !self.bands.is_empty() {
            for (edge, band) in self.bands_of(piece) {
                *(if edge.is_length() { &mut width } else { &mut length }) += band.thickness - band.premill;
            }
        }
        (length, width)
    }

    /// The length and width that the saw cuts: the piece's own, plus its oversize, less its bands.
    pub fn cut_size(&self, piece: &Piece) -> (Length, Length) {
        if piece.sizes == Sizes::Cut {
            return (piece.length, piece.width);
        }
        let (length, width) = self.banding(piece);
        (piece.length + piece.oversize.length - length, piece.width + piece.oversize.width - width)
    }

    /// The length and width of the piece with its bands on.
    pub fn finished_size(&self, piece: &Piece) -> (Length, Length) {
        let (length, width) = if piece.sizes == Sizes::Cut { self.banding(piece) } else { Default::default() };
        (piece.length + length, piece.width + width)
    }
}
