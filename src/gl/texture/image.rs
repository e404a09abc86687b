//! Specifying texture images, from the program's memory or from the framebuffer (OpenGL 2.1, sections 3.8.1 and 3.8.2).

use super::object::{Level, TextureData};
use super::target::{MAX_LEVELS, Shape, dimensions, faces, proxied};
use super::{ImageTarget, InternalFormat};
use crate::gl::pixel::{ClientImage, Source, sizes};
use crate::gl::prelude::*;
use render::{Image, Rect, Region, TextureKind};
use tilegl_format::{Base, Format, S3tc};

fn texture_format(name: u32) -> Option<InternalFormat> {
    InternalFormat::new(name).filter(|format| format.base != Base::Stencil)
}

fn require_compatible(internal: InternalFormat, pixels: Format) -> Result {
    let converts = pixels != Format::Stencil && internal.base.has_depth() == pixels.has_depth();
    require!(converts, INVALID_OPERATION, "{} cannot hold {}", Named(internal.name), Named(pixels.to_gl()));
    Ok(())
}

impl InternalFormat {
    fn has_cut_outs(self) -> bool {
        self.compression == Some(S3tc::Dxt1)
    }

    /// What converts a row of `source` to this format. A DXT1 texel is opaque, or else transparent black.
    fn storer(self, source: &Source) -> Result<impl FnMut(u32, u32, &mut [u8])> {
        let mut store = source.storer(self.storage, self.base.stored())?;
        Ok(move |y, z, row: &mut [u8]| {
            store(y, z, row);
            if self.has_cut_outs() {
                for texel in row.as_chunks_mut().0 {
                    let [b, g, r, a] = *texel;
                    *texel = if a < 128 { [0; 4] } else { [b, g, r, 255] };
                }
            }
        })
    }
}

impl TextureData {
    fn require_mutable(&self) -> Result {
        require!(!self.parameters.immutable, INVALID_OPERATION, "the texture's storage is immutable");
        Ok(())
    }
}

impl Context {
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

    /// The shape of an existing level.
    pub(super) fn level_shape(&self, target: ImageTarget) -> Result<Shape> {
        Ok(self.bound_texture(target.kind).lock().existing(target)?.shape)
    }

    /// Replaces a region of a level. `fill` gets each row, as in [`render::Renderer::write`].
    pub(super) fn write_level(
        &mut self,
        target: ImageTarget,
        region: Region,
        fill: &mut dyn FnMut(u32, u32, &mut [u8]),
    ) -> Result {
        if [region.width, region.height, region.layers].contains(&0) {
            return Ok(());
        }
        let texture = self.bound_texture(target.kind);
        let mut data = texture.lock();
        data.snapshot = None;
        self.textures_changed();
        let level = data.existing(target)?;
        require!(level.shape.size[0] >= (region.x + region.width) as usize, INVALID_OPERATION, "the image changed");
        self.renderer().write(&mut level.image, region, fill)?;
        self.level_changed(&mut data, target)
    }

    /// Makes a level of pixels that have been through the transfer operations, which may have changed their size.
    fn level_from(target: ImageTarget, shape: Shape, source: Option<Source>) -> Result<Level> {
        let Some(source) = source else { return Level::blank(shape) };
        let shape = Shape { size: source.size, ..shape };
        target.require_fit(shape)?;
        Ok(Level::new(shape, Source::fill_image(shape.format.storage, shape.size, shape.format.storer(&source)?)?))
    }

    /// The image of a level that is about to be given pixels. If it is stored as blocks, it is decoded for good.
    fn stored_as_pixels(&mut self, target: ImageTarget) -> Result<Arc<Image>> {
        let texture = self.bound_texture(target.kind);
        let mut data = texture.lock();
        let level = data.existing(target)?;
        if level.image.format() != level.shape.format.storage {
            let decoded = Level::new(level.shape, level.pixels()?);
            data.set_level(target.level, target.face, decoded);
            self.textures_changed();
        }
        Ok(data.existing(target)?.image.clone())
    }

    fn write_source(&mut self, target: ImageTarget, offset: [i32; 3], source: Option<Source>) -> Result {
        let (shape, Some(source)) = (self.level_shape(target)?, source) else { return Ok(()) };
        let (mut store, region) = (shape.format.storer(&source)?, shape.region(offset, source.size)?);
        self.stored_as_pixels(target)?;
        self.write_level(target, region, &mut store)
    }

    pub(crate) fn tex_image(
        &mut self,
        target: u32,
        level: i32,
        format: u32,
        border: usize,
        image: ClientImage,
    ) -> Result {
        let target = ImageTarget::or_proxy(target, level, Some(image.dims))?;
        let format =
            texture_format(format).ok_or_else(|| gl_error!(INVALID_VALUE, "{} is no format", Named(format)))?;
        let (size, pixel) = (image.size()?, image.pixel_type()?);
        require_compatible(format, pixel.format)?;
        let shape = target.shape(format, size, border)?;
        self.define_level(target, shape, |gl| Self::level_from(target, shape, gl.unpack_for_texture(&image)?))
    }

    pub(crate) fn tex_sub_image(&mut self, target: u32, level: i32, offset: [i32; 3], image: ClientImage) -> Result {
        let target = ImageTarget::new(target, level, Some(image.dims))?;
        let (size, pixel, shape) = (image.size()?, image.pixel_type()?, self.level_shape(target)?);
        require_compatible(shape.format, pixel.format)?;
        shape.region(offset, self.convolved_size(size, image.dims))?;
        let source = self.unpack_for_texture(&image)?;
        self.write_source(target, offset, source)
    }

    /// `from` is x, y, width and height.
    pub(crate) fn copy_tex_image(
        &mut self,
        dims: u32,
        target: u32,
        level: i32,
        format: u32,
        from: [i32; 4],
        border: usize,
    ) -> Result {
        let target = ImageTarget::new(target, level, Some(dims as usize))?;
        let format = texture_format(format).filter(|_| format > 4).ok_or_else(|| invalid_enum(format))?;
        let shape = target.shape(format, sizes([from[2], from[3], 1])?, border)?;
        let (from, pixels) = (Rect::new(from[0], from[1], from[2], from[3]), format.pixel_format());
        self.define_level(target, shape, |gl| {
            if gl.changes_pixels(pixels) || format.has_cut_outs() {
                return Self::level_from(target, shape, gl.copy_for_texture(pixels, from, dims as usize)?);
            }
            let [width, height, _] = shape.size.map(|side| side as u32);
            let level = Level::new(shape, Image::new(format.storage, width, height, 1)?);
            gl.copy_from_framebuffer(pixels, from, &level.image, [0; 3]).map(|()| level)
        })
    }

    pub(crate) fn copy_tex_sub_image(
        &mut self,
        dims: u32,
        target: u32,
        level: i32,
        offset: [i32; 3],
        from: [i32; 4],
    ) -> Result {
        let (dims, size) = (dims as usize, sizes([from[2], from[3], 1])?);
        let target = ImageTarget::new(target, level, Some(dims))?;
        let shape = self.level_shape(target)?;
        let (from, pixels) = (Rect::new(from[0], from[1], from[2], from[3]), shape.format.pixel_format());
        let region = shape.region(offset, self.convolved_size(size, dims.min(2)))?;
        if self.changes_pixels(pixels) || shape.format.has_cut_outs() {
            let source = self.copy_for_texture(pixels, from, dims.min(2))?;
            return self.write_source(target, offset, source);
        }
        let image = self.stored_as_pixels(target)?;
        self.copy_from_framebuffer(pixels, from, &image, [region.x, region.y, region.layer])?;
        self.level_changed(&mut self.bound_texture(target.kind).lock(), target)
    }

    pub(crate) fn tex_storage(&mut self, dims: u32, target: u32, levels: usize, format: u32, size: [i32; 3]) -> Result {
        let kind = TextureKind::from_gl(target).or(proxied(target)).filter(|&kind| dimensions(kind) == dims as usize);
        let kind = kind.ok_or_else(|| invalid_enum(target))?;
        let target = ImageTarget { kind, face: 0, level: 0, is_proxy: proxied(target).is_some() };
        let format = InternalFormat::sized(format).and(texture_format(format)).ok_or_else(|| invalid_enum(format))?;
        let base = target.shape(format, sizes(size)?, 0)?;
        require!(levels > 0 && !base.is_empty(), INVALID_VALUE, "the storage is empty");
        let mipmaps = |shape: &Shape| shape.halved().filter(|_| kind != TextureKind::Rectangle);
        let shapes: Vec<Shape> = std::iter::successors(Some(base), mipmaps).take(levels).collect();
        require!(shapes.len() == levels, INVALID_OPERATION, "an image of this size has fewer levels");
        if target.is_proxy {
            let shape = |level| shapes.get(level).copied().filter(|_| target.require_fit(base).is_ok());
            self.textures.proxies[kind as usize] = std::array::from_fn::<_, MAX_LEVELS, _>(shape);
            return Ok(());
        }
        let texture = self.bound_texture(kind);
        let mut data = texture.lock();
        require!(texture.name != 0, INVALID_OPERATION, "a default texture cannot have immutable storage");
        data.require_mutable().and(target.require_fit(base))?;
        let images = shapes.into_iter().flat_map(|shape| (0..faces(kind)).map(move |_| Level::blank(shape)));
        let images = images.collect::<Result<Vec<_>>>()?;
        data.clear_levels();
        for (index, level) in images.into_iter().enumerate() {
            data.set_level(index / faces(kind), index % faces(kind), level);
        }
        data.parameters.immutable = true;
        self.textures_changed();
        Ok(())
    }
}
