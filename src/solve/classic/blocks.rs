//! Random blocks: pairs of pieces that are joined before the run, so that there are fewer states to search.

use super::selection::draw_weighted;
use super::{Halt, Problem, Random};

impl Problem {
    /// With up to `most` pairs joined. `None` if no two pieces can be.
    pub(super) fn with_blocks(&self, most: u32, random: &mut Random, halt: &Halt) -> Option<Self> {
        let (mut kinds, mut blocks) = (self.kinds.clone(), Vec::new());
        let mut has_no_partner = vec![false; kinds.len()];
        let may_turn = |row: usize| self.job.pieces[row].rotate;
        while blocks.len() < most as usize && !halt.is_due() {
            let open =
                kinds.iter().zip(&has_no_partner).map(|(kind, alone)| if *alone { 0.0 } else { kind.copies as f64 });
            let Some(first) = draw_weighted(open, random) else { break };
            kinds[first].copies -= 1;
            let own = &kinds[first];
            let mut joined: Vec<_> = kinds
                .iter()
                .map(|other| own.joined(other, &self.plate, may_turn(own.row) && may_turn(other.row)))
                .collect();
            let partners =
                kinds.iter().zip(&joined).map(|(kind, block)| if block.is_some() { kind.copies as f64 } else { 0.0 });
            match draw_weighted(partners, random) {
                Some(second) => {
                    kinds[second].copies -= 1;
                    blocks.extend(joined.swap_remove(second));
                }
                None => (kinds[first].copies, has_no_partner[first]) = (kinds[first].copies + 1, true),
            }
        }
        if blocks.is_empty() && !halt.is_due() {
            return None;
        }
        kinds.retain(|kind| kind.copies > 0);
        kinds.append(&mut blocks);
        kinds.sort_by_key(|kind| kind.rank(self.plate.kerf));
        Some(Self { kinds, ..self.clone() })
    }
}
