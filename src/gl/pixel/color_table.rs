//! Colour tables (`GL_ARB_imaging`), and what they have in common with the other imaging tables.

use super::Packed;
use super::maps::table_index;
use super::transfer::scale_and_bias;
use super::{ClientImage, MAX_TABLE, Source, pixel_type};
use crate::gl::prelude::*;
use crate::gl::texture::{Encoding, InternalFormat};
use render::Rect;
use tilegl_format::{Format, Rgba, color};

/// The internal format of an imaging table.
pub fn table_format(name: u32) -> Result<InternalFormat> {
    let format = InternalFormat::uncompressed(name).filter(|format| format.base.is_color());
    format.filter(|format| format.encoding == Encoding::Linear).ok_or_else(|| invalid_enum(name))
}

/// Where the entries of a table come from.
#[derive(Clone)]
pub enum Entries {
    Client(ClientImage),
    /// The x, y, width and height of a part of the read buffer.
    Framebuffer([i32; 4]),
}

impl crate::gl::list::Keep for Entries {
    fn keep(self, gl: &Context) -> Result<Self> {
        if let Self::Client(image) = self { image.keep(gl).map(Self::Client) } else { Ok(self) }
    }
}

impl Entries {
    pub(super) fn size(&self) -> Result<[usize; 3]> {
        match self {
            Self::Framebuffer([.., width, height]) => super::sizes([*width, *height, 1]),
            Self::Client(image) => {
                require!(image.pixel_type()?.format.is_color(), INVALID_ENUM, "a table is made of colours");
                image.size()
            }
        }
    }
}

#[derive(Default)]
pub struct ColorTable {
    /// `None` before the table is defined, and in a proxy that did not fit.
    format: Option<InternalFormat>,
    entries: Vec<Rgba>,
}

impl ColorTable {
    pub fn look_up(&self, pixels: &mut [Rgba]) {
        let Some(format) = self.format.filter(|_| !self.entries.is_empty()) else { return };
        for channel in (0..4).filter(|&channel| format.base.covers()[channel]) {
            for pixel in &mut *pixels {
                pixel[channel] = self.entries[table_index(pixel[channel], self.entries.len())][channel];
            }
        }
    }
}

/// The stage of a target, and 1 if it is a proxy.
fn locate(target: u32) -> Result<(usize, usize)> {
    enum_index(target, COLOR_TABLE, 6).map(|index| (index % 3, index / 3))
}

impl Context {
    /// Reads entries, and gives them the scale, the bias and the format of their table.
    pub(super) fn read_entries(
        &mut self,
        from: &Entries,
        [scale, bias]: [Rgba; 2],
        format: InternalFormat,
    ) -> Result<Vec<Rgba>> {
        let source = match *from {
            Entries::Client(ref image) => self.unpack(image)?,
            Entries::Framebuffer([x, y, width, height]) => {
                Some(self.read_framebuffer(Format::Rgba, Rect::new(x, y, width, height))?)
            }
        };
        let mut entries = source.map_or(try_vec([0.0; 4], from.size()?.iter().product()), Source::into_floats)?;
        scale_and_bias(&mut entries, scale, bias);
        Ok(entries.into_iter().map(|entry| format.base.stored().apply(entry)).collect())
    }

    /// Returns entries to the program, with no transfer operation.
    pub(super) fn pack_entries(
        &mut self,
        (entries, internal): (Vec<Rgba>, Option<InternalFormat>),
        height: usize,
        [format, kind]: [u32; 2],
    ) -> Result<Packed> {
        let pixel = pixel_type(format, kind)?;
        require!(pixel.format.is_color(), INVALID_ENUM, "a table is made of colours");
        let size = [entries.len() / height.max(1), height, 1];
        let queried = |entry| internal.map_or(entry, |format| format.base.queried().apply(entry));
        let layout = self.pack_layout(pixel, size, 2)?;
        Ok(Packed::image(Source::floats(size, entries.into_iter().map(queried).collect()), layout, layout))
    }

    fn table_entries(&mut self, stage: usize, from: &Entries, format: InternalFormat) -> Result<Vec<Rgba>> {
        let scales = &self.state.pixel.table_scales[stage];
        Ok(self.read_entries(from, [scales.scale, scales.bias], format)?.into_iter().map(color::saturate).collect())
    }

    pub(crate) fn color_table(&mut self, target: u32, format: u32, from: Entries) -> Result {
        let ((stage, proxy), format, [width, ..]) = (locate(target)?, table_format(format)?, from.size()?);
        require!(proxy == 0 || matches!(from, Entries::Client(_)), INVALID_ENUM, "a proxy cannot be copied to");
        require!(width == 0 || width.is_power_of_two(), INVALID_VALUE, "the width must be a power of two");
        require!(proxy == 1 || width <= MAX_TABLE, TABLE_TOO_LARGE, "a table has at most {MAX_TABLE} entries");
        self.imaging.tables[proxy][stage] = match proxy {
            0 => ColorTable { format: Some(format), entries: self.table_entries(stage, &from, format)? },
            _ if width <= MAX_TABLE => ColorTable { format: Some(format), entries: vec![[0.0; 4]; width] },
            _ => ColorTable::default(),
        };
        Ok(())
    }

    pub(crate) fn color_sub_table(&mut self, target: u32, start: usize, from: Entries) -> Result {
        let (stage, [count, ..]) = (enum_index(target, COLOR_TABLE, 3)?, from.size()?);
        let table = &self.imaging.tables[0][stage];
        require!(start + count <= table.entries.len(), INVALID_VALUE, "the range exceeds the table");
        let Some(format) = table.format else { return Ok(()) };
        let entries = self.table_entries(stage, &from, format)?;
        self.imaging.tables[0][stage].entries[start..][..count].copy_from_slice(&entries);
        Ok(())
    }

    pub(crate) fn color_table_parameter(&mut self, target: u32, pname: u32, params: Params) -> Result {
        self.state.pixel.table_scales[enum_index(target, COLOR_TABLE, 3)?].set(pname, params).map(drop)
    }

    pub(crate) fn get_color_table_parameter(&mut self, target: u32, pname: u32) -> Result<Values> {
        let (stage, proxy) = locate(target)?;
        let table = &self.imaging.tables[proxy][stage];
        match pname {
            COLOR_TABLE_FORMAT..=COLOR_TABLE_INTENSITY_SIZE => Ok(describe(
                table.format,
                table.entries.len(),
                proxy == 1,
                [1, 0, 2, 3, 4, 5, 6, 7][(pname - COLOR_TABLE_FORMAT) as usize],
            )),
            _ if proxy == 0 => self.state.pixel.table_scales[stage].query(pname),
            _ => Err(invalid_enum(pname)),
        }
    }

    pub(crate) fn get_color_table(&mut self, target: u32, format: u32, kind: u32) -> Result<Packed> {
        let table = &self.imaging.tables[0][enum_index(target, COLOR_TABLE, 3)?];
        self.pack_entries((table.entries.clone(), table.format), 1, [format, kind])
    }
}

/// A table's width (0), its format (1), or the size of red, green, blue, alpha, luminance or intensity (2 to 7).
pub fn describe(format: Option<InternalFormat>, width: usize, is_proxy: bool, item: usize) -> Values {
    let has = |format: InternalFormat| format.bits([RED, GREEN, BLUE, ALPHA, LUMINANCE, INTENSITY][item - 2]) > 0;
    match item {
        0 => width.values(),
        1 => format.map_or(if is_proxy { 0 } else { RGBA }, |format| format.name).values(),
        _ => if format.is_some_and(has) { 32 } else { 0 }.values(),
    }
}
