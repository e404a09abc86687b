//! The built-in variables: their declarations, and what each stands for in the pipeline.

use std::ops::Range;

use tilegl_pipeline::attribute;
use tilegl_pipeline::shader::{tessellation, varying};

use crate::Stage;
use crate::glsl::features::Feature;
use crate::state::{Binding, Color, Item, Light, Material, Matrix};

/// The built-in variables in GLSL, each group with the feature that brings it.
pub fn declarations() -> Vec<(Feature, String)> {
    let matrices = ["", "Inverse", "Transpose", "InverseTranspose"].map(|form| {
        format!(
            "uniform mat4 gl_ModelViewMatrix{form}, gl_ProjectionMatrix{form}, gl_ModelViewProjectionMatrix{form},
                gl_TextureMatrix{form}[gl_MaxTextureCoords];"
        )
    });
    let written = VARIABLES.iter().map(|&(feature, text)| (feature, text.into()));
    written.chain([(Feature::FixedFunctionState, matrices.concat())]).collect()
}

/// A `varying` is an input of the fragment stage, and an output of the others.
const VARIABLES: &[(Feature, &str)] = &[
    (Feature::Base, "uniform struct gl_DepthRangeParameters { float near, far, diff; } gl_DepthRange;"),
    (Feature::FixedFunctionState, include_str!("state.glsl")),
    (
        Feature::FixedFunctionVertex,
        "attribute vec4 gl_Vertex, gl_Color, gl_SecondaryColor;
        attribute vec4 gl_MultiTexCoord0, gl_MultiTexCoord1, gl_MultiTexCoord2, gl_MultiTexCoord3;
        attribute vec4 gl_MultiTexCoord4, gl_MultiTexCoord5, gl_MultiTexCoord6, gl_MultiTexCoord7;
        attribute vec3 gl_Normal;
        attribute float gl_FogCoord;",
    ),
    (
        Feature::FixedFunctionOutputs,
        "out vec4 gl_FrontColor, gl_BackColor, gl_FrontSecondaryColor, gl_BackSecondaryColor, gl_ClipVertex;",
    ),
    (Feature::VertexId, "in int gl_VertexID;"),
    (Feature::InstanceId, "in int gl_InstanceID, gl_InstanceIDARB;"),
    (Feature::InstanceIdExt, "in int gl_InstanceIDEXT;"),
    (Feature::BaseVertex, "in int gl_BaseVertex, gl_BaseInstance, gl_DrawID;"),
    (Feature::BaseVertexArb, "in int gl_BaseVertexARB, gl_BaseInstanceARB, gl_DrawIDARB;"),
    (Feature::VertexOutputs, "out vec4 gl_Position;"),
    (Feature::VertexPointSize, "out float gl_PointSize;"),
    (Feature::TessellationPointSize, "out float gl_PointSize;"),
    (Feature::GeometryPointSize, "out float gl_PointSize;"),
    (Feature::ClipDistance, "varying float gl_ClipDistance[];"),
    (Feature::CullDistances, "varying float gl_CullDistance[];"),
    (Feature::LayerFromVertices, "out int gl_Layer, gl_ViewportIndex;"),
    (Feature::LayerFromVertex, "out int gl_Layer;"),
    (Feature::ViewportFromVertex, "out int gl_ViewportIndex;"),
    (Feature::ViewportFromGeometry, "out int gl_ViewportIndex;"),
    (Feature::TessellationShaders, "in int gl_PatchVerticesIn, gl_PrimitiveID;"),
    (Feature::ControlShaders, "in int gl_InvocationID; patch out float gl_TessLevelOuter[4], gl_TessLevelInner[2];"),
    (Feature::EvaluationShaders, "in vec3 gl_TessCoord; patch in float gl_TessLevelOuter[4], gl_TessLevelInner[2];"),
    (Feature::BoundingBox, "patch out vec4 gl_BoundingBox[2];"),
    (Feature::BoundingBoxExt, "patch out vec4 gl_BoundingBoxEXT[2];"),
    (Feature::BoundingBoxOes, "patch out vec4 gl_BoundingBoxOES[2];"),
    (
        Feature::ComputeShaders,
        "in uvec3 gl_NumWorkGroups, gl_WorkGroupID, gl_LocalInvocationID, gl_GlobalInvocationID;
        in uint gl_LocalInvocationIndex;",
    ),
    (Feature::Invocations, "in int gl_InvocationID;"),
    (Feature::GeometryShaders, "in int gl_PrimitiveIDIn; out int gl_PrimitiveID, gl_Layer;"),
    (Feature::FragmentInputs, "in vec4 gl_FragCoord; in vec2 gl_PointCoord; in bool gl_FrontFacing;"),
    (Feature::FragmentPrimitiveId, "flat in int gl_PrimitiveID;"),
    (Feature::LayerInFragments, "flat in int gl_Layer;"),
    (Feature::ViewportInFragments, "flat in int gl_ViewportIndex;"),
    (
        Feature::SampleVariables,
        "in int gl_SampleID, gl_NumSamples; in vec2 gl_SamplePosition; out int gl_SampleMask[1];",
    ),
    (Feature::SampleMaskIn, "in int gl_SampleMaskIn[1];"),
    (Feature::HelperInvocation, "in bool gl_HelperInvocation;"),
    (Feature::FetchedOutputs, "in vec4 gl_LastFragData[gl_MaxDrawBuffers];"),
    (Feature::SecondaryFragColor, "out vec4 gl_SecondaryFragColorEXT, gl_SecondaryFragDataEXT[1];"),
    (Feature::FragStencil, "out int gl_FragStencilRefARB;"),
    (Feature::FixedFunctionFragment, "in vec4 gl_Color, gl_SecondaryColor;"),
    (Feature::FragColor, "out vec4 gl_FragColor, gl_FragData[gl_MaxDrawBuffers];"),
    (Feature::FragDepth, "out float gl_FragDepth;"),
    (Feature::FragDepthExt, "out float gl_FragDepthEXT;"),
];

/// An input that the pipeline works out, and that is neither an attribute nor a varying.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SystemValue {
    VertexId,
    Instance,
    /// The base vertex, the base instance or the number of the draw.
    DrawParameter(usize),
    InputPrimitiveId,
    InvocationId,
    PatchVertices,
    TessCoord,
    FragCoord,
    FrontFacing,
    PointCoord,
    SampleId,
    SampleCount,
    SamplePosition,
    SampleMask,
    HelperInvocation,
    LastFragData,
    WorkGroups,
    WorkGroupId,
    LocalId,
    GlobalId,
    LocalIndex,
}

impl SystemValue {
    pub fn named(name: &str, stage: Stage) -> Option<Self> {
        Some(match name.trim_end_matches("ARB").trim_end_matches("EXT") {
            "gl_VertexID" => Self::VertexId,
            "gl_InstanceID" => Self::Instance,
            "gl_BaseVertex" => Self::DrawParameter(0),
            "gl_BaseInstance" => Self::DrawParameter(1),
            "gl_DrawID" => Self::DrawParameter(2),
            "gl_PrimitiveIDIn" => Self::InputPrimitiveId,
            "gl_PrimitiveID" if stage != Stage::Fragment => Self::InputPrimitiveId,
            "gl_InvocationID" => Self::InvocationId,
            "gl_PatchVerticesIn" => Self::PatchVertices,
            "gl_TessCoord" => Self::TessCoord,
            "gl_FragCoord" => Self::FragCoord,
            "gl_FrontFacing" => Self::FrontFacing,
            "gl_PointCoord" => Self::PointCoord,
            "gl_SampleID" => Self::SampleId,
            "gl_NumSamples" => Self::SampleCount,
            "gl_SamplePosition" => Self::SamplePosition,
            "gl_SampleMaskIn" => Self::SampleMask,
            "gl_HelperInvocation" => Self::HelperInvocation,
            "gl_LastFragData" => Self::LastFragData,
            "gl_NumWorkGroups" => Self::WorkGroups,
            "gl_WorkGroupID" => Self::WorkGroupId,
            "gl_LocalInvocationID" => Self::LocalId,
            "gl_GlobalInvocationID" => Self::GlobalId,
            "gl_LocalInvocationIndex" => Self::LocalIndex,
            _ => return None,
        })
    }

    /// Whether all lanes have the same.
    pub fn is_splat(self) -> bool {
        use SystemValue::*;
        matches!(self, DrawParameter(_) | InvocationId | PatchVertices | SampleCount | WorkGroups)
    }
}

/// Whether a built-in output is a member of the block `gl_PerVertex`.
pub fn is_per_vertex(name: &str) -> bool {
    varying_slot(name).is_some_and(|slot| ![varying::LAYER, varying::VIEWPORT, varying::PRIMITIVE_ID].contains(&slot))
}

pub fn patch_word(name: &str) -> Option<usize> {
    match name {
        "gl_TessLevelOuter" => Some(tessellation::OUTER_LEVELS),
        "gl_TessLevelInner" => Some(tessellation::INNER_LEVELS),
        _ => None,
    }
}

pub fn attribute_slot(name: &str) -> Option<usize> {
    Some(match name {
        "gl_Vertex" => attribute::POSITION,
        "gl_Normal" => attribute::NORMAL,
        "gl_Color" => attribute::COLOR,
        "gl_SecondaryColor" => attribute::SECONDARY_COLOR,
        "gl_FogCoord" => attribute::FOG_COORD,
        _ => attribute::TEXCOORD + name.strip_prefix("gl_MultiTexCoord")?.parse::<usize>().ok()?,
    })
}

pub fn varying_slot(name: &str) -> Option<usize> {
    Some(match name {
        "gl_Color" | "gl_FrontColor" => varying::COLOR,
        "gl_SecondaryColor" | "gl_FrontSecondaryColor" => varying::SECONDARY_COLOR,
        "gl_BackColor" => varying::BACK_COLOR,
        "gl_BackSecondaryColor" => varying::BACK_SECONDARY_COLOR,
        "gl_FogFragCoord" => varying::FOG,
        "gl_TexCoord" => varying::TEXCOORD,
        "gl_Position" => varying::POSITION,
        "gl_PointSize" => varying::POINT_SIZE,
        "gl_ClipVertex" => varying::CLIP_VERTEX,
        "gl_ClipDistance" => varying::CLIP_DISTANCE,
        "gl_CullDistance" => varying::CULL_DISTANCE,
        "gl_Layer" => varying::LAYER,
        "gl_ViewportIndex" => varying::VIEWPORT,
        "gl_PrimitiveID" => varying::PRIMITIVE_ID,
        _ => return None,
    })
}

/// Pieces of state, which follow each other in a variable.
type Pieces = Vec<(Item, Range<usize>)>;

/// The state behind the first `length` elements of a built-in uniform whose words start at `offset`.
pub fn state_bindings(name: &str, length: usize, mut offset: usize) -> impl Iterator<Item = Binding> {
    let pieces = (0..length).flat_map(move |index| element(&name["gl_".len()..], index).unwrap_or_default());
    pieces.map(move |(item, components)| {
        offset += components.len();
        Binding { item, offset: offset - components.len(), components }
    })
}

fn element(name: &str, index: usize) -> Option<Pieces> {
    const COLORS: [Color; 3] = [Color::Ambient, Color::Diffuse, Color::Specular];
    let back = name.starts_with("Back");
    let whole = |item| (item, 0..4);
    let material = |property| Item::Material { back, property };
    let light = |property| Item::Light(index, property);
    Some(match name.trim_start_matches("Front").trim_start_matches("Back") {
        "NormalMatrix" => (0..3)
            .map(|row| (Item::MatrixRow { matrix: Matrix::ModelView, inverse: true, transpose: false, row }, 0..3))
            .collect(),
        "NormalScale" => vec![(Item::NormalScale, 0..1)],
        "DepthRange" => vec![(Item::DepthRange, 0..3)],
        "ClipPlane" => vec![whole(Item::ClipPlane(index))],
        "Point" => vec![whole(Item::PointSize), (Item::PointAttenuation, 0..3)],
        "Material" => {
            let colors = [Material::Emission].into_iter().chain(COLORS.map(Material::Color));
            colors.map(material).map(whole).chain([(material(Material::Shininess), 0..1)]).collect()
        }
        "LightSource" => {
            let vectors =
                COLORS.map(Light::Color).into_iter().chain([Light::Position, Light::HalfVector]).map(|it| (it, 0..4));
            let (spot, factors) = (Light::SpotDirection, Light::Attenuation);
            let rest = [(spot, 0..3), (factors, 3..4), (Light::SpotCutoff, 0..1), (spot, 3..4), (factors, 0..3)];
            vectors.chain(rest).map(|(property, components)| (light(property), components)).collect()
        }
        "LightModel" => vec![whole(Item::LightModelAmbient)],
        "LightModelProduct" => vec![whole(Item::SceneColor { back })],
        "LightProduct" => COLORS.map(|color| whole(Item::LightProduct { light: index, back, color })).into(),
        "TextureEnvColor" => vec![whole(Item::TexEnvColor(index))],
        "Fog" => vec![whole(Item::FogColor), whole(Item::FogParameters)],
        _ => match name.split_once("Plane") {
            Some((space, axis)) => {
                vec![whole(Item::TexGenPlane { unit: index, eye: space == "Eye", coordinate: "STRQ".find(axis)? })]
            }
            None => matrix_columns(name, index)?,
        },
    })
}

/// A matrix's columns are the rows of its transpose.
fn matrix_columns(name: &str, index: usize) -> Option<Pieces> {
    let (matrix, form) = name.split_once("Matrix")?;
    let matrix = match matrix {
        "ModelView" => Matrix::ModelView,
        "Projection" => Matrix::Projection,
        "ModelViewProjection" => Matrix::ModelViewProjection,
        _ => Matrix::Texture(index),
    };
    let (inverse, transpose) = (form.starts_with("Inverse"), !form.ends_with("Transpose"));
    Some((0..4).map(|row| (Item::MatrixRow { matrix, inverse, transpose, row }, 0..4)).collect())
}
