//! The one queue of jobs, and the threads that work on it.
//!
//! A job is a number of tasks that may run at once. It starts when the jobs up to the one that it names are done.
//! A thread that waits for a fence works on the jobs before it, so the pool has one thread fewer than were asked for.

use std::collections::VecDeque;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use std::sync::atomic::{AtomicU64, AtomicUsize};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use super::scratch::Scratch;
use super::threads;
use crate::arch::with_default_float_mode;
use crate::options::options;

/// How long a thread looks for more work before it sleeps. Waking it again takes about as long.
const PATIENCE: Duration = Duration::from_micros(40);

pub trait Job: Send + Sync {
    /// Asked once, when the job may start.
    fn tasks(&self) -> usize {
        1
    }

    fn run(&self, task: usize, worker: &mut Scratch);
}

/// A point in the order of all work. Any thread may wait for it. The default one has passed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Fence(pub(crate) u64);

impl Fence {
    pub fn has_passed(self) -> bool {
        DONE.load(Acquire) >= self.0
    }

    /// Works on scenes until the fence has passed.
    pub fn wait(self) {
        self.help(None);
    }

    /// Like [`Fence::wait`], but gives up after about `limit`. Tells whether the fence has passed.
    pub fn wait_for(self, limit: Duration) -> bool {
        self.help(Instant::now().checked_add(limit));
        self.has_passed()
    }

    fn help(self, deadline: Option<Instant>) {
        let is_over = || self.has_passed() || deadline.is_some_and(|deadline| Instant::now() >= deadline);
        if is_over() {
            return;
        }
        let mut queue = lock();
        let mut worker = queue.spare_workers.pop().unwrap_or_default();
        while !is_over() {
            queue = match queue.open_job(self) {
                Some(index) => join(queue, index, &mut worker, deadline),
                None => rest(queue, Role::Waiter, deadline),
            };
        }
        queue.spare_workers.push(worker);
        queue.call_for_help();
    }
}

struct Claims {
    job: Arc<dyn Job>,
    next: AtomicUsize,
}

struct Entry {
    /// None once the job is done.
    claims: Option<Arc<Claims>>,
    after: Fence,
    /// Known once the job has started.
    tasks: Option<usize>,
    members: usize,
}

#[derive(Clone, Copy)]
enum Role {
    Worker,
    Waiter,
}

pub struct Queue {
    /// The first is the job after [`DONE`].
    entries: VecDeque<Entry>,
    threads: usize,
    /// Whether the system refused a thread.
    is_stunted: bool,
    /// By [`Role`].
    spinning: [usize; 2],
    sleeping: [usize; 2],
    spare_workers: Vec<Scratch>,
}

static QUEUE: Mutex<Queue> = Mutex::new(Queue::EMPTY);
/// By [`Role`].
static BELLS: [Condvar; 2] = [Condvar::new(), Condvar::new()];
/// The jobs up to this one are done. Like [`CHANGES`], it is written under the lock.
static DONE: AtomicU64 = AtomicU64::new(0);
static CHANGES: AtomicU64 = AtomicU64::new(0);

type Guard = MutexGuard<'static, Queue>;

fn lock() -> Guard {
    QUEUE.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Queues a job that starts after all earlier ones. Its fence covers them too.
pub fn submit(job: Arc<dyn Job>) -> Fence {
    submit_after(job, Fence(u64::MAX))
}

/// Queues a job that needs only the work up to `after`.
pub fn submit_after(job: Arc<dyn Job>, after: Fence) -> Fence {
    let claims = Some(Arc::new(Claims { job, next: AtomicUsize::new(0) }));
    let mut queue = lock();
    let after = after.min(queue.last());
    queue.entries.push_back(Entry { claims, after, tasks: None, members: 0 });
    queue.call_for_help();
    let (fence, is_alone) = (queue.last(), queue.threads == 0 && !queue.may_grow());
    drop(queue);
    if is_alone {
        fence.wait();
    }
    fence
}

/// Finishes all work, and keeps new work out for as long as the guard lives.
pub fn drain() -> Guard {
    loop {
        let queue = lock();
        if queue.entries.is_empty() {
            return queue;
        }
        let last = queue.last();
        drop(queue);
        last.wait();
    }
}

impl Queue {
    const EMPTY: Queue = Queue {
        entries: VecDeque::new(),
        threads: 0,
        is_stunted: false,
        spinning: [0; 2],
        sleeping: [0; 2],
        spare_workers: Vec::new(),
    };

    /// The child of a fork has none of the threads.
    pub fn forget_threads(&mut self) {
        *self = Queue::EMPTY;
    }

    fn last(&self) -> Fence {
        Fence(DONE.load(Relaxed) + self.entries.len() as u64)
    }

    fn may_grow(&self) -> bool {
        !self.is_stunted && self.threads + 1 < options().threads
    }

    /// The first job up to `limit` with a task that can start.
    fn open_job(&self, limit: Fence) -> Option<usize> {
        let done = DONE.load(Relaxed);
        self.entries.iter().take(limit.0.saturating_sub(done) as usize).position(|entry| {
            let has_tasks = |claims: &Arc<Claims>| entry.tasks.is_none_or(|tasks| claims.next.load(Relaxed) < tasks);
            entry.after.0 <= done && entry.claims.as_ref().is_some_and(has_tasks)
        })
    }

    /// Sees to it that some thread will take what can start. That thread calls again.
    fn call_for_help(&mut self) {
        let Some(index) = self.open_job(Fence(u64::MAX)) else { return };
        self.tell_waiters();
        let (spinning, sleeping) = (self.spinning[Role::Worker as usize], self.sleeping[Role::Worker as usize]);
        let bell = &BELLS[Role::Worker as usize];
        if sleeping > 0 && self.entries[index].tasks.is_some() {
            bell.notify_all();
        } else if spinning == 0 && sleeping > 0 {
            bell.notify_one();
        } else if spinning == 0 && self.may_grow() {
            self.is_stunted = !threads::spawn(work);
            self.threads += usize::from(!self.is_stunted);
        }
    }

    fn tell_waiters(&self) {
        CHANGES.store(CHANGES.load(Relaxed) + 1, Relaxed);
        if self.sleeping[Role::Waiter as usize] > 0 {
            BELLS[Role::Waiter as usize].notify_all();
        }
    }
}

fn work() {
    let mut worker = Scratch::default();
    let mut queue = lock();
    loop {
        queue = match queue.open_job(Fence(u64::MAX)) {
            Some(index) => join(queue, index, &mut worker, None),
            None => rest(queue, Role::Worker, None),
        };
    }
}

/// Runs tasks of a job until none is left to start.
fn join(mut queue: Guard, index: usize, worker: &mut Scratch, deadline: Option<Instant>) -> Guard {
    let number = DONE.load(Relaxed) + index as u64;
    let entry = &mut queue.entries[index];
    let claims = entry.claims.clone().expect("an open job is not done");
    let tasks = *entry.tasks.get_or_insert_with(|| claims.job.tasks());
    entry.members += 1;
    let mut task = claims.next.fetch_add(1, Relaxed);
    queue.call_for_help();
    drop(queue);

    with_default_float_mode(|| {
        while task < tasks {
            // A task that panics has been reported, and loses only its own pixels.
            drop(catch_unwind(AssertUnwindSafe(|| claims.job.run(task, worker))));
            if deadline.is_some_and(|deadline| Instant::now() >= deadline) {
                break;
            }
            task = claims.next.fetch_add(1, Relaxed);
        }
    });

    let mut queue = lock();
    let entry = &mut queue.entries[(number - DONE.load(Relaxed)) as usize];
    entry.members -= 1;
    if entry.members > 0 || claims.next.load(Relaxed) < tasks {
        return queue;
    }
    entry.claims = None;
    let finished = queue.entries.iter().take_while(|entry| entry.claims.is_none()).count();
    queue.entries.drain(..finished);
    DONE.store(DONE.load(Relaxed) + finished as u64, Release);
    queue.tell_waiters();
    // Freeing what the job held can take a while.
    drop(queue);
    drop(claims);
    lock()
}

/// Returns when something may have changed.
fn rest(mut queue: Guard, role: Role, deadline: Option<Instant>) -> Guard {
    let (seen, start) = (CHANGES.load(Relaxed), Instant::now());
    queue.spinning[role as usize] += 1;
    drop(queue);
    while CHANGES.load(Relaxed) == seen && start.elapsed() < PATIENCE {
        (0..8).for_each(|_| std::hint::spin_loop());
    }
    let mut queue = lock();
    queue.spinning[role as usize] -= 1;
    if CHANGES.load(Relaxed) != seen {
        return queue;
    }
    queue.sleeping[role as usize] += 1;
    let bell = &BELLS[role as usize];
    let mut queue = match deadline.map(|deadline| deadline.saturating_duration_since(start)) {
        Some(limit) => bell.wait_timeout(queue, limit).unwrap_or_else(PoisonError::into_inner).0,
        None => bell.wait(queue).unwrap_or_else(PoisonError::into_inner),
    };
    queue.sleeping[role as usize] -= 1;
    queue
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Counts its tasks, of which one may panic.
    struct Counter {
        done: AtomicUsize,
        panics_at: Option<usize>,
        /// What must have been counted before it starts.
        after: Option<(Arc<Counter>, usize)>,
    }

    impl Job for Counter {
        fn tasks(&self) -> usize {
            50
        }

        fn run(&self, task: usize, _: &mut Scratch) {
            assert_ne!(Some(task), self.panics_at);
            let is_in_turn = self.after.as_ref().is_none_or(|(earlier, count)| earlier.done.load(Relaxed) == *count);
            self.done.fetch_add(is_in_turn.into(), Relaxed);
        }
    }

    #[test]
    fn a_task_that_panics_holds_up_neither_its_job_nor_the_next() {
        let first = Arc::new(Counter { done: 0.into(), panics_at: Some(7), after: None });
        let second = Arc::new(Counter { done: 0.into(), panics_at: None, after: Some((first.clone(), 49)) });
        submit(first);
        submit(second.clone()).wait();
        assert_eq!(second.done.load(Relaxed), 50);
    }
}
