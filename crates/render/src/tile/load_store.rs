//! Moves pixels between an image's rows and a tile's blocks. `area` starts at the tile's corner.
#![allow(unsafe_code)]

use std::array::from_fn;
use std::ops::Range;

use tilegl_format::{Words, with_pixel_size};
use tilegl_pipeline::Rect;
use tilegl_pipeline::abi::{TILE, TILE_BLOCKS};

use super::buffers::Plane;
use crate::arch::{fill_words, prefetch, prefetch_for_later, prefetch_for_writing};
use crate::resource::Image;

const WIDTH: usize = TILE as usize;

pub fn fill_plane(plane: &mut Plane, word: u32) {
    fill_words(plane.0[..4 * TILE_BLOCKS].as_flattened_mut(), word);
}

/// Sets some bits of some pixels.
pub fn fill_part(plane: &mut Plane, columns: &Range<usize>, rows: &Range<usize>, word: u32, bits: u32) {
    for x in (columns.start & !3..columns.end).step_by(4) {
        let masks = [0, 1, 2, 3].map(|lane| if columns.contains(&(x + lane)) { bits } else { 0 });
        for y in rows.clone() {
            for (pixel, mask) in plane.0[Plane::place(x, y)].iter_mut().zip(masks) {
                *pixel = word & mask | *pixel & !mask;
            }
        }
    }
}

/// How many rows ahead to prefetch. Rows lie too far apart for the CPU to predict the next one.
const ROWS_AHEAD: usize = 8;

/// A row of a tile in an image, block by block.
type WholeRow<const BYTES: usize> = [[[u8; BYTES]; 4]; WIDTH / 4];

/// Runs `copy` on each row of an area that is a whole tile wide, with its y in the tile.
#[inline(always)]
fn each_whole_row<const BYTES: usize>(
    image: &Image,
    slice: u32,
    area: Rect,
    prefetch: impl Fn(*const u8),
    mut copy: impl FnMut(usize, *mut WholeRow<BYTES>),
) {
    let ((first, pitch), height) = (image.first_pixel(area, slice), (area.y1 - area.y0) as usize);
    let row = |y: usize| first.wrapping_offset(y as isize * pitch);
    let fetch = |y: usize| (0..WIDTH * BYTES).step_by(64).for_each(|x| prefetch(row(y).wrapping_add(x)));
    (0..ROWS_AHEAD.min(height)).for_each(fetch);
    for y in 0..height.min(WIDTH) {
        if y + ROWS_AHEAD < height {
            fetch(y + ROWS_AHEAD);
        }
        copy(y, row(y).cast());
    }
}

/// Rows of a tile that are yet to be brought into the cache.
pub struct RowPrefetch {
    row: *const u8,
    pitch: isize,
    rows: i32,
}

impl RowPrefetch {
    pub fn new(image: &Image, layer: u32, area: Rect) -> Option<RowPrefetch> {
        (is_plain(image, area) && !area.is_empty()).then(|| {
            let (row, pitch) = image.first_pixel(area, image.slices(layer).start);
            RowPrefetch { row, pitch, rows: area.y1 - area.y0 }
        })
    }

    /// Prefetches about as many cache lines as a core can wait for at once. Tells whether any are left.
    #[inline]
    pub fn fetch_some(&mut self) -> bool {
        for _ in 0..self.rows.min(4) {
            (0..WIDTH * 4).step_by(64).for_each(|x| prefetch_for_later(self.row.wrapping_add(x)));
            (self.row, self.rows) = (self.row.wrapping_offset(self.pitch), self.rows - 1);
        }
        self.rows > 0
    }
}

/// Whether the area's rows are whole rows of one plane, which is the case that most time is spent on.
fn is_plain(image: &Image, area: Rect) -> bool {
    image.format().bytes() == 4 && area.x1 - area.x0 == TILE
}

/// Fills the planes of every sample of a layer.
pub fn load(image: &Image, layer: u32, area: Rect, planes: &mut [Plane]) {
    for (planes, slice) in planes.chunks_exact_mut(image.format().words()).zip(image.slices(layer)) {
        with_pixel_size!(image.format().bytes(), |BYTES| load_slice::<BYTES>(image, slice, area, planes));
    }
}

fn load_slice<const BYTES: usize>(image: &Image, slice: u32, area: Rect, planes: &mut [Plane]) {
    let planes = &mut planes[..BYTES.div_ceil(4)];
    if area.x1 - area.x0 == TILE {
        return each_whole_row::<BYTES>(image, slice, area, prefetch, |y, row| {
            // SAFETY: the row lies in the image, and no job writes to it meanwhile.
            unsafe { &*row }.iter().enumerate().for_each(|(block, &pixels)| load_four(pixels, [4 * block, y], planes));
        });
    }
    for (y, in_tile) in (area.y0..area.y1).zip(0..) {
        let (blocks, rest) = image.span(area.columns(), y as u32, slice).as_chunks::<BYTES>().0.as_chunks::<4>();
        let last = (!rest.is_empty()).then(|| from_fn(|x| rest[x.min(rest.len() - 1)]));
        for (block, pixels) in blocks.iter().copied().chain(last).enumerate() {
            load_four(pixels, [4 * block, in_tile], planes);
        }
    }
}

/// Stores the planes of every sample of a layer.
pub fn store(image: &Image, layer: u32, area: Rect, planes: &[Plane]) {
    for (planes, slice) in planes.chunks_exact(image.format().words()).zip(image.slices(layer)) {
        with_pixel_size!(image.format().bytes(), |BYTES| store_slice::<BYTES>(image, slice, area, planes));
    }
}

fn store_slice<const BYTES: usize>(image: &Image, slice: u32, area: Rect, planes: &[Plane]) {
    let planes = &planes[..BYTES.div_ceil(4)];
    if area.x1 - area.x0 == TILE {
        return each_whole_row::<BYTES>(image, slice, area, prefetch_for_writing, |y, row| {
            // SAFETY: the row lies in the image. No other job uses that, and each tile is on one thread.
            for (block, pixels) in unsafe { &mut *row }.iter_mut().enumerate() {
                *pixels = four_pixels(planes, [4 * block, y]);
            }
        });
    }
    for (y, in_tile) in (area.y0..area.y1).zip(0..) {
        // SAFETY: no other job uses the image, and each tile is on one thread.
        let row = unsafe { image.span_mut(area.columns(), y as u32, slice) };
        let (blocks, rest) = row.as_chunks_mut::<BYTES>().0.as_chunks_mut::<4>();
        blocks.iter_mut().enumerate().for_each(|(block, pixels)| *pixels = four_pixels(planes, [4 * block, in_tile]));
        if !rest.is_empty() {
            rest.copy_from_slice(&four_pixels(planes, [4 * blocks.len(), in_tile])[..rest.len()]);
        }
    }
}

/// The bytes of a pixel that one of its words holds.
const fn bytes_of_word<const BYTES: usize>(word: usize) -> Range<usize> {
    4 * word..if BYTES < 4 * word + 4 { BYTES } else { 4 * word + 4 }
}

#[inline(always)]
fn word_of<const BYTES: usize>(pixel: &[u8; BYTES], word: usize) -> u32 {
    let (own, mut bytes) = (&pixel[bytes_of_word::<BYTES>(word)], [0; 4]);
    bytes[..own.len()].copy_from_slice(own);
    u32::from_le_bytes(bytes)
}

#[inline(always)]
fn pixel_of<const BYTES: usize>(word: impl Fn(usize) -> u32) -> [u8; BYTES] {
    let mut pixel = [0; BYTES];
    for index in 0..BYTES.div_ceil(4) {
        let own = &mut pixel[bytes_of_word::<BYTES>(index)];
        own.copy_from_slice(&word(index).to_le_bytes()[..own.len()]);
    }
    pixel
}

#[inline(always)]
fn load_four<const BYTES: usize>(pixels: [[u8; BYTES]; 4], [x, y]: [usize; 2], planes: &mut [Plane]) {
    let [a, b, c, d] = &pixels;
    for (word, plane) in planes.iter_mut().enumerate() {
        plane.0[Plane::place(x, y)] = [word_of(a, word), word_of(b, word), word_of(c, word), word_of(d, word)];
    }
}

#[inline(always)]
fn four_pixels<const BYTES: usize>(planes: &[Plane], [x, y]: [usize; 2]) -> [[u8; BYTES]; 4] {
    // Copying the words first shows the compiler that it may interleave them in vectors.
    let mut words = [[0; 4]; 4];
    words.iter_mut().zip(planes).for_each(|(words, plane)| *words = plane.0[Plane::place(x, y)]);
    let pixel = |x: usize| pixel_of(|word| words[word][x]);
    [pixel(0), pixel(1), pixel(2), pixel(3)]
}

/// Sets every sample of an area of a layer to one pixel.
pub fn fill_image(image: &Image, layer: u32, area: Rect, words: Words) {
    for slice in image.slices(layer) {
        if is_plain(image, area) {
            // SAFETY: the row lies in the image. No other job uses that, and each tile is on one thread.
            each_whole_row(image, slice, area, prefetch_for_writing, |_, row| unsafe {
                *row = [[words[0].to_le_bytes(); 4]; _]
            });
            continue;
        }
        for y in area.y0..area.y1 {
            // SAFETY: no other job uses the image, and each tile is on one thread.
            let row = unsafe { image.span_mut(area.columns(), y as u32, slice) };
            with_pixel_size!(image.format().bytes(), |BYTES| row
                .as_chunks_mut::<BYTES>()
                .0
                .fill(pixel_of(|word| words[word])));
        }
    }
}
