//! The variables of a linked program, by name, index and location (OpenGL 3.3, sections 2.11.3 to 2.11.6 and 3.9.2).

use super::Executable;
use crate::gl::prelude::*;
use crate::gl::transform_feedback::{CapturedBuffer, CapturedSlots};
use rustc_hash::FxHashMap;
use tilegl_shader::glsl::{self, FragmentOutput, Reflection, Type, Uniform};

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
    (SAMPLER_EXTERNAL_OES, "samplerExternalOES"),
];

/// Each kind of texture, with its samplers of floats, of integers and of unsigned integers.
const SAMPLERS: [(&str, [u32; 3]); 10] = [
    ("1D", [SAMPLER_1D, INT_SAMPLER_1D, UNSIGNED_INT_SAMPLER_1D]),
    ("2D", [SAMPLER_2D, INT_SAMPLER_2D, UNSIGNED_INT_SAMPLER_2D]),
    ("3D", [SAMPLER_3D, INT_SAMPLER_3D, UNSIGNED_INT_SAMPLER_3D]),
    ("Cube", [SAMPLER_CUBE, INT_SAMPLER_CUBE, UNSIGNED_INT_SAMPLER_CUBE]),
    ("2DRect", [SAMPLER_2D_RECT, INT_SAMPLER_2D_RECT, UNSIGNED_INT_SAMPLER_2D_RECT]),
    ("1DArray", [SAMPLER_1D_ARRAY, INT_SAMPLER_1D_ARRAY, UNSIGNED_INT_SAMPLER_1D_ARRAY]),
    ("2DArray", [SAMPLER_2D_ARRAY, INT_SAMPLER_2D_ARRAY, UNSIGNED_INT_SAMPLER_2D_ARRAY]),
    ("Buffer", [SAMPLER_BUFFER, INT_SAMPLER_BUFFER, UNSIGNED_INT_SAMPLER_BUFFER]),
    ("2DMS", [SAMPLER_2D_MULTISAMPLE, INT_SAMPLER_2D_MULTISAMPLE, UNSIGNED_INT_SAMPLER_2D_MULTISAMPLE]),
    (
        "2DMSArray",
        [SAMPLER_2D_MULTISAMPLE_ARRAY, INT_SAMPLER_2D_MULTISAMPLE_ARRAY, UNSIGNED_INT_SAMPLER_2D_MULTISAMPLE_ARRAY],
    ),
];

/// An attribute, a uniform or a captured varying, as `glGetActive*` describes it.
pub struct Active<'a> {
    name: &'a str,
    /// Whether its name is listed with `[0]`.
    has_subscript: bool,
    ty: &'a Type,
    length: usize,
}

impl<'a> Active<'a> {
    fn new(name: &'a str, ty: &'a Type) -> Self {
        Self { name, has_subscript: false, ty: ty.innermost(), length: ty.size() / ty.innermost().size() }
    }

    pub fn of_uniform(Uniform { name, ty, length, .. }: &'a Uniform) -> Self {
        Self { name, has_subscript: length.is_some(), ty, length: length.unwrap_or(1) }
    }

    pub fn name(&self) -> String {
        [self.name, if self.has_subscript { "[0]" } else { "" }].concat()
    }

    pub fn size(&self) -> i32 {
        self.length as i32
    }

    pub fn gl_type(&self) -> u32 {
        let is_it = |name: &str| Type::named(name).as_ref() == Some(self.ty);
        let sampler = |(kind, values): (&str, [u32; 3])| {
            ["", "i", "u"].iter().position(|prefix| is_it(&format!("{prefix}sampler{kind}"))).map(|it| values[it])
        };
        let plain = TYPES.iter().find(|(_, name)| is_it(name)).map(|&(value, _)| value);
        plain.or_else(|| SAMPLERS.into_iter().find_map(sampler)).unwrap_or(NONE)
    }
}

/// Splits `name[3]` into the name and the number, which must be written in the plainest way.
fn split_subscript(name: &str) -> Option<(&str, usize)> {
    let (array, digits) = name.strip_suffix(']')?.rsplit_once('[')?;
    digits.parse().ok().filter(|element: &usize| element.to_string() == digits).map(|element| (array, element))
}

/// Which element of a variable a name stands for. The variable's own name stands for the first.
fn element_named(name: &str, variable: &str, length: Option<usize>) -> Option<usize> {
    let element = || split_subscript(name).filter(|&(array, element)| array == variable && Some(element) < length);
    if name == variable { Some(0) } else { element().map(|(_, element)| element) }
}

pub struct Linked {
    pub executable: Arc<Executable>,
    pub reflection: Reflection,
    /// `None` if nothing is captured.
    pub captured_slots: Option<CapturedSlots>,
    pub captures_separately: bool,
    /// The uniform and the element at each location.
    locations: Vec<(usize, usize)>,
    /// The index of each uniform, and its first location unless it is built in or in a block.
    uniforms: FxHashMap<String, (usize, Option<usize>)>,
}

impl Linked {
    pub fn new(glsl::Program { executable, reflection }: glsl::Program, captures_separately: bool) -> Self {
        let (mut locations, mut uniforms) = (Vec::new(), FxHashMap::default());
        for (index, uniform) in reflection.uniforms.iter().enumerate() {
            let has_location = uniform.member.is_none() && !uniform.name.starts_with("gl_");
            uniforms.insert(uniform.name.clone(), (index, has_location.then_some(locations.len())));
            locations.extend((0..uniform.length.unwrap_or(1)).filter(|_| has_location).map(|element| (index, element)));
        }
        let captures = &reflection.captures;
        let buffers = captures.chunks(if captures_separately { 1 } else { usize::MAX });
        let slots = buffers.map(|buffer| buffer.iter().flat_map(|capture| capture.slots()).map(Some).collect());
        let slots = slots.map(|words| CapturedBuffer { stream: 0, words });
        let captured_slots = (!captures.is_empty()).then(|| slots.collect());
        let executable = Arc::new(Executable::new(executable, None));
        Self { executable, reflection, captured_slots, captures_separately, locations, uniforms }
    }

    /// `list` is `GL_ACTIVE_ATTRIBUTES`, `GL_ACTIVE_UNIFORMS` or `GL_TRANSFORM_FEEDBACK_VARYINGS`.
    pub fn active(&self, list: u32, index: usize) -> Option<Active<'_>> {
        let Reflection { attributes, uniforms, captures, .. } = &self.reflection;
        match list {
            ACTIVE_UNIFORMS => uniforms.get(index).map(Active::of_uniform),
            ACTIVE_ATTRIBUTES => attributes.get(index).map(|it| Active::new(&it.name, &it.ty)),
            _ => captures.get(index).map(|it| Active::new(&it.name, &it.ty)),
        }
    }

    pub fn attribute_location(&self, name: &str) -> Option<usize> {
        self.reflection.attributes.iter().find_map(|attribute| {
            let length = if let Type::Array(_, length) = attribute.ty { Some(length) } else { None };
            let columns = attribute.ty.innermost().basic().map_or(1, |(_, _, columns)| columns);
            Some(attribute.location? + element_named(name, &attribute.name, length)? * columns)
        })
    }

    /// The fragment output that has a name, and which of its elements that is.
    fn output(&self, name: &str) -> Option<(&FragmentOutput, usize)> {
        self.reflection
            .outputs
            .iter()
            .find_map(|output| Some((output, element_named(name, &output.name, output.length)?)))
    }

    pub fn output_location(&self, name: &str) -> Option<usize> {
        self.output(name).map(|(output, element)| output.location + element)
    }

    pub fn output_index(&self, name: &str) -> Option<usize> {
        self.output(name).map(|(output, _)| output.index)
    }

    /// The index and the first location of the uniform that has a name, and which of its elements that is.
    fn uniform(&self, name: &str) -> Option<(usize, Option<usize>, usize)> {
        let &(index, first) = self.uniforms.get(split_subscript(name).map_or(name, |(array, _)| array))?;
        let uniform = &self.reflection.uniforms[index];
        Some((index, first, element_named(name, &uniform.name, uniform.length)?))
    }

    pub fn uniform_index(&self, name: &str) -> Option<usize> {
        self.uniform(name).filter(|&(.., element)| element == 0).map(|(index, ..)| index)
    }

    pub fn block_index(&self, name: &str) -> Option<usize> {
        let mut names = self.reflection.blocks.iter().map(|block| &block.name);
        names.position(|own| own == name || own.strip_suffix("[0]") == Some(name))
    }

    pub fn uniform_location(&self, name: &str) -> Option<usize> {
        self.uniform(name).and_then(|(_, first, element)| Some(first? + element))
    }

    /// The uniform at a location, and which of its elements that is.
    pub fn uniform_at(&self, location: i32) -> Result<(&Uniform, usize)> {
        let found =
            self.locations.get(location as usize).map(|&(index, element)| (&self.reflection.uniforms[index], element));
        found.ok_or_else(|| gl_error!(INVALID_OPERATION, "the program has no uniform at location {location}"))
    }
}
