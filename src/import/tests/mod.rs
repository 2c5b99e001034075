//! Lists as people and programs write them.

mod banding;
mod files;
mod headers;
mod materials;
mod own_format;
mod rows;
mod sources;
mod values;
mod workbooks;

use super::*;
use crate::model::{Length, Unit};

/// A list's bytes as its rows, each like `Side 720x560*4 fixed [Oak]` in millimetres; or else the error.
fn read_with(bytes: impl AsRef<[u8]>, choices: &Choices) -> Result<String, ImportError> {
    let reading = Source::new(Path::new(""), bytes.as_ref().to_vec())?.read(choices)?;
    reading.error.map_or(Ok(()), Err)?;
    let describe = |name: &str, length: Length, width: Length, copies: Option<u32>, extra: String, material: &str| {
        let (length, width) = (length.to(Unit::Millimetre), width.to(Unit::Millimetre));
        let copies = copies.map(|copies| format!("*{copies}")).unwrap_or_default();
        let material = if material.is_empty() { String::new() } else { format!(" [{material}]") };
        format!("{name} {length}x{width}{copies}{extra}{material}").trim().to_owned()
    };
    let rows: Vec<_> = match &reading.rows {
        Rows::Pieces(pieces) => Vec::from_iter(pieces.iter().map(|piece| {
            let fixed = if piece.rotate { "" } else { " fixed" }.to_owned();
            describe(&piece.name, piece.length, piece.width, piece.quantity.limit(), fixed, &piece.material)
        })),
        Rows::Stock(stock) => Vec::from_iter(stock.iter().map(|stock| {
            let cost = stock.cost.map(|cost| format!(" at {cost}")).unwrap_or_default();
            describe(&stock.name, stock.length.unwrap_or_default(), stock.width, stock.quantity, cost, &stock.material)
        })),
    };
    Ok(rows.join("; "))
}

fn message(bytes: impl AsRef<[u8]>) -> String {
    read_with(bytes, &Choices::default()).unwrap_err().to_string()
}

fn of_stock() -> Choices {
    Choices { kind: Kind::Stock, ..Choices::default() }
}

fn read(bytes: impl AsRef<[u8]>) -> String {
    read_with(bytes, &Choices::default()).unwrap()
}

fn reading_with(bytes: impl Into<Vec<u8>>, choices: &Choices) -> Reading {
    Source::new(Path::new(""), bytes.into()).unwrap().read(choices).unwrap()
}

fn reading(text: &str) -> Reading {
    reading_with(text, &Choices::default())
}

/// Each list gives those rows.
#[track_caller]
fn assert_read(cases: &[(&str, &str)]) {
    let wrong = cases.iter().filter_map(|(list, rows)| {
        let found = read_with(list, &Choices::default());
        (found.as_deref() != Ok(rows)).then(|| format!("\n{list:?}\n  gives {found:?}\n  not {rows:?}"))
    });
    assert_eq!(wrong.inspect(|wrong| println!("{wrong}")).count(), 0);
}

/// Each list is refused with a message that holds that phrase, and with this question.
#[track_caller]
fn assert_refused(question: Option<Question>, cases: &[(&str, &str)]) {
    let wrong = cases.iter().filter_map(|(list, phrase)| match read_with(list, &Choices::default()) {
        Err(error) if error.to_string().contains(phrase) && error.question == question => None,
        found => Some(format!("\n{list:?}\n  gives {found:?}\n  not {phrase:?}")),
    });
    assert_eq!(wrong.inspect(|wrong| println!("{wrong}")).count(), 0);
}

/// Each list gives those rows, and a warning that holds that phrase.
#[track_caller]
fn assert_warned(cases: &[(&str, &str, &str)]) {
    assert_read(&Vec::from_iter(cases.iter().map(|(list, rows, _)| (*list, *rows))));
    let wrong = cases.iter().filter_map(|(list, _, phrase)| {
        let warnings = reading(list).warnings;
        (!warnings.iter().any(|warning| warning.contains(phrase))).then(|| format!("\n{list:?}\n  gives {warnings:?}"))
    });
    assert_eq!(wrong.inspect(|wrong| println!("{wrong}")).count(), 0);
}
