//! How headings and short codes name a piece's edges.

use super::vocabulary::{is, is_any, key, words};
use crate::model::{Edge, Measure};

/// The vocabulary's groups that say where an edge is. `long` is a word for the length too, and so comes first.
const PLACES: [&str; 14] = [
    "long-edge",
    "short-edge",
    "along-edge",
    "across-edge",
    "length",
    "width",
    "height",
    "depth",
    "top",
    "bottom",
    "left",
    "right",
    "front",
    "back",
];

/// Where an edge is, as a list says it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Place {
    Word(&'static str),
    Letter(char),
}

impl Place {
    fn of_word(word: &str) -> Option<Self> {
        PLACES.into_iter().find(|group| is(word, group)).map(Self::Word)
    }

    /// Only a letter for "right" or "top" shows that `L` is the left and not the length.
    pub(super) fn is_position(self) -> bool {
        matches!(
            self,
            Self::Word("top" | "bottom" | "left" | "right" | "front" | "back")
                | Self::Letter('r' | 'R' | 'p' | 'P' | 't' | 'T')
        )
    }

    pub(super) fn is_by_size(self) -> bool {
        matches!(self, Self::Word("long-edge" | "short-edge"))
    }
}

/// A heading that may be about banding, such as `Edge Length 1`, `Fita C2`, `Kante vorne` or `L1`.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct EdgeHeading {
    /// It has a word for banding.
    pub is_explicit: bool,
    pub place: Option<Place>,
    pub number: Option<usize>,
    /// It asks for a band's name, colour or thickness.
    pub describes: bool,
}

impl EdgeHeading {
    /// Every word must be known, since holes and grooves have such headings too.
    pub(super) fn read(text: &str) -> Option<Self> {
        let mut heading = Self::default();
        for word in words(text).iter().flat_map(|word| parts(word)) {
            match (word, Place::of_word(word)) {
                ("1" | "2" | "3" | "4", _) => heading.number = word.parse().ok(),
                _ if is_any(word, &["band", "band-material"]) => heading.is_explicit = true,
                // Of `Edge front length`, the position says more.
                (_, Some(place)) => heading.place = heading.place.filter(|own| own.is_position()).or(Some(place)),
                _ if word.len() == 1 && heading.place.is_none() => {
                    let is_small = text.split(|letter: char| !letter.is_alphabetic()).any(|own| own == word);
                    let letter = word.chars().next()?;
                    heading.place = Some(Place::Letter(if is_small { letter } else { letter.to_ascii_uppercase() }));
                }
                _ if is_any(word, &["material", "name", "decor", "finish", "type", "thickness", "band-code"]) => {
                    heading.describes = true
                }
                _ if is_any(word, &["filler", "quantity", "number", "edge-filler"])
                    || Measure::named(word).is_some() => {}
                _ => return Self::read(text.split_once(['(', '['])?.0),
            }
        }
        (heading.is_explicit || heading.place.is_some() || heading.number.is_some()).then_some(heading)
    }
}

/// `Edgelength` and `Längskante` are two words each.
fn parts(word: &str) -> Vec<&str> {
    let is_other = |part: &str| Place::of_word(part).is_some() || is_any(part, &["material", "thickness", "decor"]);
    let mut splits = word.char_indices().skip(3).map(|(at, _)| word.split_at(at));
    let split =
        splits.find(|(first, second)| is(first, "band") && is_other(second) || is_other(first) && is(second, "band"));
    split.map_or(vec![word], |(first, second)| vec![first, second])
}

/// What a list calls the two sides of its pieces, which decides what its letters and positions mean.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct SideNames {
    /// For the length and the width: the group of its heading, and that heading's first letter.
    pub sides: [Option<(&'static str, char)>; 2],
}

impl SideNames {
    /// Whether edges at this place run along the length.
    pub(super) fn is_length(&self, place: Place) -> Option<bool> {
        let only = |test: &dyn Fn((&str, char)) -> bool| match self.sides.map(|side| side.is_some_and(test)) {
            [length, width] if length != width => Some(length),
            _ => None,
        };
        match place {
            Place::Word("long-edge" | "along-edge") => Some(true),
            Place::Word("short-edge" | "across-edge") => Some(false),
            Place::Word(side) => only(&|(own, _)| own == side)
                .or(["width", "length"].iter().position(|own| *own == side).map(|at| at == 1)),
            Place::Letter(letter) => {
                only(&|(_, own)| letter.eq_ignore_ascii_case(&own)).or(match letter.to_ascii_lowercase() {
                    // French has a capital for the length and a small letter for the width.
                    'l' => Some(letter == 'L' || self.sides.iter().any(|side| side.is_none_or(|(_, own)| own != 'l'))),
                    // `Comprimento` beside `Largura`, and `corto` beside `largo`.
                    'c' => Some(only(&|(_, own)| own == 'l') == Some(false)),
                    'w' | 'b' | 'a' | 's' | 'k' | 'q' => Some(false),
                    _ => None,
                })
            }
        }
    }

    /// Whether the letter stands for "short", so that the others stand for "long".
    pub(super) fn means_short(&self, place: Place) -> bool {
        let Place::Letter(letter) = place else { return place.is_by_size() };
        let is_a_side = self.sides.iter().flatten().any(|(_, own)| letter.eq_ignore_ascii_case(own));
        "sSkKcC".contains(letter) && !is_a_side && self.is_length(place) == Some(false)
    }

    /// Only a side that is headed as the height says which edges are the left and the right.
    pub(super) fn has_height(&self) -> bool {
        self.sides.iter().flatten().any(|(side, _)| *side == "height")
    }

    /// The edge at a position, among the `all` that the list names.
    pub(super) fn edge(&self, place: Place, all: &[Place]) -> Option<Edge> {
        let has = |name| all.iter().any(|place| position(*place, false) == Some(name));
        let is_upright = matches!(self.sides[0], Some(("height", _)));
        let (is_length, is_first) = match position(place, has("front"))? {
            "front" => (true, true),
            "back" => (true, false),
            side @ ("left" | "right") => (is_upright && !has("front"), side == "left"),
            end => (!is_upright && !has("front"), end == "bottom"),
        };
        Some(edge(is_length, is_first))
    }
}

fn position(place: Place, has_front: bool) -> Option<&'static str> {
    Some(match place {
        Place::Word(word) => return place.is_position().then_some(word),
        Place::Letter(letter) => match letter.to_ascii_lowercase() {
            't' | 'o' | 'g' => "top",
            'b' if has_front => "back",
            'b' | 'u' | 'd' => "bottom",
            'l' => "left",
            'r' | 'p' => "right",
            'f' | 'v' => "front",
            'h' => "back",
            _ => return None,
        },
    })
}

pub(super) fn edge(is_length: bool, is_first: bool) -> Edge {
    Edge::ALL[2 * usize::from(!is_length) + usize::from(!is_first)]
}

/// One cell that names several edges, such as `0W-1L`, `2 long 1 short`, `LLW`, `L1, L2`, `front` or `all round`.
#[derive(Debug, Default)]
pub(super) struct Code<'a> {
    /// Each place with the number before it, or the one after it.
    pub terms: Vec<(Place, Option<usize>)>,
    /// The numbers follow their letters, so that they may be the edges' own.
    pub has_numbers_last: bool,
    /// It has only numbers, whose order no word confirms.
    pub is_bare: bool,
    /// What follows the code, as in `2L oak`.
    pub band: &'a str,
}

impl<'a> Code<'a> {
    pub(super) fn read(text: &'a str, names: &SideNames) -> Option<Self> {
        let of_counts = |counts: [usize; 2], is_bare| {
            let terms = [Place::Word("length"), Place::Word("width")].into_iter().zip(counts.map(Some)).collect();
            Some(Self { terms, is_bare, ..Self::default() })
        };
        let digits: Option<Vec<_>> =
            text.chars().filter(|letter| !" -/,;x+".contains(*letter)).map(|digit| digit.to_digit(3)).collect();
        match digits.as_deref() {
            _ if is(&key(text), "all-edges") => return of_counts([2, 2], false),
            Some(&[length, width]) if !text.contains(',') => return of_counts([length as usize, width as usize], true),
            Some(all @ &[first, second, third, fourth]) if !all.contains(&2) => {
                return of_counts([(first + second) as usize, (third + fourth) as usize], true);
            }
            _ => {}
        }
        let (mut code, mut waiting) = (Self::default(), None);
        for (at, token) in tokens(text) {
            let places = || {
                let word = Place::of_word(&key(token)).filter(|_| token.len() > 1).map(|place| vec![place]);
                let letters: Vec<_> = token.chars().map(Place::Letter).collect();
                let are_positions = letters.iter().any(|place| place.is_position()) && token == token.to_uppercase();
                let is_known = |&place: &Place| {
                    if are_positions { position(place, false).is_some() } else { names.is_length(place).is_some() }
                };
                let is_one_case = token == token.to_uppercase()
                    || token == token.to_lowercase()
                    || token.to_lowercase().chars().all(|letter| letter == 'l');
                word.or((letters.len() <= 4
                    && !is(&key(token), "band-material")
                    && is_one_case
                    && letters.iter().all(is_known))
                .then_some(letters))
            };
            match (token.parse().ok().filter(|count| *count <= 2), places()) {
                (Some(number), _) => match code.terms.last_mut() {
                    Some((_, own @ None))
                        if waiting.is_none()
                            && text[..at].ends_with(|letter: char| letter != ' ' && letter != ',' && letter != '+') =>
                    {
                        (*own, code.has_numbers_last) = (Some(number), true);
                    }
                    _ => waiting = waiting.or(Some((at, number))),
                },
                (_, Some(places)) => places
                    .into_iter()
                    .for_each(|place| code.terms.push((place, waiting.take().map(|(_, count)| count)))),
                _ if is_any(&key(token), &["band", "filler", "edge-filler"]) => {}
                _ => {
                    code.band = text[waiting.take().map_or(at, |(start, _)| start)..].trim_end_matches(')');
                    break;
                }
            }
        }
        (!code.terms.is_empty() && waiting.is_none()).then_some(code)
    }
}

/// The runs of digits and of letters, and where they start.
fn tokens(text: &str) -> Vec<(usize, &str)> {
    let letters: Vec<_> = text.char_indices().collect();
    let sort = |letter: char| (letter.is_alphabetic(), letter.is_ascii_digit());
    let runs =
        letters.chunk_by(|first, second| sort(first.1) == sort(second.1)).filter(|run| run[0].1.is_alphanumeric());
    runs.map(|run| {
        (run[0].0, &text[run[0].0..run[0].0 + run.iter().map(|(_, letter)| letter.len_utf8()).sum::<usize>()])
    })
    .collect()
}
