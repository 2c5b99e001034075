//! How often the window is redrawn during a search.

use std::time::Duration;

/// What Mesa's software renderer takes for each pixel of this window, on one core.
const SECONDS_A_PIXEL: f64 = 45e-9;
/// How much of the processor the drawing may take from the search.
const SHARE: f64 = 0.09;
/// As often as the search reports.
const SHORTEST: Duration = Duration::from_millis(33);
/// Any longer, and reports would be dropped.
const LONGEST: Duration = Duration::from_millis(800);

/// What fills the window's pixels.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Painter {
    GraphicsCard,
    /// Every frame is paid for by the search.
    Processor {
        cores: usize,
    },
}

impl Painter {
    /// The time between frames of this many pixels, which take `building` seconds to make ready for painting.
    /// A search that is not `watched` gets few.
    pub(crate) fn interval(self, pixels: f32, building: f32, watched: bool) -> Duration {
        match self {
            _ if !watched => LONGEST,
            Self::GraphicsCard => SHORTEST,
            Self::Processor { cores } => {
                let seconds = (f64::from(pixels) * SECONDS_A_PIXEL + f64::from(building)) / (SHARE * cores as f64);
                Duration::try_from_secs_f64(seconds).unwrap_or(LONGEST).clamp(SHORTEST, LONGEST)
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn software_drawing_slows_with_more_pixels_and_fewer_cores() {
        let milliseconds = |cores, pixels| Painter::Processor { cores }.interval(pixels, 0.0, true).as_millis();
        assert_eq!(
            [(2, 1280.0 * 720.0), (8, 1280.0 * 720.0), (64, 1e6), (2, 8e6)]
                .map(|(cores, pixels)| milliseconds(cores, pixels)),
            [230, 57, 33, 800]
        );
        assert_eq!(Painter::Processor { cores: 2 }.interval(1280.0 * 720.0, 0.02, true).as_millis(), 341);
    }
}
