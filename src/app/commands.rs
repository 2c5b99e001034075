//! All that a menu, a shortcut or a button can ask of the window, with its words and its keys.

use std::path::PathBuf;
use std::time::Duration;

use eframe::egui::{Context, Key, KeyboardShortcut, Modifiers};

use super::document::{Column, Table};
use super::examples::Example;
use super::storage::Look;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Tab {
    Plan,
    Classroom,
}

/// What Plan shows where the window is too small for all at once.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Page {
    Job,
    Sheets,
    Plots,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Command {
    New,
    Open,
    OpenFile(PathBuf),
    OpenExample(&'static Example),
    Save,
    SaveAs,
    Import(Option<Table>),
    PasteList(Option<Table>),
    Export,
    CopyPicture,
    Print,
    Quit,
    Undo,
    Redo,
    Run,
    KeepSearching,
    Pause,
    Stop,
    Budget(Duration),
    Tab(Tab),
    Page(Page),
    NextArea,
    PreviousArea,
    ShowProblem,
    EditDefects(usize),
    Look(Look),
    Fractions(bool),
    Plots(bool),
    Column(Column, bool),
    ZoomIn,
    ZoomOut,
    ActualSize,
    Help,
    About,
}

const NONE: Modifiers = Modifiers::NONE;
const COMMAND: Modifiers = Modifiers::COMMAND;
const COMMAND_SHIFT: Modifiers = Modifiers::COMMAND.plus(Modifiers::SHIFT);

/// A command's first entry is the one that menus show. egui's own keys zoom the window.
const KEYS: [(Modifiers, Key, Command); 22] = [
    (COMMAND, Key::N, Command::New),
    (COMMAND, Key::O, Command::Open),
    (COMMAND, Key::S, Command::Save),
    (COMMAND_SHIFT, Key::S, Command::SaveAs),
    (COMMAND, Key::I, Command::Import(None)),
    (COMMAND, Key::E, Command::Export),
    (COMMAND_SHIFT, Key::E, Command::CopyPicture),
    (COMMAND, Key::P, Command::Print),
    (COMMAND, Key::Q, Command::Quit),
    (COMMAND, Key::Z, Command::Undo),
    (COMMAND_SHIFT, Key::Z, Command::Redo),
    (COMMAND, Key::Y, Command::Redo),
    (NONE, Key::F5, Command::Run),
    (COMMAND, Key::R, Command::Run),
    (Modifiers::SHIFT, Key::F5, Command::KeepSearching),
    (NONE, Key::F7, Command::Pause),
    (NONE, Key::F8, Command::Stop),
    (COMMAND, Key::Num1, Command::Tab(Tab::Plan)),
    (COMMAND, Key::Num2, Command::Tab(Tab::Classroom)),
    (NONE, Key::F6, Command::NextArea),
    (Modifiers::SHIFT, Key::F6, Command::PreviousArea),
    (NONE, Key::F1, Command::Help),
];

impl Command {
    /// Takes the shortcut that was pressed, if one was. A text field keeps Undo and Redo for its own text.
    pub(crate) fn pressed(ctx: &Context) -> Option<Self> {
        let typing = ctx.text_edit_focused();
        let mut keys = KEYS.into_iter().filter(|(.., command)| !(typing && matches!(command, Self::Undo | Self::Redo)));
        let pressed = |(modifiers, key, _): &(Modifiers, Key, Self)| super::keyboard::take_key(ctx, *modifiers, *key);
        keys.find(pressed).map(|(.., command)| command)
    }

    pub(crate) fn shortcut(&self, ctx: &Context) -> Option<String> {
        let keys = KEYS;
        let shortcut = match self {
            Self::ZoomIn => (COMMAND, Key::Plus),
            Self::ZoomOut => (COMMAND, Key::Minus),
            Self::ActualSize => (COMMAND, Key::Num0),
            Self::PasteList(None) => (COMMAND, Key::V),
            _ => keys.iter().find(|(.., command)| command == self).map(|(modifiers, key, _)| (*modifiers, *key))?,
        };
        Some(ctx.format_shortcut(&KeyboardShortcut::new(shortcut.0, shortcut.1)))
    }

    /// Its words in a menu. Empty for those that their button names.
    pub(crate) fn label(&self) -> &'static str {
        match self {
            Self::New => "New",
            Self::Open => "Open…",
            Self::OpenExample(example) => example.title,
            Self::Save => "Save",
            Self::SaveAs => "Save as…",
            Self::Import(_) => "Import a list…",
            Self::PasteList(_) => "Paste a list…",
            Self::Export => "Export…",
            Self::CopyPicture => "Copy picture",
            Self::Print => "Print…",
            Self::Quit => "Quit",
            Self::Undo => "Undo",
            Self::Redo => "Redo",
            Self::Run => "Run",
            Self::KeepSearching => "Keep searching",
            Self::Pause => "Pause or resume",
            Self::Stop => "Stop",
            Self::Tab(Tab::Plan) => "Plan",
            Self::Tab(Tab::Classroom) => "Classroom",
            Self::NextArea => "Next part of the window",
            Self::PreviousArea => "Previous part",
            Self::Look(Look::System) => "As the system",
            Self::Look(Look::Light) => "Light",
            Self::Look(Look::Dark) => "Dark",
            Self::Fractions(_) => "Inches as fractions",
            Self::Plots(_) => "Plots of the run",
            Self::ZoomIn => "Larger",
            Self::ZoomOut => "Smaller",
            Self::ActualSize => "Actual size",
            Self::Help => "Keyboard shortcuts",
            Self::About => "About platecut",
            _ => "",
        }
    }

    /// A button's tooltip.
    pub(crate) fn hint(&self, ctx: &Context) -> String {
        let text = match self {
            Self::Run => "Search for a new plan",
            Self::KeepSearching => "Go on from the plan shown; it can only get better",
            Self::Stop => "End the search and keep its best plan",
            Self::CopyPicture => "Copy the sheet shown, to paste into a document",
            Self::Print => "Open the printout for the shop floor",
            Self::Export => "Save the plan as a picture, a printout, a list or a machine file",
            _ => self.label(),
        };
        self.shortcut(ctx).map_or_else(|| text.to_owned(), |keys| format!("{text} ({keys})"))
    }
}
