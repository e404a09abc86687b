//! Pixel formats: how a program lays pixels out in its memory, and how they convert to the ones that are stored.

mod base;
mod client;
mod codec;
pub mod color;
mod elements;
mod layout;
pub mod mipmap;
mod narrow;
mod s3tc;
mod shuffle;
pub mod srgb;
mod storage;
pub mod vector;

pub use base::{Base, Channel, Swizzle};
pub use client::{DataType, Format, PixelType};
pub use layout::{Layout, Store};
pub use narrow::Narrower;
pub use s3tc::S3tc;
pub use shuffle::Shuffle;
pub use storage::Storage;

/// Red, green, blue and alpha.
pub type Rgba = [f32; 4];
