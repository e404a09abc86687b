//! Totals of the work that the process has done, for those who ask.

use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::time::Duration;

/// Everything since the first call of [`statistics`]. Times are summed over the threads.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Statistics {
    /// Points, lines and triangles, before clipping and culling.
    pub primitives: u64,
    /// Fragments, before the tests.
    pub fragments: u64,
    pub compiles: u64,
    pub compile_time: Duration,
    pub geometry_time: Duration,
    pub tile_time: Duration,
}

pub(crate) struct Total(AtomicU64);

pub(crate) static PRIMITIVES: Total = Total(AtomicU64::new(0));
pub(crate) static FRAGMENTS: Total = Total(AtomicU64::new(0));
pub(crate) static COMPILES: Total = Total(AtomicU64::new(0));
pub(crate) static COMPILE_TIME: Total = Total(AtomicU64::new(0));
pub(crate) static GEOMETRY_TIME: Total = Total(AtomicU64::new(0));
pub(crate) static TILE_TIME: Total = Total(AtomicU64::new(0));

static WANTED: AtomicBool = AtomicBool::new(false);

impl Total {
    #[inline]
    pub fn add(&self, amount: impl FnOnce() -> u64) {
        if WANTED.load(Relaxed) {
            self.0.fetch_add(amount(), Relaxed);
        }
    }

    /// Adds the nanoseconds that `work` takes on this thread's CPU.
    #[inline]
    pub fn time<T>(&self, work: impl FnOnce() -> T) -> T {
        let start = WANTED.load(Relaxed).then(thread_time);
        let result = work();
        start.inspect(|&start| self.add(|| thread_time().saturating_sub(start).as_nanos() as u64));
        result
    }
}

/// Nothing is counted until the first call.
pub fn statistics() -> Statistics {
    WANTED.store(true, Relaxed);
    let [primitives, fragments, compiles] = [&PRIMITIVES, &FRAGMENTS, &COMPILES].map(|total| total.0.load(Relaxed));
    let [compile_time, geometry_time, tile_time] =
        [&COMPILE_TIME, &GEOMETRY_TIME, &TILE_TIME].map(|total| Duration::from_nanos(total.0.load(Relaxed)));
    Statistics { primitives, fragments, compiles, compile_time, geometry_time, tile_time }
}

/// How long this thread has run.
#[expect(unsafe_code)]
pub(crate) fn thread_time() -> Duration {
    let mut time = libc::timespec { tv_sec: 0, tv_nsec: 0 };
    // SAFETY: the call only fills in `time`.
    unsafe { libc::clock_gettime(libc::CLOCK_THREAD_CPUTIME_ID, &mut time) };
    Duration::new(time.tv_sec as u64, time.tv_nsec as u32)
}
