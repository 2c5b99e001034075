//! A search as it runs: where the annealer stands, beside the best that it has found.

use eframe::egui::{Align, Layout, Rect, RichText, Sense, Ui, WidgetInfo, accesskit::Role};

use super::scene::{extent, frame};
use super::strip::{self, Thumbnails};
use super::{PlanView, header, keys, plate, region};
use crate::app::widgets::counted;
use crate::app::{canvas, theme};
use crate::drawing::SheetOptions;
use crate::model::summary::{bound_text, capitalised, headline, percent_text};
use crate::model::{Job, Sheet};
use crate::solve::{Progress, Snapshot};

impl PlanView {
    pub(super) fn live(&mut self, ui: &mut Ui, whole: Rect, job: &Job, progress: &Progress) {
        let best = &progress.best;
        let extent = extent(job, best.sheets.iter());
        let halves = |stage: Rect| {
            let ways = [stage.split_left_right_at_fraction(0.5), stage.split_top_bottom_at_fraction(0.5)];
            let [beside, stacked] =
                ways.map(|(pane, _)| self.camera.scale(extent, pane.with_min_y(pane.top() + header::HEIGHT)));
            let stack = !best.sheets.is_empty() && stacked > beside * 1.1;
            if stack { (ways[1], stacked) } else { (ways[0], beside) }
        };
        let (stage, strip) = strip::split(whole, best.sheets.len(), |stage| halves(stage).1);
        let ((first, second), _) = halves(stage);
        let chosen = self.sheet.min(best.sheets.len().saturating_sub(1));
        let limit = progress.bound.and_then(|bound| bound_text(job, bound));
        let response = ui.interact(stage, Self::sheet_id(), Sense::click_and_drag());
        response.widget_info(|| WidgetInfo::labeled(Role::Canvas, true, "Sheet"));
        if response.is_pointer_button_down_on() {
            response.request_focus();
        }
        let colours = theme::colours(ui);
        for (pane, title, snapshot, remark) in [
            (first, "Current", &progress.current, "the layout that the search is trying"),
            (second, "Best", best, limit.as_deref().unwrap_or("the best plan so far")),
        ] {
            let ui = &mut region(ui, title, pane, Layout::top_down(Align::Min));
            let (top, view) = pane.split_top_bottom_at_y(pane.top() + header::HEIGHT);
            let (used, detail) = figures(job, snapshot, remark);
            header::titles(ui, top, title, &used, RichText::new(detail).color(colours.weak));
            let Some(index) = counterpart(job, &best.sheets, chosen, &snapshot.sheets) else { continue };
            let sheet = &snapshot.sheets[index];
            let projection = self.camera.projection(frame(job, sheet), view);
            plate::paint(ui, &projection, job, sheet, &SheetOptions::new(canvas::style(ui.visuals())));
            plate::pins(ui, &projection, job, job.pinned.get(index));
            if let Some(pointer) = response.hover_pos().filter(|pointer| view.contains(*pointer)) {
                let pins = job.pinned.get(index).map_or(&[][..], |pinned| &pinned.placements);
                plate::tooltip(&response, plate::describe(job, sheet, pins, &[], projection.position(pointer)));
                self.camera.steer(ui, &response, &projection, false);
            }
            if response.has_focus() || keys::are_unclaimed(ui) {
                self.viewing_keys(ui, &response, &projection, best.sheets.len());
            }
        }
        let corner = if second.left() > first.left() { second.left_bottom() } else { second.right_top() };
        ui.painter().line_segment([second.left_top(), corner], (1.0, colours.line));
        if let Some(strip) = strip {
            self.strip(ui, strip, &Thumbnails { job, sheets: &best.sheets, extent, scene: None });
        }
    }
}

/// The sheet among `others` to show beside `best[chosen]`: of its material, and as far along among those.
fn counterpart(job: &Job, best: &[Sheet], chosen: usize, others: &[Sheet]) -> Option<usize> {
    let material = best.get(chosen).map(|sheet| &job.stock[sheet.stock].material);
    let alike = |sheet: &Sheet| material.is_none_or(|material| job.stock[sheet.stock].material == *material);
    let rank = best.iter().take(chosen).filter(|sheet| alike(sheet)).count();
    (0..others.len()).filter(|&index| alike(&others[index])).take(rank + 1).last()
}

/// What stands beside a pane's title, and what below it.
fn figures(job: &Job, snapshot: &Snapshot, remark: &str) -> (String, String) {
    if snapshot.sheets.is_empty() {
        return (String::new(), "Nothing is placed yet".to_owned());
    }
    let detail = match snapshot.missing {
        0 => capitalised(remark),
        missing => format!("{} still to place", counted(missing, "piece")),
    };
    (format!("{} used · {}", percent_text(snapshot.utilisation), headline(job, &snapshot.sheets)), detail)
}
