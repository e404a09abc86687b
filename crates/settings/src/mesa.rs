//! The variables of Mesa's that users' scripts set. They can hide what tilegl has, but never add to it.

use std::ffi::OsStr;
use std::num::NonZeroUsize;
use std::sync::LazyLock;

use crate::{Value, read};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Profile {
    /// The suffix `COMPAT`: every desktop context has the compatibility profile.
    Compatibility,
    /// The suffix `FC`: every desktop context is a forward-compatible one.
    ForwardCompatible,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct VersionOverride {
    pub number: (u8, u8),
    pub profile: Option<Profile>,
}

impl Value for VersionOverride {
    const EXPECTED: &str = "a version such as 2.1, 3.3COMPAT or 3.3FC";

    fn parse(text: &OsStr) -> Option<Self> {
        let text = text.to_str()?;
        let (number, suffix) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
        let (major, minor) = number.split_once('.')?;
        let number = Some((major.parse().ok()?, minor.parse().ok()?)).filter(|&number| number >= (1, 0))?;
        let profile = match suffix {
            "" => None,
            "COMPAT" => Some(Profile::Compatibility),
            "FC" if number >= (3, 0) => Some(Profile::ForwardCompatible),
            _ => return None,
        };
        Some(Self { number, profile })
    }
}

pub struct MesaSettings {
    pub gl_version: Option<VersionOverride>,
    pub gles_version: Option<VersionOverride>,
    /// Times 100.
    pub glsl_version: Option<u16>,
    pub hidden_extensions: Vec<String>,
    /// The last year whose extensions are in `GL_EXTENSIONS`.
    pub extension_year: Option<u16>,
    pub threads: Option<NonZeroUsize>,
    /// 0 never waits for a refresh, 1 and 2 leave it to the program with a default interval of 0 and of 1, and 3
    /// always waits.
    pub vblank_mode: Option<u32>,
}

/// The names that a minus sign precedes. The others would add an extension, and are ignored.
fn removed(list: &str) -> Vec<String> {
    list.split_whitespace().filter_map(|word| word.strip_prefix('-')).map(String::from).collect()
}

pub fn get() -> &'static MesaSettings {
    static SETTINGS: LazyLock<MesaSettings> = LazyLock::new(|| MesaSettings {
        gl_version: read("MESA_GL_VERSION_OVERRIDE"),
        gles_version: read("MESA_GLES_VERSION_OVERRIDE"),
        glsl_version: read("MESA_GLSL_VERSION_OVERRIDE").map(|version: u16| version.max(110)),
        hidden_extensions: removed(&std::env::var("MESA_EXTENSION_OVERRIDE").unwrap_or_default()),
        extension_year: read("MESA_EXTENSION_MAX_YEAR"),
        threads: read("LP_NUM_THREADS").map(|count: u16| NonZeroUsize::new(count.into()).unwrap_or(NonZeroUsize::MIN)),
        vblank_mode: read("vblank_mode"),
    });
    &SETTINGS
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_version_may_have_a_suffix_that_fits_it() {
        let parse = |text: &str| VersionOverride::parse(text.as_ref()).map(|it| (it.number, it.profile));
        assert_eq!(parse("2.1"), Some(((2, 1), None)));
        assert_eq!(parse("4.5COMPAT"), Some(((4, 5), Some(Profile::Compatibility))));
        assert_eq!(parse("3.0FC"), Some(((3, 0), Some(Profile::ForwardCompatible))));
        assert_eq!(["2.1FC", "3", "0.9", "3.3core", "3.3.1"].map(parse), [None; 5]);
    }
}
