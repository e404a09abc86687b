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

use crate::key::PrimitiveKind;
use crate::shader::emit::GeometryLayout;
use crate::shader::tessellation::EvaluationLayout;
use crate::shader::{Shader, ShaderStage, varying};
use crate::{LIGHTS, TEXTURE_UNITS, VIEWPORTS};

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
    /// All the viewports, unless they are alike. A shader chooses among them, and without one the above counts.
    pub viewports: Option<Arc<[Viewport; VIEWPORTS]>>,
    pub patches: Patches,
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

    /// How patches are tessellated, if there is an evaluation shader.
    #[inline]
    pub fn evaluation_layout(&self) -> Option<&EvaluationLayout> {
        self.shader(ShaderStage::TessEvaluation)?.evaluation()
    }

    /// The vertices of a patch as the evaluation shader gets it.
    pub fn output_patch_vertices(&self) -> usize {
        let control = self.shader(ShaderStage::TessControl).and_then(Shader::control);
        control.map_or(self.patches.vertices.into(), |layout| layout.vertices)
    }

    /// The kind of primitive that shaders make in the place of a draw's own, if any do.
    #[inline]
    pub fn amplified_kind(&self) -> Option<PrimitiveKind> {
        let tessellated = || self.evaluation_layout().map(|layout| layout.tessellator.kind());
        self.geometry_layout().map(|layout| layout.output).or_else(tessellated)
    }

    /// Whether the last shader before clipping writes a slot of [`varying`].
    #[inline]
    pub fn writes_slot(&self, slot: usize) -> bool {
        let stages = [ShaderStage::Geometry, ShaderStage::TessEvaluation, ShaderStage::Vertex];
        stages.into_iter().find_map(|stage| self.shader(stage)).is_some_and(|shader| shader.writes_slot(slot))
    }

    /// The viewports, if a shader chooses among them.
    #[inline]
    pub fn chosen_viewports(&self) -> Option<&Arc<[Viewport; VIEWPORTS]>> {
        self.viewports.as_ref().filter(|_| self.writes_slot(varying::VIEWPORT))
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
