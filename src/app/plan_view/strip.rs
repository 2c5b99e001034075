//! The thumbnails. Only those in sight are drawn, so five hundred cost no more than ten.

use eframe::egui::accesskit::Role;
use eframe::egui::{Align, Align2, FontId, Layout, Rect, ScrollArea, Sense, StrokeKind, Ui, Vec2, WidgetInfo, vec2};
use lucide_icons::Icon;

use super::camera::centred;
use super::scene::{Scene, frame, size};
use super::{PlanView, plate, region};
use crate::app::{canvas, theme, widgets};
use crate::drawing::SheetOptions;

const CELL: Vec2 = vec2(112.0, 62.0);
/// Left of the picture, for the sheet's number, its pin or lock, and its repeat.
const GUTTER: f32 = 27.0;
const PADDING: f32 = 6.0;
/// Near an end of the strip, a dragged piece scrolls it by this many points a second.
const DRAG_SCROLL: f32 = 600.0;

/// Parts the room into the stage and, for several sheets, a strip: beside or below, whichever draws them larger.
pub(super) fn split(room: Rect, sheets: usize, scale: impl Fn(Rect) -> f64) -> (Rect, Option<Rect>) {
    if sheets < 2 {
        return (room, None);
    }
    let (column, beside) = room.split_left_right_at_x(room.left() + CELL.x + 2.0 * PADDING);
    let (above, row) = room.split_top_bottom_at_y(room.bottom() - CELL.y - 2.0 * PADDING);
    if scale(beside) > scale(above) { (beside, Some(column)) } else { (above, Some(row)) }
}

impl PlanView {
    pub(super) fn strip(&mut self, ui: &mut Ui, rect: Rect, scene: &Scene<'_>) {
        let axis = usize::from(rect.width() <= CELL.x + 2.0 * PADDING + 0.5);
        let along = if axis == 0 { Vec2::X } else { Vec2::Y };
        let count = scene.sheets.len();

        let cells = count + usize::from(scene.is_editable() && !scene.is_blank());
        ui.painter().rect_filled(rect, 0, theme::colours(ui).panel);
        let ui = &mut region(ui, "thumbnails", rect.shrink(PADDING), Layout::top_down(Align::Min));
        ui.style_mut().always_scroll_the_only_direction = true;
        ScrollArea::new([axis == 0, axis == 1]).id_salt(axis).auto_shrink(false).show_viewport(ui, |ui, sight| {
            let origin = ui.max_rect().min;
            let cell = |index: usize| Rect::from_min_size(origin + along * CELL * index as f32, CELL);
            ui.expand_to_include_rect(cell(cells - 1));
            if self.revealed.replace((self.sheet, axis)) != Some((self.sheet, axis)) {
                ui.scroll_to_rect(cell(self.sheet), None);
            }
            if let Some(pointer) = ui.pointer_latest_pos().filter(|it| self.drag.is_some() && rect.contains(*it)) {
                let near = |edge: f32| f32::from((pointer[axis] - edge).abs() < 24.0);
                let sense = near(rect.min[axis]) - near(rect.max[axis]);
                if sense != 0.0 {
                    let offset = along * sense * DRAG_SCROLL * ui.input(|input| input.stable_dt.min(0.1));
                    ui.scroll_with_delta_animation(offset, eframe::egui::style::ScrollAnimation::none());
                    ui.request_repaint();
                }
            }
            let (first, last) = ((sight.min[axis] / CELL[axis]) as usize, (sight.max[axis] / CELL[axis]) as usize);
            for index in first..cells.min(last + 1) {
                match index == count {
                    true => self.add_button(ui, cell(index), scene),
                    false => self.thumbnail(ui, cell(index), index, scene),
                }
            }
        });
    }

    fn thumbnail(&mut self, ui: &Ui, cell: Rect, index: usize, scene: &Scene<'_>) {
        let (job, sheet, colours) = (scene.job, &scene.sheets[index], theme::colours(ui));
        let shown = index == self.sheet;
        let response = ui.interact(cell, ui.scope_id().with(index), Sense::click());
        let repeat = if sheet.repeat > 1 { format!(" × {}", sheet.repeat) } else { String::new() };
        let name = || text!("plan-sheet-number", number = scene.sheet_number(index)) + &repeat;
        response.widget_info(|| WidgetInfo::selected(Role::Tab, true, shown, name()));
        if response.clicked() {
            self.turn_to(index);
            self.wants_keyboard = true;
            ui.request_repaint();
        }
        self.zones.thumbnails.push((cell.intersect(ui.clip_rect()), index));
        let painter = ui.painter();
        if shown || response.hovered() || response.has_focus() {
            let edge = if shown || response.has_focus() { colours.accent } else { colours.hover };
            let fill = if shown { colours.accent_soft } else { colours.hover };
            painter.rect(cell.shrink(1.0), theme::RADIUS, fill, (1.0, edge), StrokeKind::Inside);
        }
        let inner = cell.shrink(5.0);
        let (gutter, picture) = inner.split_left_right_at_x(inner.left() + GUTTER);
        let (outline, own) = (frame(job, sheet), size(job, sheet));
        let fitting = |size: Vec2| (picture.size() / size).min_elem();
        // All share one scale, so that a small sheet looks small.
        let scale = fitting(scene.cache.extent).max(fitting(own) / 3.0);
        let centre = picture.left_center() + vec2(own.x * scale / 2.0, 0.0);
        let mapping = centred(outline, [centre.x.into(), centre.y.into()], scale.into(), false);
        let highlighting = !scene.rows.is_empty() && self.selection.is_empty();
        let faded = |index: usize| highlighting && !scene.is_highlighted(sheet.placements[index].piece);
        let options = SheetOptions { faded: Some(&faded), ..SheetOptions::thumbnail(canvas::style(ui.visuals())) };
        plate::paint_mapped(painter, job, sheet, &mapping, &options, scene.content(index).with(highlighting));

        let mark = job.pinned.get(index).map(plate::pinned_icon);
        let middle = gutter.center() - vec2(1.5, 0.0);
        painter.text(
            middle,
            Align2::CENTER_CENTER,
            scene.sheet_number(index),
            FontId::proportional(12.0),
            colours.weak,
        );
        if let Some(icon) = mark {
            let place = middle - vec2(0.0, 17.0);
            painter.text(place, Align2::CENTER_CENTER, icon.unicode(), theme::icon_font(12.0), colours.accent);
        }
        if sheet.repeat > 1 {
            let count = painter.layout_no_wrap(repeat.trim().to_owned(), theme::bold(11.5), colours.surface);
            let place = Align2::RIGHT_BOTTOM.anchor_size(inner.right_bottom() - vec2(4.0, 0.0), count.size());
            painter.rect_filled(place.expand2(vec2(4.0, 0.5)), theme::RADIUS, colours.text);
            painter.galley(place.min, count, colours.surface);
        }
        if response.hovered() && self.drag.is_none() {
            plate::tooltip(&response, Some(scene.sheet_title(index)));
        }
    }

    fn add_button(&mut self, ui: &Ui, cell: Rect, scene: &Scene<'_>) {
        let (colours, name) = (theme::colours(ui), text!("plan-add-sheet"));
        let response = ui.interact(cell, ui.scope_id().with("add"), Sense::click()).on_hover_text(&name);
        response.widget_info(|| WidgetInfo::labeled(Role::Button, true, &name));
        let edge = if response.hovered() || response.has_focus() { colours.accent } else { colours.border };
        ui.painter().rect_stroke(cell.shrink2(vec2(28.0, 14.0)), theme::RADIUS, (1.0, edge), StrokeKind::Inside);
        ui.painter().text(
            cell.center(),
            Align2::CENTER_CENTER,
            Icon::Plus.unicode(),
            theme::icon_font(16.0),
            colours.weak,
        );
        widgets::menu_under(&response, |menu| self.add_menu(menu, scene));
        self.zones.new_sheet = Some(cell.intersect(ui.clip_rect()));
    }
}
