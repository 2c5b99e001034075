//! Which column is which, by the header.

use super::guess::Guess;
use super::heading::{AMONG_OTHER_WORDS, AXIS, Heading, SIDES};
use super::sample::Sample;
use super::vocabulary::{is, key};
use super::{Kind, Role};
use crate::model::Measure;

impl Guess {
    pub(super) fn from_header(headings: &[Heading], sample: &Sample, kind: Kind) -> Self {
        let columns = Headed { headings, sample };
        let mut guess = Self::new(headings.len().max(sample.width()));
        columns.give_sizes(&mut guess);
        columns.look_for_missed_side(&mut guess);
        columns.give_quantity(&mut guess, kind);
        let by_group = [
            (Role::MinQuantity, "min-quantity"),
            (Role::Rotate, "rotate"),
            (Role::Grain, "grain"),
            (Role::Enabled, "enabled"),
            (Role::Disabled, "disabled"),
            (Role::Value, "value"),
            (Role::Cost, "cost"),
        ];
        for (role, group) in by_group.into_iter().filter(|(role, _)| role.applies_to(kind)) {
            guess.give(role, columns.best(group));
        }
        for column in columns.all("trim").filter(|&column| kind == Kind::Stock && sample.is_numeric(column)) {
            guess.roles[column] = Role::Trim;
        }
        let holds_units = |&column: &usize| sample.filled(column).all(|text| Measure::named(text).is_some());
        guess.give(Role::Unit, columns.best("unit").into_iter().filter(holds_units));
        columns.give_texts(&mut guess);
        columns.look_for_missed_quantity(&mut guess);
        columns.look_for_multiplier(&mut guess);
        guess
    }
}

struct Headed<'a> {
    headings: &'a [Heading],
    sample: &'a Sample<'a>,
}

impl Headed<'_> {
    fn all(&self, group: &str) -> impl Iterator<Item = usize> + Clone {
        (0..self.headings.len()).filter(move |&column| self.headings[column].is(group))
    }

    /// The surest columns of the group. An empty column gives way to any that is filled.
    fn best(&self, group: &str) -> Vec<usize> {
        let merit = |&column: &usize| (self.sample.filled(column).next().is_some(), self.headings[column].rank);
        let best = self.all(group).map(|column| merit(&column)).max();
        self.all(group).filter(|column| Some(merit(column)) == best).collect()
    }

    /// Gives the role to the first of equally good columns, and asks if they disagree.
    fn give_one(&self, guess: &mut Guess, role: Role, columns: &[usize]) {
        guess.give(role, columns.iter().copied());
        if columns.iter().any(|&column| !self.sample.is_same(column, columns[0])) {
            guess.ask(columns, role, text!("import-either-column", role = role.name()));
        }
    }

    fn give_sizes(&self, guess: &mut Guess) {
        let mut sides = SIDES.map(|side| self.best(side));
        // X and Y are positions where sides have names, and one letter is no side above a column of words.
        let named = sides.iter().flatten().filter(|&&column| self.headings[column].rank > AMONG_OTHER_WORDS).count();
        let is_wordy = |column| self.sample.filled(column).next().is_some() && !self.sample.is_numeric(column);
        let is_weak =
            |column: usize| self.headings[column].letter.is_some() || self.headings[column].rank <= AMONG_OTHER_WORDS;
        let is_real = |&column: &usize| {
            (named < 2 || self.headings[column].rank > AXIS) && !(is_weak(column) && is_wordy(column))
        };
        sides.iter_mut().for_each(|columns| columns.retain(is_real));
        let mut thickness = self.best("thickness");
        // Beside sides that are spelt out, columns such as `T`, `B`, `L` and `R` mark the edges.
        let is_spelt_out = sides.iter().flatten().filter(|&&column| !is_weak(column)).count() >= 2;
        let is_about_edges = |column: usize| is_spelt_out && is_weak(column) && self.sample.holds_marks(column);
        // And `Pocket depth` is no thickness.
        let is_aside = |column: usize| is_spelt_out && self.headings[column].rank == AMONG_OTHER_WORDS;
        sides.iter_mut().for_each(|columns| columns.retain(|&column| !is_about_edges(column) && !is_aside(column)));
        thickness.retain(|column| is_real(column) && !is_about_edges(*column));
        self.give_one(guess, Role::Thickness, &thickness);

        let mut in_order: Vec<usize> = sides.iter().flatten().copied().collect();
        in_order.sort_unstable();
        let [lengths, widths, ..] = &sides;
        if let [first, second] = lengths[..]
            && widths.is_empty()
            && self.headings[first].letter.is_some()
        {
            let (length, width) =
                if self.headings[second].letter == Some('c') { (second, first) } else { (first, second) };
            sides[0] = vec![length];
            sides[1] = vec![width];
        } else if let [first, second] = in_order[..]
            && widths.len() == 2
            && self.headings[first].letter.is_some()
        {
            sides[0] = vec![first];
            sides[1] = vec![second];
        }
        let has_length = !sides[0].is_empty();
        let mut present: Vec<&Vec<usize>> = sides.iter().filter(|columns| !columns.is_empty()).collect();
        if present.len() < 2 {
            let holds_sizes = |&column: &usize| self.sample.holds_sizes(column);
            let sizes = self.best("size");
            guess.give(Role::Size, sizes.iter().copied().filter(holds_sizes).chain(sizes.iter().copied()));
            if guess.column_of(Role::Size).is_none() {
                guess.give(Role::Length, sides[0].iter().copied());
                guess.give(Role::Width, sides[1].iter().copied());
            }
            return;
        }
        if !has_length {
            present[..2].sort();
        }
        self.give_one(guess, Role::Length, present[0]);
        self.give_one(guess, Role::Width, present[1]);
        if let Some(third) = present.get(2).filter(|_| thickness.is_empty()) {
            let (first, second, third) = (present[0][0], present[1][0], third[0]);
            guess.give(Role::Thickness, [third]);
            if !(has_length && !sides[1].is_empty() || self.sample.is_least(third, [first, second])) {
                guess.ask(&[first, second, third], Role::Thickness, text!("import-which-thickness"));
            }
        }
        let is_unclear = |&column: &usize| {
            self.headings[column].rank == AMONG_OTHER_WORDS
                && guess.roles[column] == Role::Ignore
                && self.sample.is_numeric(column)
        };
        let others: Vec<_> = self.all("length").chain(self.all("width")).filter(is_unclear).collect();
        if others.len() > 1 {
            guess.warn(&others, Role::Length, text!("import-other-sizes-unused"));
        }
    }

    /// Beside a side under an unknown heading, a height is the thickness, and must not stand in for that side.
    fn look_for_missed_side(&self, guess: &mut Guess) {
        let (Some(length), Some(width)) = (guess.column_of(Role::Length), guess.column_of(Role::Width)) else { return };
        for (side, other) in [(length, width), (width, length)] {
            let is_thin =
                self.sample.numbers(side).zip(self.sample.numbers(other)).all(|(own, other)| own * 4.0 < other);
            let is_missed = |&column: &usize| {
                !self.headings[column].is_known()
                    && self.sample.is_numeric(column)
                    && self.sample.is_least(side, [column, other])
            };
            if is_thin
                && (self.headings[side].is("height") || self.headings[side].is("depth"))
                && let Some(missed) = (0..self.headings.len()).find(is_missed)
            {
                guess.ask(&[side, missed], Role::Thickness, text!("import-side-or-thickness"));
            }
        }
    }

    fn give_quantity(&self, guess: &mut Guess, kind: Kind) {
        self.give_one(guess, Role::Quantity, &self.best("quantity"));
        let counts = self.all("count").chain(self.all("on-hand").filter(|_| kind == Kind::Stock));
        guess.give(Role::Quantity, counts.filter(|&column| self.sample.is_numeric(column)));
        if guess.column_of(Role::Quantity).is_none()
            && let Some(column) = self.all("number").find(|&column| self.sample.is_like_quantities(column))
        {
            guess.give(Role::Quantity, [column]);
            guess.warn(&[column], Role::Quantity, text!("import-number-is-quantity"));
        }
    }

    fn look_for_multiplier(&self, guess: &mut Guess) {
        for column in self.all("multiplier").filter(|&column| self.sample.numbers(column).any(|number| number > 1.0)) {
            guess.warn(&[column], Role::Ignore, text!("import-multiplier-unused"));
        }
    }

    /// Under a heading in an unknown word, quantities would otherwise all become 1.
    fn look_for_missed_quantity(&self, guess: &mut Guess) {
        let is_open = |heading: &Heading| !heading.is_known() || heading.is("number") || heading.is("total");
        let is_unknown = |column: usize| self.headings.get(column).is_none_or(is_open);
        let could_be = |&column: &usize| {
            let is_whole = |number: f64| number.fract() == 0.0 || number.is_nan();
            guess.roles[column] == Role::Ignore
                && is_unknown(column)
                && self.sample.is_numeric(column)
                && self.sample.numbers(column).all(is_whole)
                && self.sample.numbers(column).any(|number| number > 1.0 && number < 1_000.0)
                && !(column == 0 && self.sample.is_running_number(column))
        };
        let columns: Vec<_> = (0..guess.roles.len()).filter(could_be).collect();
        if guess.column_of(Role::Quantity).is_none() {
            // One by one, since a column that turns out to be a side settles nothing about the others.
            for column in columns {
                guess.ask(&[column], Role::Quantity, text!("import-may-be-quantity"));
            }
        }
    }

    fn give_texts(&self, guess: &mut Guess) {
        let has_any = |column, groups: &[&str]| groups.iter().any(|group| self.sample.has_word_of(column, group));
        let material_types =
            self.all("material-type").filter(|&column| has_any(column, &["sheet-goods", "other-goods", "undefined"]));
        // A plain `Type` of `Panel`, `Door` or `Shelf` says nothing of the material.
        let types = self.all("type").filter(|&column| {
            has_any(column, &["other-goods", "assembly", "undefined", "stock"])
                || self.sample.filled(column).all(|text| is(&key(text), "sheet-goods"))
        });
        guess.give(Role::Type, material_types.chain(types));

        let is_text = |&column: &usize| !self.sample.is_numeric(column);
        let named =
            |group| self.best(group).into_iter().filter(|&column| self.headings[column].rank > AMONG_OTHER_WORDS);
        guess.give(Role::Material, self.best("material"));
        let names = named("name").chain(self.all("count").chain(self.all("part")).filter(is_text));
        let names = names.chain(self.best("description")).chain(self.best("name")).chain(self.all("type"));
        let is_filled = |&column: &usize| self.sample.filled(column).next().is_some();
        // Whatever it is headed, text to the left of the sizes usually names the piece.
        let leading = 0..guess.roles.iter().position(|role| role.is_side()).unwrap_or(0).min(self.headings.len());
        let is_unclaimed = |&column: &usize| !self.headings[column].is_known() || self.headings[column].is("id");
        let names = names.chain(leading.filter(is_unclaimed).filter(is_text));
        guess.give(Role::Name, names.chain(self.all("part")).chain(self.all("of-stock")).filter(is_filled));
        let materials = self.all("material-type").chain(self.all("of-stock").filter(is_text)).chain(self.all("finish"));
        let materials: Vec<_> = materials.filter(is_filled).collect();
        guess.give(Role::Material, materials.iter().copied());
        let varies =
            |&column: &usize| self.sample.filled(column).any(|text| Some(text) != self.sample.filled(column).next());
        for column in materials.into_iter().filter(varies) {
            if guess.roles[column] == Role::Ignore {
                guess.warn(&[column], Role::Ignore, text!("import-finish-unused"));
            }
        }
    }
}
