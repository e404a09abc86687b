//! Compressed images (OpenGL 2.1, section 3.8.3). Blocks are stored as they arrive.

use super::level::{LevelRef, Part};
use super::object::Level;
use super::{ImageTarget, InternalFormat};
use crate::gl::pixel::Packed;
use crate::gl::pixel::{ClientBytes, Source, sizes};
use crate::gl::prelude::*;
use render::{Image, Region, Renderer};
use tilegl_format::{Compression, DataType, Format, PixelType, Storage};

fn specific_format(name: u32) -> Result<(InternalFormat, Compression)> {
    let format = InternalFormat::new(name).filter(|_| !(RGB_S3TC..=RGBA4_DXT5_S3TC).contains(&name));
    format.and_then(|format| Some((format, format.compression?))).ok_or_else(|| invalid_enum(name))
}

fn require_size(data: &ClientBytes, expected: usize) -> Result {
    require!(usize::try_from(data.len) == Ok(expected), INVALID_VALUE, "such an image takes {expected} bytes");
    Ok(())
}

/// What sets each row of blocks of an image, which is `height` texels high, to its part of `blocks`.
fn block_rows(codec: Compression, blocks: &[u8], height: usize) -> impl FnMut(u32, u32, &mut [u8]) {
    move |y, z, row| {
        let number = z as usize * height.div_ceil(codec.block_size()[1] as usize) + y as usize;
        row.copy_from_slice(&blocks[number * row.len()..][..row.len()]);
    }
}

impl Level {
    /// The level as its format stores it. A compressed one that was given pixels has kept them at their full quality,
    /// and is encoded now.
    pub fn encoded(self, renderer: &mut Renderer) -> Result<Level> {
        match self.pending_codec() {
            Some(codec) => Ok(Level::new(self.shape, self.encode(renderer, codec, self.in_image(self.shape.whole()))?)),
            None => Ok(self),
        }
    }

    /// An image that has a region of the level as `format` stores it, and the region's place there in blocks. Only
    /// that region is encoded, and the level stays as it is.
    pub fn bits_of(
        &self,
        renderer: &mut Renderer,
        region: Region,
        format: InternalFormat,
    ) -> Result<(Arc<Image>, Region)> {
        let (mut image, mut region) = (self.image.clone(), self.checked(region, format)?);
        if let Some(codec) = self.pending_codec() {
            image = Arc::new(self.encode(renderer, codec, region)?);
            region = image.region();
        }
        let place = region.in_blocks(image.format());
        Ok((image, place))
    }

    /// Its codec, if it is compressed but holds pixels.
    fn pending_codec(&self) -> Option<Compression> {
        self.shape.format.compression.filter(|_| self.image.format().compression().is_none())
    }

    /// The blocks for a region of its image, which holds pixels.
    fn encode(&self, renderer: &mut Renderer, codec: Compression, region: Region) -> Result<Image> {
        require!(codec.has_encoder(), INVALID_OPERATION, "generated mipmaps of this format have no blocks");
        let (Level { shape, image, .. }, texel_bytes) = (self, self.image.format().bytes());
        renderer.wait_for_writes(image);
        let size @ [width, height, _] = [region.width, region.height, region.layers].map(|side| side as usize);
        let (mut texels, mut blocks) = (try_vec(0, width * height * texel_bytes)?, try_vec(0, codec.bytes(size))?);
        for (blocks, layer) in blocks.chunks_exact_mut(codec.bytes([width, height, 1]).max(1)).zip(region.layer..) {
            for (row, y) in texels.chunks_exact_mut(width * texel_bytes).zip(region.y..) {
                row.copy_from_slice(&image.row(y, layer)[region.x as usize * texel_bytes..][..row.len()]);
            }
            if image.format() == Storage::Bgra8 && !shape.format.base.has_alpha() {
                texels.iter_mut().skip(3).step_by(4).for_each(|alpha| *alpha = 0xff);
            }
            codec.encode(&texels, width, blocks);
        }
        Source::fill_image(shape.format.native_storage(), size, block_rows(codec, &blocks, height))
    }
}

impl Context {
    pub(crate) fn compressed_tex_image(
        &mut self,
        target: u32,
        dims: u32,
        level: i32,
        format: u32,
        [width, height, depth, border]: [i32; 4],
        data: ClientBytes,
    ) -> Result {
        let size = sizes([width, height, depth])?;
        if (PALETTE4_RGB8_OES..=PALETTE8_RGB5_A1_OES).contains(&format) {
            require!(border == 0, INVALID_VALUE, "the border must be 0");
            return self.paletted_tex_image(target, level.saturating_neg(), format, size, data);
        }
        let target = ImageTarget::or_proxy(target, level, Some(dims as usize))?;
        let (format, codec) = specific_format(format)?;
        let shape = target.shape(format, size, self.checked_border(border.convert()?)?)?;
        require_size(&data, codec.bytes(size))?;
        self.define_level(target, shape, |gl| {
            let Some(blocks) = gl.unpack_bytes(&data)? else { return Level::blank(shape) };
            gl.bound_texture(target.kind).lock().has_given_blocks = true;
            Ok(Level::new(
                shape,
                Source::fill_image(format.native_storage(), size, block_rows(codec, &blocks, size[1]))?,
            ))
        })
    }

    pub(crate) fn compressed_tex_sub_image(
        &mut self,
        texture: ObjectRef,
        dims: usize,
        level: i32,
        [offset, size]: [[i32; 3]; 2],
        format: u32,
        data: ClientBytes,
    ) -> Result {
        let (level, size) = (self.level_ref(texture, level, Some(dims))?, sizes(size)?);
        require!(InternalFormat::uncompressed(format).is_none(), INVALID_OPERATION, "{} has no blocks", Named(format));
        let (format, codec) = specific_format(format)?;
        let shape = level.shape()?;
        require!(shape.format.name == format.name, INVALID_OPERATION, "the image has another format");
        require!(format.name != ETC1_RGB8_OES, INVALID_OPERATION, "an ETC1 image is replaced only whole");
        let region = shape.region(offset, size)?;
        require_size(&data, codec.bytes(size))?;
        let Some(patch) = self.unpack_bytes(&data)? else { return Ok(()) };
        level.parts(region).try_for_each(|part| {
            self.store_as_blocks(&part.level)?;
            self.write_part(&part, format, &mut block_rows(codec, &patch, size[1]))
        })
    }

    /// Makes a level that is about to be given blocks hold blocks. It does nothing to one that is not compressed.
    pub(super) fn store_as_blocks(&mut self, level: &LevelRef) -> Result {
        let stored = level.get()?;
        level.texture.lock().has_given_blocks |= stored.shape.format.compression.is_some();
        if stored.image.format() != stored.shape.format.native_storage() {
            level.set(stored.encoded(self.renderer())?);
            self.textures_changed();
        }
        Ok(())
    }

    /// `part` is an offset and a size. Without it, the whole level is read.
    pub(crate) fn get_compressed_tex_image(
        &mut self,
        texture: ObjectRef,
        level: i32,
        part: Option<[[i32; 3]; 2]>,
    ) -> Result<Packed> {
        let level = self.level_ref(texture, level, None)?;
        let shape = level.shape()?;
        let codec = shape.format.compression.ok_or_else(|| gl_error!(INVALID_OPERATION, "it is not compressed"))?;
        let misaligned = |error: GlError| gl_error!(INVALID_VALUE, "{}", error.reason());
        let region =
            part.map_or(Ok(shape.whole()), |[offset, size]| shape.region(offset, sizes(size)?).map_err(misaligned))?;
        let size = [region.width, region.height, region.layers].map(|side| side as usize);
        let layout = self.pack_block_layout(codec, size, level.dimensions())?;
        let mut parts = Vec::new();
        for Part { level, region, skipped } in level.parts(region) {
            let (image, blocks) = level.get()?.bits_of(self.renderer(), region, shape.format)?;
            self.renderer().wait_for_writes(&image);
            parts.push((blocks, image, skipped));
        }
        Ok(Packed::bytes(layout.extent, 1, move |bytes| {
            for (blocks, image, skipped) in parts {
                for (z, y) in (0..blocks.layers).flat_map(|z| (0..blocks.height).map(move |y| (z, y))) {
                    let row = &image.row(blocks.y + y, blocks.layer + z)[blocks.x as usize * codec.block_bytes()..];
                    let place = layout.row(y as usize, (skipped + z) as usize);
                    bytes[place.clone()].copy_from_slice(&row[..place.len()]);
                }
            }
        }))
    }

    /// The paletted formats of OpenGL ES 1: a palette, then the indices of levels 0 to `last_level`.
    fn paletted_tex_image(
        &mut self,
        target: u32,
        last_level: i32,
        format: u32,
        size: [usize; 3],
        data: ClientBytes,
    ) -> Result {
        use DataType::*;
        let entries = [(RGB, U8), (RGBA, U8), (RGB, Packed565), (RGBA, Packed4444), (RGBA, Packed5551)];
        let index = (format - PALETTE4_RGB8_OES) as usize;
        let ((base, kind), bits) = (entries[index % entries.len()], if index < entries.len() { 4 } else { 8 });
        let entry = PixelType::plain(if base == RGB { Format::Rgb } else { Format::Rgba }, kind);
        let last = ImageTarget::new(target, last_level, Some(2))?;
        let shape = last.shape(InternalFormat::new(base).ok_or_else(|| invalid_enum(base))?, size, 0)?;
        let shapes = std::iter::successors(Some(shape), |shape| shape.halved()).take(last.level + 1);
        let level_bytes = |[width, height, _]: [usize; 3]| (width * height).div_ceil(8 / bits);
        let mut at = (entry.bits() / 8) << bits;
        require_size(&data, at + shapes.clone().map(|shape| level_bytes(shape.size)).sum::<usize>())?;
        let Some(bytes) = self.unpack_bytes(&data)? else { return Ok(()) };
        let mut palette = vec![[0.0; 4]; 1 << bits];
        entry.decode_row(&bytes, &mut palette);
        let palette: Vec<u32> = palette.into_iter().map(|color| shape.format.storage.pack(color)[0]).collect();
        for (level, shape) in shapes.enumerate() {
            let index = |texel: usize| bytes[at + texel * bits / 8] << (texel * bits % 8) >> (8 - bits);
            let fill = |y: u32, _, row: &mut [u8]| {
                for (x, texel) in bytemuck::cast_slice_mut(row).iter_mut().enumerate() {
                    *texel = palette[usize::from(index(y as usize * shape.size[0] + x))];
                }
            };
            let make =
                |_: &mut Self| Ok(Level::new(shape, Source::fill_image(shape.format.storage, shape.size, fill)?));
            self.define_level(ImageTarget { level, ..last }, shape, make)?;
            at += level_bytes(shape.size);
        }
        Ok(())
    }
}
