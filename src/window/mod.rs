//! What GLX, EGL and OSMesa share: the C boundary, configs, contexts, surfaces, and presenting to X11 and Wayland.

pub mod abi;
pub mod config;
pub mod context;
mod handles;
pub mod identify;
mod pacing;
mod shared_memory;
pub mod surface;
pub mod thread_id;
pub mod wayland;
pub mod x11;

pub use config::Config;
pub use context::Context;
pub use handles::{Handle, Handles};
pub use surface::Surface;

pub const VENDOR_NAME: &std::ffi::CStr = c"tilegl";
