//! Stepping through a sheet's cuts, as the person at the saw makes them.

use eframe::egui::{Label, Slider, Ui};
use lucide_icons::Icon;

use super::camera::Projection;
use super::plate;
use super::scene::Scene;
use crate::app::{theme, widgets};
use crate::drawing::SheetOptions;
use crate::model::measures::{for_saw, size_for_saw};
use crate::model::{Job, Rectangle, Sheet, Step};

/// What the printout's row for this cut says, as a sentence.
fn instruction(job: &Job, sheet: &Sheet, offcuts: &[Rectangle], step: &Step) -> String {
    let board = size_for_saw(step.board.length, step.board.width, job.unit);
    let mut freed: Vec<_> =
        step.frees.iter().map(|&index| plate::piece_name(job, sheet.placements[index].piece)).collect();
    freed.extend(step.parts_an_offcut(offcuts).then(|| text!("plan-cut-an-offcut")));
    let fence = format!("{} {}", for_saw(step.fence, job.unit), job.unit);
    let cut = match step.is_rip() {
        false => text!("plan-cut-crosscut", board, fence),
        true => text!("plan-cut-rip", board, fence),
    };
    let cut = if step.stack.len() > 1 { text!("plan-cut-stacked", cut, count = step.stack.len()) } else { cut };
    match freed.as_slice() {
        [] => cut,
        [part] => text!("plan-cut-gives-one", cut, part),
        [first, second, ..] => text!("plan-cut-gives-two", cut, first, second),
    }
}

/// The sheet with its first `made` cuts. The last of them stands out, with its board.
pub(super) fn paint(
    ui: &Ui,
    projection: &Projection,
    scene: &Scene<'_>,
    index: usize,
    made: usize,
    options: &SheetOptions<'_>,
) {
    let (job, sheet, content) = (scene.job, &scene.sheets[index], scene.content(index).with(("cuts", made)));
    let Some(&Step { cut, board, .. }) = scene.steps(index).get(made.wrapping_sub(1)) else {
        return plate::paint(ui, projection, job, sheet, options, content);
    };
    let faded = |index: usize| !board.contains(&sheet.placements[index].rectangle(job));
    let options = SheetOptions { cuts: &sheet.sequence[..made], cut_numbers: true, faded: Some(&faded), ..*options };
    plate::paint(ui, projection, job, sheet, &options, content);
    let colours = theme::colours(ui);
    plate::outline(ui, projection, board, (1.5, colours.accent));
    plate::mark(ui, projection, board.spanning(cut.axis, cut.at, cut.at + job.kerf), |painter, rect| {
        painter.rect_filled(rect.expand(4.0), 2, colours.error.gamma_multiply(0.4));
    });
}

/// The buttons and the words for one step.
pub(super) fn stepper(ui: &mut Ui, scene: &Scene<'_>, sheet: usize, made: &mut usize) {
    let steps = scene.steps(sheet);
    let all = steps.len();
    if all == 0 {
        widgets::weak(ui, text!("plan-cut-none"));
        return;
    }
    ui.spacing_mut().item_spacing.x = 2.0;
    if widgets::icon_button(ui, Icon::ChevronLeft, &text!("plan-cut-previous")).clicked() {
        *made = made.saturating_sub(1);
    }
    if widgets::icon_button(ui, Icon::ChevronRight, &text!("plan-cut-next")).clicked() {
        *made += 1;
    }
    *made = (*made).clamp(1, all);
    ui.spacing_mut().item_spacing.x = theme::GAP;
    ui.spacing_mut().slider_width = (ui.available_width() - 520.0).clamp(50.0, 240.0);
    ui.add(Slider::new(made, 1..=all).show_value(false)).accessible_name(text!("plan-cut"));
    widgets::heading(ui, &text!("plan-cut-number", number = made, all));
    ui.add(
        Label::new(instruction(scene.job, &scene.sheets[sheet], scene.offcuts(sheet), &steps[*made - 1])).truncate(),
    );
}
