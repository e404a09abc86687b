//! The texture environments (OpenGL 2.1, section 3.8.13).

use tilegl_format::Base;
use tilegl_ir::math;

use super::Context;
use crate::color::Color;
use crate::key::UnitKey;
use crate::state::{Argument, CombineFunction, CombineSource, Combiner, EnvMode};

struct TexEnvUnit<'a> {
    cx: &'a Context<'a>,
    unit: &'a UnitKey,
    /// The texels of every unit that takes part.
    texels: &'a [Color],
    texel: Color,
    primary: Color,
    previous: Color,
}

pub fn apply(cx: &Context, primary: Color, texels: &[Color]) -> Color {
    cx.key
        .units
        .iter()
        .zip(texels)
        .fold(primary, |previous, (unit, &texel)| TexEnvUnit { cx, unit, texels, texel, primary, previous }.apply())
}

impl TexEnvUnit<'_> {
    fn constant(&self) -> Color {
        let unit = usize::from(self.unit.unit);
        let color = self.cx.uniforms.color(self.previous, move |inputs| inputs.state.environments[unit].color);
        if self.cx.key.clamp_color { color.capped() } else { color }
    }

    fn clamp(&self, color: Color) -> Color {
        if self.cx.key.clamp_color || matches!(color, Color::Packed(_)) { color.clamped() } else { color }
    }

    fn apply(&self) -> Color {
        // A combiner takes a float texel as it is, as on other drivers, and clamps only its result.
        let (previous, texel) = (self.previous, if self.cx.key.clamp_color { self.texel.capped() } else { self.texel });
        let components = self.unit.sampler.components;
        let is_intensity = components == Base::Intensity;
        let modulated = previous * texel;
        let result = match self.unit.mode {
            EnvMode::Combine(combiners) => return self.combine_both(combiners).unwrap_or(previous),
            EnvMode::Modulate => modulated,
            EnvMode::Replace if components.has_alpha() => texel,
            EnvMode::Replace => texel.with_alpha(previous),
            EnvMode::Decal => previous.lerp(texel, texel.alpha()).with_alpha(previous),
            EnvMode::Blend if is_intensity => previous.lerp(self.constant(), texel),
            EnvMode::Blend => previous.lerp(self.constant(), texel).with_alpha(modulated),
            EnvMode::Add if is_intensity => self.clamp(previous + texel),
            EnvMode::Add => self.clamp(previous + texel).with_alpha(modulated),
        };
        if components == Base::Alpha { previous.with_alpha(result) } else { result }
    }

    /// None if an argument names a unit with no texture.
    fn combine_both(&self, [color, alpha]: [Combiner; 2]) -> Option<Color> {
        let combined = self.combine(color)?;
        Some(if color.function == CombineFunction::Dot3Rgba {
            combined
        } else {
            combined.with_alpha(self.combine(alpha)?)
        })
    }

    fn argument(&self, argument: Argument) -> Option<Color> {
        let source = match argument.source {
            CombineSource::Texture => self.texel,
            CombineSource::Unit(wanted) => {
                self.texels[self.cx.key.units.iter().position(|unit| unit.unit == wanted)?]
            }
            CombineSource::Constant => self.constant(),
            CombineSource::Primary => self.primary,
            CombineSource::Previous => self.previous,
            CombineSource::Zero => self.previous.gray(0.0),
            CombineSource::One => self.previous.gray(1.0),
        };
        let operand = if argument.alpha { source.alpha() } else { source };
        Some(if argument.complement { operand.complement() } else { operand })
    }

    /// Packed sums stop at 1, so the half is taken off before the second term is added.
    fn combine(&self, combiner: Combiner) -> Option<Color> {
        use CombineFunction::*;
        let arg = |index: usize| self.argument(combiner.arguments[index]);
        let half = self.previous.gray(0.5);
        let result = match combiner.function {
            Replace => arg(0)?,
            Modulate => arg(0)? * arg(1)?,
            Add => arg(0)? + arg(1)?,
            AddSigned => arg(0)? - half + arg(1)?,
            Interpolate => arg(1)?.lerp(arg(0)?, arg(2)?),
            Subtract => arg(0)? - arg(1)?,
            ModulateAdd => arg(0)? * arg(2)? + arg(1)?,
            ModulateSignedAdd => arg(0)? * arg(2)? - half + arg(1)?,
            ModulateSubtract => arg(0)? * arg(2)? - arg(1)?,
            AddProducts => arg(0)? * arg(1)? + arg(2)? * arg(3)?,
            AddProductsSigned => arg(0)? * arg(1)? - half + arg(2)? * arg(3)?,
            Dot3Rgb | Dot3Rgba => {
                let [a, b] =
                    [arg(0)?, arg(1)?].map(|color| std::array::from_fn::<_, 3, _>(|i| color.floats()[i] - 0.5));
                let dot = math::dot(a, b) * 4.0;
                half.gray(if matches!(half, Color::Packed(_)) { dot.saturate() } else { dot })
            }
        };
        Some(self.clamp((0..combiner.shift).fold(result, |result, _| result + result)))
    }
}
