//! The jobs that work on buffers and on the rows of images, outside any pass.

mod accumulate;
mod bands;
mod blit;
mod buffer_write;
mod conversion;
mod copy;
mod wrap_column;

pub use accumulate::{Accumulation, Exchange};
pub use blit::{Aspects, Blit};
pub use buffer_write::BufferWrite;
pub use conversion::{Conversion, DEPTH_PART, INDEX_PART};
pub use copy::Copy;
pub use wrap_column::fill_wrap_columns;
