//! The limits of textures and renderbuffers, as `glGet*` reports them.

use super::format::{ASTC, SRGB_ASTC};
use super::{MAX_LOD_BIAS, buffer, target};
use crate::gl::prelude::*;
use render::MAX_SIZE;

impl Context {
    pub(in crate::gl) fn get_image_limit(&mut self, pname: u32) -> Option<Values> {
        let count = match pname {
            MAX_TEXTURE_SIZE | MAX_CUBE_MAP_TEXTURE_SIZE | MAX_RECTANGLE_TEXTURE_SIZE => MAX_SIZE as usize,
            MAX_RENDERBUFFER_SIZE => MAX_SIZE as usize,
            MAX_3D_TEXTURE_SIZE => target::MAX_3D_SIZE,
            MAX_ARRAY_TEXTURE_LAYERS => target::MAX_LAYERS,
            MAX_TEXTURE_BUFFER_SIZE => buffer::MAX_TEXELS,
            TEXTURE_BUFFER_OFFSET_ALIGNMENT => crate::gl::buffer::UNIFORM_ALIGNMENT,
            MAX_FRAMEBUFFER_WIDTH | MAX_FRAMEBUFFER_HEIGHT => MAX_SIZE as usize,
            MAX_FRAMEBUFFER_LAYERS => target::MAX_LAYERS,
            MAX_FRAMEBUFFER_SAMPLES => render::SAMPLES as usize,
            MAX_TEXTURE_LOD_BIAS => MAX_LOD_BIAS as usize,
            MAX_TEXTURE_MAX_ANISOTROPY => render::MAX_ANISOTROPY as usize,
            MAX_SAMPLES | MAX_COLOR_TEXTURE_SAMPLES | MAX_DEPTH_TEXTURE_SAMPLES | MAX_INTEGER_SAMPLES => {
                render::SAMPLES as usize
            }
            IMPLEMENTATION_COLOR_READ_FORMAT => return Some(self.native_read_pixels()[0].values()),
            IMPLEMENTATION_COLOR_READ_TYPE => return Some(self.native_read_pixels()[1].values()),
            NUM_COMPRESSED_TEXTURE_FORMATS => self.compressed_formats().count(),
            COMPRESSED_TEXTURE_FORMATS => return Some(Values::bits(self.compressed_formats())),
            _ => return None,
        };
        Some(count.values())
    }

    /// Desktop OpenGL lists only the formats that suit any picture, and OpenGL ES all that it has.
    fn compressed_formats(&self) -> impl Iterator<Item = u32> {
        let is_listed = |&format: &u32| format != COMPRESSED_RGBA_S3TC_DXT1_EXT || self.features().is_es();
        let all = (COMPRESSED_RGB_S3TC_DXT1_EXT..=COMPRESSED_RGBA_S3TC_DXT5_EXT)
            .filter(is_listed)
            .chain(PALETTE4_RGB8_OES..=PALETTE8_RGB5_A1_OES)
            .chain([ETC1_RGB8_OES])
            .chain(COMPRESSED_R11_EAC..=COMPRESSED_SRGB8_ALPHA8_ETC2_EAC)
            .chain(ASTC.chain(SRGB_ASTC).filter(|_| self.features().is_es()));
        all.filter(|&format| self.features().has_enum(format))
    }
}
