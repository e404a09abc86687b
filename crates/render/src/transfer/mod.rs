//! The jobs that work on buffers and on the rows of images, outside any pass.

mod accumulate;
mod bands;
mod blit;
mod buffer_write;
mod copy;
mod decompress;
mod raw;
mod resolve;
mod upload;
mod wrap_column;

pub use accumulate::{Accumulation, Exchange};
pub use blit::{Aspects, Blit};
pub use buffer_write::BufferWrite;
pub use copy::Copy;
pub use decompress::{Decompress, count_pass, decompressed, new_texture};
pub use raw::{RawCopy, RawFill};
pub use upload::Upload;
pub use wrap_column::fill_wrap_columns;
