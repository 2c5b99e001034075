//! Between the searches' layouts and a plan's sheets.

use std::collections::{HashMap, HashSet};

use super::fold::{Part, grown, region, scaled};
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
        // For each kind, the row that gives the next copy, and how many that row has given.
        let mut cursors = vec![(0, 0); self.rows.len()];
        for layout in layouts {
            let source = self.sources[layout.bin];
            let counts = layout.counts();
            let mut repeats_left = layout.repeat;
            while repeats_left > 0 {
                let in_one_row = counts.iter().map(|&(kind, copies)| {
                    let (row, given) = cursors[kind];
                    (self.rows[kind][row].1 - given) / copies
                });
                let repeat = in_one_row.fold(repeats_left, u32::min).max(1);
                let placements = layout.pieces.iter().map(|piece| {
                    let (cursor, given) = &mut cursors[piece.kind as usize];
                    let (row, copies) = self.rows[piece.kind as usize][*cursor];
                    *given += repeat;
                    if *given == copies {
                        (*cursor, *given) = (*cursor + 1, 0);
                    }
                    self.placement(job, source.stock, row, &piece.region)
                });
                match source.pinned {
                    Some(index) => sheets[index].placements.extend(placements),
                    None => sheets.push(Sheet { repeat, ..Sheet::new(source.stock, placements.collect()) }),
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

    fn placement(&self, job: &Job, stock: usize, row: usize, region: &Region) -> Placement {
        let [x, y] = region.low.map(|low| Length::from_nanometres(low * self.scale) + job.stock[stock].trim);
        let piece = &job.pieces[row];
        let (length, width) = job.cut_size(piece);
        Placement::new(row, x, y, region.side(0) * self.scale != grown(job, length, width)[0])
    }

    /// This part's share of a valid plan, or `None` if a piece lies where the search would never put it.
    pub fn solution_of(&self, job: &Job, sheets: &[Sheet]) -> Option<Solution> {
        let mut kinds_of_row = HashMap::<usize, Vec<(u32, u32)>>::new();
        for (kind, rows) in self.rows.iter().enumerate() {
            rows.iter().for_each(|&(row, copies)| kinds_of_row.entry(row).or_default().push((kind as u32, copies)));
        }
        for kinds in kinds_of_row.values_mut() {
            kinds.sort_by_key(|&(kind, _)| !self.instance.kinds[kind as usize].required);
        }
        let mut layouts = Vec::new();
        for (index, sheet) in sheets.iter().enumerate() {
            let Some(bin) = self.bin_of(job, index, sheet) else { continue };
            let pins: HashSet<_> = job.pinned.get(index).iter().flat_map(|pinned| &pinned.placements).collect();
            // Copies of one row can be of two kinds, required and optional, so `fill` takes its repeats one by one.
            let (turns, repeat) = if job.goal == Goal::Fill { (sheet.repeat, 1) } else { (1, sheet.repeat) };
            for _ in 0..turns {
                let pieces = sheet.placements.iter().filter(|placement| !pins.contains(placement)).map(|placement| {
                    let (kind, copies) =
                        kinds_of_row.get_mut(&placement.piece)?.iter_mut().find(|entry| entry.1 > 0)?;
                    *copies = copies.checked_sub(repeat)?;
                    // Rounding every edge down to the scale keeps the pieces' sizes, and their order.
                    let region = scaled(&region(job, sheet.stock, &placement.rectangle(job)), self.scale);
                    fits(region.high, self.instance.bins[bin].size).then_some(Placed { kind: *kind, region })
                });
                layouts.push(Layout::new(&self.instance, bin, pieces.collect::<Option<_>>()?).repeated(repeat));
            }
        }
        Some(Solution::new(&self.instance, layouts))
    }
}
