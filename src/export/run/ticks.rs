//! Where an axis has its marks, and what they say.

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

/// A number in few characters, as in `0.25`, `12k` and `1e-6`.
pub(crate) fn short_number(number: f64) -> String {
    let rounded = |number: f64| format!("{number:.3e}").parse::<f64>().unwrap_or(number) + 0.0;
    match number.abs() {
        size if size >= 1e12 || (size > 0.0 && size < 0.000_999) => format!("{:e}", rounded(number)),
        size if size >= 1e9 => format!("{}G", rounded(number / 1e9)),
        size if size >= 1e6 => format!("{}M", rounded(number / 1e6)),
        size if size >= 1e4 => format!("{}k", rounded(number / 1e3)),
        _ => rounded(number).to_string(),
    }
}
