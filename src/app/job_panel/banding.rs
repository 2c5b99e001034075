//! Below the pieces: a picture of the selected ones, on which a click bands an edge, and the band that it puts on.

use eframe::egui::accesskit::Role;
use eframe::egui::{
    Align, Align2, FontId, Label, Layout, ModifierNames, Modifiers, RichText, Sense, Ui, WidgetInfo, vec2,
};
use lucide_icons::Icon;

use crate::app::table::{EdgePicture, Request, Source, TableView};
use crate::app::{theme, widgets};
use crate::model::{Edge, Job, size_text};

pub(super) const HEIGHT: f32 = 52.0;

pub(super) fn bar(ui: &mut Ui, source: Source, pieces: &mut TableView) {
    let job = source.document.job();
    let rows = pieces.rows_with(job, source.selected_piece);
    ui.allocate_ui_with_layout(vec2(ui.available_width(), HEIGHT), Layout::left_to_right(Align::Min), |ui| {
        if let Some(edge) = ui.add_enabled_ui(!rows.is_empty(), |ui| picture(ui, job, &rows)).inner {
            pieces.toggle_edges(source, rows.clone(), &[edge]);
            ui.request_repaint();
        }
        ui.vertical(|ui| {
            ui.spacing_mut().item_spacing.y = 4.0;
            ui.horizontal(|ui| choose_band(ui, job, pieces));
            ui.add(Label::new(sizes(job, &rows)).truncate());
        });
    });
}

/// Returns the edge that was clicked.
fn picture(ui: &mut Ui, job: &Job, rows: &[usize]) -> Option<Edge> {
    let (room, _) = ui.allocate_exact_size(vec2(92.0, HEIGHT), Sense::hover());
    let picture = EdgePicture { piece: room.shrink(2.0), depth: 6.0 };
    let (mut pointed_at, mut clicked) = (None, None);
    for edge in Edge::ALL {
        let zone = picture.strip(edge).expand2(if edge.is_length() { vec2(0.0, 14.0) } else { vec2(10.0, 0.0) });
        let response = ui.interact(zone.intersect(room), ui.make_persistent_id(edge), Sense::click());
        let is_banded = !rows.is_empty() && rows.iter().all(|&row| !job.pieces[row].edges[edge].is_empty());
        response.widget_info(|| {
            WidgetInfo::selected(Role::CheckBox, ui.is_enabled(), is_banded, EdgePicture::edge_name(edge))
        });
        pointed_at = pointed_at.or((response.hovered() || response.has_focus()).then_some(edge));
        clicked = clicked.or(response.clicked().then_some(edge));
        if let [row] = rows {
            response.on_hover_text(EdgePicture::describe(edge, &job.pieces[*row].edges[edge]));
        }
    }
    picture.paint(ui, job, rows, pointed_at);
    let font = FontId::proportional(11.0);
    ui.painter().text(room.center(), Align2::CENTER_CENTER, text!("banding-length"), font, theme::colours(ui).weak);
    clicked
}

fn choose_band(ui: &mut Ui, job: &Job, pieces: &mut TableView) {
    let Some(mut chosen) = pieces.chosen_band(job).map(|band| band.name.as_str()) else {
        if widgets::button(ui, Icon::Plus, &text!("table-add-band")).clicked() {
            pieces.request = Some(Request::AddBand);
        }
        return;
    };
    let names = job.bands.iter().map(|band| band.name.as_str()).filter(|name| !name.is_empty());
    let options: Vec<_> = names.map(|name| (name, name)).collect();
    ui.label(text!("banding-band"));
    if widgets::choice(ui, phrase!("banding-band"), &mut chosen, &options) {
        chosen.clone_into(&mut pieces.band);
        pieces.focus();
    }
    let alt = ModifierNames::NAMES.format(&Modifiers::ALT, ui.os().is_mac());
    ui.add(Label::new(RichText::new(text!("banding-hint", alt)).color(theme::colours(ui).weak)).truncate());
}

fn sizes(job: &Job, rows: &[usize]) -> String {
    let [row] = rows else { return text!("banding-selected-rows", count = rows.len()) };
    let sizes = [job.finished_size(&job.pieces[*row]), job.cut_size(&job.pieces[*row])];
    let [finished, cut] = sizes.map(|(length, width)| size_text(length, width, job.unit));
    text!("banding-sizes", name = job.piece_name(*row), finished, cut)
}
