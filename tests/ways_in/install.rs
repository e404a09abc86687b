//! `tilegl install` and `uninstall`, and tilegl as a vendor of libglvnd.

use std::fs;
use std::path::Path;
use std::process::Command;

use crate::support::picture::read_png;
use crate::support::process::{Scratch, source, succeed, tilegl};
use crate::support::programs::{Installation, Program, assert_draws_the_scene, files_in, plain_server};

#[test]
fn the_installed_command_uses_the_installed_library() {
    let installation = Installation::new();
    let folder = succeed(Command::new(installation.0.join("bin/tilegl")).arg("libdir"));
    assert_eq!(folder.trim(), installation.0.canonicalize().unwrap().join("lib/tilegl").to_str().unwrap());
}

#[test]
fn ldconfig_finds_no_libgl_in_an_installation() {
    let installation = Installation::new();
    let found = succeed(Command::new("/sbin/ldconfig").arg("-nv").arg(installation.0.join("lib")));
    assert!(found.contains("libGLX_tilegl.so.0") && !found.contains("libGL.so"), "{found}");
}

#[test]
fn uninstall_removes_just_what_was_installed() {
    let installation = Installation::new();
    let stranger = installation.0.join("lib/tilegl/notes.txt");
    fs::write(&stranger, "mine").unwrap();
    succeed(tilegl().args(["uninstall", "--prefix"]).arg(&*installation.0));
    assert_eq!(files_in(&installation.0), [stranger]);
}

#[test]
fn glvnd_loads_tilegl_when_asked_and_only_then() {
    let (installation, server) = (Installation::new(), plain_server());
    let libraries = installation.0.join("lib");
    let glx = Program::build("cc", "examples/c/glx.c", &["-lGL", "-lX11"]);
    assert!(!succeed(glx.on(&server).env("LD_LIBRARY_PATH", &libraries)).contains("tilegl"));
    assert_draws_the_scene(
        glx.on(&server).env("LD_LIBRARY_PATH", &libraries).env("__GLX_VENDOR_LIBRARY_NAME", "tilegl"),
    );

    let egl = Program::build("cc", "examples/c/egl.c", &["-lEGL", "-lOpenGL"]);
    let vendor_file = installation.0.join("share/glvnd/egl_vendor.d/90_tilegl.json");
    assert_draws_the_scene(
        egl.command().env("LD_LIBRARY_PATH", &libraries).env("__EGL_VENDOR_LIBRARY_FILENAMES", vendor_file),
    );
}

/// What a program on libglvnd's EGL sees when the vendor files of these folders are installed.
fn seen_by_a_bystander(installation: &Installation, folders: &[&Path]) -> String {
    let program = crate::loading::piece(&["-DBYSTANDER", "-lEGL"]);
    let folders = std::env::join_paths(folders).unwrap();
    succeed(
        program.command().env("LD_LIBRARY_PATH", installation.0.join("lib")).env("__EGL_VENDOR_LIBRARY_DIRS", folders),
    )
}

#[test]
fn an_installation_beside_mesa_changes_nothing_and_is_not_loaded() {
    let installation = Installation::new();
    let (mesa, ours) = (Path::new("/usr/share/glvnd/egl_vendor.d"), installation.0.join("share/glvnd/egl_vendor.d"));
    let seen = seen_by_a_bystander(&installation, &[mesa, &ours]);
    assert!(seen.ends_with("vendor: Mesa Project\nlibGL.so.1 is the system's\n"), "{seen}");
    assert_eq!(seen, seen_by_a_bystander(&installation, &[mesa]));
}

#[test]
fn as_the_first_egl_vendor_tilegl_draws_and_leaves_libgl_to_glvnd() {
    let installation = Installation::new();
    let seen = seen_by_a_bystander(&installation, &[&installation.0.join("share/glvnd/egl_vendor.d")]);
    assert!(seen.ends_with("vendor: tilegl\nlibGL.so.1 is the system's\ntilegl is loaded\n"), "{seen}");
}

#[test]
fn glx_extensions_work_through_glvnd() {
    let (installation, server) = (Installation::new(), plain_server());
    let client = Program::build("cc", "tests/clients/glx.c", &["-lGL", "-lX11"]);
    for case in ["swap_interval", "a_later_version_is_refused", "read_from_a_pbuffer", "pixmap_as_a_texture"] {
        let mut command = client.on(&server);
        succeed(
            command
                .arg(case)
                .env("LD_LIBRARY_PATH", installation.0.join("lib"))
                .env("__GLX_VENDOR_LIBRARY_NAME", "tilegl"),
        );
    }
}

/// Runs glxgears with an installed command, and checks that tilegl drew the red, green and blue gears.
fn assert_draws_gears(command: &Path) {
    let folder = Scratch::new();
    let flags = ["run", "--headless", "--capture", ".", "--exit-after", "1", "glxgears"];
    succeed(Command::new(command).args(flags).current_dir(&*folder).env("XDG_CACHE_HOME", &*folder));
    let pixels = read_png(&folder.join("frame-000001.png")).concat();
    let is_mainly =
        |channel: usize, pixel: &[u8; 3]| pixel.iter().filter(|&&other| other < pixel[channel] / 2).count() == 2;
    assert!((0..3).all(|channel| pixels.iter().filter(|pixel| is_mainly(channel, pixel)).count() > 2000));
}

#[test]
fn an_installed_command_runs_glxgears() {
    assert_draws_gears(&Installation::new().0.join("bin/tilegl"));
}

#[test]
#[ignore = "builds the packages"]
fn so_does_the_one_in_each_package() {
    let (from_deb, from_tarball) = (Scratch::new(), Scratch::new());
    let listing = succeed(&mut Command::new(source("ci/package")));
    let package = |suffix| source(listing.lines().find(|name| name.ends_with(suffix)).unwrap());
    succeed(Command::new("dpkg-deb").arg("--extract").arg(package(".deb")).arg(&*from_deb));
    succeed(Command::new("lintian").args(["--fail-on", "error,warning"]).arg(package(".deb")));
    assert!(from_deb.join("usr/share/zsh/vendor-completions/_tilegl").exists());
    succeed(Command::new("tar").arg("-xf").arg(package(".tar.gz")).current_dir(&*from_tarball));
    assert_draws_gears(&from_deb.join("usr/bin/tilegl"));
    assert_draws_gears(&from_tarball.join("bin/tilegl"));
}

#[test]
#[ignore = "builds the last commit afresh"]
fn so_does_the_one_from_a_git_url_with_its_build_gone() {
    let (root, url) = (Scratch::new(), format!("file://{}", source("").display()));
    let mut cargo = Command::new(env!("CARGO"));
    succeed(
        cargo
            .args(["install", "--locked", "--git", &url, "tilegl", "--root"])
            .arg(&*root)
            .env_remove("CARGO_TARGET_DIR"),
    );
    assert_draws_gears(&root.join("bin/tilegl"));
}
