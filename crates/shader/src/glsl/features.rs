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
    /// Mesa accepts it, in GLSL ES too. A source may still give the name to a function of its own.
    WarnInEs,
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

/// The stages whose outputs are vertices.
const VERTEX_STAGES: &[Stage] = &[Stage::Vertex, Stage::TessControl, Stage::TessEvaluation, Stage::Geometry];
const TESSELLATION_STAGES: &[Stage] = &[Stage::TessControl, Stage::TessEvaluation];
const DRAWING_STAGES: &[Stage] = Stage::ALL.split_last().expect("the compute stage is the last").1;
const TESSELLATION: &[Extension] = &[Extension::Tessellation, Extension::EsTessellation];

// The columns are the desktop versions, the ES versions, and what happens without the feature.
features! {
    Base: 110..END, 100..END, Hide;

    // Built-in variables and constants.
    FixedFunctionState: 110..END, NONE, Hide, is_deprecated = true;
    FixedFunctionVertex: 110..END, NONE, Hide, is_deprecated = true, stages = &[Vertex];
    FixedFunctionOutputs: 110..END, NONE, Hide, is_deprecated = true, stages = VERTEX_STAGES;
    FixedFunctionFragment: 110..END, NONE, Hide, is_deprecated = true, stages = &[Fragment];
    VertexOutputs: 110..END, 100..END, Hide, stages = VERTEX_STAGES;
    VertexPointSize: 110..END, 100..END, Hide, stages = &[Vertex];
    TessellationPointSize: 110..END, NONE, Hide, by = &[EsTessellationPointSize], stages = TESSELLATION_STAGES;
    GeometryPointSize: 110..END, NONE, Hide, by = &[EsGeometryPointSize], stages = &[Geometry];
    BaseVertex: 460..END, NONE, Hide, stages = &[Vertex];
    BaseVertexArb: NONE, NONE, Hide, by = &[DrawParameters], stages = &[Vertex];
    LayerFromVertices: NONE, NONE, Hide, by = &[LayerArray], stages = &[Vertex, TessEvaluation];
    LayerFromVertex: NONE, NONE, Hide, by = &[VertexLayer], stages = &[Vertex];
    ViewportFromVertex: NONE, NONE, Hide, by = &[VertexViewport], stages = &[Vertex];
    ViewportFromGeometry: 410..END, NONE, Hide, by = &[ViewportArray], stages = &[Geometry];
    VertexId: 130..END, 300..END, Hide, by = &[Shader4], stages = &[Vertex];
    InstanceId: 140..END, 300..END, Refuse, by = &[DrawInstanced, DrawInstancedExt, Shader4], stages = &[Vertex];
    InstanceIdExt: NONE, NONE, Hide, by = &[DrawInstancedExt], stages = &[Vertex];
    ClipDistance: 130..END, NONE, Hide, by = &[EsClipDistance], stages = DRAWING_STAGES;
    CullDistances: 450..END, NONE, Hide, by = &[CullDistance, EsClipDistance], stages = DRAWING_STAGES;
    /// Without `gl_ClipVertex`, the user's planes clip `gl_Position` as it is. Earlier versions leave that open.
    ClippedPosition: 130..END, NONE, Hide;
    GeometryShaders: 110..END, 320..END, Hide, by = &[EsGeometry], stages = &[Geometry];
    Invocations: 400..END, 320..END, Hide, by = &[Shader5, EsGeometry], stages = &[Geometry];
    Streams: 400..END, NONE, Hide, by = &[Shader5], stages = &[Geometry];
    TessellationShaders: 400..END, 320..END, Hide, by = TESSELLATION, stages = TESSELLATION_STAGES;
    ControlShaders: 400..END, 320..END, Hide, by = TESSELLATION, stages = &[TessControl];
    EvaluationShaders: 400..END, 320..END, Hide, by = TESSELLATION, stages = &[TessEvaluation];
    BoundingBox: NONE, 320..END, Hide, by = &[Es32Compatibility], stages = &[TessControl];
    BoundingBoxOes: NONE, NONE, Hide, by = &[EsBoundingBox], stages = &[TessControl];
    BoundingBoxExt: NONE, NONE, Hide, by = &[EsBoundingBoxExt], stages = &[TessControl];
    ComputeShaders: 430..END, 310..END, Hide, by = &[ComputeShader], stages = &[Compute];
    FragmentInputs: 110..END, 100..END, Hide, stages = &[Fragment];
    FragmentPrimitiveId: 150..END, 320..END, Hide, by = &[Shader4, EsGeometry], stages = &[Fragment];
    LayerInFragments: 430..END, 320..END, Hide, by = &[FragmentLayer, EsGeometry], stages = &[Fragment];
    ViewportInFragments: 430..END, NONE, Hide, by = &[FragmentLayer], stages = &[Fragment];
    SampleVariables: 400..END, 320..END, Hide, by = &[SampleShading, EsSampleVariables], stages = &[Fragment];
    SampleMaskIn: 400..END, 320..END, Hide, by = &[Shader5, EsSampleVariables], stages = &[Fragment];
    HelperInvocation: 450..END, 310..END, Hide, by = &[Es31Compatibility], stages = &[Fragment];
    FragStencil: NONE, NONE, Hide, by = &[StencilExport], stages = &[Fragment];
    /// `inout` on an output, or `gl_LastFragData` where there is `gl_FragData`.
    FetchedOutputs: NONE, NONE, Hide, by = &[FramebufferFetch], stages = &[Fragment];
    SecondaryFragColor: NONE, NONE, Hide, by = &[EsBlendFuncExtended], stages = &[Fragment];
    FragColor: 110..END, 100..300, Hide, stages = &[Fragment];
    FragDepth: 110..END, 300..END, Hide, stages = &[Fragment];
    FragDepthExt: NONE, NONE, Refuse, by = &[EsFragDepth], stages = &[Fragment];
    ComponentLimits: 110..END, NONE, Hide;
    ClipLimits: 130..END, NONE, Hide, by = &[EsClipDistance];
    CullLimits: 450..END, NONE, Hide, by = &[CullDistance, EsClipDistance];
    StageComponentLimits: 150..END, NONE, Hide;
    GeometryLimits: 150..END, 320..END, Hide, by = &[EsGeometry];
    TessellationLimits: 400..END, 320..END, Hide, by = TESSELLATION;
    ComputeLimits: 430..END, 310..END, Hide, by = &[ComputeShader];
    ViewportLimits: 410..END, NONE, Hide, by = &[ViewportArray];
    SampleLimits: 450..END, 320..END, Hide, by = &[Es31Compatibility, EsSampleVariables];
    OutputResourceLimits: 430..END, 310..END, Hide, by = &[Es31Compatibility];
    DualSourceLimits: NONE, NONE, Hide, by = &[EsBlendFuncExtended];
    TexelOffsetLimits: 130..END, 300..END, Hide, by = &[Shader4];
    VectorLimits: 410..END, 100..END, Hide;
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
    FloatBits: 330..END, 300..END, Hide, by = &[BitEncoding, Shader5];
    PackUnormPairs: 400..END, 300..END, Hide, by = &[Packing, Shader5];
    PackPairs: 420..END, 300..END, Hide, by = &[Packing];
    PackBytes: 400..END, 310..END, Hide, by = &[Packing, Shader5];
    /// The functions on the bits of integers, the extended arithmetic, `frexp` and `ldexp`.
    BitFunctions: 400..END, 310..END, Hide, by = &[Shader5];
    MixOfIntegers: 450..END, 310..END, Hide, by = &[IntegerMix, Es31Compatibility];
    Fma: 400..END, 320..END, Hide, by = &[Shader5, EsShader5, Fp64];
    FineDerivatives: 450..END, NONE, Hide, by = &[DerivativeControl], stages = &[Fragment];
    InterpolateAt: 400..END, 320..END, Hide, by = &[Shader5, EsInterpolation], stages = &[Fragment];
    /// `interpolateAt*` takes a field of a structure.
    InterpolatedFields: 110..END, NONE, Hide;
    InterpolatedSwizzles: 440..END, NONE, Hide;
    Votes: 460..END, NONE, Hide;
    VotesArb: NONE, NONE, Hide, by = &[GroupVote];
    MemoryAtomics: 430..END, 310..END, Hide, by = &[StorageBuffer, ComputeShader];
    CounterOps: 460..END, NONE, Hide;
    CounterOpsArb: NONE, NONE, Hide, by = &[AtomicCounterOps];
    ImageAtomics: 420..END, 320..END, Hide, by = &[ImageLoadStore, EsImageAtomic];
    FloatImageExchange: 450..END, 320..END, Hide, by = &[Es31Compatibility, EsImageAtomic];
    SizeOfImages: 430..END, 310..END, Hide, by = &[ImageSize];
    SampleCounts: 450..END, NONE, Hide, by = &[ImageSamples];
    MemoryBarrier: 420..END, 310..END, Hide, by = &[ImageLoadStore, StorageBuffer, ComputeShader];
    TypedMemoryBarriers: 430..END, 310..END, Hide, by = &[ComputeShader];
    Noise: 110..END, NONE, Hide;
    /// The lookups that have the sampler's type in their names, such as `texture2D`.
    TypedLookups: 110..END, 100..300, WarnInEs;
    /// The lookups that are overloaded for every sampler, such as `texture`.
    Lookups: 130..END, 300..END, Hide;
    ArrayLookups: NONE, NONE, Refuse, by = &[TextureArray, Shader4];
    ExternalLookups: NONE, NONE, Hide, by = &[EsExternal3];
    FetchFromSamples: 150..END, 310..END, Hide, by = &[Multisample];
    Gathers: 400..END, 310..END, Hide, by = &[TextureGather, Shader5];
    /// Gathers of any channel, with a comparison, or from a rectangle.
    FullGathers: 400..END, 310..END, Hide, by = &[Shader5];
    /// `textureGatherOffsets`, and an offset that is not constant.
    GatherOffsets: 400..END, 320..END, Hide, by = &[Shader5, EsShader5];
    LodQueries: 400..END, NONE, Hide, stages = &[Fragment];
    LodQueriesArb: NONE, NONE, Hide, by = &[QueryLod], stages = &[Fragment];
    LevelQueries: 430..END, NONE, Hide, by = &[QueryLevels];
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
    CubeArraySamplers: 400..END, 320..END, Hide, by = &[CubeMapArray, EsCubeMapArray];
    BufferSamplers: 140..END, 320..END, Hide, by = &[Shader4, EsTextureBuffer];
    MultisampleSamplers: 150..END, 310..END, Hide, by = &[Multisample];
    MultisampleArraySamplers: 150..END, 320..END, Hide, by = &[Multisample, EsMultisampleArray];
    Doubles: 400..END, NONE, Hide, by = &[Fp64, Attributes64];
    Images: 420..END, 310..END, Hide, by = &[ImageLoadStore];
    /// The kinds and the formats of images that GLSL ES lacks.
    DesktopImages: 420..END, NONE, Hide, by = &[ImageLoadStore];
    Counters: 420..END, 310..END, Hide, by = &[AtomicCounters];
    Subroutines: 400..END, NONE, Hide, by = &[Subroutine];
    NestedArrays: 430..END, 310..END, Hide, by = &[ArraysOfArrays];
    ExternalSamplers: NONE, NONE, Hide, by = &[EsExternal, EsExternal3];

    OffsetsInShadowArrays: 130..END, NONE, Hide, by = &[ShadowLod];
    /// A level of detail or a bias, in a shadow lookup whose coordinates take all four components.
    LevelsInFullShadows: NONE, NONE, Hide, by = &[ShadowLod];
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
    ResourceReserved: 420..END, 300..END, Hide;
    PreciseReserved: NONE, 310..END, Hide;
    PatchKeyword: 400..END, 320..END, Hide, by = TESSELLATION;
    SharedKeyword: 430..END, 310..END, Hide, by = &[ComputeShader];

    // The preprocessor.
    Profiles: 150..END, NONE, Hide;
    LineContinuation: 420..END, 300..END, Hide, by = &[Pack420];
    /// The line after `#line n` is number n, and not n + 1.
    LineNamesNext: 330..END, 100..END, Hide;
    /// Names that are not macros in `#if`, `#extension` after code, and the like.
    LooseDirectives: 110..END, NONE, Hide;
    /// Stray tokens after a directive, and a macro that is defined again with other spacing.
    UntidyDirectives: 110..330, NONE, Hide;

    // Declarations.
    /// `in` and `out` on global variables.
    InAndOut: 130..END, 300..END, Refuse, by = &[ExplicitLocation, CoordConventions, Shader4, SeparateShaders];
    AttributeAndVarying: 110..END, 100..300, Refuse;
    /// `flat varying`, `varying out` and `unsigned int`.
    Shader4Syntax: NONE, NONE, Refuse, by = &[Shader4];
    Interpolation: 130..END, 300..END, Hide, by = &[Shader4];
    NoPerspective: 130..END, NONE, Refuse, by = &[Shader4];
    Layouts: 140..END, 300..END, Hide, by = &[
        ExplicitLocation, CoordConventions, UniformBuffer, ConservativeDepth, Pack420, SeparateShaders, ImageLoadStore,
        AtomicCounters, ComputeShader, StorageBuffer, AdvancedBlending, Tessellation,
    ];
    /// Qualifiers stand in any order, and `layout` more than once.
    FreeQualifiers: 420..END, 310..END, Hide, by = &[Pack420];
    /// Of the values that one declaration gives to a layout qualifier, the last counts.
    OverriddenLayouts: 420..END, 300..END, Refuse, by = &[Pack420, EnhancedLayouts, AtomicCounters];
    RepeatedLayouts: 420..END, 310..END, Refuse, by = &[Pack420, EnhancedLayouts];
    /// `component`, `offset` and `align` in blocks, the `xfb_` qualifiers, and constant expressions as values.
    FullLayouts: 440..END, NONE, Hide, by = &[EnhancedLayouts];
    FeedbackLayouts: 440..END, NONE, Hide, by = &[EnhancedLayouts], stages = VERTEX_STAGES;
    Bindings: 420..END, 310..END, Refuse, by = &[Pack420, AtomicCounters, ImageLoadStore, StorageBuffer];
    VaryingLocations: 410..END, 310..END, Refuse, by = &[SeparateShaders];
    MemberLocations: 440..END, 310..END, Refuse, by = &[EnhancedLayouts];
    UniformLocations: 430..END, 310..END, Refuse, by = &[UniformLocation];
    EarlyTests: 420..END, 310..END, Hide, by = &[ImageLoadStore], stages = &[Fragment];
    DepthLayouts: 420..END, NONE, Hide, by = &[ConservativeDepth], stages = &[Fragment];
    BlendSupport: NONE, 320..END, Hide, by = &[AdvancedBlending], stages = &[Fragment];
    SampleQualifier: 400..END, 320..END, Hide, by = &[Shader5, EsInterpolation];
    Precise: 400..END, 320..END, Hide, by = &[Shader5, EsShader5, EsTessellation];
    PreciseFields: 110..END, NONE, Refuse;
    MemoryQualifiers: 420..END, 310..END, Hide, by = &[ImageLoadStore, StorageBuffer];
    StorageBlocks: 430..END, 310..END, Hide, by = &[StorageBuffer];
    DoubleAttributes: 410..END, NONE, Hide, by = &[Attributes64];
    InitializerLists: 420..END, NONE, Hide, by = &[Pack420];
    /// A local `const` takes any initializer.
    VariableConstants: 420..END, NONE, Hide, by = &[Pack420];
    /// Each image has a format and, unless that is one 32-bit channel, is `readonly` or `writeonly`. Each atomic
    /// counter is `highp`.
    RestrictedImages: NONE, 310..END, Hide;
    /// `layout(binding = …, offset = …) uniform;`, which is ignored.
    UntypedCounterDefaults: 420..END, NONE, Hide, by = &[AtomicCounters];
    LayoutsIgnoreCase: 110..END, NONE, Hide;
    Locations: 330..END, 300..END, Refuse, by = &[ExplicitLocation, SeparateShaders];
    OutputIndex: 330..END, NONE, Refuse, by = &[BlendFuncExtended, ExplicitLocation, EsBlendFuncExtended];
    FragCoordLayouts: 150..END, NONE, Refuse, by = &[CoordConventions];
    UniformBlocks: 140..END, 300..END, Refuse, by = &[UniformBuffer, StorageBuffer];
    InstanceNames: 150..END, 300..END, Refuse, by = &[StorageBuffer];
    VaryingBlocks: 150..END, 320..END, Refuse, by = &[EsIoBlocks];
    AttributeArrays: 150..END, NONE, Hide;
    VaryingStructures: 150..END, 300..END, Hide;
    /// Varyings that are arrays of arrays or of structures, or structures with arrays or structures in them.
    NestedVaryings: 110..END, NONE, Hide;
    /// Arrays of arrays of blocks, other than by the dimension that counts vertices.
    NestedBlocks: 110..END, NONE, Refuse;
    /// Fragment outputs that are arrays of arrays.
    NestedOutputs: 110..END, NONE, Hide;
    /// An image that is `restrict` can be passed to a parameter that is not.
    DroppedRestrict: 420..END, 310..END, Hide;
    /// An array without a size in a storage block, other than its last member.
    ImplicitlySizedMembers: 110..END, NONE, Refuse;
    /// An integer that a vertex shader writes need not be `flat`.
    SmoothIntegerOutputs: 110..END, 310..END, Hide;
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
    /// A structure that is defined again in the same way, or a block's name for its instance or for a member. No
    /// version has it.
    RepeatedNames: NONE, NONE, Warn;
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
    ImplicitConversions: 120..END, NONE, Refuse, by = &[EsImplicitConversions];
    /// Constructors, `length()`, assignment and comparison of whole arrays.
    FirstClassArrays: 120..END, 300..END, Refuse;
    /// `int` converts to `uint`, and a call takes the overload whose conversions are best.
    RankedConversions: 400..END, NONE, Hide, by = &[Shader5, EsImplicitConversions];
    ConvertedResults: 420..END, NONE, Hide, by = &[Pack420, EsImplicitConversions];
    VectorLengths: 420..END, 310..END, Hide, by = &[Pack420];
    /// `length()` of an array that gets its size from the linker.
    LinkedLengths: 430..END, NONE, Hide, by = &[StorageBuffer];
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
    /// The same into an array of samplers or of uniform blocks, in the versions that have it again.
    OpaqueIndexing: 400..END, 320..END, Hide, by = &[Shader5, EsShader5];
    /// The same into an array of images or of storage blocks.
    MemoryIndexing: 110..END, NONE, Refuse;
    /// The same into an array of fragment outputs.
    OutputIndexing: 110..END, 100..300, Refuse;
    Switch: 130..END, 300..END, Hide;

    // Linking.
    RequiredPosition: 110..140, NONE, Hide;
    /// A varying that is read must be written, and not just declared.
    RequiredVaryings: 110..130, NONE, Hide;
    /// An input must agree in this with the output that feeds it.
    MatchingInvariance: 110..420, 100..300, Hide;
    /// The declarations of a block must agree on `row_major` even for members that have no matrices.
    MatchingMatrixLayouts: NONE, 310..END, Hide;
    MatchingSampleQualifier: 110..430, NONE, Hide;
    /// Two stages of a separable program can only pass a built-in variable in a block that they have redeclared.
    RequiredPerVertex: 150..END, NONE, Hide;
    MatchingInterpolation: 110..440, 100..END, Hide;
    AliasedAttributes: 110..END, 100..300, Hide;
    /// Several fragment outputs can do without locations in the source.
    AssignedOutputLocations: 110..END, NONE, Hide, by = &[EsBlendFuncExtended];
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
        let is_shown = || match feature.availability().if_missing {
            IfMissing::Hide => false,
            IfMissing::Refuse | IfMissing::Warn => !self.is_es() || self.remedy(feature).is_some(),
            IfMissing::WarnInEs => true,
        };
        self.has(feature) || feature.is_in(self.stage) && is_shown()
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
        let is_tolerated = row.if_missing == IfMissing::WarnInEs || row.if_missing == IfMissing::Warn && !self.is_es();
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
