//! Compressed images (OpenGL 2.1, section 3.8.3). Blocks are stored as they arrive.

use super::object::Level;
use super::target::Shape;
use super::{ImageTarget, InternalFormat};
use crate::gl::pixel::Packed;
use crate::gl::pixel::{ClientBytes, Source, sizes};
use crate::gl::prelude::*;
use tilegl_format::{DataType, Format, PixelType, S3tc};

fn specific_format(name: u32) -> Result<(InternalFormat, S3tc)> {
    let format = InternalFormat::new(name).filter(|_| !(RGB_S3TC..=RGBA4_DXT5_S3TC).contains(&name));
    format.and_then(|format| Some((format, format.compression?))).ok_or_else(|| invalid_enum(name))
}

fn require_size(data: &ClientBytes, expected: usize) -> Result {
    require!(usize::try_from(data.len) == Ok(expected), INVALID_VALUE, "such an image takes {expected} bytes");
    Ok(())
}

/// What sets each row of blocks of an image to its part of `blocks`.
fn block_rows(blocks: &[u8]) -> impl FnMut(u32, u32, &mut [u8]) {
    move |y, _, row| row.copy_from_slice(&blocks[y as usize * row.len()..][..row.len()])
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
        if border == 0 && (PALETTE4_RGB8_OES..=PALETTE8_RGB5_A1_OES).contains(&format) {
            return self.paletted_tex_image(target, -level, format, size, data);
        }
        let target = ImageTarget::or_proxy(target, level, Some(dims as usize))?;
        let (format, codec) = specific_format(format)?;
        let shape = target.shape(format, size, border.convert()?)?;
        require_size(&data, codec.bytes(size[0], size[1]))?;
        self.define_level(target, shape, |gl| {
            let Some(blocks) = gl.unpack_bytes(&data)? else { return Level::blank(shape) };
            Ok(Level::new(shape, Source::fill_image(format.native_storage(), size, block_rows(&blocks))?))
        })
    }

    pub(crate) fn compressed_tex_sub_image(
        &mut self,
        dims: u32,
        target: u32,
        level: i32,
        [offset, size]: [[i32; 3]; 2],
        format: u32,
        data: ClientBytes,
    ) -> Result {
        let (target, size) = (ImageTarget::new(target, level, Some(dims as usize))?, sizes(size)?);
        let (format, codec) = specific_format(format)?;
        let shape = self.level_shape(target)?;
        require!(shape.format.name == format.name, INVALID_OPERATION, "the image has another format");
        let region = shape.region(offset, size)?;
        require_size(&data, codec.bytes(size[0], size[1]))?;
        let Some(patch) = self.unpack_bytes(&data)?.filter(|patch| !patch.is_empty()) else { return Ok(()) };
        let level = self.stored_as_blocks(target, codec)?;
        self.bound_texture(target.kind).lock().set_level(target.level, target.face, level);
        self.write_level(target, region, &mut block_rows(&patch))
    }

    /// A level as blocks. One that was given pixels has kept them at their full quality, and is encoded now.
    fn stored_as_blocks(&mut self, target: ImageTarget, codec: S3tc) -> Result<Level> {
        let level = self.bound_texture(target.kind).lock().existing(target)?.clone();
        let Level { shape, image } = &level;
        if image.format().compression().is_some() {
            return Ok(level);
        }
        self.renderer().wait_for_writes(image);
        let opaque = if shape.format.base.has_alpha() { 0 } else { 0xff << 24 };
        let mut texels = Vec::new();
        texels.try_reserve_exact(shape.size[0] * shape.size[1])?;
        let rows = (0..image.height()).flat_map(|y| bytemuck::cast_slice::<u8, u32>(image.row(y, 0)));
        texels.extend(rows.map(|texel| texel | opaque));
        let mut blocks = try_vec(0, codec.bytes(shape.size[0], shape.size[1]))?;
        codec.encode(&texels, shape.size[0], &mut blocks);
        Ok(Level::new(*shape, Source::fill_image(shape.format.native_storage(), shape.size, block_rows(&blocks))?))
    }

    pub(crate) fn get_compressed_tex_image(&mut self, target: u32, level: i32) -> Result<Packed> {
        let target = ImageTarget::new(target, level, None)?;
        let codec = self.level_shape(target)?.format.compression;
        let codec = codec.ok_or_else(|| gl_error!(INVALID_OPERATION, "it is not compressed"))?;
        let Level { shape: Shape { size: [width, height, _], .. }, image } = self.stored_as_blocks(target, codec)?;
        self.renderer().wait_for_writes(&image);
        Ok(Packed::bytes(codec.bytes(width, height), 1, move |bytes| {
            let rows = bytes.chunks_exact_mut(codec.bytes(width, 1).max(1));
            rows.zip(0..).for_each(|(row, y)| row.copy_from_slice(image.row(y, 0)));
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
        let entry =
            PixelType { format: if base == RGB { Format::Rgb } else { Format::Rgba }, data: kind, swap_bytes: false };
        let last = ImageTarget::new(target, last_level, Some(2))?;
        let shape = last.shape(InternalFormat::new(base).ok_or_else(|| invalid_enum(base))?, size, 0)?;
        let shapes = std::iter::successors(Some(shape), |shape| shape.halved()).take(last.level + 1);
        let level_bytes = |[width, height, _]: [usize; 3]| (width * height * bits).div_ceil(8);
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
