//! OpenGL as a program sees it, through the C ABI. Expected values are worked out from the specification.
//!
//! Every `unsafe` here is a call of a GL function with pointers that are good for what the call implies.
#![allow(unsafe_code, clippy::undocumented_unsafe_blocks)]

#[path = "../support/mod.rs"]
pub mod support;

mod arrays;
mod color_index;
mod compression;
mod depth_formats;
mod embedded;
mod evaluators;
mod fog;
mod formats;
mod framebuffers;
mod gl;
mod imaging;
mod interpolation;
mod large_images;
mod lines;
mod lists;
mod ordering;
mod pixels;
mod registry;
mod selection;
mod smoothing;
mod state;
mod texture_images;
mod texture_objects;
mod tokens;
