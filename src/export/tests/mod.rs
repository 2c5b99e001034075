mod files;
mod formats;
mod pages;

use std::path::Path;

use super::{Format, Options, save};
use crate::drawing::Drawing;
use crate::model::Plan;

/// The one file that an export to `name` gives.
fn exported(plan: &Plan, name: &str, options: &Options) -> Vec<u8> {
    let (folder, format) = (tempfile::tempdir().unwrap(), Format::of_path(Path::new(name)).unwrap());
    let path = folder.path().join(name);
    assert_eq!(save(plan, format, options, &path).unwrap().written, std::slice::from_ref(&path));
    std::fs::read(path).unwrap()
}

fn first_layout() -> Options {
    Options { layout: Some(0), ..Options::default() }
}

/// The cabinet with only its first `count` layouts.
fn first_layouts(count: usize) -> Plan {
    let Plan { job, sheets, .. } = super::testing::cabinet();
    Plan::new(job, sheets[..count].to_vec())
}

fn with_name(mut plan: Plan, name: &str) -> Plan {
    name.clone_into(&mut std::sync::Arc::make_mut(&mut plan.job).pieces[0].name);
    plan
}

fn words(drawing: &Drawing) -> Vec<&str> {
    drawing.texts().map(|text| text.content()).collect()
}
