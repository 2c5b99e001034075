//! The waste that is worth keeping.

use std::cmp::Reverse;

use super::boards::Boards;
use super::geometry::empty_rectangles;
use super::{Cuts, Job, Rectangle, Sheet};

impl Sheet {
    /// Separate rectangles of waste, largest first: inside the trim, clear of defects, and a kerf from every piece.
    ///
    /// On a saw, they are what the sheet's own sequence leaves.
    pub(crate) fn offcuts(&self, job: &Job) -> Vec<Rectangle> {
        let stock = &job.stock[self.stock];
        let usable = stock.inside_trim(self.outline(job));
        let least = job.least_offcut_side();
        let mut obstacles = stock.defects.clone();
        let regions = if job.cuts == Cuts::Guillotine {
            self.waste(job).iter().filter_map(|board| board.intersection(&usable)).collect()
        } else {
            obstacles.extend(self.placements.iter().map(|placement| placement.rectangle(job).expanded(job.kerf)));
            vec![usable]
        };
        let mut offcuts = Vec::new();
        for region in regions.into_iter().filter(|region| region.shorter_side() >= least) {
            let mut spaces = empty_rectangles(region, &obstacles, least);
            while let Some(&largest) = spaces.iter().max_by_key(|space| (space.exact_area(), space.shorter_side())) {
                offcuts.push(largest);
                let taken = largest.expanded(job.kerf);
                let crossed: Vec<_> = spaces.extract_if(.., |space| space.overlaps(&taken)).collect();
                for part in crossed.into_iter().flat_map(|space| empty_rectangles(space, &[taken], least)) {
                    if !spaces.iter().any(|space| space.contains(&part)) {
                        spaces.push(part);
                    }
                }
            }
        }
        offcuts.sort_by_key(|offcut| Reverse(offcut.exact_area()));
        offcuts
    }

    fn waste(&self, job: &Job) -> Vec<Rectangle> {
        let found = self.sequence.is_empty().then(|| self.find_sequence(job)).flatten();
        let mut boards = Boards::new(self.outline(job), job.kerf);
        let sawn = found.as_ref().unwrap_or(&self.sequence).iter().all(|cut| boards.cut(cut).is_some());
        boards.waste(self.rectangles(job)).ok().filter(|_| sawn).unwrap_or_default()
    }
}
