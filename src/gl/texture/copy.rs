//! `glCopyImageSubData` (OpenGL 4.6, section 18.3.2), which copies bits between textures and renderbuffers.

use super::level::{LevelRef, Part, copy_bits};
use super::object::Level;
use super::target::{Shape, oriented};
use super::view::ViewClass;
use super::{ImageTarget, InternalFormat};
use crate::gl::names::Names;
use crate::gl::pixel::sizes;
use crate::gl::prelude::*;
use render::{Region, TextureKind};

/// The object's name and target, its level, and the place of the region's first texel.
pub type CopyEnd = (u32, u32, i32, [i32; 3]);

enum Object {
    Texture(LevelRef),
    Renderbuffer(Level),
}

/// A compressed format also goes with an uncompressed one whose texels are as large as its blocks.
fn are_compatible(one: InternalFormat, other: InternalFormat) -> bool {
    let is_block = |blocks: InternalFormat, texels: InternalFormat| {
        blocks.compression.is_some_and(|codec| texels.view_class() == Some(ViewClass::Bits(8 * codec.block_bytes())))
    };
    let is_unsized_form = one == other && one.compression == other.compression && !(one.is_sized() && other.is_sized());
    one.is_compatible_with(other) || is_block(one, other) || is_block(other, one) || is_unsized_form
}

/// Checks a region, whose z is always the layer. `is_padded` lets it have whole blocks where the image ends inside one.
fn region(shape: Shape, offset: [i32; 3], mut size: [usize; 3], is_padded: bool) -> Result<Region> {
    for (axis, block) in shape.format.native_storage().block_size().into_iter().enumerate().filter(|_| is_padded) {
        let rest = shape.size[axis].saturating_sub(offset[axis] as usize);
        if size[axis] == rest.next_multiple_of(block as usize) {
            size[axis] = rest;
        }
    }
    let region = Shape { borders: [0; 3], ..shape }.region(oriented(shape.kind, offset), oriented(shape.kind, size));
    region.map_err(|error| gl_error!(INVALID_VALUE, "{}", error.reason()))
}

/// A name that was generated and never bound counts as an object without storage.
fn named<T: Clone>(names: &Names<T>, name: u32, kind: &str) -> Result<T> {
    require!(names.is_reserved(name), INVALID_VALUE, "{name} is not {kind}");
    names.existing(name, kind).cloned()
}

impl Context {
    fn copied_object(&self, (name, target, level, _): CopyEnd) -> Result<(Object, Shape)> {
        if target == RENDERBUFFER {
            let renderbuffer = named(&self.shared.renderbuffers.lock(), name, "a renderbuffer")?;
            let surface = renderbuffer.surface().ok_or_else(|| gl_error!(INVALID_OPERATION, "it has no storage"))?;
            require!(level == 0, INVALID_VALUE, "a renderbuffer has one level");
            let kind = if surface.image.is_multisampled() { TextureKind::D2Multisample } else { TextureKind::D2 };
            let size = [surface.image.width() as usize, surface.image.height() as usize, 1];
            let shape = ImageTarget::first(kind).shape(surface.format, size, 0)?;
            return Ok((
                Object::Renderbuffer(Level { shape, image: surface.image, first_layer: surface.layer }),
                shape,
            ));
        }
        let kind =
            TextureKind::from_gl(target).filter(|kind| !matches!(kind, TextureKind::Buffer | TextureKind::External));
        let kind = kind.ok_or_else(|| invalid_enum(target))?;
        let texture = named(&self.shared.textures.lock(), name, "a texture")?;
        require!(texture.kind == kind, INVALID_ENUM, "texture {name} is no {}", Named(target));
        let level = LevelRef::whole(texture, level)?;
        require!(level.texture.lock().is_complete(), INVALID_OPERATION, "texture {name} is incomplete");
        let shape = level.shape().map_err(|error| gl_error!(INVALID_VALUE, "{}", error.reason()))?;
        Ok((Object::Texture(level), shape))
    }

    /// The image of each layer of a region, with the layer's place in it in blocks.
    fn copied_layers(
        &mut self,
        object: &Object,
        shape: Shape,
        region: Region,
    ) -> Result<Vec<(Arc<render::Image>, Region)>> {
        let renderer = self.renderer();
        let parts: Vec<_> = match object {
            Object::Renderbuffer(level) => vec![level.bits_of(renderer, region, shape.format)?],
            Object::Texture(level) => {
                let bits = |Part { level, region, .. }| level.get()?.bits_of(renderer, region, shape.format);
                level.parts(region).map(bits).collect::<Result<_>>()?
            }
        };
        let layers = |(image, region): (Arc<render::Image>, Region)| {
            (region.layer..region.layer + region.layers)
                .map(move |layer| (image.clone(), Region { layer, layers: 1, ..region }))
        };
        Ok(parts.into_iter().flat_map(layers).collect())
    }

    pub(crate) fn copy_image_sub_data(&mut self, from: CopyEnd, to: CopyEnd, size: [i32; 3]) -> Result {
        let ((source, source_shape), (destination, shape)) = (self.copied_object(from)?, self.copied_object(to)?);
        let source_region = region(source_shape, from.3, sizes(size)?, false)?;
        let formats = [source_shape.format, shape.format];
        require!(are_compatible(formats[0], formats[1]), INVALID_OPERATION, "the formats are of different classes");
        let is_alike = source_shape.kind.is_multisampled() == shape.kind.is_multisampled();
        require!(is_alike, INVALID_OPERATION, "only one of the two is multisampled");
        let Region { width, height, layers, .. } = source_region.in_blocks(formats[0].native_storage());
        let [across, up] = formats[1].native_storage().block_size();
        let region = region(shape, to.3, [width * across, height * up, layers].map(|side| side as usize), true)?;
        let sources = self.copied_layers(&source, source_shape, source_region)?;
        if let Object::Texture(level) = &destination {
            level.parts(region).try_for_each(|part| self.store_as_blocks(&part.level))?;
        }
        for ((source, from), (destination, to)) in
            sources.into_iter().zip(self.copied_layers(&destination, shape, region)?)
        {
            copy_bits(self.renderer(), &source, from, &destination, [to.x, to.y, to.layer])?;
        }
        self.textures_changed();
        Ok(())
    }
}
