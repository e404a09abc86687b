//! Runs every example, and programs on Debian's toolkits. The ignored tests need `ci/test --all`.

use std::fs;
use std::process::Command;

use crate::support::process::{Scratch, source, succeed, tilegl};
use crate::support::programs::{Installation, Program, assert_draws_the_scene, headless, plain_server};

/// Debian's Python, which sees Debian's PyOpenGL.
const PYTHON: &str = "/usr/bin/python3";

#[test]
fn c_examples_build_with_pkg_config_and_run_as_they_are() {
    let (installation, server) = (Installation::new(), plain_server());
    let options = installation.options(&["-lX11"]);
    assert_draws_the_scene(&mut Program::build("cc", "examples/c/glx.c", &options).on(&server));
    assert_draws_the_scene(&mut Program::build("cc", "examples/c/egl.c", &options).command());
    assert_draws_the_scene(&mut Program::build("c++", "examples/c/osmesa.c", &options).command());
}

#[test]
fn fortran_draws_a_textured_quad() {
    let installation = Installation::new();
    // -Wall objects to kinds that are not named after C's types.
    let options = installation.options(&["-lX11", "-Wno-c-binding-type"]);
    assert_draws_the_scene(&mut Program::build("gfortran", "examples/fortran/quad.f90", &options).on(&plain_server()));
}

#[test]
fn pyopengl_works_on_each_platform() {
    for platform in ["glx", "egl", "osmesa"] {
        let mut python = if platform == "glx" { headless() } else { tilegl() };
        python.args((platform != "glx").then_some("run")).arg(PYTHON).arg(source("examples/python/quad.py"));
        assert_draws_the_scene(python.env("PYOPENGL_PLATFORM", platform).env_remove("DISPLAY"));
    }
}

#[test]
fn programs_on_the_systems_toolkits_run_unchanged() {
    let toolkits = [
        "-DWITH_GLUT -lglut -lGLU",
        "-DWITH_GLEW -lGLEW -lglut -lGLU",
        "-DWITH_SDL1 -lSDL",
        "-DWITH_SDL2 -lSDL2",
        "-DWITH_GLFW -lglfw",
        "-DWITH_FLTK -lfltk_gl -lfltk",
    ];
    for toolkit in toolkits {
        let options: Vec<_> = toolkit.split(' ').chain(["-lGL"]).collect();
        assert_draws_the_scene(headless().arg(&Program::build("c++", "tests/clients/toolkit.cpp", &options).path));
    }
}

#[test]
#[ignore = "needs Wine and MinGW"]
fn wine_contexts_share_textures() {
    let program = Program::build("x86_64-w64-mingw32-gcc", "examples/wine/share.c", &["-lopengl32", "-lgdi32"]);
    let prefix = Scratch::new();
    let mut wine = headless();
    wine.args(["sh", "-c", "wine \"$0\"; status=$?; wineserver -k; exit $status"]).arg(&program.path);
    // Without the overrides Wine would offer to download Mono and Gecko.
    wine.env("WINEPREFIX", &*prefix).env("WINEDEBUG", "-all").env("WINEDLLOVERRIDES", "mscoree,mshtml=");
    assert_draws_the_scene(&mut wine);
}

#[test]
#[ignore = "needs Open MPI"]
fn a_poster_is_the_same_on_any_number_of_ranks() {
    let (installation, folder) = (Installation::new(), Scratch::new());
    let program = Program::build("mpicc", "examples/mpi/poster.c", &installation.options(&["-lm"]));
    let [one, three] = ["1", "3"].map(|ranks| {
        let mut mpirun = Command::new("mpirun");
        mpirun.args(["--allow-run-as-root", "--oversubscribe", "--mca", "btl", "self,vader", "-n", ranks]);
        let output = succeed(mpirun.arg(&program.path).arg(folder.join(ranks)).args(["300", "20000"]));
        assert!(output.contains("renderer: tilegl"), "{output}");
        fs::read(folder.join(ranks)).unwrap()
    });
    let pixels = one.strip_prefix(b"P6\n300 20000\n255\n").unwrap();
    assert!(pixels.starts_with(&[0, 0, 255]) && pixels.chunks(3).any(|pixel| pixel[0] == 255));
    assert!(one == three);
}
