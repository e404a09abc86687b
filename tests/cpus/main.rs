//! tilegl on other CPUs: 32-bit x86, and emulated Arm and old x86-64 processors. The ignored tests are the long runs.
//!
//! These tests run on x86-64, and build what they need with `ci/cross`. So `cargo test` leaves them out unless it is
//! given `--test cpus`.
//!
//! Every `unsafe` here is a call of a C function with pointers that are good for what the call implies.
#![allow(unsafe_code, clippy::undocumented_unsafe_blocks)]

#[path = "../gl/gl.rs"]
#[expect(unused_macros, reason = "no test here is declared with its macros")]
pub mod gl;
#[path = "../trust/modern_scene.rs"]
mod modern_scene;
#[path = "../shaders/picture_shaders.rs"]
mod picture_shaders;
#[path = "../trust/random.rs"]
mod random;
#[path = "../trust/scene.rs"]
mod scene;
#[path = "../shaders/steps.rs"]
#[expect(unused_imports, reason = "no test here is declared with its macros")]
pub mod steps;
#[path = "../support/mod.rs"]
pub mod support;

mod arm;
mod builds;
mod client;
mod i386;
mod same_bytes;
