//! `glGetString`: who we are, and what we offer.

use super::prelude::*;
use super::{Api, Features, Version};
use std::sync::OnceLock;

pub const VENDOR: &str = "tilegl";

pub fn renderer_name() -> String {
    format!("tilegl {} ({:?})", env!("CARGO_PKG_VERSION"), render::options().backend)
}

/// Each API's specification says how the string starts.
fn version(Version { api, major, minor }: Version) -> String {
    match api {
        Api::Compatibility | Api::Core => {
            let profile = match api {
                Api::Core => " (Core Profile)",
                _ if (major, minor) >= (3, 2) => " (Compatibility Profile)",
                _ => "",
            };
            format!("{major}.{minor}{profile} tilegl {}", env!("CARGO_PKG_VERSION"))
        }
        Api::Es1 => format!("OpenGL ES-CM {major}.{minor} tilegl"),
        Api::Es2 => format!("OpenGL ES {major}.{minor} tilegl"),
    }
}

fn glsl_version(features: &Features) -> String {
    let (prefix, number) = (if features.is_es() { "OpenGL ES GLSL ES " } else { "" }, features.glsl_version());
    format!("{prefix}{}.{:02}", number / 100, number % 100)
}

/// As many whole names as fit in the limit that the user set, with the terminator.
fn extensions(features: &Features) -> String {
    let limit = crate::settings::get().extensions_limit.map_or(usize::MAX, |limit| limit as usize);
    let mut text = String::new();
    for name in features.extensions() {
        if text.len() + name.len() + 2 > limit {
            break;
        }
        text.extend([name, " "]);
    }
    text
}

impl Context {
    pub(crate) fn get_string_indexed(&mut self, name: u32, index: usize) -> Result<usize> {
        static NAMES: [OnceLock<Vec<String>>; Api::COUNT] = [const { OnceLock::new() }; _];
        one_of(&[EXTENSIONS])(name)?;
        let terminated = || self.features().extensions().map(|name| format!("{name}\0")).collect();
        let name = NAMES[self.features().version.api as usize].get_or_init(terminated).get(index);
        name.map(|name| name.as_ptr() as usize).ok_or_else(|| gl_error!(INVALID_VALUE, "there is no extension {index}"))
    }

    /// The address of a terminated string. All but the error string of assembly programs last for good.
    pub(crate) fn get_string(&mut self, name: u32) -> Result<usize> {
        static STRINGS: [[OnceLock<String>; 5]; Api::COUNT] = [const { [const { OnceLock::new() }; 5] }; Api::COUNT];
        let features = self.features();
        let (index, text): (usize, &dyn Fn() -> String) = match name {
            super::enums::VENDOR => (0, &|| VENDOR.into()),
            RENDERER => (1, &renderer_name),
            VERSION => (2, &|| version(features.version)),
            EXTENSIONS => (3, &|| extensions(features)),
            SHADING_LANGUAGE_VERSION => (4, &|| glsl_version(features)),
            PROGRAM_ERROR_STRING_ARB => return Ok(self.programs.assemblies.error_string()),
            _ => return Err(invalid_enum(name)),
        };
        Ok(STRINGS[features.version.api as usize][index].get_or_init(|| text() + "\0").as_ptr() as usize)
    }
}
