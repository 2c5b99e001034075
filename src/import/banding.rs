//! What a list's banding means for its sizes.

use super::band_cells::thickness_text;
use super::columns::Columns;
use super::{Choices, Role};
use crate::model::{Band, Edges, Piece, Sizes, Unit, quoted};

const MOST_NAMED: usize = 4;

#[derive(Clone, Debug, Default)]
pub(crate) struct Banding {
    /// Those that the pieces' edges name.
    pub bands: Vec<Band>,
    pub sizes: Sizes,
    /// Nothing says whether the bands are off the sizes already, so until that is chosen they count as off.
    pub is_open: bool,
}

impl Banding {
    /// Bands come off only where the list or the user says that they are still on. Thicknesses that the list `states`
    /// as such, on edges that it names beyond doubt, say so.
    pub(super) fn decide(
        bands: Vec<Band>,
        states: bool,
        columns: &Columns,
        choices: &Choices,
        pieces: &mut [Piece],
    ) -> Self {
        let headings = || columns.sides().map(|column| &columns.0[column].heading);
        let is_finished = headings().any(|heading| heading.is_finished)
            || columns.0.iter().any(|column| column.heading.is_raw && column.heading.is_side())
            || columns.of(Role::Field("sizes")).is_some();
        let matters = bands.iter().any(|band| band.thickness != band.premill);
        let said = match headings().any(|heading| heading.is_raw) {
            true => Some(Sizes::Cut),
            false => (is_finished || states || !matters).then_some(Sizes::Finished),
        };
        let sizes = choices.sizes.or(said).unwrap_or(Sizes::Cut);
        if sizes == Sizes::Cut || choices.sizes.is_some() {
            let is_meant = |piece: &&mut Piece| choices.sizes.is_some() || piece.edges != Edges::default();
            pieces.iter_mut().filter(is_meant).for_each(|piece| piece.sizes = sizes);
        }
        let is_all_cut = pieces.iter().all(|piece| piece.sizes == Sizes::Cut || piece.edges == Edges::default());
        let sizes = if is_all_cut && !bands.is_empty() { Sizes::Cut } else { sizes };
        Self { bands, sizes, is_open: choices.sizes.or(said).is_none() }
    }

    /// What will be deducted, for a list that has any banding.
    pub(crate) fn sentence(&self, unit: Unit) -> Option<String> {
        let (thick, thin): (Vec<_>, Vec<_>) = self.bands.iter().partition(|band| band.thickness != band.premill);
        let listed = |bands: &[&Band], word: &dyn Fn(&Band) -> String| {
            let named = bands.iter().take(MOST_NAMED).map(|band| word(band));
            Vec::from_iter(named.chain((bands.len() > MOST_NAMED).then(|| "…".to_owned()))).join(", ")
        };
        let deducted = listed(&thick, &|band| {
            text!(
                "import-band-deduction",
                length = thickness_text(band.thickness - band.premill, unit),
                band = quoted(&band.name)
            )
        });
        let bands = listed(&thin, &|band| quoted(&band.name));
        Some(match (&thick[..], &thin[..]) {
            ([], []) => return None,
            _ if self.is_open => text!("import-banding-open"),
            _ if self.sizes == Sizes::Cut => text!("import-banding-cut"),
            ([], _) => text!("import-banding-no-thickness", bands),
            (_, []) => text!("import-banding-deducted", deducted),
            _ => text!("import-banding-partly-deducted", deducted, bands),
        })
    }
}
