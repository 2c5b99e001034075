//! A line of a plot that stays small however long the run.

const MOST_POINTS: usize = 512;

/// Each point is the mean of equally many samples. When the points run out, neighbours merge.
#[derive(Clone, Debug, Default)]
pub(crate) struct Series {
    points: Vec<[f64; 2]>,
    /// How often neighbours have merged.
    halvings: u32,
    pending_sum: [f64; 2],
    pending: u64,
    last: Option<[f64; 2]>,
}

impl Series {
    pub(crate) fn push(&mut self, x: f64, y: f64) {
        if !(x.is_finite() && y.is_finite()) {
            return;
        }
        self.last = Some([x, y]);
        self.pending_sum = [self.pending_sum[0] + x, self.pending_sum[1] + y];
        self.pending += 1;
        if self.pending == 1 << self.halvings {
            self.points.extend(self.pending_mean());
            (self.pending_sum, self.pending) = ([0.0; 2], 0);
        }
        if self.points.len() == MOST_POINTS {
            let mean = |pair: &[[f64; 2]]| [0, 1].map(|axis| pair[0][axis].midpoint(pair[1][axis]));
            self.points = self.points.chunks(2).map(mean).collect();
            self.halvings += 1;
        }
    }

    /// The newest sample, unthinned.
    pub(crate) fn last(&self) -> Option<[f64; 2]> {
        self.last
    }

    pub(crate) fn points(&self) -> impl Iterator<Item = [f64; 2]> {
        self.points.iter().copied().chain(self.pending_mean())
    }

    fn pending_mean(&self) -> Option<[f64; 2]> {
        (self.pending > 0).then(|| self.pending_sum.map(|sum| sum / self.pending as f64))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_run_keeps_its_shape_in_few_points() {
        let mut series = Series::default();
        for step in 0..1_000_000 {
            series.push(step.into(), 3.0 * f64::from(step));
        }
        series.push(f64::NAN, 1.0);
        let points: Vec<_> = series.points().collect();
        assert!((MOST_POINTS / 2..=MOST_POINTS).contains(&points.len()));
        assert!(points.iter().all(|[x, y]| (y - 3.0 * x).abs() < 1e-6));
        assert!(points[0][0] < 4_000.0 && points[points.len() - 1][0] > 996_000.0);
        assert_eq!(series.last(), Some([999_999.0, 2_999_997.0]));
    }
}
