//! The part of a texture's state that changes a sampler's code.

use std::array::from_fn;

use tilegl_format::{Base, Swizzle};

use crate::abi::Addressing;
use crate::state::Compare;
use crate::{Channel, Filter, Storage, TextureKind, TextureState, Wrap};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct SamplerKey {
    pub kind: TextureKind,
    pub format: Storage,
    pub addressing: Addressing,
    /// What the texture environment treats the result as.
    pub components: Base,
    /// Where each channel of the result is stored.
    pub channels: [Channel; 4],
    pub border: bool,
    /// Whether a filter decodes colours from sRGB, and whether a texel fetch does.
    pub srgb: bool,
    pub fetches_srgb: bool,
    pub magnify: Filter,
    pub minify: Filter,
    pub mipmap: Option<Filter>,
    /// Whether magnification reaches up to a level of detail of a half.
    pub late_minification: bool,
    /// What follows the mirroring.
    pub wrap: [Wrap; 3],
    /// The axes whose coordinate is first mirrored at 0, a bit for each.
    pub mirrored_axes: u8,
    /// Whether the texels beyond an edge of a cube's face are those of the next face.
    pub seamless: bool,
    pub compare: Option<Compare>,
    pub anisotropic: bool,
    /// For s and t of a 2D texture: whether it makes no difference, since the texture has one texel along it. Lookup
    /// tables are often made so.
    pub is_flat: [bool; 2],
}

impl SamplerKey {
    pub fn new(texture: &TextureState, format: Storage, addressing: Addressing, size: [u32; 2]) -> SamplerKey {
        let sampler = &texture.sampler;
        let is_swizzled = texture.swizzle != Channel::IDENTITY;
        let mut key = SamplerKey {
            kind: texture.kind,
            format,
            addressing,
            components: if is_swizzled { Base::Rgba } else { texture.components },
            channels: texture.components.stored().then(Swizzle(texture.swizzle)).0,
            border: texture.border,
            srgb: texture.srgb && !sampler.skips_srgb_decode,
            fetches_srgb: texture.srgb,
            magnify: sampler.magnify,
            minify: sampler.minify,
            mipmap: sampler.mipmap,
            late_minification: sampler.may_minify_late
                && sampler.magnify == Filter::Linear
                && sampler.minify == Filter::Nearest
                && sampler.mipmap.is_some(),
            wrap: sampler.wrap.map(Wrap::after_mirroring),
            mirrored_axes: 0,
            seamless: false,
            compare: sampler.compare.filter(|_| !format.is_color()),
            anisotropic: sampler.anisotropy > 1.0
                && matches!(texture.kind, TextureKind::D2 | TextureKind::D2Array)
                && sampler.mipmap.is_some()
                && !format.is_integer(),
            is_flat: [false; 2],
        };
        let (axes, is_nearest) = (key.axes(), [key.magnify, key.minify] == [Filter::Nearest; 2]);
        key.seamless = sampler.seamless && key.kind.is_cube() && !key.border;
        key.mirrored_axes = (0..axes).map(|axis| u8::from(key.wrap[axis] != sampler.wrap[axis]) << axis).sum();
        key.wrap = from_fn(|axis| match key.wrap[axis] {
            _ if axis >= axes => Wrap::Repeat,
            _ if key.seamless => Wrap::ClampToEdge,
            Wrap::Clamp if is_nearest => Wrap::ClampToEdge,
            wrap => wrap,
        });
        let (border, wrap) = (key.border, key.wrap);
        let has_border = |axis: usize| border || matches!(wrap[axis], Wrap::Clamp | Wrap::ClampToBorder);
        let is_flat = |axis: usize| texture.kind == TextureKind::D2 && size[axis] == 1 && !has_border(axis);
        if is_flat(0) && is_flat(1) {
            (key.magnify, key.minify, key.mipmap) = (Filter::Nearest, Filter::Nearest, None);
            (key.late_minification, key.anisotropic) = (false, false);
        }
        // One axis is always left. Bytes are read in pairs along s anyway.
        key.is_flat = [is_flat(0) && !is_flat(1) && !key.is_packed(), is_flat(1)];
        key
    }

    /// The texels that the border adds to an image along each axis.
    pub fn borders(&self) -> [i32; 3] {
        from_fn(|axis| if self.border && axis < self.axes() { 2 } else { 0 })
    }

    /// The axes of one image.
    pub(super) fn axes(&self) -> usize {
        self.kind.axes()
    }

    /// The texture coordinates that a lookup reads, but for q.
    pub fn coordinates(&self) -> usize {
        if self.kind.is_cube() || self.compare.is_some() { 3 } else { self.axes() + usize::from(self.kind.is_array()) }
    }

    pub fn needs_lod(&self) -> bool {
        self.mipmap.is_some() || self.magnify != self.minify
    }

    /// The images of a level.
    pub fn faces(&self) -> usize {
        if self.kind == TextureKind::Cube { 6 } else { 1 }
    }

    /// Whether it is filtered in 16-bit fractions, which is faster than in floats.
    pub(super) fn is_packed(&self) -> bool {
        self.format.fits_bytes() && !self.srgb && !self.border && self.addressing != Addressing::Slabs
    }

    pub(super) fn is_ever_linear(&self) -> bool {
        [self.magnify, self.minify].contains(&Filter::Linear)
    }

    /// Whether one load fetches a texel and the one to its right.
    pub(super) fn reads_pairs(&self) -> bool {
        self.addressing == Addressing::Bytes && self.format.words() == 1 && !self.border && self.is_ever_linear()
    }

    /// Whether it reads the first texel of a row from after the last: see `Image::fill_wrap_column` in the renderer.
    pub fn needs_wrap_column(&self) -> bool {
        self.reads_pairs() && self.wrap[0] == Wrap::Repeat
    }
}
