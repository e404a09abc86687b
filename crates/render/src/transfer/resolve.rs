//! Reads rows of an image as floats, and averages the samples of a multisampled one.

use std::ops::Range;

use tilegl_format::{Conversion, Rgba, vector};

use crate::resource::Image;

/// Loads the mean of some slices of part of a row.
pub fn load_mean(
    conversion: Conversion,
    image: &Image,
    (columns, y): (Range<u32>, u32),
    slices: Range<u32>,
    spare: &mut Vec<Rgba>,
    pixels: &mut [Rgba],
) {
    let load = |slice: u32, to: &mut [Rgba]| conversion.load(image.span(columns.clone(), y, slice), to);
    load(slices.start, pixels);
    for slice in slices.clone().skip(1) {
        spare.resize(pixels.len(), [0.0; 4]);
        load(slice, spare);
        let factor = if slice + 1 == slices.end { 1.0 / slices.len() as f32 } else { 1.0 };
        vector::update(pixels.as_flattened_mut(), spare.as_flattened().iter(), move |sum, more| (sum + more) * factor);
    }
}
