//! The factors and equations of blending, for each draw buffer (OpenGL 4.6, section 17.3.6, and
//! `GL_KHR_blend_equation_advanced`).

use super::Feature;
use super::fragment::draw_buffer;
use super::prelude::*;
use render::COLOR_TARGETS;
use render::state::{Blend, BlendEquation, BlendFactor};

gl_enum! {
    BlendEquation: Add = FUNC_ADD, Subtract = FUNC_SUBTRACT, ReverseSubtract = FUNC_REVERSE_SUBTRACT, Min = MIN,
    Max = MAX, Multiply = MULTIPLY, Screen = SCREEN, Overlay = OVERLAY, Darken = DARKEN, Lighten = LIGHTEN,
    ColorDodge = COLORDODGE, ColorBurn = COLORBURN, HardLight = HARDLIGHT, SoftLight = SOFTLIGHT,
    Difference = DIFFERENCE, Exclusion = EXCLUSION, Hue = HSL_HUE, Saturation = HSL_SATURATION, Color = HSL_COLOR,
    Luminosity = HSL_LUMINOSITY,
}
gl_enum! {
    BlendFactor: Zero = ZERO, One = ONE, SrcColor = SRC_COLOR, OneMinusSrcColor = ONE_MINUS_SRC_COLOR,
    DstColor = DST_COLOR, OneMinusDstColor = ONE_MINUS_DST_COLOR, SrcAlpha = SRC_ALPHA,
    OneMinusSrcAlpha = ONE_MINUS_SRC_ALPHA, DstAlpha = DST_ALPHA, OneMinusDstAlpha = ONE_MINUS_DST_ALPHA,
    ConstantColor = CONSTANT_COLOR, OneMinusConstantColor = ONE_MINUS_CONSTANT_COLOR, ConstantAlpha = CONSTANT_ALPHA,
    OneMinusConstantAlpha = ONE_MINUS_CONSTANT_ALPHA, SrcAlphaSaturate = SRC_ALPHA_SATURATE,
    Src1Color = SRC1_COLOR, OneMinusSrc1Color = ONE_MINUS_SRC1_COLOR, Src1Alpha = SRC1_ALPHA,
    OneMinusSrc1Alpha = ONE_MINUS_SRC1_ALPHA,
}

#[derive(Clone, Copy, PartialEq)]
pub struct Blending {
    /// The source and the destination for red, green and blue, then those for alpha.
    factors: [[BlendFactor; 4]; COLOR_TARGETS],
    equations: [[BlendEquation; 2]; COLOR_TARGETS],
}

impl Default for Blending {
    fn default() -> Self {
        use BlendFactor::{One, Zero};
        Blending { factors: [[One, Zero, One, Zero]; _], equations: [[BlendEquation::Add; 2]; _] }
    }
}

impl Blending {
    #[inline]
    pub fn of(&self, buffer: usize) -> [Blend; 2] {
        let (factors, equations) = (self.factors[buffer], self.equations[buffer]);
        [0, 1].map(|part| Blend {
            equation: equations[part],
            source: factors[2 * part],
            destination: factors[2 * part + 1],
        })
    }

    pub fn get(&self, pname: u32, buffer: usize) -> Option<Values> {
        let [color, alpha] = self.of(buffer);
        Some(match pname {
            BLEND_SRC | BLEND_SRC_RGB => color.source.values(),
            BLEND_DST | BLEND_DST_RGB => color.destination.values(),
            BLEND_EQUATION_RGB => color.equation.values(),
            BLEND_SRC_ALPHA => alpha.source.values(),
            BLEND_DST_ALPHA => alpha.destination.values(),
            BLEND_EQUATION_ALPHA => alpha.equation.values(),
            _ => return None,
        })
    }
}

/// Whether a way of blending takes a second source or an advanced equation. Neither works with several draw buffers.
#[inline]
pub fn needs_one_buffer(blends: &[Blend; 2]) -> bool {
    let needs =
        |it: &Blend| it.source.is_dual_source() || it.destination.is_dual_source() || it.equation.advanced().is_some();
    blends.iter().any(needs)
}

/// Sets one draw buffer's entry, or those of all, and tells whether that changed any.
#[inline]
fn set<T: Copy + PartialEq>(all: &mut [T; COLOR_TARGETS], buffer: Option<usize>, value: T) -> Result<bool> {
    Ok(match buffer {
        Some(buffer) => assign(&mut all[draw_buffer(buffer)?], value),
        None => assign(all, [value; _]),
    })
}

impl Context {
    pub(crate) fn blend_func(
        &mut self,
        buffer: Option<usize>,
        source: BlendFactor,
        destination: BlendFactor,
        source_alpha: BlendFactor,
        destination_alpha: BlendFactor,
    ) -> Result {
        let is_allowed = ![destination, destination_alpha].contains(&BlendFactor::SrcAlphaSaturate)
            || self.features().has_any(&[Feature::ARB_blend_func_extended, Feature::ES_VERSION_3_0]);
        require!(is_allowed, INVALID_ENUM, "only a source can saturate");
        let factors = [source, destination, source_alpha, destination_alpha];
        set(&mut self.state.color.blending.factors, buffer, factors)
            .map(|changed| self.mark_if(changed, Dirty::FRAGMENT))
    }

    pub(crate) fn blend_equation(&mut self, buffer: Option<usize>, equation: BlendEquation) -> Result {
        self.set_equations(buffer, [equation; 2])
    }

    pub(crate) fn blend_equation_separate(
        &mut self,
        buffer: Option<usize>,
        color: BlendEquation,
        alpha: BlendEquation,
    ) -> Result {
        require!(
            color.advanced().or(alpha.advanced()).is_none(),
            INVALID_ENUM,
            "an advanced equation blends alpha too"
        );
        self.set_equations(buffer, [color, alpha])
    }

    fn set_equations(&mut self, buffer: Option<usize>, equations: [BlendEquation; 2]) -> Result {
        let changed = set(&mut self.state.color.blending.equations, buffer, equations)?;
        self.mark_if(changed, Dirty::FRAGMENT);
        Ok(())
    }

    /// A tile's fragments are blended in order, whatever the equation, so there is nothing to wait for.
    pub(crate) fn blend_barrier(&mut self) {}

    /// The rules for a draw that blends in a way which [needs one buffer](needs_one_buffer).
    pub(super) fn check_blending(&self) -> Result {
        let color = &self.state.color;
        let used = (0..COLOR_TARGETS).filter(|&buffer| color.blend[buffer] && color.draw_buffers[buffer] != NONE);
        let has_one_buffer = color.draw_buffers[1..].iter().all(|&buffer| buffer == NONE);
        for blends in used.map(|buffer| color.blending.of(buffer)).filter(needs_one_buffer) {
            require!(has_one_buffer, INVALID_OPERATION, "this way of blending needs one draw buffer");
            let is_supported = blends[0].equation.advanced().is_none_or(|it| self.programs.stages.supports_blend(it));
            require!(is_supported, INVALID_OPERATION, "the fragment shader does not declare the blend equation");
        }
        Ok(())
    }
}
