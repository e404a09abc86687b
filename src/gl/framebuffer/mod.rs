//! Framebuffers: which are bound, which of their buffers are selected, and the commands that act on them whole.

mod accum;
mod binding;
mod blit;
mod clear;
mod invalidate;
mod object;
mod query;
mod read;
mod read_back;
mod renderbuffer;
mod surface;

pub use accum::AccumBuffer;
pub use binding::{Framebuffers, Role};
pub use object::Framebuffer;
pub use read::{depth_stencil_like, rect_size};
pub use read_back::ReadBackHook;
pub use renderbuffer::Renderbuffer;
pub use surface::Surface;
