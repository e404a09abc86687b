//! What a context of each API and version has: its extensions, its commands and its enums.
//!
//! `build/features.rs` generates the table from the registry and `extensions.txt`. The entry points check every command
//! and every enum argument against it, so a handler accepts all the enums that it knows, in whichever version they
//! came. State is gated in the same way, through the enum that names it. Only this module compares version numbers.

use std::fmt;
use std::sync::OnceLock;

use crate::settings::mesa::{self, Profile};

/// The APIs between which a program chooses when it makes a context.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Api {
    /// Desktop OpenGL with all that it ever had. Every version before 3.2 belongs here.
    Compatibility,
    Core,
    Es1,
    /// OpenGL ES 2.0 and later.
    Es2,
}

impl Api {
    pub const COUNT: usize = Api::Es2 as usize + 1;
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct Version {
    pub api: Api,
    pub major: u8,
    pub minor: u8,
}

/// The version that a context of each API gets, unless Mesa's variables lower it. A program that asks for an earlier
/// one gets this too.
const OFFERED: [Version; Api::COUNT] = [
    Version { api: Api::Compatibility, major: 4, minor: 6 },
    Version { api: Api::Core, major: 4, minor: 6 },
    Version { api: Api::Es1, major: 1, minor: 1 },
    Version { api: Api::Es2, major: 3, minor: 2 },
];

#[derive(PartialEq)]
enum Kind {
    Version,
    Extension,
    /// It is accepted, but is not in the list of extensions.
    Unlisted,
}

/// A row of the table: what a version or an extension brings to one API.
struct Part {
    api: Api,
    since: (u8, u8),
    kind: Kind,
    feature: Feature,
    name: &'static str,
    /// For an extension: when it was specified.
    year: u16,
    /// Whether it only repeats another extension under a vendor's name.
    is_alias: bool,
    /// The numbers that `build/entries.rs` gives to the commands.
    commands: &'static [u16],
    enums: &'static [u16],
}

include!(concat!(env!("OUT_DIR"), "/features.rs"));

impl Version {
    /// `None` if the API never had such a version.
    fn new(api: Api, major: i32, minor: i32) -> Option<Self> {
        let (major, minor) = (major.try_into().ok()?, minor.try_into().ok()?);
        let is_it = |part: &Part| part.api == api && part.kind == Kind::Version && part.since == (major, minor);
        // The registry has one entry for OpenGL ES 1.0 and 1.1.
        (PARTS.iter().any(is_it) || (api, major, minor) == (Api::Es1, 1, 1)).then_some(Self { api, major, minor })
    }

    /// What a request for desktop OpenGL means. Profiles start with 3.2, and forward compatibility with 3.0.
    pub fn desktop(major: i32, minor: i32, wants_core: bool, is_forward_compatible: bool) -> Option<Self> {
        let is_core = wants_core && (major, minor) >= (3, 2) || is_forward_compatible;
        Self::new(if is_core { Api::Core } else { Api::Compatibility }, major, minor).filter(|_| !is_core || major >= 3)
    }

    /// What a request for OpenGL ES means.
    pub fn embedded(major: i32, minor: i32) -> Option<Self> {
        Self::new(if major == 1 { Api::Es1 } else { Api::Es2 }, major, minor)
    }

    /// The latest version of each API that is offered.
    pub fn offered() -> impl Iterator<Item = Self> {
        OFFERED.into_iter().filter_map(Self::overridden)
    }

    /// This version, or the lower one that Mesa's variables ask for. `None` if they leave its API no version.
    fn overridden(self) -> Option<Self> {
        let limit = match self.api {
            Api::Compatibility | Api::Core => mesa::get().gl_version.map(|it| it.number),
            Api::Es1 => None,
            Api::Es2 => mesa::get().gles_version.map(|it| it.number),
        };
        let limit = limit.unwrap_or((u8::MAX, 0)).min((self.major, self.minor));
        let exists = |part: &&Part| part.api == self.api && part.kind == Kind::Version && part.since <= limit;
        let (major, minor) = match self.api {
            Api::Es1 => limit,
            _ => PARTS.iter().filter(exists).map(|part| part.since).max()?,
        };
        Some(Self { major, minor, ..self }).filter(|it| it.api != Api::Core || it.major >= 3)
    }

    fn parts(self) -> impl Iterator<Item = &'static Part> + use<> {
        PARTS.iter().filter(move |part| part.api == self.api && part.since <= (self.major, self.minor))
    }
}

impl fmt::Display for Version {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Self { major, minor, .. } = self;
        match self.api {
            Api::Compatibility if (major, minor) >= (&3, &2) => write!(f, "OpenGL {major}.{minor} compatibility"),
            Api::Compatibility => write!(f, "OpenGL {major}.{minor}"),
            Api::Core => write!(f, "OpenGL {major}.{minor} core"),
            Api::Es1 | Api::Es2 => write!(f, "OpenGL ES {major}.{minor}"),
        }
    }
}

struct BitSet<const WORDS: usize>([u64; WORDS]);

impl<const WORDS: usize> BitSet<WORDS> {
    const EMPTY: Self = Self([0; WORDS]);

    fn insert(&mut self, index: usize) {
        self.0[index / 64] |= 1 << (index % 64);
    }

    #[inline(always)]
    fn contains(&self, index: usize) -> bool {
        self.0[index / 64] >> (index % 64) & 1 != 0
    }
}

/// [`Features::gate`] adds this bit to an enum that the context lacks. No enum has it, so every handler refuses it.
pub const LACKING: u32 = 1 << 30;

/// All that one version of one API has, with the extensions that are offered for it.
pub struct Features {
    pub version: Version,
    parts: BitSet<{ FEATURE_COUNT.div_ceil(64) }>,
    commands: BitSet<{ COMMAND_COUNT.div_ceil(64) }>,
    enums: BitSet<{ ENUM_LIMIT / 64 }>,
}

impl Features {
    #[inline(never)]
    fn new(version: Version) -> Box<Self> {
        let mut all = Box::new(Self { version, parts: BitSet::EMPTY, commands: BitSet::EMPTY, enums: BitSet::EMPTY });
        for part in version.parts() {
            all.parts.insert(part.feature as usize);
            part.commands.iter().for_each(|&command| all.commands.insert(command.into()));
            part.enums.iter().for_each(|&value| all.enums.insert(value.into()));
        }
        all
    }

    /// The features of a context that satisfies a request for `wanted`. `None` if no version on offer does.
    pub fn granted(wanted: Version) -> Option<&'static Self> {
        static ALL: [OnceLock<Option<Box<Features>>>; Api::COUNT] = [const { OnceLock::new() }; _];
        let api = match (wanted.api, mesa::get().gl_version.and_then(|it| it.profile)) {
            (Api::Core, Some(Profile::Compatibility)) => Api::Compatibility,
            (Api::Compatibility, Some(Profile::ForwardCompatible)) => Api::Core,
            (api, _) => api,
        };
        let offered = ALL[api as usize].get_or_init(|| OFFERED[api as usize].overridden().map(Self::new));
        offered.as_deref().filter(|it| (it.version.major, it.version.minor) >= (wanted.major, wanted.minor))
    }

    /// What a program gets that asks for no version.
    pub fn classic() -> &'static Self {
        Self::granted(Version { api: Api::Compatibility, major: 1, minor: 0 }).expect("no override is below 1.0")
    }

    /// Whether `MESA_GL_VERSION_OVERRIDE` makes such a context forward-compatible.
    pub fn is_forced_forward_compatible(&self) -> bool {
        !self.is_es() && mesa::get().gl_version.is_some_and(|it| it.profile == Some(Profile::ForwardCompatible))
    }

    pub fn has(&self, feature: Feature) -> bool {
        self.parts.contains(feature as usize)
    }

    /// The highest version of GLSL, or of GLSL ES, times 100.
    pub fn glsl_version(&self) -> u16 {
        let of = |Version { api, major, minor }| match (api, major, minor) {
            (Api::Es1 | Api::Es2, ..3, _) => 100,
            (_, ..3, _) => 120,
            (Api::Compatibility | Api::Core, 3, ..3) => 130 + 10 * u16::from(minor),
            _ => 100 * u16::from(major) + 10 * u16::from(minor),
        };
        match mesa::get().glsl_version.filter(|_| !self.is_es()) {
            Some(wanted) => wanted.min(of(OFFERED[self.version.api as usize])),
            None => of(self.version),
        }
    }

    pub fn has_any(&self, features: &[Feature]) -> bool {
        features.iter().any(|&feature| self.has(feature))
    }

    pub fn has_fixed_function(&self) -> bool {
        matches!(self.version.api, Api::Compatibility | Api::Es1)
    }

    pub fn is_core_since(&self, version: Feature) -> bool {
        self.version.api == Api::Core && self.has(version)
    }

    pub fn is_es(&self) -> bool {
        matches!(self.version.api, Api::Es1 | Api::Es2)
    }

    fn listed(&self) -> impl Iterator<Item = &'static Part> + use<> {
        let is_hidden = |name| mesa::get().hidden_extensions.iter().any(|hidden| hidden == name);
        self.version.parts().filter(move |part| part.kind == Kind::Extension && !is_hidden(part.name))
    }

    /// The names of the extensions, oldest first.
    pub fn extensions(&self) -> impl Iterator<Item = &'static str> + use<> {
        self.listed().map(|part| part.name)
    }

    /// `GL_EXTENSIONS` in at most `limit` bytes, with its terminator. Aliases are left out first, from the newest on,
    /// and then the newest of the rest.
    pub fn extension_string(&self, limit: usize) -> String {
        let last_year = mesa::get().extension_year.unwrap_or(u16::MAX);
        let mut parts: Vec<_> = self.listed().filter(|part| part.year <= last_year).collect();
        let mut bytes = 1 + parts.iter().map(|part| part.name.len() + 1).sum::<usize>();
        while bytes > limit && !parts.is_empty() {
            let dropped = parts.iter().rposition(|part| part.is_alias).unwrap_or(parts.len() - 1);
            bytes -= parts.remove(dropped).name.len() + 1;
        }
        parts.into_iter().flat_map(|part| [part.name, " "]).collect()
    }

    #[inline(always)]
    pub fn has_command(&self, number: usize) -> bool {
        self.commands.contains(number)
    }

    /// Whether some part of this API has an enum of this value. Values beyond 16 bits are left to the handlers.
    #[inline(always)]
    pub fn has_enum(&self, value: u32) -> bool {
        value as usize >= ENUM_LIMIT || self.enums.contains(value as usize)
    }

    /// An enum argument as its handler is to see it. One that the context lacks is marked, and not refused at once, so
    /// that the handler raises the error that its specification names, and a display list raises it when it runs.
    #[inline(always)]
    pub fn gate(&self, value: u32) -> u32 {
        if self.has_enum(value) {
            return value;
        }
        std::hint::cold_path();
        value | LACKING
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::gl::enums::*;

    #[test]
    fn each_version_has_its_own_enums() {
        const ENUMS: [u32; 6] = [LIGHTING, QUADS, CLIP_PLANE0, TEXTURE_3D, TEXTURE_2D_ARRAY, COMPUTE_SHADER];
        let desktop = |major, minor, core| Version::desktop(major, minor, core, false);
        for (version, expected) in [
            // Extensions bring compute shaders, and the quads of tessellation, to earlier versions.
            (desktop(3, 0, true), [1; 6]),
            (desktop(3, 3, true), [0, 1, 1, 1, 1, 1]),
            (desktop(4, 6, true), [0, 1, 1, 1, 1, 1]),
            (desktop(4, 6, false), [1; 6]),
            (Version::embedded(2, 0), [0, 0, 0, 1, 0, 0]),
            (Version::embedded(3, 1), [0, 1, 1, 1, 1, 1]),
        ] {
            let features = Features::new(version.unwrap());
            assert_eq!(ENUMS.map(|value| u8::from(features.has_enum(value))), expected, "{version:?}");
        }
    }

    #[test]
    fn only_versions_that_exist_can_be_asked_for() {
        let absent = [(1, 6), (2, 2), (3, 4), (4, 7), (0, 0), (258, 0), (-1, 0)];
        assert!(absent.iter().all(|&(major, minor)| Version::desktop(major, minor, false, false).is_none()));
        assert_eq!([Version::desktop(2, 1, false, true), Version::embedded(1, 2), Version::embedded(2, 1)], [None; 3]);
    }
}
