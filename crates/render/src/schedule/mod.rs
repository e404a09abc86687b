//! Runs jobs on a pool of threads. It does not know what they do.

mod pool;
mod scratch;
mod threads;

pub use pool::{Fence, Job, submit, submit_after};
pub use scratch::Scratch;
pub use threads::watch_forks;
