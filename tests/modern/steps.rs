//! The steps that the tests of the modern pipeline share.

pub use crate::shader_steps::*;
pub(crate) use crate::shader_steps::{assert_errors, gl_tests};

/// Passes attribute 0 on as the position.
pub const PLAIN_VERTICES: &str = "layout(location = 0) in vec4 position; void main() { gl_Position = position; }";
pub const WHITE_FRAGMENTS: &str = "out vec4 color; void main() { color = vec4(1); }";

/// Links GLSL 3.30 sources, each with its stage, and makes the program current.
#[track_caller]
pub fn program_330(sources: &[(u32, &str)]) -> u32 {
    let sources: Vec<_> = sources.iter().map(|(stage, text)| (*stage, format!("#version 330\n{text}"))).collect();
    try_program(&sources).unwrap()
}

/// The same for GLSL 4.30.
#[track_caller]
pub fn program_430(sources: &[(u32, &str)]) -> u32 {
    let sources: Vec<_> = sources.iter().map(|(stage, text)| (*stage, format!("#version 430\n{text}"))).collect();
    try_program(&sources).unwrap()
}

/// A new buffer with these words, at a binding point of storage buffers.
pub fn storage_buffer(point: u32, words: &[i32]) -> u32 {
    let name = buffer(SHADER_STORAGE_BUFFER, words);
    unsafe { glBindBufferBase(SHADER_STORAGE_BUFFER, point, name) };
    name
}

/// Links the program again so that it captures these outputs.
#[track_caller]
pub fn capture(program: u32, outputs: &[&str], mode: u32) {
    let names: Vec<_> = outputs.iter().map(|name| c_string(name)).collect();
    let pointers: Vec<_> = names.iter().map(|name| name.as_ptr()).collect();
    unsafe {
        glTransformFeedbackVaryings(program, names.len() as i32, pointers.as_ptr().cast(), mode);
        glLinkProgram(program);
    }
    assert_eq!(program_integer(program, LINK_STATUS), 1);
}

/// A new buffer with these contents, which is bound to the target.
pub fn buffer<T>(target: u32, contents: &[T]) -> u32 {
    unsafe {
        let [name] = answer(|name| glGenBuffers(1, name));
        glBindBuffer(target, name);
        glBufferData(target, size_of_val(contents) as isize, bytes(contents), STATIC_DRAW);
        name
    }
}

/// A new buffer of `words` times -1, for transform feedback to fill.
pub fn feedback_buffer(index: u32, words: usize) -> u32 {
    let name = buffer(TRANSFORM_FEEDBACK_BUFFER, &vec![-1i32; words]);
    unsafe { glBindBufferBase(TRANSFORM_FEEDBACK_BUFFER, index, name) };
    name
}

/// The first words of a buffer.
pub fn contents<const N: usize>(buffer: u32) -> [i32; N] {
    unsafe { glBindBuffer(COPY_READ_BUFFER, buffer) };
    answer(|out: *mut i32| unsafe { glGetBufferSubData(COPY_READ_BUFFER, 0, 4 * N as isize, out.cast()) })
}

/// Captures what `draw` draws, as primitives of this kind.
pub fn feed_back(kind: u32, draw: impl FnOnce()) {
    unsafe { glBeginTransformFeedback(kind) };
    draw();
    unsafe { glEndTransformFeedback() };
}

/// The result of a query that was active around `work`.
pub fn measure(target: u32, work: impl FnOnce()) -> u64 {
    unsafe {
        let [query] = answer(|name| glGenQueries(1, name));
        glBeginQuery(target, query);
        work();
        glEndQuery(target);
        answer::<_, 1>(|out| glGetQueryObjectui64v(query, QUERY_RESULT, out))[0]
    }
}

/// The names that `glGetStringi` lists.
pub fn extensions() -> Vec<String> {
    let name = |index| unsafe { std::ffi::CStr::from_ptr(glGetStringi(EXTENSIONS, index) as _) };
    (0..integer(NUM_EXTENSIONS) as u32).map(|index| name(index).to_str().unwrap().into()).collect()
}

/// Covers a float target with an expression of the sampler `t`, which is on unit 0, and returns the first pixel.
#[track_caller]
pub fn look_up(sampler: &str, expression: &str) -> [f32; 4] {
    let fragment = format!("uniform {sampler} t; out vec4 color; void main() {{ color = vec4({expression}); }}");
    program_330(&[(VERTEX_SHADER, PLAIN_VERTICES), (FRAGMENT_SHADER, &fragment)]);
    target_floats();
    covered_floats()[0]
}
