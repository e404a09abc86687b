"""Runs programs and workloads on tilegl and on the system's llvmpipe in turn, and prints tables in Markdown."""

import argparse
import os
import re
import statistics
import subprocess
import tempfile
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from chart import bar_chart
from programs import PROGRAMS
from runner import Renderer, Run, Runner, fastest, race
from simulate import Simulation, Trace

ROOT = Path(__file__).resolve().parent.parent
DOCUMENT, CHART, README = ROOT / "docs/performance.md", ROOT / "docs/speed.svg", ROOT / "README.md"
FRAMES = ["triangles", "outlines", "immediate", "draws", "pixels", "shaders", "images", "idle"]
SIMULATED_CORES = [4, 8, 16, 32]


@dataclass(frozen=True)
class Bench:
    runner: Runner
    rounds: int
    seconds: float
    only: list[str]
    renews: bool

    def chosen(self, names: Iterable[str]) -> list[str]:
        return [name for name in names if not self.only or name in self.only]

    def once(self, name: str, renderer: Renderer, scale: int = 1, **variables: str) -> Run:
        if name in PROGRAMS:
            return PROGRAMS[name].once(self.runner, renderer, **variables)
        command = [str(self.runner.built / "workloads"), name, str(scale), str(self.seconds)]
        found = self.runner.run(renderer, command, r"(\S+) (\S+) (\d+) (\w+) (?P<renderer>[^\n]*)", variables)
        return Run(float(found[1]), bytes.fromhex(found[4]), float(found[2]), int(found[3]))

    def best(self, name: str, scale: int = 1, **variables: str) -> Run:
        return fastest(self.once(name, "tilegl", scale, **variables) for _ in range(self.rounds))

    def both(self, name: str, scale: int = 1, draws: bool = True) -> tuple[Run, Run]:
        return race(name, partial(self.once, name, scale=scale), self.rounds, draws)

    def machine(self) -> str:
        cpu = re.findall(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())[0]
        found = self.runner.run("llvmpipe", ["glxinfo", "-B"], r"renderer string: (?P<renderer>.*?)\n.*Mesa (\S+)", {})
        return f"{cpu}, {len(os.sched_getaffinity(0))} cores; Mesa {found[2]}, {found['renderer']}"


class Table:
    """It prints each row as it comes, and keeps the text."""

    def __init__(self, *heading: str) -> None:
        self.text = ""
        self.row(*heading)
        self.line("|" + "---|" * len(heading))

    def line(self, line: str) -> None:
        print(line, flush=True)
        self.text += line + "\n"

    def row(self, *cells: str) -> None:
        self.line("| " + " | ".join(cells) + " |")


def renew(file: Path, name: str, text: str) -> None:
    """Replaces what stands between the comments `<!-- ci/bench NAME -->` and `<!-- end -->`."""
    before, opening, rest = file.read_text().partition(f"<!-- ci/bench {name} -->\n")
    file.write_text(before + opening + text + rest[rest.index("<!-- end -->") :])


def frame_times(bench: Bench, kind: str, names: Iterable[str]) -> tuple[Table, dict[str, float]]:
    table, ratios = Table(kind, "tilegl, ms a frame", "llvmpipe, ms a frame", "times as fast"), {}
    for name in bench.chosen(names):
        ours, peer = bench.both(name)
        ratios[name] = peer.seconds / ours.seconds
        table.row(name, f"{ours.seconds * 1e3:.2f}", f"{peer.seconds * 1e3:.2f}", f"{ratios[name]:.1f}")
    if ratios:
        table.row("geometric mean", "", "", f"{statistics.geometric_mean(ratios.values()):.1f}")
    return table, ratios


def programs(bench: Bench) -> Table:
    table, ratios = frame_times(bench, "program", PROGRAMS)
    if ratios:
        chart = CHART if bench.renews else bench.runner.built / CHART.name
        chart.write_text(bar_chart(ratios, bench.machine()))
        print(f"\nThe chart is {chart}.")
    if bench.renews:
        mean, least = statistics.geometric_mean(ratios.values()), min(ratios.values())
        headline = f"Over {len(ratios)} programs and scenes from Debian, tilegl draws **{mean:.1f} times as fast** as"
        renew(README, "headline", f"{headline} Mesa's llvmpipe, and the least is {least:.1f}.\n")
    return table


def speed(bench: Bench) -> Table:
    return frame_times(bench, "workload", FRAMES)[0]


def awkward(bench: Bench) -> Table:
    names = subprocess.check_output([bench.runner.built / "workloads", "--awkward"], text=True).split()
    return frame_times(bench, "workload", names)[0]


def costs(bench: Bench) -> Table:
    table = Table("cost", "tilegl", "llvmpipe")
    idle = bench.both("idle")
    table.row("launch to first frame", *(f"{run.first_frame * 1e3:.0f} ms" for run in idle))
    table.row("peak memory of `idle`", *(f"{run.peak_kib / 1024:.0f} MiB" for run in idle))
    calls = [
        ("`glBindTexture`, 1,000 textures of 8x8", "bind", 1),
        ("`glBindTexture`, 1,000 textures of 256x256", "bind", 32),
        ("`glVertex3f`", "vertex", 1),
    ]
    for title, name, scale in calls:
        table.row(title, *(f"{run.seconds * 1e9:.1f} ns" for run in bench.both(name, scale, draws=False)))
    return table


def growth(bench: Bench) -> Table:
    table = Table("ten times the work", "times the time", "times the memory")
    for name in bench.chosen(["triangles", "draws", "pixels"]):
        small, large = (bench.best(name, scale) for scale in (1, 10))
        table.row(name, f"{large.seconds / small.seconds:.1f}", f"{large.peak_kib / small.peak_kib:.1f}")
    return table


def cores(bench: Bench) -> Table:
    simulated = [f"{count} cores, simulated" for count in SIMULATED_CORES]
    table = Table("work", "2 threads, measured", "simulated time / real time", "program's thread", *simulated)
    file = bench.runner.home / "jobs"
    for name in bench.chosen(["openarena", "neverball", "glmark2-terrain", *FRAMES]):
        one, two = (bench.best(name, TILEGL_THREADS=count) for count in "12")
        bench.once(name, "tilegl", TILEGL_THREADS="2", TILEGL_JOB_TRACE=str(file))
        with file.open() as lines:
            trace = Trace.parse(lines).steady_state()
        table.row(
            name,
            f"{one.seconds / two.seconds:.2f}",
            f"{Simulation(trace, 2).time / trace.real_time:.2f}",
            f"{trace.own_time / trace.work:.0%}",
            *(f"{trace.work / Simulation(trace, count).time:.1f}" for count in SIMULATED_CORES),
        )
    return table


TABLES: dict[str, Callable[[Bench], Table]] = {
    table.__name__: table for table in (programs, speed, awkward, costs, growth, cores)
}


def main() -> None:
    parser = argparse.ArgumentParser(prog="ci/bench", description=__doc__)
    parser.add_argument("--table", action="append", choices=[*TABLES, "all"], help="the default is programs")
    parser.add_argument("--rounds", type=int, default=2, help="runs of each; the fastest counts")
    parser.add_argument("--seconds", type=float, default=0.5, help="how long one run of a workload lasts")
    choice = parser.add_mutually_exclusive_group()
    choice.add_argument("--only", nargs="+", default=[], metavar="NAME", help="run only these rows")
    choice.add_argument("--renew", action="store_true", help="write the results into the documents")
    arguments = parser.parse_args()
    names = arguments.table or ["programs"]
    with tempfile.TemporaryDirectory() as home:
        runner = Runner(ROOT / "target", Path(home))
        bench = Bench(runner, max(arguments.rounds, 1), arguments.seconds, arguments.only, arguments.renew)
        machine = bench.machine()
        print(machine)
        for name in TABLES if "all" in names else names:
            print()
            table = TABLES[name](bench)
            if bench.renews:
                renew(DOCUMENT, name, f"{table.text}\nMeasured on {machine}.\n")


if __name__ == "__main__":
    main()
