//! What the class is looking at: a job, the method's parameters and a seed.

use std::sync::Arc;

use super::published::{Example, examples};
use crate::model::numbers;
use crate::model::{ClassicSettings, Job};
use crate::solve::classic::{Parameters, Problem, rounded};
use crate::solve::study::{Search, Statistics};

/// A change to the standard parameters that makes a point. All but reheating make as many moves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Preset {
    Standard,
    Greedy,
    RandomWalk,
    Quench,
    Reheating,
}

impl Preset {
    pub const ALL: [Self; 5] = [Self::Standard, Self::Greedy, Self::RandomWalk, Self::Quench, Self::Reheating];

    pub fn point(self) -> String {
        match self {
            Self::Standard => text!("preset-standard-point"),
            Self::Greedy => text!("preset-greedy-point"),
            Self::RandomWalk => text!("preset-random-walk-point"),
            Self::Quench => text!("preset-quench-point"),
            Self::Reheating => text!("preset-reheating-point"),
        }
    }
}

pub(super) struct Experiment {
    /// As the run takes it, with the turning that was chosen here.
    pub job: Arc<Job>,
    /// An error says why the method cannot take the job.
    pub problem: Result<Arc<Problem>, String>,
    pub settings: ClassicSettings,
    pub seed: u64,
    /// What the presets start from.
    standard: ClassicSettings,
    example: Option<&'static Example>,
}

impl Experiment {
    pub fn new(job: Arc<Job>, settings: ClassicSettings) -> Self {
        let example = examples().iter().find(|example| example.is(&job));
        let standard = example.map_or_else(|| settings.clone(), |example| example.settings.clone());
        let settings = if settings == ClassicSettings::default() { standard.clone() } else { settings };
        let problem = Problem::new(Arc::clone(&job)).map(Arc::new).map_err(|error| error.to_string());
        Self { job, problem, settings, seed: 1, standard, example }
    }

    pub fn pieces_turn(&self) -> bool {
        self.job.pieces.iter().any(|piece| piece.rotate)
    }

    pub fn with_turning(&self, turn: bool) -> Self {
        let mut job = Job::clone(&self.job);
        job.pieces.iter_mut().for_each(|piece| piece.rotate = turn);
        Self { seed: self.seed, standard: self.standard.clone(), ..Self::new(Arc::new(job), self.settings.clone()) }
    }

    /// The source's results for this job, if it is one of the source's.
    pub fn published(&self) -> Option<Statistics> {
        Some(self.example?.published?[usize::from(self.pieces_turn())])
    }

    pub fn search(&self) -> Search {
        Search::Classic(Box::new(self.settings.clone()))
    }

    pub fn parameters(&self) -> Option<Parameters> {
        Some(Parameters::new(self.problem.as_ref().ok()?, &self.settings, None))
    }

    pub fn preset_name(&self, preset: Preset) -> String {
        match preset {
            Preset::Standard if self.published().is_some() => text!("preset-published"),
            Preset::Standard => text!("preset-standard"),
            Preset::Greedy => text!("preset-greedy"),
            Preset::RandomWalk => text!("preset-random-walk"),
            Preset::Quench => text!("preset-quench"),
            Preset::Reheating => text!("preset-reheating"),
        }
    }

    pub fn settings_of(&self, preset: Preset) -> ClassicSettings {
        let standard = self.standard.clone();
        let Ok(problem) = &self.problem else { return standard };
        let geometric = ClassicSettings {
            adaptive: None,
            start_acceptance: None,
            reheats: None,
            reheat_to: None,
            ..standard.clone()
        };
        let parameters = Parameters::new(problem, &geometric, None);
        let (t0, t_min) = (parameters.t0, parameters.t_min);
        let scaled =
            |factor: f64| ClassicSettings { t0: Some(t0 * factor), t_min: Some(t_min * factor), ..geometric.clone() };
        match preset {
            Preset::Standard => standard,
            Preset::Greedy => scaled(1e-6),
            Preset::RandomWalk => scaled(1e3),
            Preset::Quench => {
                let levels = parameters.levels().map_or(20, |levels| levels.len().min(60)) as f64;
                ClassicSettings {
                    cooling: Some(0.5),
                    t_min: Some(rounded(t0 * 0.5_f64.powf(levels - 0.5))),
                    ..scaled(1.0)
                }
            }
            Preset::Reheating => ClassicSettings { reheats: Some(2), ..standard },
        }
    }

    /// The preset that the parameters are, if any.
    pub fn preset(&self) -> Option<Preset> {
        Preset::ALL.into_iter().find(|preset| self.settings_of(*preset) == self.settings)
    }

    /// The nearest preset, and how the parameters differ from it, as in `Quench, k 3`.
    pub fn name(&self) -> String {
        let fields = |settings: &ClassicSettings| serde_json::to_value(settings).unwrap_or_default();
        let own = fields(&self.settings);
        let differences = |preset: Preset| {
            let other = fields(&self.settings_of(preset));
            let changed = own.as_object().into_iter().flatten().filter(|(field, value)| other[field] != **value);
            let changed = changed.map(|(field, value)| match (value.as_f64(), value.as_str()) {
                (Some(number), _) => format!("{field} {}", numbers::short(number)),
                (_, Some(word)) => format!("{field} {word}"),
                _ => field.clone(),
            });
            let unset = other.as_object().into_iter().flatten().filter(|(field, _)| own[field].is_null());
            let all = changed.chain(unset.map(|(field, _)| text!("preset-field-unset", field)));
            (preset, all.map(|text| text.replace('_', " ")).collect::<Vec<_>>())
        };
        let nearest = Preset::ALL.map(differences).into_iter().min_by_key(|(_, differences)| differences.len());
        match nearest.unwrap_or((Preset::Standard, Vec::new())) {
            (preset, differences) if differences.is_empty() => self.preset_name(preset),
            (Preset::Standard, differences) => differences.join(", "),
            (preset, differences) => format!("{}, {}", self.preset_name(preset), differences.join(", ")),
        }
    }
}
