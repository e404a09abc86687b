//! The state of a texture and its sampler.

use tilegl_format::{Base, Channel};

use super::Compare;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum TextureKind {
    D1,
    D2,
    D3,
    Cube,
    /// Addressed in texels.
    Rectangle,
    D1Array,
    D2Array,
    /// One image to a level, whose layers are the faces of each cube in turn.
    CubeArray,
    /// A buffer's bytes, read as one row of texels.
    Buffer,
    D2Multisample,
    D2MultisampleArray,
    /// An image of the window system's. It is sampled as a 2D texture of one level.
    External,
}

impl TextureKind {
    /// The axes of one image, without the layers of an array.
    pub fn axes(self) -> usize {
        match self {
            Self::D1 | Self::D1Array | Self::Buffer => 1,
            Self::D3 => 3,
            _ => 2,
        }
    }

    /// The layers of every array lie along z, those of a 1D array too.
    pub fn is_array(self) -> bool {
        matches!(self, Self::D1Array | Self::D2Array | Self::CubeArray | Self::D2MultisampleArray)
    }

    pub fn is_cube(self) -> bool {
        matches!(self, Self::Cube | Self::CubeArray)
    }

    pub fn is_multisampled(self) -> bool {
        matches!(self, Self::D2Multisample | Self::D2MultisampleArray)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Filter {
    Nearest,
    Linear,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Wrap {
    Repeat,
    MirroredRepeat,
    /// Clamps the coordinate to [0, 1], so a linear filter blends the edge with the border.
    Clamp,
    ClampToEdge,
    ClampToBorder,
    /// These three mirror the coordinate once, at 0, and then clamp it.
    MirrorClamp,
    MirrorClampToEdge,
    MirrorClampToBorder,
}

impl Wrap {
    /// What is left to do once a coordinate has been mirrored at 0.
    pub fn after_mirroring(self) -> Wrap {
        match self {
            Wrap::MirrorClamp => Wrap::Clamp,
            Wrap::MirrorClampToEdge => Wrap::ClampToEdge,
            Wrap::MirrorClampToBorder => Wrap::ClampToBorder,
            other => other,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sampler {
    pub magnify: Filter,
    pub minify: Filter,
    /// How levels are chosen, if more than the first is used.
    pub mipmap: Option<Filter>,
    pub wrap: [Wrap; 3],
    /// For a texture of integers, their bits.
    pub border_color: [f32; 4],
    pub min_lod: f32,
    pub max_lod: f32,
    /// The texture's own bias. Its unit's is added to it.
    pub lod_bias: f32,
    pub anisotropy: f32,
    /// How a depth texture compares the reference with its texels.
    pub compare: Option<Compare>,
    /// Whether a linear filter reaches across the edges of a cube map's faces.
    pub seamless: bool,
    /// Whether a linear magnification goes on up to a level of detail of a half, if minification takes the nearest
    /// texel of a mipmap. Desktop OpenGL asks for that, and OpenGL ES 3 does not.
    pub may_minify_late: bool,
    /// Whether the colours of an sRGB texture are filtered as they are stored. A texel fetch decodes them all the same.
    pub skips_srgb_decode: bool,
}

impl Default for Sampler {
    fn default() -> Self {
        Sampler {
            magnify: Filter::Nearest,
            minify: Filter::Nearest,
            mipmap: None,
            wrap: [Wrap::Repeat; 3],
            border_color: [0.0; 4],
            min_lod: -1000.0,
            max_lod: 1000.0,
            lod_bias: 0.0,
            anisotropy: 1.0,
            compare: None,
            seamless: false,
            may_minify_late: true,
            skips_srgb_decode: false,
        }
    }
}

/// All that decides how a texture is sampled, but for its images.
#[derive(Clone, Copy)]
pub struct TextureState {
    pub kind: TextureKind,
    /// A base format of colours. A depth texture names here what its value stands for.
    pub components: Base,
    /// Whether the images include a border of one texel.
    pub border: bool,
    /// Whether colours are stored as sRGB.
    pub srgb: bool,
    /// Applied last, to what [`Base::stored`] gives.
    pub swizzle: [Channel; 4],
    pub sampler: Sampler,
}
