//! The threads that run the jobs of the one graph that all contexts share.
//!
//! A thread that waits for a job works on that job's prerequisites, so the pool has one worker fewer than the threads
//! that were asked for. Workers start when there is work for them, and end when there has been none for a while.

use std::collections::BTreeSet;
use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use std::sync::{Arc, Once, PoisonError};
use std::time::Duration;

use super::graph::Graph;
use super::job::{Hazards, Job, JobId};
use super::sync::{self, AtomicU64, Condvar, Instant, Mutex, MutexGuard};
use super::trace::{self, Trace};
use super::{Fence, Scratch};
use crate::arch::with_default_float_mode;
use crate::options::options;

/// How long a thread looks for more work before it sleeps. Waking it again takes about as long.
const SPIN_TIME: Duration = Duration::from_micros(40);
/// A worker ends after this long without work. A process lives as long as any of its threads, so one that stayed
/// would keep a program alive whose own threads have all ended.
const IDLE_TIME: Duration = Duration::from_secs(1);
/// How long to do without another worker after the system refused one.
const RESPAWN_TIME: Duration = Duration::from_secs(1);

#[derive(Clone, Copy)]
enum Role {
    Worker,
    /// A thread of the program's, which works while it waits.
    Waiter,
}

pub struct Pool {
    graph: Graph,
    workers: usize,
    spawn_failed_at: Option<Instant>,
    /// How many threads look for work, and how many sleep, by [`Role`].
    spinning: [usize; 2],
    sleeping: [usize; 2],
    /// How many threads are about to fork. Until they have, no job is accepted.
    forks: usize,
    /// What waiters and ended workers left behind.
    spare_scratch: Vec<Scratch>,
    /// A forked child has none.
    trace: Option<Trace>,
}

sync::statics! {
    static POOL: Mutex<Pool> = Mutex::new(Pool::new(Graph::new()));
    /// Wakes the sleeping threads of a [`Role`].
    static WAKE: [Condvar; 2] = [Condvar::new(), Condvar::new()];
    static FORK_ENDED: Condvar = Condvar::new();
    /// A copy of [`Graph::oldest_pending`] that needs no lock to read. A thread that acquires it sees all that the
    /// jobs before it did: their threads have since held the lock, under which it is released.
    static OLDEST_PENDING: AtomicU64 = AtomicU64::new(1);
    /// Counts the times that a job became runnable or ended, so that a spinning thread needs no lock to see them.
    /// It orders nothing: it changes under the lock, and a thread reads it again under the lock before it sleeps.
    static CHANGES: AtomicU64 = AtomicU64::new(0);
}

pub type Guard = MutexGuard<'static, Pool>;

fn lock() -> Guard {
    POOL.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Queues a job. It runs after the fences, and after the jobs that it conflicts with.
pub fn submit(job: Arc<dyn Job>, after: &[Fence]) -> Fence {
    let mut pool = FORK_ENDED.wait_while(lock(), |pool| pool.forks > 0).unwrap_or_else(PoisonError::into_inner);
    let fence = pool.add(Some(job), after.iter().map(|fence| fence.0));
    pool.wake_threads();
    if pool.workers == 0 {
        help(pool, fence.0, None);
    }
    fence
}

/// A fence that passes when all of these have.
pub fn join(fences: &[Fence]) -> Fence {
    lock().add(None, fences.iter().map(|fence| fence.0))
}

pub fn join_users(resource: &Hazards) -> Fence {
    let mut pool = lock();
    pool.add(None, resource.readers().iter().copied().chain([resource.writer()]))
}

pub fn has_users(resource: &Hazards) -> bool {
    let pool = lock();
    resource.readers().iter().chain(&[resource.writer()]).any(|&job| pool.graph.is_pending(job))
}

#[inline]
pub fn is_done(job: JobId) -> bool {
    job < OLDEST_PENDING.load(Acquire) || !lock().graph.is_pending(job)
}

pub fn work_until_done(job: JobId, deadline: Option<Instant>) {
    if job == 0 {
        return;
    }
    let mut pool = lock();
    pool.note(|trace| trace.wait(job));
    if pool.graph.is_pending(job) {
        help(pool, job, deadline);
    }
}

/// Works on a job and its prerequisites until it is done.
fn help(pool: Guard, job: JobId, deadline: Option<Instant>) {
    let wanted: BTreeSet<JobId> = pool.graph.prerequisites(job);
    work_while(pool, |graph| graph.is_pending(job), |other| wanted.contains(&other), deadline).note(Trace::resume);
}

/// Stops accepting jobs, finishes those that there are, and keeps the pool locked.
pub fn prepare_fork() -> Guard {
    let mut pool = lock();
    pool.forks += 1;
    work_while(pool, |graph| !graph.is_empty(), |_| true, None)
}

impl Pool {
    const fn new(graph: Graph) -> Pool {
        Pool {
            graph,
            workers: 0,
            spawn_failed_at: None,
            spinning: [0; 2],
            sleeping: [0; 2],
            forks: 0,
            spare_scratch: Vec::new(),
            trace: None,
        }
    }

    fn add(&mut self, job: Option<Arc<dyn Job>>, after: impl Iterator<Item = JobId>) -> Fence {
        static OPEN_TRACE: Once = Once::new();
        OPEN_TRACE.call_once(|| self.trace = options().job_trace.map(Trace::create));
        Fence(self.graph.add(job, after, self.trace.as_mut()))
    }

    fn note(&mut self, write: impl FnOnce(&mut Trace)) {
        if let Some(trace) = &mut self.trace {
            write(trace);
        }
    }

    pub fn resume_in_parent(&mut self) {
        self.forks -= 1;
        FORK_ENDED.notify_all();
    }

    /// The child has none of the parent's other threads. It keeps the graph, which is empty, for its job numbers.
    pub fn resume_in_child(&mut self) {
        *self = Pool::new(std::mem::replace(&mut self.graph, Graph::new()));
    }

    /// Sees to it that some thread will take the oldest runnable job. That thread calls this again.
    fn wake_threads(&mut self) {
        if self.graph.runnable(|_| true).is_some() {
            self.wake_waiters();
            self.wake_workers();
        }
    }

    fn wake_workers(&mut self) {
        let Some(job) = self.graph.runnable(|_| true) else { return };
        let (spinning, sleeping) = (self.spinning[Role::Worker as usize], self.sleeping[Role::Worker as usize]);
        if sleeping > 0 && self.graph.has_started(job) {
            WAKE[Role::Worker as usize].notify_all();
        } else if spinning == 0 && sleeping > 0 {
            WAKE[Role::Worker as usize].notify_one();
        } else if spinning == 0 && self.workers + 1 < sync::threads() {
            self.spawn_worker();
        }
    }

    fn wake_waiters(&self) {
        CHANGES.store(CHANGES.load(Relaxed) + 1, Relaxed);
        if self.sleeping[Role::Waiter as usize] > 0 {
            WAKE[Role::Waiter as usize].notify_all();
        }
    }

    fn spawn_worker(&mut self) {
        if self.spawn_failed_at.is_none_or(|time| time.elapsed() > RESPAWN_TIME) {
            let has_started = sync::spawn("tilegl", work);
            self.workers += usize::from(has_started);
            self.spawn_failed_at = (!has_started).then(Instant::now);
        }
    }

    fn announce_job_done(&self) {
        OLDEST_PENDING.store(self.graph.oldest_pending(), Release);
        self.wake_waiters();
    }
}

/// A worker's life.
fn work() {
    let mut pool = lock();
    let mut scratch = pool.spare_scratch.pop().unwrap_or_default();
    loop {
        if let Some(job) = pool.graph.runnable(|_| true) {
            pool = run_tasks(pool, job, &mut scratch, None);
            continue;
        }
        let (changes, deadline) = (CHANGES.load(Relaxed), Instant::now() + IDLE_TIME);
        pool = idle(pool, Role::Worker, Some(deadline));
        if CHANGES.load(Relaxed) == changes && pool.graph.is_empty() && Instant::now() >= deadline {
            break;
        }
    }
    pool.workers -= 1;
    pool.spare_scratch.push(scratch);
}

/// What a waiter does: it runs the jobs that it wants for as long as it has to wait.
fn work_while(
    mut pool: Guard,
    must_wait: impl Fn(&Graph) -> bool,
    is_wanted: impl Fn(JobId) -> bool,
    deadline: Option<Instant>,
) -> Guard {
    let mut scratch = pool.spare_scratch.pop().unwrap_or_default();
    while must_wait(&pool.graph) && !is_past(deadline) {
        pool = match pool.graph.runnable(&is_wanted) {
            Some(job) => run_tasks(pool, job, &mut scratch, deadline),
            None => {
                // Its last job may have made one runnable that it does not want.
                pool.wake_workers();
                idle(pool, Role::Waiter, deadline)
            }
        };
    }
    pool.spare_scratch.push(scratch);
    pool.wake_threads();
    pool
}

fn is_past(deadline: Option<Instant>) -> bool {
    deadline.is_some_and(|deadline| Instant::now() >= deadline)
}

/// Runs tasks of a job until none is left to start.
fn run_tasks(mut pool: Guard, job: JobId, scratch: &mut Scratch, deadline: Option<Instant>) -> Guard {
    let ((queue, tasks), start_time) = trace::timed(|| pool.graph.enter(job));
    let mut task = queue.take();
    let is_first = task == 0;
    pool.wake_threads();
    drop(pool);

    let mut task_times = Vec::new();
    with_default_float_mode(|| {
        while task < tasks {
            // A task that panics has been reported, and loses only its own pixels.
            let ((), time) = trace::timed(|| sync::contain_panic(|| queue.job.run(task, scratch)));
            task_times.extend(time.map(|time| (task, time)));
            if is_past(deadline) {
                break;
            }
            task = queue.take();
        }
    });

    let mut pool = lock();
    pool.note(|trace| {
        if is_first {
            trace.start(job, start_time.unwrap_or_default());
        }
        task_times.iter().for_each(|&(task, time)| trace.task(job, task, time));
    });
    if !pool.graph.leave(job) {
        return pool;
    }
    pool.announce_job_done();
    // Freeing what the job held can take a while.
    drop(pool);
    let ((), free_time) = trace::timed(|| drop(queue));
    let mut pool = lock();
    pool.note(|trace| trace.free(job, free_time.unwrap_or_default()));
    pool
}

/// Returns when something may have changed, or at the deadline.
fn idle(mut pool: Guard, role: Role, deadline: Option<Instant>) -> Guard {
    let (changes, start) = (CHANGES.load(Relaxed), Instant::now());
    pool.spinning[role as usize] += 1;
    drop(pool);
    while CHANGES.load(Relaxed) == changes && start.elapsed() < SPIN_TIME {
        (0..8).for_each(|_| std::hint::spin_loop());
    }
    let mut pool = lock();
    pool.spinning[role as usize] -= 1;
    if CHANGES.load(Relaxed) != changes {
        return pool;
    }
    pool.sleeping[role as usize] += 1;
    let wake = &WAKE[role as usize];
    let mut pool = match deadline.map(|deadline| deadline.saturating_duration_since(start)) {
        Some(limit) => wake.wait_timeout(pool, limit).unwrap_or_else(PoisonError::into_inner).0,
        None => wake.wait(pool).unwrap_or_else(PoisonError::into_inner),
    };
    pool.sleeping[role as usize] -= 1;
    pool
}

/// Ends the sleep of the workers as if [`IDLE_TIME`] had passed, and every later one at once.
#[cfg(loom)]
pub fn time_out_workers() {
    let _pool = lock();
    sync::expire_timeouts();
    WAKE[Role::Worker as usize].notify_all();
}

#[cfg(all(test, not(loom)))]
mod tests {
    use std::sync::atomic::AtomicUsize;
    use std::sync::mpsc;

    use super::super::Dependencies;
    use super::*;

    /// It writes to a resource, and runs a closure for each of its tasks.
    struct Writer<F>(Arc<Hazards>, usize, F);

    impl<F: Fn(usize) + Send + Sync> Job for Writer<F> {
        fn declare(&self, dependencies: &mut Dependencies) {
            dependencies.writes(&self.0);
        }

        fn tasks(&self) -> usize {
            self.1
        }

        fn run(&self, task: usize, _: &mut Scratch) {
            self.2(task);
        }
    }

    #[test]
    fn a_task_that_panics_holds_up_neither_its_job_nor_the_next() {
        static FIRST: AtomicUsize = AtomicUsize::new(0);
        static SECOND: AtomicUsize = AtomicUsize::new(0);
        let resource = Arc::<Hazards>::default();
        let first = |task| {
            assert_ne!(task, 7);
            FIRST.fetch_add(1, Relaxed);
        };
        let second = |_| _ = SECOND.fetch_add((FIRST.load(Relaxed) == 49).into(), Relaxed);
        submit(Arc::new(Writer(resource.clone(), 50, first)), &[]);
        submit(Arc::new(Writer(resource, 50, second)), &[]).wait();
        assert_eq!(SECOND.load(Relaxed), 50);
    }

    #[test]
    fn a_job_that_is_stuck_holds_up_no_job_that_does_not_depend_on_it() {
        let ((started, has_started), (release, is_released)) = (mpsc::channel(), mpsc::channel());
        let (resource, is_released) = (Arc::<Hazards>::default(), Mutex::new(is_released));
        let stuck = move |_| {
            started.send(()).unwrap();
            is_released.lock().unwrap().recv().unwrap();
        };
        let stuck = Arc::new(Writer(resource.clone(), 1, stuck));
        let other_context = std::thread::spawn(move || submit(stuck, &[]).wait());
        has_started.recv().unwrap();
        submit(Arc::new(Writer(Arc::default(), 10, drop)), &[]).wait();
        assert!(resource.is_in_use());
        release.send(()).unwrap();
        resource.unused().wait();
        assert!(!resource.is_in_use());
        other_context.join().unwrap();
    }
}
