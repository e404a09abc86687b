//! tilegl: a software OpenGL that stands in for `libGL.so.1`.

mod about;
pub mod api;
mod egl;
pub mod gl;
#[path = "../glx/mod.rs"]
mod glx;
mod library_names;
mod loader;
mod osmesa;
pub mod settings;
mod window;
