//! Where the keyboard is: moving it between the parts of Plan, and giving it back after a dialog.

use eframe::egui::{Context, Id, Popup, Rect};

use super::App;
use crate::app::commands::{Page, Tab};
use crate::app::plan_view::PlanView;
use crate::edit::{Cell, Table};

/// In the order in which F6 visits them.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Area {
    Settings,
    Stock,
    Pieces,
    Run,
    Sheet,
}

const AREAS: [Area; 5] = [Area::Settings, Area::Stock, Area::Pieces, Area::Run, Area::Sheet];

#[derive(Default)]
pub(super) struct Focus {
    /// Where the job panel and the run bar were drawn, if they were.
    pub job_panel: Option<Rect>,
    pub run_bar: Option<Rect>,
    /// Run, or Stop during a search.
    pub run_button: Option<Id>,
    /// What had the keyboard before a dialog took it.
    pub under_dialog: Option<Id>,
    was_blocked: bool,
}

impl App {
    /// A dialog that opens closes any open list. When it closes, the keyboard carries on where it was.
    pub(super) fn restore_focus(&mut self, ctx: &Context) {
        let blocked = self.is_blocked(ctx);
        match (std::mem::replace(&mut self.focus.was_blocked, blocked), blocked, self.focus.under_dialog) {
            (false, false, _) => self.focus.under_dialog = ctx.memory(|memory| memory.focused()),
            (false, true, _) => Popup::close_all(ctx),
            (true, false, Some(widget)) => ctx.memory_mut(|memory| memory.request_focus(widget)),
            _ => {}
        }
    }

    fn area_in_use(&self, ctx: &Context) -> Option<Area> {
        if let Some(cell) = self.views.job_panel.focused_cell(ctx) {
            return Some(if cell.table == Table::Pieces { Area::Pieces } else { Area::Stock });
        }
        if PlanView::has_focus(ctx) {
            return Some(Area::Sheet);
        }
        let widget = ctx.read_response(ctx.memory(|memory| memory.focused())?)?.rect.center();
        let places = [(self.focus.run_bar, Area::Run), (self.focus.job_panel, Area::Settings)];
        let place = places.into_iter().find(|(rect, _)| rect.is_some_and(|rect| rect.contains(widget)));
        Some(place.map_or(Area::Sheet, |(_, area)| area))
    }

    pub(super) fn change_area(&mut self, ctx: &Context, forwards: bool) {
        self.switch_to(Tab::Plan);
        let step = if forwards { 1 } else { AREAS.len() - 1 };
        let area = self.area_in_use(ctx).map_or(Area::Settings, |area| AREAS[(area as usize + step) % AREAS.len()]);
        self.page = if matches!(area, Area::Run | Area::Sheet) { Page::Sheets } else { Page::Job };
        let panel = &mut self.views.job_panel;
        match area {
            Area::Settings => panel.go_to(Cell::setting("name")),
            Area::Stock => panel.stock.focus(),
            Area::Pieces => panel.pieces.focus(),
            Area::Run => {
                ctx.memory_mut(|memory| self.focus.run_button.into_iter().for_each(|id| memory.request_focus(id)))
            }
            Area::Sheet => self.views.plan_view.focus(),
        }
    }
}
