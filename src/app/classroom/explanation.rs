//! The Metropolis rule with one move's own numbers: in a sentence, as a formula, and as a picture of the draw.

use eframe::egui::{Align2, Color32, FontId, Rect, RichText, Ui, pos2, vec2};

use super::experiment::Experiment;
use super::regions::part;
use crate::app::theme::{self, GAP};
use crate::drawing::{Color, Text};
use crate::model::Job;
use crate::model::numbers;
use crate::model::numbers::percent;
use crate::model::numbers::readable;
use crate::solve::classic::Ending;
use crate::solve::recording::{Decision, Moment, Worsening};

const VERDICT_WIDTH: f32 = 150.0;

/// In less room, the sentence takes two lines.
const ONE_LINE_WIDTH: f32 = 1_000.0;

pub(super) fn height(width: f32, scale: f32) -> f32 {
    scale * if width < ONE_LINE_WIDTH * scale.sqrt() { 76.0 } else { 56.0 }
}

pub(super) fn piece_name(job: &Job, row: usize) -> String {
    job.piece_name(row).chars().take(24).collect()
}

/// The sentence and the formula.
pub(super) fn explain(job: &Job, decision: &Decision, k: f64, temperature: f64) -> (String, String) {
    let change =
        match (decision.added.map(|row| piece_name(job, row)), decision.removed.map(|row| piece_name(job, row))) {
            (Some(added), Some(removed)) => text!("move-swap", removed, added),
            (Some(added), None) => text!("move-add", added),
            (None, removed) => text!("move-remove", removed = removed.unwrap_or_default()),
        };
    let (delta, size) = (readable(decision.loss), readable(decision.loss.abs()));
    match decision.draw {
        Some(draw) => {
            let sign = if decision.accepted { "<" } else { ">" };
            // As many decimals as it takes to tell the two apart.
            let fixed = |decimals| [draw, decision.probability].map(|value: f64| format!("{value:.decimals$}"));
            let [draw, probability] =
                (3..16).map(fixed).find(|[first, second]| first != second).unwrap_or_else(|| fixed(3));
            let chance = match 100.0 * decision.probability {
                chance if chance < 0.1 => text!("move-no-chance"),
                chance => text!("move-chance", chance = percent(chance)),
            };
            let (k, temperature) = (readable(k), readable(temperature));
            (
                match decision.accepted {
                    true => text!("move-loses-accepted", change, size, temperature, chance),
                    false => text!("move-loses-rejected", change, size, temperature, chance),
                },
                text!("move-formula-draw", size, k, temperature, probability, draw, sign),
            )
        }
        None if decision.loss < 0.0 => (text!("move-gains", change, size), text!("move-formula-gain", delta)),
        None if decision.accepted => (text!("move-equal", change), text!("move-formula-equal")),
        None => (text!("move-no-gain", change), text!("move-formula-descent", delta)),
    }
}

/// What the words are about.
#[derive(Clone, Copy)]
pub(super) enum Topic {
    Start,
    Move(Decision),
    /// The worse moves at the present temperature, for when single ones go by too fast to read.
    Level(Worsening),
    End(Ending),
}

impl Topic {
    /// The level that the last of `moments` belongs to, as far as there.
    pub fn level(moments: &[Moment]) -> Self {
        let Some(last) = moments.last().filter(|last| last.moves > 0) else { return Self::Start };
        let earlier =
            moments.iter().rfind(|moment| (moment.level, moment.temperature) != (last.level, last.temperature));
        Self::Level(last.worsening.less(&earlier.map(|moment| moment.worsening).unwrap_or_default()))
    }

    fn words(self, experiment: &Experiment, moment: &Moment, k: f64) -> (String, String) {
        match self {
            Self::Start => (
                text!("move-first-state"),
                match experiment.preset() {
                    Some(preset) => text!(
                        "move-preset-and-seed",
                        preset = experiment.preset_name(preset),
                        seed = experiment.seed,
                        point = preset.point()
                    ),
                    None => text!("move-own-and-seed", name = experiment.name(), seed = experiment.seed),
                },
            ),
            Self::Move(decision) => explain(&experiment.job, &decision, k, moment.temperature),
            Self::Level(worse) => (
                text!(
                    "move-level-tally",
                    temperature = readable(moment.temperature),
                    accepted = worse.accepted,
                    proposed = worse.proposed
                ),
                worse
                    .means()
                    .map_or(String::new(), |(chance, _)| text!("move-mean-chance", chance = percent(100.0 * chance))),
            ),
            Self::End(ending) => {
                let best = moment.best.map_or_else(|| text!("move-no-best"), percent);
                let Worsening { accepted, proposed, .. } = moment.worsening;
                (ending.to_string(), text!("move-end-tally", best, accepted, proposed))
            }
        }
    }
}

pub(super) fn ui(ui: &mut Ui, rect: Rect, topic: Topic, experiment: &Experiment, moment: &Moment, k: f64, scale: f32) {
    let (colours, (sentence, formula)) = (theme::colours(ui), topic.words(experiment, moment, k));
    let (gauge, beside) = rect.split_left_right_at_x(rect.left() + (VERDICT_WIDTH + 2.0 * GAP) * scale.sqrt());
    let gauge = gauge.with_max_x(gauge.right() - 2.0 * GAP);
    let words = match topic {
        Topic::Move(Decision { accepted, probability, draw, .. }) => {
            let verdict =
                if accepted { (text!("move-accepted"), colours.good) } else { (text!("move-rejected"), colours.error) };
            draw_gauge(ui, gauge, verdict, probability, draw, scale);
            beside
        }
        Topic::Level(worse) => {
            let share = worse.means().map_or(0.0, |(_, share)| share);
            draw_gauge(ui, gauge, (text!("move-level", level = moment.level), colours.text), share, None, scale);
            beside
        }
        Topic::Start | Topic::End(_) => rect,
    };
    let mut ui = part(ui, "explanation", words);
    ui.shrink_clip_rect(words);
    ui.spacing_mut().item_spacing.y = 3.0;
    // Text that is too long for its lines gets smaller, so that no number is cut off.
    let fitted = |text: String, size: f32, room: f32| {
        let size = size * (0.98 * room / Text::new(&text, size, Color::BLACK).width).min(1.0);
        RichText::new(text).size((size * 2.0).floor() / 2.0)
    };
    let is_long = Text::new(&sentence, 14.0 * scale, Color::BLACK).width > words.width();
    let lines = if is_long && rect.height() > 66.0 * scale { 1.8 } else { 1.0 };
    ui.label(fitted(sentence, 15.5 * scale, lines * words.width()));
    ui.label(fitted(formula, 15.0 * scale, words.width()).color(theme::colours(&ui).weak));
}

/// A word over a bar from 0 to 1, of which `share` is green. A draw that lands in that part is accepted.
fn draw_gauge(ui: &Ui, rect: Rect, (word, ink): (String, Color32), share: f64, draw: Option<f64>, scale: f32) {
    let (colours, painter) = (theme::colours(ui), ui.painter());
    painter.text(rect.left_top(), Align2::LEFT_TOP, word, theme::bold(17.0 * scale), ink);
    let bar = Rect::from_min_size(rect.left_top() + vec2(0.0, 27.0 * scale), vec2(rect.width(), 9.0 * scale));
    let at = |share: f64| bar.left() + bar.width() * share as f32;
    painter.rect_filled(bar, 0.0, colours.error.gamma_multiply(0.25));
    painter.rect_filled(bar.with_max_x(at(share)), 0.0, colours.good.gamma_multiply(0.75));
    if let Some(draw) = draw {
        painter.vline(at(draw), bar.y_range().expand(3.0), (3.0, colours.text));
        let x = at(draw).clamp(bar.left() + 12.0 * scale, bar.right() - 12.0 * scale);
        painter.text(
            pos2(x, bar.bottom() + 2.0),
            Align2::CENTER_TOP,
            text!("move-draw"),
            FontId::proportional(11.0 * scale),
            colours.text,
        );
    }
}
