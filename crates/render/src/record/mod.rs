//! The commands of a [`Renderer`](crate::Renderer): what the calling thread does to turn each into batches and jobs.

mod arena;
mod bound;
mod capture;
mod clear;
mod draw;
mod gather;
mod images;
mod painters;
mod pixels;
mod sources;

pub use arena::Arena;
pub use bound::Bound;
pub use capture::Capturer;
pub use clear::Clear;
pub use gather::Gathered;
pub use painters::Placed;
