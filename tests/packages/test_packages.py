"""Installs what `ci/package` left in target/dist outside the checkout, and uses it. `ci/test-packages` runs this."""

import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
import unittest
import zipfile
from pathlib import Path

HERE = Path(__file__).parent
CHECKOUT = HERE.parent.parent
DIST = CHECKOUT / "target/dist"
(WHEEL,) = DIST.glob("*x86_64.whl")
LIBRARIES = ["pyopengl", "mujoco", "vtk", "pyrender", "moderngl", "ctypes"]
NOBODY = 65534
AS_ROOT = [] if os.geteuid() == 0 else ["sudo"]
LINKED = "const char *glGetString(int); const char *renderer(void) { return glGetString(0x1F01); }"


def run(*words, **options):
    done = subprocess.run(list(map(str, words)), capture_output=True, text=True, timeout=600, **options)
    if done.returncode != 0:
        raise AssertionError(f"{words} ended with {done.returncode}\n{done.stdout}\n{done.stderr}")
    return done.stdout


def setUpModule():
    """Makes a bare Debian root that has Python, and in it an environment with the wheel that works outside it too."""
    global ROOT, HOME
    scratch = Path(tempfile.mkdtemp(prefix="tilegl test "))
    unittest.addModuleCleanup(run, *AS_ROOT, "rm", "-rf", scratch)
    scratch.chmod(0o755)
    ROOT, HOME = scratch / "root", scratch
    run("/usr/bin/python3", "-m", "venv", "--without-pip", HOME / "env")
    pip = [sys.executable, "-m", "pip", "--python", HOME / "env/bin/python", "install", "--no-deps", "--no-compile"]
    run(*pip, WHEEL, "-r", HERE / "requirements.txt")
    shutil.copy(HERE / "draw.py", HOME)
    run("cc", "-shared", "-xc", "-", "-o", HOME / "linked.so", "-lGL", input=LINKED)


def in_bare_root():
    """The start of a command that runs as nobody, where there are only the files of Python and what it depends on."""
    if not ROOT.exists():
        relations = [
            "--no-" + kind for kind in ("recommends", "suggests", "conflicts", "breaks", "replaces", "enhances")
        ]
        wanted = ["python3", "libstdc++6", "libx11-6", "libxrender1", "libc-bin", "coreutils"]
        packages = re.findall(
            r"^\w\S+", run("apt-cache", "depends", "--recurse", "--installed", *relations, *wanted), re.M
        )
        # A bare name is ambiguous once the package is installed for 32-bit programs too.
        rows = [row.split() for row in run("dpkg-query", "-W", "-f", "${Package} ${Architecture}\n").splitlines()]
        own = [f"{name}:{cpu}" for name, cpu in rows if name in packages and cpu in ("amd64", "all")]
        listed = run("dpkg-query", "-L", *own).splitlines()
        files = {Path(name).parent.resolve() / Path(name).name for name in listed if name.startswith("/")}
        files = [str(file) for file in files if (file.is_file() or file.is_symlink()) and "share" not in file.parts]
        links = [name for name in ("/bin", "/lib", "/lib64", "/sbin") if os.path.islink(name)]
        ROOT.mkdir()
        run(*AS_ROOT, "cp", "-a", "--parents", "-t", ROOT, *sorted(set(files + links)), cwd="/")
        run(*AS_ROOT, "cp", "-al", "--parents", "-t", ROOT, HOME / "env", HOME / "draw.py", HOME / "linked.so", cwd="/")
        run(*AS_ROOT, "ldconfig", "-r", ROOT)
        # Workers need a place for their semaphores, and /dev/null.
        run(*AS_ROOT, "install", "-d", "-m", "1777", ROOT / "dev/shm", ROOT / "tmp")
        run(*AS_ROOT, "install", "-m", "666", "/dev/null", ROOT / "dev/null")
    return [*AS_ROOT, "chroot", f"--userspec={NOBODY}:{NOBODY}", ROOT]


def python(*arguments, start=(), variables=()):
    return run(*start, "/usr/bin/env", "-i", *variables, HOME / "env/bin/python", *arguments, cwd="/")


class Wheel(unittest.TestCase):
    def assert_draws(self, library, start_method, start=()):
        with self.subTest(library=library, start_method=start_method):
            output = python(HOME / "draw.py", library, start_method, HOME / "linked.so", start=start)
            self.assertEqual(output, "tilegl 255 102 0\n")

    def test_it_is_for_every_python_and_an_old_glibc_and_has_the_library_once(self):
        self.assertTrue(WHEEL.name.endswith("-py3-none-manylinux_2_28_x86_64.whl"))
        report = " ".join(run(sys.executable, "-m", "auditwheel", "show", WHEEL).split())
        self.assertLessEqual(int(re.search(r'platform tag: "manylinux_2_(\d+)_', report)[1]), 28)
        with zipfile.ZipFile(WHEEL) as wheel:
            holders = [name for name in wheel.namelist() if b"gl_LightModelProducts" in wheel.read(name)]
            self.assertEqual([Path(name).name for name in holders], ["libGL.so.1"])
            self.assertIn("tilegl/py.typed", wheel.namelist())

    def test_each_library_draws_beside_mesa(self):
        for library in LIBRARIES:
            self.assert_draws(library, "here")

    def test_each_library_draws_in_a_bare_root_and_in_its_workers(self):
        start = in_bare_root()
        self.assertEqual([file for file in (ROOT / "usr").rglob("lib*GL*")], [])
        for library in LIBRARIES:
            for start_method in ("fork", "spawn"):
                self.assert_draws(library, start_method, start)

    def test_it_can_be_installed_into_a_folder(self):
        folder = HOME / "folder"
        run(sys.executable, "-m", "pip", "install", "--no-deps", "--target", folder, WHEEL)
        script = "import tilegl; tilegl.use(); print(tilegl.library_path())"
        self.assertTrue(python("-c", script, variables=[f"PYTHONPATH={folder}"]).startswith(f"{folder}/"))

    def test_the_users_choice_of_platform_stays(self):
        script = "import os, tilegl; tilegl.use(); print(*map(os.environ.get, ['PYOPENGL_PLATFORM', 'MUJOCO_GL']))"
        chosen = [python("-c", script, variables=[it]).split() for it in ("A=", "MUJOCO_GL=egl", "DISPLAY=:9")]
        self.assertEqual(chosen, [["osmesa", "osmesa"], ["egl", "egl"], ["None", "None"]])

    def test_another_gl_is_named(self):
        script = "import ctypes, tilegl; ctypes.CDLL('libEGL.so.1'); tilegl.use()"
        with self.assertRaisesRegex(AssertionError, r"OtherGLLoaded: /\S+/libEGL.so.1 is loaded already.* before"):
            python("-c", script)
        python("-c", script, start=[], variables=[f"XDG_CACHE_HOME={HOME}/cache", HOME / "env/bin/tilegl", "run"])


class Commands(unittest.TestCase):
    def test_each_packages_command_repeats_glxgears_and_needs_no_newer_glibc(self):
        (tarball,), (deb,) = DIST.glob("*x86_64-linux.tar.gz"), DIST.glob("*amd64.deb")
        for folder in ("tar", "deb"):
            (HOME / folder).mkdir()
        run("tar", "-xf", tarball, "-C", HOME / "tar")
        run("dpkg-deb", "--extract", deb, HOME / "deb")
        binaries = [HOME / "tar/bin/tilegl", *(HOME / "tar/lib").rglob("*.so*")]
        self.assertLessEqual(max(map(int, re.findall(r"Name: GLIBC_2\.(\d+)", run("readelf", "-V", *binaries)))), 28)
        environment = dict(os.environ, XDG_CACHE_HOME=str(HOME / "cache"))
        flags = ["run", "--headless", "--repeatable", "--frames", "30", "--exit-after", "30"]
        for prefix, use in [("tar", "--capture"), ("deb/usr", "--expect"), ("env", "--expect")]:
            run(HOME / prefix / "bin/tilegl", *flags, use, "gears", "glxgears", cwd=HOME, env=environment)

    def test_the_wheels_command_draws_on_wayland(self):
        runtime = Path(tempfile.mkdtemp(dir=HOME))
        environment = dict(PATH=os.environ["PATH"], XDG_RUNTIME_DIR=str(runtime), WAYLAND_DISPLAY="test")
        server = ["weston", "--backend=headless-backend.so", "--use-pixman", "--socket=test", "--no-config"]
        weston = self.enterContext(subprocess.Popen(server, env=environment, stderr=subprocess.DEVNULL))
        self.addCleanup(weston.terminate)
        while weston.poll() is None and not (runtime / "test").exists():
            time.sleep(0.05)
        command = [HOME / "env/bin/tilegl", "run", "--repeatable", "--frames", "5,20", "--exit-after", "20"]
        for use in ("--capture", "--expect"):
            run(*command, use, "triangle", "weston-simple-egl", cwd=HOME, env=environment)
        early, late = (file.read_bytes() for file in sorted((HOME / "triangle").glob("*.png")))
        self.assertNotEqual(early, late)


@unittest.skipUnless(os.environ.get("PACKAGE_OPTIONS") == "--all", "only `ci/package --all` builds for other CPUs")
class OtherCPUs(unittest.TestCase):
    def unpack(self, pattern):
        """The prefix of the one package whose name matches."""
        (package,), folder = DIST.glob(pattern), Path(self.enterContext(tempfile.TemporaryDirectory()))
        if package.suffix == ".deb":
            run("lintian", "--fail-on", "error,warning", package)
            run("dpkg-deb", "--extract", package, folder)
            return folder / "usr"
        if package.suffix == ".whl":
            options = ["--no-deps", "--platform", "manylinux_2_28_aarch64", "--target", folder]
            run(sys.executable, "-m", "pip", "install", *options, package)
        else:
            run("tar", "-xf", package, "-C", folder)
        return folder

    def build_example(self, compiler, library):
        program = Path(self.enterContext(tempfile.TemporaryDirectory())) / "osmesa"
        folder = f"-Wl,-rpath-link,{library.parent}"
        run(compiler, CHECKOUT / "examples/c/osmesa.c", "-I", CHECKOUT / "include", library, folder, "-o", program)
        return program

    def assert_drew(self, output, times=1):
        self.assertEqual(output.count("centre: 255 128 0\ncorner: 0 0 255\n"), times, output)
        self.assertNotIn("interpreter", output)

    def test_the_x86_64_packages_serve_both_kinds_of_program_with_no_warning(self):
        for pattern in ("*-x86_64-linux.tar.gz", "*_amd64.deb"):
            prefix = self.unpack(pattern)
            narrow = self.build_example("i686-linux-gnu-gcc", prefix / "lib/tilegl/i386/libGL.so")
            wide = self.build_example("cc", prefix / "lib/tilegl/libGL.so")
            script = ["sh", "-c", '"$0" 2>&1 && "$1" 2>&1', narrow, wide]
            environment = dict(os.environ, XDG_CACHE_HOME=str(HOME / "cache"))
            output = run(prefix / "bin/tilegl", "run", "--repeatable", *script, env=environment)
            self.assert_drew(output, times=2)
            self.assertNotIn("ld.so", output)

    def test_each_aarch64_package_draws_with_pages_of_64_kib_and_needs_no_newer_glibc(self):
        emulator = [CHECKOUT / "ci/cross", "aarch64", "--", "qemu-aarch64", "-p", "65536"]
        environment = dict(os.environ, XDG_CACHE_HOME=str(HOME / "cache"))
        for pattern in ("*-aarch64-linux.tar.gz", "*_arm64.deb", "*-manylinux_2_28_aarch64.whl"):
            prefix = self.unpack(pattern)
            binaries = [prefix / "bin/tilegl", *prefix.rglob("*.so*")]
            headers = run("readelf", "-lVW", *binaries)
            self.assertLessEqual(max(map(int, re.findall(r"Name: GLIBC_2\.(\d+)", headers))), 28)
            self.assertEqual(set(re.findall(r"^ +LOAD .* (\S+)$", headers, re.M)), {"0x10000"})
            folder = Path(run(*emulator, prefix / "bin/tilegl", "libdir", env=environment).strip())
            program = self.build_example("aarch64-linux-gnu-gcc", folder / "libGL.so.1")
            self.assert_drew(run(*emulator, "-E", f"LD_LIBRARY_PATH={folder}", program))
