//! The built-in variables and constants: their declarations, and what each stands for in the pipeline.

use std::ops::Range;
use std::sync::OnceLock;

use tilegl_pipeline::shader::varying;
use tilegl_pipeline::{CLIP_PLANES, COLOR_TARGETS, LIGHTS, SAMPLER_UNITS, TEXTURE_UNITS, attribute};

use crate::glsl::diagnostic::Log;
use crate::glsl::tree::Variable;
use crate::glsl::types::Type;
use crate::glsl::{parse, preprocess};
use crate::state::{Binding, Color, Item, Light, Material, Matrix};
use crate::{Stage, limits};

const CONSTANTS: [(&str, usize); 12] = [
    ("Lights", LIGHTS),
    ("ClipPlanes", CLIP_PLANES),
    ("TextureUnits", TEXTURE_UNITS),
    ("TextureCoords", TEXTURE_UNITS),
    ("VertexAttribs", limits::VERTEX_ATTRIBUTES),
    ("VertexUniformComponents", limits::UNIFORM_COMPONENTS),
    ("FragmentUniformComponents", limits::UNIFORM_COMPONENTS),
    ("VaryingFloats", limits::VARYING_FLOATS),
    ("VertexTextureImageUnits", limits::TEXTURE_UNITS),
    ("TextureImageUnits", limits::TEXTURE_UNITS),
    ("CombinedTextureImageUnits", SAMPLER_UNITS),
    ("DrawBuffers", COLOR_TARGETS),
];

const VERTEX: &str = "
    attribute vec4 gl_Vertex, gl_Color, gl_SecondaryColor;
    attribute vec4 gl_MultiTexCoord0, gl_MultiTexCoord1, gl_MultiTexCoord2, gl_MultiTexCoord3;
    attribute vec4 gl_MultiTexCoord4, gl_MultiTexCoord5, gl_MultiTexCoord6, gl_MultiTexCoord7;
    attribute vec3 gl_Normal;
    attribute float gl_FogCoord;
    attribute int gl_InstanceID, gl_InstanceIDARB;
    varying vec4 gl_FrontColor, gl_BackColor, gl_FrontSecondaryColor, gl_BackSecondaryColor;
    vec4 gl_Position, gl_ClipVertex;
    float gl_PointSize;";

const FRAGMENT: &str = "
    varying vec4 gl_FragCoord, gl_Color, gl_SecondaryColor;
    varying vec2 gl_PointCoord;
    varying bool gl_FrontFacing;
    vec4 gl_FragColor, gl_FragData[gl_MaxDrawBuffers];
    float gl_FragDepth;";

/// The built-in variables of one stage.
pub struct Prelude(Vec<Variable>);

impl Prelude {
    pub fn of(stage: Stage) -> &'static Self {
        static PRELUDES: [OnceLock<Prelude>; 2] = [const { OnceLock::new() }; 2];
        PRELUDES[stage as usize].get_or_init(|| {
            let mut text = String::from("#version 120\n");
            text.extend(CONSTANTS.map(|(name, value)| format!("const int gl_Max{name} = {value};")));
            for form in ["", "Inverse", "Transpose", "InverseTranspose"] {
                text.extend(
                    ["ModelView", "Projection", "ModelViewProjection"]
                        .map(|it| format!("uniform mat4 gl_{it}Matrix{form};")),
                );
                text += &format!("uniform mat4 gl_TextureMatrix{form}[gl_MaxTextureCoords];");
            }
            text.extend([include_str!("common.glsl"), [VERTEX, FRAGMENT][stage as usize]]);
            let variables =
                preprocess::run(text.as_bytes(), &mut Log::default()).and_then(|it| parse::prelude(stage, it));
            Self(variables.expect("the built-in declarations are valid"))
        })
    }

    pub fn variable(&self, name: &str) -> Option<&Variable> {
        self.0.iter().find(|variable| variable.name == name)
    }

    pub fn structure(&self, name: &str) -> Option<&Type> {
        self.0.iter().map(|it| it.ty.innermost()).find(|ty| matches!(ty, Type::Struct(it) if it.name == name))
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
