//! The jobs that work on the rows of images, outside any pass.

mod accumulate;
mod bands;
mod blit;
mod conversion;
mod copy;

pub use accumulate::{Accumulation, Exchange};
pub use blit::{Aspects, Blit};
pub use conversion::{Conversion, DEPTH_PART, INDEX_PART};
pub use copy::Copy;
