//! Carries out a [`Blit`], in bands of rows.
#![allow(unsafe_code)]

use std::array::from_fn;
use std::ops::Range;

use bytemuck::{cast_slice, cast_slice_mut};
use glam::Vec4;
use tilegl_format::Storage;
use tilegl_format::mipmap::{halve_bgra8, mean_bgra8};
use tilegl_format::{Rgba, Swizzle, vector};
use tilegl_pipeline::abi::{DEPTH_BITS, STENCIL_BITS};
use tilegl_pipeline::{Filter, Rect, SAMPLES};

use super::bands::{bands, rows_of_band};
use super::blit::{Aspects, Blit};
use super::conversion::Conversion;
use crate::schedule::{Dependencies, Job, Scratch};

/// Where the centres of the destination's pixels lie in the source, along one axis.
#[derive(Clone, Copy)]
struct Mapping {
    scale: f64,
    from: f64,
    to: f64,
}

impl Mapping {
    fn new(from: [i32; 2], to: [i32; 2]) -> Mapping {
        let ([from, from_end], [to, to_end]) = (from.map(f64::from), to.map(f64::from));
        Mapping { scale: (from_end - from) / (to_end - to), from, to }
    }

    fn centre(self, pixel: i32) -> f64 {
        (f64::from(pixel) + 0.5 - self.to) * self.scale + self.from
    }

    fn tap(self, pixel: i32, is_filtered: bool, size: u32) -> Tap {
        let at = if is_filtered { (self.centre(pixel) - 0.5).max(0.0) } else { self.centre(pixel) };
        let share = if is_filtered { (at - f64::from(at as u32)) as f32 } else { 0.0 };
        Tap { pixels: [at as u32, (at as u32 + u32::from(is_filtered)).min(size - 1)], share }
    }

    /// The part of some pixels whose source is in an image of this size.
    fn trim(self, pixels: Range<i32>, size: u32) -> Range<i32> {
        let is_inside = |&pixel: &i32| (0.0..f64::from(size)).contains(&self.centre(pixel));
        pixels.clone().find(is_inside).zip(pixels.rev().find(is_inside)).map_or(0..0, |(first, last)| first..last + 1)
    }
}

/// The two pixels of the source that one of the destination lies between, and the second's share.
#[derive(Clone, Copy)]
struct Tap {
    pixels: [u32; 2],
    share: f32,
}

pub struct Copy {
    blit: Blit,
    mappings: [Mapping; 2],
    /// The pixels to set.
    area: Rect,
    is_filtered: bool,
    /// The columns of the source that are read.
    span: Range<u32>,
    /// For each column of the area, counted from the start of the span. Empty if the two go one to one.
    taps: Vec<Tap>,
}

/// Rows on their way.
#[derive(Default)]
struct Rows {
    words: [Vec<u32>; 2],
    colors: [Vec<Rgba>; 3],
}

fn sized<T: Clone + Default>(row: &mut Vec<T>, len: usize) -> &mut [T] {
    row.resize(len, T::default());
    row
}

impl Copy {
    /// None if it would change nothing. Source and destination must not overlap.
    pub fn new(blit: Blit) -> Option<Copy> {
        let (from, to, source, destination) = (blit.from, blit.to, &blit.source, &blit.destination);
        let is_depth = |format| format == Storage::DepthStencil;
        let is_sound = blit.source_layer < source.layers()
            && blit.destination_layer < destination.layers()
            && is_depth(source.format()) == is_depth(destination.format());
        let wanted = to.sorted().intersect(destination.rect()).intersect(blit.scissor.unwrap_or(destination.rect()));
        let mappings =
            [Mapping::new([from.x0, from.x1], [to.x0, to.x1]), Mapping::new([from.y0, from.y1], [to.y0, to.y1])];
        let columns = mappings[0].trim(wanted.x0..wanted.x1, source.width());
        let rows = mappings[1].trim(wanted.y0..wanted.y1, source.height());
        let area = Rect { x0: columns.start, y0: rows.start, x1: columns.end, y1: rows.end };
        if !is_sound || area.is_empty() || from.sorted().is_empty() {
            return None;
        }
        let is_scaled = mappings.iter().any(|mapping| mapping.scale.abs() != 1.0);
        let is_filtered = blit.filter == Filter::Linear && is_scaled && !is_depth(source.format());
        let tap = |x: i32| mappings[0].tap(x, is_filtered, source.width());
        let ([a, b], [c, d]) = (tap(area.x0).pixels, tap(area.x1 - 1).pixels);
        let span = a.min(c)..b.max(d) + 1;
        let in_span = |tap: Tap| Tap { pixels: tap.pixels.map(|x| x - span.start), ..tap };
        let is_straight = mappings[0].scale == 1.0 && !is_filtered;
        let taps = if is_straight { Vec::new() } else { columns.map(tap).map(in_span).collect() };
        Some(Copy { blit, mappings, area, is_filtered, span, taps })
    }

    /// The layers of the source that make a sample of the destination.
    fn layers(&self, sample: u32) -> Range<u32> {
        let Blit { source, source_layer, destination, .. } = &self.blit;
        let is_paired = destination.is_multisampled() && source.is_multisampled();
        let samples = if is_paired { sample..sample + 1 } else { 0..source.samples() };
        source_layer + samples.start..source_layer + samples.end
    }

    fn row(&self, y: i32, layers: Range<u32>, rows: &mut Rows, out: &mut [u32]) {
        let Blit { source, destination, channels, aspects, .. } = &self.blit;
        let tap = self.mappings[1].tap(y, self.is_filtered, source.height());
        let is_converted = self.blit.decode_srgb || self.blit.encode_srgb || source.format() != destination.format();
        let is_halved = self.is_filtered
            && self.mappings.iter().all(|mapping| mapping.scale == 2.0)
            && (self.span.len(), tap.share, layers.len(), *channels) == (2 * out.len(), 0.5, 1, Swizzle::IDENTITY);
        match destination.format() {
            Storage::DepthStencil => {
                let bits = match aspects {
                    Aspects::Depth => DEPTH_BITS,
                    Aspects::Stencil => STENCIL_BITS,
                    Aspects::Both => !0,
                };
                let words = self.words(tap.pixels[0], layers.start..layers.start + 1, rows);
                vector::update(out, words.iter(), move |old, word| word & bits | old & !bits);
            }
            Storage::Bgra8 if !is_converted && !self.is_filtered => {
                channels.on_bgra8().run(cast_slice(self.words(tap.pixels[0], layers, rows)), cast_slice_mut(out));
            }
            Storage::Bgra8 if !is_converted && is_halved => {
                let [lower, upper] = tap.pixels.map(|y| source.words(self.span.clone(), y, layers.start));
                halve_bgra8(lower, upper, out);
            }
            format => {
                let conversion = Conversion { format, swizzle: *channels, srgb: self.blit.encode_srgb };
                conversion.store(self.colors(tap, layers, rows), cast_slice_mut(out));
            }
        }
    }

    /// A row of the area from the nearest pixels, for formats of one word.
    fn words<'a>(&'a self, y: u32, layers: Range<u32>, rows: &'a mut Rows) -> &'a [u32] {
        let [resolved, picked] = &mut rows.words;
        let of_layer = |layer: u32| self.blit.source.words(self.span.clone(), y, layer);
        let mut words = of_layer(layers.start);
        if layers.len() > 1 {
            let [a, b, c, d]: [_; SAMPLES as usize] = from_fn(|sample| of_layer(layers.start + sample as u32));
            let samples = a.iter().zip(b).zip(c.iter().zip(d));
            vector::update(sized(resolved, a.len()), samples, |_, ((&a, &b), (&c, &d))| mean_bgra8([a, b, c, d]));
            words = resolved;
        }
        if self.taps.is_empty() {
            return words;
        }
        vector::convert(&self.taps, sized(picked, self.taps.len()), |tap| words[tap.pixels[0] as usize]);
        picked
    }

    /// A row of the area from the two rows of the source that it lies between.
    fn colors<'a>(&self, tap: Tap, layers: Range<u32>, rows: &'a mut Rows) -> &'a [Rgba] {
        let (source, [lower, upper, spare]) = (&self.blit.source, &mut rows.colors);
        let conversion = Conversion { srgb: self.blit.decode_srgb, ..Conversion::plain(source.format()) };
        let mut load = |y: u32, colors: &mut Vec<Rgba>| {
            conversion.load_mean(source, self.span.clone(), y, layers.clone(), spare, sized(colors, self.span.len()));
        };
        load(tap.pixels[0], lower);
        if tap.share > 0.0 {
            load(tap.pixels[1], upper);
            vector::update(lower.as_flattened_mut(), upper.as_flattened().iter(), move |a, b| a + (b - a) * tap.share);
        }
        if self.taps.is_empty() {
            return lower;
        }
        let (source, colors) = (&lower[..], sized(upper, self.taps.len()));
        vector::convert(&self.taps, colors, move |Tap { pixels: [left, right], share }| {
            let (left, right) = (Vec4::from(source[left as usize]), Vec4::from(source[right as usize]));
            // An infinite neighbour that has no share must not make a NaN.
            Vec4::select(Vec4::splat(share).cmpgt(Vec4::ZERO), left + (right - left) * share, left).into()
        });
        colors
    }

    /// Nothing else may use the destination meanwhile, but other bands.
    pub fn band(&self, band: usize) {
        let (Blit { destination, destination_layer, .. }, mut rows) = (&self.blit, Rows::default());
        if band == 0 {
            destination.usage.forget_clear_values();
        }
        for y in rows_of_band(self.area, band) {
            for sample in 0..destination.samples() {
                // SAFETY: no other job uses the destination, each band is on one thread, and the source is other rows.
                let out = unsafe { destination.words_mut(self.area.columns(), y, destination_layer + sample) };
                self.row(y as i32, self.layers(sample), &mut rows, out);
            }
        }
    }
}

impl Job for Copy {
    fn declare(&self, dependencies: &mut Dependencies) {
        self.blit.source.usage.declare_read(dependencies);
        self.blit.destination.usage.declare_write(dependencies);
    }

    fn tasks(&self) -> usize {
        bands(self.area)
    }

    fn run(&self, band: usize, _: &mut Scratch) {
        self.band(band);
    }
}
