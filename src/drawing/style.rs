//! Colours and strokes.

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Color {
    pub red: u8,
    pub green: u8,
    pub blue: u8,
}

impl Color {
    pub(crate) const BLACK: Self = Self::hex(0x000000);
    pub(crate) const WHITE: Self = Self::hex(0xffffff);

    pub(crate) const fn hex(code: u32) -> Self {
        let [_, red, green, blue] = code.to_be_bytes();
        Self { red, green, blue }
    }

    /// This colour with a `share`, from 0 to 1, of the other.
    pub(crate) fn mixed(self, other: Self, share: f32) -> Self {
        let mix = |own: u8, other: u8| (f32::from(own) * (1.0 - share) + f32::from(other) * share + 0.5) as u8;
        Self { red: mix(self.red, other.red), green: mix(self.green, other.green), blue: mix(self.blue, other.blue) }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Stroke {
    pub width: f32,
    pub color: Color,
    /// The lengths of a dash and of the gap after it.
    pub dash: Option<[f32; 2]>,
}

impl Stroke {
    pub(crate) const fn new(width: f32, color: Color) -> Self {
        Self { width, color, dash: None }
    }

    pub(crate) fn dashed(self) -> Self {
        Self { dash: Some([self.width * 3.0 + 2.0, self.width * 2.0 + 1.0]), ..self }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) enum Style {
    #[default]
    Light,
    #[cfg(feature = "gui")]
    Dark,
    BlackAndWhite,
}

/// The colours of everything but the pieces.
pub(crate) struct Palette {
    pub background: Color,
    pub ink: Color,
    pub faint_ink: Color,
    /// Thin dividing lines.
    pub rule: Color,
    /// Behind a table's heading.
    pub shade: Color,
    /// The edge of a sheet.
    pub edge: Color,
    pub waste: Color,
    pub hatch: Color,
    pub trim: Color,
    pub defect: Color,
    /// An offcut's edge and label.
    pub offcut: Color,
    pub offcut_fill: Color,
    pub cut: Color,
    /// Text on a piece. Pieces are light in every style.
    pub piece_ink: Color,
}

const LIGHT: Palette = Palette {
    background: Color::WHITE,
    ink: Color::hex(0x1c2430),
    faint_ink: Color::hex(0x566070),
    rule: Color::hex(0xd3d8df),
    shade: Color::hex(0xeff1f4),
    edge: Color::hex(0x4a5463),
    waste: Color::hex(0xf7f6f3),
    hatch: Color::hex(0xbdbcb8),
    trim: Color::hex(0xcfccc4),
    defect: Color::hex(0xb3261e),
    offcut: Color::hex(0x23704f),
    offcut_fill: Color::hex(0xf3faf5),
    cut: Color::hex(0x9c2a3c),
    piece_ink: Color::hex(0x141a22),
};

#[cfg(feature = "gui")]
const DARK: Palette = Palette {
    background: Color::hex(0x181b20),
    ink: Color::hex(0xe6e9ee),
    faint_ink: Color::hex(0xa0a9b6),
    rule: Color::hex(0x3a404a),
    shade: Color::hex(0x252a31),
    edge: Color::hex(0x8d97a5),
    waste: Color::hex(0x262a30),
    hatch: Color::hex(0x4d535c),
    trim: Color::hex(0x494d54),
    defect: Color::hex(0xff7b72),
    offcut: Color::hex(0x7fd1a8),
    offcut_fill: Color::hex(0x20302a),
    cut: Color::hex(0xff5d73),
    ..LIGHT
};

const BLACK_AND_WHITE: Palette = Palette {
    background: Color::WHITE,
    ink: Color::BLACK,
    faint_ink: Color::hex(0x404040),
    rule: Color::hex(0xb0b0b0),
    shade: Color::hex(0xeeeeee),
    edge: Color::BLACK,
    waste: Color::WHITE,
    hatch: Color::hex(0x707070),
    trim: Color::hex(0xb8b8b8),
    defect: Color::BLACK,
    offcut: Color::hex(0x202020),
    offcut_fill: Color::hex(0xe8e8e8),
    cut: Color::BLACK,
    piece_ink: Color::BLACK,
};

/// Paul Tol's "light" scheme, made for colour-blind readers and black labels, with a softer olive and no grey.
const HUES: [u32; 8] = [0x77aadd, 0xeedd88, 0xee8866, 0x44bb99, 0xffaabb, 0x99ddff, 0xbbcc33, 0xbbbb55];

impl Style {
    pub(crate) const fn palette(self) -> &'static Palette {
        match self {
            Self::Light => &LIGHT,
            #[cfg(feature = "gui")]
            Self::Dark => &DARK,
            Self::BlackAndWhite => &BLACK_AND_WHITE,
        }
    }

    /// The colour of a row of the piece table. After the hues run out they come again, paler and then greyer.
    pub(crate) fn piece(self, row: usize) -> Color {
        let hue = Color::hex(HUES[row % HUES.len()]);
        let color = match row / HUES.len() % 3 {
            0 => hue.mixed(Color::WHITE, 0.33),
            1 => hue.mixed(Color::WHITE, 0.62),
            _ => hue.mixed(Color::hex(0xcfc6e0), 0.58),
        };
        match self {
            Self::Light => color,
            #[cfg(feature = "gui")]
            Self::Dark => color.mixed(DARK.background, 0.14),
            Self::BlackAndWhite => Color::WHITE,
        }
    }

    /// The colour of a row of the job's bands: dark, so that it shows on any piece, and never the red of a cut.
    pub(crate) fn band(self, row: usize) -> Color {
        const BANDS: [u32; 6] = [0x16357a, 0x7a4a00, 0x0a5c4a, 0x6d2a8a, 0x22262b, 0x0072b2];
        if self == Self::BlackAndWhite { Color::BLACK } else { Color::hex(BANDS[row % BANDS.len()]) }
    }

    /// The edge of a piece of this colour.
    pub(crate) fn piece_edge(self, fill: Color) -> Color {
        if self == Self::BlackAndWhite { Color::BLACK } else { fill.mixed(LIGHT.piece_ink, 0.62) }
    }
}
