//! The sizes and counts that kernels are built for.

/// The largest width or height of an image or a viewport.
pub const MAX_SIZE: u32 = 16384;
/// Units of the fixed-function texture environment, and sets of texture coordinates.
pub const TEXTURE_UNITS: usize = 8;
/// Textures that shaders can sample. The first [`TEXTURE_UNITS`] are those of the fixed-function units.
pub const SAMPLER_UNITS: usize = 96;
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
pub const VIEWPORTS: usize = 16;
pub const IMAGE_UNITS: usize = 32;
/// The binding points of storage buffers, and those of buffers of atomic counters.
pub const STORAGE_BINDINGS: usize = 96;
pub const COUNTER_BINDINGS: usize = 16;
