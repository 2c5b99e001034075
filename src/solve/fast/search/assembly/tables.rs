//! Knapsack tables for a saw, over every size of board up to the plate's, as if each piece had endless copies.

/// A piece in one orientation, with its value less its multiplier.
#[derive(Clone, Copy)]
pub(super) struct Item {
    pub size: [usize; 2],
    pub worth: f32,
    pub kind: usize,
}

/// One number for each size, row by row along x.
#[derive(Default)]
pub(super) struct Table {
    cells: Vec<f32>,
    pub row: usize,
}

impl Table {
    pub fn new(plate: [usize; 2], value: f32) -> Self {
        Self { cells: vec![value; (plate[0] + 1) * (plate[1] + 1)], row: plate[0] + 1 }
    }

    pub fn at(&self, [x, y]: [usize; 2]) -> f32 {
        self.cells[y * self.row + x]
    }

    pub fn set(&mut self, [x, y]: [usize; 2], value: f32) {
        self.cells[y * self.row + x] = value;
    }

    fn line(&self, y: usize) -> &[f32] {
        &self.cells[y * self.row..][..self.row]
    }

    fn set_line(&mut self, y: usize, line: &[f32]) {
        self.cells[y * self.row..][..self.row].copy_from_slice(line);
    }
}

fn raise(target: &mut [f32], sums: impl Iterator<Item = f32>) {
    for (target, sum) in target.iter_mut().zip(sums) {
        *target = if sum > *target { sum } else { *target };
    }
}

fn sums<'a>(a: &'a [f32], b: &'a [f32]) -> impl Iterator<Item = f32> + 'a {
    a.iter().zip(b).map(|(a, b)| a + b)
}

/// The most that each size of board can be worth.
#[derive(Default)]
pub(super) struct Inside {
    pub table: Table,
    plate: [usize; 2],
    /// For each width, the lengths whose best layout has no cut across them, with its worth.
    parts: Vec<Vec<(usize, f32)>>,
    /// The widths at which some board's best layout has no cut along it.
    strips: Vec<usize>,
}

impl Inside {
    pub fn new(items: &[Item], plate: [usize; 2]) -> Self {
        let mut inside = Self { table: Table::new(plate, 0.0), plate, parts: vec![Vec::new()], strips: Vec::new() };
        let (mut stacked, mut line) = (vec![0.0; plate[0] + 1], vec![0.0; plate[0] + 1]);
        for y in 1..=plate[1] {
            stacked.copy_from_slice(inside.table.line(y - 1));
            for &strip in inside.strips.iter().take_while(|&&strip| 2 * strip <= y) {
                raise(&mut stacked, sums(inside.table.line(strip), inside.table.line(y - strip)));
            }
            let mut whole = stacked.clone();
            for item in items.iter().filter(|item| item.size[1] == y) {
                raise(&mut whole[item.size[0]..], std::iter::repeat(item.worth));
            }
            let mut parts = Vec::new();
            line.fill(0.0);
            for x in 1..=plate[0] {
                if whole[x] > line[x] * (1.0 + 1e-6) {
                    parts.push((x, whole[x]));
                    for start in (x..=plate[0]).step_by(x) {
                        let (before, after) = line.split_at_mut(start);
                        raise(after, before[start - x..].iter().map(|worth| worth + whole[x]));
                    }
                }
            }
            if line.iter().zip(&stacked).any(|(with, without)| *with > without * (1.0 + 1e-6)) {
                inside.strips.push(y);
            }
            inside.table.set_line(y, &line);
            inside.parts.push(parts);
        }
        inside
    }

    /// The most that the rest of the plate can be worth, around a board of each size.
    pub fn outside(&self) -> Table {
        let [length, width] = self.plate;
        let (mut outside, mut line) = (Table::new(self.plate, 0.0), vec![0.0; length + 1]);
        for y in (1..=width).rev() {
            for &strip in self.strips.iter().take_while(|&&strip| y + strip <= width) {
                raise(&mut line, sums(outside.line(y + strip), self.table.line(strip)));
            }
            for &(x, worth) in &self.parts[y] {
                for end in (1..=length + 1 - x).rev().step_by(x) {
                    let (before, after) = line.split_at_mut(end);
                    let start = end.saturating_sub(x);
                    raise(&mut before[start..], after[start + x - end..].iter().map(|beyond| beyond + worth));
                }
            }
            outside.set_line(y, &line);
        }
        outside
    }

    /// Adds the copies that the best layout of a board uses.
    pub fn count_copies(&self, items: &[Item], size: [usize; 2], copies: &mut [f64]) {
        let fitting = items.iter().filter(|item| item.size[0] <= size[0] && item.size[1] <= size[1]);
        let Some(item) = fitting.max_by(|a, b| a.worth.total_cmp(&b.worth)).filter(|item| item.worth > 0.0) else {
            return;
        };
        let halves = |axis: usize, at: usize| {
            [at, size[axis] - at].map(|side| if axis == 0 { [side, size[1]] } else { [size[0], side] })
        };
        let cuts = (0..2).flat_map(|axis| (1..=size[axis] / 2).map(move |at| halves(axis, at)));
        let worth = |[near, far]: &[[usize; 2]; 2]| self.table.at(*near) + self.table.at(*far);
        match cuts.max_by(|a, b| worth(a).total_cmp(&worth(b))).filter(|cut| worth(cut) > item.worth) {
            Some(cut) => cut.into_iter().for_each(|half| self.count_copies(items, half, copies)),
            None => copies[item.kind] += 1.0,
        }
    }
}
