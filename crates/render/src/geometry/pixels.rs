//! What is drawn at a raster position, and the vertices in window coordinates that give one.

use std::sync::Arc;

use bytemuck::Zeroable;
use tilegl_pipeline::TEXTURE_UNITS;

use crate::resource::{Image, OutOfMemory};

/// A vertex after transformation, lighting and clipping.
#[derive(Clone, Copy, Debug, PartialEq, Zeroable)]
pub struct WindowVertex {
    /// x, y and z in window coordinates, and the clip coordinate w.
    pub position: [f32; 4],
    pub color: [f32; 4],
    pub secondary_color: [f32; 4],
    pub color_index: f32,
    /// The fog coordinate, or the distance from the eye.
    pub fog: f32,
    pub texcoords: [[f32; 4]; TEXTURE_UNITS],
}

/// A primitive that survived clipping and culling, with the polygon mode and flat shading applied.
#[derive(Clone, Copy, Debug)]
pub enum Captured<'a> {
    Point(&'a WindowVertex),
    /// `resets` tells whether the line stipple starts afresh.
    Line {
        ends: &'a [WindowVertex],
        resets: bool,
    },
    Polygon(&'a [WindowVertex]),
}

/// One bit for each pixel.
pub struct Bitmap {
    width: u32,
    height: u32,
    /// The rows, and then room for a wide read.
    bits: Vec<u8>,
}

impl Bitmap {
    /// `fill` sets each row in turn, from y = 0. Pixel x is bit `x % 8` of byte `x / 8`.
    pub fn new(width: u32, height: u32, mut fill: impl FnMut(u32, &mut [u8])) -> Result<Bitmap, OutOfMemory> {
        let pitch = width.div_ceil(8) as usize;
        let mut bits = Vec::new();
        let len = pitch * height as usize + size_of::<u128>();
        bits.try_reserve_exact(len).map_err(|_| OutOfMemory)?;
        bits.resize(len, 0);
        for (y, row) in (0..height).zip(bits.chunks_exact_mut(pitch.max(1))) {
            fill(y, row);
        }
        Ok(Bitmap { width, height, bits })
    }

    pub(crate) fn size(&self) -> [u32; 2] {
        [self.width, self.height]
    }

    pub(crate) fn bytes(&self) -> usize {
        self.width.div_ceil(8) as usize * self.height as usize
    }

    /// 64 pixels from one on. Those past the end of the row, and all outside the bitmap, may be anything.
    #[inline]
    pub(crate) fn bits(&self, x: u32, y: u32) -> u64 {
        let start = y as usize * self.width.div_ceil(8) as usize + x as usize / 8;
        let bytes = self.bits.get(start..).and_then(<[u8]>::first_chunk);
        bytes.map_or(0, |&bytes| (u128::from_le_bytes(bytes) >> (x % 8)) as u64)
    }
}

/// What the pixels of a rectangle give to their fragments. The rest comes from the raster position.
#[derive(Clone, Copy)]
pub enum Pixels<'a> {
    /// Which pixels make a fragment at all. A bitmap is never zoomed.
    Bitmap(&'a Arc<Bitmap>),
    /// The colour, or in the red byte the colour index.
    Color(&'a Arc<Image>),
    Depth(&'a Arc<Image>),
    /// Written straight to the stencil buffer, under the scissor and the front write mask.
    Stencil(&'a Arc<Image>),
    /// Written straight to both buffers, under the scissor and the write masks.
    DepthStencil(&'a Arc<Image>),
}
