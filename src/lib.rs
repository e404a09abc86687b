//! tilegl: a software OpenGL that stands in for `libGL.so.1`.

pub mod api;
pub mod gl;
