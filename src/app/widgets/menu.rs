//! Menus that the arrow keys can walk.

use eframe::egui::{Atom, AtomExt, Button, Color32, FocusDirection, Id, Key, Modifiers, ScrollArea, Stroke, Ui, vec2};
use lucide_icons::Icon;

use super::{icon_text, weak};
use crate::app::keyboard::take_key;

/// Makes the buttons that follow look like the items of a menu.
pub(crate) fn menu_look(ui: &mut Ui) {
    let style = ui.style_mut();
    style.spacing.button_padding = vec2(8.0, 3.0);
    style.spacing.interact_size.y = 24.0;
    style.spacing.item_spacing.y = 0.0;
    let widgets = &mut style.visuals.widgets;
    widgets.inactive.weak_bg_fill = Color32::TRANSPARENT;
    for state in [&mut widgets.inactive, &mut widgets.hovered, &mut widgets.active, &mut widgets.open] {
        state.bg_stroke = Stroke::NONE;
    }
}

/// A quick click on the button that opens a list or a dialog raises the button's own dialog over it. Returns whether
/// it is on top already.
pub(crate) fn stay_on_top(ui: &Ui) -> bool {
    let layer = ui.layer_id();
    let is_on_top = ui.memory(|memory| memory.areas().top_layer_id(layer.order)) == Some(layer);
    ui.ctx().move_to_top(layer);
    if !is_on_top {
        ui.request_repaint();
    }
    is_on_top
}

/// The inside of a popup. Choosing an item closes it.
pub(crate) struct Menu<'a> {
    ui: &'a mut Ui,
    enabled: Vec<Id>,
    /// Where the keyboard starts, if not at the top.
    start: Option<Id>,
    /// Whether items leave room for a tick.
    indented: bool,
}

impl Menu<'_> {
    pub(crate) fn show<R>(ui: &mut Ui, items: impl FnOnce(&mut Menu) -> R) -> R {
        stay_on_top(ui);
        menu_look(ui);
        let room = ui.content_rect().height() - 56.0;
        let list = ScrollArea::vertical().max_height(room).min_scrolled_height(room).show(ui, |ui| {
            let mut menu = Menu { ui, enabled: Vec::new(), start: None, indented: false };
            let answer = items(&mut menu);
            menu.walk();
            answer
        });
        list.inner
    }

    /// Without this, an arrow would go to whatever lies nearest, under the menu.
    fn walk(&self) {
        let count = self.enabled.len();
        let step = [(Key::ArrowDown, 1), (Key::ArrowUp, count.saturating_sub(1))];
        let step = step.into_iter().find(|(key, _)| take_key(self.ui, Modifiers::NONE, *key)).map(|(_, step)| step);
        let focused = self.ui.memory(|memory| memory.focused());
        let by_keyboard = self.ui.input(|input| !input.keys_down.is_empty() || input.key_released(Key::Enter));
        let index_of = |item: Option<Id>| self.enabled.iter().position(|id| Some(*id) == item);
        let next = match (index_of(focused).or(step.and(index_of(self.start))), step) {
            (Some(index), Some(step)) => Some(self.enabled[(index + step) % count]),
            (None, _) if by_keyboard || step.is_some() => self.start.or(self.enabled.first().copied()),
            _ => None,
        };
        if let Some(next) = next {
            self.ui.memory_mut(|memory| {
                memory.move_focus(FocusDirection::None);
                memory.request_focus(next);
            });
        }
    }

    pub(crate) fn item(&mut self, text: &str, keys: Option<String>, enabled: bool) -> bool {
        self.add(text, keys, enabled, false)
    }

    /// An item with a tick where it is on. Put one first, and the plain items that follow line up with it.
    pub(crate) fn option(&mut self, text: &str, remark: Option<String>, on: bool) -> bool {
        self.indented = true;
        self.add(text, remark, true, on)
    }

    /// One of several values. The keyboard starts at the one that is chosen.
    pub(super) fn value(&mut self, text: &str, is_chosen: bool) -> bool {
        let clicked = self.option(text, None, is_chosen);
        if is_chosen {
            self.start = self.enabled.last().copied();
        }
        clicked
    }

    fn add(&mut self, text: &str, remark: Option<String>, enabled: bool, on: bool) -> bool {
        let tick = if on { icon_text(Icon::Check).into() } else { Atom::default() };
        let button =
            if self.indented { Button::new((tick.atom_size(vec2(14.0, 14.0)), text)) } else { Button::new(text) };
        let button = button.shortcut_text(remark.map(|remark| format!("     {remark}")).unwrap_or_default());
        let response = self.ui.add_enabled(enabled, button.wrap_mode(eframe::egui::TextWrapMode::Extend));
        let response = response.accessible_name(text);
        self.enabled.extend(enabled.then_some(response.id));
        if response.has_focus() {
            response.scroll_to_me(None);
        }
        if response.clicked() {
            self.ui.close();
        }
        response.clicked()
    }

    pub(crate) fn separator(&mut self) {
        self.ui.add(eframe::egui::Separator::default().spacing(9.0));
    }

    pub(crate) fn caption(&mut self, text: &str) {
        self.ui.horizontal(|ui| {
            ui.add_space(8.0);
            ui.style_mut().override_text_style = Some(eframe::egui::TextStyle::Small);
            weak(ui, text);
        });
    }
}

/// Opens a menu from a button. When the keyboard closes it, the button has the focus again.
pub(crate) fn menu_under(button: &eframe::egui::Response, items: impl FnOnce(&mut Menu)) {
    let popup = eframe::egui::Popup::menu(button).gap(2.0);
    let id = popup.get_id();
    let shown = popup.show(|ui| Menu::show(ui, items));
    refocus(button, shown.is_some() && !eframe::egui::Popup::is_id_open(&button.ctx, id));
}

pub(super) fn refocus(button: &eframe::egui::Response, closed: bool) {
    if closed && !button.ctx.input(|input| input.pointer.any_released()) {
        button.request_focus();
    }
}
