//! A series that stays small however long it grows.

/// Evenly spaced items of a sequence of any length. The first and the latest are always among them.
#[derive(Clone, Debug)]
pub(super) struct Thinned<T> {
    pub items: Vec<T>,
    offered: u64,
    /// Of how many items one is kept.
    pub stride: u64,
    weight: usize,
    most_weight: usize,
    weigh: fn(&T) -> usize,
}

impl<T> Thinned<T> {
    pub(super) fn new(most_weight: usize, weigh: fn(&T) -> usize) -> Self {
        Self { items: Vec::new(), offered: 0, stride: 1, weight: 0, most_weight, weigh }
    }

    pub(super) fn push(&mut self, item: T) {
        if self.offered > 0 && !(self.offered - 1).is_multiple_of(self.stride) {
            self.weight -= self.items.pop().as_ref().map_or(0, self.weigh);
        }
        if self.weight > self.most_weight && self.items.len() > 2 {
            self.items = self.items.drain(..).step_by(2).collect();
            self.weight = self.items.iter().map(self.weigh).sum();
            self.stride *= 2;
        }
        self.offered += 1;
        self.weight += (self.weigh)(&item);
        self.items.push(item);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_sequence_is_thinned_evenly_and_keeps_both_ends() {
        let mut thinned = Thinned::new(100, |_| 1);
        for number in 0..=10_001_u64 {
            thinned.push(number);
            let (latest, earlier) = thinned.items.split_last().unwrap();
            assert_eq!(*latest, number);
            assert!(earlier.len() <= 101);
            assert!((0..).zip(earlier).all(|(index, item)| *item == index * thinned.stride), "{earlier:?}");
        }
        assert!(thinned.items.len() >= 50);
    }
}
