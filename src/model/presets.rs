//! Usual settings for common machines.

use super::{Cuts, FirstCut, Job, Length, Unit};
use crate::words::Phrase;

/// The cuts, stages and kerf that are usual for a kind of machine.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Preset {
    pub(crate) name: Phrase,
    pub(crate) cuts: Cuts,
    pub(crate) stages: Option<u32>,
    /// Tools come in round sizes of the shop's own unit.
    kerf_millimetres: f64,
    kerf_inches: f64,
}

pub(crate) const PRESETS: [Preset; 4] = [Preset::SAW, Preset::ROUTER, Preset::LASER, Preset::GLASS];

impl Preset {
    /// A panel saw.
    pub const SAW: Self = Self::new(phrase!("machine-saw"), Cuts::Guillotine, 3.2, 0.125);
    /// A router.
    pub const ROUTER: Self = Self::new(phrase!("machine-router"), Cuts::Free, 6.0, 0.25);
    /// A laser cutter.
    pub const LASER: Self = Self::new(phrase!("machine-laser"), Cuts::Free, 0.2, 0.008);
    /// A glass cutter.
    pub const GLASS: Self = Self::new(phrase!("machine-glass"), Cuts::Guillotine, 0.0, 0.0);

    const fn new(name: Phrase, cuts: Cuts, kerf_millimetres: f64, kerf_inches: f64) -> Self {
        let stages = if matches!(cuts, Cuts::Guillotine) { Some(3) } else { None };
        Self { name, cuts, stages, kerf_millimetres, kerf_inches }
    }

    /// Gives the job this machine's settings, with a kerf that is round in the job's unit.
    pub fn apply(&self, job: &mut Job) {
        (job.cuts, job.stages, job.first_cut) = (self.cuts, self.stages, FirstCut::Either);
        job.kerf = self.kerf(job.unit);
        if self.cuts == Cuts::Free {
            job.min_strip = Length::ZERO;
        }
    }

    pub(crate) fn kerf(&self, unit: Unit) -> Length {
        match unit {
            Unit::Inch => Length::new(self.kerf_inches, unit),
            _ => Length::new(self.kerf_millimetres, Unit::Millimetre),
        }
    }
}

/// The kerf as a shop that works in `unit` has it: rounded up, so that no piece comes out short.
pub(crate) fn kerf_in(kerf: Length, unit: Unit) -> Length {
    let (exact, inch) = (kerf.nanometres(), Unit::Inch.nanometres());
    // One blade is sold as 3.2 mm and as 1/8 in.
    if [Unit::Millimetre, Unit::Inch].into_iter().any(|unit| Preset::SAW.kerf(unit) == kerf) {
        return Preset::SAW.kerf(unit);
    }
    let step = match unit {
        Unit::Inch if kerf.is_exact_in(unit) => return kerf,
        Unit::Inch if exact > inch / 16 => inch / 64,
        Unit::Inch => inch / 1000,
        _ => Unit::Millimetre.nanometres() / 100,
    };
    Length::from_nanometres(exact.saturating_add(step - 1).div_euclid(step) * step)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_kerf_becomes_a_round_size_of_the_new_unit() {
        for (kerf, unit, expected) in [
            ("3.2 mm", Unit::Inch, "1/8"),
            ("1/8 in", Unit::Millimetre, "3.2"),
            ("6 mm", Unit::Inch, "1/4"),
            ("1/4 in", Unit::Millimetre, "6.35"),
            ("0.2 mm", Unit::Inch, "0.008"),
            ("3/32 in", Unit::Centimetre, "0.239"),
            ("0 mm", Unit::Inch, "0"),
        ] {
            assert_eq!(kerf_in(Length::parse(kerf, unit).unwrap(), unit).text(unit), expected);
        }
    }
}
