//! The size that a piece is cut to, and where its banded edges lie.

use super::{Axis, Band, Edge, Job, Length, Piece, Placement, Side, Sizes};

impl Piece {
    /// The cut size, along x and y.
    pub(crate) fn sides(&self, job: &Job, rotated: bool) -> (Length, Length) {
        let (length, width) = job.cut_size(self);
        if rotated { (width, length) } else { (length, width) }
    }

    /// Of the cut size, in the job's unit.
    pub(crate) fn area(&self, job: &Job) -> f64 {
        let (length, width) = job.cut_size(self);
        length.to(job.unit) * width.to(job.unit)
    }

    pub(crate) fn value_in(&self, job: &Job) -> f64 {
        self.value.unwrap_or_else(|| self.area(job))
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
