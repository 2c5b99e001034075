//! The printout's first page: what to fetch, what it costs, and what is left out.

use super::{Book, Header, LIST_TEXT_SIZE, body, columns};
use crate::drawing::{Align, Area, Drawing, Stroke, Text, piece_id};
use crate::export::picture::title;
use crate::export::table::{Column, Flow, Look, Row, Table};
use crate::model::summary::{counted, left_out_text, percent_text, stock_text};
use crate::model::{Cuts, FirstCut, Goal, Job, Length, Plan, Quantity, Summary, plan, size_text};

/// More than these go into a table of their own.
const MOST_IN_WARNING: usize = 8;
/// A longer list of pieces has pages of its own, in two columns.
const MOST_IN_ONE_COLUMN: usize = 75;

impl Book<'_> {
    pub(super) fn summary(&mut self) {
        let (plan, job, summary) = (self.plan, &*self.plan.job, Summary::new(self.plan));
        let subtitle = [Some(&summary.headline), summary.bound.as_ref()].into_iter().flatten().cloned();
        let header = Header {
            title: title(job).to_owned(),
            subtitle: subtitle.collect::<Vec<_>>().join("  ·  "),
            badge: (!summary.left_out.is_empty()).then(|| "Incomplete".to_owned()),
            is_landscape: false,
        };
        let mut page = self.page(&header);
        let mut frame = body(&page);
        if !summary.left_out.is_empty() {
            frame.top = self.warning(&mut page, frame, &summary.left_out) + 10.0;
        }
        let look = Look { width: frame.width(), size: 9.0, style: self.style };
        let lines = |title, lines: Vec<String>| {
            Table::new(title, &[("", Column::Wide)], lines.into_iter().map(|line| vec![line].into()).collect(), look)
        };
        let facts = |title, facts: Vec<(String, String)>| {
            let rows = facts.into_iter().map(|(name, value)| vec![name, value].into());
            Table::new(title, &[("", Column::Term), ("", Column::Wide)], rows.collect(), look)
        };
        let mut tables = vec![
            lines("Also left out", summary.left_out.iter().skip(MOST_IN_WARNING).cloned().collect()),
            lines("Stock to fetch", summary.stock.iter().map(|stock| stock.text.clone()).collect()),
            facts("Result", summary.figures().iter().map(|(name, value)| (name.to_string(), value.clone())).collect()),
            facts("Settings", settings(plan).into_iter().map(|(name, value)| (name.to_owned(), value)).collect()),
            layouts(plan, look),
        ];
        let is_long = job.pieces.len() > MOST_IN_ONE_COLUMN;
        tables.extend((!is_long).then(|| pieces(plan, look)));
        let mut flow = Flow::new(&tables);
        flow.fill(&[frame], Some(&mut page));
        self.pages.push(page);
        self.continue_tables(flow, &header, 1);
        if is_long {
            let look = Look { width: columns(frame, 2)[0].width(), size: LIST_TEXT_SIZE, ..look };
            self.continue_tables(Flow::new(&[pieces(plan, look)]), &header, 2);
        }
    }

    /// A heavy box at the top of `frame`. Returns its lower edge.
    fn warning(&self, page: &mut Drawing, frame: Area, left_out: &[String]) -> f32 {
        let (palette, title) = (self.style.palette(), left_out_text(self.plan).unwrap_or_default());
        let causes = left_out.iter().take(MOST_IN_WARNING).map(|line| Text::new(line, 10.0, palette.ink));
        let mut y = frame.top + 10.0;
        for text in [Text::new(&title, 13.0, palette.defect).bold()].into_iter().chain(causes) {
            for line in text.wrapped(frame.width() - 24.0, 3) {
                let height = line.height() * 1.15;
                page.text(line.at([frame.left + 12.0, y + height / 2.0], Align::Start));
                y += height;
            }
        }
        page.outline(Area { bottom: y + 10.0, ..frame }.shrunk(1.0), Stroke::new(2.0, palette.defect));
        y + 10.0
    }
}

fn settings(plan: &Plan) -> Vec<(&'static str, String)> {
    let job = &*plan.job;
    let goal = match job.goal {
        Goal::Fill => "the most value from the stock at hand",
        Goal::Sheets => "every piece, at the least stock cost",
        Goal::Roll => "every piece, on the shortest length of roll",
    };
    let mut trims: Vec<Length> = plan.sheets.iter().map(|sheet| job.stock[sheet.stock].trim).collect();
    trims.sort_unstable();
    let trim = match trims[..] {
        [least, .., most] if least != most => {
            format!("{} to {}, by stock", least.text_with_unit(job.unit), most.text_with_unit(job.unit))
        }
        [.., most] if most > Length::ZERO => format!("{} on every edge", most.text_with_unit(job.unit)),
        _ => "none".to_owned(),
    };
    vec![
        ("Goal", goal.to_owned()),
        ("Machine", machine(job)),
        ("Kerf", job.kerf.text_with_unit(job.unit)),
        ("Trim", trim),
    ]
}

fn machine(job: &Job) -> String {
    if job.cuts == Cuts::Free {
        return "free cuts".to_owned();
    }
    let stages = job.stages.map(|stages| format!(", at most {}", counted(stages.into(), "stage"))).unwrap_or_default();
    let first = match job.first_cut {
        FirstCut::Either => "",
        FirstCut::Along => ", rip first",
        FirstCut::Across => ", crosscut first",
    };
    format!("edge-to-edge cuts{stages}{first}")
}

fn layouts(plan: &Plan, look: Look) -> Table {
    let rows = plan.sheets.iter().zip(1..).map(|(sheet, number): (_, usize)| {
        let used = percent_text(plan::utilisation(&plan.job, std::slice::from_ref(sheet)));
        let (stock, pieces) = (stock_text(&plan.job, sheet.stock), sheet.placements.len().to_string());
        vec![number.to_string(), stock, sheet.repeat.to_string(), pieces, used].into()
    });
    let columns = [
        ("No.", Column::Key),
        ("Stock", Column::Wide),
        ("Sheets", Column::Number),
        ("Pieces on each", Column::Number),
        ("Utilisation", Column::Number),
    ];
    Table::new("Layouts", &columns, rows.collect(), look)
}

fn pieces(plan: &Plan, look: Look) -> Table {
    let job = &*plan.job;
    let rows = job.pieces.iter().zip(plan::copies_cut(job, &plan.sheets)).enumerate().map(|(row, (piece, cut))| {
        let cut = match piece.quantity {
            Quantity::Copies(wanted) if u64::from(wanted) != cut => format!("{cut} of {wanted}"),
            _ => cut.to_string(),
        };
        let (size, grain) = (size_text(piece.length, piece.width, job.unit), if piece.rotate { "" } else { "grain" });
        let cells = vec![piece_id(row), piece.name.clone(), piece.material.clone(), grain.to_owned(), size, cut];
        Row { swatch: Some(row), cells }
    });
    let (size, has_materials) = (format!("Size, {}", job.unit), job.pieces.iter().any(|it| !it.material.is_empty()));
    let columns = [
        ("ID", Column::Key),
        ("Name", Column::Wide),
        (if has_materials { "Material" } else { "" }, Column::Wide),
        ("", Column::Text),
        (&size, Column::Number),
        ("Cut", Column::Number),
    ];
    Table::new("Pieces", &columns, rows.collect(), look)
}
