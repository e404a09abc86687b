//! The decoded copies of compressed images.
//!
//! Kernels can sample blocks directly, so an upload only copies them, and a texture that is shown once is never
//! decoded. But decoded texels are sampled several times faster. So a texture that a second pass samples is decoded
//! whole by the workers, and the copy stays with its image. Both ways give the same bits.
//!
//! That holds for S3TC images of one layer. The others are decoded when they are first sampled.
#![allow(unsafe_code)]

use std::sync::Arc;

use tilegl_pipeline::TextureState;

use crate::resource::{Image, Layers, OutOfMemory, Region, RowRange, Texture};
use crate::schedule;
use crate::schedule::{Dependencies, Job, Scratch};

/// A texture is decoded once this many passes have sampled it.
const PASSES_BEFORE_DECODING: u32 = 2;
/// The rows of blocks in a task.
const BAND_ROWS: u32 = 16;

/// Decodes a region of a compressed image into the same region of another.
pub struct Decompress {
    pub blocks: Arc<Image>,
    pub decoded: Arc<Image>,
    pub region: Region,
}

impl Decompress {
    /// The tasks of one layer.
    fn bands(&self) -> usize {
        self.region.in_blocks(self.blocks.format()).height.div_ceil(BAND_ROWS) as usize
    }
}

impl Job for Decompress {
    fn declare(&self, dependencies: &mut Dependencies) {
        self.blocks.usage.declare_read(dependencies);
        self.decoded.usage.declare_write_to(RowRange::starting_in(self.region), dependencies);
    }

    fn tasks(&self) -> usize {
        self.bands() * self.region.layers as usize
    }

    fn run(&self, task: usize, _: &mut Scratch) {
        let (format, Region { x, y, width, height, .. }) = (self.blocks.format(), self.region);
        let (codec, blocks) = (format.compression().expect("the image is compressed"), self.region.in_blocks(format));
        let (layer, band) = (blocks.layer + (task / self.bands()) as u32, task % self.bands());
        let [across, up] = format.block_size();
        let row_bytes = (blocks.width * across) as usize * self.decoded.format().bytes();
        let mut texels = vec![0; row_bytes * up as usize / 4];
        for row in (blocks.y..blocks.y + blocks.height).skip(band * BAND_ROWS as usize).take(BAND_ROWS as usize) {
            codec.decode_band(self.blocks.span(blocks.x..blocks.x + blocks.width, row, layer), &mut texels);
            for (texels, y) in bytemuck::cast_slice(&texels).chunks_exact(row_bytes).zip(row * up..y + height) {
                // SAFETY: no other job uses the decoded image meanwhile, and each band is on one thread.
                let to = unsafe { self.decoded.span_mut(x..x + width, y, layer) };
                to.copy_from_slice(&texels[..to.len()]);
            }
        }
    }
}

/// The image itself or, if it is compressed, its decoded copy. Like any image, that may still be being written.
pub fn decompressed(image: &Arc<Image>) -> Result<Arc<Image>, OutOfMemory> {
    if image.format().compression().is_none() {
        return Ok(image.clone());
    }
    let mut cache = image.usage.decode_cache();
    if let Some(decoded) = cache.get(image.format()) {
        return Ok(decoded.clone());
    }
    let decoded = Arc::new(Image::recycled(image.format().decoded(), image.width(), image.height(), image.layers())?);
    if !image.rect().is_empty() {
        let job = Decompress { blocks: image.clone(), decoded: decoded.clone(), region: image.region() };
        schedule::submit(Arc::new(job), &[]);
    }
    cache.insert(image.format(), decoded.clone());
    Ok(decoded)
}

fn decoded_texture(state: TextureState, images: impl Iterator<Item = Layers>) -> Result<Arc<Texture>, OutOfMemory> {
    let decode = |layers: Layers| Ok(Layers { image: decompressed(&layers.image)?, ..layers });
    Ok(Texture::new(state, images.map(decode).collect::<Result<_, _>>()?))
}

/// Makes a texture of `images`: the levels from the base to the last in use, none of them empty. A cube map has six
/// images to a level, in the order +x, -x, +y, -y, +z, -z. They must be of one format once they are decoded.
pub fn new_texture(state: TextureState, images: Vec<Layers>) -> Result<Arc<Texture>, OutOfMemory> {
    let (first, format) = (&images[0].image, images[0].image.format());
    let is_mixed = images.iter().any(|layers| layers.image.format() != format);
    let needs_decoding = format.compression().is_some_and(|codec| {
        codec.s3tc().is_none() || state.kind.is_array() || first.usage.decode_cache().get(format).is_some()
    });
    if is_mixed || needs_decoding {
        return decoded_texture(state, images.into_iter());
    }
    Ok(Texture::new(state, images))
}

/// Counts a pass that sampled a compressed texture, and decodes the texture if it is in steady use. Tells whether it
/// has a decoded form now.
pub fn count_pass(texture: &Texture) -> bool {
    let mut cache = texture.images()[0].usage.decode_cache();
    cache.passes = cache.passes.saturating_add(1);
    let is_due = cache.passes >= PASSES_BEFORE_DECODING && texture.decoded.get().is_none();
    drop(cache);
    // Without memory for the copies, the blocks go on being sampled.
    if is_due && let Ok(decoded) = decoded_texture(texture.state, texture.layers()) {
        _ = texture.decoded.set(decoded);
    }
    texture.decoded.get().is_some()
}
