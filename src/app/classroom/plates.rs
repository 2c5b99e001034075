//! The state before a move, the state that it proposes, and the best so far, side by side.

use eframe::egui::{Rect, RichText, Sense, TextWrapMode, Ui, vec2};

use super::explanation::{number, piece_name};
use super::run_view::{BLEED, paint, part};
use crate::app::{canvas, theme};
use crate::export::drawing::{Area, Mapping};
use crate::export::run::stage::{aspect, draw_change, draw_state, view};
use crate::model::Job;
use crate::model::recording::{Frame, Layout};
use crate::model::summary::{percent_text, size_with_unit};

/// While the run plays, the plates keep their size and a far overhang is cut off. At rest, all of it shows.
pub(super) fn ui(ui: &mut Ui, rect: Rect, job: &Job, frame: &Frame, is_playing: bool, scale: f32) {
    const GAP: f32 = 18.0;
    let Some(plate) = frame.best.sheets.first().map(|sheet| sheet.outline(job)) else { return };
    let usual = view(job, plate, []);
    let view = if is_playing { usual } else { view(job, plate, [&*frame.before, &*frame.proposed, &*frame.best]) };
    let decision = frame.moment.decision;
    let width = (rect.width() - 2.0 * GAP) / 3.0;
    let is_one_line = width > 290.0 * scale.sqrt() && scale > 1.0;
    let heading = if is_one_line { 24.0 } else { 44.0 } * scale + 4.0;
    let height_of = |view, width: f32| (rect.height() - heading).min(width / aspect(view));
    // A heading starts where its plate does, unless it would then have too little room.
    let least = if is_one_line { 240.0 } else { 200.0 } * scale;
    let inset = (width - (height_of(usual, width) * aspect(usual)).max(least).min(width)) / 2.0;
    let spare = (rect.height() - heading - height_of(usual, width)) / 2.0;
    let rect = rect.shrink2(vec2(0.0, spare));
    let plates = [
        ("Current", Some(&frame.before), decision.and_then(|decision| decision.removed), false),
        ("Proposed", decision.map(|_| &frame.proposed), decision.and_then(|decision| decision.added), true),
        ("Best", Some(&frame.best), None, false),
    ];
    for (index, (name, layout, changed, is_added)) in plates.into_iter().enumerate() {
        let corner = rect.min + vec2(index as f32 * (width + GAP) + inset, 0.0);
        let cell = Rect::from_min_size(corner, vec2(width - inset, rect.height()));
        let (top, below) = cell.split_top_bottom_at_y(cell.top() + heading);
        caption(&mut part(ui, name, top), name, layout.map(|layout| &**layout), is_one_line, scale);
        // The plate's lower left corner stays where it is, whatever the scale.
        let height = below.height().min(below.width() / aspect(view));
        let mapping =
            Mapping::fit(view, Area::sized(below.left(), below.bottom() - height, height * aspect(view), height));
        let style = canvas::style(ui.visuals());
        let Some(mut sheet) = layout.unwrap_or(&frame.before).sheets.first().cloned() else { continue };
        if layout.is_none() {
            sheet.placements.clear();
        }
        paint(ui, below.with_min_y(below.top() + BLEED).with_max_x(below.right() - BLEED / 2.0), |drawing| {
            draw_state(drawing, job, &sheet, &mapping, style, 13.0 * scale);
            // Copies of a piece are alike, so the last one placed stands for the one that comes or goes.
            if let Some(placement) = sheet.placements.iter().rfind(|placement| Some(placement.piece) == changed) {
                draw_change(drawing, mapping.area(placement.rectangle(job)), is_added, style, 9.0 * scale);
            }
        });
        let response = ui.interact(below, ui.scope_id().with(name), Sense::hover());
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

fn caption(ui: &mut Ui, name: &str, layout: Option<&Layout>, is_one_line: bool, scale: f32) {
    let colours = theme::colours(ui);
    ui.spacing_mut().item_spacing.y = 0.0;
    ui.style_mut().wrap_mode = Some(TextWrapMode::Truncate);
    let fits = layout.is_none_or(Layout::is_feasible);
    let detail = match layout {
        None if is_one_line => String::new(),
        None => "The next move will show here".to_owned(),
        Some(layout) if is_one_line => format!("score {}", number(layout.objective)),
        Some(layout) if fits => format!("Score {}, and it all fits", number(layout.objective)),
        Some(layout) => format!("Score {}, with {} outside", number(layout.objective), number(layout.overhang)),
    };
    let mut detail =
        Some(RichText::new(detail).size(13.0 * scale).color(if fits { colours.weak } else { colours.error }));
    ui.horizontal(|ui| {
        ui.label(RichText::new(name).font(theme::bold(17.0 * scale)));
        if let Some(layout) = layout {
            ui.label(RichText::new(percent_text(layout.score)).size(17.0 * scale));
        }
        if let Some(detail) = detail.take_if(|_| is_one_line) {
            ui.label(detail);
        }
    });
    if let Some(detail) = detail {
        ui.label(detail);
    }
}
