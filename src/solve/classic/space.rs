//! Boxes in the plate's own coordinates, and the free room between them.

/// Further than any piece is ever placed.
const FAR: i64 = i64::MAX / 4;

/// A size along x and y, in nanometres, with the kerf added to both.
pub(super) type Size = (i64, i64);

/// A box measured from the corner of the trimmed plate.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Region {
    pub x: i64,
    pub y: i64,
    pub right: i64,
    pub top: i64,
}

impl Region {
    pub fn new(x: i64, y: i64, (length, width): Size) -> Self {
        Self { x, y, right: x + length, top: y + width }
    }

    pub fn holds(&self, (length, width): Size) -> bool {
        (self.right - self.x >= length) & (self.top - self.y >= width)
    }

    pub fn shares_x(&self, other: &Self) -> bool {
        (self.x < other.right) & (other.x < self.right)
    }

    pub fn shares_y(&self, other: &Self) -> bool {
        (self.y < other.top) & (other.y < self.top)
    }

    pub fn overlaps(&self, other: &Self) -> bool {
        self.shares_x(other) & self.shares_y(other)
    }

    fn touches(&self, other: &Self) -> bool {
        (self.x <= other.right) & (other.x <= self.right) & (self.y <= other.top) & (other.y <= self.top)
    }

    fn contains(&self, other: &Self) -> bool {
        (self.x <= other.x) & (self.y <= other.y) & (other.right <= self.right) & (other.top <= self.top)
    }
}

/// The maximal empty boxes of the quarter plane in whose corner the plate lies, so that every piece finds a place.
#[derive(Clone, Debug)]
pub(super) struct Spaces {
    boxes: Vec<Region>,
    /// Scratch lists, kept to spare their allocation.
    parts: Vec<Region>,
    neighbours: Vec<Region>,
}

impl Spaces {
    pub fn around(obstacles: &[Region]) -> Self {
        let boxes = vec![Region { x: 0, y: 0, right: FAR, top: FAR }];
        let mut spaces = Self { boxes, parts: Vec::new(), neighbours: Vec::new() };
        obstacles.iter().for_each(|obstacle| spaces.occupy(obstacle, (1, 1)));
        spaces
    }

    pub fn reset_to(&mut self, other: &Self) {
        self.boxes.clone_from(&other.boxes);
    }

    pub fn holding(&self, size: Size) -> impl Iterator<Item = &Region> {
        self.boxes.iter().filter(move |space| space.holds(size))
    }

    /// Takes `taken` out of the free room, and forgets new boxes that are too small for `least`.
    pub fn occupy(&mut self, taken: &Region, least: Size) {
        let Self { boxes, parts, neighbours } = self;
        neighbours.clear();
        let mut index = 0;
        while let Some(&space) = boxes.get(index) {
            if space.touches(taken) {
                if space.overlaps(taken) {
                    let around = [
                        Region { right: taken.x, ..space },
                        Region { x: taken.right, ..space },
                        Region { top: taken.y, ..space },
                        Region { y: taken.top, ..space },
                    ];
                    parts.extend(around.into_iter().filter(|part| part.holds(least)));
                    boxes.swap_remove(index);
                    continue;
                }
                neighbours.push(space);
            }
            index += 1;
        }
        // A part borders on the piece, so only a box that does so too can contain it.
        while let Some(part) = parts.pop() {
            if !parts.iter().chain(&*neighbours).any(|other| other.contains(&part)) {
                neighbours.push(part);
                boxes.push(part);
            }
        }
    }
}
