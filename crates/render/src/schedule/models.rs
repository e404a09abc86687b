//! Runs the scheduler under loom, which tries the orders that threads may run in, and the stale values that Rust's
//! memory model lets them read. `ci/loom` runs these tests.
//!
//! A missing barrier shows as a race on a [`Data`], and a lost wake-up as a deadlock.
#![allow(unsafe_code)]

use std::sync::Arc;
use std::time::Duration;

use loom::sync::{Condvar, Mutex};
use loom::thread;

use super::{Dependencies, Fence, Hazards, Job, Scratch, join, pool, submit, sync};

/// Checks `body` with a pool of `threads`, in every schedule that preempts threads at most `preemptions` times.
/// `body` must leave no job pending.
fn model(threads: usize, preemptions: usize, body: fn()) {
    let mut builder = loom::model::Builder::new();
    builder.preemption_bound.get_or_insert(preemptions);
    builder.check(move || {
        sync::reset(threads);
        pool::create_statics();
        body();
        pool::time_out_workers();
        sync::join_workers();
    });
}

/// Plain memory, like a pixel. Loom panics unless each write to it is ordered with every other access.
#[derive(Default)]
struct Data(loom::cell::Cell<u32>);

// SAFETY: loom runs all of a model's threads on one of the system's, one at a time.
unsafe impl Sync for Data {}

#[derive(Default)]
struct Resource {
    hazards: Hazards,
    data: [Data; 2],
}

impl Resource {
    fn get(&self) -> [u32; 2] {
        self.data.each_ref().map(|data| data.0.get())
    }

    fn add(&self, index: usize, amount: u32) {
        self.data[index].0.set(self.data[index].0.get() + amount);
    }
}

/// Something to wait for outside the pool. The thread that waits for it runs no job meanwhile.
#[derive(Default)]
struct Event(Mutex<bool>, Condvar);

impl Event {
    fn set(&self) {
        *self.0.lock().unwrap() = true;
        self.1.notify_all();
    }

    fn wait(&self) {
        let mut is_set = self.0.lock().unwrap();
        while !*is_set {
            is_set = self.1.wait(is_set).unwrap();
        }
    }
}

/// A job that runs a closure for each of its tasks.
struct Tasks<F> {
    reads: Option<Arc<Resource>>,
    writes: Option<Arc<Resource>>,
    count: usize,
    run: F,
}

impl<F: Fn(usize) + Send + Sync> Job for Tasks<F> {
    fn declare(&self, dependencies: &mut Dependencies) {
        self.reads.iter().for_each(|resource| dependencies.reads(&resource.hazards));
        self.writes.iter().for_each(|resource| dependencies.writes(&resource.hazards));
    }

    fn tasks(&self) -> usize {
        self.count
    }

    fn run(&self, task: usize, _: &mut Scratch) {
        (self.run)(task);
    }
}

/// Submits tasks that declare no resource.
fn run_after(fences: &[Fence], count: usize, run: impl Fn(usize) + Send + Sync + 'static) -> Fence {
    submit(Arc::new(Tasks { reads: None, writes: None, count, run }), fences)
}

/// Submits `count` tasks, each of which adds 1 to its own word.
fn increment(resource: &Arc<Resource>, count: usize) -> Fence {
    let own = resource.clone();
    submit(
        Arc::new(Tasks { reads: None, writes: Some(resource.clone()), count, run: move |task| own.add(task, 1) }),
        &[],
    )
}

/// Submits a job that reads a resource, and checks what it holds.
fn expect(resource: &Arc<Resource>, expected: [u32; 2]) -> Fence {
    let own = resource.clone();
    let run = move |_| assert_eq!(own.get(), expected);
    submit(Arc::new(Tasks { reads: Some(resource.clone()), writes: None, count: 1, run }), &[])
}

/// Two tasks that end only if they run at once, on two threads.
fn rendezvous() -> impl Fn(usize) + Clone + Send + Sync {
    let arrived = Arc::<[Event; 2]>::default();
    move |task| {
        arrived[task].set();
        arrived[1 - task].wait();
    }
}

/// Waits for a fence without helping, so that the workers must get there by themselves.
fn leave_to_workers(fence: Fence) {
    let passed = Arc::<Event>::default();
    let own = passed.clone();
    let callback = fence.then(move || own.set());
    passed.wait();
    callback.wait();
}

#[test]
fn each_task_runs_once_and_a_waiter_sees_what_all_wrote() {
    model(3, 2, || {
        let resource = Arc::default();
        increment(&resource, 2).wait();
        assert_eq!(resource.get(), [1, 1]);
    });
}

#[test]
fn a_fence_that_has_passed_shows_what_the_tasks_of_every_thread_wrote() {
    model(3, 2, || {
        let resource = Arc::default();
        let fence = increment(&resource, 2);
        thread::yield_now();
        if fence.has_passed() {
            assert_eq!(resource.get(), [1, 1]);
        }
        fence.wait();
    });
}

#[test]
fn a_fence_that_passes_before_an_older_one_shows_only_its_own_job_as_done() {
    model(2, 3, || {
        let (resource, release) = (Arc::default(), Arc::<Event>::default());
        let own = release.clone();
        let older = run_after(&[], 1, move |_| own.wait());
        increment(&resource, 1).wait();
        assert_eq!((resource.get(), older.has_passed()), ([1, 0], false));
        release.set();
        older.wait();
    });
}

#[test]
fn a_reader_runs_between_the_writers_before_and_after_it() {
    model(2, 3, || {
        let resource = Arc::default();
        increment(&resource, 2);
        expect(&resource, [1, 1]);
        increment(&resource, 2);
        resource.hazards.written().wait();
        assert_eq!(resource.get(), [2, 2]);
    });
}

#[test]
fn a_resource_that_is_not_in_use_may_be_written_in_place() {
    model(2, 3, || {
        let resource = Arc::<Resource>::default();
        let readers = [expect(&resource, [0, 0]), expect(&resource, [0, 0])];
        if resource.hazards.is_in_use() {
            resource.hazards.unused().wait();
        }
        resource.add(0, 1);
        assert!(readers.iter().all(|reader| reader.has_passed()));
    });
}

/// Like a pass, it works out its tasks from the result of the job before, and leaves a plan for them.
struct Planned {
    input: Arc<Resource>,
    plan: Data,
    output: Arc<Resource>,
}

impl Job for Planned {
    fn declare(&self, dependencies: &mut Dependencies) {
        dependencies.reads(&self.input.hazards);
        dependencies.writes(&self.output.hazards);
    }

    fn tasks(&self) -> usize {
        assert_eq!(self.plan.0.replace(7), 0);
        2 * self.input.get()[0] as usize
    }

    fn run(&self, task: usize, _: &mut Scratch) {
        self.output.add(task, self.plan.0.get());
    }
}

#[test]
fn a_job_counts_its_tasks_once_after_its_dependencies_and_before_any_task() {
    model(2, 3, || {
        let [input, output] = <[Arc<Resource>; 2]>::default();
        increment(&input, 1);
        submit(Arc::new(Planned { input, plan: Data::default(), output: output.clone() }), &[]).wait();
        assert_eq!(output.get(), [7, 7]);
    });
}

#[test]
fn two_contexts_with_no_worker_finish_each_others_jobs() {
    model(1, 3, || {
        let resource = Arc::<Resource>::default();
        let own = resource.clone();
        let other = thread::spawn(move || assert!(increment(&own, 2).has_passed()));
        assert!(increment(&resource, 2).has_passed());
        other.join().unwrap();
        assert_eq!(resource.get(), [2, 2]);
    });
}

#[test]
fn all_who_wait_for_a_join_wake_and_see_its_jobs() {
    model(2, 2, || {
        let resources = <[Arc<Resource>; 2]>::default();
        let both = join(&resources.each_ref().map(|resource| increment(resource, 1)));
        let check = move || {
            both.wait();
            assert_eq!(resources.each_ref().map(|resource| resource.get()), [[1, 0]; 2]);
        };
        let other = thread::spawn(check.clone());
        check();
        other.join().unwrap();
    });
}

#[test]
fn a_worker_that_spins_or_sleeps_takes_a_new_job() {
    model(2, 3, || {
        let resource = Arc::default();
        for round in 1..=2 {
            leave_to_workers(increment(&resource, 1));
            assert_eq!(resource.get(), [round, 0]);
        }
    });
}

#[test]
fn a_job_that_is_submitted_while_the_last_worker_ends_is_run() {
    model(2, 3, || {
        let resource = Arc::default();
        increment(&resource, 1).wait();
        pool::time_out_workers();
        let (own, ran) = (resource.clone(), Arc::<Event>::default());
        let has_run = ran.clone();
        run_after(&[], 1, move |_| {
            own.add(0, 1);
            ran.set();
        });
        has_run.wait();
        sync::join_workers();
        assert_eq!(resource.get(), [2, 0]);
    });
}

#[test]
fn a_worker_that_starts_a_job_wakes_another_for_its_other_task() {
    model(3, 2, || {
        let first = run_after(&[], 2, rendezvous());
        first.wait();
        let second = run_after(&[], 2, rendezvous());
        leave_to_workers(second);
        assert!(second.has_passed());
    });
}

#[test]
fn a_sleeping_waiter_wakes_to_help_with_a_job_that_becomes_runnable() {
    model(2, 3, || {
        let resource = Arc::default();
        run_after(&[increment(&resource, 1)], 2, rendezvous()).wait();
        assert_eq!(resource.get(), [1, 0]);
    });
}

#[test]
fn a_waiter_that_leaves_wakes_a_worker_for_the_job_that_it_made_runnable() {
    model(2, 3, || {
        let (resource, ran) = (Arc::default(), Arc::<Event>::default());
        let (first, has_run) = (increment(&resource, 1), ran.clone());
        let second = first.then(move || ran.set());
        first.wait();
        has_run.wait();
        second.wait();
        assert_eq!(resource.get(), [1, 0]);
    });
}

#[test]
fn a_waiter_that_sleeps_wakes_a_worker_for_the_job_that_it_made_runnable() {
    model(3, 2, || {
        let (resource, ran) = (Arc::default(), Arc::<Event>::default());
        let has_run = ran.clone();
        let first = increment(&resource, 1);
        let stuck = run_after(&[], 1, move |_| has_run.wait());
        let unwanted = first.then(move || ran.set());
        join(&[first, stuck]).wait();
        unwanted.wait();
        assert_eq!(resource.get(), [1, 0]);
    });
}

#[test]
fn the_tasks_that_a_waiter_leaves_at_its_deadline_are_run() {
    const LIMIT: Duration = Duration::from_millis(1);
    model(2, 3, || {
        let resource = Arc::<Resource>::default();
        let own = resource.clone();
        let fence = run_after(&[], 2, move |task| {
            own.add(task, 1);
            sync::pass_time(LIMIT);
        });
        if !fence.wait_for(LIMIT) {
            leave_to_workers(fence);
        }
        assert_eq!(resource.get(), [1, 1]);
    });
}

#[test]
fn a_fork_finds_no_job_half_done_and_lets_a_waiting_submitter_go_on() {
    model(2, 2, || {
        let resource = Arc::<Resource>::default();
        increment(&resource, 2);
        let own = resource.clone();
        let other = thread::spawn(move || increment(&own, 2).wait());
        let mut at_rest = pool::prepare_fork();
        assert!(matches!(resource.get(), [1, 1] | [2, 2]));
        at_rest.resume_in_parent();
        drop(at_rest);
        other.join().unwrap();
        assert_eq!(resource.get(), [2, 2]);
    });
}
