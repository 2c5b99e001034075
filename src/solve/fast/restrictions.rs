//! The rules that the sizes alone do not keep: the least strip, and the stages that part a match's members.

use super::instance::{Instance, Kind};
use super::shapes::{Region, Size, stages, turned};
use super::solution::Placed;
use crate::model::{Effort, Length, Rectangle};

/// Up to this many pieces, a layout that cannot be cut is rebuilt piece by piece. A larger one is halved.
const MOST_REBUILT: usize = 100;

impl Kind {
    /// For a match that lies with this size, the axis on which its members follow each other.
    pub fn members_axis(&self, size: Size) -> Option<usize> {
        self.block
            .as_ref()
            .filter(|block| block.members.len() > 1)
            .map(|block| block.axis ^ usize::from(size != self.size))
    }

    /// Whether it is a match that does not fill the box around it.
    pub fn is_ragged(&self) -> bool {
        self.block.as_ref().is_some_and(|block| {
            block.members.iter().any(|member| member.side(1 - block.axis) != self.size[1 - block.axis])
        })
    }
}

impl Instance {
    /// The work of sawing these pieces and the bin's pins, by the model's own sequence; `None` if it finds none.
    pub fn effort(&self, bin: usize, pieces: &[Placed]) -> Option<Effort> {
        let bin = &self.bins[bin];
        let length = |units: i64| Length::from_nanometres(units * self.scale);
        let rectangle = |region: &Region| {
            let ([x, y], [along, across]) = (region.low.map(length), region.size().map(length));
            Rectangle::new(bin.origin[0] + x, bin.origin[1] + y, along - self.kerf, across - self.kerf)
        };
        let mut rectangles = Vec::with_capacity(pieces.len() + bin.pins.len());
        rectangles.extend(bin.pins.iter().map(rectangle));
        for Placed { kind, region } in pieces {
            let kind = &self.kinds[*kind as usize];
            let Some(block) = &kind.block else {
                rectangles.push(rectangle(region));
                continue;
            };
            let lie = |size: Size| if region.size() == kind.size { size } else { turned(size) };
            rectangles.extend(block.members.iter().map(|member| {
                let [x, y] = lie(member.low);
                rectangle(&Region::at([region.low[0] + x, region.low[1] + y], lie(member.size())))
            }));
        }
        bin.sequencer.effort(&mut rectangles)
    }

    /// Whether waste of this size is worth keeping, as the model judges it.
    pub fn is_offcut(&self, bin: usize, size: Size) -> bool {
        let side = Length::from_nanometres(size[0].min(size[1]) * self.scale) - self.kerf;
        self.bins[bin].sequencer.is_offcut(side)
    }

    /// Whether the box around each match is clear, and a saw can part it from the rest. By hand, neither need be so.
    pub fn holds_matches_whole(&self, bin: usize, pieces: &[Placed]) -> bool {
        let (bin, kind) = (&self.bins[bin], |piece: &Placed| &self.kinds[piece.kind as usize]);
        if pieces.iter().all(|piece| kind(piece).block.is_none()) {
            return true;
        }
        let mut all: Vec<Region> = pieces.iter().map(|piece| piece.region).chain(bin.pins.iter().copied()).collect();
        let is_clear = |own: &Placed| all.iter().chain(&bin.defects).filter(|it| it.overlaps(&own.region)).count() == 1;
        pieces.iter().filter(|piece| kind(piece).is_ragged()).all(is_clear)
            && self.saw.is_none_or(|saw| saw.first_axes().any(|axis| stages(&mut all, axis, saw.stages).is_some()))
    }

    /// For pieces that a saw could part if a match were one piece and any strip would do.
    pub fn can_cut(&self, bin: usize, pieces: &[Placed]) -> bool {
        !self.is_restricted || self.effort(bin, pieces).is_some()
    }

    /// Takes pieces off until the rest can be cut, the later ones first.
    pub fn keep_what_can_be_cut(&self, bin: usize, pieces: &mut Vec<Placed>) {
        while !pieces.is_empty() && !self.can_cut(bin, pieces) {
            if pieces.len() > MOST_REBUILT {
                pieces.truncate(pieces.len() / 2);
                continue;
            }
            for piece in std::mem::take(pieces) {
                pieces.push(piece);
                if !self.can_cut(bin, pieces) {
                    pieces.pop();
                }
            }
        }
    }
}
