//! From state to code: a small key says what differs, and each stage writes the IR for it.
//!
//! A draw runs up to four kernels. The vertex kernel fetches, transforms and lights. The sifting kernel drops the
//! triangles that cannot be seen. The raster kernel sets up to 16 primitives up for one tile and lists the blocks that
//! they cover. The fragment kernel shades and writes those blocks.

pub mod abi;
mod cache;
pub mod color;
mod fragment;
pub mod key;
pub mod layout;
mod raster;
mod sampler;
mod sift;
mod uniforms;
mod vertex;

pub use cache::{Pipelines, Routine};
pub use sampler::SamplerKey;
pub use uniforms::Inputs;
