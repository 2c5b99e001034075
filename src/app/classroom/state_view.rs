//! One state, looked into: its bits, its decoding piece by piece, and its place among all states.

use std::sync::Arc;

use eframe::egui::{self, Align, Rect, RichText, Ui, UiBuilder, vec2};
use lucide_icons::Icon;

use super::map::Map;
use super::parameters::decoder_hint;
use super::plates::{self, Picture, piece_text};
use super::player::Player;
use super::regions::{MARGIN, paint, part};
use super::session::Session;
use super::states::Beside;
use super::{Command, bits, off_plate};
use crate::app::theme::{self, GAP};
use crate::app::{canvas, widgets};
use crate::chart::Inks;
use crate::drawing::{Color, Stroke};
use crate::export::run::stage::aspect;
use crate::model::numbers::percent;
use crate::model::{Job, Sheet};
use crate::solve::classic::Problem;
use crate::solve::classic::states::{DecodingStep, StateMap};
use crate::solve::recording::Layout;

/// The width of the words and buttons beside the plate.
const WORDS_WIDTH: f32 = 190.0;

pub(super) fn ui(ui: &mut Ui, rect: Rect, session: &Session, player: &Player, commands: &mut Vec<Command>) {
    let Some((frame, parameters)) = player.frame() else { return };
    let (job, states, problem) = (&*session.experiment.job, &session.states, Arc::clone(&player.runner.lock().problem));
    let current = if player.is_asking() { &frame.before } else { frame.current() };
    let (name, layout, bits, earlier) = match states.own() {
        Some((bits, layout)) => (phrase!("state-own"), layout, Some(bits.to_vec()), None),
        None => (phrase!("plate-current"), Some(&**current), problem.bits(current), problem.bits(&frame.before)),
    };
    let (rect, has_map) = (rect.shrink2(vec2(MARGIN, GAP)), problem.has_map());
    let (left, right) = rect.split_left_right_at_fraction(if has_map { 0.52 } else { 0.6 });
    let (left, bit_room) =
        (left.with_max_x(left.right() - MARGIN), if has_map { left.with_max_x(left.right() - MARGIN) } else { rect });
    let mut top = rect.top() + 24.0;
    match &bits {
        Some(bits) => {
            let flipped;
            (top, flipped) =
                bits::ui(&part(ui, "bits", bit_room), bit_room, job, bits, earlier.as_deref().unwrap_or_default());
            commands.extend(flipped.map(Some).map(Command::State));
        }
        None => drop(widgets::weak(&mut part(ui, "bits", bit_room), text!("state-too-long"))),
    }
    let Some(layout) = layout else { return };

    let decoder = parameters.settings.decoder.unwrap_or_default();
    let step = states.step.and_then(|done| problem.decoding_step(layout, decoder, done));
    let (mut column, room) = plates::scored_heading(ui, left.with_min_y(top + GAP), name, layout, parameters.alpha);
    let width = (room.height() * aspect(plates::view(job, layout))).min(room.width() - WORDS_WIDTH);
    let (plate, words) = room.split_left_right_at_x(room.left() + width);
    let picture = Picture::new(job, layout, plate);
    show_plate(&column, &picture, job, layout, step.as_ref());
    let words = &mut part(&mut column, "decoding", words.with_min_x(words.left() + GAP));
    words.style_mut().wrap_mode = None;
    words.spacing_mut().item_spacing.y = GAP;
    let done = states.step.filter(|_| step.is_some());
    let (icon, next) = match done {
        Some(_) => (Icon::ChevronRight, text!("state-next-piece")),
        None => (Icon::Layers, text!("state-decode")),
    };
    if widgets::button(words, icon, &next).on_hover_text("D").clicked() {
        commands.push(decode_on(session, player));
    }
    if let Some(DecodingStep { next, candidates }) = &step {
        let piece = piece_text(job, layout.sheets[0].placements[next.start].piece);
        let text = text!("state-candidates", piece, count = candidates.len());
        words.label(RichText::new(text).size(16.0));
        words.label(RichText::new(decoder_hint(decoder)).size(14.0).color(theme::colours(words).weak));
    } else if states.own().is_some() && widgets::button(words, Icon::Undo2, &text!("state-back")).clicked() {
        commands.push(Command::State(None));
    }

    if !has_map {
        return off_plate::ui(ui, right.with_min_y(top + GAP), job, layout, &picture.mapping);
    }
    match (states.beside, states.map().zip(bits), states.plan()) {
        (Beside::Map, Some((states, bits)), _) => {
            let (count, optima) = (states.layouts.len(), states.local_optima.len());
            let best = percent(states.layouts[states.best].score);
            let line = text!("state-map-line", count, optima, best);
            let (ui, room) = plates::heading(ui, right, (phrase!("state-map"), ""), line, theme::colours(ui).weak);
            let map = Map { job, states, bits: &bits, path: &path(player, &problem) };
            commands.extend(map.ui(&ui, room.shrink2(vec2(0.0, GAP))).map(Command::StateNumber));
        }
        (Beside::OffPlate, ..) => {
            off_plate::ui(ui, right.with_max_y(picture.mapping.origin[1] as f32), job, layout, &picture.mapping)
        }
        (Beside::Plan, _, Some(plan)) => {
            let line = text!("state-plan-line");
            let (ui, _) = plates::heading(
                ui,
                right,
                (phrase!("state-plan"), &percent(plan.score)),
                line,
                theme::colours(ui).weak,
            );
            // Level with the state's plate, and as large.
            Picture::new(job, plan, plate.translate(vec2(right.left() - plate.left(), 0.0))).show(
                &ui,
                &plan.sheets,
                &[],
            );
        }
        _ => {}
    }
    let (mut beside, choices) = (
        states.beside,
        [
            (Beside::Map, phrase!("state-beside-map")),
            (Beside::OffPlate, phrase!("plate-off")),
            (Beside::Plan, phrase!("state-beside-plan")),
        ],
    );
    // Plan knows nothing of blocks.
    let choices = &choices[..if parameters.settings.blocks.is_some() { 2 } else { 3 }];
    let corner = UiBuilder::new().max_rect(right).layout(egui::Layout::right_to_left(Align::Min));
    if widgets::segmented(&mut ui.new_child(corner), &mut beside, choices) {
        commands.push(Command::Beside(beside));
    }
}

/// Starts the decoding, or takes its next step.
pub(super) fn decode_on(session: &Session, player: &Player) -> Command {
    let pieces = match session.states.own() {
        Some((bits, _)) => bits.iter().filter(|bit| bit.is_set).count(),
        None => player.frame().map_or(0, |(frame, _)| player.runner.lock().problem.choices(frame.current()).len()),
    };
    Command::Decode(Some(session.states.step.map_or(0, |done| done + 1)).filter(|done| *done < pieces))
}

/// The numbers of the states that the run has been in, up to the move that is shown.
fn path(player: &Player, problem: &Problem) -> Vec<usize> {
    const MOST_FRAMES: usize = 3_000;
    let known = player.shown() - u64::from(player.is_asking());
    let run = player.runner.lock();
    let frames = &run.recording.frames()[..run.recording.frames().partition_point(|frame| frame.moment.moves <= known)];
    let changes = frames[frames.len().saturating_sub(MOST_FRAMES)..]
        .chunk_by(|first, second| Arc::ptr_eq(first.current(), second.current()));
    changes.filter_map(|frames| problem.bits(frames[0].current())).map(|bits| StateMap::number(&bits)).collect()
}

/// In mid-decoding, the piece that comes next is an outline at the corner that it will take.
fn show_plate(ui: &Ui, picture: &Picture, job: &Job, layout: &Layout, step: Option<&DecodingStep>) {
    let (Some(step), Some(whole)) = (step, layout.sheets.first()) else { return picture.show(ui, &layout.sheets, &[]) };
    picture.show(ui, &[Sheet::new(whole.stock, whole.placements[..step.next.start].to_vec())], &[]);
    let style = canvas::style(ui.visuals());
    let ink = Inks::of(style).current;
    paint(ui, canvas::rect(picture.window), |drawing| {
        for next in &whole.placements[step.next.clone()] {
            let Some(area) = picture.mapping.area(next.rectangle(job)).intersection(&picture.window) else { continue };
            drawing.fill(area, style.piece(next.piece).mixed(Color::WHITE, 0.55));
            drawing.outline(area, Stroke::new(2.5, ink).dashed());
            plates::draw_label(drawing, job, next.piece, area, style);
        }
        for corner in step.candidates.iter().map(|&(x, y)| picture.mapping.point(x, y)) {
            drawing.disc(corner, 8.0, style.palette().background);
            drawing.disc(corner, 6.0, ink);
        }
    });
}
