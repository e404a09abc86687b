//! The buffers of one tile. Each is loaded only when a fragment needs it, and stored only if that changes memory.

use std::array::from_fn;

use bytemuck::{Pod, Zeroable};
use tilegl_pipeline::abi::{BLOCKS_ACROSS, TILE, TILE_PLANE_BYTES};
use tilegl_pipeline::{COLOR_TARGETS, Rect};

use super::load_store;
use super::pass::{Fill, Pass, Surface};
use crate::resource::Image;

/// Depth, stencil and the colours.
const MAX_SURFACES: usize = 2 + COLOR_TARGETS;

/// One word of each pixel: 4x4 blocks row by row, and in each block its rows.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C, align(64))]
pub struct Plane(pub [[u32; 4]; TILE_PLANE_BYTES / 16]);

impl Plane {
    /// Where the four pixels from `x` on are, counted from the tile's corner.
    #[inline(always)]
    pub const fn place(x: usize, y: usize) -> usize {
        (y / 4 * BLOCKS_ACROSS + x / 4) * 4 + y % 4
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Contents {
    /// The pixels are still only in the image.
    Stored,
    /// Every pixel has these words, which the planes do not hold yet.
    Cleared([u32; 4]),
    Loaded,
}

pub struct Buffers<'a> {
    pass: &'a Pass,
    /// The part of the tile that the pass covers.
    area: Rect,
    planes: &'a mut [Plane],
    contents: [Contents; MAX_SURFACES],
    is_changed: [bool; MAX_SURFACES],
    /// For each surface that was not loaded from its image: the rows that it will be stored to, which are not in the cache yet.
    prefetches: [Option<load_store::RowPrefetch>; MAX_SURFACES],
}

impl<'a> Buffers<'a> {
    pub fn new(pass: &'a Pass, [x, y]: [i32; 2], planes: &'a mut Vec<Plane>) -> Buffers<'a> {
        if planes.len() < pass.planes {
            *planes = bytemuck::zeroed_vec(pass.planes);
        }
        let area = Rect::new(x, y, TILE, TILE).intersect(pass.area);
        let (contents, is_changed, prefetches) = ([Contents::Stored; _], [false; _], Default::default());
        let mut buffers = Buffers { pass, area, planes, contents, is_changed, prefetches };
        for (index, surface) in pass.surfaces.iter().enumerate() {
            let image = surface.initial_contents.as_ref().unwrap_or(surface.image());
            if let Some(word) = image.usage.clear_value(tile_number(image, area)) {
                buffers.contents[index] = Contents::Cleared([word; 4]);
            }
            buffers.is_changed[index] = surface.initial_contents.is_some();
        }
        buffers
    }

    /// The address of the first plane.
    pub fn address(&mut self) -> usize {
        self.planes.as_mut_ptr().expose_provenance()
    }

    pub fn area(&self) -> Rect {
        self.area
    }

    /// Fills the planes of depth and stencil.
    #[inline]
    pub fn prepare_depth_stencil(&mut self, writes: bool) {
        for (index, _) in self.pass.surfaces.iter().enumerate().take_while(|(_, surface)| !surface.is_color()) {
            self.prepare(index, false);
            self.is_changed[index] |= writes;
        }
    }

    /// Fills the planes of the colours, unless every pixel of them is about to be replaced.
    #[inline]
    pub fn prepare_colors(&mut self, are_replaced: bool) {
        for (index, _) in self.pass.surfaces.iter().enumerate().filter(|(_, surface)| surface.is_color()) {
            self.prepare(index, are_replaced);
            self.is_changed[index] = true;
        }
    }

    #[inline]
    fn prepare(&mut self, index: usize, is_replaced: bool) {
        if self.contents[index] == Contents::Loaded {
            return;
        }
        let surface = &self.pass.surfaces[index];
        if (is_replaced || self.contents[index] != Contents::Stored) && !self.is_discarded(surface) {
            self.prefetches[index] = load_store::RowPrefetch::new(surface.image(), surface.attachment.layer, self.area);
        }
        if is_replaced { self.contents[index] = Contents::Loaded } else { self.load(index) }
    }

    /// Starts to fetch a few of the rows that will be stored, so that the wait for memory overlaps with shading.
    #[inline]
    pub fn fetch_ahead(&mut self) {
        if let Some(rows) = self.prefetches[..self.pass.surfaces.len()].iter_mut().rfind(|rows| rows.is_some()) {
            rows.take_if(|rows| !rows.fetch_some());
        }
    }

    fn is_discarded(&self, surface: &Surface) -> bool {
        surface.image().usage.discarded_in.get() == self.pass.pass_id
    }

    fn load(&mut self, index: usize) {
        let surface = &self.pass.surfaces[index];
        let planes = &mut self.planes[surface.first_plane..][..surface.planes()];
        match std::mem::replace(&mut self.contents[index], Contents::Loaded) {
            Contents::Loaded => {}
            Contents::Cleared(words) => {
                let words = words[..surface.image().format().words()].iter().cycle();
                planes.iter_mut().zip(words).for_each(|(plane, &word)| load_store::fill_plane(plane, word));
            }
            Contents::Stored => {
                let image = surface.initial_contents.as_ref().unwrap_or(surface.image());
                load_store::load(image, surface.attachment.layer, self.area, planes);
            }
        }
    }

    pub fn clear(&mut self, index: usize, rect: Rect, fill: &Fill) {
        let rect = rect.intersect(self.area);
        if rect.is_empty() {
            return;
        }
        self.is_changed[index] = true;
        let over = |old: u32, word: usize| fill.words[word] & fill.mask[word] | old & !fill.mask[word];
        match self.contents[index] {
            _ if rect == self.area && fill.is_whole() => self.contents[index] = Contents::Cleared(fill.words),
            Contents::Cleared(old) if rect == self.area => {
                self.contents[index] = Contents::Cleared(from_fn(|i| over(old[i], i)))
            }
            _ => {
                self.load(index);
                let surface = &self.pass.surfaces[index];
                let words = (0..surface.image().format().words()).cycle();
                let span = |from: i32, to: i32, corner: i32| (from - corner) as usize..(to - corner) as usize;
                let (columns, rows) = (span(rect.x0, rect.x1, self.area.x0), span(rect.y0, rect.y1, self.area.y0));
                for (plane, word) in self.planes[surface.first_plane..][..surface.planes()].iter_mut().zip(words) {
                    load_store::fill_part(plane, &columns, &rows, fill.words[word], fill.mask[word]);
                }
            }
        }
    }

    pub fn store(&mut self) {
        for (index, surface) in self.pass.surfaces.iter().enumerate() {
            if self.is_changed[index] && !self.is_discarded(surface) {
                self.store_one(index, surface);
            }
        }
    }

    fn store_one(&mut self, index: usize, surface: &Surface) {
        let (image, area) = (surface.image(), self.area);
        let (number, tiles) = (tile_number(image, area), tiles_across(image.width()) * tiles_across(image.height()));
        let layer = surface.attachment.layer;
        match self.contents[index] {
            Contents::Cleared(words) if crate::options().fast_paths => {
                // A tile's clear value is one word, and stands for all of the tile in all layers.
                let value = Some(words[0]).filter(|_| image.format().words() == 1 && image.layers() == 1);
                if value.is_none() || image.usage.clear_value(number) != value {
                    load_store::fill_image(image, layer, area, words);
                    let is_whole = area == Rect::new(area.x0, area.y0, TILE, TILE).intersect(image.rect());
                    image.usage.set_clear_value(number, tiles, value.filter(|_| is_whole));
                }
            }
            _ => {
                self.load(index);
                load_store::store(image, layer, area, &self.planes[surface.first_plane..][..surface.planes()]);
                image.usage.set_clear_value(number, tiles, None);
            }
        }
    }
}

fn tiles_across(pixels: u32) -> usize {
    pixels.div_ceil(TILE as u32) as usize
}

fn tile_number(image: &Image, area: Rect) -> usize {
    (area.y0 / TILE) as usize * tiles_across(image.width()) + (area.x0 / TILE) as usize
}
