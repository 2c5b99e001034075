//! Finds the most wanted piece that fits a space, among very many.

use crate::solve::fast::instance::Instance;
use crate::solve::fast::shapes::{Size, fits, smaller_sides};

#[derive(Clone, Copy)]
struct Summary {
    /// The best rank below this node.
    rank: u32,
    /// The shortest side on each axis below this node.
    least: Size,
}

const EMPTY: Summary = Summary { rank: u32::MAX, least: [i64::MAX; 2] };

/// A k-d tree over the sizes of the kinds that have copies left, laid out as a binary heap.
pub(super) struct SizeIndex {
    nodes: Vec<Summary>,
    /// For each kind, its leaves and what they hold while it has copies.
    leaves: Vec<Vec<(usize, Summary)>>,
    kinds_by_rank: Vec<u32>,
    /// Of each kind. Only `add` may change it.
    pub left: Vec<u32>,
}

impl SizeIndex {
    /// Required pieces are wanted most, then those of more value for their area, then the larger.
    pub fn new(instance: &Instance, left: Vec<u32>) -> Self {
        let kinds = &instance.kinds;
        let by_area = instance.values_follow_area();
        let mut kinds_by_rank: Vec<u32> = (0..kinds.len() as u32).collect();
        kinds_by_rank.sort_by_cached_key(|&index| {
            let kind = &kinds[index as usize];
            let density = if by_area || kind.required { 0.0 } else { kind.density() as f32 };
            std::cmp::Reverse((kind.required, density.to_bits(), kind.area.to_bits()))
        });
        let ranked = kinds_by_rank.iter().zip(0..);
        let mut entries: Vec<Summary> = ranked
            .flat_map(|(&kind, rank)| kinds[kind as usize].orientations().map(move |least| Summary { rank, least }))
            .collect();
        let width = entries.len().next_power_of_two();
        let mut index =
            Self { nodes: vec![EMPTY; 2 * width], leaves: vec![Vec::new(); kinds.len()], kinds_by_rank, left };
        index.build(1, &mut entries, 0);
        index
    }

    fn build(&mut self, node: usize, entries: &mut [Summary], axis: usize) {
        if entries.is_empty() {
            return;
        }
        if 2 * node >= self.nodes.len() {
            let kind = self.kinds_by_rank[entries[0].rank as usize] as usize;
            self.leaves[kind].push((node, entries[0]));
            self.nodes[node] = if self.left[kind] > 0 { entries[0] } else { EMPTY };
            return;
        }
        let middle = entries.len() / 2;
        entries.select_nth_unstable_by_key(middle, |entry| entry.least[axis]);
        let (lower, upper) = entries.split_at_mut(middle);
        self.build(2 * node, lower, 1 - axis);
        self.build(2 * node + 1, upper, 1 - axis);
        summarise(&mut self.nodes, node);
    }

    /// Gives copies back, or with a negative `change` takes them.
    pub fn add(&mut self, kind: usize, change: i64) {
        let copies = (i64::from(self.left[kind]) + change) as u32;
        if (std::mem::replace(&mut self.left[kind], copies) > 0) == (copies > 0) {
            return;
        }
        for &(mut node, entry) in &self.leaves[kind] {
            self.nodes[node] = if copies > 0 { entry } else { EMPTY };
            while node > 1 {
                node /= 2;
                summarise(&mut self.nodes, node);
            }
        }
    }

    pub fn is_empty(&self) -> bool {
        self.nodes[1].rank == u32::MAX
    }

    /// The most wanted kind that fits any of these rooms.
    pub fn best_within(&self, rooms: impl IntoIterator<Item = Size>) -> Option<usize> {
        let rank = rooms.into_iter().fold(u32::MAX, |best, room| self.search(1, room, best));
        self.kinds_by_rank.get(rank as usize).map(|&kind| kind as usize)
    }

    fn search(&self, node: usize, room: Size, best: u32) -> u32 {
        let Summary { rank, least } = self.nodes[node];
        if rank >= best || !fits(least, room) {
            return best;
        }
        if 2 * node >= self.nodes.len() {
            return rank;
        }
        let first = 2 * node + usize::from(self.nodes[2 * node].rank != rank);
        self.search(first ^ 1, room, self.search(first, room, best))
    }
}

fn summarise(nodes: &mut [Summary], node: usize) {
    let (lower, upper) = (nodes[2 * node], nodes[2 * node + 1]);
    nodes[node] = Summary { rank: lower.rank.min(upper.rank), least: smaller_sides(lower.least, upper.least) };
}
