//! What an image unit reaches of a texture (OpenGL 4.6, section 8.26).

use super::target::faces;
use super::{InternalFormat, TextureObject};
use crate::gl::prelude::*;
use render::{Buffer, Image, TextureKind};
use std::ops::Range;

pub enum TexelStorage {
    /// One image, or one for each face of a cube map, each with the first of its layers that the level has.
    Images {
        faces: Vec<(Arc<Image>, u32)>,
        layers: u32,
    },
    Buffer(Arc<Buffer>, Range<usize>),
}

impl Context {
    /// The storage of a level for the next draw or dispatch, and its format. None if the texture is incomplete, or
    /// does not use that level.
    pub(in crate::gl) fn texel_storage(
        &mut self,
        texture: &TextureObject,
        level: usize,
        is_written: bool,
    ) -> Option<(TexelStorage, InternalFormat)> {
        let data = texture.lock();
        if texture.kind == TextureKind::Buffer {
            let (buffer, range) = data.buffer.range.lend(&mut self.renderer, is_written)?;
            return Some((TexelStorage::Buffer(buffer, range), data.buffer.format(self.features())));
        }
        let shape = data.level(level, 0)?.shape;
        if !data.uses_level(level) || shape.format.compression.is_some() || shape.borders != [0; 3] {
            return None;
        }
        let face =
            |face| data.level(level, face).filter(|it| it.shape == shape).map(|it| (it.image.clone(), it.first_layer));
        let faces: Vec<_> = (0..faces(texture.kind)).map(face).collect::<Option<_>>()?;
        // An upload must not rename an image that a recorded draw is still to write.
        faces.iter().filter(|_| is_written).for_each(|(image, _)| image.share());
        Some((TexelStorage::Images { faces, layers: shape.size[2] as u32 }, shape.format))
    }
}
