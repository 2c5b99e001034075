//! A run as a short film: the current and the best layout, beside the plots.

use super::arrangement::Page;
use super::comparison::{Comparison, draw_timeline};
use super::glide::{Glide, MOVING};
use super::stage::{aspect, draw_state, grid, view};
use super::{RunExport, gif_writer};
use crate::chart::run::{RunCharts, title};
use crate::chart::{Chart, Inks, cooling};
use crate::drawing::{Align, Area, Drawing, Mapping, Stroke, Style, Text};
use crate::model::{Job, Method, numbers};
use crate::solve::recording::{Decision, Frame, Layout, Recording};

const STYLE: Style = Style::Light;
/// Of the drawing, in points, whatever the size in pixels.
const SHORTER_SIDE: f32 = 540.0;
const MARGIN: f32 = 24.0;
/// How many of the classic method's moves are shown.
const MOST_MOVES: usize = 60;
/// How often the fast search's pieces come to rest: in one cooling, and at most.
const STOPS: [usize; 2] = [14, 28];
/// The pictures on the way from one stop to the next.
const GLIDING: usize = 4;

pub(super) fn gif(recording: &Recording, export: &RunExport) -> Option<Vec<u8>> {
    let [width, height] = export.size.map(f32::from);
    let scale = (height / SHORTER_SIDE).min(width / (SHORTER_SIDE * 4.0 / 3.0));
    let film = Film { recording, title: title(recording, &export.caption), size: [width / scale, height / scale] };
    let frames = recording.frames();
    let last = frames.len().checked_sub(1)?;
    if recording.method == Method::Classic {
        let count = frames.len().min(MOST_MOVES);
        let frame = |index: usize| &frames[last * index / (count - 1).max(1)];
        // Where every move is shown, each verdict stays long enough to be read.
        let delay = if count == frames.len() { 120 } else { 35 };
        return gif_writer::write(&vec![delay; count], |index| film.classic(frame(index)).to_raster(scale));
    }
    let stops = (STOPS[0] * cooling::endings(recording).count()).min(STOPS[1]).min(last);
    let end = frames[last].moment.seconds.max(1e-6);
    let step = end / stops.max(1) as f64;
    let delays: Vec<_> =
        (0..=stops * (GLIDING + 1)).map(|index| if index % (GLIDING + 1) == 0 { 36 } else { 7 }).collect();
    gif_writer::write(&delays, |index| {
        let (stop, part) = (index / (GLIDING + 1), (index % (GLIDING + 1)) as f64 / (GLIDING + 1) as f64);
        let seconds = (stop as f64 + if part > 0.0 { 1.0 - MOVING * (1.0 - part) } else { 1e-6 }) * step;
        let glide = if stop == stops { Glide::still(&frames[last]) } else { Glide::playing(recording, seconds, step)? };
        film.fast(glide, end).to_raster(scale)
    })
}

struct Film<'a> {
    recording: &'a Recording,
    title: String,
    size: [f32; 2],
}

impl Film<'_> {
    /// The title and the charts. Returns the room that is left for the layouts.
    fn setting(&self, frame: &Frame, charts: [Chart; 3]) -> (Drawing, Area) {
        let ([width, height], palette) = (self.size, STYLE.palette());
        let mut drawing = Drawing::new(width, height, STYLE);
        let (moves, temperature) = (frame.moment.moves, numbers::short(frame.moment.temperature));
        let charts_left = width - MARGIN - (0.28 * width).min(320.0);
        let state = Text::new(&text!("run-state", moves, temperature), 13.0, palette.faint_ink);
        let title = Text::new(&self.title, 19.0, palette.ink).bold();
        drawing.text(title.shortened(width - state.width - 3.0 * MARGIN).at([MARGIN, 28.0], Align::Start));
        drawing.text(state.at([width - MARGIN, 29.0], Align::End));
        drawing.line([MARGIN, 48.0], [width - MARGIN, 48.0], Stroke::new(1.0, palette.rule));
        let room = Area { left: charts_left, top: 60.0, right: width - MARGIN, bottom: height - 14.0 };
        for (chart, cell) in charts.iter().zip(grid(room, 3, f32::MAX, 10.0)) {
            chart.draw(&mut drawing, cell, STYLE, 12.0);
        }
        (drawing, Area { left: MARGIN, right: charts_left - MARGIN, ..room })
    }

    fn fast(&self, glide: Glide<'_>, end: f64) -> Drawing {
        let (recording, frame) = (self.recording, glide.nearest());
        let (mut drawing, room) = self.setting(frame, cooling::charts(recording, frame, None, STYLE));
        let (page, remark) = (Page::default(), &text!("cooling-best-so-far"));
        let comparison = Comparison { recording, glide, page, remark, style: STYLE, text_size: 13.0 };
        comparison.draw(&mut drawing, Area { bottom: room.bottom - 34.0, ..room });
        let bar = Area { top: room.bottom - 18.0, ..room };
        draw_timeline(&mut drawing, bar, recording, [frame.moment.seconds, end], STYLE);
        drawing
    }

    fn classic(&self, frame: &Frame) -> Drawing {
        let (job, inks, palette) = (&*self.recording.job, Inks::of(STYLE), STYLE.palette());
        let run = RunCharts::new(self.recording, frame.moment.moves, 0, &[], STYLE);
        let (mut drawing, room) = self.setting(frame, [run.temperature(None), run.acceptance(), run.scores()]);
        let sides = [
            (text!("cooling-current"), frame.current(), inks.current),
            (text!("cooling-best"), &frame.best, inks.best),
        ];
        let plate = frame.best.sheets.first().map(|sheet| sheet.outline(job)).unwrap_or_default();
        let view = view(job, plate, []);
        let panels = grid(Area { bottom: room.bottom - 52.0, ..room }, 2, aspect(view), 16.0);
        for (panel, (name, layout, ink)) in panels.into_iter().zip(sides) {
            let name = Text::new(&name, 16.0, ink).bold().at([panel.left, panel.top + 9.0], Align::Start);
            let score = Text::new(&score_text(layout), 16.0, palette.ink).shortened(panel.width() - name.width - 10.0);
            drawing.text(score.at([name.area().right + 10.0, panel.top + 9.0], Align::Start));
            drawing.text(name);
            let cell = Area { top: panel.top + 28.0, ..panel };
            let cell = Area { right: cell.right.min(cell.left + cell.height() * aspect(view)), ..cell };
            for sheet in &layout.sheets {
                draw_state(&mut drawing, job, sheet, (&Mapping::fit(view, cell), cell.shrunk(-4.0)), STYLE, 11.0);
            }
        }
        if let Some(decision) = frame.moment.decision {
            let (word, ink) = match decision.accepted {
                true => (text!("run-accepted"), inks.accepted),
                false => (text!("run-rejected"), inks.rejected),
            };
            let word = Text::new(&word, 16.0, ink).bold().at([room.left, room.bottom - 32.0], Align::Start);
            let [change, reason] = verdict(job, &decision).map(|line| Text::new(&line, 14.0, palette.ink));
            let left = word.area().right + 10.0;
            drawing.text(change.shortened(room.right - left).at([left, room.bottom - 31.0], Align::Start));
            drawing.text(reason.shortened(room.width()).at([room.left, room.bottom - 11.0], Align::Start));
            drawing.text(word);
        }
        drawing
    }
}

fn score_text(layout: &Layout) -> String {
    let share = numbers::percent(layout.score);
    if layout.is_feasible() { text!("plan-used", share) } else { text!("run-hangs-over", share) }
}

/// What a move changed, and why it was accepted or not.
pub(super) fn verdict(job: &Job, decision: &Decision) -> [String; 2] {
    let change = match (decision.added.map(|row| job.piece_name(row)), decision.removed.map(|row| job.piece_name(row)))
    {
        (Some(added), Some(removed)) => text!("run-move-swaps", added, removed),
        (Some(piece), None) => text!("run-move-adds", piece),
        (None, Some(piece)) => text!("run-move-removes", piece),
        (None, None) => String::new(),
    };
    let (loss, chance) = (numbers::readable(decision.loss.abs()), numbers::fixed(decision.probability, 3));
    let reason = match decision.draw.map(|draw| numbers::fixed(draw, 3)) {
        _ if decision.loss < 0.0 => text!("run-move-better", gain = loss),
        _ if decision.loss == 0.0 => text!("run-move-equal"),
        Some(draw) => text!("run-move-drawn", loss, chance, draw),
        None => text!("run-move-worse", loss, chance),
    };
    [change, reason]
}
