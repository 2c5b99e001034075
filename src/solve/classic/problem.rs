//! The job as the classic method sees it: one plate and some boxes, with kerf and trim folded away.

use std::sync::Arc;

use super::ClassicError;
use super::kind::Kind;
use super::plate::{Placed, Plate};
use super::space::Region;
use crate::model::plan::copies_cut;
use crate::model::{Cuts, Goal, Job, Length, Piece, Placement, Plan, Rectangle, Sheet};
use crate::solve::recording::Layout;

/// Every move lays out all chosen pieces anew, which takes time in the square of their number or more.
const MOST_ON_PLATE: f64 = 1_000.0;

/// A job that the classic method can take.
#[derive(Clone, Debug)]
pub(crate) struct Problem {
    pub(super) job: Arc<Job>,
    pub(super) plate: Plate,
    /// By falling area.
    pub(super) kinds: Vec<Kind>,
    /// The plate with its pinned pieces.
    pub(super) base: Sheet,
    /// The plate inside its trim.
    pub(super) usable: Rectangle,
}

/// Why the method cannot take a job that is valid.
fn objection(job: &Job) -> Option<String> {
    let sheets: u64 = job.stock.iter().map(|stock| u64::from(stock.limit(job.goal).unwrap_or(1))).sum();
    let row = |test: &dyn Fn(&Piece) -> bool| job.pieces.iter().position(test).map(|row| job.piece_title(row));
    let is_valued = |piece: &Piece| (piece.value_in(job) / piece.area(job) - 1.0).abs() > 1e-9;
    Some(match job.goal {
        Goal::Sheets => text!("classic-refuses-sheets"),
        Goal::Roll => text!("classic-refuses-roll"),
        Goal::Fill if job.cuts == Cuts::Guillotine => text!("classic-refuses-saw"),
        Goal::Fill if sheets != 1 => text!("classic-refuses-stock", sheets),
        Goal::Fill if job.pinned.iter().any(|sheet| sheet.locked) => text!("classic-refuses-lock"),
        Goal::Fill if !job.matches.is_empty() => text!("classic-refuses-matches"),
        Goal::Fill => match row(&is_valued) {
            Some(piece) => text!("classic-refuses-value", piece),
            None => text!("classic-refuses-least", piece = row(&|piece| piece.min_quantity > 0)?),
        },
    })
}

impl Problem {
    /// The part of [`Problem::new`] that takes no time: whether the job is of the kind that the method solves.
    pub(crate) fn admits(job: &Job) -> Result<(), ClassicError> {
        job.validate()?;
        objection(job).map_or(Ok(()), |objection| Err(ClassicError::Unsuited(objection)))
    }

    pub(crate) fn new(job: Arc<Job>) -> Result<Self, ClassicError> {
        Self::admits(&job)?;
        let index = job.stock.iter().position(|stock| stock.limit(job.goal) == Some(1)).unwrap_or(0);
        let base = job.pinned.first().cloned().unwrap_or_else(|| Sheet::new(index, Vec::new()));
        let (stock, kerf) = (&job.stock[index], job.kerf.nanometres());
        let usable = stock.usable();
        let size = |length: Length, width: Length| (length.nanometres() + kerf, width.nanometres() + kerf);
        let region = |of: &Rectangle| {
            Region::new((of.x - usable.x).nanometres(), (of.y - usable.y).nanometres(), size(of.length, of.width))
        };
        // A piece may touch a defect, so its kerf may reach into one.
        let defects = stock.defects.iter().filter_map(|defect| defect.intersection(&usable)).map(|defect| {
            let Region { x, y, right, top } = region(&defect);
            let (right, top) = (right - kerf, top - kerf);
            Region { x: (x + kerf).min(right - 1), y: (y + kerf).min(top - 1), right, top }
        });
        let obstacles = defects.chain(base.rectangles(&job).iter().map(region)).collect();
        let plate = Plate::new(size(usable.length, usable.width), kerf, obstacles);
        let rows = job.pieces.iter().zip(copies_cut(&job, &job.pinned)).enumerate();
        let kinds =
            rows.filter(|(_, (piece, _))| piece.material == stock.material).filter_map(|(row, (piece, pinned))| {
                let (length, width) = job.cut_size(piece);
                let size = size(length, width);
                let turn = plate.turns_for(size, piece.rotate)?;
                let copies = job.most_copies(piece).saturating_sub(pinned);
                (copies > 0).then(|| Kind { row, size, area: piece.area(&job), copies, turn, pair: None })
            });
        let mut kinds: Vec<_> = kinds.collect();
        kinds.sort_by_key(|kind| kind.rank(kerf));
        let problem = Self { job, plate, kinds, base, usable };
        let on_plate = problem.pieces_on_plate();
        if problem.kinds.is_empty() {
            Err(ClassicError::Unsuited(text!("classic-refuses-empty")))
        } else if on_plate > MOST_ON_PLATE {
            Err(ClassicError::Unsuited(text!("classic-refuses-many", most = MOST_ON_PLATE, count = on_plate.round())))
        } else {
            Ok(problem)
        }
    }

    pub(super) fn copies(&self) -> u64 {
        self.kinds.iter().map(|kind| kind.copies).sum()
    }

    /// About how many pieces a full plate holds.
    pub(super) fn pieces_on_plate(&self) -> f64 {
        (self.room() / self.mean_area()).min(self.copies() as f64)
    }

    fn offered_area(&self) -> f64 {
        self.kinds.iter().map(|kind| kind.area * kind.copies as f64).sum()
    }

    /// The area of the mean copy, which sets the scale of the objective's changes.
    pub(super) fn mean_area(&self) -> f64 {
        self.offered_area() / self.copies() as f64
    }

    /// The area of the whole plate, of which scores are a percentage.
    pub(crate) fn plate_area(&self) -> f64 {
        self.base.outline(&self.job).area(self.job.unit)
    }

    /// The area inside the trim that pinned pieces leave.
    pub(super) fn room(&self) -> f64 {
        self.usable.area(self.job.unit) - self.base.piece_area(&self.job)
    }

    /// Where a region starts, in the job's coordinates.
    pub(super) fn position(&self, region: &Region) -> (Length, Length) {
        (self.usable.x + Length::from_nanometres(region.x), self.usable.y + Length::from_nanometres(region.y))
    }

    /// Restores the job's coordinates, and scores the layout. Sums are exact, so that equal layouts score the same.
    pub(super) fn layout(&self, placed: &[Placed], alpha: f64) -> Layout {
        let job = &*self.job;
        let mut sheet = self.base.clone();
        let mut outside = 0;
        for Placed { item, region } in placed {
            for (row, region) in self.kinds[item.kind].pieces(*region, item.turned) {
                let (x, y) = self.position(&region);
                sheet.placements.push(Placement::new(row, x, y, item.turned));
                outside += self.plate.overhang(&region);
            }
        }
        let total: i128 = sheet.placements.iter().map(|placement| placement.rectangle(job).exact_area()).sum();
        let square = i128::from(job.unit.nanometres()).pow(2);
        let in_unit = |area: i128| (area / square) as f64 + (area % square) as f64 / square as f64;
        let objective = in_unit(total - outside) - alpha * in_unit(outside);
        Layout {
            sheets: vec![sheet],
            objective,
            score: 100.0 * objective / self.plate_area(),
            overhang: in_unit(outside),
        }
    }

    /// The plan that cuts a layout's pieces, less any that hang over.
    pub(crate) fn plan(&self, layout: &Layout) -> Plan {
        let mut sheets = layout.sheets.clone();
        for sheet in &mut sheets {
            sheet.placements.retain(|placement| self.usable.contains(&placement.rectangle(&self.job)));
        }
        sheets.retain(|sheet| !sheet.placements.is_empty() || !self.job.pinned.is_empty());
        let mut plan = Plan::new(Arc::clone(&self.job), sheets);
        plan.set_bound(Some(self.base.piece_area(&self.job) + self.room().min(self.offered_area())));
        plan
    }
}
