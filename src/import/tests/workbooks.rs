//! What xlsx, xls and ods files hold beyond their text.

use std::io::{Cursor, Write};

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::*;

pub(super) const XLS: &[u8] = include_bytes!("../../../tests/fixtures/lists/workbook.xls");
/// Written by a script: merged cells on its first worksheet, and a formula on its second.
const SCRIPTED_XLS: &[u8] = include_bytes!("../../../tests/fixtures/lists/scripted.xls");

fn zipped(parts: &[(impl AsRef<str>, String)]) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, contents) in parts {
        archive.start_file(name.as_ref(), SimpleFileOptions::default()).unwrap();
        archive.write_all(contents.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// Sheets of lines of cells parted by `;`. A cell is a number, a formula after `=`, or else text, less any `'`.
/// `@1:72` is the number 72 in the first of these formats: centimetres, inches, square metres.
/// A formula's result follows a `>`, and a sheet's merged ranges a `|`.
pub(super) fn xlsx(sheets: &[(&str, &str)]) -> Vec<u8> {
    let cell = |text: &str| match text.strip_prefix('=') {
        Some(formula) => match formula.split_once('>') {
            Some((formula, result)) => format!("<c><f>{formula}</f><v>{result}</v></c>"),
            None => format!("<c><f>{formula}</f></c>"),
        },
        None if text.starts_with('@') => format!("<c s='{}'><v>{}</v></c>", &text[1..2], &text[3..]),
        None if text.parse::<f64>().is_ok() => format!("<c><v>{text}</v></c>"),
        None => format!("<c t='inlineStr'><is><t>{}</t></is></c>", text.trim_start_matches('\'')),
    };
    let link = |id: &str, kind: &str, target: &str| {
        let kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        format!("<Relationship Id='{id}' Type='{kinds}/{kind}' Target='{target}'/>")
    };
    let (mut parts, mut names, mut links) = (Vec::new(), String::new(), String::new());
    for (number, (name, lines)) in (1..).zip(sheets) {
        let (lines, merges) = lines.split_once('|').unwrap_or((lines, ""));
        let merges = String::from_iter(merges.split_terminator(',').map(|range| format!("<mergeCell ref='{range}'/>")));
        let rows: String =
            lines.lines().map(|line| format!("<row>{}</row>", String::from_iter(line.split(';').map(cell)))).collect();
        parts.push((
            format!("xl/worksheets/{number}.xml"),
            format!("<worksheet><sheetData>{rows}</sheetData><mergeCells>{merges}</mergeCells></worksheet>"),
        ));
        names += &format!("<sheet name='{name}' sheetId='{number}' r:id='s{number}'/>");
        links += &link(&format!("s{number}"), "worksheet", &format!("worksheets/{number}.xml"));
    }
    let book = link("book", "officeDocument", "xl/workbook.xml");
    parts.push(("[Content_Types].xml".into(), "<Types/>".into()));
    let formats = (164..).zip(["0.0\\ &quot;cm&quot;", "#\\ ??/??\\&quot;", "0.00&quot; m²&quot;"]);
    let formats = String::from_iter(formats.map(|(id, code)| format!("<numFmt numFmtId='{id}' formatCode='{code}'/>")));
    let styles = String::from_iter([0, 164, 165, 166].map(|id| format!("<xf numFmtId='{id}'/>")));
    let styles = format!("<styleSheet><numFmts>{formats}</numFmts><cellXfs>{styles}</cellXfs></styleSheet>");
    parts.push(("xl/styles.xml".into(), styles));
    parts.push(("_rels/.rels".into(), format!("<Relationships>{book}</Relationships>")));
    parts.push(("xl/workbook.xml".into(), format!("<workbook><sheets>{names}</sheets></workbook>")));
    parts.push(("xl/_rels/workbook.xml.rels".into(), format!("<Relationships>{links}</Relationships>")));
    zipped(&parts)
}

/// A length and a width, in a row and a cell that repeat this often.
pub(super) fn ods(rows: u32, columns: u32) -> Vec<u8> {
    let content = format!(
        "<office:document-content><table:table table:name='List'><table:table-row table:number-rows-repeated='{rows}'>\
        <table:table-cell office:value-type='string'><text:p>Side</text:p></table:table-cell>\
        <table:table-cell office:value-type='float' office:value='700.5' table:number-columns-repeated='{columns}'/>\
        </table:table-row><table:table-row table:number-rows-repeated='1000000'>\
        <table:table-cell table:number-columns-repeated='1024'/></table:table-row></table:table></office:document-content>"
    );
    let kind = "application/vnd.oasis.opendocument.spreadsheet".to_owned();
    zipped(&[("mimetype", kind), ("META-INF/manifest.xml", "<manifest/>".into()), ("content.xml", content)])
}

#[test]
fn workbooks_of_all_three_kinds_are_read() {
    assert_eq!(read(XLS), "Side 2100x580*2; Shelf 564.1x559.9*4");
    assert_eq!(read(ods(2, 2)), "Side 700.5x700.5*1; Side 700.5x700.5*1");
    // A stored number has a decimal point, whatever the text cells beside it use.
    let mixed = xlsx(&[("List", "L;W\n1.125;564.09999999999991\n'1.200;'400,5")]);
    assert_eq!(read(mixed), "1.125x564.1*1; 1200x400.5*1");
    assert!(message(xlsx(&[("List", "L;W;Qty\n700;300;=2*3")])).contains("formula with no saved result"));
    let dated = Choices { worksheet: Some("Dated".into()), ..Choices::default() };
    assert!(read_with(XLS, &dated).unwrap_err().to_string().contains("looks like a date"));
}

#[test]
fn a_unit_that_only_a_cells_format_shows_is_read() {
    let book = xlsx(&[("List", "L;W;Area;Qty\n@1:172.5;@1:56;@3:0.97;2\n@2:23.625;@2:10;@3:0.15;1")]);
    assert_eq!(read(book), "1725x560*2; 600.075x254*1");
}

#[test]
fn the_worksheet_that_holds_the_list_is_found_or_asked_for() {
    let book = xlsx(&[("Read me", "Sizes are final"), ("Stock", "L;W\n2440;1220"), ("Parts", "L;W\n700;300")]);
    assert_eq!(read(&book), "700x300*1");
    assert_eq!(read_with(&book, &of_stock()).unwrap(), "2440x1220");
    let book = xlsx(&[("Kitchen", "L;W\n700;300"), ("Bath", "L;W\n500;200")]);
    assert_eq!(message(&book), "several worksheets hold a list: \"Kitchen\", \"Bath\"");
    for name in ["bath", "2"] {
        assert_eq!(
            read_with(&book, &Choices { worksheet: Some(name.into()), ..Choices::default() }).unwrap(),
            "500x200*1"
        );
    }
}

/// Worksheets of lines of cells parted by `;`. A cell is its attributes, a `>` and what it shows, or else only text.
fn ods_of(sheets: &[&str]) -> Vec<u8> {
    let cell = |cell: &str| {
        let (attributes, shown) = cell.split_once('>').unwrap_or(("", cell));
        format!("<table:table-cell {attributes}><text:p>{shown}</text:p></table:table-cell>")
    };
    let row =
        |line: &str| format!("<table:table-row>{}</table:table-row>", String::from_iter(line.split(';').map(cell)));
    let sheet = |lines: &&str| format!("<table:table>{}</table:table>", String::from_iter(lines.lines().map(row)));
    zipped(&[("content.xml", String::from_iter(sheets.iter().map(sheet)))])
}

#[test]
fn a_merged_cell_holds_for_every_row_that_it_spans() {
    let list = "Teil;L;B;Anzahl;Material\nSeite;720;560;2;Eiche\nBoden;564;540;1\nRückwand;700;500;1;HDF";
    let rows = "Seite 720x560*2 [Eiche]; Boden 564x540*1 [Eiche]; Rückwand 700x500*1 [HDF]";
    assert_eq!(read(xlsx(&[("List", &format!("{list}|E2:E3"))])), rows);
    assert_eq!(read(ods_of(&[&list.replace("Eiche", "table:number-rows-spanned='2'>Eiche")])), rows);
    assert_eq!(read_with(SCRIPTED_XLS, &Choices { worksheet: Some("1".into()), ..Choices::default() }).unwrap(), rows);
    // A piece on two lines is one piece, and a title across the columns is none.
    let book =
        xlsx(&[("List", "Kitchen\nName;L;W;Qty;Remark\nSide;720;560;2;glue\n;;;;clamp|A1:E1,A3:A4,B3:B4,C3:C4,D3:D4")]);
    assert_eq!(read(book), "Side 720x560*2");
}

#[test]
fn a_formula_that_was_never_calculated_is_no_zero() {
    let scripted = Choices { worksheet: Some("2".into()), ..Choices::default() };
    for message in [
        message(xlsx(&[("List", "L;W;Qty\n700;300;2\n500;300;=C2*2>0")])),
        message(xlsx(&[("List", "L;W;Material\n700;300;Oak\n500;300;=C2>0")])),
        message(ods_of(&["L;W;Qty\n700;300;table:formula='of:=2*3'>"])),
        message(ods_of(&["L;W;Qty\n700;300;2\n500;300;table:formula='of:=2*3' office:value='0'>0"])),
        read_with(SCRIPTED_XLS, &scripted).unwrap_err().to_string(),
    ] {
        assert!(message.contains("formula with no saved result"), "{message}");
    }
    assert_eq!(read(xlsx(&[("List", "L;W;Qty\n700;300;=1+1>2\n500;300;=1-1>0")])), "700x300*2");
}

#[test]
fn what_a_spreadsheet_has_spoilt_is_refused() {
    for (list, phrase) in [
        ("L;W;Material\n700;300;#NV", "material: \"#NV\" is not a material"),
        ("L;W;Material\n700;300;office:value='0'>Err:502", "formula"),
        ("L;W;Grain\n700;300;#N/A", "formula"),
        ("L;W;Thickness\n24;12;office:date-value='2026-03-04'>4 Mar", "date"),
        ("L;W;Thickness\n24;12;office:value='46085'>46085", "date"),
        ("L;W;Material\n24;12;office:date-value='2026-03-04'>4 Mar", "date"),
    ] {
        assert!(message(ods_of(&[list])).contains(phrase), "{list}");
    }
}

#[test]
fn a_unit_is_found_amid_the_rest_of_a_format() {
    for (code, unit) in [
        (r##"_-* #,##0.00\ "cm"_-;\-* #,##0.00\ "cm"_-"##, Some("cm")),
        (r#"[Blue]"ca. "0\ \m\m"#, Some("mm")),
        (r#"General" in""#, Some("in")),
        (r#"0.0,,"m""#, None),
        (r"#,##0.00\ [$€-407]", None),
    ] {
        assert_eq!(workbook::unit_of_format(code).map(|unit| unit.symbol()), unit, "{code}");
    }
    assert_eq!(read(ods_of(&["L;W\noffice:value='72.25'>72,3 cm;office:value='56'>56,0 cm"])), "722.5x560*1");
}

#[test]
fn a_stray_cell_on_another_worksheet_does_no_harm() {
    let stray = format!("{}x", ";".repeat(16_000));
    assert_eq!(read(xlsx(&[("Notes", &stray), ("List", "L;W\n700;300")])), "700x300*1");
    assert_eq!(read(ods_of(&["table:number-columns-repeated='16000'>;x", "L;W\n700;300"])), "700x300*1");
    assert!(message(xlsx(&[("List", &format!("L;W\n700;300{stray}"))])).contains("1000 columns"));
}
