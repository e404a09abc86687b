//! What a job is, and how it says what it must wait for.

use std::sync::PoisonError;
use std::sync::atomic::Ordering::Relaxed;

use smallvec::SmallVec;

use super::Scratch;
use super::sync::{AtomicU64, Mutex, MutexGuard};

/// Jobs are numbered from 1, in the order in which they were submitted. 0 stands for none.
pub(super) type JobId = u64;
pub(super) type JobList = SmallVec<[JobId; 2]>;

/// A number of tasks that may run at once, on any threads. It must not submit a job or wait for one.
pub trait Job: Send + Sync {
    /// Names all that it reads and writes. It is asked once, when it is submitted.
    fn declare(&self, dependencies: &mut Dependencies);

    /// It is asked once, when the jobs that it depends on are done.
    fn tasks(&self) -> usize {
        1
    }

    fn run(&self, task: usize, scratch: &mut Scratch);

    /// Its name in a trace: that of its type, without the path and the parameters.
    fn kind(&self) -> &'static str {
        let path = std::any::type_name::<Self>().split('<').next();
        path.and_then(|path| path.rsplit("::").next()).unwrap_or_default()
    }
}

/// The jobs that a new user of one resource may have to wait for. It changes only while a job is being submitted,
/// under the pool's lock.
#[derive(Default)]
pub struct Hazards {
    writer: AtomicU64,
    /// The jobs that read it since the last write. Some may be done.
    readers: Mutex<JobList>,
}

impl Hazards {
    #[inline]
    pub(super) fn writer(&self) -> JobId {
        self.writer.load(Relaxed)
    }

    pub(super) fn readers(&self) -> MutexGuard<'_, JobList> {
        self.readers.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// Collects the jobs that a new job must wait for.
pub struct Dependencies<'a> {
    job: JobId,
    /// Whether an earlier job is still worth naming. Outside a trace, only a pending one is.
    matters: &'a dyn Fn(JobId) -> bool,
    found: JobList,
}

impl<'a> Dependencies<'a> {
    pub(super) fn new(job: JobId, matters: &'a dyn Fn(JobId) -> bool) -> Self {
        Dependencies { job, matters, found: JobList::new() }
    }

    pub fn reads(&mut self, resource: &Hazards) {
        self.add(resource.writer());
        let mut readers = resource.readers();
        if readers.last() == Some(&self.job) {
            return;
        }
        if readers.len() == readers.capacity() {
            readers.retain(|reader| (self.matters)(*reader));
            // With half the list free, it is not searched again for a while.
            let len = readers.len();
            readers.reserve(len);
        }
        readers.push(self.job);
    }

    /// A job that writes a resource may also read it.
    pub fn writes(&mut self, resource: &Hazards) {
        self.add(resource.writer.swap(self.job, Relaxed));
        resource.readers().drain(..).for_each(|reader| self.add(reader));
    }

    pub(super) fn add(&mut self, job: JobId) {
        if self.found.last() != Some(&job) && (self.matters)(job) {
            self.found.push(job);
        }
    }

    /// Each job once, in order.
    pub(super) fn into_list(mut self) -> JobList {
        self.found.sort_unstable();
        self.found.dedup();
        self.found
    }
}
