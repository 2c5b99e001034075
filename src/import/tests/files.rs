//! Encodings, separators, workbooks and limits.

use std::io::{Cursor, Write};

use proptest::prelude::*;
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::*;
use crate::model::testing::seeded;

const XLS: &[u8] = include_bytes!("../../../tests/fixtures/lists/workbook.xls");

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

/// The text in every encoding that marks itself or can be told apart, and in this code page.
fn encoded(text: &str, code_page: &'static encoding_rs::Encoding) -> [Vec<u8>; 7] {
    let marked = format!("\u{feff}{text}");
    let [little, big] = [u16::to_le_bytes, u16::to_be_bytes];
    let legacy = code_page.encode(text).0.into_owned();
    [
        utf16(text, little),
        utf16(text, big),
        utf16(&marked, little),
        utf16(&marked, big),
        text.into(),
        marked.into(),
        legacy,
    ]
}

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
fn xlsx(sheets: &[(&str, &str)]) -> Vec<u8> {
    let cell = |text: &str| match text.strip_prefix('=') {
        Some(formula) => format!("<c><f>{formula}</f></c>"),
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
        let rows: String =
            lines.lines().map(|line| format!("<row>{}</row>", String::from_iter(line.split(';').map(cell)))).collect();
        parts.push((
            format!("xl/worksheets/{number}.xml"),
            format!("<worksheet><sheetData>{rows}</sheetData></worksheet>"),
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
fn ods(rows: u32, columns: u32) -> Vec<u8> {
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

fn message(bytes: impl AsRef<[u8]>) -> String {
    read_with(bytes, &Choices::default()).unwrap_err().to_string()
}

#[test]
fn every_encoding_separator_and_line_ending_gives_the_same_rows() {
    use encoding_rs::{ISO_8859_2, MACINTOSH, WINDOWS_1250, WINDOWS_1252};
    let german = ("Name;Länge;Breite;Stück\nTür;\"715,5\";396;4\n", "Tür 715.5x396*4");
    let polish = ("Nazwa;Długość;Szerokość;Ilość\nPółka;564;540;2\n", "Półka 564x540*2");
    let inches = ("Name;Length;Width\nRail;3½ in;¾ in\n", "Rail 88.9x19.05*1");
    for ((list, rows), code_page) in [
        (german, WINDOWS_1252),
        (german, MACINTOSH),
        (polish, WINDOWS_1250),
        (polish, ISO_8859_2),
        (inches, WINDOWS_1252),
    ] {
        for (separator, ending) in [(";", "\r\n"), (",", "\n"), ("\t", "\r"), ("|", "\r\r\n"), (", ", "\n")] {
            for bytes in encoded(&list.replace(';', separator).replace('\n', ending), code_page) {
                assert_eq!(read_with(&bytes, &Choices::default()).as_deref(), Ok(rows), "{}", bytes.escape_ascii());
            }
        }
    }
}

#[test]
fn a_job_file_is_known_by_its_contents_in_every_encoding() {
    for text in
        [r#" {"name": "Küche für Jürgen", "goal": "fill"}"#, "// A job\n(name: \"Küche für Jürgen\", goal: fill)"]
    {
        for bytes in encoded(text, encoding_rs::WINDOWS_1252) {
            let opened = from_bytes(Path::new("job.txt"), bytes, Defaults::default(), None).map(|(opened, _)| opened);
            assert!(
                matches!(&opened, Ok(Opened::Project(project)) if project.job.name == "Küche für Jürgen"),
                "{opened:?}"
            );
        }
    }
}

#[test]
fn workbooks_of_all_three_kinds_are_read() {
    let read = |bytes: &[u8]| read_with(bytes, &Choices::default());
    assert_eq!(read(XLS).unwrap(), "Side 2100x580*2; Shelf 564.1x559.9*4");
    assert_eq!(read(&ods(2, 2)).unwrap(), "Side 700.5x700.5*1; Side 700.5x700.5*1");
    // A stored number has a decimal point, whatever the text cells beside it use.
    let mixed = xlsx(&[("List", "L;W\n1.125;564.09999999999991\n'1.200;'400,5")]);
    assert_eq!(read(&mixed).unwrap(), "1.125x564.1*1; 1200x400.5*1");
    assert!(message(xlsx(&[("List", "L;W;Qty\n700;300;=2*3")])).contains("formula with no saved result"));
    let dated = Choices { worksheet: Some("Dated".into()), ..Choices::default() };
    assert!(read_with(XLS, &dated).unwrap_err().to_string().contains("looks like a date"));
}

#[test]
fn a_unit_that_only_a_cells_format_shows_is_read() {
    let book = xlsx(&[("List", "L;W;Area;Qty\n@1:172.5;@1:56;@3:0.97;2\n@2:23.625;@2:10;@3:0.15;1")]);
    assert_eq!(read_with(book, &Choices::default()).unwrap(), "1725x560*2; 600.075x254*1");
}

#[test]
fn the_worksheet_that_holds_the_list_is_found_or_asked_for() {
    let book = xlsx(&[("Read me", "Sizes are final"), ("Stock", "L;W\n2440;1220"), ("Parts", "L;W\n700;300")]);
    assert_eq!(read_with(&book, &Choices::default()).unwrap(), "700x300*1");
    assert_eq!(read_with(&book, &Choices { kind: Kind::Stock, ..Choices::default() }).unwrap(), "2440x1220");
    let book = xlsx(&[("Kitchen", "L;W\n700;300"), ("Bath", "L;W\n500;200")]);
    assert_eq!(message(&book), "several worksheets hold a list: \"Kitchen\", \"Bath\"");
    for name in ["bath", "2"] {
        assert_eq!(
            read_with(&book, &Choices { worksheet: Some(name.into()), ..Choices::default() }).unwrap(),
            "500x200*1"
        );
    }
}

#[test]
fn a_file_past_a_limit_is_refused_by_name() {
    assert!(message(ods(1_000_000, 90)).contains("limit of 10000000 cells"));
    assert!(message("1,".repeat(1_001)).contains("limit of 1000 columns"));
    assert!(message(format!("L,W\n{}", "a\n".repeat(400_000))).contains("limit of 400000 rows"));
    let mut book = xlsx(&[("List", "L;W\n700;300")]);
    let size = book.windows(4).position(|bytes| bytes == b"PK\x01\x02").unwrap() + 24;
    book[size..size + 4].copy_from_slice(&4_000_000_000_u32.to_le_bytes());
    assert!(message(&book).contains("limit of 256 MB"));
    book[size..size + 4].copy_from_slice(&10_u32.to_le_bytes());
    assert!(message(&book).contains("cannot be read"));
}

fn survives(bytes: Vec<u8>) -> bool {
    let has_message = |error: ImportError| !error.to_string().is_empty();
    match from_bytes(Path::new("list.csv"), bytes, Defaults::default(), None).map(|(opened, _)| opened) {
        Ok(Opened::Table(source)) => [Kind::Pieces, Kind::Stock].into_iter().all(|kind| {
            source.read(&Choices { kind, ..Choices::default() }).map_or_else(has_message, |reading| {
                let read = reading.verdicts.iter().filter(|verdict| **verdict == Verdict::Read).count();
                read == reading.rows.len() && reading.error.map_or(read > 0, has_message)
            })
        }),
        Ok(Opened::Project(_)) => true,
        Err(error) => has_message(error),
    }
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn arbitrary_bytes_give_rows_or_a_message(bytes in any::<Vec<u8>>()) {
        prop_assert!(survives(bytes));
    }

    #[test]
    fn any_jumble_of_a_lists_words_gives_rows_or_a_message(
        text in "((L|W|H|Size|Qty|Grain|Unit|Type|Länge|cm|in|Total|x|[0-9]{1,4}|[-.,/#\"'(½ ]){0,3}[;;;,\t\n\n]){1,30}",
    ) {
        prop_assert!(survives(text.into()));
    }

    #[test]
    fn a_damaged_workbook_gives_rows_or_a_message(kind in 0..3_usize, damage in any::<[(usize, u8); 3]>()) {
        let mut bytes = [|| XLS.to_vec(), || ods(2, 2), || xlsx(&[("List", "L;W\n700;300")])][kind]();
        let length = bytes.len();
        damage.into_iter().for_each(|(position, byte)| bytes[position % length] = byte);
        prop_assert!(survives(bytes));
    }
}
