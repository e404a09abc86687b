//! Writes C headers from a registry.

use std::collections::HashSet;

use crate::registry::{Command, Part, Registry};

pub const GL_PROLOGUE: &str = "\
#include <stddef.h>
#include <stdint.h>

#define GLAPI extern
#define GLAPIENTRY
#define GLAPIENTRYP *
#define APIENTRY
#define APIENTRYP *

typedef void GLvoid;
typedef float GLclampf;
typedef double GLclampd;
";

pub const ES_PROLOGUE: &str = "\
#include <stddef.h>
#include <stdint.h>

#define GL_APICALL extern
#define GL_APIENTRY
#define GL_APIENTRYP *

typedef void GLvoid;
typedef float GLclampf;
";

pub const GLX_PROLOGUE: &str = "#include <GL/gl.h>\n#include <X11/Xlib.h>\n#include <X11/Xutil.h>\n";

pub const EGL_PROLOGUE: &str = "\
#include <stdint.h>

#define EGLAPI extern
#define EGLAPIENTRY
#define EGLAPIENTRYP *
#define EGL_CAST(type, value) ((type)(value))

typedef int32_t EGLint;
typedef void *EGLNativeDisplayType;
typedef uintptr_t EGLNativePixmapType;
typedef uintptr_t EGLNativeWindowType;
";

pub const EGLEXT_PROLOGUE: &str = "\
#include <EGL/egl.h>

#define EGL_EXT_present_opaque 1
#define EGL_PRESENT_OPAQUE_EXT 0x31DF

#define EGL_EXT_platform_xcb 1
#define EGL_PLATFORM_XCB_EXT 0x31DC
#define EGL_PLATFORM_XCB_SCREEN_EXT 0x31DE
";

/// Khronos' portable types, and the standard ones that stand in for them.
const PORTABLE_TYPES: [(&str, &str); 4] = [
    ("khronos_float_t", "float"),
    ("khronos_ssize_t", "ptrdiff_t"),
    ("khronos_utime_nanoseconds_t", "uint64_t"),
    ("khronos_", ""),
];

/// Writes the headers of one API in turn, and each name once.
pub struct Writer<'a> {
    registry: &'a Registry,
    written: HashSet<&'a str>,
    /// The parts whose functions get no pointer types.
    linked_directly: &'static [&'static str],
}

fn mentions(text: &str, name: &str) -> bool {
    text.split(|it: char| !it.is_alphanumeric() && it != '_').any(|word| word == name)
}

impl<'a> Writer<'a> {
    pub fn new(registry: &'a Registry) -> Self {
        // GL 1.0 and 1.1 are always linked directly, and programs define those pointer types themselves.
        Self { registry, written: HashSet::new(), linked_directly: &["GL_VERSION_1_0", "GL_VERSION_1_1"] }
    }

    pub fn with_every_pointer_type(self) -> Self {
        Self { linked_directly: &[], ..self }
    }

    /// Prototypes come under `#ifdef guard`, if there is one.
    pub fn header(
        &mut self,
        file: &str,
        prologue: &str,
        parts: &[&'a Part],
        guard: Option<&str>,
        epilogue: &str,
    ) -> String {
        let body: String = parts.iter().map(|part| self.part(part, guard)).collect();
        let named: Vec<_> = parts.iter().flat_map(|part| &part.types).map(String::as_str).collect();
        let types = self.types(&format!("{body} {}", named.join(" ")), prologue);
        // Other headers test for Khronos' names of these guards.
        let once = format!("__{}_", file.rsplit('/').next().unwrap().replace('.', "_"));
        format!(
            "/* {file}. Generated from the Khronos registry by tests/headers. */\n\
             #ifndef {once}\n#define {once}\n\n{prologue}\n\
             #ifdef __cplusplus\nextern \"C\" {{\n#endif\n\n{types}{body}\n\
             #ifdef __cplusplus\n}}\n#endif\n\n{epilogue}#endif\n"
        )
    }

    /// The definitions of the types that `text` needs, and of those that they need.
    fn types(&mut self, text: &str, prologue: &str) -> String {
        let mut types = String::new();
        for (name, definition) in self.registry.types.iter().rev() {
            let is_needed = mentions(text, name) || mentions(&types, name);
            if is_needed && !mentions(prologue, name) && self.written.insert(name) {
                types.insert_str(0, &format!("{definition}\n"));
            }
        }
        PORTABLE_TYPES.iter().fold(types, |types, (portable, standard)| types.replace(portable, standard))
    }

    fn part(&mut self, part: &'a Part, guard: Option<&str>) -> String {
        let mut text = format!("\n#define {} 1\n", part.name);
        for name in part.enums.iter().filter(|name| self.written.insert(name)) {
            text += &format!("#define {name} {}\n", self.registry.enums[name]);
        }
        let mut prototypes = String::new();
        for name in part.commands.iter().filter(|name| self.written.insert(name)) {
            let Command { result, parameters } = &self.registry.commands[name];
            if !self.linked_directly.contains(&part.name.as_str()) {
                text += &format!("typedef {result}(*PFN{}PROC)({parameters});\n", name.to_uppercase());
            }
            prototypes += &format!("{result}{name}({parameters});\n");
        }
        match guard.filter(|_| !prototypes.is_empty()) {
            Some(guard) => format!("{text}#ifdef {guard}\n{prototypes}#endif\n"),
            None => text + &prototypes,
        }
    }
}
