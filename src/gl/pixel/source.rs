//! Pixels on their way from one place to another, and the conversions at each end.
//!
//! In the general form a pixel is four floats: a colour, or a depth in [`DEPTH_PART`] and an index in [`INDEX_PART`].
//! Colours made of bytes skip that form.

use super::store::Bytes;
use crate::gl::prelude::*;
use bytemuck::{cast_slice, cast_slice_mut};
use render::{Format, Image};
use tilegl_format::color::{MAX_DEPTH, from_bgra8, from_unorm, to_bgra8, to_unorm};
use tilegl_format::{Layout, Rgba, Swizzle};

pub const DEPTH_PART: usize = 0;
pub const INDEX_PART: usize = 1;

pub struct Source {
    pub size: [usize; 3],
    data: Data,
}

enum Data {
    Client(Layout, Bytes),
    /// An image that has settled, the place of the first pixel in it, and the channels to take.
    Stored(Arc<Image>, [usize; 3], Swizzle),
    Floats(Vec<Rgba>),
}

/// Converts a row from the general form to a stored format.
pub fn store_row(storage: Format, pixels: &[Rgba], row: &mut [u8]) {
    let depth_stencil =
        |pixel: Rgba| to_unorm(pixel[DEPTH_PART], MAX_DEPTH) << 8 | pixel[INDEX_PART] as i32 as u32 & 0xff;
    let words = |row| cast_slice_mut::<u8, u32>(row).iter_mut().zip(pixels);
    match storage {
        Format::Bgra8 => words(row).for_each(|(word, &pixel)| *word = to_bgra8(pixel)),
        Format::DepthStencil => words(row).for_each(|(word, &pixel)| *word = depth_stencil(pixel)),
        Format::Rgba32F => row.copy_from_slice(cast_slice(pixels)),
    }
}

fn load_row(storage: Format, row: &[u8], pixels: &mut [Rgba]) {
    let depth_stencil = |word: u32| [from_unorm(word >> 8, MAX_DEPTH), (word & 0xff) as f32, 0.0, 0.0];
    let words = pixels.iter_mut().zip(cast_slice::<u8, u32>(row));
    match storage {
        Format::Bgra8 => words.for_each(|(pixel, &word)| *pixel = from_bgra8(word)),
        Format::DepthStencil => words.for_each(|(pixel, &word)| *pixel = depth_stencil(word)),
        Format::Rgba32F => pixels.copy_from_slice(cast_slice(row)),
    }
}

fn apply(swizzle: Swizzle, pixels: &mut [Rgba]) {
    if swizzle != Swizzle::IDENTITY {
        pixels.iter_mut().for_each(|pixel| *pixel = swizzle.apply(*pixel));
    }
}

impl Source {
    pub(super) fn client(layout: Layout, bytes: Bytes) -> Self {
        Self { size: layout.size, data: Data::Client(layout, bytes) }
    }

    pub fn stored(image: Arc<Image>, origin: [usize; 3], size: [usize; 3], swizzle: Swizzle) -> Self {
        Self { size, data: Data::Stored(image, origin, swizzle) }
    }

    pub fn floats(size: [usize; 3], pixels: Vec<Rgba>) -> Self {
        Self { size, data: Data::Floats(pixels) }
    }

    /// Every y and z, unless there are no pixels.
    fn rows([width, height, depth]: [usize; 3]) -> impl Iterator<Item = (usize, usize)> {
        (0..if width > 0 { depth } else { 0 }).flat_map(move |z| (0..height).map(move |y| (y, z)))
    }

    fn stored_row<'a>(&self, image: &'a Image, origin: [usize; 3], y: usize, z: usize) -> &'a [u8] {
        let bytes = image.format().bytes();
        &image.row((origin[1] + y) as u32, (origin[2] + z) as u32)[origin[0] * bytes..][..self.size[0] * bytes]
    }

    pub fn read_row(&self, y: usize, z: usize, pixels: &mut [Rgba]) {
        match &self.data {
            Data::Floats(all) => pixels.copy_from_slice(&all[(z * self.size[1] + y) * self.size[0]..][..self.size[0]]),
            Data::Stored(image, origin, swizzle) => {
                load_row(image.format(), self.stored_row(image, *origin, y, z), pixels);
                apply(*swizzle, pixels);
            }
            Data::Client(layout, bytes) => {
                let (row, format) = (&bytes[layout.row(y, z)], layout.pixel.format);
                if !format.is_index() {
                    layout.pixel.decode_row(row, pixels);
                }
                if format.is_index() || format.has_stencil() {
                    let mut indices = vec![0; pixels.len()];
                    layout.decode_indices(row, &mut indices);
                    // A float holds 24 bits exactly, which is more than any buffer or map uses.
                    pixels
                        .iter_mut()
                        .zip(indices)
                        .for_each(|(pixel, index)| pixel[INDEX_PART] = ((index << 7) as i32 >> 7) as f32);
                }
            }
        }
    }

    pub fn into_floats(self) -> Result<Vec<Rgba>> {
        if let Data::Floats(pixels) = self.data {
            return Ok(pixels);
        }
        let mut pixels = try_vec([0.0; 4], self.size.into_iter().fold(1, usize::saturating_mul))?;
        let rows = pixels.chunks_exact_mut(self.size[0].max(1));
        rows.zip(Self::rows(self.size)).for_each(|(row, (y, z))| self.read_row(y, z, row));
        Ok(pixels)
    }

    /// What converts the row at a y and a z to a stored format.
    pub fn storer(&self, storage: Format, swizzle: Swizzle) -> Result<impl FnMut(u32, u32, &mut [u8])> {
        let client = match &self.data {
            Data::Client(layout, bytes) if storage == Format::Bgra8 => Some((layout, &**bytes)),
            _ => None,
        };
        let shuffle = client.and_then(|(layout, _)| layout.pixel.unpack_shuffle(swizzle));
        let widen = client.and_then(|(layout, _)| layout.pixel.unpack_packed(swizzle));
        let mut pixels = try_vec([0.0; 4], if shuffle.is_some() { 0 } else { self.size[0] })?;
        Ok(move |y: u32, z: u32, row: &mut [u8]| {
            match (client.map(|(layout, bytes)| &bytes[layout.row(y as usize, z as usize)]), &shuffle, &widen) {
                (Some(from), Some(shuffle), _) => return shuffle.run(from, row),
                (Some(from), _, Some(widen)) => return widen(from, cast_slice_mut(row)),
                _ => {}
            }
            self.read_row(y as usize, z as usize, &mut pixels);
            apply(swizzle, &mut pixels);
            store_row(storage, &pixels, row);
        })
    }

    /// A new image, each row of which `fill` sets.
    pub fn fill_image(storage: Format, size: [usize; 3], mut fill: impl FnMut(u32, u32, &mut [u8])) -> Result<Image> {
        let mut image = Image::recycled(storage, size[0] as u32, size[1] as u32, size[2] as u32)?;
        Self::rows(size).for_each(|(y, z)| fill(y as u32, z as u32, image.row_mut(y as u32, z as u32)));
        Ok(image)
    }

    pub fn to_image(&self, storage: Format, swizzle: Swizzle) -> Result<Image> {
        Self::fill_image(storage, self.size, self.storer(storage, swizzle)?)
    }

    /// What writes all the pixels into memory that is laid out as `layout` says.
    pub(super) fn packer(&self, layout: Layout) -> Result<impl FnMut(&mut [u8])> {
        let fast = match &self.data {
            Data::Stored(image, origin, swizzle) if image.format() == Format::Bgra8 => {
                layout.pixel.pack_shuffle(*swizzle).map(|shuffle| (shuffle, image, *origin))
            }
            _ => None,
        };
        let (format, width) = (layout.pixel.format, if fast.is_some() { 0 } else { self.size[0] });
        let (mut pixels, mut indices) = (try_vec([0.0; 4], width)?, try_vec(0, width)?);
        Ok(move |bytes: &mut [u8]| {
            for (y, z) in Self::rows(self.size) {
                let row = &mut bytes[layout.row(y, z)];
                if let Some((shuffle, image, origin)) = fast {
                    shuffle.run(self.stored_row(image, origin, y, z), row);
                    continue;
                }
                self.read_row(y, z, &mut pixels);
                if !format.is_index() {
                    layout.pixel.encode_row(&pixels, row);
                }
                if format.is_index() || format.has_stencil() {
                    indices.iter_mut().zip(&pixels).for_each(|(index, pixel)| *index = pixel[INDEX_PART] as i32 as u32);
                    layout.encode_indices(&indices, row);
                }
            }
        })
    }
}
