//! Runs jobs on a pool of threads. It does not know what they do.
//!
//! ```text
//! submit ──> Job::declare ──> graph ──────────────> pool ──> Job::run
//!            reads, writes    waits for the jobs    any thread, task by task
//!                             that it conflicts with
//! ```
//!
//! A job waits for the last job that wrote what it reads, and for those that read or wrote what it writes. It waits
//! for nothing else, so passes to different images overlap, and so do contexts.

mod fence;
mod fork;
mod graph;
mod job;
#[cfg(loom)]
mod models;
mod pool;
mod scratch;
#[cfg_attr(loom, path = "sync_loom.rs")]
mod sync;
mod trace;

pub use fence::Fence;
pub use fork::watch_forks;
pub use job::{Dependencies, Hazards, Job};
pub use pool::{join, submit};
pub use scratch::Scratch;
