//! Results that draws add to. They are whole once a fence that follows the draws has passed.

use std::sync::atomic::{AtomicU32, AtomicU64, Ordering::Relaxed};

/// The number of samples that passed the depth test.
#[derive(Default)]
pub struct SampleCounter(AtomicU64);

impl SampleCounter {
    pub fn get(&self) -> u64 {
        self.0.load(Relaxed)
    }

    pub(crate) fn add(&self, samples: u64) {
        if samples > 0 {
            self.0.fetch_add(samples, Relaxed);
        }
    }
}

/// The range of window depths of the primitives that survived clipping and culling.
pub struct DepthBounds {
    // The bits of floats in [0, 1], which sort as the floats do.
    min: AtomicU32,
    max: AtomicU32,
}

impl Default for DepthBounds {
    fn default() -> Self {
        DepthBounds { min: AtomicU32::new(u32::MAX), max: AtomicU32::new(0) }
    }
}

impl DepthBounds {
    /// The least and the greatest depth, if anything survived.
    pub fn get(&self) -> Option<[f32; 2]> {
        let (min, max) = (self.min.load(Relaxed), self.max.load(Relaxed));
        (min <= max).then(|| [min, max].map(f32::from_bits))
    }

    pub fn include(&self, depth: f32) {
        let bits = if depth > 0.0 { depth.min(1.0).to_bits() } else { 0 };
        self.min.fetch_min(bits, Relaxed);
        self.max.fetch_max(bits, Relaxed);
    }
}
