//! The attributes and uniforms of a linked program, by name, index and location (OpenGL 2.1, section 2.15.3).

use super::Executable;
use crate::gl::prelude::*;
use rustc_hash::FxHashMap;
use tilegl_shader::glsl::{self, Attribute, Type, Uniform};

const TYPES: [(u32, &str); 29] = [
    (FLOAT, "float"),
    (FLOAT_VEC2, "vec2"),
    (FLOAT_VEC3, "vec3"),
    (FLOAT_VEC4, "vec4"),
    (INT, "int"),
    (INT_VEC2, "ivec2"),
    (INT_VEC3, "ivec3"),
    (INT_VEC4, "ivec4"),
    (BOOL, "bool"),
    (BOOL_VEC2, "bvec2"),
    (BOOL_VEC3, "bvec3"),
    (BOOL_VEC4, "bvec4"),
    (FLOAT_MAT2, "mat2"),
    (FLOAT_MAT3, "mat3"),
    (FLOAT_MAT4, "mat4"),
    (FLOAT_MAT2x3, "mat2x3"),
    (FLOAT_MAT2x4, "mat2x4"),
    (FLOAT_MAT3x2, "mat3x2"),
    (FLOAT_MAT3x4, "mat3x4"),
    (FLOAT_MAT4x2, "mat4x2"),
    (FLOAT_MAT4x3, "mat4x3"),
    (SAMPLER_1D, "sampler1D"),
    (SAMPLER_2D, "sampler2D"),
    (SAMPLER_3D, "sampler3D"),
    (SAMPLER_CUBE, "samplerCube"),
    (SAMPLER_2D_RECT, "sampler2DRect"),
    (SAMPLER_1D_SHADOW, "sampler1DShadow"),
    (SAMPLER_2D_SHADOW, "sampler2DShadow"),
    (SAMPLER_2D_RECT_SHADOW, "sampler2DRectShadow"),
];

/// An attribute or a uniform, as `glGetActive*` describes it.
pub struct Active<'a> {
    name: &'a str,
    ty: &'a Type,
    length: Option<usize>,
}

impl Active<'_> {
    pub fn name(&self) -> String {
        [self.name, if self.length.is_some() { "[0]" } else { "" }].concat()
    }

    pub fn size(&self) -> i32 {
        self.length.unwrap_or(1) as i32
    }

    pub fn gl_type(&self) -> u32 {
        TYPES.iter().find(|(_, name)| Type::named(name).as_ref() == Some(self.ty)).map_or(NONE, |&(value, _)| value)
    }
}

pub struct Linked {
    pub executable: Arc<Executable>,
    attributes: Vec<Attribute>,
    uniforms: Vec<Uniform>,
    /// The uniform and the element at each location.
    locations: Vec<(usize, usize)>,
    first_locations: FxHashMap<String, usize>,
}

impl Linked {
    pub fn new(glsl::Program { executable, attributes, uniforms }: glsl::Program) -> Self {
        let (mut locations, mut first_locations) = (Vec::new(), FxHashMap::default());
        for (index, uniform) in uniforms.iter().enumerate().filter(|(_, it)| !it.name.starts_with("gl_")) {
            first_locations.insert(uniform.name.clone(), locations.len());
            locations.extend((0..uniform.length.unwrap_or(1)).map(|element| (index, element)));
        }
        let executable = Arc::new(Executable::new(executable, None));
        Self { executable, attributes, uniforms, locations, first_locations }
    }

    /// `list` is `GL_ACTIVE_ATTRIBUTES` or `GL_ACTIVE_UNIFORMS`.
    pub fn active(&self, list: u32, index: usize) -> Option<Active<'_>> {
        match list {
            ACTIVE_UNIFORMS => {
                self.uniforms.get(index).map(|it| Active { name: &it.name, ty: &it.ty, length: it.length })
            }
            _ => self.attributes.get(index).map(|it| Active { name: &it.name, ty: &it.ty, length: None }),
        }
    }

    pub fn attribute_location(&self, name: &str) -> Option<usize> {
        self.attributes.iter().find(|attribute| attribute.name == name)?.location
    }

    pub fn uniform_location(&self, name: &str) -> Option<usize> {
        let Some((array, digits)) = name.strip_suffix(']').and_then(|name| name.rsplit_once('[')) else {
            return self.first_locations.get(name).copied();
        };
        let first = *self.first_locations.get(array)?;
        let length = self.uniforms[self.locations[first].0].length?;
        let element = digits.parse().ok().filter(|element: &usize| *element < length && element.to_string() == digits);
        Some(first + element?)
    }

    /// The uniform at a location, and which of its elements that is.
    pub fn uniform_at(&self, location: i32) -> Result<(&Uniform, usize)> {
        let found = self.locations.get(location as usize).map(|&(index, element)| (&self.uniforms[index], element));
        found.ok_or_else(|| gl_error!(INVALID_OPERATION, "the program has no uniform at location {location}"))
    }
}
