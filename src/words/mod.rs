//! All that a user reads, from a Fluent catalogue that is built into the program.

use std::fmt;
use std::sync::LazyLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};

/// The message of this key, as in `text!("piece-too-long", row, name = piece.name)`. An argument is anything that can
/// be displayed, and a whole number chooses among plurals.
macro_rules! text {
    (@value $name:ident) => { $name };
    (@value $name:ident $value:expr) => { $value };
    ($key:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        $crate::words::format($key, &[$((stringify!($name), &text!(@value $name $($value)?))),*])
    };
}

/// A message with no arguments, for a constant or a table. It is looked up when it is displayed.
macro_rules! phrase {
    ($key:literal) => {
        $crate::words::Phrase::new($key)
    };
}

#[cfg(test)]
mod tests;

const ENGLISH: &str = include_str!("../../assets/words/en.ftl");

/// The tests find faults in the catalogue; at run time a faulty message costs only itself.
static CATALOGUE: LazyLock<FluentBundle<FluentResource>> = LazyLock::new(|| {
    let mut bundle = FluentBundle::new_concurrent(vec!["en".parse().unwrap_or_default()]);
    // The marks that isolate a value's direction would end up in files and terminals.
    bundle.set_use_isolating(false);
    bundle.add_function("NUMBER", |values, _| values.first().map_or(FluentValue::Error, with_grouping)).ok();
    bundle.add_resource_overriding(FluentResource::try_new(ENGLISH.to_owned()).unwrap_or_else(|(rest, _)| rest));
    bundle
});

/// What [`phrase!`] makes. Two are equal if their keys are, in any language.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Phrase(&'static str);

impl Phrase {
    pub(crate) const fn new(key: &'static str) -> Self {
        Self(key)
    }
}

impl fmt::Display for Phrase {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(&format(self.0, &[]))
    }
}

impl From<Phrase> for String {
    fn from(phrase: Phrase) -> Self {
        format(phrase.0, &[])
    }
}

/// What [`text!`] calls.
pub(crate) fn format(key: &str, arguments: &[(&'static str, &dyn fmt::Display)]) -> String {
    let pattern = CATALOGUE.get_message(key).and_then(|message| message.value());
    debug_assert!(pattern.is_some(), "the catalogue lacks {key}");
    let Some(pattern) = pattern else { return key.to_owned() };
    let arguments: FluentArgs = arguments.iter().map(|(name, shown)| (*name, value(shown.to_string()))).collect();
    CATALOGUE.format_pattern(pattern, Some(&arguments), &mut Vec::new()).into_owned()
}

/// Only what reads the same as a number becomes one, so that a piece named `007` keeps its name.
fn value(shown: String) -> FluentValue<'static> {
    match shown.parse::<u64>() {
        Ok(number) if number < 1 << f64::MANTISSA_DIGITS && number.to_string() == shown => number.into(),
        _ => shown.into(),
    }
}

fn with_grouping<'a>(value: &FluentValue<'a>) -> FluentValue<'a> {
    match value {
        FluentValue::Number(number) => grouped(number.value as u64).into(),
        other => other.clone(),
    }
}

/// As in `12,345`.
pub(crate) fn grouped(number: u64) -> String {
    match number / 1000 {
        0 => number.to_string(),
        thousands => format!("{},{:03}", grouped(thousands), number % 1000),
    }
}
