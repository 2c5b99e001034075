//! The two rules that let a piece in at the top right, and slide it until it is stuck.

use super::super::problem::Plate;
use super::super::space::{Block, Size};

fn entry(plate: &Plate, blocks: &[Block], size: Size) -> Block {
    Block::new(plate.size.0 - size.0, blocks.iter().map(|block| block.top).max().unwrap_or(0), size)
}

/// How far down `piece` can slide.
fn floor(blocks: &[Block], piece: &Block) -> i64 {
    let below = blocks.iter().filter(|block| block.shares_x(piece) && block.top <= piece.y);
    below.map(|block| block.top).max().unwrap_or(0)
}

/// How far left `piece` can slide.
fn wall(blocks: &[Block], piece: &Block) -> i64 {
    let beside = blocks.iter().filter(|block| block.shares_y(piece) && block.right <= piece.x);
    beside.map(|block| block.right).max().unwrap_or(0)
}

/// Falls, moves left to where `leftwards` says, and does so again until that is no move.
fn slide(plate: &Plate, blocks: &[Block], size: Size, leftwards: impl Fn(&Block) -> i64) -> Block {
    let mut piece = entry(plate, blocks, size);
    loop {
        piece = Block::new(piece.x, floor(blocks, &piece), size);
        match leftwards(&piece) {
            x if x == piece.x => return piece,
            x => piece = Block::new(x, piece.y, size),
        }
    }
}

/// Fully down, then fully left.
pub(super) fn bottom_left(plate: &Plate, blocks: &[Block], size: Size) -> Block {
    slide(plate, blocks, size, |piece| wall(blocks, piece))
}

/// Fully down, then left only until it is off what it rests on, so that it drops into the first hollow that holds it.
pub(super) fn down_first(plate: &Plate, blocks: &[Block], size: Size) -> Block {
    slide(plate, blocks, size, |piece| {
        let supports = blocks.iter().filter(|block| block.shares_x(piece) && block.top == piece.y);
        supports.map(|block| block.x - size.0).min().unwrap_or(0).max(wall(blocks, piece))
    })
}
