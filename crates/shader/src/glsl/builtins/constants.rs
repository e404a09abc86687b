//! The built-in constants (GLSL 4.60, section 7.3).

use tilegl_pipeline::{CLIP_PLANES, COLOR_TARGETS, IMAGE_UNITS, LIGHTS, SAMPLER_UNITS, TEXTURE_UNITS, VIEWPORTS};

use crate::glsl::features::Feature::{self, *};
use crate::limits::{self, STAGES, VARYING_FLOATS, VARYING_LOCATIONS};

/// The limits that every stage has, by what follows the stage's name. Each comes with the feature that it needs.
fn of_each_stage(name: &str) -> Option<(Feature, usize)> {
    Some(match name {
        "TextureImageUnits" => (Base, limits::TEXTURE_UNITS),
        "UniformComponents" => (Base, limits::UNIFORM_COMPONENTS),
        "ImageUniforms" => (Images, limits::IMAGES),
        "AtomicCounters" => (Counters, limits::COUNTERS),
        "AtomicCounterBuffers" => (Counters, limits::COUNTER_BINDINGS),
        _ => return None,
    })
}

/// A limit by its name without `gl_Max`.
fn limit(name: &str) -> Option<(Feature, usize)> {
    Some(match name {
        "VertexAttribs" => (Base, limits::VERTEX_ATTRIBUTES),
        "TextureImageUnits" => (Base, limits::TEXTURE_UNITS),
        "CombinedTextureImageUnits" => (Base, SAMPLER_UNITS),
        "DrawBuffers" => (Base, COLOR_TARGETS),
        "DualSourceDrawBuffersEXT" => (DualSourceLimits, limits::DUAL_SOURCE_BUFFERS),
        "Lights" => (FixedFunctionState, LIGHTS),
        "ClipPlanes" => (FixedFunctionState, CLIP_PLANES),
        "TextureUnits" | "TextureCoords" => (FixedFunctionState, TEXTURE_UNITS),
        "VertexUniformComponents" | "FragmentUniformComponents" => (ComponentLimits, limits::UNIFORM_COMPONENTS),
        "VaryingFloats" => (ComponentLimits, VARYING_FLOATS),
        "ClipDistances" => (ClipLimits, CLIP_PLANES),
        "VaryingComponents" => (ClipLimits, VARYING_FLOATS),
        "CullDistances" | "CombinedClipAndCullDistances" => (CullLimits, CLIP_PLANES),
        "VertexOutputComponents" | "FragmentInputComponents" | "GeometryVaryingComponents" => {
            (StageComponentLimits, VARYING_FLOATS)
        }
        "GeometryInputComponents" | "GeometryOutputComponents" => (GeometryLimits, VARYING_FLOATS),
        "GeometryOutputVertices" => (GeometryLimits, limits::GEOMETRY_VERTICES),
        "GeometryTotalOutputComponents" => (GeometryLimits, limits::GEOMETRY_COMPONENTS),
        "TessControlInputComponents"
        | "TessControlOutputComponents"
        | "TessEvaluationInputComponents"
        | "TessEvaluationOutputComponents" => (TessellationLimits, VARYING_FLOATS),
        "TessControlTotalOutputComponents" => (TessellationLimits, limits::CONTROL_COMPONENTS),
        "TessPatchComponents" => (TessellationLimits, limits::PATCH_COMPONENTS),
        "PatchVertices" => (TessellationLimits, limits::PATCH_VERTICES),
        "TessGenLevel" => (TessellationLimits, limits::TESSELLATION_LEVEL),
        "VertexUniformVectors" | "FragmentUniformVectors" => (VectorLimits, limits::UNIFORM_COMPONENTS / 4),
        "VaryingVectors" => (VectorLimits, VARYING_LOCATIONS),
        "VertexOutputVectors" | "FragmentInputVectors" => (StageVectorLimits, VARYING_LOCATIONS),
        "Viewports" => (ViewportLimits, VIEWPORTS),
        "Samples" => (SampleLimits, limits::IMAGE_SAMPLES),
        "ImageUnits" => (Images, IMAGE_UNITS),
        "ImageSamples" => (DesktopImages, limits::IMAGE_SAMPLES),
        "CombinedImageUniforms" => (Images, limits::IMAGES * STAGES),
        "CombinedImageUnitsAndFragmentOutputs" => (DesktopImages, limits::OUTPUT_RESOURCES),
        "CombinedShaderOutputResources" => (OutputResourceLimits, limits::OUTPUT_RESOURCES),
        "AtomicCounterBindings" => (Counters, limits::COUNTER_BINDINGS),
        "AtomicCounterBufferSize" => (Counters, limits::COUNTER_BUFFER_BYTES),
        "CombinedAtomicCounters" => (Counters, limits::COUNTERS * STAGES),
        "CombinedAtomicCounterBuffers" => (Counters, limits::COUNTER_BINDINGS * STAGES),
        "TransformFeedbackBuffers" => (FullLayouts, limits::FEEDBACK_BUFFERS),
        "TransformFeedbackInterleavedComponents" => (FullLayouts, limits::CAPTURED_COMPONENTS),
        _ => return None,
    })
}

/// The components of a constant, which are integers, and what brings it.
pub fn constant(name: &str) -> Option<(Feature, Vec<u32>)> {
    const STAGE_NAMES: [(&str, Feature); STAGES] = [
        ("Vertex", Base),
        ("Fragment", Base),
        ("Geometry", GeometryLimits),
        ("TessControl", TessellationLimits),
        ("TessEvaluation", TessellationLimits),
        ("Compute", ComputeLimits),
    ];
    let words = |values: &[usize]| values.iter().map(|&value| value as u32).collect();
    Some(match name {
        "gl_MinProgramTexelOffset" => (TexelOffsetLimits, vec![*limits::TEXEL_OFFSETS.start() as u32]),
        "gl_MaxProgramTexelOffset" => (TexelOffsetLimits, vec![*limits::TEXEL_OFFSETS.end() as u32]),
        "gl_MaxComputeWorkGroupCount" => (ComputeLimits, words(&limits::WORK_GROUPS)),
        "gl_MaxComputeWorkGroupSize" => (ComputeLimits, words(&limits::WORK_GROUP_SIZE)),
        _ => {
            let name = name.strip_prefix("gl_Max")?;
            let of_stage = || {
                let (stage, rest) = crate::glsl::types::strip_choice(name, &STAGE_NAMES)?;
                // The extension for compute shaders brings all of that stage's limits.
                of_each_stage(rest)
                    .map(|(own, value)| (if own == Base || stage == ComputeLimits { stage } else { own }, value))
            };
            limit(name).or_else(of_stage).map(|(feature, value)| (feature, words(&[value])))?
        }
    })
}
