//! The formats of the buffers that draws go to.

use tilegl_format::Base;

use crate::texel::DepthField;
use crate::{COLOR_TARGETS, Storage};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ColorFormat {
    pub format: Storage,
    /// Blending takes a missing alpha as 1.
    pub components: Base,
    /// Whether colours are blended in linear space and stored as sRGB.
    pub srgb: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Framebuffer {
    pub colors: [Option<ColorFormat>; COLOR_TARGETS],
    pub depth: Option<Storage>,
    pub stencil: Option<Storage>,
    /// Whether depth and stencil are fields of one image.
    pub is_depth_stencil_packed: bool,
    /// Whether the colour buffers hold indices.
    pub indexed: bool,
    pub samples: u32,
    /// Whether it has more than one layer for a geometry shader to choose from.
    pub is_layered: bool,
    /// That of the smallest image.
    pub height: u32,
}

impl Default for Framebuffer {
    fn default() -> Self {
        Framebuffer {
            colors: Default::default(),
            depth: None,
            stencil: None,
            is_depth_stencil_packed: false,
            indexed: false,
            samples: 1,
            is_layered: false,
            height: 0,
        }
    }
}

impl Framebuffer {
    /// Without a depth buffer, depths are worked out as for one of 32 bits, whose scale is a power of two and so changes
    /// no digit of `gl_FragCoord.z`.
    #[inline]
    pub fn depth_field(&self) -> DepthField {
        DepthField::of(self.depth.unwrap_or(Storage::D32)).expect("a depth buffer has depths")
    }
}
