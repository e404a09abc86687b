//! Wayland: frames reach the compositor in `wl_shm` buffers. libwayland-client is loaded when a program first needs it.
//!
//! The connection is the program's, but our objects have an event queue of their own. So we never run the program's
//! handlers, and it never has to run ours.

mod buffer;
mod compositor;
mod egl_window;
mod window;

pub use compositor::Compositor;
pub use window::Window;
