//! The preview: the export's own pages, drawn on another thread.

use std::sync::Arc;

use eframe::egui::load::SizedTexture;
use eframe::egui::{
    Align, Align2, Context, FontId, Image, Layout, Rect, Sense, Stroke, StrokeKind, TextureHandle, TextureOptions, Ui,
    UiBuilder, Vec2, vec2,
};

use super::form::{StepperWords, stepper};
use super::work::{Work, image};
use crate::app::theme::{self, CONTROL_HEIGHT, GAP, TEXT_SIZE};
use crate::app::widgets::{self, Tone};
use crate::export::preview::{self, Pages};
use crate::export::{Format, Options, Outgoing, Progress};

const PAGES: StepperWords = [
    phrase!("export-previous-page"),
    phrase!("export-step-page"),
    phrase!("export-page-number"),
    phrase!("export-next-page"),
];
const FILES: StepperWords = [
    phrase!("export-previous-file"),
    phrase!("export-step-file"),
    phrase!("export-file-number"),
    phrase!("export-next-file"),
];

#[derive(Clone, PartialEq)]
struct Request {
    format: Format,
    options: Options,
    page: usize,
    /// In pixels.
    room: Vec2,
}

impl Request {
    fn has_same_pages(&self, other: &Self) -> bool {
        self.format == other.format && self.options == other.options
    }
}

struct Shown {
    pages: Arc<Pages>,
    texture: TextureHandle,
    /// Of a PNG.
    pixels: [u32; 2],
}

#[derive(Default)]
pub(super) struct Preview {
    page: usize,
    shown: Option<(Request, Result<Shown, String>)>,
    /// One at a time, so that quick changes do not pile up.
    running: Option<(Request, Work<Result<Shown, String>>)>,
}

fn draw(
    ctx: &Context,
    plan: &Outgoing,
    request: &Request,
    pages: Option<Arc<Pages>>,
    progress: Progress,
) -> Result<Shown, String> {
    let fresh = || preview::pages(&plan.export(request.format, &request.options)?, progress).map(Arc::new);
    let pages = pages.map_or_else(fresh, Ok).map_err(|error| error.to_string())?;
    let page = pages.page(request.page.min(pages.count() - 1));
    let raster = page
        .to_raster((request.room / vec2(page.width, page.height)).min_elem())
        .ok_or(phrase!("export-preview-too-large"))?;
    let texture = ctx.load_texture("export preview", image(&raster), TextureOptions::LINEAR);
    Ok(Shown { pages, texture, pixels: preview::pixels(&page, &request.options) })
}

impl Preview {
    pub(super) fn page(&self) -> usize {
        self.page
    }

    pub(super) fn has_failed(&self) -> bool {
        self.running.is_none() && matches!(self.shown, Some((_, Err(_))))
    }

    pub(super) fn ui(&mut self, ui: &mut Ui, plan: &Outgoing, format: Format, options: &Options, height: f32) {
        let size = vec2(ui.available_width(), height - CONTROL_HEIGHT - GAP).max(Vec2::splat(60.0));
        let ((backdrop, _), colours) = (ui.allocate_exact_size(size, Sense::hover()), theme::colours(ui));
        let (inner, density) = (backdrop.shrink(12.0), ui.pixels_per_point());
        let room = (inner.size() * density).floor().min(Vec2::splat(ui.input(|input| input.max_texture_side) as f32));
        self.refresh(ui.ctx(), plan, Request { format, options: options.clone(), page: self.page, room });
        ui.painter().rect_filled(backdrop, 6.0, colours.hover);
        // A large plan takes a while, and the last format's pages must not pass for this one's.
        match self.shown.as_ref().filter(|(request, _)| request.format == format) {
            Some((request, Ok(shown))) => {
                let size = shown.texture.size_vec2() / density;
                let corner = ((inner.center() - size / 2.0) * density).round() / density;
                let page = Rect::from_min_size(corner, size).intersect(backdrop);
                let name = text!("export-preview-page", number = request.page + 1, count = shown.pages.count());
                let image = Image::new(SizedTexture::new(shown.texture.id(), page.size())).alt_text(name);
                ui.place(page, image);
                ui.painter().rect_stroke(page, 0.0, Stroke::new(1.0, colours.line), StrokeKind::Outside);
                let pixels = (request.format == Format::Png).then_some(shown.pixels);
                self.pager(ui, shown.pages.count(), format, pixels);
            }
            Some((_, Err(cause))) => {
                let place = Rect::from_center_size(inner.center(), vec2(inner.width().min(380.0), 60.0));
                let mut ui = ui.new_child(UiBuilder::new().max_rect(place));
                widgets::notice(&mut ui, Tone::Warning, &text!("export-nothing", cause));
            }
            None => {
                let font = FontId::proportional(TEXT_SIZE);
                ui.painter().text(inner.center(), Align2::CENTER_CENTER, text!("export-drawing"), font, colours.weak);
            }
        }
    }

    fn refresh(&mut self, ctx: &Context, plan: &Outgoing, mut wanted: Request) {
        if let Some((request, work)) = &self.running {
            let Some(result) = work.finished() else {
                if !request.has_same_pages(&wanted) {
                    work.cancel();
                }
                return;
            };
            let result = result.unwrap_or_else(|failed| Err(failed.to_string()));
            self.shown = (!work.is_cancelled()).then(|| (request.clone(), result));
            self.running = None;
        }
        let pages = match &self.shown {
            Some((request, _)) if *request == wanted => return,
            Some((request, Ok(shown))) if request.has_same_pages(&wanted) => Some(Arc::clone(&shown.pages)),
            _ => {
                (self.page, wanted.page) = (0, 0);
                None
            }
        };
        let (plan, request, context) = (plan.clone(), wanted.clone(), ctx.clone());
        self.running = Some((
            wanted,
            Work::start(ctx, "preview", move |progress| draw(&context, &plan, &request, pages, progress)),
        ));
    }

    fn pager(&mut self, ui: &mut Ui, count: usize, format: Format, pixels: Option<[u32; 2]>) {
        let row = vec2(ui.available_width(), CONTROL_HEIGHT);
        ui.allocate_ui_with_layout(row, Layout::left_to_right(Align::Center), |ui| {
            if count > 1 {
                let words = if matches!(format, Format::Png | Format::Svg | Format::Dxf) { FILES } else { PAGES };
                self.page = stepper(ui, words, self.page, count, |index| index as u32 + 1);
            }
            if let Some([width, height]) = pixels {
                widgets::weak(ui, text!("export-pixel-size", width, height));
            }
        });
    }
}
