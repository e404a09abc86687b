//! Carries out a [`Blit`], in bands of rows.
#![allow(unsafe_code)]

use std::array::from_fn;
use std::ops::Range;

use bytemuck::{cast_slice, cast_slice_mut};
use glam::Vec4;
use tilegl_format::mipmap::{halve_bytes, mean_bgra8};
use tilegl_format::{Conversion, Rgba, Shuffle, Storage, Swizzle, vector, with_pixel_size};
use tilegl_pipeline::{Filter, Rect, SAMPLES};

use super::bands::{bands, rows_of_band};
use super::blit::{Aspects, Blit};
use super::resolve::load_mean;
use crate::resource::RowRange;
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
    /// What makes a pixel of the destination from one of the source, if no arithmetic is needed.
    shuffle: Option<Shuffle>,
}

/// Working memory for the rows that are being converted.
#[derive(Default)]
struct Rows {
    resolved: Vec<u32>,
    bytes: [Vec<u8>; 2],
    colors: [Vec<Rgba>; 3],
}

fn sized<T: Clone + Default>(row: &mut Vec<T>, len: usize) -> &mut [T] {
    row.resize(len, T::default());
    row
}

impl Copy {
    /// Plans a blit. None if it would change nothing. Source and destination must not overlap.
    pub fn new(blit: Blit) -> Option<Copy> {
        let (from, to, source, destination) = (blit.from, blit.to, &blit.source, &blit.destination);
        let is_sound = blit.source_layer < source.layers()
            && blit.destination_layer < destination.layers()
            && source.format().is_color() == destination.format().is_color()
            && source.format().compression().or(destination.format().compression()).is_none();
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
        let is_filtered = blit.filter == Filter::Linear && is_scaled && source.format().is_color();
        let tap = |x: i32| mappings[0].tap(x, is_filtered, source.width());
        let ([a, b], [c, d]) = (tap(area.x0).pixels, tap(area.x1 - 1).pixels);
        let span = a.min(c)..b.max(d) + 1;
        let in_span = |tap: Tap| Tap { pixels: tap.pixels.map(|x| x - span.start), ..tap };
        let is_straight = mappings[0].scale == 1.0 && !is_filtered;
        let taps = if is_straight { Vec::new() } else { columns.map(tap).map(in_span).collect() };
        let is_converted = blit.decode_srgb || blit.encode_srgb || !source.format().is_color();
        let shuffle = source.format().shuffle_to(destination.format(), blit.channels).filter(|_| !is_converted);
        Some(Copy { blit, mappings, area, is_filtered, span, taps, shuffle })
    }

    /// The slices of the source that make a sample of the destination.
    fn slices(&self, sample: u32) -> Range<u32> {
        let Blit { source, source_layer, destination, .. } = &self.blit;
        let (all, is_averaged) =
            (source.slices(*source_layer), source.format().is_color() && !source.format().is_integer());
        match (source.is_multisampled() && destination.is_multisampled(), is_averaged) {
            (true, _) => all.start + sample..all.start + sample + 1,
            (false, true) => all,
            (false, false) => all.start..all.start + 1,
        }
    }

    fn row(&self, y: i32, slices: Range<u32>, rows: &mut Rows, out: &mut [u8]) {
        let Blit { source, destination, channels, encode_srgb, .. } = &self.blit;
        let (format, tap) = (source.format(), self.mappings[1].tap(y, self.is_filtered, source.height()));
        let is_halved = self.mappings.iter().all(|mapping| mapping.scale == 2.0)
            && (self.span.len(), tap.share, slices.len()) == (2 * self.area.columns().len(), 0.5, 1)
            && (format, *channels) == (destination.format(), Swizzle::IDENTITY)
            && format.is_bytes();
        match &self.shuffle {
            _ if !format.is_color() => self.merge_depth_stencil(tap, slices, rows, out),
            Some(shuffle) if !self.is_filtered && (slices.len() == 1 || format == Storage::Bgra8) => {
                shuffle.run(self.nearest(tap.pixels[0], slices, rows), out);
            }
            Some(_) if is_halved => {
                halve_bytes(format.bytes(), tap.pixels.map(|y| source.span(self.span.clone(), y, slices.start)), out);
            }
            _ => {
                let conversion = Conversion { format: destination.format(), swizzle: *channels, srgb: *encode_srgb };
                conversion.store(self.colors(tap, slices, rows), out);
            }
        }
    }

    /// Sets the fields of a row that the blit names and that the source has.
    fn merge_depth_stencil(&self, tap: Tap, slices: Range<u32>, rows: &mut Rows, out: &mut [u8]) {
        let (from, to) = (self.blit.source.format(), self.blit.destination.format());
        let [depth, stencil, ..] = from.fields().map(|field| field.is_some());
        let chosen = [depth && self.blit.aspects != Aspects::Stencil, stencil && self.blit.aspects != Aspects::Depth];
        let mut converted = std::mem::take(&mut rows.bytes[1]);
        let new = if from == to {
            self.nearest(tap.pixels[0], slices, rows)
        } else {
            Conversion::plain(to).store(self.colors(tap, slices, rows), sized(&mut converted, out.len()));
            &converted
        };
        let mask = to.mask([chosen[0], chosen[1], false, false]);
        if mask == to.mask([true; 4]) {
            out.copy_from_slice(new);
        } else if to.bytes() == 4 {
            vector::update(cast_slice_mut(out), new.as_chunks().0.iter(), move |old: u32, &new| {
                u32::from_le_bytes(new) & mask[0] | old & !mask[0]
            });
        } else {
            let masks = cast_slice::<u32, u8>(&mask)[..to.bytes()].iter().cycle();
            vector::update(out, new.iter().zip(masks), |old, (new, mask)| new & mask | old & !mask);
        }
        rows.bytes[1] = converted;
    }

    /// A row of the area from the nearest pixels, in the source's format. Only BGRA8 may have several slices.
    fn nearest<'a>(&'a self, y: u32, slices: Range<u32>, rows: &'a mut Rows) -> &'a [u8] {
        let of_slice = |slice: u32| self.blit.source.span(self.span.clone(), y, slice);
        let mut pixels = of_slice(slices.start);
        if slices.len() > 1 {
            let [a, b, c, d]: [&[u32]; SAMPLES as usize] =
                from_fn(|sample| cast_slice(of_slice(slices.start + sample as u32)));
            let (samples, resolved) = (a.iter().zip(b).zip(c.iter().zip(d)), sized(&mut rows.resolved, a.len()));
            vector::update(resolved, samples, |_, ((&a, &b), (&c, &d))| mean_bgra8([a, b, c, d]));
            pixels = cast_slice(resolved);
        }
        if self.taps.is_empty() {
            return pixels;
        }
        let bytes = self.blit.source.format().bytes();
        let picked = sized(&mut rows.bytes[0], self.taps.len() * bytes);
        with_pixel_size!(bytes, |BYTES| {
            let pixels = pixels.as_chunks::<BYTES>().0;
            vector::convert(&self.taps, picked.as_chunks_mut().0, |tap| pixels[tap.pixels[0] as usize]);
        });
        picked
    }

    /// A row of the area from the two rows of the source that it lies between.
    fn colors<'a>(&self, tap: Tap, slices: Range<u32>, rows: &'a mut Rows) -> &'a [Rgba] {
        let (source, [lower, upper, spare]) = (&self.blit.source, &mut rows.colors);
        let conversion = Conversion { srgb: self.blit.decode_srgb, ..Conversion::plain(source.format()) };
        let mut load = |y: u32, colors: &mut Vec<Rgba>| {
            load_mean(
                conversion,
                source,
                (self.span.clone(), y),
                slices.clone(),
                spare,
                sized(colors, self.span.len()),
            );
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
            for (slice, sample) in destination.slices(*destination_layer).zip(0..) {
                // SAFETY: no other job uses the destination, each band is on one thread, and the source is other rows.
                let out = unsafe { destination.span_mut(self.area.columns(), y, slice) };
                self.row(y as i32, self.slices(sample), &mut rows, out);
            }
        }
    }
}

impl Job for Copy {
    fn declare(&self, dependencies: &mut Dependencies) {
        self.blit.source.usage.declare_read(dependencies);
        self.blit.destination.usage.declare_write_to(RowRange::of_layer(self.blit.destination_layer), dependencies);
    }

    fn tasks(&self) -> usize {
        bands(self.area)
    }

    fn run(&self, band: usize, _: &mut Scratch) {
        self.band(band);
    }
}
