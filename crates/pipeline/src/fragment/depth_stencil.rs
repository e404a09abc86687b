//! The stencil and depth tests (OpenGL 2.1, sections 4.1.5 and 4.1.6). The tile's first planes hold both buffers.

use std::array::from_fn;

use tilegl_ir::{F32, I32, Mask, math};

use super::Context;
use super::block::Block;
use super::coverage::sample_offset;
use crate::Storage;
use crate::abi::{DEPTH_MAX, Records, field};
use crate::key::{Coverage, FragmentSource, PixelsKey, StencilKey};
use crate::sampler::gather_words;
use crate::state::{Compare, StencilOp};
use crate::uniforms::Uniforms;

pub fn compare(test: Compare, new: I32, stored: I32) -> Mask {
    match test {
        Compare::Never => false.into(),
        Compare::Less => new.less(stored),
        Compare::Equal => new.equal(stored),
        Compare::LessEqual => !new.greater(stored),
        Compare::Greater => new.greater(stored),
        Compare::NotEqual => !new.equal(stored),
        Compare::GreaterEqual => !new.less(stored),
        Compare::Always => true.into(),
    }
}

/// The depth at the pixels' centres, in units of the buffer, before it is clamped.
pub fn centre_depth(cx: &Context, block: &Block) -> F32 {
    if cx.source != FragmentSource::Pixels(PixelsKey::Depth) {
        return block.plane(field!(block.record, Records, depth));
    }
    let (offsets, texels) = block.source(Storage::DepthStencil);
    (gather_words(offsets, texels) >> 8).to_float()
}

/// The depth of each sample. `shaded` is a shader's, from 0 to 1.
fn depths(cx: &Context, block: &Block, shaded: Option<F32>) -> Vec<I32> {
    let [low, high] = cx.uniforms.floats(|inputs| inputs.state.depth_limits().map(|limit| limit * DEPTH_MAX));
    let centre = shaded.map_or_else(|| centre_depth(cx, block), |depth| depth * DEPTH_MAX);
    let varies = shaded.is_none() && cx.coverage() == Coverage::Multisampled;
    let sample = |sample| {
        let offset = if varies { sample_offset(sample) } else { [0.0; 2] };
        let change = math::dot(Block::slopes(field!(block.record, Records, depth)), offset.map(F32::from));
        (centre + change).clamp(low, high).round_to_int()
    };
    (0..cx.key.samples.into()).map(sample).collect()
}

/// Drops the samples that are sure to fail a test that must wait until after shading.
pub fn reject_hidden(cx: &Context, block: &Block, masks: Vec<Mask>) -> Vec<Mask> {
    // An earlier block of the batch may yet write here, but under these tests that only makes passing harder.
    let is_final = |test: &Compare| !cx.key.depth_write || *test != Compare::NotEqual;
    let Some(test) = cx.key.depth_test.filter(|test| is_final(test) && !cx.key.writes_stencil()) else { return masks };
    let samples = masks.into_iter().zip(depths(cx, block, None)).enumerate();
    samples.map(|(sample, (mask, depth))| mask & compare(test, depth, I32::load(block.pixels(sample)) >> 8)).collect()
}

/// Gives the samples that pass both tests.
pub fn test_and_write(cx: &Context, block: &Block, masks: Vec<Mask>, shaded: Option<F32>) -> Vec<Mask> {
    let key = cx.key;
    if key.depth_test.is_none() && key.stencil.is_none() {
        return masks;
    }
    let stencil = key.stencil.map(|faces| Stencil::new(faces, cx.uniforms, block));
    let sample = |(sample, (mask, depth)): (usize, (Mask, I32))| {
        let stored = I32::load(block.pixels(sample));
        let near_enough = compare(key.depth_test.unwrap_or(Compare::Always), depth, stored >> 8);
        let allowed = stencil.as_ref().map_or(true.into(), |stencil| stencil.test(stored));
        let passed = mask & allowed & near_enough;
        let mut word = stored;
        if let Some(stencil) = stencil.as_ref().filter(|_| key.writes_stencil()) {
            word = mask.select(stencil.update(stored, allowed, near_enough), word);
        }
        if key.depth_write {
            word = passed.select(depth << 8 | word & 0xFF, word);
        }
        if word != stored {
            word.store(block.pixels(sample));
        }
        passed
    };
    masks.into_iter().zip(depths(cx, block, shaded)).enumerate().map(sample).collect()
}

/// Writes a rectangle of stencil values, or of depths too, with no test.
pub fn copy(cx: &Context, block: &Block, with_depth: bool) {
    let [writable] = cx.uniforms.words(move |inputs| {
        let output = &inputs.state.output;
        [u32::from(output.stencil_mask[0]) | if with_depth && output.depth_mask { !0xFF } else { 0 }]
    });
    let (offsets, texels) = block.source(Storage::DepthStencil);
    let new = gather_words(offsets, texels);
    for (sample, mask) in block.masks(cx).into_iter().enumerate() {
        let stored = I32::load(block.pixels(sample));
        mask.select(new & writable | stored.without(writable), stored).store(block.pixels(sample));
    }
}

/// The stencil state of the block's face.
struct Stencil {
    faces: [StencilKey; 2],
    back: Mask,
    reference: I32,
    mask: I32,
    writable: I32,
}

impl Stencil {
    fn new(faces: [StencilKey; 2], uniforms: &Uniforms, block: &Block) -> Stencil {
        let both = uniforms.declare::<6>(|inputs| {
            let face = |face: usize| {
                let [reference, mask] =
                    inputs.state.tests.stencil.map_or([0; 2], |tests| [tests[face].reference, tests[face].mask]);
                [reference, mask, inputs.state.output.stencil_mask[face]].map(u32::from)
            };
            bytemuck::cast([face(0), face(1)])
        });
        let own = Uniforms::at(both).indexed(block.back_facing() * 12);
        let [reference, mask, writable] = from_fn(|i| I32::uniform(own + 4 * i));
        Stencil { faces, back: block.is_back_facing(), reference, mask, writable }
    }

    fn test(&self, stored: I32) -> Mask {
        let [front, back] =
            self.faces.map(|face| compare(face.compare, self.reference & self.mask, stored & self.mask));
        if front == back { front } else { back & self.back | front & !self.back }
    }

    /// The word with its new stencil value.
    fn update(&self, stored: I32, allowed: Mask, near_enough: Mask) -> I32 {
        let bytes = stored.as_bytes();
        let apply = |op| match op {
            StencilOp::Keep => stored,
            StencilOp::Zero => 0.into(),
            StencilOp::Replace => self.reference,
            StencilOp::Increment => bytes.saturating_add(I32::from(1).as_bytes()).bits(),
            StencilOp::Decrement => bytes.saturating_sub(I32::from(1).as_bytes()).bits(),
            StencilOp::Invert => stored ^ -1,
            StencilOp::IncrementWrap => stored + 1,
            StencilOp::DecrementWrap => stored - 1,
        };
        let [front, back] = self.faces.map(|face| {
            let [fail, depth_fail, pass] = face.ops.map(apply);
            allowed.select(near_enough.select(pass, depth_fail), fail)
        });
        self.back.select(back, front) & self.writable | stored.without(self.writable)
    }
}
