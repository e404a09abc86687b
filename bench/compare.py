"""Runs the workloads on tilegl and on the system's llvmpipe in turn, and prints tables in Markdown."""

import argparse
import os
import re
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Iterable
from dataclasses import dataclass

FRAMES = ["triangles", "outlines", "immediate", "draws", "pixels", "shaders", "images", "idle"]


@dataclass(frozen=True)
class Run:
    seconds: float
    first_frame: float
    peak_kib: int
    thumbnail: bytes
    stderr: str


@dataclass(frozen=True)
class Bench:
    tilegl: str
    workloads: str
    rounds: int
    seconds: float
    only: list[str]

    def once(self, renderer: str, name: str, scale: int, settings: dict[str, str]) -> Run:
        launcher = [self.tilegl, "run"] if renderer == "tilegl" else []
        variables = {**os.environ, "LIBGL_ALWAYS_SOFTWARE": "1", "STARTED": str(time.monotonic()), **settings}
        done = subprocess.run(
            [*launcher, self.workloads, name, str(scale), str(self.seconds)], env=variables, capture_output=True, text=True
        )
        if done.returncode or renderer not in done.stdout:
            sys.exit(f"{name} did not run on {renderer}: {done.stdout}{done.stderr}")
        seconds, first_frame, peak_kib, thumbnail, _ = done.stdout.split(maxsplit=4)
        return Run(float(seconds), float(first_frame), int(peak_kib), bytes.fromhex(thumbnail), done.stderr)

    def best(self, renderer: str, name: str, scale: int = 1, **settings: str) -> Run:
        runs = [self.once(renderer, name, scale, settings) for _ in range(self.rounds)]
        fastest = min(runs, key=lambda run: run.seconds)
        return Run(fastest.seconds, min(run.first_frame for run in runs), fastest.peak_kib, fastest.thumbnail, fastest.stderr)

    def both(self, name: str, scale: int = 1) -> tuple[Run, Run]:
        return self.best("tilegl", name, scale), self.best("llvmpipe", name, scale)


def print_row(*cells: str) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)


def print_heading(*cells: str) -> None:
    print()
    print_row(*cells)
    print("|" + "---|" * len(cells))


def speed(bench: Bench) -> None:
    print_heading("workload", "tilegl, ms a frame", "llvmpipe, ms a frame", "times as fast")
    ratios = []
    for name in FRAMES:
        ours, peer = bench.both(name)
        ratios.append(peer.seconds / ours.seconds)
        print_row(name, f"{ours.seconds * 1e3:.2f}", f"{peer.seconds * 1e3:.2f}", f"{ratios[-1]:.1f}")
    print_row("geometric mean", "", "", f"{statistics.geometric_mean(ratios):.1f}")


def awkward(bench: Bench) -> None:
    for name in bench.only or subprocess.check_output([bench.workloads,"--awkward"],text=True).split():
        o, p = bench.both(name)
        d=[abs(a-b) for a,b in zip(o.thumbnail,p.thumbnail)]
        print(f"{name:20} {o.seconds*1e3:8.2f} {p.seconds*1e3:8.2f} {p.seconds/o.seconds:5.2f}   max {max(o.thumbnail)} mean {sum(o.thumbnail)//144} diff {max(d)} {sum(d)/144:.1f}",flush=True)


def costs(bench: Bench) -> None:
    print_heading("cost", "tilegl", "llvmpipe")
    idle = bench.both("idle")
    print_row("launch to first frame", *(f"{run.first_frame * 1e3:.0f} ms" for run in idle))
    print_row("peak memory of `idle`", *(f"{run.peak_kib / 1024:.0f} MiB" for run in idle))
    calls = [
        ("`glBindTexture`, 1,000 textures of 8x8", "bind", 1),
        ("`glBindTexture`, 1,000 textures of 256x256", "bind", 32),
        ("`glVertex3f`", "vertex", 1),
    ]
    for title, name, scale in calls:
        print_row(title, *(f"{run.seconds * 1e9:.1f} ns" for run in bench.both(name, scale)))


def growth(bench: Bench) -> None:
    print_heading("ten times the work", "times the time", "times the memory")
    for name in ["triangles", "draws", "pixels"]:
        small, large = (bench.best("tilegl", name, scale) for scale in (1, 10))
        print_row(name, f"{large.seconds / small.seconds:.1f}", f"{large.peak_kib / small.peak_kib:.1f}")


def serial_share(report: str) -> float:
    """The part of the time that is neither geometry nor tiles, from the report of TILEGL_STATS."""

    def total(titles: Iterable[str]) -> float:
        return sum(float(found) for title in titles for found in re.findall(rf"  {title} +(\S+) s ", report))

    return max(0.0, 1 - total(["vertices and primitives", "pixels"]) / total(["all threads"]))


def threads(bench: Bench) -> None:
    print_heading("workload", "2 threads against 1", "serial share", "8 cores, worked out", "32 cores, worked out")
    # The report does not tell copies from the serial part.
    for name in (name for name in FRAMES if name != "images"):
        one, two = (bench.best("tilegl", name, TILEGL_THREADS=count) for count in "12")
        serial = serial_share(bench.best("tilegl", name, TILEGL_THREADS="1", TILEGL_STATS="1").stderr)
        # The serial part overlaps the frame before either not at all, or wholly.
        ranges = [f"{1 / (serial + (1 - serial) / n):.1f} to {1 / max(serial, 1 / n):.1f}" for n in (8, 32)]
        print_row(name, f"{one.seconds / two.seconds:.2f}", f"{serial:.1%}", *ranges)


TABLES: dict[str, Callable[[Bench], None]] = {"awkward":awkward,"speed": speed, "costs": costs, "growth": growth, "threads": threads}


def main() -> None:
    parser = argparse.ArgumentParser(prog="ci/bench", description=__doc__)
    parser.add_argument("tilegl", help=argparse.SUPPRESS)
    parser.add_argument("workloads", help=argparse.SUPPRESS)
    parser.add_argument("--table", action="append", choices=TABLES, help="print only this one")
    parser.add_argument("--rounds", type=int, default=3, help="runs of each; the fastest counts")
    parser.add_argument('--seconds',type=float,default=1)
    parser.add_argument('--only',nargs='+',default=[])
    arguments = parser.parse_args()
    bench = Bench(arguments.tilegl, arguments.workloads, max(arguments.rounds, 1),arguments.seconds,arguments.only)
    for table in arguments.table or TABLES:
        TABLES[table](bench)


if __name__ == "__main__":
    main()
