//! Immutable storage (OpenGL 4.6, section 8.19).

use super::ImageTarget;
use super::object::{Level, TextureObject};
use super::target::{Shape, dimensions, faces, has_mipmaps, proxied, takes_pixels};
use crate::gl::pixel::sizes;
use crate::gl::prelude::*;
use render::TextureKind;

impl Context {
    /// The first image of the texture or the proxy that a command gives storage to, and that texture.
    pub(super) fn storage_target(
        &self,
        texture: ObjectRef,
        accepts: impl Fn(TextureKind) -> bool,
    ) -> Result<(ImageTarget, Option<Arc<TextureObject>>)> {
        if let Bound(target) = texture
            && let Some(kind) = proxied(target).filter(|&kind| accepts(kind))
        {
            return Ok((ImageTarget { is_proxy: true, ..ImageTarget::first(kind) }, None));
        }
        self.texture_of_kind(texture, accepts).map(|object| (ImageTarget::first(object.kind), Some(object)))
    }

    /// Gives a texture, or else a proxy, a level of each shape.
    pub(super) fn allocate_levels(
        &mut self,
        target: ImageTarget,
        texture: Option<&TextureObject>,
        shapes: &[Shape],
    ) -> Result {
        let (kind, fits) = (target.kind, target.require_fit(shapes[0]));
        let Some(texture) = texture else {
            let shape = |level| shapes.get(level).copied().filter(|_| fits.is_ok());
            self.textures.proxies[kind as usize] = std::array::from_fn(shape);
            return Ok(());
        };
        let mut data = texture.lock();
        fits?;
        require!(texture.name != 0, INVALID_OPERATION, "a default texture cannot have immutable storage");
        data.require_mutable()?;
        let images = shapes.iter().flat_map(|&shape| (0..faces(kind)).map(move |_| Level::blank(shape)));
        let images = images.collect::<Result<Vec<_>>>()?;
        data.clear_levels();
        for (index, level) in images.into_iter().enumerate() {
            data.set_level(index / faces(kind), index % faces(kind), level);
        }
        data.parameters.immutable = true;
        self.textures_changed();
        Ok(())
    }

    pub(crate) fn tex_storage(
        &mut self,
        texture: ObjectRef,
        dims: usize,
        levels: usize,
        format: u32,
        size: [i32; 3],
    ) -> Result {
        let (target, texture) = self.storage_target(texture, |kind| takes_pixels(kind) && dimensions(kind) == dims)?;
        let sized = self.texture_format(format).filter(|it| it.name == format && it.is_sized());
        let base = target.shape(sized.ok_or_else(|| invalid_enum(format))?, sizes(size)?, 0)?;
        require!(levels > 0 && !base.is_empty(), INVALID_VALUE, "the storage is empty");
        let mipmaps = |shape: &Shape| shape.halved().filter(|_| has_mipmaps(target.kind));
        let shapes: Vec<Shape> = std::iter::successors(Some(base), mipmaps).take(levels).collect();
        require!(shapes.len() == levels, INVALID_OPERATION, "an image of this size has fewer levels");
        self.allocate_levels(target, texture.as_deref(), &shapes)
    }
}
