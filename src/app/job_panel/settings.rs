//! The goal, the machine and the unit.

use std::collections::BTreeSet;

use eframe::egui::{Align, Label, Layout, RichText, Ui, vec2};
use lucide_icons::Icon;

use crate::app::storage::Machine;
use crate::app::table::Source;
use crate::app::theme::{self, CONTROL_HEIGHT, GAP};
use crate::app::widgets::{self, Entry};
use crate::edit::{Cell, Edit, Table, is_ruled_out, job_preset};
use crate::model::fields::{Kind, Value};
use crate::model::measures::running_unit;
use crate::model::presets::PRESETS;
use crate::model::{Cuts, FirstCut, Goal, Job, Length, Unit};
use crate::words::Phrase;

const GOALS: [(Goal, Phrase); 3] = [
    (Goal::Sheets, phrase!("setting-goal-sheets")),
    (Goal::Fill, phrase!("setting-goal-fill")),
    (Goal::Roll, phrase!("setting-goal-roll")),
];
const CUTS: [(Cuts, Phrase); 2] =
    [(Cuts::Guillotine, phrase!("setting-cuts-guillotine")), (Cuts::Free, phrase!("setting-cuts-free"))];
const UNITS: [(Unit, Phrase); 4] = [
    (Unit::Millimetre, phrase!("setting-unit-mm")),
    (Unit::Centimetre, phrase!("setting-unit-cm")),
    (Unit::Metre, phrase!("setting-unit-m")),
    (Unit::Inch, phrase!("setting-unit-in")),
];

/// The other fields of the settings show on request.
const USUAL: [&str; 6] = ["name", "goal", "unit", "machine", "cuts", "kerf"];

#[derive(Default)]
pub(super) struct SettingsForm {
    /// Whether the rarely used settings show.
    more: bool,
    /// The field that is to get the keyboard.
    pub wanted: Option<Cell>,
    pub typing: Option<(Cell, String)>,
}

/// A control under its caption.
fn captioned(
    ui: &mut Ui,
    caption: impl Into<String>,
    hint: Phrase,
    width: f32,
    control: impl FnOnce(&mut Ui) -> Option<Edit>,
) -> Option<Edit> {
    let column = ui.allocate_ui_with_layout(vec2(width, 0.0), Layout::top_down(Align::Min), |ui| {
        ui.set_width(width);
        ui.spacing_mut().item_spacing.y = 2.0;
        ui.spacing_mut().combo_width = width;
        let caption = RichText::new(caption).size(12.0).color(theme::colours(ui).weak);
        ui.add(Label::new(caption).truncate()).on_hover_text(hint.to_string());
        control(ui)
    });
    column.inner
}

fn choose<T: Copy + PartialEq>(
    ui: &mut Ui,
    name: Phrase,
    mut value: T,
    options: &[(T, impl std::fmt::Display)],
) -> Option<T> {
    widgets::choice(ui, name, &mut value, options).then_some(value)
}

impl SettingsForm {
    pub(super) fn ui(&mut self, ui: &mut Ui, source: Source) -> Vec<Edit> {
        let keys = Table::Settings.fields().iter().map(|field| field.key);
        let rare: Vec<_> = keys.filter(|key| !USUAL.contains(key)).collect();
        self.typing = None;
        self.more |= rare.iter().any(|key| source.document.review().bad_cells.contains_key(&Cell::setting(key)));
        let room = ui.available_width() - 2.0 * GAP;
        let [first, second] = [0.38, 0.34].map(|share| (room * share).floor());
        let widths = [first, second, room - first - second];
        let (shown, mut edits) = ([&USUAL[..], if self.more { &rare[..] } else { &[] }].concat(), Vec::new());
        ui.scope(|ui| {
            // The prices have a row of their own.
            for row in shown.chunk_by(|_, next| *next != "currency").flat_map(|kind| kind.chunks(widths.len())) {
                let controls = row.iter().zip(widths);
                ui.horizontal_top(|ui| {
                    edits.extend(controls.filter_map(|(key, width)| self.control(ui, source, key, width)))
                });
            }
        });
        edits
    }

    fn control(&mut self, ui: &mut Ui, source: Source, key: &'static str, width: f32) -> Option<Edit> {
        let job = source.document.job();
        let (goal, unit, name) = (phrase!("setting-goal"), phrase!("setting-unit"), phrase!("setting-job-name"));
        let kerf = Cell::setting("kerf");
        let (caption, hint) = match key {
            "name" => (text!("setting-job"), phrase!("setting-job-hint")),
            "goal" => (goal.into(), phrase!("setting-goal-hint")),
            "unit" => (unit.into(), phrase!("setting-unit-hint")),
            "machine" => (text!("setting-machine"), phrase!("setting-machine-hint")),
            "cuts" => (cuts_caption(job), phrase!("setting-cuts-hint")),
            "kerf" => (kerf.field.heading.into(), kerf.field.hint),
            _ => return self.field(ui, source, Cell::setting(key), width),
        };
        captioned(ui, caption, hint, width, |ui| match key {
            "name" => self.entry(ui, source, Cell::setting(key), name, &text!("job-untitled"), width),
            "goal" => choose(ui, goal, job.goal, &GOALS).map(Edit::Goal),
            "unit" => choose(ui, unit, job.unit, &UNITS).map(Edit::Unit),
            "machine" => machine(ui, job),
            "cuts" => choose(ui, phrase!("setting-cuts"), job.cuts, &CUTS).map(Edit::Cuts),
            _ => {
                let row = ui.horizontal(|ui| {
                    ui.spacing_mut().item_spacing.x = GAP / 2.0;
                    let edit =
                        self.entry(ui, source, kerf, kerf.field.heading, "0", width - CONTROL_HEIGHT - GAP / 2.0);
                    self.more ^=
                        widgets::icon_toggle(ui, Icon::SlidersHorizontal, &text!("settings-more"), self.more).clicked();
                    edit
                });
                row.inner
            }
        })
    }

    /// A setting under its own heading.
    fn field(&mut self, ui: &mut Ui, source: Source, cell: Cell, width: f32) -> Option<Edit> {
        let (job, field) = (source.document.job(), cell.field);
        let options: Vec<_> = match field.kind {
            Kind::Choice(words) => words.iter().map(|word| (Value::Text(word), choice_name(word))).collect(),
            Kind::Count => stage_limits(job),
            _ => Vec::new(),
        };
        let usual = match (field.key, field.kind) {
            ("min_offcut", _) => job.least_offcut_side().text(job.unit),
            (_, Kind::Margin) => 0.to_string(),
            _ => String::new(),
        };
        let control = |ui: &mut Ui| {
            let Some(&(first, _)) = options.first() else {
                return self.entry(ui, source, cell, field.heading, &usual, width);
            };
            let current = options.iter().map(|(value, _)| *value).find(|value| *value == cell.value(job));
            let chosen = choose(ui, field.heading, current.unwrap_or(first), &options)?;
            Some(Edit::Write(vec![(cell, chosen.text(job.unit, false))]))
        };
        let applies = !is_ruled_out(field, job);
        ui.add_enabled_ui(applies, |ui| captioned(ui, field.heading, field.hint, width, control)).inner
    }

    fn entry(&mut self, ui: &mut Ui, source: Source, cell: Cell, name: Phrase, hint: &str, width: f32) -> Option<Edit> {
        let document = source.document;
        let shown = document.text(cell, source.preferences.fractions);
        let error = document.review().bad_cells.get(&cell).map(|error| text!("cell-error", heading = name, error));
        let is_bare_length = cell.field.kind == Kind::Margin && !shown.ends_with(char::is_alphabetic);
        let job = document.job();
        let unit = match cell.field.key {
            _ if is_bare_length => job.unit.symbol().to_owned(),
            "cut_cost" => job.currency.clone(),
            "cut_length_cost" => format!("{}/{}", job.currency, running_unit(job.unit).1),
            _ => String::new(),
        };
        let entry = Entry { name: name.into(), shown: &shown, error: error.as_deref(), hint, unit: &unit, width };
        let id = entry.id(ui);
        if self.wanted.take_if(|wanted| *wanted == cell).is_some() {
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
    let stages = job.stages.map(|most| text!("setting-cuts-stages", most));
    let first = match job.first_cut {
        FirstCut::Either => None,
        FirstCut::Along => Some(text!("setting-cuts-along")),
        FirstCut::Across => Some(text!("setting-cuts-across")),
    };
    [Some(text!("setting-cuts")), stages, first, (job.min_strip > Length::ZERO).then(|| text!("setting-cuts-strip"))]
        .into_iter()
        .flatten()
        .collect::<Vec<_>>()
        .join(" · ")
}

fn stage_limits(job: &Job) -> Vec<(Value<'static>, String)> {
    let limits: BTreeSet<_> = (1..=6).chain(job.stages).collect();
    let limited = limits.into_iter().map(|most| (Value::Count(most), text!("setting-stages-at-most", most)));
    limited.chain([(Value::Empty, text!("setting-stages-unlimited"))]).collect()
}

/// For a word as job files spell it.
fn choice_name(word: &str) -> String {
    match word {
        "either" => text!("choice-either"),
        "along" => text!("choice-along"),
        "across" => text!("choice-across"),
        "offcut" => text!("choice-offcut"),
        "sawing" => text!("choice-sawing"),
        _ => word.to_owned(),
    }
}

fn machine(ui: &mut Ui, job: &Job) -> Option<Edit> {
    let current = job_preset(job);
    let other = if Machine::of(job) == Machine::default() {
        text!("setting-machine-none")
    } else {
        text!("setting-machine-other")
    };
    let presets = PRESETS.iter().map(|preset| (Some(*preset), preset.name.to_string()));
    let options: Vec<_> = current.is_none().then_some((None, other)).into_iter().chain(presets).collect();
    choose(ui, phrase!("setting-machine"), current, &options).flatten().map(Edit::Preset)
}
