//! tilegl never crashes, hangs or bloats the program that loads it. The ignored tests are the long runs.
//!
//! Every `unsafe` here is a call of a C function with pointers that are good for what the call implies.
#![allow(unsafe_code, clippy::undocumented_unsafe_blocks)]

#[path = "../gl/gl.rs"]
pub mod gl;
#[path = "../shaders/steps.rs"]
#[expect(unused_imports, reason = "no test here is declared with its macros")]
pub mod steps;
#[path = "../support/mod.rs"]
pub mod support;

mod bounds;
mod caller;
mod compressed;
mod coverage;
mod float_mode;
mod host;
mod memory;
mod modern_scene;
mod promises;
mod random;
mod random_calls;
mod random_scenes;
mod scene;
mod storage_scene;
mod threads;
mod unpack;
