//! Every parameter of the method, each with what it does, under a preview of the schedule.

use eframe::egui::{CollapsingHeader, RichText, ScrollArea, Sides, Ui, vec2};

use super::run_view::paint;
use super::session::Session;
use super::{Command, Subject};
use crate::app::canvas;
use crate::app::theme::{self, CONTROL_HEIGHT, TEXT_SIZE};
use crate::app::widgets::{self, Tone};
use crate::export::run::Inks;
use crate::export::run::chart::{Chart, Look};
use crate::model::ClassicSettings;
use crate::model::classic_settings::{Decoder, Start, Turns};
use crate::solve::classic::Parameters;

pub(super) const WIDTH: f32 = 330.0;
const FIELD_WIDTH: f32 = 76.0;

const DECODERS: [(Decoder, &str, &str); 7] = [
    (Decoder::Fill, "Fill", "The lowest, then leftmost place, holes included."),
    (Decoder::CornerPoints, "Corner points", "The leftmost outer corner of a placed piece."),
    (Decoder::BottomLeft, "Bottom-left", "Slide fully down, then fully left, until stuck."),
    (Decoder::DownFirst, "Down first", "Slide left only until the piece can fall again."),
    (Decoder::Difference, "Difference", "The free corner nearest the origin."),
    (Decoder::BestFit, "Best fit", "The lowest gap takes the piece that fits it best."),
    (Decoder::CornerOccupying, "Corner occupying", "Tries each piece in each corner. Good, and slow."),
];

pub(super) fn ui(ui: &mut Ui, session: &Session, commands: &mut Vec<Command>) {
    let lesson = &session.lesson;
    let running = session.player.as_ref().and_then(|player| player.runner.lock().parameters.clone());
    let Some(parameters) = running.or_else(|| lesson.parameters()) else {
        widgets::weak(ui, "Choose a problem that the method can solve.");
        return;
    };
    preview(ui, &parameters);
    ui.separator();
    let mut form = Form { settings: lesson.settings.clone(), parameters };
    ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
        ui.set_max_width(ui.available_width() - 6.0);
        ui.spacing_mut().combo_width = 140.0;
        section(ui, "Schedule", true, |ui| form.schedule(ui));
        section(ui, "States and moves", false, |ui| {
            form.moves(ui);
            let mut turn = lesson.pieces_turn();
            if check(ui, &mut turn, "Pieces may turn", "By 90°. This makes another problem of it.") {
                commands.push(Command::Turning(turn));
            }
            if turn {
                let turns = [(Turns::Fresh, "Fresh"), (Turns::Kept, "Kept")];
                choice(
                    ui,
                    "Turns",
                    "Drawn at every move, or once for each piece added.",
                    &mut form.settings.turns,
                    &turns,
                );
            }
            let parse =
                |text: &str| text.trim().parse().map_err(|_| "give a whole number that is not negative".to_owned());
            let field = |ui: &mut Ui| widgets::parsed_field(ui, "Seed", &lesson.seed.to_string(), FIELD_WIDTH, parse);
            commands.extend(row(ui, "Seed", "The same seed gives the same run.", field).map(Command::Seed));
        });
        section(ui, "Other ways to cool", false, |ui| form.cooling(ui));
        section(ui, "Other ways to stop", false, |ui| form.stopping(ui));
        widgets::weak(ui, "A change starts the run again. An empty field follows from the job, or turns its rule off.");
        let is_unsaved = session.subject == Subject::OpenJob && lesson.settings != session.open_settings;
        if is_unsaved && ui.button("Keep these with the job").clicked() {
            commands.push(Command::KeepSettings);
        }
    });
    if form.settings != lesson.settings {
        commands.push(Command::Settings(Box::new(form.settings)));
    }
}

/// The temperature against the moves, where the schedule is known in advance.
pub(super) fn schedule_line(parameters: &Parameters) -> Option<Vec<[f64; 2]>> {
    const MOST_STEPS: usize = 200;
    let (levels, mut moves, mut steps) = (parameters.levels()?, 0.0, Vec::new());
    for chunk in levels.chunks(levels.len().div_ceil(MOST_STEPS)) {
        steps.push([moves, chunk[0].0]);
        moves += chunk.iter().map(|(_, moves)| moves).sum::<f64>();
        steps.push([moves, chunk[0].0]);
    }
    Some(steps)
}

fn preview(ui: &mut Ui, parameters: &Parameters) {
    let Some((levels, steps)) = parameters.levels().zip(schedule_line(parameters)) else {
        let reason =
            if parameters.settings.adaptive.is_some() { "depends on how the run goes" } else { "is too long to show" };
        widgets::notice(ui, Tone::Info, &format!("This schedule {reason}."));
        return;
    };
    let moves: f64 = levels.iter().map(|(_, moves)| moves).sum();
    let style = canvas::style(ui.visuals());
    let mut chart = Chart {
        title: "Temperature, as planned",
        x_unit: "moves",
        x: (0.0, moves),
        y: (0.0, parameters.t0 * 1.05),
        ..Chart::default()
    };
    chart.add("", &steps, Inks::of(style).heat, Look::Line(2.0));
    let (_, rect) = ui.allocate_space(vec2(ui.available_width(), 110.0));
    paint(ui, rect, |drawing| chart.draw(drawing, canvas::area(rect), style, 12.0));
    ui.label(format!("{}, {}", widgets::counted(levels.len() as u64, "level"), widgets::counted(moves as u64, "move")));
}

fn section(ui: &mut Ui, title: &str, is_open: bool, contents: impl FnOnce(&mut Ui)) {
    CollapsingHeader::new(RichText::new(title).font(theme::bold(TEXT_SIZE)))
        .default_open(is_open)
        .show_unindented(ui, contents);
}

fn meaning(ui: &mut Ui, text: &str) {
    ui.add_space(-6.0);
    ui.label(RichText::new(text).small().color(theme::colours(ui).weak));
}

fn row<R>(ui: &mut Ui, name: &str, text: &str, control: impl FnOnce(&mut Ui) -> R) -> R {
    let (_, result) = Sides::new().height(CONTROL_HEIGHT).show(ui, |ui| ui.label(name), control);
    meaning(ui, text);
    result
}

fn check(ui: &mut Ui, is_on: &mut bool, name: &str, text: &str) -> bool {
    let changed = ui.checkbox(is_on, name).changed();
    meaning(ui, text);
    changed
}

/// The default stays unset, so that choosing it again restores the preset.
fn choice<T: Copy + Default + PartialEq>(
    ui: &mut Ui,
    name: &str,
    text: &str,
    setting: &mut Option<T>,
    options: &[(T, &str)],
) {
    let mut value = setting.unwrap_or_default();
    if row(ui, name, text, |ui| widgets::choice(ui, name, &mut value, options)) {
        *setting = Some(value).filter(|value| *value != T::default());
    }
}

/// The settings as they are being edited, and the numbers that stand in for the unset ones.
struct Form {
    settings: ClassicSettings,
    parameters: Parameters,
}

impl Form {
    /// A value that would make the settings invalid stays in its field, with the reason.
    fn field<T: std::str::FromStr>(
        &mut self,
        ui: &mut Ui,
        name: &str,
        text: &str,
        shown: Option<f64>,
        set: fn(&mut ClassicSettings, Option<T>),
    ) {
        let parse = |text: &str| {
            let text = text.trim().replace(',', ".");
            let value = (!text.is_empty())
                .then(|| text.parse().map_err(|_| format!("{text:?} is not a number that fits here")));
            let mut settings = self.settings.clone();
            set(&mut settings, value.transpose()?);
            settings.validate().map(|()| settings).map_err(|error| format!("{name} {}", error.cause))
        };
        let tidy = |value: f64| format!("{value:.5e}").parse().unwrap_or(value);
        let shown = shown.map(tidy).map(|value| {
            if value == 0.0 || (1e-4..1e9).contains(&value) { value.to_string() } else { format!("{value:e}") }
        });
        if let Some(settings) =
            row(ui, name, text, |ui| widgets::parsed_field(ui, name, &shown.unwrap_or_default(), FIELD_WIDTH, parse))
        {
            self.settings = settings;
        }
    }

    fn schedule(&mut self, ui: &mut Ui) {
        let Parameters { t0, t_min, cooling, chain, growth, k, .. } = self.parameters;
        let cooling = self.settings.adaptive.is_none().then_some(cooling);
        self.field(
            ui,
            "First temperature",
            "The hotter, the more worse moves are accepted.",
            Some(t0),
            |settings, value| {
                (settings.t0, settings.start_acceptance) = (value, None);
                settings.t_min.take_if(|t_min| value.is_some_and(|t0| t0 <= *t_min));
            },
        );
        self.field(
            ui,
            "Last temperature",
            "The run stops when it has cooled to this.",
            Some(t_min),
            |settings, value| settings.t_min = value,
        );
        self.field(ui, "Cooling", "After each level, T is multiplied by this.", cooling, |settings, value| {
            (settings.cooling, settings.adaptive) = (value, None);
        });
        self.field(ui, "Chain", "The number of moves at the first level.", Some(chain), |settings, value| {
            settings.chain = value
        });
        self.field(
            ui,
            "Growth",
            "After each level, the chain is multiplied by this.",
            Some(growth),
            |settings, value| settings.growth = value,
        );
        self.field(ui, "k", "Turns T into an area: a loss of k·T has a 37 % chance.", Some(k), |settings, value| {
            settings.k = value
        });
    }

    fn moves(&mut self, ui: &mut Ui) {
        let alpha = Some(self.parameters.alpha);
        self.field(
            ui,
            "Penalty α",
            "The score is the area inside less α × the area outside.",
            alpha,
            |settings, value| settings.alpha = value,
        );
        let decoder = self.settings.decoder.unwrap_or_default();
        let text = DECODERS.iter().find(|(rule, ..)| *rule == decoder).map_or("", |(.., text)| text);
        choice(ui, "Placement rule", text, &mut self.settings.decoder, &DECODERS.map(|(rule, name, _)| (rule, name)));
        let starts = [(Start::Area, "By area"), (Start::Uniform, "All alike")];
        choice(
            ui,
            "First pieces",
            "Their chances, in the draw that half fills the plate.",
            &mut self.settings.start,
            &starts,
        );
    }

    fn cooling(&mut self, ui: &mut Ui) {
        let ClassicSettings { adaptive, start_acceptance, reheats, .. } = self.settings;
        self.field(
            ui,
            "Adaptive δ",
            "Cool slowly while the score varies. Try 0.001 to 0.2.",
            adaptive,
            |settings, value| {
                // A chain that was meant to grow over a dozen levels would never end over hundreds.
                let growth = settings.growth.filter(|_| settings.adaptive.is_some());
                (settings.adaptive, settings.cooling, settings.growth) = (value, None, growth);
            },
        );
        self.field(
            ui,
            "First acceptance",
            "Sample a first T that accepts this share, such as 0.8.",
            start_acceptance,
            |settings, value| {
                (settings.start_acceptance, settings.t0) = (value, None);
            },
        );
        self.field(
            ui,
            "Reheats",
            "Where it would stop, heat it up again this often.",
            reheats.map(f64::from),
            |settings, value| {
                (settings.reheats, settings.reheat_to) = (value, settings.reheat_to.filter(|_| value > Some(0)));
            },
        );
        if reheats > Some(0) {
            let share = Some(self.parameters.reheat_to);
            self.field(ui, "Reheat to", "As a share of the first temperature.", share, |settings, value| {
                settings.reheat_to = value
            });
        }
    }

    fn stopping(&mut self, ui: &mut Ui) {
        let ClassicSettings { levels, stall_levels, min_acceptance, min_spread, descent, .. } = self.settings;
        self.field(ui, "Most levels", "Stop after this many levels.", levels.map(f64::from), |settings, value| {
            settings.levels = value
        });
        self.field(
            ui,
            "Stalled levels",
            "Stop after this many levels with no new best.",
            stall_levels.map(f64::from),
            |settings, value| {
                settings.stall_levels = value;
            },
        );
        self.field(
            ui,
            "Least acceptance",
            "Stop when a level accepts less than this share.",
            min_acceptance,
            |settings, value| {
                settings.min_acceptance = value;
            },
        );
        self.field(
            ui,
            "Least spread",
            "Stop when scores vary by less than this share.",
            min_spread,
            |settings, value| settings.min_spread = value,
        );
        let mut descends = descent == Some(true);
        if check(ui, &mut descends, "Final descent", "From the best state, take gains until none is left.") {
            self.settings.descent = descends.then_some(true);
        }
    }
}
