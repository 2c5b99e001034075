//! A guess at what a piece adds to the sawing, to choose its place by. The model's sequence counts the result.

use super::{Slot, Tree};
use crate::solve::fast::shapes::Size;

impl Tree {
    /// In cuts, beyond the one that any piece needs. Waste narrower than `shaving` counts twice.
    pub fn extra_work(&self, slot: usize, size: Size, shaving: i64) -> f64 {
        let Slot { node: row, covered } = self.slots[slot];
        let axis = usize::from(self[row].axis & 1);
        let sizes = || self.children(row).map(|child| self[child].size);
        let trimming = |waste: i64| f64::from(u8::from(waste != 0) + u8::from(waste != 0 && waste.abs() < shaving));
        let setting = |axis: usize| f64::from(u8::from(sizes().all(|other| other[axis] != size[axis])));
        if covered > 0 {
            let base: i64 = sizes().take(covered as usize).map(|child| child[axis]).sum();
            return setting(1 - axis) + 1.5 * trimming(size[axis] - base);
        }
        let (width, own) = (self[row].size[1 - axis], size[1 - axis]);
        let flush = sizes().filter(|other| other[1 - axis] == width).count();
        let trimmed = if own > width { flush } else { 1 };
        setting(axis) + setting(1 - axis) + trimmed as f64 * trimming(own - width)
    }
}
