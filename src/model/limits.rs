//! The largest job that the program takes. Within these, no sum of lengths or areas overflows.

use super::Length;

pub(crate) const LEAST_SIZE: Length = Length::from_nanometres(1_000);
pub(crate) const GREATEST_SIZE: Length = Length::from_millimetres(1_000_000);
/// 1,000 km. Up to here, every nanometre has its own floating-point number in a file.
pub(crate) const LONGEST_ROLL: Length = Length::from_millimetres(1_000_000_000);
pub(crate) const MOST_COPIES: u64 = 2_000_000;
pub(crate) const MOST_PIECE_ROWS: usize = 200_000;
pub(crate) const MOST_STOCK_ROWS: usize = 100_000;
pub(crate) const MOST_BANDS: usize = 200;
pub(crate) const MOST_DEFECTS: usize = 1_000;
/// For one cost or value.
pub(crate) const GREATEST_AMOUNT: f64 = 1e15;
