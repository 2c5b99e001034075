//! The jobs that are built into the program.

use crate::edit::{Document, Origin};
use crate::model::{Defaults, Project};
use crate::words::Phrase;

#[derive(Debug, PartialEq)]
pub(crate) struct Example {
    /// Preferences store this.
    pub name: &'static str,
    pub title: Phrase,
    text: &'static str,
}

macro_rules! example {
    ($name:literal, $title:expr) => {
        Example { name: $name, title: $title, text: include_str!(concat!("../../assets/examples/", $name, ".ron")) }
    };
}

/// The first is what a first start shows.
pub(crate) static SHOP: [Example; 4] = [
    example!("kitchen", phrase!("example-kitchen")),
    example!("glazing", phrase!("example-glazing")),
    example!("steel", phrase!("example-steel")),
    example!("fabric", phrase!("example-fabric")),
];

pub(crate) static CLASSIC: [Example; 5] = [
    example!("case1", phrase!("example-case-1")),
    example!("case2", phrase!("example-case-2")),
    example!("case3", phrase!("example-case-3")),
    example!("worked-example", phrase!("example-worked")),
    example!("panels-and-slats", phrase!("example-panels-and-slats")),
];

impl Example {
    pub(crate) fn named(name: &str) -> Option<&'static Self> {
        SHOP.iter().chain(&CLASSIC).find(|example| example.name == name)
    }

    pub(crate) fn project(&self) -> Project {
        Project::from_text(self.text, Defaults::default()).expect("a test reads every example")
    }

    pub(crate) fn open(&self) -> Document {
        Document::new(self.project(), Origin::Example(self.name))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solve::{Budget, Options, solve};

    #[test]
    fn every_example_is_ready_to_run_and_can_be_cut_in_full() {
        for example in SHOP.iter().chain(&CLASSIC) {
            let document = example.open();
            let review = document.review();
            assert!(review.first_problem.is_none() && review.warnings.is_empty(), "{}", example.name);
            let options = Options { budget: Budget::Steps(200), threads: 1, ..Options::default() };
            let plan = solve(document.job(), &options).unwrap();
            assert!(plan.is_complete() && !plan.sheets.is_empty(), "{}", example.name);
        }
    }
}
