//! From drawing state to IR. It knows no GL name, no thread, and no image or buffer: only formats and addresses.
//!
//! ```text
//! State + Bindings ──> key ──> build ──> IR, and the list of uniforms that it reads
//! ```
//!
//! A [`key`] is the part of the [`State`] that changes code. Everything else reaches a kernel as a uniform.
//! A draw runs these kernels, which share the memory that [`abi`] lays out:
//!
//! | kernel | what it does |
//! |---|---|
//! | [`vertex`] | fetches attributes, then transforms and lights them or runs the vertex shader |
//! | [`control`] | runs the tessellation control shader. A second vertex kernel then runs the evaluation shader |
//! | [`geometry`] | runs the geometry shader. A second vertex kernel then takes the vertices that it emitted |
//! | [`cull`] | drops the triangles that cannot be seen, and finds the tiles of the rest |
//! | [`raster`] | sets up 16 primitives for one tile, and lists the 4x4 blocks that they cover |
//! | [`fragment`] | tests, shades, blends and writes those blocks |
//!
//! A dispatch runs the [`compute`] kernel.

pub mod abi;
pub mod attribute;
mod bindings;
pub mod color;
pub mod compute;
pub mod control;
pub mod cull;
mod fast_paths;
pub mod fragment;
pub mod geometry;
pub mod image;
pub mod key;
pub mod layout;
mod limits;
pub mod raster;
mod rect;
mod resources;
mod rounding;
mod sampler;
pub mod shader;
pub mod state;
pub mod texel;
pub mod uniforms;
pub mod vertex;

pub use bindings::{Bindings, BoundTexture, TextureSlot};
pub use fast_paths::{fast_paths, set_fast_paths};
pub use limits::*;
pub use rect::Rect;
pub use rounding::{is_fused, set_fused};
pub use sampler::SamplerKey;
pub use state::{Component, Conversion, Filter, Sampler, State, TextureKind, TextureState, VertexFormat, Wrap};
pub use tilegl_format::{Channel, Storage};
