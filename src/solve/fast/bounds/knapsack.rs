//! The most value that the plates' area can hold, whatever the pieces' shapes.

use crate::solve::fast::instance::{Instance, Kind};
use crate::solve::fast::shapes::area;

/// In cells of the table that are visited.
const MOST_WORK: f64 = 1e7;

/// No plate holds more copies that all lie one way than its grid has cells.
fn most_copies(instance: &Instance, kind: &Kind) -> f64 {
    if instance.bins.len() > 64 {
        return kind.count.into();
    }
    let on_plates = instance.bins.iter().map(|bin| {
        let grids = kind.orientations().map(|size| area([bin.size[0] / size[0], bin.size[1] / size[1]]));
        f64::from(bin.count) * grids.sum::<f64>()
    });
    on_plates.sum::<f64>().min(kind.count.into())
}

/// An upper limit on the value of a complete solution, or `None` if the required pieces alone are too many.
pub(super) fn most_value(instance: &Instance) -> Option<f64> {
    let plates: f64 = instance.bins.iter().map(|bin| f64::from(bin.count) * (area(bin.size) - bin.pinned_area())).sum();
    // Areas are whole numbers, exact below 2^53; the margin is for the ones above.
    let room = (plates * (1.0 + 1e-14) - instance.required_area()).floor();
    if room < 0.0 {
        return None;
    }
    let required = instance.kinds.iter().filter(|kind| kind.required).map(|kind| kind.value * f64::from(kind.count));
    let optional = instance.kinds.iter().filter(|kind| !kind.required);
    let mut optional: Vec<(&Kind, f64)> = optional.map(|kind| (kind, most_copies(instance, kind))).collect();
    optional.sort_by(|a, b| b.0.density().total_cmp(&a.0.density()));
    let lots: f64 = optional.iter().map(|(_, copies)| (copies + 1.0).log2().ceil()).sum();
    let value =
        if room * lots.max(1.0) <= MOST_WORK { exact(&optional, room as usize) } else { fractional(&optional, room) };
    Some(required.sum::<f64>() + value)
}

fn fractional(densest_first: &[(&Kind, f64)], mut room: f64) -> f64 {
    let mut value = 0.0;
    for (kind, copies) in densest_first {
        let taken = copies.min(room / kind.area).max(0.0);
        value += taken * kind.value;
        room -= taken * kind.area;
    }
    let whole_values = densest_first.iter().all(|(kind, _)| kind.value.fract() == 0.0);
    if whole_values { (value * (1.0 + 1e-12)).floor() } else { value }
}

/// The bounded knapsack, with each kind's copies in lots of 1, 2, 4 and so on.
fn exact(kinds: &[(&Kind, f64)], room: usize) -> f64 {
    let mut best = vec![0.0_f64; room + 1];
    let mut before = best.clone();
    for (kind, copies) in kinds {
        let (mut left, mut lot) = (*copies, 1.0_f64);
        while left > 0.0 {
            lot = lot.min(left);
            let (size, value) = ((kind.area * lot) as usize, kind.value * lot);
            before.copy_from_slice(&best);
            for (with, without) in best.iter_mut().skip(size).zip(&before) {
                *with = if without + value > *with { without + value } else { *with };
            }
            left -= lot;
            lot *= 2.0;
        }
    }
    best[room]
}
