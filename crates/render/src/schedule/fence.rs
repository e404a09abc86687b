//! Waiting for jobs.

use std::sync::Arc;
use std::time::Duration;

use super::job::{Dependencies, Hazards, Job, JobId};
use super::sync::Instant;
use super::{Scratch, pool, trace};

/// The end of a job, and so of all that it depends on. Any thread may wait for it. The default one has passed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Fence(pub(super) JobId);

impl Fence {
    #[inline]
    pub fn has_passed(self) -> bool {
        pool::is_done(self.0)
    }

    /// Works on the jobs that the fence waits for, until it has passed.
    #[inline]
    pub fn wait(self) {
        if !self.has_passed() || trace::is_on() {
            pool::work_until_done(self.0, None);
        }
    }

    /// Like [`Fence::wait`], but gives up after about `limit`. Tells whether the fence has passed.
    pub fn wait_for(self, limit: Duration) -> bool {
        pool::work_until_done(self.0, Instant::now().checked_add(limit));
        self.has_passed()
    }

    /// Has a worker call `notify` once the fence has passed. It must be brief, and must never block. The
    /// result passes after that call.
    pub fn then(self, notify: impl Fn() + Send + Sync + 'static) -> Fence {
        pool::submit(Arc::new(Callback(notify)), &[self])
    }
}

struct Callback<F>(F);

impl<F: Fn() + Send + Sync> Job for Callback<F> {
    fn declare(&self, _: &mut Dependencies) {}

    fn run(&self, _: usize, _: &mut Scratch) {
        self.0();
    }
}

impl Hazards {
    /// Passes once the submitted jobs that write to the resource are done.
    #[inline]
    pub fn written(&self) -> Fence {
        Fence(self.writer())
    }

    /// Passes once the submitted jobs that read or write the resource are done.
    pub fn unused(&self) -> Fence {
        pool::join_users(self)
    }

    /// Whether a submitted job is still to read or write the resource.
    pub fn is_in_use(&self) -> bool {
        pool::has_users(self)
    }
}
