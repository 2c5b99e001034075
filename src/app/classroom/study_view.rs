//! Many runs: their statistics beside the published ones, their histogram, and their best layouts.

use std::sync::Arc;

use eframe::egui::{Align, Button, Label, Layout, ProgressBar, Rect, RichText, Sense, TextStyle, Ui, UiBuilder, vec2};
use lucide_icons::Icon;

use super::Command;
use super::histogram::{self, Row};
use super::regions::{MARGIN, paint, part};
use super::session::Session;
use super::studies::{Entry, Results};
use crate::app::canvas;
use crate::app::theme::{self, CONTROL_HEIGHT, GAP, TEXT_SIZE};
use crate::app::widgets::{self, Tone, grouped};
use crate::drawing::{Color, Mapping, SheetOptions};
use crate::model::numbers;
use crate::model::numbers::percent;
use crate::solve::study::{Search, Statistics, Study};

const MOST_RUNS: u32 = 10_000;
/// In less room, the layouts stand beneath the figures.
const SIDE_BY_SIDE_WIDTH: f32 = 900.0;

pub(super) fn least_height(width: f32) -> f32 {
    if width < SIDE_BY_SIDE_WIDTH { 940.0 } else { 0.0 }
}

pub(super) fn ui(ui: &mut Ui, rect: Rect, session: &Session, commands: &mut Vec<Command>) {
    let (scale, is_stacked, rect) = (session.scale(), rect.width() < SIDE_BY_SIDE_WIDTH, rect.shrink(MARGIN));
    let found: Vec<_> = session.studies.entries.iter().map(|entry| (entry, entry.results())).collect();
    let (figures, pictures) = match is_stacked {
        true => rect.split_top_bottom_at_fraction(0.6),
        false => rect.split_left_right_at_x(rect.right() - (0.34 * rect.width()).max(350.0)),
    };
    let mut column = part(ui, "studies", figures);
    controls(&mut column, session, &found, commands);
    column.add_space(GAP);
    table(&mut column, session, &found, commands);
    column.add_space(2.0 * GAP);
    let rest = column.available_rect_before_wrap();
    if found.is_empty() {
        let invitation = text!("study-invitation");
        column.label(RichText::new(invitation).size(15.0 * scale).color(theme::colours(ui).weak));
        return;
    }
    let rows =
        found.iter().map(|(entry, results)| Row { name: &entry.name, study: &results.study, color: ink(ui, entry) });
    let (rows, mean) = (rows.collect::<Vec<_>>(), session.experiment.published().map(|published| published.mean));
    let style = canvas::style(ui.visuals());
    paint(ui, rest, |drawing| histogram::draw(drawing, canvas::area(rest), &rows, mean, style, 13.0 * scale.sqrt()));
    if !is_stacked {
        ui.painter().vline(pictures.left() + MARGIN, rect.y_range().expand(MARGIN), (1.0, theme::colours(ui).line));
    }
    if let Some((entry, results)) = found.iter().find(|(entry, _)| entry.ink == session.studies.shown.0) {
        let gap = if is_stacked { vec2(0.0, MARGIN) } else { vec2(2.0 * MARGIN, 0.0) };
        let mut ui = part(ui, "layouts", Rect { min: pictures.min + gap, ..pictures });
        layouts(&mut ui, entry, &results.study, session.studies.shown.1, scale, commands);
    }
}

fn ink(ui: &Ui, entry: &Entry) -> Color {
    let [red, green, blue, _] = theme::colours(ui).series[entry.ink].to_array();
    Color { red, green, blue }
}

fn controls(ui: &mut Ui, session: &Session, found: &[(&Entry, Results)], commands: &mut Vec<Command>) {
    ui.horizontal_wrapped(|ui| {
        if let Some((entry, results)) = found.iter().find(|(_, results)| !results.is_over) {
            if widgets::button(ui, Icon::Square, &text!("study-stop")).clicked() {
                commands.push(Command::StopStudy);
            }
            let done = results.study.samples.len();
            ui.add(
                ProgressBar::new(done as f32 / entry.runs as f32)
                    .desired_width(240.0)
                    .desired_height(8.0)
                    .fill(theme::colours(ui).accent),
            )
            .accessible_name(text!("study-progress"));
            ui.label(text!("study-runs-done", done, runs = entry.runs));
            return;
        }
        if widgets::primary_button(ui, Some(Icon::Play), &text!("study-start")).on_hover_text("S").clicked() {
            commands.push(Command::Study(session.experiment.search()));
        }
        if ui.button(text!("study-start-fast")).on_hover_text(text!("study-start-fast-hint")).clicked() {
            commands.push(Command::Study(Search::Fast));
        }
        ui.add_space(GAP);
        ui.label(text!("study-runs"));
        let parse = |text: &str| {
            let runs = text.trim().parse().ok().filter(|runs| (1..=MOST_RUNS).contains(runs));
            runs.ok_or_else(|| text!("study-runs-refused", most = MOST_RUNS))
        };
        commands.extend(
            widgets::parsed_field(ui, phrase!("study-runs"), &session.studies.runs.to_string(), 56.0, parse)
                .map(Command::Runs),
        );
    });
}

/// A row of the table: what `first` adds, and then the figures in columns.
fn row(ui: &mut Ui, figures: [RichText; 6], scale: f32, first: impl FnOnce(&mut Ui)) {
    let (_, rect) = ui.allocate_space(vec2(ui.available_width(), (CONTROL_HEIGHT * scale.sqrt()).max(21.0 * scale)));
    let width = (68.0 * scale).min(rect.width() / 9.0);
    let (name, rest) = rect.split_left_right_at_x(rect.right() - width * figures.len() as f32);
    let cell = |ui: &mut Ui, rect, layout| ui.new_child(UiBuilder::new().max_rect(rect).layout(layout));
    first(&mut cell(ui, name, Layout::left_to_right(Align::Center)));
    for (index, figure) in figures.into_iter().enumerate() {
        let rect = Rect::from_min_size(rest.min + vec2(width * index as f32, 0.0), vec2(width, rest.height()));
        cell(ui, rect, Layout::right_to_left(Align::Center)).add(Label::new(figure).extend());
    }
    ui.painter().hline(rect.x_range(), rect.bottom() + 1.0, (1.0, theme::colours(ui).line));
}

fn table(ui: &mut Ui, session: &Session, found: &[(&Entry, Results)], commands: &mut Vec<Command>) {
    let (scale, weak, published) = (session.scale(), theme::colours(ui).weak, session.experiment.published());
    if found.is_empty() && published.is_none() {
        return;
    }
    let size = (TEXT_SIZE + 1.0) * scale;
    ui.spacing_mut().item_spacing.y = 3.0;
    ui.spacing_mut().button_padding.y = 0.0;
    ui.style_mut().text_styles.entry(TextStyle::Body).and_modify(|font| font.size = size);
    let figures = |runs: usize, statistics: Option<Statistics>, moves: Option<f64>| {
        let figure = |of: fn(Statistics) -> f64| {
            RichText::new(statistics.map_or(String::new(), |statistics| format!("{:.2}", of(statistics))))
        };
        let moves = moves.map_or(String::new(), |moves| {
            if moves < 1e5 { grouped(moves.round() as u64) } else { numbers::short(moves) }
        });
        let mean = figure(|of| of.mean).font(theme::bold(size));
        [grouped(runs as u64).into(), moves.into(), figure(|of| of.max), figure(|of| of.min), mean, figure(|of| of.sd)]
    };
    let headings = [
        text!("study-runs"),
        text!("study-moves"),
        text!("study-max"),
        text!("study-min"),
        text!("study-mean"),
        text!("study-sd"),
    ]
    .map(|heading| RichText::new(heading).color(weak));
    row(ui, headings, scale, |ui| drop(widgets::weak(ui, text!("study-table-title"))));
    if published.is_some() {
        row(ui, figures(50, published, None), scale, |ui| {
            ui.add(Label::new(text!("study-published")).truncate()).on_hover_text(text!("study-published-hint"));
        });
    }
    for (entry, Results { study, failure, .. }) in found {
        let moves = study.statistics().map(|_| study.mean(|sample| sample.iterations as f64));
        row(ui, figures(study.samples.len(), study.statistics(), moves), scale, |ui| {
            let (swatch, _) = ui.allocate_exact_size(vec2(12.0, 12.0) * scale, Sense::hover());
            ui.painter().rect_filled(swatch, 2.0, theme::colours(ui).series[entry.ink]);
            let name = Button::selectable(entry.ink == session.studies.shown.0, RichText::new(&entry.name).size(size))
                .truncate();
            let name = ui.allocate_ui(ui.available_size() - vec2(CONTROL_HEIGHT + GAP, 0.0), |ui| ui.add(name)).inner;
            if name.on_hover_text(text!("study-show-layouts")).clicked() {
                commands.push(Command::ShowStudy(entry.ink));
            }
            let remove = |ui: &mut Ui| widgets::icon_button(ui, Icon::X, &text!("study-remove"));
            if ui.with_layout(Layout::right_to_left(Align::Center), remove).inner.clicked() {
                commands.push(Command::ForgetStudy(entry.ink));
            }
        });
        if let Some(failure) = failure {
            widgets::notice(ui, Tone::Error, failure);
        }
    }
}

fn layouts(ui: &mut Ui, entry: &Entry, study: &Study, index: usize, scale: f32, commands: &mut Vec<Command>) {
    let index = index.min(study.best.len().saturating_sub(1));
    let Some(plan) = study.best.get(index) else { return };
    ui.label(RichText::new(text!("study-layouts")).font(theme::bold(15.0 * scale)));
    let caption = text!("study-layout-caption", used = percent(plan.utilisation), seed = plan.seed, name = entry.name);
    ui.add(Label::new(RichText::new(caption).size(14.0 * scale)).truncate());
    ui.horizontal(|ui| {
        let mut turn = |ui: &mut Ui, icon, name: &str, step: isize| {
            let exists = index.checked_add_signed(step).is_some_and(|other| other < study.best.len());
            if ui.add_enabled_ui(exists, |ui| widgets::icon_button(ui, icon, name)).inner.clicked() {
                commands.push(Command::Browse(step));
            }
        };
        turn(ui, Icon::ChevronLeft, &text!("study-previous-layout"), -1);
        ui.label(text!("study-layout-number", number = index + 1, count = study.best.len()));
        turn(ui, Icon::ChevronRight, &text!("study-next-layout"), 1);
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            if widgets::button(ui, Icon::Download, &text!("study-export-layout")).clicked() {
                commands.push(Command::Export(Arc::clone(plan)));
            }
            if let Search::Classic(settings) = &entry.search
                && widgets::button(ui, Icon::Eye, &text!("study-watch"))
                    .on_hover_text(text!("study-watch-hint"))
                    .clicked()
            {
                commands.push(Command::Watch(settings.clone(), plan.seed));
            }
        });
    });
    let (rect, style) = (ui.available_rect_before_wrap(), canvas::style(ui.visuals()));
    if let Some(sheet) = plan.sheets.first() {
        let mapping = Mapping::fit(sheet.outline(&plan.job), canvas::area(rect));
        let options = SheetOptions { dimensions: false, text_size: 13.0 * scale, ..SheetOptions::new(style) };
        paint(ui, rect, |drawing| drawing.sheet(&plan.job, sheet, &mapping, &options));
    }
}
