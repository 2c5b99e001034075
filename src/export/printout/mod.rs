//! The printout: a summary, then a page for each layout.

mod enlargements;
mod layout;
mod summary;

use std::ops::Range;

use super::Options;
use super::pages::Pages;
use super::picture::title;
use super::table::Flow;
use crate::drawing::{Align, Area, Drawing, Stroke, Style, Text};
use crate::model::Plan;

/// Wider than what any office printer cannot reach.
const MARGIN: f32 = 30.0;
const HEADER: f32 = 42.0;
const FOOTER: f32 = 20.0;
const COLUMN_GAP: f32 = 14.0;
const LIST_TEXT_SIZE: f32 = 7.8;
const TEXT_SIZE: f32 = 9.5;
/// Above and left of a sheet for its dimensions, and below it for the IDs of small pieces.
const SURROUND: f32 = 17.0;

pub(super) fn pages(plan: &Plan, options: &Options, layouts: Range<usize>) -> Pages {
    let mut printout =
        Printout { plan, style: options.style(), paper: options.paper_for(&plan.job).size(), pages: Vec::new() };
    let mut bookmarks = Vec::new();
    if options.layout.is_none() {
        bookmarks.push((text!("printout-summary"), 0));
        printout.summary();
    }
    for layout in layouts {
        bookmarks.push((text!("export-layout", number = plan.sheet_number(layout)), printout.pages.len()));
        printout.layout(layout);
    }
    let (mut drawings, palette) = (printout.pages, printout.style.palette());
    let count = drawings.len();
    for (page, number) in drawings.iter_mut().zip(1..) {
        let name = Text::new(&title(&plan.job), 7.5, palette.faint_ink).shortened(90.0);
        let text = Text::new(
            &format!("{}  ·  {}", name.content(), text!("printout-page", number, count)),
            7.5,
            palette.faint_ink,
        );
        page.text(text.at([page.width - MARGIN, footer_line(page)], Align::End));
    }
    let mut pages = Pages::new(count, move |index| drawings[index].clone());
    pages.bookmarks = bookmarks;
    pages
}

struct Printout<'a> {
    plan: &'a Plan,
    style: Style,
    /// Upright.
    paper: [f32; 2],
    pages: Vec<Drawing>,
}

/// What stands at the top of a page.
#[derive(Clone)]
struct Header {
    title: String,
    subtitle: String,
    /// What must not be missed, in white on black.
    badge: Option<String>,
    is_landscape: bool,
}

fn body(page: &Drawing) -> Area {
    Area { left: MARGIN, top: MARGIN + HEADER, right: page.width - MARGIN, bottom: page.height - MARGIN - FOOTER }
}

fn footer_line(page: &Drawing) -> f32 {
    page.height - MARGIN - 4.0
}

fn columns(body: Area, count: usize) -> Vec<Area> {
    let pitch = (body.width() + COLUMN_GAP) / count as f32;
    let column = |index| Area::sized(body.left + index as f32 * pitch, body.top, pitch - COLUMN_GAP, body.height());
    (0..count).map(column).collect()
}

impl Printout<'_> {
    fn page(&self, header: &Header) -> Drawing {
        let ([short, long], palette) = (self.paper, self.style.palette());
        let [width, height] = if header.is_landscape { [long, short] } else { [short, long] };
        let (mut page, mut right) = (Drawing::new(width, height, self.style), width - MARGIN);
        if let Some(badge) = &header.badge {
            let text = Text::new(badge, 14.0, palette.background).bold();
            let area = Area::sized(right - text.width - 20.0, MARGIN + 2.0, text.width + 20.0, 26.0);
            page.fill(area, palette.ink);
            page.text(text.at(area.centre(), Align::Middle));
            right = area.left - 10.0;
        }
        let title = Text::new(&header.title, 15.0, palette.ink).bold();
        for (text, y) in [(title, 8.0), (Text::new(&header.subtitle, 10.0, palette.ink), 25.0)] {
            page.text(text.shortened(right - MARGIN).at([MARGIN, MARGIN + y], Align::Start));
        }
        page.line([MARGIN, MARGIN + 35.0], [width - MARGIN, MARGIN + 35.0], Stroke::new(0.6, palette.ink));
        page
    }

    /// Adds pages until the tables end.
    fn continue_tables(&mut self, mut flow: Flow, header: &Header, column_count: usize) {
        while !flow.is_done() {
            let mut page = self.page(header);
            flow.fill(&columns(body(&page), column_count), Some(&mut page));
            self.pages.push(page);
        }
    }
}
