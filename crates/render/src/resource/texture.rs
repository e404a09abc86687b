//! A complete texture as a draw samples it: its images and the sampler's settings, frozen together.

use std::ops::Range;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, OnceLock};

use tilegl_pipeline::abi::{Descriptor, Level};
use tilegl_pipeline::{BoundTexture, SamplerKey, TextureState};

use super::image::{Image, Layers};
use super::usage::AtomicPassId;
use crate::schedule::Dependencies;

/// Making one is slow and binding one is quick, so keep it until the texture changes.
pub struct Texture {
    id: u64,
    pub(crate) state: TextureState,
    images: Vec<Arc<Image>>,
    /// The layers of each image that it shows.
    layers: Vec<Range<u32>>,
    key: SamplerKey,
    descriptor: Descriptor,
    /// What the descriptor points to.
    _levels: Box<[Level]>,
    /// The last pass that took a reference to it.
    pub(crate) kept_by: AtomicPassId,
    /// For a compressed one: the same texture with its images decoded, once that exists.
    pub(crate) decoded: OnceLock<Arc<Texture>>,
}

impl Texture {
    /// `images` are the levels from the base to the last in use, of one format and none empty. A cube map has six
    /// images to a level, in the order +x, -x, +y, -y, +z, -z.
    pub(crate) fn new(state: TextureState, images: Vec<Layers>) -> Arc<Texture> {
        let (images, layers): (Vec<_>, Vec<_>) = images.into_iter().map(|it| (it.image, it.range)).unzip();
        let key = SamplerKey::new(
            &state,
            images[0].format(),
            images[0].addressing(),
            [images[0].width(), images[0].height()],
        );
        let level = |index: usize| images[index].level_of(layers[index].clone(), key.addressing, key.borders());
        let levels: Box<[Level]> =
            (0..images.len()).chain(images.len() - key.faces()..images.len()).map(level).collect();
        let descriptor = Descriptor::new(&state, &key, &levels);
        static NEXT_ID: AtomicU64 = AtomicU64::new(1);
        Arc::new(Texture {
            id: NEXT_ID.fetch_add(1, Relaxed),
            state,
            images,
            layers,
            key,
            descriptor,
            _levels: levels,
            kept_by: AtomicPassId::default(),
            decoded: OnceLock::new(),
        })
    }

    /// A number that no other texture ever has, and that is not 0. An address would not do, since the state may hold
    /// a texture's decoded form in its place, and a later texture can then get the same address.
    #[inline]
    pub fn id(&self) -> u64 {
        self.id
    }

    /// The form of it that is fastest to sample. They give the same results.
    #[inline]
    pub(crate) fn fastest(self: &Arc<Self>) -> &Arc<Texture> {
        self.decoded.get().unwrap_or(self)
    }

    pub(crate) fn images(&self) -> &[Arc<Image>] {
        &self.images
    }

    pub(crate) fn layers(&self) -> impl Iterator<Item = Layers> {
        self.images.iter().zip(&self.layers).map(|(image, range)| Layers { image: image.clone(), range: range.clone() })
    }

    #[inline]
    pub(crate) fn key(&self) -> SamplerKey {
        self.key
    }

    /// The texture as kernels see it, on a unit with this level-of-detail bias.
    #[inline]
    pub(crate) fn bound(&self, unit_bias: f32) -> BoundTexture {
        let descriptor = (&raw const self.descriptor).expose_provenance();
        BoundTexture { key: self.key, descriptor, lod_bias: unit_bias + self.state.sampler.lod_bias }
    }

    pub(crate) fn declare_read(&self, dependencies: &mut Dependencies) {
        self.images.iter().for_each(|image| image.usage.declare_read(dependencies));
    }
}

/// A texture, and the level-of-detail bias of the unit that it is bound to.
#[derive(Clone)]
pub struct Binding {
    pub texture: Arc<Texture>,
    pub lod_bias: f32,
}
