//! Tells the rows that are no pieces from those that are.

use super::cells::{self, Answers};
use super::columns::Columns;
use super::header::Header;
use super::heading::is_header;
use super::summaries::Summaries;
use super::table::{Cell, Row, Table};
use super::vocabulary::{groups, is, is_any, key, speaks_of_stock, words};
use super::{Choices, Kind, Remarks, Role, Separator, Skip, Verdict};
use crate::model::{Length, Number, WrittenLength};
use crate::words::Phrase;

pub(super) struct RowClassifier<'a> {
    table: &'a Table,
    header: &'a Header,
    columns: &'a Columns,
    choices: &'a Choices,
    separator: Option<Separator>,
    has_sheet_goods: bool,
    /// Some rows have the type of a piece, so that one whose type is a sheet is stock.
    has_pieces: bool,
    summaries: Summaries,
    /// A list with raw sizes and types of material comes from a program that lists every kind of goods.
    lists_all_goods: bool,
    enabled: Answers,
    /// The sums of the lengths and of the widths so far, and of how many rows.
    sums: ([Length; 2], usize),
}

impl<'a> RowClassifier<'a> {
    pub(super) fn new(
        table: &'a Table,
        header: &'a Header,
        columns: &'a Columns,
        choices: &'a Choices,
        separator: Option<Separator>,
    ) -> Self {
        let body = || table.rows().skip(header.body);
        let has_type =
            |group| columns.of(Role::Type).is_some_and(|column| body().any(|row| is(&key(row.text(column)), group)));
        Self {
            has_sheet_goods: has_type("sheet-goods"),
            has_pieces: has_type("a-piece"),
            summaries: Summaries::default(),
            lists_all_goods: columns.sides().all(|column| columns.0[column].heading.is_raw)
                && columns.of(Role::Type).is_some_and(|column| columns.0[column].heading.is("material-type")),
            enabled: Answers::of(body().map(|row| columns.text(row, Role::Enabled))),
            sums: Default::default(),
            table,
            header,
            columns,
            choices,
            separator,
        }
    }

    /// A verdict for each row. Those that are to be read may still turn out bad.
    pub(super) fn classify(mut self, remarks: &mut Remarks) -> Vec<Verdict> {
        let table = self.table;
        let verdict = |(index, row): (usize, Row<'a>)| {
            let is_kept = row.is_own() || row.is_among(&self.choices.kept_lines);
            match self.header.row {
                Some(header) if (header..self.header.body).contains(&index) => Verdict::Header,
                _ if row.width() == 0 => Verdict::Skipped(Skip::Empty),
                _ if row.is_among(&self.choices.skipped_lines) => Verdict::Skipped(Skip::Chosen),
                _ if is_kept => Verdict::Read,
                Some(header) if index < header => {
                    if self.columns.rough_sides(row).is_some() {
                        remarks.warn_of_line(phrase!("import-sizes-above-header"), row.line());
                    }
                    Verdict::Skipped(Skip::Title)
                }
                _ => self.body_row(index, row, remarks),
            }
        };
        table.rows().enumerate().map(verdict).collect()
    }

    fn body_row(&mut self, index: usize, row: Row, remarks: &mut Remarks) -> Verdict {
        let columns = self.columns;
        let starts_with_number =
            columns.0.first().is_some_and(|first| first.role.is_side() || first.role == Role::QUANTITY);
        if row.is_comment()
            || starts_with_number && row.text(0).starts_with('#') && !cells::is_formula_error(row.text(0))
        {
            return Verdict::Skipped(Skip::Comment);
        }
        // The formulas of a template give zeros in the rows that nobody has filled in.
        if row.filled().all(|text| text.chars().all(|letter| matches!(letter, '0' | '.' | ','))) {
            return Verdict::Skipped(Skip::Empty);
        }
        let sides = columns.rough_sides(row);
        let is_header_again = sides.is_none() && self.repeats_header(row);
        if let Some(verdict) = self.summaries.verdict(row, columns, sides, is_header_again, remarks) {
            return verdict;
        }
        if self.continues_merged_piece(row, remarks) {
            return Verdict::Skipped(Skip::Continued);
        }
        let sizes = || columns.sides().map(|column| row.text(column));
        let is_readable = sizes().all(|text| WrittenLength::read_sides(text).is_some());
        if !is_readable && row.width() > 1 && is_header(row) && self.is_another_table(index, row) {
            return Verdict::bad(phrase!("import-another-table"));
        }
        if let Some(cause) = self.misalignment(index, row).filter(|_| row.count_lengths() >= 2) {
            return Verdict::bad(cause);
        }
        match self.switched_off(row) {
            Ok(Some(skip)) => {
                if is(&key(columns.text(row, Role::Type)), "assembly") {
                    self.warn_of_idle_quantity(row, remarks);
                }
                return Verdict::Skipped(skip);
            }
            Ok(None) => {}
            Err(verdict) => return verdict,
        }
        if self.is_total(row, sides, is_readable, remarks) {
            return Verdict::Skipped(Skip::Total);
        }
        if columns.sides().next().is_some() && sizes().all(cells::says_no_size) {
            if [Role::MATERIAL, Role::Thickness].iter().any(|role| !cells::is_blank(columns.text(row, *role))) {
                remarks.warn_of_line(phrase!("import-material-without-sizes"), row.line());
            }
            return Verdict::Skipped(Skip::NoSizes);
        }
        if is_readable { Verdict::Read } else { self.unreadable_row(row, remarks) }
    }

    /// A piece may take two rows, as for a second line of notes, with all that counts merged over both.
    fn continues_merged_piece(&self, row: Row, remarks: &mut Remarks) -> bool {
        let columns = self.columns;
        if columns.sides().next().is_none() || !columns.sides().all(|column| row.cell(column).is_merged) {
            return false;
        }
        let [name, quantity] =
            [Role::NAME, Role::QUANTITY].map(|role| row.cell(columns.of(role).unwrap_or(usize::MAX)));
        let is_own = |cell: Cell| !cell.is_merged && !cell.text.is_empty();
        if is_own(name) && quantity.is_merged {
            remarks.warn_of_line(phrase!("import-merged-quantity"), row.line());
        }
        !is_own(name) && !is_own(quantity)
    }

    fn repeats_header(&self, row: Row) -> bool {
        self.header.row.is_some_and(|header| self.table.row(header).texts().map(key).eq(row.texts().map(key)))
    }

    /// Whether a second header has other columns, or stands where the stock begins or ends.
    fn is_another_table(&self, index: usize, row: Row) -> bool {
        let is_stock = |header: usize| {
            let title = self.table.rows_in(0..header).rfind(|row| row.width() > 0);
            title.is_some_and(|title| title.filled().count() == 1 && title.filled().any(speaks_of_stock))
        };
        !self.repeats_header(row) || is_stock(index) != self.header.row.is_some_and(is_stock)
    }

    /// Why the row's cells may not stand under their headings.
    fn misalignment(&self, index: usize, row: Row) -> Option<Phrase> {
        let header = self.header.row.map(|header| self.table.row(header));
        if header.is_some_and(|header| header.fields() == row.fields()) {
            return None;
        }
        let before = self.table.rows_in(0..index).rev().take(3).find(|row| row.count_lengths() >= 2);
        let model = header.or(before)?;
        let is_longer = row.width() > model.fields()
            || row.fields() > model.fields() && before.is_some_and(|before| before.fields() == model.fields());
        let is_last = index + 1 == self.table.len();
        let lacks_quantity = self.columns.of(Role::QUANTITY).is_some_and(|column| column >= row.fields());
        match self.separator? {
            Separator::Comma if is_longer => Some(phrase!("import-more-cells")),
            Separator::Spaces if row.fields() != model.fields() => Some(phrase!("import-spaces-misaligned")),
            _ if is_last
                && lacks_quantity
                && before.is_some_and(|before| before.fields() > row.fields())
                && !self.table.ends_in_line_break =>
            {
                Some(phrase!("import-cut-off"))
            }
            _ => None,
        }
    }

    fn switched_off(&self, row: Row) -> Result<Option<Skip>, Verdict> {
        let columns = self.columns;
        if !row.filled().any(|text| WrittenLength::read_sides(text).is_some()) {
            return Ok(None);
        }
        for (role, answers, off) in [(Role::Enabled, self.enabled, false), (Role::Disabled, Answers::default(), true)] {
            if let Some(column) = columns.of(role) {
                match groups(&key(row.text(column))) {
                    state if state.contains(&"disabled") => return Ok(Some(Skip::Disabled)),
                    state if state.contains(&"enabled") => continue,
                    _ => {}
                }
                let answer = answers.yes_or_no(row.text(column)).map_err(|cause| Verdict::bad_cell(column, cause))?;
                if answer == Some(off) {
                    return Ok(Some(Skip::Disabled));
                }
            }
        }
        let goods = groups(&key(columns.text(row, Role::Type)));
        let is_stock = goods.contains(&"stock") && !goods.contains(&"sheet-goods")
            || self.has_pieces && goods.contains(&"whole-sheet");
        let is_other = goods.contains(&"undefined") || self.lists_all_goods && !goods.contains(&"sheet-goods");
        Ok(if goods.contains(&"other-goods") || goods.contains(&"assembly") || is_other && self.has_sheet_goods {
            Some(Skip::NotSheetGoods)
        } else if is_stock && self.choices.kind == Kind::Pieces {
            Some(Skip::Stock)
        } else if goods.contains(&"a-piece") && !goods.contains(&"sheet-goods") && self.choices.kind == Kind::Stock {
            Some(Skip::Piece)
        } else {
            self.quantity(row).is_some_and(|number| number.above == 0).then_some(Skip::ZeroQuantity)
        })
    }

    fn is_total(&mut self, row: Row, sides: Option<[Length; 2]>, is_readable: bool, remarks: &mut Remarks) -> bool {
        let name = self.columns.text(row, Role::NAME);
        let says_total = |text: &str| {
            let words = if text.starts_with(|letter: char| letter.is_ascii_digit()) { Vec::new() } else { words(text) };
            let is_plain = |word: &String| is_any(word, &["total", "part", "filler", "quantity"]);
            is(&words.concat(), "total")
                || words.iter().any(|word| is(word, "total"))
                    && (!is_readable || text.ends_with(':') || words.iter().all(is_plain))
        };
        let first = row.filled().next().filter(|first| *first != name).unwrap_or_default();
        if says_total(name) || says_total(first) {
            return true;
        }
        let Some(sides) = sides else { return false };
        let (sums, rows) = &mut self.sums;
        // Only where the pieces have names is a nameless row of sums surely no piece.
        if *rows > 1 && sides == *sums && name.is_empty() && self.columns.of(Role::NAME).is_some() {
            return true;
        }
        if *rows > 2 && sides == *sums {
            remarks.warn_of_line(phrase!("import-sizes-are-sums"), row.line());
        }
        (*sums, *rows) = ([sums[0] + sides[0], sums[1] + sides[1]], *rows + 1);
        false
    }

    /// A row whose sizes cannot be read is skipped only if nothing in it looks like a piece.
    fn unreadable_row(&self, row: Row, remarks: &mut Remarks) -> Verdict {
        let columns = self.columns;
        if self.repeats_header(row) {
            return Verdict::Skipped(Skip::RepeatedHeader);
        }
        let has = |role| !cells::is_blank(columns.text(row, role));
        let sizes: Vec<_> =
            columns.sides().map(|column| row.text(column)).filter(|text| !cells::is_blank(text)).collect();
        let hides_row = |text: &str| text.split([';', '\t', '|', ',']).filter_map(WrittenLength::read).count() >= 2;
        if row.filled().count() == 1 && row.filled().any(hides_row) {
            return Verdict::bad(phrase!("import-other-separator"));
        }
        let has_other_sizes = (0..columns.0.len())
            .any(|column| columns.0[column].heading.is_side() && WrittenLength::read(row.text(column)).is_some());
        let is_nameless = columns.of(Role::NAME).is_some() && !has(Role::NAME);
        let looks_like_piece = match sizes[..] {
            // With neither a name nor a size, it is a sum.
            [] if is_nameless
                && !has_other_sizes
                && has(Role::QUANTITY)
                && (has(Role::Thickness) || has(Role::MATERIAL)) =>
            {
                remarks.warn_of_line(phrase!("import-material-without-sizes"), row.line());
                false
            }
            [] => has_other_sizes || has(Role::QUANTITY) && (has(Role::Thickness) || has(Role::MATERIAL)),
            [text] if row.filled().count() == 1 => WrittenLength::read_sides(text).is_some(),
            // As in `Sheets needed:` and a number.
            [_] if row.filled().count() == 2 && row.filled().next().is_some_and(|text| text.ends_with(':')) => false,
            [text] => has(Role::QUANTITY) || text.contains(|letter: char| letter.is_ascii_digit()),
            _ => true,
        };
        if looks_like_piece {
            return Verdict::Read;
        }
        if has(Role::NAME) {
            self.warn_of_idle_quantity(row, remarks);
        }
        Verdict::Skipped(Skip::NoSizes)
    }

    fn quantity(&self, row: Row) -> Option<Number> {
        cells::count_spelling(self.columns.text(row, Role::QUANTITY))?.number(None)
    }

    /// The row may be a piece that lacks its sizes, or a cabinet that is wanted several times.
    fn warn_of_idle_quantity(&self, row: Row, remarks: &mut Remarks) {
        if self.quantity(row).is_some_and(|number| number.above > number.below) {
            remarks.warn_of_line(phrase!("import-quantity-without-sizes"), row.line());
        }
    }
}
