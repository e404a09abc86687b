//! Hands the state that changed to the renderer, before a draw.

use super::prelude::*;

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
        const SAMPLERS = 1 << 17;
        /// Stays set while the shaders in use need a look before each draw.
        const EVERY_DRAW = 1 << 18;
    }
}

impl Dirty {
    /// The parts that depend on whether colours are clamped.
    pub const CLAMPED: Self = Self::FRAGMENT.union(Self::LIGHTING).union(Self::ENVIRONMENTS).union(Self::FOG);
}

/// What sends each part, in the order of the bits.
const SENDERS: [fn(&mut Context); 19] = [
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
    Context::send_samplers,
    Context::send_uniform_blocks,
];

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
        self.mark_if(self.programs.stages.needs_every_draw(), Dirty::EVERY_DRAW);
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
        self.programs.stages.check()
    }
}
