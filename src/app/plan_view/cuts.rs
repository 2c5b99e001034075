//! Stepping through a sheet's cuts, as the person at the saw makes them.

use eframe::egui::{Label, Slider, Ui};
use lucide_icons::Icon;

use super::camera::Projection;
use super::plate;
use crate::app::{theme, widgets};
use crate::drawing::SheetOptions;
use crate::export::sawing::{self, Step};
use crate::model::{Axis, Job, Rectangle, Sheet, size_text};

/// Cut `number`, counted from 1.
fn step(job: &Job, sheet: &Sheet, number: usize) -> Option<Step> {
    sawing::steps(job, sheet).into_iter().find(|step| step.number == number)
}

/// What the printout's row for this cut says, as a sentence.
fn instruction(job: &Job, sheet: &Sheet, offcuts: &[Rectangle], step: &Step) -> String {
    let board = size_text(step.board.length, step.board.width, job.unit);
    let mut freed: Vec<_> =
        step.frees.iter().map(|&index| plate::piece_name(job, sheet.placements[index].piece)).collect();
    freed.extend(step.parts_an_offcut(offcuts).then(|| text!("plan-cut-an-offcut")));
    let fence = step.fence.text_with_unit(job.unit);
    let cut = match step.cut.axis {
        Axis::X => text!("plan-cut-crosscut", board, fence),
        Axis::Y => text!("plan-cut-rip", board, fence),
    };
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
    job: &Job,
    sheet: &Sheet,
    made: usize,
    options: &SheetOptions<'_>,
) {
    let Some(Step { cut, board, .. }) = step(job, sheet, made) else {
        return plate::paint(ui, projection, job, sheet, options);
    };
    let faded = |index: usize| !board.contains(&sheet.placements[index].rectangle(job));
    let cuts = &sheet.sequence[..made];
    plate::paint(
        ui,
        projection,
        job,
        sheet,
        &SheetOptions { cuts, cut_numbers: true, faded: Some(&faded), ..*options },
    );
    let colours = theme::colours(ui);
    plate::outline(ui, projection, board, (1.5, colours.accent));
    plate::mark(ui, projection, board.spanning(cut.axis, cut.at, cut.at + job.kerf), |painter, rect| {
        painter.rect_filled(rect.expand(4.0), 2, colours.error.gamma_multiply(0.4));
    });
}

/// The buttons and the words for one step.
pub(super) fn stepper(ui: &mut Ui, job: &Job, sheet: &Sheet, offcuts: &[Rectangle], made: &mut usize) {
    let all = sheet.sequence.len();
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
    if let Some(step) = step(job, sheet, *made) {
        ui.add(Label::new(instruction(job, sheet, offcuts, &step)).truncate());
    }
}
