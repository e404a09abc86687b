//! Machine code for the state that draws use.

mod cache;
mod fork_safe;
mod lru;
mod names;
mod routine;

pub use cache::KernelCache;
pub use routine::{Routine, Turns};
