//! The flags that override a job's settings.

use std::path::{Path, PathBuf};

use clap::{Args, value_parser};

use super::search::one_of;
use crate::import::{is_unlimited, typed_amount, typed_count, unit_name};
use crate::model::{Cuts, FirstCut, Goal, Job, Length, Prefer, Preset, Stock, Trims, Unit};

/// No rack holds a longer sheet, so a bare size above this was meant in another unit.
const LONGEST_SHEET: Length = Length::from_millimetres(20_000);

const MACHINES: [(&str, Preset); 4] =
    [("saw", Preset::SAW), ("router", Preset::ROUTER), ("laser", Preset::LASER), ("glass", Preset::GLASS)];

pub(super) const UNITS: [(&str, Unit); 4] =
    [("mm", Unit::Millimetre), ("cm", Unit::Centimetre), ("m", Unit::Metre), ("in", Unit::Inch)];

#[derive(Args)]
#[command(next_help_heading = "The job (each flag overrides the file)")]
pub(super) struct JobFlags {
    /// A sheet such as 2440x1220 or 96x48in, a roll's width, or the path of a stock table or a rack. Repeatable
    ///
    /// A size may be followed by :quantity=N, :cost=N, :material=TEXT and :name=TEXT. Stock without a material is
    /// offered in every material of the pieces.
    #[arg(long, value_name = "SIZE|FILE", value_parser = value_parser!(PathBuf))]
    stock: Vec<PathBuf>,
    /// Every piece on the cheapest sheets, every piece on the shortest roll, or the most value from the stock at
    /// hand [default for a part list: sheets]
    #[arg(long, ignore_case = true,
        value_parser = one_of(&[("sheets", Goal::Sheets), ("roll", Goal::Roll), ("fill", Goal::Fill)]))]
    pub goal: Option<Goal>,
    /// Usual cuts, stages and kerf for this machine. Those flags override it in turn
    #[arg(long, ignore_case = true, value_parser = one_of(&MACHINES))]
    machine: Option<Preset>,
    /// Any layout (router, laser), or edge-to-edge cuts only (saw, glass) [default: free]
    #[arg(long, ignore_case = true, value_parser = one_of(&[("free", Cuts::Free), ("guillotine", Cuts::Guillotine)]))]
    cuts: Option<Cuts>,
    /// The most rounds of parallel guillotine cuts, or "any"
    #[arg(long, value_name = "N", value_parser = stages, allow_negative_numbers = true)]
    stages: Option<Stages>,
    /// The direction of the first guillotine cuts, to the sheet's length
    #[arg(long, value_name = "WAY", ignore_case = true, value_parser =
        one_of(&[("either", FirstCut::Either), ("along", FirstCut::Along), ("across", FirstCut::Across)]))]
    first_cut: Option<FirstCut>,
    /// The width of the cut, as 3.2 or 1/8in
    #[arg(long, value_name = "LENGTH", allow_negative_numbers = true)]
    kerf: Option<String>,
    /// The unusable margin on every edge of the stock
    #[arg(long, value_name = "LENGTH", allow_negative_numbers = true)]
    trim: Option<String>,
    /// Waste is listed as an offcut where both its sides reach this [default: 100 mm, or 4 in]
    #[arg(long, value_name = "LENGTH", allow_negative_numbers = true)]
    min_offcut: Option<String>,
    /// No guillotine cut leaves a board narrower than this, as glass and shears need
    #[arg(long, value_name = "LENGTH", allow_negative_numbers = true)]
    min_strip: Option<String>,
    /// What decides among plans of equal score: the largest offcut, or the least work at the saw [default: offcut]
    #[arg(long, value_name = "WHAT", ignore_case = true,
        value_parser = one_of(&[("offcut", Prefer::Offcut), ("sawing", Prefer::Sawing)]))]
    prefer: Option<Prefer>,
    /// Turn no piece, as grain needs
    #[arg(long)]
    no_rotate: bool,
    /// The unit of bare numbers in flags, and in a file that names none [default: the file's, or mm]
    #[arg(long, ignore_case = true, value_parser = one_of(&UNITS))]
    pub unit: Option<Unit>,
}

#[derive(Clone, Copy)]
struct Stages(Option<u32>);

fn stages(text: &str) -> Result<Stages, String> {
    match text.parse() {
        Ok(stages @ 1..) => Ok(Stages(Some(stages))),
        _ if text.eq_ignore_ascii_case("any") => Ok(Stages(None)),
        _ => Err(text!("command-wrong-stages")),
    }
}

/// What one `--stock` gives.
pub(super) enum StockFlag<'a> {
    Size(Stock),
    Table(&'a Path),
}

impl JobFlags {
    /// Whether the flags say anything of the cuts or the kerf.
    pub(super) fn names_machine(&self) -> bool {
        self.machine.is_some() || self.cuts.is_some() || self.kerf.is_some()
    }

    /// Applies all but `--stock`, which must have been applied before.
    pub(super) fn apply(&self, job: &mut Job) -> Result<(), String> {
        let unit = self.unit.unwrap_or(job.unit);
        let length = |flag: &str, text: &Option<String>| {
            text.as_ref().map(|text| Length::parse(text, unit).map_err(|error| format!("{flag}: {error}"))).transpose()
        };
        job.goal = self.goal.unwrap_or(job.goal);
        self.machine.iter().for_each(|machine| machine.apply(job));
        job.cuts = self.cuts.unwrap_or(job.cuts);
        if self.cuts == Some(Cuts::Free) {
            (job.stages, job.first_cut, job.min_strip) = (None, FirstCut::Either, Length::ZERO);
        }
        job.stages = self.stages.map_or(job.stages, |stages| stages.0);
        job.first_cut = self.first_cut.unwrap_or(job.first_cut);
        job.kerf = length("--kerf", &self.kerf)?.unwrap_or(job.kerf);
        job.min_offcut = length("--min-offcut", &self.min_offcut)?.or(job.min_offcut);
        job.min_strip = length("--min-strip", &self.min_strip)?.unwrap_or(job.min_strip);
        job.prefer = self.prefer.unwrap_or(job.prefer);
        if let Some(trim) = length("--trim", &self.trim)? {
            job.stock.iter_mut().for_each(|stock| (stock.trim, stock.trims) = (trim, Trims::default()));
        }
        job.pieces.iter_mut().for_each(|piece| piece.rotate &= !self.no_rotate);
        Ok(())
    }

    /// Bare numbers are in `unit`.
    pub(super) fn stock(&self, unit: Unit) -> Result<Vec<StockFlag<'_>>, String> {
        stock_flags(&self.stock, unit)
    }
}

pub(super) fn stock_flags(flags: &[PathBuf], unit: Unit) -> Result<Vec<StockFlag<'_>>, String> {
    let read = |path| match Path::to_str(path).filter(|_| !path.exists()).map(|text| stock_of_size(text, unit)) {
        Some(Ok(stock)) => Ok(StockFlag::Size(stock)),
        Some(Err(cause)) if !looks_like_path(path) => Err(format!("--stock: {cause}")),
        _ => Ok(StockFlag::Table(path)),
    };
    flags.iter().map(PathBuf::as_path).map(read).collect()
}

fn looks_like_path(path: &Path) -> bool {
    let is_word = |text: &str| text.len() > 2 && text.chars().all(char::is_alphabetic);
    path.extension().and_then(|extension| extension.to_str()).is_some_and(is_word)
}

/// `2440x1220`, `1500` or `2440x1220:quantity=5:cost=35`.
fn stock_of_size(text: &str, unit: Unit) -> Result<Stock, String> {
    let mut parts = text.split(':');
    let size = parts.next().unwrap_or_default();
    let mut stock = match (Length::parse(size, unit), Length::parse_size(size, unit)) {
        (Ok(width), _) => Stock::roll(width),
        (_, sides) => sides.map(|(length, width)| Stock::sheet(length, width)).map_err(|error| error.to_string())?,
    };
    for part in parts {
        match part.split_once('=') {
            Some(("quantity", count)) if is_unlimited(count) => stock.quantity = None,
            Some(("quantity", count)) => stock.quantity = Some(typed_count(count)?),
            Some(("cost", cost)) => stock.cost = Some(typed_amount(cost)?),
            Some(("material", material)) => stock.material = material.to_owned(),
            Some(("name", name)) => stock.name = name.to_owned(),
            _ => return Err(text!("command-wrong-stock-part", part)),
        }
    }
    Ok(stock)
}

/// Catches `--stock 2440x1220` beside a list in inches or centimetres.
pub(super) fn unit_warning(stock: &Stock, unit: Unit) -> Option<String> {
    let longest = stock.length.unwrap_or_default().max(stock.width);
    (unit != Unit::Millimetre && longest > LONGEST_SHEET)
        .then(|| text!("command-stock-unit", unit = unit_name(unit), metres = longest.to(Unit::Metre).round()))
}
