//! The limits of textures and renderbuffers, as `glGet*` reports them.

use crate::gl::prelude::*;
use crate::gl::texture;
use render::MAX_SIZE;

impl Context {
    pub(in crate::gl) fn get_image_limit(&mut self, pname: u32) -> Option<Values> {
        let count = match pname {
            MAX_TEXTURE_SIZE | MAX_CUBE_MAP_TEXTURE_SIZE | MAX_RECTANGLE_TEXTURE_SIZE => MAX_SIZE as usize,
            MAX_RENDERBUFFER_SIZE => MAX_SIZE as usize,
            MAX_3D_TEXTURE_SIZE => texture::MAX_3D_SIZE,
            MAX_TEXTURE_LOD_BIAS => texture::MAX_LOD_BIAS as usize,
            MAX_TEXTURE_MAX_ANISOTROPY => render::MAX_ANISOTROPY as usize,
            MAX_SAMPLES => render::SAMPLES as usize,
            IMPLEMENTATION_COLOR_READ_FORMAT => return Some(RGBA.values()),
            IMPLEMENTATION_COLOR_READ_TYPE => return Some(UNSIGNED_BYTE.values()),
            NUM_COMPRESSED_TEXTURE_FORMATS => self.compressed_formats().count(),
            COMPRESSED_TEXTURE_FORMATS => return Some(Values::bits(self.compressed_formats())),
            _ => return None,
        };
        Some(count.values())
    }

    fn compressed_formats(&self) -> impl Iterator<Item = u32> {
        let all = texture::LISTED_COMPRESSED_FORMATS.into_iter().chain(PALETTE4_RGB8_OES..=PALETTE8_RGB5_A1_OES);
        all.filter(|&format| self.features().has_enum(format))
    }
}
