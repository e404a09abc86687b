//! Texturing (OpenGL 2.1, section 3.8).

mod compressed;
mod environment;
mod footprint;
mod format;
mod image;
mod limits;
mod mipmap;
mod object;
mod parameters;
mod query;
mod recent;
mod snapshot;
mod target;

pub use environment::Texturing;
pub use footprint::texture_bytes;
pub use format::{Encoding, InternalFormat, LISTED_COMPRESSED_FORMATS};
pub use object::{SavedBindings, TextureObject, Textures};
pub use target::{ImageTarget, MAX_3D_SIZE};

pub const MAX_LOD_BIAS: f32 = 16.0;
