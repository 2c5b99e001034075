//! The source's four jobs, and the results that it published for them.

use std::sync::{Arc, OnceLock};

use crate::model::{ClassicSettings, Job, Piece};
use crate::solve::study::Statistics;

pub(super) struct Example {
    pub job: Arc<Job>,
    pub settings: ClassicSettings,
    /// Over 50 runs, without turning and with it (López Sepúlveda, 2013).
    pub published: Option<[Statistics; 2]>,
}

impl Example {
    /// Whether `job` is this one, whatever its names, with all its pieces turning or none.
    pub fn is(&self, job: &Job) -> bool {
        let turning = job.pieces.first().is_some_and(|piece| piece.rotate);
        let same = |(own, other): (&Piece, &Piece)| {
            *other == Piece { name: other.name.clone(), rotate: turning, ..own.clone() }
        };
        let own = &*self.job;
        (own.pieces.len(), own.unit, own.kerf, &own.pinned) == (job.pieces.len(), job.unit, job.kerf, &job.pinned)
            && own.stock == job.stock
            && own.pieces.iter().zip(&job.pieces).all(same)
    }
}

pub(super) fn examples() -> &'static [Example] {
    /// Max, min, mean and standard deviation.
    type Rows = Option<[[f64; 4]; 2]>;
    const RESULTS: [(&str, Rows); 4] = [
        ("worked-example", None),
        ("case1", Some([[99.00, 97.00, 98.94, 0.31], [100.00, 94.00, 98.64, 1.27]])),
        ("case2", Some([[94.90, 89.87, 92.12, 1.30], [93.52, 88.98, 91.62, 0.87]])),
        ("case3", Some([[97.72, 93.47, 95.31, 1.04], [97.94, 92.03, 94.73, 1.06]])),
    ];
    static EXAMPLES: OnceLock<Vec<Example>> = OnceLock::new();
    let read = |(name, rows): (&str, Rows)| {
        let project = crate::app::examples::Example::named(name)?.project();
        let published = rows.map(|rows| rows.map(|[max, min, mean, sd]| Statistics { max, min, mean, sd }));
        Some(Example { job: Arc::new(project.job), settings: project.settings.classic?, published })
    };
    EXAMPLES.get_or_init(|| RESULTS.into_iter().filter_map(read).collect())
}
