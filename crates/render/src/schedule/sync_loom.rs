//! What `sync.rs` offers, made of loom's types, with a clock that only a model moves.
//!
//! Time stands still, so no timeout can make up for a lost wake-up: loom reports that as a deadlock.

use std::cell::{Cell, RefCell};
use std::ops::Add;
use std::sync::LockResult;
use std::time::Duration;

pub use loom::sync::atomic::{AtomicU64, AtomicUsize};
pub use loom::sync::{Mutex, MutexGuard};
use loom::thread::JoinHandle;

/// Longer than any timeout.
const HOUR: Duration = Duration::from_secs(3600);

// All of a model's threads run on one of the system's, so they share these. Loom does not see them, and they order
// nothing.
thread_local! {
    static THREADS: Cell<usize> = const { Cell::new(0) };
    static WORKERS: RefCell<Vec<JoinHandle<()>>> = const { RefCell::new(Vec::new()) };
    static NOW: Cell<Duration> = const { Cell::new(Duration::ZERO) };
    static TIMEOUTS_EXPIRE: Cell<bool> = const { Cell::new(false) };
}

/// Declares statics that each run of a model makes anew.
macro_rules! statics {
    ($($(#[$doc:meta])* static $name:ident: $type:ty = $value:expr;)*) => {
        loom::lazy_static! { $($(#[$doc])* static ref $name: $type = $value;)* }

        /// To be called before a second thread starts. The thread that makes a static is ordered before all that use
        /// it, which would hide a missing barrier.
        pub fn create_statics() {
            $(let _: &$type = &$name;)*
        }
    };
}
pub(super) use statics;

/// Begins a run of a model.
pub fn reset(threads: usize) {
    THREADS.set(threads);
    NOW.set(Duration::ZERO);
    TIMEOUTS_EXPIRE.set(false);
}

pub fn threads() -> usize {
    THREADS.get()
}

pub fn spawn(_name: &str, work: fn()) -> bool {
    let worker = loom::thread::spawn(work);
    WORKERS.with_borrow_mut(|workers| workers.push(worker));
    true
}

pub fn join_workers() {
    while let Some(worker) = WORKERS.with_borrow_mut(Vec::pop) {
        worker.join().unwrap();
    }
}

/// Loom reports a data race by a panic, which must reach the test.
pub fn contain_panic(work: impl FnOnce()) {
    work();
}

/// Moves the clock on. It wakes no thread.
pub fn pass_time(time: Duration) {
    NOW.set(NOW.get() + time);
}

/// From now on, a wait that has a timeout times out at once.
pub fn expire_timeouts() {
    pass_time(HOUR);
    TIMEOUTS_EXPIRE.set(true);
}

#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub struct Instant(Duration);

impl Instant {
    pub fn now() -> Instant {
        Instant(NOW.get())
    }

    /// It ends a spin after one look. More looks could find nothing that a later first look does not.
    pub fn elapsed(self) -> Duration {
        HOUR
    }

    pub fn checked_add(self, time: Duration) -> Option<Instant> {
        self.0.checked_add(time).map(Instant)
    }

    pub fn saturating_duration_since(self, earlier: Instant) -> Duration {
        self.0.saturating_sub(earlier.0)
    }
}

impl Add<Duration> for Instant {
    type Output = Instant;

    fn add(self, time: Duration) -> Instant {
        Instant(self.0 + time)
    }
}

/// Loom's own has no `wait_while`, and never times out.
pub struct Condvar(loom::sync::Condvar);

impl Condvar {
    pub fn new() -> Condvar {
        Condvar(loom::sync::Condvar::new())
    }

    pub fn notify_one(&self) {
        self.0.notify_one();
    }

    pub fn notify_all(&self) {
        self.0.notify_all();
    }

    pub fn wait<'a, T>(&self, guard: MutexGuard<'a, T>) -> LockResult<MutexGuard<'a, T>> {
        self.0.wait(guard)
    }

    pub fn wait_while<'a, T>(
        &self,
        mut guard: MutexGuard<'a, T>,
        must_wait: impl Fn(&mut T) -> bool,
    ) -> LockResult<MutexGuard<'a, T>> {
        while must_wait(&mut guard) {
            guard = self.wait(guard)?;
        }
        Ok(guard)
    }

    pub fn wait_timeout<'a, T>(
        &self,
        guard: MutexGuard<'a, T>,
        limit: Duration,
    ) -> LockResult<(MutexGuard<'a, T>, ())> {
        if TIMEOUTS_EXPIRE.get() {
            pass_time(limit);
            return Ok((guard, ()));
        }
        Ok((self.wait(guard).unwrap(), ()))
    }
}
