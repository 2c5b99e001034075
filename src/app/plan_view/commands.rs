//! Turns what a key, a button or a menu asks for into an edit of the workspace.

use super::scene::Scene;
use super::{Action, Mode, PlanView};
use crate::edit::{HandEdit, HeldPieces, Move, Refusal, Target};
use crate::model::{Axis, Length, Placement, Rectangle, Sheet};

/// Something to do to the selected pieces, or to the sheet shown.
#[derive(Clone, Copy, Debug)]
pub(super) enum Command {
    Turn,
    Nudge(Axis, Length),
    /// Gives the selection's lower left corner this coordinate.
    Position(Axis, Length),
    Send(Target),
    /// To the nearest later, or earlier, sheet that takes the selection.
    SendOn {
        forwards: bool,
    },
    TogglePin,
    Remove,
    /// Takes a copy of this item of the tray.
    Place(usize),
    ToggleLock,
    ToggleCut,
    RemoveSheet,
    AddDefect(Rectangle),
}

/// Moves pieces to the free place nearest to a sheet's lower left corner.
pub(super) fn sent(
    scene: &Scene<'_>,
    from: Option<(usize, Vec<Placement>)>,
    pieces: &[Placement],
    to: Target,
) -> Result<Move, Refusal> {
    let sheet = match to {
        Target::Sheet(index) => scene.sheets.get(index).ok_or(Refusal::Gone)?,
        Target::NewSheet(stock) => &Sheet::new(stock, Vec::new()),
    };
    let placed = HeldPieces::new(scene.job, sheet, &[], pieces).anywhere((Length::ZERO, Length::ZERO))?;
    Ok(Move { from, to, placed })
}

impl PlanView {
    /// Why the sheet shown cannot be changed, if it cannot.
    pub(super) fn forbidden(&self, scene: &Scene<'_>) -> Option<Refusal> {
        let locked = scene.sheets.get(self.sheet).is_some_and(|sheet| sheet.locked);
        scene.cache.hindrance.clone().or(locked.then_some(Refusal::Locked))
    }

    pub(super) fn is_all_pinned(&self, scene: &Scene<'_>) -> bool {
        let pins: std::collections::HashSet<_> = scene.pins(self.sheet).iter().collect();
        self.selection.iter().all(|piece| pins.contains(piece))
    }

    pub(super) fn command(&mut self, scene: &Scene<'_>, command: Command) {
        if matches!(command, Command::Remove | Command::RemoveSheet) && scene.is_editable() {
            self.page.get_or_insert(super::Page::Tray);
        }
        let action = self.edit_for(scene, command).map_or_else(|why| Action::Refuse(why.to_string()), Action::Edit);
        self.actions.push(action);
    }

    fn edit_for(&self, scene: &Scene<'_>, command: Command) -> Result<HandEdit, Refusal> {
        let (job, index, pieces) = (scene.job, self.sheet, self.selection.clone());
        let sheet = scene.sheets.get(index).ok_or(Refusal::Gone)?;
        match self.forbidden(scene) {
            Some(Refusal::Locked) if matches!(command, Command::ToggleLock | Command::ToggleCut) => {}
            Some(refusal) => return Err(refusal),
            None => {}
        }
        let bounds = HeldPieces::bounds_of(job, &pieces);
        let corner = (bounds.x, bounds.y);
        let held = |held: &[Placement]| HeldPieces::new(job, sheet, &self.selection, held);
        let from = Some((index, pieces.clone()));
        let to_here = |placed| Move { from: from.clone(), to: Target::Sheet(index), placed };
        Ok(match command {
            Command::Turn => {
                let held_pieces = held(&HeldPieces::turned(job, &pieces));
                let place = held_pieces.nearest(corner, Some(bounds.length.max(bounds.width)));
                let refusal = || held_pieces.refusal(corner).unwrap_or(Refusal::NoRoom);
                HandEdit::Move(to_here(held_pieces.at(place.ok_or_else(refusal)?)))
            }
            Command::Nudge(axis, step) => {
                let held_pieces = held(&pieces);
                HandEdit::Nudge(to_here(held_pieces.at(held_pieces.slid(corner, axis, step)?)))
            }
            Command::Position(axis, at) => {
                let (held_pieces, place) =
                    (held(&pieces), if axis == Axis::X { (at, corner.1) } else { (corner.0, at) });
                held_pieces.refusal(place).map_or(Ok(()), Err)?;
                HandEdit::Move(to_here(held_pieces.at(place)))
            }
            Command::Send(to) => HandEdit::Move(sent(scene, from, &pieces, to)?),
            Command::SendOn { forwards } => {
                let others: Vec<usize> =
                    if forwards { (index + 1..scene.sheets.len()).collect() } else { (0..index).rev().collect() };
                let first =
                    others.into_iter().find_map(|other| sent(scene, from.clone(), &pieces, scene.target(other)).ok());
                HandEdit::Move(first.ok_or(if forwards { Refusal::NoLaterSheet } else { Refusal::NoEarlierSheet })?)
            }
            Command::Place(item) => {
                HandEdit::Move(sent(scene, None, &scene.cache.tray[item].pieces, scene.target(index))?)
            }
            Command::TogglePin => HandEdit::Pin { sheet: index, pieces, pinned: !self.is_all_pinned(scene) },
            Command::Remove => HandEdit::Remove { sheet: index, pieces },
            Command::ToggleCut if !scene.is_cut(index) => HandEdit::MarkCut { sheet: index },
            Command::ToggleLock | Command::ToggleCut => HandEdit::Lock { sheet: index, locked: !sheet.locked },
            Command::RemoveSheet => HandEdit::RemoveSheet { sheet: index },
            Command::AddDefect(defect) => HandEdit::AddDefect { on: scene.target(index), defect },
        })
    }

    /// Enters a mode, or leaves it if it is on.
    pub(super) fn toggle(&mut self, mode: Mode) {
        let on = std::mem::discriminant(&self.mode) == std::mem::discriminant(&mode);
        self.mode = if on { Mode::Arrange } else { mode };
        self.wants_keyboard = true;
        self.select(None, Vec::new());
    }
}
