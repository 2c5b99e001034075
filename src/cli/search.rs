//! The flags that steer a search.

use std::time::Duration;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, value_parser};

use super::{Failure, terminal};
use crate::model::{Method, Settings};
use crate::solve::{Budget, MOST_THREADS, Options};

const MOST_SECONDS: f64 = 1e7;
/// The flag takes more than the search uses.
const GREATEST_THREADS_FLAG: i64 = 1_024;

#[derive(Args)]
#[command(next_help_heading = "Search")]
pub(super) struct SearchFlags {
    /// How long the command may take, reading and writing included [default: the project's, or 3]
    #[arg(long, value_name = "SECONDS", value_parser = seconds, allow_negative_numbers = true)]
    pub time: Option<f64>,
    /// Search for this many moves on each thread instead. With the same --threads and --seed, the layout repeats
    #[arg(long, value_name = "N", conflicts_with = "time")]
    pub steps: Option<u64>,
    /// How many searches run side by side, at most 256 [default: all cores]
    #[arg(long, value_name = "N", value_parser = value_parser!(u16).range(1..=GREATEST_THREADS_FLAG))]
    pub threads: Option<u16>,
    /// Another seed gives another search [default: the project's, or 1]
    #[arg(long, value_name = "N")]
    pub seed: Option<u64>,
    /// The search for real work, or the one that the classroom teaches
    #[arg(long, default_value = "fast", value_parser = one_of(&[("fast", Method::Fast), ("classic", Method::Classic)]))]
    pub method: Method,
}

/// Parses a flag whose values are a few words, and lists them in the help.
pub(super) fn one_of<T: Copy + Send + Sync>(words: &'static [(&str, T)]) -> impl TypedValueParser<Value = T> {
    // Clap has refused any other word by now.
    let index = |given: String| words.iter().position(|(word, _)| word.eq_ignore_ascii_case(&given)).unwrap_or(0);
    PossibleValuesParser::new(words.iter().map(|(word, _)| *word)).map(move |given| words[index(given)].1)
}

fn duration(seconds: f64) -> Option<Duration> {
    (0.0..=MOST_SECONDS).contains(&seconds).then(|| Duration::from_secs_f64(seconds))
}

fn seconds(text: &str) -> Result<f64, String> {
    let seconds = text.trim_end_matches('s').parse().ok().filter(|&seconds| duration(seconds).is_some());
    seconds.ok_or_else(|| text!("search-seconds-out-of-range", most = MOST_SECONDS))
}

impl SearchFlags {
    /// The flags, then what the project saved, then the defaults.
    pub(super) fn options(&self, saved: &Settings) -> Result<Options, Failure> {
        let defaults = Options::default();
        let budget = match (self.steps, self.time.or(saved.time)) {
            (Some(steps), _) => Budget::Steps(steps),
            (None, Some(seconds)) => Budget::Time(
                duration(seconds)
                    .ok_or_else(|| Failure::input(text!("search-saved-time-out-of-range", most = MOST_SECONDS)))?,
            ),
            (None, None) => defaults.budget,
        };
        if let Some(asked) = self.threads.filter(|&asked| usize::from(asked) > MOST_THREADS) {
            terminal::warn(&text!("search-too-many-threads", asked, most = MOST_THREADS));
        }
        Ok(Options {
            budget,
            threads: self.threads.map_or(defaults.threads, usize::from).min(MOST_THREADS),
            seed: self.seed.or(saved.seed).unwrap_or(defaults.seed),
            ..defaults
        })
    }
}
