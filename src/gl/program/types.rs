//! The enum by which GL names each type of GLSL (OpenGL 4.6, table 7.3).

use crate::gl::prelude::*;
use tilegl_shader::glsl::Type;

#[rustfmt::skip]
const TYPES: &[(u32, &str)] = &[
    (FLOAT, "float"), (FLOAT_VEC2, "vec2"), (FLOAT_VEC3, "vec3"), (FLOAT_VEC4, "vec4"),
    (INT, "int"), (INT_VEC2, "ivec2"), (INT_VEC3, "ivec3"), (INT_VEC4, "ivec4"),
    (UNSIGNED_INT, "uint"), (UNSIGNED_INT_VEC2, "uvec2"), (UNSIGNED_INT_VEC3, "uvec3"), (UNSIGNED_INT_VEC4, "uvec4"),
    (BOOL, "bool"), (BOOL_VEC2, "bvec2"), (BOOL_VEC3, "bvec3"), (BOOL_VEC4, "bvec4"),
    (FLOAT_MAT2, "mat2x2"), (FLOAT_MAT2x3, "mat2x3"), (FLOAT_MAT2x4, "mat2x4"),
    (FLOAT_MAT3x2, "mat3x2"), (FLOAT_MAT3, "mat3x3"), (FLOAT_MAT3x4, "mat3x4"),
    (FLOAT_MAT4x2, "mat4x2"), (FLOAT_MAT4x3, "mat4x3"), (FLOAT_MAT4, "mat4x4"),
    (SAMPLER_1D_SHADOW, "sampler1DShadow"), (SAMPLER_1D_ARRAY_SHADOW, "sampler1DArrayShadow"),
    (SAMPLER_2D_SHADOW, "sampler2DShadow"), (SAMPLER_2D_ARRAY_SHADOW, "sampler2DArrayShadow"),
    (SAMPLER_CUBE_SHADOW, "samplerCubeShadow"), (SAMPLER_2D_RECT_SHADOW, "sampler2DRectShadow"),
    (DOUBLE, "double"), (DOUBLE_VEC2, "dvec2"), (DOUBLE_VEC3, "dvec3"), (DOUBLE_VEC4, "dvec4"),
    (DOUBLE_MAT2, "dmat2x2"), (DOUBLE_MAT2x3, "dmat2x3"), (DOUBLE_MAT2x4, "dmat2x4"),
    (DOUBLE_MAT3x2, "dmat3x2"), (DOUBLE_MAT3, "dmat3x3"), (DOUBLE_MAT3x4, "dmat3x4"),
    (DOUBLE_MAT4x2, "dmat4x2"), (DOUBLE_MAT4x3, "dmat4x3"), (DOUBLE_MAT4, "dmat4x4"),
    (SAMPLER_CUBE_MAP_ARRAY_SHADOW, "samplerCubeArrayShadow"), (UNSIGNED_INT_ATOMIC_COUNTER, "atomic_uint"),
    (SAMPLER_EXTERNAL_OES, "samplerExternalOES"),
];

/// Each kind of sampler and image, for floats, for integers and for unsigned integers.
#[rustfmt::skip]
const TEXTURES: &[(&str, [u32; 3])] = &[
    ("sampler1D", [SAMPLER_1D, INT_SAMPLER_1D, UNSIGNED_INT_SAMPLER_1D]),
    ("sampler2D", [SAMPLER_2D, INT_SAMPLER_2D, UNSIGNED_INT_SAMPLER_2D]),
    ("sampler3D", [SAMPLER_3D, INT_SAMPLER_3D, UNSIGNED_INT_SAMPLER_3D]),
    ("samplerCube", [SAMPLER_CUBE, INT_SAMPLER_CUBE, UNSIGNED_INT_SAMPLER_CUBE]),
    ("sampler2DRect", [SAMPLER_2D_RECT, INT_SAMPLER_2D_RECT, UNSIGNED_INT_SAMPLER_2D_RECT]),
    ("sampler1DArray", [SAMPLER_1D_ARRAY, INT_SAMPLER_1D_ARRAY, UNSIGNED_INT_SAMPLER_1D_ARRAY]),
    ("sampler2DArray", [SAMPLER_2D_ARRAY, INT_SAMPLER_2D_ARRAY, UNSIGNED_INT_SAMPLER_2D_ARRAY]),
    ("samplerCubeArray", [SAMPLER_CUBE_MAP_ARRAY, INT_SAMPLER_CUBE_MAP_ARRAY, UNSIGNED_INT_SAMPLER_CUBE_MAP_ARRAY]),
    ("samplerBuffer", [SAMPLER_BUFFER, INT_SAMPLER_BUFFER, UNSIGNED_INT_SAMPLER_BUFFER]),
    ("sampler2DMS", [SAMPLER_2D_MULTISAMPLE, INT_SAMPLER_2D_MULTISAMPLE, UNSIGNED_INT_SAMPLER_2D_MULTISAMPLE]),
    ("sampler2DMSArray", [SAMPLER_2D_MULTISAMPLE_ARRAY, INT_SAMPLER_2D_MULTISAMPLE_ARRAY, UNSIGNED_INT_SAMPLER_2D_MULTISAMPLE_ARRAY]),
    ("image1D", [IMAGE_1D, INT_IMAGE_1D, UNSIGNED_INT_IMAGE_1D]),
    ("image2D", [IMAGE_2D, INT_IMAGE_2D, UNSIGNED_INT_IMAGE_2D]),
    ("image3D", [IMAGE_3D, INT_IMAGE_3D, UNSIGNED_INT_IMAGE_3D]),
    ("imageCube", [IMAGE_CUBE, INT_IMAGE_CUBE, UNSIGNED_INT_IMAGE_CUBE]),
    ("image2DRect", [IMAGE_2D_RECT, INT_IMAGE_2D_RECT, UNSIGNED_INT_IMAGE_2D_RECT]),
    ("image1DArray", [IMAGE_1D_ARRAY, INT_IMAGE_1D_ARRAY, UNSIGNED_INT_IMAGE_1D_ARRAY]),
    ("image2DArray", [IMAGE_2D_ARRAY, INT_IMAGE_2D_ARRAY, UNSIGNED_INT_IMAGE_2D_ARRAY]),
    ("imageCubeArray", [IMAGE_CUBE_MAP_ARRAY, INT_IMAGE_CUBE_MAP_ARRAY, UNSIGNED_INT_IMAGE_CUBE_MAP_ARRAY]),
    ("imageBuffer", [IMAGE_BUFFER, INT_IMAGE_BUFFER, UNSIGNED_INT_IMAGE_BUFFER]),
    ("image2DMS", [IMAGE_2D_MULTISAMPLE, INT_IMAGE_2D_MULTISAMPLE, UNSIGNED_INT_IMAGE_2D_MULTISAMPLE]),
    ("image2DMSArray", [IMAGE_2D_MULTISAMPLE_ARRAY, INT_IMAGE_2D_MULTISAMPLE_ARRAY, UNSIGNED_INT_IMAGE_2D_MULTISAMPLE_ARRAY]),
];

pub fn gl_type(ty: &Type) -> u32 {
    let is_it = |name: &str| Type::named(name).as_ref() == Some(ty);
    let texture = |&(name, values): &(&str, [u32; 3])| {
        ["", "i", "u"].iter().position(|prefix| is_it(&format!("{prefix}{name}"))).map(|it| values[it])
    };
    let plain = TYPES.iter().find(|(_, name)| is_it(name)).map(|&(value, _)| value);
    plain.or_else(|| TEXTURES.iter().find_map(texture)).unwrap_or(NONE)
}
