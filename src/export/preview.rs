//! What an export will look like, page by page.

use std::ops::Range;

use super::dxf::{self, Figure, Layer};
pub(crate) use super::pages::Pages;
use super::raster::Raster;
use super::table::{Column, Flow, Table, TableStyle};
use super::{ExportError, Format, Options, label_sheets, picture, printout, spreadsheet, writing};
use crate::drawing::{Align, Area, Drawing, Mapping, Stroke, Style, Text};
use crate::model::{Plan, Syntax};

const PAGE: [f32; 2] = [900.0, 620.0];
const MARGIN: f32 = 24.0;
const ROWS_ON_A_PAGE: usize = 28;

/// The pages of a document or a table, or else a page for each file. There is at least one.
pub(crate) fn pages(plan: &Plan, format: Format, options: &Options) -> Result<Pages, ExportError> {
    writing::check(plan, format, options)?;
    let files = options.files(plan, format);
    let for_each_file = |draw: fn(&Plan, &Options, Range<usize>) -> Drawing| {
        let (plan, options, files) = (plan.clone(), options.clone(), files.clone());
        Pages::new(files.len(), move |index| draw(&plan, &options, files[index].clone()))
    };
    Ok(match format {
        Format::Svg if options.true_scale && options.parts_only => for_each_file(outlines),
        Format::Svg if options.true_scale => {
            for_each_file(|plan, options, layouts| picture::true_scale(plan, options.style(), layouts.start))
        }
        Format::Png | Format::Svg => {
            for_each_file(|plan, options, layouts| picture::overview(plan, options.style(), layouts))
        }
        Format::Dxf => for_each_file(outlines),
        Format::Pdf => printout::pages(plan, options, files[0].clone()),
        Format::Labels => stickers(plan, options, files[0].clone())?,
        Format::PlacementList | Format::CutList | Format::PieceList => {
            cells(spreadsheet::rows(plan, format, options, files[0].clone())?)
        }
        Format::Json => listing(&plan.to_text(Syntax::Json)),
        Format::Ron => listing(&plan.to_text(Syntax::Ron)),
    })
}

/// The size in pixels of the PNG of a picture.
pub(crate) fn pixels(picture: &Drawing, options: &Options) -> [u32; 2] {
    let scale = picture::pixels_per_point(picture, options);
    [picture.width, picture.height].map(|side| (side * scale).round() as u32)
}

/// The picture that a PNG would hold, and the warning that it would give.
pub(crate) fn raster(plan: &Plan, options: &Options) -> Result<(Raster, Option<String>), ExportError> {
    let mut unprintable = writing::Unprintable::default();
    let picture = unprintable.note(pages(plan, Format::Png, options)?.page(0));
    let raster =
        picture.to_raster(picture::pixels_per_point(&picture, options)).ok_or_else(picture::too_many_pixels)?;
    Ok((raster, unprintable.warning()))
}

/// The labels with the stickers' edges, which are not printed.
fn stickers(plan: &Plan, options: &Options, layouts: Range<usize>) -> Result<Pages, ExportError> {
    let labels = label_sheets::pages(plan, options, layouts)?;
    let (_, places) = options.label_paper_for(&plan.job).places(options.paper_for(&plan.job))?;
    Ok(Pages::new(labels.count(), move |index| {
        let mut page = labels.page(index);
        places.iter().for_each(|&place| page.outline(place, Stroke::new(1.0, Style::Light.palette().rule)));
        page
    }))
}

/// A machine file as CAD shows it.
fn outlines(plan: &Plan, options: &Options, layouts: Range<usize>) -> Drawing {
    let (sheet, palette) = (&plan.sheets[layouts.start], Style::Light.palette());
    let mut page = Drawing::new(PAGE[0], PAGE[1], Style::Light);
    let mapping = Mapping::fit(sheet.outline(&plan.job), Area::sized(0.0, 0.0, PAGE[0], PAGE[1]).shrunk(MARGIN));
    for (layer, figure) in dxf::figures(&plan.job, sheet, options) {
        let color = match layer {
            Layer::Parts => palette.ink,
            Layer::Sheet | Layer::Text => palette.faint_ink,
            Layer::Cuts => palette.cut,
            Layer::Offcuts => palette.offcut,
            Layer::Defects => palette.defect,
        };
        match figure {
            Figure::Outline(rectangle) => page.outline(mapping.area(rectangle), Stroke::new(1.0, color)),
            Figure::Line(ends) => page.lines(vec![ends.map(|(x, y)| mapping.point(x, y))], Stroke::new(1.0, color)),
            Figure::Text { content, centre: (x, y), capital, turned } => {
                let text = Text::new(&content, mapping.points(capital) / dxf::CAPITAL as f32, color);
                page.text(Text { turned, ..text }.at(mapping.point(x, y), Align::Middle));
            }
        }
    }
    page
}

fn cells(mut rows: Vec<Vec<String>>) -> Pages {
    let heading = rows.remove(0);
    Pages::new(rows.len().div_ceil(ROWS_ON_A_PAGE).max(1), move |index| {
        let kind = |name: &str| if matches!(name, "name" | "material" | "stock") { Column::Wide } else { Column::Text };
        let columns: Vec<_> = heading.iter().map(|name| (name.clone(), kind(name))).collect();
        let first = index * ROWS_ON_A_PAGE;
        let shown: Vec<_> = rows.iter().skip(first).take(ROWS_ON_A_PAGE).map(|row| row.clone().into()).collect();
        let title = format!("Rows {} to {} of {}", first + 1, first + shown.len(), rows.len());
        let look = TableStyle { width: PAGE[0] - 2.0 * MARGIN, size: 12.0, style: Style::Light };
        let mut page = Drawing::new(PAGE[0], PAGE[1], Style::Light);
        let frame = Area::sized(MARGIN, MARGIN, look.width, f32::MAX);
        Flow::new(&[Table::new(&title, &columns, shown, look)]).fill(&[frame], Some(&mut page));
        page.height = page.texts().map(|text| text.area().bottom + MARGIN).fold(PAGE[1], f32::max);
        page
    })
}

fn listing(text: &str) -> Pages {
    const LETTERS_IN_A_LINE: usize = 110;
    let broken = |line: &str| -> Vec<String> {
        line.chars().collect::<Vec<_>>().chunks(LETTERS_IN_A_LINE).map(String::from_iter).collect()
    };
    let lines: Vec<_> = text.lines().flat_map(broken).collect();
    Pages::new(lines.len().div_ceil(ROWS_ON_A_PAGE), move |index| {
        let mut page = Drawing::new(PAGE[0], PAGE[1], Style::Light);
        for (line, row) in lines[index * ROWS_ON_A_PAGE..].iter().zip(0..ROWS_ON_A_PAGE) {
            let text = Text::new(line, 14.0, Style::Light.palette().ink).shortened(PAGE[0] - 2.0 * MARGIN);
            page.text(text.at([MARGIN, MARGIN + 10.0 + row as f32 * 20.0], Align::Start));
        }
        page
    })
}
