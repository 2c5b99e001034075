//! The goal, the machine and the unit.

use eframe::egui::{Align, Layout, RichText, Ui, vec2};
use lucide_icons::Icon;

use crate::app::document::{Cell, Column, Edit};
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
        ui.label(RichText::new(caption).size(12.0).color(theme::colours(ui).weak)).on_hover_text(explanation);
        control(ui)
    });
    column.inner
}

fn choose<T: Copy + PartialEq>(ui: &mut Ui, name: &str, mut value: T, options: &[(T, &str)]) -> Option<T> {
    widgets::choice(ui, name, &mut value, options).then_some(value)
}

impl SettingsForm {
    pub(super) fn ui(&mut self, ui: &mut Ui, source: Source) -> Vec<Edit> {
        let job = source.document.job();
        let mut edits = Vec::new();
        self.typing = None;
        self.more |= source.document.review().bad_cells.contains_key(&Cell::setting(Column::MinOffcut));
        let room = ui.available_width() - 3.0 * GAP;
        let [wide, narrow, last] = [0.31, 0.22, 0.16].map(|share| (room * share).floor());
        let last = last + room - (2.0 * wide + narrow + last);
        ui.horizontal(|ui| {
            edits.extend(self.field(ui, source, Column::Name, "Job name", "Job name", 2.0 * wide + GAP));
            edits.extend(machine(ui, job, narrow + last - CONTROL_HEIGHT));
            self.more ^= widgets::icon_toggle(ui, Icon::SlidersHorizontal, "More settings", self.more).clicked();
        });
        ui.horizontal_top(|ui| {
            let goals = "Cut all pieces: at the least cost of stock.\nFill the stock: the most value from what is at hand.\nShortest roll: all pieces, on the least length.";
            edits.extend(captioned(ui, "Goal", goals, wide, |ui| choose(ui, "Goal", job.goal, &GOALS).map(Edit::Goal)));
            let cuts = "Edge to edge: a saw, a shear or a glass cutter.\nAny layout: a router, a laser or a waterjet.";
            edits.extend(captioned(ui, "Cuts", cuts, wide, |ui| choose(ui, "Cuts", job.cuts, &CUTS).map(Edit::Cuts)));
            edits.extend(captioned(ui, "Kerf", "The width of a cut: the least gap between two pieces", narrow, |ui| {
                self.field(ui, source, Column::Kerf, "Kerf", "0", narrow)
            }));
            edits.extend(captioned(ui, "Unit", "Changing it converts the numbers; no size changes", last, |ui| {
                choose(ui, "Unit", job.unit, &Unit::ALL.map(|unit| (unit, unit.symbol()))).map(Edit::Unit)
            }));
        });
        ui.scope(|ui| {
            if self.more {
                ui.horizontal_top(|ui| edits.extend(self.rare_settings(ui, source, wide, narrow + GAP + last)));
            }
        });
        edits
    }

    fn rare_settings(&mut self, ui: &mut Ui, source: Source, wide: f32, rest: f32) -> Option<Edit> {
        let job = source.document.job();
        let saw = ui.add_enabled_ui(job.cuts == Cuts::Guillotine, |ui| {
            let stages =
                captioned(ui, "Stages", "The most rounds of parallel cuts, each across the last", wide, |ui| {
                    let mut limits: Vec<_> = (1..=6).chain(job.stages).map(Some).chain([None]).collect();
                    limits.sort_unstable();
                    limits.dedup();
                    let text =
                        |limit: &Option<u32>| limit.map_or("No limit".to_owned(), |most| format!("At most {most}"));
                    let texts: Vec<_> = limits.iter().map(text).collect();
                    let options: Vec<_> = limits.into_iter().zip(texts.iter().map(String::as_str)).collect();
                    choose(ui, "Stages", job.stages, &options).map(Edit::Stages)
                });
            stages.or(captioned(ui, "First cut", "Its direction, relative to the sheet's length", wide, |ui| {
                choose(ui, "First cut", job.first_cut, &FIRST_CUTS).map(Edit::FirstCut)
            }))
        });
        let usual = job.least_offcut_side().text(job.unit);
        saw.inner.or(captioned(
            ui,
            "Least offcut",
            "Waste is listed as an offcut where both its sides reach this",
            rest,
            |ui| self.field(ui, source, Column::MinOffcut, "Least offcut", &usual, rest),
        ))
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
        let entry = Entry { name, shown: &shown, error: error.as_deref(), hint, unit, width };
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

fn machine(ui: &mut Ui, job: &Job, width: f32) -> Option<Edit> {
    let current = PRESETS
        .into_iter()
        .find(|preset| (preset.cuts, preset.stages, preset.kerf(job.unit)) == (job.cuts, job.stages, job.kerf));
    let other = if Machine::of(job) == Machine::default() { "None chosen" } else { "Other" };
    let presets = PRESETS.iter().map(|preset| (Some(*preset), preset.name));
    let options: Vec<_> = presets.chain(current.is_none().then_some((None, other))).collect();
    ui.spacing_mut().combo_width = width;
    choose(ui, "Machine", current, &options).flatten().map(Edit::Preset)
}
