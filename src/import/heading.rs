//! What one heading says of its column.

use super::Role;
use super::edge_words::{EdgeHeading, SideNames};
use super::table::Row;
use super::vocabulary::{groups, is, is_any, words};
use crate::model::{Measure, Unit, plain_characters};

/// How surely a heading means what it seems to. Of two columns for one role, the surer wins.
pub(super) const EXACT: i32 = 30;
const LETTER: i32 = 20;
pub(super) const AMONG_OTHER_WORDS: i32 = 10;
pub(super) const AXIS: i32 = 0;
const RAW_BONUS: i32 = 25;

pub(super) const SIDES: [&str; 4] = ["length", "width", "height", "depth"];

/// The groups that count even beside unknown words, as in `Grain direction`. The first that occurs wins.
const TELLING: [&str; 16] = [
    "note",
    "rotate",
    "grain",
    "thickness",
    "length",
    "width",
    "height",
    "depth",
    "quantity",
    "cost",
    "material",
    "decor",
    "name",
    "description",
    "size",
    "trim",
];

#[derive(Clone, Debug, Default)]
pub(super) struct Heading {
    /// The vocabulary's groups that it may belong to.
    groups: Vec<&'static str>,
    pub rank: i32,
    pub is_empty: bool,
    pub measure: Option<Measure>,
    /// It names a unit that is not known here, such as `dm` or `1/10 mm`.
    pub has_odd_unit: bool,
    /// A size column headed like `W x L`.
    pub is_width_first: bool,
    /// It is the size that leaves the saw, beside which the list may have a finished one.
    pub is_raw: bool,
    pub is_finished: bool,
    /// For a side, its first letter.
    initial: Option<char>,
    /// What it says if it is about banding.
    pub edge: Option<EdgeHeading>,
    /// The one letter that it consists of. In Portuguese `C` is the length and `L` the width.
    pub letter: Option<char>,
    /// For a side that it says the grain runs along (true) or across, as `Length (with the grain)` does.
    pub is_along_grain: Option<bool>,
}

impl Heading {
    pub(super) fn read(text: &str) -> Self {
        let text = plain_characters(text);
        let (outside, inside) = text.split_once(['(', '[']).unwrap_or((&text, ""));
        let after = inside.split_once([')', ']']).map_or("", |(_, after)| after);
        let (all, mut core) = (words(&text), words(&format!("{outside} {after}")));
        let mut position = 0;
        core.retain(|word| {
            position += 1;
            position == 1 || Measure::named(word).is_none()
        });
        let measure = measure_in(&text, &all);
        let has_odd_unit = all.iter().any(|word| is(word, "odd-unit"))
            || measure.is_some() && inside.starts_with(|letter: char| letter.is_ascii_digit());
        let meaning =
            [outside, inside].into_iter().find_map(Self::of_two_sides).unwrap_or_else(|| Self::of(&core, &all));
        let has = |group| all.iter().any(|word| is(word, group));
        let is_about_grain =
            has("grain") && !has("locking") && !has("forbidding") && (meaning.is_side() || meaning.is("grain"));
        Self {
            measure,
            has_odd_unit,
            is_empty: text.is_empty(),
            edge: EdgeHeading::read(&text),
            is_along_grain: is_about_grain.then(|| !has("crosswise")),
            ..meaning
        }
    }

    pub(super) fn is(&self, group: &str) -> bool {
        self.groups.contains(&group)
    }

    pub(super) fn is_known(&self) -> bool {
        !self.groups.is_empty()
    }

    pub(super) fn is_side(&self) -> bool {
        SIDES.iter().any(|side| self.is(side))
    }

    fn with(groups: &[&'static str], rank: i32) -> Self {
        Self { groups: groups.to_vec(), rank, ..Self::default() }
    }

    /// `L x W`, or `Width × Height`.
    fn of_two_sides(text: &str) -> Option<Self> {
        let lower = text.to_lowercase();
        let first_word = |part| words(part).into_iter().take(1).collect::<Vec<_>>();
        let sides: Vec<_> = lower.split(['x', '×', '*']).map(|part| Self::of(&first_word(part), &[])).collect();
        let is_width_first =
            sides.iter().position(|side| side.is("width")) < sides.iter().position(|side| side.is("length"));
        (sides.iter().filter(|side| side.is_side() || side.is("thickness")).count() >= 2).then(|| Self {
            is_width_first: is_width_first && sides.iter().any(|side| side.is("width")),
            ..Self::with(&["size"], EXACT)
        })
    }

    /// `core` leaves out the unit and what stands in brackets.
    fn of(core: &[String], all: &[String]) -> Self {
        let core: Vec<&str> = core.iter().flat_map(|word| parts_of(word)).collect();
        let has = |group| all.iter().flat_map(|word| parts_of(word)).any(|word| is(word, group));
        let is_noise = |word: &&str| is_any(word, &["filler", "part", "of-stock", "raw", "finished"]);
        let gist: Vec<&str> = core.iter().copied().filter(|word| !is_noise(word)).collect();
        let exact = [&core, &gist].into_iter().map(|words| groups(&words.concat())).find(|groups| is_heading(groups));
        let mut heading = match (Self::of_letter(&gist).or_else(|| Self::of_switch(&core)), exact) {
            (Some(heading), _) => heading,
            // `Material ID`, or `Finish code`.
            _ if is_material_code(&core) => Self::with(&["decor"], AMONG_OTHER_WORDS),
            // `No. of parts` counts, and `Part no.` does not.
            (None, Some(groups)) if groups.contains(&"number") && core.len() > 1 => {
                let counts = is(core[0], "number") && core.iter().any(|word| is(word, "count"));
                Self::with(if counts { &["quantity"] } else { &["aside", "numbered"] }, EXACT)
            }
            (None, Some(groups)) => Self::with(groups, EXACT),
            // Beside a quantity for one cabinet, a total quantity is as good a candidate.
            (None, None) if has("total") && has("quantity") => Self::with(&["quantity"], EXACT),
            // `Qty per cabinet` is not taken, but asked about where no other column is the quantity.
            (None, None) if has("unrelated") && has("quantity") => Self::with(&["total"], EXACT),
            // `Cabinet name`, and `Module no.`, which counts for less.
            (None, None)
                if has("group")
                    && gist.iter().all(|word| is_any(word, &["group", "name", "description", "number", "aside"])) =>
            {
                Self::with(if has("number") || has("aside") { &["wider-group"] } else { &["group"] }, EXACT)
            }
            (None, None) if has("unrelated") => Self::with(&["aside"], EXACT),
            (None, None) => {
                // `Length along the grain` is a length.
                let first = SIDES.into_iter().find(|side| gist.first().is_some_and(|word| is(word, side)));
                // German joins words, as in `Trägermaterial`.
                let is_of = |word: &str, group| {
                    is(word, group) || group == "material" && word.contains(group) && !word.contains("kant")
                };
                let group = TELLING.into_iter().find(|&group| gist.iter().any(|word| is_of(word, group)));
                // `Trim type` holds a code, and no trim.
                let group =
                    group.map(|group| if has("type") && ["trim", "cost"].contains(&group) { "aside" } else { group });
                let group = first.filter(|_| group == Some("grain")).or(group);
                Self::with(group.as_slice(), AMONG_OTHER_WORDS)
            }
        };
        // `Board name` and `Sheet code` may well be the material.
        if core.iter().any(|word| is(word, "of-stock"))
            && ["name", "description", "aside"].iter().any(|own| heading.is(own))
        {
            heading.groups.push("of-stock");
        }
        let forbids = core.iter().any(|word| is(word, "forbidding")) && !has("yes");
        if forbids && (heading.is("rotate") || heading.is("grain")) && core.len() > 1 {
            let ignores_grain = heading.is("grain") && !has("locking");
            heading.groups = vec![if ignores_grain { "rotate" } else { "grain" }];
        }
        if heading.is_side() || heading.is("size") || heading.is("thickness") {
            (heading.is_raw, heading.is_finished) = (has("raw"), has("finished"));
            let side = gist.iter().find(|word| SIDES.iter().any(|side| is(word, side)));
            heading.initial = heading.letter.or(side.and_then(|word| word.chars().next()));
            heading.rank += if heading.is_raw { RAW_BONUS } else { 0 }
                - i32::from(has("finished"))
                - 2 * i32::from(has("of-stock"));
        }
        heading
    }

    /// `Include in optimisation`, or `Do not cut`.
    fn of_switch(core: &[&str]) -> Option<Self> {
        let has = |group| core.iter().any(|word| is(word, group));
        let is_plain = |word: &&str| is_any(word, &["enabled", "disabled", "planning", "forbidding", "filler"]);
        let is_off = has("disabled") || has("forbidding") && !is(core.last()?, "number");
        let is_switch = core.len() > 1 && core.iter().all(is_plain) && (has("enabled") || has("planning") && is_off);
        is_switch.then(|| Self::with(&[if is_off { "disabled" } else { "enabled" }], AMONG_OTHER_WORDS))
    }

    fn of_letter(gist: &[&str]) -> Option<Self> {
        let (word, is_after_size) = match *gist {
            [word] => (word, false),
            [size, word] if is(size, "size") => (word, true),
            _ => return None,
        };
        let (group, rank) = match (word, is_after_size) {
            ("x", _) | ("1" | "a", true) => ("width", AXIS),
            ("y", _) | ("2" | "b", true) => ("height", AXIS),
            ("z", _) | ("3" | "c", true) => ("depth", AXIS),
            ("l" | "c", _) => ("length", LETTER),
            ("w" | "b" | "a" | "base", _) => ("width", LETTER),
            ("h", _) => ("height", LETTER),
            ("d" | "p", _) => ("depth", LETTER),
            ("t" | "e" | "s" | "g", _) => ("thickness", LETTER),
            _ => return None,
        };
        Some(Self { letter: word.chars().next(), ..Self::with(&[group], rank) })
    }
}

/// From the heading of the column that has a role.
pub(super) fn side_names<'a>(heading: impl Fn(Role) -> Option<&'a Heading>) -> SideNames {
    let name = |heading: &Heading| SIDES.into_iter().find(|side| heading.is(side)).zip(heading.initial);
    SideNames { sides: [Role::LENGTH, Role::WIDTH].map(|role| heading(role).and_then(name)) }
}

fn is_material_code(words: &[&str]) -> bool {
    let count = |groups: &[&str]| words.iter().filter(|word| is_any(word, groups)).count();
    let (materials, codes) = (count(&["material", "decor"]), count(&["aside", "number"]));
    materials > 0 && codes > 0 && materials + codes + count(&["filler"]) == words.len()
}

/// Whether a phrase in these groups can head a column, rather than only fill a cell.
fn is_heading(groups: &[&'static str]) -> bool {
    const OTHERS: [&str; 17] = [
        "order",
        "group-or-note",
        "wider-group",
        "on-hand",
        "multiplier",
        "count",
        "number",
        "part",
        "of-stock",
        "aside",
        "finish",
        "material-type",
        "type",
        "enabled",
        "disabled",
        "unit",
        "unrelated",
    ];
    groups.iter().any(|group| TELLING.contains(group) || OTHERS.contains(group) || Role::Field(group).field().is_some())
}

/// German joins words, as in `Fertiglänge` and `Rohmaß`.
fn parts_of(word: &str) -> impl Iterator<Item = &str> {
    let splits = |(position, _): (usize, char)| {
        let (first, second) = word.split_at(position);
        let qualifies = is_any(first, &["raw", "finished", "part", "stock"]);
        (qualifies && second.len() > 3 && is_heading(groups(second))).then_some([first, second])
    };
    let parts = word.char_indices().skip(3).find_map(splits).filter(|_| !is_heading(groups(word)));
    parts.unwrap_or([word, ""]).into_iter().filter(|part| !part.is_empty())
}

/// The unit that ends a heading or stands in its brackets. Elsewhere `in` is only a word, and `m²` is no length.
fn measure_in(text: &str, words: &[String]) -> Option<Measure> {
    let sign = || {
        let text = text.trim_end_matches([')', ']', ' ']);
        Measure::named(&text[text.trim_end_matches(['"', '\'']).len()..])
    };
    let named = (0..words.len()).rev().find_map(|index| {
        let (word, next) = (words[index].as_str(), words.get(index + 1));
        let is_bracketed = || ["(in)", "[in]", "(in.)"].iter().any(|unit| text.to_lowercase().contains(unit));
        let is_power = next.is_some_and(|next| next.starts_with(char::is_numeric));
        Measure::named(word).filter(|_| !is_power && (word != "in" || next.is_none() || is_bracketed()))
    });
    named.or_else(sign)
}

/// The unit that a title gives for the whole list, as `All dimensions in inches` and `Unit: cm` do.
pub(super) fn measure_in_title(title: Row) -> Option<Measure> {
    let text = title.filled().collect::<Vec<_>>().join(" ");
    let words = words(&text);
    let is_about_units = words.iter().any(|word| is(word, "size") || is(word, "unit"))
        || title.filled().count() == 1
            && (text.ends_with(')') || words.iter().rev().nth(1).is_some_and(|word| is(word, "filler")));
    let is_built_in =
        text.ends_with(" in") && title.filled().count() == 1 && !text.contains(':') && !text.ends_with("in in");
    let is_about_one_size =
        words.windows(2).any(|pair| pair[0].starts_with(char::is_numeric) && Measure::named(&pair[1]).is_some());
    // `Flat (M)` and `Sizes from M. Martin` name no unit, and neither does `Base unit built in`.
    let is_initial = words.iter().any(|word| word == "m") && !text.trim_end_matches([')', ']', '.']).ends_with('m');
    let measure = measure_in(&text, &words).filter(|measure| !(is_initial && measure.unit == Unit::Metre));
    measure.filter(|_| is_about_units && !is_built_in && !is_about_one_size)
}

/// Whether the row names the columns of two sides, or of a size.
pub(super) fn is_header(row: Row) -> bool {
    // Columns for the four edges are often headed 1, 2, 3 and 4.
    let edges = row.filled().filter(|text| ["1", "2", "3", "4"].contains(text)).count();
    if row.count_lengths() >= 2 + edges {
        return false;
    }
    let headings = row.filled().map(Heading::read).filter(|heading| edges < 2 || heading.rank >= EXACT);
    headings.map(|heading| if heading.is("size") { 2 } else { heading.is_side().into() }).sum::<usize>() >= 2
}
