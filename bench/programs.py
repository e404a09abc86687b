"""The programs from Debian that the benchmark times, each at 1280x720. ci/bench installs their packages."""

from dataclasses import dataclass

from runner import Renderer, Run, Runner

# The stopwatch goes in front of whatever the launcher preloads.
PRELOAD = ["sh", "-c", 'LD_PRELOAD="$0 ${LD_PRELOAD-}" exec "$@"']


@dataclass(frozen=True)
class Timed:
    """A program whose frames stopwatch.c times, after some that it skips. `settings` is a file in its home, and text."""

    command: str
    frames: int
    skipped: int = 30
    needs_real_time: bool = False
    settings: tuple[str, str] | None = None

    def once(self, runner: Runner, renderer: Renderer, **variables: str) -> Run:
        if self.settings:
            file = runner.home / self.settings[0]
            file.parent.mkdir(parents=True, exist_ok=True)
            file.write_text(self.settings[1])
        variables["STOPWATCH"] = f"{self.skipped} {self.frames}"
        if self.needs_real_time:
            variables["STOPWATCH_REAL_TIME"] = "1"
        command = [*PRELOAD, str(runner.built / "stopwatch.so"), *self.command.split()]
        found = runner.run(renderer, command, r"\nstopwatch (\S+) (\w+) (?P<renderer>[^\n]*)", variables)
        return Run(float(found[1]), bytes.fromhex(found[2]))


@dataclass(frozen=True)
class Glmark2:
    """A scene of glmark2, which times itself."""

    scene: str

    def once(self, runner: Runner, renderer: Renderer, **variables: str) -> Run:
        command = ["glmark2", "--size", "1280x720", "--benchmark", f"{self.scene}:duration=1.5"]
        found = runner.run(renderer, command, r"GL_RENDERER: +(?P<renderer>[^\n]*).*FrameTime: (\S+) ms", variables)
        return Run(float(found[2]) / 1e3)


def xscreensaver(name: str, frames: int) -> Timed:
    return Timed(f"/usr/libexec/xscreensaver/{name} -window -geometry 1280x720+0+0 -delay 0", frames)


def rss_glx(name: str, frames: int) -> Timed:
    return Timed(f"/usr/libexec/xscreensaver/{name} --root --vsync 0", frames)


def openarena(frames: int) -> Timed:
    """The game's own timedemo draws the same frames at any speed. The skipped ones include the loading screen."""
    settings = """cl_renderer=opengl1 r_mode=-1 r_customwidth=1280 r_customheight=720 r_fullscreen=0
        com_hunkmegs=512 com_introplayed=1 s_initsound=0 net_enabled=0 timedemo=1"""
    options = " ".join(f"+set {setting.replace('=', ' ')}" for setting in settings.split())
    return Timed(f"/usr/games/openarena {options} +demo demo088-test1", frames, skipped=100, needs_real_time=True)


PROGRAMS: dict[str, Timed | Glmark2] = {
    "openarena": openarena(100),
    "neverball": Timed(
        "/usr/games/neverball /usr/share/games/neverball/gui/demo1.nbr",
        60,
        skipped=10,
        settings=(".neverball/neverballrc", "player bench\nwidth 1280\nheight 720\nvsync 0\n"),
    ),
    "glxgears": Timed("glxgears -geometry 1280x720", 1000),
    "lattice": rss_glx("lattice --regular", 100),
    "helios": rss_glx("helios", 200),
    "atlantis": xscreensaver("atlantis", 200),
    "endgame": xscreensaver("endgame", 100),
    "glplanet": xscreensaver("glplanet", 100),
    "molecule": xscreensaver("molecule", 100),
    "glmark2-phong": Glmark2("shading:shading=phong"),
    "glmark2-effect2d": Glmark2("effect2d:kernel=1,1,1,1,1;1,1,1,1,1;1,1,1,1,1;"),
    "glmark2-jellyfish": Glmark2("jellyfish"),
    "glmark2-refract": Glmark2("refract"),
    "glmark2-terrain": Glmark2("terrain"),
    "mpv": Timed(
        "mpv --no-config --really-quiet --load-scripts=no --osc=no --ytdl=no --no-audio --untimed --geometry=1280x720"
        " --vo=gpu --gpu-context=x11egl --gpu-sw --scale=catmull_rom av://lavfi:testsrc2=size=640x360",
        40,
        skipped=5,
        needs_real_time=True,
    ),
}
