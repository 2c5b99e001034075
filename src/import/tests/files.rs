//! Encodings, separators, workbooks and limits.

use super::workbooks::{XLS, ods, xlsx};
use super::*;
use crate::model::testing::seeded;
use proptest::prelude::*;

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
