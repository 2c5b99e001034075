//! Which columns hold the length, the width and the thickness, by the header.

use super::Role;
use super::guess::Guess;
use super::headed::Headed;
use super::heading::{AMONG_OTHER_WORDS, AXIS, SIDES};

/// A raw size is no more than this many times the finished one.
const MOST_OVERSIZE: f64 = 1.5;

impl Headed<'_> {
    pub(super) fn give_sizes(&self, guess: &mut Guess) {
        let mut sides = SIDES.map(|side| self.best(side));
        // X and Y are positions where sides have names, and one letter is no side above a column of words.
        let named = sides.iter().flatten().filter(|&&column| self.headings[column].rank > AMONG_OTHER_WORDS).count();
        let is_weak =
            |column: usize| self.headings[column].letter.is_some() || self.headings[column].rank <= AMONG_OTHER_WORDS;
        let is_real = |&column: &usize| {
            (named < 2 || self.headings[column].rank > AXIS) && !(is_weak(column) && self.is_text(column))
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

        if sides.iter().filter(|columns| !columns.is_empty()).count() < 2 {
            // `With the grain` and `Across the grain` can be all that the sides are called.
            for column in
                self.all("grain").filter(|&column| self.sample.is_numeric(column) && !self.sample.holds_marks(column))
            {
                sides[usize::from(self.headings[column].is_along_grain == Some(false))].push(column);
            }
        }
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
            return self.give_size_column(guess, &sides[0], &sides[1]);
        }
        if !has_length {
            present[..2].sort();
        }
        self.give_one(guess, Role::LENGTH, present[0]);
        self.give_one(guess, Role::WIDTH, present[1]);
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
        let is_oversize_of = |column, side| {
            let mut pairs = self.sample.numbers(column).zip(self.sample.numbers(side));
            !self.headings[side].is_raw
                && !self.sample.is_same(column, side)
                && !pairs.any(|(own, side)| own < side || own > side * MOST_OVERSIZE)
        };
        if let [length, width] = others[..]
            && (is_oversize_of(length, present[0][0]) || is_oversize_of(width, present[1][0]))
        {
            guess.ask(&others, Role::LENGTH, text!("import-other-sizes-larger"));
            guess.answers.extend([(length, Role::LENGTH), (width, Role::WIDTH)]);
        } else if others.len() > 1 {
            guess.warn(&others, Role::LENGTH, text!("import-other-sizes-unused"));
        }
    }

    /// Where the header does not name two sides.
    fn give_size_column(&self, guess: &mut Guess, lengths: &[usize], widths: &[usize]) {
        let holds_sizes = |&column: &usize| self.sample.holds_sizes(column);
        let sizes = self.best("size");
        guess.give(Role::Size, sizes.iter().copied().filter(holds_sizes).chain(sizes.iter().copied()));
        let length = lengths.first().copied().filter(|&length| self.headings[length].rank > AMONG_OTHER_WORDS);
        if length.is_some() && widths.is_empty() {
            guess.give(Role::Size, self.unknown().filter(holds_sizes));
        }
        let Some(size) = guess.column_of(Role::Size) else {
            guess.give(Role::LENGTH, lengths.iter().copied());
            return guess.give(Role::WIDTH, widths.iter().copied());
        };
        if holds_sizes(&size) {
            // Beside a length, two numbers are the cross-section.
            return guess.give(Role::LENGTH, length.filter(|&length| self.sample.is_section(size, length)));
        }
        // One heading may span a cell for each side, and for each x between them.
        let spanned = (size + 1..self.headings.len()).take_while(|&column| self.headings[column].is_empty);
        let spanned = spanned.filter(|&column| !self.sample.holds_times_signs(column));
        for column in spanned.take_while(|&column| self.sample.is_numeric(column)).take(2) {
            guess.roles[column] = Role::Size;
        }
    }

    /// A bounding box has its thickness in whichever direction the part stands.
    pub(super) fn look_for_moving_thickness(&self, guess: &mut Guess) {
        let found = [Role::LENGTH, Role::WIDTH, Role::Thickness, Role::Type].map(|role| guess.column_of(role));
        let [Some(length), Some(width), Some(third), None] = found else { return };
        let mut rows = self.sample.numbers(length).zip(self.sample.numbers(width)).zip(self.sample.numbers(third));
        let is_side = |((length, width), third): ((f64, f64), f64)| {
            length.min(width) > 0.0 && third > length.min(width) * 2.0 && third * 4.0 > length.max(width)
        };
        if self.headings[third].is_side() && rows.any(is_side) {
            let mut columns = [length, width, third];
            columns.sort_unstable();
            guess.doubts.retain(|doubt| doubt.role != Role::Thickness);
            guess.ask(&columns, Role::Thickness, text!("import-thickness-moves"));
            guess.answers.extend(columns.map(|column| (column, Role::Size)));
        }
    }

    /// Beside a side under an unknown heading, a height is the thickness, and must not stand in for that side.
    pub(super) fn look_for_missed_side(&self, guess: &mut Guess) {
        let (Some(length), Some(width)) = (guess.column_of(Role::LENGTH), guess.column_of(Role::WIDTH)) else { return };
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
}
