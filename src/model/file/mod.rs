//! Jobs, projects and plans as RON and JSON text.

mod read;
mod scalars;
mod schema;
mod write;

use std::sync::Arc;

use ron::extensions::Extensions;
use serde::de::{DeserializeOwned, IgnoredAny};
use serde::{Deserialize, Serialize};

use super::{Goal, Job, Plan, Project, Unit};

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
        if text.trim_start().starts_with(['{', '[']) { Self::Json } else { Self::Ron }
    }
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
    format: Option<u64>,
    job: Option<IgnoredAny>,
    sheets: Option<IgnoredAny>,
}

fn ron_options() -> ron::Options {
    ron::Options::default().with_default_extension(Extensions::IMPLICIT_SOME)
}

fn parse<T: DeserializeOwned>(text: &str) -> Result<T, FileError> {
    let located = |line: usize, column: usize, cut_off: bool, cause: String| {
        let cause = if cut_off { "the file ends too early; it may have been cut off".to_owned() } else { cause };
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
        // A header that cannot be read is reported by the full reading, which knows more of the place.
        let header = parse::<Header>(text).ok();
        match header.as_ref().and_then(|header| header.format) {
            Some(0) => return Err(FileError("format: there is no format 0".to_owned())),
            Some(format) if format > FORMAT.into() => {
                return Err(FileError(format!(
                    "format {format} is newer than this program, which reads format {FORMAT}; update platecut"
                )));
            }
            _ => {}
        }
        let is_plan = match header {
            Some(header) => header.job.is_some() || header.sheets.is_some(),
            None => text.find("job").is_some_and(|job| text.find("goal").is_some_and(|goal| job < goal)),
        };
        if !is_plan {
            return read::project(parse(text)?, defaults);
        }
        let plan = read::plan(parse(text)?, None, defaults)?;
        Ok(Self { plan: Some(plan.clone()), ..Arc::unwrap_or_clone(plan.job).into() })
    }

    pub(crate) fn to_text(&self, syntax: Syntax) -> String {
        if syntax == Syntax::Ron || self.job.is_exact() && self.plan.as_ref().is_none_or(Plan::is_exact) {
            return print(&write::project(self), syntax);
        }
        let file = write::project(&self.clone().in_unit(Unit::Millimetre));
        print(&schema::JobFile { shown_unit: Some(self.job.unit), ..file }, syntax)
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
        print(&write::job(self), syntax)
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
        print(&write::plan(self, true), syntax)
    }
}
