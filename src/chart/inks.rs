//! The colours of a run.

use crate::drawing::{Color, Style};

/// The colours that mean something in a run's drawings. Shape or a word always says the same.
pub(crate) struct Inks {
    pub current: Color,
    pub best: Color,
    pub heat: Color,
    pub accepted: Color,
    pub rejected: Color,
    pub overhang: Color,
    #[cfg(feature = "gui")]
    pub earlier: [Color; 4],
}

impl Inks {
    pub(crate) fn of(style: Style) -> Self {
        let is_light = matches!(style, Style::Light | Style::BlackAndWhite);
        let ink = |light, dark| Color::hex(if is_light { light } else { dark });
        Self {
            current: ink(0x1f63c6, 0x78aefa),
            best: ink(0x0b8f6c, 0x4cc9a4),
            heat: ink(0xd9730d, 0xf0a04b),
            accepted: ink(0x1a7544, 0x66cf94),
            rejected: ink(0xb9262b, 0xff9490),
            overhang: ink(0xf2453d, 0xf0564e),
            #[cfg(feature = "gui")]
            earlier: [
                ink(0xb0569b, 0xdb94cb),
                ink(0x5f6975, 0xb4bcc6),
                ink(0xa08400, 0xd8c455),
                ink(0x6a4fc9, 0xa996f5),
            ],
        }
    }
}
