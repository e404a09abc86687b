//! Whether kernels round a multiply-add once, as the IR says, or twice, as a CPU without FMA may.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

static IS_FUSED: AtomicBool = AtomicBool::new(true);

#[inline]
pub fn is_fused() -> bool {
    IS_FUSED.load(Relaxed)
}

/// No key holds this, so say it before the first kernel is built.
pub fn set_fused(is_fused: bool) {
    IS_FUSED.store(is_fused, Relaxed);
}
