//! GLSL and assembly programs, through the C ABI. Expected values are worked out from the specifications.
//!
//! Every `unsafe` here is a call of a GL function with pointers that are good for what the call implies.
#![allow(unsafe_code, clippy::undocumented_unsafe_blocks)]

#[path = "../gl/gl.rs"]
pub mod gl;
#[path = "../support/mod.rs"]
pub mod support;

#[path = "../trust/random.rs"]
pub mod random;

mod assembly_objects;
mod assembly_results;
mod blocks;
mod buffers;
mod captures;
mod diagnostics;
mod doubles;
mod functions;
mod integers;
mod interfaces;
mod kernels;
mod language;
mod limits;
mod lookups;
mod newer_language;
mod objects;
mod overdraw;
mod picture_shaders;
mod pipeline;
mod random_flow;
mod random_pictures;
mod random_text;
mod resources;
mod separable;
mod spirv;
mod spirv_assembler;
pub mod steps;
mod subroutines;
mod switches;
mod uniforms;
mod versions;
