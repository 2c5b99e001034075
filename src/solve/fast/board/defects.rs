//! The room between a sheet's defects, at a cost that stays small when they are many.

use crate::solve::fast::instance::Bin;
use crate::solve::fast::shapes::{Region, Size, area, carve, fits, larger_sides, smaller_sides, spaces_between};

/// Up to here, it is quick to work the spaces between them out anew.
pub const FEW_DEFECTS: usize = 32;

pub fn defects_within(region: &Region, defects: &[Region]) -> Vec<Region> {
    defects.iter().filter(|defect| defect.overlaps(region)).copied().collect()
}

/// The spaces of `region` that `least` fits, or the `most` largest. `defects` are those of the bin that lie in it, and
/// `least` must be the instance's.
pub fn clear_spaces(bin: &Bin, region: Region, defects: &[Region], least: Size, most: usize) -> Vec<Region> {
    if defects.len() <= FEW_DEFECTS {
        return spaces_between(region, defects.iter(), least);
    }
    let all = bin.between_defects.get_or_init(|| all_spaces(bin, least));
    let clipped = |space: &Region| Region {
        low: larger_sides(space.low, region.low),
        high: smaller_sides(space.high, region.high),
    };
    let mut spaces: Vec<Region> = all.iter().map(clipped).filter(|space| fits(least, space.size())).collect();
    if spaces.len() > most {
        spaces.select_nth_unstable_by(most, |a, b| area(b.size()).total_cmp(&area(a.size())));
        spaces.truncate(most);
    }
    spaces
}

/// The defects are taken from left to right, so a space that ends before one need not be looked at again.
fn all_spaces(bin: &Bin, least: Size) -> Vec<Region> {
    let left = |defect: &Region| defect.low[0].min(defect.high[0]);
    let mut defects = bin.defects.clone();
    defects.sort_by_key(left);
    let (mut open, mut closed, mut scratch) = (vec![Region::whole(bin.size)], Vec::new(), Vec::new());
    for defect in &defects {
        closed.extend(open.extract_if(.., |space| space.high[0] < left(defect)));
        carve(&mut open, defect, least, &mut scratch);
    }
    closed.extend(open);
    closed
}
