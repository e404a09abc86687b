//! The image units, through which shaders load and store texels (OpenGL 4.6, section 8.26).

use super::object::TextureData;
use super::target::faces;
use super::view::ViewClass;
use super::{InternalFormat, TextureObject};
use crate::gl::names::bind_each;
use crate::gl::prelude::*;
use render::{IMAGE_UNITS, ImageShape, ImageView, Layers, Texels, TextureKind};

/// The formats that OpenGL ES lets a unit have.
const EMBEDDED_FORMATS: [u32; 13] =
    [RGBA32F, RGBA16F, R32F, RGBA32UI, RGBA16UI, RGBA8UI, R32UI, RGBA32I, RGBA16I, RGBA8I, R32I, RGBA8, RGBA8_SNORM];

#[derive(Clone)]
struct ImageUnit {
    texture: Option<Arc<TextureObject>>,
    level: usize,
    is_layered: bool,
    layer: usize,
    access: u32,
    format: u32,
}

/// A unit that was never set is None.
#[derive(Default)]
pub struct ImageUnits {
    units: [Option<ImageUnit>; IMAGE_UNITS],
}

impl ImageUnits {
    /// Unbinds a texture that is being deleted.
    pub(super) fn release(&mut self, texture: &Arc<TextureObject>) {
        let holds = |unit: &mut ImageUnit| unit.texture.as_ref().is_some_and(|own| Arc::ptr_eq(own, texture));
        self.units.iter_mut().for_each(|unit| _ = unit.take_if(holds));
    }
}

fn has_layers(kind: TextureKind) -> bool {
    kind.is_array() || matches!(kind, TextureKind::D3 | TextureKind::Cube)
}

/// The kind of image that one layer of a texture is.
fn kind_of_layer(kind: TextureKind) -> TextureKind {
    match kind {
        TextureKind::D1Array => TextureKind::D1,
        TextureKind::D2MultisampleArray => TextureKind::D2Multisample,
        _ if has_layers(kind) => TextureKind::D2,
        _ => kind,
    }
}

fn shape_of(kind: TextureKind) -> ImageShape {
    match kind {
        TextureKind::D1 | TextureKind::Buffer => ImageShape::Row,
        TextureKind::D1Array => ImageShape::Rows,
        _ if has_layers(kind) => ImageShape::Volume,
        _ => ImageShape::Plane,
    }
}

impl TextureData {
    /// What an image unit shows of a level, face by face: one layer, or else all. None if it can show nothing.
    fn image_layers(&self, level: usize, layer: Option<usize>) -> Option<(Vec<Layers>, InternalFormat)> {
        let shape = self.level(level, 0)?.shape;
        if !self.uses_level(level) || shape.format.compression.is_some() || shape.borders != [0; 3] {
            return None;
        }
        let face = |face| Some(self.level(level, face).filter(|own| own.shape == shape)?.layers());
        let layers = match layer {
            None => (0..faces(self.kind)).map(face).collect::<Option<_>>()?,
            Some(layer) if layer >= faces(self.kind) * shape.size[2] => return None,
            Some(layer) => {
                let Layers { image, range } = face(layer / shape.size[2])?;
                let first = range.start + (layer % shape.size[2]) as u32;
                vec![Layers { image, range: first..first + 1 }]
            }
        };
        Some((layers, shape.format))
    }
}

impl Context {
    fn is_image_format(&self, name: u32) -> bool {
        let is_listed = !self.features().is_es() || EMBEDDED_FORMATS.contains(&name);
        is_listed && InternalFormat::new(name).is_some_and(|format| format.image_class().is_some())
    }

    pub(crate) fn bind_image_texture(
        &mut self,
        (unit, name): (u32, u32),
        level: usize,
        is_layered: bool,
        layer: usize,
        access: u32,
        format: u32,
    ) -> Result {
        let unit = value_if(|unit| unit < IMAGE_UNITS)(unit as usize)?;
        let texture = (name != 0).then(|| self.texture_named(name).ok_or(()));
        let texture = texture.transpose().map_err(|()| gl_error!(INVALID_VALUE, "{name} is not a texture"))?;
        one_of(&[READ_ONLY, WRITE_ONLY, READ_WRITE])(access)?;
        require!(self.is_image_format(format), INVALID_VALUE, "no image can have the format {}", Named(format));
        let is_fixed = |texture: &Arc<TextureObject>| texture.kind == TextureKind::Buffer || texture.is_immutable();
        let is_allowed = !self.features().is_es() || texture.as_ref().is_none_or(is_fixed);
        require!(is_allowed, INVALID_OPERATION, "the texture's storage is not immutable");
        self.image_units.units[unit] = Some(ImageUnit { texture, level, is_layered, layer, access, format });
        Ok(())
    }

    pub(crate) fn bind_image_textures(&mut self, first: usize, count: usize, names: In<u32>) -> Result {
        bind_each(first, count, IMAGE_UNITS, |unit, entry| {
            let name = names.at(entry);
            self.image_units.units[unit] = (name != 0).then(|| self.unit_for_all_of(name)).transpose()?;
            Ok(())
        })
    }

    fn unit_for_all_of(&self, name: u32) -> Result<ImageUnit> {
        let texture =
            self.texture_named(name).ok_or_else(|| gl_error!(INVALID_OPERATION, "{name} is not a texture"))?;
        let data = texture.lock();
        let format = match texture.kind {
            TextureKind::Buffer => Some(data.buffer.format(self.features())),
            _ => data.level(0, 0).map(|level| level.shape).filter(|shape| !shape.size.contains(&0)).map(|it| it.format),
        };
        drop(data);
        let format = format.map(|format| format.name).filter(|&name| self.is_image_format(name));
        let format =
            format.ok_or_else(|| gl_error!(INVALID_OPERATION, "no image can show level 0 of texture {name}"))?;
        let is_layered = has_layers(texture.kind);
        Ok(ImageUnit { texture: Some(texture), level: 0, is_layered, layer: 0, access: READ_WRITE, format })
    }

    pub(in crate::gl) fn get_image_unit(&self, pname: u32, index: usize) -> Option<Result<Values>> {
        let format = if self.features().is_es() { R32UI } else { R8 };
        let initial = ImageUnit { texture: None, level: 0, is_layered: false, layer: 0, access: READ_ONLY, format };
        let unit = self.image_units.units.get(index).and_then(Option::as_ref).unwrap_or(&initial);
        let values = match pname {
            IMAGE_BINDING_NAME => unit.texture.as_ref().map_or(0, |texture| texture.name).values(),
            IMAGE_BINDING_LEVEL => unit.level.values(),
            IMAGE_BINDING_LAYERED => unit.is_layered.values(),
            IMAGE_BINDING_LAYER => unit.layer.values(),
            IMAGE_BINDING_ACCESS => unit.access.values(),
            IMAGE_BINDING_FORMAT => unit.format.values(),
            _ => return None,
        };
        Some(value_if(|index| index < IMAGE_UNITS)(index).map(|_| values))
    }

    /// What a unit shows for the next draw or dispatch, to a shader that takes it for an image of this kind. None if
    /// that is nothing: loads then give zeroes, and stores are dropped.
    pub(in crate::gl) fn image_view(&mut self, unit: usize, kind: TextureKind, is_written: bool) -> Option<ImageView> {
        let ImageUnit { texture, level, is_layered, layer, format, .. } = self.image_units.units.get(unit)?.as_ref()?;
        let (texture, format) = (texture.as_ref()?, InternalFormat::new(*format)?.in_specified_order().storage);
        // A shader may also take a single layer for the texture's own kind, as on other drivers. It then has no others.
        if kind != texture.kind && (*is_layered || kind != kind_of_layer(texture.kind)) {
            return None;
        }
        let data = texture.lock();
        let (texels, own) = if texture.kind == TextureKind::Buffer {
            let (buffer, range) = data.buffer.range.lend(&mut self.renderer, is_written)?;
            (Texels::Buffer(buffer, range), data.buffer.format(self.options.features))
        } else {
            let layer = Some(*layer).filter(|_| !*is_layered && has_layers(texture.kind));
            let (layers, own) = data.image_layers(*level, layer)?;
            // An upload must not rename an image that a recorded draw is still to write.
            layers.iter().filter(|_| is_written).for_each(|layers| layers.image.share());
            (Texels::Layers(layers), own)
        };
        // A format such as `GL_RGB8` or `GL_RGB5_A1` is stored at a larger size than its name says.
        let is_exact = own.view_class() == Some(ViewClass::Bits(8 * own.storage.bytes()));
        let has_own_size = is_exact || !own.is_sized() || texture.kind == TextureKind::Buffer;
        let is_compatible = has_own_size && own.base.is_color() && own.storage.bytes() == format.bytes();
        is_compatible.then(|| ImageView { texels, format, shape: shape_of(kind), is_written })
    }
}
