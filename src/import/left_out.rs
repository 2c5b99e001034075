//! Accounts for the columns that no heading has given a role: each that looks as if it matters is read or named.

use super::guess::Guess;
use super::headed::Headed;
use super::{Role, cells};

/// Quantities and thicknesses are below this.
const SMALL: f64 = 100.0;

impl Headed<'_> {
    pub(super) fn account_for_the_rest(&self, guess: &mut Guess) {
        self.look_for_missed_quantity(guess);
        for column in self.all("multiplier").filter(|&column| self.sample.numbers(column).any(|number| number > 1.0)) {
            guess.warn(&[column], Role::Ignore, text!("import-multiplier-unused"));
        }
        let has_quantity = guess.column_of(Role::QUANTITY).is_some();
        let counts = self.all("count").chain(self.all("numbered").filter(|_| !has_quantity));
        let counts = counts.filter(|&column| self.sample.is_numeric(column));
        let is_in_size = |column: usize| self.headings[column].is_empty && self.sample.holds_times_signs(column);
        for column in self
            .unknown()
            .chain(counts)
            .chain(self.all("part").filter(|&column| self.is_text(column) && self.sample.repeats(column)))
        {
            if guess.is_unclaimed(column) && !is_in_size(column) {
                self.account_for(guess, column);
            }
        }
    }

    /// Under a heading in an unknown word, quantities would otherwise all become 1.
    fn look_for_missed_quantity(&self, guess: &mut Guess) {
        let could_be = |&column: &usize| {
            let (heading, numbers) = (&self.headings[column], self.sample.numbers(column));
            guess.roles[column] == Role::Ignore
                && (!heading.is_known() || heading.is("number") || heading.is("total"))
                && self.sample.is_numeric(column)
                && numbers.clone().all(|number| number.fract() == 0.0 || number.is_nan())
                && numbers.clone().any(|number| number > 1.0 && number < 1_000.0)
                && !(column == 0 && self.sample.is_running_number(column))
        };
        let columns: Vec<_> = (0..guess.roles.len()).filter(could_be).collect();
        if guess.column_of(Role::QUANTITY).is_none() {
            let is_likely = |column: &&usize| {
                self.sample.is_like_quantities(**column) && !self.sample.is_like_thicknesses(**column)
            };
            guess.answers.extend(columns.iter().find(is_likely).map(|&column| (column, Role::QUANTITY)));
            // One by one, since a column that turns out to be a side settles nothing about the others.
            for column in columns {
                guess.ask(&[column], Role::QUANTITY, text!("import-may-be-quantity"));
            }
        }
    }

    fn account_for(&self, guess: &mut Guess, column: usize) {
        let sample = self.sample;
        let (varies, numbers) = (sample.distinct(column) > 1, sample.numbers(column).filter(|number| !number.is_nan()));
        let is_like_side = |role| {
            let is_near = |(own, side): (f64, f64)| own < side * 2.0 && side < own * 2.0;
            guess.column_of(role).is_some_and(|side| sample.numbers(column).zip(sample.numbers(side)).all(is_near))
        };
        let warning = if !sample.is_numeric(column) {
            if sample.filled(column).all(cells::is_answer) {
                text!("import-unused-answers")
            } else if varies
                && (sample.repeats(column)
                    || guess.column_of(Role::MATERIAL).is_none() && sample.filled(column).count() <= 4)
            {
                text!("import-unused-words")
            } else {
                return;
            }
        } else if sample.is_like_thicknesses(column) && guess.column_of(Role::Thickness).is_none() {
            if !varies {
                return guess.warn(&[column], Role::Thickness, text!("import-unused-thickness"));
            }
            guess.roles[column] = Role::Thickness;
            text!("import-taken-as-thickness")
        } else if sample.is_running_number(column)
            && numbers.clone().all(|number| number.fract() == 0.0)
            && !is_like_side(Role::LENGTH)
        {
            return;
        } else if sample.holds_marks(column) && varies && numbers.clone().any(|number| number == 0.0) {
            text!("import-unused-answers")
        } else if is_like_side(Role::LENGTH) || is_like_side(Role::WIDTH) {
            text!("import-unused-sizes")
        } else if numbers.clone().all(|number| number < SMALL && (number.fract() == 0.0 || sample.repeats(column)))
            && numbers.clone().any(|number| number > 1.0)
        {
            text!("import-unused-small-numbers")
        } else {
            return;
        };
        guess.warn(&[column], Role::Ignore, warning);
    }
}
