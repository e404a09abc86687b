//! Specifying texture images, from the program's memory or from the framebuffer (OpenGL 2.1, sections 3.8.1 and 3.8.2).

use super::object::{Level, TextureData};
use super::target::{MAX_LEVELS, Shape, dimensions, faces, has_mipmaps, oriented, proxied, takes_pixels};
use super::{ImageTarget, InternalFormat, embedded};
use crate::gl::Api;
use crate::gl::pixel::{ClientImage, Source, sizes};
use crate::gl::prelude::*;
use render::{Image, Rect, Region, TextureKind};
use tilegl_format::{Base, Compression, Format, PixelType};

fn require_compatible(internal: InternalFormat, pixel: PixelType) -> Result {
    let converts = pixel.format != Format::Stencil
        && internal.base.has_depth() == pixel.format.has_depth()
        && internal.is_integer() == pixel.is_integer;
    require!(converts, INVALID_OPERATION, "{} cannot hold such pixels", Named(internal.name));
    internal.require_encoder()
}

impl InternalFormat {
    fn has_cut_outs(self) -> bool {
        self.compression == Some(Compression::Dxt1)
    }

    fn require_encoder(self) -> Result {
        let has_one = self.compression.is_none_or(Compression::has_encoder);
        require!(has_one, INVALID_OPERATION, "{} takes only blocks", Named(self.name));
        Ok(())
    }

    /// What converts a row of `source` to this format. A DXT1 texel is opaque, or else transparent black.
    fn storer(self, kind: TextureKind, source: &Source) -> Result<impl FnMut(u32, u32, &mut [u8])> {
        let mut store = source.storer(self.storage, self.base.stored())?;
        Ok(move |y, z, row: &mut [u8]| {
            let [_, y, z] = oriented(kind, [0, y, z]);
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
    pub(super) fn require_mutable(&self) -> Result {
        require!(!self.parameters.immutable, INVALID_OPERATION, "the texture's storage is immutable");
        Ok(())
    }
}

impl Context {
    fn texture_format(&self, name: u32) -> Option<InternalFormat> {
        self.internal_format(name).filter(|format| match self.features().version.api {
            Api::Es1 => format.base.is_color() && format.compression.is_none_or(Compression::has_encoder),
            _ => format.base != Base::Stencil,
        })
    }

    /// Only the compatibility profile has borders.
    pub(super) fn checked_border(&self, border: usize) -> Result<usize> {
        let is_allowed = border == 0 || self.features().has_fixed_function();
        require!(is_allowed, INVALID_VALUE, "the border must be 0");
        Ok(border)
    }

    /// Checks that the read framebuffer can be copied to an image of this format, which may be a new one.
    fn require_copyable(&mut self, format: InternalFormat, is_new: bool) -> Result {
        let is_es = self.features().version.api == Api::Es2;
        let buffer = self.readable(if is_es { Format::Rgba } else { format.pixel_format() })?.format;
        require!(buffer.is_integer() == format.is_integer(), INVALID_OPERATION, "only one of the two holds integers");
        if is_es { embedded::require_copyable(buffer, format, is_new) } else { format.require_encoder() }
    }

    /// Whether a copy from the framebuffer needs more than a blit.
    fn changes_copies(&self, format: InternalFormat) -> bool {
        self.changes_pixels(format.pixel_format()) && !format.is_integer() || format.has_cut_outs()
    }

    /// Records a copy from the framebuffer to a region of a level.
    fn copy_to_level(&mut self, level: &Level, from: Rect, region: Region) -> Result {
        let (pixels, layer) = (level.shape.format.pixel_format(), level.first_layer + region.layer);
        if level.shape.kind != TextureKind::D1Array {
            return self.copy_from_framebuffer(pixels, from, &level.image, [region.x, region.y, layer]);
        }
        (from.y0..from.y1).zip(layer..).try_for_each(|(y, layer)| {
            self.copy_from_framebuffer(pixels, Rect { y0: y, y1: y + 1, ..from }, &level.image, [region.x, 0, layer])
        })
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
        data.snapshots.clear();
        self.textures_changed();
        let level = data.existing(target)?;
        let ends = [region.x + region.width, region.y + region.height, region.layer + region.layers];
        require!(
            (0..3).all(|axis| ends[axis] as usize <= level.shape.size[axis]),
            INVALID_OPERATION,
            "the image changed"
        );
        self.renderer().write(&mut level.image, Region { layer: level.first_layer + region.layer, ..region }, fill)?;
        self.level_changed(&mut data, target)
    }

    /// Makes a level of pixels that have been through the transfer operations, which may have changed their size.
    fn level_from(target: ImageTarget, shape: Shape, source: Option<Source>) -> Result<Level> {
        let Some(source) = source else { return Level::blank(shape) };
        let shape = Shape { size: oriented(shape.kind, source.size), ..shape };
        target.require_fit(shape)?;
        Ok(Level::new(
            shape,
            Source::fill_image(shape.format.storage, shape.size, shape.format.storer(shape.kind, &source)?)?,
        ))
    }

    /// A level that is about to be given pixels. If it is stored as blocks, it is decoded for good.
    fn stored_as_pixels(&mut self, target: ImageTarget) -> Result<Level> {
        let texture = self.bound_texture(target.kind);
        let mut data = texture.lock();
        let level = data.existing(target)?;
        if level.image.format() != level.shape.format.storage {
            let decoded = Level::new(level.shape, level.pixels()?);
            data.set_level(target.level, target.face, decoded);
            self.textures_changed();
        }
        Ok(data.existing(target)?.clone())
    }

    fn write_source(&mut self, target: ImageTarget, offset: [i32; 3], source: Option<Source>) -> Result {
        let (shape, Some(source)) = (self.level_shape(target)?, source) else { return Ok(()) };
        let (mut store, region) = (shape.format.storer(shape.kind, &source)?, shape.region(offset, source.size)?);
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
        let (size, border) = (image.size()?, self.checked_border(border)?);
        let (format, image) = match self.texture_format(format) {
            _ if self.features().version.api == Api::Es2 => embedded::upload(format, image)?,
            found => (found.ok_or_else(|| gl_error!(INVALID_VALUE, "{} is no format", Named(format)))?, image),
        };
        require_compatible(format, image.pixel_type()?)?;
        let shape = target.shape(format, size, border)?;
        self.define_level(target, shape, |gl| Self::level_from(target, shape, gl.unpack_for_texture(&image)?))
    }

    pub(crate) fn tex_sub_image(&mut self, target: u32, level: i32, offset: [i32; 3], image: ClientImage) -> Result {
        let target = ImageTarget::new(target, level, Some(image.dims))?;
        let size = image.size()?;
        let image = match self.features().version.api {
            // The pixels' enums are checked even if there is no image.
            Api::Es2 => embedded::upload(self.level_shape(target).map_or(RGBA, |shape| shape.format.name), image)?.1,
            _ => image,
        };
        let (pixel, shape) = (image.pixel_type()?, self.level_shape(target)?);
        require_compatible(shape.format, pixel)?;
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
        let format = self.texture_format(format).filter(|_| format > 4).ok_or_else(|| invalid_enum(format))?;
        let shape = target.shape(format, sizes([from[2], from[3], 1])?, self.checked_border(border)?)?;
        let (from, pixels) = (Rect::new(from[0], from[1], from[2], from[3]), format.pixel_format());
        self.define_level(target, shape, |gl| {
            gl.require_copyable(format, true)?;
            if gl.changes_copies(format) {
                return Self::level_from(target, shape, gl.copy_for_texture(pixels, from, dims as usize)?);
            }
            let [width, height, layers] = shape.size.map(|side| side as u32);
            let level = Level::new(shape, Image::new(format.storage, width, height, layers)?);
            gl.copy_to_level(&level, from, level.image.region()).map(|()| level)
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
        self.require_copyable(shape.format, false)?;
        if self.changes_copies(shape.format) {
            let source = self.copy_for_texture(pixels, from, dims.min(2))?;
            return self.write_source(target, offset, source);
        }
        let level = self.stored_as_pixels(target)?;
        self.copy_to_level(&level, from, region)?;
        self.level_changed(&mut self.bound_texture(target.kind).lock(), target)
    }

    /// Keeping the texels is one way to leave them undefined, so this only checks its arguments.
    pub(crate) fn invalidate_tex_image(&mut self, name: u32, level: i32, part: Option<[[i32; 3]; 2]>) -> Result {
        let texture = self.shared.textures.lock().get(name).cloned();
        let texture = texture.ok_or_else(|| gl_error!(INVALID_VALUE, "{name} is not a texture"))?;
        let (kind, level) = (texture.kind, ImageTarget::first(texture.kind).at_level(level)?.level);
        let Some([offset, size]) = part else { return Ok(()) };
        let data = texture.lock();
        let shape = data.level(level, 0).map(|level| (level.shape.size, level.shape.borders));
        let ([width, height, depth], borders) = shape.unwrap_or(([data.buffer.texels(), 1, 1], [0; 3]));
        let (sides, size) = (oriented(kind, [width, height, depth * faces(kind)]), sizes(size)?);
        let is_inside = |axis: usize| {
            usize::try_from(i64::from(offset[axis]) + borders[axis] as i64)
                .is_ok_and(|start| start + size[axis] <= sides[axis])
        };
        require!((0..3).all(is_inside), INVALID_VALUE, "the region exceeds the image");
        Ok(())
    }

    pub(crate) fn tex_storage(&mut self, dims: u32, target: u32, levels: usize, format: u32, size: [i32; 3]) -> Result {
        let kind = TextureKind::from_gl(target)
            .or(proxied(target))
            .filter(|&kind| takes_pixels(kind) && dimensions(kind) == dims as usize);
        let kind = kind.ok_or_else(|| invalid_enum(target))?;
        let target = ImageTarget { kind, face: 0, level: 0, is_proxy: proxied(target).is_some() };
        let format = self
            .texture_format(format)
            .filter(|it| it.name == format && it.is_sized())
            .ok_or_else(|| invalid_enum(format))?;
        let base = target.shape(format, sizes(size)?, 0)?;
        require!(levels > 0 && !base.is_empty(), INVALID_VALUE, "the storage is empty");
        let mipmaps = |shape: &Shape| shape.halved().filter(|_| has_mipmaps(kind));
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
