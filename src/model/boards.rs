//! Follows a cut sequence, board by board.

use super::{Cut, Length, Rectangle};

/// The boards that a sheet has been cut into so far.
///
/// They lie in a row, the parts of a board in its place, and the row is open where the last cut was made. A saw goes
/// on near there, so finding the next board takes constant time on average.
pub(super) struct Boards {
    kerf: Length,
    passed: Vec<Rectangle>,
    /// The nearest last.
    ahead: Vec<Rectangle>,
}

impl Boards {
    pub(super) fn new(outline: Rectangle, kerf: Length) -> Self {
        Self { kerf, passed: Vec::new(), ahead: vec![outline] }
    }

    /// Makes the cut, and returns the board that it divided; or `None` if it runs from edge to edge of no board.
    pub(super) fn cut(&mut self, cut: &Cut) -> Option<Rectangle> {
        let (axis, across, kerf) = (cut.axis, cut.axis.other(), self.kerf);
        let divides = |side: &[Rectangle], distance: usize| {
            side.iter().nth_back(distance).is_some_and(|board| {
                (board.start(across), board.end(across)) == (cut.from, cut.to)
                    && board.start(axis) < cut.at + kerf
                    && cut.at < board.end(axis)
            })
        };
        let distance = (0..self.passed.len().max(self.ahead.len()))
            .find(|&distance| divides(&self.ahead, distance) || divides(&self.passed, distance))?;
        let (from, to) = match divides(&self.ahead, distance) {
            true => (&mut self.ahead, &mut self.passed),
            false => (&mut self.passed, &mut self.ahead),
        };
        to.extend(from.drain(from.len() - distance..).rev());
        let board = from.pop()?;
        let [near, far] = cut.parts(&board, kerf).map(|part| (part.side(axis) > Length::ZERO).then_some(part));
        self.passed.extend(near);
        self.ahead.extend(far);
        Some(board)
    }

    /// The boards that are none of these pieces; or else a piece that is not among the boards.
    pub(super) fn waste(self, mut pieces: Vec<Rectangle>) -> Result<Vec<Rectangle>, Rectangle> {
        let mut boards = self.passed;
        boards.extend(self.ahead.iter().rev());
        // Both are mostly in order already, which the stable sort makes use of.
        boards.sort();
        pieces.sort();
        let mut pieces = pieces.into_iter().peekable();
        boards.retain(|board| pieces.next_if_eq(board).is_none());
        pieces.next().map_or(Ok(boards), Err)
    }
}
