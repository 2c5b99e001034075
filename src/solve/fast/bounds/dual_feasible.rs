//! Dual-feasible functions: new sizes for the sides, under which whatever fitted in a row still fits.
//!
//! The rescaled pieces' area is then a bound too, and a better one where large pieces cannot share a sheet.

use crate::solve::fast::instance::Kind;
use crate::solve::fast::shapes::{Size, fits};

/// In products of two rescaled sides.
const MOST_WORK: usize = 2_000_000;

#[derive(Clone, Copy)]
enum Function {
    /// Sides below the parameter vanish, and a side that leaves less than it takes everything.
    Threshold(i64),
    /// Sides count in whole multiples of the parameter (Carlier, Clautiaux and Moukrim).
    Multiples(i64),
    /// Sides are rounded to this many equal shares (Fekete and Schepers).
    Shares(i64),
}

impl Function {
    /// The side's new size, as a share of the capacity.
    fn apply(self, side: i64, capacity: i64) -> f64 {
        let share = |part: i64, whole: i64| part as f64 / whole as f64;
        match self {
            Self::Threshold(least) if side > capacity - least => 1.0,
            Self::Threshold(least) if side < least => 0.0,
            Self::Threshold(_) => share(side, capacity),
            Self::Multiples(unit) if 2 * side > capacity => 1.0 - share((capacity - side) / unit, capacity / unit),
            Self::Multiples(_) if 2 * side == capacity => 0.5,
            Self::Multiples(unit) => share(side / unit, capacity / unit),
            Self::Shares(shares) if (shares + 1) * side % capacity == 0 => share(side, capacity),
            Self::Shares(shares) => share((shares + 1) * side / capacity, shares),
        }
    }
}

/// About `most` functions for this axis. The first changes nothing.
fn functions(kinds: &[Kind], axis: usize, capacity: i64, most: usize) -> Vec<Function> {
    let sides = kinds.iter().flat_map(Kind::orientations).map(|size| size[axis]);
    let parameters = sides.map(|side| side.min(capacity - side + 1)).filter(|side| (1..=capacity / 2).contains(side));
    let mut parameters: Vec<i64> = parameters.collect();
    parameters.sort_unstable();
    parameters.dedup();
    let stride = (2 * parameters.len()).div_ceil(most.max(1)).max(1);
    let drawn =
        parameters.into_iter().step_by(stride).flat_map(|side| [Function::Threshold(side), Function::Multiples(side)]);
    [Function::Threshold(0)]
        .into_iter()
        .chain((1..=4).map(Function::Shares))
        .chain(drawn)
        .take(most.max(1) + 5)
        .collect()
}

/// How many sheets of this size the pieces need, not yet rounded up.
pub(super) fn sheets_needed(kinds: &[Kind], sheet: Size) -> f64 {
    let both_ways = |kind: &Kind| {
        let mut fitting = kind.orientations().filter(|&size| fits(size, sheet));
        let first = fitting.next().unwrap_or([0, 0]);
        [first, fitting.next().unwrap_or(first)]
    };
    let sizes: Vec<[Size; 2]> = kinds.iter().map(both_ways).collect();
    let most = (MOST_WORK / kinds.len()).isqrt();
    let [along_x, along_y] = [0, 1].map(|axis| {
        let rescaled = |function: Function| -> Vec<[f64; 2]> {
            sizes.iter().map(|ways| ways.map(|size| function.apply(size[axis], sheet[axis]))).collect()
        };
        functions(kinds, axis, sheet[axis], most).into_iter().map(rescaled).collect::<Vec<_>>()
    });
    let total = |x: &[[f64; 2]], y: &[[f64; 2]]| -> f64 {
        let each = x.iter().zip(y).zip(kinds);
        each.map(|((x, y), kind)| f64::from(kind.count) * (x[0] * y[0]).min(x[1] * y[1])).sum()
    };
    along_x.iter().flat_map(|x| along_y.iter().map(move |y| total(x, y))).fold(0.0, f64::max)
}

/// How long a roll of this width must be, not yet rounded up.
pub(super) fn length_needed(kinds: &[Kind], width: i64) -> f64 {
    let least = |kind: &Kind, each: &dyn Fn(Size) -> f64| {
        kind.orientations().filter(|size| size[1] <= width).map(each).reduce(f64::min).unwrap_or(0.0)
    };
    let total = |function: Function| -> f64 {
        let rescaled = |size: Size| size[0] as f64 * function.apply(size[1], width);
        kinds.iter().map(|kind| f64::from(kind.count) * least(kind, &rescaled)).sum()
    };
    let longest = kinds.iter().map(|kind| least(kind, &|size| size[0] as f64));
    functions(kinds, 1, width, MOST_WORK / 8 / kinds.len()).into_iter().map(total).chain(longest).fold(0.0, f64::max)
}
