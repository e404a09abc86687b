//! From the name of a buffer to its image, for drawables and framebuffer objects alike.

use super::Role;
use crate::gl::drawable::{Plane, Precision};
use crate::gl::prelude::*;
use crate::gl::texture::InternalFormat;
use render::{Attachment, COLOR_TARGETS, Image};

/// A place in a framebuffer.
#[derive(Clone, Copy, PartialEq)]
pub enum Point {
    Window(Plane),
    Color(usize),
    Depth,
    Stencil,
}

#[derive(Clone)]
pub struct Surface {
    pub image: Arc<Image>,
    pub layer: u32,
    pub format: InternalFormat,
}

impl Surface {
    pub fn attachment(self) -> Attachment {
        Attachment { image: self.image, layer: self.layer }
    }
}

/// The colour buffers that a name stands for, whether or not they exist. There are no right or auxiliary ones.
pub fn color_points(buffer: u32) -> impl Iterator<Item = Point> {
    let front = matches!(buffer, FRONT | FRONT_LEFT | LEFT | FRONT_AND_BACK).then_some(Point::Window(Plane::Front));
    let back = matches!(buffer, BACK | BACK_LEFT | LEFT | FRONT_AND_BACK).then_some(Point::Window(Plane::Back));
    let attachment =
        (buffer.wrapping_sub(COLOR_ATTACHMENT0) < COLOR_TARGETS as u32).then(|| buffer - COLOR_ATTACHMENT0);
    [front, back, attachment.map(|index| Point::Color(index as usize))].into_iter().flatten()
}

impl Context {
    /// The first colour buffer that a name stands for. OpenGL ES calls a drawable's only one `GL_BACK` too.
    pub(super) fn first_point(&self, role: Role, buffer: u32) -> Option<Point> {
        let is_only_one = buffer == BACK && self.features().is_es() && !self.framebuffers.visual(role).double_buffered;
        color_points(if is_only_one { FRONT } else { buffer }).next()
    }

    /// The places that the draw buffers stand for.
    pub(super) fn draw_points(&self) -> [Option<Point>; COLOR_TARGETS] {
        let buffers = self.state.color.draw_buffers;
        let mut points = buffers.map(|buffer| self.first_point(Role::Draw, buffer));
        if self.framebuffers.visual(Role::Draw).double_buffered {
            points[1] = color_points(buffers[0]).nth(1).or(points[1]);
        }
        points
    }

    pub(super) fn read_point(&self) -> Option<Point> {
        self.first_point(Role::Read, self.state.pixel.read_buffer)
    }

    /// The format of a buffer, without making its image.
    pub(super) fn surface_format(&self, role: Role, point: Point) -> Option<InternalFormat> {
        if let Some(object) = &self.framebuffers.objects[role as usize] {
            return object.surface(point).map(|surface| surface.format);
        }
        let visual = self.framebuffers.window(role)?.visual();
        let [without_alpha, with_alpha] = match visual.precision {
            Precision::Bytes if visual.srgb_capable => [SRGB8, SRGB8_ALPHA8],
            Precision::Bytes => [RGB8, RGBA8],
            Precision::Shorts => [RGB16, RGBA16],
            Precision::Floats => [RGB32F, RGBA32F],
        };
        InternalFormat::new(match point {
            Point::Window(Plane::Back) if !visual.double_buffered => return None,
            Point::Window(_) if visual.alpha => with_alpha,
            Point::Window(_) => without_alpha,
            Point::Depth if visual.depth_bits == 24 => DEPTH_COMPONENT24,
            Point::Depth if visual.depth_bits == 32 => DEPTH_COMPONENT32,
            Point::Stencil if visual.stencil => STENCIL_INDEX8,
            _ => return None,
        })
    }

    pub(super) fn surface(&mut self, role: Role, point: Point) -> Option<Surface> {
        if let Some(object) = &self.framebuffers.objects[role as usize] {
            return object.surface(point);
        }
        let (format, drawable) = (self.surface_format(role, point)?, self.framebuffers.window(role)?.clone());
        let plane = if let Point::Window(plane) = point { plane } else { Plane::DepthStencil };
        Some(Surface { image: drawable.image(plane, self.renderer())?, layer: 0, format })
    }

    pub(super) fn status(&self, role: Role) -> u32 {
        match &self.framebuffers.objects[role as usize] {
            Some(object) => object.status(self.features()),
            None if self.framebuffers.window(role).is_some() => FRAMEBUFFER_COMPLETE,
            None => FRAMEBUFFER_UNDEFINED,
        }
    }

    pub(super) fn require_complete(&self, role: Role) -> Result {
        let status = self.status(role);
        require!(status == FRAMEBUFFER_COMPLETE, INVALID_FRAMEBUFFER_OPERATION, "{}", Named(status));
        Ok(())
    }

    /// The samples in a pixel of the draw framebuffer, or 0 if it is not multisampled.
    pub(in crate::gl) fn draw_samples(&self) -> usize {
        usize::from(self.is_multisampled(Role::Draw)) * render::SAMPLES as usize
    }

    pub(super) fn is_multisampled(&self, role: Role) -> bool {
        let object = self.framebuffers.objects[role as usize].as_ref();
        object.map_or(self.framebuffers.visual(role).multisampled, |object| object.is_multisampled())
    }
}
