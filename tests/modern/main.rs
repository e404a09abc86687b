//! The pipeline, the images and the contexts of OpenGL 3 and 4 and of ES 3, through the C ABI. Expected values are worked out
//! from the specifications.
//!
//! Every `unsafe` here is a call of a GL function with pointers that are good for what the call implies.
#![allow(unsafe_code, clippy::undocumented_unsafe_blocks)]

#[path = "../gl/gl.rs"]
pub mod gl;
#[path = "../shaders/steps.rs"]
pub mod shader_steps;
#[path = "../support/mod.rs"]
pub mod support;

mod blending;
mod compute;
mod formats;
mod fragments;
mod framebuffers;
mod geometry;
mod multi_draws;
mod named_objects;
mod profiles;
mod queries;
mod shared_images;
mod side_effects;
mod steps;
mod tessellation;
mod textures;
mod transform_feedback;
mod variables;
mod vertices;
mod viewports;
mod wrapping;
