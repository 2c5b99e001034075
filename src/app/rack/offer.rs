//! What the rack has for the open job.

use std::collections::HashSet;

use eframe::egui::Ui;

use crate::app::widgets::{self, Tone};
use crate::edit::{Cell, Edit, Table};
use crate::model::fields::Value;
use crate::model::{Goal, Job, Rack, Stock, material_key};

/// The rack's stock of a job's materials, offcuts first.
pub(crate) struct Offer(Vec<Stock>);

impl Offer {
    /// None where the job has all of it already, or has sheets pinned to its own stock.
    pub(crate) fn new(rack: &Rack, job: &Job) -> Option<Self> {
        if rack.stock.is_empty() || job.goal == Goal::Roll || !job.pinned.is_empty() {
            return None;
        }
        let materials: HashSet<_> = job.pieces.iter().map(|piece| &piece.material).collect();
        let wanted: HashSet<_> = materials.into_iter().map(|material| material_key(material)).collect();
        let is_blank = job.pieces.is_empty() && job.stock.is_empty();
        let stock = rack.offer(|material| is_blank || material.is_empty() || wanted.contains(&material_key(material)));
        let key = |row: &Stock| (row.name.clone(), row.length, row.width);
        let own: HashSet<_> = job.stock.iter().map(key).collect();
        stock.iter().any(|row| !own.contains(&key(row))).then_some(Self(stock))
    }

    /// Whether it is taken, once the user has answered.
    pub(crate) fn ui(&self, ui: &mut Ui) -> Option<bool> {
        widgets::notice(ui, Tone::Info, &text!("rack-offer", rows = self.0.len()));
        let buttons = ui.horizontal(|ui| {
            ui.add_space(20.0);
            let taken = ui.button(text!("rack-offer-take")).on_hover_text(text!("rack-offer-take-hint")).clicked();
            (ui.button(text!("rack-offer-decline")).clicked() || taken).then_some(taken)
        });
        buttons.inner
    }

    /// The job's new stock table: the offer, and its own rows of other materials.
    pub(crate) fn stock_for(self, job: &Job) -> Vec<Stock> {
        let offered: HashSet<_> = self.0.iter().map(|row| material_key(&row.material)).collect();
        let others = job.stock.iter().filter(|row| !offered.contains(&material_key(&row.material)));
        self.0.into_iter().chain(others.cloned()).collect()
    }

    /// Adds the remembered bands that the job lacks, and gives its own their prices. It changes no size to cut.
    pub(crate) fn bands_for(rack: &Rack, job: &Job) -> Option<Edit> {
        let (mut cells, mut next) = (Vec::new(), job.bands.len()..);
        for band in rack.as_job().shown_in(job.unit).bands {
            let own = job.band_index(&band.name);
            let row = own.or_else(|| next.next())?;
            let is_wanted = |key| own.is_none() || key == "cost" && job.bands[row].cost.is_none();
            let given =
                Table::Bands.fields().iter().filter(|field| is_wanted(field.key) && field.get(&band) != Value::Empty);
            cells.extend(given.map(|field| (Cell::new(field, row), field.get(&band).text(job.unit, true))));
        }
        (!cells.is_empty()).then_some(Edit::Write(cells))
    }
}
