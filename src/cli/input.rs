//! The job that a command works on.

use std::path::PathBuf;

use clap::Args;

use super::Failure;
use crate::model::{Defaults, Project};

#[derive(Args)]
pub(super) struct JobInput {
    /// A job or project (.json, .ron)
    pub file: PathBuf,
}

impl JobInput {
    /// The file with the flags applied. Its job is valid.
    pub(super) fn load(&self) -> Result<Project, Failure> {
        let failure = |cause: &dyn std::fmt::Display| Failure::input(format!("{}: {cause}", self.file.display()));
        let text = std::fs::read_to_string(&self.file).map_err(|error| failure(&error))?;
        let project = Project::from_text(&text, Defaults::default()).map_err(|error| failure(&error))?;
        project.job.validate().map_err(|error| failure(&error))?;
        project.job.warnings().iter().for_each(|warning| super::terminal::warn(warning));
        Ok(project)
    }
}
