//! The level of a texture that a command acts on, and the ways in which its storage is replaced or written.

use super::object::{Level, TextureData, TextureObject};
use super::target::{Shape, dimensions, takes_pixels};
use super::{ImageTarget, InternalFormat};
use crate::gl::prelude::*;
use render::{RawCopy, Region, Renderer, TextureKind};
use tilegl_format::Storage;

#[derive(Clone)]
pub struct LevelRef {
    pub texture: Arc<TextureObject>,
    pub target: ImageTarget,
    /// A command that names a cube map, and not a face of it, takes the faces as layers.
    has_all_faces: bool,
}

/// The part of a command's region that lies in one image.
pub struct Part {
    pub level: LevelRef,
    pub region: Region,
    /// How many of the command's layers come before it.
    pub skipped: u32,
}

impl LevelRef {
    /// A level with all of its faces.
    pub fn whole(texture: Arc<TextureObject>, level: i32) -> Result<Self> {
        let target = ImageTarget::first(texture.kind).at_level(level)?;
        Ok(Self { has_all_faces: texture.kind == TextureKind::Cube, texture, target })
    }

    /// How many dimensions its pixels have in the program's memory.
    pub fn dimensions(&self) -> usize {
        dimensions(self.target.kind) + usize::from(self.has_all_faces)
    }

    pub fn get(&self) -> Result<Level> {
        self.texture.lock().existing(self.target).cloned()
    }

    pub fn set(&self, level: Level) {
        self.texture.lock().set_level(self.target.level, self.target.face, level);
    }

    /// Whether it holds blocks that must stay as they are, since views share them or the program gave them. Pixels for
    /// it are then encoded at once.
    pub fn keeps_blocks(&self) -> Result<bool> {
        let image = self.get()?.image;
        Ok(image.format().compression().is_some() && (image.is_shared() || self.texture.lock().has_given_blocks))
    }

    pub fn shape(&self) -> Result<Shape> {
        let mut data = self.texture.lock();
        let mut shape = data.existing(self.target)?.shape;
        if self.has_all_faces {
            let is_like = |face| data.level(self.target.level, face).is_some_and(|level| level.shape == shape);
            require!((1..6).all(is_like), INVALID_OPERATION, "the faces of the cube map differ");
            shape.size[2] = 6;
        }
        Ok(shape)
    }

    /// Cuts a region of its [shape](Self::shape) where one image ends and the next begins.
    pub fn parts(&self, region: Region) -> impl Iterator<Item = Part> {
        let count = if self.has_all_faces { region.layers } else { 1 };
        (0..count).filter(move |_| !region.is_empty()).map(move |skipped| {
            let mut part = Part { level: Self { has_all_faces: false, ..self.clone() }, region, skipped };
            if self.has_all_faces {
                part.level.target.face = (region.layer + skipped) as usize;
                (part.region.layer, part.region.layers) = (0, 1);
            }
            part
        })
    }
}

impl Level {
    /// Checks a region again, since another context may have given the texture a new image.
    pub fn checked(&self, region: Region, format: InternalFormat) -> Result<Region> {
        let ends = [region.x + region.width, region.y + region.height, region.layer + region.layers];
        let is_inside = (0..3).all(|axis| ends[axis] as usize <= self.shape.size[axis]);
        require!(is_inside && self.shape.format == format, INVALID_OPERATION, "the image changed");
        Ok(self.in_image(region))
    }

    /// Records a copy of all of its bits to a place in another level, whose pixels or blocks are as large.
    pub fn copy_to(&self, renderer: &mut Renderer, destination: &Level, place: Region) -> Result {
        let from = self.in_image(self.shape.whole()).in_blocks(self.image.format());
        let Region { x, y, layer, .. } = destination.in_image(place).in_blocks(destination.image.format());
        copy_bits(renderer, &self.image, from, &destination.image, [x, y, layer])
    }
}

/// Copies a region, which is counted in blocks, as if both images had their channels in the specified order.
pub fn copy_bits(
    renderer: &mut Renderer,
    source: &Arc<render::Image>,
    from: Region,
    destination: &Arc<render::Image>,
    to: [u32; 3],
) -> Result {
    let swaps_red_and_blue = (source.format() == Storage::Bgra8) != (destination.format() == Storage::Bgra8);
    let (source, destination) = (source.clone(), destination.clone());
    Ok(renderer.copy_raw(RawCopy { source, from, destination, to, swaps_red_and_blue })?)
}

impl TextureData {
    pub(super) fn require_mutable(&self) -> Result {
        require!(!self.parameters.immutable, INVALID_OPERATION, "the texture's storage is immutable");
        Ok(())
    }
}

impl Context {
    /// A level that [takes pixels](takes_pixels). `dims` is how many dimensions the command has, if it says.
    pub(super) fn level_ref(&self, texture: ObjectRef, level: i32, dims: Option<usize>) -> Result<LevelRef> {
        let Bound(target) = texture else {
            let own = |kind| if kind == TextureKind::Cube { 3 } else { dimensions(kind) };
            let accepts = |kind| takes_pixels(kind) && dims.is_none_or(|dims| dims == own(kind));
            return LevelRef::whole(self.texture_of_kind(texture, accepts)?, level);
        };
        let target = ImageTarget::new(target, level, dims)?;
        Ok(LevelRef { texture: self.bound_texture(target.kind), target, has_all_faces: false })
    }

    /// The level that a command names which has no form with a target.
    pub(super) fn named_level(&self, name: u32, level: i32) -> Result<LevelRef> {
        LevelRef::whole(self.texture_of_kind(ByName(name), |kind| kind != TextureKind::Buffer)?, level)
    }

    /// Gives a proxy its shape, or a texture the level that `make` makes.
    pub(super) fn define_level(
        &mut self,
        target: ImageTarget,
        shape: Shape,
        make: impl FnOnce(&mut Self) -> Result<Level>,
    ) -> Result {
        if target.is_proxy {
            self.textures.proxies[target.kind as usize][target.level] = target.require_fit(shape).ok().map(|()| shape);
            return Ok(());
        }
        target.require_fit(shape)?;
        let texture = self.bound_texture(target.kind);
        texture.lock().require_mutable()?;
        let old = texture.lock().level(target.level, target.face).map(|level| level.image.clone());
        old.into_iter().for_each(|image| self.renderer().retire(&image));
        let level = make(self)?;
        let mut data = texture.lock();
        data.set_level(target.level, target.face, level);
        self.level_changed(&mut data, target)
    }

    pub(super) fn level_changed(&mut self, data: &mut TextureData, target: ImageTarget) -> Result {
        self.textures_changed();
        if data.parameters.generate_mipmap && target.level == *data.level_range().start() {
            data.generate_mipmaps(self.renderer(), target.face)?;
        }
        Ok(())
    }

    /// Replaces a part of a level. `fill` gets each row, as in [`Renderer::write`], with the command's z.
    pub(super) fn write_part(
        &mut self,
        part: &Part,
        format: InternalFormat,
        fill: &mut dyn FnMut(u32, u32, &mut [u8]),
    ) -> Result {
        let mut data = part.level.texture.lock();
        data.snapshots.clear();
        self.textures_changed();
        let level = data.existing(part.level.target)?;
        let region = level.checked(part.region, format)?;
        self.renderer().write(&mut level.image, region, &mut |y, z, row| fill(y, part.skipped + z, row))?;
        self.level_changed(&mut data, part.level.target)
    }
}
