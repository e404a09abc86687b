//! The OpenGL state machine. Each handler is a method of [`Context`] that a row in `api/commands` names.

pub(crate) mod args;
mod blend;
mod buffer;
mod call;
mod compute;
mod context;
mod debug;
pub mod drawable;
pub(crate) mod error;
mod features;
mod feedback;
mod fragment;
mod framebuffer;
mod lighting;
pub(crate) mod list;
mod names;
mod options;
pub(crate) mod pixel;
pub(crate) mod program;
mod query;
mod raster;
mod rotation;
mod route;
mod state;
mod strings;
mod sync;
mod tessellation;
mod texture;
mod transform;
mod transform_feedback;
mod validate;
pub(crate) mod vertex;
mod viewport;

pub(crate) use call::Argument;
pub use context::{Context, ShareGroup};
pub use features::{Api, Feature, Features, Version};
pub(crate) use lighting::Clamp;
pub use options::ContextOptions;
pub(crate) use query::ResultType;
pub use strings::{VENDOR, renderer_name};
pub use texture::{sharing, texture_bytes};

/// The registry's constants, without their `GL_` prefix.
#[allow(dead_code, non_upper_case_globals)]
pub mod enums {
    include!(concat!(env!("OUT_DIR"), "/enums.rs"));
}

/// What nearly every handler needs.
pub(crate) mod prelude {
    pub(crate) use super::Context;
    pub(crate) use super::args::*;
    pub(crate) use super::enums::*;
    pub(crate) use super::error::*;
    pub(crate) use super::state::group::*;
    pub(crate) use super::validate::Dirty;
    pub(crate) use std::sync::Arc;
    pub(crate) use tilegl_render::{self as render, attribute as slot};
}
