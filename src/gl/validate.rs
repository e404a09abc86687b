//! Before a draw: hands the state that changed to the renderer, and checks that the draw is allowed under it.

use super::prelude::*;
use render::Topology;
use render::shader::emit::InputPrimitive;
use render::shader::{Shader, ShaderStage};

bitflags::bitflags! {
    /// The parts of the state that the renderer has not seen yet.
    #[derive(Clone, Copy, Default, PartialEq)]
    pub struct Dirty: u32 {
        const FRAMEBUFFER = 1 << 0;
        const MATRICES = 1 << 1;
        const TEXTURES = 1 << 2;
        const FRAGMENT = 1 << 3;
        const LIGHTING = 1 << 4;
        const LIGHTS = 1 << 5;
        const ENVIRONMENTS = 1 << 6;
        const COORDINATES = 1 << 7;
        const POLYGONS = 1 << 8;
        const FOG = 1 << 9;
        const CLIPPING = 1 << 10;
        const VIEWPORT = 1 << 11;
        const POINTS = 1 << 12;
        const LINES = 1 << 13;
        const MULTISAMPLE = 1 << 14;
        const PROGRAMS = 1 << 15;
        const UNIFORMS = 1 << 16;
        /// Only the uniforms that the program sets, and not the state that shaders track.
        const UNIFORM_VALUES = 1 << 17;
        const SAMPLERS = 1 << 18;
        /// Stays set while the shaders in use need a look before each draw.
        const EVERY_DRAW = 1 << 19;
        const PATCHES = 1 << 20;
    }
}

impl Dirty {
    /// The parts that depend on whether colours are clamped.
    pub const CLAMPED: Self = Self::FRAGMENT.union(Self::LIGHTING).union(Self::ENVIRONMENTS).union(Self::FOG);
}

/// What sends each part, in the order of the bits.
const SENDERS: [fn(&mut Context); 21] = [
    Context::send_framebuffer,
    Context::send_matrices,
    Context::send_textures,
    Context::send_fragment,
    Context::send_lighting,
    Context::send_lights,
    Context::send_environments,
    Context::send_coordinates,
    Context::send_polygons,
    Context::send_fog,
    Context::send_clipping,
    Context::send_viewport,
    Context::send_points,
    Context::send_lines,
    Context::send_multisample,
    Context::send_programs,
    Context::send_uniforms,
    Context::send_uniform_values,
    Context::send_samplers,
    Context::send_uniform_blocks,
    Context::send_patches,
];

/// What a geometry shader must take, to be drawn with this topology.
fn input_primitive(topology: Topology) -> Option<InputPrimitive> {
    Some(match topology {
        Topology::Points => InputPrimitive::Points,
        Topology::Lines | Topology::LineLoop | Topology::LineStrip => InputPrimitive::Lines,
        Topology::LinesAdjacency | Topology::LineStripAdjacency => InputPrimitive::LinesAdjacency,
        Topology::Triangles | Topology::TriangleStrip | Topology::TriangleFan => InputPrimitive::Triangles,
        Topology::TrianglesAdjacency | Topology::TriangleStripAdjacency => InputPrimitive::TrianglesAdjacency,
        Topology::Quads | Topology::QuadStrip | Topology::Polygon | Topology::Patches => return None,
    })
}

impl Context {
    /// Brings the renderer's state up to date.
    #[inline]
    pub(super) fn send_state(&mut self) {
        self.mark_if(self.framebuffers.drawable_changed(), Dirty::FRAMEBUFFER);
        while !self.dirty.is_empty() {
            let bit = self.dirty.bits().trailing_zeros();
            let part = Dirty::from_bits_retain(1 << bit);
            self.dirty = (self.dirty - part) | self.programs.stages.dependents(part);
            SENDERS[bit as usize](self);
        }
        let needs_every_draw = self.programs.stages.needs_every_draw() || self.renderer.state.uses_memory();
        self.mark_if(needs_every_draw || self.has_primitive_rules(), Dirty::EVERY_DRAW);
    }

    /// What every command that changes the framebuffer starts with.
    #[inline]
    pub(super) fn prepare_framebuffer(&mut self) -> Result {
        self.send_state();
        self.framebuffers.start_drawing()
    }

    /// What every command that makes fragments starts with.
    #[inline]
    pub(super) fn prepare_draw(&mut self) -> Result {
        self.prepare_framebuffer()?;
        self.prepare_shaders()
    }

    /// What follows [`Context::send_state`] in every command that runs the shaders of draws.
    #[inline]
    pub(super) fn prepare_shaders(&mut self) -> Result {
        if self.renderer.state.uses_memory() {
            self.send_memory_of_draws();
        }
        self.programs.stages.check()
    }

    /// What every command that draws primitives starts with.
    #[inline]
    pub(super) fn prepare_primitives(&mut self, topology: Topology) -> Result {
        self.prepare_draw()?;
        self.check_primitives(topology)
    }

    /// Whether each draw must be looked at by itself: its topology may be refused, or its primitives are numbered.
    #[inline]
    pub(super) fn has_primitive_rules(&self) -> bool {
        let state = &self.renderer.state;
        self.transform_feedback.is_capturing()
            || state.amplified_kind().is_some()
            || state.shader(ShaderStage::TessControl).is_some()
            || state.shader(ShaderStage::Fragment).is_some_and(Shader::reads_primitive_id)
            || self.needs_one_draw_buffer
    }

    #[inline]
    pub(super) fn check_primitives(&self, topology: Topology) -> Result {
        if self.has_primitive_rules() || topology == Topology::Patches {
            self.apply_primitive_rules(topology)
        } else {
            Ok(())
        }
    }

    fn apply_primitive_rules(&self, topology: Topology) -> Result {
        if self.needs_one_draw_buffer {
            self.check_blending()?;
        }
        let state = &self.renderer.state;
        let (is_patches, tessellated) = (topology == Topology::Patches, state.evaluation_layout());
        require!(!is_patches || tessellated.is_some(), INVALID_OPERATION, "patches need an evaluation shader");
        let takes_patches = tessellated.is_some() || state.shader(ShaderStage::TessControl).is_some();
        require!(is_patches || !takes_patches, INVALID_OPERATION, "tessellation takes only patches");
        let given = tessellated.map_or(topology, |layout| Topology::separate(layout.tessellator.kind()));
        let is_taken = state.geometry_layout().is_none_or(|layout| input_primitive(given) == Some(layout.input));
        require!(is_taken, INVALID_OPERATION, "the geometry shader does not take {}", Named(given.to_gl()));
        self.transform_feedback.check_kind(state.amplified_kind().unwrap_or(render::kind_of(topology)))
    }
}
