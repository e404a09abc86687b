//! A complete texture as a draw samples it: its images and the sampler's settings, frozen together.

use std::sync::Arc;

use tilegl_format::Base;

use crate::pipeline::SamplerKey;
use crate::pipeline::abi::{Descriptor, Level};
use crate::state::Compare;
use crate::usage::Mark;
use crate::{Channel, Fence, Image};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum TextureKind {
    D1,
    D2,
    D3,
    Cube,
    /// Addressed in texels.
    Rectangle,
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
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sampler {
    pub magnify: Filter,
    pub minify: Filter,
    /// How levels are chosen, if more than the first is used.
    pub mipmap: Option<Filter>,
    pub wrap: [Wrap; 3],
    pub border_color: [f32; 4],
    pub min_lod: f32,
    pub max_lod: f32,
    /// The texture's own bias. The unit's is in [`State::lod_bias_mut`](crate::State::lod_bias_mut).
    pub lod_bias: f32,
    pub anisotropy: f32,
    /// How a depth texture compares the reference with its texels.
    pub compare: Option<Compare>,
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
        }
    }
}

/// What a [`Texture`] is made of.
#[derive(Clone)]
pub struct TextureView {
    pub kind: TextureKind,
    /// The levels from the base to the last in use, of one format and none empty. A cube map has six images
    /// to a level, in the order +x, -x, +y, -y, +z, -z.
    pub images: Vec<Arc<Image>>,
    /// A base format of colours. A depth texture names here what its value stands for.
    pub components: Base,
    /// Whether the images include a border of one texel.
    pub border: bool,
    /// Whether colours are decoded from sRGB before they are filtered.
    pub srgb: bool,
    /// Applied last, to what [`Base::stored`] gives.
    pub swizzle: [Channel; 4],
    pub sampler: Sampler,
}

/// Making one does the work that a bind must not, so keep it until the texture changes.
pub struct Texture {
    view: TextureView,
    key: SamplerKey,
    descriptor: Descriptor,
    /// What the descriptor points to.
    _levels: Box<[Level]>,
    /// The last pass that took a share in it.
    pub(crate) kept_by: Mark,
}

impl Texture {
    pub fn new(view: TextureView) -> Arc<Texture> {
        let key = SamplerKey::new(&view);
        let levels = key.levels(&view);
        let descriptor = Descriptor::new(&view, &key, &levels);
        Arc::new(Texture { view, key, descriptor, _levels: levels, kept_by: Mark::default() })
    }

    pub fn view(&self) -> &TextureView {
        &self.view
    }

    #[inline]
    pub(crate) fn key(&self) -> SamplerKey {
        self.key
    }

    pub(crate) fn descriptor_address(&self) -> usize {
        (&raw const self.descriptor).expose_provenance()
    }

    /// Passes once the writes to its images that were handed over are done.
    pub(crate) fn written(&self) -> Fence {
        self.view.images.iter().map(|image| image.usage.written()).max().unwrap_or_default()
    }
}
