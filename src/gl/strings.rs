//! `glGetString`: who we are, and what we offer.

use super::Profile;
use super::prelude::*;
use std::sync::OnceLock;

pub const VENDOR: &str = "tilegl";

/// The oldest names come first, because old programs copy only the start of the string.
const DESKTOP_EXTENSIONS: &str = include_str!("extensions.txt");

const ES1_EXTENSIONS: &str = "GL_OES_byte_coordinates GL_OES_fixed_point GL_OES_single_precision GL_OES_read_format \
    GL_OES_point_sprite GL_OES_point_size_array GL_OES_compressed_paletted_texture GL_OES_element_index_uint \
    GL_OES_blend_subtract GL_OES_blend_func_separate GL_OES_blend_equation_separate GL_OES_stencil_wrap \
    GL_OES_texture_mirrored_repeat GL_OES_texture_env_crossbar GL_OES_texture_npot GL_OES_framebuffer_object \
    GL_OES_depth24 GL_OES_rgb8_rgba8 GL_OES_stencil8 GL_OES_packed_depth_stencil GL_OES_mapbuffer";

pub fn renderer_name() -> String {
    format!("tilegl {} ({:?})", env!("CARGO_PKG_VERSION"), render::options().backend)
}

/// As many whole names as fit in the limit that the user set, with the terminator.
fn extensions() -> String {
    let limit = crate::settings::get().extensions_limit.map_or(usize::MAX, |limit| limit as usize);
    let mut text = String::new();
    for name in DESKTOP_EXTENSIONS.split_whitespace() {
        if text.len() + name.len() + 2 > limit {
            break;
        }
        text.extend([name, " "]);
    }
    text
}

impl Context {
    /// The address of a terminated string. All but the error string of assembly programs last for good.
    pub(crate) fn get_string(&mut self, name: u32) -> Result<usize> {
        static STRINGS: [OnceLock<String>; 7] = [const { OnceLock::new() }; 7];
        let (major, minor) = Self::VERSION;
        let (index, text): (usize, &dyn Fn() -> String) = match (name, self.options.profile) {
            (super::enums::VENDOR, _) => (0, &|| VENDOR.into()),
            (RENDERER, _) => (1, &renderer_name),
            (VERSION, Profile::Desktop) => (2, &|| format!("{major}.{minor} tilegl {}", env!("CARGO_PKG_VERSION"))),
            (VERSION, Profile::Es1) => (3, &|| "OpenGL ES-CM 1.1 tilegl".into()),
            (EXTENSIONS, Profile::Desktop) => (4, &extensions),
            (EXTENSIONS, Profile::Es1) => (5, &|| ES1_EXTENSIONS.into()),
            (SHADING_LANGUAGE_VERSION, Profile::Desktop) => (6, &|| "1.20".into()),
            (PROGRAM_ERROR_STRING_ARB, Profile::Desktop) => return Ok(self.programs.assemblies.error_string()),
            _ => return Err(invalid_enum(name)),
        };
        Ok(STRINGS[index].get_or_init(|| text() + "\0").as_ptr() as usize)
    }
}
