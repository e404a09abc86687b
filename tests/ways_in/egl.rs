//! Runs the cases of `tests/clients/egl.c`.

use crate::support::process::succeed;
use crate::support::programs::{Program, plain_server};

#[test]
fn x11_platforms_draw_to_windows_and_pixmaps() {
    let (client, server) = (Program::client("tests/clients/egl.c"), plain_server());
    for case in ["xlib_window", "xcb_window", "pixmaps"] {
        succeed(client.on(&server).arg(case));
    }
}

#[test]
fn offscreen_platforms_need_no_x_server() {
    let client = Program::client("tests/clients/egl.c");
    for case in ["device", "es1", "no_config_and_no_surface", "errors", "surface_in_two_threads"] {
        succeed(client.command().arg(case));
    }
}

#[test]
fn a_handle_of_another_window_system_is_refused() {
    succeed(Program::client("tests/clients/egl.c").on(&plain_server()).arg("foreign_handles"));
}
