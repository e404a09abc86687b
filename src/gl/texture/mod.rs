//! Texturing (OpenGL 2.1, section 3.8).

mod buffer;
mod compressed;
mod copy;
pub mod embedded;
mod environment;
mod footprint;
mod format;
mod format_query;
mod image;
mod image_unit;
mod level;
mod limits;
mod mipmap;
mod multisample;
mod object;
mod parameters;
mod query;
mod recent;
mod sampler;
pub mod sharing;
mod snapshot;
mod storage;
mod target;
mod view;

pub use environment::Texturing;
pub use footprint::texture_bytes;
pub use format::{Encoding, InternalFormat};
pub use image_unit::ImageUnits;
pub use object::{SavedBindings, TextureObject, Textures};
pub use sampler::SamplerObject;
pub use target::{ImageTarget, MAX_LAYERS, dimensions, proxied};

pub const MAX_LOD_BIAS: f32 = 16.0;
