//! Moves pixels between an image's rows and a tile's blocks. `area` starts at the tile's corner.
#![allow(unsafe_code)]

use std::ops::Range;

use super::buffers::Plane;
use crate::pipeline::abi::{TILE, TILE_BLOCKS, tile_planes};
use crate::{Image, Rect};

const WIDTH: usize = TILE as usize;

pub fn fill_plane(plane: &mut Plane, word: u32) {
    plane.0[..4 * TILE_BLOCKS].fill([word; 4]);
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

/// Sets some bits of each word.
pub fn load(image: &Image, layer: u32, area: Rect, bits: u32, planes: &mut [Plane]) {
    let words = tile_planes(image.format());
    rows(image, layer, area).for_each(|(plane, row, y, layer)| {
        let pixels = image.words(area.x0 as u32..area.x1 as u32, y, layer);
        let done = if words == 1 && bits == !0 { pixels.len() & !3 } else { 0 };
        let blocks = planes[plane].0[Plane::place(0, row)..].iter_mut().step_by(4);
        match <&[u32; WIDTH]>::try_from(&pixels[..done]) {
            Ok(whole) => blocks.zip(whole.as_chunks().0).for_each(|(to, from)| *to = *from),
            Err(_) => blocks.zip(pixels[..done].as_chunks().0).for_each(|(to, from)| *to = *from),
        }
        for (index, &word) in pixels.iter().enumerate().skip(done) {
            let to = &mut planes[plane + index % words].0[Plane::place(index / words, row)][index / words % 4];
            *to = word & bits | *to & !bits;
        }
    });
}

/// Sets some bits of each word.
pub fn store(image: &Image, layer: u32, area: Rect, bits: u32, planes: &[Plane]) {
    let words = tile_planes(image.format());
    rows(image, layer, area).for_each(|(plane, row, y, layer)| {
        // SAFETY: a pass runs alone, and each of its tiles on one thread.
        let pixels = unsafe { image.words_mut(area.x0 as u32..area.x1 as u32, y, layer) };
        let done = if words == 1 && bits == !0 { pixels.len() & !3 } else { 0 };
        let blocks = &planes[plane].0[Plane::place(0, row)..][..WIDTH - 3];
        let copy = |(block, to): (usize, &mut [u32; 4])| *to = blocks[4 * block];
        match <&mut [u32; WIDTH]>::try_from(&mut pixels[..done]) {
            Ok(whole) => whole.as_chunks_mut().0.iter_mut().enumerate().for_each(copy),
            Err(_) => pixels[..done].as_chunks_mut().0.iter_mut().enumerate().for_each(copy),
        }
        for (index, to) in pixels.iter_mut().enumerate().skip(done) {
            let word = planes[plane + index % words].0[Plane::place(index / words, row)][index / words % 4];
            *to = word & bits | *to & !bits;
        }
    });
}

pub fn fill_image(image: &Image, layer: u32, area: Rect, word: u32) {
    for y in area.y0..area.y1 {
        // SAFETY: a pass runs alone, and each of its tiles on one thread.
        unsafe { image.words_mut(area.x0 as u32..area.x1 as u32, y as u32, layer) }.fill(word);
    }
}
