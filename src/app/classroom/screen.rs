//! One frame of the Classroom: its panels, and then their commands.

use eframe::egui::{CentralPanel, Frame, Margin, Panel, Rect, RichText, ScrollArea, Ui, Vec2, vec2};

use super::examples::WORKED;
use super::player::Player;
use super::regions::part;
use super::session::Session;
use super::{
    Action, Command, Subject, View, card, keys, parameters, run_view, state_view, study_view, sweep_view, timeline,
    toolbar,
};
use crate::app::{theme, widgets};

/// In less room than this, the views scroll.
const LEAST_SIZE: Vec2 = vec2(620.0, 340.0);

pub(super) fn ui(ui: &mut Ui, session: &mut Session) -> Vec<Action> {
    let progress = session.shown_player().map(Player::progress);
    let mut commands = keys::commands(ui, session);
    let is_dragged = panels(ui, session, &mut commands);
    if !commands.is_empty() {
        ui.request_repaint();
    }
    let mut actions: Vec<_> = commands.into_iter().filter_map(|command| session.apply(ui, command)).collect();
    actions.extend(session.saving.ui(ui));
    session.advance(ui, is_dragged);
    // The run may have come to rest during this frame, and then nothing else asks for the one that shows it.
    if session.shown_player().is_some_and(|player| !player.is_playing && progress != Some(player.progress())) {
        ui.request_repaint();
    }
    actions
}

/// Returns whether the temperature is being dragged.
fn panels(ui: &mut Ui, session: &Session, commands: &mut Vec<Command>) -> bool {
    let (frame, failure) = (theme::panel_frame(ui), session.failure());
    // On the wall, the lesson's card is all the guide that is needed.
    if session.card.is_none() || session.presenting.is_none() {
        Panel::top("classroom tools").frame(frame).show(ui, |ui| toolbar::ui(ui, session, commands));
    }
    if let Some(index) = session.card {
        let frame = frame.fill(theme::colours(ui).accent_soft);
        Panel::top("classroom card").frame(frame).show(ui, |ui| card::ui(ui, session, index, commands));
    }
    let is_dragged = session.shown_player().filter(|_| failure.is_none()).is_some_and(|player| {
        let bar = Panel::bottom("classroom timeline").frame(frame.inner_margin(Margin::symmetric(12, 5)));
        bar.show(ui, |ui| timeline::ui(ui, session, player, commands)).inner
    });
    if session.shows_parameters && session.player.is_some() {
        let panel = Panel::right("classroom parameters").frame(frame).resizable(false).exact_size(parameters::WIDTH);
        panel.show(ui, |ui| parameters::ui(ui, session, commands));
    }
    CentralPanel::default().frame(Frame::new().fill(theme::colours(ui).canvas)).show(ui, |ui| {
        let mut size = ui.available_size().max(LEAST_SIZE);
        if session.view == View::Study {
            size.y = size.y.max(study_view::least_height(session, size.x));
        }
        ScrollArea::both().auto_shrink(false).show(ui, |ui| {
            let (_, rect) = ui.allocate_space(size);
            match (failure, &session.player, session.view) {
                (Some(reason), ..) => refusal(ui, rect, session, &reason, commands),
                (_, None, _) => drop(widgets::weak(&mut middle(ui, rect), text!("classroom-sampling"))),
                (_, Some(player), View::Run) => run_view::ui(ui, rect, session, player, commands),
                (_, Some(player), View::State) => state_view::ui(ui, rect, session, player, commands),
                (.., View::Race) => session.race.iter().for_each(|race| race.ui(ui, rect, &session.experiment)),
                (.., View::Sweep) => sweep_view::ui(ui, rect, session, commands),
                (.., View::Study) => study_view::ui(ui, rect, session, commands),
            }
        });
    });
    is_dragged
}

fn middle(ui: &mut Ui, rect: Rect) -> Ui {
    part(ui, "notice", Rect::from_center_size(rect.center(), vec2(520.0, 160.0)))
}

/// Why there is no run, and a way on.
fn refusal(ui: &mut Ui, rect: Rect, session: &Session, reason: &str, commands: &mut Vec<Command>) {
    let mut ui = middle(ui, rect);
    let name = session.open_job.as_ref().filter(|_| session.subject == Subject::OpenJob).map_or("", |job| &job.name);
    ui.heading(match name {
        "" => text!("classroom-refusal"),
        name => text!("classroom-refusal-of", name),
    });
    ui.label(RichText::new(reason).size(15.0));
    ui.add_space(theme::GAP);
    if widgets::primary_button(&mut ui, None, &text!("classroom-show-example")).clicked() {
        commands.push(Command::Subject(Subject::Example(WORKED)));
    }
}
