//! `tilegl info`: what would draw here, how its frames would reach the display, and what to do where that is slow.

use std::env;

use anyhow::Result;
use tilegl_settings::Backend;
use x11rb::connection::{Connection, RequestConnection};
use x11rb::rust_connection::RustConnection;

use crate::client::{Canvas, Gl, create_window, gl};
use crate::{launch, libdir};

/// A line of the report, and advice on it.
struct Finding(&'static str, String, Option<&'static str>);

pub fn run() -> Result<()> {
    let gl = Gl::load()?;
    let _canvas = Canvas::offscreen(&gl, [1, 1])?;
    let extensions = gl.string(gl::EXTENSIONS).split_whitespace().count();
    let findings = [
        Finding("version", env!("CARGO_PKG_VERSION").into(), None),
        Finding("library", libdir::find()?.join("libGL.so.1").display().to_string(), None),
        Finding("OpenGL", format!("{}, with {extensions} extensions", gl.string(gl::VERSION)), None),
        backend(&gl),
        threads(&gl),
        display(&gl)?,
        xvfb(),
    ];
    for Finding(topic, text, advice) in findings.into_iter().chain(wayland(&gl)) {
        println!("{topic:<10}{text}");
        advice.inspect(|advice| println!("{:10}advice: {advice}", ""));
    }
    Ok(())
}

fn backend(gl: &Gl) -> Finding {
    let name = gl.backend();
    let advice = (name == "interpreter").then(|| {
        if tilegl_settings::get().backend.is_some() {
            "unset TILEGL_BACKEND: the interpreter is many times slower than generated code"
        } else if Backend::best_for_cpu() != Backend::Interpreter {
            "this process may not map executable memory; allow that, and drawing is many times faster"
        } else {
            "generated code needs SSE4.1; in a virtual machine, pass the host's CPU type through"
        }
    });
    Finding("back end", name, advice)
}

fn threads(gl: &Gl) -> Finding {
    let advice = match (gl.thread_count(), tilegl_settings::get().threads) {
        (1, Some(_)) => Some("unset TILEGL_THREADS, so that drawing overlaps the program's own work"),
        (1, None) => Some("this process may use one CPU; with more, drawing overlaps the program's own work"),
        _ => None,
    };
    Finding("threads", gl.thread_count().to_string(), advice)
}

/// Presents a frame in a window that is never shown, and asks the library which way it took.
fn display(gl: &Gl) -> Result<Finding> {
    const HEADLESS: &str = "programs that open a window need `tilegl run --headless`; OSMesa and EGL pbuffers do not";
    let Some(name) = env::var("DISPLAY").ok().filter(|name| !name.is_empty()) else {
        let advice = if gl.reaches_wayland() {
            "programs that use GLX need XWayland, or `tilegl run --headless`"
        } else {
            HEADLESS
        };
        return Ok(Finding("display", "none: DISPLAY is not set".into(), Some(advice)));
    };
    let (connection, screen) = match x11rb::connect(None) {
        Ok(connected) => connected,
        Err(error) => return Ok(Finding("display", format!("{name} cannot be opened: {error}"), Some(HEADLESS))),
    };
    let depth = connection.setup().roots[screen].root_depth;
    let Ok(canvas) = Canvas::on_window(gl, create_window(&connection, screen, [16, 16])?) else {
        let advice = "tilegl reaches a display through libxcb.so.1: install libxcb1, libx11-6 and libx11-xcb1";
        return Ok(Finding("display", format!("{name} opens, but gives no context"), Some(advice)));
    };
    gl.glClear(gl::COLOR_BUFFER_BIT);
    canvas.swap();
    gl.glFinish();
    let (way, advice) = match gl.uses_shared_memory() {
        true => ("shared memory", None),
        false => ("the X socket", Some(why_not_shared(&connection, depth))),
    };
    Ok(Finding("display", format!("{name}, {depth} bits deep; frames go through {way}"), advice))
}

/// Only where the environment names a compositor.
fn wayland(gl: &Gl) -> Option<Finding> {
    let name = env::var("WAYLAND_DISPLAY").ok().filter(|name| !name.is_empty())?;
    Some(match gl.reaches_wayland() {
        true => Finding("Wayland", format!("{name}; frames of EGL programs are copied to wl_shm buffers"), None),
        false => {
            let advice =
                "check that the compositor runs, that XDG_RUNTIME_DIR is set, and that libwayland-client0 is installed";
            Finding("Wayland", format!("{name} cannot be opened"), Some(advice))
        }
    })
}

fn why_not_shared(connection: &RustConnection, depth: u8) -> &'static str {
    if !tilegl_settings::get().shm {
        "unset TILEGL_SHM, so that frames need no copy"
    } else if depth != 24 {
        "each frame is converted; on a screen of 24 bits it would need no copy"
    } else if !matches!(connection.extension_information("MIT-SHM"), Ok(Some(_))) {
        "each frame is copied; turn on the server's MIT-SHM extension"
    } else {
        "each frame is copied, as the server cannot see our memory; a local one, such as Xvnc, is faster"
    }
}

fn xvfb() -> Finding {
    match launch::find_program("Xvfb".as_ref()) {
        Some(file) => Finding("Xvfb", file.display().to_string(), None),
        None => Finding("Xvfb", "not found".into(), Some(crate::headless::NEEDS_XVFB)),
    }
}
