//! Writes `GL/fgl.h`, in lines that are valid in both fixed and free source form.

use std::collections::BTreeSet;

use crate::registry::Registry;

/// The Fortran type of a function's C result. A subroutine has none.
fn result_type(result: &str) -> Option<&'static str> {
    Some(match result.trim() {
        "void" => return None,
        "GLboolean" => "LOGICAL*1",
        "Bool" => "LOGICAL*4",
        "const GLubyte *" => "CHARACTER*4096",
        "GLenum" | "GLint" | "GLuint" | "int" => "INTEGER*4",
        _ => "INTEGER*8",
    })
}

pub fn include_file(gl: &Registry, glx: &Registry) -> String {
    let mut text = String::from("! GL/fgl.h. Generated from the Khronos registry by tests/headers.\n");
    for (registry, parts) in [(gl, gl.versions(1.0..=1.5)), (glx, glx.versions(1.0..=1.0))] {
        // A Fortran name must start with a letter.
        for name in
            parts.iter().flat_map(|part| &part.enums).filter(|name| !name.starts_with('_')).collect::<BTreeSet<_>>()
        {
            let value = &registry.enums[name];
            if let Ok(value) = value.strip_prefix("0x").map_or(value.parse(), |it| u32::from_str_radix(it, 16)) {
                text += &format!("      INTEGER*4,PARAMETER::{name}={}\n", value as i32);
            }
        }
        for name in parts.iter().flat_map(|part| &part.commands) {
            if let Some(kind) = result_type(&registry.commands[name].result) {
                text += &format!("      {kind},EXTERNAL::f{name}\n");
            }
        }
    }
    text
}
