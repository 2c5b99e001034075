//! The state before a move, the state that it proposes, and the best so far, side by side.

use eframe::egui::{Rect, RichText, Sense, TextWrapMode, Ui, vec2};

use super::explanation::{number, piece_name};
use super::run_view::{paint, part};
use crate::app::{canvas, theme};
use crate::export::drawing::{Area, Mapping};
use crate::export::run::stage::{aspect, draw_change, draw_state, view};
use crate::model::recording::{Frame, Layout, Recording};
use crate::model::summary::{percent_text, size_with_unit};
use crate::model::{Job, Rectangle};

/// The room that the frames leading up to a move need, so that the plates keep their size from move to move.
pub(super) fn view_near(recording: &Recording, moves: u64) -> Rectangle {
    const FRAMES: usize = 150;
    let frames = &recording.frames()[..recording.frames().partition_point(|frame| frame.moment.moves <= moves)];
    let latest = frames.last().into_iter().flat_map(|frame| [&*frame.before, &*frame.best]);
    view(&recording.job, frames.iter().rev().take(FRAMES).map(|frame| &*frame.proposed).chain(latest))
}

pub(super) fn ui(ui: &mut Ui, rect: Rect, job: &Job, frame: &Frame, view: Rectangle, scale: f32) {
    const GAP: f32 = 18.0;
    let decision = frame.moment.decision;
    let (width, heading) = ((rect.width() - 2.0 * GAP) / 3.0, 44.0 * scale + 6.0);
    let drawn_width = width.min((rect.height() - heading) * aspect(view));
    let plates = [
        ("Current", Some(&frame.before), decision.and_then(|decision| decision.removed), false),
        ("Proposed", decision.map(|_| &frame.proposed), decision.and_then(|decision| decision.added), true),
        ("Best", Some(&frame.best), None, false),
    ];
    for (index, (name, layout, changed, is_added)) in plates.into_iter().enumerate() {
        // The heading starts where the plate does, unless it would then have too little room.
        let inset = (width - drawn_width.max(210.0 * scale).min(width)) / 2.0;
        let cell = Rect::from_min_size(
            rect.min + vec2(index as f32 * (width + GAP) + inset, 0.0),
            vec2(width - inset, rect.height()),
        );
        let (top, below) = cell.split_top_bottom_at_y(cell.top() + heading);
        caption(&mut part(ui, name, top), name, layout.map(|layout| &**layout), scale);
        let mapping =
            Mapping::fit(view, Area::sized(below.left(), below.top(), drawn_width, drawn_width / aspect(view)));
        let style = canvas::style(ui.visuals());
        let Some(mut sheet) = layout.unwrap_or(&frame.before).sheets.first().cloned() else { continue };
        if layout.is_none() {
            sheet.placements.clear();
        }
        paint(ui, below, |drawing| {
            draw_state(drawing, job, &sheet, &mapping, style, 13.0 * scale);
            // Copies of a piece are alike, so the last one placed stands for the one that comes or goes.
            if let Some(placement) = sheet.placements.iter().rfind(|placement| Some(placement.piece) == changed) {
                draw_change(drawing, mapping.area(placement.rectangle(job)), is_added, style, 9.0 * scale);
            }
        });
        let response = ui.interact(below, ui.id().with(name), Sense::hover());
        let under = |pointer| {
            sheet
                .placements
                .iter()
                .find(|placement| canvas::rect(mapping.area(placement.rectangle(job))).contains(pointer))
        };
        if let Some(placement) = response.hover_pos().and_then(under) {
            let piece = &job.pieces[placement.piece];
            let (name, size) = (piece_name(job, placement.piece), size_with_unit(piece.length, piece.width, job.unit));
            response
                .on_hover_text_at_pointer(format!("{name}: {size}{}", if placement.rotated { ", turned" } else { "" }));
        }
    }
}

fn caption(ui: &mut Ui, name: &str, layout: Option<&Layout>, scale: f32) {
    let colours = theme::colours(ui);
    ui.spacing_mut().item_spacing.y = 0.0;
    ui.style_mut().wrap_mode = Some(TextWrapMode::Truncate);
    ui.horizontal(|ui| {
        ui.label(RichText::new(name).font(theme::bold(17.0 * scale)));
        if let Some(layout) = layout {
            ui.label(RichText::new(percent_text(layout.score)).size(17.0 * scale));
        }
    });
    let (detail, ink) = match layout {
        None => ("The next move will show here".to_owned(), colours.weak),
        Some(layout) if layout.is_feasible() => {
            (format!("Score {}, and it all fits", number(layout.objective)), colours.weak)
        }
        Some(layout) => {
            (format!("Score {}, with {} outside", number(layout.objective), number(layout.overhang)), colours.error)
        }
    };
    ui.label(RichText::new(detail).size(13.0 * scale).color(ink));
}
