//! A plan at a glance, in the shop's words. The window, the terminal and the printout all read it from here.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::{Cut, Cuts, Goal, Job, Length, Plan, Rectangle, Sheet, Unit, plan, size_text};

/// How much of one stock row a plan takes.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct StockUse {
    pub stock: usize,
    pub count: u64,
    /// As in `5 × Oak, 2440 × 1220 mm, oak 18`.
    pub text: String,
}

/// Waste that is worth keeping.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Offcut {
    /// The index into [`Plan::sheets`].
    pub sheet: usize,
    pub rectangle: Rectangle,
    /// How often that sheet repeats.
    pub count: u32,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Summary {
    /// As in `7 sheets, cost 245`.
    pub headline: String,
    /// As in `no plan can use fewer than 7 sheets`.
    pub bound: Option<String>,
    pub stock: Vec<StockUse>,
    /// A line for each piece of which required copies are left out, with the cause.
    pub left_out: Vec<String>,
    pub sheets: u64,
    pub pieces: u64,
    /// Only where the job gives costs.
    pub cost: Option<f64>,
    pub utilisation: f64,
    /// The saw's cuts; none for free cuts.
    pub cuts: u64,
    /// The saw's cuts end to end, or for free cuts the pieces' outlines.
    pub cut_length: Length,
    /// Largest first.
    pub offcuts: Vec<Offcut>,
    figures: Vec<(&'static str, String)>,
}

impl Summary {
    pub(crate) fn new(plan: &Plan) -> Self {
        let job = &*plan.job;
        let each = |count: fn(&Sheet) -> usize| {
            plan.sheets.iter().map(|sheet| count(sheet) as u64 * u64::from(sheet.repeat)).sum::<u64>()
        };
        let left_out = plan
            .shortfalls()
            .into_iter()
            .map(|missing| format!("{} × {}: {}", missing.quantity, job.piece_title(missing.piece), missing.cause));
        let mut summary = Self {
            headline: headline(job, &plan.sheets),
            bound: plan.bound.and_then(|bound| match plan.optimal {
                true => {
                    Some(format!("optimal: {}", bound_text(job, bound).as_deref().unwrap_or("no plan can do better")))
                }
                false => bound_text(job, bound),
            }),
            stock: stock_used(job, &plan.sheets),
            left_out: left_out.collect(),
            sheets: plan.sheet_count(),
            pieces: each(|sheet| sheet.placements.len()),
            cost: cost(job, &plan.sheets),
            utilisation: plan.utilisation,
            cuts: each(|sheet| sheet.sequence.len()),
            cut_length: sum(plan.sheets.iter().map(|sheet| cut_length(job, sheet) * sheet.repeat.into())),
            offcuts: offcuts(plan),
            figures: Vec::new(),
        };
        summary.figures = summary.worded(plan);
        summary
    }

    /// A label and a value for each figure that applies.
    pub(crate) fn figures(&self) -> &[(&'static str, String)] {
        &self.figures
    }

    fn worded(&self, plan: &Plan) -> Vec<(&'static str, String)> {
        let (job, unit) = (&*plan.job, plan.job.unit);
        let waste = plan
            .sheets
            .iter()
            .map(|sheet| f64::from(sheet.repeat) * (sheet.outline(job).area(unit) - sheet.piece_area(job)).max(0.0));
        let cut_length = rounded_long_text(self.cut_length, unit, 1, f64::round);
        let offcuts = self.offcuts.first().map(|largest| {
            let size = size_with_unit(largest.rectangle.length, largest.rectangle.width, unit);
            match self.offcuts.iter().map(|offcut| u64::from(offcut.count)).sum() {
                1_u64 => format!("one of {size}"),
                count => format!("{count}, the largest {size}"),
            }
        });
        let saw = job.cuts == Cuts::Guillotine;
        let figures = [
            ("Pieces", Some(self.pieces.to_string())),
            ("Cost", self.cost.map(number_text)),
            ("Utilisation", Some(percent_text(self.utilisation))),
            ("Waste", Some(area_text(waste.sum(), unit, f64::round))),
            (
                "Cuts",
                Some(if saw {
                    format!("{} ({cut_length} in all)", self.cuts)
                } else {
                    format!("{cut_length} of outline")
                }),
            ),
            ("Offcuts", offcuts),
        ];
        figures.into_iter().filter_map(|(label, value)| Some((label, value?))).collect()
    }
}

fn sum(lengths: impl Iterator<Item = Length>) -> Length {
    lengths.fold(Length::ZERO, |sum, length| sum + length)
}

/// The saw's cuts on one such sheet end to end, or for free cuts the pieces' outlines.
fn cut_length(job: &Job, sheet: &Sheet) -> Length {
    match job.cuts {
        Cuts::Guillotine => sum(sheet.sequence.iter().map(Cut::length)),
        Cuts::Free => sum(sheet.rectangles(job).iter().map(|piece| (piece.length + piece.width) * 2)),
    }
}

/// The saw's work on one such sheet, as in `23 cuts, 31.2 m in all`.
pub(crate) fn sawing_text(job: &Job, sheet: &Sheet) -> Option<String> {
    let length = rounded_long_text(cut_length(job, sheet), job.unit, 1, f64::round);
    (!sheet.sequence.is_empty()).then(|| format!("{}, {length} in all", counted(sheet.sequence.len() as u64, "cut")))
}

fn offcuts(plan: &Plan) -> Vec<Offcut> {
    let each = plan.sheets.iter().enumerate().flat_map(|(index, sheet)| {
        let offcut = move |rectangle| Offcut { sheet: index, rectangle, count: sheet.repeat };
        sheet.offcuts(&plan.job).into_iter().map(offcut)
    });
    let mut offcuts: Vec<_> = each.collect();
    offcuts.sort_by_key(|offcut| Reverse(offcut.rectangle.exact_area()));
    offcuts
}

/// An area that stands in for a missing cost is no sum of money, so a job without costs has none.
fn has_costs(job: &Job) -> bool {
    job.goal != Goal::Roll && job.stock.iter().any(|stock| stock.cost.is_some())
}

fn has_values(job: &Job) -> bool {
    job.goal == Goal::Fill && job.pieces.iter().any(|piece| piece.value.is_some())
}

fn cost(job: &Job, sheets: &[Sheet]) -> Option<f64> {
    let costs = sheets.iter().map(|sheet| f64::from(sheet.repeat) * job.stock[sheet.stock].cost_in(job.unit));
    has_costs(job).then(|| costs.sum())
}

fn stock_used(job: &Job, sheets: &[Sheet]) -> Vec<StockUse> {
    let mut rows = BTreeMap::<usize, (u64, Length)>::new();
    for sheet in sheets {
        let (count, length) = rows.entry(sheet.stock).or_default();
        *count += u64::from(sheet.repeat);
        *length += sheet.outline(job).length;
    }
    let used = rows.into_iter().map(|(stock, (count, length))| {
        let amount = match job.stock[stock].length {
            // `3 × 2440 × 1220` would read as a size.
            Some(_) if job.stock[stock].name.is_empty() => format!("{} of", counted(count, "sheet")),
            Some(_) => format!("{count} ×"),
            None => format!("{} of", length.text_with_unit(job.unit)),
        };
        StockUse { stock, count, text: format!("{amount} {}", stock_text(job, stock)) }
    });
    used.collect()
}

/// A stock row's name, size and material, as in `Oak, 2440 × 1220 mm, oak 18`.
pub(crate) fn stock_text(job: &Job, index: usize) -> String {
    let stock = &job.stock[index];
    let size = match stock.length {
        Some(length) => size_with_unit(length, stock.width, job.unit),
        None => format!("roll {} wide", stock.width.text_with_unit(job.unit)),
    };
    let material = if stock.material.eq_ignore_ascii_case(&stock.name) { "" } else { &stock.material };
    [stock.name.as_str(), &size, material].into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(", ")
}

/// The warning that goes with a plan wherever it is shown or sent, if it needs one.
pub(crate) fn left_out_text(plan: &Plan) -> Option<String> {
    let missing = plan::missing(&plan.job, &plan.sheets);
    (missing > 0).then(|| format!("This plan leaves out {}", counted(missing, "required piece")))
}

/// What the goal counts, for these layouts.
pub(crate) fn headline(job: &Job, sheets: &[Sheet]) -> String {
    let count = counted(sheets.iter().map(|sheet| u64::from(sheet.repeat)).sum(), "sheet");
    match job.goal {
        Goal::Sheets => cost(job, sheets).map_or(count.clone(), |cost| format!("{count}, cost {}", number_text(cost))),
        Goal::Roll => format!("{} of roll", long_text(Length::new(plan::score(job, sheets), job.unit), job.unit)),
        Goal::Fill if has_values(job) => format!("Value {} from {count}", number_text(plan::score(job, sheets))),
        Goal::Fill => format!("{} from {count}", counted(plan::copies_cut(job, sheets).iter().sum(), "piece")),
    }
}

/// What a proven limit on the score means, if it means anything. Rounding never makes it claim more.
pub(crate) fn bound_text(job: &Job, bound: f64) -> Option<String> {
    // Decimal fractions are not exact, so a number that is round but for its last bits must stay round.
    let down = |number: f64| (number * (1.0 + 1e-12)).floor();
    let up = |number: f64| (number * (1.0 - 1e-12)).ceil();
    let unit = job.unit;
    let claim = match job.goal {
        Goal::Fill if has_values(job) => format!("cut a value above {}", decimals(bound, 2, up)),
        Goal::Fill => {
            let at_hand = job.stock.iter().map(|stock| {
                let sheets = f64::from(stock.limit(job.goal).unwrap_or(1));
                sheets * stock.length.unwrap_or_default().to(unit) * stock.width.to(unit)
            });
            let share = 100.0 * bound / at_hand.sum::<f64>();
            if share > 99.99 {
                return None;
            }
            format!("cover more than {} % of the stock", decimals(share, 2, up))
        }
        _ if bound <= 0.0 => return None,
        Goal::Roll => format!("use less than {} of roll", rounded_long_text(Length::new(bound, unit), unit, 3, down)),
        Goal::Sheets => {
            let mut costs = job.stock.iter().map(|stock| stock.cost_in(unit));
            match costs.next().filter(|&first| first > 0.0 && costs.all(|cost| cost == first)) {
                Some(each) => format!("use fewer than {}", counted(up(bound / each) as u64, "sheet")),
                None if has_costs(job) => format!("cost less than {}", decimals(bound, 2, down)),
                None => format!("use less than {} of stock", area_text(bound, unit, down)),
            }
        }
    };
    Some(format!("no plan {}can {claim}", if job.pinned.is_empty() { "" } else { "with these pins " }))
}

fn decimals(number: f64, places: i32, round: fn(f64) -> f64) -> String {
    let scale = 10_f64.powi(places);
    (round(number * scale) / scale + 0.0).to_string()
}

/// A cost or a value: whole, or with two decimals.
pub(crate) fn number_text(number: f64) -> String {
    let text = format!("{:.2}", number + 0.0);
    text.strip_suffix(".00").unwrap_or(&text).to_owned()
}

/// With one decimal. Only a plan with no waste at all reads `100.0 %`.
pub(crate) fn percent_text(percent: f64) -> String {
    format!("{:.1} %", if percent < 100.0 - 1e-9 { percent.min(99.9) } else { percent })
}

/// A total length: in metres or feet where it is long.
pub(crate) fn long_text(length: Length, unit: Unit) -> String {
    rounded_long_text(length, unit, 3, f64::round)
}

fn rounded_long_text(length: Length, unit: Unit, places: i32, round: fn(f64) -> f64) -> String {
    match unit {
        Unit::Inch if length.to(unit) >= 120.0 => {
            format!("{} ft", decimals(length.to(unit) / 12.0, places.min(2), round))
        }
        Unit::Millimetre | Unit::Centimetre if length.to(Unit::Metre) >= 1.0 => {
            format!("{} m", decimals(length.to(Unit::Metre), places, round))
        }
        _ => format!("{} {unit}", decimals(length.to(unit), 3, round)),
    }
}

/// An area in the square of `unit`: in square metres or feet where it is large.
fn area_text(area: f64, unit: Unit, round: fn(f64) -> f64) -> String {
    let (large, symbol) = match unit {
        Unit::Inch => (area / 144.0, "ft"),
        _ => (area * Length::new(1.0, unit).to(Unit::Metre).powi(2), "m"),
    };
    match large >= 0.1 {
        true => format!("{} {symbol}²", decimals(large, 2, round)),
        false => format!("{} {unit}²", decimals(area, if unit == Unit::Metre { 6 } else { 2 }, round)),
    }
}

/// As in `720 × 560 mm`.
pub(crate) fn size_with_unit(length: Length, width: Length, unit: Unit) -> String {
    match length.is_exact_in(unit) && width.is_exact_in(unit) {
        true => format!("{} {unit}", size_text(length, width, unit)),
        false => format!("{} × {}", length.text_with_unit(unit), width.text_with_unit(unit)),
    }
}

/// As in `1 sheet` and `7 sheets`.
pub(crate) fn counted(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// The words with a capital first letter.
#[cfg(feature = "gui")]
pub(crate) fn capitalised(words: &str) -> String {
    let mut letters = words.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use super::*;
    use crate::model::Stock;
    use crate::model::testing::{at, mm, piece, rectangle, stock};

    #[test]
    fn repeats_count_in_every_figure() {
        let oak = Stock { name: "Oak".to_owned(), cost: Some(12.5), ..stock(2000, 1000) };
        let job = Job { cuts: Cuts::Guillotine, ..Job::new(Goal::Sheets, vec![oak], vec![piece(1500, 1000, 3)]) };
        let mut plan = Plan::new(Arc::new(job), vec![Sheet { repeat: 3, ..Sheet::new(0, vec![at(0, 0, 0)]) }]);
        plan.set_bound(Some(37.5));
        let summary = Summary::new(&plan);
        assert_eq!(summary.headline, "3 sheets, cost 37.50");
        assert_eq!(summary.bound.as_deref(), Some("optimal: no plan can use fewer than 3 sheets"));
        assert_eq!(sawing_text(&plan.job, &plan.sheets[0]).as_deref(), Some("1 cut, 1 m in all"));
        assert_eq!(summary.stock[0].text, "3 × Oak, 2000 × 1000 mm");
        assert_eq!(summary.offcuts, [Offcut { sheet: 0, rectangle: rectangle(1500, 0, 500, 1000), count: 3 }]);
        let values: Vec<_> = summary.figures().iter().map(|(_, value)| value.as_str()).collect();
        assert_eq!(values, ["3", "37.50", "75.0 %", "1.5 m²", "3 (3 m in all)", "3, the largest 500 × 1000 mm"]);
    }

    #[test]
    fn a_bound_is_worded_for_the_stock_and_never_rounded_into_a_false_claim() {
        let priced = |cost| Stock { cost: Some(cost), ..stock(1000, 1000) };
        for (goal, stock, bound, claim) in [
            (Goal::Sheets, vec![priced(0.1)], 0.1 * 3.0, "use fewer than 3 sheets"),
            (Goal::Sheets, vec![priced(10.0)], 61.0, "use fewer than 7 sheets"),
            (Goal::Sheets, vec![priced(10.0), priced(3.0)], 61.239, "cost less than 61.23"),
            (Goal::Sheets, vec![stock(1000, 1000), stock(500, 500)], 1_259_000.0, "use less than 1.25 m² of stock"),
            (Goal::Roll, vec![Stock::roll(mm(500))], 12_345.9, "use less than 12.345 m of roll"),
            (Goal::Fill, vec![stock(100, 100)], 9_912.1, "cover more than 99.13 % of the stock"),
        ] {
            let job = Job::new(goal, stock, vec![piece(10, 10, 1)]);
            assert_eq!(bound_text(&job, bound), Some(format!("no plan can {claim}")));
        }
    }

    #[test]
    fn a_bound_that_is_the_whole_stock_goes_without_saying() {
        assert_eq!(bound_text(&Job::new(Goal::Fill, vec![stock(100, 100)], vec![piece(10, 10, 1)]), 1e4), None);
    }

    #[test]
    fn a_plan_with_waste_never_reads_as_full() {
        assert_eq!([99.97, 100.0].map(percent_text), ["99.9 %", "100.0 %"]);
    }
}
