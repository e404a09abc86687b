//! Convolution (`GL_ARB_imaging`).

use super::Packed;
use super::color_table::{Entries, table_format};
use crate::gl::prelude::*;
use crate::gl::texture::InternalFormat;
use glam::Vec4;
use tilegl_format::Rgba;

/// The largest width or height of a filter.
const MAX_SIDE: usize = 15;
const SEPARABLE: usize = 2;

state_group! {
    FilterMode;
    border: u32 = REDUCE => param(CONVOLUTION_BORDER_MODE, one_of(&[REDUCE, CONSTANT_BORDER, REPLICATE_BORDER])),
    border_color: Color = Color::CLEAR => param(CONVOLUTION_BORDER_COLOR),
    scale: Rgba = [1.0; 4] => param(CONVOLUTION_FILTER_SCALE),
    bias: Rgba = [0.0; 4] => param(CONVOLUTION_FILTER_BIAS),
}

#[derive(Default)]
pub struct Filter {
    format: Option<InternalFormat>,
    size: [usize; 2],
    /// Row by row; for a separable filter, the row and then the column.
    weights: Vec<Rgba>,
}

fn locate(target: u32) -> Result<usize> {
    enum_index(target, CONVOLUTION_1D, 3)
}

impl Context {
    /// The filter that applies to an image of `dims` dimensions.
    fn active_filter(&self, dims: usize) -> Option<usize> {
        let candidates = [0..0, 0..1, 1..3, 0..0][dims].clone();
        let enabled = candidates.into_iter().find(|&index| self.state.pixel.convolves[index]);
        enabled.filter(|&index| !self.imaging.filters[index].size.contains(&0))
    }

    pub(in crate::gl) fn convolved_size(&self, size: [usize; 3], dims: usize) -> [usize; 3] {
        let reducing = self.active_filter(dims).filter(|&index| self.state.pixel.filter_modes[index].border == REDUCE);
        let [width, height] = reducing.map_or([1; 2], |index| self.imaging.filters[index].size);
        [size[0].saturating_sub(width - 1), size[1].saturating_sub(height - 1), size[2]]
    }

    pub(super) fn convolve(&self, pixels: Vec<Rgba>, size: [usize; 3], dims: usize) -> Result<Vec<Rgba>> {
        let Some(index) = self.active_filter(dims) else { return Ok(pixels) };
        let (filter, mode) = (&self.imaging.filters[index], &self.state.pixel.filter_modes[index]);
        let ([across, up], [width, height, _]) = (filter.size, self.convolved_size(size, dims));
        let shift = if mode.border == REDUCE { [0; 2] } else { [across / 2, up / 2] };
        let source = |x: usize, y: usize| {
            let inside = [(x, 0), (y, 1)].map(|(at, axis)| at.saturating_sub(shift[axis]).min(size[axis] - 1));
            let is_border = mode.border == CONSTANT_BORDER && [inside[0] + shift[0], inside[1] + shift[1]] != [x, y];
            Vec4::from(if is_border {
                mode.border_color.0.map(saturate)
            } else {
                pixels[inside[1] * size[0] + inside[0]]
            })
        };
        let weight = |n: usize, m: usize| match index {
            SEPARABLE => Vec4::from(filter.weights[n]) * Vec4::from(filter.weights[across + m]),
            _ => Vec4::from(filter.weights[m * across + n]),
        };
        let covered = glam::BVec4A::from_array(filter.format.map_or([false; 4], |format| format.base.covers()));
        let mut result = try_vec([0.0; 4], width * height)?;
        for (at, pixel) in result.iter_mut().enumerate() {
            let (x, y) = (at % width, at / width);
            let sum = (0..up)
                .flat_map(|m| (0..across).map(move |n| (n, m)))
                .map(|(n, m)| source(x + n, y + m) * weight(n, m));
            *pixel = Vec4::select(covered, sum.sum(), source(x + across / 2, y + up / 2)).into();
        }
        Ok(result)
    }

    fn define_filter(&mut self, index: usize, format: u32, size: [usize; 2], parts: &[Entries]) -> Result {
        let (format, mode) = (table_format(format)?, self.state.pixel.filter_modes[index].clone());
        require!(size.iter().all(|&side| side <= MAX_SIDE), INVALID_VALUE, "a side has at most {MAX_SIDE} weights");
        let mut weights = Vec::new();
        for part in parts {
            weights.extend(self.read_entries(part, [mode.scale, mode.bias], format)?);
        }
        self.imaging.filters[index] = Filter { format: Some(format), size, weights };
        Ok(())
    }

    /// `wanted` is the one target that the command takes.
    pub(crate) fn convolution_filter(&mut self, wanted: u32, target: u32, format: u32, from: Entries) -> Result {
        enum_index(target, wanted, 1)?;
        let [width, height, _] = from.size()?;
        self.define_filter(locate(target)?, format, [width, height], &[from])
    }

    pub(crate) fn separable_filter(&mut self, target: u32, format: u32, row: Entries, column: Entries) -> Result {
        enum_index(target, SEPARABLE_2D, 1)?;
        self.define_filter(SEPARABLE, format, [row.size()?[0], column.size()?[0]], &[row, column])
    }

    pub(crate) fn convolution_parameter(&mut self, target: u32, pname: u32, params: Params) -> Result {
        self.state.pixel.filter_modes[locate(target)?].set(pname, params).map(drop)
    }

    pub(crate) fn get_convolution_parameter(&mut self, target: u32, pname: u32) -> Result<Values> {
        let index = locate(target)?;
        let filter = &self.imaging.filters[index];
        Ok(match pname {
            CONVOLUTION_FORMAT => filter.format.map_or(RGBA, |format| format.name).values(),
            CONVOLUTION_WIDTH => filter.size[0].values(),
            CONVOLUTION_HEIGHT => filter.size[1].values(),
            MAX_CONVOLUTION_WIDTH | MAX_CONVOLUTION_HEIGHT => MAX_SIDE.values(),
            _ => self.state.pixel.filter_modes[index].query(pname)?,
        })
    }

    pub(crate) fn get_convolution_filter(&mut self, target: u32, format: u32, kind: u32) -> Result<Packed> {
        let filter = &self.imaging.filters[enum_index(target, CONVOLUTION_1D, 2)?];
        self.pack_entries((filter.weights.clone(), filter.format), filter.size[1], [format, kind])
    }

    pub(crate) fn get_separable_filter(&mut self, target: u32, format: u32, kind: u32) -> Result<[Packed; 2]> {
        enum_index(target, SEPARABLE_2D, 1)?;
        let filter = &self.imaging.filters[SEPARABLE];
        let (mut across, internal) = (filter.weights.clone(), filter.format);
        let up = across.split_off(filter.size[0]);
        Ok([
            self.pack_entries((across, internal), 1, [format, kind])?,
            self.pack_entries((up, internal), 1, [format, kind])?,
        ])
    }
}
