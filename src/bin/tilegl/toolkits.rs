//! Steers toolkits to the Xvfb of `--headless`, and away from a Wayland desktop that they would find by themselves.

use std::env;
use std::path::Path;
use std::process::Command;

/// Each toolkit's variable, and the value that chooses X11. GLFW and Chromium follow `XDG_SESSION_TYPE`.
const X11_CHOICES: [(&str, &str); 10] = [
    ("CLUTTER_BACKEND", "x11"),
    ("ELECTRON_OZONE_PLATFORM_HINT", "x11"),
    ("FLTK_BACKEND", "x11"),
    ("GDK_BACKEND", "x11"),
    ("MOZ_ENABLE_WAYLAND", "0"),
    ("QT_QPA_PLATFORM", "xcb"),
    ("SDL_VIDEODRIVER", "x11"),
    ("SDL_VIDEO_DRIVER", "x11"),
    ("WINIT_UNIX_BACKEND", "x11"),
    ("XDG_SESSION_TYPE", "x11"),
];

fn text_of(name: &str) -> Option<String> {
    env::var_os(name).filter(|value| !value.is_empty()).map(|value| value.to_string_lossy().into_owned())
}

/// Without `WAYLAND_DISPLAY`, clients look for the socket `wayland-0`.
fn has_wayland() -> bool {
    text_of("WAYLAND_DISPLAY").or(text_of("WAYLAND_SOCKET")).is_some()
        || env::var_os("XDG_RUNTIME_DIR").is_some_and(|folder| Path::new(&folder).join("wayland-0").exists())
}

/// Sets the variables, if there is Wayland. A choice such as `offscreen` is left alone.
pub fn steer_to_x11(program: &mut Command) {
    if has_wayland() {
        let allows_wayland = |value: String| value.contains("wayland") || ["1", "auto", "*", "tty"].contains(&&*value);
        program.envs(X11_CHOICES.into_iter().filter(|(name, _)| text_of(name).is_none_or(allows_wayland)));
    }
}
