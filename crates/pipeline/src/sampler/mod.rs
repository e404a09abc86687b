//! Texture sampling (OpenGL 2.1, section 3.8), for every shader stage.
//!
//! ```text
//! coordinates ──> lod ──> lookup or phased ──> address ──> footprint or filter ──> colour
//!                 face,   which images         which texels    reads and blends them
//!                 level
//! ```

mod address;
mod cube;
mod descriptor;
mod fetch;
mod filter;
mod footprint;
mod gather;
mod key;
mod lod;
mod lookup;
mod phased;
mod resources;
mod s3tc;
mod texels;

pub use self::key::SamplerKey;
use self::lookup::weight;
pub use self::lookup::{SampleCoords, Sampler};
pub use self::phased::{LodScope, sample_blocks};
pub use self::resources::ShaderResources;
pub use self::texels::gather_word;

/// Levels of detail and texel coordinates have this many bits of fraction.
const FRACTION: u8 = 8;
const WHOLE: i32 = 1 << FRACTION;
