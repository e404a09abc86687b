//! Drops the fragments whose colours later fragments replace, before either are shaded.

use tilegl_ir::VECTOR_BYTES;
use tilegl_pipeline::Rect;
use tilegl_pipeline::abi::{BLOCKS_ACROSS, Block, TILE_BLOCKS};

/// For each block of a tile, the pixels that are replaced by the fragments seen so far. Those are seen last to first.
#[derive(Clone)]
pub struct Occlusion {
    covered: [u16; TILE_BLOCKS],
    is_multisampled: bool,
}

/// The number of a block in its tile.
#[inline(always)]
pub fn place(block: &Block) -> usize {
    usize::from(block.offset) / VECTOR_BYTES % TILE_BLOCKS
}

impl Occlusion {
    pub fn new(is_multisampled: bool) -> Occlusion {
        Occlusion { covered: [0; _], is_multisampled }
    }

    /// Moves the blocks that still show to the end, in order, and tells where they start.
    pub fn cull(&mut self, blocks: &mut [Block], is_opaque: bool) -> usize {
        let hiding = if is_opaque { u16::MAX } else { 0 };
        match self.is_multisampled {
            // A pixel's mask stays as it is, since its centroid follows from its samples.
            true => self.cull_by(blocks, true, |block| block.sample_masks.iter().fold(hiding, |all, mask| all & mask)),
            false => self.cull_by(blocks, false, |block| block.mask & hiding),
        }
    }

    #[inline(always)]
    fn cull_by(&mut self, blocks: &mut [Block], keeps_masks: bool, hidden_by: impl Fn(&Block) -> u16) -> usize {
        // Two loops are quicker than one, in which each address would depend on the block before.
        let mut is_any_hidden = false;
        for block in blocks.iter_mut().rev() {
            let covered = &mut self.covered[place(block)];
            let visible = block.mask & !*covered;
            *covered |= hidden_by(block);
            block.mask = if keeps_masks && visible != 0 { block.mask } else { visible };
            is_any_hidden |= visible == 0;
        }
        if !is_any_hidden {
            return 0;
        }
        let mut start = blocks.len();
        for index in (0..blocks.len()).rev() {
            let is_visible = blocks[index].mask != 0;
            blocks[start - 1] = blocks[index];
            start -= usize::from(is_visible);
        }
        start
    }

    /// Whether every pixel of the tile's area is replaced.
    pub fn covers(&self, area: Rect) -> bool {
        let [across, up] = [area.x1 - area.x0, area.y1 - area.y0].map(|side| (side as usize).div_ceil(4));
        let rows = self.covered.chunks(BLOCKS_ACROSS).take(up);
        rows.map(|row| row[..across].iter().fold(u16::MAX, |all, mask| all & mask)).all(|all| all == u16::MAX)
    }
}
