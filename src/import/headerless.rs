//! Which column is which, by what the columns hold.

use super::guess::Guess;
use super::sample::Sample;
use super::vocabulary::{is_any, key};
use super::{Kind, Role, cells};
use crate::model::Edge;

impl Guess {
    /// Name, length, width and quantity, in that order, unless the numbers speak against it.
    pub(super) fn without_header(sample: &Sample, kind: Kind) -> Self {
        let mut guess = Self::new(sample.width());
        let filled = || (0..sample.width()).filter(|&column| sample.filled(column).next().is_some());
        if kind == Kind::Pieces && guess.give_marked_sides(sample) {
            return guess;
        }
        let (mut numeric, texts): (Vec<_>, Vec<_>) = filled().partition(|&column| sample.is_numeric(column));
        guess.give(Role::Size, filled().filter(|&column| sample.holds_sizes(column)));
        let sides = if guess.column_of(Role::Size).is_some() { 0 } else { 2 };
        if numeric.len() > sides + 1
            && sample.is_running_number(numeric[0])
            && sample.numbers(numeric[0]).next() <= Some(1.0)
        {
            numeric.remove(0);
        }
        if let [first, second, third, ..] = numeric[..]
            && sides == 2
            && sample.is_least(first, [second, third])
            && !sample.is_least(third, [first, second])
        {
            guess.ask(&[first, third], Role::QUANTITY, text!("import-headerless-quantity"));
            numeric[..3].rotate_left(1);
        }
        [Role::LENGTH, Role::WIDTH].into_iter().take(sides).for_each(|role| guess.give(role, numeric.iter().copied()));
        guess.give_other_numbers(numeric.get(sides..).unwrap_or_default(), sample, kind);
        numeric.sort_unstable();
        if let Some(size) = guess.column_of(Role::Size)
            && sample.filled(size).any(|text| text.matches(['x', 'X', '×', '*']).count() > 1)
        {
            guess.ask(&[size], Role::Size, text!("import-headerless-third-number"));
        }
        let texts: Vec<_> = texts.into_iter().filter(|&column| !sample.holds_times_signs(column)).collect();
        let is_count = |text: &str| cells::count_spelling(text).is_some();
        guess.give(Role::QUANTITY, texts.iter().copied().filter(|&column| sample.filled(column).all(is_count)));
        let is_yes_or_no = |text: &str| text.len() > 1 && is_any(&key(text), &["yes", "no"]);
        let (answers, texts): (Vec<_>, Vec<_>) =
            texts.into_iter().partition(|&column| sample.mostly(column, is_yes_or_no));
        if kind == Kind::Pieces && !answers.is_empty() {
            guess.ask(&answers, Role::ROTATE, text!("import-headerless-yes-no"));
        }
        let is_amid_numbers = |column: &usize| numeric.first() < Some(column) && Some(column) < numeric.last();
        if let Some(column) = texts.iter().copied().find(is_amid_numbers) {
            guess.ask(&[column], Role::Ignore, text!("import-headerless-text"));
        }
        guess.give(Role::NAME, texts.iter().copied());
        let rest: Vec<_> = texts.into_iter().filter(|&column| guess.roles[column] == Role::Ignore).collect();
        if !rest.is_empty() {
            guess.give(Role::MATERIAL, rest.iter().copied());
            guess.warn(&rest[..1], Role::MATERIAL, text!("import-headerless-material"));
        }
        guess
    }

    /// Name, length, mark, width, mark, thickness, quantity and colour. A mark counts the banded edges along the side
    /// before it: `-` is one and `=` two.
    fn give_marked_sides(&mut self, sample: &Sample) -> bool {
        let are_marks = [2, 4].iter().all(|&column| sample.filled(column).all(|text| text == "-" || text == "="));
        let fits = are_marks
            && sample.width() <= 8
            && [1, 3, 5, 6].iter().all(|&column| sample.is_numeric(column))
            && sample.is_least(5, [1, 3]);
        let roles = [
            Role::NAME,
            Role::LENGTH,
            Role::LengthEdges,
            Role::WIDTH,
            Role::WidthEdges,
            Role::Thickness,
            Role::QUANTITY,
            Role::MATERIAL,
        ];
        self.roles.iter_mut().zip(roles).filter(|_| fits).for_each(|(own, role)| *own = role);
        fits
    }

    /// The numbers beside the sides. Only a single column of them is surely the quantity.
    fn give_other_numbers(&mut self, columns: &[usize], sample: &Sample, kind: Kind) {
        let mut thicknesses = columns.iter().copied().filter(|&column| sample.is_like_thicknesses(column));
        if columns.len() > 1 {
            // Four columns of 0 and 1 in a row mark the edges.
            let are_edges = |four: &&[usize]| {
                four[3] == four[0] + 3 && four.iter().all(|&column| sample.numbers(column).all(|number| number <= 1.0))
            };
            let edges = columns.windows(4).filter(|_| kind == Kind::Pieces).rfind(are_edges);
            edges
                .into_iter()
                .flatten()
                .zip(Edge::ALL)
                .for_each(|(&column, edge)| self.roles[column] = Role::of_edge(edge));
            self.give(Role::Thickness, thicknesses);
            self.give(Role::QUANTITY, columns.iter().copied().filter(|&column| sample.is_like_quantities(column)));
            self.ask(columns, Role::QUANTITY, text!("import-headerless-numbers"));
        } else if thicknesses.next().is_some() {
            self.ask(columns, Role::QUANTITY, text!("import-headerless-thickness"));
        }
        self.give(Role::QUANTITY, columns.iter().copied());
        self.give(Role::COST, columns.iter().copied().filter(|_| kind == Kind::Stock));
    }
}
