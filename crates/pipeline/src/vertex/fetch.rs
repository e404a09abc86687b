//! Reads attributes from their arrays, and converts them.

use std::array::from_fn;
use std::cell::OnceCell;

use tilegl_ir::{Access, Address, F32, I32, Offsets, Scalar};

use super::{Vector, default_component};
use crate::abi::{Fetch, VertexChunk, field};
use crate::key::DrawKey;
use crate::texel::widen_half;
use crate::uniforms::Uniforms;
use crate::{Component, Conversion, VertexFormat, attribute};

pub struct Attributes<'a> {
    draw_key: &'a DrawKey,
    elements: I32,
    uniforms: &'a Uniforms,
    /// Where the uniforms have each current value that was asked for.
    current: [OnceCell<usize>; attribute::COUNT],
    /// Every array is read up front, so that a shader may use it in any branch. What it does not use is dropped.
    fetched: Vec<(usize, Vector)>,
}

impl<'a> Attributes<'a> {
    pub fn new(draw_key: &'a DrawKey, elements: I32, uniforms: &'a Uniforms) -> Attributes<'a> {
        let mut attributes =
            Attributes { draw_key, elements, uniforms, current: from_fn(|_| OnceCell::new()), fetched: vec![] };
        for &(slot, format) in &draw_key.arrays {
            let (slot, words) = (usize::from(slot), attributes.words(slot.into(), format));
            if format.conversion == Conversion::Double {
                let half =
                    |first: usize| from_fn(|at| words.get(first + at).map_or(0.0.into(), |word| word.as_float()));
                attributes.fetched.extend([(slot, half(0)), (attribute::HIGH + slot, half(4))]);
            } else {
                attributes.fetched.push((slot, convert(&words, format)));
            }
        }
        attributes
    }

    /// The third and the fourth double of a generic attribute.
    pub fn get_high(&self, slot: usize) -> Vector {
        self.get(attribute::HIGH + slot)
    }

    pub fn get(&self, slot: usize) -> Vector {
        if let Some(&(_, vector)) = self.fetched.iter().find(|(fetched, _)| *fetched == slot) {
            return vector;
        }
        let offset = self.current[slot]
            .get_or_init(|| self.uniforms.declare(move |inputs| inputs.current[slot].map(f32::to_bits)));
        from_fn(|i| F32::uniform(Uniforms::at(offset + 4 * i)))
    }

    pub fn has_array(&self, slot: usize) -> bool {
        self.draw_key.format(slot).is_some()
    }

    fn words(&self, slot: usize, format: VertexFormat) -> Vec<I32> {
        let fetch = Scalar::from(field!(Scalar::argument(0), VertexChunk, fetches) + slot * size_of::<Fetch>());
        let element = (self.elements - I32::uniform(field!(fetch, Fetch, start)))
            .min_unsigned(I32::uniform(field!(fetch, Fetch, last)));
        let offsets = Offsets::new(element * I32::uniform(field!(fetch, Fetch, stride)));
        words(offsets, Scalar::fixed(Access::Pointer, field!(fetch, Fetch, base)).at(0), format.bytes())
    }
}

fn convert(words: &[I32], format: VertexFormat) -> Vector {
    let [x, y, z, w] = from_fn(|index| match format.conversion {
        _ if index < format.count.into() => component(words, index, format),
        Conversion::Integer => I32::from(i32::from(index == 3)).as_float(),
        _ => default_component(index),
    });
    if format.bgra { [z, y, x, w] } else { [x, y, z, w] }
}

/// At least `bytes` bytes of each element. The excess stays inside the slack that follows every source.
fn words(offsets: Offsets, base: Address, bytes: usize) -> Vec<I32> {
    match bytes {
        ..=4 => vec![offsets.word(base)],
        5..=8 => offsets.pair(base).to_vec(),
        _ => (0..bytes).step_by(16).flat_map(|start| offsets.quad(base + start)).collect(),
    }
}

fn component(words: &[I32], index: usize, format: VertexFormat) -> F32 {
    let (start, bits) = format.component.bits(index);
    let word = words[start / 32];
    let at_top = || word << (32 - bits - start % 32) as u8;
    let is_signed = match format.component {
        Component::F32 => return word.as_float(),
        Component::F64 => return narrow_double(word, words[2 * index + 1]),
        Component::F16 => return widen_half(at_top()),
        Component::PackedFloats => return widen_half((at_top() >> (32 - bits) as u8) << (31 - bits) as u8),
        Component::Fixed => return word.to_float() * (1.0 / 65536.0),
        Component::U8 | Component::U16 | Component::U32 | Component::PackedUnsigned => false,
        Component::I8 | Component::I16 | Component::I32 | Component::PackedSigned => true,
    };
    let integer = if is_signed { at_top().shr_signed((32 - bits) as u8) } else { at_top() >> (32 - bits) as u8 };
    let value = match format.component {
        Component::U32 => (word >> 16).to_float().mul_add(65536.0, (word & 0xFFFF).to_float()),
        _ => integer.to_float(),
    };
    let largest = |bits: usize| ((1u64 << bits) - 1) as f32;
    match (format.conversion, is_signed) {
        (Conversion::Integer | Conversion::Double, _) => integer.as_float(),
        (Conversion::Float, _) => value,
        (_, false) => value * (1.0 / largest(bits)),
        (Conversion::Normalized, true) => value.mul_add(2.0, 1.0) * (1.0 / largest(bits)),
        (Conversion::NormalizedKeepingZero, true) => (value * (1.0 / largest(bits - 1))).max(-1.0),
    }
}

/// Rounds halves up. What is too small for a normal float gives 0, and what is too large gives infinity.
fn narrow_double(low: I32, high: I32) -> F32 {
    let rebased = (high & i32::MAX) - ((1023 - 127) << 20);
    let rounded = (rebased << 3 | low >> 29) + (low >> 28 & 1);
    let magnitude =
        rebased.less(1 << 20).select(0.into(), rebased.less(0xFF << 20).select(rounded, (0xFF << 23).into()));
    (magnitude | high & i32::MIN).as_float()
}
