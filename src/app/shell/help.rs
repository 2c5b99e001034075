//! The Help dialogs. Each returns whether it is closed.

use eframe::egui::{Context, Sides, Ui};

use crate::app::commands::{Command, Tab};
use crate::app::table::TableView;
use crate::app::{plan_view, widgets};

const TABLE_KEYS: [(&str, &str); 5] = [
    ("Move", "Tab, Enter, arrows"),
    ("Edit the cell, or tick it", "F2, Space"),
    ("Select cells", "Shift+arrows"),
    ("Select the row", "Shift+Space"),
    ("Cancel, or leave the table", "Esc"),
];

fn section<'a>(ui: &mut Ui, title: &str, lines: impl IntoIterator<Item = (&'a str, impl Into<String>)>) {
    widgets::heading(ui, title);
    for (action, keys) in lines {
        Sides::new().height(19.0).show(ui, |ui| ui.label(action), |ui| widgets::weak(ui, keys));
    }
    ui.add_space(12.0);
}

pub(super) fn shortcuts(ctx: &Context) -> bool {
    use Command::*;
    let lines = |commands: Vec<Command>| {
        commands
            .into_iter()
            .map(|command| (command.label().trim_end_matches('…'), command.shortcut(ctx).unwrap_or_default()))
    };
    let ((), closed) = widgets::dialog(ctx, Help.label(), 860.0, |ui| {
        ui.spacing_mut().item_spacing = [28.0, 2.0].into();
        let count = ((ui.available_width() / 270.0) as usize).clamp(1, 3);
        ui.columns(count, |columns| {
            let files = vec![New, Open, Save, SaveAs, Import(None), PasteList(None), Undo, Redo, Quit];
            section(&mut columns[0], "Job", lines(files));
            section(&mut columns[0], "Plan", lines(vec![Run, KeepSearching, Pause, Stop, CopyPicture, Print, Export]));
            let moving = TABLE_KEYS.map(|(action, keys)| (action, keys.to_owned()));
            section(&mut columns[1 % count], "In a table", moving.into_iter().chain(TableView::shortcuts(ctx)));
            section(&mut columns[1 % count], "In Classroom", [("Its keys", "Under the keyboard button")]);
            section(&mut columns[2 % count], "On a sheet", plan_view::KEYS.iter().copied());
            let tabs = [self::Tab::Plan, self::Tab::Classroom].map(Tab);
            let window = lines([[NextArea, PreviousArea], tabs, [ZoomIn, ZoomOut]].concat());
            section(&mut columns[2 % count], "Window", window.chain([("Menus", "F10".to_owned())]));
        });
    });
    closed
}

pub(super) fn about(ctx: &Context) -> bool {
    let ((), closed) = widgets::dialog(ctx, concat!("platecut ", env!("CARGO_PKG_VERSION")), 380.0, |ui| {
        ui.label(concat!(env!("CARGO_PKG_DESCRIPTION"), "."));
        ui.label("It also works from a terminal: try platecut --help.");
        widgets::weak(
            ui,
            concat!(env!("CARGO_PKG_LICENSE"), " licence. The font is Noto Sans, and the icons are Lucide."),
        );
    });
    closed
}
