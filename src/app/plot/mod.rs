//! Small titled plots of a run.

mod series;

use eframe::egui::{Align, Color32, FontId, Id, Label, Layout, RichText, Sense, Ui, UiBuilder, Vec2, vec2};
use egui_plot::{AxisHints, GridMark, HLine, HoverPosition, Line, LineStyle, Plot, PlotBounds};

pub(crate) use series::Series;

use super::{theme, widgets};
use crate::export::run::ticks::{round_marks, short_number};

const CAPTION_HEIGHT: f32 = 20.0;

fn marks(range: (f64, f64), most: f64, least_step: f64) -> Vec<GridMark> {
    let (values, step_size) = round_marks(range, most, least_step);
    values.into_iter().map(|value| GridMark { value, step_size }).collect()
}

/// Drops what lies further from the bulk of the heights than that bulk is tall.
fn drop_outliers(heights: &mut Vec<f64>, [below, above]: [bool; 2]) {
    let few = heights.len() / 25;
    if few > 0 && (below || above) {
        heights.sort_unstable_by(f64::total_cmp);
        let (low, high) = (heights[few], heights[heights.len() - 1 - few]);
        let span = high - low;
        heights.retain(|&height| span == 0.0 || !(below && height < low - span || above && height > high + span));
    }
}

/// One plot, built anew in each frame.
pub(crate) struct Chart<'a> {
    title: &'a str,
    x_unit: &'a str,
    y_unit: &'a str,
    lines: Vec<(&'a str, &'a Series, Color32)>,
    level: Option<(&'a str, f64)>,
    logarithmic: bool,
    /// Whether rare points far below, and far above, all the others may leave the plot.
    lets_out: [bool; 2],
    explanation: &'a str,
    x_max: f64,
    group: Option<&'a str>,
}

impl<'a> Chart<'a> {
    pub(crate) fn new(title: &'a str, x_unit: &'a str) -> Self {
        let lines = Vec::new();
        Self {
            title,
            x_unit,
            y_unit: "",
            lines,
            level: None,
            logarithmic: false,
            lets_out: [false; 2],
            explanation: "",
            x_max: 0.0,
            group: None,
        }
    }

    pub(crate) fn line(mut self, name: &'a str, series: &'a Series, colour: Color32) -> Self {
        self.lines.push((name, series, colour));
        self
    }

    /// A dashed line at one height, such as a bound.
    pub(crate) fn level(self, name: &'a str, y: f64) -> Self {
        Self { level: Some((name, y)), ..self }
    }

    pub(crate) fn logarithmic(self) -> Self {
        Self { logarithmic: true, ..self }
    }

    /// Lets the lowest few points leave the plot, where they would flatten all the others.
    pub(crate) fn without_dips(self) -> Self {
        Self { lets_out: [true, false], ..self }
    }

    /// The same for the highest.
    pub(crate) fn without_spikes(self) -> Self {
        Self { lets_out: [false, true], ..self }
    }

    /// The title's tooltip.
    pub(crate) fn explained(self, explanation: &'a str) -> Self {
        Self { explanation, ..self }
    }

    pub(crate) fn y_unit(self, y_unit: &'a str) -> Self {
        Self { y_unit, ..self }
    }

    /// The x axis reaches at least this far, so that it stands still while the run fills it.
    pub(crate) fn x_max(self, x_max: f64) -> Self {
        Self { x_max, ..self }
    }

    /// Plots of one group show the pointer's place on the x axis together.
    pub(crate) fn linked(self, group: &'a str) -> Self {
        Self { group: Some(group), ..self }
    }

    pub(crate) fn show(self, ui: &mut Ui, size: Vec2) {
        let (_, rect) = ui.allocate_space(size);
        let mut ui =
            ui.new_child(UiBuilder::new().id_salt(self.title).max_rect(rect).layout(Layout::top_down(Align::Min)));
        ui.shrink_clip_rect(rect);
        ui.spacing_mut().item_spacing = vec2(5.0, 2.0);
        ui.spacing_mut().interact_size.y = CAPTION_HEIGHT;
        ui.horizontal_wrapped(|ui| self.caption(ui));
        self.plot(&mut ui);
    }

    fn caption(&self, ui: &mut Ui) {
        let weak = theme::colours(ui).weak;
        let small = |text: &str| Label::new(RichText::new(text).small().color(weak)).extend();
        let title = widgets::heading(ui, self.title);
        if !self.explanation.is_empty() {
            title.on_hover_text(self.explanation);
        }
        if !self.y_unit.is_empty() {
            ui.add(small(self.y_unit));
        }
        let lines = self.lines.iter().filter(|_| self.lines.len() > 1).map(|(name, _, colour)| (*name, *colour));
        for (name, colour) in lines.chain(self.level.map(|(name, _)| (name, weak))) {
            let label = ui.painter().layout_no_wrap(name.to_owned(), FontId::proportional(11.5), weak);
            let (rect, _) = ui.allocate_exact_size(vec2(label.size().x + 17.0, CAPTION_HEIGHT), Sense::hover());
            ui.painter().hline(rect.left() + 4.0..=rect.left() + 13.0, rect.center().y, (2.5, colour));
            ui.painter().galley(rect.right_center() - vec2(label.size().x, label.size().y / 2.0), label, weak);
        }
    }

    /// egui_plot has no logarithmic axis, so the logarithm is plotted.
    fn height_of(&self, y: f64) -> f64 {
        if self.logarithmic { y.log10() } else { y }
    }

    fn points(&self, series: &Series) -> Vec<[f64; 2]> {
        series.points().map(|[x, y]| [x, self.height_of(y)]).filter(|[_, y]| y.is_finite()).collect()
    }

    fn bounds(&self, lines: &[Vec<[f64; 2]>]) -> PlotBounds {
        let points = || lines.iter().flatten();
        let mut heights: Vec<_> = points().map(|[_, y]| *y).collect();
        drop_outliers(&mut heights, self.lets_out);
        heights.extend(self.level.map(|(_, y)| self.height_of(y)).filter(|y| y.is_finite()));
        let seen = heights.into_iter().map(|y| (y, y)).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)));
        let (mut low, mut high) = seen.unwrap_or((0.0, 1.0));
        if self.logarithmic {
            (low, high) = (low.floor(), high.ceil());
        }
        let margin = if high > low { (high - low) * 0.08 } else { (high.abs() * 0.02).max(0.5) };
        let right = points().map(|[x, _]| *x).fold(self.x_max, f64::max);
        let right = if right > 0.0 { right } else { 1.0 };
        PlotBounds::from_min_max([-0.02 * right, low - margin], [1.08 * right, high + margin])
    }

    fn plot(&self, ui: &mut Ui) {
        let colours = theme::colours(ui);
        let size = ui.available_size_before_wrap().max(Vec2::splat(32.0));
        let lines: Vec<_> = self.lines.iter().map(|(_, series, _)| self.points(series)).collect();
        let bounds = self.bounds(&lines);
        let value = |height: f64| short_number(if self.logarithmic { 10_f64.powf(height) } else { height });
        let axis = |hints: AxisHints<'static>| {
            hints.tick_label_font(FontId::proportional(11.0)).tick_label_color(colours.weak).label_spacing(1.0..=2.0)
        };
        // A short unit fits on every mark; a long one stands on the first only.
        let x_axis = axis(AxisHints::new_x()).formatter(|mark, _| match short_number(mark.value) {
            number if self.x_unit.len() <= 3 || mark.value == mark.step_size => format!("{number} {}", self.x_unit),
            number => number,
        });
        let y_axis = axis(AxisHints::new_y()).min_thickness(34.0).formatter(|mark, _| value(mark.value));
        let least_y_step = if self.logarithmic { 1.0 } else { 0.0 };
        let mut plot = Plot::new(self.title)
            .width(size.x)
            .height(size.y)
            .min_size(Vec2::splat(32.0))
            .sense(Sense::hover())
            .allow_zoom(false)
            .allow_drag(false)
            .allow_scroll(false)
            .allow_boxed_zoom(false)
            .allow_axis_zoom_drag(false)
            .custom_x_axes(vec![x_axis])
            .custom_y_axes(vec![y_axis])
            .x_grid_spacer(|input| marks(input.bounds, f64::from(size.x) / 64.0, 0.0))
            .y_grid_spacer(|input| marks(input.bounds, f64::from(size.y) / 24.0, least_y_step))
            .grid_color(colours.line)
            .grid_spacing(1.0..=2.0)
            .cursor_color(colours.border)
            .label_formatter(|position| match position {
                HoverPosition::NearDataPoint { plot_name, position, .. } => {
                    let (x, y) = (short_number(position.x), value(position.y));
                    Some(format!("{plot_name}: {y} {}\nat {x} {}", self.y_unit, self.x_unit))
                }
                HoverPosition::Elsewhere { .. } => None,
            });
        if let Some(group) = self.group {
            plot = plot.link_cursor(Id::unique(group), [true, false]);
        }
        plot.show(ui, |plot| {
            plot.set_plot_bounds(bounds);
            if let Some((name, y)) = self.level {
                plot.hline(HLine::new(name, self.height_of(y)).color(colours.weak).style(LineStyle::dashed_dense()));
            }
            for ((name, _, colour), points) in self.lines.iter().zip(lines) {
                plot.line(Line::new(*name, points).color(*colour).width(1.5).allow_band(false));
            }
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_far_outliers_on_the_chosen_side_leave_the_plot() {
        let mut heights: Vec<_> = (0..100).map(f64::from).chain([-900.0, -20.0, 900.0]).collect();
        drop_outliers(&mut heights, [true, false]);
        assert_eq!((heights[0], heights[heights.len() - 1]), (-20.0, 900.0));
    }
}
