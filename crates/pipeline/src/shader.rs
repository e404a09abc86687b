//! How a shader takes the place of a fixed-function stage.
//!
//! The pipeline calls `build` inside [`tilegl_ir::build`], in its loop over blocks or vertices, once for each state
//! that needs other code. It drops what is not used, and moves what depends only on uniforms out of the loop.
//! Inputs may be asked for anywhere and any number of times, in branches and loops too.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use tilegl_ir::{F32, Mask, Scalar};

use crate::COLOR_TARGETS;

/// The programmable stages, in the order in which they run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ShaderStage {
    Vertex,
    Fragment,
}

impl ShaderStage {
    pub const ALL: [ShaderStage; 2] = [ShaderStage::Vertex, ShaderStage::Fragment];
}

/// The floats that a vertex hands to its fragments. Colours and texture coordinates take four slots each.
pub mod varying {
    use crate::TEXTURE_UNITS;

    /// A fragment reads the front slots of colours, and gets the back ones where its face calls for them.
    pub const COLOR: usize = 0;
    pub const SECONDARY_COLOR: usize = 4;
    pub const BACK_COLOR: usize = 8;
    pub const BACK_SECONDARY_COLOR: usize = 12;
    pub const COLOR_INDEX: usize = 16;
    pub const BACK_COLOR_INDEX: usize = 17;
    pub const FOG: usize = 18;
    pub const TEXCOORD: usize = 20;
    pub const GENERIC: usize = TEXCOORD + 4 * TEXTURE_UNITS;
    pub const GENERIC_COUNT: usize = 128;
    pub const COUNT: usize = GENERIC + GENERIC_COUNT;
}

/// How the level of detail is found.
#[derive(Clone, Copy)]
pub enum Lod {
    /// From the neighbouring lanes' coordinates, plus a bias. A vertex has no neighbours, and takes the bias alone.
    Implicit(F32),
    Explicit(F32),
    /// From the derivatives of the coordinates along x and along y.
    Gradients([[F32; 3]; 2]),
}

#[derive(Clone, Copy)]
pub struct Lookup {
    /// Already divided by q. Those that the texture does not have are ignored.
    pub coordinates: [F32; 3],
    /// What a depth texture with a comparison compares.
    pub reference: F32,
    pub lod: Lod,
    /// The lanes that need a result.
    pub active: Mask,
}

pub trait Resources {
    /// The address of the shader's uniforms, which are fixed memory. The shader keeps its loads inside it.
    fn uniforms(&mut self) -> Scalar;

    /// Samples one of the shader's textures. A missing one gives (0, 0, 0, 1).
    fn sample(&mut self, texture: usize, lookup: Lookup) -> [F32; 4];
}

pub trait VertexInputs: Resources {
    /// A slot of [`attribute`](crate::attribute).
    fn attribute(&mut self, slot: usize) -> [F32; 4];

    fn instance(&mut self) -> F32;

    /// The clip coordinates, to the bit as the fixed-function stage makes them.
    fn fixed_position(&mut self) -> [F32; 4];
}

pub struct VertexOutputs {
    pub position: [F32; 4],
    pub point_size: Option<F32>,
    /// What the user's planes clip, in eye coordinates. Without it they clip the position, taken back to eye space.
    pub clip_vertex: Option<[F32; 4]>,
    /// By slot of [`varying`]. A slot that is left out reads as in (0, 0, 0, 1). The pipeline clamps colours.
    pub varyings: Vec<(usize, F32)>,
}

pub trait VertexShader: Send + Sync {
    fn id(&self) -> ShaderId;
    fn build(&self, inputs: &mut dyn VertexInputs) -> VertexOutputs;
}

/// The lanes are a 4x4 block with y up. For derivatives, see `F32::swap_columns` and `F32::swap_rows`.
pub trait FragmentInputs: Resources {
    /// A slot of [`varying`]. Only the slots that lead to a result are carried, so every build must make the same IR.
    fn varying(&mut self, slot: usize) -> F32;

    /// The window's x, y and z, and 1 / w.
    fn position(&mut self) -> [F32; 4];

    fn front_facing(&mut self) -> Mask;

    fn point_coordinates(&mut self) -> [F32; 2];

    /// The lanes that are fragments, or share a 2x2 quad with one. The others hold nonsense: let no loop wait for them.
    fn live(&mut self) -> Mask;
}

pub struct FragmentOutputs {
    /// One for each draw buffer; a single colour is given to them all. A buffer without one is left alone.
    pub colors: [Option<[F32; 4]>; COLOR_TARGETS],
    pub depth: Option<F32>,
    pub discarded: Mask,
}

pub trait FragmentShader: Send + Sync {
    fn id(&self) -> ShaderId;
    fn may_discard(&self) -> bool;
    fn writes_depth(&self) -> bool;

    /// Fog and the colour sum are the shader's to do. The pipeline clamps the results.
    fn build(&self, inputs: &mut dyn FragmentInputs) -> FragmentOutputs;
}

/// Compiled code is found again by this, so two shaders may share one only if they build the same IR.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ShaderId(u64);

impl ShaderId {
    pub fn fresh() -> ShaderId {
        static NEXT: AtomicU64 = AtomicU64::new(0);
        ShaderId(NEXT.fetch_add(1, Relaxed))
    }
}
