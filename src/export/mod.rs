//! Writes a plan as a picture, a printout, labels, a machine file or a table.
//!
//! ```
//! use platecut::export::{self, Format, Options};
//!
//! let plan = platecut::Plan::from_text(
//!     r#"{"job": {"goal": "sheets", "stock": [{"length": 900, "width": 600}], "pieces": [{"length": 500, "width": 400}]},
//!         "sheets": [{"stock": 0, "placements": [{"piece": 0, "x": 0, "y": 0}]}]}"#,
//! )?;
//! let folder = tempfile::tempdir()?;
//! let mut options = Options::default();
//! options.black_and_white = true;
//! let report = export::save(&plan, Format::Pdf, &options, &folder.path().join("plan.pdf"))?;
//! assert_eq!(report.written.len(), 1);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod contents;
mod details;
mod dxf;
mod error;
mod format;
mod gate;
mod label;
mod label_paper;
mod label_sheets;
mod legend;
mod limits;
mod options;
mod outlines;
mod pages;
mod paper;
mod pdf;
mod picture;
#[cfg(feature = "gui")]
pub(crate) mod preview;
mod printout;
mod progress;
mod qr_code;
mod quote_table;
pub(crate) mod raster;
pub(crate) mod run;
mod spreadsheet;
mod svg;
mod table;
#[cfg(test)]
pub(crate) mod testing;
#[cfg(test)]
mod tests;
mod writing;

pub use error::ExportError;
pub use format::Format;
pub use label_paper::LabelPaper;
pub use options::Options;
pub use paper::Paper;
pub use writing::{Report, save};

pub(crate) use gate::{Export, Outgoing};
pub(crate) use options::{PIXELS, Setting};
pub(crate) use progress::Progress;
#[cfg(feature = "gui")]
pub(crate) use writing::listed;
