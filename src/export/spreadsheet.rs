//! The plan as CSV tables.

use std::ops::Range;

use super::legend::tally;
use super::{ExportError, Format, Options, sawing};
use crate::model::summary::stock_text;
use crate::model::{Axis, Cuts, Length, Plan, Sheet, Unit};

type Rows = Vec<Vec<String>>;

/// A heading, then the rows.
pub(super) fn rows(plan: &Plan, format: Format, options: &Options, layouts: Range<usize>) -> Result<Rows, ExportError> {
    let job = &*plan.job;
    if format == Format::CutList && job.cuts != Cuts::Guillotine {
        return Err(ExportError::new("a plan with free cuts has no saw cuts to list; list its pieces or placements"));
    }
    let unit = if plan.is_exact() { job.unit } else { Unit::Millimetre };
    // Never a fraction: a spreadsheet would take 5/8 for a date.
    let number =
        |length: Length| length.to(unit).to_string().replace('.', if options.decimal_comma { "," } else { "." });
    let piece = |row: usize| {
        let piece = &job.pieces[row];
        vec![(row + 1).to_string(), inert(&piece.name), number(piece.length), number(piece.width)]
    };
    let placements = |sheet: &Sheet| -> Rows {
        let ordered = sawing::cutting_order(job, sheet).into_iter().map(|index| sheet.placements[index]);
        let turned = |rotated| if rotated { "yes" } else { "no" }.to_owned();
        ordered.map(|at| [piece(at.piece), vec![number(at.x), number(at.y), turned(at.rotated)]].concat()).collect()
    };
    let pieces = |sheet: &Sheet| -> Rows {
        let counts = |each: u64| vec![each.to_string(), (each * u64::from(sheet.repeat)).to_string()];
        tally(sheet).into_iter().map(|(row, count)| [piece(row), counts(count.copies)].concat()).collect()
    };
    let cuts = |sheet: &Sheet| -> Rows {
        let rows = sawing::steps(job, sheet).into_iter().map(|step| {
            let (cut, axis) = (step.cut, if step.cut.axis == Axis::X { "x" } else { "y" });
            let mut row = vec![step.number.to_string(), cut.stage.to_string(), step.direction().into(), axis.into()];
            row.extend([cut.at, cut.from, cut.to, step.board.length, step.board.width, step.fence].map(number));
            let freed = step.frees.iter().map(|&index| crate::drawing::piece_id(sheet.placements[index].piece));
            row.push(freed.collect::<Vec<_>>().join(" "));
            row
        });
        rows.collect()
    };
    let (heading, rows_of): (_, &dyn Fn(&Sheet) -> Rows) = match format {
        Format::CutList => ("cut,stage,direction,axis,at,from,to,board_length,board_width,fence,frees", &cuts),
        Format::PieceList => ("piece,name,length,width,per_sheet,quantity", &pieces),
        _ => ("piece,name,length,width,x,y,rotated", &placements),
    };
    let mut rows = vec![format!("layout,repeat,{heading},unit,material,stock").split(',').map(str::to_owned).collect()];
    for layout in layouts {
        let sheet = &plan.sheets[layout];
        let before = vec![(layout + 1).to_string(), sheet.repeat.to_string()];
        let after =
            vec![unit.to_string(), inert(&job.stock[sheet.stock].material), inert(&stock_text(job, sheet.stock))];
        rows.extend(rows_of(sheet).into_iter().map(|row| [before.clone(), row, after.clone()].concat()));
    }
    Ok(rows)
}

/// Users' text on one line, behind an apostrophe where a spreadsheet would run it as a formula.
fn inert(text: &str) -> String {
    let text = crate::drawing::one_line(text);
    if text.trim_start().starts_with(['=', '+', '-', '@']) { format!("'{text}") } else { text }
}

pub(super) fn write(rows: &[Vec<String>], options: &Options) -> Result<Vec<u8>, ExportError> {
    // Without the byte order mark, Excel takes UTF-8 for the system's code page. Text is always quoted, since a
    // spreadsheet may be set to split at the other separator too.
    let mut writer = csv::WriterBuilder::new()
        .delimiter(if options.decimal_comma { b';' } else { b',' })
        .terminator(csv::Terminator::CRLF)
        .quote_style(csv::QuoteStyle::NonNumeric)
        .from_writer("\u{feff}".as_bytes().to_vec());
    rows.iter().try_for_each(|row| writer.write_record(row)).map_err(ExportError::new)?;
    writer.into_inner().map_err(ExportError::new)
}
