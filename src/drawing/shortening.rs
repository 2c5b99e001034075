//! Where a text may be cut short or broken over lines, so that it still says the right thing.

/// The text, or else its start and its end around an ellipsis, with as much as `fits`. The end gets the larger share,
/// since names mostly differ there: `Sink…left side`. No number is cut in two, so `18` never reads as `8`.
pub(crate) fn shortened(text: &str, fits: impl Fn(&str) -> bool) -> String {
    if fits(text) {
        return text.to_owned();
    }
    let letters: Vec<_> = text.chars().collect();
    let (mut fitting, mut too_many) = (0, letters.len());
    while fitting + 1 < too_many {
        let kept = fitting.midpoint(too_many);
        *if fits(&elided(&letters, kept)) { &mut fitting } else { &mut too_many } = kept;
    }
    Some(elided(&letters, fitting)).filter(|short| fits(short)).unwrap_or_default()
}

/// At most `kept` letters, which must be fewer than all.
fn elided(letters: &[char], kept: usize) -> String {
    let is_numeral = |index: usize| letters[index].is_ascii_digit() || matches!(letters[index], '.' | ',' | '/');
    let is_accent = |index: usize| ('\u{300}'..='\u{36f}').contains(&letters[index]);
    let may_part = |&at: &usize| at == 0 || !(is_accent(at) || is_numeral(at - 1) && is_numeral(at));
    let longest_end = letters.len() - (kept - kept / 3)..letters.len();
    let word = longest_end.clone().take(kept / 3 + 1).find(|&at| at > 0 && letters[at - 1] == ' ');
    let end = word.or_else(|| longest_end.into_iter().find(may_part)).unwrap_or(letters.len());
    let start = (0..=kept - (letters.len() - end)).rfind(may_part).unwrap_or_default();
    format!("{}…{}", String::from_iter(&letters[..start]).trim_end(), String::from_iter(&letters[end..]).trim_start())
}

/// The last space up to byte `limit` at which a line may end: if possible, one that is not within a measure.
pub(super) fn line_end(text: &str, limit: usize) -> Option<usize> {
    let is_in_measure = |space: usize| {
        let (before, next) = (&text[..space], text[space + 1..].split([' ', ',', '.', ')']).next().unwrap_or_default());
        let goes_on = next.starts_with(|letter: char| letter.is_ascii_digit() || letter == '×');
        let is_unit = ["mm", "cm", "m", "in", "ft", "%"].contains(&next);
        before.ends_with('×') || before.ends_with(|letter: char| letter.is_ascii_digit()) && (goes_on || is_unit)
    };
    let spaces = text[..text.ceil_char_boundary(limit + 1)].rmatch_indices(' ').map(|(space, _)| space);
    let mut spaces = spaces.filter(|&space| space > 0);
    spaces.clone().find(|&space| !is_in_measure(space)).or_else(|| spaces.next())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_shortened_text_keeps_its_end_and_whole_numbers() {
        for (text, most, expected) in [
            ("Door", 4, "Door"),
            ("Sink base left side", 14, "Sink…left side"),
            ("Sink base right side", 15, "Sink…right side"),
            ("Egger W1000 ST9 white 18", 12, "Egg…white 18"),
            ("Egger W1000 ST9 white 18", 3, "…18"),
            ("Egger W1000 ST9 white 18", 2, "E…"),
            ("Задняя стенка 2", 12, "Зад…стенка 2"),
            ("Door", 0, ""),
        ] {
            assert_eq!(shortened(text, |short| short.chars().count() <= most), expected);
        }
    }

    #[test]
    fn a_line_does_not_end_within_a_measure() {
        let text = "sheet of 91 3/4 × ≈48 in, oak";
        assert!((9..26).all(|limit| line_end(text, limit) == Some(8)));
        assert_eq!(line_end(text, 29), text.rfind(' '));
    }
}
