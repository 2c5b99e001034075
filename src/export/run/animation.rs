//! A run as a short film: the current and the best layout, beside the plots.

use super::gif_writer;
use super::stage::{aspect, draw_state, grid, view};
use crate::chart::Inks;
use crate::chart::run::{RunCharts, title};
use crate::drawing::{Align, Area, Drawing, Mapping, Stroke, Style, Text};
use crate::model::numbers;
use crate::model::plan::missing;
use crate::model::summary::{counted, headline, percent_text};
use crate::model::{Goal, Job, Method, Rectangle, Sheet};
use crate::solve::recording::{Frame, Layout, Recording};

const STYLE: Style = Style::Light;
const SIZE: [f32; 2] = [960.0, 540.0];
const MARGIN: f32 = 24.0;
const PLOTS_WIDTH: f32 = 290.0;
const MOST_PICTURES: usize = 60;
/// Of a plan with more layouts, only the first are shown.
const MOST_SHEETS: usize = 12;

pub(super) fn gif(recording: &Recording) -> Option<Vec<u8>> {
    let all = recording.frames();
    let (last, count) = (all.len().checked_sub(1)?, all.len().min(MOST_PICTURES));
    let frames: Vec<_> =
        (1..=count).map(|number| &all[if count == 1 { 0 } else { last * (number - 1) / (count - 1) }]).collect();
    let layouts = || frames.iter().flat_map(|frame| [&**frame.current(), &*frame.best]);
    let job = &*recording.job;
    let outlines = layouts().flat_map(|layout| layout.sheets.iter().take(MOST_SHEETS)).map(|sheet| sheet.outline(job));
    let plate = outlines.fold(Rectangle::default(), |plate, outline| plate.union(&outline));
    let view = if recording.method == Method::Classic { view(job, plate, []) } else { plate };
    let sheets = layouts().map(|layout| layout.sheets.len()).max().unwrap_or(1).clamp(1, MOST_SHEETS);
    let film = Film { recording, view, sheets };
    gif_writer::write(count, |index| film.picture(frames[index]).to_raster(1.0))
}

/// What all pictures share, so that nothing jumps.
struct Film<'a> {
    recording: &'a Recording,
    view: Rectangle,
    sheets: usize,
}

impl Film<'_> {
    fn picture(&self, frame: &Frame) -> Drawing {
        let ([width, height], palette, inks) = (SIZE, STYLE.palette(), Inks::of(STYLE));
        let mut drawing = Drawing::new(width, height, STYLE);
        let moment = &frame.moment;
        drawing.text(
            Text::new(&title(self.recording), 19.0, palette.ink)
                .bold()
                .shortened(width - PLOTS_WIDTH - 3.0 * MARGIN)
                .at([MARGIN, 30.0], Align::Start),
        );
        let state = format!("{}  ·  temperature {}", counted(moment.moves, "move"), numbers::short(moment.temperature));
        let plots_left = width - MARGIN - PLOTS_WIDTH;
        drawing.text(Text::new(&state, 14.0, palette.faint_ink).at([plots_left, 31.0], Align::Start));
        drawing.line([MARGIN, 52.0], [width - MARGIN, 52.0], Stroke::new(1.0, palette.rule));

        let stage = Area { left: MARGIN, top: 64.0, right: plots_left - MARGIN, bottom: height - MARGIN + 4.0 };
        let shape = grid(Area::sized(0.0, 0.0, 1.0, 1.0), self.sheets, aspect(self.view), 0.0)[0];
        let panels = grid(stage, 2, aspect(self.view) * shape.height() / shape.width(), 16.0);
        for (panel, (name, layout, ink)) in
            panels.into_iter().zip([("Current", frame.current(), inks.current), ("Best", &frame.best, inks.best)])
        {
            let name = Text::new(name, 16.0, ink).bold();
            let (score, y) = (Text::new(&caption(&self.recording.job, layout), 16.0, palette.ink), panel.top + 9.0);
            let indent = name.width + 10.0;
            drawing.text(score.shortened(panel.width() - indent).at([panel.left + indent, y], Align::Start));
            drawing.text(name.at([panel.left, y], Align::Start));
            self.sheets(&mut drawing, &layout.sheets, Area { top: panel.top + 28.0, ..panel });
        }

        let plots = RunCharts::new(self.recording, moment.moves, 0, &[], STYLE);
        let cells = grid(Area { left: plots_left, right: width - MARGIN, ..stage }, 3, f32::MAX, 12.0);
        for (chart, cell) in [plots.temperature(None), plots.acceptance(), plots.scores()].iter().zip(cells) {
            chart.draw(&mut drawing, cell, STYLE, 12.0);
        }
        drawing
    }

    fn sheets(&self, drawing: &mut Drawing, sheets: &[Sheet], area: Area) {
        let job = &*self.recording.job;
        for (sheet, cell) in sheets.iter().zip(grid(area, self.sheets, aspect(self.view), 8.0)) {
            let cell = Area { right: cell.right.min(cell.left + cell.height() * aspect(self.view)), ..cell };
            let mut mapping = Mapping::fit(self.view, cell);
            // With no overhang to leave room for, a sheet stands right under its heading.
            if self.recording.method == Method::Fast {
                mapping.origin[1] -= f64::from(mapping.area(sheet.outline(job)).top - cell.top);
            }
            draw_state(
                drawing,
                job,
                sheet,
                (&mapping, cell.shrunk(-4.0)),
                STYLE,
                if self.sheets > 2 { 9.0 } else { 11.0 },
            );
            if sheet.repeat > 1 {
                let corner = mapping.area(sheet.outline(job));
                let repeat = Text::new(&format!("× {}", sheet.repeat), 12.0, STYLE.palette().background).bold();
                let tag = Area::sized(corner.right - repeat.width - 8.0, corner.top, repeat.width + 8.0, 16.0);
                drawing.fill(tag, STYLE.palette().ink);
                drawing.text(repeat.at(tag.centre(), Align::Middle));
            }
        }
    }
}

fn caption(job: &Job, layout: &Layout) -> String {
    let score = percent_text(layout.score);
    match job.goal {
        Goal::Fill if layout.is_feasible() => format!("{score} used"),
        Goal::Fill => format!("{score}, hangs over"),
        _ => match missing(job, &layout.sheets) {
            0 => format!("{}, {score} used", headline(job, &layout.sheets)),
            copies => format!("{}, {copies} left out", headline(job, &layout.sheets)),
        },
    }
}
