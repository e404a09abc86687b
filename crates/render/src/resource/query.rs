//! Results that draws add to. They are whole once a fence that follows the draws has passed.

use std::sync::Arc;
use std::sync::atomic::{AtomicU32, AtomicU64, Ordering::Relaxed};

use tilegl_pipeline::shader::emit::MAX_STREAMS;

/// What draws and dispatches can count.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Counted {
    /// Those that pass the depth test.
    Samples,
    /// Those that a draw names.
    Vertices,
    Primitives,
    VertexRuns,
    Patches,
    EvaluationRuns,
    GeometryRuns,
    /// The primitives that geometry shaders emit.
    Emitted,
    ClippingInputs,
    /// The primitives that lie outside no plane as a whole.
    ClippingOutputs,
    FragmentRuns,
    ComputeRuns,
    /// The primitives that the last shader gives in one stream.
    Generated(u8),
}

/// The counters that are running.
#[derive(Clone, Default)]
pub struct Counters(Vec<(Counted, Arc<Counter>)>);

impl Counters {
    pub fn set(&mut self, counted: Counted, counter: Option<Arc<Counter>>) {
        debug_assert!(!matches!(counted, Counted::Generated(stream) if usize::from(stream) >= MAX_STREAMS));
        self.0.retain(|own| own.0 != counted);
        self.0.extend(counter.map(|counter| (counted, counter)));
    }

    #[inline]
    pub fn get(&self, counted: Counted) -> Option<&Arc<Counter>> {
        self.0.iter().find(|own| own.0 == counted).map(|own| &own.1)
    }

    /// Whether anything is counted that comes before rasterisation.
    pub fn counts_geometry(&self) -> bool {
        self.0.iter().any(|own| !matches!(own.0, Counted::Samples | Counted::FragmentRuns | Counted::ComputeRuns))
    }

    pub fn add(&self, counted: Counted, count: impl FnOnce() -> u64) {
        self.get(counted).inspect(|counter| counter.add(count()));
    }
}

#[derive(Default)]
pub struct Counter(AtomicU64);

impl Counter {
    pub fn get(&self) -> u64 {
        self.0.load(Relaxed)
    }

    pub(crate) fn add(&self, count: u64) {
        if count > 0 {
            self.0.fetch_add(count, Relaxed);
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
