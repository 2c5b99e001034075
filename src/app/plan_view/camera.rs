//! Where a sheet lies on the screen: fitted, turned or folded to suit its shape, then zoomed and panned.

use eframe::egui::{Pos2, Rect, Response, Ui, Vec2, pos2, vec2};

use crate::app::canvas;
use crate::drawing::{DIMENSION_MARGIN, Mapping};
use crate::model::{Axis, Length, Rectangle, Unit};

const EDGE: f32 = 10.0;
/// Between the stretches of a folded roll. It holds their labels.
const FOLD_GAP: f64 = 22.0;
const LEAST_FOLDED_MILLIMETRES: f64 = 4_000.0;
const MOST_FOLDS: u32 = 12;
/// Turning or folding makes a sheet harder to read, so it must draw it this much larger.
const WORTHWHILE: f64 = 1.5;
/// Beyond this many points, a coordinate has too few digits left for the screen.
const LARGEST_DRAWING: f64 = 2e6;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Camera {
    /// 1 fits the sheet.
    zoom: f64,
    /// Of the sheet's centre from the view's, in points.
    pan: Vec2,
    /// Keeps the length running across the screen, whatever the shape.
    pub upright: bool,
}

impl Default for Camera {
    fn default() -> Self {
        Self { zoom: 1.0, pan: Vec2::ZERO, upright: false }
    }
}

/// One stretch of a sheet. Only a long one has several, which lie like lines of text.
#[derive(Clone, Copy)]
pub(super) struct Stretch {
    pub mapping: Mapping,
    pub part: Rectangle,
    pub clip: Rect,
}

impl Stretch {
    pub(super) fn rect(&self, rectangle: Rectangle) -> Rect {
        canvas::rect(self.mapping.area(rectangle))
    }
}

/// A camera's view of one sheet.
#[derive(Clone)]
pub(super) struct Projection {
    pub view: Rect,
    /// Never empty.
    pub stretches: Vec<Stretch>,
    /// What the sheet takes at zoom 1.
    fitted: Vec2,
}

fn millimetres(length: Length) -> f64 {
    length.to(Unit::Millimetre).max(1e-6)
}

/// The mapping that puts the middle of `part` at `centre`.
pub(super) fn centred(part: Rectangle, centre: [f64; 2], scale: f64, turned: bool) -> Mapping {
    let middle = |start: Length, side| (start.to(Unit::Millimetre) + millimetres(side) / 2.0) * scale;
    let (x, y) = (middle(part.x, part.length), middle(part.y, part.width));
    let (right, up) = if turned { (-y, x) } else { (x, y) };
    Mapping { origin: [centre[0] - right, centre[1] + up], scale, turned }
}

/// How a sheet is best laid into some room.
#[derive(Clone, Copy)]
struct Fit {
    /// Points to a millimetre.
    scale: f64,
    turned: bool,
    folds: u32,
}

impl Fit {
    /// `size` is in millimetres.
    fn new(size: [f64; 2], view: Rect, upright: bool) -> Self {
        let [length, width] = size;
        let room = (inside(view).size()).max(Vec2::splat(1.0));
        let (across, down) = (f64::from(room.x), f64::from(room.y));
        let folded = |folds: u32| {
            let (count, gaps) = (f64::from(folds), f64::from(folds - 1) * FOLD_GAP);
            Self { scale: (across * count / length).min((down - gaps) / count / width), turned: false, folds }
        };
        let turned = Self { scale: (across / width).min(down / length), turned: true, folds: 1 };
        // Pieces that cross a fold show twice, so a long offcut stays in one piece.
        let most_folds = if length > 6.0 * width && length > LEAST_FOLDED_MILLIMETRES { MOST_FOLDS } else { 1 };
        let others = (2..=most_folds).map(folded).chain((!upright && width > length).then_some(turned));
        let (plain, best) = (folded(1), others.max_by(|a, b| a.scale.total_cmp(&b.scale)));
        best.filter(|best| best.scale > plain.scale * WORTHWHILE).unwrap_or(plain)
    }
}

/// The view, less the room for the sheet's dimensions.
fn inside(view: Rect) -> Rect {
    Rect::from_min_max(view.min + Vec2::splat(DIMENSION_MARGIN + 2.0), view.max - Vec2::splat(EDGE))
}

impl Camera {
    pub(super) fn fit(&mut self) {
        (self.zoom, self.pan) = (1.0, Vec2::ZERO);
    }

    pub(super) fn is_zoomed(&self) -> bool {
        self.zoom > 1.0
    }

    /// The points to a millimetre at which a sheet of this size, in millimetres, fits the view.
    pub(super) fn scale(&self, size: Vec2, view: Rect) -> f64 {
        Fit::new([size.x.into(), size.y.into()], view, self.upright).scale
    }

    pub(super) fn projection(&self, frame: Rectangle, view: Rect) -> Projection {
        let (length, width) = (millimetres(frame.length), millimetres(frame.width));
        let Fit { scale: fitting, turned, folds } = Fit::new([length, width], view, self.upright);
        let (scale, count) = (fitting * self.zoom, f64::from(folds));
        let pitch = (width * fitting + FOLD_GAP) * self.zoom;
        let centre = inside(view).center() + self.pan;
        let fold =
            |index: u32| Length::from_nanometres(frame.length.nanometres() * i64::from(index) / i64::from(folds));
        let stretches = (0..folds).map(|index| {
            let part = frame.spanning(Axis::X, fold(index), fold(index + 1));
            let middle = f64::from(centre.y) + (f64::from(index) - (count - 1.0) / 2.0) * pitch;
            let mapping = centred(part, [centre.x.into(), middle], scale, turned);
            let (own, mut clip) = (canvas::rect(mapping.area(part)), view);
            if index > 0 {
                clip.min = clip.min.max(pos2(own.left(), (middle - pitch / 2.0) as f32));
            }
            if index + 1 < folds {
                clip.max = clip.max.min(pos2(own.right(), (middle + pitch / 2.0) as f32));
            }
            Stretch { mapping, part, clip }
        });
        let fitted = vec2((length * fitting / count) as f32, ((width * fitting + FOLD_GAP) * count) as f32);
        Projection { view, stretches: stretches.collect(), fitted: if turned { fitted.yx() } else { fitted } }
    }

    /// Zooms so that what is at `anchor` stays there. It never goes below the whole sheet.
    pub(super) fn zoom_by(&mut self, factor: f64, anchor: Option<Pos2>, projection: &Projection) {
        let most =
            (LARGEST_DRAWING / f64::from(projection.fitted.max_elem()) / projection.stretches.len() as f64).max(1.0);
        let zoom = (self.zoom * factor).clamp(1.0, most);
        let anchor = anchor.map_or(Vec2::ZERO, |anchor| anchor - inside(projection.view).center());
        self.pan = anchor + (self.pan - anchor) * (zoom / self.zoom) as f32;
        self.zoom = zoom;
        if zoom < 1.0 + 1e-6 {
            self.fit();
        }
        self.pan_by(Vec2::ZERO, projection);
    }

    /// Some of the sheet always stays in the middle of the view.
    pub(super) fn pan_by(&mut self, offset: Vec2, projection: &Projection) {
        let reach = projection.fitted * self.zoom as f32 / 2.0;
        self.pan = (self.pan + offset).clamp(-reach, reach);
    }

    /// The wheel and a pinch zoom; scrolling sideways and dragging with a button that is not `busy` pan.
    pub(super) fn steer(&mut self, ui: &Ui, response: &Response, projection: &Projection, primary_is_busy: bool) {
        let before = *self;
        if response.contains_pointer() {
            let (scroll, pinch, pointer) =
                ui.input(|it| (it.smooth_scroll_delta(), it.zoom_delta(), it.pointer.hover_pos()));
            let factor = f64::from(pinch) * f64::from(scroll.y / 200.0).exp();
            if factor != 1.0 {
                self.zoom_by(factor, pointer, projection);
            }
            self.pan_by(vec2(scroll.x, 0.0), projection);
        }
        if response.dragged() && !(primary_is_busy && response.dragged_by(eframe::egui::PointerButton::Primary)) {
            self.pan_by(response.drag_delta(), projection);
        }
        if *self != before {
            ui.request_repaint();
        }
    }
}

impl Projection {
    fn stretch_near(&self, point: Pos2) -> &Stretch {
        let distance = |stretch: &&Stretch| stretch.rect(stretch.part).distance_sq_to_pos(point);
        self.stretches.iter().min_by(|a, b| distance(a).total_cmp(&distance(b))).unwrap_or(&self.stretches[0])
    }

    /// The place on the sheet under a point of the screen.
    pub(super) fn position(&self, point: Pos2) -> (Length, Length) {
        self.stretch_near(point).mapping.position([point.x, point.y])
    }

    /// Where a rectangle shows, in the stretch that holds its left edge.
    pub(super) fn rect(&self, rectangle: Rectangle) -> Rect {
        self.stretches
            .iter()
            .rfind(|stretch| stretch.part.x <= rectangle.x)
            .unwrap_or(&self.stretches[0])
            .rect(rectangle)
    }

    /// How long so many points are on the sheet.
    pub(super) fn length(&self, points: f32) -> Length {
        Length::new(f64::from(points) / self.stretches[0].mapping.scale, Unit::Millimetre)
    }

    /// The sheet's axis and sense for a direction on the screen.
    pub(super) fn direction(&self, screen: Vec2) -> (Axis, i64) {
        let unit = Mapping { origin: [0.0, 0.0], scale: 1.0, ..self.stretches[0].mapping };
        let (x, y) = unit.position([screen.x, screen.y]);
        if x == Length::ZERO { (Axis::Y, y.nanometres().signum()) } else { (Axis::X, x.nanometres().signum()) }
    }

    pub(super) fn is_turned(&self) -> bool {
        self.stretches[0].mapping.turned
    }
}
