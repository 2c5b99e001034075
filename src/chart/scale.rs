//! One axis of a chart: what it spans, and where it has its marks.

use crate::model::numbers;

#[derive(Clone, Debug, Default)]
pub(crate) struct Scale {
    pub range: (f64, f64),
    /// It follows each mark of the y axis, and stands at the end of the x axis.
    pub unit: String,
    pub is_logarithmic: bool,
}

impl Scale {
    pub(crate) fn new(range: (f64, f64)) -> Self {
        Self { range, ..Self::default() }
    }

    pub(crate) fn unit(self, unit: impl Into<String>) -> Self {
        Self { unit: unit.into(), ..self }
    }

    pub(crate) fn logarithmic(self) -> Self {
        Self { is_logarithmic: true, ..self }
    }

    fn straightened(&self, value: f64) -> f64 {
        if self.is_logarithmic { value.max(f64::MIN_POSITIVE).ln() } else { value }
    }

    /// How far along the axis a value lies: 0 at its start, and 1 at its end.
    pub(crate) fn share(&self, value: f64) -> f64 {
        let [value, low, high] = [value, self.range.0, self.range.1].map(|value| self.straightened(value));
        if high > low { (value - low) / (high - low) } else { 0.5 }
    }

    /// The inverse of [`Self::share`].
    #[cfg(feature = "gui")]
    pub(crate) fn value(&self, share: f64) -> f64 {
        let (low, high) = self.range;
        if self.is_logarithmic { low * (high / low).powf(share) } else { low + (high - low) * share }
    }

    pub(crate) fn text(&self, value: f64) -> String {
        format!("{} {}", numbers::short(value), self.unit).trim_end().to_owned()
    }

    /// About `most` round values.
    pub(super) fn marks(&self, most: f64) -> Vec<f64> {
        let (low, high) = (self.range.0.log10(), self.range.1.log10());
        if !self.is_logarithmic || !(high - low).is_finite() {
            round_marks(self.range, most.max(2.2), 0.0).0
        } else if (high - low) * 2.5 > most.max(3.0) && high - low >= 1.0 {
            round_marks((low, high), most.max(2.2), 1.0).0.into_iter().map(|power| 10_f64.powf(power)).collect()
        } else {
            let decades = (low.floor() as i32..=high.ceil() as i32).map(|power| 10_f64.powi(power));
            let marks = decades.flat_map(|decade| [decade, 2.0 * decade, 5.0 * decade]);
            marks.filter(|mark| (self.range.0..=self.range.1).contains(mark)).collect()
        }
    }
}

/// The least and the greatest of some values.
pub(crate) fn span(values: impl IntoIterator<Item = f64>) -> Option<(f64, f64)> {
    values.into_iter().map(|value| (value, value)).reduce(|all, one| (all.0.min(one.0), all.1.max(one.1)))
}

/// Up to `most` round numbers from `low` to `high`, at least `least_step` apart; and the step between them.
pub(crate) fn round_marks((low, high): (f64, f64), most: f64, least_step: f64) -> (Vec<f64>, f64) {
    let rough = ((high - low) / most.max(1.0)).max(least_step);
    if !rough.is_normal() {
        return (Vec::new(), 0.0);
    }
    let decade = 10_f64.powf(rough.log10().floor());
    let step = [1.0, 2.0, 5.0].into_iter().map(|factor| factor * decade).find(|step| *step >= rough);
    let step = step.unwrap_or(10.0 * decade);
    let multiples = (low / step).ceil() as i64..=(high / step).floor() as i64;
    (multiples.map(|multiple| multiple as f64 * step).collect(), step)
}
