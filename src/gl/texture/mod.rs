//! Texturing (OpenGL 2.1, section 3.8).

mod buffer;
mod compressed;
pub mod embedded;
mod environment;
mod footprint;
mod format;
mod image;
mod image_unit;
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
mod target;

pub use environment::Texturing;
pub use footprint::texture_bytes;
pub use format::{Encoding, InternalFormat};
pub use image_unit::TexelStorage;
pub use object::{SavedBindings, TextureObject, Textures};
pub use sampler::SamplerObject;
pub use target::{ImageTarget, dimensions, proxied};

pub const MAX_LOD_BIAS: f32 = 16.0;
