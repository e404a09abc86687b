"""Runs a command on one renderer or the other, and checks that it really drew there."""

import os
import re
import subprocess
import sys
import time
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

Renderer = Literal["tilegl", "llvmpipe"]

# Neither renderer waits for the display, and no program plays sound.
ENVIRONMENT = {
    "LIBGL_ALWAYS_SOFTWARE": "1",
    "GALLIUM_DRIVER": "llvmpipe",
    "vblank_mode": "0",
    "TILEGL_SWAP_INTERVAL": "0",
    "SDL_AUDIODRIVER": "dummy",
    "SDL_VIDEODRIVER": "x11",
    "ALSOFT_DRIVERS": "null",
}
TIME_LIMIT = 120
# How many levels of 255 two thumbnails may differ by, on average.
TOLERANCE = 3


@dataclass(frozen=True)
class Run:
    """`seconds` is for one frame or one call. What a program does not report is zero or empty."""

    seconds: float
    thumbnail: bytes = b""
    first_frame: float = 0
    peak_kib: int = 0


@dataclass(frozen=True)
class Runner:
    """`built` holds what ci/bench builds. `home` stands in for the user's, so that no saved setting counts."""

    built: Path
    home: Path

    def run(self, renderer: Renderer, command: list[str], report: str, variables: dict[str, str]) -> re.Match[str]:
        """Finds the pattern `report` in the output. Its group `renderer` must name the renderer that was meant."""
        launcher = [str(self.built / "release/tilegl"), "run"] if renderer == "tilegl" else []
        inherited = {name: value for name, value in os.environ.items() if not name.startswith(("XDG_", "WAYLAND_"))}
        done = subprocess.run(
            [*launcher, *command],
            env={**inherited, **ENVIRONMENT, "HOME": str(self.home), "STARTED": str(time.monotonic()), **variables},
            cwd=self.home,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            errors="replace",
            timeout=TIME_LIMIT,
        )
        found = re.search(report, done.stdout, re.DOTALL)
        if done.returncode or not found or renderer not in found["renderer"]:
            sys.exit(f"{' '.join(command)} did not run on {renderer}:\n{done.stdout[-2000:]}{done.stderr[-2000:]}")
        return found


def fastest(runs: Iterable[Run]) -> Run:
    runs = list(runs)
    best = min(runs, key=lambda run: run.seconds)
    return Run(best.seconds, best.thumbnail, min(run.first_frame for run in runs), best.peak_kib)


def race(name: str, once: Callable[[Renderer], Run], rounds: int, draws: bool = True) -> tuple[Run, Run]:
    """The fastest runs of tilegl and of llvmpipe, which take turns. Both must have drawn the same picture."""
    pairs = [(once("tilegl"), once("llvmpipe")) for _ in range(rounds)]
    ours, peer = (fastest(runs) for runs in zip(*pairs))
    if draws and ours.thumbnail:
        difference = sum(abs(a - b) for a, b in zip(ours.thumbnail, peer.thumbnail)) / len(ours.thumbnail)
        if len(set(ours.thumbnail)) == 1:
            sys.exit(f"{name} drew nothing on tilegl")
        if difference > TOLERANCE:
            sys.exit(f"{name} drew different pictures on the two renderers, by {difference:.1f} levels on average")
    return ours, peer
