//! Locking and unlocking a sheet.

use std::collections::HashSet;

use super::Refusal;
use super::draft::{Done, Draft};
use crate::model::Placement;

/// The pins that locked sheets had before, which the job has no place for. Unlocking brings them back.
#[derive(Default)]
pub(super) struct PinsUnderLocks(Vec<(HashSet<Placement>, Vec<Placement>)>);

impl PinsUnderLocks {
    const MOST: usize = 1_000;

    pub(super) fn lock(&mut self, draft: &mut Draft, index: usize, locked: bool) -> Result<Done, Refusal> {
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
            true => Done::new(text!("edit-lock"), text!("edit-locked"), index, &[]),
            false => Done::new(text!("edit-unlock"), text!("edit-unlocked"), index, &[]),
        })
    }
}
