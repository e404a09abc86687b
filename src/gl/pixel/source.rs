//! Pixels on their way from one place to another, and the conversions at each end.
//!
//! In the general form a pixel is four floats, as a [`Conversion`] has them. Most colours skip that form.

use super::store::Bytes;
use crate::gl::prelude::*;
use render::Image;
use tilegl_format::{Conversion, FastUnpack, INDEX_PART, Layout, Number, Rgba, Storage, Swizzle, integer};

type Change = Box<dyn Fn(&mut [Rgba])>;

pub struct Source {
    pub size: [usize; 3],
    data: Data,
}

enum Data {
    Client(Layout, Bytes),
    /// An image whose writes are done, the place of the first pixel in it, and the channels to take.
    Stored(Arc<Image>, [usize; 3], Swizzle),
    Floats(Vec<Rgba>),
    /// Another source, and what is done to each of its rows.
    Changed(Box<Source>, Change),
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

    /// These pixels, each changed as it is read.
    pub fn map(self, change: impl Fn(Rgba) -> Rgba + Copy + 'static) -> Self {
        let each = move |row: &mut [Rgba]| row.iter_mut().for_each(|pixel| *pixel = change(*pixel));
        Self { size: self.size, data: Data::Changed(Box::new(self), Box::new(each)) }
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
                Conversion::swizzled(image.format(), *swizzle).load(self.stored_row(image, *origin, y, z), pixels);
            }
            Data::Changed(source, change) => {
                source.read_row(y, z, pixels);
                change(pixels);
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

    /// For pixels of integers.
    fn is_signed(&self) -> bool {
        match &self.data {
            Data::Client(layout, _) => layout.pixel.data.is_signed_integer(),
            Data::Stored(image, ..) => image.format().number() == Number::Sint,
            Data::Changed(source, _) => source.is_signed(),
            Data::Floats(_) => false,
        }
    }

    /// Makes a row of its integers signed, or unsigned. Those that do not fit are clamped.
    fn convert_sign(&self, pixels: &mut [Rgba], to_signed: bool) {
        let from_signed = self.is_signed();
        for held in pixels.as_flattened_mut().iter_mut().filter(|_| from_signed != to_signed) {
            *held = integer::held(integer::value(*held, from_signed), to_signed);
        }
    }

    /// These pixels of integers, with the sum of red, green and blue in red.
    pub fn with_integer_luminance(self) -> Self {
        let is_signed = self.is_signed();
        self.map(move |[r, g, b, a]| {
            [integer::held([r, g, b].map(|held| integer::value(held, is_signed)).iter().sum(), is_signed), 0.0, 0.0, a]
        })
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
    pub fn storer(&self, storage: Storage, swizzle: Swizzle) -> Result<impl FnMut(u32, u32, &mut [u8])> {
        let short = match &self.data {
            Data::Client(layout, bytes) => {
                FastUnpack::new(layout.pixel, storage, swizzle).map(|fast| (fast, layout, &**bytes))
            }
            _ => None,
        };
        let mut pixels = try_vec([0.0; 4], if short.is_some() { 0 } else { self.size[0] })?;
        Ok(move |y: u32, z: u32, row: &mut [u8]| {
            if let Some((fast, layout, bytes)) = &short {
                return fast.run(&bytes[layout.row(y as usize, z as usize)], row);
            }
            self.read_row(y as usize, z as usize, &mut pixels);
            if storage.is_integer() {
                self.convert_sign(&mut pixels, storage.number() == Number::Sint);
            }
            Conversion::swizzled(storage, swizzle).store(&pixels, row);
        })
    }

    /// A new image, each row of which `fill` sets. The rows of a compressed one are rows of blocks.
    pub fn fill_image(storage: Storage, size: [usize; 3], mut fill: impl FnMut(u32, u32, &mut [u8])) -> Result<Image> {
        let mut image = Image::recycled(storage, size[0] as u32, size[1] as u32, size[2] as u32)?;
        let rows = [size[0], storage.blocks([0, size[1] as u32])[1] as usize, size[2]];
        Self::rows(rows).for_each(|(y, z)| fill(y as u32, z as u32, image.row_mut(y as u32, z as u32)));
        Ok(image)
    }

    pub fn to_image(&self, storage: Storage, swizzle: Swizzle) -> Result<Image> {
        Self::fill_image(storage, self.size, self.storer(storage, swizzle)?)
    }

    /// What writes all the pixels into memory that is laid out as `layout` says.
    pub(super) fn packer(&self, layout: Layout) -> Result<impl FnMut(&mut [u8])> {
        let fast = match &self.data {
            Data::Stored(image, origin, swizzle) => {
                layout.pixel.pack_shuffle(image.format(), *swizzle).map(|shuffle| (shuffle, image, *origin))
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
                if layout.pixel.is_integer {
                    self.convert_sign(&mut pixels, layout.pixel.data.is_signed_integer());
                }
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
