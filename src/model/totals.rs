//! What a plan takes and costs.

use std::collections::BTreeMap;

use super::measures::{running, running_unit};
use super::plan::copies_cut;
use super::{Cuts, Edge, Goal, Job, Length, Plan, Sheet, numbers};

/// The stock of one material that a plan takes.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct MaterialTotal {
    /// May be empty.
    pub material: String,
    /// Repeats included.
    pub sheets: u64,
    /// Of a roll, the length used.
    pub length: Option<Length>,
    /// Untrimmed, in the square of the job's unit.
    pub area: f64,
    /// Of the sheets that have a price.
    pub cost: Option<f64>,
    /// The price of each sheet, where they all have the same.
    price: Option<f64>,
}

/// The tape of one band that a plan's pieces take.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct BandTotal {
    /// The index into [`Job::bands`].
    pub band: usize,
    /// How many edges get it.
    pub edges: u64,
    /// Their sides as the table gives them, each with its overhang.
    pub length: Length,
    /// Only where the band has a price.
    pub cost: Option<f64>,
}

/// What a plan takes and costs. Each cost is rounded to two decimals, and is `None` where the job gives no price.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Totals {
    /// In the order of their names.
    pub materials: Vec<MaterialTotal>,
    /// Those that are used, in the job's order.
    pub bands: Vec<BandTotal>,
    /// The saw's cuts, or for free cuts one for each piece's outline.
    pub cuts: u64,
    /// Those cuts end to end.
    pub cut_length: Length,
    /// At [`Job::cut_cost`].
    pub cuts_cost: Option<f64>,
    /// At [`Job::cut_length_cost`].
    pub cut_length_cost: Option<f64>,
    /// Of all the costs.
    pub sum: Option<f64>,
    /// Whether the sum leaves out stock or bands that have no price.
    pub is_partly_priced: bool,
}

/// One row of a quote.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct TotalLine {
    pub item: String,
    pub quantity: f64,
    /// For CSV, so never translated.
    pub unit: &'static str,
    /// As in `5 sheets` or `12.4 m`.
    pub quantity_text: String,
    pub price: Option<f64>,
    pub cost: Option<f64>,
}

pub(super) fn to_cents(amount: f64) -> f64 {
    // Decimal fractions are not exact, and half a cent must still round up.
    (amount * 100.0 * (1.0 + 1e-14)).round() / 100.0
}

impl Sheet {
    /// The saw's cuts on one such sheet end to end, or for free cuts the pieces' outlines.
    pub(crate) fn cut_length(&self, job: &Job) -> Length {
        let outlines = self.placements.iter().map(|it| it.rectangle(job)).map(|piece| (piece.length + piece.width) * 2);
        match job.cuts {
            Cuts::Guillotine => self.sequence.iter().fold(Length::ZERO, |sum, cut| sum + cut.length()),
            Cuts::Free => outlines.fold(Length::ZERO, |sum, outline| sum + outline),
        }
    }
}

/// A roll's cost is not used.
fn price(job: &Job, sheet: &Sheet) -> Option<f64> {
    job.stock[sheet.stock].cost.filter(|_| job.goal != Goal::Roll)
}

/// What the sheets cost, if each has a price. An area that stands in for a missing one is no sum of money.
pub(super) fn stock_cost(job: &Job, sheets: &[Sheet]) -> Option<f64> {
    let has_prices = job.goal != Goal::Roll && job.stock.iter().any(|stock| stock.cost.is_some());
    let costs = sheets.iter().map(|sheet| Some(price(job, sheet)? * f64::from(sheet.repeat)));
    costs.sum::<Option<f64>>().filter(|_| has_prices)
}

fn materials(job: &Job, sheets: &[Sheet]) -> Vec<MaterialTotal> {
    let mut totals = BTreeMap::new();
    for sheet in sheets {
        let (stock, outline, price) = (&job.stock[sheet.stock], sheet.outline(job), price(job, sheet));
        let first = || MaterialTotal { material: stock.material.clone(), price, ..MaterialTotal::default() };
        let total = totals.entry(&stock.material).or_insert_with(first);
        total.sheets += u64::from(sheet.repeat);
        total.area += outline.area(job.unit) * f64::from(sheet.repeat);
        total.price = total.price.filter(|_| total.price == price);
        if stock.length.is_none() {
            *total.length.get_or_insert_default() += outline.length * sheet.repeat.into();
        }
        if let Some(price) = price {
            *total.cost.get_or_insert_default() += price * f64::from(sheet.repeat);
        }
    }
    totals.into_values().map(|total| MaterialTotal { cost: total.cost.map(to_cents), ..total }).collect()
}

fn bands(job: &Job, sheets: &[Sheet]) -> Vec<BandTotal> {
    let mut totals = BTreeMap::<usize, (u64, Length)>::new();
    for (piece, copies) in job.pieces.iter().zip(copies_cut(job, sheets)).filter(|(_, copies)| *copies > 0) {
        for edge in Edge::ALL {
            let Some(band) = job.band_index(&piece.edges[edge]) else { continue };
            let side = if edge.is_length() { piece.length } else { piece.width };
            let (edges, length) = totals.entry(band).or_default();
            *edges += copies;
            *length += (side + job.bands[band].overhang) * copies as i64;
        }
    }
    let total = |(band, (edges, length)): (usize, (u64, Length))| {
        let cost = job.bands[band].cost.map(|price| to_cents(price * running(length, job.unit)));
        BandTotal { band, edges, length, cost }
    };
    totals.into_iter().map(total).collect()
}

impl Plan {
    /// The stock by material, the tape by band, the cuts, and what they cost.
    pub fn totals(&self) -> Totals {
        let (job, sheets) = (&*self.job, &self.sheets);
        let (materials, bands) = (materials(job, sheets), bands(job, sheets));
        let (mut cuts, mut cut_length) = (0, Length::ZERO);
        for sheet in sheets {
            let each = if job.cuts == Cuts::Guillotine { sheet.sequence.len() } else { sheet.placements.len() };
            cuts += each as u64 * u64::from(sheet.repeat);
            cut_length += sheet.cut_length(job) * sheet.repeat.into();
        }
        let cuts_cost = job.cut_cost.map(|price| to_cents(price * cuts as f64));
        let cut_length_cost = job.cut_length_cost.map(|price| to_cents(price * running(cut_length, job.unit)));
        let costs = materials.iter().map(|total| total.cost).chain(bands.iter().map(|total| total.cost));
        let sum = costs.chain([cuts_cost, cut_length_cost]).flatten().reduce(|sum, cost| sum + cost).map(to_cents);
        let lacks_price =
            sheets.iter().any(|sheet| price(job, sheet).is_none()) || bands.iter().any(|total| total.cost.is_none());
        let is_partly_priced = sum.is_some() && lacks_price;
        Totals { materials, bands, cuts, cut_length, cuts_cost, cut_length_cost, sum, is_partly_priced }
    }
}

impl Totals {
    /// The rows of a quote, without the sum.
    pub(crate) fn lines(&self, job: &Job) -> Vec<TotalLine> {
        let unit = running_unit(job.unit).1;
        let by_length = |item, length, price, cost| {
            let quantity = running(length, job.unit);
            let quantity_text = format!("{} {unit}", numbers::decimals(quantity, 3));
            TotalLine { item, quantity, unit, quantity_text, price, cost }
        };
        let materials = self.materials.iter().map(|total| {
            let item = if total.material.is_empty() { text!("total-stock") } else { total.material.clone() };
            let MaterialTotal { sheets, price, cost, .. } = *total;
            let Some(length) = total.length else {
                let quantity_text = text!("total-sheets", sheets);
                return TotalLine { item, quantity: sheets as f64, unit: "sheets", quantity_text, price, cost };
            };
            by_length(item, length, price, cost)
        });
        let bands = self.bands.iter().map(|total| {
            let band = &job.bands[total.band];
            by_length(text!("total-band", name = band.name), total.length, band.cost, total.cost)
        });
        let cuts = TotalLine {
            item: text!("total-cuts"),
            quantity: self.cuts as f64,
            unit: "cuts",
            quantity_text: text!("total-cut-count", cuts = self.cuts),
            price: job.cut_cost,
            cost: self.cuts_cost,
        };
        let length = by_length(text!("total-cut-length"), self.cut_length, job.cut_length_cost, self.cut_length_cost);
        materials.chain(bands).chain([cuts, length]).collect()
    }
}
