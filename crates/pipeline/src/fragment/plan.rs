//! What a fragment kernel does when, and which of its work the caller may leave out.

use crate::key::{Coverage, FragmentKey, FragmentSource, PixelsKey, PrimitiveKind};
use crate::shader::{Input, LodKind, Output, Shader, TextureOp};
use crate::state::{BlendEquation, BlendFactor};
use crate::{COLOR_TARGETS, SamplerKey};

/// Merging blocks saves what follows their interpolation. Below this [cost](Plan::cost) that is not worth it.
const LEAST_MERGED_COST: u32 = 100;

/// The pixels that must come from one primitive when a block is shaded.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Granularity {
    Pixel,
    /// A 2x2 quad, across which derivatives are taken.
    Quad,
    Block,
}

#[derive(Clone, Copy, Debug)]
pub struct Plan {
    /// Whether blocks must go through the early tests.
    pub tests_early: bool,
    /// Whether those that are left must be shaded afterwards.
    pub shades: bool,
    /// Whether shading is so short that the early tests do it on the spot.
    pub shades_at_once: bool,
    /// About how many instructions a block takes after its interpolation.
    pub cost: u32,
    /// Whether the depth and stencil tests wait for shading, which may end a fragment or move it. The early tests then
    /// write nothing, and only drop what is sure to fail.
    pub tests_late: bool,
    /// Whether shading sets the whole of every colour of each sample that it is given, whatever was there.
    pub is_opaque: bool,
    /// Whether the draw may be stopped for an endless loop. It then replaces nothing after all.
    pub may_be_stopped: bool,
    /// Whether shading must see each fragment as the tests left it, even if a later one replaces its colours.
    pub shades_replaced: bool,
    /// Whether each batch is shaded once for each sample.
    pub shades_samples: bool,
    pub granularity: Granularity,
    pub uses_depth_stencil: bool,
    pub writes_depth_stencil: bool,
    pub writes_color: bool,
}

impl Plan {
    pub fn new(key: &FragmentKey, source: FragmentSource, shader: Option<&Shader>) -> Plan {
        let is_copy = matches!(source, FragmentSource::Pixels(pixels) if pixels.bypasses_tests());
        let uses_depth_stencil = is_copy || key.depth_test.is_some() || key.stencil.is_some();
        let writes_depth_stencil = is_copy || key.depth_write || key.writes_stencil();
        let may_discard = key.alpha_test.is_some()
            || key.alpha_to_coverage
            || shader.is_some_and(|it| it.may_discard() || it.writes(Output::SampleMask));
        let tests_late = !is_copy
            && !shader.is_some_and(Shader::has_early_tests)
            && (shades_hidden(shader) || may_discard && (writes_depth_stencil || key.counts));
        let has_side_effects = !is_copy && shader.is_some_and(Shader::has_side_effects);
        let writes_color = !is_copy && key.writes_color();
        let is_plain = shader.is_none() && key.units.is_empty() && key.fog.is_none();
        let shades_at_once =
            writes_color && is_plain && !tests_late && !matches!(source, FragmentSource::Pixels(PixelsKey::Color(_)));
        let cost = cost(key, shader);
        Plan {
            shades_at_once,
            cost,
            tests_early: shades_at_once
                || uses_depth_stencil
                || key.counts
                || key.samples > 1
                || trims_coverage(key, source),
            shades: tests_late || has_side_effects || writes_color && !shades_at_once,
            tests_late,
            is_opaque: writes_color && !tests_late && !may_discard && replaces_colors(key, shader),
            may_be_stopped: shader.is_some_and(Shader::has_loops),
            shades_replaced: has_side_effects,
            shades_samples: key.shades_samples,
            granularity: if cost < LEAST_MERGED_COST {
                Granularity::Block
            } else {
                granularity(key, source, shader, tests_late)
            },
            uses_depth_stencil,
            writes_depth_stencil,
            writes_color,
        }
    }
}

/// Whether even the fragments that lie behind others must be shaded.
pub(super) fn shades_hidden(shader: Option<&Shader>) -> bool {
    shader.filter(|shader| !shader.has_early_tests()).is_some_and(|shader| {
        shader.writes_depth()
            || shader.writes(Output::Stencil)
            || shader.has_side_effects()
            || shader.reads(Input::SampleMask)
    })
}

/// Whether [`trim`](super::coverage::trim) has anything to do for a target of one sample.
fn trims_coverage(key: &FragmentKey, source: FragmentSource) -> bool {
    let FragmentSource::Primitive(raster) = source else { return false };
    match raster.kind {
        PrimitiveKind::Triangle => key.polygon_stipple,
        PrimitiveKind::Line => raster.stippled,
        PrimitiveKind::Point => raster.coverage != Coverage::Aliased,
    }
}

fn replaces_colors(key: &FragmentKey, shader: Option<&Shader>) -> bool {
    let is_blended = key.blends.iter().flatten().flatten().any(|blend| {
        (blend.equation, blend.source, blend.destination) != (BlendEquation::Add, BlendFactor::One, BlendFactor::Zero)
    });
    let is_replaced = |index: usize| {
        key.color_masks.of(index) == [true; 4] && shader.is_none_or(|shader| shader.writes(Output::Color(index)))
    };
    !(is_blended || shader.is_some_and(Shader::reads_framebuffer) || key.indexed || key.logic_op.is_some())
        && (0..COLOR_TARGETS).filter(|&index| key.targets[index].is_some()).all(is_replaced)
}

/// Whether a shader's lanes look at their neighbours.
pub(super) fn needs_quads(key: &FragmentKey, shader: &Shader) -> bool {
    let sampler = |index: usize| key.shader.as_ref().and_then(|key| *key.samplers.get(index)?);
    let finds_lod = |input: &Input| match input {
        Input::Texture(texture, TextureOp::Sample(LodKind::Implicit)) => {
            sampler(texture.index).as_ref().is_some_and(SamplerKey::needs_lod)
        }
        Input::Texture(_, TextureOp::Lod) => true,
        _ => false,
    };
    shader.takes_derivatives() || shader.used_inputs().iter().any(finds_lod)
}

fn cost(key: &FragmentKey, shader: Option<&Shader>) -> u32 {
    const LOOKUP: usize = 200;
    const LOOPS: usize = 300;
    const OUTPUT: usize = 30;
    let of_shader =
        |shader: &Shader| shader.operations() + shader.lookups() * LOOKUP + usize::from(shader.has_loops()) * LOOPS;
    let output = OUTPUT * (1 + usize::from(key.is_blended()));
    (shader.map_or(key.units.len() * LOOKUP, of_shader) + output).min(u16::MAX.into()) as u32
}

fn granularity(key: &FragmentKey, source: FragmentSource, shader: Option<&Shader>, tests_late: bool) -> Granularity {
    let is_aliased = matches!(source, FragmentSource::Primitive(raster) if raster.coverage == Coverage::Aliased);
    // The stencil test depends on which way a primitive faces.
    if !is_aliased || key.samples > 1 || tests_late && key.stencil.is_some() {
        return Granularity::Block;
    }
    match shader {
        Some(shader) if shader.used_inputs().iter().any(|it| matches!(it, Input::VaryingAt(_))) => Granularity::Block,
        Some(shader) if needs_quads(key, shader) => Granularity::Quad,
        Some(_) => Granularity::Pixel,
        None if key.units.iter().any(|unit| unit.sampler.needs_lod()) => Granularity::Block,
        None => Granularity::Pixel,
    }
}
