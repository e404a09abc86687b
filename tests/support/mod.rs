//! What the tests share. They reach the library only as a program does: through the C ABI of the built file.
//!
//! Each test binary declares `pub mod support;`, so that the parts it leaves unused are no dead code.
#![allow(unsafe_code)]

mod declare;
pub mod egl;
pub mod isolate;
pub mod library;
pub mod osmesa;
pub mod picture;
pub mod process;
pub mod programs;
pub mod target;
pub mod weston;
pub mod xvfb;

pub use egl::in_es;
pub use isolate::{BACKENDS, Setup, on_every_backend, on_x_server, stderr_under, under, under_each};
pub use osmesa::Offscreen;
pub use xvfb::Xvfb;
