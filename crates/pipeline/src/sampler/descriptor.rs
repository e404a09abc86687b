//! The part of a texture's state that a sampler's code reads from memory.

use tilegl_format::{Number, Storage, integer};

use super::{SamplerKey, WHOLE};
use crate::abi::{Descriptor, Level};
use crate::color::bgra8;
use crate::{MAX_ANISOTROPY, TextureState};

/// Clamps one channel of a border colour to what the format can hold.
fn representable(format: Storage, channel: usize, value: f32) -> f32 {
    match (format.number(), format.fields()[channel]) {
        (Number::Uint | Number::Sint, Some(field)) => {
            let is_signed = format.number() == Number::Sint;
            let [low, high] = integer::range(field.bits.into(), is_signed);
            integer::held(integer::value(value, is_signed).clamp(low, high), is_signed)
        }
        (Number::Float | Number::SharedExponent, Some(field)) if field.bits < 16 => value.max(0.0),
        (number, _) => number.range().map_or(value, |[low, high]| value.clamp(low, high)),
    }
}

impl Descriptor {
    pub fn new(texture: &TextureState, key: &SamplerKey, levels: &[Level]) -> Descriptor {
        const FAR_PAST_ANY_LEVEL: f32 = 64.0;
        let sampler = &texture.sampler;
        let [min_lod, max_lod] = [sampler.min_lod, sampler.max_lod]
            .map(|lod| lod.clamp(-FAR_PAST_ANY_LEVEL, FAR_PAST_ANY_LEVEL) * WHOLE as f32);
        let border_color =
            std::array::from_fn(|channel| representable(key.format, channel, sampler.border_color[channel]));
        Descriptor {
            levels: levels.as_ptr().expose_provenance(),
            size: levels[0].size.map(|side| side as f32),
            min_lod,
            max_lod,
            last_level: (levels.len() / key.faces() - 2) as i32 * WHOLE,
            anisotropy: sampler.anisotropy.min(MAX_ANISOTROPY),
            border_word: bgra8(border_color),
            border_color,
        }
    }
}
