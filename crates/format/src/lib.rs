//! Pixel formats: how a program lays pixels out in its memory, and how they convert to the ones that are stored.

mod arch;
mod astc;
mod base;
mod bptc;
mod client;
mod codec;
pub mod color;
mod compression;
mod conversion;
mod elements;
mod etc;
pub mod integer;
mod layout;
pub mod mipmap;
mod packed_float;
mod rgtc;
mod s3tc;
mod shuffle;
pub mod srgb;
mod storage;
mod unpack;
pub mod vector;

pub use base::{Base, Channel, Swizzle};
pub use client::{DataType, Format, PixelType};
pub use compression::Compression;
pub use conversion::{Conversion, DEPTH_PART, INDEX_PART};
pub use layout::{Layout, Store};
pub use s3tc::S3tc;
pub use shuffle::Shuffle;
pub use storage::{Component, Field, Number, Storage, Words};
pub use unpack::FastUnpack;

/// Red, green, blue and alpha.
pub type Rgba = [f32; 4];

/// Fills memory with copies of one pixel.
pub fn repeat_pixel(pixel: &[u8], bytes: &mut [u8]) {
    with_pixel_size!(pixel.len(), |BYTES| bytes.as_chunks_mut::<BYTES>().0.fill(std::array::from_fn(|at| pixel[at])));
}
