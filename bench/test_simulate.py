"""The simulator, on traces so small that their times can be worked out by hand."""

import unittest

from simulate import SPIN_TIME, Simulation, Trace

MS = 1_000_000


def submit(job: int, tasks: list[int], after: str = "", own_time: int = 0, kind: str = "Pass") -> list[str]:
    lines = [f"task {job} {index} {time}\n" for index, time in enumerate(tasks)]
    return [f"submit {job} {own_time} {job} {kind} {after}\n", *reversed(lines)]


def wait(job: int, own_time: int = 0) -> list[str]:
    return [f"wait {job} {own_time} {job}\n"]


def time(lines: list[str], cores: int, wake_latency: int = 0) -> int:
    return Simulation(Trace.parse(lines), cores, wake_latency).time


class SimulationTest(unittest.TestCase):
    def test_one_core_takes_the_sum_of_all_times(self) -> None:
        lines = submit(1, [MS, 2 * MS], own_time=3 * MS) + ["start 1 5\n", "free 1 7\n"] + wait(1, own_time=MS)
        self.assertEqual(time(lines, 1, wake_latency=MS), 7 * MS + 12)
        self.assertEqual(Trace.parse(lines).work, 7 * MS + 12)

    def test_the_waiting_thread_shares_the_tasks_with_the_workers(self) -> None:
        lines = submit(1, [MS] * 16) + wait(1)
        self.assertEqual([time(lines, cores) for cores in (2, 4, 16, 32)], [8 * MS, 4 * MS, MS, MS])

    def test_tasks_start_in_the_order_of_their_indices(self) -> None:
        self.assertEqual(time(submit(1, [MS, MS, 2 * MS]), 2), 3 * MS)
        self.assertEqual(time(submit(1, [2 * MS, MS, MS]), 2), 2 * MS)

    def test_a_job_waits_for_its_dependencies_and_for_no_other(self) -> None:
        first = submit(1, [4 * MS]) + submit(2, [MS])
        self.assertEqual(time(first + submit(3, [2 * MS], "1"), 8), 6 * MS)
        self.assertEqual(time(first + submit(3, [2 * MS], "2"), 8), 4 * MS)

    def test_a_join_ends_with_the_last_of_its_jobs(self) -> None:
        lines = submit(1, [3 * MS]) + submit(2, [MS]) + submit(3, [], "1 2", kind="Join") + wait(3) + wait(3, MS)
        self.assertEqual(time(lines, 4), 4 * MS)

    def test_a_worker_takes_the_oldest_job(self) -> None:
        lines = submit(1, [MS] * 2) + submit(2, [MS] * 2) + wait(1, own_time=2 * MS) + wait(1, own_time=5 * MS)
        self.assertEqual(time(lines, 2), 7 * MS)

    def test_the_waiting_thread_takes_no_job_that_it_does_not_need(self) -> None:
        lines = submit(1, [2 * MS]) + submit(2, [9 * MS], own_time=MS) + wait(1) + wait(1, own_time=10 * MS)
        self.assertEqual(time(lines, 2), 12 * MS)

    def test_a_sleeping_worker_starts_late_and_a_spinning_one_does_not(self) -> None:
        def second_job_ends(pause: int) -> int:
            first = submit(1, [MS]) + submit(2, [10 * MS], own_time=2 * MS + pause)
            return time(first + wait(2, own_time=5 * MS), 2, wake_latency=MS) - pause

        # The waiter sleeps too, and is woken at the end.
        self.assertEqual(second_job_ends(SPIN_TIME // 2), 13 * MS)
        self.assertEqual(second_job_ends(SPIN_TIME * 2), 14 * MS)

    def test_a_program_that_is_one_scene_ahead_overlaps_its_drawing(self) -> None:
        ahead, finishing = [], []
        for job in range(1, 11):
            ahead += submit(job, [MS] * 3, str(job - 1), own_time=MS) + wait(job - 1)
            finishing += submit(job, [MS] * 3, str(job - 1), own_time=MS) + wait(job)
        self.assertEqual((time(ahead, 4), time(finishing, 4)), (11 * MS, 20 * MS))

    def test_the_steady_state_leaves_out_the_start_and_the_end(self) -> None:
        lines = [line for job in range(1, 21) for line in submit(job, [MS], str(job - 1)) + wait(job)]
        steady = Trace.parse(lines).steady_state()
        self.assertEqual((list(steady.jobs), steady.real_time), (list(range(10, 18)), 8))
        self.assertEqual(Simulation(steady, 1).time, 8 * MS)

    def test_a_line_that_was_cut_short_is_ignored(self) -> None:
        self.assertEqual(time(submit(1, [MS]) + ["task 1 1 99"], 1), MS)
