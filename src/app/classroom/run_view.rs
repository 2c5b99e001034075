//! One run: the plates, the move explained, the timeline and the plots.

use eframe::egui::{Label, Rect, RichText, Sense, Ui, pos2, vec2};
use lucide_icons::Icon;

use super::explanation::Topic;
use super::parameters::schedule_line;
use super::plates::Plates;
use super::player::{Player, SPEEDS};
use super::regions::{MARGIN, part};
use super::session::Session;
use super::{Command, Subject, explanation, timeline};
use crate::app::theme::{self, CONTROL_HEIGHT, GAP};
use crate::app::{canvas, plot, widgets};

use crate::chart::run::RunCharts;
use crate::export::run::stage::{aspect, grid};

/// In moves a second. Above it, the words sum up the level instead of explaining each move.
const MOST_READABLE_SPEED: f64 = 2.0;

const MEANINGS: [&str; 4] = [
    "The temperature T, on a logarithmic scale. Click to go to a move.",
    "Of the moves that made the score worse: the mean chance that the rule gave them, and the share really accepted.",
    "The area inside the plate less α times the area outside, as a share of the plate. The best is of states that fit.",
    "The chance of a move that loses Δ, at this temperature. Each recent worse move stands at its Δ and its random \
     draw: under the curve, it was accepted. Pale ones were judged at another temperature.",
];

/// Returns whether the temperature is being dragged.
pub(super) fn ui(ui: &mut Ui, rect: Rect, session: &Session, player: &Player, commands: &mut Vec<Command>) -> bool {
    let (scale, style, shown, temperature) =
        (session.scale(), canvas::style(ui.visuals()), player.shown(), player.temperature());
    let is_at_end = player.is_at_end();
    let run = player.runner.lock();
    let (Some(frame), Some(parameters)) = (run.recording.frame_at(shown).cloned(), run.parameters.clone()) else {
        widgets::weak(&mut part(ui, "waiting", rect.shrink(MARGIN)), text!("classroom-laying-out"));
        ui.request_repaint_after_secs(0.03);
        return false;
    };
    let (latest, ending) = (run.moves, run.ending);
    let planned = if ending.is_some() { None } else { parameters.planned_moves().filter(|planned| *planned >= latest) };
    let plots = RunCharts::new(&run.recording, shown, planned.unwrap_or(latest), &session.earlier, style);
    let schedule = planned.and(schedule_line(&parameters));
    let is_too_fast = player.is_playing && SPEEDS[session.speed] > MOST_READABLE_SPEED;
    let topic = match (ending.filter(|_| is_at_end), frame.moment.decision) {
        (Some(ending), _) => Topic::End(ending),
        _ if is_too_fast || player.stepped_a_level => Topic::level(run.recording.moments_until(frame.moment.moves)),
        (_, decision) => decision.map_or(Topic::Start, Topic::Move),
    };
    let rule = plots.rule(parameters.k * temperature, matches!(topic, Topic::Move(_)));
    let charts = [plots.temperature(schedule.as_deref()), plots.acceptance(), plots.scores(), rule];
    drop(run);

    // Tall plates leave room for the plots at their side, and wide ones beneath.
    let plate = frame.best.sheets.first().map_or(1.0, |sheet| aspect(sheet.outline(&session.experiment.job)));
    let is_beside = plate < 0.9 && rect.width() > 1_000.0 * scale.sqrt();
    let (main, plot_room) = match is_beside {
        true => rect.split_left_right_at_x(rect.right() - (rect.width() * 0.27).max(300.0 * scale.sqrt())),
        false => {
            let legend = legend_height(session, rect.width() - 2.0 * MARGIN);
            rect.split_top_bottom_at_y(rect.bottom() - (rect.height() * 0.25).max(130.0 * scale.sqrt()) - legend)
        }
    };
    let (main, bar) = main.split_top_bottom_at_y(main.bottom() - timeline::height(main.width()));
    let (stage, words) = main.split_top_bottom_at_y(main.bottom() - explanation::height(main.width(), scale));
    let stage = stage.shrink2(vec2(MARGIN, GAP)).with_max_y(stage.bottom() - MARGIN);
    let shows_move = !matches!(topic, Topic::End(_));
    Plates {
        job: &session.experiment.job,
        frame: &frame,
        shows_move,
        is_playing: player.is_moving(),
        alpha: parameters.alpha,
        scale,
    }
    .ui(ui, stage);
    explanation::ui(
        ui,
        words.shrink2(vec2(MARGIN, 0.0)),
        topic,
        &session.experiment,
        &frame.moment,
        parameters.k,
        scale,
    );

    let colours = theme::colours(ui);
    ui.painter().rect_filled(bar, 0.0, colours.panel);
    for y in [bar.top(), bar.bottom()] {
        ui.painter().hline(bar.x_range(), y, (1.0, colours.line));
    }
    let place = timeline::Position { moment: frame.moment, shown, latest, planned, is_over: ending.is_some() };
    let is_dragged = timeline::ui(
        &mut part(ui, "timeline", bar.shrink2(vec2(MARGIN, 6.0))),
        session,
        player,
        &parameters,
        place,
        commands,
    );

    if is_beside {
        ui.painter().vline(plot_room.left(), plot_room.y_range(), (1.0, colours.line));
    }
    let plot_room = plot_room.shrink2(vec2(MARGIN, GAP));
    let (plot_room, names) =
        plot_room.split_top_bottom_at_y(plot_room.bottom() - legend_height(session, plot_room.width()));
    let cells = grid(
        canvas::area(plot_room),
        charts.len(),
        if is_beside { f32::MAX } else { f32::MIN_POSITIVE },
        if is_beside { GAP } else { 18.0 },
    );
    let cells: Vec<_> = cells.into_iter().map(canvas::rect).collect();
    for (cell, meaning) in cells.iter().zip(MEANINGS) {
        ui.interact(cell.with_max_y(cell.top() + 20.0), ui.scope_id().with(meaning), Sense::hover())
            .on_hover_text(meaning);
    }
    // A press on a plot over the moves goes to that move.
    if let Some((0..3, moves)) = plot::row(ui, "classroom", &cells, &charts, 12.0 * scale.powf(0.75)) {
        commands.push(Command::Seek(moves as u64));
    }
    legend(ui, names, session, commands);
    is_dragged
}

fn legend_columns(session: &Session, width: f32) -> usize {
    ((width / (290.0 * session.scale().sqrt())) as usize).clamp(1, session.earlier.len().max(3))
}

fn legend_height(session: &Session, width: f32) -> f32 {
    session.earlier.len().div_ceil(legend_columns(session, width)) as f32 * (CONTROL_HEIGHT - 2.0)
}

/// Names the earlier runs on the plots.
fn legend(ui: &mut Ui, rect: Rect, session: &Session, commands: &mut Vec<Command>) {
    let columns = legend_columns(session, rect.width());
    let size = vec2(rect.width() / columns as f32, CONTROL_HEIGHT - 2.0);
    for (index, run) in session.earlier.iter().enumerate() {
        let corner = rect.min + vec2((index % columns) as f32, (index / columns) as f32) * size + vec2(0.0, 3.0);
        let cell = Rect::from_min_size(corner, size);
        ui.painter().hline(cell.left()..=cell.left() + 16.0, cell.center().y, (3.0, canvas::color(run.color)));
        part(ui, &run.name, Rect { min: pos2(cell.left() + 22.0, cell.top()), ..cell }).horizontal(|ui| {
            ui.spacing_mut().item_spacing.x = 2.0;
            let name = Label::new(RichText::new(&run.name).size(13.0 * session.scale().sqrt())).truncate();
            ui.allocate_ui(vec2(ui.available_width() - CONTROL_HEIGHT - 2.0, CONTROL_HEIGHT), |ui| ui.add(name));
            if widgets::icon_button(ui, Icon::X, &text!("classroom-forget-run")).clicked() {
                commands.push(Command::Forget(index));
            }
        });
    }
}

/// Why there is no run, and a way on.
pub(super) fn refusal(ui: &mut Ui, rect: Rect, reason: &str, commands: &mut Vec<Command>) {
    let mut ui = part(ui, "refusal", Rect::from_center_size(rect.center(), vec2(520.0, 160.0)));
    ui.heading(text!("classroom-refusal"));
    ui.label(RichText::new(reason).size(15.0));
    ui.add_space(GAP);
    if widgets::primary_button(&mut ui, None, &text!("classroom-show-example")).clicked() {
        commands.push(Command::Subject(Subject::Example(0)));
    }
}
