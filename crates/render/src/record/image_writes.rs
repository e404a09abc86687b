//! Records new pixels for an image, without changing what the draws before see.

use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;

use super::renderer::Renderer;
use crate::resource::{DecodeCache, Image, OutOfMemory, Region};
use crate::transfer::{Decompress, RawCopy, RawFill, Upload};

/// An image this small is copied sooner than a pass is ended for it.
const CHEAP_COPY_BYTES: usize = 256 << 10;

/// A pass is ended once it holds this many bytes of replaced images. Their memory is then reused while it is still in
/// the last level of the cache, where it is written about three times as fast.
const RETIRED_BYTES: usize = 4 << 20;

/// Sets one row of a region, given its y and its layer.
type Filler<'a> = &'a mut dyn FnMut(u32, u32, &mut [u8]);

fn fill_region(image: &mut Image, region: Region, fill: Filler) {
    let (bytes, region) = (image.format().bytes(), region.in_blocks(image.format()));
    for (layer, y) in (0..region.layers).flat_map(|layer| (0..region.height).map(move |y| (layer, y))) {
        let row = image.row_mut(region.y + y, region.layer + layer);
        fill(y, layer, &mut row[region.x as usize * bytes..][..region.width as usize * bytes]);
    }
}

impl Renderer {
    /// To be called before an image is made that will take the place of this one. It may flush.
    pub fn retire(&mut self, image: &Image) {
        let Some(pass) = self.pass.as_ref().filter(|_| self.may_be_sampling(image)) else { return };
        // The next pass may have to load the whole target again, which must not cost more than is saved.
        let target_bytes = 4 * pass.area.columns().len() * (pass.area.y1 - pass.area.y0).max(0) as usize;
        self.retired_bytes += image.bytes();
        if self.retired_bytes > RETIRED_BYTES.max(target_bytes) {
            self.flush();
        }
    }

    /// Replaces a region of an image without waiting, and without changing what recorded draws see.
    /// `fill` gets the y and the layer of each row, counted from the region's, and must set all of it. In a compressed
    /// image the region must start at a block, and the rows are rows of blocks.
    ///
    /// `image` may be replaced by a changed copy. Drop every [`Texture`](crate::Texture) made from it first, since an
    /// image that nothing else holds is written in place. The state lets go of it by itself: set the texture, and the
    /// target if it is attached, again before the next draw.
    pub fn write(&mut self, image: &mut Arc<Image>, region: Region, fill: Filler) -> Result<(), OutOfMemory> {
        self.state.unbind(image);
        // Writing in place or to a copy loses the cache. Queueing the write ends a pass, which may add to it.
        let before = image.usage.decode_cache().clone();
        self.write_pixels(image, region, fill)?;
        let after = image.usage.decode_cache().clone();
        let cache = if after.passes > before.passes { after } else { before };
        // A decoded copy is brought up to date, unless the image is new in all but name.
        let is_new = region == image.region() && !image.is_shared();
        *image.usage.decode_cache() = if is_new { DecodeCache::default() } else { cache };
        self.decode_again(image, region);
        self.flush_if_full();
        Ok(())
    }

    /// Brings the decoded copies of a compressed image up to date, after a region of it was written.
    fn decode_again(&mut self, image: &Arc<Image>, region: Region) {
        let cache = image.usage.decode_cache().clone();
        for (format, decoded) in cache.all() {
            self.before_writing(decoded);
            self.submit(Decompress { blocks: image.view(*format), decoded: decoded.clone(), region });
        }
    }

    /// Records a copy of bits. Both regions must lie in their images. They may overlap.
    pub fn copy_raw(&mut self, copy: RawCopy) -> Result<(), OutOfMemory> {
        let RawCopy { source, from, destination, to: [x, y, layer], .. } = &copy;
        if from.is_empty() {
            return Ok(());
        }
        if source.aliases(destination) {
            let ([across, up], format) = (source.format().block_size(), source.format());
            let allocate = if source.is_multisampled() { Image::multisampled_array } else { Image::recycled };
            let between = Arc::new(allocate(format, from.width * across, from.height * up, from.layers)?);
            let (source, destination) = (source.clone(), between.clone());
            self.copy_raw(RawCopy { source, from: *from, destination, to: [0; 3], swaps_red_and_blue: false })?;
            return self.copy_raw(RawCopy { source: between, from: Region { x: 0, y: 0, layer: 0, ..*from }, ..copy });
        }
        self.before_reading(source);
        self.before_writing(destination);
        destination.usage.has_stencil.store(true, Relaxed);
        let (destination, [across, up]) = (destination.clone(), destination.format().block_size());
        let [x, y] = [x * across, y * up];
        let [width, height] =
            [(from.width * across).min(destination.width() - x), (from.height * up).min(destination.height() - y)];
        let written = Region { x, y, layer: *layer, width, height, layers: from.layers };
        self.submit(copy);
        self.decode_again(&destination, written);
        self.flush_if_full();
        Ok(())
    }

    /// Records that a region, which must lie in the image, is set to the bytes of one pixel.
    pub fn fill_raw(&mut self, image: &Arc<Image>, region: Region, pixel: Vec<u8>) {
        if !region.is_empty() {
            self.before_writing(image);
            image.usage.has_stencil.store(true, Relaxed);
            self.submit(RawFill { image: image.clone(), region, pixel });
            self.flush_if_full();
        }
    }

    /// Lets the draws from now on sample what those before have drawn to the same target.
    pub fn texture_barrier(&mut self) {
        self.end_pass();
        self.state.target.attachments().for_each(|attachment| attachment.image.usage.note_read());
        self.flush_if_full();
    }

    fn write_pixels(&mut self, image: &mut Arc<Image>, region: Region, fill: Filler) -> Result<(), OutOfMemory> {
        if let Some(own) = Arc::get_mut(image).filter(|image| !image.is_view()) {
            fill_region(own, region, fill);
            return Ok(());
        }
        let is_whole = region == image.region();
        if is_whole {
            self.retire(image);
        }
        let is_readable = || !self.is_drawing_to(image) && image.usage.written().has_passed();
        let is_cheap_to_copy = || self.may_be_sampling(image) && image.bytes() <= CHEAP_COPY_BYTES && is_readable();
        if !image.is_shared() && (is_whole || is_cheap_to_copy()) {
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
            image.usage.has_stencil.store(true, Relaxed);
            self.submit(Upload { staged, destination: image.clone(), region });
        }
        Ok(())
    }
}
