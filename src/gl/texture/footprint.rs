//! Counts the bytes that the images of all textures take.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

static NOW: AtomicUsize = AtomicUsize::new(0);
static PEAK: AtomicUsize = AtomicUsize::new(0);

/// The bytes now, and the most that there have been.
pub fn texture_bytes() -> [usize; 2] {
    [NOW.load(Relaxed), PEAK.load(Relaxed)]
}

/// One texture's share, which is given back when it is dropped.
#[derive(Default)]
pub struct Footprint(usize);

impl Footprint {
    pub fn set(&mut self, bytes: usize) {
        let change = bytes.wrapping_sub(std::mem::replace(&mut self.0, bytes));
        if change != 0 {
            PEAK.fetch_max(NOW.fetch_add(change, Relaxed).wrapping_add(change), Relaxed);
        }
    }
}

impl Drop for Footprint {
    fn drop(&mut self) {
        self.set(0);
    }
}
