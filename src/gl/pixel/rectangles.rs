//! `glDrawPixels`, `glReadPixels` and `glCopyPixels` (OpenGL 2.1, sections 3.6.4, 4.3.2 and 4.3.3).

use super::Packed;
use super::store::without_integer;
use super::{ClientImage, Source, data_type, pixel_type};
use crate::gl::framebuffer::{Role, depth_stencil_like, rect_size};
use crate::gl::prelude::*;
use crate::gl::texture::{Encoding, embedded};
use render::{Image, Pixels, Rect};
use tilegl_format::{Format, INDEX_PART, PixelType, Storage, Swizzle, color};

impl Context {
    /// Checks that the draw framebuffer can take such pixels.
    fn prepare_pixels(&mut self, format: Format) -> Result {
        self.prepare_draw()?;
        require!(!format.is_color() || !self.framebuffers.is_indexed(), INVALID_OPERATION, "the buffer holds indices");
        self.require_depth_and_stencil(Role::Draw, format)
    }

    /// Draws an image that is in its final form. Its first pixel lies `skipped` pixels from the raster position.
    fn draw_image(&mut self, format: Format, image: &Arc<Image>, skipped: [i32; 2]) -> Result {
        let pixels = match format {
            Format::Depth => Pixels::Depth(image),
            Format::Stencil => Pixels::Stencil(image),
            Format::DepthStencil => Pixels::DepthStencil(image),
            _ => Pixels::Color(image),
        };
        self.flush_vertices();
        let (raster, zoom) = (&self.state.raster.vertex, self.state.pixel.zoom);
        let origin = [0, 1].map(|axis| raster.position[axis] + skipped[axis] as f32 * zoom[axis]);
        Ok(self.renderer.draw_pixels(raster, origin, zoom, pixels)?)
    }

    fn draw_source(&mut self, format: Format, source: Source, skipped: [i32; 2]) -> Result {
        let indexed = self.framebuffers.is_indexed();
        let Some(mut source) = self.transfer(source, format, 2, !indexed)? else { return Ok(()) };
        if indexed && format == Format::ColorIndex {
            source = source.map(|pixel| [(pixel[INDEX_PART] as i32 & 0xff) as f32 / 255.0, 0.0, 0.0, 1.0]);
        }
        let target = &self.renderer.state.framebuffer;
        let storage = match format {
            Format::Stencil => Storage::S8,
            Format::Depth | Format::DepthStencil => depth_stencil_like(target.depth),
            _ if target.colors.iter().flatten().any(|color| !color.format.fits_bytes()) => Storage::Rgba32F,
            _ if self.clamps(self.state.color.clamp_fragment) => Storage::Bgra8,
            _ => Storage::Rgba32F,
        };
        self.draw_image(format, &Arc::new(source.to_image(storage, Swizzle::IDENTITY)?), skipped)
    }

    /// Whether a pixel command draws. In feedback mode it writes `token` instead.
    fn draws_pixels(&mut self, token: u32) -> bool {
        if self.state.raster.is_valid {
            self.feed_back_pixels(token);
        }
        self.state.raster.is_valid && self.is_rendering()
    }

    pub(crate) fn draw_pixels(&mut self, image: ClientImage) -> Result {
        require!(without_integer(image.enums()[0]).is_none(), INVALID_OPERATION, "integers cannot be drawn");
        let (source, format) = (self.unpack(&image)?, image.pixel_type()?.format);
        self.prepare_pixels(format)?;
        match (self.draws_pixels(DRAW_PIXEL_TOKEN), source) {
            (true, Some(source)) if !source.size.contains(&0) => self.draw_source(format, source, [0; 2]),
            _ => Ok(()),
        }
    }

    pub(crate) fn copy_pixels(&mut self, x: i32, y: i32, width: usize, height: usize, kind: u32) -> Result {
        self.send_state();
        let format = match kind {
            COLOR if self.framebuffers.is_indexed() => Format::ColorIndex,
            COLOR => Format::Rgba,
            DEPTH => Format::Depth,
            STENCIL => Format::Stencil,
            DEPTH_STENCIL => Format::DepthStencil,
            _ => return Err(invalid_enum(kind)),
        };
        self.prepare_pixels(format)?;
        let surface = self.readable(format)?;
        require!(!surface.format.is_integer(), INVALID_OPERATION, "integers cannot be drawn");
        let from = Rect::new(x, y, width as i32, height as i32).intersect(surface.image.rect());
        if !self.draws_pixels(COPY_PIXEL_TOKEN) || from.is_empty() {
            return Ok(());
        }
        let skipped = [from.x0 - x, from.y0 - y];
        if self.changes_pixels(format) {
            let source = self.read_pixels_of(format, from)?;
            return self.draw_source(format, source, skipped);
        }
        let [width, height, _] = rect_size(from).map(|side| side as u32);
        let copy = Arc::new(Image::recycled(surface.copy_format(format), width, height, 1)?);
        self.copy_from_framebuffer(format, from, &copy, [0; 3]).and_then(|()| self.draw_image(format, &copy, skipped))
    }

    /// Like [`Context::read_framebuffer`], with colour indices in their place.
    fn read_pixels_of(&mut self, format: Format, from: Rect) -> Result<Source> {
        let source = self.read_framebuffer(format, from)?;
        if format != Format::ColorIndex {
            return Ok(source);
        }
        Ok(source.map(|[red, ..]| [libm::roundf(red * 255.0); 4]))
    }

    /// Clamps pixels that were `stored` in a buffer of this encoding, and sums their luminance, as `pixel` needs it.
    fn converted_for_reading(
        &self,
        mut source: Source,
        encoding: Encoding,
        stored: Format,
        pixel: PixelType,
    ) -> Source {
        let is_asked_for = self.state.color.clamp_read.applies(encoding == Encoding::Float);
        let keeps_sign = encoding == Encoding::Snorm && pixel.data.is_signed_integer();
        let clamps = !keeps_sign && (is_asked_for || !pixel.data.is_float());
        let may_exceed = matches!(encoding, Encoding::Float | Encoding::Snorm) || self.changes_pixels(stored);
        if pixel.format.is_color() && clamps && may_exceed {
            source = source.map(color::saturate);
        }
        if pixel.format.is_luminance() {
            let limit = if clamps { 1.0 } else { f32::INFINITY };
            source = source.map(move |[r, g, b, a]| [(r + g + b).min(limit), 0.0, 0.0, a]);
        }
        source
    }

    pub(crate) fn read_pixels(&mut self, at: [i32; 2], size: [i32; 2], format: u32, kind: u32) -> Result<Packed> {
        let asked = super::sizes([size[0], size[1], 1])?;
        if self.features().version.api == crate::gl::Api::Es2 {
            let data = super::require_pixel_format(format).and(data_type(kind))?;
            embedded::require_readable(self.readable(Format::Rgba)?.format, format, data)?;
        }
        let pixel = pixel_type(format, kind)?;
        let is_indexed = self.read_visual_is_indexed();
        require!(pixel.format != Format::ColorIndex || is_indexed, INVALID_OPERATION, "the buffer holds no indices");
        let stored = if is_indexed && pixel.format.is_color() { Format::ColorIndex } else { pixel.format };
        let surface = self.readable(stored)?;
        require!(surface.format.is_integer() == pixel.is_integer, INVALID_OPERATION, "only one side holds integers");
        let mut from = Rect::new(at[0], at[1], size[0], size[1]);
        let whole = if pixel.format.is_color() && !pixel.is_integer { self.convolved_size(asked, 2) } else { asked };
        if whole == asked {
            from = from.intersect(surface.image.rect());
        }
        let whole = self.pack_layout(pixel, whole, 2)?;
        if from.is_empty() {
            return Ok(Packed::bytes(whole.extent, pixel.data.bytes(), |_| ()));
        }
        self.note_read_back(&surface, from);
        let source = self.read_pixels_of(stored, from)?;
        let source = match pixel.is_integer {
            true if pixel.format.is_luminance() => source.with_integer_luminance(),
            true => source,
            false => match self.transfer(source, stored, 2, pixel.format.is_color())? {
                Some(source) => self.converted_for_reading(source, surface.format.encoding, stored, pixel),
                None => return Ok(Packed::default()),
            },
        };
        let part = whole.crop([from.x0.abs_diff(at[0]) as usize, from.y0.abs_diff(at[1]) as usize, 0], source.size);
        Ok(Packed::image(source, whole, part))
    }
}
