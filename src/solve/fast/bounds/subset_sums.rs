//! The lengths that pieces side by side can add up to.

use crate::solve::fast::instance::{Bin, Kind};
use crate::solve::fast::shapes::Size;

/// In words of 64 bits that are shifted. Past this, every length counts as reachable.
const MOST_WORK: usize = 2_000_000;
/// Beyond this many sizes of stock, reducing each would delay the first plan.
const MOST_REDUCED_BINS: usize = 64;
const LONGEST: i64 = 1 << 20;

fn is_set(bits: &[u64], index: usize) -> bool {
    bits[index / 64] >> (index % 64) & 1 == 1
}

/// One bit for each length up to `limit`, or `None` if that is too much work or `enough` says so first.
fn sums(kinds: &[Kind], axis: usize, limit: i64, enough: impl Fn(&[u64]) -> bool) -> Option<Vec<u64>> {
    if limit > LONGEST {
        return None;
    }
    let mut bits = vec![0_u64; limit as usize / 64 + 1];
    bits[0] = 1;
    let (mut before, mut work) = (bits.clone(), 0);
    for kind in kinds {
        for _ in 0..kind.count {
            before.copy_from_slice(&bits);
            for side in kind.orientations().map(|size| size[axis]).filter(|&side| side <= limit) {
                let (words, shift) = (side as usize / 64, side as u32 % 64);
                let mut carry = 0;
                for (word, source) in bits[words..].iter_mut().zip(&before) {
                    *word |= source << shift | carry;
                    carry = source.unbounded_shr(64 - shift);
                }
            }
            work += bits.len();
            if work > MOST_WORK || enough(&bits) {
                return None;
            }
            if bits == before {
                break;
            }
        }
    }
    Some(bits)
}

/// Shrinks each clear bin to the part that any layout needs, once its pieces are pushed down and left.
pub fn reduce_bins(kinds: &[Kind], bins: &mut [Bin]) {
    for bin in bins.iter_mut().take(MOST_REDUCED_BINS).filter(|bin| bin.is_clear()) {
        bin.size = reachable_size(kinds, bin.size);
    }
}

fn reachable_size(kinds: &[Kind], size: Size) -> Size {
    [0, 1].map(|axis| {
        let limit = size[axis] as usize;
        let Some(bits) = sums(kinds, axis, size[axis], |bits| is_set(bits, limit)) else { return size[axis] };
        (0..=limit).rfind(|&length| is_set(&bits, length)).unwrap_or(0) as i64
    })
}

/// For each length up to `limit`, the longest sum within it. Empty if that is too much work.
pub fn longest_within(kinds: &[Kind], axis: usize, limit: i64) -> Vec<i64> {
    let Some(bits) = sums(kinds, axis, limit, |_| false) else { return Vec::new() };
    let mut longest = 0;
    let within = |length| {
        longest = if is_set(&bits, length as usize) { length } else { longest };
        longest
    };
    (0..=limit).map(within).collect()
}
