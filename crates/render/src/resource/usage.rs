//! What renderers note about an image, to order their work and to leave out what is not needed.

use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError, Weak};

use super::image::Image;
use crate::schedule::Fence;

/// Names a pass: its renderer in the upper bits, and a count in the lower. No pass has the default one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct PassId(u64);

impl PassId {
    const COUNT_BITS: u32 = 40;

    /// The first of a new renderer.
    pub fn first() -> PassId {
        static RENDERERS: AtomicU64 = AtomicU64::new(1);
        PassId(RENDERERS.fetch_add(1, Relaxed) << PassId::COUNT_BITS | 1)
    }

    pub fn next(self) -> PassId {
        PassId(self.0 + 1)
    }

    /// Whether this pass may have left a mark that now reads `found`. Another renderer may have written over it.
    pub fn may_be_under(self, found: PassId) -> bool {
        found == self || found != PassId::default() && (found.0 ^ self.0) >> PassId::COUNT_BITS != 0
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
    pub fn set(&self, pass_id: PassId) {
        self.0.store(pass_id.0, Relaxed);
    }
}

/// A copy that has been put off: see [`Renderer::inherit`](crate::Renderer::inherit).
#[derive(Default)]
pub struct Lineage {
    /// The image whose pixels this one is still to get.
    pub source: Option<Arc<Image>>,
    /// The image that may still need this one's.
    pub heir: Weak<Image>,
}

#[derive(Default)]
pub struct Usage {
    /// The last pass that sampled the image.
    pub sampled_by: AtomicPassId,
    /// The last pass that drew to it, for as long as nothing has read the result.
    pub unread_from: AtomicPassId,
    /// A pass that need not store its result, since a clear comes before any reader.
    pub wasted_by: AtomicPassId,
    /// Whether a stencil value may be other than 0.
    pub has_stencil: AtomicBool,
    /// Whether the seam is right, or will be for all work from now on.
    pub has_wrap_column: AtomicBool,
    written: AtomicU64,
    lineage: Mutex<Lineage>,
    /// For each tile, [`SOLID`] and the word that its memory is full of, if that is known.
    solid: OnceLock<Box<[AtomicU64]>>,
}

const SOLID: u64 = 1 << 32;

impl Usage {
    /// Passes once the writes that were handed over are done.
    #[inline]
    pub fn written(&self) -> Fence {
        Fence(self.written.load(Relaxed))
    }

    pub fn note_write(&self, fence: Fence) {
        self.written.fetch_max(fence.0, Relaxed);
        self.has_wrap_column.store(false, Relaxed);
    }

    pub fn note_read(&self) {
        self.unread_from.set(PassId::default());
    }

    pub fn lineage(&self) -> MutexGuard<'_, Lineage> {
        self.lineage.lock().unwrap_or_else(PoisonError::into_inner)
    }

    #[inline]
    pub fn solid(&self, tile: usize) -> Option<u32> {
        let known = self.solid.get()?[tile].load(Relaxed);
        (known & SOLID != 0).then_some(known as u32)
    }

    #[inline]
    pub fn set_solid(&self, tile: usize, tiles: usize, word: Option<u32>) {
        if self.solid(tile) != word {
            let all = self.solid.get_or_init(|| (0..tiles).map(|_| AtomicU64::new(0)).collect());
            all[tile].store(word.map_or(0, |word| SOLID | u64::from(word)), Relaxed);
        }
    }

    /// For a write that does not go through tiles.
    pub fn forget_solids(&self) {
        self.solid.get().into_iter().flatten().for_each(|tile| tile.store(0, Relaxed));
    }

    /// For a write by the image's only owner.
    #[inline]
    pub fn forget_contents(&mut self) {
        self.solid.take();
        (*self.has_stencil.get_mut(), *self.has_wrap_column.get_mut()) = (true, false);
    }
}
