//! `glGetInternalformat*` (OpenGL 4.6, section 22.3): what can be done with a format, on a target.

use super::buffer::{MAX_TEXELS, texel_format};
use super::target::{dimensions, faces, has_mipmaps, oriented, takes_pixels};
use super::view::ViewClass;
use super::{Encoding, ImageTarget, InternalFormat, embedded};
use crate::gl::Feature;
use crate::gl::prelude::*;
use render::TextureKind;
use tilegl_format::{Base, Component, Compression, Storage};

/// In the order of the queries of their sizes, and of their types.
const COMPONENTS: [u32; 6] = [RED, GREEN, BLUE, ALPHA, DEPTH, STENCIL];

/// A format on a target that takes it. With no kind, the target is a renderbuffer.
#[derive(Clone, Copy)]
struct Resource {
    kind: Option<TextureKind>,
    format: InternalFormat,
    is_renderable: bool,
}

fn view_class_name(class: ViewClass) -> u32 {
    match class {
        ViewClass::Bits(bits) => {
            [128, 96, 64, 48, 32, 24, 16].iter().take_while(|&&it| it != bits).count() as u32 + VIEW_CLASS_128_BITS
        }
        ViewClass::Blocks(Compression::Dxt1Opaque) => VIEW_CLASS_S3TC_DXT1_RGB,
        ViewClass::Blocks(Compression::Dxt1) => VIEW_CLASS_S3TC_DXT1_RGBA,
        ViewClass::Blocks(Compression::Dxt3) => VIEW_CLASS_S3TC_DXT3_RGBA,
        ViewClass::Blocks(Compression::Dxt5) => VIEW_CLASS_S3TC_DXT5_RGBA,
        ViewClass::Blocks(Compression::RgtcR) => VIEW_CLASS_RGTC1_RED,
        ViewClass::Blocks(Compression::RgtcRg) => VIEW_CLASS_RGTC2_RG,
        ViewClass::Blocks(Compression::Bptc) => VIEW_CLASS_BPTC_UNORM,
        ViewClass::Blocks(Compression::BptcFloat) => VIEW_CLASS_BPTC_FLOAT,
        ViewClass::Blocks(_) => NONE,
    }
}

impl InternalFormat {
    /// The class of a format that an image unit can have (table 8.27).
    pub(super) fn image_class(self) -> Option<u32> {
        let InternalFormat { base, encoding, storage, .. } = self;
        let is_exact = matches!(self.view_class(), Some(ViewClass::Bits(_))) && encoding != Encoding::Srgb;
        let first = match (base, storage.bits(Component::Red)) {
            _ if !is_exact => return None,
            (_, 10) => return Some(IMAGE_CLASS_10_10_10_2),
            (_, 11) => return Some(IMAGE_CLASS_11_11_10),
            (Base::Rgb, _) => return None,
            (_, 32) => IMAGE_CLASS_4_X_32,
            (_, 16) => IMAGE_CLASS_4_X_16,
            _ => IMAGE_CLASS_4_X_8,
        };
        Some(first + 2 - storage.elements().ilog2())
    }
}

impl Resource {
    fn image_class(self) -> Option<u32> {
        self.kind.and(self.format.image_class())
    }

    /// The format and the type of pixels that need no conversion.
    fn pixels(self) -> [u32; 2] {
        embedded::own_pixels(self.format).unwrap_or_else(|| match self.format.base {
            Base::Depth => [DEPTH_COMPONENT, UNSIGNED_INT],
            _ => embedded::native_pixels(self.format),
        })
    }

    /// The largest width, height and depth, with 0 for those that the target lacks.
    fn limits(self) -> [usize; 3] {
        let Some(kind) = self.kind else { return [render::MAX_SIZE as usize, render::MAX_SIZE as usize, 0] };
        let target = ImageTarget::first(kind);
        let side = if kind == TextureKind::Buffer { MAX_TEXELS } else { target.max_size() };
        let all = oriented(kind, [side, side, target.max_layers()]);
        std::array::from_fn(|axis| if axis < dimensions(kind) { all[axis] } else { 0 })
    }

    /// For a query that is answered with a level of support: whether there is any.
    fn supports(self, pname: u32) -> Option<bool> {
        let Resource { kind, format, is_renderable } = self;
        let is = |test: fn(TextureKind) -> bool| kind.is_some_and(test);
        let is_drawn_to = is_renderable && kind != Some(TextureKind::Buffer);
        let is_filtered = is(takes_pixels) && !format.is_integer() && format.base != Base::Stencil;
        let is_gathered = is(|kind| takes_pixels(kind) && kind.axes() == 2);
        let is_srgb = format.encoding == Encoding::Srgb;
        Some(match pname {
            FRAMEBUFFER_RENDERABLE | READ_PIXELS => is_drawn_to,
            FRAMEBUFFER_RENDERABLE_LAYERED => is_drawn_to && is(|it| dimensions(it) + faces(it) > 3 || it.is_array()),
            FRAMEBUFFER_BLEND => is_drawn_to && format.base.is_color() && !format.is_integer(),
            MANUAL_GENERATE_MIPMAP | AUTO_GENERATE_MIPMAP => {
                is(has_mipmaps) && is_filtered && !format.base.has_stencil()
            }
            SRGB_READ | SRGB_DECODE_ARB => is_srgb && kind.is_some(),
            SRGB_WRITE => is_srgb && is_drawn_to,
            FILTER => is_filtered,
            VERTEX_TEXTURE..=COMPUTE_TEXTURE => kind.is_some(),
            TEXTURE_SHADOW => is(takes_pixels) && format.base.has_depth(),
            TEXTURE_GATHER => is_gathered,
            TEXTURE_GATHER_SHADOW => is_gathered && format.base.has_depth(),
            SHADER_IMAGE_LOAD | SHADER_IMAGE_STORE => self.image_class().is_some(),
            SHADER_IMAGE_ATOMIC => kind.is_some() && matches!(format.name, R32I | R32UI),
            SIMULTANEOUS_TEXTURE_AND_DEPTH_TEST..=SIMULTANEOUS_TEXTURE_AND_STENCIL_WRITE => false,
            CLEAR_BUFFER => kind == Some(TextureKind::Buffer),
            CLEAR_TEXTURE => is(|kind| kind != TextureKind::Buffer) && format.compression.is_none(),
            TEXTURE_VIEW => is(|kind| kind != TextureKind::Buffer) && format.is_sized(),
            _ => return None,
        })
    }

    fn get(self, pname: u32) -> Option<u64> {
        let Resource { kind, format, is_renderable } = self;
        let (class, codec) = (self.image_class(), format.compression);
        let pixels = |is_taken: bool, which: usize| if is_taken { self.pixels()[which] } else { NONE };
        let has_pixels = kind.is_some_and(takes_pixels);
        let answer = match pname {
            INTERNALFORMAT_SUPPORTED => TRUE,
            INTERNALFORMAT_PREFERRED => format.name,
            INTERNALFORMAT_RED_SIZE..=INTERNALFORMAT_STENCIL_SIZE => {
                format.bits(COMPONENTS[(pname - INTERNALFORMAT_RED_SIZE) as usize]) as u32
            }
            INTERNALFORMAT_SHARED_SIZE => 5 * u32::from(format.storage == Storage::Rgb9E5),
            INTERNALFORMAT_RED_TYPE..=INTERNALFORMAT_STENCIL_TYPE => {
                match COMPONENTS[(pname - INTERNALFORMAT_RED_TYPE) as usize] {
                    component if format.bits(component) == 0 => NONE,
                    STENCIL => UNSIGNED_INT,
                    _ => format.component_type(),
                }
            }
            MAX_WIDTH..=MAX_DEPTH => self.limits()[(pname - MAX_WIDTH) as usize] as u32,
            MAX_LAYERS => kind.filter(|kind| kind.is_array()).map_or(0, |_| super::target::MAX_LAYERS as u32),
            MAX_COMBINED_DIMENSIONS => {
                let each = kind.map_or(1, |it| {
                    if it.is_multisampled() {
                        render::SAMPLES as usize
                    } else if it.is_cube() {
                        6
                    } else {
                        1
                    }
                });
                return Some(self.limits().into_iter().chain([each]).map(|side| side.max(1) as u64).product());
            }
            COLOR_COMPONENTS => format.base.is_color().into(),
            DEPTH_COMPONENTS | DEPTH_RENDERABLE => format.base.has_depth().into(),
            STENCIL_COMPONENTS | STENCIL_RENDERABLE => format.base.has_stencil().into(),
            COLOR_RENDERABLE => (is_renderable && format.base.is_color()).into(),
            READ_PIXELS_FORMAT | READ_PIXELS_TYPE => pixels(is_renderable, (pname - READ_PIXELS_FORMAT) as usize),
            TEXTURE_IMAGE_FORMAT..=GET_TEXTURE_IMAGE_TYPE => {
                pixels(has_pixels, (pname - TEXTURE_IMAGE_FORMAT) as usize % 2)
            }
            IMAGE_PIXEL_FORMAT | IMAGE_PIXEL_TYPE => pixels(class.is_some(), (pname - IMAGE_PIXEL_FORMAT) as usize),
            MIPMAP => kind.is_some_and(has_mipmaps).into(),
            COLOR_ENCODING if !format.base.is_color() => NONE,
            COLOR_ENCODING if format.encoding == Encoding::Srgb => SRGB,
            COLOR_ENCODING => LINEAR,
            IMAGE_TEXEL_SIZE => class.map_or(0, |_| 8 * format.storage.bytes() as u32),
            IMAGE_COMPATIBILITY_CLASS => class.unwrap_or(NONE),
            IMAGE_FORMAT_COMPATIBILITY_TYPE => {
                kind.filter(|&kind| kind != TextureKind::Buffer).map_or(NONE, |_| IMAGE_FORMAT_COMPATIBILITY_BY_SIZE)
            }
            TEXTURE_COMPRESSED => codec.is_some().into(),
            TEXTURE_COMPRESSED_BLOCK_WIDTH => codec.map_or(0, |codec| codec.block_size()[0]),
            TEXTURE_COMPRESSED_BLOCK_HEIGHT => codec.map_or(0, |codec| codec.block_size()[1]),
            TEXTURE_COMPRESSED_BLOCK_SIZE => codec.map_or(0, |codec| codec.block_bytes() as u32),
            VIEW_COMPATIBILITY_CLASS => {
                format.view_class().filter(|_| self.supports(TEXTURE_VIEW) == Some(true)).map_or(NONE, view_class_name)
            }
            _ => FULL_SUPPORT * u32::from(self.supports(pname)?),
        };
        Some(answer.into())
    }
}

impl Context {
    fn resource(&self, kind: Option<TextureKind>, name: u32) -> Option<Resource> {
        let format = match kind {
            Some(TextureKind::Buffer) => texel_format(self.internal_format(name)?, self.features())?,
            Some(kind) if takes_pixels(kind) => {
                ImageTarget::first(kind).shape(self.texture_format(name)?, [6; 3], 0).ok()?.format
            }
            // OpenGL ES counts these two as renderable, though no renderbuffer takes them.
            _ if self.features().is_es() && matches!(name, RGB | RGBA) => InternalFormat::new(RGBA8)?,
            _ => self.renderable_format(name).ok().filter(|format| format.is_renderable(self.features()))?,
        };
        Some(Resource { kind, format, is_renderable: format.is_renderable(self.features()) })
    }

    pub(crate) fn get_internalformat<T: Queried>(
        &mut self,
        target: u32,
        format: u32,
        pname: u32,
        room: usize,
        out: Out<T>,
    ) -> Result {
        let has_all_queries = self.features().has(Feature::ARB_internalformat_query2);
        let kind = (target != RENDERBUFFER).then(|| target.convert()).transpose()?;
        let has_samples = kind.is_none_or(TextureKind::is_multisampled);
        let resource = self.resource(kind, format);
        require!(has_all_queries || has_samples, INVALID_ENUM, "{} has no samples", Named(target));
        require!(has_all_queries || resource.is_some(), INVALID_ENUM, "{} cannot be drawn to", Named(format));
        let samples =
            resource.filter(|_| has_samples).map(|it| self.max_samples(it.format) as u64).filter(|&it| it > 0);
        let answer = match pname {
            NUM_SAMPLE_COUNTS => Some(samples.is_some().into()),
            SAMPLES => samples,
            _ => {
                // Any resource tells whether the query exists. One that is not supported then answers 0.
                let asked = resource.or(self.resource(None, RGBA8)).filter(|_| has_all_queries);
                let answer = asked.and_then(|it| it.get(pname)).ok_or_else(|| invalid_enum(pname))?;
                Some(if resource.is_some() { answer } else { 0 })
            }
        };
        out.fill(answer.map(|it| T::from_number(it as f64, Meaning::Number)).into_iter().take(room));
        Ok(())
    }
}
