//! Texture views (OpenGL 4.6, section 8.18).
//!
//! A view holds the images of the texture that it was made from, or [views](render::Image::view) of them in its own
//! format. Those images are then only ever changed in place.

use super::object::{Level, TextureData, TextureObject};
use super::target::{Shape, faces};
use super::{ImageTarget, InternalFormat};
use crate::gl::prelude::*;
use render::TextureKind::{self, *};
use render::{Region, Renderer};
use tilegl_format::{Compression, Storage};

/// Where a view starts in the storage that it shares.
#[derive(Clone, Copy)]
pub struct ViewOrigin {
    level: usize,
    layer: usize,
    /// Those of the texture that was given the storage.
    immutable_levels: usize,
}

/// The formats of one class can stand for each other's bits.
#[derive(Clone, Copy, PartialEq)]
pub enum ViewClass {
    Bits(usize),
    /// It has the unsigned codec of the class.
    Blocks(Compression),
}

impl InternalFormat {
    pub fn view_class(self) -> Option<ViewClass> {
        // These are stored with other bits than they name.
        const INEXACT: [u32; 12] =
            [R3_G3_B2, RGB2_EXT, RGB4, RGB5, RGB565, RGB10, RGB12, RGBA2, RGBA4, RGB5_A1, RGBA12, BGRA8_EXT];
        if let Some(codec) = self.compression {
            return Some(ViewClass::Blocks(codec.unsigned()));
        }
        let is_exact =
            self.is_sized() && self.base.is_color() && !self.base.is_legacy() && !INEXACT.contains(&self.name);
        let bits = [RED, GREEN, BLUE, ALPHA].map(|component| self.bits(component)).iter().sum();
        is_exact.then_some(ViewClass::Bits(if self.storage == Storage::Rgb9E5 { 32 } else { bits }))
    }

    pub fn is_compatible_with(self, other: InternalFormat) -> bool {
        self.name == other.name || self.view_class().is_some_and(|class| other.view_class() == Some(class))
    }
}

fn can_view(original: TextureKind, view: TextureKind) -> bool {
    match original {
        D1 | D1Array => matches!(view, D1 | D1Array),
        D2 => matches!(view, D2 | D2Array),
        Cube | D2Array | CubeArray => matches!(view, D2 | D2Array | Cube | CubeArray),
        D2Multisample | D2MultisampleArray => view.is_multisampled(),
        D3 | Rectangle => view == original,
        Buffer | External => false,
    }
}

impl TextureData {
    /// The layers or the faces that an immutable texture has.
    fn layer_count(&self) -> usize {
        self.level(0, 0).map_or(0, |level| if self.kind.is_array() { level.shape.size[2] } else { faces(self.kind) })
    }

    fn origin(&self) -> ViewOrigin {
        self.view.unwrap_or(ViewOrigin { level: 0, layer: 0, immutable_levels: self.level_count() })
    }

    pub(super) fn get_view(&self, pname: u32) -> Option<Values> {
        let count = match pname {
            TEXTURE_IMMUTABLE_LEVELS => self.origin().immutable_levels,
            TEXTURE_VIEW_MIN_LEVEL => self.origin().level,
            TEXTURE_VIEW_MIN_LAYER => self.origin().layer,
            TEXTURE_VIEW_NUM_LEVELS => self.level_count(),
            TEXTURE_VIEW_NUM_LAYERS => self.layer_count(),
            _ => return None,
        };
        Some((if self.parameters.immutable { count } else { 0 }).values())
    }

    /// Stores each level in the form that every view can take: one image for all its faces, with blocks if it is
    /// compressed, and with its channels in the specified order. Nothing changes if memory runs out.
    fn make_viewable(&mut self, renderer: &mut Renderer) -> Result {
        let (faces, mut levels) = (faces(self.kind), Vec::new());
        for number in 0..self.level_count() {
            let old: Vec<Level> = (0..faces).filter_map(|face| self.level(number, face).cloned()).collect();
            let shape = Shape { format: old[0].shape.format.in_specified_order(), ..old[0].shape };
            let is_fit =
                |it: &Level| it.image.format() == shape.format.native_storage() && it.image.aliases(&old[0].image);
            if old.iter().all(is_fit) {
                levels.extend(old);
                continue;
            }
            let all = Level::blank(Shape { size: [shape.size[0], shape.size[1], shape.size[2] * faces], ..shape })?;
            for (face, first_layer) in old.into_iter().zip(0..) {
                face.encoded(renderer)?.copy_to(renderer, &all, Region { layer: first_layer, ..shape.whole() })?;
                levels.push(Level { shape, image: all.image.clone(), first_layer });
            }
        }
        for (index, level) in levels.into_iter().enumerate() {
            level.image.share();
            self.set_level(index / faces, index % faces, level);
        }
        Ok(())
    }
}

impl Context {
    /// `levels` and `layers` are each the first and the count.
    pub(crate) fn texture_view(
        &mut self,
        name: u32,
        target: u32,
        original: u32,
        format: u32,
        levels: [u32; 2],
        layers: [u32; 2],
    ) -> Result {
        require!(name != 0, INVALID_VALUE, "no view is named 0");
        let original =
            self.texture_named(original).ok_or_else(|| gl_error!(INVALID_VALUE, "{original} is not a texture"))?;
        let is_unused = {
            let names = self.shared.textures.lock();
            names.is_reserved(name) && !names.exists(name)
        };
        require!(is_unused, INVALID_OPERATION, "{name} was never generated, or has a target already");
        let mut data = original.lock();
        require!(data.parameters.immutable, INVALID_OPERATION, "the original's storage is not immutable");
        let kind = TextureKind::from_gl(target).filter(|&kind| can_view(original.kind, kind));
        let kind = kind.ok_or_else(|| gl_error!(INVALID_OPERATION, "the original cannot be a {}", Named(target)))?;
        let ([first_level, levels], [first_layer, layers]) =
            (levels.map(|it| it as usize), layers.map(|it| it as usize));
        let base = data.level(first_level.min(data.level_count()), 0).filter(|_| first_layer < data.layer_count());
        let base = base.ok_or_else(|| gl_error!(INVALID_VALUE, "the original has no such level or layer"))?.shape;
        let format = self.texture_format(format).filter(|format| format.is_compatible_with(base.format));
        let format = format.ok_or_else(|| gl_error!(INVALID_OPERATION, "the formats are of different classes"))?;
        let (levels, count) =
            (levels.min(data.level_count() - first_level), layers.min(data.layer_count() - first_layer));
        let is_whole = match kind {
            Cube => count == 6,
            CubeArray => count.is_multiple_of(6),
            _ => kind.is_array() || layers == 1,
        };
        require!(is_whole && levels > 0 && count > 0, INVALID_VALUE, "a {} cannot have {count} layers", Named(target));
        require!(!kind.is_cube() || base.size[0] == base.size[1], INVALID_OPERATION, "a face must be square");

        data.make_viewable(self.renderer())?;
        let (view, format, origin) = (TextureObject::new(name, kind), format.in_specified_order(), data.origin());
        let mut own = view.lock();
        own.view = Some(ViewOrigin { level: origin.level + first_level, layer: origin.layer + first_layer, ..origin });
        for number in 0..levels {
            let level =
                data.existing(ImageTarget { level: first_level + number, ..ImageTarget::first(original.kind) })?;
            let [width, height, depth] = level.shape.size;
            let size = [width, height, if kind == D3 { depth } else { count / faces(kind) }];
            let (shape, image) =
                (Shape { kind, format, size, ..level.shape }, level.image.view(format.native_storage()));
            for face in 0..faces(kind) {
                let first_layer = level.first_layer + (first_layer + face) as u32;
                own.set_level(number, face, Level { shape, image: image.clone(), first_layer });
            }
        }
        own.parameters.immutable = true;
        drop((own, data));
        self.shared.textures.lock().insert(name, view);
        self.textures_changed();
        Ok(())
    }
}
