//! The part of a texture's state that a sampler's code reads from memory.

use super::{SamplerKey, WHOLE};
use crate::abi::{Descriptor, Level};
use crate::color::bgra8;
use crate::{MAX_ANISOTROPY, TextureState};

impl Descriptor {
    pub fn new(texture: &TextureState, key: &SamplerKey, levels: &[Level]) -> Descriptor {
        const FAR_PAST_ANY_LEVEL: f32 = 64.0;
        let (sampler, range) = (&texture.sampler, key.format.number().range());
        let [min_lod, max_lod] = [sampler.min_lod, sampler.max_lod]
            .map(|lod| lod.clamp(-FAR_PAST_ANY_LEVEL, FAR_PAST_ANY_LEVEL) * WHOLE as f32);
        let border_color =
            sampler.border_color.map(|channel| range.map_or(channel, |[low, high]| channel.clamp(low, high)));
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
