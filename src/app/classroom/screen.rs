//! One frame of the Classroom: its panels, and then their commands.

use eframe::egui::{CentralPanel, Frame, Panel, ScrollArea, Ui, Vec2, vec2};

use super::player::{Player, SPEEDS};
use super::session::Session;
use super::{Action, View, keys, parameters, run_view, study_view, toolbar};
use crate::app::theme;

/// In less room than this, the views scroll.
const LEAST_SIZE: Vec2 = vec2(620.0, 480.0);

pub(super) fn ui(ui: &mut Ui, session: &mut Session) -> Vec<Action> {
    let factor = (ui.content_rect().size() / vec2(1280.0, 720.0)).min_elem().clamp(1.0, 1.5);
    // In steps, since every size of text costs a set of glyphs.
    session.screen_factor = (factor * 8.0 + 0.25).floor() / 8.0;
    let progress = session.player.as_ref().map(Player::progress);
    let mut commands = keys::commands(ui, session);
    let frame = theme::panel_frame(ui);
    Panel::top("classroom tools").frame(frame).show(ui, |ui| toolbar::ui(ui, session, &mut commands));
    if session.shows_parameters {
        let panel = Panel::right("classroom parameters").frame(frame).resizable(false).exact_size(parameters::WIDTH);
        panel.show(ui, |ui| parameters::ui(ui, session, &mut commands));
    }
    let mut is_dragged = false;
    CentralPanel::default().frame(Frame::new().fill(theme::colours(ui).canvas)).show(ui, |ui| {
        let mut size = ui.available_size().max(LEAST_SIZE);
        if session.view == View::Study && !session.studies.entries.is_empty() {
            size.y = size.y.max(study_view::least_height(size.x));
        }
        ScrollArea::both().auto_shrink(false).show(ui, |ui| {
            let (_, rect) = ui.allocate_space(size);
            match (session.failure(), &session.player, session.view) {
                (None, Some(player), View::Run) => is_dragged = run_view::ui(ui, rect, session, player, &mut commands),
                (None, _, _) => study_view::ui(ui, rect, session, &mut commands),
                (Some(reason), ..) => run_view::refusal(ui, rect, &reason, &mut commands),
            }
        });
    });
    if !commands.is_empty() {
        ui.request_repaint();
    }
    let mut actions: Vec<_> = commands.into_iter().filter_map(|command| session.apply(ui, command)).collect();
    actions.extend(session.saving.ui(ui));
    if let Some(player) = &mut session.player {
        player.advance(ui, SPEEDS[session.speed], is_dragged);
        // The run may have come to rest during this frame, and then nothing else asks for the one that shows it.
        if !player.is_playing && progress != Some(player.progress()) {
            ui.request_repaint();
        }
    }
    actions
}
