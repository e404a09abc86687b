//! The pixel transfer operations, in their order (OpenGL 2.1, section 3.6.5). Pixels skip them while all are off.

use super::color_table::ColorTable;
use super::convolution::{Filter, FilterMode};
use super::histogram::{Histogram, Minmax};
use super::{ClientImage, Source};
use crate::gl::prelude::*;
use glam::{Mat4, Vec4};
use render::Rect;
use tilegl_format::{DEPTH_PART, INDEX_PART};
use tilegl_format::{Format, Rgba};

state_group! {
    /// The state of `glPixelTransfer`.
    Transfer;
    map_color: bool = false => param(MAP_COLOR),
    map_stencil: bool = false => param(MAP_STENCIL),
    index_shift: i32 = 0 => param(INDEX_SHIFT),
    index_offset: i32 = 0 => param(INDEX_OFFSET),
    depth_scale: f32 = 1.0 => param(DEPTH_SCALE),
    depth_bias: f32 = 0.0 => param(DEPTH_BIAS),
    scale: Rgba = [1.0; 4] => params([RED_SCALE, GREEN_SCALE, BLUE_SCALE, ALPHA_SCALE]),
    bias: Rgba = [0.0; 4] => params([RED_BIAS, GREEN_BIAS, BLUE_BIAS, ALPHA_BIAS]),
    convolved_scale: Rgba = [1.0; 4] => params(run(POST_CONVOLUTION_RED_SCALE)),
    convolved_bias: Rgba = [0.0; 4] => params(run(POST_CONVOLUTION_RED_BIAS)),
    matrix_scale: Rgba = [1.0; 4] => params(run(POST_COLOR_MATRIX_RED_SCALE)),
    matrix_bias: Rgba = [0.0; 4] => params(run(POST_COLOR_MATRIX_RED_BIAS)),
}

state_group! {
    PixelMode;
    transfer: Transfer = Transfer::default(),
    zoom: [f32; 2] = [1.0; 2] => params([ZOOM_X, ZOOM_Y]),
    /// That of the framebuffer that is bound for reading.
    read_buffer: u32 = NONE => get(READ_BUFFER),
    looks_up: [bool; 3] = [false; 3] => enables(run(COLOR_TABLE)),
    table_scales: [ScaleAndBias; 3] = Default::default(),
    convolves: [bool; 3] = [false; 3] => enables(run(CONVOLUTION_1D)),
    filter_modes: [FilterMode; 3] = Default::default(),
    histogram: bool = false => enable(HISTOGRAM),
    minmax: bool = false => enable(MINMAX),
}

state_group! {
    /// What is applied to a colour table as it is defined.
    ScaleAndBias;
    scale: Rgba = [1.0; 4] => param(COLOR_TABLE_SCALE),
    bias: Rgba = [0.0; 4] => param(COLOR_TABLE_BIAS),
}

/// The tables of `GL_ARB_imaging`. Where there is a pair, the second is the proxy.
#[derive(Default)]
pub struct Imaging {
    pub(super) tables: [[ColorTable; 3]; 2],
    pub(super) filters: [Filter; 3],
    pub(super) histograms: [Histogram; 2],
    pub(super) minmax: Minmax,
}

#[inline]
fn scaled(pixel: Rgba, scale: Rgba, bias: Rgba) -> Rgba {
    (Vec4::from(pixel) * Vec4::from(scale) + Vec4::from(bias)).into()
}

pub fn scale_and_bias(pixels: &mut [Rgba], scale: Rgba, bias: Rgba) {
    pixels.iter_mut().for_each(|pixel| *pixel = scaled(*pixel, scale, bias));
}

impl Context {
    pub(crate) fn pixel_transfer(&mut self, pname: u32, params: Params) -> Result {
        self.state.pixel.transfer.set(pname, params).map(drop)
    }

    pub(crate) fn pixel_zoom(&mut self, x: f32, y: f32) {
        self.state.pixel.zoom = [x, y];
    }

    /// Whether every operation on colours is off, but perhaps the first scale and bias.
    fn at_most_scales_colors(&self) -> bool {
        let PixelMode { transfer, looks_up, convolves, histogram, minmax, .. } = &self.state.pixel;
        let imaging = looks_up.contains(&true) || convolves.contains(&true) || *histogram || *minmax;
        [transfer.convolved_scale, transfer.matrix_scale] == [[1.0; 4]; 2]
            && [transfer.convolved_bias, transfer.matrix_bias] == [[0.0; 4]; 2]
            && !(transfer.map_color || imaging)
            && self.matrices.color.top == Mat4::IDENTITY
    }

    /// Whether any operation would act on pixels of this format.
    pub(in crate::gl) fn changes_pixels(&self, format: Format) -> bool {
        let Transfer { map_stencil, index_shift, index_offset, depth_scale, depth_bias, scale, bias, .. } =
            self.state.pixel.transfer;
        if format.is_color() {
            return (scale, bias) != ([1.0; 4], [0.0; 4]) || !self.at_most_scales_colors();
        }
        format == Format::ColorIndex
            || format.has_depth() && (depth_scale, depth_bias) != (1.0, 0.0)
            || format.has_stencil() && (map_stencil || (index_shift, index_offset) != (0, 0))
    }

    /// Runs the operations on an image of `dims` dimensions. Colour indices become colours if `to_colors` is set.
    /// `None` if a histogram or the minmax table swallowed the pixels.
    pub(super) fn transfer(
        &mut self,
        source: Source,
        format: Format,
        dims: usize,
        to_colors: bool,
    ) -> Result<Option<Source>> {
        if !self.changes_pixels(format) {
            return Ok(Some(source));
        }
        let Transfer { scale, bias, .. } = self.state.pixel.transfer;
        let source = if format.is_color() { source.map(move |pixel| scaled(pixel, scale, bias)) } else { source };
        if format.is_color() && self.at_most_scales_colors() {
            return Ok(Some(source));
        }
        let (size, mut pixels) = (source.size, source.into_floats()?);
        let transfer = &self.state.pixel.transfer;
        if format.is_color() {
            for pixel in pixels.iter_mut().filter(|_| transfer.map_color) {
                *pixel = std::array::from_fn(|c| self.maps.by_component(PIXEL_MAP_R_TO_R + c as u32, pixel[c]));
            }
            return self.process_colors(pixels, size, dims);
        }
        let (factor, offset) = (libm::ldexpf(1.0, transfer.index_shift), transfer.index_offset as f32);
        for pixel in &mut pixels {
            let index = libm::floorf(pixel[INDEX_PART] * factor) + offset;
            pixel[DEPTH_PART] = saturate(pixel[DEPTH_PART] * transfer.depth_scale + transfer.depth_bias);
            pixel[INDEX_PART] = match format {
                Format::ColorIndex if to_colors => {
                    *pixel = std::array::from_fn(|c| self.maps.by_index(PIXEL_MAP_I_TO_R + c as u32, index));
                    continue;
                }
                Format::ColorIndex if transfer.map_color => self.maps.by_index(PIXEL_MAP_I_TO_I, index),
                Format::Stencil | Format::DepthStencil if transfer.map_stencil => {
                    self.maps.by_index(PIXEL_MAP_S_TO_S, index)
                }
                _ => index,
            };
        }
        if format == Format::ColorIndex && to_colors {
            return self.process_colors(pixels, size, dims);
        }
        Ok(Some(Source::floats(size, pixels)))
    }

    /// The stages of `GL_ARB_imaging`.
    fn process_colors(&mut self, mut pixels: Vec<Rgba>, size: [usize; 3], dims: usize) -> Result<Option<Source>> {
        let (mode, matrix) = (&self.state.pixel, self.matrices.color.top);
        let look_up = |stage: usize, pixels: &mut [Rgba]| {
            if mode.looks_up[stage] {
                self.imaging.tables[0][stage].look_up(pixels);
            }
        };
        look_up(0, &mut pixels);
        let mut pixels = self.convolve(pixels, size, dims)?;
        scale_and_bias(&mut pixels, mode.transfer.convolved_scale, mode.transfer.convolved_bias);
        look_up(1, &mut pixels);
        for pixel in pixels.iter_mut().filter(|_| matrix != Mat4::IDENTITY) {
            *pixel = (matrix * Vec4::from(*pixel)).into();
        }
        scale_and_bias(&mut pixels, mode.transfer.matrix_scale, mode.transfer.matrix_bias);
        look_up(2, &mut pixels);
        let sunk = mode.histogram && self.imaging.histograms[0].count(&pixels)
            || mode.minmax && self.imaging.minmax.track(&pixels);
        Ok((!sunk).then(|| Source::floats(self.convolved_size(size, dims), pixels)))
    }

    pub(in crate::gl) fn unpack_for_texture(&mut self, image: &ClientImage) -> Result<Option<Source>> {
        let Some(source) = self.unpack(image)? else { return Ok(None) };
        let pixel = image.pixel_type()?;
        if pixel.is_integer { Ok(Some(source)) } else { self.transfer(source, pixel.format, image.dims, true) }
    }

    pub(in crate::gl) fn copy_for_texture(
        &mut self,
        format: Format,
        from: Rect,
        dims: usize,
    ) -> Result<Option<Source>> {
        let source = self.read_framebuffer(format, from)?;
        self.transfer(source, format, dims, true)
    }
}
