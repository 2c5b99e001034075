//! Between the searches' layouts and a plan's sheets.

use std::collections::{HashMap, HashSet};

use super::fold::{Part, region, scaled};
use super::kinds::{Item, grown};
use super::shapes::{Region, fits};
use super::solution::{Layout, Placed, Solution};
use crate::model::{Goal, Job, Length, Placement, Sheet, plan};

/// The job's sheets for these layouts of each part: the pinned ones, then each material's, the fullest first.
pub(super) fn sheets<'a>(job: &Job, parts: &[Part], layouts: impl Iterator<Item = &'a [Layout]>) -> Vec<Sheet> {
    let mut sheets: Vec<Sheet> = job.pinned.iter().map(|sheet| Sheet { locked: false, ..sheet.clone() }).collect();
    for (part, layouts) in parts.iter().zip(layouts) {
        part.restore(job, layouts, &mut sheets);
    }
    sheets
}

/// As `sheets`, in the order in which a planner would cut them: by material, the emptiest last.
pub(super) fn final_sheets<'a>(job: &Job, parts: &[Part], solutions: impl Iterator<Item = &'a Solution>) -> Vec<Sheet> {
    let mut sheets = sheets(job, parts, solutions.map(|solution| &solution.layouts[..]));
    let mut first_rows = HashMap::new();
    let materials: Vec<usize> =
        job.stock.iter().enumerate().map(|(row, stock)| *first_rows.entry(&stock.material).or_insert(row)).collect();
    sheets[job.pinned.len()..].sort_by_cached_key(|sheet| {
        let waste = 1.0 - sheet.piece_area(job) / sheet.outline(job).area(job.unit);
        (materials[sheet.stock], (waste * 1e9) as i64)
    });
    plan::merge_identical(sheets, job.pinned.len())
}

impl Part {
    fn restore(&self, job: &Job, layouts: &[Layout], sheets: &mut Vec<Sheet>) {
        let joined = self.instance.is_segmented().then(|| [self.end_to_end(layouts)]);
        let layouts = joined.as_ref().map_or(layouts, |joined| joined);
        // For each kind, the item that gives the next copy, and how many that item has given.
        let mut cursors = vec![(0, 0); self.items.len()];
        for layout in layouts {
            let source = self.sources[layout.bin];
            let counts = layout.counts();
            let mut repeats_left = layout.repeat;
            while repeats_left > 0 {
                let in_one_row = counts.iter().map(|&(kind, copies)| {
                    let (row, given) = cursors[kind];
                    (self.items[kind][row].1 - given) / copies
                });
                let repeat = in_one_row.fold(repeats_left, u32::min).max(1);
                let mut placements = Vec::with_capacity(layout.pieces.len());
                for piece in layout.pieces.iter() {
                    let (cursor, given) = &mut cursors[piece.kind as usize];
                    let (item, copies) = self.items[piece.kind as usize][*cursor];
                    *given += repeat;
                    if *given == copies {
                        (*cursor, *given) = (*cursor + 1, 0);
                    }
                    self.place(job, layout.bin, item, piece, &mut placements);
                }
                match source.pinned {
                    Some(index) => sheets[index].placements.extend(placements),
                    None => sheets.push(Sheet { repeat, ..Sheet::new(source.stock, placements) }),
                }
                repeats_left -= repeat;
            }
        }
    }

    fn end_to_end(&self, segments: &[Layout]) -> Layout {
        let (mut pieces, mut start) = (Vec::new(), 0);
        for segment in segments.iter().flat_map(|segment| std::iter::repeat_n(segment, segment.repeat as usize)) {
            let moved = |region: &Region| Region::at([start + region.low[0], region.low[1]], region.size());
            pieces.extend(segment.pieces.iter().map(|piece| Placed { region: moved(&piece.region), ..*piece }));
            start += segment.extent[0];
        }
        Layout::new(&self.instance, 0, pieces)
    }

    fn place(&self, job: &Job, bin: usize, item: Item, piece: &Placed, placements: &mut Vec<Placement>) {
        let (instance, region) = (&self.instance, &piece.region);
        let real =
            |axis: usize| instance.bins[bin].origin[axis] + Length::from_nanometres(region.low[axis] * instance.scale);
        match item {
            Item::Piece(row) => {
                let rotated = region.side(0) * instance.scale != grown(job, job.cut_size(&job.pieces[row]))[0];
                placements.push(Placement::new(row, real(0), real(1), rotated));
            }
            Item::Match(index) => {
                let rotated = region.size() != instance.kinds[piece.kind as usize].size;
                placements.extend(job.match_placements(index, (real(0), real(1)), rotated));
            }
        }
    }

    /// This part's share of a valid plan, or `None` if a piece lies where the search would never put it.
    pub fn solution_of(&self, job: &Job, sheets: &[Sheet]) -> Option<Solution> {
        let instance = &self.instance;
        let mut kinds_of_item = HashMap::<Item, Vec<(u32, u32)>>::new();
        for (kind, items) in (0..).zip(&self.items) {
            items.iter().for_each(|&(item, copies)| kinds_of_item.entry(item).or_default().push((kind, copies)));
        }
        for kinds in kinds_of_item.values_mut() {
            kinds.sort_by_key(|&(kind, _)| !instance.kinds[kind as usize].required);
        }
        let mut layouts = Vec::new();
        for (index, sheet) in sheets.iter().enumerate() {
            let Some(bin) = self.bin_of(job, index, sheet) else { continue };
            let pins: HashSet<_> = job.pinned.get(index).iter().flat_map(|pinned| &pinned.placements).collect();
            // Copies of one row can be of two kinds, required and optional, so `fill` takes its repeats one by one.
            let (turns, repeat) = if job.goal == Goal::Fill { (sheet.repeat, 1) } else { (1, sheet.repeat) };
            // A match lies where its first member does.
            let mut free: Vec<_> = sheet.placements.iter().filter(|placement| !pins.contains(placement)).collect();
            free.sort_by_key(|placement| placement.in_match.map(|index| (index, placement.x, placement.y)));
            free.dedup_by(|next, first| next.in_match.is_some() && next.in_match == first.in_match);
            for _ in 0..turns {
                let pieces = free.iter().map(|placement| {
                    let item = placement.in_match.map_or(Item::Piece(placement.piece), Item::Match);
                    let (kind, copies) = kinds_of_item.get_mut(&item)?.iter_mut().find(|entry| entry.1 > 0)?;
                    *copies = copies.checked_sub(repeat)?;
                    // Rounding every edge down to the scale keeps the pieces' sizes, and their order.
                    let mut region = scaled(&region(job, sheet.stock, &placement.rectangle(job)), instance.scale);
                    if placement.in_match.is_some() {
                        let mut sizes = instance.kinds[*kind as usize].orientations();
                        region = Region::at(region.low, sizes.nth(placement.rotated.into())?);
                    }
                    fits(region.high, instance.bins[bin].size).then_some(Placed { kind: *kind, region })
                });
                let pieces: Vec<Placed> = pieces.collect::<Option<_>>()?;
                if !instance.holds_matches_whole(bin, &pieces) || !instance.can_cut(bin, &pieces) {
                    return None;
                }
                layouts.push(Layout::new(instance, bin, pieces).repeated(repeat));
            }
        }
        Some(Solution::new(instance, layouts))
    }
}
