//! The histogram and the minmax table (`GL_ARB_imaging`).

use super::MAX_TABLE;
use super::Packed;
use super::color_table::{describe, table_format};
use super::maps::table_index;
use super::pixel_type;
use crate::gl::prelude::*;
use crate::gl::texture::InternalFormat;
use tilegl_format::{Base, Rgba};

#[derive(Default)]
pub struct Histogram {
    format: Option<InternalFormat>,
    counts: Vec<[u32; 4]>,
    sink: bool,
}

pub struct Minmax {
    format: Option<InternalFormat>,
    extremes: [Rgba; 2],
    sink: bool,
}

impl Default for Minmax {
    fn default() -> Self {
        Self { format: None, extremes: [[f32::MAX; 4], [f32::MIN; 4]], sink: false }
    }
}

impl Histogram {
    /// Counts the pixels, and tells whether they end here.
    pub fn count(&mut self, pixels: &[Rgba]) -> bool {
        let len = self.counts.len();
        for (channel, &value) in pixels.iter().filter(|_| len > 0).flat_map(|pixel| pixel.iter().enumerate()) {
            let count = &mut self.counts[table_index(value, len)][channel];
            *count = count.saturating_add(1);
        }
        self.sink && len > 0
    }
}

impl Minmax {
    /// Takes in the pixels, and tells whether they end here.
    pub fn track(&mut self, pixels: &[Rgba]) -> bool {
        let [low, high] = &mut self.extremes;
        for (channel, &value) in pixels.iter().flat_map(|pixel| pixel.iter().enumerate()) {
            (low[channel], high[channel]) = (low[channel].min(value), high[channel].max(value));
        }
        self.sink
    }
}

fn counter_format(name: u32) -> Result<InternalFormat> {
    table_format(name)
        .and_then(|format| if format.base == Base::Intensity { Err(invalid_enum(name)) } else { Ok(format) })
}

impl Context {
    pub(crate) fn histogram(&mut self, target: u32, width: usize, format: u32, sink: bool) -> Result {
        let (proxy, format) = (enum_index(target, HISTOGRAM, 2)?, counter_format(format)?);
        require!(width == 0 || width.is_power_of_two(), INVALID_VALUE, "the width must be a power of two");
        require!(proxy == 1 || width <= MAX_TABLE, TABLE_TOO_LARGE, "a histogram has at most {MAX_TABLE} entries");
        let defined =
            (width <= MAX_TABLE).then(|| Histogram { format: Some(format), counts: vec![[0; 4]; width], sink });
        self.imaging.histograms[proxy] = defined.unwrap_or_default();
        Ok(())
    }

    pub(crate) fn reset_histogram(&mut self, target: u32) -> Result {
        enum_index(target, HISTOGRAM, 1).map(|_| self.imaging.histograms[0].counts.fill([0; 4]))
    }

    /// Counts are returned as they are, up to the largest value that the type holds.
    pub(crate) fn get_histogram(&mut self, target: u32, reset: bool, format: u32, kind: u32) -> Result<Packed> {
        let histogram = &self.imaging.histograms[enum_index(target, HISTOGRAM, 1)?];
        let pixel = pixel_type(format, kind)?;
        require!(pixel.format.is_color(), INVALID_ENUM, "a histogram is made of colours");
        let covered = histogram.format.map_or(Base::Rgba, |format| format.base).queried().0;
        let kept = |entry: &[u32; 4]| covered.map(|channel| entry.get(channel as usize).copied().unwrap_or(0));
        let counts: Vec<[u32; 4]> = histogram.counts.iter().map(kept).collect();
        let layout = self.pack_layout(pixel, [counts.len(), 1, 1], 1)?;
        let packed = Packed::bytes(layout.extent, pixel.data.bytes(), move |bytes| {
            if !counts.is_empty() {
                layout.pixel.encode_counts(&counts, &mut bytes[layout.row(0, 0)]);
            }
        });
        Ok(packed.followed_by(reset.then_some(|gl| gl.reset_histogram(HISTOGRAM))))
    }

    pub(crate) fn get_histogram_parameter(&mut self, target: u32, pname: u32) -> Result<Values> {
        let proxy = enum_index(target, HISTOGRAM, 2)?;
        let Histogram { format, counts, sink } = &self.imaging.histograms[proxy];
        let item = enum_index(pname, HISTOGRAM_WIDTH, 8)?;
        Ok(if pname == HISTOGRAM_SINK { sink.values() } else { describe(*format, counts.len(), proxy == 1, item) })
    }

    pub(crate) fn minmax(&mut self, target: u32, format: u32, sink: bool) -> Result {
        enum_index(target, MINMAX, 1)?;
        self.imaging.minmax = Minmax { format: Some(counter_format(format)?), sink, ..Minmax::default() };
        Ok(())
    }

    pub(crate) fn reset_minmax(&mut self, target: u32) -> Result {
        enum_index(target, MINMAX, 1).map(|_| self.imaging.minmax.extremes = Minmax::default().extremes)
    }

    pub(crate) fn get_minmax(&mut self, target: u32, reset: bool, format: u32, kind: u32) -> Result<Packed> {
        enum_index(target, MINMAX, 1)?;
        let minmax = &self.imaging.minmax;
        let packed = self.pack_entries((minmax.extremes.to_vec(), minmax.format), 1, [format, kind])?;
        Ok(packed.followed_by(reset.then_some(|gl| gl.reset_minmax(MINMAX))))
    }

    pub(crate) fn get_minmax_parameter(&mut self, target: u32, pname: u32) -> Result<Values> {
        enum_index(target, MINMAX, 1)?;
        match pname {
            MINMAX_FORMAT => Ok(self.imaging.minmax.format.map_or(RGBA, |format| format.name).values()),
            MINMAX_SINK => Ok(self.imaging.minmax.sink.values()),
            _ => Err(invalid_enum(pname)),
        }
    }
}
