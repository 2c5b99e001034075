//! Short codes that tell plans, sheets and offcuts apart on paper. They follow from the layouts, so no file holds them.

use std::cmp::Reverse;

use super::{Plan, Rectangle};

/// Waste that is worth keeping.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Offcut {
    /// The index into [`Plan::sheets`].
    pub sheet: usize,
    /// Where it lies on that sheet.
    pub rectangle: Rectangle,
    /// How often that sheet repeats.
    pub count: u32,
}

/// FNV-1a, which unlike the standard library's hash is the same in every release.
fn hash(bytes: impl IntoIterator<Item = u8>) -> u64 {
    bytes.into_iter().fold(0xcbf2_9ce4_8422_2325, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3))
}

/// In digits and the letters that cannot be mistaken for one.
fn code(hash: u64, length: u32) -> String {
    const SIGNS: &[u8; 32] = b"0123456789ABCDEFGHJKMNPQRSTVWXYZ";
    let mixed = (hash ^ hash >> 32).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    (1..=length).map(|place| char::from(SIGNS[(mixed >> (64 - 5 * place)) as usize % 32])).collect()
}

impl Plan {
    /// It stays the same while the sheet is locked and the rest of the job is planned again.
    pub(crate) fn sheet_fingerprint(&self, index: usize) -> u64 {
        let (job, sheet) = (&*self.job, &self.sheets[index]);
        let numbers = |it: Rectangle| [it.x, it.y, it.length, it.width].map(|length| length.nanometres() as u64);
        // A sum, since the order of the placements means nothing.
        let pieces = sheet.placements.iter().fold(0_u64, |sum, placement| {
            let numbers = numbers(placement.rectangle(job)).into_iter().chain([job.piece_id(placement.piece).into()]);
            sum.wrapping_add(hash(numbers.flat_map(u64::to_le_bytes)))
        });
        let numbers = numbers(sheet.outline(job)).into_iter().chain([pieces, self.sheet_number(index).into()]);
        hash(job.name.bytes().chain(job.stock[sheet.stock].material.bytes()).chain(numbers.flat_map(u64::to_le_bytes)))
    }

    /// As in `K7F3`. Plans that are cut differently have different ones.
    pub(crate) fn code(&self) -> String {
        let each = |index: usize| [self.sheet_fingerprint(index), self.sheets[index].repeat.into()];
        let numbers = (0..self.sheets.len()).flat_map(each).chain([self.job.kerf.nanometres() as u64]);
        code(hash(numbers.flat_map(u64::to_le_bytes)), 4)
    }

    fn offcuts_of(&self, index: usize) -> impl Iterator<Item = Offcut> {
        let sheet = &self.sheets[index];
        sheet.offcuts(&self.job).into_iter().map(move |rectangle| Offcut {
            sheet: index,
            rectangle,
            count: sheet.repeat,
        })
    }

    /// The waste whose sides reach [`Job::min_offcut`](super::Job::min_offcut), largest first.
    pub fn offcuts(&self) -> Vec<Offcut> {
        let mut offcuts: Vec<_> = (0..self.sheets.len()).flat_map(|index| self.offcuts_of(index)).collect();
        offcuts.sort_by_key(|offcut| Reverse(offcut.rectangle.exact_area()));
        offcuts
    }

    /// Each offcut of each sheet that is cut, in the order of cutting, with the ID for its label, as in `7QK2M-3`.
    pub(crate) fn offcut_ids(&self) -> impl Iterator<Item = (String, Offcut)> {
        (0..self.sheets.len()).flat_map(|index| self.offcut_ids_of(index))
    }

    /// As [`Plan::offcut_ids`], for one layout.
    pub(crate) fn offcut_ids_of(&self, index: usize) -> impl Iterator<Item = (String, Offcut)> {
        let (code, offcuts) = (code(self.sheet_fingerprint(index), 5), self.offcuts_of(index).collect::<Vec<_>>());
        let count = offcuts.len() * self.sheets[index].repeat as usize;
        (0..count).map(move |place| (format!("{code}-{}", place + 1), offcuts[place % offcuts.len()]))
    }
}
