//! What a fragment shader knows of samples. One that runs for each of them has a call of the kernel for each.

use std::array::from_fn;
use std::sync::Arc;

use tilegl_ir::{Access, F32, I32, Mask, Scalar, table};

use super::Context;
use super::block::Block;
use super::coverage::sample_offset;
use crate::SAMPLES;
use crate::abi::{TileWork, field};
use crate::key::Coverage;

/// The sample that this call shades, or 0 if it shades them all at once.
pub fn current(cx: &Context) -> Scalar {
    if cx.key.shades_samples {
        Scalar::fixed(Access::U32, field!(Scalar::argument(0), TileWork, sample))
    } else {
        0.into()
    }
}

/// The distance of each lane's sample from the centre of its pixel. Any number stands for some sample.
pub fn offset_of(cx: &Context, sample: I32) -> [F32; 2] {
    if cx.coverage() != Coverage::Multisampled {
        return [0.0.into(); 2];
    }
    let offsets: Arc<[u32]> = (0..SAMPLES as usize).flat_map(sample_offset).map(f32::to_bits).collect();
    from_fn(|axis| ((sample & (SAMPLES as i32 - 1)) << 3).look_up(table(&offsets) + 4 * axis).as_float())
}

/// Where this call shades its pixels, from their centres.
pub fn shading_offset(cx: &Context) -> [F32; 2] {
    if cx.key.shades_samples { offset_of(cx, current(cx).splat()) } else { [0.0.into(); 2] }
}

/// For each sample, the pixels in which this call shades it.
pub fn shaded_masks(cx: &Context, block: &Block) -> Vec<Mask> {
    let is_current = |sample| if cx.key.shades_samples { current(cx).splat().equal(sample) } else { true.into() };
    block.masks(cx).into_iter().zip(0..).map(|(mask, sample)| mask & is_current(sample)).collect()
}

/// The pixels of which this call shades any sample.
pub fn shaded_pixels(cx: &Context, block: &Block) -> Mask {
    match cx.key.shades_samples {
        true => shaded_masks(cx, block).into_iter().fold(false.into(), |any: Mask, mask| any | mask),
        false => block.mask(),
    }
}

/// In each lane, a bit for each sample that this call shades.
pub fn shaded_bits(cx: &Context, block: &Block) -> I32 {
    let masks = shaded_masks(cx, block);
    let counted = if cx.coverage() == Coverage::Multisampled || cx.key.shades_samples { masks.len() } else { 1 };
    masks
        .into_iter()
        .zip(0..)
        .take(counted)
        .fold(0.into(), |bits, (mask, sample)| mask.select(bits | 1 << sample, bits))
}
