"""Replays a trace of jobs on any number of cores, and prints how much faster than one core each would be.

TILEGL_JOB_TRACE=FILE writes the trace; crates/render/src/schedule/trace.rs describes it. The threads here follow the
rules of pool.rs in that folder. The tasks take the time that they took in the trace, so memory bandwidth, contention
for locks and the display server are left out. Several threads of one program count as one.
"""

import argparse
import heapq
import itertools
from collections import Counter
from collections.abc import Generator, Iterable
from dataclasses import dataclass, field
from enum import Enum

# Times are in nanoseconds.
SPIN_TIME = 40_000
WAKE_LATENCY = 50_000


@dataclass
class Job:
    kind: str
    dependencies: list[int]
    tasks: list[int] = field(default_factory=list)
    start_time: int = 0
    free_time: int = 0

    @property
    def work(self) -> int:
        return self.start_time + sum(self.tasks) + self.free_time


@dataclass(frozen=True)
class Step:
    """The program runs for `own_time`, and then submits a job or waits for it. `clock` is when it really did."""

    submits: bool
    clock: int
    own_time: int
    job: int


@dataclass(frozen=True)
class Trace:
    steps: list[Step]
    jobs: dict[int, Job]
    real_time: int

    @staticmethod
    def parse(lines: Iterable[str]) -> "Trace":
        steps, jobs = [], {}
        tasks = []
        for line in lines:
            match line.split() if line.endswith("\n") else []:
                case ["submit", clock, own_time, job, kind, *dependencies]:
                    steps.append(Step(True, int(clock), int(own_time), int(job)))
                    jobs[int(job)] = Job(kind, [int(other) for other in dependencies])
                case ["wait", clock, own_time, job]:
                    steps.append(Step(False, int(clock), int(own_time), int(job)))
                case ["start", job, time]:
                    jobs[int(job)].start_time = int(time)
                case ["task", job, index, time]:
                    tasks.append((int(job), int(index), int(time)))
                case ["free", job, time]:
                    jobs[int(job)].free_time = int(time)
        for number, _, duration in sorted(tasks):
            jobs[number].tasks.append(duration)
        return Trace(steps, jobs, steps[-1].clock + steps[0].own_time if steps else 0)

    def steady_state(self) -> "Trace":
        """The second half of the jobs, without the last tenth. It is cut where the program goes on after a wait."""
        pairs = enumerate(itertools.pairwise(self.steps), 1)
        cuts = [at for at, (before, step) in pairs if step.submits and not before.submits]
        if len(cuts) < 4:
            return self
        first = min(cuts[:-1], key=lambda at: abs(self.steps[at].job - 0.5 * len(self.jobs)))
        last = min((at for at in cuts if at > first), key=lambda at: abs(self.steps[at].job - 0.9 * len(self.jobs)))
        steps = self.steps[first:last]
        jobs = {step.job: self.jobs[step.job] for step in steps if step.submits}
        return Trace(steps, jobs, self.steps[last].clock - steps[0].clock)

    @property
    def own_time(self) -> int:
        return sum(step.own_time for step in self.steps)

    @property
    def work(self) -> int:
        return self.own_time + sum(job.work for job in self.jobs.values())


class Idle(Enum):
    WORKER = 0
    WAITER = 1


# A thread yields how long it is busy, or that it has nothing to do.
Thread = Generator[int | Idle, None, None]


@dataclass
class Pending:
    job: Job
    blockers: int
    dependents: list[int] = field(default_factory=list)
    has_started: bool = False
    taken: int = 0
    threads: int = 0

    @property
    def has_tasks_left(self) -> bool:
        return not self.has_started or self.taken < len(self.job.tasks)


class Simulation:
    """One run of a trace. `time` is how long it takes, and `waits` what ran while the program's thread waited."""

    def __init__(self, trace: Trace, cores: int, wake_latency: int = WAKE_LATENCY) -> None:
        self.trace, self.cores, self.wake_latency = trace, cores, wake_latency
        self.time = 0
        self.waits: Counter[str] = Counter()
        self.pending: dict[int, Pending] = {}
        self.ready: set[int] = set()
        self.is_waiting = False
        self.order = itertools.count()
        self.busy: list[tuple[int, int, Thread]] = []
        # Each idle thread, with the time at which it stops spinning and sleeps.
        self.idle: dict[Idle, dict[Thread, int]] = {
            Idle.WORKER: {self.worker(): 0 for _ in range(cores - 1)},
            Idle.WAITER: {},
        }
        self.run()

    def run(self) -> None:
        program = self.program()
        self.resume(program, 0)
        while True:
            time, _, thread = heapq.heappop(self.busy)
            if self.is_waiting and self.ready:
                self.waits[self.pending[min(self.ready)].job.kind] += time - self.time
            self.time = time
            state = next(thread, None)
            if state is None:
                return
            if isinstance(state, Idle):
                self.idle[state][thread] = self.time + SPIN_TIME
            else:
                self.resume(thread, state)

    def resume(self, thread: Thread, delay: int) -> None:
        heapq.heappush(self.busy, (self.time + delay, next(self.order), thread))

    def program(self) -> Thread:
        for step in self.trace.steps:
            yield step.own_time
            if step.submits:
                self.submit(step.job)
            if not step.submits or self.cores == 1:
                yield from self.wait([step.job])
        yield from self.wait(list(self.pending))

    def worker(self) -> Thread:
        while True:
            job = self.runnable(self.ready)
            if job is None:
                yield Idle.WORKER
            else:
                yield from self.run_tasks(job)

    def wait(self, jobs: list[int]) -> Thread:
        """The program's thread helps with the jobs that it waits for, and with their prerequisites."""
        wanted, unseen = set(), list(jobs)
        while unseen:
            if (other := unseen.pop()) in self.pending and other not in wanted:
                wanted.add(other)
                unseen += self.pending[other].job.dependencies
        self.is_waiting = True
        while any(job in self.pending for job in jobs):
            job = self.runnable(self.ready & wanted)
            if job is None:
                self.wake_workers()
                yield Idle.WAITER
            else:
                yield from self.run_tasks(job)
        self.is_waiting = False
        self.wake_threads()

    def submit(self, number: int) -> None:
        job = self.trace.jobs[number]
        blockers = [self.pending[other] for other in job.dependencies if other in self.pending]
        for blocker in blockers:
            blocker.dependents.append(number)
        self.pending[number] = Pending(job, len(blockers))
        if not blockers:
            self.unblock(number)
        self.wake_threads()

    def unblock(self, number: int) -> None:
        if self.pending[number].job.kind == "Join":
            self.finish(number)
        else:
            self.ready.add(number)

    def finish(self, number: int) -> None:
        self.ready.discard(number)
        for dependent in self.pending.pop(number).dependents:
            self.pending[dependent].blockers -= 1
            if not self.pending[dependent].blockers:
                self.unblock(dependent)

    def runnable(self, among: set[int]) -> int | None:
        return min((job for job in among if self.pending[job].has_tasks_left), default=None)

    def run_tasks(self, number: int) -> Thread:
        pending = self.pending[number]
        pending.threads += 1
        if not pending.has_started:
            # The first thread counts the tasks while it holds the lock, so no other can take one.
            pending.has_started, pending.taken = True, len(pending.job.tasks)
            yield pending.job.start_time
            pending.taken = 0
        has_woken = False
        while pending.has_tasks_left:
            pending.taken += 1
            if not has_woken:
                has_woken = True
                self.wake_threads()
            yield pending.job.tasks[pending.taken - 1]
        pending.threads -= 1
        if not pending.threads:
            self.finish(number)
            self.announce()
            yield pending.job.free_time

    def announce(self) -> None:
        """Spinning threads see a change at once. A waiter that sleeps is woken."""
        self.wake(Idle.WAITER, self.sleepers(Idle.WAITER))
        for threads in self.idle.values():
            for thread in [thread for thread, sleeps_at in threads.items() if self.time < sleeps_at]:
                del threads[thread]
                self.resume(thread, 0)

    def sleepers(self, role: Idle) -> list[Thread]:
        return [thread for thread, sleeps_at in self.idle[role].items() if self.time >= sleeps_at]

    def wake(self, role: Idle, threads: list[Thread]) -> None:
        for thread in threads:
            del self.idle[role][thread]
            self.resume(thread, self.wake_latency)

    def wake_threads(self) -> None:
        if self.runnable(self.ready) is not None:
            self.wake_workers()
            self.announce()

    def wake_workers(self) -> None:
        """A job with more tasks wakes every worker. A new job wakes one, unless one is spinning."""
        job, sleepers = self.runnable(self.ready), self.sleepers(Idle.WORKER)
        if job is not None and self.pending[job].has_started:
            self.wake(Idle.WORKER, sleepers)
        elif job is not None and len(sleepers) == len(self.idle[Idle.WORKER]):
            self.wake(Idle.WORKER, sleepers[:1])


def describe(trace: Trace, cores: list[int]) -> None:
    print(f"{trace.real_time / 1e6:.1f} ms by the clock, and {trace.work / 1e6:.1f} ms on the CPUs:")
    print(f"  {trace.own_time / trace.work:6.1%} the program's thread, between jobs")
    for kind in sorted({job.kind for job in trace.jobs.values() if job.work}):
        jobs = [job for job in trace.jobs.values() if job.kind == kind]
        tasks = [time for job in jobs for time in job.tasks] or [0]
        share, mean = sum(job.work for job in jobs) / trace.work, sum(tasks) / len(tasks)
        print(f"  {share:6.1%} {kind}: {len(jobs)} jobs, {len(tasks)} tasks of {mean / 1e3:.0f} µs", end="")
        print(f", the longest {max(tasks) / 1e3:.0f} µs")
    for count in cores:
        run = Simulation(trace, count)
        waits = "".join(f", {time / run.time:.0%} waiting for {kind}" for kind, time in run.waits.most_common(3))
        print(f"{count:3} cores: {run.time / 1e6:8.1f} ms, {trace.work / run.time:4.1f} times one core", end="")
        print(f"; {trace.own_time / run.time:.0%} the program's thread{waits}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("trace", type=argparse.FileType())
    parser.add_argument("--cores", type=int, nargs="+", default=[2, 4, 8, 16, 32])
    parser.add_argument("--whole", action="store_true", help="replay the start and the end too")
    arguments = parser.parse_args()
    trace = Trace.parse(arguments.trace)
    if not trace.jobs or min(arguments.cores) < 1:
        parser.error("there must be a job in the trace, and a core to run it on")
    describe(trace if arguments.whole else trace.steady_state(), arguments.cores)


if __name__ == "__main__":
    main()
