//! The time that a program sees, in nanoseconds since it started.
//!
//! A frame adds a fixed step for all threads. Between frames the time stands still, except for a thread that waits for
//! it: that thread alone runs ahead, by an amount that the program's own calls decide wherever that is possible. So a
//! thread that mixes sound never moves the clock of the one that draws.

use std::cell::Cell;
use std::sync::atomic::{AtomicI64, Ordering::Relaxed};

use crate::system::{self, SECOND};

const MILLISECOND: i64 = SECOND / 1000;
/// A sixtieth of a second, in whole microseconds.
const STEP: i64 = 16_667_000;
/// A thread that has read the same time this often is taken to be in a busy wait.
const READS_BEFORE_SPINNING: u32 = 4096;
/// From then on this many reads take a millisecond.
const READS_PER_MILLISECOND: u32 = 64;
/// A thread whose time has stood still for this long, while it hardly ran, waits in some way that we cannot see.
const IDLE_LIMIT: i64 = SECOND;

/// The time at the end of the last frame.
static FRAME_TIME: AtomicI64 = AtomicI64::new(0);

/// One thread's clock. All but `now` counts from the last time that it moved.
#[derive(Clone, Copy)]
struct Clock {
    now: i64,
    reads: u32,
    /// The real time spent in waits that ended before their time-outs.
    waited: i64,
    /// The real time and the thread's CPU time at the first read.
    first_read: [i64; 2],
}

thread_local! {
    static CLOCK: Cell<Clock> = const { Cell::new(Clock::at(0)) };
}

impl Clock {
    const fn at(now: i64) -> Self {
        Self { now, reads: 0, waited: 0, first_read: [0; 2] }
    }

    fn read(mut self, real_time: i64, cpu_time: impl Fn() -> i64) -> Self {
        self.reads = self.reads.saturating_add(1);
        let elapsed = real_time - self.first_read[0];
        if self.reads == 1 {
            self.first_read = [real_time, cpu_time()];
        } else if self.reads >= READS_BEFORE_SPINNING + READS_PER_MILLISECOND {
            (self.now, self.reads) = (self.now + MILLISECOND, READS_BEFORE_SPINNING);
        } else if elapsed > IDLE_LIMIT && cpu_time() - self.first_read[1] < elapsed / 100 {
            return Self::at(self.now + elapsed / MILLISECOND * MILLISECOND);
        }
        self
    }

    /// A wait that events cut short is repeated with the same time-out, since the time has not moved. So the time-out
    /// counts as over once those waits together have really lasted as long.
    fn after_wait(self, timeout: i64, lasted: i64) -> Self {
        match self.waited + lasted {
            _ if timeout <= 0 => self,
            waited if waited >= timeout => Self::at(self.now + timeout),
            waited => Self { waited, ..self },
        }
    }
}

fn update(change: impl FnOnce(Clock) -> Clock) -> i64 {
    let (own, frame_time) = (CLOCK.get(), FRAME_TIME.load(Relaxed));
    let clock = change(if own.now < frame_time { Clock::at(frame_time) } else { own });
    CLOCK.set(clock);
    clock.now
}

/// The time, for the program.
pub fn read() -> i64 {
    update(|clock| clock.read(system::now(system::MONOTONIC), || system::now(system::THREAD_CPU)))
}

/// The time, with no effect on it.
pub fn peek() -> i64 {
    update(|clock| clock)
}

/// Runs a real wait that has this time-out.
pub fn waiting<R>(timeout: i64, wait: impl FnOnce() -> R) -> R {
    let start = system::now(system::MONOTONIC);
    let result = wait();
    update(|clock| clock.after_wait(timeout, system::now(system::MONOTONIC) - start));
    result
}

/// A frame takes one step, or as long as its thread has waited in it.
pub fn end_frame() {
    let own = CLOCK.get().now;
    _ = FRAME_TIME.fetch_update(Relaxed, Relaxed, |time| Some(own.max(time + STEP)));
    CLOCK.set(Clock::at(FRAME_TIME.load(Relaxed)));
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn interrupted_waits_add_up_to_exactly_one_timeout() {
        let times = [3, 4, 5, 1].into_iter().scan(Clock::at(100), |clock, lasted| {
            *clock = clock.after_wait(10, lasted);
            Some(clock.now)
        });
        assert_eq!(times.collect::<Vec<_>>(), [100, 100, 110, 110]);
    }

    #[test]
    fn only_an_idle_thread_catches_up_with_the_real_time() {
        let after = |cpu_time| Clock::at(0).read(5, || 0).read(5 + 3 * SECOND, || cpu_time).now;
        assert_eq!([after(SECOND), after(MILLISECOND)], [0, 3 * SECOND]);
    }
}
