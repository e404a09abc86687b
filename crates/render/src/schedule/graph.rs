//! The jobs that are not done yet, and which of them waits for which. It knows no thread and no lock.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;

use super::job::{Dependencies, Job, JobId, JobList};
use super::sync::AtomicUsize;
use super::trace::Trace;

/// A job whose tasks threads take one by one, with no lock.
pub struct TaskQueue {
    pub job: Arc<dyn Job>,
    next: AtomicUsize,
}

impl TaskQueue {
    /// The number of the next task. It is past the end once all have been taken. It orders nothing: a thread takes
    /// the pool's lock before its first task and after its last.
    pub fn take(&self) -> usize {
        self.next.fetch_add(1, Relaxed)
    }
}

struct Node {
    /// None for a join, which has no work and is done as soon as its dependencies are.
    queue: Option<Arc<TaskQueue>>,
    dependencies: JobList,
    /// How many of the dependencies are not done.
    blockers: usize,
    dependents: JobList,
    /// Known once the job has started.
    tasks: Option<usize>,
    /// How many threads are running its tasks.
    threads: usize,
}

impl Node {
    fn has_tasks_left(&self) -> bool {
        let has_more = |queue: &Arc<TaskQueue>| self.tasks.is_none_or(|tasks| queue.next.load(Relaxed) < tasks);
        self.queue.as_ref().is_some_and(has_more)
    }
}

pub struct Graph {
    nodes: BTreeMap<JobId, Node>,
    /// The jobs that wait for nothing. Some may be running.
    ready: BTreeSet<JobId>,
    last: JobId,
}

impl Graph {
    pub const fn new() -> Graph {
        Graph { nodes: BTreeMap::new(), ready: BTreeSet::new(), last: 0 }
    }

    pub fn is_empty(&self) -> bool {
        self.nodes.is_empty()
    }

    pub fn is_pending(&self, job: JobId) -> bool {
        self.nodes.contains_key(&job)
    }

    /// Every job before this one is done.
    pub fn oldest_pending(&self) -> JobId {
        self.nodes.first_key_value().map_or(self.last + 1, |(&job, _)| job)
    }

    /// Adds a job that waits for what it declares, and for the jobs in `after`. Without a job, it adds a join.
    pub fn add(
        &mut self,
        job: Option<Arc<dyn Job>>,
        after: impl Iterator<Item = JobId>,
        trace: Option<&mut Trace>,
    ) -> JobId {
        let (id, oldest) = (self.last + 1, self.oldest_pending());
        let is_pending = |other| other >= oldest && self.is_pending(other);
        // On another machine, a job that is done here might not be, so a trace names those too.
        let is_traced = trace.is_some();
        let matters = |other| if is_traced { (1..id).contains(&other) } else { is_pending(other) };
        let mut dependencies = Dependencies::new(id, &matters);
        after.for_each(|other| dependencies.add(other));
        job.iter().for_each(|job| job.declare(&mut dependencies));
        let mut dependencies = dependencies.into_list();
        if job.is_none() && dependencies.len() <= 1 {
            return dependencies.first().copied().unwrap_or(0);
        }
        if let Some(trace) = trace {
            trace.submit(id, job.as_ref().map_or("Join", |job| job.kind()), &dependencies);
            dependencies.retain(|other| is_pending(*other));
        }
        self.last = id;
        if job.is_none() && dependencies.is_empty() {
            return id;
        }
        dependencies.iter().for_each(|&other| self.node(other).dependents.push(id));
        if dependencies.is_empty() {
            self.ready.insert(id);
        }
        let queue = job.map(|job| Arc::new(TaskQueue { job, next: AtomicUsize::new(0) }));
        let (blockers, dependents) = (dependencies.len(), JobList::new());
        self.nodes.insert(id, Node { queue, dependencies, blockers, dependents, tasks: None, threads: 0 });
        id
    }

    /// The pending jobs that must be done before `job` is, with itself.
    pub fn prerequisites(&self, job: JobId) -> BTreeSet<JobId> {
        let (mut found, mut waiting) = (BTreeSet::new(), vec![job]);
        while let Some(job) = waiting.pop() {
            if let Some(node) = self.nodes.get(&job).filter(|_| found.insert(job)) {
                waiting.extend(&node.dependencies);
            }
        }
        found
    }

    /// The oldest wanted job with a task that can start.
    pub fn runnable(&self, is_wanted: impl Fn(JobId) -> bool) -> Option<JobId> {
        self.ready.iter().copied().find(|&job| is_wanted(job) && self.nodes[&job].has_tasks_left())
    }

    pub fn has_started(&self, job: JobId) -> bool {
        self.nodes[&job].tasks.is_some()
    }

    /// Notes that a thread starts on a runnable job. Gives the job's tasks, and how many there are.
    pub fn enter(&mut self, job: JobId) -> (Arc<TaskQueue>, usize) {
        let node = self.node(job);
        let queue = node.queue.clone().expect("a join is never runnable");
        node.threads += 1;
        let tasks = *node.tasks.get_or_insert_with(|| queue.job.tasks());
        (queue, tasks)
    }

    /// Notes that a thread has stopped working on a job, and tells whether the job is done.
    pub fn leave(&mut self, job: JobId) -> bool {
        let node = self.node(job);
        node.threads -= 1;
        if node.threads > 0 || node.has_tasks_left() {
            return false;
        }
        self.ready.remove(&job);
        let mut done = JobList::from_slice(&[job]);
        while let Some(node) = done.pop().and_then(|job| self.nodes.remove(&job)) {
            for dependent in node.dependents {
                let node = self.node(dependent);
                node.blockers -= 1;
                match (node.blockers, &node.queue) {
                    (0, Some(_)) => _ = self.ready.insert(dependent),
                    (0, None) => done.push(dependent),
                    _ => {}
                }
            }
        }
        true
    }

    fn node(&mut self, job: JobId) -> &mut Node {
        self.nodes.get_mut(&job).expect("the job is pending")
    }
}

#[cfg(all(test, not(loom)))]
mod tests {
    use super::super::{Hazards, Scratch};
    use super::*;

    const RESOURCES: usize = 5;

    /// It reads and writes the resources whose bits are set.
    #[derive(Clone)]
    struct Access {
        resources: Arc<[Hazards; RESOURCES]>,
        reads: u64,
        writes: u64,
    }

    impl Job for Access {
        fn declare(&self, dependencies: &mut Dependencies) {
            let named = |bits: u64| self.resources.iter().zip(0..).filter(move |(_, bit)| bits >> bit & 1 != 0);
            named(self.reads).for_each(|(resource, _)| dependencies.reads(resource));
            named(self.writes).for_each(|(resource, _)| dependencies.writes(resource));
        }

        fn run(&self, _: usize, _: &mut Scratch) {}
    }

    fn complete(graph: &mut Graph, job: JobId) {
        graph.enter(job).0.take();
        assert!(graph.leave(job));
    }

    #[test]
    fn a_job_can_run_exactly_when_no_earlier_pending_job_conflicts_with_it() {
        let mut state = 7u64;
        let mut random = || {
            state = state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
            state >> 40
        };
        let (mut graph, mut pending, resources) = (Graph::new(), Vec::<(JobId, Access)>::new(), Arc::default());
        for _ in 0..5000 {
            let [reads, writes] = [random() & random(), random() & random() & random()].map(|bits| bits % 32);
            let job = Access { resources: Arc::clone(&resources), reads, writes };
            pending.push((graph.add(Some(Arc::new(job.clone())), [].into_iter(), None), job));
            let conflicts = |a: &Access, b: &Access| a.writes & (b.reads | b.writes) | a.reads & b.writes != 0;
            let is_free = |at: &usize| !pending[..*at].iter().any(|(_, earlier)| conflicts(earlier, &pending[*at].1));
            let free: Vec<usize> = (0..pending.len()).filter(is_free).collect();
            assert!(graph.ready.iter().eq(free.iter().map(|&at| &pending[at].0)));
            if pending.len() > 20 {
                complete(&mut graph, pending.remove(free[random() as usize % free.len()]).0);
            }
        }
    }

    #[test]
    fn a_trace_names_dependencies_that_are_done_but_the_graph_waits_for_none_of_them() {
        let path = std::env::temp_dir().join(format!("tilegl-jobs-{}", std::process::id()));
        let (mut graph, mut trace, resources) = (Graph::new(), Trace::create(&path), Arc::default());
        for (reads, writes) in [(0, 1), (1, 0), (0, 1)] {
            let access = Arc::new(Access { resources: Arc::clone(&resources), reads, writes });
            let job = graph.add(Some(access), [].into_iter(), Some(&mut trace));
            assert_eq!(graph.runnable(|_| true), Some(job));
            complete(&mut graph, job);
        }
        graph.add(None, [2, 3].into_iter(), Some(&mut trace));
        assert!(graph.is_empty());
        trace.resume();
        let lines = std::fs::read_to_string(&path).unwrap();
        std::fs::remove_file(path).unwrap();
        let jobs: Vec<_> = lines.lines().filter_map(|line| line.splitn(4, ' ').last()).collect();
        assert_eq!(jobs, ["1 Access", "2 Access 1", "3 Access 1 2", "4 Join 2 3"]);
    }

    #[test]
    fn a_join_is_done_with_the_last_of_its_jobs_and_needs_no_other() {
        let (mut graph, idle) = (Graph::new(), Access { resources: Arc::default(), reads: 0, writes: 0 });
        let [other, first, second] = [(); 3].map(|()| graph.add(Some(Arc::new(idle.clone())), [].into_iter(), None));
        let join = graph.add(None, [first, second].into_iter(), None);
        assert_eq!(graph.prerequisites(join), BTreeSet::from([first, second, join]));
        complete(&mut graph, second);
        assert!(graph.is_pending(join));
        complete(&mut graph, first);
        assert_eq!((graph.is_pending(join), graph.oldest_pending()), (false, other));
    }
}
