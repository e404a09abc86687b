"""A software OpenGL. Call `use()` before importing any library that draws."""

import ctypes
import ctypes.util
import os
import sys
from typing import Callable, List, Optional

__all__ = ["OtherGLLoaded", "library_path", "use"]

_FOLDER = "libexec/tilegl-python"
# Every other file in the folder is an empty library, with another of GL's names, that depends on this one.
_LIBRARY = "libGL.so.1"
# `tilegl.pth` looks for this in each Python that a process starts.
_CHILD_VARIABLE = "TILEGL_PYTHON_USE"

# The loader never unloads the library, and these keep its other names known.
_loaded = []  # type: List[ctypes.CDLL]


class OtherGLLoaded(RuntimeError):
    """The process has loaded another OpenGL already, which tilegl cannot replace."""


def library_path() -> str:
    """The file of the library."""
    # An installer puts the folder below its prefix, which lies some levels above the package.
    folder = os.path.dirname(os.path.abspath(__file__))
    while not os.path.exists(os.path.join(folder, _FOLDER, _LIBRARY)):
        if folder == os.path.dirname(folder):
            raise FileNotFoundError("tilegl is installed without its {}; install it again".format(_FOLDER))
        folder = os.path.dirname(folder)
    return os.path.join(folder, _FOLDER, _LIBRARY)


def use() -> None:
    """Makes tilegl the OpenGL of this process, and of those that it starts. A second call changes nothing.

    Without a display it also points `PYOPENGL_PLATFORM` and `MUJOCO_GL` to a platform that needs none, unless they are
    set. It raises `OtherGLLoaded`, and changes nothing, if it comes too late.
    """
    if _loaded:
        return
    folder = os.path.dirname(library_path())
    names = sorted(os.listdir(folder), key=lambda name: (name != _LIBRARY, name))
    present = {name: _if_loaded(name) for name in names}
    for library in present.values():
        if library is not None and not hasattr(library, "tileglGetVersion"):
            raise OtherGLLoaded(
                "{} is loaded already, so tilegl cannot take its place. Call tilegl.use() before importing anything "
                "that uses OpenGL, or start Python with `tilegl run`.".format(_path_of(library))
            )
    # The loader answers a bare name with the loaded library that has it as its SONAME.
    _loaded.extend(present[name] or ctypes.CDLL(os.path.join(folder, name), os.RTLD_GLOBAL) for name in names)
    _answer_find_library(names)
    _pass_on_to_children(folder)
    if not (os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")):
        _choose_headless_platform()


def _use_in_child() -> None:
    """Runs as a worker's Python starts, where an exception would print a traceback."""
    try:
        use()
    except (OtherGLLoaded, OSError) as error:
        print("tilegl: {}".format(error), file=sys.stderr)


def _if_loaded(name: str) -> Optional[ctypes.CDLL]:
    try:
        return ctypes.CDLL(name, os.RTLD_NOLOAD)
    except OSError:
        return None


def _path_of(library: ctypes.CDLL) -> str:
    # A handle is a `struct link_map`, whose second field is the path.
    return os.fsdecode(ctypes.cast(library._handle, ctypes.POINTER(ctypes.c_char_p))[1])


def _answer_find_library(names: List[str]) -> None:
    """`find_library` asks ldconfig and the compiler, and neither knows of us."""
    # The last name of each library, such as libEGL.so.1, is its newest.
    ours = {name[len("lib") :].split(".")[0]: name for name in sorted(names)}

    def answering(find: Callable[[str], Optional[str]]) -> Callable[[str], Optional[str]]:
        return lambda name: ours.get(name) or find(name)

    # The first step of the search is replaced too, for the modules that have imported `find_library` by name.
    for function in ("find_library", "_findSoname_ldconfig"):
        if hasattr(ctypes.util, function):
            setattr(ctypes.util, function, answering(getattr(ctypes.util, function)))


def _pass_on_to_children(folder: str) -> None:
    os.environ[_CHILD_VARIABLE] = "1"
    # The loader would split the folder's name at these, or expand it.
    if not set(folder) & set(":;$"):
        others = [entry for entry in os.environ.get("LD_LIBRARY_PATH", "").split(":") if entry not in ("", folder)]
        os.environ["LD_LIBRARY_PATH"] = ":".join([folder] + others)


def _choose_headless_platform() -> None:
    """MuJoCo refuses two variables that disagree. OSMesa is the default."""
    variables = ("PYOPENGL_PLATFORM", "MUJOCO_GL")
    chosen = [os.environ.get(name, "").lower() for name in variables]
    for name in variables:
        if not os.environ.get(name):
            os.environ[name] = "egl" if "egl" in chosen else "osmesa"
