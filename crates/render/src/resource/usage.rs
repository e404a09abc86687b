//! What renderers note about an image, to order their work and to leave out what is not needed.

use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError, Weak};

use tilegl_format::Storage;

use super::image::Image;
use super::stale_rows::{RowRange, StaleRows};
use crate::schedule::{Dependencies, Fence, Hazards};

/// Names a pass: its renderer in the upper bits, and a count in the lower. No pass has the default one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct PassId(u64);

impl PassId {
    const COUNT_BITS: u32 = 40;

    /// The first pass of a new renderer.
    pub fn first() -> PassId {
        static RENDERERS: AtomicU64 = AtomicU64::new(1);
        PassId(RENDERERS.fetch_add(1, Relaxed) << PassId::COUNT_BITS | 1)
    }

    pub fn next(self) -> PassId {
        PassId(self.0 + 1)
    }

    fn renderer(self) -> u64 {
        self.0 >> PassId::COUNT_BITS
    }
}

#[derive(Default)]
pub struct AtomicPassId(AtomicU64);

impl AtomicPassId {
    #[inline]
    pub fn get(&self) -> PassId {
        PassId(self.0.load(Relaxed))
    }

    #[inline]
    pub fn set(&self, pass: PassId) {
        self.0.store(pass.0, Relaxed);
    }
}

/// The two ends of a copy that has been put off: see [`Renderer::copy_later`](crate::Renderer::copy_later).
#[derive(Default)]
pub struct DeferredCopy {
    /// The image whose pixels this one is still to get.
    pub source: Option<Arc<Image>>,
    /// The image that may still need this one's.
    pub destination: Weak<Image>,
}

/// For a compressed image: see `transfer::decompress`.
#[derive(Clone, Default)]
pub struct DecodeCache {
    /// How many passes have sampled the blocks.
    pub passes: u32,
    /// A copy for each format that the blocks were decoded as. Only an image with views has more than one.
    decoded: Vec<(Storage, Arc<Image>)>,
}

impl DecodeCache {
    pub fn get(&self, format: Storage) -> Option<&Arc<Image>> {
        self.decoded.iter().find(|it| it.0 == format).map(|it| &it.1)
    }

    pub fn insert(&mut self, format: Storage, decoded: Arc<Image>) {
        self.decoded.push((format, decoded));
    }

    pub fn all(&self) -> &[(Storage, Arc<Image>)] {
        &self.decoded
    }
}

#[derive(Default)]
pub struct Usage {
    hazards: Hazards,
    /// The last pass that was recorded with the image as a texture.
    pub sampled_by: AtomicPassId,
    /// The last pass that had it as a target, for as long as nothing has been recorded that reads the result.
    pub last_drawn_by: AtomicPassId,
    /// A pass that need not store its result, since the image is cleared before anything reads it.
    pub discarded_in: AtomicPassId,
    /// Whether a stencil value may be other than 0.
    pub has_stencil: AtomicBool,
    pub stale_rows: StaleRows,
    /// See [`Image::share`].
    pub is_shared: AtomicBool,
    deferred_copy: Mutex<DeferredCopy>,
    decode_cache: Mutex<DecodeCache>,
    /// For each tile whose pixels are known to be all alike: [`IS_CLEARED`], and the word that they hold.
    clear_values: OnceLock<Box<[AtomicU64]>>,
}

const IS_CLEARED: u64 = 1 << 32;

impl Usage {
    pub fn declare_read(&self, dependencies: &mut Dependencies) {
        dependencies.reads(&self.hazards);
    }

    pub fn declare_write(&self, dependencies: &mut Dependencies) {
        self.declare_write_to(RowRange::ALL, dependencies);
    }

    /// The same for a job that changes the first pixel of only some rows.
    pub fn declare_write_to(&self, rows: RowRange, dependencies: &mut Dependencies) {
        dependencies.writes(&self.hazards);
        self.stale_rows.add(rows);
    }

    /// Passes once the writes that were submitted are done.
    #[inline]
    pub fn written(&self) -> Fence {
        self.hazards.written()
    }

    /// Notes that something is being recorded that needs what has been drawn.
    pub fn note_read(&self) {
        self.last_drawn_by.set(PassId::default());
    }

    /// Whether a pass may sample the image. There is room to note only one pass, so if another renderer's is noted,
    /// it may have replaced this one.
    pub fn may_be_sampled_by(&self, pass: PassId) -> bool {
        let noted = self.sampled_by.get();
        noted == pass || noted != PassId::default() && noted.renderer() != pass.renderer()
    }

    pub fn deferred_copy(&self) -> MutexGuard<'_, DeferredCopy> {
        self.deferred_copy.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn decode_cache(&self) -> MutexGuard<'_, DecodeCache> {
        self.decode_cache.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The word that every pixel of a tile holds, if that is known.
    #[inline]
    pub fn clear_value(&self, tile: usize) -> Option<u32> {
        let known = self.clear_values.get()?[tile].load(Relaxed);
        (known & IS_CLEARED != 0).then_some(known as u32)
    }

    /// Notes the word that every pixel of a tile holds, or that there is none. `tiles` is how many the image has.
    #[inline]
    pub fn set_clear_value(&self, tile: usize, tiles: usize, word: Option<u32>) {
        if self.clear_value(tile) != word {
            let all = self.clear_values.get_or_init(|| (0..tiles).map(|_| AtomicU64::new(0)).collect());
            all[tile].store(word.map_or(0, |word| IS_CLEARED | u64::from(word)), Relaxed);
        }
    }

    /// Forgets what is known of the tiles. A job calls it that writes to the image, but not tile by tile.
    pub fn forget_clear_values(&self) {
        self.clear_values.get().into_iter().flatten().for_each(|tile| tile.store(0, Relaxed));
    }

    /// Forgets what is known of the pixels, before the image's only owner writes to some rows.
    #[inline]
    pub fn forget_contents(&mut self, rows: RowRange) {
        self.clear_values.take();
        *self.has_stencil.get_mut() = true;
        self.stale_rows.add_alone(rows);
    }
}
