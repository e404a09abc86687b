//! Decides whether a texture is complete, and freezes it for the renderer (OpenGL 2.1, section 3.8.10).

use super::object::TextureData;
use super::sampler::SamplerParameters;
use super::target::{FIXED_KINDS, Shape, faces, has_mipmaps};
use super::{Encoding, InternalFormat};
use crate::gl::Api;
use crate::gl::prelude::*;
use render::{Layers, Sampler, Texture, TextureKind, TextureState, Wrap};
use smallvec::SmallVec;
use std::fmt::Arguments;
use std::ops::RangeInclusive;
use tilegl_format::{Base, Channel};

/// A texture is rarely sampled in more ways than this. Past it, the oldest snapshot is dropped.
const MAX_SNAPSHOTS: usize = 8;

/// All that decides how a texture is sampled, and is not the texture's own.
#[derive(Clone, Copy, PartialEq)]
struct Sampling {
    /// The stamp of the sampler object, or 0 for the texture's own parameters.
    sampler: u64,
    api: Api,
    is_seamless: bool,
    /// Whether the shader may name a level in `texelFetch`. Under a filter without mipmaps the specification leaves
    /// the result open, but every driver gives that level's texel, and programs rely on it.
    fetches_above_base: bool,
}

/// What the renderer samples, for each way that was asked for since the texture changed. `None` means incomplete.
#[derive(Default)]
pub struct Snapshots(SmallVec<[(Sampling, Option<Arc<Texture>>); 1]>);

impl Snapshots {
    pub fn clear(&mut self) {
        self.0.clear();
    }
}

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

    /// Whether it has all the images that its own filters need.
    pub(super) fn is_complete(&self) -> bool {
        self.has_levels(self.parameters.sampler.filters().1.is_some() && has_mipmaps(self.kind))
    }

    /// Whether a level lies above the base level of a texture that is not mipmap complete.
    pub fn is_stray_mipmap(&self, level: usize) -> bool {
        level > *self.level_range().start() && !self.has_levels(true)
    }

    /// Whether it has its base level, or that and all its mipmaps.
    fn has_levels(&self, is_mipmapped: bool) -> bool {
        let is_there = |(level, shape): (usize, Shape)| {
            !shape.is_empty()
                && (0..faces(self.kind)).all(|face| self.level(level, face).is_some_and(|it| it.shape == shape))
        };
        let base = *self.level_range().start();
        self.level(base, 0).is_some_and(|level| is_there((base, level.shape)))
            && (!is_mipmapped || !self.level_range().is_empty() && self.mipmap_chain(0).all(is_there))
    }

    /// Whether an image unit can show a level. As on other drivers, the filters play no part: the base level needs no
    /// mipmaps, and any other needs them all.
    pub(super) fn uses_level(&self, level: usize) -> bool {
        self.has_levels(level != *self.level_range().start()) && self.mipmap_chain(0).any(|it| it.0 == level)
    }

    /// Says what a draw does without the texture, and why.
    fn note_incomplete(&self, reason: Arguments) {
        let (name, kind) = (self.name, Named(self.kind.to_gl()));
        let trouble = format_args!("texture {name} ({kind}) is incomplete, so it is not applied: {reason}");
        crate::notes::note("drawing", "", trouble);
    }

    fn note_unfit_level(&self, level: usize, face: usize, wanted: Shape, sampler: &SamplerParameters) {
        let ([width, height, _], format) = (wanted.size, Named(wanted.format.name));
        let fault = if self.level(level, face).is_some() { "is not" } else { "has no image; it must be" };
        let advice = match sampler.filters().1 {
            Some(_) => ". Its GL_TEXTURE_MIN_FILTER wants mipmaps: supply every level, or set GL_LINEAR",
            None => "",
        };
        let side = if faces(self.kind) > 1 { format!(" of face {face}") } else { String::new() };
        self.note_incomplete(format_args!("level {level}{side} {fault} {width}x{height} {format}{advice}"));
    }

    /// The images of the levels in use, unless one is missing or unfit.
    fn complete_images(&self, base: Shape, sampler: &SamplerParameters, sampling: Sampling) -> Option<Vec<Layers>> {
        let (first, is_mipmapped) = (*self.level_range().start(), sampler.filters().1.is_some());
        let levels = if (is_mipmapped || sampling.fetches_above_base) && has_mipmaps(self.kind) {
            self.level_range()
        } else {
            first..=first
        };
        let mut images = Vec::new();
        for (level, shape) in levels.zip(std::iter::successors(Some(base), |shape| shape.halved())) {
            for face in 0..faces(self.kind) {
                match self.level(level, face).filter(|level| level.shape == shape) {
                    Some(found) => images.push(found.layers()),
                    // No cube map is fetched from, so the levels so far are whole.
                    None if !is_mipmapped && level > first => return Some(images),
                    None => {
                        self.note_unfit_level(level, face, shape, sampler);
                        return None;
                    }
                }
            }
        }
        Some(images).filter(|images| !images.is_empty())
    }

    /// What the value of a depth texture stands for. Only the compatibility profile lets the program choose.
    fn depth_meaning(&self, format: InternalFormat, api: Api) -> Option<Base> {
        match api {
            Api::Compatibility => Some(InternalFormat::new(self.parameters.depth_mode)?.base),
            Api::Es1 | Api::Es2 if !format.is_sized() => Some(Base::Luminance),
            _ => Some(Base::Red),
        }
    }

    fn new_buffer_snapshot(&self, scene: u64) -> Option<Arc<Texture>> {
        let (components, image) = self.buffer.image(scene)?;
        let (kind, swizzle, sampler) = (self.kind, Channel::IDENTITY, Sampler::default());
        let state = TextureState { kind, components, border: false, srgb: false, swizzle, sampler };
        render::new_texture(state, vec![Layers { image, range: 0..1 }]).ok()
    }

    fn new_snapshot(&self, sampler: &SamplerParameters, sampling: Sampling) -> Option<Arc<Texture>> {
        let (kind, base_level) = (self.kind, *self.level_range().start());
        let Some(level) = self.level(base_level, 0).filter(|level| !level.shape.is_empty()) else {
            // Binding the empty default texture is how programs say that they want none.
            if self.name != 0 {
                self.note_incomplete(format_args!("its base level, {base_level}, has no image"));
            }
            return None;
        };
        let format = level.shape.format;
        let is_stencil =
            format.base == Base::Stencil || format.base.has_stencil() && self.parameters.aspect == STENCIL_INDEX;
        let is_filterable = !is_stencil && is_filterable(format, sampler, sampling.api);
        if sampler.blends_texels() && !kind.is_multisampled() && !is_filterable {
            self.note_incomplete(format_args!("{} needs filters of GL_NEAREST", Named(format.name)));
            return None;
        }
        let components = match format.base {
            _ if is_stencil => Base::Red,
            base if base.is_color() => base,
            _ => self.depth_meaning(format, sampling.api)?,
        };
        let state = TextureState {
            kind,
            components,
            border: level.shape.borders[0] > 0,
            srgb: format.encoding == Encoding::Srgb,
            swizzle: self.parameters.swizzle,
            sampler: if kind.is_multisampled() { Sampler::default() } else { for_renderer(sampler, kind, sampling) },
        };
        let mut images = self.complete_images(level.shape, sampler, sampling)?;
        for layers in images.iter_mut().filter(|_| is_stencil) {
            layers.image = layers.image.view(format.storage.stencil_as_color());
        }
        render::new_texture(state, images).ok()
    }

    /// What the renderer samples, unless the texture is incomplete. `object` has the parameters of a sampler object.
    #[inline]
    fn snapshot(&mut self, object: Option<&SamplerParameters>, sampling: Sampling, scene: u64) -> Option<Arc<Texture>> {
        if self.kind == TextureKind::Buffer && self.buffer.take_change() {
            self.snapshots.clear();
        }
        if let Some((_, snapshot)) = self.snapshots.0.iter().find(|it| it.0 == sampling) {
            return snapshot.clone();
        }
        let snapshot = match self.kind {
            TextureKind::Buffer => self.new_buffer_snapshot(scene),
            _ => self.new_snapshot(object.unwrap_or(&self.parameters.sampler), sampling),
        };
        if self.snapshots.0.len() == MAX_SNAPSHOTS {
            self.snapshots.0.remove(0);
        }
        self.snapshots.0.push((sampling, snapshot.clone()));
        snapshot
    }
}

fn is_filterable(format: InternalFormat, sampler: &SamplerParameters, api: Api) -> bool {
    let is_raw_depth = format.base.has_depth() && format.is_sized() && sampler.compare_mode == NONE;
    !(format.is_integer() || api == Api::Es2 && is_raw_depth)
}

fn for_renderer(parameters: &SamplerParameters, kind: TextureKind, sampling: Sampling) -> Sampler {
    let (minify, mipmap) = parameters.filters();
    let wrap = |wrap| match wrap {
        Wrap::Clamp if crate::settings::get().clamp_to_edge => Wrap::ClampToEdge,
        Wrap::Clamp | Wrap::ClampToBorder => wrap,
        // A sampler object may ask for what a texture of one level cannot do.
        _ if !has_mipmaps(kind) => Wrap::ClampToEdge,
        _ => wrap,
    };
    Sampler {
        magnify: parameters.magnify,
        minify,
        mipmap: mipmap.filter(|_| has_mipmaps(kind)),
        wrap: parameters.wrap.map(wrap),
        border_color: parameters.border_color.0,
        min_lod: parameters.min_lod,
        max_lod: parameters.max_lod,
        lod_bias: parameters.lod_bias,
        anisotropy: parameters.anisotropy,
        compare: (parameters.compare_mode != NONE).then_some(parameters.compare),
        seamless: sampling.is_seamless || parameters.seamless,
        may_minify_late: sampling.api != Api::Es2,
        skips_srgb_decode: parameters.srgb_decode == SKIP_DECODE_EXT,
    }
}

impl Context {
    /// The texture of a kind on a unit, under that unit's sampler object if it has one.
    #[inline]
    pub(super) fn snapshot(&self, unit: usize, kind: TextureKind, fetches_above_base: bool) -> Option<Arc<Texture>> {
        let features = self.features();
        let is_seamless = kind.is_cube()
            && (self.state.texturing.seamless_cube_maps || features.has(crate::gl::Feature::ES_VERSION_3_0));
        let object = self.textures.samplers[unit].as_ref().map(|sampler| sampler.lock());
        let sampling = Sampling {
            sampler: object.as_ref().map_or(0, |it| it.stamp),
            api: features.version.api,
            is_seamless,
            fetches_above_base,
        };
        let parameters = object.as_ref().map(|it| &it.parameters);
        self.textures.bound(unit, kind).lock().snapshot(parameters, sampling, self.renderer.scene())
    }

    /// A unit whose snapshot is the one that the renderer has does not end the batch of waiting vertices.
    pub(in crate::gl) fn send_textures(&mut self) {
        for unit in 0..render::TEXTURE_UNITS {
            let enabled = self.state.texturing.units[unit].enabled;
            if enabled == [false; FIXED_KINDS.len()] && self.textures.sent[unit] == Some(0) {
                continue;
            }
            let kind = enabled.iter().position(|&enabled| enabled).map(|index| FIXED_KINDS[index]);
            let snapshot = kind.and_then(|kind| self.snapshot(unit, kind, false));
            let id = snapshot.as_ref().map_or(0, |snapshot| snapshot.id());
            if assign(&mut self.textures.sent[unit], Some(id)) {
                self.renderer().state.set_texture(unit, snapshot.as_ref());
            }
        }
    }
}
