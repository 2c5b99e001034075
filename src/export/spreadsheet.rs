//! The plan as CSV tables.

use std::io::{self, Write};

use super::legend::tally;
use super::{Export, Format, Options};
use crate::drawing::{id_caption, one_line};
use crate::model::fields::{Field, Table, Value};
use crate::model::summary::stock_text;
use crate::model::{Axis, Job, Length, Sheet, Unit};

/// The fields of a piece that have columns of their own, or that say what was wanted and not what is cut.
const NOT_APPENDED: [&str; 10] =
    ["id", "name", "length", "width", "quantity", "min_quantity", "value", "rotate", "material", "sizes"];

/// A row's cells: those before its unit, and those after its stock.
type Row = [Vec<String>; 2];

/// Makes the cells of one table.
struct Cells<'a> {
    job: &'a Job,
    options: &'a Options,
    unit: Unit,
    /// The other fields of a piece that the job uses.
    appended: Vec<&'static Field>,
    /// Whether a piece is finished at another size than it is cut.
    has_two_sizes: bool,
    has_matches: bool,
}

/// A heading, then the rows. Columns that only some plans have come last, so that the others keep their places.
pub(super) fn write(export: &Export, file: &mut dyn Write) -> io::Result<()> {
    let (plan, job, format) = (&*export.plan, &*export.plan.job, export.format);
    let is_appended = |it: &&Field| format != Format::CutList && !NOT_APPENDED.contains(&it.key) && it.is_used(job);
    let appended = Table::Pieces.fields().iter().filter(is_appended).collect();
    let unit = if plan.is_exact() { job.unit } else { Unit::Millimetre };
    let has_two_sizes =
        format != Format::CutList && job.pieces.iter().any(|it| job.finished_size(it) != job.cut_size(it));
    let has_matches = format == Format::PlacementList && !job.matches.is_empty();
    let cells = Cells { job, options: &export.options, unit, appended, has_two_sizes, has_matches };
    let warning = export.warning();
    let own = match format {
        Format::CutList => "cut,stage,direction,axis,at,from,to,board_length,board_width,fence,frees",
        Format::PieceList => "piece,name,length,width,per_sheet,quantity",
        _ => "piece,name,length,width,x,y,rotated",
    };
    let heading = ["layout,repeat", own, "unit,material,stock"].into_iter().flat_map(|names| names.split(','));
    let mut appended: Vec<_> = cells.appended.iter().map(|field| field.key).collect();
    appended.extend(["sizes", "finished_length", "finished_width"].into_iter().filter(|_| has_two_sizes));
    appended.extend(["match", "member"].into_iter().filter(|_| has_matches));
    let mut table = writer(&export.options, file)?;
    table.write_record(heading.chain(appended).chain(warning.as_ref().map(|_| "warning")))?;
    for layout in export.layouts() {
        let sheet = &plan.sheets[layout];
        let before = [plan.sheet_number(layout).to_string(), sheet.repeat.to_string()];
        let after = [unit.to_string(), inert(&job.stock[sheet.stock].material), inert(&stock_text(job, sheet.stock))];
        let mut write = |[own, appended]: Row| {
            table.write_record(before.iter().chain(&own).chain(&after).chain(&appended).chain(&warning))
        };
        match format {
            Format::CutList => cells.cuts(sheet).try_for_each(&mut write)?,
            Format::PieceList => cells.pieces(sheet).try_for_each(&mut write)?,
            _ => cells.placements(sheet).try_for_each(&mut write)?,
        }
    }
    table.flush()
}

impl Cells<'_> {
    /// Never a fraction: a spreadsheet would take 5/8 for a date.
    fn length(&self, length: Length) -> String {
        decimal(length.to(self.unit).to_string(), self.options)
    }

    fn piece(&self, row: usize, rest: impl IntoIterator<Item = String>) -> Row {
        let (piece, id) = (&self.job.pieces[row], self.job.piece_id(row).to_string());
        let (length, width) = self.job.cut_size(piece);
        let cells = [id, inert(&piece.name), self.length(length), self.length(width)];
        [cells.into_iter().chain(rest).collect(), self.appended(row)]
    }

    fn appended(&self, row: usize) -> Vec<String> {
        let cell = |field: &&'static Field| match self.job.value_at(field, row) {
            Value::Length(length) => self.length(length),
            Value::Amount(amount) => decimal(amount.to_string(), self.options),
            Value::Flag(flag) => yes_or_no(flag),
            other => inert(&other.text(self.unit, false)),
        };
        let mut cells: Vec<_> = self.appended.iter().map(cell).collect();
        if self.has_two_sizes {
            // `length` and `width` are what is cut, so no reader may take the bands off again.
            let (length, width) = self.job.finished_size(&self.job.pieces[row]);
            cells.extend(["cut".to_owned(), self.length(length), self.length(width)]);
        }
        cells
    }

    fn placements(&self, sheet: &Sheet) -> impl Iterator<Item = Row> {
        sheet.cutting_order(self.job).into_iter().map(move |index| {
            let at = sheet.placements[index];
            let mut row = self.piece(at.piece, [self.length(at.x), self.length(at.y), yes_or_no(at.rotated)]);
            if self.has_matches {
                let numbers = [at.in_match.map(|it| it + 1), sheet.member_number(self.job, index).map(|it| it.0)];
                row[1].extend(numbers.map(|number| number.map(|it| it.to_string()).unwrap_or_default()));
            }
            row
        })
    }

    fn pieces(&self, sheet: &Sheet) -> impl Iterator<Item = Row> {
        let counts = |each: u64| [each, each * u64::from(sheet.repeat)].map(|count| count.to_string());
        tally(sheet).into_iter().map(move |(row, count)| self.piece(row, counts(count.copies)))
    }

    fn cuts(&self, sheet: &Sheet) -> impl Iterator<Item = Row> {
        sheet.steps(self.job).into_iter().map(move |step| {
            let (cut, board) = (step.cut, step.board);
            let (direction, axis) = if cut.axis == Axis::X { ("cross", "x") } else { ("rip", "y") };
            let mut cells = vec![step.number.to_string(), cut.stage.to_string(), direction.into(), axis.into()];
            cells.extend([cut.at, cut.from, cut.to, board.length, board.width, step.fence].map(|it| self.length(it)));
            let freed = step.frees.iter().map(|&index| id_caption(self.job, sheet.placements[index].piece));
            cells.push(freed.collect::<Vec<_>>().join(" "));
            [cells, Vec::new()]
        })
    }
}

fn yes_or_no(flag: bool) -> String {
    if flag { "yes" } else { "no" }.to_owned()
}

/// A number with the decimal mark that was asked for.
pub(super) fn decimal(number: String, options: &Options) -> String {
    if options.decimal_comma { number.replace('.', ",") } else { number }
}

/// Users' text on one line, behind an apostrophe where a spreadsheet would run it as a formula.
pub(super) fn inert(text: &str) -> String {
    let text = one_line(text);
    if text.trim_start().starts_with(['=', '+', '-', '@']) { format!("'{text}") } else { text }
}

pub(super) fn separator(options: &Options) -> u8 {
    if options.decimal_comma { b';' } else { b',' }
}

pub(super) fn writer<W: Write>(options: &Options, mut file: W) -> io::Result<csv::Writer<W>> {
    // Without the byte order mark, Excel takes UTF-8 for the system's code page. Text is always quoted, since a
    // spreadsheet may be set to split at the other separator too.
    file.write_all("\u{feff}".as_bytes())?;
    let mut table = csv::WriterBuilder::new();
    table.delimiter(separator(options)).terminator(csv::Terminator::CRLF).quote_style(csv::QuoteStyle::NonNumeric);
    Ok(table.from_writer(file))
}
