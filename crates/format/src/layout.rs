//! Where the rows of an image lie in a program's memory.

use crate::{DataType, PixelType};
use std::ops::Range;

/// The pixel storage modes of one direction.
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Store {
    pub swap_bytes: bool,
    pub lsb_first: bool,
    pub row_length: u32,
    pub image_height: u32,
    pub skip_pixels: u32,
    pub skip_rows: u32,
    pub skip_images: u32,
    pub alignment: u32,
    /// The top row comes first.
    pub invert: bool,
}

impl Default for Store {
    fn default() -> Self {
        Self {
            swap_bytes: false,
            lsb_first: false,
            row_length: 0,
            image_height: 0,
            skip_pixels: 0,
            skip_rows: 0,
            skip_images: 0,
            alignment: 4,
            invert: false,
        }
    }
}

/// An image of a known size and type, placed by the storage modes.
#[derive(Clone, Copy, Debug)]
pub struct Layout {
    pub pixel: PixelType,
    pub size: [usize; 3],
    /// How many bytes must be there, counted from the program's pointer.
    pub extent: usize,
    store: Store,
    row_stride: usize,
    image_stride: usize,
}

impl Layout {
    /// `None` if the image would not fit in the address space.
    pub fn new(pixel: PixelType, size: [usize; 3], store: Store) -> Option<Self> {
        let [width, height, depth] = size;
        let or = |mode: u32, default| if mode > 0 { mode as usize } else { default };
        let bytes = |pixels: usize| Some(pixels.checked_mul(pixel.bits())?.div_ceil(8));
        let row_stride = bytes(or(store.row_length, width))?.next_multiple_of(store.alignment as usize);
        let image_stride = row_stride.checked_mul(or(store.image_height, height))?;
        let mut extent = 0;
        if !size.contains(&0) {
            let images = image_stride.checked_mul(store.skip_images as usize + depth - 1)?;
            let rows = row_stride.checked_mul(store.skip_rows as usize + height - 1)?;
            extent = images.checked_add(rows)?.checked_add(bytes(store.skip_pixels as usize + width)?)?;
        }
        let pixel = PixelType { swap_bytes: store.swap_bytes, ..pixel };
        isize::try_from(extent).is_ok().then_some(Self { pixel, size, extent, store, row_stride, image_stride })
    }

    /// The part of the image that starts at `origin` and has `size`.
    pub fn crop(mut self, origin: [usize; 3], size: [usize; 3]) -> Self {
        let rows_before = if self.store.invert { self.size[1] - origin[1] - size[1] } else { origin[1] };
        self.store.skip_pixels += origin[0] as u32;
        self.store.skip_rows += rows_before as u32;
        self.store.skip_images += origin[2] as u32;
        Self { size, ..self }
    }

    /// The same pixels of a 2D image, with each row as a layer of its own.
    pub fn rows_as_layers(self) -> Self {
        let store = Store { skip_rows: 0, skip_images: self.store.skip_rows, ..self.store };
        Self { size: [self.size[0], 1, self.size[1]], image_stride: self.row_stride, store, ..self }
    }

    /// The bytes that hold row `y` of image `z`.
    #[inline]
    pub fn row(&self, y: usize, z: usize) -> Range<usize> {
        let y = if self.store.invert { self.size[1] - 1 - y } else { y };
        let start = (self.store.skip_images as usize + z) * self.image_stride
            + (self.store.skip_rows as usize + y) * self.row_stride;
        let first_bit = self.store.skip_pixels as usize * self.pixel.bits();
        start + first_bit / 8..start + (first_bit + self.size[0] * self.pixel.bits()).div_ceil(8)
    }

    /// The byte within a bitmap's row, and the bit within that byte, of pixel `x`.
    fn bit(&self, x: usize) -> (usize, u8) {
        let bit = self.store.skip_pixels as usize % 8 + x;
        (bit / 8, if self.store.lsb_first { 1 << (bit % 8) } else { 0x80 >> (bit % 8) })
    }

    /// Repacks a bitmap's row so that pixel `x` is bit `x % 8` of byte `x / 8`, with the spare bits clear.
    pub fn decode_bits(&self, row: &[u8], bits: &mut [u8]) {
        let byte =
            |index: usize| row.get(index).map_or(0, |&b| if self.store.lsb_first { b } else { b.reverse_bits() });
        for (index, target) in bits.iter_mut().enumerate() {
            let pixels = u16::from_le_bytes([byte(index), byte(index + 1)]) >> (self.store.skip_pixels % 8);
            *target = (pixels & ((1 << (self.size[0] - 8 * index).min(8)) - 1)) as u8;
        }
    }

    /// Reads the indices of a row, which [`Self::row`] found.
    pub fn decode_indices(&self, row: &[u8], indices: &mut [u32]) {
        if self.pixel.data != DataType::Bitmap {
            return self.pixel.decode_indices(row, indices);
        }
        for (x, index) in indices.iter_mut().enumerate() {
            let (byte, bit) = self.bit(x);
            *index = u32::from(row[byte] & bit != 0);
        }
    }

    /// Writes the indices of a row, which [`Self::row`] found.
    pub fn encode_indices(&self, indices: &[u32], row: &mut [u8]) {
        if self.pixel.data != DataType::Bitmap {
            return self.pixel.encode_indices(indices, row);
        }
        for (x, index) in indices.iter().enumerate() {
            let (byte, bit) = self.bit(x);
            row[byte] = if index & 1 == 0 { row[byte] & !bit } else { row[byte] | bit };
        }
    }
}
