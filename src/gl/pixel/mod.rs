//! Pixel rectangles: how they are stored, transferred, drawn and read (OpenGL 2.1, sections 3.6, 3.7 and 4.3).

mod bitmap;
mod color_table;
mod convolution;
mod histogram;
mod maps;
mod pack;
mod raster_position;
mod rectangles;
mod source;
mod store;
mod transfer;

pub use bitmap::{BitmapData, PolygonStipple};
pub use color_table::Entries;
pub use maps::{MAX_TABLE, PixelMaps};
pub use pack::Packed;
pub use raster_position::RasterPosition;
pub use source::Source;
pub use store::{
    ClientBytes, ClientImage, ClientPixel, PixelStore, data_type, pixel_type, require_pixel_format, sizes,
};
pub use transfer::{Imaging, PixelMode};
