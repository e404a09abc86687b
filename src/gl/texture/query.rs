//! Queries of texture images (OpenGL 2.1, sections 6.1.3 and 6.1.4).

use super::level::Part;
use super::target::{Shape, oriented};
use super::{ImageTarget, InternalFormat};
use crate::gl::Feature;
use crate::gl::pixel::Packed;
use crate::gl::pixel::{Source, pixel_type, sizes};
use crate::gl::prelude::*;
use render::{Region, TextureKind};
use tilegl_format::{Format, Storage};

/// For each component, the queries of its size and its type.
const COMPONENTS: [(u32, [u32; 2]); 8] = [
    (RED, [TEXTURE_RED_SIZE, TEXTURE_RED_TYPE]),
    (GREEN, [TEXTURE_GREEN_SIZE, TEXTURE_GREEN_TYPE]),
    (BLUE, [TEXTURE_BLUE_SIZE, TEXTURE_BLUE_TYPE]),
    (ALPHA, [TEXTURE_ALPHA_SIZE, TEXTURE_ALPHA_TYPE]),
    (LUMINANCE, [TEXTURE_LUMINANCE_SIZE, TEXTURE_LUMINANCE_TYPE]),
    (INTENSITY, [TEXTURE_INTENSITY_SIZE, TEXTURE_INTENSITY_TYPE]),
    (DEPTH, [TEXTURE_DEPTH_SIZE, TEXTURE_DEPTH_TYPE]),
    (STENCIL, [TEXTURE_STENCIL_SIZE, TEXTURE_STENCIL_SIZE]),
];

fn component_query(format: Option<InternalFormat>, pname: u32) -> Result<Values> {
    let found = COMPONENTS.into_iter().find(|(_, names)| names.contains(&pname));
    let (component, [size_name, _]) = found.ok_or_else(|| invalid_enum(pname))?;
    let present = format.filter(|format| format.bits(component) > 0);
    Ok(present
        .map_or(0, |format| if pname == size_name { format.bits(component) as u32 } else { format.component_type() })
        .values())
}

impl Context {
    pub(crate) fn get_tex_level_parameter(&mut self, texture: ObjectRef, level: i32, pname: u32) -> Result<Values> {
        let (target, texture) = match texture {
            Bound(target) => ImageTarget::named(target).map(|target| (target, self.bound_texture(target.kind)))?,
            ByName(_) => self.texture_of_kind(texture, |_| true).map(|it| (ImageTarget::first(it.kind), it))?,
        };
        let (kind, target, data) = (target.kind, target.at_level(level)?, texture.lock());
        let (proxy, buffer) = (self.textures.proxies[kind as usize][target.level], &data.buffer);
        let shape = if target.is_proxy { proxy } else { data.level(target.level, target.face).map(|it| it.shape) };
        let (size, format) = match kind {
            TextureKind::Buffer if buffer.range.buffer.is_none() => ([0; 3], Some(buffer.format(self.features()))),
            TextureKind::Buffer => ([buffer.texels(), 1, 1], Some(buffer.format(self.features()))),
            _ => (shape.map_or([0; 3], |shape| oriented(kind, shape.size)), shape.map(|shape| shape.format)),
        };
        let initial_format =
            if self.features().has_any(&[Feature::VERSION_3_0, Feature::ES_VERSION_3_0]) { RGBA } else { 1 };
        let codec = format.and_then(|format| format.compression);
        Ok(match pname {
            TEXTURE_WIDTH => size[0].values(),
            TEXTURE_HEIGHT => size[1].values(),
            TEXTURE_DEPTH => size[2].values(),
            TEXTURE_BORDER => shape.map_or(0, |shape| shape.borders[0]).values(),
            TEXTURE_INTERNAL_FORMAT => {
                format.map_or(if target.is_proxy { 0 } else { initial_format }, |format| format.name).values()
            }
            TEXTURE_SAMPLES => (u32::from(shape.is_some() && kind.is_multisampled()) * render::SAMPLES).values(),
            TEXTURE_FIXED_SAMPLE_LOCATIONS => shape.is_none_or(|shape| shape.has_fixed_samples).values(),
            TEXTURE_SHARED_SIZE => {
                (if format.is_some_and(|it| it.storage == Storage::Rgb9E5) { 5 } else { 0 }).values()
            }
            TEXTURE_BUFFER_DATA_STORE_BINDING => buffer.range.buffer.name().values(),
            TEXTURE_BUFFER_OFFSET => buffer.range.offset.values(),
            TEXTURE_BUFFER_SIZE => buffer.range.len.unwrap_or_else(|| buffer.range.size()).values(),
            TEXTURE_COMPRESSED => codec.is_some().values(),
            TEXTURE_COMPRESSED_IMAGE_SIZE => {
                let bytes = codec.filter(|_| !target.is_proxy).map(|codec| codec.bytes(size));
                bytes.ok_or_else(|| gl_error!(INVALID_OPERATION, "there is no compressed image"))?.values()
            }
            _ => component_query(format.filter(|_| size != [0; 3] || shape.is_some()), pname)?,
        })
    }

    /// `part` is an offset and a size. Without it, the whole level is read.
    pub(crate) fn get_tex_image(
        &mut self,
        texture: ObjectRef,
        level: i32,
        part: Option<[[i32; 3]; 2]>,
        format: u32,
        kind: u32,
    ) -> Result<Packed> {
        let (level, pixel) = (self.level_ref(texture, level, None)?, pixel_type(format, kind)?);
        require!(pixel.format != Format::ColorIndex, INVALID_ENUM, "a texture holds no colour indices");
        if level.get().is_err() && (level.dimensions() < 3 || level.target.kind != TextureKind::Cube) {
            let is_empty = part.is_none_or(|part| part.as_flattened().iter().all(|&it| it == 0));
            require!(is_empty, INVALID_VALUE, "the level has no image");
            return Ok(Packed::default());
        }
        let shape @ Shape { kind, format, .. } = level.shape()?;
        let region = part.map_or(Ok(shape.whole()), |[offset, size]| shape.decoded().region(offset, sizes(size)?))?;
        let suits = match pixel.format {
            Format::Depth => format.base.has_depth(),
            Format::Stencil => format.base.has_stencil(),
            Format::DepthStencil => format.base.has_depth() && format.base.has_stencil(),
            _ => format.base.is_color() && format.is_integer() == pixel.is_integer,
        };
        require!(suits, INVALID_OPERATION, "the image holds another kind of pixel");
        let size_of = |region: Region| [region.width, region.height, region.layers].map(|side| side as usize);
        let whole = self.pack_layout(pixel, oriented(kind, size_of(region)), level.dimensions())?;
        let layers = if kind == TextureKind::D1Array { whole.rows_as_layers() } else { whole };
        let mut sources = Vec::new();
        for Part { level, region, skipped } in level.parts(region) {
            let stored = level.get()?;
            let (image, Region { x, y, layer, .. }) = (stored.pixels()?, stored.checked(region, format)?);
            self.note_texture_read_back(&image);
            self.renderer().wait_for_writes(&image);
            let source =
                Source::stored(image, [x, y, layer].map(|at| at as usize), size_of(region), format.base.queried());
            sources.push((source, layers.crop([0, 0, skipped as usize], size_of(region))));
        }
        Ok(Packed::images(whole, sources))
    }
}
