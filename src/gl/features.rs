//! What a context of each API and version has: its extensions, its commands and its enums.
//!
//! `build/features.rs` generates the table from the registry and `extensions.txt`. The entry points check every command
//! and every enum argument against it, so a handler accepts all the enums that it knows, in whichever version they
//! came. State is gated in the same way, through the enum that names it. Only this module compares version numbers.

use std::fmt;
use std::sync::OnceLock;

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

/// The version that a context of each API gets. A program that asks for an earlier one gets this too.
const OFFERED: [Version; Api::COUNT] = [
    Version { api: Api::Compatibility, major: 3, minor: 3 },
    Version { api: Api::Core, major: 3, minor: 3 },
    Version { api: Api::Es1, major: 1, minor: 1 },
    Version { api: Api::Es2, major: 3, minor: 0 },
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
        OFFERED.into_iter()
    }

    fn parts(self) -> impl Iterator<Item = &'static Part> {
        PARTS.iter().filter(move |part| part.api == self.api && part.since <= (self.major, self.minor))
    }
}

impl fmt::Display for Version {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Self { major, minor, .. } = self;
        match self.api {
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
        let suits = |it: &Version| it.api == wanted.api && (it.major, it.minor) >= (wanted.major, wanted.minor);
        OFFERED.iter().position(suits).map(Self::of_offered)
    }

    /// What a program gets that asks for no version.
    pub fn classic() -> &'static Self {
        Self::of_offered(0)
    }

    fn of_offered(index: usize) -> &'static Self {
        static ALL: [OnceLock<Box<Features>>; OFFERED.len()] = [const { OnceLock::new() }; OFFERED.len()];
        ALL[index].get_or_init(|| Self::new(OFFERED[index]))
    }

    pub fn has(&self, feature: Feature) -> bool {
        self.parts.contains(feature as usize)
    }

    /// The highest version of GLSL, or of GLSL ES, times 100.
    pub fn glsl_version(&self) -> u16 {
        match (self.version.api, self.version.major, self.version.minor) {
            (Api::Es1 | Api::Es2, ..3, _) => 100,
            (_, ..3, _) => 120,
            (Api::Compatibility | Api::Core, 3, minor @ ..3) => 130 + 10 * u16::from(minor),
            (_, major, minor) => 100 * u16::from(major) + 10 * u16::from(minor),
        }
    }

    pub fn has_any(&self, features: &[Feature]) -> bool {
        features.iter().any(|&feature| self.has(feature))
    }

    pub fn has_fixed_function(&self) -> bool {
        matches!(self.version.api, Api::Compatibility | Api::Es1)
    }

    pub fn is_es(&self) -> bool {
        matches!(self.version.api, Api::Es1 | Api::Es2)
    }

    /// The names for `GL_EXTENSIONS`, in its order.
    pub fn extensions(&self) -> impl Iterator<Item = &'static str> {
        self.version.parts().filter(|part| part.kind == Kind::Extension).map(|part| part.name)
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
    fn versions_that_are_not_offered_yet_have_their_own_enums() {
        const ENUMS: [u32; 6] = [LIGHTING, QUADS, CLIP_PLANE0, TEXTURE_3D, TEXTURE_2D_ARRAY, COMPUTE_SHADER];
        let desktop = |major, minor, core| Version::desktop(major, minor, core, false);
        for (version, expected) in [
            (desktop(3, 0, true), [1, 1, 1, 1, 1, 0]),
            (desktop(3, 3, true), [0, 0, 1, 1, 1, 0]),
            (desktop(4, 6, true), [0, 1, 1, 1, 1, 1]),
            (desktop(4, 6, false), [1; 6]),
            (Version::embedded(2, 0), [0; 6]),
            (Version::embedded(3, 1), [0, 0, 0, 1, 1, 1]),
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
