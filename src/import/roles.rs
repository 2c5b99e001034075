//! Which column is which, by the header.

use super::guess::Guess;
use super::headed::Headed;
use super::heading::{AMONG_OTHER_WORDS, Heading};
use super::sample::Sample;
use super::vocabulary::{has_word, is, is_any, key, names_board, words};
use super::{Kind, Role, cells};
use crate::model::Measure;

/// In a list of no more rows, even materials need not repeat.
const FEW: usize = 4;

impl Guess {
    pub(super) fn from_header(headings: &[Heading], sample: &Sample, kind: Kind) -> Self {
        let mut headings = headings.to_vec();
        headings.resize(headings.len().max(sample.width()), Heading::read(""));
        let columns = Headed { headings: &headings, sample };
        let mut guess = Self::new(headings.len());
        columns.give_sizes(&mut guess);
        columns.look_for_missed_side(&mut guess);
        columns.give_quantity(&mut guess, kind);
        guess.give(Role::Grain, columns.best("grain").into_iter().filter(|_| kind == Kind::Pieces));
        // Any other field goes by the vocabulary's group of its name.
        let is_plain = |role: &Role| {
            *role == Role::ROTATE
                || !Role::WORKED_OUT.contains(role) && ![Role::NAME, Role::GROUP, Role::NOTE].contains(role)
        };
        for role in Role::all(kind).filter(|role| role.field().is_some() && is_plain(role)) {
            guess.give(role, columns.best(role.name()));
        }
        if kind == Kind::Pieces {
            columns.give_banding(&mut guess);
        }
        columns.give_switches(&mut guess);
        for column in columns.all("trim").filter(|&column| kind == Kind::Stock && sample.is_numeric(column)) {
            guess.roles[column] = Role::TRIM;
        }
        let holds_units = |&column: &usize| sample.mostly(column, |text| Measure::named(text).is_some());
        guess.give(Role::Unit, columns.best("unit").into_iter().filter(holds_units));
        columns.give_type(&mut guess);
        columns.give_name_and_material(&mut guess, kind);
        if kind == Kind::Pieces {
            columns.give_group_and_note(&mut guess);
        }
        columns.look_for_moving_thickness(&mut guess);
        columns.account_for_the_rest(&mut guess);
        guess
    }
}

impl Headed<'_> {
    fn give_quantity(&self, guess: &mut Guess, kind: Kind) {
        self.give_one(guess, Role::QUANTITY, &self.best("quantity"));
        let counts = self.all("count").chain(self.all("on-hand").filter(|_| kind == Kind::Stock));
        guess.give(Role::QUANTITY, counts.filter(|&column| self.sample.is_numeric(column)));
        // `Part no.` numbers the rows, unless its numbers repeat or another column does that.
        let is_numbered = self.all("aside").any(|column| self.sample.is_running_number(column));
        let numbered = self.all("numbered").filter(|&column| is_numbered || self.sample.repeats(column));
        if guess.column_of(Role::QUANTITY).is_none()
            && let Some(column) =
                self.all("number").chain(numbered).find(|&column| self.sample.is_like_quantities(column))
        {
            guess.give(Role::QUANTITY, [column]);
            guess.warn(&[column], Role::QUANTITY, text!("import-number-is-quantity"));
        }
    }

    fn give_switches(&self, guess: &mut Guess) {
        let holds_answers = |&column: &usize| {
            self.headings[column].rank > AMONG_OTHER_WORDS
                || self.sample.filled(column).all(|text| cells::is_answer(text) || text == "0" || text == "1")
        };
        for role in [Role::Enabled, Role::Disabled] {
            guess.give(role, self.best(role.name()).into_iter().filter(holds_answers));
        }
        // Under any heading, such as `Status`.
        let is_state = |text: &str| is(&key(text), "enabled") || is(&key(text), "disabled");
        let holds_states =
            |&column: &usize| self.sample.has_word_of(column, "disabled") && self.sample.filled(column).all(is_state);
        guess.give(Role::Enabled, self.unknown().filter(holds_states));
    }

    fn give_type(&self, guess: &mut Guess) {
        let has_any = |column, groups: &[&str]| groups.iter().any(|group| self.sample.has_word_of(column, group));
        let has_sheets_and_pieces = |column| has_any(column, &["whole-sheet"]) && has_any(column, &["a-piece"]);
        let material_types =
            self.all("material-type").filter(|&column| has_any(column, &["sheet-goods", "other-goods", "undefined"]));
        // A plain `Type` of `Panel`, `Door` or `Shelf` says nothing of the material.
        let types = self.all("type").filter(|&column| {
            has_any(column, &["other-goods", "assembly", "undefined", "stock"])
                || has_sheets_and_pieces(column)
                || self.sample.filled(column).all(|text| is(&key(text), "sheet-goods"))
        });
        // Under an unknown heading, every cell must be a kind of goods.
        let is_kind = |text: &str| is_any(&key(text), &["sheet-goods", "other-goods", "whole-sheet", "a-piece"]);
        let unknown = self.unknown().filter(|&column| {
            self.sample.filled(column).all(is_kind)
                && (has_sheets_and_pieces(column) || has_any(column, &["other-goods"]))
        });
        guess.give(Role::Type, material_types.chain(types).chain(unknown));
    }

    fn give_name_and_material(&self, guess: &mut Guess, kind: Kind) {
        let (is_text, is_filled) = (|&column: &usize| self.is_text(column), |&column: &usize| self.is_filled(column));
        let named =
            |group| self.best(group).into_iter().filter(|&column| self.headings[column].rank > AMONG_OTHER_WORDS);
        let is_of_stock = |column: usize| kind == Kind::Pieces && self.headings[column].is("of-stock");
        let names = named("name").chain(self.all("count").chain(self.all("part")).filter(is_text));
        let names = names.chain(self.best("description")).chain(self.best("name")).filter(is_filled);
        let (boards, names): (Vec<_>, Vec<_>) = names.partition(|&column| is_of_stock(column));
        guess.give(Role::MATERIAL, self.best("material").into_iter().filter(is_filled));
        guess.give(Role::NAME, names);

        // `Board` may head materials or names, and so may a word that is not known.
        let names_boards = |column| self.sample.mostly(column, names_board);
        let has_name = guess.column_of(Role::NAME).is_some();
        let is_no_name =
            |&column: &usize| self.sample.repeats(column) || has_name && self.sample.filled(column).count() <= FEW;
        let of_stock =
            self.all("of-stock").filter(|&column| is_of_stock(column) && (is_no_name(&column) || names_boards(column)));
        let after_name =
            |&column: &usize| kind == Kind::Pieces && guess.column_of(Role::NAME).is_some_and(|name| name < column);
        let panels: Vec<_> = self.all("sheet-goods").filter(after_name).filter(is_no_name).collect();
        guess.give(Role::MATERIAL, of_stock.chain(panels).filter(is_text));
        let finishes = self.all("material-type").chain(self.all("finish")).chain(self.all("decor")).filter(is_filled);
        let mut unknown = self.unknown().chain(self.all("type")).filter(is_no_name);
        if guess.column_of(Role::MATERIAL).is_none()
            && let Some(column) = unknown
                .find(|&column| guess.is_unclaimed(column) && names_boards(column) && self.sample.distinct(column) > 1)
        {
            guess.give(Role::MATERIAL, [column]);
            guess.warn(&[column], Role::MATERIAL, text!("import-taken-as-material"));
        }

        // Whatever it is headed, text to the left of the sizes usually names the piece.
        let leading = 0..guess.roles.iter().position(|role| role.is_side()).unwrap_or(0);
        let is_open = |&column: &usize| !self.headings[column].is_known() || self.headings[column].is("aside");
        let names = boards.into_iter().chain(self.all("type")).chain(leading.filter(is_open).filter(is_text));
        guess.give(Role::NAME, names.chain(self.all("part")).chain(self.all("of-stock")).filter(is_filled));
        let others = finishes.chain(self.all("of-stock").chain(self.all("material")).filter(is_text));
        others.for_each(|column| self.add_to_material(guess, column));
        guess.give(Role::MATERIAL, self.best("material"));
    }

    fn give_group_and_note(&self, guess: &mut Guess) {
        let is_filled = |&column: &usize| self.is_filled(column);
        // `Unit` heads cabinets too, and `Complemento` whatever its writer likes.
        let is_measure = |text: &str| {
            has_word(text, "each") || words(text).first().is_none_or(|word| Measure::named(word).is_some())
        };
        let units =
            self.all("unit").filter(|&column| self.sample.repeats(column) && !self.sample.mostly(column, is_measure));
        let either = self
            .all("group-or-note")
            .filter(|&column| self.sample.repeats(column) || self.all("note").next().is_some());
        let orders = self.all("order").filter(|&column| self.sample.distinct(column) > 1);
        let by_contents = units.chain(either).filter(|_| self.all("group").next().is_none()).chain(orders);
        let groups = self.all("group").chain(self.all("wider-group")).filter(is_filled);
        let groups: Vec<_> = groups.chain(by_contents.filter(|&column| self.is_text(column))).collect();
        // With nothing else to name the pieces, the cabinet does.
        guess.give(
            Role::NAME,
            groups.iter().copied().filter(|&column| self.is_text(column) && self.all("name").next().is_none()),
        );
        let mut taken = Vec::new();
        for column in groups {
            if guess.is_unclaimed(column) && (taken.is_empty() || self.sample.tells_apart(column, &taken)) {
                guess.roles[column] = Role::GROUP;
                taken.push(column);
            }
        }
        let descriptions = self.all("description").filter(|&column| self.is_text(column));
        for column in self.all("note").chain(self.all("group-or-note")).filter(is_filled).chain(descriptions) {
            let is_name = guess.column_of(Role::NAME).is_some_and(|name| self.sample.is_same(name, column));
            if guess.is_unclaimed(column) && !is_name {
                guess.roles[column] = Role::NOTE;
            }
        }
    }

    /// A second column joins the material only where two kinds would otherwise share a sheet.
    fn add_to_material(&self, guess: &mut Guess, column: usize) {
        let has = |roles: &[Role]| {
            Vec::from_iter((0..guess.roles.len()).filter(|&other| roles.contains(&guess.roles[other])))
        };
        let (material, has_raw_sizes) = (
            has(&[Role::MATERIAL, Role::Thickness]),
            has(&[Role::LENGTH]).iter().any(|&side| self.headings[side].is_raw),
        );
        if !guess.is_unclaimed(column) || guess.column_of(Role::MATERIAL).is_none() {
            guess.give(Role::MATERIAL, [column]);
        } else if self.headings[column].is("material-type") && has_raw_sizes && self.sample.distinct(column) > 1 {
            // Such a list comes from a program that lists hardware and banding too.
            guess.ask(&[column], Role::Type, text!("import-kinds-unknown"));
        } else if self.sample.tells_apart(column, &material) {
            guess.roles[column] = Role::MATERIAL;
            guess.warn(&[column], Role::MATERIAL, text!("import-added-to-material"));
        }
    }
}
