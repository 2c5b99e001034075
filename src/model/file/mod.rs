//! Jobs, projects and plans as RON and JSON text.

mod read;
mod scalars;
mod schema;
#[cfg(test)]
mod tests;
mod write;

use std::sync::Arc;

use ron::extensions::Extensions;
use serde::de::{DeserializeOwned, IgnoredAny};
use serde::{Deserialize, Serialize};

use super::{Goal, Job, Plan, Project, Unit, quoted};
use scalars::Scalar;

const FORMAT: u32 = 1;

/// The two spellings of the one schema.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Syntax {
    /// JSON, with bare numbers only.
    Json,
    /// RON, which the window saves.
    Ron,
}

impl Syntax {
    fn of(text: &str) -> Self {
        if opening(text).starts_with(['{', '[']) { Self::Json } else { Self::Ron }
    }
}

/// The first line that is neither empty nor a comment.
fn opening(text: &str) -> &str {
    text.lines().map(str::trim_start).find(|line| !line.is_empty() && !line.starts_with("//")).unwrap_or_default()
}

/// Where a field's name first stands, in either syntax.
fn field_position(text: &str, name: &str) -> Option<usize> {
    let is_field = |&position: &usize| {
        text[..position].trim_end_matches('"').trim_end().ends_with(['{', '(', ','])
            && text[position + name.len()..].trim_start_matches('"').trim_start().starts_with(':')
    };
    text.match_indices(name).map(|(position, _)| position).find(is_field)
}

/// The parsers' words for a fault, as a user would say it.
fn in_plain_words(cause: &str) -> String {
    let cause = match cause {
        "expected value" => "expected a number, a text in double quotes, true or false; JSON has no comments or NaN",
        "key must be a string" => "expected a field's name in double quotes; JSON has no comments",
        "trailing comma" => "a comma must not follow the last item",
        cause => cause,
    };
    let words = [
        ("unknown variant", "unknown value"),
        ("Unexpected variant named", "unknown value"),
        ("Unexpected field named", "unknown field"),
        ("Unexpected missing field named", "missing field"),
        ("invalid type: ", "found "),
        ("a boolean", "true or false"),
        ("a sequence", "a list"),
        ("struct JobFile", "a job"),
        ("struct PieceFile", "a piece"),
        ("struct StockFile", "a stock row"),
    ];
    let cause = words.into_iter().fold(cause.to_owned(), |cause, (jargon, plain)| cause.replace(jargon, plain));
    ["usize", "u32", "u64"].into_iter().fold(cause, |cause, name| cause.replace(name, "a whole number from 0 up"))
}

/// Why a text is no job or plan: the place in it, and the cause.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct FileError(String);

/// What stands in for fields that a file leaves out.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Defaults {
    pub unit: Unit,
    pub goal: Option<Goal>,
}

/// Just enough of a file to tell its version and its kind.
#[derive(Deserialize)]
struct Header {
    format: Option<Scalar>,
    job: Option<IgnoredAny>,
    sheets: Option<IgnoredAny>,
}

fn check_format(format: Option<&Scalar>) -> Result<(), FileError> {
    match format.map(Scalar::count).transpose().map_err(|cause| FileError(format!("format: {cause}")))? {
        Some(0) => Err(FileError("format: there is no format 0".to_owned())),
        Some(format) if format > FORMAT => Err(FileError(format!(
            "format {format} is newer than this program, which reads format {FORMAT}; update platecut"
        ))),
        _ => Ok(()),
    }
}

fn ron_options() -> ron::Options {
    ron::Options::default().with_default_extension(Extensions::IMPLICIT_SOME)
}

fn parse<T: DeserializeOwned>(text: &str) -> Result<T, FileError> {
    let located = |line: usize, column: usize, cut_off: bool, cause: String| {
        let cause = if cut_off {
            "the file ends too early; it may have been cut off".to_owned()
        } else {
            in_plain_words(&cause)
        };
        FileError(format!("line {line}, column {column}: {cause}"))
    };
    match Syntax::of(text) {
        Syntax::Json => serde_json::from_str(text).map_err(|error| {
            let message = error.to_string();
            let cause = message.rsplit_once(" at line ").map_or(message.as_str(), |(cause, _)| cause);
            located(error.line(), error.column(), error.is_eof(), cause.to_owned())
        }),
        Syntax::Ron => ron_options().from_str(text).map_err(|error| {
            let end = error.span.end;
            let cut_off = !text.trim_end().ends_with(')') && end.line >= text.trim_end().lines().count();
            located(end.line, end.col, cut_off, error.code.to_string())
        }),
    }
}

fn print(file: &impl Serialize, syntax: Syntax) -> String {
    let text = match syntax {
        Syntax::Json => serde_json::to_string(file).map_err(|error| error.to_string()),
        Syntax::Ron => {
            let style = ron::ser::PrettyConfig::new().depth_limit(2).extensions(Extensions::IMPLICIT_SOME);
            ron::ser::to_string_pretty(file, style).map_err(|error| error.to_string())
        }
    };
    text.expect("the schema holds only lists, texts and numbers, which both syntaxes can write") + "\n"
}

impl Project {
    /// Reads a job, a project or a plan, in either syntax. It does not validate the job or check the plan.
    pub(crate) fn from_text(text: &str, defaults: Defaults) -> Result<Self, FileError> {
        let text = text.trim_start_matches('\u{feff}');
        if text.trim().is_empty() {
            return Err(FileError("the file is empty".to_owned()));
        }
        if !opening(text).starts_with(['{', '(', '#', '/'])
            && !["Job", "Plan"].iter().any(|name| opening(text).starts_with(name))
        {
            let opening = quoted(opening(text));
            return Err(FileError(format!("it starts with {opening}, but a job starts with {{ in JSON and ( in RON")));
        }
        let read = |is_plan: bool| {
            if !is_plan {
                return read::project(parse(text)?, defaults);
            }
            let plan = read::plan(parse(text)?, None, defaults)?;
            Ok(Self { plan: Some(plan.clone()), ..Arc::unwrap_or_clone(plan.job).into() })
        };
        let seems_plan =
            field_position(text, "job").is_some_and(|job| field_position(text, "goal").is_none_or(|goal| job < goal));
        // A large file is parsed twice only where a newer format or the wrong kind may be the cause of an error.
        read(seems_plan).or_else(|error: FileError| {
            let header = (!error.0.contains(schema::TOO_MANY_ROWS)).then(|| parse::<Header>(text).ok()).flatten();
            let Some(header) = header else { return Err(error) };
            check_format(header.format.as_ref())?;
            let is_plan = header.job.is_some() || header.sheets.is_some();
            if is_plan == seems_plan { Err(error) } else { read(is_plan) }
        })
    }

    #[cfg(any(test, feature = "gui"))]
    pub(crate) fn to_text(&self, syntax: Syntax) -> String {
        let is_exact = self.job.is_exact() && self.plan.as_ref().is_none_or(Plan::is_exact);
        print(&write::project(self, (syntax == Syntax::Json && !is_exact).then_some(Unit::Millimetre)), syntax)
    }
}

impl Job {
    /// Reads the job of a job, project or plan file, in either syntax.
    pub fn from_text(text: &str) -> Result<Self, FileError> {
        Ok(Project::from_text(text, Defaults::default())?.job)
    }

    /// The job file. JSON is in millimetres where inches would not be exact.
    pub fn to_text(&self, syntax: Syntax) -> String {
        if syntax == Syntax::Json && !self.is_exact() {
            return self.clone().in_unit(Unit::Millimetre).to_text(syntax);
        }
        print(&write::job(self, None), syntax)
    }
}

impl Plan {
    /// Reads the plan of a plan or project file, in either syntax. [`Plan::check`] says whether it is valid.
    pub fn from_text(text: &str) -> Result<Self, FileError> {
        let plan = Project::from_text(text, Defaults::default())?.plan;
        plan.ok_or_else(|| FileError("the file holds a job, but no plan; solve it first".to_owned()))
    }

    /// The plan file. JSON is in millimetres where inches would not be exact.
    pub fn to_text(&self, syntax: Syntax) -> String {
        if syntax == Syntax::Json && self.job.unit != Unit::Millimetre && !self.is_exact() {
            return self.clone().in_unit(Unit::Millimetre).to_text(syntax);
        }
        print(&write::plan(self, true, None), syntax)
    }
}
