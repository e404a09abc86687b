//! The part of coverage that edges cannot say: stipples, round points, and the shares of smooth primitives.

use tilegl_ir::{F32, I32, Mask, Offsets, math};

use super::Context;
use super::block::Block;
use crate::abi::{HALF_PIXEL, PIXEL, Planes, Records, SAMPLE_POSITIONS, field};
use crate::key::{Coverage, FragmentSource, PrimitiveKind};
use crate::uniforms::Uniforms;

/// A sample's distance from the centre of its pixel, in pixels.
pub fn sample_offset(sample: usize) -> [f32; 2] {
    SAMPLE_POSITIONS[sample].map(|at| (at - HALF_PIXEL) as f32 / PIXEL as f32)
}

/// The mean position of each pixel's covered samples, from its centre. The mean lies inside the primitive, since that
/// is convex. It is the centre itself if all samples are covered, or none.
pub fn centroid_offset(cx: &Context, block: &Block) -> [F32; 2] {
    let masks = block.masks(cx);
    let sum = |term: &dyn Fn(usize) -> f32| {
        masks.iter().enumerate().fold(F32::from(0.0), |sum, (sample, mask)| mask.select(sum + term(sample), sum))
    };
    let count = sum(&|_| 1.0).max(1.0);
    [0, 1].map(|axis| sum(&|sample| sample_offset(sample)[axis]) / count)
}

/// The block's samples, without those that are stippled away, masked, or outside a round point.
pub fn trim(cx: &Context, block: &Block) -> Vec<Mask> {
    let masks = block.masks(cx);
    let FragmentSource::Primitive(raster) = cx.source else { return masks };
    let whole_pixels = match raster.kind {
        PrimitiveKind::Triangle if cx.key.polygon_stipple => polygon_stipple(cx.uniforms, block),
        PrimitiveKind::Line if raster.stippled => line_stipple(cx.uniforms, block),
        PrimitiveKind::Point if raster.coverage == Coverage::Smooth => point_share(block).greater(0.0),
        _ => true.into(),
    };
    let is_round = raster.kind == PrimitiveKind::Point && raster.coverage == Coverage::Multisampled && !raster.sprite;
    let sample = |(sample, mask): (usize, Mask)| {
        let kept = mask & whole_pixels & (cx.key.sample_mask >> sample & 1 != 0);
        if !is_round {
            return kept;
        }
        let at = [0, 1].map(|axis| block.position()[axis] + sample_offset(sample)[axis]);
        kept & math::dot(at, at).less_equal(radius(block) * radius(block))
    };
    masks.into_iter().enumerate().map(sample).collect()
}

/// What alpha is multiplied by.
pub fn share(cx: &Context, block: &Block) -> Option<F32> {
    let inside =
        |edge: usize| block.plane(field!(block.record, Records, edges) + edge * size_of::<Planes>()).saturate();
    match cx.coverage() {
        Coverage::Smooth if cx.is(PrimitiveKind::Point) => Some(point_share(block)),
        // A pixel may stick out on both sides of a thin or a short line.
        Coverage::Smooth if cx.is(PrimitiveKind::Line) => {
            Some((inside(0) + inside(1) - 1.0).max(0.0) * (inside(2) + inside(3) - 1.0).max(0.0))
        }
        Coverage::Smooth => Some(inside(0) * inside(1) * inside(2)),
        Coverage::Multisampled if cx.is(PrimitiveKind::Point) => {
            Some(F32::uniform(field!(block.record, Records, fade)))
        }
        _ => None,
    }
}

fn radius(block: &Block) -> F32 {
    F32::uniform(field!(block.record, Records, point_size)) * 0.5
}

fn point_share(block: &Block) -> F32 {
    let distance = math::dot(block.position(), block.position()).sqrt();
    // No pixel gets more than the whole point has.
    (radius(block) + 0.5 - distance).saturate().min(radius(block) * radius(block) * std::f32::consts::PI)
}

fn has_bit(pattern: I32, bit: I32) -> Mask {
    (pattern.shr_by(bit) & 1).greater(0)
}

fn polygon_stipple(uniforms: &Uniforms, block: &Block) -> Mask {
    let rows = uniforms.declare(|inputs| inputs.state.polygons.stipple.unwrap_or_default());
    let [x, y] = block.window_position().map(|at| at.truncate_to_int() & 31);
    has_bit(Offsets::new(y << 2).word(Uniforms::at(rows)), x)
}

fn line_stipple(uniforms: &Uniforms, block: &Block) -> Mask {
    let [pattern, factor] =
        uniforms.words(|inputs| inputs.state.lines.stipple.map_or([0; 2], |it| [it.pattern, it.factor].map(u32::from)));
    let counter = block.plane(field!(block.record, Records, stipple_counter));
    has_bit(pattern, (counter / factor.to_float()).truncate_to_int() & 15)
}
