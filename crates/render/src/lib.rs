//! The tile renderer, and the pipeline stages that it runs. It knows no GL name.
//!
//! A [`Renderer`] records clears, draws and copies under a [`State`] into a scene. Scenes run on one pool of workers,
//! in the order in which they were handed over. Window coordinates have y up, and row 0 of an [`Image`] is at y = 0.

mod accumulate;
pub mod attribute;
mod batch;
mod blit;
mod buffer;
mod conversion;
mod copy;
mod draw;
mod float_mode;
mod geometry;
mod host;
mod image;
mod memory;
mod options;
mod pass;
mod pipeline;
mod pixels;
mod pool;
mod query;
mod record;
mod renderer;
pub mod shader;
pub mod state;
mod statistics;
mod texture;
mod tile;
mod usage;

pub use accumulate::{Accumulation, Exchange};
pub use blit::{Aspects, Blit};
pub use buffer::Buffer;
pub use conversion::{Conversion, DEPTH_PART, INDEX_PART};
pub use draw::{Array, Bounds, Component, Draw, IndexType, Indices, Run, Source, Topology, VertexFormat};
pub use float_mode::with_default_float_mode;
pub use image::{Format, Image, Rect, Region};
pub use memory::{ExternalMemory, OutOfMemory};
pub use options::{Backend, Options, configure, options};
pub use pixels::{Bitmap, Captured, Pixels, WindowVertex};
pub use pool::Fence;
pub use query::{DepthBounds, SampleCounter};
pub use record::Clear;
pub use renderer::Renderer;
pub use state::State;
pub use statistics::{Statistics, statistics};
pub use texture::{Filter, Sampler, Texture, TextureKind, TextureView, Wrap};
pub use tilegl_format::Channel;

/// The largest width or height of an image or a viewport.
pub const MAX_SIZE: u32 = 16384;
/// Units of the fixed-function texture environment, and sets of texture coordinates.
pub const TEXTURE_UNITS: usize = 8;
/// Textures that shaders can sample. The first [`TEXTURE_UNITS`] are those of the fixed-function units.
pub const SAMPLER_UNITS: usize = 32;
pub const LIGHTS: usize = 8;
pub const CLIP_PLANES: usize = 8;
pub const COLOR_TARGETS: usize = 8;
/// Samples in a pixel of a multisampled image.
pub const SAMPLES: u32 = 4;
/// Bits of a window coordinate below the pixel.
pub const SUBPIXEL_BITS: u32 = 8;
/// The largest point size and line width.
pub const MAX_POINT_SIZE: f32 = 255.0;
pub const MAX_ANISOTROPY: f32 = 16.0;
