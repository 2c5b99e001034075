//! Which columns say how a piece is banded, by the header.

use super::edge_words::{EdgeHeading, Place, edge};
use super::guess::Guess;
use super::headed::Headed;
use super::heading::side_names;
use super::{Role, cells};
use crate::model::Edge;

/// In millimetres. A column of larger numbers holds the lengths of bands, or something else.
const THICKEST: f64 = 5.0;

impl Headed<'_> {
    pub(super) fn give_banding(&self, guess: &mut Guess) {
        let names = side_names(|role| guess.column_of(role).map(|column| &self.headings[column]));
        let columns = self.edge_columns(guess);
        let places: Vec<_> = columns
            .iter()
            .filter(|(_, heading)| heading.number.is_none())
            .filter_map(|(_, heading)| heading.place)
            .collect();
        let has_positions = places.iter().any(|place| place.is_position());
        let mut guessed = Vec::new();
        for &(column, EdgeHeading { place, number, .. }) in &columns {
            let at_position = place.filter(|_| has_positions).and_then(|place| names.edge(place, &places));
            guess.roles[column] = match (at_position, place.map(|place| names.is_length(place)), number) {
                (Some(edge), ..) => Role::of_edge(edge),
                (_, Some(Some(is_length)), Some(number @ (1 | 2))) => Role::of_edge(edge(is_length, number == 1)),
                (_, Some(Some(true)), None) => Role::LengthEdges,
                (_, Some(Some(false)), None) => Role::WidthEdges,
                (_, _, Some(number)) => Role::of_edge(Edge::ALL[number - 1]),
                _ => continue,
            };
            let is_numbered_only =
                at_position.is_none() && place.is_none_or(|place| names.is_length(place).is_none()) || number > Some(2);
            let has_front = [Place::Word("front"), Place::Letter('V'), Place::Letter('F')]
                .iter()
                .any(|front| places.contains(front));
            guessed.extend(
                (is_numbered_only || at_position.is_some() && !names.has_height() && !has_front).then_some(column),
            );
        }
        if guessed.iter().any(|&column| self.is_filled(column)) {
            guess.warn(&guessed, Role::Ignore, text!("import-edges-guessed"));
        }
        let has_edges = guess.roles.iter().any(|role| role.is_edges());
        // The surest first, since one column holds the code, and the others say which band is meant.
        let mut others: Vec<_> = columns
            .iter()
            .filter(|(column, heading)| heading.is_explicit && heading.place.is_none() && guess.is_unclaimed(*column))
            .collect();
        others.sort_by_key(|(_, heading)| heading.describes);
        for &(column, _) in others.into_iter().filter(|(column, _)| self.is_filled(*column)) {
            let has_code = has_edges || guess.column_of(Role::Banding).is_some();
            guess.roles[column] = if has_code { Role::Band } else { Role::Banding };
        }
    }

    /// With no word for banding, as in `L1 L2 W1 W2` or `Top Bottom Left Right`, it takes several such headings.
    fn edge_columns(&self, guess: &Guess) -> Vec<(usize, EdgeHeading)> {
        let holds_measures =
            |column| self.sample.is_numeric(column) && self.sample.numbers(column).any(|number| number > THICKEST);
        let columns = (0..self.headings.len()).filter(|&column| guess.is_unclaimed(column));
        let mut columns: Vec<_> = columns.filter_map(|column| Some((column, self.headings[column].edge?))).collect();
        columns.retain(|(column, heading)| {
            let is_one_edge = heading.number.is_some() || heading.place.is_some_and(Place::is_position);
            let is_code = heading.place.is_none()
                && self
                    .sample
                    .filled(*column)
                    .all(|text| cells::is_blank(text) || text.len() <= 4 && !text.contains(['5', '6', '7', '8', '9']));
            (heading.is_explicit || !heading.describes)
                && (heading.is_explicit && (is_one_edge || is_code) || !holds_measures(*column))
        });
        let shape = |heading: &EdgeHeading| (heading.place.is_some(), heading.number.is_some());
        let bare: Vec<_> = columns.iter().map(|(_, heading)| *heading).filter(|heading| !heading.is_explicit).collect();
        let has_positions = bare.iter().any(|heading| heading.place.is_some_and(Place::is_position));
        columns.retain(|(_, heading)| {
            let alike = bare.iter().filter(|other| shape(other) == shape(heading)).count();
            heading.is_explicit
                || match shape(heading) {
                    (true, true) => alike >= 2,
                    (true, false) => alike >= 3 && has_positions,
                    _ => alike == 4,
                }
        });
        columns
    }
}
