//! Rows of stored pixels, to and from the general form of four floats: a colour, or a depth and an index.

use std::ops::Range;

use bytemuck::{cast_slice, cast_slice_mut};
use tilegl_format::Storage;
use tilegl_format::color::{MAX_DEPTH, from_unorm, load_bgra8, store_bgra8, to_unorm};
use tilegl_format::{Rgba, Swizzle, vector};

use crate::resource::Image;

pub const DEPTH_PART: usize = 0;
pub const INDEX_PART: usize = 1;

#[derive(Clone, Copy)]
pub struct Conversion {
    pub format: Storage,
    /// Applied to colours, in either direction.
    pub swizzle: Swizzle,
    /// Whether stored bytes are sRGB, and the floats linear.
    pub srgb: bool,
}

impl Conversion {
    pub fn plain(format: Storage) -> Conversion {
        Conversion::swizzled(format, Swizzle::IDENTITY)
    }

    pub fn swizzled(format: Storage, swizzle: Swizzle) -> Conversion {
        Conversion { format, swizzle, srgb: false }
    }

    /// Both rows hold the same number of pixels.
    pub fn load(self, row: &[u8], pixels: &mut [Rgba]) {
        match self.format {
            Storage::Bgra8 => load_bgra8(row, self.swizzle, self.srgb, pixels),
            Storage::Rgba32F => self.swizzle.on_floats().run(row, cast_slice_mut(pixels)),
            Storage::DepthStencil => vector::convert(cast_slice(row), pixels, |word: u32| {
                [from_unorm(word >> 8, MAX_DEPTH), f32::from(word as u8), 0.0, 0.0]
            }),
        }
    }

    /// Both rows hold the same number of pixels.
    pub fn store(self, pixels: &[Rgba], row: &mut [u8]) {
        match self.format {
            Storage::Bgra8 => store_bgra8(pixels, self.swizzle, self.srgb, row),
            Storage::Rgba32F => self.swizzle.on_floats().run(cast_slice(pixels), row),
            Storage::DepthStencil => vector::convert(pixels, cast_slice_mut(row), |pixel| {
                to_unorm(pixel[DEPTH_PART], MAX_DEPTH) << 8 | pixel[INDEX_PART] as i32 as u32 & 0xff
            }),
        }
    }

    /// Loads the mean of some layers, which are samples, of part of a row.
    pub(crate) fn load_mean(
        self,
        image: &Image,
        columns: Range<u32>,
        y: u32,
        layers: Range<u32>,
        spare: &mut Vec<Rgba>,
        pixels: &mut [Rgba],
    ) {
        let load = |layer: u32, to: &mut [Rgba]| self.load(cast_slice(image.words(columns.clone(), y, layer)), to);
        load(layers.start, pixels);
        for layer in layers.clone().skip(1) {
            spare.resize(pixels.len(), [0.0; 4]);
            load(layer, spare);
            let factor = if layer + 1 == layers.end { 1.0 / layers.len() as f32 } else { 1.0 };
            vector::update(pixels.as_flattened_mut(), spare.as_flattened().iter(), move |sum, more| {
                (sum + more) * factor
            });
        }
    }
}
