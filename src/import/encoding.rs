//! From a file's bytes to its text.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, ISO_8859_2, MACINTOSH, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1250, WINDOWS_1252};

use super::{ImportError, Question, vocabulary};
use crate::model::WrittenLength;

const SAMPLE_LINES: usize = 300;
const SAMPLE_BYTES: usize = 4_096;

pub(super) struct Decoded {
    /// Its lines end in `\n`.
    pub text: String,
    pub encoding: &'static Encoding,
    /// Nothing in the file proves the encoding, so letters with accents may be wrong.
    pub is_guess: bool,
}

pub(super) fn decode(bytes: &[u8], chosen: Option<&'static Encoding>) -> Result<Decoded, ImportError> {
    let (marked, body) =
        Encoding::for_bom(bytes).map_or((None, bytes), |(marked, length)| (Some(marked), &bytes[length..]));
    let known = chosen.or(marked).or_else(|| unmarked_utf16(body)).or_else(|| is_mostly_utf8(body).then_some(UTF_8));
    let encoding = known.unwrap_or_else(|| code_page(body));
    let (text, has_errors) = encoding.decode_without_bom_handling(body);
    // Old programs end a file with Ctrl-Z, or pad it with zeros.
    let text = text.trim_end_matches(['\0', '\u{1a}']).trim_start_matches('\u{feff}');
    if text.contains('\0') {
        let cause = text!("import-not-text");
        return Err(ImportError::new(cause).asking(Question::Encoding));
    }
    if let Some(position) = text.find('\u{fffd}').filter(|_| has_errors) {
        let line = text[..position].matches('\n').count() + 1;
        let cause = text!("import-invalid-encoding", line, encoding = encoding.name());
        return Err(ImportError::new(cause).asking(Question::Encoding));
    }
    Ok(Decoded { text: with_plain_line_ends(text), encoding, is_guess: known.is_none() })
}

/// The warning for an encoding that is only a guess.
pub(super) fn doubt(encoding: &'static Encoding) -> String {
    text!("import-encoding-guessed", encoding = encoding.name())
}

pub(super) fn with_plain_line_ends(text: &str) -> String {
    if !text.contains('\r') {
        return text.to_owned();
    }
    // Python on Windows ends the rows of a CSV file with the first of these.
    text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n")
}

/// A stray byte in UTF-8 is damage, and no reason to garble every other accent with a code page.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    if str::from_utf8(bytes).is_ok() {
        return true;
    }
    let (mut letters, mut faults) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        letters += chunk.valid().bytes().filter(|byte| byte.leading_ones() > 1).count();
        faults += usize::from(!chunk.invalid().is_empty());
    }
    letters >= 2 * faults
}

/// Digits, separators and Latin letters have a zero byte in UTF-16, always on the same side.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let sample = &bytes[..bytes.len().min(SAMPLE_BYTES)];
    let zeros = |side: usize| sample.iter().skip(side).step_by(2).filter(|byte| **byte == 0).count();
    let mostly = |side: usize| zeros(side) * 8 > sample.len() && zeros(side) > zeros(1 - side) * 4;
    [(1, UTF_16LE), (0, UTF_16BE)].into_iter().find(|(side, _)| mostly(*side)).map(|(_, encoding)| encoding)
}

/// A short list has too few accents for statistics alone, so the code page that spells known words wins.
fn code_page(bytes: &[u8]) -> &'static Encoding {
    let lines = bytes.split_inclusive(|byte| matches!(byte, b'\n' | b'\r')).filter(|line| !line.is_ascii());
    let sample: Vec<u8> = lines.take(SAMPLE_LINES).flat_map(|line| line.iter().take(SAMPLE_BYTES)).copied().collect();
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&sample, true);
    let sense = |encoding: &&'static Encoding| {
        let (text, has_errors) = encoding.decode_without_bom_handling(&sample);
        let cells = text.split([',', ';', '\t', '|', '\n', '\r', '"', '(']).filter(|cell| !cell.is_ascii());
        // `Länge` misread as `L‰nge` must not count for the key `lnge`, nor `Nº` for more than `N°`.
        let is_word = |word: &str| !word.is_ascii() && word.chars().all(char::is_alphabetic) && word.len() > 3;
        let is_known = |word: &str| is_word(word) && !vocabulary::groups(&vocabulary::key(word)).is_empty();
        let known = cells.filter(|cell| cell.split(' ').any(is_known) || WrittenLength::read_sides(cell).is_some());
        (!has_errors, known.count())
    };
    // Among equals, the last wins.
    let candidates = [MACINTOSH, ISO_8859_2, WINDOWS_1250, WINDOWS_1252, detector.guess(None, Utf8Detection::Deny)];
    candidates.into_iter().max_by_key(sense).unwrap_or(WINDOWS_1252)
}
