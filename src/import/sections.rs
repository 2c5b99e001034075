//! Titles between the pieces, which give the rows below a material or a group, or say that they are no pieces.

use std::ops::Range;

use super::columns::Columns;
use super::heading::Heading;
use super::table::{Row, Table};
use super::vocabulary::{has_word, is, is_any, key, names_board, words};
use super::{Choices, Kind, Remarks, Role, Skip, Verdict, cells};
use crate::model::{Length, WrittenLength};

/// No sheet is thicker, in millimetres, so `600 mm` in a title is a cabinet's width.
const THICKEST: f64 = 60.0;
const NARROWEST_SHEET: Length = Length::from_millimetres(1_000);
/// The widths of sheets in inches, as bare numbers are read before the unit is known.
const INCH_SHEETS: Range<Length> = Length::from_millimetres(48)..Length::from_millimetres(63);

/// What titles say of the rows from each line on.
#[derive(Default)]
pub(super) struct Sections {
    materials: Vec<(usize, String)>,
    groups: Vec<(usize, String)>,
}

struct Title {
    index: usize,
    text: String,
    names_material: bool,
    /// So it is a cabinet or a piece of hardware.
    has_quantity: bool,
    /// The rows from it to the next title that has pieces above it.
    rows: Range<usize>,
}

impl Sections {
    pub(super) fn find(
        table: &Table,
        columns: &Columns,
        choices: &Choices,
        verdicts: &mut [Verdict],
        remarks: &mut Remarks,
    ) -> Self {
        let mut titles = titles(table, columns, verdicts);
        let mut rows = Rows { table, columns, choices, verdicts, remarks };
        if choices.kind == Kind::Pieces {
            rows.skip_sections(&titles);
            titles.retain(|title| !is_any(&key(&title.text), &["stock", "other-goods"]));
            rows.skip_stock_by_name();
        }
        Self { materials: rows.materials(&titles), groups: rows.groups(&titles) }
    }

    pub(super) fn material(&self, row: Row) -> &str {
        last_above(&self.materials, row)
    }

    pub(super) fn group(&self, row: Row) -> &str {
        last_above(&self.groups, row)
    }
}

fn last_above<'a>(titles: &'a [(usize, String)], row: Row) -> &'a str {
    titles[..titles.partition_point(|(line, _)| *line < row.line())].last().map_or("", |(_, text)| text)
}

/// Those that have pieces below them. Above the header, only the nearest counts.
fn titles(table: &Table, columns: &Columns, verdicts: &[Verdict]) -> Vec<Title> {
    // Further right stands the second line of a piece's name or note, but not before the first piece.
    let mut body = table.rows().zip(verdicts).take_while(|(_, verdict)| **verdict != Verdict::Read);
    let first = body.find(|(row, verdict)| **verdict == Verdict::Skipped(Skip::NoSizes) && row.only_text().is_some());
    let first_side = first.map_or(0, |(row, _)| row.width() - 1).max(columns.sides().next().unwrap_or(0));
    let nearest = verdicts.iter().rposition(|verdict| *verdict == Verdict::Skipped(Skip::Title));
    let (mut titles, mut end, mut next_end) = (Vec::new(), None, table.len());
    for (index, (row, verdict)) in table.rows().zip(verdicts).enumerate().rev() {
        if *verdict == Verdict::Read {
            end = Some(next_end);
        }
        let Some(end) = end.filter(|_| *verdict == Verdict::Skipped(Skip::NoSizes) || Some(index) == nearest) else {
            continue;
        };
        let is_leading =
            |column: usize| column <= first_side || matches!(columns.0[column].role, Role::MATERIAL | Role::Thickness);
        let first = row.texts().take(columns.0.len()).position(|text| !cells::is_blank(text));
        if first.is_some_and(is_leading)
            && row.filled().count() <= 3
            && !columns.sides().all(|side| cells::says_no_size(row.text(side)))
        {
            let (text, names_material) = read_title(row, columns);
            let quantity =
                cells::count_spelling(columns.text(row, Role::QUANTITY)).and_then(|count| count.number(None));
            if quantity.is_none_or(|count| count.above == count.below) || has_word(&text, "furniture") {
                let has_quantity = quantity.is_some();
                titles.push(Title {
                    index,
                    text,
                    names_material: names_material && !has_quantity,
                    has_quantity,
                    rows: index..end,
                });
                next_end = index;
            }
        }
    }
    titles.reverse();
    titles
}

/// Its text without a label such as `Material:`, and whether that is a material.
fn read_title(row: Row, columns: &Columns) -> (String, bool) {
    let first = row.texts().position(|text| !text.is_empty()).unwrap_or(0);
    let is_word = |&column: &usize| match columns.0.get(column).map(|column| column.role) {
        Some(Role::QUANTITY) => cells::count_spelling(row.text(column)).is_none(),
        Some(Role::Ignore | Role::NOTE) => column <= first + 1,
        _ => true,
    };
    let texts = (0..row.width()).filter(is_word).flat_map(|column| row.text(column).split_whitespace());
    let text = texts.collect::<Vec<_>>().join(" ");
    let text = text.trim_matches(|letter: char| "-=*_[]: ".contains(letter));
    let first = row.filled().next().filter(|_| row.filled().count() > 1);
    let labelled = text.split_once(':').or_else(|| Some((first?, text.strip_prefix(first?)?)));
    if let Some((label, rest)) = labelled
        && ["material", "finish", "decor", "of-stock", "thickness"].iter().any(|group| Heading::read(label).is(group))
    {
        return (rest.trim().to_owned(), true);
    }
    let words = words(text);
    let is_thickness = |pair: &[String]| pair[0].parse().is_ok_and(|number: f64| number <= THICKEST) && pair[1] == "mm";
    let is_in_own_column = [Role::MATERIAL, Role::Thickness]
        .iter()
        .any(|role| columns.of(*role).is_some_and(|column| column > 0 && !row.text(column).is_empty()));
    let names_material = names_board(text)
        || has_word(text, "colour")
        || has_word(text, "material")
        || words.windows(2).any(is_thickness)
        || is_in_own_column;
    (text.to_owned(), names_material && !has_word(text, "furniture"))
}

/// The rows that titles and names may yet take out of the list.
struct Rows<'a> {
    table: &'a Table,
    columns: &'a Columns,
    choices: &'a Choices,
    verdicts: &'a mut [Verdict],
    remarks: &'a mut Remarks,
}

impl Rows<'_> {
    fn read(&self, rows: Range<usize>) -> impl Iterator<Item = usize> + Clone {
        rows.filter(|&index| {
            self.verdicts[index] == Verdict::Read
                && !self.table.row(index).is_own()
                && !self.table.row(index).is_among(&self.choices.kept_lines)
        })
    }

    /// The shorter and the longer side.
    fn sides(&self, index: usize) -> [Length; 2] {
        let [first, second] = self.columns.rough_sides(self.table.row(index)).unwrap_or_default();
        [first.min(second), first.max(second)]
    }

    /// Whether there are other rows, and these reach further than all of them.
    fn are_stock(&self, rows: &[usize]) -> bool {
        let largest = |rows: &mut dyn Iterator<Item = usize>| {
            rows.map(|index| self.sides(index)).reduce(|a, b| [a[0].max(b[0]), a[1].max(b[1])])
        };
        let others = largest(&mut self.read(0..self.table.len()).filter(|index| rows.binary_search(index).is_err()));
        others
            .zip(largest(&mut rows.iter().copied()))
            .is_some_and(|(others, own)| own[0] > others[0] && own[1] >= others[1])
    }

    /// Skips the rows under `Hardware` or `Stock`, up to the next title.
    fn skip_sections(&mut self, titles: &[Title]) {
        for (group, skip) in [("hardware", Skip::NotSheetGoods), ("stock", Skip::Stock)] {
            let titles = titles.iter().filter(|title| !title.has_quantity);
            let ends = titles.clone().skip(1).map(|next| next.index).chain([self.table.len()]);
            let mut sections: Vec<_> = titles.zip(ends).filter(|(title, _)| is(&key(&title.text), group)).collect();
            sections.retain(|(title, end)| self.read(title.index..*end).next().is_some());
            let rows: Vec<_> = sections.iter().flat_map(|(title, end)| self.read(title.index..*end)).collect();
            if rows.is_empty() || rows.len() == self.read(0..self.table.len()).count() {
                continue;
            }
            let (warning, rows) = match skip {
                Skip::Stock if self.are_stock(&rows) => (phrase!("import-stock-title"), rows),
                Skip::Stock => (phrase!("import-stock-title-ignored"), Vec::new()),
                _ => (phrase!("import-other-goods-title"), rows),
            };
            sections
                .iter()
                .for_each(|(title, _)| self.remarks.warn_of_line(warning, self.table.row(title.index).line()));
            rows.into_iter().for_each(|index| self.verdicts[index] = Verdict::Skipped(skip));
        }
    }

    /// `Sheet size` is no piece. `Board` may be one, but hardly the largest by far, and hardly as a type.
    fn skip_stock_by_name(&mut self) {
        let (table, columns) = (self.table, self.columns);
        let types: Vec<_> = (0..columns.0.len()).filter(|&column| columns.0[column].heading.is("type")).collect();
        let name = |index| key(columns.text(table.row(index), Role::NAME));
        let is_typed = |index| {
            let is_full_size = |[shorter, _]: [Length; 2]| shorter >= NARROWEST_SHEET || INCH_SHEETS.contains(&shorter);
            types.iter().any(|&column| is(&key(table.row(index).text(column)), "whole-sheet"))
                && is_full_size(self.sides(index))
        };
        let is_sure = |index| is_typed(index) || is_any(&name(index), &["stock", "surely-stock"]);
        let rows: Vec<_> = self
            .read(0..table.len())
            .filter(|&index| is_typed(index) || is_any(&name(index), &["stock", "whole-sheet"]))
            .collect();
        let sure: Vec<_> = rows.iter().map(|&index| is_sure(index)).collect();
        if rows.is_empty() || !self.are_stock(&rows) {
            return;
        }
        for (index, is_sure) in rows.into_iter().zip(sure) {
            if is_sure {
                self.verdicts[index] = Verdict::Skipped(Skip::Stock);
            }
            let warning = if is_sure { phrase!("import-stock-by-name") } else { phrase!("import-named-like-stock") };
            self.remarks.warn_of_line(warning, table.row(index).line());
        }
    }

    /// The other titles give the group, in a list that has no column for it and starts with one.
    fn groups(&mut self, titles: &[Title]) -> Vec<(usize, String)> {
        let is_group =
            |title: &&Title| !title.names_material && self.verdicts[title.index] != Verdict::Skipped(Skip::Material);
        let mut titles: Vec<_> = titles.iter().filter(is_group).collect();
        // One above the header counts only if the header is repeated for each, since it names the job otherwise.
        if !titles
            .iter()
            .any(|title| self.verdicts.get(title.index + 1) == Some(&Verdict::Skipped(Skip::RepeatedHeader)))
        {
            titles.retain(|title| self.verdicts[title.index] != Verdict::Skipped(Skip::Title));
        }
        // One alone may be any remark.
        if let [only] = titles[..]
            && !has_word(&only.text, "furniture")
            && !has_word(&only.text, "group")
        {
            return Vec::new();
        }
        let starts_with_one = titles.first().is_some_and(|first| self.read(0..first.index).next().is_none());
        if !starts_with_one || self.choices.kind == Kind::Stock || self.columns.of(Role::GROUP).is_some() {
            return Vec::new();
        }
        let text = |title: &Title| {
            let labelled = title.text.split_once(':').filter(|(label, _)| Heading::read(label).is("group"));
            labelled.map_or(&*title.text, |(_, name)| name.trim()).to_owned()
        };
        titles.iter().for_each(|title| self.verdicts[title.index] = Verdict::Skipped(Skip::Group));
        titles.into_iter().map(|title| (self.table.row(title.index).line(), text(title))).collect()
    }

    /// Titles give the material where most of them name one. The others are then materials in words not known here.
    fn materials(&mut self, titles: &[Title]) -> Vec<(usize, String)> {
        let (table, columns) = (self.table, self.columns);
        let has_own = |index| columns.all(Role::MATERIAL).any(|column| !table.row(index).text(column).is_empty());
        let has_column = self.read(0..table.len()).all(has_own);
        // Beside a column of materials, a title can still give the thickness.
        let is_of_use = |title: &Title| {
            !has_column || columns.of(Role::Thickness).is_none() && WrittenLength::read(&title.text).is_some()
        };
        let runs = titles.chunk_by(|title, next| title.rows.end == next.rows.end);
        let sections = runs.filter_map(|run| run.iter().rfind(|title| title.names_material).or(run.last()));
        let mut sections: Vec<_> = sections.filter(|title| !title.has_quantity && is_of_use(title)).collect();
        // A title over the whole list names the job more often than a material.
        sections.retain(|title| title.names_material || self.verdicts[title.index] != Verdict::Skipped(Skip::Title));
        let is_divided = sections.iter().any(|title| self.read(0..title.index).next().is_some());
        let named = sections.iter().filter(|title| title.names_material).count();
        if !is_divided {
            return Vec::new();
        }
        if named * 2 < sections.len() && !sections[0].names_material {
            for title in sections.iter().filter(|title| title.names_material || !has_word(&title.text, "furniture")) {
                self.remarks.warn_of_line(phrase!("import-material-title-ignored"), table.row(title.index).line());
            }
            return Vec::new();
        }
        // Under a material, titles such as `Drawers` only divide its pieces.
        let are_all_materials = named * 2 >= sections.len();
        sections.retain(|title| title.names_material || !has_word(&title.text, "furniture"));
        let mut materials = Vec::new();
        for title in sections {
            let line = table.row(title.index).line();
            if title.names_material || are_all_materials {
                self.verdicts[title.index] = Verdict::Skipped(Skip::Material);
                materials.push((line, title.text.clone()));
            }
            if !title.names_material {
                let warning = if are_all_materials {
                    phrase!("import-title-taken-as-material")
                } else {
                    phrase!("import-material-title-ignored")
                };
                self.remarks.warn_of_line(warning, line);
            }
        }
        materials
    }
}
