//! Specifying texture images, from the program's memory or from the framebuffer (OpenGL 2.1, sections 3.8.1 and 3.8.2).

use super::level::{LevelRef, Part};
use super::object::Level;
use super::target::{Shape, faces, oriented};
use super::{ImageTarget, InternalFormat, embedded};
use crate::gl::Api;
use crate::gl::pixel::{ClientImage, ClientPixel, Source, sizes};
use crate::gl::prelude::*;
use render::{Image, Rect, Region, TextureKind};
use tilegl_format::{Base, Compression, Format, PixelType};

fn require_compatible(internal: InternalFormat, pixel: PixelType) -> Result {
    let converts = (internal.base == Base::Stencil) == (pixel.format == Format::Stencil)
        && internal.base.has_depth() == pixel.format.has_depth()
        && internal.is_integer() == pixel.is_integer;
    require!(converts, INVALID_OPERATION, "{} cannot hold such pixels", Named(internal.name));
    internal.require_encoder()
}

/// Makes each BGRA8 texel opaque, or else transparent black.
fn cut_out(row: &mut [u8]) {
    for texel in row.as_chunks_mut().0 {
        let [b, g, r, a] = *texel;
        *texel = if a < 128 { [0; 4] } else { [b, g, r, 255] };
    }
}

fn zero_negative_halves(row: &mut [u8]) {
    row.as_chunks_mut().0.iter_mut().for_each(|half| *half = i16::from_le_bytes(*half).max(0).to_le_bytes());
}

impl InternalFormat {
    /// What limits a row of stored texels to the values that the format's blocks can hold, if they can hold fewer.
    fn limiter(self) -> Option<fn(&mut [u8])> {
        match self.compression? {
            Compression::Dxt1 => Some(cut_out),
            Compression::BptcFloat => Some(zero_negative_halves),
            _ => None,
        }
    }

    fn require_encoder(self) -> Result {
        let has_one = self.compression.is_none_or(Compression::has_encoder);
        require!(has_one, INVALID_OPERATION, "{} takes only blocks", Named(self.name));
        Ok(())
    }

    /// What converts a row of `source` to this format.
    fn storer(self, kind: TextureKind, source: &Source) -> Result<impl FnMut(u32, u32, &mut [u8])> {
        let (mut store, limiter) = (source.storer(self.storage, self.base.stored())?, self.limiter());
        Ok(move |y, z, row: &mut [u8]| {
            let [_, y, z] = oriented(kind, [0, y, z]);
            store(y, z, row);
            if let Some(limit) = limiter {
                limit(row);
            }
        })
    }
}

impl Context {
    pub(super) fn texture_format(&self, name: u32) -> Option<InternalFormat> {
        self.internal_format(name).filter(|format| {
            self.features().version.api != Api::Es1
                || format.base.is_color() && format.compression.is_none_or(Compression::has_encoder)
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
        self.changes_pixels(format.pixel_format()) && !format.is_integer() || format.limiter().is_some()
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
    fn stored_as_pixels(&mut self, level: &LevelRef) -> Result<Level> {
        let stored = level.get()?;
        if stored.image.format() == stored.shape.format.storage {
            return Ok(stored);
        }
        level.set(Level::new(stored.shape, stored.pixels()?));
        self.textures_changed();
        level.get()
    }

    fn write_source(&mut self, level: &LevelRef, offset: [i32; 3], source: Option<Source>) -> Result {
        let (shape, Some(source)) = (level.shape()?, source) else { return Ok(()) };
        let (mut store, region) = (shape.format.storer(shape.kind, &source)?, shape.region(offset, source.size)?);
        for part in level.parts(region) {
            if part.level.keeps_blocks()? {
                self.encode_part(&part, &mut store)?;
            } else {
                self.stored_as_pixels(&part.level)?;
                self.write_part(&part, shape.format, &mut store)?;
            }
        }
        Ok(())
    }

    /// Gives pixels to a level that [keeps its blocks](LevelRef::keeps_blocks).
    fn encode_part(&mut self, part: &Part, store: &mut dyn FnMut(u32, u32, &mut [u8])) -> Result {
        let stored = &part.level.get()?;
        let Region { width, height, layers, .. } = stored.checked(part.region, stored.shape.format)?;
        let shape = Shape { size: [width, height, layers].map(|side| side as usize), ..stored.shape };
        let pixels = Source::fill_image(shape.format.storage, shape.size, |y, z, row| store(y, part.skipped + z, row))?;
        Level::new(shape, pixels).encoded(self.renderer())?.copy_to(self.renderer(), stored, part.region)?;
        self.level_changed(&mut part.level.texture.lock(), part.level.target)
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
        let is_es = self.features().version.api == Api::Es2;
        let (format, image) = match self.texture_format(format) {
            Some(format) if is_es && format.require_encoder().is_err() => {
                return Err(gl_error!(INVALID_VALUE, "{} takes only blocks", Named(format.name)));
            }
            _ if is_es => embedded::upload(format, image)?,
            found => (found.ok_or_else(|| gl_error!(INVALID_VALUE, "{} is no format", Named(format)))?, image),
        };
        require_compatible(format, image.pixel_type()?)?;
        let shape = target.shape(format, size, border)?;
        self.define_level(target, shape, |gl| Self::level_from(target, shape, gl.unpack_for_texture(&image)?))
    }

    pub(crate) fn tex_sub_image(
        &mut self,
        texture: ObjectRef,
        level: i32,
        offset: [i32; 3],
        image: ClientImage,
    ) -> Result {
        let level = self.level_ref(texture, level, Some(image.dims))?;
        let size = image.size()?;
        let image = match self.features().version.api {
            // The pixels' enums are checked even if there is no image.
            Api::Es2 => embedded::upload(level.shape().map_or(RGBA, |shape| shape.format.name), image)?.1,
            _ => image,
        };
        let (pixel, shape) = (image.pixel_type()?, level.shape()?);
        require_compatible(shape.format, pixel)?;
        shape.region(offset, self.convolved_size(size, image.dims))?;
        let source = self.unpack_for_texture(&image)?;
        self.write_source(&level, offset, source)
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
        texture: ObjectRef,
        dims: usize,
        level: i32,
        offset: [i32; 3],
        from: [i32; 4],
    ) -> Result {
        let (size, level) = (sizes([from[2], from[3], 1])?, self.level_ref(texture, level, Some(dims))?);
        let shape = level.shape()?;
        let (from, pixels) = (Rect::new(from[0], from[1], from[2], from[3]), shape.format.pixel_format());
        let region = shape.region(offset, self.convolved_size(size, dims.min(2)))?;
        self.require_copyable(shape.format, false)?;
        if self.changes_copies(shape.format) || level.keeps_blocks()? {
            let source = self.copy_for_texture(pixels, from, dims.min(2))?;
            return self.write_source(&level, offset, source);
        }
        for Part { level, region, .. } in level.parts(region) {
            let stored = self.stored_as_pixels(&level)?;
            self.copy_to_level(&stored, from, region)?;
            self.level_changed(&mut level.texture.lock(), level.target)?;
        }
        Ok(())
    }

    /// `part` is an offset and a size. Without it, the whole level is cleared.
    pub(crate) fn clear_tex_image(
        &mut self,
        name: u32,
        level: i32,
        part: Option<[[i32; 3]; 2]>,
        value: ClientPixel,
    ) -> Result {
        let level = self.named_level(name, level)?;
        let (shape @ Shape { format, .. }, given) = (level.shape()?, value.format()?);
        require!(format.compression.is_none(), INVALID_OPERATION, "a compressed image cannot be cleared");
        let is_like = format.base.has_stencil() == given.has_stencil() && given != Format::ColorIndex;
        require!(is_like, INVALID_OPERATION, "{} cannot hold such pixels", Named(format.name));
        require_compatible(format, value.pixel_type()?)?;
        let outside = |_| gl_error!(INVALID_OPERATION, "the region exceeds the image");
        let region = match part {
            Some([offset, size]) => shape.region(offset, sizes(size)?).map_err(outside)?,
            None => shape.whole(),
        };
        let texel = value.stored_as(format)?;
        for Part { level, region, .. } in level.parts(region) {
            let stored = level.get()?;
            self.renderer().fill_raw(&stored.image, stored.checked(region, format)?, texel.clone());
        }
        self.textures_changed();
        Ok(())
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
}
