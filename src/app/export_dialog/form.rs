//! The choice of a format, and the options that it heeds.

use std::ops::RangeInclusive;

use eframe::egui::Ui;
use lucide_icons::Icon;

use crate::app::theme::GAP;
use crate::app::widgets;
use crate::export::{Format, LabelPaper, Options, PIXELS, Paper, Setting};
use crate::model::{Cuts, Plan};

/// A format, its name, and what it is for.
type Offer = (Format, &'static str, &'static str);

/// The formats, under the name of their family.
const FAMILIES: [(&str, &[Offer]); 6] = [
    (
        "Picture",
        &[
            (Format::Png, "PNG", "For documents, slides and messages."),
            (Format::Svg, "SVG", "Sharp at any size, for documents and drawing programs."),
        ],
    ),
    ("Printout", &[(Format::Pdf, "PDF", "A PDF with a summary, then a page for each layout.")]),
    ("Labels", &[(Format::Labels, "PDF", "A PDF with a label for each piece, in cutting order.")]),
    ("DXF", &[(Format::Dxf, "DXF", "Outlines at 1:1 for CAM, one file a layout.")]),
    (
        "Table",
        &[
            (Format::PlacementList, "Placements", "A CSV table of where each piece lies."),
            (Format::PieceList, "Pieces", "A CSV table of what each layout gives."),
            (Format::CutList, "Cuts", "A CSV table of the saw's cuts, with fence distances."),
        ],
    ),
    (
        "Plan file",
        &[
            (Format::Json, "JSON", "The job and its layouts, for other programs."),
            (Format::Ron, "RON", "The job and its layouts, to open again."),
        ],
    ),
];
const USUAL_GRID: &str = "3x8:70x37mm";

#[derive(Clone, Copy, PartialEq)]
enum Scope {
    All,
    Each,
    One,
}

pub(super) struct Form {
    pub format: Format,
    /// All but the layouts, which follow from the scope.
    options: Options,
    layout: usize,
    /// A picture is mostly wanted of the layout in view, and anything else of the whole plan.
    picture_scope: Scope,
    other_scope: Scope,
    custom_grid: String,
}

impl Default for Form {
    fn default() -> Self {
        Self {
            format: Format::Png,
            options: Options::default(),
            layout: 0,
            picture_scope: Scope::All,
            other_scope: Scope::All,
            custom_grid: USUAL_GRID.to_owned(),
        }
    }
}

impl Form {
    pub(super) fn start(&mut self, plan: &Plan, layout: Option<usize>) {
        let layout = layout.filter(|&layout| layout < plan.sheets.len() && plan.sheets.len() > 1);
        self.layout = layout.unwrap_or_default();
        (self.picture_scope, self.other_scope) = (layout.map_or(Scope::All, |_| Scope::One), Scope::All);
        self.options.skip_labels = 0;
        if self.format == Format::CutList && plan.job.cuts != Cuts::Guillotine {
            self.format = Format::PlacementList;
        }
    }

    fn heeds(&self, setting: Setting) -> bool {
        self.options.heeds(self.format, setting)
    }

    pub(super) fn options(&self) -> Options {
        let scope = if self.heeds(Setting::PerLayout) { self.picture_scope } else { self.other_scope };
        Options {
            layout: (scope == Scope::One).then_some(self.layout),
            per_layout: scope == Scope::Each,
            ..self.options.clone()
        }
    }

    pub(super) fn ui(&mut self, ui: &mut Ui, plan: &Plan) {
        ui.spacing_mut().combo_width = ui.available_width();
        self.format_ui(ui, plan);
        if plan.sheets.len() > 1 && self.heeds(Setting::Layout) {
            self.scope_ui(ui, plan.sheets.len());
        }
        if self.heeds(Setting::Pixels) {
            self.pixels_ui(ui);
        }
        if self.heeds(Setting::Labels) {
            self.labels_ui(ui, plan);
        }
        if self.heeds(Setting::Paper) && (self.format == Format::Pdf || self.options.label_paper.is_some()) {
            section(ui, "Paper");
            let mut paper = self.options.paper_for(&plan.job);
            if widgets::segmented(ui, &mut paper, &[(Paper::A4, "A4"), (Paper::Letter, "Letter")]) {
                self.options.paper = Some(paper);
            }
        }
        ui.add_space(GAP);
        let (format, before) = (self.format, self.options.clone());
        for (setting, value, name) in [
            (Setting::BlackAndWhite, &mut self.options.black_and_white, "Black and white"),
            (Setting::TrueScale, &mut self.options.true_scale, "True scale, 1:1"),
            (Setting::PartsOnly, &mut self.options.parts_only, "Only the pieces' outlines"),
            (Setting::DecimalComma, &mut self.options.decimal_comma, "Decimal commas and semicolons"),
        ] {
            if before.heeds(format, setting) {
                ui.checkbox(value, name);
            }
        }
    }

    fn format_ui(&mut self, ui: &mut Ui, plan: &Plan) {
        let holds = |(_, formats): &(&str, &[Offer])| formats.iter().any(|each| each.0 == self.format);
        let mut family = FAMILIES.iter().position(holds).unwrap_or_default();
        let before = family;
        for first in [0, 3] {
            let row: Vec<_> = (first..first + 3).map(|index| (index, FAMILIES[index].0)).collect();
            ui.columns(3, |columns| {
                for (ui, (index, name)) in columns.iter_mut().zip(row) {
                    let button = eframe::egui::Button::new(name).selected(index == before);
                    if ui.add_sized([ui.available_width(), 34.0], button).clicked() {
                        family = index;
                    }
                }
            });
        }
        let offered =
            FAMILIES[family].1.iter().filter(|each| each.0 != Format::CutList || plan.job.cuts == Cuts::Guillotine);
        let names: Vec<_> = offered.clone().map(|&(format, name, _)| (format, name)).collect();
        if family != before {
            self.format = names[0].0;
        }
        if names.len() > 1 {
            section(ui, "Format");
            widgets::segmented(ui, &mut self.format, &names);
        }
        if let Some((.., purpose)) = offered.into_iter().find(|each| each.0 == self.format) {
            widgets::weak(ui, *purpose);
        }
    }

    fn scope_ui(&mut self, ui: &mut Ui, count: usize) {
        section(ui, "Layouts");
        let is_picture = self.heeds(Setting::PerLayout);
        let has_choice_of_files = is_picture && !self.heeds(Setting::PartsOnly);
        let scope = if is_picture { &mut self.picture_scope } else { &mut self.other_scope };
        if has_choice_of_files {
            widgets::segmented(
                ui,
                scope,
                &[(Scope::All, "All in one"), (Scope::Each, "A file each"), (Scope::One, "One")],
            );
        } else {
            *scope = if *scope == Scope::One { Scope::One } else { Scope::All };
            widgets::segmented(ui, scope, &[(Scope::All, "All"), (Scope::One, "One")]);
        }
        if *scope == Scope::One {
            ui.horizontal(|ui| self.layout = stepper(ui, "Layout", self.layout, count));
        }
    }

    fn pixels_ui(&mut self, ui: &mut Ui) {
        section(ui, "Resolution");
        let mut is_chosen = self.options.pixels.is_some();
        widgets::segmented(ui, &mut is_chosen, &[(false, "Automatic"), (true, "Set the width")]);
        self.options.pixels = is_chosen.then(|| {
            let width = self.options.pixels.unwrap_or(1920);
            let row =
                ui.horizontal(|ui| (whole_number(ui, "Width in pixels", width, PIXELS), widgets::weak(ui, "pixels")));
            row.inner.0
        });
    }

    fn labels_ui(&mut self, ui: &mut Ui, plan: &Plan) {
        section(ui, "Label paper");
        let paper = self.options.label_paper_for(&plan.job);
        let mut named = LabelPaper::NAMED.iter().position(|(_, named)| *named == paper);
        let names = LabelPaper::NAMED.map(|(name, paper)| format!("Avery {name}, {} a page", paper.per_page()));
        let choices = names.iter().enumerate().map(|(index, name)| (Some(index), name.as_str()));
        let choices: Vec<_> = choices.chain([(None, "Custom grid")]).collect();
        if widgets::choice(ui, "Label paper", &mut named, &choices) {
            self.options.label_paper = named.map(|index| LabelPaper::NAMED[index].1).or(self.custom_grid.parse().ok());
        }
        if named.is_none() {
            let parse =
                |text: &str| Ok((text.parse::<LabelPaper>().map_err(|error| error.to_string())?, text.to_owned()));
            let width = ui.spacing().combo_width;
            if let Some((paper, text)) = widgets::parsed_field(ui, "Label grid", &self.custom_grid, width, parse) {
                (self.options.label_paper, self.custom_grid) = (Some(paper), text);
            }
            widgets::weak(ui, "Columns x rows : width x height, then any gaps, as in 3x7:63.5x38.1:2.5x0");
        }
        let most = self.options.label_paper_for(&plan.job).per_page() as u32 - 1;
        ui.horizontal(|ui| {
            ui.label("Skip the first");
            self.options.skip_labels = whole_number(ui, "Labels to skip", self.options.skip_labels.min(most), 0..=most);
        });
    }
}

fn section(ui: &mut Ui, title: &str) {
    ui.add_space(GAP);
    widgets::heading(ui, title);
}

fn whole_number(ui: &mut Ui, name: &str, value: u32, range: RangeInclusive<u32>) -> u32 {
    let refusal = || format!("enter a whole number from {} to {}", range.start(), range.end());
    let parse = |text: &str| text.trim().parse().ok().filter(|number| range.contains(number)).ok_or_else(refusal);
    widgets::parsed_field(ui, name, &value.to_string(), 56.0, parse).unwrap_or(value)
}

/// Chooses one of `count` things by arrows or by its number. Returns its index.
pub(super) fn stepper(ui: &mut Ui, noun: &str, index: usize, count: usize) -> usize {
    let arrow = |ui: &mut Ui, is_enabled, icon, way: &str| {
        let name = format!("{way} {}", noun.to_lowercase());
        usize::from(ui.add_enabled_ui(is_enabled, |ui| widgets::icon_button(ui, icon, &name).clicked()).inner)
    };
    let back = arrow(ui, index > 0, Icon::ChevronLeft, "Previous");
    ui.label(noun);
    let typed = whole_number(ui, &format!("{noun} number"), index as u32 + 1, 1..=count as u32) as usize - 1;
    ui.label(format!("of {count}"));
    let on = arrow(ui, index + 1 < count, Icon::ChevronRight, "Next");
    (typed + on).saturating_sub(back).min(count - 1)
}
