//! The whole screen, zoomed so that text, lines and controls take the same share of any projector's wall.

use eframe::egui::{Context, Ui, Vec2, ViewportCommand, vec2};
use lucide_icons::Icon;

use super::Command;
use crate::app::widgets;

/// The screen's size in points, or a little more.
const SIZE: Vec2 = vec2(1024.0, 576.0);

/// Dropping it gives the window its size and zoom back.
pub(super) struct Presenting {
    ctx: Context,
    earlier_zoom: f32,
}

impl Presenting {
    pub fn start(ctx: &Context) -> Self {
        ctx.send_viewport_cmd(ViewportCommand::Fullscreen(true));
        Self { ctx: ctx.clone(), earlier_zoom: ctx.zoom_factor() }
    }

    /// Call in every frame, since the screen's size is known only once the window has it.
    pub fn fit(&self) {
        let zoom = (self.ctx.content_rect().size() * self.ctx.zoom_factor() / SIZE).min_elem();
        // In steps, since every size of text costs a set of glyphs.
        self.ctx.set_zoom_factor(((zoom * 8.0 + 0.1).floor() / 8.0).max(1.0));
    }
}

impl Drop for Presenting {
    fn drop(&mut self) {
        self.ctx.send_viewport_cmd(ViewportCommand::Fullscreen(false));
        self.ctx.set_zoom_factor(self.earlier_zoom);
    }
}

pub(super) fn button(ui: &mut Ui, is_on: bool) -> Option<Command> {
    let button = widgets::icon_toggle(ui, Icon::Presentation, &text!("classroom-present"), is_on);
    button.clicked().then_some(Command::Present(!is_on))
}
