//! The layout that a cooling is trying, beside the best one. The window and the animation show the same.

use super::arrangement::{Arrangement, Page};
use super::glide::{Glide, pieces_between};
use crate::chart::Inks;
use crate::drawing::{Align, Area, Color, Drawing, SheetOptions, Style, Text};

use crate::model::numbers;
use crate::model::summary::headline;
use crate::solve::recording::{Frame, Measure, Recording, Target};

pub(crate) struct Comparison<'a> {
    pub recording: &'a Recording,
    pub glide: Glide<'a>,
    pub page: Page,
    /// What stands under Best's figures.
    pub remark: &'a str,
    pub style: Style,
    pub text_size: f32,
}

impl Comparison<'_> {
    /// The two lines above Current, and those above Best, after the panes' names.
    pub(crate) fn words(&self) -> [[String; 2]; 2] {
        let (job, frame) = (&*self.recording.job, self.glide.nearest());
        let (mut current, mut best) = match self.recording.measure() {
            Measure::Area => (vec![numbers::percent(frame.current().score)], vec![numbers::percent(frame.best.score)]),
            Measure::Value => (vec![text!("cooling-value", value = numbers::amount(frame.current().score))], vec![]),
        };
        current.extend(frame.attempt.iter().map(|attempt| attempt.material.clone()).filter(|name| !name.is_empty()));
        best.push(headline(job, &frame.best.sheets));
        [[current.join(" · "), attempt_text(frame)], [best.join(" · "), self.remark.to_owned()]]
    }

    pub(crate) fn draw(&self, drawing: &mut Drawing, area: Area) -> Arrangement {
        let Self { glide, style, text_size: size, .. } = *self;
        let (job, frame, inks, palette) = (&*self.recording.job, glide.nearest(), Inks::of(style), style.palette());
        let arrange = |frame| Arrangement::new(job, frame, area, self.page, size * 3.6);
        let (shown, ends) = (arrange(frame), (glide.share > 0.0).then(|| [glide.from, glide.to].map(arrange)));
        let options = SheetOptions { dimensions: false, text_size: size * 0.9, ..SheetOptions::new(style) };
        self.tray(drawing, shown.tray);
        let sides = [
            (text!("cooling-current"), inks.current, frame.current()),
            (text!("cooling-best"), inks.best, &frame.best),
        ];
        for (side, ((name, ink, layout), words)) in sides.into_iter().zip(self.words()).enumerate() {
            let pane = &shown.panes[side];
            let right = if side == 0 { pane.heading.right.max(shown.tray.right) } else { pane.heading.right };
            self.heading(drawing, Area { right, ..pane.heading }, &name, ink, words);
            for cell in &pane.cells {
                let options = SheetOptions { visible: Some(cell.window), ..options };
                drawing.stock(job, layout.sheets[cell.index].stock, cell.outline, &cell.mapping, &options);
            }
            let moving = ends
                .as_ref()
                .map(|[from, to]| pieces_between(&from.panes[side].pieces, &to.panes[side].pieces, glide.share));
            for piece in moving.as_ref().unwrap_or(&pane.pieces) {
                let options = SheetOptions { visible: Some(piece.window), ..options };
                drawing.piece(job, &piece.placement, piece.area, &options);
            }
            for cell in pane.cells.iter().filter(|cell| layout.sheets[cell.index].repeat > 1) {
                let repeat = format!("× {}", layout.sheets[cell.index].repeat);
                let repeat = Text::new(&repeat, size * 0.85, palette.background).bold();
                let sheet = cell.mapping.area(cell.outline);
                let tag = Area::sized(sheet.right - repeat.width - 8.0, sheet.top, repeat.width + 8.0, size * 1.2);
                drawing.fill(tag, palette.ink);
                drawing.text(repeat.at(tag.centre(), Align::Middle));
            }
        }
        if shown.shown.len() < shown.count {
            let (first, last, count) = (shown.shown.start + 1, shown.shown.end, shown.count);
            let page = match shown.shown.len() {
                1 => text!("cooling-layout", number = first, count),
                _ => text!("cooling-layouts", first, last, count),
            };
            let page = Text::new(&page, size * 0.9, palette.faint_ink);
            drawing.text(page.at([area.right, area.bottom + size * 0.4], Align::End));
        }
        shown
    }

    fn heading(&self, drawing: &mut Drawing, area: Area, name: &str, ink: Color, [beside, below]: [String; 2]) {
        let (palette, size) = (self.style.palette(), self.text_size);
        let name = Text::new(name, size * 1.25, ink).bold().at([area.left, area.top + size * 0.8], Align::Start);
        let left = name.area().right + size * 0.7;
        let beside = Text::new(&beside, size * 1.1, palette.ink);
        let fitting = (0.999 * (area.right - left) / beside.width).clamp(0.7, 1.0);
        let beside = beside.sized(size * 1.1 * fitting).shortened(area.right - left);
        drawing.text(beside.at([left, name.centre[1] + 0.5], Align::Start));
        drawing.text(name);
        let below = Text::new(&below, size, palette.faint_ink);
        let fitting = (0.999 * area.width() / below.width).clamp(0.8, 1.0);
        drawing.text(
            below.sized(size * fitting).shortened(area.width()).at([area.left, area.top + size * 2.4], Align::Start),
        );
    }

    fn tray(&self, drawing: &mut Drawing, area: Area) {
        let (palette, size) = (self.style.palette(), self.text_size);
        let name = match self.glide.nearest().attempt.as_ref().map(|attempt| &attempt.target) {
            None => return,
            Some(Target::MoreValue) => text!("cooling-tray-left-over"),
            Some(_) => text!("cooling-tray"),
        };
        drawing.fill(area, palette.shade);
        let name = Text::new(&name, size * 0.85, palette.faint_ink).shortened(area.width() - 8.0);
        drawing.text(name.at([area.left + 5.0, area.top + size * 0.8], Align::Start));
    }
}

/// What Current is trying, and how far it is from that.
fn attempt_text(frame: &Frame) -> String {
    let Some(attempt) = &frame.attempt else { return String::new() };
    let count: u64 = attempt.unplaced.iter().map(|entry| u64::from(entry.quantity)).sum();
    let left = text!("cooling-pieces-left", count);
    match attempt.target {
        Target::MoreValue => text!("cooling-for-more"),
        Target::PlaceAll => text!("cooling-for-all", left),
        Target::FewerSheets(sheets) => text!("cooling-for-fewer-sheets", sheets, left),
        Target::CheaperStock => text!("cooling-for-cheaper-stock", left),
        Target::ShorterRoll => text!("cooling-for-shorter-roll", left),
        Target::LargerOffcut => text!("cooling-for-larger-offcut", left),
    }
}

/// A run's time as a rail from hot to frozen, pale after `seconds`. Returns the rail, which spans `end` seconds.
pub(crate) fn draw_timeline(
    drawing: &mut Drawing,
    area: Area,
    recording: &Recording,
    [seconds, end]: [f64; 2],
    style: Style,
) -> Area {
    const HEAT: [Color; 4] = [Color::hex(0xe5482e), Color::hex(0xf6b042), Color::hex(0x9fd0e8), Color::hex(0x3577d4)];
    let (palette, y) = (style.palette(), area.centre()[1]);
    let hot = Text::new(&text!("cooling-hot"), 12.0, palette.faint_ink).at([area.left + 4.0, y], Align::Start);
    let frozen = Text::new(&text!("cooling-frozen"), 12.0, palette.faint_ink).at([area.right - 4.0, y], Align::End);
    let area = Area { left: hot.area().right + 11.0, top: y - 4.0, right: frozen.area().left - 11.0, bottom: y + 4.0 };
    [hot, frozen].into_iter().for_each(|word| drawing.text(word));
    let parts = (area.width() / 3.0).ceil().max(1.0);
    let recorded = recording.moments().last().map_or(0.0, |moment| moment.seconds);
    drawing.fill(area, palette.rule);
    for part in 0..parts as usize {
        let (start, stop) = (part as f32 / parts, (part + 1) as f32 / parts);
        let time = f64::from(start) * end;
        let attempt = Glide::at(recording, time).and_then(|glide| glide.from.attempt.as_ref());
        let Some(attempt) = attempt.filter(|_| time <= recorded) else { continue };
        let along = 3.0 * attempt.cooled.clamp(0.0, 0.999) as f32;
        let heat = HEAT[along as usize].mixed(HEAT[along as usize + 1], along.fract());
        let (left, right) = (area.left + start * area.width(), area.left + stop * area.width() + 1.0);
        let paleness = if time > seconds { 0.6 } else { 0.0 };
        drawing.fill(Area { left, right: right.min(area.right), ..area }, heat.mixed(palette.background, paleness));
    }
    let knob = [area.left + (seconds / end).clamp(0.0, 1.0) as f32 * area.width(), y];
    drawing.disc(knob, area.height() * 0.9, palette.ink);
    drawing.disc(knob, area.height() * 0.9 - 2.0, palette.background);
    area
}
