//! What the colours and marks on a sheet mean.

use std::collections::BTreeMap;

use crate::drawing::{Align, Area, Drawing, Point, SheetOptions, Stroke, Style, Text};
use crate::model::{Job, Sheet};

/// The copies of one piece on one sheet.
#[derive(Clone, Copy, Default)]
pub(super) struct Count {
    pub copies: u64,
    pub turned: u64,
}

/// By row of the piece table.
pub(super) fn tally(sheet: &Sheet) -> BTreeMap<usize, Count> {
    let mut counts = BTreeMap::<usize, Count>::new();
    for placement in &sheet.placements {
        let count = counts.entry(placement.piece).or_default();
        count.copies += 1;
        count.turned += u64::from(placement.rotated);
    }
    counts
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Symbol {
    Waste,
    Trim,
    Offcut,
    Defect,
    Grain,
    Turned,
    Cut,
}

/// The symbols that a sheet shows when it is drawn with these options.
pub(super) fn symbols(job: &Job, sheet: &Sheet, options: &SheetOptions) -> Vec<Symbol> {
    let (stock, mut placements) = (&job.stock[sheet.stock], sheet.placements.iter());
    let shown = [
        (Symbol::Waste, true),
        (Symbol::Trim, stock.has_trim()),
        (Symbol::Offcut, !options.offcuts.is_empty()),
        (Symbol::Defect, !stock.defects.is_empty()),
        (Symbol::Grain, options.marks && placements.clone().any(|placement| !job.pieces[placement.piece].rotate)),
        (Symbol::Turned, options.marks && placements.any(|placement| placement.rotated)),
        (Symbol::Cut, options.cut_numbers && !options.cuts.is_empty()),
    ];
    shown.into_iter().filter_map(|(symbol, shown)| shown.then_some(symbol)).collect()
}

impl Drawing {
    pub(super) fn swatch(&mut self, area: Area, row: usize, style: Style) {
        self.fill(area, style.piece(row));
        self.outline(area, Stroke::new(area.height() / 16.0, style.piece_edge(style.piece(row))));
    }

    /// The symbols in one line from `start`, each with its meaning.
    pub(super) fn key(&mut self, symbols: impl IntoIterator<Item = Symbol>, start: Point, size: f32, style: Style) {
        let (palette, [mut x, y]) = (style.palette(), start);
        let options = SheetOptions { text_size: size, ..SheetOptions::new(style) };
        for symbol in symbols {
            let area = Area::sized(x, y - size * 0.55, size * 1.8, size * 1.1);
            let meaning = self.symbol(symbol, area, &options);
            let text = Text::new(&meaning, size, palette.faint_ink).at([area.right + size * 0.5, y], Align::Start);
            x = text.area().right + size * 1.5;
            self.text(text);
        }
    }

    fn symbol(&mut self, symbol: Symbol, area: Area, options: &SheetOptions) -> String {
        let (palette, size) = (options.style.palette(), options.text_size * 1.2);
        match symbol {
            Symbol::Waste => {
                self.waste(area, [0.0; 2], options);
                self.outline(area, Stroke::new(size / 24.0, palette.hatch));
                text!("key-waste")
            }
            Symbol::Trim => {
                self.fill(area, palette.trim);
                text!("key-trim")
            }
            Symbol::Offcut => {
                self.offcut(area, options);
                text!("drawing-offcut")
            }
            Symbol::Defect => {
                self.defect(area, [0.0; 2], options);
                text!("key-defect")
            }
            Symbol::Grain => {
                self.grain_mark(area.centre(), size, false, palette.ink);
                text!("key-grain")
            }
            Symbol::Turned => {
                self.turn_mark(area.centre(), size, palette.ink);
                text!("key-turned")
            }
            Symbol::Cut => {
                let [_, y] = area.centre();
                self.line([area.left, y], [area.right, y], Stroke::new(size / 10.0, palette.cut));
                self.disc(area.centre(), size * 0.36, palette.cut);
                text!("key-cut")
            }
        }
    }
}
