//! A label's QR code.

use qrcodegen::{QrCode, QrCodeEcc, QrSegment};

use crate::drawing::{Area, Color, Drawing, Stroke, one_line};
use crate::model::{Job, Length, Unit};

/// Three dots of a label printer, in points.
const LEAST_MODULE: f32 = 1.08;
/// More would make a code too fine for a label.
const MOST_NAME_BYTES: usize = 60;
const UTF_8: u32 = 26;

/// The job, the ID and the exact size, as in `Kitchen;7;716x560mm`.
pub(super) fn content(job: &Job, id: &str, (length, width): (Length, Length)) -> String {
    let name = one_line(job.name.trim()).replace(';', ",");
    let unit = if length.is_exact_in(job.unit) && width.is_exact_in(job.unit) { job.unit } else { Unit::Millimetre };
    format!("{};{id};{}x{}{unit}", &name[..name.floor_char_boundary(MOST_NAME_BYTES)], length.to(unit), width.to(unit))
}

pub(super) fn encode(content: &str) -> Option<QrCode> {
    // Unless it is told, a scanner guesses at the character set.
    let mut segments = Vec::from_iter((!content.is_ascii()).then(|| QrSegment::make_eci(UTF_8)));
    segments.push(QrSegment::make_bytes(content.as_bytes()));
    QrCode::encode_segments(&segments, QrCodeEcc::Medium).ok()
}

/// The side of the smallest code that can be read.
pub(super) fn least_side(code: &QrCode) -> f32 {
    code.size() as f32 * LEAST_MODULE
}

impl Drawing {
    /// Each run of dark modules is one stroke. The caller keeps the space around `area` clear.
    pub(super) fn qr_code(&mut self, code: &QrCode, area: Area) {
        let (module, mut runs) = (area.width() / code.size() as f32, Vec::new());
        for y in 0..code.size() {
            let point = |x: i32| [area.left + x as f32 * module, area.top + (y as f32 + 0.5) * module];
            let edges = (0..=code.size()).filter(|&x| code.get_module(x, y) != code.get_module(x - 1, y));
            runs.extend(edges.map(point).collect::<Vec<_>>().as_chunks::<2>().0);
        }
        self.lines(runs, Stroke::new(module, Color::BLACK));
    }
}
