//! The formats of the buffers that draws go to.

use tilegl_format::Base;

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
    /// Whether the colour buffers hold indices.
    pub indexed: bool,
    pub samples: u32,
}

impl Default for Framebuffer {
    fn default() -> Self {
        Framebuffer { colors: Default::default(), depth: None, stencil: None, indexed: false, samples: 1 }
    }
}
