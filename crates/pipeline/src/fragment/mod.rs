//! The fragment kernel: takes blocks from coverage to the tile.
//!
//! It has two parts, which are called apart. The *early tests* take any number of blocks, and keep those that are left.
//! *Shading* takes a batch of them. Between the two the caller may drop and merge blocks, as the [`Plan`] allows.
//!
//! Shading runs in phases, each a loop over the batch, since one long chain for each block would leave the core waiting
//! on latency. Blocks keep their order in every phase, and neighbouring primitives may share one, so whatever reads
//! a buffer and writes it does both in the same phase.

mod advanced_blend;
mod batch;
mod block;
mod coverage;
mod depth_stencil;
mod environment;
mod fixed;
mod output;
mod plan;
mod programmed;
mod samples;
mod varyings;

use tilegl_ir::{Access, F32, I32, Mask, Scalar, Var, either, when};

use self::block::Block;
use self::depth_stencil::Replaced;
pub use self::plan::{Granularity, Plan};
use super::abi::{TileWork, field};
use super::color::{Color, unorm8};
use super::key::{Coverage, FragmentKey, FragmentSource, PixelsKey, PrimitiveKind};
use super::layout::{Layout, Word};
use super::uniforms::Uniforms;
use crate::shader::varying::{LAYER, VIEWPORT};
use crate::shader::{Shader, ShaderStage};
use crate::state::Compare;
use crate::texel::compare;
use crate::{COLOR_TARGETS, SAMPLES, State};

/// What every phase works from.
struct Context<'a> {
    key: &'a FragmentKey,
    source: FragmentSource,
    plan: Plan,
    shader: Option<&'a Shader>,
    layout: &'a Layout,
    uniforms: &'a Uniforms,
}

impl Context<'_> {
    fn coverage(&self) -> Coverage {
        match self.source {
            FragmentSource::Primitive(raster) => raster.coverage,
            FragmentSource::Pixels(_) => Coverage::Aliased,
        }
    }

    fn is(&self, kind: PrimitiveKind) -> bool {
        matches!(self.source, FragmentSource::Primitive(raster) if raster.kind == kind)
    }
}

/// The result of shading a block.
struct Shaded {
    colors: [Option<Color>; COLOR_TARGETS],
    /// The second source of blending.
    second_color: Option<Color>,
    depth: Option<F32>,
    /// What takes the place of the stencil test's reference.
    stencil: Option<I32>,
    /// A bit for each sample to keep.
    sample_mask: Option<I32>,
    discarded: Mask,
}

/// The varyings that fragments read under this key.
pub fn layout(key: &FragmentKey, state: &State) -> Layout {
    let mut words = match state.shader(ShaderStage::Fragment) {
        Some(shader) => programmed::words(shader),
        None => fixed::words(key),
    };
    for (slot, is_chosen) in [(LAYER, key.is_layered), (VIEWPORT, key.chooses_viewport)] {
        words.extend(Some(Word::float(slot)).filter(|word| is_chosen && !words.contains(word)));
    }
    Layout::new(words, key.two_sided)
}

pub fn build(key: &FragmentKey, source: FragmentSource, layout: &Layout, state: &State, uniforms: &Uniforms) {
    let shader = state.shader(ShaderStage::Fragment);
    let cx = Context { key, source, plan: Plan::new(key, source, shader), shader, layout, uniforms };
    let is_shading = match (cx.plan.tests_early, cx.plan.shades) {
        (true, true) => Scalar::load(Access::U32, field!(Scalar::argument(0), TileWork, is_shading)),
        (_, shades) => usize::from(shades).into(),
    };
    either(is_shading, |is_shading| if is_shading { shade(&cx) } else { test_early(&cx) });
}

/// Runs `body` with the stencil and depth tests, and adds the samples that pass them to the work's count.
fn with_tests(cx: &Context, body: impl FnOnce(&dyn Fn(&Block, Vec<Mask>, Replaced) -> Vec<Mask>)) {
    let passed = Var::new(Scalar::from(0));
    body(&|block, masks, replaced| {
        let masks = depth_stencil::test_and_write(cx, block, masks, replaced);
        passed.set(masks.iter().fold(passed.get(), |sum, mask| sum + mask.bits().count_ones()));
        masks
    });
    if cx.key.counts {
        let total = field!(Scalar::argument(0), TileWork, passed);
        (Scalar::load(Access::Pointer, total) + passed.get()).store(Access::Pointer, total);
    }
}

fn test_early(cx: &Context) {
    with_tests(cx, |test| {
        batch::filter(cx, |block| {
            let masks = coverage::trim(cx, block);
            match cx.source {
                FragmentSource::Pixels(pixels @ (PixelsKey::Stencil(format) | PixelsKey::DepthStencil(format))) => {
                    depth_stencil::copy(cx, block, format, pixels == PixelsKey::DepthStencil(format));
                    masks
                }
                _ if plan::shades_hidden(cx.shader) => masks,
                _ if cx.plan.tests_late => depth_stencil::reject_hidden(cx, block, masks),
                _ if cx.plan.shades_at_once => shade_at_once(cx, block, test(block, masks, Replaced::default())),
                _ => test(block, masks, Replaced::default()),
            }
        });
    });
}

fn shade_at_once(cx: &Context, block: &Block, masks: Vec<Mask>) -> Vec<Mask> {
    // A flat colour costs less than a branch that may be mispredicted.
    let may_skip = !cx.key.flat && cx.plan.uses_depth_stencil;
    when(
        if may_skip { masks.iter().fold(Mask::from(false), |any, &mask| any | mask).bits() } else { 1.into() },
        || {
            let mut values = Vec::new();
            fixed::interpolate(cx, block, &mut |value| values.push(value));
            let (colors, masks) = apply_alpha_operations(cx, block, &fixed::shade(cx, block, &values), masks.clone());
            output::write(cx, block, colors, None, &masks);
        },
    );
    masks
}

fn shade(cx: &Context) {
    // A merged block has no one primitive to take its depths from, so they are interpolated with the varyings.
    let carries_depth = cx.plan.tests_late && cx.plan.granularity != Granularity::Block;
    let interpolate = |block: &Block, give: &mut dyn FnMut(I32)| {
        match cx.shader {
            Some(shader) => programmed::interpolate(cx, shader, block, give),
            None => fixed::interpolate(cx, block, give),
        }
        if carries_depth {
            give(depth_stencil::centre_depth(cx, block).bits());
        }
    };
    with_tests(cx, |test| {
        batch::shade(cx, interpolate, |block, values| {
            let (values, depth) = values.split_at(values.len() - usize::from(carries_depth));
            let shaded = match cx.shader {
                Some(shader) => programmed::shade(cx, shader, block, values),
                None => fixed::shade(cx, block, values),
            };
            let (colors, mut masks) = apply_alpha_operations(cx, block, &shaded, samples::shaded_masks(cx, block));
            if cx.plan.tests_late {
                let written = shaded.depth.map(|depth| depth_stencil::scaled(cx, depth));
                let depth = written.or(depth.first().map(|depth| depth.as_float()));
                masks = test(block, masks, Replaced { depth, stencil: shaded.stencil });
            }
            let second_color =
                shaded.second_color.map(|it| if cx.key.alpha_to_one { it.with_alpha(it.gray(1.0)) } else { it });
            output::write(cx, block, colors, second_color, &masks);
        });
    });
}

/// Applies coverage to alpha and alpha to coverage, and the alpha test. Gives the colours and the samples that are left.
fn apply_alpha_operations(
    cx: &Context,
    block: &Block,
    shaded: &Shaded,
    mut masks: Vec<Mask>,
) -> ([Option<Color>; COLOR_TARGETS], Vec<Mask>) {
    let key = cx.key;
    let share = coverage::share(cx, block).filter(|_| !key.indexed);
    // The alpha of an integer target is no opacity, and is left alone.
    let change_alpha = |colors: [Option<Color>; COLOR_TARGETS], alpha: &dyn Fn(Color) -> Color| {
        std::array::from_fn(|index| {
            colors[index].map(|it| if key.is_integer(index) { it } else { it.with_alpha(alpha(it)) })
        })
    };
    let mut colors =
        share.map_or(shaded.colors, |share| change_alpha(shaded.colors, &|color| color * color.gray(share)));
    if let Some(first) = colors[0].filter(|_| key.alpha_to_coverage) {
        let alpha = first.floats()[3];
        for (sample, mask) in masks.iter_mut().enumerate() {
            *mask = *mask & alpha.greater((sample as f32 + 0.5) / SAMPLES as f32);
        }
    }
    if let Some(kept) = shaded.sample_mask.filter(|_| cx.coverage() == Coverage::Multisampled) {
        masks.iter_mut().zip(0..).for_each(|(mask, sample)| *mask = *mask & (kept & 1 << sample).greater(0));
    }
    if key.alpha_to_one {
        colors = change_alpha(colors, &|color| color.gray(1.0));
    }
    let tested = key.alpha_test.zip(colors[0]).map_or(true.into(), |(test, first)| alpha_test(cx, test, first));
    (colors, masks.into_iter().map(|mask| mask & tested & !shaded.discarded).collect())
}

/// Compares in the precision of the colour buffer.
fn alpha_test(cx: &Context, test: Compare, color: Color) -> Mask {
    let reference = |state: &State| state.tests.alpha.map_or(0.0, |(_, reference)| reference);
    if cx.key.targets[0].is_none_or(|target| target.format.fits_bytes()) {
        let [reference] = cx.uniforms.words(move |inputs| [unorm8(reference(inputs.state)).into()]);
        return compare(test, color.capped().alpha_byte(), reference);
    }
    let clamps = cx.key.clamp_color;
    let reference = cx
        .uniforms
        .float(move |inputs| if clamps { reference(inputs.state).clamp(0.0, 1.0) } else { reference(inputs.state) });
    let alpha = color.floats()[3];
    let order = alpha.greater(reference).select(I32::from(1), alpha.less(reference).select((-1).into(), 0.into()));
    compare(test, order, 0.into())
}
