//! The memory that jobs read and write: buffers, images, and the textures and targets that are made of images.

mod buffer;
mod image;
mod memory;
mod query;
mod shader_memory;
mod stale_rows;
mod target;
mod texture;
mod usage;

pub use buffer::Buffer;
pub use image::{Image, Layers, Region};
pub use memory::{ExternalMemory, OutOfMemory, bytes_handed_out, release_pooled_memory};
pub use query::{Counted, Counter, Counters, DepthBounds};
pub use shader_memory::{ImageView, MemoryUses, ShaderImage, StorageBlock, Texels};
pub use stale_rows::RowRange;
pub use target::{Attachment, ColorTarget, Target};
pub use texture::{Binding, Texture};
pub use usage::{DecodeCache, PassId};
