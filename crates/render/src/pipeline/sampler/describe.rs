//! Splits a texture into what changes a sampler's code and what that code reads.

use std::array::from_fn;

use tilegl_format::{Base, Swizzle};

use super::{SamplerKey, WHOLE};
use crate::pipeline::abi::{Descriptor, Level};
use crate::pipeline::color::bgra8;
use crate::{Channel, Filter, Format, MAX_ANISOTROPY, TextureKind, TextureView, Wrap};

impl SamplerKey {
    pub fn new(view: &TextureView) -> SamplerKey {
        let (sampler, format) = (&view.sampler, view.images[0].format());
        let is_swizzled = view.swizzle != Channel::IDENTITY;
        let mut key = SamplerKey {
            kind: view.kind,
            format,
            components: if is_swizzled { Base::Rgba } else { view.components },
            channels: view.components.stored().then(Swizzle(view.swizzle)).0,
            border: view.border,
            srgb: view.srgb,
            magnify: sampler.magnify,
            minify: sampler.minify,
            mipmap: sampler.mipmap,
            late_minification: sampler.magnify == Filter::Linear
                && sampler.minify == Filter::Nearest
                && sampler.mipmap.is_some(),
            wrap: sampler.wrap,
            compare: sampler.compare.filter(|_| format == Format::DepthStencil),
            anisotropic: sampler.anisotropy > 1.0 && view.kind == TextureKind::D2 && sampler.mipmap.is_some(),
        };
        let (axes, is_nearest) = (key.axes(), [key.magnify, key.minify] == [Filter::Nearest; 2]);
        key.wrap = from_fn(|axis| match key.wrap[axis] {
            _ if axis >= axes => Wrap::Repeat,
            Wrap::Clamp if is_nearest => Wrap::ClampToEdge,
            wrap => wrap,
        });
        key
    }

    pub fn levels(&self, view: &TextureView) -> Box<[Level]> {
        let borders = from_fn(|axis| if view.border && axis < self.axes() { 2 } else { 0 });
        let last = &view.images[view.images.len() - self.faces()..];
        view.images.iter().chain(last).map(|image| image.level(borders)).collect()
    }
}

impl Descriptor {
    pub fn new(view: &TextureView, key: &SamplerKey, levels: &[Level]) -> Descriptor {
        const FAR_PAST_ANY_LEVEL: f32 = 64.0;
        let (sampler, is_float) = (&view.sampler, key.format == Format::Rgba32F);
        let [min_lod, max_lod] = [sampler.min_lod, sampler.max_lod]
            .map(|lod| lod.clamp(-FAR_PAST_ANY_LEVEL, FAR_PAST_ANY_LEVEL) * WHOLE as f32);
        let border_color = sampler.border_color.map(|channel| if is_float { channel } else { channel.clamp(0.0, 1.0) });
        Descriptor {
            levels: levels.as_ptr().expose_provenance(),
            size: levels[0].size.map(|side| side as f32),
            min_lod,
            max_lod,
            last_level: (view.images.len() / key.faces() - 1) as i32 * WHOLE,
            anisotropy: sampler.anisotropy.min(MAX_ANISOTROPY),
            border_word: bgra8(border_color),
            border_color,
        }
    }
}
