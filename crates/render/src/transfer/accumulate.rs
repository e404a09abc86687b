//! Operations on an accumulation buffer, in bands of rows.
#![allow(unsafe_code)]

use std::sync::Arc;

use bytemuck::cast_slice_mut;
use glam::{BVec4A, Vec4};
use tilegl_format::{Conversion, Rgba, Swizzle, vector};
use tilegl_pipeline::Rect;

use super::bands::{bands, rows_of_band};
use super::resolve::load_mean;
use crate::resource::Image;
use crate::schedule::{Dependencies, Job, Scratch};

pub struct Accumulation {
    /// The accumulation buffer, an image of [`Storage::Rgba32F`](tilegl_format::Storage::Rgba32F). Its values stay in
    /// [-1, 1].
    pub buffer: Arc<Image>,
    pub area: Rect,
    /// What the buffer's values are multiplied by first.
    pub factor: f32,
    pub exchange: Exchange,
}

pub enum Exchange {
    /// Adds a colour to the buffer.
    Bias(Rgba),
    /// Adds `gain` times some channels of an image to the buffer.
    Take { colors: Arc<Image>, channels: Swizzle, gain: f32 },
    /// Sets the channels of an image that `mask` names, and leaves the buffer as it is.
    Give { colors: Arc<Image>, mask: [bool; 4] },
}

impl Accumulation {
    /// The part of the area that all the images have.
    fn area(&self) -> Rect {
        let area = self.area.intersect(self.buffer.rect());
        match &self.exchange {
            Exchange::Bias(_) => area,
            Exchange::Take { colors, .. } | Exchange::Give { colors, .. } => area.intersect(colors.rect()),
        }
    }

    fn add(&self, colors: &[Rgba], gain: f32, values: &mut [Rgba]) {
        let (factor, colors, values) = (self.factor, colors.as_flattened(), values.as_flattened_mut());
        // Unlike `clamp`, this lets no NaN into the buffer, where it would outlast a clear.
        let limited = |sum: f32| if sum > -1.0 { sum.min(1.0) } else { -1.0 };
        vector::update(values, colors.iter(), move |value, color| limited(value * factor + color * gain));
    }

    fn give(&self, values: &[Rgba], image: &Image, mask: [bool; 4], colors: &mut [Rgba], row: &mut [u8]) {
        let (conversion, mask, factor) = (Conversion::plain(image.format()), BVec4A::from_array(mask), self.factor);
        if !mask.all() {
            conversion.load(row, colors);
        }
        let merge = move |old: Rgba, &value: &Rgba| Vec4::select(mask, Vec4::from(value) * factor, old.into()).into();
        vector::update(colors, values.iter(), merge);
        conversion.store(colors, row);
    }
}

impl Job for Accumulation {
    fn declare(&self, dependencies: &mut Dependencies) {
        self.buffer.usage.declare_write(dependencies);
        match &self.exchange {
            Exchange::Bias(_) => {}
            Exchange::Take { colors, .. } => colors.usage.declare_read(dependencies),
            Exchange::Give { colors, .. } => colors.usage.declare_write(dependencies),
        }
    }

    fn tasks(&self) -> usize {
        bands(self.area())
    }

    fn run(&self, band: usize, _: &mut Scratch) {
        let area = self.area();
        let first = if let Exchange::Bias(bias) = self.exchange { bias } else { [0.0; 4] };
        let (mut row, mut spare) = (vec![first; area.columns().len()], Vec::new());
        if let (0, Exchange::Give { colors, .. }) = (band, &self.exchange) {
            colors.usage.forget_clear_values();
        }
        for y in rows_of_band(area, band) {
            // SAFETY: no other job uses the buffer, and each band is on one thread.
            let values = cast_slice_mut(unsafe { self.buffer.span_mut(area.columns(), y, 0) });
            match &self.exchange {
                Exchange::Bias(_) => self.add(&row, 1.0, values),
                Exchange::Take { colors, channels, gain } => {
                    let conversion = Conversion::swizzled(colors.format(), *channels);
                    load_mean(conversion, colors, (area.columns(), y), colors.slices(0), &mut spare, &mut row);
                    self.add(&row, *gain, values);
                }
                Exchange::Give { colors, mask } => {
                    for sample in 0..colors.samples() {
                        // SAFETY: as above, and the colours are another image than the buffer.
                        let bytes = unsafe { colors.span_mut(area.columns(), y, sample) };
                        self.give(values, colors, *mask, &mut row, bytes);
                    }
                }
            }
        }
    }
}
