//! Gets pixels out of the read framebuffer.

use super::Role;
use super::surface::{Point, Surface};
use crate::gl::pixel::Source;
use crate::gl::prelude::*;
use crate::gl::texture::embedded;
use render::{Aspects, Blit, Image, Rect};
use tilegl_format::{Component, Format, Storage, Swizzle};

pub fn rect_size(rect: Rect) -> [usize; 3] {
    [rect.x1.abs_diff(rect.x0) as usize, rect.y1.abs_diff(rect.y0) as usize, 1]
}

/// The format of both depth and stencil that keeps all of a depth buffer's precision.
pub fn depth_stencil_like(depth: Option<Storage>) -> Storage {
    match depth {
        Some(format) if format.is_float() => Storage::D32FS8,
        Some(format) if format.bits(Component::Depth) > 24 => Storage::D32S8,
        _ => Storage::D24S8,
    }
}

impl Surface {
    /// How a copy of some of its pixels is stored. With depth and stencil, it is the depth buffer.
    pub(in crate::gl) fn copy_format(&self, format: Format) -> Storage {
        let own = self.image.format();
        match format {
            Format::DepthStencil => depth_stencil_like(Some(own)),
            // Kernels draw BGRA8 fastest.
            _ if own.is_bytes() => Storage::Bgra8,
            _ => own,
        }
    }

    /// The channels that reading it gives.
    pub(super) fn read_swizzle(&self) -> Swizzle {
        self.format.base.queried()
    }
}

impl Context {
    pub(in crate::gl) fn read_visual_is_indexed(&self) -> bool {
        self.framebuffers.visual(Role::Read).indexed
    }

    /// The format and the type in which the read buffer is read fastest.
    pub(in crate::gl) fn native_read_pixels(&self) -> [u32; 2] {
        let format = self.read_point().and_then(|point| self.surface_format(Role::Read, point));
        format.filter(|format| format.base.is_color()).map_or([RGBA, UNSIGNED_BYTE], embedded::native_pixels)
    }

    /// Checks that a framebuffer has the depth and stencil buffers that pixels of `format` need.
    pub(in crate::gl) fn require_depth_and_stencil(&self, role: Role, format: Format) -> Result {
        let has = |point| self.surface_format(role, point).is_some();
        require!(!format.has_depth() || has(Point::Depth), INVALID_OPERATION, "there is no depth buffer");
        require!(!format.has_stencil() || has(Point::Stencil), INVALID_OPERATION, "there is no stencil buffer");
        Ok(())
    }

    /// The buffer that pixels of `format` are read from; for depth with stencil, the depth buffer.
    pub(in crate::gl) fn readable(&mut self, format: Format) -> Result<Surface> {
        self.require_complete(Role::Read)?;
        self.require_depth_and_stencil(Role::Read, format)?;
        let resolves = self.framebuffers.window(Role::Read).is_some() || !self.is_multisampled(Role::Read);
        require!(resolves, INVALID_OPERATION, "a multisampled framebuffer object must be resolved with a blit");
        let point = match format {
            Format::Depth | Format::DepthStencil => Some(Point::Depth),
            Format::Stencil => Some(Point::Stencil),
            _ => self.read_point(),
        };
        let surface = point.and_then(|point| self.surface(Role::Read, point));
        surface.ok_or_else(|| gl_error!(INVALID_OPERATION, "there is no buffer to read"))
    }

    /// Records a copy to the x, y and layer `to` of `image`. What lies outside the framebuffer is left alone.
    pub(in crate::gl) fn copy_from_framebuffer(
        &mut self,
        format: Format,
        from: Rect,
        image: &Arc<Image>,
        to: [u32; 3],
    ) -> Result {
        let mut sources = vec![(self.readable(format)?, Aspects::Both)];
        if format == Format::DepthStencil {
            sources.push((self.readable(Format::Stencil)?, Aspects::Stencil));
        }
        for (surface, aspects) in sources.into_iter().filter(|_| !from.is_empty()) {
            let blit = Blit::copy(&surface.image, from, image, to[0] as i32, to[1] as i32);
            let (source_layer, channels) = (surface.layer, surface.read_swizzle());
            self.renderer().blit(Blit { source_layer, destination_layer: to[2], channels, aspects, ..blit });
        }
        Ok(())
    }

    /// Waits for the pixels of a rectangle. Those outside the framebuffer are zero.
    pub(in crate::gl) fn read_framebuffer(&mut self, format: Format, from: Rect) -> Result<Source> {
        let (surface, size) = (self.readable(format)?, rect_size(from));
        let image = &surface.image;
        if image.rect().contains(from) && !image.is_multisampled() && format != Format::DepthStencil {
            self.renderer().wait_for_writes(image);
            let origin = [from.x0 as usize, from.y0 as usize, surface.layer as usize];
            return Ok(Source::stored(image.clone(), origin, size, surface.read_swizzle()));
        }
        let copy = Arc::new(Image::new(surface.copy_format(format), size[0] as u32, size[1] as u32, 1)?);
        self.copy_from_framebuffer(format, from, &copy, [0; 3])?;
        self.renderer().wait_for_writes(&copy);
        Ok(Source::stored(copy, [0; 3], size, Swizzle::IDENTITY))
    }
}
