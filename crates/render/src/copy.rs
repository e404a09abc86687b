//! Carries out a [`Blit`], in bands of rows.
#![allow(unsafe_code)]

use std::array::from_fn;
use std::ops::Range;

use crate::pass::{DEPTH_BITS, STENCIL_BITS};
use crate::pipeline::color::{SRGB_TO_LINEAR, bgra8, linear_to_srgb};
use crate::pool::{Job, Worker};
use crate::{Aspects, Blit, Channel, Filter, Format, Rect, SAMPLES};

const BAND_ROWS: usize = 32;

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

    /// The part of some pixels whose source is in an image of this size.
    fn trim(self, pixels: Range<i32>, size: u32) -> Range<i32> {
        let is_inside = |&pixel: &i32| (0.0..f64::from(size)).contains(&self.centre(pixel));
        pixels.clone().find(is_inside).zip(pixels.rev().find(is_inside)).map_or(0..0, |(first, last)| first..last + 1)
    }
}

pub struct Copy {
    blit: Blit,
    mappings: [Mapping; 2],
    /// The pixels to set.
    area: Rect,
}

impl Copy {
    /// None if it would change nothing. Source and destination must not overlap.
    pub fn new(blit: Blit) -> Option<Copy> {
        let (from, to, source, destination) = (blit.from, blit.to, &blit.source, &blit.destination);
        let is_depth = |format| format == Format::DepthStencil;
        let is_sound = blit.source_layer < source.layers()
            && blit.destination_layer < destination.layers()
            && is_depth(source.format()) == is_depth(destination.format());
        let wanted = to.sorted().intersect(destination.rect()).intersect(blit.scissor.unwrap_or(destination.rect()));
        let mappings =
            [Mapping::new([from.x0, from.x1], [to.x0, to.x1]), Mapping::new([from.y0, from.y1], [to.y0, to.y1])];
        let columns = mappings[0].trim(wanted.x0..wanted.x1, source.width());
        let rows = mappings[1].trim(wanted.y0..wanted.y1, source.height());
        let area = Rect { x0: columns.start, y0: rows.start, x1: columns.end, y1: rows.end };
        (is_sound && !area.is_empty() && !from.sorted().is_empty()).then_some(Copy { blit, mappings, area })
    }

    fn source_row(&self, y: u32, sample: u32) -> &[u32] {
        self.blit.source.words(0..self.blit.source.width(), y, self.blit.source_layer + sample)
    }

    fn row(&self, y: i32, sample: u32, out: &mut [u32]) {
        let Blit { source, destination, filter, .. } = &self.blit;
        let samples = if destination.is_multisampled() && source.is_multisampled() {
            sample..sample + 1
        } else {
            0..source.samples()
        };
        let is_filtered = *filter == Filter::Linear && self.mappings.iter().any(|mapping| mapping.scale.abs() != 1.0);
        let is_converted = self.blit.decode_srgb || self.blit.encode_srgb || source.format() != destination.format();
        let (source_y, columns) =
            (self.mappings[1].centre(y), (self.area.x0..self.area.x1).map(|x| self.mappings[0].centre(x)));
        let rows: [&[u32]; SAMPLES as usize] =
            from_fn(|i| self.source_row(source_y as u32, (i as u32).clamp(samples.start, samples.end - 1)));
        match destination.format() {
            Format::DepthStencil => {
                let bits = match self.blit.aspects {
                    Aspects::Depth => DEPTH_BITS,
                    Aspects::Stencil => STENCIL_BITS,
                    Aspects::Both => !0,
                };
                out.iter_mut().zip(columns).for_each(|(to, x)| *to = rows[0][x as usize] & bits | *to & !bits);
            }
            Format::Bgra8 if !is_filtered && !is_converted => self.bytes(rows, samples.len() > 1, out),
            format => {
                for (to, x) in out.chunks_exact_mut(format.bytes() / 4).zip(columns) {
                    let color = if is_filtered {
                        self.filter([x, source_y], &samples)
                    } else {
                        self.color(x as u32, source_y as u32, &samples)
                    };
                    self.encode(color, to);
                }
            }
        }
    }

    fn bytes(&self, rows: [&[u32]; SAMPLES as usize], is_resolved: bool, out: &mut [u32]) {
        let (mapping, count) = (self.mappings[0], out.len());
        if mapping.scale != 1.0 {
            let pixel = |x: i32| average(rows.map(|row| row[mapping.centre(x) as usize]));
            out.iter_mut().zip(self.area.x0..).for_each(|(to, x)| *to = pixel(x));
        } else {
            let [a, b, c, d] = rows.map(|row| &row[mapping.centre(self.area.x0) as usize..][..count]);
            match is_resolved {
                true => (0..count).for_each(|x| out[x] = average([a[x], b[x], c[x], d[x]])),
                false => out.copy_from_slice(a),
            }
        }
        if self.blit.channels != Channel::IDENTITY {
            // How far each channel's byte is shifted up, in a word that goes on with a zero and a one.
            let [r, g, b, a] = self.blit.channels.map(|from| [16, 8, 0, 24, 32, 40][from as usize]);
            for to in out {
                let source = u64::from(*to) | 0xFF << 40;
                *to = u32::from_le_bytes([b, g, r, a].map(|shift| (source >> shift) as u8));
            }
        }
    }

    /// The mean of some samples of a pixel.
    fn color(&self, x: u32, y: u32, samples: &Range<u32>) -> [f32; 4] {
        let sample = |sample: u32| match self.blit.source.format() {
            Format::Rgba32F => self.source_row(y, sample).as_chunks::<4>().0[x as usize].map(f32::from_bits),
            _ => {
                let [b, g, r, a] = self.source_row(y, sample)[x as usize].to_le_bytes();
                let decode = |byte: u8| {
                    if self.blit.decode_srgb { SRGB_TO_LINEAR[usize::from(byte)] } else { f32::from(byte) / 255.0 }
                };
                [decode(r), decode(g), decode(b), f32::from(a) / 255.0]
            }
        };
        let sum = samples.clone().map(sample).reduce(|sum, color| from_fn(|i| sum[i] + color[i]));
        sum.unwrap_or_default().map(|channel| channel / samples.len() as f32)
    }

    fn filter(&self, centre: [f64; 2], samples: &Range<u32>) -> [f32; 4] {
        let size = [self.blit.source.width(), self.blit.source.height()];
        let [(left, right, across), (lower, upper, up)] = from_fn(|axis| {
            let at = (centre[axis] - 0.5).max(0.0);
            (at as u32, (at as u32 + 1).min(size[axis] - 1), (at - f64::from(at as u32)) as f32)
        });
        let mix = |a: [f32; 4], b: [f32; 4], share: f32| from_fn(|i| a[i] + (b[i] - a[i]) * share);
        let [below, above] =
            [lower, upper].map(|y| mix(self.color(left, y, samples), self.color(right, y, samples), across));
        mix(below, above, up)
    }

    fn encode(&self, [r, g, b, a]: [f32; 4], to: &mut [u32]) {
        let color = self.blit.channels.map(|from| [r, g, b, a, 0.0, 1.0][from as usize]);
        match to {
            [word] if self.blit.encode_srgb => {
                *word = bgra8(from_fn(|i| if i < 3 { linear_to_srgb(color[i]) } else { color[i] }))
            }
            [word] => *word = bgra8(color),
            _ => to.copy_from_slice(&color.map(f32::to_bits)),
        }
    }
}

/// Of each byte of four words, rounded.
#[inline(always)]
fn average(words: [u32; 4]) -> u32 {
    let alternate = |shift: u32| {
        (words.iter().map(|word| word >> shift & 0x00FF_00FF).sum::<u32>() + 0x0002_0002) >> 2 & 0x00FF_00FF
    };
    alternate(0) | alternate(8) << 8
}

impl Job for Copy {
    fn tasks(&self) -> usize {
        ((self.area.y1 - self.area.y0) as usize).div_ceil(BAND_ROWS)
    }

    fn run(&self, band: usize, _: &mut Worker) {
        let Blit { destination, destination_layer, .. } = &self.blit;
        if band == 0 {
            destination.usage.forget_solids();
        }
        for y in (self.area.y0..self.area.y1).skip(band * BAND_ROWS).take(BAND_ROWS) {
            for sample in 0..destination.samples() {
                let columns = self.area.x0 as u32..self.area.x1 as u32;
                // SAFETY: a copy runs alone, each of its bands on one thread, and from other rows than it writes.
                self.row(y, sample, unsafe { destination.words_mut(columns, y as u32, destination_layer + sample) });
            }
        }
    }
}
