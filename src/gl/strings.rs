//! `glGetString`: who we are, and what we offer.

use super::prelude::*;
use super::{Api, ContextOptions, Features, Version};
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

/// Old programs copy `GL_EXTENSIONS` into a buffer, which is often this large.
const OLD_PROGRAMS_LIMIT: usize = 4096;

fn extensions(options: &ContextOptions) -> String {
    let default = if options.is_old_program { OLD_PROGRAMS_LIMIT } else { usize::MAX };
    options.features.extension_string(crate::settings::get().extensions_limit.map_or(default, |limit| limit as usize))
}

impl Context {
    /// All that can follow `#version`, as terminated strings. The empty one stands for a source with no `#version`.
    pub(super) fn glsl_versions(&self) -> &'static [String] {
        static VERSIONS: [OnceLock<Vec<String>>; Api::COUNT] = [const { OnceLock::new() }; _];
        VERSIONS[self.features().version.api as usize].get_or_init(|| {
            let support = self.glsl_support();
            let profiles = |(version, is_es)| match (version, is_es) {
                (300.., true) => &[" es"][..],
                (150.., _) if support.has_compatibility() => &["", " core", " compatibility"],
                (150.., _) => &["", " core"],
                _ => &[""],
            };
            let named =
                support.versions().flat_map(|it| profiles(it).iter().map(move |word| format!("{}{word}\0", it.0)));
            named.chain(["\0".into()]).collect()
        })
    }

    pub(crate) fn get_string_indexed(&mut self, name: u32, index: usize) -> Result<usize> {
        static NAMES: [OnceLock<Vec<String>>; Api::COUNT] = [const { OnceLock::new() }; _];
        if name == SPIR_V_EXTENSIONS {
            return self.spirv_extension(index);
        }
        if one_of(&[EXTENSIONS, SHADING_LANGUAGE_VERSION])(name)? == SHADING_LANGUAGE_VERSION {
            require!(
                self.features().has_enum(NUM_SHADING_LANGUAGE_VERSIONS),
                INVALID_ENUM,
                "the versions are not listed"
            );
            let version = self.glsl_versions().get(index).map(|version| version.as_ptr() as usize);
            return version.ok_or_else(|| gl_error!(INVALID_VALUE, "there is no version {index}"));
        }
        let terminated = || self.features().extensions().map(|name| format!("{name}\0")).collect();
        let name = NAMES[self.features().version.api as usize].get_or_init(terminated).get(index);
        name.map(|name| name.as_ptr() as usize).ok_or_else(|| gl_error!(INVALID_VALUE, "there is no extension {index}"))
    }

    /// The address of a terminated string. All but the error string of assembly programs last for good.
    pub(crate) fn get_string(&mut self, name: u32) -> Result<usize> {
        static STRINGS: [[OnceLock<String>; 6]; Api::COUNT] = [const { [const { OnceLock::new() }; _] }; _];
        let (options, features) = (self.options, self.features());
        let (index, text): (usize, &dyn Fn() -> String) = match name {
            super::enums::VENDOR => (0, &|| VENDOR.into()),
            RENDERER => (1, &renderer_name),
            VERSION => (2, &|| version(features.version)),
            SHADING_LANGUAGE_VERSION => (3, &|| glsl_version(features)),
            EXTENSIONS if features.version.api != Api::Core => {
                (4 + usize::from(options.is_old_program), &|| extensions(&options))
            }
            PROGRAM_ERROR_STRING_ARB => return Ok(self.programs.assemblies.error_string()),
            _ => return Err(invalid_enum(name)),
        };
        Ok(STRINGS[features.version.api as usize][index].get_or_init(|| text() + "\0").as_ptr() as usize)
    }
}
