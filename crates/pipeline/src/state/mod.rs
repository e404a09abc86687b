//! Everything that decides what a draw does, but for the images and buffers that it uses.

mod arrays;
mod fragment;
mod framebuffer;
mod raster;
mod texture;
mod vertex;

use std::sync::Arc;

pub use arrays::*;
pub use fragment::*;
pub use framebuffer::*;
pub use raster::*;
pub use texture::*;
pub use vertex::*;

use crate::shader::emit::GeometryLayout;
use crate::shader::{Shader, ShaderStage};
use crate::{LIGHTS, TEXTURE_UNITS};

#[derive(Default)]
pub struct State {
    pub framebuffer: Framebuffer,
    pub matrices: Matrices,
    pub clipping: Clipping,
    pub lighting: Lighting,
    /// The lights that are on.
    pub lights: [Option<Light>; LIGHTS],
    pub coordinates: [Coordinates; TEXTURE_UNITS],
    pub viewport: Viewport,
    pub points: PointState,
    pub lines: LineState,
    pub polygons: PolygonState,
    pub shading: Shading,
    pub multisample: Multisample,
    /// A unit takes part when it has a texture.
    pub environments: [Environment; TEXTURE_UNITS],
    pub fog: Option<Fog>,
    /// A fragment shader can read it while fog is off.
    pub fog_distance: FogDistance,
    pub tests: Tests,
    pub output: Output,
    /// Whether an occlusion query counts the samples that pass.
    pub counts_samples: bool,
    /// The shader of each stage, if it has one.
    pub shaders: [Option<Arc<Shader>>; ShaderStage::ALL.len()],
    /// While a shader has loops, each draw has a number of its own: see [`loops`](crate::shader::loops).
    pub draw_number: u32,
    /// What a vertex shader is told of its draw: the base vertex, the base instance, and its number in a multi-draw.
    pub draw_parameters: [i32; 3],
}

impl State {
    #[inline]
    pub fn shader(&self, stage: ShaderStage) -> Option<&Shader> {
        self.shaders[stage as usize].as_deref()
    }

    #[inline]
    pub fn has_vertex_shader(&self) -> bool {
        self.shader(ShaderStage::Vertex).is_some()
    }

    /// What the geometry shader takes and gives, if there is one.
    #[inline]
    pub fn geometry_layout(&self) -> Option<&GeometryLayout> {
        self.shader(ShaderStage::Geometry)?.geometry()
    }

    #[inline]
    pub fn is_multisampling(&self) -> bool {
        self.multisample.enabled && self.framebuffer.samples > 1
    }

    /// What a fragment's depth is clamped to.
    pub fn depth_limits(&self) -> [f32; 2] {
        let [near, far] = self.viewport.depth_range;
        if self.clipping.depth_clamp { [near.min(far), near.max(far)] } else { [0.0, 1.0] }
    }
}
