//! The one table that says which version, profile, extension and stage has each part of the language.
//!
//! Built-in functions, built-in variables and rules of syntax each name a [`Feature`]. Nothing else compares version
//! numbers.

use std::fmt::Display;
use std::ops::Range;

use super::diagnostic::{Log, Position};
use super::extensions::{END, Extension, ExtensionSet, NONE, Support};
use crate::Stage;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Profile {
    Compatibility,
    Core,
    Es,
}

/// What happens to a source that uses a feature which its language lacks.
#[derive(Clone, Copy, PartialEq, Eq)]
enum IfMissing {
    /// The name or the rule does not exist.
    Hide,
    /// It is an error, unless `TILEGL_GLSL_LENIENT` is set.
    Refuse,
    /// Every desktop driver accepts it. GLSL ES refuses it.
    Warn,
}

struct Availability {
    desktop: Range<u32>,
    es: Range<u32>,
    /// Whether the core profile lacks it.
    is_deprecated: bool,
    /// The extensions that bring it to any version.
    by: &'static [Extension],
    stages: &'static [Stage],
    if_missing: IfMissing,
}

macro_rules! features {
    ($($(#[$doc:meta])* $name:ident: $desktop:expr, $es:expr, $if_missing:ident $(, $field:ident = $value:expr)*;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Feature { $($(#[$doc])* $name),* }

        impl Feature {
            fn availability(self) -> Availability {
                use Extension::*;
                use Stage::*;
                let row = |desktop, es, if_missing| {
                    Availability { desktop, es, is_deprecated: false, by: &[], stages: &Stage::ALL, if_missing }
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

    // Built-in variables and constants.
    FixedFunctionState: 110..END, NONE, Hide, is_deprecated = true;
    FixedFunctionVertex: 110..END, NONE, Hide, is_deprecated = true, stages = &[Vertex];
    FixedFunctionOutputs: 110..END, NONE, Hide, is_deprecated = true, stages = &[Vertex, Geometry];
    FixedFunctionFragment: 110..END, NONE, Hide, is_deprecated = true, stages = &[Fragment];
    VertexOutputs: 110..END, 100..END, Hide, stages = &[Vertex, Geometry];
    VertexId: 130..END, 300..END, Hide, by = &[Shader4], stages = &[Vertex];
    InstanceId: 140..END, 300..END, Refuse, by = &[DrawInstanced, DrawInstancedExt, Shader4], stages = &[Vertex];
    InstanceIdExt: NONE, NONE, Hide, by = &[DrawInstancedExt], stages = &[Vertex];
    ClipDistance: 130..END, NONE, Hide;
    /// Without `gl_ClipVertex`, the user's planes clip `gl_Position` as it is. Earlier versions leave that open.
    ClippedPosition: 130..END, NONE, Hide;
    GeometryShaders: 110..END, NONE, Hide, stages = &[Geometry];
    FragmentInputs: 110..END, 100..END, Hide, stages = &[Fragment];
    FragmentPrimitiveId: 150..END, NONE, Hide, by = &[Shader4], stages = &[Fragment];
    FragColor: 110..END, 100..300, Hide, stages = &[Fragment];
    FragDepth: 110..END, 300..END, Hide, stages = &[Fragment];
    FragDepthExt: NONE, NONE, Refuse, by = &[EsFragDepth], stages = &[Fragment];
    ComponentLimits: 110..END, NONE, Hide;
    GeometryLimits: 150..END, NONE, Hide;
    TexelOffsetLimits: 130..END, 300..END, Hide, by = &[Shader4];
    VectorLimits: NONE, 100..END, Hide;
    StageVectorLimits: NONE, 300..END, Hide;

    // Built-in functions.
    Derivatives: 110..END, 300..END, Refuse, by = &[EsDerivatives], stages = &[Fragment];
    IntegerFunctions: 130..END, 300..END, Warn, by = &[Shader4];
    MatrixFunctions: 120..END, 300..END, Warn;
    /// The hyperbolic functions, `modf`, `isnan` and others of their age.
    FloatFunctions: 130..END, 300..END, Hide;
    Round: 130..END, 300..END, Hide, by = &[Shader4];
    Inverse: 140..END, 300..END, Hide;
    Determinant: 150..END, 300..END, Hide;
    FloatBits: 330..END, 300..END, Hide, by = &[BitEncoding];
    PackPairs: NONE, 300..END, Hide, by = &[Packing];
    PackBytes: NONE, NONE, Hide, by = &[Packing];
    Noise: 110..END, NONE, Hide;
    /// The lookups that have the sampler's type in their names, such as `texture2D`.
    TypedLookups: 110..END, 100..300, Hide;
    /// The lookups that are overloaded for every sampler, such as `texture`.
    Lookups: 130..END, 300..END, Hide;
    ArrayLookups: NONE, NONE, Refuse, by = &[TextureArray, Shader4];
    ExternalLookups: NONE, NONE, Hide, by = &[EsExternal3];
    FetchFromSamples: 150..END, NONE, Hide, by = &[Multisample];
    Shader4Functions: NONE, NONE, Hide, by = &[Shader4];
    LookupBias: 110..END, 100..END, Hide, stages = &[Fragment];
    FragmentLookupLod: 130..END, NONE, Refuse, by = &[TextureLod, Shader4];
    LookupGradients: NONE, NONE, Refuse, by = &[TextureLod];
    EsLookupLod: NONE, NONE, Refuse, by = &[EsTextureLod];

    // Types.
    /// Unsigned integers, `%`, the operators on bits, and integers as inputs and outputs.
    FullIntegers: 130..END, 300..END, Hide, by = &[Shader4];
    NonSquareMatrices: 120..END, 300..END, Hide;
    Samplers1D: 110..END, NONE, Hide;
    Samplers3D: 110..END, 300..END, Refuse, by = &[EsTexture3D];
    ShadowSamplers: 110..END, 300..END, Hide;
    RectangleSamplers: 140..END, NONE, Refuse, by = &[TextureRectangle];
    ArraySamplers: 130..END, 300..END, Hide, by = &[TextureArray, Shader4];
    ArraySamplers1D: 130..END, NONE, Hide, by = &[TextureArray, Shader4];
    CubeShadowSamplers: 130..END, 300..END, Hide, by = &[Shader4];
    BufferSamplers: 140..END, NONE, Hide, by = &[Shader4];
    MultisampleSamplers: 150..END, NONE, Hide, by = &[Multisample];
    ExternalSamplers: NONE, NONE, Hide, by = &[EsExternal, EsExternal3];

    OffsetsInShadowArrays: 130..END, NONE, Hide;
    /// A name has at most 1024 characters.
    LimitedNames: NONE, 300..END, Hide;

    // Words that cannot be names. `parse/words.rs` lists them.
    QualifierKeywords: 120..END, 100..END, Hide;
    CentroidKeyword: 120..END, 300..END, Hide, by = &[Shader4];
    LayoutKeyword: 140..END, 300..END, Hide;
    ReservedWords: 130..END, 100..END, Hide;
    LaterReservedWords: 130..END, 300..END, Hide;
    EarlierReservedWords: 130..140, 100..300, Hide;
    RowMajorReserved: 130..140, NONE, Hide;
    ShadowImageWords: 130..END, NONE, Hide;
    EsReservedWords: NONE, 300..END, Hide;

    // The preprocessor.
    Profiles: 150..END, NONE, Hide;
    LineContinuation: NONE, 300..END, Hide;
    /// The line after `#line n` is number n, and not n + 1.
    LineNamesNext: 330..END, 100..END, Hide;
    /// Names that are not macros in `#if`, stray tokens after a directive, `#extension` after code, and the like.
    LooseDirectives: 110..END, NONE, Hide;

    // Declarations.
    /// `in` and `out` on global variables.
    InAndOut: 130..END, 300..END, Refuse, by = &[ExplicitLocation, CoordConventions, Shader4];
    AttributeAndVarying: 110..END, 100..300, Refuse;
    /// `flat varying`, `varying out` and `unsigned int`.
    Shader4Syntax: NONE, NONE, Refuse, by = &[Shader4];
    Interpolation: 130..END, 300..END, Hide, by = &[Shader4];
    NoPerspective: 130..END, NONE, Refuse, by = &[Shader4];
    Layouts: 140..END, 300..END, Hide, by = &[ExplicitLocation, CoordConventions, UniformBuffer];
    LayoutsIgnoreCase: 110..END, NONE, Hide;
    Locations: 330..END, 300..END, Refuse, by = &[ExplicitLocation];
    OutputIndex: 330..END, NONE, Refuse, by = &[BlendFuncExtended, ExplicitLocation];
    FragCoordLayouts: 150..END, NONE, Refuse, by = &[CoordConventions];
    UniformBlocks: 140..END, 300..END, Refuse, by = &[UniformBuffer];
    InstanceNames: 150..END, 300..END, Refuse;
    VaryingBlocks: 150..END, NONE, Refuse;
    AttributeArrays: 150..END, NONE, Hide;
    VaryingStructures: 150..END, 300..END, Hide;
    /// Varyings that are arrays of structures, or structures with arrays or structures in them.
    NestedVaryings: 150..END, NONE, Hide;
    /// An integer that a vertex shader writes need not be `flat`.
    SmoothIntegerOutputs: 110..END, NONE, Hide;
    /// Inputs can be invariant, and must agree in that with the outputs that feed them.
    InvariantInputs: 110..END, 100..300, Refuse;
    PrecisionStatements: 130..END, 100..END, Warn;
    PrecisionQualifiers: 130..END, 100..END, Refuse;
    /// Each number and sampler must have a precision, on which the stages must agree for a uniform.
    RequiredPrecision: NONE, 100..END, Hide;
    /// They must agree even if only one of them uses the uniform.
    UnusedPrecisionCounts: NONE, 300..END, Hide;
    UnsizedArrays: 110..END, NONE, Refuse;
    UniformInitializers: 120..END, NONE, Refuse;
    VariableGlobalInitializers: 110..END, NONE, Refuse;
    EmbeddedStructures: 110..120, NONE, Refuse;

    // Functions and scopes.
    LocalPrototypes: 110..120, NONE, Refuse;
    RepeatedPrototypes: 110..END, 300..END, Refuse;
    ArrayOutParameters: 120..END, 100..END, Refuse;
    ArrayResults: 110..END, 300..END, Refuse;
    /// A variable and a function may have the same name.
    SeparateFunctionNames: 110..120, NONE, Hide;
    /// A function of the shader's own hides all built-in ones of its name.
    FunctionsHideBuiltins: 110..130, NONE, Hide;
    OverloadedBuiltins: 110..END, 100..300, Refuse;
    RedefinedBuiltins: 110..END, NONE, Refuse;
    /// A call that fits several functions equally well takes the first.
    AmbiguousCalls: 110..130, NONE, Refuse;
    /// A function's body is a scope inside that of its parameters.
    HiddenParameters: NONE, 100..300, Hide;
    /// The braces of a loop's body are a scope inside that of its counters.
    HiddenCounters: 110..END, NONE, Hide;

    // Expressions and statements.
    ImplicitConversions: 120..END, NONE, Refuse;
    /// Constructors, `length()`, assignment and comparison of whole arrays.
    FirstClassArrays: 120..END, 300..END, Refuse;
    MatrixFromMatrix: 120..END, 100..END, Refuse;
    FunctionsInConstants: 120..END, 100..END, Refuse;
    CommaInConstants: 110..END, 100..300, Refuse;
    CommaInSizes: NONE, 100..300, Refuse;
    FloatSuffix: 120..END, 300..END, Warn;
    /// As in `1f`.
    SuffixMakesFloat: 110..END, NONE, Hide;
    /// An integer literal of more than 32 bits is cut to its low bits.
    LongLiterals: 110..130, 100..300, Refuse;
    ScalarSwizzles: 110..END, NONE, Refuse;
    /// An index that is not constant, into an array of samplers.
    SamplerIndexing: 110..130, 100..300, Refuse;
    /// The same into an array of fragment outputs.
    OutputIndexing: 110..END, 100..300, Refuse;
    Switch: 130..END, 300..END, Hide;

    // Linking.
    RequiredPosition: 110..140, NONE, Hide;
    /// A varying that is read must be written, and not just declared.
    RequiredVaryings: 110..130, NONE, Hide;
    AliasedAttributes: 110..END, 100..300, Hide;
    /// Several fragment outputs can do without locations in the source.
    AssignedOutputLocations: 110..END, NONE, Hide;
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
    /// The extensions that the source can enable.
    pub offered: ExtensionSet,
    pub enabled: ExtensionSet,
}

impl Language {
    /// The language of a source that has no directives.
    pub fn plain(stage: Stage, support: Support) -> Self {
        let (version, profile) = if support.is_es() { (100, Profile::Es) } else { (110, Profile::Compatibility) };
        Self::new(stage, version, profile, support)
    }

    fn new(stage: Stage, version: u32, profile: Profile, support: Support) -> Self {
        let offered = support.extensions_of(version, profile == Profile::Es);
        // These two are older than the `#extension` directive.
        let enabled =
            [Extension::DrawBuffers, Extension::TextureRectangle].into_iter().filter(|_| profile != Profile::Es);
        Self { stage, version, profile, offered, enabled: enabled.collect() }
    }

    /// The language that `#version` names, with its number and the word after that.
    pub fn named(stage: Stage, version: u32, word: Option<&str>, support: Support) -> Result<Self, String> {
        let is_es = word == Some("es") || version == 100;
        if !support.versions().any(|it| it == (version, is_es)) {
            let name = |(version, is_es)| format!("{version}{}", if is_es && version > 100 { " es" } else { "" });
            let all = support.versions().map(name).collect::<Vec<_>>().join(", ");
            return Err(format!("GLSL {} is not supported: the versions are {all}", name((version, is_es))));
        }
        let profile = match (version, word) {
            (100, None) | (300.., Some("es")) => Profile::Es,
            (..140, None) => Profile::Compatibility,
            (140, None) | (150.., Some("compatibility")) if support.has_compatibility() => Profile::Compatibility,
            (_, None) | (150.., Some("core")) => Profile::Core,
            (_, Some(word)) => return Err(format!("GLSL {version} has no profile `{word}` in this context")),
        };
        Ok(Self::new(stage, version, profile, support))
    }

    pub fn is_es(self) -> bool {
        self.profile == Profile::Es
    }

    fn versions(self, row: &Availability) -> Range<u32> {
        match self.profile {
            Profile::Es => row.es.clone(),
            Profile::Core if row.is_deprecated && !self.enabled.contains(Extension::Compatibility) => NONE,
            _ => row.desktop.clone(),
        }
    }

    pub fn has(self, feature: Feature) -> bool {
        let row = feature.availability();
        let is_enabled = || row.by.iter().any(|&extension| self.enabled.contains(extension));
        row.stages.contains(&self.stage) && (self.versions(&row).contains(&self.version) || is_enabled())
    }

    /// An extension that the source could enable to get the feature.
    fn remedy(self, feature: Feature) -> Option<Extension> {
        feature.availability().by.iter().copied().find(|&extension| self.offered.contains(extension))
    }

    /// Whether a built-in name can be looked up. If it can, its use must still pass [`Language::require`].
    pub fn can_name(self, feature: Feature) -> bool {
        let is_shown = || feature.is_in(self.stage) && feature.availability().if_missing != IfMissing::Hide;
        self.has(feature) || is_shown() && (!self.is_es() || self.remedy(feature).is_some())
    }

    /// Logs an error or a warning about `what`, unless the language has the feature.
    pub fn require(self, feature: Feature, what: impl Display, at: Position, log: &mut Log) {
        if self.has(feature) {
            return;
        }
        let (row, suffix) = (feature.availability(), if self.is_es() { " es" } else { "" });
        let first = self.versions(&row).start;
        let message = match self.remedy(feature) {
            Some(extension) => format!("{what} needs #extension {} : enable", extension.name()),
            None if first > self.version => format!("{what} needs #version {first}{suffix}"),
            None => format!("{what} is not part of this version"),
        };
        let is_tolerated = row.if_missing == IfMissing::Warn && !self.is_es();
        if is_tolerated { log.warning(at, message) } else { log.forgivable(at, message) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_feature_follows_the_stage_the_version_the_profile_and_the_extensions() {
        let language = |stage, version, word| Language::named(stage, version, word, Support::all()).unwrap();
        assert!(language(Stage::Vertex, 150, Some("compatibility")).has(Feature::FixedFunctionVertex));
        assert!(!language(Stage::Vertex, 150, None).can_name(Feature::FixedFunctionVertex));
        assert!(language(Stage::Fragment, 100, None).has(Feature::FragColor));
        assert!(!language(Stage::Fragment, 300, Some("es")).has(Feature::FragColor));
        assert!(!language(Stage::Fragment, 140, None).can_name(Feature::InstanceId));

        let mut old = Language::plain(Stage::Vertex, Support::all());
        assert!(old.can_name(Feature::InstanceId) && !old.has(Feature::InstanceId));
        old.enabled.set(Extension::DrawInstanced, true);
        assert!(old.has(Feature::InstanceId));
    }

    #[test]
    fn a_context_offers_only_its_own_versions_and_extensions() {
        let support = Support::new(140, false, ["GL_ARB_ES2_compatibility", "GL_EXT_texture_array"]);
        let named = |version, word| Language::named(Stage::Vertex, version, word, support);
        assert!(named(150, None).is_err() && named(300, Some("es")).is_err());
        assert_eq!(named(140, None).unwrap().profile, Profile::Core);
        assert!(named(130, None).unwrap().offered.iter().eq([Extension::TextureArray]));
        assert_eq!(named(100, None).unwrap().offered.iter().count(), 0);
    }
}
