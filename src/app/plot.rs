//! Charts in the window.

use eframe::egui::accesskit::Role;
use eframe::egui::{Id, Rect, Sense, Ui, UiBuilder, Vec2, WidgetInfo, vec2};
use egui_plot::{Bar, BarChart, HoverPosition, Line, LineStyle, MarkerShape, Plot, PlotBounds, PlotUi, Points};
use lucide_icons::Icon;

use super::theme::{self, CONTROL_HEIGHT};
use super::{canvas, widgets};
use crate::chart::{Chart, Figure};
use crate::drawing::Drawing;

/// Shows a chart with labels of `text_size`. Returns the x at which it is being pressed.
pub(crate) fn show(ui: &mut Ui, rect: Rect, chart: &Chart, text_size: f32) -> Option<f64> {
    plot(ui, rect, chart, text_size, 0.0)
}

/// Shows each chart in its cell, with a button that enlarges it. Returns which is being pressed, and at what x.
pub(crate) fn row(ui: &mut Ui, id: &str, cells: &[Rect], charts: &[Chart], text_size: f32) -> Option<(usize, f64)> {
    let id = Id::unique(("enlarged plot", id));
    let mut enlarged = ui.data(|data| data.get_temp::<Option<usize>>(id)).flatten();
    let mut pressed = None;
    for (index, (cell, chart)) in cells.iter().zip(charts).enumerate() {
        let ui = &mut ui.new_child(UiBuilder::new().id_salt((id, index)).max_rect(*cell));
        pressed = plot(ui, *cell, chart, text_size, CONTROL_HEIGHT - 6.0).map(|x| (index, x)).or(pressed);
        let corner = cell.right_top() + vec2(4.0 - CONTROL_HEIGHT, 0.7 * text_size - CONTROL_HEIGHT / 2.0);
        let corner = UiBuilder::new().max_rect(Rect::from_min_size(corner, Vec2::splat(CONTROL_HEIGHT)));
        let (ui, name) = (&mut ui.new_child(corner), text!("plot-enlarge", title = chart.title));
        ui.multiply_opacity(0.6);
        if widgets::icon_button(ui, Icon::Expand, &name).clicked() {
            enlarged = Some(index);
        }
    }
    if let Some((index, chart)) = enlarged.and_then(|index| Some((index, charts.get(index)?))) {
        let size = ui.content_rect().size() * vec2(0.85, 0.7);
        let (x, closed) = widgets::dialog(ui.ctx(), widgets::Name::new(id, &chart.title), size.x, |ui| {
            let (_, rect) = ui.allocate_space(vec2(ui.available_width(), size.y));
            show(
                ui,
                rect,
                &Chart { title: chart.caption.clone(), caption: String::new(), ..chart.clone() },
                text_size.max(16.0),
            )
        });
        pressed = x.map(|x| (index, x)).or(pressed);
        enlarged.take_if(|_| closed);
    }
    ui.data_mut(|data| data.insert_temp(id, enlarged));
    pressed
}

fn plot(ui: &mut Ui, rect: Rect, chart: &Chart, text_size: f32, corner: f32) -> Option<f64> {
    let (style, ui) = (canvas::style(ui.visuals()), &mut ui.new_child(UiBuilder::new().max_rect(rect)));
    let mut frame = Drawing::new(0.0, 0.0, style);
    let inner = canvas::rect(chart.draw_frame(&mut frame, canvas::area(rect), corner, style, text_size));
    canvas::paint(ui.painter(), &frame);
    // Marks and lines on the axes' very ends must show whole.
    let outer = inner.expand(text_size / 2.0);
    let [x, y] = [inner.width(), inner.height()].map(|side| f64::from(text_size / 2.0 / side));
    let plot = Plot::new("plot")
        .width(outer.width())
        .height(outer.height())
        .min_size(Vec2::splat(1.0))
        .allow_zoom(false)
        .allow_drag(false)
        .allow_scroll(false)
        .allow_boxed_zoom(false)
        .sense(Sense::CLICK | Sense::DRAG)
        .show_axes(false)
        .show_grid(false)
        .show_background(false)
        .cursor_color(theme::colours(ui).border)
        .label_formatter(|position| {
            let HoverPosition::NearDataPoint { plot_name, position, .. } = position else { return None };
            let (x, y) = (chart.x.text(chart.x.value(position.x)), chart.y.text(chart.y.value(position.y)));
            Some(format!("{plot_name}\n{}", text!("plot-value-at", x, y)).trim_start().to_owned())
        });
    let shown = plot.show(&mut ui.new_child(UiBuilder::new().max_rect(outer)), |plot| {
        plot.set_plot_bounds(PlotBounds::from_min_max([-x, -y], [1.0 + x, 1.0 + y]));
        add_series(plot, chart, text_size);
    });
    shown.response.widget_info(|| WidgetInfo::labeled(Role::Image, true, text!("plot-name", title = chart.title)));
    let pointer = shown.response.interact_pointer_pos()?;
    Some(chart.x.value(shown.transform.value_from_position(pointer).x.clamp(0.0, 1.0)))
}

fn add_series(plot: &mut PlotUi<'_>, chart: &Chart, text_size: f32) {
    let (radius, pen) = Figure::weights(text_size);
    for series in &chart.series {
        let (name, color) = (series.name.as_str(), canvas::color(series.color));
        for figure in chart.figures(series) {
            match figure {
                Figure::Line { points, width, is_dashed } => {
                    let style = if is_dashed { LineStyle::dashed_dense() } else { LineStyle::Solid };
                    let line = Line::new(name, points).color(color).width(width * pen).style(style);
                    plot.line(line.allow_band(false).allow_hover(!is_dashed));
                }
                Figure::Marks { points, is_cross: true } => {
                    plot.points(Points::new(name, points).color(color).radius(radius * 1.4).shape(MarkerShape::Cross));
                }
                Figure::Marks { points, .. } => plot.points(Points::new(name, points).color(color).radius(radius)),
                Figure::Bar { left, right, top } => {
                    let bar = Bar::new(left.midpoint(right), top).width((right - left) * 0.9).fill(color);
                    let (x, y) = (chart.x.text(chart.x.value(bar.argument)), chart.y.text(chart.y.value(top)));
                    let label = Box::new(move |_: &Bar, _: &BarChart| text!("plot-value-at", x, y));
                    plot.bar_chart(BarChart::new(name, vec![bar]).element_formatter(label));
                }
            }
        }
    }
}
