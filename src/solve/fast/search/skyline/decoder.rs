//! Turns an order of pieces into a layout: each valley of a skyline takes the piece that fits it best, and of
//! equally good ones the earliest. The skyline rises along x.

use crate::solve::fast::instance::Kind;
use crate::solve::fast::random::scramble;
use crate::solve::fast::shapes::{Region, Size, area, turned};
use crate::solve::fast::solution::Placed;

const NONE: u32 = u32::MAX;

/// One copy in the order, and the way that it would rather lie.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Entry {
    pub kind: u32,
    pub turned: bool,
}

#[derive(Clone, Copy)]
struct Segment {
    start: i64,
    width: i64,
    height: i64,
}

/// A segment that is lower than both its neighbours, by `walls`.
struct Valley {
    width: i64,
    walls: [i64; 2],
    headroom: i64,
}

/// The ways that kinds can lie, hashed by one of their sides.
struct SideIndex(Vec<Vec<(Size, u32)>>);

impl SideIndex {
    fn new(kinds: &[Kind], axis: usize) -> Self {
        let mut index = Self(vec![Vec::new(); (8 * kinds.len()).next_power_of_two()]);
        for (kind, number) in kinds.iter().zip(0..) {
            for size in kind.orientations() {
                let bucket = index.bucket(size[axis]);
                index.0[bucket].push((size, number));
            }
        }
        index
    }

    fn bucket(&self, side: i64) -> usize {
        scramble(side as u64) as usize & (self.0.len() - 1)
    }

    fn near(&self, side: i64) -> &[(Size, u32)] {
        &self.0[self.bucket(side)]
    }
}

pub(super) struct Decoder {
    /// As the instance's, in the decoder's axes and with the values that it is to count.
    pub kinds: Vec<Kind>,
    /// The result of the last decoding.
    pub pieces: Vec<Placed>,
    by_side: [SideIndex; 2],
    /// For each axis, the kinds by the shortest side that they can have on it.
    by_least_side: [Vec<(i64, u32)>; 2],
    /// For each kind, the place in the order of its next copy; and for each place, that of the copy after it.
    next_copy: Vec<u32>,
    later_copy: Vec<u32>,
    /// A bit for each place in the order that holds a kind's next copy.
    waiting: Vec<u64>,
    skyline: Vec<Segment>,
}

impl Decoder {
    pub fn new(kinds: Vec<Kind>) -> Self {
        let by_least_side = [0, 1].map(|axis| {
            let least = |kind: &Kind| if kind.turns { kind.size[0].min(kind.size[1]) } else { kind.size[axis] };
            let mut sides: Vec<(i64, u32)> = kinds.iter().map(least).zip(0..).collect();
            sides.sort_unstable();
            sides
        });
        Self {
            by_side: [0, 1].map(|axis| SideIndex::new(&kinds, axis)),
            by_least_side,
            next_copy: vec![NONE; kinds.len()],
            kinds,
            pieces: Vec::new(),
            later_copy: Vec::new(),
            waiting: Vec::new(),
            skyline: Vec::new(),
        }
    }

    fn toggle(&mut self, place: u32) {
        if place != NONE {
            self.waiting[place as usize / 64] ^= 1 << (place % 64);
        }
    }

    fn reset(&mut self, order: &[Entry], width: i64) {
        self.next_copy.fill(NONE);
        self.later_copy.resize(order.len(), NONE);
        for (place, entry) in order.iter().enumerate().rev() {
            self.later_copy[place] = std::mem::replace(&mut self.next_copy[entry.kind as usize], place as u32);
        }
        self.waiting.clear();
        self.waiting.resize(order.len().div_ceil(64), 0);
        (0..self.kinds.len()).for_each(|kind| self.toggle(self.next_copy[kind]));
        self.pieces.clear();
        self.skyline.clear();
        self.skyline.push(Segment { start: 0, width, height: 0 });
    }

    /// Fills the `narrowest` valley first, or else the lowest.
    /// Returns the value placed, or `None` as soon as more than `most_waste` is lost.
    pub fn decode(&mut self, order: &[Entry], sheet: Size, narrowest: bool, most_waste: f64) -> Option<f64> {
        self.reset(order, sheet[1]);
        let (mut value, mut waste, mut smallest) = (0.0, 0.0, [0, 0]);
        while self.pieces.len() < order.len()
            && let Some((index, valley)) = self.valley(sheet[0], narrowest)
        {
            let least = [self.least_side(0, &mut smallest[0]), self.least_side(1, &mut smallest[1])];
            let has_room = valley.width >= least[1] && valley.headroom >= least[0];
            match has_room.then(|| self.choose(order, &valley)).flatten() {
                Some((kind, size)) => {
                    value += self.kinds[kind as usize].value;
                    self.place(index, &valley, kind, size);
                }
                None => {
                    let rise = valley.walls[0].min(valley.walls[1]);
                    self.skyline[index].height += rise;
                    self.merge(index);
                    waste += area([rise, valley.width]);
                    if waste > most_waste {
                        return None;
                    }
                }
            }
        }
        Some(value)
    }

    /// The shortest side on this axis of any piece that is left. `skipped` counts the kinds that are used up.
    fn least_side(&self, axis: usize, skipped: &mut usize) -> i64 {
        while self.next_copy[self.by_least_side[axis][*skipped].1 as usize] == NONE {
            *skipped += 1;
        }
        self.by_least_side[axis][*skipped].0
    }

    fn valley(&self, top: i64, narrowest: bool) -> Option<(usize, Valley)> {
        let height = |index: usize| self.skyline.get(index).map_or(top, |segment| segment.height);
        let (mut best, mut least, mut before) = (0, i64::MAX, top);
        for (index, segment) in self.skyline.iter().enumerate() {
            let is_valley = (segment.height < before) & (segment.height < height(index + 1));
            let key = if narrowest { segment.width } else { segment.height };
            if is_valley & (key < least) {
                (best, least) = (index, key);
            }
            before = segment.height;
        }
        let Segment { width, height: floor, .. } = self.skyline[best];
        let walls = [height(best.wrapping_sub(1)) - floor, height(best + 1) - floor];
        (least < i64::MAX).then_some((best, Valley { width, walls, headroom: top - floor }))
    }

    /// A piece that spans the valley, else one that is level with a wall, else the first that fits.
    fn choose(&self, order: &[Entry], valley: &Valley) -> Option<(u32, Size)> {
        let room = [valley.headroom, valley.width];
        let (mut best, mut best_key) = (None, (0, 0));
        for (axis, side) in [(1, valley.width), (0, valley.walls[0]), (0, valley.walls[1])] {
            if best_key.0 >= 2 {
                break;
            }
            for &(size, kind) in self.by_side[axis].near(side) {
                let place = self.next_copy[kind as usize];
                if (place != NONE) & (size[axis] == side) & (size[0] <= room[0]) & (size[1] <= room[1]) {
                    let level = valley.walls.map(|wall| u8::from(size[0] == wall));
                    let key = (if axis == 1 { 2 + level[0] + level[1] } else { 1 }, NONE - place);
                    if key > best_key {
                        (best, best_key) = (Some((kind, size)), key);
                    }
                }
            }
        }
        if best.is_some() {
            return best;
        }
        for (word, mut bits) in self.waiting.iter().copied().enumerate() {
            while bits != 0 {
                let entry = order[64 * word + bits.trailing_zeros() as usize];
                bits &= bits - 1;
                let kind = &self.kinds[entry.kind as usize];
                let first = if entry.turned { turned(kind.size) } else { kind.size };
                for size in [first, turned(first)].into_iter().take(1 + usize::from(kind.turns)) {
                    if (size[0] <= room[0]) & (size[1] <= room[1]) {
                        return Some((entry.kind, size));
                    }
                }
            }
        }
        None
    }

    /// Against the wall that the piece is level with, else against the higher.
    fn place(&mut self, index: usize, valley: &Valley, kind: u32, size: Size) {
        let place = self.next_copy[kind as usize];
        self.next_copy[kind as usize] = self.later_copy[place as usize];
        self.toggle(place);
        self.toggle(self.later_copy[place as usize]);
        let Segment { start, width, height } = self.skyline[index];
        let [before, after] = valley.walls;
        let at_start = size[1] == width || size[0] == before || size[0] != after && before >= after;
        let covered = Segment {
            start: if at_start { start } else { start + width - size[1] },
            width: size[1],
            height: height + size[0],
        };
        self.pieces.push(Placed { kind, region: Region::at([height, covered.start], size) });
        if size[1] == width {
            self.skyline[index] = covered;
            return self.merge(index);
        }
        self.skyline[index] =
            Segment { start: if at_start { start + size[1] } else { start }, width: width - size[1], height };
        let index = index + usize::from(!at_start);
        self.skyline.insert(index, covered);
        self.merge(index);
    }

    /// Joins a segment with neighbours of its height.
    fn merge(&mut self, index: usize) {
        for later in [index + 1, index] {
            if (1..self.skyline.len()).contains(&later) && self.skyline[later - 1].height == self.skyline[later].height
            {
                self.skyline[later - 1].width += self.skyline.remove(later).width;
            }
        }
    }
}
