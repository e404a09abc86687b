//! Swap intervals. There is no vertical blank to wait for, so the clock stands in for a 60 Hz screen.

use std::time::{Duration, Instant};

use parking_lot::Mutex;

use crate::settings;

const REFRESH: Duration = Duration::from_nanos(1_000_000_000 / 60);

struct Schedule {
    interval: u32,
    last_swap: Option<Instant>,
}

/// A program that does not ask is not paced, unless `vblank_mode` says so.
impl Default for Schedule {
    fn default() -> Self {
        Schedule { interval: (settings::mesa::get().vblank_mode >= Some(2)).into(), last_swap: None }
    }
}

impl Schedule {
    /// When a swap that is made at `now` may return. A late frame starts the schedule afresh.
    fn advance(&mut self, interval: u32, now: Instant) -> Instant {
        *self.last_swap.insert(self.last_swap.map_or(now, |last| now.max(last + REFRESH * interval)))
    }
}

#[derive(Default)]
pub struct Pacing(Mutex<Schedule>);

impl Pacing {
    pub const MAX_INTERVAL: u32 = 1000;

    pub fn interval(&self) -> u32 {
        self.0.lock().interval
    }

    pub fn set_interval(&self, interval: u32) {
        self.0.lock().interval = interval.min(Self::MAX_INTERVAL);
    }

    /// The program's interval, unless a setting overrides it.
    pub fn effective_interval(&self) -> u32 {
        let allowed = || match settings::mesa::get().vblank_mode {
            Some(0) => 0,
            Some(3) => self.interval().max(1),
            _ => self.interval(),
        };
        settings::get().swap_interval.unwrap_or_else(allowed).min(Self::MAX_INTERVAL)
    }

    pub fn wait(&self, interval: u32) {
        if interval > 0 {
            let now = Instant::now();
            let due = self.0.lock().advance(interval, now);
            std::thread::sleep(due - now);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn quick_frames_keep_to_the_refresh_and_a_late_one_earns_no_credit() {
        let (mut schedule, start) = (Schedule::default(), Instant::now());
        assert_eq!(schedule.advance(1, start), start);
        assert_eq!(schedule.advance(1, start + REFRESH / 4), start + REFRESH);
        assert_eq!(schedule.advance(2, start + REFRESH), start + REFRESH * 3);
        assert_eq!(schedule.advance(1, start + REFRESH * 10), start + REFRESH * 10);
        assert_eq!(schedule.advance(1, start + REFRESH * 10), start + REFRESH * 11);
    }
}
