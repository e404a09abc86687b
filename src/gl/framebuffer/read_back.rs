//! The frames of a program that draws only to framebuffer objects. Each is a picture that it reads back.

use super::Role;
use super::binding::Drawn;
use super::surface::{Point, Surface};
use crate::gl::prelude::*;
use render::{Blit, COLOR_TARGETS, Image, Rect, Renderer};
use tilegl_format::Storage;

/// Is given a BGRA8 copy of each such picture, whose drawing the renderer has recorded.
pub type ReadBackHook = fn(&Arc<Image>, &mut Renderer);

impl Context {
    /// A program with a window on the screen may read objects back for other ends, before its first frame too.
    pub fn reads_frames_back(&self) -> bool {
        let drawn = self.framebuffers.drawn;
        self.on_read_back.is_some()
            && drawn.contains(Drawn::OBJECT)
            && !drawn.contains(Drawn::DRAWABLE)
            && !self.drawable().is_some_and(|drawable| drawable.is_on_screen())
    }

    /// To be called when the program reads pixels of a buffer. The first read of colours after some drawing counts.
    pub(in crate::gl) fn note_read_back(&mut self, surface: &Surface, area: Rect) {
        let Some(hook) = self.on_read_back else { return };
        let is_picture = surface.format.base.is_color() && !surface.format.is_integer() && !area.is_empty();
        if !is_picture || !self.framebuffers.drawn.take(Drawn::NEW_OBJECT) || !self.reads_frames_back() {
            return;
        }
        let [width, height, _] = super::rect_size(area).map(|side| side as u32);
        if let Ok(copy) = Image::new(Storage::Bgra8, width, height, 1).map(Arc::new) {
            let whole = Blit::copy(&surface.image, area, &copy, 0, 0);
            self.renderer().blit(Blit { source_layer: surface.layer, channels: surface.read_swizzle(), ..whole });
            hook(&copy, self.renderer());
        }
    }

    /// The same for a texture's image, which counts if the draw framebuffer has it.
    pub(in crate::gl) fn note_texture_read_back(&mut self, image: &Arc<Image>) {
        let object = self.framebuffers.objects[Role::Draw as usize].as_ref().filter(|_| self.on_read_back.is_some());
        let mut attached = (0..COLOR_TARGETS).filter_map(|slot| object?.surface(Point::Color(slot)));
        if let Some(surface) = attached.find(|surface| Arc::ptr_eq(&surface.image, image)) {
            self.note_read_back(&surface, image.rect());
        }
    }
}
