//! The one table that says which version, profile, extension and stage has each part of the language.
//!
//! Built-in functions, built-in variables and rules of syntax each name a [`Feature`]. Nothing else compares version
//! numbers.

use std::fmt::Display;
use std::ops::Range;

use super::diagnostic::{Log, Position};
use crate::Stage;

/// The versions that `#version` accepts.
pub const VERSIONS: [u32; 2] = [110, 120];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(not(test), expect(dead_code, reason = "no version that is accepted has a profile yet"))]
pub enum Profile {
    Compatibility,
    Core,
    Es,
}

/// The extensions that add to the language.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extension {
    DrawBuffers,
    DrawInstanced,
    TextureLod,
    TextureRectangle,
}

impl Extension {
    pub const NAMES: [(&str, Extension); 4] = [
        ("GL_ARB_draw_buffers", Extension::DrawBuffers),
        ("GL_ARB_draw_instanced", Extension::DrawInstanced),
        ("GL_ARB_shader_texture_lod", Extension::TextureLod),
        ("GL_ARB_texture_rectangle", Extension::TextureRectangle),
    ];

    fn name(self) -> &'static str {
        Self::NAMES.iter().find(|it| it.1 == self).map_or("", |it| it.0)
    }
}

/// What happens to a source that uses a feature which its language lacks.
#[derive(Clone, Copy, PartialEq, Eq)]
enum IfMissing {
    /// The name or the rule does not exist.
    Hide,
    /// It is an error, unless `TILEGL_GLSL_LENIENT` is set.
    Refuse,
    /// Every driver accepts it.
    Warn,
}

struct Availability {
    desktop: Range<u32>,
    es: Range<u32>,
    /// Whether the core profile lacks it.
    is_deprecated: bool,
    /// An extension that brings it to any version.
    extension: Option<Extension>,
    stages: &'static [Stage],
    if_missing: IfMissing,
}

/// Past every version.
const END: u32 = u32::MAX;
const NONE: Range<u32> = 0..0;

macro_rules! features {
    ($($(#[$doc:meta])* $name:ident: $desktop:expr, $es:expr, $if_missing:ident $(, $field:ident = $value:expr)*;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Feature { $($(#[$doc])* $name),* }

        impl Feature {
            fn availability(self) -> Availability {
                use Extension::*;
                use Stage::*;
                let row = |desktop, es, if_missing| {
                    Availability { desktop, es, is_deprecated: false, extension: None, stages: &Stage::ALL, if_missing }
                };
                match self {
                    $(Self::$name => Availability { $($field: $value,)* ..row($desktop, $es, IfMissing::$if_missing) }),*
                }
            }
        }
    };
}

// The columns are the desktop versions, the ES versions, and what happens without the feature.
features! {
    Base: 110..END, 100..END, Hide;

    // Built-in variables.
    FixedFunctionState: 110..END, NONE, Hide, is_deprecated = true;
    VertexOutputs: 110..END, 100..END, Hide, stages = &[Vertex];
    FixedFunctionVertex: 110..END, NONE, Hide, is_deprecated = true, stages = &[Vertex];
    InstanceId: 140..END, 300..END, Refuse, extension = Some(DrawInstanced), stages = &[Vertex];
    FragmentInputs: 110..END, 100..END, Hide, stages = &[Fragment];
    FixedFunctionFragment: 110..END, NONE, Hide, is_deprecated = true, stages = &[Fragment];
    FragColor: 110..END, 100..300, Hide, is_deprecated = true, stages = &[Fragment];
    FragDepth: 110..END, 300..END, Hide, stages = &[Fragment];

    // Built-in functions.
    Derivatives: 110..END, 300..END, Hide, stages = &[Fragment];
    IntegerFunctions: 130..END, 300..END, Warn;
    MatrixFunctions: 120..END, 300..END, Warn;
    Noise: 110..END, NONE, Hide;
    /// The lookups that have the sampler's type in their names, such as `texture2D`.
    TypedLookups: 110..END, 100..300, Hide, is_deprecated = true;
    LookupBias: 110..END, 100..END, Hide, stages = &[Fragment];
    FragmentLookupLod: 130..END, NONE, Refuse, extension = Some(TextureLod);
    LookupGradients: NONE, NONE, Refuse, extension = Some(TextureLod);

    // Types, syntax and rules.
    RectangleSamplers: 140..END, NONE, Refuse, extension = Some(TextureRectangle);
    NonSquareMatrices: 120..END, 300..END, Hide;
    ImplicitConversions: 120..END, NONE, Refuse;
    /// Constructors, `length()`, assignment and comparison of whole arrays.
    FirstClassArrays: 120..END, 300..END, Refuse;
    MatrixFromMatrix: 120..END, 100..END, Refuse;
    UniformInitializers: 120..END, NONE, Refuse;
    FunctionsInConstants: 120..END, 100..END, Refuse;
    FloatSuffix: 120..END, 300..END, Warn;
    /// `centroid` and `invariant` cannot be names.
    QualifierKeywords: 120..END, 100..END, Hide;
    PrecisionStatements: 130..END, 100..END, Warn;
    PrecisionQualifiers: 130..END, 100..END, Refuse;
    EmbeddedStructures: 110..120, 100..300, Refuse;
    LocalPrototypes: 110..120, NONE, Refuse;
    /// A variable and a function may have the same name.
    SeparateFunctionNames: 110..120, NONE, Hide;
}

impl Feature {
    /// Whether any version has it in this stage.
    pub fn is_in(self, stage: Stage) -> bool {
        self.availability().stages.contains(&stage)
    }
}

/// The language of one source.
#[derive(Clone, Copy, Debug)]
pub struct Language {
    pub stage: Stage,
    pub version: u32,
    pub profile: Profile,
    /// The enabled extensions, a bit for each.
    extensions: u64,
}

impl Language {
    /// The language of a source that has no directives.
    pub fn new(stage: Stage) -> Self {
        let mut language = Self { stage, version: VERSIONS[0], profile: Profile::Compatibility, extensions: 0 };
        // These two are older than the `#extension` directive.
        language.enable(Extension::DrawBuffers, true);
        language.enable(Extension::TextureRectangle, true);
        language
    }

    pub fn enable(&mut self, extension: Extension, is_enabled: bool) {
        self.extensions = self.extensions & !(1 << extension as u8) | u64::from(is_enabled) << extension as u8;
    }

    fn versions(self, feature: Feature) -> Range<u32> {
        let row = feature.availability();
        match self.profile {
            Profile::Es => row.es,
            Profile::Core if row.is_deprecated => NONE,
            _ => row.desktop,
        }
    }

    pub fn has(self, feature: Feature) -> bool {
        let is_enabled = feature.availability().extension.is_some_and(|it| self.extensions >> it as u8 & 1 != 0);
        feature.is_in(self.stage) && (is_enabled || self.versions(feature).contains(&self.version))
    }

    /// Whether a built-in name can be looked up. If it can, its use must still pass [`Language::require`].
    pub fn can_name(self, feature: Feature) -> bool {
        self.has(feature) || feature.is_in(self.stage) && feature.availability().if_missing != IfMissing::Hide
    }

    /// Logs an error or a warning about `what`, unless the language has the feature.
    pub fn require(self, feature: Feature, what: impl Display, at: Position, log: &mut Log) {
        if self.has(feature) {
            return;
        }
        let (row, first) = (feature.availability(), self.versions(feature).start);
        let message = match row.extension {
            Some(extension) => format!("{what} needs #extension {} : enable", extension.name()),
            None if first > self.version && VERSIONS.contains(&first) => format!("{what} needs #version {first}"),
            None => format!("{what} is not part of this version"),
        };
        if row.if_missing == IfMissing::Warn { log.warning(at, message) } else { log.forgivable(at, message) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_feature_follows_the_stage_the_version_the_profile_and_the_extensions() {
        let language = |stage, version, profile| Language { version, profile, ..Language::new(stage) };
        assert!(language(Stage::Vertex, 150, Profile::Compatibility).has(Feature::FixedFunctionVertex));
        assert!(!language(Stage::Vertex, 150, Profile::Core).can_name(Feature::FixedFunctionVertex));
        assert!(language(Stage::Fragment, 100, Profile::Es).has(Feature::FragColor));
        assert!(!language(Stage::Fragment, 300, Profile::Es).has(Feature::FragColor));
        assert!(!language(Stage::Fragment, 140, Profile::Core).can_name(Feature::InstanceId));

        let mut old = Language::new(Stage::Vertex);
        assert!(old.can_name(Feature::InstanceId) && !old.has(Feature::InstanceId));
        old.enable(Extension::DrawInstanced, true);
        assert!(old.has(Feature::InstanceId));
    }
}
