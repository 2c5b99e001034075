//! The kinds of file that a plan is written as.

use std::path::Path;

/// What to write.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// A picture in pixels.
    Png,
    /// A vector picture.
    Svg,
    /// The printout: a summary, then a page for each layout.
    Pdf,
    /// A PDF with a label for each piece.
    Labels,
    /// Outlines for CAM, one file a layout.
    Dxf,
    /// A CSV table of where each piece lies.
    PlacementList,
    /// A CSV table of a saw's cuts.
    CutList,
    /// A CSV table of how many of each piece a layout gives.
    PieceList,
    /// The plan file, as JSON.
    Json,
    /// The plan file, as RON.
    Ron,
    /// A PDF of one page with the totals and the price.
    Quote,
    /// The same as a CSV table.
    QuoteTable,
}

/// The ending of each format's file names. One that ends in another comes before it.
const ENDINGS: [(Format, &str); 10] = [
    (Format::Png, "png"),
    (Format::Svg, "svg"),
    (Format::Labels, "labels.pdf"),
    (Format::Pdf, "pdf"),
    (Format::Dxf, "dxf"),
    (Format::CutList, "cuts.csv"),
    (Format::PieceList, "pieces.csv"),
    (Format::PlacementList, "csv"),
    (Format::Json, "json"),
    (Format::Ron, "ron"),
];

impl Format {
    /// The format that a file's name asks for: by its extension, or by `.labels.pdf`, `.cuts.csv` or `.pieces.csv`.
    pub fn of_path(path: &Path) -> Option<Self> {
        let name = path.file_name()?.to_string_lossy().to_lowercase();
        let ends_in = |ending: &str| name.strip_suffix(ending).is_some_and(|stem| stem.ends_with('.'));
        ENDINGS.into_iter().find_map(|(format, ending)| ends_in(ending).then_some(format))
    }

    /// What follows the first dot of the name to suggest. A plain `.csv` may be the part list, and `.ron` the project.
    #[cfg(feature = "gui")]
    pub(crate) fn ending(self) -> &'static str {
        match self {
            Self::PlacementList => "placements.csv",
            Self::Quote => "quote.pdf",
            Self::QuoteTable => "quote.csv",
            Self::Json => "plan.json",
            Self::Ron => "plan.ron",
            _ => {
                ENDINGS.into_iter().find_map(|(format, ending)| (format == self).then_some(ending)).unwrap_or_default()
            }
        }
    }

    #[cfg(feature = "gui")]
    pub(crate) fn is_pdf(self) -> bool {
        matches!(self, Self::Pdf | Self::Labels | Self::Quote)
    }
}
