//! The stencil and depth tests (OpenGL 2.1, sections 4.1.5 and 4.1.6).

use std::array::from_fn;

use tilegl_format::Component;
use tilegl_ir::{Address, F32, I32, Mask, math};

use super::Context;
use super::block::Block;
use super::coverage::sample_offset;
use crate::Storage;
use crate::abi::{DEPTH_STENCIL_PLANES, Records, field};
use crate::key::{Coverage, FragmentKey, FragmentSource, PixelsKey, StencilKey};
use crate::state::{Compare, StencilOp};
use crate::texel::{self, DepthField, compare};
use crate::uniforms::Uniforms;

/// A field of the depth or the stencil buffer, and where the tile has its word.
#[derive(Clone, Copy)]
struct Buffer {
    format: Storage,
    /// The plane of the first sample.
    plane: usize,
}

impl Buffer {
    fn new(format: Storage, component: Component, first_plane: usize) -> Option<Buffer> {
        let field = format.field(component)?;
        Some(Buffer { format, plane: first_plane + field.word })
    }

    fn depth(key: &FragmentKey) -> Option<Buffer> {
        Buffer::new(key.depth_format?, Component::Depth, 0)
    }

    fn stencil(key: &FragmentKey) -> Option<Buffer> {
        let first_plane = if key.is_depth_stencil_packed { 0 } else { DEPTH_STENCIL_PLANES * usize::from(key.samples) };
        Buffer::new(key.stencil_format?, Component::Stencil, first_plane)
    }

    fn depth_field(self) -> DepthField {
        DepthField::of(self.format).expect("a depth buffer has depths")
    }

    fn pixels(self, block: &Block, sample: usize) -> Address {
        block.pixels(self.plane + sample * self.format.words())
    }
}

/// The depth and the stencil word of one sample of a block. They may be one word, which is then stored once.
struct Sample {
    words: Vec<Word>,
}

struct Word {
    plane: usize,
    place: Address,
    stored: I32,
    new: I32,
}

impl Sample {
    fn load(block: &Block, sample: usize, buffers: [Option<Buffer>; 2]) -> Sample {
        let word = |buffer: Buffer| {
            let place = buffer.pixels(block, sample);
            Word { plane: buffer.plane, place, stored: I32::load(place), new: 0.into() }
        };
        let mut words: Vec<Word> = buffers.into_iter().flatten().map(word).collect();
        words.dedup_by_key(|word| word.plane);
        words.iter_mut().for_each(|word| word.new = word.stored);
        Sample { words }
    }

    fn word(&mut self, buffer: Buffer) -> &mut Word {
        self.words.iter_mut().find(|word| word.plane == buffer.plane).expect("it was loaded")
    }

    /// Changes a buffer's word in some lanes.
    fn update(&mut self, buffer: Buffer, lanes: Mask, change: impl FnOnce(I32) -> I32) {
        let word = self.word(buffer);
        word.new = lanes.select(change(word.new), word.new);
    }

    fn store(self) {
        self.words.into_iter().filter(|word| word.new != word.stored).for_each(|word| word.new.store(word.place));
    }
}

/// The depths of a rectangle of pixels, scaled for the depth buffer.
fn source_depth(cx: &Context, format: Storage, words: texel::Words) -> F32 {
    let source = DepthField::of(format).expect("the pixels have depths");
    let scale = cx.key.depth_format.and_then(DepthField::of).unwrap_or(source).scale();
    source.scaled(words[source.field.word]) * (scale / source.scale())
}

/// The scaled depth at the pixels' centres, before it is clamped.
pub fn centre_depth(cx: &Context, block: &Block) -> F32 {
    match cx.source {
        FragmentSource::Pixels(PixelsKey::Depth(format)) => source_depth(cx, format, block.source(format, || ())),
        _ => block.plane(field!(block.record, Records, depth)),
    }
}

/// A depth from 0 to 1, scaled for the depth buffer.
pub fn scaled(cx: &Context, depth: F32) -> F32 {
    Buffer::depth(cx.key).map_or(depth, |buffer| depth * buffer.depth_field().scale())
}

/// The fixed-point depth of each sample. `shaded` is a scaled depth for all samples, in place of the primitive's.
fn depths(cx: &Context, block: &Block, field: DepthField, shaded: Option<F32>) -> Vec<I32> {
    let [low, high] = cx.uniforms.floats(move |inputs| inputs.state.depth_limits().map(|limit| limit * field.scale()));
    let centre = shaded.unwrap_or_else(|| centre_depth(cx, block));
    let varies = shaded.is_none() && cx.coverage() == Coverage::Multisampled;
    let sample = |sample| {
        let offset = if varies { sample_offset(sample) } else { [0.0; 2] };
        let change = math::dot(Block::slopes(field!(block.record, Records, depth)), offset.map(F32::from));
        field.to_fixed((centre + change).clamp(low, high))
    };
    (0..cx.key.samples.into()).map(sample).collect()
}

/// Drops the samples that are sure to fail a test that must wait until after shading.
pub fn reject_hidden(cx: &Context, block: &Block, masks: Vec<Mask>) -> Vec<Mask> {
    // An earlier block of the list may yet write here, but under these tests that only makes passing harder.
    let is_final = |test: &_| !cx.key.depth_write || *test != Compare::NotEqual;
    let test = cx.key.depth_test.filter(|test| is_final(test) && !cx.key.writes_stencil());
    let Some((test, buffer)) = test.zip(Buffer::depth(cx.key)) else { return masks };
    let field = buffer.depth_field();
    let stored = |sample| field.fixed(I32::load(buffer.pixels(block, sample)));
    let samples = masks.into_iter().zip(depths(cx, block, field, None)).enumerate();
    samples.map(|(sample, (mask, depth))| mask & compare(test, depth, stored(sample))).collect()
}

/// What the tests take in the place of the primitive's depth, and of the state's stencil reference.
#[derive(Clone, Copy, Default)]
pub struct Replaced {
    /// It is scaled.
    pub depth: Option<F32>,
    pub stencil: Option<I32>,
}

/// Gives the samples that pass both tests.
pub fn test_and_write(cx: &Context, block: &Block, masks: Vec<Mask>, replaced: Replaced) -> Vec<Mask> {
    let key = cx.key;
    let depth = key.depth_test.zip(Buffer::depth(key));
    let stencil =
        key.stencil.map(|faces| Stencil::new(faces, cx.uniforms, block, replaced.stencil)).zip(Buffer::stencil(key));
    let depths = depth.map(|(_, buffer)| depths(cx, block, buffer.depth_field(), replaced.depth)).unwrap_or_default();
    let test = |(index, mask): (usize, Mask)| {
        let mut sample = Sample::load(block, index, [depth.map(|it| it.1), stencil.as_ref().map(|it| it.1)]);
        let near_enough = depth.map_or(true.into(), |(test, buffer)| {
            compare(test, depths[index], buffer.depth_field().fixed(sample.word(buffer).stored))
        });
        let mut passed = mask & near_enough;
        if let Some((stencil, buffer)) = &stencil {
            let allowed = stencil.test(sample.word(*buffer).stored);
            passed = passed & allowed;
            if key.writes_stencil() {
                sample.update(*buffer, mask, |word| stencil.update(word, allowed, near_enough));
            }
        }
        if let Some((_, buffer)) = depth.filter(|_| key.depth_write) {
            sample.update(buffer, passed, |word| buffer.depth_field().with_fixed(word, depths[index]));
        }
        sample.store();
        passed
    };
    masks.into_iter().enumerate().map(test).collect()
}

/// Writes a rectangle of stencil values, or of depths too, with no test.
pub fn copy(cx: &Context, block: &Block, format: Storage, with_depth: bool) {
    let [writable, writes_depth] = cx.uniforms.words(|inputs| {
        let output = &inputs.state.output;
        [output.stencil_mask[0].into(), output.depth_mask.into()]
    });
    let (depth, stencil) = (Buffer::depth(cx.key).filter(|_| with_depth), Buffer::stencil(cx.key));
    let words = block.source(format, || ());
    for (index, mask) in block.masks(cx).into_iter().enumerate() {
        let mut sample = Sample::load(block, index, [depth, stencil]);
        if let Some((buffer, source)) = stencil.zip(format.field(Component::Stencil)) {
            sample.update(buffer, mask, |word| words[source.word] & writable | word.without(writable));
        }
        if let Some(buffer) = depth {
            let field = buffer.depth_field();
            let fixed = field.to_fixed(source_depth(cx, format, words).min(field.scale()));
            sample.update(buffer, mask & writes_depth.greater(0), |word| field.with_fixed(word, fixed));
        }
        sample.store();
    }
}

/// The stencil state of the block's face. Every format has its stencil value in the lowest byte of a word.
struct Stencil {
    faces: [StencilKey; 2],
    back: Mask,
    reference: I32,
    mask: I32,
    writable: I32,
}

impl Stencil {
    fn new(faces: [StencilKey; 2], uniforms: &Uniforms, block: &Block, exported: Option<I32>) -> Stencil {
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
        let reference = exported.map_or(reference, |exported| exported & 0xFF);
        Stencil { faces, back: block.back_facing_lanes().greater(0), reference, mask, writable }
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
