//! Writes SGI's Fortran binding, as gfortran spells it: `fglbindtexture_`, with every argument by reference.

use crate::registry::{Command, Registry};
use std::collections::BTreeSet;

/// What the binding covers: OpenGL 1.x, and the extensions that SGI's manual documents with it.
const PARTS: [&str; 10] = [
    "GL_VERSION_1_",
    "GL_ARB_imaging",
    "GL_EXT_blend_color",
    "GL_EXT_blend_minmax",
    "GL_EXT_copy_texture",
    "GL_EXT_subtexture",
    "GL_EXT_texture3D",
    "GL_EXT_texture_object",
    "GL_EXT_vertex_array",
    "GL_ARB_multitexture",
];

pub fn generate(registry: &Registry) -> String {
    let parts = registry.parts.iter().filter(|(part, _)| PARTS.iter().any(|prefix| part.starts_with(prefix)));
    let names: BTreeSet<&str> =
        parts.flat_map(|(_, part)| part.commands()).filter(|name| *name != "GetString").collect();
    names.into_iter().map(|name| wrapper(name, &registry.commands[name])).collect()
}

/// An alias has no Rust signature, so every wrapper calls through a pointer of the registry's type.
fn wrapper(name: &str, command: &Command) -> String {
    let (mut signature, mut types, mut args) = (String::new(), String::new(), String::new());
    for param in &command.params {
        let (reference, value) = if param.is_pointer() { ("", "") } else { ("&", "*") };
        signature += &format!("{}: {reference}{}, ", param.name, param.ty);
        types += &format!("{}, ", param.ty);
        args += &format!("{value}{}, ", param.name);
    }
    let (symbol, result) = (name.to_lowercase(), command.result);
    format!(
        "c_entry! {{ #[unsafe(no_mangle)] pub unsafe extern \"C\" fn fgl{symbol}_({signature}) -> {result} {{\n    \
         unsafe {{ opaque::<unsafe extern \"C\" fn({types}) -> {result}>(gl{name} as _)({args}) }}\n}} }}\n"
    )
}
