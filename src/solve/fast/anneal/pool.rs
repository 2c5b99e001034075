//! The copies that lie on no sheet.

#[derive(Clone, Default)]
pub struct Pool {
    copies: Vec<u32>,
    /// The kinds that have copies here.
    kinds: Vec<u32>,
    /// Where each of those stands in `kinds`.
    positions: Vec<u32>,
}

impl Pool {
    pub fn new(copies: Vec<u32>) -> Self {
        let kinds: Vec<u32> = (0..copies.len() as u32).filter(|&kind| copies[kind as usize] > 0).collect();
        let mut positions = vec![0; copies.len()];
        kinds.iter().zip(0..).for_each(|(&kind, position)| positions[kind as usize] = position);
        Self { copies, kinds, positions }
    }

    pub fn kinds(&self) -> &[u32] {
        &self.kinds
    }

    pub fn copies(&self, kind: u32) -> u32 {
        self.copies[kind as usize]
    }

    pub fn is_empty(&self) -> bool {
        self.kinds.is_empty()
    }

    pub fn add(&mut self, kind: u32) {
        if self.copies[kind as usize] == 0 {
            self.positions[kind as usize] = self.kinds.len() as u32;
            self.kinds.push(kind);
        }
        self.copies[kind as usize] += 1;
    }

    pub fn take(&mut self, kind: u32) {
        self.copies[kind as usize] -= 1;
        if self.copies[kind as usize] == 0 {
            let position = self.positions[kind as usize];
            self.kinds.swap_remove(position as usize);
            if let Some(&moved) = self.kinds.get(position as usize) {
                self.positions[moved as usize] = position;
            }
        }
    }
}
