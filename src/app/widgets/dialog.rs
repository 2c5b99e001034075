//! Dialogs.

use eframe::egui::{
    Align, Context, Frame, Key, Label, Layout, Modal, Modifiers, RichText, ScrollArea, Sides, Ui, vec2,
};
use lucide_icons::Icon;

use super::{Name, icon_button};
use crate::app::theme::{CONTROL_HEIGHT, GAP};

/// Keeps a focus ring from being clipped.
const RING_ROOM: f32 = 3.0;

/// A modal dialog, and whether the user dismissed it. A click beside it does not, so that nothing typed is lost.
pub(crate) fn dialog<R>(
    ctx: &Context,
    title: impl Into<Name>,
    width: f32,
    contents: impl FnOnce(&mut Ui) -> R,
) -> (R, bool) {
    let Name { id, label } = title.into();
    let room = ctx.content_rect().size() - vec2(56.0, 88.0);
    let frame = Frame::window(&ctx.global_style());
    let modal = Modal::new(id.with("dialog")).frame(frame).show(ctx, |ui| {
        ui.set_width(width.min(room.x));
        let close = |ui: &mut Ui| icon_button(ui, Icon::X, &text!("dialog-close")).clicked();
        let heading = |ui: &mut Ui| {
            ui.add_space(RING_ROOM);
            ui.add(Label::new(RichText::new(label).heading()).truncate())
        };
        let (_, closed) = Sides::new().shrink_left().show(ui, heading, close);
        let body = ScrollArea::both().max_height(room.y).min_scrolled_height(room.y).content_margin(RING_ROOM);
        (body.auto_shrink([false, true]).show(ui, contents).inner, closed)
    });
    let listens = modal.is_top_modal && !modal.any_popup_open;
    let escaped = listens && ctx.input_mut(|input| input.consume_key(Modifiers::NONE, Key::Escape));
    let (answer, closed) = modal.inner;
    (answer, closed || escaped)
}

/// Whether the dialog should give its first button the keyboard.
pub(crate) fn lacks_keyboard(ui: &Ui) -> bool {
    let focused = ui.memory(|memory| memory.focused()).and_then(|id| ui.read_response(id));
    focused.is_none_or(|focused| focused.layer_id != ui.layer_id()) && !ui.input(|input| input.key_pressed(Key::Tab))
}

/// A dialog's last row. It fills from the right, so the primary button comes first.
pub(crate) fn dialog_buttons<R>(ui: &mut Ui, buttons: impl FnOnce(&mut Ui) -> R) -> R {
    ui.add_space(GAP);
    let size = vec2(ui.available_width(), CONTROL_HEIGHT);
    ui.allocate_ui_with_layout(size, Layout::right_to_left(Align::Center), buttons).inner
}
