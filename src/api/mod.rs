//! The C boundary: the exported GL functions and the thread's current context.

pub mod current;
mod entry;
mod exports;
mod trace;

pub use exports::proc_address;
pub use tilegl_render::with_default_float_mode;
