//! The steps that the tests of shaders share.

use std::ffi::{CStr, CString};

pub use crate::gl::*;
pub(crate) use crate::gl::{assert_errors, gl_tests};

pub fn c_string(text: &str) -> CString {
    CString::new(text).unwrap()
}

/// The text that a query writes into the room that it is given.
pub fn text(query: impl FnOnce(i32, *mut u8)) -> String {
    let mut room = vec![0; 1 << 16];
    query(room.len() as i32, room.as_mut_ptr());
    CStr::from_bytes_until_nul(&room).unwrap().to_string_lossy().into()
}

pub fn shader_integer(shader: u32, pname: u32) -> i32 {
    answer::<_, 1>(|out| unsafe { glGetShaderiv(shader, pname, out) })[0]
}

pub fn program_integer(program: u32, pname: u32) -> i32 {
    answer::<_, 1>(|out| unsafe { glGetProgramiv(program, pname, out) })[0]
}

/// A shader that was given the source and compiled, with whatever result.
pub fn shader(stage: u32, source: impl AsRef<[u8]>) -> u32 {
    unsafe {
        let shader = glCreateShader(stage);
        glShaderSource(shader, 1, &source.as_ref().as_ptr(), &(source.as_ref().len() as i32));
        glCompileShader(shader);
        shader
    }
}

pub fn shader_log(shader: u32) -> String {
    text(|room, out| unsafe { glGetShaderInfoLog(shader, room, null_mut(), out) })
}

/// The linked program, which is then in use, or the log of the step that failed.
pub fn try_program<S: AsRef<[u8]>>(sources: &[(u32, S)]) -> Result<u32, String> {
    try_link(sources.iter().map(|(stage, source)| shader(*stage, source)))
}

/// The same for shader objects, which are deleted with the program.
pub fn try_link(shaders: impl IntoIterator<Item = u32>) -> Result<u32, String> {
    unsafe {
        let program = glCreateProgram();
        for shader in shaders {
            if shader_integer(shader, COMPILE_STATUS) == 0 {
                return Err(shader_log(shader));
            }
            glAttachShader(program, shader);
            glDeleteShader(shader);
        }
        glLinkProgram(program);
        if program_integer(program, LINK_STATUS) == 0 {
            return Err(text(|room, out| glGetProgramInfoLog(program, room, null_mut(), out)));
        }
        glUseProgram(program);
        Ok(program)
    }
}

/// A shader that was given a module of SPIR-V and specialized at `main`, with whatever result. Each constant is a
/// `SpecId` and a value.
pub fn spirv_shader<T>(stage: u32, module: &[T], constants: &[(u32, u32)]) -> u32 {
    let (ids, values): (Vec<_>, Vec<_>) = constants.iter().copied().unzip();
    unsafe {
        let shader = glCreateShader(stage);
        glShaderBinary(1, &shader, SHADER_BINARY_FORMAT_SPIR_V, bytes(module), size_of_val(module) as i32);
        glSpecializeShader(shader, c"main".as_ptr().cast(), ids.len() as u32, ids.as_ptr(), values.as_ptr());
        shader
    }
}

#[track_caller]
pub fn program(vertex: &str, fragment: &str) -> u32 {
    let stages = [(VERTEX_SHADER, vertex), (FRAGMENT_SHADER, fragment)];
    try_program(&stages.into_iter().filter(|(_, source)| !source.is_empty()).collect::<Vec<_>>()).unwrap()
}

/// A program with the fixed-function vertex stage.
#[track_caller]
pub fn fragment_program(source: &str) -> u32 {
    program("", source)
}

/// The location of a uniform in the current program.
pub fn location(name: &str) -> i32 {
    unsafe { glGetUniformLocation(integer(CURRENT_PROGRAM) as u32, c_string(name).as_ptr().cast()) }
}

/// Loads and enables an assembly program.
pub fn assembly(target: u32, source: impl AsRef<[u8]>) {
    let source = source.as_ref();
    unsafe {
        glProgramStringARB(target, PROGRAM_FORMAT_ASCII_ARB, source.len() as i32, source.as_ptr());
        glEnable(target);
    }
}

/// Makes a buffer of floats the target, with no clamping on the way to it.
pub fn target_floats() {
    unsafe {
        glBindRenderbuffer(RENDERBUFFER, 1);
        glRenderbufferStorage(RENDERBUFFER, RGBA32F, SIDE, SIDE);
        glBindFramebuffer(FRAMEBUFFER, 1);
        glFramebufferRenderbuffer(FRAMEBUFFER, COLOR_ATTACHMENT0, RENDERBUFFER, 1);
        glClear(COLOR_BUFFER_BIT);
    }
}

/// Covers the viewport, and returns its pixels from the bottom row up.
pub fn covered_floats() -> Vec<[f32; 4]> {
    let mut pixels = vec![[0.0; 4]; (SIDE * SIDE) as usize];
    cover();
    unsafe { glReadPixels(0, 0, SIDE, SIDE, RGBA, FLOAT, pixels.as_mut_ptr().cast()) };
    pixels
}

/// The floats that `body` returns for `n` from 0 to 255, where neighbouring lanes of a shader have different `n`.
/// It runs in both stages, which must agree. `one` is a uniform. The version is 1.20, unless `globals` starts with another.
#[track_caller]
pub fn results(globals: &str, body: &str) -> Vec<f32> {
    let (version, globals) =
        globals.split_once('\n').filter(|_| globals.starts_with("#version")).unwrap_or(("#version 120", globals));
    let function = format!("{version}\nuniform int one = 1;\n{globals}\nfloat run(int n) {{ {body} }}");
    let number = |place: &str| format!("int({place}.x) + {SIDE} * int({place}.y)");
    target_floats();
    fragment_program(&format!("{function} void main() {{ gl_FragColor = vec4(run({})); }}", number("gl_FragCoord")));
    let of_fragments: Vec<f32> = covered_floats().iter().map(|pixel| pixel[0]).collect();

    let main = format!(
        "varying float v; void main() {{
            v = run({}); gl_Position = vec4(gl_Vertex.xy * 2.0 / {SIDE}.0 - 1.0, 0, 1);
        }}",
        number("gl_Vertex")
    );
    program(&(function + &main), "varying float v; void main() { gl_FragColor = vec4(v); }");
    let mut of_vertices = vec![0f32; of_fragments.len()];
    unsafe {
        glClear(COLOR_BUFFER_BIT);
        glBegin(POINTS);
        (0..SIDE * SIDE).for_each(|n| glVertex2f((n % SIDE) as f32 + 0.5, (n / SIDE) as f32 + 0.5));
        glEnd();
        glReadPixels(0, 0, SIDE, SIDE, RED, FLOAT, of_vertices.as_mut_ptr().cast());
    }
    assert_eq!(of_vertices, of_fragments, "the stages differ on {globals} {body}");
    of_fragments
}

/// Asserts what [`results`] gives for each `n`.
#[track_caller]
pub fn assert_results(globals: &str, body: &str, expected: impl Fn(i32) -> i32) {
    let expected: Vec<f32> = (0..SIDE * SIDE).map(|n| expected(n) as f32).collect();
    assert_eq!(results(globals, body), expected, "{globals} {body}");
}

/// What starts a source in GLSL 3.30, with everything that the earlier ones have.
pub const GLSL_330: &str = "#version 330 compatibility\n";

/// The bits of an expression of type `uint` for each `n`, as [`results`] runs it in GLSL 3.30.
#[track_caller]
pub fn words(globals: &str, statements: &str, expression: &str) -> Vec<u32> {
    let half = |part: &str| {
        results(&format!("{GLSL_330}{globals}"), &format!("{statements} return float(uint({expression}) {part});"))
    };
    half(">> 16").into_iter().zip(half("& 0xffffu")).map(|(high, low)| (high as u32) << 16 | low as u32).collect()
}

/// Asserts that each set of sources is refused with a log that has the given words in it.
#[track_caller]
pub fn assert_refusals(version: &str, cases: &[(&[(u32, &str)], &str)]) {
    for (sources, cause) in cases {
        let sources: Vec<_> =
            sources.iter().map(|(stage, text)| (*stage, format!("#version {version}\n{text}"))).collect();
        let log = try_program(&sources).err().unwrap_or_default();
        assert!(log.contains(cause), "{sources:?}: {log}");
    }
}

/// `count` seeds, which start at the variable `SEED`, or else at 0.
pub fn seeds(count: u64) -> std::ops::Range<u64> {
    let first = std::env::var("SEED").map_or(0, |seed| seed.parse().unwrap());
    first..first + count
}

/// What starts a source that uses the features of OpenGL 4.
pub const GLSL_460: &str = "#version 460 compatibility\n";

/// A program of sources that start with [`GLSL_460`], which is then in use.
#[track_caller]
pub fn program_460(sources: &[(u32, &str)]) -> u32 {
    try_program(&sources.iter().map(|(stage, text)| (*stage, format!("{GLSL_460}{text}"))).collect::<Vec<_>>()).unwrap()
}

/// A new buffer with these words, which is bound to an indexed target.
pub fn bound_buffer(target: u32, index: u32, words: &[u32]) -> u32 {
    unsafe {
        let [buffer] = answer(|out| glGenBuffers(1, out));
        glBindBufferBase(target, index, buffer);
        glBufferData(target, size_of_val(words) as _, words.as_ptr().cast(), DYNAMIC_COPY);
        buffer
    }
}

pub fn buffer_words(buffer: u32, count: usize) -> Vec<u32> {
    let mut words = vec![0u32; count];
    unsafe { glGetNamedBufferSubData(buffer, 0, 4 * count as isize, words.as_mut_ptr().cast()) };
    words
}

/// Some properties of the resource that has a name.
#[track_caller]
pub fn properties<const N: usize>(program: u32, interface: u32, name: &str, pnames: [u32; N]) -> [i32; N] {
    unsafe {
        let index = glGetProgramResourceIndex(program, interface, c_string(name).as_ptr().cast());
        assert_ne!(index, INVALID_INDEX, "{name}");
        answer(|out| {
            glGetProgramResourceiv(program, interface, index, N as i32, pnames.as_ptr(), N as i32, null_mut(), out)
        })
    }
}

/// Gives a target with layers two levels of depths, which hold 0.3 and 0.7. Lookups compare with `GL_LEQUAL`.
pub fn depth_levels(target: u32) {
    unsafe {
        for (level, side, depth) in [(0, 2, 0.3f32), (1, 1, 0.7)] {
            let format = DEPTH_COMPONENT32F as i32;
            glTexImage3D(target, level, format, side, side, 6, 0, DEPTH_COMPONENT, FLOAT, bytes(&[depth; 24]));
        }
        glTexParameteri(target, TEXTURE_MIN_FILTER, NEAREST_MIPMAP_NEAREST as i32);
        glTexParameteri(target, TEXTURE_COMPARE_MODE, COMPARE_REF_TO_TEXTURE as i32);
    }
}
