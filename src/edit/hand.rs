//! What a planner can do to a plan by hand.

use std::collections::HashSet;
use std::sync::Arc;

use super::draft::Draft;
use super::history::Origin;
use super::workspace::State;
use super::{Focus, Refusal, Report, Workspace};
use crate::model::summary::counted;
use crate::model::{Job, Placement, Plan, Rectangle, Sheet};

const RELEASED: &str = "Took off every pin and lock.";

/// A sheet to put something on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Target {
    /// The index into the plan's sheets.
    Sheet(usize),
    /// A fresh sheet of this stock row.
    NewSheet(usize),
}

/// Pieces lifted from one place and put down in another, where they are pinned.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Move {
    /// The sheet and the pieces as they lie on it. `None` is the tray of unplaced pieces.
    pub from: Option<(usize, Vec<Placement>)>,
    pub to: Target,
    pub placed: Vec<Placement>,
}

/// Pieces are named by their placements, which are unique on a sheet and outlast its reordering.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum HandEdit {
    Move(Move),
    /// A small move. A run of these on the same pieces is one undo step.
    Nudge(Move),
    /// Puts pieces in the tray.
    Remove {
        sheet: usize,
        pieces: Vec<Placement>,
    },
    Pin {
        sheet: usize,
        pieces: Vec<Placement>,
        pinned: bool,
    },
    Lock {
        sheet: usize,
        locked: bool,
    },
    /// Takes off every pin and lock.
    ReleaseAll,
    AddSheet {
        stock: usize,
    },
    /// Takes out one sheet, and puts its pieces in the tray.
    RemoveSheet {
        sheet: usize,
    },
    /// Marks a flaw on this one sheet. Pieces that lie on it go to the tray.
    AddDefect {
        on: Target,
        defect: Rectangle,
    },
    RemoveDefect {
        stock: usize,
        index: usize,
    },
    /// Carries an out-of-date plan over to the edited tables, as far as it is still valid.
    KeepWhatFits,
    /// Goes back to the alternative with this number.
    Restore {
        number: u32,
    },
    /// Makes the next job's stock: the sheets used come off, and the offcuts go on.
    UseUpStock,
}

/// What an edit did to a draft.
pub(super) struct Done {
    /// For the undo menu.
    pub name: String,
    /// For the status line.
    pub message: String,
    /// In the draft.
    pub focus: Focus,
    pub dropped: Vec<String>,
}

impl Done {
    pub(super) fn new(name: impl Into<String>, message: impl Into<String>, sheet: usize, pieces: &[Placement]) -> Self {
        let focus = Focus { sheet, pieces: pieces.to_vec() };
        Self { name: name.into(), message: message.into(), focus, dropped: Vec::new() }
    }
}

/// `Door`, `piece 3` or `4 pieces`.
pub(super) fn called(job: &Job, pieces: &[Placement]) -> String {
    match pieces {
        [one] => match job.pieces.get(one.piece) {
            Some(piece) if !piece.name.is_empty() => piece.name.clone(),
            _ => job.piece_title(one.piece),
        },
        _ => counted(pieces.len() as u64, "piece"),
    }
}

impl Draft {
    pub(super) fn open(&mut self, target: Target) -> Result<usize, Refusal> {
        match target {
            Target::Sheet(index) => self.single(index).map(|_| index),
            Target::NewSheet(stock) => self.add(stock),
        }
    }

    fn move_pieces(&mut self, moved: &Move, nudged: bool) -> Result<Done, Refusal> {
        let to = self.open(moved.to)?;
        let (mut verb, mut past) = ("Place", "Placed");
        if let Some((from, lifted)) = &moved.from {
            let source = self.single(*from)?;
            source.take(lifted)?;
            // Clearing a sheet onto others is how a planner saves it.
            if source.sheet.placements.is_empty() && *from != to && !source.reserved {
                source.sheet.repeat = 0;
            }
            let turned = *from == to && lifted.iter().zip(&moved.placed).any(|(a, b)| a.rotated != b.rotated);
            (verb, past) = match (nudged, turned) {
                (true, _) => ("Nudge", "Nudged"),
                (_, true) => ("Turn", "Turned"),
                _ => ("Move", "Moved"),
            };
        }
        let target = self.sheet(to)?;
        target.sheet.placements.extend(&moved.placed);
        target.pin(&moved.placed);
        let what = called(&self.job, &moved.placed);
        Ok(Done::new(format!("{verb} {what}"), format!("{past} and pinned {what}."), to, &moved.placed))
    }

    fn remove(&mut self, sheet: usize, pieces: &[Placement]) -> Result<Done, Refusal> {
        self.single(sheet)?.take(pieces)?;
        let what = called(&self.job, pieces);
        Ok(Done::new(format!("Remove {what}"), format!("Put {what} in the tray."), sheet, &[]))
    }

    fn pin(&mut self, sheet: usize, pieces: &[Placement], pinned: bool) -> Result<Done, Refusal> {
        let drafted = self.single(sheet)?;
        drafted.require(pieces)?;
        if pinned {
            drafted.pin(pieces)
        } else {
            drafted.unpin(pieces)
        }
        let (verb, what) = (if pinned { "Pin" } else { "Unpin" }, called(&self.job, pieces));
        Ok(Done::new(format!("{verb} {what}"), format!("{verb}ned {what}."), sheet, pieces))
    }

    fn remove_sheet(&mut self, sheet: usize) -> Result<Done, Refusal> {
        let removed = &mut self.single(sheet)?.sheet;
        removed.repeat = 0;
        let message = match removed.placements.len() {
            0 => "Removed the sheet.".to_owned(),
            count => format!("Removed the sheet, and put {} in the tray.", counted(count as u64, "piece")),
        };
        Ok(Done::new("Remove sheet", message, sheet, &[]))
    }

    fn release_all(&mut self) -> Done {
        for drafted in &mut self.sheets {
            (drafted.sheet.locked, drafted.reserved) = (false, false);
            drafted.pins.clear();
        }
        Done::new("Release all", RELEASED, 0, &[])
    }
}

/// The pins that locked sheets had before, which the job has no place for. Unlocking brings them back.
#[derive(Default)]
pub(super) struct PinsUnderLocks(Vec<(HashSet<Placement>, Vec<Placement>)>);

impl PinsUnderLocks {
    const MOST: usize = 1_000;

    fn lock(&mut self, draft: &mut Draft, index: usize, locked: bool) -> Result<Done, Refusal> {
        let drafted = draft.sheet(index)?;
        let layout: HashSet<_> = drafted.sheet.placements.iter().copied().collect();
        if drafted.sheet.locked != locked && locked {
            let pins = std::mem::replace(&mut drafted.pins, drafted.sheet.placements.clone());
            self.0.insert(0, (layout, pins));
            self.0.truncate(Self::MOST);
        } else if drafted.sheet.locked != locked {
            let before = self.0.iter().find(|(other, _)| *other == layout && drafted.sheet.repeat == 1);
            drafted.pins = before.map_or(Vec::new(), |(_, pins)| pins.clone());
        }
        drafted.sheet.locked = locked;
        Ok(match locked {
            true => Done::new("Lock sheet", "Locked the sheet: a run leaves it as it is.", index, &[]),
            false => Done::new("Unlock sheet", "Unlocked the sheet.", index, &[]),
        })
    }
}

/// Whether every plan for the pins `now` is also one for the pins `before`, so that a bound on those still holds.
fn only_adds_pins(before: &[Sheet], now: &[Sheet]) -> bool {
    let kept = |(before, now): (&Sheet, &Sheet)| {
        let pins: HashSet<_> = now.placements.iter().collect();
        (before.stock, before.repeat) == (now.stock, now.repeat)
            && before.placements.iter().all(|pin| pins.contains(pin))
            && (!before.locked || now.locked && pins.len() == before.placements.len())
    };
    before.len() <= now.len() && before.iter().zip(now).all(kept)
}

impl Workspace {
    /// Makes the edit as one undo step, or changes nothing.
    pub(crate) fn apply(&mut self, edit: HandEdit) -> Result<Report, Refusal> {
        let mut draft = match edit {
            HandEdit::KeepWhatFits => return self.keep_what_fits(),
            HandEdit::Restore { number } => return self.restore(number),
            HandEdit::UseUpStock => return self.use_up_stock(),
            HandEdit::ReleaseAll if self.hindrance().is_some() => return Ok(self.release_without_plan()),
            _ => self.draft()?,
        };
        let mut restocked = false;
        let done = match &edit {
            HandEdit::Move(moved) => draft.move_pieces(moved, false)?,
            HandEdit::Nudge(moved) => draft.move_pieces(moved, true)?,
            HandEdit::Remove { sheet, pieces } => draft.remove(*sheet, pieces)?,
            HandEdit::Pin { sheet, pieces, pinned } => draft.pin(*sheet, pieces, *pinned)?,
            HandEdit::Lock { sheet, locked } => self.pins_under_locks.lock(&mut draft, *sheet, *locked)?,
            HandEdit::AddSheet { stock } => Done::new("Add sheet", "Added an empty sheet.", draft.add(*stock)?, &[]),
            HandEdit::RemoveSheet { sheet } => draft.remove_sheet(*sheet)?,
            HandEdit::AddDefect { on, defect } => draft.add_defect(*on, *defect).inspect(|_| restocked = true)?,
            HandEdit::RemoveDefect { stock, index } => {
                draft.remove_defect(*stock, *index).inspect(|_| restocked = true)?
            }
            _ => draft.release_all(),
        };
        let edited = done.focus.sheet;
        let split = self.sheets().get(edited).map_or(1, |sheet| sheet.repeat);
        let (mut plan, place) = draft.finish(edited)?;
        if plan.sheets == self.sheets() && plan.job == *self.job() {
            return Ok(Report::default());
        }
        let free_bound = self.state.free_bound.filter(|_| !restocked);
        let held = self.plan().filter(|old| !restocked && only_adds_pins(&old.job.pinned, &plan.job.pinned));
        plan.set_bound(held.and_then(|old| old.bound).or(free_bound));
        let mut message = done.message;
        if let Some(place) = place.filter(|&place| place < plan.job.pinned.len() && edited < self.sheets().len()) {
            if plan.sheets[place].repeat < split {
                message += &format!(" One of the {split} identical sheets is split off, as sheet {}.", place + 1);
            } else if place < edited {
                message += &format!(" Sheet {} is now sheet {}: pinned sheets come first.", edited + 1, place + 1);
            }
        }
        let focus = match edit {
            HandEdit::ReleaseAll | HandEdit::RemoveDefect { .. } => None,
            _ => Some(Focus { sheet: place.unwrap_or(edited), ..done.focus }),
        };
        let next = State { free_bound, focus, by_hand: true, ..State::showing(Arc::new(plan)) };
        self.advance_from(self.origin(edit), &done.name, next);
        Ok(Report { message, dropped: done.dropped })
    }

    fn origin(&self, edit: HandEdit) -> Origin {
        match edit {
            HandEdit::Nudge(Move { from: Some((sheet, pieces)), .. }) => {
                let focus = Focus { sheet, pieces };
                if self.focus() == Some(&focus) { Origin::Continues(focus) } else { Origin::At(focus) }
            }
            HandEdit::Move(Move { from: Some((sheet, pieces)), .. })
            | HandEdit::Remove { sheet, pieces }
            | HandEdit::Pin { sheet, pieces, .. } => Origin::At(Focus { sheet, pieces }),
            HandEdit::Lock { sheet, .. }
            | HandEdit::RemoveSheet { sheet }
            | HandEdit::Move(Move { to: Target::Sheet(sheet), .. })
            | HandEdit::AddDefect { on: Target::Sheet(sheet), .. } => Origin::At(Focus { sheet, pieces: Vec::new() }),
            _ => Origin::Nowhere,
        }
    }

    /// The sheets that hand edits work on: the plan's, or before there is one, the pinned ones.
    pub(crate) fn sheets(&self) -> &[Sheet] {
        self.plan().map_or(&self.job().pinned, |plan| &plan.sheets)
    }

    /// Why the plan cannot be edited by hand now, if it cannot.
    pub(crate) fn hindrance(&self) -> Option<Refusal> {
        let invalid = self.job().validate().err().map(|error| Refusal::Job(error.to_string()));
        invalid.or(self.is_out_of_date().then_some(Refusal::OutOfDate))
    }

    fn draft(&self) -> Result<Draft, Refusal> {
        self.hindrance().map_or_else(|| Ok(Draft::new(self.job(), self.sheets())), Err)
    }

    /// Pins must come off even where the plan cannot be edited: they may be what is wrong with the job.
    fn release_without_plan(&mut self) -> Report {
        if self.job().pinned.is_empty() {
            return Report::default();
        }
        let job = Job { pinned: Vec::new(), ..Job::clone(self.job()) };
        self.advance("Release all", State::new(job, self.state.plan.clone()));
        Report::saying(RELEASED.to_owned())
    }

    fn keep_what_fits(&mut self) -> Result<Report, Refusal> {
        let (Some(old), Some(Refusal::OutOfDate)) = (self.plan(), self.hindrance()) else {
            return self.hindrance().map_or(Ok(Report::default()), Err);
        };
        let layouts = old.sheets.iter().filter_map(|sheet| self.row_map()?.sheet(sheet)).collect();
        let plan = Plan::new(self.job().clone(), super::salvage::refit(self.job(), layouts));
        let message = match plan.unplaced.iter().map(|entry| u64::from(entry.quantity)).sum() {
            0_u64 => "The layouts fit the new tables.".to_owned(),
            count => format!("Kept what still fits. The tray holds {}.", counted(count, "piece")),
        };
        self.advance("Keep what fits", State { by_hand: true, ..State::showing(Arc::new(plan)) });
        Ok(Report::saying(message))
    }
}
