//! The choices about a list as a whole.

use eframe::egui::{RichText, Ui};
use encoding_rs::Encoding;

use crate::app::{theme, widgets};
use crate::import::{Choices, Kind, Question, Reading, Separator, Source, Verdict};
use crate::words::Phrase;

use crate::model::{DecimalMark, Sizes, Unit};

const HEADER_LINES: usize = 30;
/// Narrower than this, the choices take two rows.
const ONE_ROW_WIDTH: f32 = 1000.0;
const ENCODINGS: [(&Encoding, Phrase); 10] = [
    (&encoding_rs::UTF_8_INIT, phrase!("import-encoding-utf-8")),
    (&encoding_rs::UTF_16LE_INIT, phrase!("import-encoding-utf-16")),
    (&encoding_rs::WINDOWS_1252_INIT, phrase!("import-encoding-western")),
    (&encoding_rs::WINDOWS_1250_INIT, phrase!("import-encoding-central-european")),
    (&encoding_rs::ISO_8859_2_INIT, phrase!("import-encoding-iso-8859-2")),
    (&encoding_rs::WINDOWS_1251_INIT, phrase!("import-encoding-cyrillic")),
    (&encoding_rs::WINDOWS_1253_INIT, phrase!("import-encoding-greek")),
    (&encoding_rs::WINDOWS_1254_INIT, phrase!("import-encoding-turkish")),
    (&encoding_rs::WINDOWS_1257_INIT, phrase!("import-encoding-baltic")),
    (&encoding_rs::MACINTOSH_INIT, phrase!("import-encoding-macintosh")),
];

/// One choice, under its name. It shows what was chosen, or else what was worked out.
struct Setting<T> {
    name: Phrase,
    is_asked: bool,
    worked_out: Option<T>,
    options: Vec<(T, String)>,
}

impl<T: Copy + PartialEq> Setting<T> {
    fn ui(self, ui: &mut Ui, chosen: &mut Option<T>) {
        let mut shown = chosen.or(self.worked_out.filter(|_| !self.is_asked));
        let open = shown.is_none().then_some((
            None,
            if self.is_asked { text!("import-setting-choose") } else { text!("import-setting-automatic") },
        ));
        let options = self.options.into_iter().map(|(value, name)| (Some(value), name));
        let options: Vec<_> = open.into_iter().chain(options).collect();
        if labelled(ui, self.name, self.is_asked, |ui| widgets::choice(ui, self.name, &mut shown, &options)) {
            *chosen = shown;
        }
    }
}

fn labelled<R>(ui: &mut Ui, name: Phrase, is_asked: bool, control: impl FnOnce(&mut Ui) -> R) -> R {
    let colours = theme::colours(ui);
    let column = ui.vertical(|ui| {
        ui.spacing_mut().item_spacing.y = 2.0;
        ui.label(RichText::new(name).color(if is_asked { colours.error } else { colours.weak }));
        control(ui)
    });
    column.inner
}

pub(super) fn ui(
    ui: &mut Ui,
    source: &Source,
    reading: Option<&Reading>,
    question: Option<Question>,
    choices: &mut Choices,
) {
    let is_wide = ui.available_width() >= ONE_ROW_WIDTH;
    ui.horizontal_top(|ui| {
        meaning(ui, reading, question, choices);
        if is_wide {
            layout(ui, source, reading, question, choices);
        }
    });
    if !is_wide {
        ui.horizontal_top(|ui| layout(ui, source, reading, question, choices));
    }
}

/// What the rows and their numbers stand for.
fn meaning(ui: &mut Ui, reading: Option<&Reading>, question: Option<Question>, choices: &mut Choices) {
    labelled(ui, phrase!("import-setting-kind"), false, |ui| {
        widgets::segmented(
            ui,
            &mut choices.kind,
            &[(Kind::Pieces, phrase!("import-kind-pieces")), (Kind::Stock, phrase!("import-kind-stock"))],
        );
    });
    let named = reading.filter(|reading| reading.is_unit_named).map(|reading| reading.unit);
    let unit = Setting {
        name: phrase!("import-setting-unit"),
        is_asked: question == Some(Question::Unit),
        worked_out: reading.map(|reading| reading.unit),
        options: Unit::ALL.map(|unit| (unit, unit.to_string())).into(),
    };
    let mut fixed = named;
    ui.add_enabled_ui(named.is_none(), |ui| unit.ui(ui, if named.is_some() { &mut fixed } else { &mut choices.unit }))
        .response
        .on_disabled_hover_text(text!("import-unit-is-named"));
    let marks =
        [(DecimalMark::Point, text!("import-decimal-point")), (DecimalMark::Comma, text!("import-decimal-comma"))];
    let options = marks.into();
    Setting {
        name: phrase!("import-setting-decimals"),
        is_asked: question == Some(Question::DecimalMark),
        worked_out: None,
        options,
    }
    .ui(ui, &mut choices.decimal_mark);
    if let Some(banding) =
        reading.map(|reading| &reading.banding).filter(|banding| !banding.bands.is_empty() || choices.sizes.is_some())
    {
        let options = vec![(Sizes::Finished, text!("import-sizes-finished")), (Sizes::Cut, text!("import-sizes-cut"))];
        Setting {
            name: phrase!("import-setting-sizes"),
            is_asked: banding.is_open,
            worked_out: Some(banding.sizes),
            options,
        }
        .ui(ui, &mut choices.sizes);
    }
}

/// Where the table is in its file.
fn layout(ui: &mut Ui, source: &Source, reading: Option<&Reading>, question: Option<Question>, choices: &mut Choices) {
    let grid = reading.map(|reading| &reading.grid);
    let rows = reading.into_iter().flat_map(|reading| reading.grid.table.rows().zip(&reading.verdicts));
    let header = rows.clone().find(|(_, verdict)| **verdict == Verdict::Header).map_or(0, |(row, _)| row.line());
    let mut lines: Vec<_> =
        rows.filter(|(row, _)| row.width() > 0).map(|(row, _)| row.line()).take(HEADER_LINES).collect();
    lines.extend((header > 0 && !lines.contains(&header)).then_some(header));
    let options = [(0, text!("import-header-none"))]
        .into_iter()
        .chain(lines.into_iter().map(|line| (line, text!("import-header-line", line))))
        .collect();
    Setting { name: phrase!("import-setting-header"), is_asked: false, worked_out: reading.map(|_| header), options }
        .ui(ui, &mut choices.header_line);

    let names = source.worksheet_names();
    if !names.is_empty() {
        let index_of = |name: Option<&str>| names.iter().position(|other| Some(*other) == name);
        let mut chosen = index_of(choices.worksheet.as_deref());
        let worked_out = index_of(grid.and_then(|grid| grid.worksheet.as_deref()));
        let options = names.iter().map(|name| name.to_string()).enumerate().collect();
        Setting {
            name: phrase!("import-setting-worksheet"),
            is_asked: question == Some(Question::Worksheet),
            worked_out,
            options,
        }
        .ui(ui, &mut chosen);
        choices.worksheet = chosen.map(|index| names[index].to_owned());
        return;
    }
    let options = Separator::ALL.map(|(name, separator)| (separator, text!("import-separator", name))).into();
    let worked_out = grid.and_then(|grid| grid.separator);
    Setting {
        name: phrase!("import-setting-separator"),
        is_asked: question == Some(Question::Separator),
        worked_out,
        options,
    }
    .ui(ui, &mut choices.separator);
    if !source.name.is_empty() {
        let worked_out = grid.and_then(|grid| grid.encoding).map(|(encoding, _)| encoding);
        let other = worked_out
            .filter(|found| ENCODINGS.iter().all(|(listed, _)| listed != found))
            .map(|found| (found, found.name().to_owned()));
        let options = ENCODINGS.into_iter().map(|(encoding, name)| (encoding, name.into())).chain(other).collect();
        Setting {
            name: phrase!("import-setting-encoding"),
            is_asked: question == Some(Question::Encoding),
            worked_out,
            options,
        }
        .ui(ui, &mut choices.encoding);
    }
}
