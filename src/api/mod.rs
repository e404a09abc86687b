//! The C boundary: the exported GL functions and the thread's current context.

pub mod current;
mod entry;
mod exports;
mod float_mode;
pub mod trace;

pub use exports::proc_address;
pub use float_mode::with_default_float_mode;
