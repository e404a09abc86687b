//! The fragment kernel: takes a batch of blocks from coverage to the tile.
//!
//! It runs in phases, each a loop over the batch, since one long chain for each block would leave the core waiting
//! on latency. Blocks keep their order in every phase, and neighbouring primitives may share one, so whatever reads
//! a buffer and writes it does both in the same phase.

mod block;
mod coverage;
mod depth_stencil;
mod environment;
mod fixed;
mod output;
mod programmed;
mod varyings;

use tilegl_ir::{Access, F32, I32, Mask, Scalar, Var};

use self::block::{Block, BlockList};
use super::abi::{TileWork, field};
use super::color::{Color, unorm8};
use super::key::{Coverage, FragmentKey, FragmentSource, PixelsKey, PrimitiveKind};
use super::layout::{Layout, Word};
use super::uniforms::Uniforms;
use crate::shader::ShaderStage;
use crate::shader::varying::LAYER;
use crate::state::Compare;
use crate::texel::compare;
use crate::{COLOR_TARGETS, SAMPLES, State};

/// What every phase works from.
struct Context<'a> {
    key: &'a FragmentKey,
    source: FragmentSource,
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
    discarded: Mask,
}

/// The varyings that fragments read under this key.
pub fn layout(key: &FragmentKey, state: &State) -> Layout {
    let mut words = match state.shader(ShaderStage::Fragment) {
        Some(shader) => programmed::words(shader),
        None => fixed::words(key),
    };
    words.extend(Some(Word::float(LAYER)).filter(|layer| key.is_layered && !words.contains(layer)));
    Layout::new(words, key.two_sided)
}

pub fn build(key: &FragmentKey, source: FragmentSource, layout: &Layout, state: &State, uniforms: &Uniforms) {
    let cx = Context { key, source, layout, uniforms };
    if let FragmentSource::Pixels(pixels @ (PixelsKey::Stencil(format) | PixelsKey::DepthStencil(format))) = source {
        let with_depth = pixels == PixelsKey::DepthStencil(format);
        return BlockList::each_given(|block| depth_stencil::copy(&cx, block, format, with_depth));
    }
    let shader = state.shader(ShaderStage::Fragment);
    let shades_hidden = shader.is_some_and(|shader| shader.writes_depth() || shader.has_side_effects());
    // If shading can end a fragment or move it, the buffers must not change before it.
    let tests_late = key.alpha_test.is_some()
        || key.alpha_to_coverage
        || shades_hidden
        || shader.is_some_and(|shader| shader.may_discard());

    let passed = Var::new(Scalar::from(0));
    let test = |block: &Block, masks: Vec<Mask>, depth: Option<F32>| {
        let masks = depth_stencil::test_and_write(&cx, block, masks, depth);
        if key.counts {
            passed.set(masks.iter().fold(passed.get(), |sum, mask| sum + mask.bits().count_ones()));
        }
        masks
    };
    let blocks = BlockList::filter(|block| {
        let masks = coverage::trim(&cx, block);
        match (tests_late, shades_hidden) {
            (false, _) => test(block, masks, None),
            (true, false) => depth_stencil::reject_hidden(&cx, block, masks),
            (true, true) => masks,
        }
    });

    let finish = |block: &Block, shaded: Shaded| {
        let (colors, mut masks) = apply_alpha_operations(&cx, block, &shaded);
        if tests_late {
            masks = test(block, masks, shaded.depth);
        }
        let second_color =
            shaded.second_color.map(|it| if key.alpha_to_one { it.with_alpha(it.gray(1.0)) } else { it });
        output::write(&cx, block, colors, second_color, &masks);
    };
    match shader {
        _ if !tests_late && !key.writes_color() => {}
        Some(shader) => blocks.each(|block| finish(block, programmed::shade(&cx, shader, block))),
        None => blocks.each(|block| finish(block, fixed::shade(&cx, block))),
    }
    if key.counts {
        let total = field!(Scalar::argument(0), TileWork, passed);
        (Scalar::load(Access::U64, total) + passed.get()).store(Access::U64, total);
    }
}

/// Applies coverage to alpha and alpha to coverage, and the alpha test. Gives the colours and the samples that are left.
fn apply_alpha_operations(cx: &Context, block: &Block, shaded: &Shaded) -> ([Option<Color>; COLOR_TARGETS], Vec<Mask>) {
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
    let mut masks = block.masks(cx);
    if let Some(first) = colors[0].filter(|_| key.alpha_to_coverage) {
        let alpha = first.floats()[3];
        for (sample, mask) in masks.iter_mut().enumerate() {
            *mask = *mask & alpha.greater((sample as f32 + 0.5) / SAMPLES as f32);
        }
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
