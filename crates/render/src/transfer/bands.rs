//! Splits work on the rows of a rectangle into tasks.

use tilegl_pipeline::Rect;

const BAND_ROWS: usize = 32;

/// How many bands of rows an area has.
pub fn bands(area: Rect) -> usize {
    if area.is_empty() { 0 } else { (area.y0..area.y1).len().div_ceil(BAND_ROWS) }
}

/// The y of each row of a band.
pub fn rows_of_band(area: Rect, band: usize) -> impl Iterator<Item = u32> {
    (area.y0 as u32..area.y1 as u32).skip(band * BAND_ROWS).take(BAND_ROWS)
}
