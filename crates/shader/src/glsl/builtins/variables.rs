//! The built-in variables and constants: their declarations, and what each stands for in the pipeline.

use std::ops::Range;

use tilegl_pipeline::shader::varying;
use tilegl_pipeline::{CLIP_PLANES, COLOR_TARGETS, LIGHTS, SAMPLER_UNITS, TEXTURE_UNITS, attribute};

use crate::glsl::features::Feature;
use crate::limits;
use crate::state::{Binding, Color, Item, Light, Material, Matrix};

/// The limits, by their names without `gl_Max`.
const CONSTANTS: &[(Feature, &[(&str, usize)])] = &[
    (
        Feature::Base,
        &[
            ("VertexAttribs", limits::VERTEX_ATTRIBUTES),
            ("VertexTextureImageUnits", limits::TEXTURE_UNITS),
            ("TextureImageUnits", limits::TEXTURE_UNITS),
            ("CombinedTextureImageUnits", SAMPLER_UNITS),
            ("DrawBuffers", COLOR_TARGETS),
        ],
    ),
    (
        Feature::FixedFunctionState,
        &[
            ("Lights", LIGHTS),
            ("ClipPlanes", CLIP_PLANES),
            ("TextureUnits", TEXTURE_UNITS),
            ("TextureCoords", TEXTURE_UNITS),
        ],
    ),
    (
        Feature::ComponentLimits,
        &[
            ("VertexUniformComponents", limits::UNIFORM_COMPONENTS),
            ("FragmentUniformComponents", limits::UNIFORM_COMPONENTS),
            ("VaryingFloats", limits::VARYING_FLOATS),
        ],
    ),
    (Feature::ClipDistance, &[("ClipDistances", CLIP_PLANES), ("VaryingComponents", limits::VARYING_FLOATS)]),
    (
        Feature::GeometryLimits,
        &[
            ("VertexOutputComponents", limits::VARYING_FLOATS),
            ("FragmentInputComponents", limits::VARYING_FLOATS),
            ("GeometryInputComponents", limits::VARYING_FLOATS),
            ("GeometryOutputComponents", limits::VARYING_FLOATS),
            ("GeometryVaryingComponents", limits::VARYING_FLOATS),
            ("GeometryTextureImageUnits", limits::TEXTURE_UNITS),
            ("GeometryOutputVertices", limits::GEOMETRY_VERTICES),
            ("GeometryTotalOutputComponents", limits::GEOMETRY_COMPONENTS),
            ("GeometryUniformComponents", limits::UNIFORM_COMPONENTS),
        ],
    ),
    (
        Feature::VectorLimits,
        &[
            ("VertexUniformVectors", limits::UNIFORM_COMPONENTS / 4),
            ("FragmentUniformVectors", limits::UNIFORM_COMPONENTS / 4),
            ("VaryingVectors", limits::VARYING_FLOATS / 4),
        ],
    ),
    (
        Feature::StageVectorLimits,
        &[("VertexOutputVectors", limits::VARYING_FLOATS / 4), ("FragmentInputVectors", limits::VARYING_FLOATS / 4)],
    ),
];

/// The built-in variables and constants in GLSL, each group with the feature that brings it.
pub fn declarations() -> Vec<(Feature, String)> {
    let constants = CONSTANTS.iter().map(|&(feature, limits)| {
        (feature, limits.iter().map(|(name, value)| format!("const int gl_Max{name} = {value};")).collect())
    });
    let (lowest, highest) = limits::TEXEL_OFFSETS.into_inner();
    let offsets = format!("const int gl_MinProgramTexelOffset = {lowest}, gl_MaxProgramTexelOffset = {highest};");
    let matrices = ["", "Inverse", "Transpose", "InverseTranspose"].map(|form| {
        format!(
            "uniform mat4 gl_ModelViewMatrix{form}, gl_ProjectionMatrix{form}, gl_ModelViewProjectionMatrix{form},
                gl_TextureMatrix{form}[gl_MaxTextureCoords];"
        )
    });
    let generated = [(Feature::TexelOffsetLimits, offsets), (Feature::FixedFunctionState, matrices.concat())];
    constants.chain(generated).chain(VARIABLES.iter().map(|&(feature, text)| (feature, text.into()))).collect()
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
    (Feature::VertexOutputs, "out vec4 gl_Position; out float gl_PointSize;"),
    (Feature::ClipDistance, "varying float gl_ClipDistance[];"),
    (Feature::GeometryShaders, "in int gl_PrimitiveIDIn; out int gl_PrimitiveID, gl_Layer;"),
    (Feature::FragmentInputs, "in vec4 gl_FragCoord; in vec2 gl_PointCoord; in bool gl_FrontFacing;"),
    (Feature::FragmentPrimitiveId, "flat in int gl_PrimitiveID;"),
    (Feature::FixedFunctionFragment, "in vec4 gl_Color, gl_SecondaryColor;"),
    (Feature::FragColor, "out vec4 gl_FragColor, gl_FragData[gl_MaxDrawBuffers];"),
    (Feature::FragDepth, "out float gl_FragDepth;"),
    (Feature::FragDepthExt, "out float gl_FragDepthEXT;"),
];

/// Whether a built-in output of a vertex or geometry shader is a member of the block `gl_PerVertex`.
pub fn is_per_vertex(name: &str) -> bool {
    varying_slot(name).is_some_and(|slot| ![varying::LAYER, varying::PRIMITIVE_ID].contains(&slot))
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
        "gl_Layer" => varying::LAYER,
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
