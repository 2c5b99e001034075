//! Whether `1,200` is twelve hundred or one and a fifth. It is decided for a column as a whole.

use super::columns::Columns;
use super::table::Row;
use super::units::{Units, median};
use super::{Question, Remarks, Role, Separator, cells};
use crate::model::fields::Kind;
use crate::model::{DecimalMark, Spelling, WrittenLength, quoted};

/// Beside sizes of this many units, a size of 1.2 is not believable.
const LARGE: f64 = 100.0;

/// What one column shows.
#[derive(Default)]
struct Evidence<'a> {
    marks: Vec<DecimalMark>,
    /// The first cell that needs the answer, and the mark in it.
    open: Option<(Row<'a>, DecimalMark)>,
    /// A number of four digits stands without a mark, so thousands are not grouped here.
    has_ungrouped: bool,
}

fn only(marks: impl IntoIterator<Item = DecimalMark>) -> Option<DecimalMark> {
    let mut marks = marks.into_iter();
    marks.next().filter(|first| marks.all(|mark| mark == *first))
}

/// Each column's decimal mark, where it needs one and it can be told.
pub(super) fn decide(
    rows: &[Row],
    columns: &Columns,
    units: &Units,
    separator: Option<Separator>,
    remarks: &mut Remarks,
) -> Vec<Option<DecimalMark>> {
    let mut sizes = Vec::new();
    let evidence: Vec<_> =
        (0..columns.0.len()).map(|column| gather(rows, columns, column, units, &mut sizes)).collect();
    let table_marks = || evidence.iter().flat_map(|column| column.marks.iter().copied());
    let is_large = median(&mut sizes).map(|size| size >= LARGE);
    let decide_column = |(column, own): (usize, &Evidence)| {
        let (row, mark) = own.open?;
        let is_size = columns.0[column].role.is_side();
        let shown = if own.marks.is_empty() { only(table_marks()) } else { only(own.marks.iter().copied()) };
        // Files with commas between their cells come from countries with decimal points, and the reverse for semicolons.
        let by_custom = || match (separator, mark, is_large.filter(|_| is_size)) {
            _ if table_marks().next().is_some() => None,
            (Some(Separator::Comma), DecimalMark::Comma, Some(true)) => Some(DecimalMark::Point),
            (Some(Separator::Comma), DecimalMark::Comma, None) if !is_size => Some(DecimalMark::Point),
            (Some(Separator::Comma), DecimalMark::Point, Some(false)) => Some(DecimalMark::Point),
            (Some(Separator::Semicolon), DecimalMark::Comma, Some(false)) => Some(DecimalMark::Comma),
            (Some(Separator::Tab | Separator::Bar | Separator::Spaces) | None, DecimalMark::Point, Some(false)) => {
                Some(mark)
            }
            _ => None,
        };
        let (place, text) = (columns.place(row, column), quoted(row.text(column)));
        let decided = shown.or((own.has_ungrouped && is_large != Some(true)).then_some(mark)).or_else(by_custom);
        match decided {
            None => {
                remarks.ask(Question::DecimalMark, text!("import-mark-ambiguous", place, text, mark = mark.symbol()))
            }
            Some(decided) if shown.is_none() && decided != mark => {
                remarks.warn(text!("import-mark-groups-thousands", place, mark = mark.symbol(), text));
            }
            Some(_) => {}
        }
        // While the question is open, the preview shows the numbers as they are written.
        decided.or(Some(mark))
    };
    evidence.iter().enumerate().map(decide_column).collect()
}

fn gather<'a>(rows: &[Row<'a>], columns: &Columns, column: usize, units: &Units, sizes: &mut Vec<f64>) -> Evidence<'a> {
    let role = columns.0[column].role;
    let (role_kind, mut evidence) = (role.field().map(|field| field.kind), Evidence::default());
    for &row in rows {
        let cell = row.cell(column);
        let mut note = |spelling: Spelling, evident: Option<DecimalMark>| {
            let number = spelling.number(cell.is_number.then_some(DecimalMark::Point).or(evident));
            sizes.extend(number.filter(|_| role.is_side()).map(|number| number.to_f64()));
            let shown = match spelling {
                _ if cell.is_number => None,
                Spelling::Shows(mark, _) => Some(mark),
                Spelling::Ambiguous(mark, _) => {
                    evidence.open = evidence.open.or(evident.is_none().then_some((row, mark)));
                    evident
                }
                Spelling::Plain(_) => {
                    evidence.has_ungrouped |=
                        cell.text.len() > 3 && cell.text.bytes().all(|byte| byte.is_ascii_digit());
                    None
                }
            };
            evidence.marks.extend(shown.filter(|mark| !evidence.marks.contains(mark)));
        };
        match (role, role_kind) {
            (Role::Size, _) | (_, Some(Kind::Size)) => {
                let bare_unit = units.measure(columns, row, column).unit;
                for side in WrittenLength::read_sides(cell.text).into_iter().flatten() {
                    note(side.number, side.evident_mark(bare_unit));
                }
            }
            // No sheet is a metre thick, so these never group thousands.
            (Role::Thickness, _) | (_, Some(Kind::Margin)) => {
                WrittenLength::read(cell.text)
                    .into_iter()
                    .for_each(|length| note(length.number, length.number.own_mark()));
            }
            (_, Some(Kind::Quantity | Kind::Count)) => {
                cells::count_spelling(cell.text).into_iter().for_each(|count| note(count, None))
            }
            (_, Some(Kind::Amount)) => {
                cells::amount_spelling(cell.text).into_iter().for_each(|amount| note(amount, None))
            }
            _ => break,
        }
    }
    evidence
}
