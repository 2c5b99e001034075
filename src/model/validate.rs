//! Whether a job makes sense.

use super::limits::*;
use super::{Cuts, FirstCut, Goal, Job, Length, Piece, Quantity, Rectangle, Stock, check};

/// The part of a job that a [`JobError`] is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Place {
    Settings,
    Stock(usize),
    Piece(usize),
    Pinned,
}

/// Why a job cannot be solved as it stands.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub struct JobError {
    pub(crate) place: Place,
    /// The field as job files name it.
    pub(crate) field: &'static str,
    pub(crate) cause: String,
    message: String,
}

/// A field, and what is wrong with it.
type Flaw = (&'static str, String);

fn require(holds: bool, field: &'static str, cause: impl std::fmt::Display) -> Result<(), Flaw> {
    if holds { Ok(()) } else { Err((field, cause.to_string())) }
}

fn size(field: &'static str, size: Length) -> Result<(), Flaw> {
    require(size > Length::ZERO, field, "must be more than zero")?;
    require(size >= LEAST_SIZE, field, "is below the limit of 0.001 mm")?;
    margin(field, size)
}

fn margin(field: &'static str, margin: Length) -> Result<(), Flaw> {
    require(margin >= Length::ZERO, field, "must not be negative")?;
    require(margin <= GREATEST_SIZE, field, "is above the limit of 1 km")
}

fn amount(field: &'static str, amount: Option<f64>) -> Result<(), Flaw> {
    let amount = amount.unwrap_or_default();
    require(amount >= 0.0, field, "must be a number that is not negative")?;
    require(amount <= GREATEST_AMOUNT, field, format_args!("is above the limit of {GREATEST_AMOUNT:e}"))
}

impl Job {
    /// Finds the first thing that keeps the job from being solved.
    ///
    /// A piece that fits no stock is no error: the plan lists it as left out.
    pub fn validate(&self) -> Result<(), JobError> {
        self.errors().next().map_or(Ok(()), Err)
    }

    /// The first error of the settings and of each row; then, if there were none, of the pins.
    pub(crate) fn errors(&self) -> impl Iterator<Item = JobError> {
        let pins = std::iter::once_with(|| {
            let fault = self.row_errors().next().is_none().then(|| check::check_pins(self).err())??;
            Some(self.error(Place::Pinned, ("pinned", fault.to_string())))
        });
        self.row_errors().chain(pins.flatten())
    }

    fn row_errors(&self) -> impl Iterator<Item = JobError> {
        let mut rolls = std::collections::HashSet::new();
        let stock = self.stock.iter().enumerate().map(move |(index, stock)| {
            let alone = self.goal != Goal::Roll || rolls.insert(&stock.material);
            let single = require(alone, "material", "has a roll already; give one roll for each material");
            (Place::Stock(index), self.check_stock(stock).and(single))
        });
        let pieces =
            self.pieces.iter().enumerate().map(|(index, piece)| (Place::Piece(index), self.check_piece(piece)));
        std::iter::once((Place::Settings, self.check_settings()))
            .chain(stock)
            .chain(pieces)
            .chain(std::iter::once_with(|| (Place::Settings, self.check_totals())))
            .filter_map(|(place, outcome)| Some(self.error(place, outcome.err()?)))
    }

    fn error(&self, place: Place, (field, cause): Flaw) -> JobError {
        let message = match place {
            Place::Settings => format!("{field}: {cause}"),
            Place::Stock(index) => format!("{}, {field}: {cause}", self.stock_title(index)),
            Place::Piece(index) => format!("{}, {field}: {cause}", self.piece_title(index)),
            Place::Pinned => format!("pinned {cause}"),
        };
        JobError { place, field, cause, message }
    }

    fn check_settings(&self) -> Result<(), Flaw> {
        margin("kerf", self.kerf)?;
        margin("min_offcut", self.min_offcut.unwrap_or_default())?;
        require(self.stages != Some(0), "stages", "must be at least 1")?;
        let saw = self.cuts == Cuts::Guillotine;
        require(saw || self.stages.is_none(), "stages", "applies only to guillotine cuts")?;
        require(saw || self.first_cut == FirstCut::Either, "first_cut", "applies only to guillotine cuts")?;
        require(!self.stock.is_empty(), "stock", "the table is empty; add a sheet or a roll to cut from")?;
        require(!self.pieces.is_empty(), "pieces", "the table is empty; add a piece to cut")?;
        let (stock, pieces) = (self.stock.len(), self.pieces.len());
        require(stock <= MOST_STOCK_ROWS, "stock", format_args!("{stock} rows, above the limit of {MOST_STOCK_ROWS}"))?;
        require(
            pieces <= MOST_PIECE_ROWS,
            "pieces",
            format_args!("{pieces} rows, above the limit of {MOST_PIECE_ROWS}"),
        )
    }

    fn check_stock(&self, stock: &Stock) -> Result<(), Flaw> {
        match (stock.length, self.goal) {
            (Some(_), Goal::Roll) => require(false, "length", "a roll has no length; give only its width")?,
            (None, Goal::Roll) => require(stock.quantity.unwrap_or(1) <= 1, "quantity", "a roll stands only once")?,
            (None, _) => require(false, "length", "is missing; only a roll has none")?,
            (Some(length), _) => size("length", length)?,
        }
        size("width", stock.width)?;
        margin("trim", stock.trim)?;
        require(stock.usable().shorter_side() > Length::ZERO, "trim", "leaves nothing of the sheet")?;
        amount("cost", stock.cost)?;
        require(stock.defects.len() <= MOST_DEFECTS, "defects", format_args!("above the limit of {MOST_DEFECTS}"))?;
        let whole = stock.usable().expanded(stock.trim);
        for (number, defect) in (1..).zip(&stock.defects) {
            let sized = defect.shorter_side() > Length::ZERO;
            require(sized, "defects", format_args!("defect {number} needs a length and a width above zero"))?;
            require(whole.overlaps(defect), "defects", format_args!("defect {number} lies outside the sheet"))?;
        }
        Ok(())
    }

    fn check_piece(&self, piece: &Piece) -> Result<(), Flaw> {
        size("length", piece.length)?;
        size("width", piece.width)?;
        amount("value", piece.value)?;
        match piece.quantity {
            Quantity::Any => require(self.goal == Goal::Fill, "quantity", "\"any\" works only with the goal fill"),
            Quantity::Copies(copies) => require(piece.min_quantity <= copies, "min_quantity", "is above the quantity"),
        }
    }

    /// The most copies of a piece that a plan could hold: its quantity, or what the stock has room for.
    pub(crate) fn most_copies(&self, piece: &Piece) -> u64 {
        let Quantity::Copies(copies) = piece.quantity else {
            let outline = Rectangle::new(Length::ZERO, Length::ZERO, piece.length, piece.width);
            let area = outline.with_kerf(self.kerf).exact_area().max(1);
            let room = self.stock.iter().filter(|stock| stock.material == piece.material).map(|stock| {
                let each = (stock.usable().with_kerf(self.kerf).exact_area() / area).clamp(0, u32::MAX.into()) as u64;
                each * u64::from(stock.limit(self.goal).unwrap_or(1))
            });
            return room.fold(0, u64::saturating_add).max(piece.min_quantity.into());
        };
        copies.into()
    }

    fn check_totals(&self) -> Result<(), Flaw> {
        let counted: u64 = self.pieces.iter().filter_map(|piece| piece.quantity.limit()).map(u64::from).sum();
        let unlimited =
            self.pieces.iter().filter(|piece| piece.quantity == Quantity::Any && self.check_piece(piece).is_ok());
        let copies = unlimited.map(|piece| self.most_copies(piece)).fold(counted, u64::max);
        require(copies <= MOST_COPIES, "pieces", format_args!("{copies} copies, above the limit of {MOST_COPIES}"))?;
        let end_to_end = self.pieces.iter().fold(Length::ZERO, |sum, piece| {
            sum + (piece.length.max(piece.width) + self.kerf) * piece.quantity.limit().unwrap_or(0).into()
        });
        let fits = self.goal != Goal::Roll || end_to_end <= LONGEST_ROLL * 100;
        require(fits, "pieces", "laid end to end, they pass the limit of 100,000 km")
    }

    /// Fields that are set, but that the job's goal does not use.
    pub(crate) fn warnings(&self) -> Vec<String> {
        let fill = self.goal == Goal::Fill;
        [
            (!fill && self.pieces.iter().any(|piece| piece.value.is_some()), "value counts only for the goal fill"),
            (
                !fill && self.pieces.iter().any(|piece| piece.min_quantity > 0),
                "min_quantity counts only for the goal fill",
            ),
            (
                self.goal == Goal::Roll && self.stock.iter().any(|stock| stock.cost.is_some()),
                "a roll's cost is not used",
            ),
        ]
        .into_iter()
        .filter(|(applies, _)| *applies)
        .map(|(_, warning)| warning.to_owned())
        .collect()
    }
}
