//! A saved project, and the run settings that it holds.

use serde::{Deserialize, Serialize};

use super::{ClassicSettings, Job, Plan};

/// Which search runs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Method {
    #[default]
    Fast,
    Classic,
}

/// How a project was last run. What is unset takes the command line's default.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Settings {
    /// The budget in seconds.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub time: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub seed: Option<u64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub classic: Option<ClassicSettings>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub unused: Vec<UnusedValue>,
}

/// What was typed into a field that the goal or the machine now has no use for, kept for when it has again.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct UnusedValue {
    /// The stock row, or none for a setting.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub stock: Option<usize>,
    pub field: String,
    pub text: String,
}

impl Settings {
    /// The oldest file format that holds them.
    pub(super) fn format(&self) -> u32 {
        1 + u32::from(!self.unused.is_empty() || self.classic.as_ref().is_some_and(ClassicSettings::needs_format_2))
    }
}

/// What one RON or JSON file holds: a job, and perhaps its settings and its last plan.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Project {
    pub job: Job,
    pub settings: Settings,
    /// Its job differs from `job` where the tables were edited after the run.
    pub plan: Option<Plan>,
}

impl From<Job> for Project {
    fn from(job: Job) -> Self {
        Self { job, settings: Settings::default(), plan: None }
    }
}
