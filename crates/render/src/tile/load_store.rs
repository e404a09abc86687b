//! Moves pixels between an image's rows and a tile's blocks. `area` starts at the tile's corner.
#![allow(unsafe_code)]

use std::ops::Range;

use tilegl_pipeline::Rect;
use tilegl_pipeline::abi::{TILE, TILE_BLOCKS, tile_planes};

use super::buffers::Plane;
use crate::arch::{prefetch, prefetch_for_later, prefetch_for_writing};
use crate::resource::Image;

const WIDTH: usize = TILE as usize;

pub fn fill_plane(plane: &mut Plane, word: u32) {
    #[target_feature(enable = "avx2")]
    fn with_wide_stores(words: &mut [u32], word: u32) {
        words.fill(word);
    }
    let words = plane.0[..4 * TILE_BLOCKS].as_flattened_mut();
    // SAFETY: the feature was just detected.
    if is_x86_feature_detected!("avx2") { unsafe { with_wide_stores(words, word) } } else { words.fill(word) }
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

/// Each row of each sample: its first plane, its y in the tile, and its y and layer in the image.
fn rows(image: &Image, layer: u32, area: Rect) -> impl Iterator<Item = (usize, usize, u32, u32)> {
    let words = tile_planes(image.format());
    (0..image.samples()).flat_map(move |sample| {
        (area.y0..area.y1).map(move |y| (sample as usize * words, (y - area.y0) as usize, y as u32, layer + sample))
    })
}

/// Rows lie too far apart for the processor to see that the next will be needed.
const ROWS_AHEAD: usize = 8;

/// Runs `copy` on each row of an area that is a whole tile wide, with its y in the tile.
#[inline(always)]
fn each_whole_row(
    image: &Image,
    layer: u32,
    area: Rect,
    prefetch: impl Fn(*const u8),
    mut copy: impl FnMut(usize, *mut [[u32; 4]; WIDTH / 4]),
) {
    let ((first, pitch), height) = (image.rows(area, layer), (area.y1 - area.y0) as usize);
    let row = |y: usize| first.wrapping_offset(y as isize * pitch);
    let fetch = |y: usize| (0..WIDTH * 4).step_by(64).for_each(|x| prefetch(row(y).wrapping_add(x)));
    (0..ROWS_AHEAD.min(height)).for_each(fetch);
    for y in 0..height.min(WIDTH) {
        if y + ROWS_AHEAD < height {
            fetch(y + ROWS_AHEAD);
        }
        copy(y, row(y).cast());
    }
}

/// Rows of a tile that are yet to be brought near.
pub struct Ahead {
    row: *const u8,
    pitch: isize,
    rows: i32,
}

impl Ahead {
    pub fn new(image: &Image, layer: u32, area: Rect) -> Option<Ahead> {
        (is_plain(image, area, !0) && !area.is_empty()).then(|| {
            let (row, pitch) = image.rows(area, layer);
            Ahead { row, pitch, rows: area.y1 - area.y0 }
        })
    }

    /// Asks for about as many lines as a core can wait for at once. Tells whether any are left.
    #[inline]
    pub fn fetch_some(&mut self) -> bool {
        for _ in 0..self.rows.min(4) {
            (0..WIDTH * 4).step_by(64).for_each(|x| prefetch_for_later(self.row.wrapping_add(x)));
            (self.row, self.rows) = (self.row.wrapping_offset(self.pitch), self.rows - 1);
        }
        self.rows > 0
    }
}

fn is_plain(image: &Image, area: Rect, bits: u32) -> bool {
    tile_planes(image.format()) == 1 && bits == !0 && area.x1 - area.x0 == TILE
}

/// Sets some bits of each word.
pub fn load(image: &Image, layer: u32, area: Rect, bits: u32, planes: &mut [Plane]) {
    if is_plain(image, area, bits) {
        for (plane, layer) in planes.iter_mut().zip(layer..layer + image.samples()) {
            each_whole_row(image, layer, area, prefetch, |y, row| {
                // SAFETY: the row lies in the image, and only this thread uses this tile of it.
                let row = unsafe { &*row };
                (0..WIDTH / 4).for_each(|block| plane.0[Plane::place(4 * block, y)] = row[block]);
            });
        }
        return;
    }
    let words = tile_planes(image.format());
    for (plane, row, y, layer) in rows(image, layer, area) {
        for (x, pixel) in image.words(area.x0 as u32..area.x1 as u32, y, layer).chunks_exact(words).enumerate() {
            for (plane, word) in planes[plane..].iter_mut().zip(pixel) {
                let to = &mut plane.0[Plane::place(x, row)][x % 4];
                *to = word & bits | *to & !bits;
            }
        }
    }
}

/// Sets some bits of each word.
pub fn store(image: &Image, layer: u32, area: Rect, bits: u32, planes: &[Plane]) {
    if is_plain(image, area, bits) {
        for (plane, layer) in planes.iter().zip(layer..layer + image.samples()) {
            each_whole_row(image, layer, area, prefetch_for_writing, |y, row| {
                // SAFETY: the row lies in the image. A pass runs alone, and each of its tiles on one thread.
                let row = unsafe { &mut *row };
                (0..WIDTH / 4).for_each(|block| row[block] = plane.0[Plane::place(4 * block, y)]);
            });
        }
        return;
    }
    let words = tile_planes(image.format());
    for (plane, row, y, layer) in rows(image, layer, area) {
        // SAFETY: a pass runs alone, and each of its tiles on one thread.
        let pixels = unsafe { image.words_mut(area.x0 as u32..area.x1 as u32, y, layer) };
        for (x, pixel) in pixels.chunks_exact_mut(words).enumerate() {
            for (plane, to) in planes[plane..].iter().zip(pixel) {
                *to = plane.0[Plane::place(x, row)][x % 4] & bits | *to & !bits;
            }
        }
    }
}

pub fn fill_image(image: &Image, layer: u32, area: Rect, word: u32) {
    if is_plain(image, area, !0) {
        // SAFETY: the row lies in the image. A pass runs alone, and each of its tiles on one thread.
        return each_whole_row(image, layer, area, prefetch_for_writing, |_, row| unsafe { *row = [[word; 4]; _] });
    }
    for y in area.y0..area.y1 {
        // SAFETY: a pass runs alone, and each of its tiles on one thread.
        unsafe { image.words_mut(area.x0 as u32..area.x1 as u32, y as u32, layer) }.fill(word);
    }
}
