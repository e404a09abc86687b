//! The jobs that move the bits of pixels or blocks as they are, in every sample.
#![allow(unsafe_code)]

use std::sync::Arc;

use crate::resource::{Image, Region, RowRange};
use crate::schedule::{Dependencies, Job, Scratch};

/// The rows in a task.
const BAND_ROWS: u32 = 128;

fn tasks(image: &Image, region: Region) -> usize {
    (region.height.div_ceil(BAND_ROWS) * region.layers * image.samples()) as usize
}

/// The slice and the rows of a task, counted from the region's first.
fn band(region: Region, task: usize) -> (u32, std::ops::Range<u32>) {
    let bands = region.height.div_ceil(BAND_ROWS);
    let first = task as u32 % bands * BAND_ROWS;
    (task as u32 / bands, first..(first + BAND_ROWS).min(region.height))
}

/// A copy between images with as many samples, whose pixels or blocks have one size.
pub struct RawCopy {
    pub source: Arc<Image>,
    /// Counted in blocks, as `to` is.
    pub from: Region,
    pub destination: Arc<Image>,
    /// The x, the y and the layer.
    pub to: [u32; 3],
    /// Whether the first and the third byte of each pixel change places.
    pub swaps_red_and_blue: bool,
}

impl Job for RawCopy {
    fn declare(&self, dependencies: &mut Dependencies) {
        self.source.usage.declare_read(dependencies);
        let [x, y, layer] = self.to;
        self.destination
            .usage
            .declare_write_to(RowRange::starting_in(Region { x, y, layer, ..self.from }), dependencies);
    }

    fn tasks(&self) -> usize {
        tasks(&self.source, self.from)
    }

    fn run(&self, task: usize, _: &mut Scratch) {
        let (RawCopy { source, from, destination, to: [x, y, layer], .. }, (slice, rows)) =
            (self, band(self.from, task));
        if task == 0 {
            destination.usage.forget_clear_values();
        }
        for row in rows {
            // SAFETY: no other job uses the destination, each band is on one thread, and the source is another image.
            let out = unsafe { destination.span_mut(*x..x + from.width, y + row, layer * source.samples() + slice) };
            let slice = from.layer * source.samples() + slice;
            out.copy_from_slice(source.span(from.x..from.x + from.width, from.y + row, slice));
            if self.swaps_red_and_blue {
                out.as_chunks_mut::<4>().0.iter_mut().for_each(|pixel| pixel.swap(0, 2));
            }
        }
    }
}

/// Sets a region of an image that is not compressed to one pixel.
pub struct RawFill {
    pub image: Arc<Image>,
    pub region: Region,
    pub pixel: Vec<u8>,
}

impl Job for RawFill {
    fn declare(&self, dependencies: &mut Dependencies) {
        self.image.usage.declare_write_to(RowRange::starting_in(self.region), dependencies);
    }

    fn tasks(&self) -> usize {
        tasks(&self.image, self.region)
    }

    fn run(&self, task: usize, _: &mut Scratch) {
        let (Region { x, y, layer, width, .. }, (slice, rows)) = (self.region, band(self.region, task));
        if task == 0 {
            self.image.usage.forget_clear_values();
        }
        for row in rows {
            // SAFETY: no other job uses the image meanwhile, and each band is on one thread.
            let out = unsafe { self.image.span_mut(x..x + width, y + row, layer * self.image.samples() + slice) };
            tilegl_format::repeat_pixel(&self.pixel, out);
        }
    }
}
