//! Texturing (OpenGL 2.1, section 3.8).

mod buffer;
mod compressed;
pub mod embedded;
mod environment;
mod footprint;
mod format;
mod image;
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
pub use object::{SavedBindings, TextureObject, Textures};
pub use sampler::SamplerObject;
pub use target::{ImageTarget, dimensions};

pub const MAX_LOD_BIAS: f32 = 16.0;
