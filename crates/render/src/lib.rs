//! The tile renderer. It knows no GL name.
//!
//! A [`Renderer`] records clears, draws and copies under a [`State`], and hands them as jobs to one pool of workers.
//! Window coordinates have y up, and row 0 of an [`Image`] is at y = 0.
//!
//! Each folder imports only from those below it:
//!
//! | folder | its job |
//! |---|---|
//! | `record` | turns calls into jobs, on the program's thread |
//! | `tile` | the job that draws a pass, tile by tile |
//! | `geometry` | the job that shades a batch's vertices, and sorts its primitives by tile |
//! | `compute` | the job that runs the work groups of a compute shader |
//! | `transfer` | the jobs that copy and convert images |
//! | `kernel` | compiles what `tilegl_pipeline` builds, and caches it |
//! | `resource` | buffers, images and textures |
//! | `schedule` | runs jobs in the order that their reads and writes demand |

mod arch;
mod compute;
mod geometry;
mod kernel;
mod options;
mod record;
mod resource;
mod schedule;
mod statistics;
mod tile;
mod transfer;

pub use arch::with_default_float_mode;
pub use geometry::{
    Array, Bitmap, Bounds, Captured, Draw, DrawCommand, IndexType, Indices, Pixels, Run, Source, Topology,
    WindowVertex, kind_of,
};
pub use options::{Backend, Options, Rounding, configure, options};
pub use record::{Clear, FedBack, Renderer, State};
pub use resource::{
    Attachment, Binding, Buffer, ColorTarget, Counted, Counter, DepthBounds, ExternalMemory, Image, ImageView, Layers,
    OutOfMemory, Region, StorageBlock, Target, Texels, Texture,
};
pub use schedule::Fence;
pub use statistics::{Statistics, statistics};
pub use tilegl_pipeline::abi::{DrawParameters, SAMPLE_POSITIONS};
pub use tilegl_pipeline::image::ImageShape;
pub use tilegl_pipeline::key::PrimitiveKind;
pub use tilegl_pipeline::{
    CLIP_PLANES, COLOR_TARGETS, COUNTER_BINDINGS, Channel, Component, Conversion, Filter, IMAGE_UNITS, LIGHTS,
    MAX_ANISOTROPY, MAX_POINT_SIZE, MAX_SIZE, Rect, SAMPLER_UNITS, SAMPLES, STORAGE_BINDINGS, SUBPIXEL_BITS, Sampler,
    Storage, TEXTURE_UNITS, TextureKind, TextureState, VIEWPORTS, VertexFormat, Wrap, attribute, shader, state,
};
pub use transfer::{Accumulation, Aspects, Blit, Exchange, RawCopy, decompressed, new_texture};
