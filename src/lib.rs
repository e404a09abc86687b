//! tilegl: a software OpenGL that stands in for `libGL.so.1`.

mod about;
pub mod api;
mod arch;
mod egl;
pub mod gl;
#[path = "../glx/mod.rs"]
mod glx;
mod host;
mod library_names;
mod loader;
mod notes;
mod observe;
mod osmesa;
mod sanitizers;
mod window;

use tilegl_host::signals;
use tilegl_settings as settings;
