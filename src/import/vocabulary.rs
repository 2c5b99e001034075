//! Looks words up in `vocabulary.txt`.

use std::collections::HashMap;
use std::sync::LazyLock;

use crate::model::plain_characters;

/// No phrase is nearly this long, so longer cells need not be looked at.
const LONGEST_PHRASE: usize = 200;
const ACCENTS: [(&str, &str); 15] = [
    ("àáâãäåąă", "a"),
    ("çćč", "c"),
    ("ď", "d"),
    ("èéêëęě", "e"),
    ("ìíîïı", "i"),
    ("ł", "l"),
    ("ñńň", "n"),
    ("òóôõöøő", "o"),
    ("ř", "r"),
    ("śšşș", "s"),
    ("ß", "ss"),
    ("ťţț", "t"),
    ("ùúûüů", "u"),
    ("ý", "y"),
    ("źżž", "z"),
];

static GROUPS_BY_PHRASE: LazyLock<HashMap<String, Vec<&str>>> = LazyLock::new(|| {
    let mut groups = HashMap::<_, Vec<_>>::new();
    let lines = include_str!("vocabulary.txt").lines().filter(|line| !line.starts_with('#'));
    for (group, phrases) in lines.filter_map(|line| line.split_once(':')) {
        phrases.split(',').for_each(|phrase| groups.entry(key(phrase)).or_default().push(group));
    }
    groups
});

/// The words of a text, in lower case and without accents. `EdgeWidth1` has three.
pub(super) fn words(text: &str) -> Vec<String> {
    let mut words: Vec<String> = Vec::new();
    let mut previous = ' ';
    for letter in letters(&plain_characters(text)) {
        if letter.is_alphanumeric() {
            // `ß` stays in a word that is otherwise all capitals.
            let hump = previous.is_lowercase() && previous != 'ß' && letter.is_uppercase();
            if !previous.is_alphanumeric() || hump || previous.is_numeric() != letter.is_numeric() {
                words.push(String::new());
            }
            words.last_mut().into_iter().for_each(|word| push_folded(word, letter));
        }
        previous = letter;
    }
    words
}

fn letters(text: &str) -> impl Iterator<Item = char> {
    let letters = text.chars().take(LONGEST_PHRASE).filter(|letter| !('\u{300}'..='\u{36f}').contains(letter));
    letters.map(|letter| if matches!(letter, 'º' | 'ª') { ' ' } else { letter })
}

fn push_folded(word: &mut String, letter: char) {
    if letter.is_ascii() {
        return word.push(letter.to_ascii_lowercase());
    }
    for lower in letter.to_lowercase() {
        match ACCENTS.iter().find(|(accented, _)| accented.contains(lower)) {
            Some((_, plain)) => word.push_str(plain),
            None => word.push(lower),
        }
    }
}

/// Equal for spellings of one phrase.
pub(super) fn key(text: &str) -> String {
    let mut key = String::with_capacity(text.len().min(LONGEST_PHRASE));
    letters(&plain_characters(text))
        .filter(|letter| letter.is_alphanumeric())
        .for_each(|letter| push_folded(&mut key, letter));
    key
}

/// The groups that hold the phrase with this [`key`].
pub(super) fn groups(key: &str) -> &'static [&'static str] {
    GROUPS_BY_PHRASE.get(key).map_or(&[], Vec::as_slice)
}

/// Whether the phrase with this [`key`] is in the group.
pub(super) fn is(key: &str, group: &str) -> bool {
    groups(key).contains(&group)
}

pub(super) fn is_any(key: &str, wanted: &[&str]) -> bool {
    groups(key).iter().any(|group| wanted.contains(group))
}

/// Whether one of the text's words is in the group.
pub(super) fn has_word(text: &str, group: &str) -> bool {
    words(text).iter().any(|word| is(word, group))
}

/// Whether a title, or the name of a worksheet or file, announces stock rather than pieces.
pub(super) fn speaks_of_stock(title: &str) -> bool {
    has_word(title, "stock")
}

/// Whether a title is one such as `Summary`, or `Use by material`.
pub(super) fn heads_summary(title: &str) -> bool {
    let is_breakdown = |pair: &[String]| is(&pair[0], "by") && is(&pair[1], "breakdown");
    has_word(title, "summary") || words(title).windows(2).any(is_breakdown)
}

/// Whether a text names a kind of sheet or of wood, also within a word such as `Birkensperrholz`.
pub(super) fn names_board(text: &str) -> bool {
    let has_ending = |word: &str| word.char_indices().skip(3).any(|(at, _)| is(&word[at..], "board-ending"));
    words(text).iter().any(|word| is(word, "board") || has_ending(word))
}
