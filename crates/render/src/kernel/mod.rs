//! Machine code for the state that draws use.

mod cache;

pub use cache::{KernelCache, Routine};
