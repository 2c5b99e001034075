//! A piece on a sheet: its colour, its banded edges, its label and its place in a match.

use super::labels::LabelSpace;
use super::visible::Visible;
use super::{Align, Area, Color, Drawing, SheetOptions, Stroke, Text};
use crate::model::{Job, Placement, Sheet, Side};

/// How thick a banded edge is drawn, in pens.
const BAND: f32 = 3.0;

impl Area {
    /// The strip of this `depth` just inside one side.
    pub(crate) fn strip(&self, side: Side, depth: f32) -> Self {
        match side {
            Side::Left => Self { right: self.left + depth, ..*self },
            Side::Right => Self { left: self.right - depth, ..*self },
            Side::Bottom => Self { top: self.bottom - depth, ..*self },
            Side::Top => Self { bottom: self.top + depth, ..*self },
        }
    }

    /// What is left beside that strip.
    pub(crate) fn without(&self, side: Side, depth: f32) -> Self {
        match side {
            Side::Left => Self { left: self.left + depth, ..*self },
            Side::Right => Self { right: self.right - depth, ..*self },
            Side::Bottom => Self { bottom: self.bottom - depth, ..*self },
            Side::Top => Self { top: self.top + depth, ..*self },
        }
    }
}

/// Where a sheet's side shows when the sheet is turned a quarter to the left.
fn turned(side: Side) -> Side {
    match side {
        Side::Left => Side::Bottom,
        Side::Bottom => Side::Right,
        Side::Right => Side::Top,
        Side::Top => Side::Left,
    }
}

/// The banded sides of a placement, each with its row of the job's bands.
pub(crate) fn banded_sides(job: &Job, placement: &Placement) -> impl Iterator<Item = (Side, usize)> {
    job.bands_of(&job.pieces[placement.piece])
        .filter_map(move |(edge, band)| Some((placement.side_of(edge, job), job.band_index(&band.name)?)))
}

impl Drawing {
    /// One piece with its label, in any area.
    pub(crate) fn piece(&mut self, job: &Job, placement: &Placement, area: Area, options: &SheetOptions) {
        let place = placement.rectangle(job);
        let is_turned = place.length != place.width && (place.length > place.width) != (area.width() > area.height());
        self.bare_piece(placement, area, false, options);
        self.bands(job, placement, area, (is_turned, false), options);
        if let Some(seen) = area.intersection(&options.window()).filter(|_| options.labels) {
            self.piece_label(job, placement, seen, options.style.palette().piece_ink, options);
        }
    }

    pub(super) fn bare_piece(&mut self, placement: &Placement, area: Area, is_faded: bool, options: &SheetOptions) {
        let [fill, edge] = options.piece_colors(placement.piece, is_faded);
        // A tiny piece would be all edge.
        let width = (options.pen() * 0.9).min(area.width().min(area.height()) / 6.0);
        self.box_within(area, &options.window(), Some(fill), Some(Stroke::new(width, edge)));
    }

    pub(super) fn bands(
        &mut self,
        job: &Job,
        placement: &Placement,
        area: Area,
        (is_sheet_turned, is_faded): (bool, bool),
        options: &SheetOptions,
    ) {
        let depth = (options.pen() * BAND).min(area.width().min(area.height()) / 7.0);
        // Set in, so that it is plain which of two neighbours has it, and no cut line covers it.
        let inner = area.shrunk(depth * 0.6);
        for (side, band) in banded_sides(job, placement) {
            let strip = inner.strip(if is_sheet_turned { turned(side) } else { side }, depth);
            self.box_within(strip, &options.window(), Some(options.fade(options.style.band(band), is_faded)), None);
        }
    }

    /// Returns the placements that have no room for theirs.
    pub(super) fn piece_labels(
        &mut self,
        job: &Job,
        sheet: &Sheet,
        visible: &Visible,
        options: &SheetOptions,
    ) -> Vec<usize> {
        let (palette, mut unlabelled) = (options.style.palette(), visible.specks.clone());
        for &(index, area) in &visible.pieces {
            let (placement, Some(mut seen)) = (&sheet.placements[index], area.intersection(&options.window())) else {
                continue;
            };
            let color = if options.is_faded(index) { palette.faint_ink } else { palette.piece_ink };
            if let Some(place) = placement.in_match.zip(sheet.member_number(job, index)) {
                seen = self.member_tag(place, seen, color, options);
            }
            if !self.piece_label(job, placement, seen, color, options) {
                unlabelled.push(index);
            }
        }
        unlabelled
    }

    /// Says whether there was room for it.
    fn piece_label(
        &mut self,
        job: &Job,
        placement: &Placement,
        area: Area,
        color: Color,
        options: &SheetOptions,
    ) -> bool {
        let is_banded = banded_sides(job, placement).next().is_some();
        let clear =
            if is_banded { (options.pen() * BAND * 1.4).min(area.width().min(area.height()) / 7.0) } else { 0.0 };
        let space = LabelSpace { area: area.shrunk(clear), size: options.text_size, color };
        let lines = space.piece_label(job, placement.piece, options.ids);
        lines.map(|lines| lines.into_iter().for_each(|line| self.text(line))).is_some()
    }

    /// Numbers a member of a match at one end of its area, and returns what is left for its label.
    fn member_tag(&mut self, place: (usize, (usize, usize)), area: Area, color: Color, options: &SheetOptions) -> Area {
        let (index, (member, count)) = place;
        let (is_wide, margin) = (area.width() >= area.height(), options.pen() * BAND * 2.0);
        let (along, across) = if is_wide { (area.width(), area.height()) } else { (area.height(), area.width()) };
        let tags = [text!("drawing-member", number = index + 1, member, count), member.to_string()];
        let tags = tags.map(|tag| Text::new(&tag, options.text_size * 0.66, Color::WHITE).bold());
        let fits = |tag: &Text| tag.height() <= across && (tag.width + margin) * 3.2 <= along;
        let Some(tag) = tags.into_iter().find(fits) else { return area };
        let (side, depth) = (if is_wide { Side::Left } else { Side::Top }, tag.width + tag.size * 0.6);
        let centre = area.without(side, margin).strip(side, depth).centre();
        self.tag(if is_wide { tag } else { tag.turned() }.at(centre, Align::Middle), color);
        area.without(side, margin + depth)
    }

    /// A text on a box of its own.
    pub(crate) fn tag(&mut self, text: Text, color: Color) {
        let (area, margin) = (text.area(), text.size * 0.6);
        let [wider, higher] = if text.turned { [0.0, margin] } else { [margin, 0.0] };
        self.fill(Area::around(text.centre, area.width() + wider, area.height() + higher), color);
        self.text(text);
    }
}
