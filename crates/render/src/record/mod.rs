//! The commands of a [`Renderer`]: what the program's thread does to turn each into batches, passes and other jobs.

mod arena;
mod batch_state;
mod blits;
mod buffer_writes;
mod capture;
mod clear;
mod deferred_copy;
mod dispatch;
mod draw;
mod feedback;
mod gather;
mod image_writes;
mod kernels;
mod multi_draw;
mod ordering;
mod pixels;
mod plain_vertex;
mod renderer;
mod sources;
mod state;
mod uniforms;

pub use clear::Clear;
pub use feedback::FedBack;
pub use renderer::Renderer;
pub use state::State;
