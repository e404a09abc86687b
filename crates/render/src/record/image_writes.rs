//! Records new pixels for an image, without changing what the draws before see.

use std::sync::Arc;

use super::renderer::Renderer;
use crate::resource::{Image, OutOfMemory, Region};
use crate::transfer::Blit;

/// An image this small is copied sooner than a pass is ended for it.
const CHEAP_COPY_BYTES: usize = 256 << 10;

/// Sets one row of a region, given its y and its layer.
type Filler<'a> = &'a mut dyn FnMut(u32, u32, &mut [u8]);

fn fill_region(image: &mut Image, region: Region, fill: Filler) {
    let bytes = image.format().bytes();
    for (layer, y) in (0..region.layers).flat_map(|layer| (0..region.height).map(move |y| (layer, y))) {
        let row = image.row_mut(region.y + y, region.layer + layer);
        fill(y, layer, &mut row[region.x as usize * bytes..][..region.width as usize * bytes]);
    }
}

impl Renderer {
    /// Replaces a region of an image without waiting, and without changing what recorded draws see.
    /// `fill` gets the y and the layer of each row, counted from the region's, and must set all of it.
    ///
    /// `image` may be replaced by a changed copy. Drop every [`Texture`](crate::Texture) made from it first, since an
    /// image that nothing else holds is written in place. The state lets go of it by itself: set the texture, and the
    /// target if it is attached, again before the next draw.
    pub fn write(&mut self, image: &mut Arc<Image>, region: Region, fill: Filler) -> Result<(), OutOfMemory> {
        self.state.unbind(image);
        if let Some(own) = Arc::get_mut(image) {
            fill_region(own, region, fill);
            return Ok(());
        }
        let is_whole = region == image.region();
        let is_written = !self.is_drawing_to(image) && image.usage.written().has_passed();
        if is_whole || is_written && self.may_be_sampling(image) && image.bytes() <= CHEAP_COPY_BYTES {
            let mut copy = Image::recycled(image.format(), image.width(), image.height(), image.layers())?;
            if !is_whole {
                fill_region(&mut copy, image.region(), &mut |y, layer, row| row.copy_from_slice(image.row(y, layer)));
            }
            fill_region(&mut copy, region, fill);
            self.scene_bytes += copy.bytes();
            *image = Arc::new(copy);
        } else {
            let mut staged = Image::recycled(image.format(), region.width, region.height, region.layers)?;
            fill_region(&mut staged, Region { x: 0, y: 0, layer: 0, ..region }, fill);
            self.scene_bytes += staged.bytes();
            self.before_writing(image);
            let staged = Arc::new(staged);
            for layer in 0..region.layers {
                let blit = Blit::copy(&staged, staged.rect(), image, region.x as i32, region.y as i32);
                self.copy(Blit { source_layer: layer, destination_layer: region.layer + layer, ..blit });
            }
        }
        self.flush_if_full();
        Ok(())
    }
}
