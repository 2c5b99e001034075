//! An easier instance for the bounds, where the searches' own leaves some plans out of account.

use super::subset_sums::reduce_bins;
use crate::model::Goal;
use crate::solve::fast::instance::{Instance, Kind};
use crate::solve::fast::shapes::{Size, area, on_axis};

/// Every plan for the job is one for this. `None` where that holds for the instance itself.
///
/// The searches keep the whole box around a match clear, but a piece may lie beside its narrower members. So here a
/// match is the band that all members share, and what each has beyond that is a piece of its own.
pub(super) fn relaxed(instance: &Instance) -> Option<Instance> {
    if instance.least_waste == 0 && instance.kinds.iter().all(|kind| kind.block.is_none()) {
        return None;
    }
    let mut kinds = Vec::new();
    for kind in &instance.kinds {
        // A least quantity may be met singly or by a match, where the searches have made a choice.
        let required = kind.required && instance.goal != Goal::Fill;
        let mut add = |size: Size| kinds.push(Kind { size, area: area(size), required, block: None, ..*kind });
        let Some(block) = &kind.block else {
            add(kind.size);
            continue;
        };
        let (axis, members) = (block.axis, &block.members);
        let shared = members.iter().map(|member| member.side(1 - axis)).min().unwrap_or(0);
        add(on_axis(axis, kind.size[axis], shared));
        let wider = members.iter().filter(|member| required && member.side(1 - axis) > shared);
        wider.for_each(|member| add(on_axis(axis, member.side(axis), member.side(1 - axis) - shared)));
    }
    let mut relaxed = Instance { kinds, ..instance.clone() };
    reduce_bins(&relaxed.kinds, &mut relaxed.bins);
    Some(relaxed)
}
