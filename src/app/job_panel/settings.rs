//! The goal, the machine and the unit.

use std::collections::BTreeSet;

use eframe::egui::{Align, Label, Layout, RichText, Ui, vec2};
use lucide_icons::Icon;

use crate::app::document::{Cell, Column, Edit, job_preset};
use crate::app::storage::Machine;
use crate::app::table::Source;
use crate::app::theme::{self, CONTROL_HEIGHT, GAP};
use crate::app::widgets::{self, Entry};
use crate::model::presets::PRESETS;
use crate::model::{Cuts, FirstCut, Goal, Job, Unit};

const GOALS: [(Goal, &str); 3] =
    [(Goal::Sheets, "Cut all pieces"), (Goal::Fill, "Fill the stock"), (Goal::Roll, "Shortest roll")];
const CUTS: [(Cuts, &str); 2] = [(Cuts::Guillotine, "Edge to edge"), (Cuts::Free, "Any layout")];
const FIRST_CUTS: [(FirstCut, &str); 3] =
    [(FirstCut::Either, "Either way"), (FirstCut::Along, "Along (rip)"), (FirstCut::Across, "Across")];
const UNITS: [(Unit, &str); 4] = [
    (Unit::Millimetre, "Millimetres"),
    (Unit::Centimetre, "Centimetres"),
    (Unit::Metre, "Metres"),
    (Unit::Inch, "Inches"),
];

const ABOUT_GOALS: &str = "Cut all pieces: at the least cost of stock.\n\
    Fill the stock: the most value from what is at hand.\n\
    Shortest roll: all pieces, on the least length.";
const ABOUT_CUTS: &str =
    "Edge to edge: a saw, a shear or a glass cutter.\nAny layout: a router, a laser or a waterjet.";

#[derive(Default)]
pub(super) struct SettingsForm {
    /// Whether the rarely used settings show.
    more: bool,
    /// The field that is to get the keyboard.
    pub wanted: Option<Column>,
    pub typing: Option<(Cell, String)>,
}

/// A control under its caption.
fn captioned(
    ui: &mut Ui,
    caption: &str,
    explanation: &str,
    width: f32,
    control: impl FnOnce(&mut Ui) -> Option<Edit>,
) -> Option<Edit> {
    let column = ui.allocate_ui_with_layout(vec2(width, 0.0), Layout::top_down(Align::Min), |ui| {
        ui.set_width(width);
        ui.spacing_mut().item_spacing.y = 2.0;
        ui.spacing_mut().combo_width = width;
        let caption = RichText::new(caption).size(12.0).color(theme::colours(ui).weak);
        ui.add(Label::new(caption).truncate()).on_hover_text(explanation);
        control(ui)
    });
    column.inner
}

fn choose<T: Copy + PartialEq>(ui: &mut Ui, name: &str, mut value: T, options: &[(T, &str)]) -> Option<T> {
    widgets::choice(ui, name, &mut value, options).then_some(value)
}

impl SettingsForm {
    pub(super) fn ui(&mut self, ui: &mut Ui, source: Source) -> Vec<Edit> {
        let mut edits = Vec::new();
        self.typing = None;
        self.more |= source.document.review().bad_cells.contains_key(&Cell::setting(Column::MinOffcut));
        let room = ui.available_width() - 2.0 * GAP;
        let [first, second] = [0.38, 0.34].map(|share| (room * share).floor());
        let widths = [first, second, room - first - second];
        ui.horizontal_top(|ui| edits.extend(self.order_row(ui, source, widths).into_iter().flatten()));
        ui.horizontal_top(|ui| edits.extend(self.machine_row(ui, source, widths).into_iter().flatten()));
        ui.scope(|ui| {
            if self.more {
                ui.horizontal_top(|ui| edits.extend(self.rare_row(ui, source, widths).into_iter().flatten()));
            }
        });
        edits
    }

    fn order_row(&mut self, ui: &mut Ui, source: Source, [first, second, third]: [f32; 3]) -> [Option<Edit>; 3] {
        let job = source.document.job();
        [
            captioned(ui, "Job", "Its name stands on the printout", first, |ui| {
                self.field(ui, source, Column::Name, "Job name", "Untitled", first)
            }),
            captioned(ui, "Goal", ABOUT_GOALS, second, |ui| choose(ui, "Goal", job.goal, &GOALS).map(Edit::Goal)),
            captioned(ui, "Unit", "Changing it converts the numbers; no size changes", third, |ui| {
                choose(ui, "Unit", job.unit, &UNITS).map(Edit::Unit)
            }),
        ]
    }

    fn machine_row(&mut self, ui: &mut Ui, source: Source, [first, second, third]: [f32; 3]) -> [Option<Edit>; 3] {
        let job = source.document.job();
        let kerf_width = third - CONTROL_HEIGHT - GAP / 2.0;
        [
            captioned(ui, "Machine", "Sets the cuts and the kerf to what is usual", first, |ui| machine(ui, job)),
            captioned(ui, &cuts_caption(job), ABOUT_CUTS, second, |ui| {
                choose(ui, "Cuts", job.cuts, &CUTS).map(Edit::Cuts)
            }),
            captioned(ui, "Kerf", "The width of a cut: the least gap between two pieces", third, |ui| {
                let row = ui.horizontal(|ui| {
                    ui.spacing_mut().item_spacing.x = GAP / 2.0;
                    let edit = self.field(ui, source, Column::Kerf, "Kerf", "0", kerf_width);
                    self.more ^=
                        widgets::icon_toggle(ui, Icon::SlidersHorizontal, "More settings", self.more).clicked();
                    edit
                });
                row.inner
            }),
        ]
    }

    fn rare_row(&mut self, ui: &mut Ui, source: Source, [first, second, third]: [f32; 3]) -> [Option<Edit>; 3] {
        let job = source.document.job();
        let saw = ui.add_enabled_ui(job.cuts == Cuts::Guillotine, |ui| {
            (
                captioned(ui, "Stages", "The most rounds of parallel cuts, each across the last", first, |ui| {
                    stages(ui, job)
                }),
                captioned(ui, "First cut", "Its direction, relative to the sheet's length", second, |ui| {
                    choose(ui, "First cut", job.first_cut, &FIRST_CUTS).map(Edit::FirstCut)
                }),
            )
        });
        let usual = job.least_offcut_side().text(job.unit);
        let offcut = captioned(ui, "Least offcut", "Waste is an offcut where both its sides reach this", third, |ui| {
            self.field(ui, source, Column::MinOffcut, "Least offcut", &usual, third)
        });
        [saw.inner.0, saw.inner.1, offcut]
    }

    fn field(
        &mut self,
        ui: &mut Ui,
        source: Source,
        column: Column,
        name: &str,
        hint: &str,
        width: f32,
    ) -> Option<Edit> {
        let (cell, document) = (Cell::setting(column), source.document);
        let shown = document.text(cell, source.preferences.fractions);
        let error = document.review().bad_cells.get(&cell).map(|reason| widgets::sentence(reason));
        let names_its_unit = column.is_text() || shown.ends_with(char::is_alphabetic);
        let unit = if names_its_unit { "" } else { document.job().unit.symbol() };
        let entry = Entry { name: name.into(), shown: &shown, error: error.as_deref(), hint, unit, width };
        let id = entry.id(ui);
        if self.wanted.take_if(|wanted| *wanted == column).is_some() {
            ui.memory_mut(|memory| memory.request_focus(id));
        }
        let entered = entry.show(ui);
        if let Some(text) = Entry::typed(ui, id).filter(|text| *text != shown) {
            self.typing = Some((cell, text));
        }
        entered.map(|text| Edit::Write(vec![(cell, text)]))
    }
}

/// Names the rules that lie under More settings, so that none binds unseen.
fn cuts_caption(job: &Job) -> String {
    let stages = job.stages.map(|most| widgets::counted(most.into(), "stage"));
    let first = match job.first_cut {
        FirstCut::Either => None,
        FirstCut::Along => Some("along"),
        FirstCut::Across => Some("across"),
    };
    [Some("Cuts"), stages.as_deref(), first].into_iter().flatten().collect::<Vec<_>>().join(" · ")
}

fn stages(ui: &mut Ui, job: &Job) -> Option<Edit> {
    let limits: BTreeSet<_> = (1..=6).chain(job.stages).collect();
    let texts: Vec<_> = limits.into_iter().map(|most| (Some(most), format!("At most {most}"))).collect();
    let limited = texts.iter().map(|(limit, text)| (*limit, text.as_str()));
    choose(ui, "Stages", job.stages, &limited.chain([(None, "No limit")]).collect::<Vec<_>>()).map(Edit::Stages)
}

fn machine(ui: &mut Ui, job: &Job) -> Option<Edit> {
    let current = job_preset(job);
    let other = if Machine::of(job) == Machine::default() { "None chosen" } else { "Other" };
    let presets = PRESETS.iter().map(|preset| (Some(*preset), preset.name));
    let options: Vec<_> = current.is_none().then_some((None, other)).into_iter().chain(presets).collect();
    choose(ui, "Machine", current, &options).flatten().map(Edit::Preset)
}
