//! Sizes of paper.

pub(super) const POINTS_PER_MILLIMETRE: f32 = 72.0 / 25.4;

/// A size of paper.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Paper {
    /// 210 × 297 mm.
    A4,
    /// 8½ × 11 in.
    Letter,
}

impl Paper {
    /// Its width and height in points, upright.
    pub(super) fn size(self) -> [f32; 2] {
        match self {
            Self::A4 => [210.0, 297.0].map(|side| side * POINTS_PER_MILLIMETRE),
            Self::Letter => [612.0, 792.0],
        }
    }
}
