//! Decides whether a texture is complete, and freezes it for the renderer (OpenGL 2.1, section 3.8.10).

use super::object::TextureData;
use super::target::{KINDS, Shape, faces};
use super::{Encoding, InternalFormat};
use crate::gl::prelude::*;
use render::{Sampler, Texture, TextureState, Wrap};
use std::fmt::Arguments;
use std::ops::RangeInclusive;

impl TextureData {
    /// The base level, and the last that mipmapping may use.
    pub(super) fn level_range(&self) -> RangeInclusive<usize> {
        let (base, max) = (self.parameters.base_level as usize, self.parameters.max_level as usize);
        if !self.parameters.immutable {
            return base..=max;
        }
        let last = self.level_count() - 1;
        base.min(last)..=max.clamp(base.min(last), last)
    }

    /// Each level from the base up, with the shape that it must have.
    pub(super) fn mipmap_chain(&self, face: usize) -> impl Iterator<Item = (usize, Shape)> + use<> {
        let base = self.level(*self.level_range().start(), face).map(|level| level.shape);
        self.level_range().zip(std::iter::successors(base, |shape| shape.halved()))
    }

    /// Says what a draw does without the texture, and why.
    fn note_incomplete(&self, reason: Arguments) {
        let (name, kind) = (self.name, Named(self.kind.to_gl()));
        let trouble = format_args!("texture {name} ({kind}) is incomplete, so it is not applied: {reason}");
        crate::notes::note("drawing", "", trouble);
    }

    fn note_unfit_level(&self, level: usize, face: usize, wanted: Shape) {
        let ([width, height, _], format) = (wanted.size, Named(wanted.format.name));
        let fault = if self.level(level, face).is_some() { "is not" } else { "has no image; it must be" };
        let advice = match self.parameters.filters().1 {
            Some(_) => ". Its GL_TEXTURE_MIN_FILTER wants mipmaps: supply every level, or set GL_LINEAR",
            None => "",
        };
        let side = if faces(self.kind) > 1 { format!(" of face {face}") } else { String::new() };
        self.note_incomplete(format_args!("level {level}{side} {fault} {width}x{height} {format}{advice}"));
    }

    fn new_snapshot(&self) -> Option<Arc<Texture>> {
        let parameters = &self.parameters;
        let base_level = *self.level_range().start();
        let Some(base) = self.level(base_level, 0).map(|level| level.shape).filter(|shape| !shape.is_empty()) else {
            // Binding the empty default texture is how programs say that they want none.
            if self.name != 0 {
                self.note_incomplete(format_args!("its base level, {base_level}, has no image"));
            }
            return None;
        };
        let chain =
            if parameters.filters().1.is_some() { self.mipmap_chain(0).collect() } else { vec![(base_level, base)] };
        let mut images = Vec::new();
        for (level, shape) in chain {
            for face in 0..faces(self.kind) {
                let Some(found) = self.level(level, face).filter(|level| level.shape == shape) else {
                    self.note_unfit_level(level, face, shape);
                    return None;
                };
                images.push(found.image.clone());
            }
        }
        let meaning =
            if base.format.base.is_color() { base.format } else { InternalFormat::new(parameters.depth_mode)? };
        let state = TextureState {
            kind: self.kind,
            components: meaning.base,
            border: base.borders[0] > 0,
            srgb: base.format.encoding == Encoding::Srgb && parameters.srgb_decode == DECODE_EXT,
            swizzle: parameters.swizzle,
            sampler: self.sampler(base.format),
        };
        (!images.is_empty()).then(|| render::new_texture(state, images).ok())?
    }

    fn sampler(&self, format: InternalFormat) -> Sampler {
        let parameters = &self.parameters;
        let ((minify, mipmap), border) = (parameters.filters(), parameters.border_color.0);
        let seamless = |wrap| wrap == Wrap::Clamp && crate::settings::get().clamp_to_edge;
        Sampler {
            magnify: parameters.magnify,
            minify,
            mipmap,
            wrap: parameters.wrap.map(|wrap| if seamless(wrap) { Wrap::ClampToEdge } else { wrap }),
            border_color: if format.encoding == Encoding::Float { border } else { border.map(saturate) },
            min_lod: parameters.min_lod,
            max_lod: parameters.max_lod,
            lod_bias: parameters.lod_bias,
            anisotropy: parameters.anisotropy,
            compare: (format.base.has_depth() && parameters.compare_mode != NONE).then_some(parameters.compare),
        }
    }

    /// What the renderer samples, unless the texture is incomplete.
    #[inline]
    pub fn snapshot(&mut self) -> Option<&Arc<Texture>> {
        if self.snapshot.is_none() {
            self.snapshot = Some(self.new_snapshot());
        }
        self.snapshot.as_ref()?.as_ref()
    }
}

impl Context {
    /// A unit whose snapshot is the one that the renderer has does not end the batch of waiting vertices.
    pub(in crate::gl) fn send_textures(&mut self) {
        for unit in 0..render::TEXTURE_UNITS {
            let enabled = self.state.texturing.units[unit].enabled;
            if enabled == [false; KINDS.len()] && self.textures.sent[unit] == Some(0) {
                continue;
            }
            let kind = enabled.iter().position(|&enabled| enabled).map(|index| KINDS[index]);
            let snapshot = kind.and_then(|kind| self.textures.bound(unit, kind).lock().snapshot().cloned());
            let id = snapshot.as_ref().map_or(0, |snapshot| snapshot.id());
            if assign(&mut self.textures.sent[unit], Some(id)) {
                self.renderer().state.set_texture(unit, snapshot.as_ref());
            }
        }
    }
}
