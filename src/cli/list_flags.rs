//! The flags that say how a part list is read. The window's preview offers the same choices.

use std::ops::RangeInclusive;

use clap::Args;
use encoding_rs::Encoding;

use super::search::one_of;
use crate::import::{Choices, Column, ColumnName, Kind, Question, Role, Separator};
use crate::model::{DecimalMark, Sizes};

#[derive(Args)]
#[command(next_help_heading = "Reading a part list (only where platecut asks, or reads it wrongly)")]
pub(super) struct ListFlags {
    /// What the columns are, in order, as name,length,width,quantity; or single ones, as length=Tall,ignore=5
    #[arg(long, value_name = "ROLES", value_delimiter = ',', value_parser = role, long_help = columns_help())]
    columns: Vec<(Role, Option<String>)>,
    /// The worksheet of a workbook, by name or number
    #[arg(long, value_name = "NAME")]
    worksheet: Option<String>,
    /// The line that holds the headings, or 0 for none
    #[arg(long, value_name = "N")]
    header_line: Option<usize>,
    /// Lines to leave out, as 4,10-12
    #[arg(long, value_name = "LINES", value_delimiter = ',', value_parser = lines)]
    skip_lines: Vec<RangeInclusive<usize>>,
    /// Lines to read although they would be skipped
    #[arg(long, value_name = "LINES", value_delimiter = ',', value_parser = lines)]
    keep_lines: Vec<RangeInclusive<usize>>,
    /// What stands between the cells
    #[arg(long, ignore_case = true, value_parser = one_of(&Separator::ALL))]
    separator: Option<Separator>,
    /// The character encoding, such as utf-8 or windows-1250. It counts for a job file too
    #[arg(long, value_name = "NAME", value_parser = encoding)]
    pub encoding: Option<&'static Encoding>,
    /// The decimal mark, for numbers such as 1,200 that can be read both ways
    #[arg(long, value_name = "MARK", ignore_case = true,
        value_parser = one_of(&[("point", DecimalMark::Point), ("comma", DecimalMark::Comma)]))]
    decimal_mark: Option<DecimalMark>,
    /// Whether a banded list gives the finished sizes, from which the bands come off, or the sizes to cut
    #[arg(long, value_name = "KIND", ignore_case = true, value_parser = one_of(&[("finished", Sizes::Finished), ("cut", Sizes::Cut)]))]
    sizes: Option<Sizes>,
    /// As --columns, for a stock table
    #[arg(long, value_name = "ROLES", value_delimiter = ',', value_parser = role, requires = "stock")]
    stock_columns: Vec<(Role, Option<String>)>,
    /// As --worksheet, for a stock table
    #[arg(long, value_name = "NAME", requires = "stock")]
    stock_worksheet: Option<String>,
    /// As --skip-lines, for a stock table
    #[arg(long, value_name = "LINES", value_delimiter = ',', value_parser = lines, requires = "stock")]
    stock_skip_lines: Vec<RangeInclusive<usize>>,
}

fn role_names(kind: Kind) -> String {
    Vec::from_iter(Role::all(kind).map(Role::name)).join(", ")
}

fn columns_help() -> String {
    let [pieces, stock] = [Kind::Pieces, Kind::Stock].map(role_names);
    format!(
        "What the columns are, in order, as name,length,width,quantity; or single ones, as length=Tall,ignore=5\n\n\
        A column is given by its heading, its number or its letter. The roles are {pieces}; and for stock {stock}."
    )
}

fn role(text: &str) -> Result<(Role, Option<String>), String> {
    let (name, column) = text.split_once('=').map_or((text, None), |(name, column)| (name, Some(column.to_owned())));
    let name = if name.trim().is_empty() { Role::Ignore.name() } else { name.trim() };
    let mut roles = Role::all(Kind::Pieces).chain(Role::all(Kind::Stock));
    let role = roles.find(|role| role.name().eq_ignore_ascii_case(&name.replace('-', "_")));
    let unknown = || text!("import-flag-roles", pieces = role_names(Kind::Pieces), stock = role_names(Kind::Stock));
    Ok((role.ok_or_else(unknown)?, column))
}

fn lines(text: &str) -> Result<RangeInclusive<usize>, String> {
    let (first, last) = text.split_once('-').unwrap_or((text, text));
    let last = if last.is_empty() { Ok(usize::MAX) } else { last.trim().parse() };
    match (first.trim().parse(), last) {
        (Ok(first), Ok(last)) if (1..=last).contains(&first) => Ok(first..=last),
        _ => Err(text!("import-flag-lines")),
    }
}

fn encoding(name: &str) -> Result<&'static Encoding, String> {
    Encoding::for_label_no_replacement(name.as_bytes()).ok_or_else(|| text!("import-flag-encoding"))
}

impl ListFlags {
    /// The encoding and the decimal mark count for the part list and the stock tables alike.
    pub(super) fn choices(&self, kind: Kind) -> Choices {
        let roles = |given: &[(Role, Option<String>)]| {
            let name =
                |index, column: &Option<String>| column.clone().map_or(ColumnName::Index(index), ColumnName::Typed);
            given.iter().enumerate().map(|(index, (role, column))| (name(index, column), *role)).collect()
        };
        let shared = Choices { kind, encoding: self.encoding, decimal_mark: self.decimal_mark, ..Choices::default() };
        match kind {
            Kind::Stock => Choices {
                roles: roles(&self.stock_columns),
                worksheet: self.stock_worksheet.clone(),
                skipped_lines: self.stock_skip_lines.clone(),
                ..shared
            },
            Kind::Pieces => Choices {
                roles: roles(&self.columns),
                worksheet: self.worksheet.clone(),
                header_line: self.header_line,
                separator: self.separator,
                skipped_lines: self.skip_lines.clone(),
                kept_lines: self.keep_lines.clone(),
                sizes: self.sizes,
                ..shared
            },
        }
    }

    /// Refuses flags for a kind of table that the command does not read.
    pub(super) fn check(&self, has_list: bool, has_stock_table: bool) -> Result<(), String> {
        let is_set = |kind| {
            let own = Choices { encoding: None, decimal_mark: None, kind: Kind::default(), ..self.choices(kind) };
            own != Choices::default()
        };
        if !has_stock_table && is_set(Kind::Stock) {
            Err(text!("import-flags-without-stock-table"))
        } else if !has_list && (is_set(Kind::Pieces) || !has_stock_table && self.decimal_mark.is_some()) {
            Err(text!("import-flags-without-list"))
        } else {
            Ok(())
        }
    }
}

/// The value of `--columns` that makes the suggested roles the chosen ones.
fn suggestion(columns: &[Column]) -> String {
    let suggested = (1..).zip(columns).filter_map(|(number, column)| Some((number, column.suggested?.name())));
    let is_in_order = suggested.clone().zip(1..).all(|((number, _), place): ((usize, _), usize)| number == place);
    let words = suggested.map(|(number, role)| if is_in_order { role.to_owned() } else { format!("{role}={number}") });
    words.collect::<Vec<_>>().join(",")
}

/// How to answer a question on the command line.
pub(super) fn answer(question: Question, kind: Kind, columns: &[Column]) -> String {
    match (question, kind) {
        (Question::Columns, _) => {
            let flag = if kind == Kind::Pieces { "--columns" } else { "--stock-columns" };
            match suggestion(columns) {
                roles if roles.is_empty() => text!("import-answer-columns", flag),
                roles => text!("import-answer-columns-like", flag, roles),
            }
        }
        (Question::Worksheet, Kind::Pieces) => text!("import-answer-worksheet"),
        (Question::Worksheet, Kind::Stock) => text!("import-answer-stock-worksheet"),
        (Question::Separator, Kind::Pieces) => text!("import-answer-separator"),
        (Question::Separator, Kind::Stock) => text!("import-answer-stock-separator"),
        (Question::Encoding, _) => text!("import-answer-encoding"),
        (Question::Unit, _) => text!("import-answer-unit"),
        (Question::DecimalMark, _) => text!("import-answer-decimal-mark"),
    }
}
