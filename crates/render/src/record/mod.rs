//! The commands of a [`Renderer`]: what the program's thread does to turn each into batches, passes and other jobs.

mod arena;
mod batch_state;
mod capture;
mod clear;
mod draw;
mod gather;
mod images;
mod kernels;
mod pixels;
mod renderer;
mod sources;
mod state;

pub use clear::Clear;
pub use renderer::Renderer;
pub use state::State;
